//! Error rates over Rayleigh fading.

use super::batches;
use crate::detectors::{Detector, Draws, Model, Operations};
use crate::error::Result;
use rayon::prelude::*;
use serde::Serialize;

const DEFAULT_CODEWORDS: u64 = 100_000;

/// Error rates at several SNRs.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct BerReport {
    /// The implementation that decoded.
    pub model: Model,
    /// What `effort` counts.
    pub effort_unit: String,
    /// One for each SNR, in the order given.
    pub points: Vec<BerPoint>,
}

/// Error rates at one SNR.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BerPoint {
    /// Signal power over noise power at one receive antenna, in dB.
    pub snr_db: f64,
    /// The same as energy per bit at one receive antenna over N0, in dB.
    pub ebn0_db: f64,
    /// Codewords decoded.
    pub codewords: u64,
    /// Wrong bits.
    pub bit_errors: u64,
    /// Wrong symbols.
    pub symbol_errors: u64,
    /// Bit error rate.
    pub ber: f64,
    /// Symbol error rate.
    pub ser: f64,
    /// Mean search steps, as the detector's paper counts them.
    pub effort: f64,
    /// The same as really evaluated, for the golden QRD-M decoders.
    pub evaluated: Option<f64>,
    /// Mean real multiplications per codeword, factorisation included, where the decoder counts them.
    pub multiplications: Option<f64>,
    /// The same for divisions.
    pub divisions: Option<f64>,
}

/// Measures error rates at each of `snrs_db`, or at the SNR of `draws` if there are none.
///
/// Every SNR, model and detector sees the same channels, symbols and noise shapes, whatever the
/// number of threads. The default is 100,000 codewords for each SNR.
pub fn ber(detector: &Detector, model: Model, draws: &Draws, snrs_db: &[f64]) -> Result<BerReport> {
    let count = draws.count_or(DEFAULT_CODEWORDS, 1)?;
    let own = [draws.snr_for(detector)];
    let snrs_db = if snrs_db.is_empty() { &own } else { snrs_db };
    let channels = snrs_db.iter().map(|&snr_db| Draws { snr_db: Some(snr_db), ..*draws }.channel(detector));
    let link = detector.link();
    let mut points = Vec::new();
    for (channel, &snr_db) in channels.collect::<Result<Vec<_>>>()?.into_iter().zip(snrs_db) {
        let (mut bit_errors, mut symbol_errors, mut effort) = (0, 0, 0);
        let (mut operations, mut evaluated) = (None, None);
        for batch in batches(count) {
            let sent = batch.into_par_iter().map(|index| channel.draw(index));
            let (labels, observations): (Vec<_>, Vec<_>) = sent.map(|sent| (sent.labels, sent.observation)).unzip();
            for (sent, decision) in
                labels.iter().zip(detector.decode(model, &observations, channel.noise_variance())?)
            {
                effort += decision.effort;
                evaluated = decision.evaluated.map(|steps| steps + evaluated.unwrap_or(0));
                if let Some(counted) = decision.operations {
                    let total: &mut Operations = operations.get_or_insert_default();
                    total.multiplications += counted.multiplications;
                    total.divisions += counted.divisions;
                }
                for (sent, decided) in sent.iter().zip(&decision.labels) {
                    bit_errors += u64::from((sent ^ decided).count_ones());
                    symbol_errors += u64::from(sent != decided);
                }
            }
        }
        let per_codeword = |total: u64| total as f64 / count as f64;
        points.push(BerPoint {
            snr_db,
            ebn0_db: snr_db - link.snr_above_ebn0_db(),
            codewords: count,
            bit_errors,
            symbol_errors,
            ber: per_codeword(bit_errors) / link.bits_per_codeword() as f64,
            ser: per_codeword(symbol_errors) / link.code.symbols() as f64,
            effort: detector.mean_effort(effort, count),
            evaluated: evaluated.map(|total| detector.mean_effort(total, count)),
            multiplications: operations.map(|total| per_codeword(total.multiplications)),
            divisions: operations.map(|total| per_codeword(total.divisions)),
        });
    }
    Ok(BerReport { model, effort_unit: detector.family().effort_unit.name(), points })
}

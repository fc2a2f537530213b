//! The search for a core's cheapest word lengths.

mod channels;
mod gauge;
mod word_lengths;

use super::ber::Goal;
use super::{Draws, Progress};
use crate::detector::Detector;
use crate::error::{Error, Result, refuse};
use crate::interface::Options;
use crate::io::generated::{self, Generated, Trailer};
use crate::io::{extension, staged};
use channels::{Channels, for_each_code, worse};
pub use gauge::SignalRange;
use serde::Serialize;
use std::path::PathBuf;
use word_lengths::{Knob, WordLengths};

const LOSS_RANGE_DB: std::ops::RangeInclusive<f64> = 0.01..=3.0;
/// The search takes every cut that it can, so it profits from its draws' luck. This share of the loss
/// is all that it may use.
const SEARCH_SHARE: f64 = 0.85;
/// Fresh codewords for each one of the search.
const CONFIRMATION: u64 = 4;

/// How to run [`tune`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TuneSettings {
    /// The most SNR that the core may need beyond the golden decoder, on the channel of `draws` and on the same
    /// with both correlations at 0.9.
    pub max_loss_db: f64,
    /// The error rate at which that counts, unless `draws` has an SNR.
    pub goal: Goal,
    /// The codewords of the search. By default they have about 4,000 errors.
    pub draws: Draws,
    /// For a config file that [`Options::from_file`] reads.
    pub config: Option<PathBuf>,
    /// Replaces that file even if it was edited or is not stbc's.
    pub force: bool,
}

impl Default for TuneSettings {
    fn default() -> Self {
        Self { max_loss_db: 0.1, goal: Goal::default(), draws: Draws::default(), config: None, force: false }
    }
}

/// What [`tune`] found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TuneReport {
    /// The core's options, with its width and every format.
    pub options: Options,
    /// Where the loss was measured, per receive antenna.
    pub snr_db: f64,
    /// The loss on the draws of the search, on the channel where it was greater.
    pub search_loss_db: f64,
    /// The loss on fresh draws.
    pub loss_db: f64,
    /// Where the loss was measured on the correlated channel. `None` if the given one is as correlated, or if the
    /// golden decoder does not reach the goal there.
    pub correlated_snr_db: Option<f64>,
    /// The loss on fresh draws of that channel.
    pub correlated_loss_db: Option<f64>,
    /// The fresh codewords of each channel.
    pub codewords: u64,
    /// The bits of all nets in the Verilog, which stand for its area.
    pub net_bits: u64,
    /// The same for the core as it was given.
    pub net_bits_before: u64,
    /// Each format's values on the fresh draws.
    pub signals: Vec<SignalRange>,
}

/// Shortens a core's words while it loses at most `max_loss_db`, and confirms the result on fresh draws.
///
/// Each step takes the bit that saves most for the loss that it adds, so the result is a local
/// optimum. The detector's own width and formats are only where the search begins.
///
/// ```
/// use stbc_hdl::{Detector, Goal, Options, TuneSettings};
///
/// let mut options = Options::default();
/// options.code = Some("alamouti".into());
/// let mut settings = TuneSettings::default();
/// (settings.max_loss_db, settings.goal, settings.draws.count) = (0.5, Goal::Ber(2e-2), Some(2000));
/// let report = stbc_hdl::tune(&Detector::new(&options)?, &settings, |_| {})?;
/// assert!(report.net_bits < report.net_bits_before);
/// let tuned = Detector::new(&report.options)?;
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn tune(detector: &Detector, settings: &TuneSettings, progress: impl Fn(Progress)) -> Result<TuneReport> {
    let TuneSettings { max_loss_db, config, force, .. } = settings;
    if !LOSS_RANGE_DB.contains(max_loss_db) {
        refuse!(
            "--max-loss {max_loss_db} is out of range: use {} to {} dB",
            LOSS_RANGE_DB.start(),
            LOSS_RANGE_DB.end()
        );
    }
    if detector.link().soft.is_some() {
        refuse!(
            "tune judges hard decisions, and its word lengths would spoil LLRs: leave out --soft, and compare a soft \
             core's --width and --llr-bits with `stbc ber --coded`"
        );
    }
    let given = WordLengths::of(detector)?;
    if let Some(path) = config.as_ref().filter(|path| extension(path) != "toml") {
        refuse!("--out {} is not the name of a config file: end it in .toml", path.display());
    }
    if let Some(path) = config {
        Generated::new(path, *force)?;
    }
    progress(Progress { share: 0.0, activity: "measuring the golden decoder" });
    let goldens = for_each_code(detector)?;
    let channels = Channels::new(&goldens, &settings.goal, &settings.draws)?;
    let allowed = SEARCH_SHARE * max_loss_db;

    let mut steps = descend(generous(detector, &channels, allowed)?, &channels, allowed, &progress)?;
    let mut least = f64::INFINITY;
    for attempt in 1.. {
        progress(Progress { share: 0.9, activity: "confirming on fresh draws" });
        let Some(Measured { lengths: found, loss_db: search_loss_db, net_bits }) = steps.pop() else { break };
        let (tuned, fresh) = (found.detector()?, channels.fresh(attempt, CONFIRMATION)?);
        let losses_db = fresh.losses_db(&tuned)?;
        let loss_db = worse(losses_db);
        least = least.min(loss_db);
        if loss_db <= *max_loss_db {
            let report = TuneReport {
                options: tuned.options().clone(),
                snr_db: fresh.given[0].snr_db(),
                search_loss_db,
                loss_db: losses_db.0,
                correlated_snr_db: fresh.correlated.first().map(|gauge| gauge.snr_db()),
                correlated_loss_db: losses_db.1,
                codewords: fresh.given[0].codewords(),
                net_bits,
                net_bits_before: given.net_bits()?,
                signals: fresh.given[0].signals(&tuned)?,
            };
            if let Some(path) = config {
                staged::publish(vec![generated::sealed(path, *force, &report.config(), Trailer::MAKE)?])?;
            }
            return Ok(report);
        }
        // Back to where the search had room for this excess.
        while steps.len() > 1 && steps[steps.len() - 1].loss_db > search_loss_db - (loss_db - max_loss_db) {
            steps.pop();
        }
    }
    Err(Error::Check(format!("on fresh draws the core lost at least {least:.3} dB: raise --max-loss or --count")))
}

/// A start that leaves at least half of the allowed loss to spend, or else the best of any width.
fn generous(detector: &Detector, channels: &Channels, allowed: f64) -> Result<Measured> {
    let mut best = Measured::of(WordLengths::of(detector)?, channels)?;
    for width in detector.options().width.unwrap_or(16)..=16 {
        if best.loss_db > allowed / 2.0 {
            let options = Options { width: Some(width), format: Default::default(), ..detector.options().clone() };
            let wider = Measured::of(WordLengths::of(&Detector::new(&options)?)?, channels)?;
            best = if wider.loss_db < best.loss_db { wider } else { best };
        }
    }
    if best.loss_db > allowed {
        let loss_db = best.loss_db;
        return Err(Error::Check(format!(
            "at its best width the core loses {loss_db:.3} dB, too near the limit: raise --max-loss"
        )));
    }
    Ok(best)
}

#[derive(Clone)]
struct Measured {
    lengths: WordLengths,
    loss_db: f64,
    net_bits: u64,
}

impl Measured {
    fn of(lengths: WordLengths, channels: &Channels) -> Result<Self> {
        Ok(Self { loss_db: worse(channels.losses_db(&lengths.detector()?)?), net_bits: lengths.net_bits()?, lengths })
    }
}

/// The word lengths on the way down that were smaller than all before them.
fn descend(
    mut current: Measured,
    channels: &Channels,
    allowed: f64,
    progress: impl Fn(Progress),
) -> Result<Vec<Measured>> {
    // A price is the loss for each bit saved. Prices mostly rise, so only the least one is renewed.
    let mut offers: Vec<(f64, Knob, Option<Measured>)> =
        current.lengths.knobs().map(|knob| (0.0, knob, None)).collect();
    let (knobs, mut records) = (offers.len(), vec![current.clone()]);
    while let Some(cheapest) = (0..offers.len()).min_by(|&a, &b| offers[a].0.total_cmp(&offers[b].0)) {
        let (price, knob, trial) = &mut offers[cheapest];
        if let Some(shorter) = trial.take() {
            if channels.has_floor(&shorter.lengths.detector()?)? {
                offers.swap_remove(cheapest);
                continue;
            }
            current = shorter;
            offers.iter_mut().for_each(|offer| offer.2 = None);
            records.extend((current.net_bits < records[records.len() - 1].net_bits).then(|| current.clone()));
            continue;
        }
        let shorter = current.lengths.shortened(*knob).map(|shorter| Measured::of(shorter, channels)).transpose()?;
        match shorter.filter(|shorter| shorter.loss_db <= allowed) {
            // The first bit off a format may cost more in saturation logic than it saves, so that is no dead end.
            Some(shorter) => {
                let saved = current.net_bits.saturating_sub(shorter.net_bits) + 1;
                (*price, *trial) =
                    ((shorter.loss_db - current.loss_db).max(allowed / 200.0) / saved as f64, Some(shorter));
            }
            None => drop(offers.swap_remove(cheapest)),
        }
        let share = 0.45 * (current.loss_db / allowed + 1.0 - offers.len() as f64 / knobs as f64).max(0.0);
        progress(Progress { share, activity: &format!("{} net bits, {:.3} dB", current.net_bits, current.loss_db) });
    }
    Ok(records)
}

impl TuneReport {
    fn config(&self) -> String {
        let Self { loss_db, snr_db, codewords, .. } = self;
        let heading =
            format!("From `stbc tune`: {loss_db:.3} dB lost at an SNR of {snr_db:.1} dB, on {codewords} codewords.");
        format!("# {heading}\n{}\n", self.options.to_config())
    }
}

//! Measures what a core's word lengths lose, and what its signals do.

use crate::detector::{Detector, Model};
use crate::error::{Result, refuse};
use crate::fixedpoint::{Extent, Format, Quantiser};
use crate::interface::Options;
use crate::jobs::Draws;
use crate::jobs::ber::{Goal, ber};
use rayon::prelude::*;
use serde::Serialize;

const ERRORS: f64 = 4000.0;
const LEAST_ERRORS: f64 = 100.0;
const MOST_DEFAULT_CODEWORDS: f64 = 1e7;
const HIGHEST_SNR_DB: f64 = 80.0;
/// A floor is looked for this far above the gauge's SNR, as more wrong codewords than the ratio times those of the
/// golden decoder on the same quantised inputs, plus the slack.
const FLOOR_MARGIN_DB: f64 = 20.0;
const FLOOR_CODEWORDS: u64 = 40_000;
const FLOOR_RATIO: f64 = 1.3;
const FLOOR_SLACK: f64 = 5.0;

/// The values that were stored in one of a core's formats.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SignalRange {
    /// The format's name.
    pub name: String,
    /// Such as `s4.6`.
    pub format: String,
    /// The least and the greatest, before saturation. `None` for one that comes from a table.
    pub range: Option<[f64; 2]>,
    /// The share of them that saturated.
    pub saturation: f64,
}

/// A core's error rate at one SNR gives its loss, through the slope of the golden decoder's curve. Both
/// decode the same draws, so most of their noise cancels.
pub struct Gauge<'a> {
    golden: &'a Detector,
    goal: Goal,
    draws: Draws,
    golden_rate: f64,
    /// By how much the rate's logarithm falls in a decibel.
    slope: f64,
}

impl<'a> Gauge<'a> {
    pub fn new(golden: &'a Detector, goal: &Goal, draws: &Draws) -> Result<Self> {
        goal.check()?;
        let link = golden.sent_link();
        let size = if matches!(goal, Goal::Ber(_)) { link.bits_per_codeword() } else { link.code.symbols() } as f64;
        let count = draws.count_or((ERRORS / goal.rate() / size).clamp(1e4, MOST_DEFAULT_CODEWORDS) as u64, 1)?;
        let rate = |snr_db: f64, count: u64| {
            Ok::<_, crate::Error>(
                ber(golden, Model::Float, &Draws { count: Some(count), ..*draws }, &[snr_db])?.points[0].rate(*goal).0,
            )
        };
        let snr_db = match draws.snr_db {
            Some(snr_db) => snr_db,
            None => {
                // Searches get dear as the SNR falls, so this comes from above.
                let margin_db = if draws.fading == draws.fading.correlated() { 12.0 } else { 4.0 };
                let (mut snr_db, rough) = (golden.sent_link().working_snr_db() + margin_db, count.div_ceil(10));
                while rate(snr_db, rough)? > goal.rate() {
                    snr_db += 4.0;
                    if snr_db > HIGHEST_SNR_DB {
                        refuse!(
                            "the golden decoder does not reach {goal} below {HIGHEST_SNR_DB} dB: give --snr, or a higher rate"
                        );
                    }
                }
                for step in [2.0, 0.5] {
                    while rate(snr_db - step, rough)? < goal.rate() {
                        snr_db -= step;
                    }
                }
                snr_db
            }
        };
        let (golden_rate, lower) = (rate(snr_db, count)?, rate(snr_db - 1.0, count)?);
        if golden_rate * size * (count as f64) < LEAST_ERRORS || lower <= 1.02 * golden_rate {
            refuse!(
                "at {snr_db} dB, {count} codewords give too few errors or too flat a curve to measure a loss: change --snr, or raise --count"
            );
        }
        let draws = Draws { count: Some(count), snr_db: Some(snr_db), ..*draws };
        Ok(Self { golden, goal: *goal, draws, golden_rate, slope: (lower / golden_rate).ln() })
    }

    /// A gauge for the same error rate on a correlated channel. `None` if this one's is correlated already, or if
    /// the golden decoder cannot be measured there.
    pub fn correlated(&self, given: &Draws) -> Option<Self> {
        let draws = Draws { fading: given.fading.correlated(), snr_db: None, ..self.draws };
        let goal = match (given.snr_db, self.goal) {
            (None, goal) => goal,
            (_, Goal::Ber(_)) => Goal::Ber(self.golden_rate),
            (_, Goal::Ser(_) | Goal::Per(_)) => Goal::Ser(self.golden_rate),
        };
        (draws.fading != given.fading).then(|| Self::new(self.golden, &goal, &draws).ok())?
    }

    /// Whether a core's own arithmetic leaves an error floor, which a loss at the goal does not show.
    pub fn has_floor(&self, core: &Detector) -> Result<bool> {
        let snr_db = (self.snr_db() + FLOOR_MARGIN_DB).max(self.golden.sent_link().working_snr_db() + FLOOR_MARGIN_DB);
        let draws = Draws { snr_db: Some(snr_db), count: Some(self.codewords().min(FLOOR_CODEWORDS)), ..self.draws };
        let core = self.with_its_code(core)?;
        let wrong = |model| Ok::<_, crate::Error>(ber(&core, model, &draws, &[])?.points[0].codeword_errors as f64);
        Ok(wrong(Model::Fixed)? > FLOOR_RATIO * wrong(Model::Quantised)? + FLOOR_SLACK)
    }

    /// The same gauge on `times` as many codewords, which no other `attempt` sees.
    pub fn fresh(&self, attempt: u64, times: u64) -> Result<Self> {
        let draws =
            Draws { seed: self.draws.seed.wrapping_add(attempt), count: Some(self.codewords() * times), ..self.draws };
        let gauge = Self { draws, ..*self };
        Ok(Self { golden_rate: gauge.rate(self.golden, Model::Float)?, ..gauge })
    }

    pub fn snr_db(&self) -> f64 {
        self.draws.snr_for(self.golden)
    }

    pub fn codewords(&self) -> u64 {
        self.draws.count.unwrap_or(0)
    }

    fn with_its_code(&self, core: &Detector) -> Result<Detector> {
        Detector::new(&Options { sent_code: self.golden.options().sent_code.clone(), ..core.options().clone() })
    }

    fn rate(&self, detector: &Detector, model: Model) -> Result<f64> {
        Ok(ber(detector, model, &self.draws, &[])?.points[0].rate(self.goal).0)
    }

    pub fn loss_db(&self, core: &Detector) -> Result<f64> {
        Ok((self.rate(&self.with_its_code(core)?, Model::Fixed)? / self.golden_rate).ln() / self.slope)
    }

    pub fn signals(&self, detector: &Detector) -> Result<Vec<SignalRange>> {
        let (core, channel) = (detector.core()?, self.draws.channel(detector)?);
        let inner = core.formats().iter().map(|named| (named.name, named.format));
        let formats: Vec<_> = [("input", core.stream().beat.sample_format)].into_iter().chain(inner).collect();
        let unseen = || vec![Extent::default(); formats.len()];
        let watch = |extents, index| {
            let mut quantiser = Quantiser { extents, ..Quantiser::default() };
            core.model_with(&core.stream().words(&channel.draw(index).observation), &mut quantiser);
            quantiser.extents
        };
        let merge = |a: Vec<Extent>, b: Vec<_>| a.into_iter().zip(b).map(|(a, b)| a.merged(b)).collect();
        let extents = (0..self.codewords()).into_par_iter().fold(unseen, watch).reduce(unseen, merge);
        let signal = |(&(name, format), extent): (&(&str, Format), Extent)| SignalRange {
            name: name.into(),
            format: format.to_string(),
            range: (extent.values > 0).then_some([extent.least, extent.greatest]),
            saturation: extent.saturations as f64 / extent.values.max(1) as f64,
        };
        Ok(formats.iter().zip(extents).map(signal).collect())
    }
}

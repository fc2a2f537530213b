//! Error rates of several detectors on the same random codewords.

mod coded;
mod counts;
mod export;
mod labels;
mod report;
mod runner;
mod stored;
#[cfg(test)]
mod tests;

pub use export::BerFiles;
pub use report::{BerCurve, BerPoint, BerReport};
pub use stored::merge;

use super::Progress;
use crate::detectors::{Detector, Draws, Model};
use crate::error::{Error, Result, refuse};
use crate::files::input;
use report::Run;
use runner::Runner;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;
use std::time::{Duration, Instant};

const DEFAULT_CODEWORDS: u64 = 100_000;
/// The default where a number of errors ends the run.
const DEFAULT_MOST_CODEWORDS: u64 = 10_000_000;
const MOST_POINTS: usize = 2048;
/// The most work that an interruption can lose, beside the codewords under way.
const SAVE_EVERY: Duration = Duration::from_secs(1);

/// How to run [`sweep`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SweepSettings {
    /// The codewords at each SNR. Their default count is 100,000, or ten million with `errors`.
    pub draws: Draws,
    /// SNRs per receive antenna. Default: that of `draws`.
    pub snrs_db: Vec<f64>,
    /// Eb/N0 per receive antenna, in place of `snrs_db`. Curves of different bit rates then each have their own SNRs,
    /// and are compared and plotted by Eb/N0.
    pub ebn0s_db: Vec<f64>,
    /// Ends an SNR early, once every curve has this many bit errors.
    pub errors: Option<u64>,
    /// `FILE` or `FILE:NAME` with measured channels `[n, rx, tx]`, used in turn in place of the fading.
    pub measured: Option<PathBuf>,
    /// The order of their axes, such as `rx,tx,n`.
    pub measured_axes: Option<String>,
    /// Sends frames of 802.11's rate-1/2 convolutional code, and counts the bit errors after a Viterbi decoder.
    pub coded: bool,
    /// Decodes only this part of the codewords, for [`merge`].
    pub shard: Option<Shard>,
    /// The error rate at which the curves are compared, and which a plot shows.
    pub goal: Goal,
    /// Files to write as well.
    pub files: BerFiles,
}

/// An error rate to reach. The default is a bit error rate of 1e-3.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    /// A bit error rate.
    Ber(f64),
    /// A symbol error rate.
    Ser(f64),
}

impl Default for Goal {
    fn default() -> Self {
        Self::Ber(1e-3)
    }
}

impl Goal {
    pub(super) fn rate(self) -> f64 {
        let (Self::Ber(rate) | Self::Ser(rate)) = self;
        rate
    }

    pub(super) fn check(self) -> Result<()> {
        if !(self.rate() > 0.0 && self.rate() < 0.5) {
            refuse!("--at-ber or --at-ser {} is out of range: use a rate between 0 and 0.5, such as 1e-3", self.rate());
        }
        Ok(())
    }
}

impl std::fmt::Display for Goal {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "a {} error rate of {:e}", if matches!(self, Self::Ber(_)) { "bit" } else { "symbol" }, self.rate())
    }
}

/// One of several equal parts of a sweep's codewords, written `2/8`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    /// Which one, from 1.
    pub number: u32,
    /// How many there are.
    pub of: u32,
}

impl std::str::FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.split_once('/').map(|(number, of)| (number.trim().parse(), of.trim().parse())) {
            Some((Ok(number), Ok(of))) => Ok(Self { number, of }),
            _ => refuse!("{text:?} is no shard: write I/N, such as 2/8"),
        }
    }
}

/// The error rates of one detector: a [`sweep`] with only these settings.
///
/// ```
/// use stbc_hdl::{Detector, Draws, Model, Options};
///
/// let mut draws = Draws::default();
/// draws.count = Some(2000);
/// let report = stbc_hdl::ber(&Detector::new(&Options::default())?, Model::Fixed, &draws, &[14.0, 20.0])?;
/// assert!(report.points[0].ber > report.points[1].ber);
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn ber(detector: &Detector, model: Model, draws: &Draws, snrs_db: &[f64]) -> Result<BerReport> {
    let settings = SweepSettings { draws: draws.clone(), snrs_db: snrs_db.into(), ..SweepSettings::default() };
    sweep(&[(detector, model)], &settings, |_| {})
}

/// Measures a curve for each detector and model, on all threads.
///
/// Every curve and SNR sees the same channels, symbols and noise shapes, as far as the codes' sizes
/// allow. The counts depend neither on the number of threads nor on interruptions.
///
/// ```
/// use stbc_hdl::{Detector, Goal, Model, Options, SweepSettings};
///
/// let mut options = Options::default();
/// let exact = Detector::new(&options)?;
/// options.detector = Some("zf".into());
/// let linear = Detector::new(&options)?;
///
/// let mut settings = SweepSettings::default();
/// (settings.snrs_db, settings.errors, settings.goal) = (vec![14.0, 19.0, 24.0], Some(100), Goal::Ber(1e-2));
/// let report = stbc_hdl::sweep(&[(&exact, Model::Float), (&linear, Model::Float)], &settings, |_| {})?;
/// assert!(report.curves[1].loss_db > Some(1.0));
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn sweep(
    curves: &[(&Detector, Model)],
    settings: &SweepSettings,
    progress: impl Fn(Progress),
) -> Result<BerReport> {
    let mut run = settings.run(curves)?;
    let runner = Runner::new(curves, settings, &run)?;
    run.measured = runner.checksum_of_channels()?;
    let mut report = BerReport::begin(curves, run, settings.goal);
    let files = &settings.files;
    files.check(settings.measured.iter().map(|argument| input::split(argument).0).collect())?;
    if let Some(earlier) = files.results.as_ref().filter(|path| path.exists() && !files.force) {
        report.resume_from(earlier)?;
    }

    let (codewords, axis_db, mut saved) = (report.run.codewords(), report.run.axis_db().to_vec(), Instant::now());
    for (snr, place_db) in axis_db.iter().enumerate() {
        let mut blocks = 1;
        while !report.is_complete_at(snr) {
            let slowest = report.counts_at(snr).min_by_key(|counts| counts.bits.sum).copied().unwrap_or_default();
            let by_errors = report.run.errors.map_or(0.0, |errors| slowest.bits.sum as f64 / errors as f64);
            let share = (slowest.codewords as f64 / (codewords.end - codewords.start) as f64).max(by_errors);
            let activity = format!("{place_db:.1} dB, {} errors", slowest.bits.sum);
            progress(Progress { share: (snr as f64 + share) / axis_db.len() as f64, activity: &activity });

            let began = Instant::now();
            // Blocks past the end are dropped, so the size of a round leaves no trace.
            for block in runner.round(snr, codewords.start + slowest.codewords..codewords.end, blocks)? {
                if !report.is_complete_at(snr) {
                    report.counts_at(snr).zip(block).for_each(|(counts, more)| *counts = counts.plus(more));
                }
            }
            blocks *= if began.elapsed() < SAVE_EVERY / 8 { 2 } else { 1 };
            if saved.elapsed() >= SAVE_EVERY {
                report.derive();
                files.save_results(&report)?;
                saved = Instant::now();
            }
        }
    }
    report.derive();
    files.write(&report)?;
    Ok(report)
}

impl SweepSettings {
    /// The SNR per receive antenna that an Eb/N0 amounts to, both in dB. With `coded`, the bits are those of the data.
    pub fn snr_from_ebn0(&self, detector: &Detector, ebn0_db: f64) -> f64 {
        ebn0_db + snr_above_ebn0_db(detector, self.coded)
    }

    /// The SNRs that all curves share or, where there are none, the values of Eb/N0. The other list is empty.
    fn axis(&self, first: &Detector, curves: &[(&Detector, Model)]) -> Result<[Vec<f64>; 2]> {
        let snrs_of = |detector: &Detector| -> Vec<_> {
            self.ebn0s_db.iter().map(|&ebn0_db| self.snr_from_ebn0(detector, ebn0_db)).collect()
        };
        let snrs_db: Vec<_> = match (&self.snrs_db[..], &self.ebn0s_db[..]) {
            ([], []) => vec![self.draws.snr_for(first)],
            (snrs_db, []) => snrs_db.into(),
            ([], ebn0s_db) if curves.iter().any(|(detector, _)| snrs_of(detector) != snrs_of(first)) => {
                return Ok([Vec::new(), ebn0s_db.into()]);
            }
            ([], _) => snrs_of(first),
            _ => refuse!("a sweep has both --snr and --ebn0: give one of them"),
        };
        Ok([snrs_db, Vec::new()])
    }

    fn run(&self, curves: &[(&Detector, Model)]) -> Result<Run> {
        let Self { draws, errors, shard, .. } = self;
        let Some((first, _)) = curves.first() else { refuse!("a sweep has no curve: give it a detector") };
        let [snrs_db, ebn0s_db] = self.axis(first, curves)?;
        let count = draws.count_or(if errors.is_some() { DEFAULT_MOST_CODEWORDS } else { DEFAULT_CODEWORDS }, 1)?;
        let least_part = least_part(self.coded);
        let count = count.next_multiple_of(least_part);
        self.goal.check()?;
        if let Some((several, _)) = curves.iter().find(|(detector, _)| !detector.link().smaller.is_empty()) {
            refuse!("{several} has several constellations, and an error rate is that of one: give --qam one size");
        }
        if self.coded && matches!(self.goal, Goal::Ser(_)) {
            refuse!("--coded counts decoded bits, which have no symbols: use --at-ber");
        }
        let snrs = snrs_db.len() + ebn0s_db.len();
        if curves.len() * snrs > MOST_POINTS {
            refuse!("{} curves at {snrs} SNRs are more than {MOST_POINTS} points: split the sweep", curves.len());
        }
        match (*errors, *shard) {
            (Some(0), _) => refuse!("--errors 0 is out of range: use 1 or more"),
            (Some(_), Some(_)) => {
                refuse!("--shard cannot stop at --errors, as a shard does not see the others: use --count")
            }
            (_, Some(Shard { number, of })) if !(1..=of).contains(&number) || u64::from(of) > count / least_part => {
                refuse!("--shard {number}/{of} is out of range: use I/N with I from 1 to N, and N up to --count")
            }
            _ => {}
        }
        Ok(Run {
            generator: report::GENERATOR.into(),
            seed: draws.seed,
            count,
            errors: *errors,
            shard: *shard,
            snrs_db,
            ebn0s_db,
            fading: draws.fading,
            measured: None,
            coded: self.coded,
        })
    }
}

/// The bits of a codeword that an error rate counts.
fn counted_bits(detector: &Detector, coded: bool) -> f64 {
    match coded {
        true => coded::Coding::new(detector.link()).data_bits_per_codeword(),
        false => detector.bits_per_codeword() as f64,
    }
}

/// SNR minus Eb/N0, for the bits that an error rate counts.
fn snr_above_ebn0_db(detector: &Detector, coded: bool) -> f64 {
    let rate = counted_bits(detector, coded) / detector.bits_per_codeword() as f64;
    detector.link().snr_above_ebn0_db() + 10.0 * rate.log10()
}

/// The codewords that cannot be parted, by a count or a shard.
fn least_part(coded: bool) -> u64 {
    if coded { coded::FRAME } else { 1 }
}

//! Running detectors on many codewords: error rates, word lengths, the papers' results and users' data.

mod detection;
mod error_rate;
mod latency;
mod plot;
mod reproduce;
mod tuning;

pub use detection::{DetectFiles, DetectSettings, DetectSummary, Detection, detect};
pub use error_rate::{BerCurve, BerFiles, BerPoint, BerReport, Goal, Shard, SweepSettings, ber, merge, sweep};
pub use latency::{LatencySettings, latency_sweep};
pub use reproduce::{Comparison, Paper, PaperResults, ReproduceSettings, Reproduction, Verdict, reproduce};
pub use tuning::{SignalRange, TuneReport, TuneSettings, tune};

/// How far a long job has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The share that is done, from 0 to 1. It may jump where a part ends early.
    pub share: f64,
    /// What is under way.
    pub activity: &'a str,
}

//! Running detectors on many codewords: error rates, word lengths, the papers' results and users' data.

mod detection;
mod error_rate;
mod latency;
mod plot;
mod reproduce;
mod tuning;

pub use detection::{DetectFiles, DetectSettings, DetectSummary, Detection, detect, detect_with_progress};
pub use error_rate::{BerCurve, BerFiles, BerPoint, BerReport, Goal, Shard, SweepSettings, ber, merge, sweep};
pub use latency::{LatencySettings, latency_sweep, latency_sweep_with_progress};
pub use reproduce::{Comparison, Paper, PaperResults, ReproduceSettings, Reproduction, Verdict, reproduce};
pub use tuning::{SignalRange, TuneReport, TuneSettings, tune};

use std::sync::Mutex;

/// How far a long job has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The share that is done, from 0 to 1. It may jump where a part ends early.
    pub share: f64,
    /// What is under way.
    pub activity: &'a str,
}

/// Reports the codewords that several threads have done, in rising order.
struct Counter<F> {
    done: Mutex<u64>,
    progress: F,
}

impl<F: Fn(Progress)> Counter<F> {
    fn new(progress: F) -> Self {
        Self { done: Mutex::new(0), progress }
    }

    fn add(&self, codewords: u64, total: u64) {
        let mut done = self.done.lock().expect("no thread has panicked");
        *done += codewords;
        (self.progress)(Progress {
            share: *done as f64 / total as f64,
            activity: &format!("{done} of {total} codewords"),
        });
    }
}

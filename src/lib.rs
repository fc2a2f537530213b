//! Hardware detectors for MIMO space-time block codes: Verilog to synthesise, cycle-accurate
//! latency, and vectors for verification.
//!
//! [`Options`] choose a [`Detector`], and each command of `stbc` is a function that takes one:
//! [`build`], [`vectors`], [`simulate`], [`detect`], [`ber`], [`sweep`] and [`tune`]. [`verify`] and [`synth`] work on a
//! [`Bundle`] that `build` wrote, [`analyse`] describes a [`Code`], and [`list`] says what is
//! available. [`merge`] joins the shards of a sweep, [`latency_sweep`] simulates at several SNRs, and [`reproduce`]
//! computes the papers' results.
//!
//! Settings start from their `Default`, and reports and enums are `#[non_exhaustive]`, so that later releases can add
//! to them. Jobs run on rayon's current pool, and their results do not depend on its size. [`Complex64`] is that of
//! `num-complex` 0.4.
//!
//! ```
//! use stbc_hdl::{Destination, Detector, Options, Stimulus};
//!
//! let mut options = Options::default();
//! (options.code, options.qam) = (Some("alamouti".into()), Some(4.into()));
//! let detector = Detector::new(&options)?;
//!
//! let folder = tempfile::tempdir()?;
//! let mut stimulus = Stimulus::default();
//! (stimulus.draws.count, stimulus.quick) = (Some(20), true);
//! let report = stbc_hdl::build(&detector, &stimulus, &Destination::new(folder.path()))?;
//! assert!(folder.path().join("hdl/alamouti_combiner.v").exists());
//! assert!(report.sim.latency.max <= report.sim.latency.bound);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Decoding data from memory, here with the simulated hardware:
//!
//! ```
//! use stbc_hdl::{Complex64, DetectSettings, Detector, Model, Options, Recording};
//!
//! // Each receive antenna hears one antenna of one layer, and every symbol is (3 + j) / sqrt(10).
//! let channel = [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0].map(Complex64::from);
//! let symbol = Complex64::new(3.0, 1.0) / 10f64.sqrt();
//! let received = [symbol, symbol.conj(), symbol, symbol.conj()];
//! let recording = Recording::new((&[2, 4], channel.into()), (&[1, 2, 2], received.into()))?;
//!
//! let mut settings = DetectSettings::default();
//! settings.model = Model::Rtl;
//! let detection = stbc_hdl::detect(&Detector::new(&Options::default())?, &recording, &settings)?;
//! assert_eq!(detection.bits, [0, 0, 1, 0].repeat(4));
//! # Ok::<(), stbc_hdl::Error>(())
//! ```

// A type in a public signature that is not exported would be frozen without a name or a page.
#![warn(unnameable_types)]

mod analysis;
mod c_api;
mod cli;
mod cores;
mod detector;
mod error;
mod fixedpoint;
mod interface;
mod io;
mod jobs;
mod link;
mod presets;
mod reference;
mod registry;
mod rtl;
mod simd;
#[cfg(test)]
mod testing;

pub use analysis::{
    Analysis, AnalysisSettings, Determinant, Exponent, Information, OperationCount, StructureDetails, TheoremOne,
    TheoremTwo, analyse,
};
pub use detector::{Detector, Model};
pub use error::{Error, Result};
pub use interface::{ColumnOrder, ColumnSwitch, Options, Pairing, Status, Structure};
pub use jobs::ber::{BerCurve, BerFiles, BerPoint, BerReport, Goal, Shard, SweepSettings, ber, merge, sweep};
pub use jobs::bundle::{BuildReport, Bundle, Destination, Stimulus, VectorReport, build, vectors};
pub use jobs::detect::{DetectFiles, DetectSettings, DetectSummary, Detection, detect};
pub use jobs::eda::{
    BlockArea, Placer, Simulator, SynthReport, SynthSettings, Target, VerifyReport, VerifySettings, synth, verify,
};
pub use jobs::latency::{LatencySettings, latency_sweep};
pub use jobs::list::{Catalogue, CodeEntry, DetectorEntry, PresetEntry, list};
pub use jobs::reproduce::{Comparison, Paper, PaperResults, ReproduceSettings, Reproduction, Verdict, reproduce};
pub use jobs::simulate::{Latency, SimReport, simulate, simulate_recording};
pub use jobs::soak::{SoakReport, SoakSettings, soak};
pub use jobs::tune::{SignalRange, TuneReport, TuneSettings, tune};
pub use jobs::{Draws, Progress};
pub use link::convolutional::CodeRate;
pub use link::packet::Packets;
pub use link::{ChannelRepeat, Code, CodeDefinition, Fading, Labels, LlrSign, Qam, Recording};
pub use num_complex::Complex64;

/// What the `stbc` command, the Python package, the manual and the fuzzer are made of. It is no part of the API, and may change in any release.
#[doc(hidden)]
pub mod bindings {
    pub use crate::cli::{detector_of_flags, run_command};
    pub use crate::interface::options::{option_names, options_in_markdown};
    pub use crate::io::array::{Array, Memory};
    pub use crate::io::generated::is_untouched;
    pub use crate::jobs::detect::{Decoding, LEAST_PIECE, Rows};
    pub use crate::jobs::eda::Library;
    pub use crate::jobs::encode::Encoder;
    pub use crate::link::{Given, NoiseKind, SCANNED};
}

//! The detectors, and the one interface through which the rest of the library sees them.

mod block_search;
pub mod catalogue;
mod choices;
mod cholesky;
mod combiner;
mod detector;
mod draws;
mod exhaustive;
mod fixed_inputs;
mod fixed_steps;
pub mod input_level;
mod lanes;
mod linear;
mod max_log;
pub mod ml_loss;
#[cfg(test)]
mod option_tests;
mod options;
mod osic;
mod pairs;
mod paradec;
mod pick;
mod qrdm;
#[cfg(test)]
mod real_channel_tests;
#[cfg(test)]
mod receiver_tests;
pub mod remedies;
mod revision;
pub mod simulation;
mod sphere;
#[cfg(test)]
pub mod testing;
pub mod top_name;
mod two_layers;

pub use choices::{ColumnOrder, ColumnSwitch, Structure};
pub use detector::{Detector, MOST_BUDGET, Model};
pub use draws::Draws;
pub use options::Options;
pub use revision::Revision;

use crate::error::Result;
use crate::fixedpoint::{Format, NamedFormat, Quantiser};
use crate::hardware::axis::{Status, StreamCore};
use crate::hardware::fixed_latency::{self, Pipeline};
use crate::hardware::soft::SoftFormat;
use crate::hardware::stream_format::{Decided, LANE_BITS, StreamFormat};
pub use crate::link::triangular::Operations;
use crate::link::{LinearCode, Link, Observation};
use smallvec::SmallVec;

/// Every detector. The default is the first one that may be so for the code, and takes the options.
pub const FAMILIES: &[Family] = &[
    lanes::FAMILY,
    block_search::FAMILY,
    paradec::FAMILY,
    combiner::FAMILY,
    qrdm::FAMILY,
    qrdm::TRADITIONAL,
    sphere::FAMILY,
    osic::FAMILY,
    pairs::CONDITIONAL,
    pairs::IMPROVED_OSIC,
    pairs::BEST_CANDIDATES,
    pairs::SEPARATE_HALVES,
    lanes::THREE_ITERATIONS,
    linear::ZERO_FORCING,
    linear::MMSE,
    exhaustive::FAMILY,
    combiner::golden::TRACE,
    combiner::golden::COMPLEX,
    combiner::golden::STACKED,
    combiner::golden::LATTICE,
    combiner::golden::METRIC,
];

/// A kind of detector, before any options are applied.
pub struct Family {
    pub name: &'static str,
    pub summary: &'static str,
    /// What [`Decision::effort`] counts.
    pub effort_unit: EffortUnit,
    pub has_core: bool,
    pub needs_noise_variance: bool,
    /// Whether it decodes 32-QAM.
    takes_cross: bool,
    pub serves: fn(&LinearCode) -> bool,
    /// Whether it may be the default for a code that it serves. Defaults never change, so it is not for the
    /// codes that a core learnt to take after its release.
    may_be_default: fn(&LinearCode) -> bool,
    /// Which of [`Options::tuning`] it takes. `soft` stands for the options of the LLRs too, and `qam` for a list.
    takes: &'static [&'static str],
    /// Checks the options, and fills in the defaults that it chooses.
    configure: fn(&Link, &mut Options) -> Result<Configured>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EffortUnit {
    Candidates,
    Pairs,
    Nodes,
    Leaves,
    /// Counted for the codeword, and reported for each of its time slots.
    MetricsPerSlot,
}

impl EffortUnit {
    pub fn name(self) -> String {
        let name = match self {
            Self::Candidates => "candidates",
            Self::Pairs => "pairs",
            Self::Leaves => "leaves",
            Self::Nodes => "nodes",
            Self::MetricsPerSlot => "metrics per slot",
        };
        name.into()
    }
}

impl Family {
    pub fn takes(&self, flag: &str) -> bool {
        self.takes.contains(&if flag.starts_with("llr-") { "soft" } else { flag })
    }
}

fn stream_format(link: &Link, options: &Options, input: Format, soft: Option<SoftFormat>) -> StreamFormat {
    let stream = StreamFormat::new(link, input, options.user_bits.unwrap_or(1), options.normalise.is_some(), soft);
    StreamFormat { flags_rails: input.width() == LANE_BITS && Revision::of(options) != Revision::First, ..stream }
}

struct Configured {
    golden: Box<dyn Golden>,
    /// The core, or why there is none and what to do.
    core: std::result::Result<Box<dyn Core>, String>,
}

impl Configured {
    fn software(name: &str, golden: impl Golden + 'static) -> Self {
        let reason = format!("--detector {name} is software only: use --model float, or a core from `stbc list`");
        Self { golden: Box::new(golden), core: Err(reason) }
    }
}

/// A detector's answer for one codeword.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    pub labels: SmallVec<[u8; 16]>,
    /// One for each bit, from a detector with soft output.
    pub llrs: Vec<f64>,
    pub status: Status,
    /// Search steps, as the detector's paper counts them.
    pub effort: u64,
    /// Counted by the golden tree searches.
    pub operations: Option<Operations>,
    /// The steps really taken, where the paper's count is another.
    pub evaluated: Option<u64>,
}

impl Decision {
    #[inline]
    pub fn new(labels: impl IntoIterator<Item = u8>, status: Status, effort: u64) -> Self {
        let mut list = SmallVec::new();
        labels.into_iter().for_each(|label| list.push(label));
        Self { labels: list, llrs: Vec::new(), status, effort, operations: None, evaluated: None }
    }

    pub fn on_a_beat(&self) -> Decided<'_> {
        Decided { labels: &self.labels, llrs: &self.llrs, status: self.status }
    }
}

/// A decoder in `f64`.
pub trait Golden: Send + Sync {
    fn decode_all(&self, observations: &[Observation]) -> Vec<Decision>;

    fn decode(&self, observation: &Observation) -> Decision {
        self.decode_all(std::slice::from_ref(observation)).remove(0)
    }
}

/// A golden decoder that gains nothing from seeing several codewords at once.
trait DecodeOne: Send + Sync {
    fn decode_one(&self, observation: &Observation) -> Decision;
}

impl<T: DecodeOne> Golden for T {
    fn decode_all(&self, observations: &[Observation]) -> Vec<Decision> {
        observations.iter().map(|observation| self.decode_one(observation)).collect()
    }
}

/// A golden decoder for each of a link's constellations.
struct ByOrder(Vec<Box<dyn Golden>>);

impl ByOrder {
    fn of<G: Golden + 'static>(link: &Link, golden: impl Fn(Link) -> G) -> Box<dyn Golden> {
        let each = (0..=link.smaller.len()).map(|order| Box::new(golden(link.with_order(order))) as Box<dyn Golden>);
        Box::new(Self(each.collect()))
    }
}

impl Golden for ByOrder {
    fn decode_all(&self, observations: &[Observation]) -> Vec<Decision> {
        if let [only] = &self.0[..] {
            return only.decode_all(observations);
        }
        let golden = |run: &[Observation]| &self.0[run[0].order.unwrap_or(usize::MAX).min(self.0.len() - 1)];
        observations.chunk_by(|a, b| a.order == b.order).flat_map(|run| golden(run).decode_all(run)).collect()
    }
}

/// A hardware detector with its bit-accurate model.
pub trait Core: Send + Sync {
    fn stream(&self) -> &StreamFormat;
    fn formats(&self) -> &[NamedFormat];
    /// What the hardware must answer to these input lanes.
    fn model(&self, lanes: &[i16]) -> Decision {
        self.model_with(lanes, &mut Quantiser::default())
    }
    /// The same, with a quantiser that has not yet saturated.
    fn model_with(&self, lanes: &[i16], quantiser: &mut Quantiser) -> Decision;
    /// The same, if the search ends within `steps`. A core whose searches can be huge must not finish them.
    fn model_within(&self, lanes: &[i16], steps: u64) -> Option<Decision> {
        Some(self.model(lanes)).filter(|decision| decision.effort <= steps)
    }
    fn sample_sizes(&self) -> SampleSizes;
    fn hardware(&self) -> Box<dyn StreamCore>;
    fn timing(&self) -> Timing;
    /// Named inputs that stress this core in particular.
    fn corner_cases(&self) -> Vec<(&'static str, Observation)>;
}

/// What a core guarantees, in cycles. Latency runs from acceptance to the first offer of the
/// result, and assumes an output that is never stalled.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Timing {
    /// The least distance between two input beats.
    pub interval: u64,
    /// The longest latency of a codeword that has the core to itself.
    pub latency_bound_alone: u64,
    /// The longest latency under any load.
    pub latency_bound: u64,
}

impl Timing {
    /// The most cycles for which a working core may neither take nor give a codeword.
    fn longest_silence(self) -> u64 {
        self.latency_bound.max(self.interval)
    }

    fn fixed(interval: usize, pipelines: &[Pipeline]) -> Self {
        let latency = fixed_latency::latency(pipelines) as u64;
        Self { interval: interval as u64, latency_bound_alone: latency, latency_bound: latency }
    }

    /// For a core that takes a codeword at most every `interval` cycles, holds `capacity` of them,
    /// and spends `pipeline` cycles on each beside a search of at most `search`, one at a time.
    fn queued(interval: usize, capacity: usize, pipeline: usize, search: u64) -> Self {
        let (interval, capacity, alone) = (interval as u64, capacity as u64, pipeline as u64 + search);
        // Either a codeword waits for every other one in the core, each with the longest search, or
        // the queue has been growing ever since a codeword that found the search idle.
        let queued = (capacity * search + 1).max(alone + (capacity - 1) * search.saturating_sub(interval));
        Self { interval, latency_bound_alone: alone, latency_bound: queued }
    }
}

/// Defaults that keep a core's simulations to seconds.
#[derive(Clone, Copy)]
pub struct SampleSizes {
    /// Random codewords in a set of test vectors.
    pub vectors: u64,
    /// Directed codewords in it.
    pub directed: u64,
    /// Codewords behind a figure of latency or throughput.
    pub simulation: u64,
    /// Generated vectors leave out codewords with more search steps than this.
    pub longest_search: Option<u64>,
}

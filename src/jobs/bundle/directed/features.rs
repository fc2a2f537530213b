//! What a codeword exercises, as far as the model can tell.

use super::edge::{Change, EdgeFinder};
use super::selection::Find;
use super::slips::{Slip, Subject};
use crate::fixedpoint::{Carrier, Event, Quantiser};
use crate::interface::Decision;
use crate::interface::stream_format::StreamFormat;
use crate::link::Observation;
use rand_chacha::ChaCha8Rng;
use std::hash::{DefaultHasher, Hash, Hasher};

/// A codeword takes about as long as this many search steps beside its own.
const OVERHEAD_STEPS: u64 = 100;

/// A sign and a power of two.
type Octave = (bool, u32);

/// A *site* is an event's place in the model's sequence, which up to the search is the same for every codeword.
/// A `sensitive` codeword is on an edge of its bits or has an LLR between zero and full scale, where a wrong value is likely to show.
#[derive(Hash)]
enum Feature {
    Outcome {
        change: Option<Change>,
        flags: u64,
        effort_bits: u32,
    },
    Route {
        name: &'static str,
        place: [usize; 3],
        sensitive: bool,
    },
    Segment {
        site: usize,
        segment: i64,
    },
    Saturates {
        site: usize,
        negative: bool,
        sensitive: bool,
    },
    /// No other site saturates, so this one sets the flag.
    SaturatesAlone {
        site: usize,
        size: Octave,
    },
    UsesTopBits {
        site: usize,
        size: Octave,
    },
    Shows(Slip),
    /// A divider's remainders are about as large as its divisor, so each size tries other bits of them.
    QuotientShows {
        site: usize,
        divisor: Octave,
    },
    LlrSize {
        bit: usize,
        steps: i64,
    },
    /// Between zero and full scale, with this power of two for N0.
    LlrAtNoise {
        bit: usize,
        noise_bits: u32,
    },
    /// The same, from a search of about this length.
    LlrAfterSearch {
        bit: usize,
        negative: bool,
        effort_bits: u32,
    },
}

impl Feature {
    /// A place in a search stands for the most hardware, and a single value for the least.
    fn worth(&self) -> u32 {
        match self {
            Self::Route { .. } => 64,
            Self::Shows(_) => 24,
            Self::Outcome { .. } | Self::Segment { .. } => 16,
            Self::Saturates { .. } | Self::SaturatesAlone { .. } | Self::QuotientShows { .. } => 8,
            Self::LlrAtNoise { .. } | Self::LlrAfterSearch { .. } => 8,
            Self::LlrSize { .. } => 2,
            Self::UsesTopBits { .. } => 1,
        }
    }

    fn key(&self) -> u64 {
        let mut hasher = DefaultHasher::new();
        self.hash(&mut hasher);
        hasher.finish()
    }
}

/// `change` is what differs between the inputs, if they are the sides of an edge.
pub fn assess(finder: &EdgeFinder, inputs: Vec<Observation>, change: Option<Change>, rng: &mut ChaCha8Rng) -> Find {
    let (core, mut features, mut cost) = (finder.core, Vec::new(), 0);
    for input in &inputs {
        let mut quantiser = Quantiser { events: Some(Vec::new()), ..Quantiser::default() };
        let words = core.stream().words(input);
        let decision = core.model_with(&words, &mut quantiser);
        let events = quantiser.events.unwrap_or_default();
        cost += OVERHEAD_STEPS + decision.effort;
        features.push(Feature::Outcome { change, flags: decision.status.bits(), effort_bits: effort_bits(&decision) });

        let of_llrs = of_llrs(core.stream(), &words, &decision);
        let has_live_llr = of_llrs.iter().any(|feature| matches!(feature, Feature::LlrAtNoise { .. }));
        let sensitive = has_live_llr || change == Some(Change::Bits);
        features.extend(of_llrs.into_iter().chain(of_events(&events, sensitive)));
        if has_live_llr || change.is_some() {
            let subject = Subject { finder, words: &words, decision: &decision, events: &events };
            features.extend(subject.shown_slips(rng).into_iter().map(Feature::Shows));
            for (slip, divisor) in subject.shown_quotients(rng) {
                features.push(Feature::QuotientShows { site: slip.site, divisor: octave(divisor) });
            }
        }
    }
    let mut features: Vec<_> = features.iter().map(|feature| (feature.key(), feature.worth())).collect();
    features.sort_unstable();
    features.dedup();
    Find { inputs, features, cost }
}

fn effort_bits(decision: &Decision) -> u32 {
    decision.effort.max(1).ilog2()
}

fn of_llrs(stream: &StreamFormat, words: &[i16], decision: &Decision) -> Vec<Feature> {
    let Some(soft) = stream.link.soft else { return Vec::new() };
    let (mut features, noise_bits) = (Vec::new(), stream.beat.noise_steps(words).max(1).ilog2());
    for (bit, &llr) in decision.llrs.iter().enumerate() {
        let steps = (llr.abs() / soft.value(1)).round() as i64;
        features.push(Feature::LlrSize { bit, steps });
        if (1..soft.full_scale()).contains(&steps) {
            features.push(Feature::LlrAtNoise { bit, noise_bits });
            features.push(Feature::LlrAfterSearch { bit, negative: llr < 0.0, effort_bits: effort_bits(decision) });
        }
    }
    features
}

fn of_events(events: &[Event], sensitive: bool) -> Vec<Feature> {
    let (mut features, mut saturations) = (Vec::new(), Vec::new());
    for (site, event) in events.iter().enumerate() {
        match *event {
            Event::Route(name, place) => features.push(Feature::Route { name, place, sensitive }),
            Event::Segment(segment) => features.push(Feature::Segment { site, segment }),
            Event::Stored { format, exact, flags } if format.quantise(exact) != format.round(exact) => {
                features.push(Feature::Saturates { site, negative: exact.is_negative(), sensitive });
                saturations.extend(flags.then(|| Feature::SaturatesAlone { site, size: octave(format.round(exact)) }));
            }
            Event::Stored { format, exact, .. } if sensitive && exact.abs() > format.max() / 8 => {
                features.push(Feature::UsesTopBits { site, size: octave(exact) });
            }
            Event::Stored { .. } | Event::Divisor(_) => {}
        }
    }
    if saturations.len() == 1 {
        features.append(&mut saturations);
    }
    features
}

fn octave(value: Carrier) -> Octave {
    (value.is_negative(), value.abs().leading_zeros())
}

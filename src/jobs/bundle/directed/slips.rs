//! Plants small errors in the model, to learn which of them a codeword shows.

use crate::fixedpoint::{Carrier, Event, Quantiser};
use crate::interface::{Core, Decision};
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

/// The sizes of the errors, in bits below the last that is stored, each with the most runs of the model that it gets.
const TRIALS: [(u32, usize); 3] = [(0, 4), (4, 8), (7, 8)];

/// An error before a rounding, which makes the stored value one step greater or less.
#[derive(Clone, Copy, Hash)]
pub struct Slip {
    /// Its place among the model's events.
    pub site: usize,
    pub error: Carrier,
}

/// Some of the slips that change the bits or the LLRs of a codeword. A search ends after `steps`.
pub fn shown(
    core: &dyn Core,
    words: &[i16],
    (decision, events): (&Decision, &[Event]),
    steps: u64,
    rng: &mut ChaCha8Rng,
) -> Vec<Slip> {
    let shows = |slip: &&Slip| {
        let mut faulty = Quantiser {
            events: Some(Vec::with_capacity(events.len())),
            slip: Some((slip.site, slip.error.to_bits().signum())),
            ..Quantiser::default()
        };
        let other = core.run_model(words, steps, &mut faulty);
        other.labels != decision.labels || other.llrs != decision.llrs
    };
    let mut shown = Vec::new();
    for (bits, runs) in TRIALS {
        shown.extend(possible(events, bits).sample(rng, runs).filter(shows));
    }
    shown
}

fn possible(events: &[Event], bits: u32) -> Vec<Slip> {
    let mut slips = Vec::new();
    for (site, event) in events.iter().enumerate() {
        let Event::Stored { format, exact, .. } = *event else { continue };
        // A model may rely on a value's sign, or on its not being zero.
        if format.quantise(exact).abs() <= format.value(1) {
            continue;
        }
        // Where nothing is rounded off, the hardware has no bits below the last.
        if bits > 0 && format.round(exact) == exact {
            continue;
        }
        let errors = [1, -1].map(|steps| format.value(steps) >> bits);
        let tipping = errors.into_iter().filter(|&error| format.quantise(exact + error) != format.quantise(exact));
        slips.extend(tipping.map(|error| Slip { site, error }));
    }
    slips
}

//! Plants small errors in the model, to learn which of them a codeword shows.

use super::edge::EdgeFinder;
use crate::fixedpoint::{Carrier, Event, Quantiser};
use crate::interface::Decision;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

/// The sizes of the errors, in bits below the last that is stored, each with the most runs of the model that it gets.
const TRIALS: [(u32, usize); 4] = [(0, 4), (4, 8), (7, 8), (10, 8)];
/// The most runs for errors in quotients.
const QUOTIENT_TRIALS: usize = 8;

/// An error before a rounding, which makes the stored value one step greater or less.
#[derive(Clone, Copy, Hash)]
pub struct Slip {
    /// Its place among the model's events.
    pub site: usize,
    pub error: Carrier,
}

/// A codeword, and what the model did for it.
pub struct Subject<'a> {
    pub finder: &'a EdgeFinder<'a>,
    pub words: &'a [i16],
    pub decision: &'a Decision,
    pub events: &'a [Event],
}

impl Subject<'_> {
    /// Some of the slips that show at the core's pins.
    pub fn shown_slips(&self, rng: &mut ChaCha8Rng) -> Vec<Slip> {
        let mut shown = Vec::new();
        for (bits, runs) in TRIALS {
            shown.extend(possible(self.events, bits).sample(rng, runs).filter(|slip| self.shows(slip)));
        }
        shown
    }

    /// Some of the quotients whose last bit shows, each with its divisor.
    pub fn shown_quotients(&self, rng: &mut ChaCha8Rng) -> Vec<(Slip, Carrier)> {
        let mut quotients = Vec::new();
        for (before, pair) in self.events.windows(2).enumerate() {
            if let [Event::Divisor(divisor), Event::Stored { format, exact, .. }] = *pair
                && exact > format.value(1)
            {
                quotients.push((Slip { site: before + 1, error: format.value(-1) }, divisor));
            }
        }
        quotients.sample(rng, QUOTIENT_TRIALS).filter(|(slip, _)| self.shows(slip)).copied().collect()
    }

    fn shows(&self, slip: &Slip) -> bool {
        let mut faulty = Quantiser {
            events: Some(Vec::with_capacity(self.events.len())),
            slip: Some((slip.site, slip.error.to_bits().signum())),
            ..Quantiser::default()
        };
        let other = self.finder.core.run_model(self.words, self.finder.steps, &mut faulty);
        self.finder.tells_apart(self.decision, &other)
    }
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

//! Finds two inputs, one step apart in one sample, that a core answers differently.

use super::inputs;
use crate::interface::{Core, Decision};
use crate::link::Observation;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;

/// Inputs that are tried for another answer.
const TRIES: usize = 4;
/// The share of the attempts that look for a change other than of the bits.
const FLAG_SHARE: f64 = 0.25;

/// What differs between the sides of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Change {
    Bits,
    Singular,
    Saturated,
    BudgetReached,
    /// It shows in the cycle in which the result comes.
    Effort,
}

impl Change {
    fn is_between(self, a: &Decision, b: &Decision) -> bool {
        match self {
            Self::Bits => a.labels != b.labels,
            Self::Singular => a.status.singular != b.status.singular,
            Self::Saturated => a.status.saturated != b.status.saturated,
            Self::BudgetReached => a.status.budget_reached != b.status.budget_reached,
            Self::Effort => a.effort != b.effort,
        }
    }
}

pub struct EdgeFinder<'a> {
    pub core: &'a dyn Core,
    /// It gives up where a search is longer.
    pub steps: u64,
    /// The changes beside the bits that show on this core's pins, the rarest first.
    others: &'static [Change],
}

impl<'a> EdgeFinder<'a> {
    pub fn new(core: &'a dyn Core, steps: u64) -> Self {
        use Change::*;
        let timing = core.timing();
        let fixed_latency = timing.latency_bound == timing.latency_bound_alone;
        let others: &[_] =
            if fixed_latency { &[Singular, Saturated, Bits] } else { &[Singular, Saturated, BudgetReached, Effort] };
        Self { core, steps, others }
    }

    /// Whether two decisions differ in anything that the core's pins show.
    pub fn tells_apart(&self, a: &Decision, b: &Decision) -> bool {
        Change::Bits.is_between(a, b) || a.llrs != b.llrs || self.others.iter().any(|change| change.is_between(a, b))
    }

    /// Looks around a codeword and its decision.
    pub fn near(
        &self,
        start: &Observation,
        decision: &Decision,
        rng: &mut ChaCha8Rng,
    ) -> Option<(Change, [Observation; 2])> {
        let (stream, flags) = (self.core.stream(), rng.random_bool(FLAG_SHARE));
        let wanted = if flags { self.others } else { &[Change::Bits] };
        let model = |words: &[i16]| self.core.model_within(words, self.steps);

        let (change, far) = (0..TRIES).find_map(|_| {
            let other = match flags {
                true => inputs::varied(stream, start, rng),
                false => inputs::with_symbol_moved(stream, start, -6.0..12.0, rng),
            };
            // N0 and the mode stay as they are.
            let far = stream.words(&Observation { channel: other.channel, received: other.received, ..*start });
            let answer = model(&far)?;
            Some((*wanted.iter().find(|change| change.is_between(decision, &answer))?, far))
        })?;

        let mut sides = [stream.words(start), far];
        while let Some(middle) = halfway(&sides[0], &sides[1]) {
            let side = usize::from(change.is_between(decision, &model(&middle)?));
            sides[side] = middle;
        }
        Some((change, sides.map(|words| stream.beat.with_samples(start, &words))))
    }
}

/// `None` if they are at most one step apart.
fn halfway(from: &[i16], to: &[i16]) -> Option<Vec<i16>> {
    // Rounding each way by turns also halves a distance that is spread over many words.
    let mut outward = 1;
    let middle = from.iter().zip(to).map(|(&from, &to)| {
        let apart = i32::from(to) - i32::from(from);
        outward ^= apart & 1;
        (i32::from(from) + apart / 2 + apart % 2 * outward) as i16
    });
    Some(middle.collect()).filter(|middle| middle != from)
}

//! Codewords that are searched for, because a fault in a core shows on them.
//!
//! A hard decision hides a small error unless the codeword lies on a boundary. So the search finds
//! *edges*, two inputs one step apart with different results, and keeps those that together have
//! the most *features*. Each round also varies the earlier finds whose features are rare.

mod edge;
mod features;
mod inputs;
mod selection;
mod slips;
#[cfg(test)]
mod tests;

use crate::detector::Detector;
use crate::interface::Core;
use crate::link::Observation;
use edge::EdgeFinder;
use rand::distr::weighted::WeightedIndex;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use selection::Find;

/// Each round makes an attempt for every codeword that is wanted.
const ROUNDS: u64 = 20;
/// The share of the attempts that start from an earlier find.
const VARIED_SHARE: f64 = 0.8;
/// A search that spends a greater budget would take too long to simulate.
const MOST_SPENT_BUDGET: u64 = 32_768;
/// Codewords that are tried for one that spends the budget.
const SPENDING_TRIES: usize = 500;

/// Up to `count` codewords whose searches take at most `steps`, the most telling first.
pub fn search(core: &dyn Core, count: usize, steps: u64, seed: u64) -> Vec<Observation> {
    if count == 0 {
        return Vec::new();
    }
    let (finder, stream) = (EdgeFinder::new(core, steps), core.stream());
    let mut kept: Vec<Find> = Vec::new();
    for round in 0..ROUNDS {
        let parents = WeightedIndex::new(selection::rarities(&kept)).ok();
        let attempt = |attempt: usize| {
            let mut rng = ChaCha8Rng::seed_from_u64(seed);
            // From the top, these streams stay apart from the channel's.
            rng.set_stream(!(round << 32 | attempt as u64));
            let start = match parents.as_ref().filter(|_| rng.random_bool(VARIED_SHARE)) {
                Some(parents) => inputs::varied(stream, &kept[rng.sample(parents)].inputs[0], &mut rng),
                None => inputs::fresh(stream, &mut rng),
            };
            let decision = core.model_within(&stream.words(&start), steps)?;
            let (inputs, change) = match finder.near(&start, &decision, &mut rng) {
                Some((change, sides)) => (sides.into(), Some(change)),
                None => (vec![start], None),
            };
            Some(features::assess(&finder, inputs, change, &mut rng))
        };
        let found: Vec<_> = (0..count).into_par_iter().filter_map(attempt).collect();
        kept.extend(found);
        kept = selection::most_telling(kept, count);
    }
    kept.into_iter().flat_map(|find| find.inputs).take(count).collect()
}

/// A codeword that spends the whole budget, if that is over `longest_search`. No other shows how a core counts its steps.
pub fn spending_the_budget(
    detector: &Detector,
    longest_search: Option<u64>,
    rng: &mut ChaCha8Rng,
) -> Option<Observation> {
    let (core, budget) = (detector.core().ok()?, detector.options().budget?);
    if budget <= longest_search? || budget > MOST_SPENT_BUDGET {
        return None;
    }
    let spends_it = |observation: &Observation| {
        let status = core.model(&core.stream().words(observation)).status;
        status.budget_reached && !status.saturated
    };
    (0..SPENDING_TRIES).map(|_| inputs::fresh(core.stream(), rng)).find(spends_it)
}

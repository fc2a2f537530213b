//! The size of the longest ML search, as a power of the constellation size.
//!
//! Some symbols are tried in every combination. The rest fall into groups that are orthogonal to
//! each other, and only the largest group adds to the size.

use super::structure::{Coupling, Set, members};
use serde::Serialize;

/// Up to this many symbols, every choice of the ones to leave free is tried.
const MOST_FOR_EXHAUSTIVE: usize = 20;

/// The `e` in a worst case of `M^e` candidates, under the best order found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Exponent {
    /// For any constellation: symbols stay whole, and none is sliced.
    pub general_qam: f64,
    /// For square QAM: real parts are separate, and the last of each group is sliced.
    pub square_qam: f64,
    /// Whether both are the least possible; otherwise they are upper bounds.
    pub exhaustive: bool,
}

impl Exponent {
    pub(crate) fn of(coupling: &Coupling) -> Self {
        let reals: Vec<_> = (0..coupling.size()).map(|real| coupling.neighbours(real)).collect();
        let whole = |parts: &[Set]| members(parts[0] | parts[1]).fold(0, |set: Set, real| set | 1 << (real / 2));
        let symbols: Vec<_> = reals.chunks(2).map(whole).collect();
        Self {
            general_qam: least_depth(&symbols) as f64,
            square_qam: (least_depth(&reals) - 1) as f64 / 2.0,
            exhaustive: reals.len() <= MOST_FOR_EXHAUSTIVE,
        }
    }
}

/// The fewest symbols in a search: those that are not free, and the largest group of the free ones.
fn least_depth(neighbours: &[Set]) -> usize {
    let size = neighbours.len();
    let depth = |free: Set| size - free.count_ones() as usize + largest_group(neighbours, free);
    if size <= MOST_FOR_EXHAUSTIVE {
        return (1..1 << size).map(depth).min().unwrap_or(size);
    }
    // From each starting symbol, free every other that keeps the groups within a limit.
    let greedy = |first: usize, limit: usize| {
        let candidates = (first..size).chain(0..first).map(|symbol| 1 << symbol);
        candidates.fold(
            0,
            |free: Set, one: Set| if largest_group(neighbours, free | one) <= limit { free | one } else { free },
        )
    };
    (0..size).flat_map(|first| (1..=8).map(move |limit| depth(greedy(first, limit)))).min().unwrap_or(size)
}

fn largest_group(neighbours: &[Set], mut free: Set) -> usize {
    let mut largest = 0;
    while free != 0 {
        let (mut frontier, mut size) = (free & free.wrapping_neg(), 0);
        while frontier != 0 {
            size += frontier.count_ones() as usize;
            free &= !frontier;
            frontier = members(frontier).fold(0, |reached, symbol| reached | neighbours[symbol]) & free;
        }
        largest = largest.max(size);
    }
    largest
}

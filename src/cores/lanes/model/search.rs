//! The model's search through the pairs of outer symbols.

use super::front_end::{Four, System};
use crate::cores::common::model::soft::Tally;
use crate::cores::common::model::steps::{levels_from, listed, nearest_level, nearest_point};
use crate::cores::lanes::design::Design;
use crate::cores::lanes::region::{Iteration, Pair};
use crate::fixedpoint::{Carrier, Quantiser};
use crate::link::{Constellation, level};
use crate::simd::each;
use smallvec::SmallVec;

/// A point for an outer symbol: its distance beyond the nearest point of the grid, and its levels.
#[derive(Clone, Copy, Default)]
struct Candidate {
    distance: Carrier,
    levels: [u8; 2],
}

/// The derived order is the rule for ties: of equal distances, the lower outer levels win.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Estimate {
    pub distance: Carrier,
    pub outer: [[u8; 2]; 2],
    pub inner: [[u8; 2]; 2],
}

pub struct Search<'a, const SIDE: usize> {
    pub design: &'a Design,
    pub system: &'a System,
    pub constellation: &'a Constellation,
    pub swapped: bool,
    pub tally: Option<Tally<'a>>,
}

/// One outer axis by rank: a level's index, and how much further it is than the nearest.
type Ranked = [(u8, Carrier); 8];

impl<const SIDE: usize> Search<'_, SIDE> {
    /// The best estimate, the pairs that the paper would count, and whether the budget mattered. It examines
    /// the pairs up to `reach` past the best.
    #[inline(always)]
    pub fn run(&mut self, reach: Carrier, quantiser: &mut Quantiser) -> (Estimate, u64, bool) {
        let System { outer: pulls, energy, singular, .. } = *self.system;
        let nearest: [usize; 4] = each(|axis| nearest_level(SIDE, pulls[axis], energy));
        let initial = self.complete([self.nearest_candidate(0, &nearest), self.nearest_candidate(1, &nearest)]);
        // The next level is a neighbour, on the centre's side if there is one. One that is further than the first estimate is never examined.
        let mut least_step = Carrier::MAX;
        for (&pull, &index) in pulls.iter().zip(&nearest) {
            let is_upward = index == 0 || (index < SIDE - 1 && pull >= energy * level(SIDE, index));
            least_step = least_step.min(self.further(pull, index, if is_upward { index + 1 } else { index - 1 }));
        }
        match singular || least_step > initial.distance + reach {
            true => (initial, 1, false),
            false => self.iterate(initial, reach, quantiser),
        }
    }

    fn iterate(&mut self, initial: Estimate, reach: Carrier, quantiser: &mut Quantiser) -> (Estimate, u64, bool) {
        let region = &self.design.region;
        let lists = [self.candidates(0, initial.distance + reach), self.candidates(1, initial.distance + reach)];
        for list in &lists {
            quantiser.stage("list", || list.iter().flat_map(|entry| listed(entry.distance, entry.levels)));
        }
        let outer_distance =
            |(i, j): Pair| lists[0].get(i).zip(lists[1].get(j)).map_or(Carrier::MAX, |(a, b)| a.distance + b.distance);
        let mut pairs = 1;
        let mut found = (initial, (0, 0), 0);
        for iteration in Iteration::ALL {
            let (mut best, mut ranks) = (initial, (0, 0));
            for row in iteration.rows(region.nc()) {
                let before = pairs;
                for (i, j) in (row + 1..).map(|position| iteration.pair(row, position)) {
                    // A pair whose outer distance equals the best could still tie, so it is examined.
                    if !region.contains((i, j)) || outer_distance((i, j)) > best.distance + reach {
                        break;
                    }
                    let estimate = self.complete([lists[0][i], lists[1][j]]);
                    if estimate < best {
                        (best, ranks) = (estimate, (i, j));
                    }
                    pairs += 1;
                }
                if pairs == before {
                    break;
                }
            }
            found = found.min((best, ranks, iteration as usize));
        }
        let (best, (i, j), lane) = found;
        quantiser.route("rank", || [[lane, 0, i], [lane, 1, j]]);
        quantiser.route("distance", || [[lane, best.distance.leading_zeros() as usize, 0]]);
        (
            best,
            pairs,
            region.is_cut() && region.first_removed().any(|pair| outer_distance(pair) <= best.distance + reach),
        )
    }

    /// On an outer axis, level `x` has the metric `energy x^2 - 2 pull x`.
    #[inline(always)]
    fn further(&self, pull: Carrier, nearest: usize, other: usize) -> Carrier {
        let (x, nearest) = (level(SIDE, other), level(SIDE, nearest));
        self.design.formats.distance.quantise((self.system.energy * (x + nearest) - pull * 2) * (x - nearest))
    }

    /// A constellation that is not the core's largest repeats its last level, as far away as fits.
    #[inline(always)]
    fn ranked(&self, pull: Carrier) -> Ranked {
        let order = levels_from(SIDE, pull, self.system.energy);
        let mut ranked = [(order[SIDE - 1] as u8, self.design.formats.distance.max()); 8];
        for rank in 0..SIDE {
            ranked[rank] = (order[rank] as u8, self.further(pull, order[0], order[rank]));
        }
        ranked
    }

    #[inline(always)]
    fn nearest_candidate(&self, symbol: usize, nearest: &[usize; 4]) -> Candidate {
        let (i, q) = (nearest[2 * symbol], nearest[2 * symbol + 1]);
        match self.constellation.label_at(i, q) {
            Some(_) => Candidate { distance: Carrier::ZERO, levels: [i as u8, q as u8] },
            None => self.candidates(symbol, Carrier::MAX)[0],
        }
    }

    /// The points for one outer symbol up to `limit`, by rising distance; ties go by rank on the I axis, then on Q.
    fn candidates(&self, symbol: usize, limit: Carrier) -> SmallVec<[Candidate; 16]> {
        let (mut points, ranks) = (SmallVec::<[Candidate; 16]>::new(), self.design.link.constellation.common_side());
        let (on_i, on_q) = (self.ranked(self.system.outer[2 * symbol]), self.ranked(self.system.outer[2 * symbol + 1]));
        for &(i, along_i) in on_i[..ranks].iter().take_while(|&&(_, along)| along <= limit) {
            for &(q, along_q) in on_q[..ranks].iter().take_while(|&&(_, along)| along_i + along <= limit) {
                if self.constellation.label_at(i.into(), q.into()).is_some() {
                    points.push(Candidate { distance: along_i + along_q, levels: [i, q] });
                }
            }
        }
        points.sort_by_key(|point| point.distance);
        points
    }

    /// Cancels a pair of outer symbols and slices the inner ones.
    #[inline(always)]
    fn complete(&mut self, pair: [Candidate; 2]) -> Estimate {
        let Self { design, system, constellation, .. } = *self;
        let (outer, mut centres) = ([pair[0].levels, pair[1].levels], system.inner);
        for (centre, picks) in centres.iter_mut().zip(&design.structure.coupling) {
            for (pick, &index) in picks.iter().zip(outer.as_flattened()) {
                *centre -= pick.with_sign(system.coupling[pick.index % 4]) * level(SIDE, index.into());
            }
        }
        let mut inner: [[usize; 2]; 2] =
            each(|symbol| each(|axis| nearest_level(SIDE, centres[2 * symbol + axis], system.gain)));
        if constellation.is_cross() {
            inner =
                [0, 2].map(|axis| nearest_point(constellation, [system.gain; 2], [centres[axis], centres[axis + 1]]));
        }
        let mut distance = pair[0].distance + pair[1].distance;
        for (&centre, &index) in centres.iter().zip(inner.as_flattened()) {
            let error = centre - system.gain * level(SIDE, index);
            distance += design.formats.distance.quantise(error * error);
        }
        let estimate = Estimate { distance, outer, inner: each(|symbol| each(|axis| inner[symbol][axis] as u8)) };
        if self.tally.is_some() {
            self.record(estimate, centres);
        }
        estimate
    }

    /// An estimate, and every codeword that differs from it in one inner symbol.
    fn record(&mut self, Estimate { distance, outer, inner }: Estimate, centres: Four) {
        let Some(tally) = &mut self.tally else { return };
        let (first_inner, given, gain) =
            (2 * usize::from(self.swapped), self.design.spelling.symbols, self.system.gain);
        for (symbol, [i, q]) in outer.into_iter().enumerate() {
            let label = self.constellation.label_at(i.into(), q.into()).unwrap_or(0);
            tally.distances.record_symbol(given[(first_inner ^ 2) + symbol], label, distance);
            tally.record_sliced(given[first_inner + symbol], inner[symbol].map(usize::from), distance, |axis, x| {
                let error = centres[2 * symbol + axis] - gain * x;
                error * error
            });
        }
    }
}

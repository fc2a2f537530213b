//! The search over four sorted lists, in `f64` and in levels.

mod groups;

use super::columns::{GROUPS, HALF, SIZE, column, labels};
use super::region::Region;
use crate::interface::{Decision, FloatSteps, Status};
use crate::link::{Link, Modulation, Observation};
use crate::reference::front_end::{FloatFrontEnd, Systems, batches};
use crate::reference::max_log::MaxLog;
use crate::simd::{each, with_vector_units};
use groups::{Candidate, Groups, Lists};
use num_complex::Complex64;
use std::ops::Range;
use std::sync::Arc;

/// Lists that make fewer leaves than this are searched in one pass.
const FEW_LEAVES: usize = 256;

pub struct FourLists {
    pub link: Link,
    /// The real symbol of each column.
    pub order: Vec<usize>,
    pub region: Region,
    pub front_end: Arc<FloatFrontEnd>,
}

impl FloatSteps for FourLists {
    /// With N0.
    type State = (Systems, f64);

    fn prepare(&self, channel: &[Complex64], noise_variance: f64) -> Self::State {
        let mut systems = self.front_end.systems();
        systems.load_channel(0, channel);
        systems.factorise();
        (systems, noise_variance)
    }

    fn detect(&self, (systems, noise_variance): &Self::State, received: &[Complex64]) -> Decision {
        self.search(&systems.with_received(received), 0, *noise_variance, &mut Lists::default())
    }

    fn both(&self, observations: &[Observation]) -> Vec<Decision> {
        let (mut systems, mut lists) = (self.front_end.systems(), Lists::default());
        let mut decisions = Vec::with_capacity(observations.len());
        for (batch, has_new_channels) in batches(observations) {
            if has_new_channels {
                batch.iter().enumerate().for_each(|(slot, given)| systems.load_channel(slot, &given.channel));
                systems.factorise();
            }
            batch.iter().enumerate().for_each(|(slot, given)| systems.load_received(slot, &given.received));
            systems.project();
            decisions.extend(
                (0..batch.len()).map(|slot| self.search(&systems, slot, batch[slot].noise_variance, &mut lists)),
            );
        }
        decisions
    }
}

impl FourLists {
    fn search(&self, systems: &Systems, slot: usize, noise_variance: f64, lists: &mut Lists) -> Decision {
        // With the side known, the loops over levels unroll.
        let search = match self.link.constellation.modulation {
            Modulation::Qpsk => Self::search_quickly::<2>,
            Modulation::Qam16 => Self::search_quickly::<4>,
            Modulation::Qam64 => Self::search_quickly::<8>,
            Modulation::Qam256 => Self::search_quickly::<16>,
            Modulation::Bpsk | Modulation::Cross32 => unreachable!("the detector refuses it"),
        };
        search(self, systems, slot, noise_variance, lists)
    }

    fn search_quickly<const SIDE: usize>(
        &self,
        systems: &Systems,
        slot: usize,
        noise_variance: f64,
        lists: &mut Lists,
    ) -> Decision {
        with_vector_units(
            #[inline(always)]
            || self.search_with::<SIDE>(systems, slot, noise_variance, lists),
        )
    }

    #[inline(always)]
    fn search_with<const SIDE: usize>(
        &self,
        systems: &Systems,
        slot: usize,
        noise_variance: f64,
        lists: &mut Lists,
    ) -> Decision {
        let (inner, outer) = (groups_of::<SIDE>(systems, slot, 0), groups_of::<SIDE>(systems, slot, 1));
        let outer_centres = systems.column(slot, HALF, SIZE);
        let nearest = outer.nearest(&outer_centres);
        let noise_variance = noise_variance * self.front_end.distance_scale;
        let mut coupling = [[0.0; HALF]; HALF];
        for (outer, entries) in coupling.iter_mut().enumerate() {
            *entries = systems.column(slot, 0, HALF + outer);
        }
        let mut search = Search {
            order: &self.order,
            max_log: self.link.soft.map(|soft| MaxLog::new(&self.link.constellation, HALF, soft, noise_variance)),
            least: f64::INFINITY,
            inner,
            coupling,
            region: self.region,
            path: nearest,
            best: (nearest, [0.0; HALF]),
            radius: f64::INFINITY,
            shell: 0.0..f64::NEG_INFINITY,
            least_removed: f64::INFINITY,
            leaves: 0,
        };
        let (centres, base) = (systems.column(slot, 0, SIZE), nearest.iter().map(|candidate| candidate.distance).sum());
        let mut first_centres = centres;
        for group in 0..GROUPS {
            first_centres = search.cancelled(first_centres, group);
        }
        search.visit(base, first_centres);

        let singular = systems.is_singular(slot);
        if !singular {
            let slack = search.radius - base;
            outer.sort_within(&outer_centres, &nearest, slack, lists);
            // Where the first leaf was poor, passes of growing reach find a better radius on far fewer leaves.
            let passes = (lists.iter().map(Vec::len).product::<usize>() / FEW_LEAVES)
                .checked_ilog(16)
                .map_or(0, |more| 2 + more);
            for halvings in (0..=passes).rev() {
                let reach = if halvings == 0 { f64::INFINITY } else { base + slack / f64::from(1 << halvings) };
                search.shell = search.shell.end..reach;
                if search.shell.start < search.radius {
                    search.pass(lists, Node { outer: base, key: 0, centres });
                }
            }
        }

        let (outer, centres) = search.best;
        let halves = [search.inner.nearest(&centres), outer];
        let index = |column: usize| {
            (halves[column / HALF][column % GROUPS].levels[column / GROUPS % 2] + (SIDE - 1) as f64) as u8 as usize / 2
        };
        let status = Status {
            saturated: false,
            budget_reached: search.least_removed < search.radius,
            singular,
            ..Status::default()
        };
        let llrs = search.max_log.as_ref().map_or_else(Vec::new, |max_log| max_log.llrs(singular));
        Decision {
            llrs,
            ..Decision::of_array(labels(&self.link.constellation, &self.order, index), status, search.leaves)
        }
    }
}

#[inline(always)]
fn groups_of<const SIDE: usize>(systems: &Systems, slot: usize, half: usize) -> Groups<SIDE> {
    let r = |group: usize, row: usize, member: usize| {
        systems.entry(slot, column(half, group, row), column(half, group, member))
    };
    Groups::new(each(|group| r(group, 0, 0)), each(|group| r(group, 0, 1)), each(|group| r(group, 1, 1)))
}

/// What the candidates of the first lists give.
#[derive(Clone, Copy)]
struct Node {
    outer: f64,
    key: u64,
    centres: [f64; HALF],
}

struct Search<'a, const SIDE: usize> {
    order: &'a [usize],
    max_log: Option<MaxLog<'a>>,
    inner: Groups<SIDE>,
    /// The inner rows of each outer column.
    coupling: [[f64; HALF]; HALF],
    region: Region,
    path: [Candidate; GROUPS],
    /// The best leaf, and the inner centres that it leaves.
    best: ([Candidate; GROUPS], [f64; HALF]),
    least: f64,
    /// The same as `least`, unless LLRs are wanted.
    radius: f64,
    /// The outer distances of this pass.
    shell: Range<f64>,
    /// The least outer distance of the leaves that the budget removed.
    least_removed: f64,
    leaves: u64,
}

impl<const SIDE: usize> Search<'_, SIDE> {
    #[inline(always)]
    fn cancelled(&self, centres: [f64; HALF], group: usize) -> [f64; HALF] {
        let ([first, second], columns) =
            (self.path[group].levels, [&self.coupling[group], &self.coupling[GROUPS + group]]);
        each(|row| centres[row] - columns[0][row] * first - columns[1][row] * second)
    }

    /// Goes through the leaves of the present shell, with the last list changing fastest.
    #[inline(always)]
    fn pass(&mut self, lists: &Lists, root: Node) {
        for rank in 0.. {
            let Some(first) = self.child(&root, lists, 0, rank) else { break };
            for rank in 0.. {
                let Some(second) = self.child(&first, lists, 1, rank) else { break };
                for rank in 0.. {
                    let Some(third) = self.child(&second, lists, 2, rank) else { break };
                    for rank in 0.. {
                        let Some(leaf) = self.child(&third, lists, 3, rank) else { break };
                        if leaf.key > 0 && leaf.outer >= self.shell.start {
                            self.visit(leaf.outer, leaf.centres);
                        }
                    }
                }
            }
        }
    }

    /// Takes a list's candidate into the path, unless it and all later ones are out of play.
    #[inline(always)]
    fn child(&mut self, parent: &Node, lists: &Lists, group: usize, rank: usize) -> Option<Node> {
        let candidate = *lists[group].get(rank)?;
        let (outer, key) = (parent.outer + candidate.distance, parent.key + rank as u64 * self.region.step(group));
        if outer >= self.radius || outer >= self.shell.end {
            return None;
        }
        if !self.region.contains(key) {
            self.least_removed = self.least_removed.min(outer);
            return None;
        }
        self.path[group] = candidate;
        Some(Node { outer, key, centres: self.cancelled(parent.centres, group) })
    }

    #[inline(always)]
    fn visit(&mut self, outer: f64, centres: [f64; HALF]) {
        self.leaves += 1;
        let inner = self.inner.least_distances(&centres);
        let total = outer + inner[0] + inner[1] + inner[2] + inner[3];
        if total < self.radius {
            if total < self.least {
                (self.least, self.best) = (total, (self.path, centres));
            }
            self.radius = match &mut self.max_log {
                Some(max_log) => record(max_log, self.order, (&self.inner, centres), &self.path, total),
                None => total,
            };
        }
    }
}

/// Records a leaf's best codeword, and those that differ from it in one inner group. Returns the new radius.
fn record<const SIDE: usize>(
    max_log: &mut MaxLog,
    order: &[usize],
    (inner, centres): (&Groups<SIDE>, [f64; HALF]),
    leaf: &[Candidate; GROUPS],
    total: f64,
) -> f64 {
    let mut record = |half: usize, group: usize, levels: [f64; 2], distance: f64| {
        for (member, level) in levels.into_iter().enumerate() {
            let index = (level + Groups::<SIDE>::OUTERMOST) as usize / 2;
            max_log.distances.record_axis(order[column(half, group, member)], index, distance);
        }
    };
    (0..GROUPS).for_each(|group| record(1, group, leaf[group].levels, total));
    let least = inner.least_distances(&centres);
    for [first, second] in (0..SIDE * SIDE).map(|both| [both / SIDE, both % SIDE].map(Groups::<SIDE>::level)) {
        let [lower, upper] = inner.squares(&centres, [first; GROUPS], second);
        (0..GROUPS)
            .for_each(|group| record(0, group, [first, second], total - least[group] + upper[group] + lower[group]));
    }
    max_log.radius()
}

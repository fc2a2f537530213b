//! The leaves, in the order of their ranks.

use super::groups::{Centres, Groups, Steps};
use super::lists::{Candidate, Lists};
use crate::cores::block_search::columns::{GROUPS, HALF, SIZE, column};
use crate::cores::block_search::design::Design;
use crate::cores::common::cholesky::System;
use crate::cores::common::model::soft::Tally;
use crate::cores::common::model::steps::nearest_level;
use crate::fixedpoint::Carrier;
use crate::interface::Context;
use crate::simd::each;

/// What the candidates of the first lists give.
#[derive(Clone, Copy)]
struct Node {
    outer: Carrier,
    key: u64,
    centres: Centres,
}

pub struct Search<'a, const SIDE: usize> {
    design: &'a Design,
    steps: Steps,
    inner: Groups<SIDE>,
    /// The inner rows of z, and of each outer column.
    z: Centres,
    coupling: [Centres; HALF],
    /// A centre's format: half its step, the bits that it keeps, and its two ends.
    z_format: [i32; 4],
    path: [Candidate; GROUPS],
    pub best_outer: [Candidate; GROUPS],
    best_centres: Centres,
    pub total: Carrier,
    /// A leaf at this total or beyond changes nothing.
    limit: Carrier,
    reach: Carrier,
    greatest_distance: Carrier,
    pub tally: Option<Tally<'a>>,
    pub least_removed: Carrier,
    pub leaves: u64,
    most_leaves: u64,
}

impl<'a, const SIDE: usize> Search<'a, SIDE> {
    #[inline(always)]
    pub fn new(design: &'a Design, system: &System, context: Context<'a>, nearest: [Candidate; GROUPS]) -> Self {
        let (formats, steps) = (&design.front_end.formats, Steps::new(&design.front_end.formats));
        let mut coupling = [[0; HALF]; HALF];
        for (outer, entries) in coupling.iter_mut().enumerate() {
            *entries = each(|row| steps.of(system.entry(row, HALF + outer)));
        }
        let (step, greatest) = (steps.of(formats.z.value(1)), steps.of(formats.z.max()));
        Self {
            design,
            steps,
            inner: Groups::new(system, 0, formats),
            z: each(|row| steps.of(system.entry(row, SIZE))),
            coupling,
            z_format: [step / 2, -step, -greatest - step, greatest],
            path: nearest,
            best_outer: nearest,
            best_centres: [0; HALF],
            total: Carrier::MAX,
            limit: Carrier::MAX,
            reach: context.reach(),
            greatest_distance: formats.distance.max(),
            tally: context.tally(),
            least_removed: Carrier::MAX,
            leaves: 0,
            most_leaves: context.most_steps,
        }
    }

    /// A leaf whose outer distance does not fit its format is never visited, unless it is the first.
    #[inline(always)]
    pub fn radius(&self) -> Carrier {
        self.limit.min(self.greatest_distance)
    }

    #[inline(always)]
    fn cancelled(&self, centres: Centres, group: usize) -> Centres {
        let [first, second] = self.path[group].indices();
        let (first, second) = (Groups::<SIDE>::level(first), Groups::<SIDE>::level(second));
        each(|row| centres[row] - self.coupling[group][row] * first - self.coupling[GROUPS + group][row] * second)
    }

    #[inline(always)]
    pub fn visit_first_leaf(&mut self, base: Carrier) {
        let mut centres = self.z;
        for group in 0..GROUPS {
            centres = self.cancelled(centres, group);
        }
        self.visit(base, centres);
    }

    #[inline(always)]
    pub fn visit_other_leaves(&mut self, lists: &Lists<SIDE>, base: Carrier) {
        let root = Node { outer: base, key: 0, centres: self.z };
        for rank in 0.. {
            let Some(first) = self.child(&root, lists, 0, rank) else { break };
            for rank in 0.. {
                let Some(second) = self.child(&first, lists, 1, rank) else { break };
                for rank in 0.. {
                    let Some(third) = self.child(&second, lists, 2, rank) else { break };
                    for rank in usize::from(third.key == 0).. {
                        let Some(leaf) = self.child(&third, lists, 3, rank) else { break };
                        self.visit(leaf.outer, leaf.centres);
                    }
                }
            }
        }
    }

    /// Takes a list's candidate into the path, unless it and all later ones are out of play.
    #[inline(always)]
    fn child(&mut self, parent: &Node, lists: &Lists<SIDE>, group: usize, rank: usize) -> Option<Node> {
        let (candidate, region) = (*lists.of(group).get(rank)?, self.design.region);
        let (outer, key) = (parent.outer + candidate.distance(), parent.key + rank as u64 * region.step(group));
        if outer >= self.radius() || self.leaves > self.most_leaves {
            return None;
        }
        if !region.contains(key) {
            self.least_removed = self.least_removed.min(outer);
            return None;
        }
        self.path[group] = candidate;
        Some(Node { outer, key, centres: self.cancelled(parent.centres, group) })
    }

    /// Of equal totals, the leaf with the lower ranks stays.
    #[inline(always)]
    fn visit(&mut self, outer: Carrier, exact: Centres) {
        let [half, kept_bits, least, greatest] = self.z_format;
        let centres = each(|row| ((exact[row] + half) & kept_bits).max(least).min(greatest));
        let inner = self.inner.least_distances(&centres);
        let total = outer + inner[0] + inner[1] + inner[2] + inner[3];
        self.leaves += 1;
        if total >= self.limit {
            return;
        }
        if total < self.total {
            (self.best_outer, self.best_centres, self.total, self.limit) =
                (self.path, centres, total, total + self.reach);
        }
        if self.tally.is_some() {
            self.record(total, &centres, inner);
        }
    }

    /// A group's best first level for a second one, and the value that it is sliced from.
    #[inline(always)]
    fn sliced(&self, centres: &Centres, group: usize, second: usize) -> (usize, Carrier) {
        let rest = self.steps.value(self.inner.rests(centres, second)[group]);
        (nearest_level(SIDE, rest, self.steps.value(self.inner.gain[group])), rest)
    }

    #[inline(always)]
    pub fn best_inner(&self) -> [Candidate; GROUPS] {
        let mut best = [Candidate::new(Carrier::MAX, 0, 0); GROUPS];
        for second in 0..SIDE {
            let distances = self.inner.sliced_distances(&self.best_centres, second);
            best = each(|group| best[group].min(Candidate::new(distances[group], 0, second)));
        }
        each(|group| {
            let [_, second] = best[group].indices();
            Candidate::new(best[group].distance(), self.sliced(&self.best_centres, group, second).0, second)
        })
    }

    /// A leaf's best codeword, and those that differ from it in one inner group.
    fn record(&mut self, total: Carrier, centres: &Centres, least: [Carrier; GROUPS]) {
        let Some(mut tally) = self.tally.take() else { return };
        let real = |half, group, member| self.design.front_end.plan.order[column(half, group, member)];
        for (group, outer) in self.path.iter().enumerate() {
            (0..2)
                .for_each(|member| tally.distances.record_axis(real(1, group, member), outer.indices()[member], total));
        }
        for second in 0..SIDE {
            for (group, own) in self.inner.sliced_distances(centres, second).into_iter().enumerate() {
                let ((first, rest), gain) =
                    (self.sliced(centres, group, second), self.steps.value(self.inner.gain[group]));
                let distance = total - least[group] + own;
                tally.distances.record_axis(real(0, group, 1), second, distance);
                tally.record_sliced_axis(real(0, group, 0), first, distance, |x| (rest - gain * x) * (rest - gain * x));
            }
        }
        self.tally = Some(tally);
    }
}

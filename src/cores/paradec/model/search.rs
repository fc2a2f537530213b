//! The tree and the four branches, node for node as the hardware visits them.

use super::system::System;
use crate::cores::common::model::steps::{levels_from, nearest_level};
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::structure::{group_and_member, real_symbol};
use crate::fixedpoint::Carrier;
use crate::link::level;
use std::array::from_fn;

pub struct Best {
    pub distance: Carrier,
    /// Level indices, inner symbols first.
    pub levels: [usize; 2 * HALF],
}

#[derive(Default)]
pub struct Outcome {
    pub best: Option<Best>,
    pub nodes: u64,
    pub cut_short: bool,
}

pub fn run(design: &Design, system: &System, budget: u64) -> Outcome {
    let mut search = Search { design, system, budget, path: [0; 2 * HALF], outcome: Outcome::default() };
    if !system.singular {
        search.test_children(HALF - 1, Carrier::ZERO);
    }
    search.outcome
}

struct Search<'a> {
    design: &'a Design,
    system: &'a System,
    budget: u64,
    path: [usize; 2 * HALF],
    outcome: Outcome,
}

impl Search<'_> {
    /// Counts a node, if the budget has one left.
    fn may_visit(&mut self) -> bool {
        self.outcome.cut_short |= self.outcome.nodes == self.budget;
        self.outcome.nodes += u64::from(!self.outcome.cut_short);
        !self.outcome.cut_short
    }

    fn radius(&self) -> Carrier {
        self.outcome.best.as_ref().map_or(self.design.formats.total().max(), |best| best.distance)
    }

    fn times_level(&self, value: Carrier, index: usize) -> Carrier {
        value * level(self.design.side(), index)
    }

    fn squared(&self, error: Carrier) -> Carrier {
        self.design.formats.distance.quantise(error * error)
    }

    /// Tries every level of the outer symbol `real`.
    fn test_children(&mut self, real: usize, above: Carrier) {
        let system = self.system;
        let (group, member) = group_and_member(real);
        for &index in system.visiting_orders[real] {
            if !self.may_visit() {
                return;
            }
            self.path[HALF + real] = index;
            let explained = |j| self.times_level(system.blocks[1][member][j], self.path[HALF + real_symbol(group, j)]);
            let distance = above + self.squared(system.z[1][real] - (member..2).map(explained).sum::<Carrier>());
            match real {
                _ if distance >= self.radius() => {}
                0 => self.decide_inner(distance),
                _ => self.test_children(real - 1, distance),
            }
        }
    }

    fn decide_inner(&mut self, outer: Carrier) {
        let side = self.design.side();
        let [[first_gain, overlap], [_, second_gain]] = self.system.blocks[0];
        let centre = |row: usize| {
            let terms = self.system.coupling[row].iter().zip(&self.path[HALF..]);
            self.system.z[0][row] - terms.map(|(&entry, &index)| self.times_level(entry, index)).sum::<Carrier>()
        };
        let centres: [_; 4] = from_fn(|group| [0, 1].map(|member| centre(real_symbol(group, member))));
        let orders = centres.map(|centres| levels_from(side, centres[1], second_gain));

        // A branch that stops before it has found anything leaves no room for the others.
        let beyond_reach = self.design.formats.total().max() + self.design.formats.total().value(1);
        let (mut least, mut running) = ([beyond_reach; 4], [true; 4]);
        let slack = self.radius() - outer;
        for step in 0..side {
            if !running.contains(&true) {
                break;
            }
            if !self.may_visit() {
                return;
            }
            let remaining = slack - (0..4).filter(|&group| !running[group]).map(|group| least[group]).sum::<Carrier>();
            for (group, order) in orders.iter().enumerate() {
                let second = order[step];
                let partial = self.squared(centres[group][1] - self.times_level(second_gain, second));
                running[group] &= partial <= least[group] && partial <= remaining;
                let rest = centres[group][0] - self.times_level(overlap, second);
                let first = nearest_level(side, rest, first_gain);
                let distance = partial + self.squared(rest - self.times_level(first_gain, first));
                if running[group] && distance < least[group] {
                    least[group] = distance;
                    (self.path[real_symbol(group, 0)], self.path[real_symbol(group, 1)]) = (first, second);
                }
            }
        }
        let inner: Carrier = least.iter().sum();
        if inner < slack {
            self.outcome.best = Some(Best { distance: outer + inner, levels: self.path });
        }
    }
}

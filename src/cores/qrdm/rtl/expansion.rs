//! The children of a block's ancestors: each unit's levels in Schnorr-Euchner order, and their errors.

use crate::cores::common::rtl::cancelling::cancelled;
use crate::cores::common::rtl::schnorr_euchner::{Located, level_index};
use crate::cores::common::rtl::slicer::ring_and_sign;
use crate::cores::qrdm::design::Design;
use crate::cores::qrdm::pacing::ranks;
use crate::rtl::best_list::Entry;
use crate::rtl::datapath::Sweep;
use crate::rtl::prelude::*;
use std::ops::Range;

pub struct Child<'g> {
    /// One for each row.
    errors: Vec<Value<'g>>,
    /// The unit's level indices, with its lowest row's in the lowest bits.
    levels: Value<'g>,
}

impl<'g> Child<'g> {
    /// The path that it makes of its parent.
    pub fn of(&self, design: &Design, parent: Entry<'g>) -> Entry<'g> {
        Entry {
            metric: parent.metric.plus_squares(&self.errors, design.front_end.formats.distance, "metric"),
            payload: parent
                .payload
                .join(self.levels, self.errors.len() as u32 * design.level_bits())
                .named("candidate"),
        }
    }
}

pub struct Expansion<'a, 'g> {
    pub design: &'a Design,
    /// In which the ancestors arrive.
    pub sweep: Sweep<'g>,
    /// The distinct entries of R and z.
    pub entries: &'a [Value<'g>],
    /// An ancestor's levels, from the column `decided` on.
    pub path: Value<'g>,
    pub decided: usize,
    /// Which of its turns an ancestor is in.
    pub turn: Value<'g>,
}

impl<'g> Expansion<'_, 'g> {
    /// The children that go `abreast` in a turn. A child's number, the turn above its place there, holds a rank for each row.
    pub fn children(&self, rows: Range<usize>, abreast: usize) -> Vec<Child<'g>> {
        let (graph, level_bits) = (self.path.graph(), self.design.level_bits());
        let last_rank_bits = ranks(&self.design.tree, self.design.link.constellation.common_side()).ilog2();
        let child = |place: usize| {
            let bit = |bit: u32| match bit.checked_sub(abreast.ilog2()) {
                Some(of_turn) => self.turn.field(of_turn, Format::bits(1)),
                None => graph.constant((place >> bit & 1) as i64),
            };
            let column = |column: usize| {
                (column, self.path.field((column - self.decided) as u32 * level_bits, Format::bits(level_bits)))
            };
            let mut known: Vec<_> = (self.decided..self.design.tree.size()).map(column).collect();
            let (mut errors, mut levels) = (Vec::new(), graph.constant(0));
            for row in rows.clone().rev() {
                let end = last_rank_bits + (row - rows.start) as u32 * level_bits;
                let rank_bits = (end.saturating_sub(level_bits)..end).rev();
                let rank = rank_bits.fold(graph.constant(0), |high, low| high.join(bit(low), 1));
                let (level, error) = self.decide(row, &known, rank);
                known.push((row, level));
                errors.push(error);
                levels = levels.join(level, level_bits);
            }
            Child { errors, levels }
        };
        (0..abreast).map(child).collect()
    }

    /// The level of `rank` in a row, given the levels of the `known` columns, and its error.
    fn decide(&self, row: usize, known: &[(usize, Value<'g>)], rank: Value<'g>) -> (Value<'g>, Value<'g>) {
        let Design { link, front_end, tree, .. } = self.design;
        let (r, side) = (&front_end.plan.r, link.constellation.common_side());
        let entry_from =
            |cycle: usize, index: usize| self.sweep.from(cycle.max(self.sweep.begin)).repeating(self.entries[index]);
        let in_row = |cycle, column| r.pick(row, column).map(|pick| pick.with_sign(entry_from(cycle, pick.index)));
        let term = |&(column, level): &(usize, Value<'g>)| {
            let pick = r.pick(row, column)?;
            Some([entry_from(level.ready(), pick.index), ring_and_sign(level, side, pick.negative)])
        };
        let terms: Vec<_> = known.iter().filter_map(term).collect();
        let z = in_row(0, tree.size()).unwrap_or(rank.graph().constant(0));
        let residual =
            cancelled("cancelled", z, &terms, side).quantise(front_end.formats.z).0.named("residual").settled();

        let gain = in_row(residual.ready(), row).expect("a diagonal entry is not zero");
        let level = level_index(side, Located::of(side, residual, gain).cell, rank).named("level");
        (level, cancelled("error", residual, &[[gain, ring_and_sign(level, side, false)]], side))
    }
}

//! The stages of one block.
//!
//! The ancestors arrive one after another, and each is expanded once for every unit of the block.
//! The first stage uses its increments at once. The others find theirs in tables, by the ancestor
//! that each of their parents names. So a survivor holds only that name and the block's own levels.

use super::expansion::{Child, Expansion};
use crate::cores::qrdm::design::Design;
use crate::cores::qrdm::pacing::{Pacing, ranks};
use crate::rtl::best_list::{Entry, best_of};
use crate::rtl::datapath::Sweep;
use crate::rtl::prelude::*;

impl Design {
    pub(super) fn level_bits(&self) -> u32 {
        self.link.constellation.common_side().ilog2()
    }

    fn pacing(&self, block: usize) -> Pacing {
        Pacing::of_block(&self.tree, self.link.constellation.common_side(), block, self.search_interval())
    }
}

/// Paths that pass one after another. Between blocks, the payload has every level so far, the last in its lowest bits.
pub struct Passing<'g> {
    pub sweep: Sweep<'g>,
    pub path: Entry<'g>,
    /// Which of its turns a path is in.
    turn: Value<'g>,
}

impl<'g> Passing<'g> {
    pub fn root(design: &Design, graph: &'g Graph) -> Self {
        let zero = graph.constant(0);
        Self { sweep: graph.sweep(1, design.pacing(0).turns), path: Entry { metric: zero, payload: zero }, turn: zero }
    }

    /// Reads a list, from the cycle after it is complete or from `earliest`, with `turns` for each entry.
    fn through(list: &[Entry<'g>], turns: usize, earliest: usize) -> Self {
        let graph = list[0].metric.graph();
        let sweep = graph.sweep(earliest.max(list[0].metric.ready() + 1), list.len() * turns);
        let (place, turn) = place_and_turn(sweep.counter("reading"), turns);
        let read = |field: fn(&Entry<'g>) -> Value<'g>, name| {
            place.choose(&list.iter().map(|entry| sweep.repeating(field(entry))).collect::<Vec<_>>()).reg(name)
        };
        let path = Entry {
            metric: read(|entry| entry.metric, "parent_metric"),
            payload: read(|entry| entry.payload, "parent"),
        };
        Self { sweep: sweep.from(sweep.begin + 1), path, turn }
    }
}

fn place_and_turn(count: Value, turns: usize) -> (Value, Value) {
    (above(count, turns.ilog2()), count.field(0, Format::bits(turns.ilog2())))
}

/// A number without its lowest `bits`.
fn above(value: Value, bits: u32) -> Value {
    value.field(bits, Format::bits(value.width().saturating_sub(bits)))
}

/// The survivors of a block, from those of the one before.
pub fn extended<'g>(design: &Design, block: usize, entries: &[Value<'g>], ancestors: &Passing<'g>) -> Passing<'g> {
    let (tree, graph, arrival) = (&design.tree, entries[0].graph(), ancestors.sweep);
    let (units, Pacing { turns, abreast }) = (tree.structure.units, design.pacing(block));
    let (first_stage, unit_bits) = (block * units, tree.structure.unit_size as u32 * design.level_bits());
    let (first, last) = (tree.rows(first_stage + units - 1).start + 1, tree.rows(first_stage).end);
    let purpose = format!("Extends the surviving paths by the real symbols in columns {last} down to {first}.");

    graph.stage(&format!("block{}", tree.structure.blocks - block), &purpose, || {
        let Entry { metric, payload: path } = ancestors.path;
        let count = arrival.counter("arriving");
        let (ancestor, turn) = place_and_turn(count, turns);
        let expansion = Expansion { design, sweep: arrival, entries, path, decided: last, turn };

        let mut list: Vec<Entry> = Vec::new();
        for unit in 0..units {
            let rows = tree.rows(first_stage + unit);
            list = graph.scope(&format!("x{}", rows.end), || {
                graph.step(&format!("The children of each ancestor in column {}.", rows.end));
                let children = expansion.children(rows, abreast);
                graph.step("Add them to their parents, and keep the best.");
                let candidates = match unit {
                    0 => children.iter().map(|child| child.of(design, Entry { metric, payload: ancestor })).collect(),
                    _ => looked_up(design, &children, (arrival, count), &list, turns, unit as u32 * unit_bits),
                };
                let (run, parents) =
                    (ranks(tree, design.link.constellation.common_side()), tree.parents(first_stage + unit));
                best_of(&candidates, run, parents * turns, tree.survivors(first_stage + unit))
            });
        }

        graph.step("Send the survivors on, each with its whole path.");
        let next_turns = if block + 1 < tree.structure.blocks { design.pacing(block + 1).turns } else { 1 };
        let leaving = graph.scope("leaving", || Passing::through(&list, next_turns, 0));
        let own_bits = units as u32 * unit_bits;
        let inherited = match block {
            0 => path,
            _ => {
                arrival.tabulate("paths", ancestor, &[path], (leaving.sweep, above(leaving.path.payload, own_bits)))[0]
            }
        };
        let path = inherited.join(leaving.path.payload, own_bits).named("path").settled();
        Passing { sweep: leaving.sweep.from(path.ready()), path: Entry { payload: path, ..leaving.path }, ..leaving }
    })
}

/// Stores the `children` of every ancestor as they are found, and extends each survivor by those of its own.
fn looked_up<'g>(
    design: &Design,
    children: &[Child<'g>],
    (arrival, count): (Sweep<'g>, Value<'g>),
    survivors: &[Entry<'g>],
    turns: usize,
    level_bits: u32,
) -> Vec<Entry<'g>> {
    let zero = count.graph().constant(0);
    let increments = children.iter().map(|child| child.of(design, Entry { metric: zero, payload: zero }));
    let words: Vec<_> = increments.flat_map(|child| [child.metric, child.payload]).collect();
    let found = arrival.from(words.iter().map(|word| word.ready()).max().unwrap_or(0));
    let Passing { sweep, path: parent, turn } = Passing::through(survivors, turns, found.begin + found.turns);
    let index = above(parent.payload, level_bits).join(turn, turns.ilog2());
    let unit_bits = design.tree.structure.unit_size as u32 * design.level_bits();
    let candidate = |word: &[Value<'g>]| Entry {
        metric: (parent.metric + word[0]).quantise(design.front_end.formats.distance).0.named("metric"),
        payload: parent.payload.join(word[1], unit_bits).named("candidate"),
    };
    found.tabulate("shared", count, &words, (sweep, index)).chunks(2).map(candidate).collect()
}

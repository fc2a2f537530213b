//! From the best path to the result.

use super::block::Passing;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::slicer::label;
use crate::cores::common::rtl::soft::{axis_slots, bounds};
use crate::cores::qrdm::design::Design;
use crate::interface::SoftFormat;
use crate::link::level;
use crate::rtl::best_list::{Entry, best_of};
use crate::rtl::datapath::{Sweep, sum};
use crate::rtl::prelude::*;

/// The survivors arrive one in each cycle, the best first unless they are judged again.
pub fn findings<'g>(design: &Design, given: &Fields<'g>, survivors: &Passing<'g>) -> Fields<'g> {
    let Design { link, tree, front_end, .. } = design;
    let (Entry { metric, payload: path }, sweep, graph) =
        (survivors.path, survivors.sweep, survivors.path.metric.graph());
    let marked = path.join(metric.is(front_end.formats.distance.step_range().1), 1).named("path");
    let mut survivor = Entry { metric, payload: marked };
    let mut best = marked.valid_in(marked.ready());
    if tree.rescores {
        survivor.metric = unbiased(design, sweep, survivor, given.get("ridge"));
        best = best_of(&[survivor], 1, sweep.turns, 1)[0].payload;
    }

    let sources = given.array("source");
    let unsorted = |sorted: Vec<Value<'g>>, name: &str| -> Vec<_> {
        let each = sorted.len() / link.code.symbols();
        let moved = |place: usize| {
            let mut own = sorted[place % each..].iter().step_by(each).zip(&sources);
            let Some((&first, _)) = own.next() else { return sorted[place] };
            own.fold(first, |other, (&value, source)| source.is((place / each) as i64).select(value, other)).reg(name)
        };
        (0..sorted.len()).map(moved).collect()
    };
    let bits = |symbol: usize| {
        label([2 * symbol, 2 * symbol + 1].map(|real| level_of(design, best, real)), link, graph.constant(0))
            .reg("bits")
    };
    let symbols = unsorted((0..link.code.symbols()).map(bits).collect(), "symbol");
    let saturated = (given.get("saturated") | best.field(0, Format::bits(1))).reg("saturated");
    let leads = match &design.stream.soft {
        Some(soft) => unsorted(leads(design, soft, survivor, sweep.turns), "symbol_lead"),
        None => Vec::new(),
    };
    fields! { symbol: symbols, saturated, budget_reached: graph.constant(0), lead: leads, ..given }
}

/// A payload is a path above one more bit.
fn level_of<'g>(design: &Design, payload: Value<'g>, real: usize) -> Value<'g> {
    let column = design.tree.order.iter().position(|&other| other == real).expect("an order has every symbol");
    payload.field(1 + column as u32 * design.level_bits(), Format::bits(design.level_bits()))
}

/// A survivor's metric without the ridge's bias.
fn unbiased<'g>(design: &Design, sweep: Sweep<'g>, survivor: Entry<'g>, ridge: Value<'g>) -> Value<'g> {
    let (tree, side, bits) = (&design.tree, design.link.constellation.common_side(), design.level_bits());
    // The squares of odd numbers differ by multiples of 8.
    let lacking = |column: u32| {
        let index = survivor.payload.field(1 + column * bits, Format::bits(bits));
        index.lookup(|index| (level(side, 0).pow(2) - level(side, index).pow(2)) / 8).scaled(3)
    };
    let lacking = sum("lacking_energy", &(0..tree.size() as u32).map(lacking).collect::<Vec<_>>());
    let correction = sweep.from(lacking.ready()).repeating(ridge).product(lacking, "correction");
    (survivor.metric + correction.with_fraction(survivor.metric.fraction())).reg("unbiased")
}

/// Each slot's lead among the survivors. Where all of them agree, it saturates.
fn leads<'g>(design: &Design, soft: &SoftFormat, survivor: Entry<'g>, turns: usize) -> Vec<Value<'g>> {
    let (graph, metric) = (survivor.metric.graph(), survivor.metric);
    let beyond = graph.greatest(Format { integer: metric.width() + 1 - soft.distance.fraction, ..soft.distance });
    let orders = Orders::only(design.link.constellation.common_side(), graph);
    let slots = (0..design.tree.size()).flat_map(|real| axis_slots(level_of(design, survivor.payload, real), orders));
    let least = |metric| best_of(&[Entry { metric, payload: graph.constant(0) }], 1, turns, 1)[0].metric;
    let lead = |(slot, bit)| {
        graph.scope(&format!("slot{slot}"), || {
            soft.lead(&bounds(bit, metric, beyond).into_iter().map(least).collect::<Vec<_>>()).reg("lead")
        })
    };
    slots.enumerate().map(lead).collect()
}

//! ParaDec as a pipeline: the best inner half for a leaf.

use crate::cores::block_search::columns::{GROUPS, HALF, SIZE, column};
use crate::cores::block_search::design::Design;
use crate::cores::common::rtl::cancelling::cancelled_operands;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::slicer::{ring_and_sign, slice_axis, times_level};
use crate::cores::common::rtl::soft::{axis_flips, axis_slots, bounds};
use crate::rtl::datapath::{least, sum};
use crate::rtl::prelude::*;

datapath_block! {
    pub struct Paradec {
        inputs { start: Signal<In, Bit>, leaf: Bus<In>, job: Bus<In> }
        outputs { completed: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// The graph, and its latency.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph = design
        .stream
        .graph("paradec", "Completes a leaf in every cycle: four branches, each trying all its levels at once.");
    graph.pipeline(graph.flag("start"), 1);
    let leaf = graph.input_bus("leaf", &design.leaf()).map(Value::at_start);
    let job = graph.input_bus("job", &design.job()).map(Value::at_start);
    let Completed { total, levels, bounds } = complete(design, &job, &leaf.array("candidate"), leaf.get("outer"));

    let removed =
        least("removed", &leaf.array("removed").into_iter().map(|distance| vec![distance]).collect::<Vec<_>>())[0];
    let radius = design.stream.soft.as_ref().map(|_| design.radius(total, &job).reg("radius"));
    let completed = fields! { level: levels, total, removed, radius, bound: bounds, ..leaf };
    let latency =
        graph.output_bus("completed", &design.completed(), completed.or(&design.front_end.still_needed(&job, 0)));
    graph.output_flag("done", graph.token(latency));
    (graph, latency)
}

pub struct Completed<'g> {
    pub total: Value<'g>,
    /// For every column.
    levels: Vec<Value<'g>>,
    /// For every column's slots, in a core with soft output.
    bounds: Vec<Value<'g>>,
}

/// The best codeword that has a leaf. The slower the pipeline's interval,
/// the more of the rows and branches share one circuit.
pub fn complete<'g>(design: &Design, job: &Fields<'g>, candidates: &[Value<'g>], outer: Value<'g>) -> Completed<'g> {
    let (entries, orders) = (&job.array("entry"), Orders::new(&design.link, job.get_or_zero("order")));
    let (graph, side) = (outer.graph(), design.side());
    let entry = |row, column| design.front_end.plan.r.entry(entries, row, column).unwrap_or(graph.constant(0));
    graph.step("Cancel the outer levels.");
    let outer_levels = levels_of(design, candidates);
    let centres = inner_centres(design, entries, &outer_levels);
    graph.step("Try every second level of each inner group.");
    let trials = (0..GROUPS).flat_map(|group| {
        let [upper, lower] = [0, 1].map(|member| column(0, group, member));
        let block = [centres[upper], centres[lower], entry(upper, upper), entry(upper, lower), entry(lower, lower)];
        (0..side).map(move |second| [&block[..], &[graph.constant(second as i64), orders.chosen]].concat())
    });
    let trials = graph.fold("trial", trials, |operands| trial(design, orders, operands));

    graph.step("The best trial of each branch.");
    let branch = |(group, trials): (usize, &[Vec<Value<'g>>])| {
        graph.scope(&format!("branch{group}"), || {
            let least_of = |name, results: std::ops::Range<usize>| {
                least(name, &trials.iter().map(|trial| trial[results.clone()].to_vec()).collect::<Vec<_>>())
            };
            let bounds = (2..trials[0].len()).flat_map(|place| least_of("bound", place..place + 1));
            [least_of("distance", 0..2), bounds.collect()].concat()
        })
    };
    let branches: Vec<_> = trials.chunks(side).enumerate().map(branch).collect();
    graph.step("The distance of the whole codeword.");
    let (mut distances, inner): (Vec<_>, Vec<_>) = branches.iter().map(|best| (best[0], best[1])).unzip();
    distances.push(outer);
    let total = sum("total", &distances);

    let per_column = (branches[0].len() - 2) / 2;
    let inner_bounds = (0..HALF).flat_map(|column| {
        let branch = &branches[column % GROUPS];
        let others = (total - branch[0]).wrap(design.total()).reg("other_branches");
        let own = branch[2 + column / GROUPS * per_column..][..per_column].iter();
        own.map(move |&bound| (others + bound).wrap(design.total()).reg("inner_bound"))
    });
    let outer_slots = outer_levels.iter().filter(|_| per_column > 0).flat_map(|&level| axis_slots(level, orders));
    let outer_bounds = outer_slots.flat_map(|bit| bounds(bit, total, graph.greatest(design.total())));
    Completed {
        total,
        bounds: inner_bounds.chain(outer_bounds).collect(),
        levels: [levels_of(design, &inner), outer_levels].concat(),
    }
}

/// The level index of each column of a half, from its groups' candidates.
fn levels_of<'g>(design: &Design, candidates: &[Value<'g>]) -> Vec<Value<'g>> {
    let level = design.level();
    (0..HALF).map(|column| candidates[column % GROUPS].field((column / GROUPS) as u32 * level.width(), level)).collect()
}

/// The inner rows of z, less what the outer levels explain.
fn inner_centres<'g>(design: &Design, entries: &[Value<'g>], outer_levels: &[Value<'g>]) -> Vec<Value<'g>> {
    let (graph, r, side) = (entries[0].graph(), &design.front_end.plan.r, design.side());
    let rows = (0..HALF).map(|row| {
        let terms = outer_levels.iter().zip(HALF..).flat_map(|(&level, column)| match r.pick(row, column) {
            Some(pick) => [entries[pick.index], ring_and_sign(level, side, pick.negative)],
            None => [graph.constant(0); 2],
        });
        [r.entry(entries, row, SIZE).unwrap_or(graph.constant(0))].into_iter().chain(terms).collect()
    });
    let cancel = |operands: &[Value<'g>]| {
        let centre = cancelled_operands(operands, side);
        vec![centre.quantise(design.front_end.formats.z).0.named("centre").settled()]
    };
    graph.fold("row", rows, cancel).concat()
}

/// An inner group with its second level given: the distance, the candidate, and with soft output each slot's bounds.
fn trial<'g>(design: &Design, orders: Orders<'g>, operands: &[Value<'g>]) -> Vec<Value<'g>> {
    let [upper, lower, gain, overlap, second_gain, second, order] =
        called(operands, ["upper", "lower", "gain", "overlap_gain", "second_gain", "second_level", "order"]);
    // A level that the codeword's constellation lacks repeats its neighbour's trial.
    let (orders, second) = (orders.with(order), orders.with(order).clamp(second));
    // Delaying R takes fewer registers than delaying its multiples.
    let late = |value: Value<'g>| value.at(value.ready().max(upper.ready()));
    let times_second = |value, name| times_level(late(value), second, design.side(), name);
    let first = slice_axis((upper - times_second(overlap, "overlap")).reg("rest"), late(gain), orders);
    let error = (lower - times_second(second_gain, "second")).reg("second_error");
    let distance = design.squared_length([first.error, error]);
    let mut results = vec![distance, second.join(first.index, design.level().width())];
    if design.stream.soft.is_some() {
        let terms = [first.magnitude.product(gain, "pull"), late(gain).product(gain, "gain_squared")];
        let flipped = axis_flips(first.ring, terms, orders, design.distance());
        let flipped = flipped.into_iter().map(|flip| (distance + flip).reg("flipped"));
        let others = flipped.chain(std::iter::repeat(upper.graph().greatest(design.distance().sum_of(2))));
        let slots = [first.index, second].map(|index| axis_slots(index, orders)).concat();
        results.extend(slots.into_iter().zip(others).flat_map(|(bit, other)| bounds(bit, distance, other)));
    }
    results
}

impl Design {
    /// Whether a codeword gets only its first leaf.
    pub(super) fn is_skipped<'g>(&self, job: &Fields<'g>) -> Value<'g> {
        let singular = job.get("singular");
        singular & singular.graph().constant(self.skips_singular().into())
    }

    /// The outer distance from which no leaf matters, once a codeword at `total` is known.
    pub(super) fn radius<'g>(&self, total: Value<'g>, job: &Fields<'g>) -> Value<'g> {
        let within_reach = match &self.stream.soft {
            Some(soft) => (total + soft.reach(job.get("margin"))).reg("within_reach"),
            None => total,
        };
        within_reach.quantise(self.distance()).0
    }

    pub(super) fn squared_length<'g>(&self, errors: [Value<'g>; 2]) -> Value<'g> {
        errors[0].graph().constant(0).plus_squares(&errors, self.distance(), "distance")
    }
}

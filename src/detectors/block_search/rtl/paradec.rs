//! ParaDec as a pipeline: the best inner half for a leaf.

use crate::detectors::block_search::{Design, GROUPS, HALF, SIZE, column};
use crate::hardware::datapath::{least, sum};
use crate::hardware::prelude::*;
use crate::hardware::slicer::{slice_axis, times_level};

datapath_block! {
    pub struct Paradec {
        inputs { start: Signal<In, Bit>, leaf: Bus<In>, job: Bus<In> }
        outputs { completed: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// The graph, and its latency.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph =
        Graph::new("paradec", "Completes a leaf in every cycle: four branches, each trying all its levels at once.");
    graph.pipeline(graph.flag("start"), 1);
    let leaf = graph.input_bus("leaf", &design.leaf()).map(Value::at_start);
    let job = graph.input_bus("job", &design.job()).map(Value::at_start);
    let (total, levels) = complete(design, &job.array("entry"), &leaf.array("candidate"), leaf.get("outer"));
    let progress = ["tag", "opens", "closes"].map(|name| leaf.get(name));
    let removed =
        least("removed", &leaf.array("removed").into_iter().map(|distance| vec![distance]).collect::<Vec<_>>())[0];
    let fields = [design.front_end.still_needed(&job, 0), levels, vec![total, removed], progress.into()].concat();
    let latency = graph.output_all("completed", &design.completed(), &fields);
    graph.output_flag("done", graph.token(latency));
    (graph, latency)
}

/// A leaf's whole distance, and the level index of every column. The slower the pipeline's interval,
/// the more of the rows and branches share one circuit.
pub fn complete<'g>(
    design: &Design,
    entries: &[Value<'g>],
    candidates: &[Value<'g>],
    outer: Value<'g>,
) -> (Value<'g>, Vec<Value<'g>>) {
    let (graph, r, side) = (outer.graph(), &design.front_end.plan.r, design.side());
    let entry = |row, column| r.entry(entries, row, column).unwrap_or(graph.constant(0));
    let times = |value, index, name| times_level(value, index, design.side(), name);
    let levels_of = |candidates: &[Value<'g>]| -> Vec<_> {
        let level = design.level();
        (0..HALF)
            .map(|column| candidates[column % GROUPS].field((column / GROUPS) as u32 * level.width(), level))
            .collect()
    };
    let outer_levels = levels_of(candidates);

    let rows = (0..HALF).map(|row| {
        // The levels are symmetric, so a product is taken off by adding that with the mirrored level.
        let terms = outer_levels.iter().zip(HALF..).flat_map(|(&level, column)| match r.pick(row, column) {
            Some(pick) if pick.negative => [entries[pick.index], level],
            Some(pick) => [entries[pick.index], graph.constant(side as i64 - 1) - level],
            None => [graph.constant(0); 2],
        });
        [entry(row, SIZE)].into_iter().chain(terms).collect()
    });
    let cancel = |operands: &[Value<'g>]| {
        let terms: Vec<_> =
            operands[1..].chunks(2).map(|term| times(term[0], term[1], "term")).chain([operands[0]]).collect();
        vec![sum("cancelled", &terms).quantise(design.front_end.formats.z).0.reg("centre")]
    };
    let centres = graph.fold("row", rows, cancel).concat();

    let trials = (0..GROUPS).flat_map(|group| {
        let [upper, lower] = [0, 1].map(|member| column(0, group, member));
        let block = [centres[upper], centres[lower], entry(upper, upper), entry(upper, lower), entry(lower, lower)];
        (0..side).map(move |second| [&block[..], &[graph.constant(second as i64)]].concat())
    });
    let attempt = |operands: &[Value<'g>]| {
        let &[upper, lower, gain, overlap, second_gain, second] = operands else { unreachable!("six operands") };
        // Delaying R takes fewer registers than delaying its multiples.
        let late = |value: Value<'g>, lead: usize| value.at(value.ready().max(upper.ready() - lead));
        let first = slice_axis((upper - times(late(overlap, 2), second, "overlap")).reg("rest"), late(gain, 0), side);
        let error = (lower - times(late(second_gain, 2), second, "second")).reg("second_error");
        vec![design.squared_length([first.error, error]), second.join(first.index, design.level().width())]
    };
    let trials = graph.fold("trial", trials, attempt);

    let best = trials
        .chunks(side)
        .enumerate()
        .map(|(group, trials)| graph.scope(&format!("branch{group}"), || least("distance", trials)));
    let (mut distances, inner): (Vec<_>, Vec<_>) = best.map(|best| (best[0], best[1])).unzip();
    distances.push(outer);
    (sum("total", &distances), [levels_of(&inner), outer_levels].concat())
}

impl Design {
    pub(super) fn squared_length<'g>(&self, errors: [Value<'g>; 2]) -> Value<'g> {
        let [a, b] = errors.map(|error| (error * error).reg("square").quantise(self.distance()).0.reg("partial"));
        (a + b).quantise(self.distance()).0.reg("distance")
    }
}

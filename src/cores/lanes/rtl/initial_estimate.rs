//! Orders the outer axes, completes the first pair, and decides whether a search is needed.

use super::buses;
use super::canceller::explained;
use super::lane::slice_inner;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::schnorr_euchner::{level_index, order_axis};
use crate::cores::common::rtl::slicer::ring_and_sign;
use crate::cores::lanes::design::Design;
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;

/// The fields of a verdict and of a job, from those of the triangular `system`. Its outer rows come times R33: `energy` is R33^2.
pub fn verdict_and_job<'g>(design: &Design, system: &Fields<'g>) -> [Fields<'g>; 2] {
    let graph = system.get("gain").graph();
    let orders = Orders::new(&design.link, system.get_or_zero("order"));

    graph.step("Order the levels of each outer axis.");
    // For each outer axis: its cell, then its excess distances from rank 1.
    let tasks = system.array("outer").into_iter().map(|pull| vec![pull, system.get("energy"), orders.chosen]);
    let axes = graph.fold("axis", tasks, |task| {
        let [pull, energy, order] = called(task, ["pull", "energy", "order"]);
        let order = order_axis(orders.with(order), pull, energy, design.formats.distance);
        [vec![order.cell], order.excess].concat()
    });
    graph.step("The first candidate for each outer symbol.");
    let [s3, s4] = [0, 1].map(|symbol| {
        graph.scope(&format!("s{}", symbol + 3), || first_candidate(design, [&axes[2 * symbol], &axes[2 * symbol + 1]]))
    });
    let outer_levels = buses::packed(design, &[s3.levels, s4.levels].concat()).held().named("outer_levels");
    let inner = slice_inner(design, &cancelled(design, system, &buses::unpacked(design, outer_levels, 4)), system);
    graph.step("Decide whether another pair could win.");
    // Every other pair is at least one gap further, so it can neither win nor tie, nor be within reach.
    let reach: Vec<_> = design.stream.soft.iter().map(|soft| soft.reach(system.get("margin"))).collect();
    let settled =
        sum("within_reach", &[&[inner.distance], &reach[..]].concat()).less(s3.gap.min(s4.gap).named("least_gap"));
    let searched = (!settled & !system.get("singular")).named("searched");
    let distance = sum("first_distance", &[s3.distance + s4.distance, inner.distance]);
    let saturated = system.get("saturated") | !searched & distance.quantise(design.formats.distance).1;

    let levels = inner.below(design, outer_levels, searched.ready() + 1);
    let cell = axes.iter().map(|axis| axis[0]);
    let excess = axes.iter().flat_map(|axis| axis[1..].to_vec());
    [
        fields! { searched: searched.settled(), levels, saturated, flip: inner.flips, ..system },
        fields! { cell, excess, first_distance: distance, reach, ..system },
    ]
}

struct FirstCandidate<'g> {
    levels: [Value<'g>; 2],
    distance: Value<'g>,
    /// No other candidate is less than this much further.
    gap: Value<'g>,
}

/// The point that the sorter will list first for one outer symbol.
fn first_candidate<'g>(design: &Design, axes: [&[Value<'g>]; 2]) -> FirstCandidate<'g> {
    let constellation = &design.link.constellation;
    let side = constellation.common_side();
    let (cells, steps) = (axes.map(|axis| axis[0]), axes.map(|axis| axis[1]));
    let zero = cells[0].graph().constant(0);
    let least_step = steps[0].min(steps[1]).named("least_step");
    let levels =
        |ranks: [Value<'g>; 2]| [0, 1].map(|axis| level_index(&design.link, cells[axis], ranks[axis]).named("level"));
    if !constellation.is_cross() {
        return FirstCandidate { levels: levels([zero; 2]), distance: zero, gap: least_step };
    }
    let outermost = cells.map(|cell| cell.lookup(|cell| (cell / 2 >= side - 2).into()));
    let corner = (outermost[0] & outermost[1]).named("corner");
    let i_gives_way = steps[0].less(steps[1]).named("i_gives_way");
    FirstCandidate {
        levels: levels([corner & i_gives_way, corner & !i_gives_way]),
        distance: corner.select(least_step, zero).named("distance"),
        gap: corner.select(zero, least_step).named("gap"),
    }
}

/// The inner centres, less the outer symbols.
fn cancelled<'g>(design: &Design, system: &Fields<'g>, outer_levels: &[Value<'g>]) -> Vec<Value<'g>> {
    let (graph, side) = (outer_levels[0].graph(), design.link.constellation.common_side());
    graph.step("Cancel the outer symbols.");
    // Each distinct entry of R stays at its unit, and meets the outer levels in turn.
    let tasks = design.structure.coupling.iter().zip(system.array("inner")).map(|(row, centre)| {
        let mut levels = outer_levels.to_vec();
        for (&pick, &level) in row.iter().zip(outer_levels) {
            levels[pick.index] = ring_and_sign(level, side, pick.negative);
        }
        [vec![centre], levels, system.array("coupling")].concat()
    });
    let centre = |task: &[Value<'g>]| {
        let [first, second] = [0, 2].map(|n| explained(design, [task[5 + n], task[6 + n]], [task[1 + n], task[2 + n]]));
        vec![first.plus(task[0].called("inner"), "rest").plus(second, "centre").exact()]
    };
    graph.fold("cancel", tasks, centre).concat()
}

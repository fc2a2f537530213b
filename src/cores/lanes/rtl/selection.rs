//! The best of the three lanes: the radius during a search, and the answer at its end.

use super::buses;
use crate::cores::common::rtl::soft::{bounds, symbol_slots};
use crate::cores::lanes::design::Design;
use crate::interface::SoftFormat;
use crate::rtl::datapath::least;
use crate::rtl::prelude::*;

datapath_block! {
    pub struct Selection {
        inputs { start: Signal<In, Bit>, below: Bus<In>, above: Bus<In>, diagonal: Bus<In> }
        outputs { best_distance: Bus<Out>, answer: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// The cycles from a step's estimates to each output.
pub struct Latencies {
    pub best_distance: usize,
    pub answer: usize,
}

pub fn describe(design: &Design) -> (Graph, Latencies) {
    let graph =
        design.graph("selection", "Keeps the best codeword of the three lanes, and gives it at a search's end.");
    graph.pipeline(graph.flag("start"), 1);
    let lanes =
        ["below", "above", "diagonal"].map(|port| graph.input_bus(port, &buses::estimate(design)).map(Value::at_start));
    let (marks, whole, index) = (&lanes[0], buses::whole(design), buses::level_index(design));

    graph.step("Keep the best codeword. Of equal distances, the lower levels win.");
    let level_bits = 8 * index.width();
    let packed = Format::bits(whole.width() + level_bits);
    let entry = |lane: usize| {
        let estimate = lanes[lane].get("distance").join(lanes[lane].get("levels"), level_bits);
        vec![lanes[lane].get_or_zero("removed").select(graph.greatest(packed), estimate).named("estimate")]
    };
    let best = least("estimate", &[0, 1, 2].map(entry))[0].least_so_far(marks.get("opens"), packed, "best");
    let distance = best.field(level_bits, whole).named("least_distance");
    let levels = best.field(0, Format::bits(level_bits));
    let saturated = distance.quantise(design.formats.distance).1;
    graph.output("best_distance", whole, distance);

    let lead = design.stream.soft.as_ref().map_or_else(Vec::new, |soft| leads(design, soft, &lanes));
    let budget_reached = design.region.is_cut().then(|| could_have_won(design, &lanes, distance));
    let answer =
        graph.output_bus("answer", &buses::answer(design), fields! { saturated, budget_reached, levels, lead });
    graph.output_flag("done", graph.token(answer) & marks.get("closes").at(answer).now());
    let latencies = Latencies { best_distance: distance.ready(), answer };
    (graph, latencies)
}

/// Whether the budget has removed a pair that is within the final radius.
fn could_have_won<'g>(design: &Design, lanes: &[Fields<'g>; 3], best: Value<'g>) -> Value<'g> {
    let (graph, format) = (best.graph(), buses::total(design));
    graph.step("Keep the least distance that the budget has removed.");
    let entry = |lane: &Fields<'g>| vec![lane.get("removed").select(lane.get("distance"), graph.greatest(format))];
    let removed = least("removed", &lanes.each_ref().map(entry))[0];
    let removed = removed.least_so_far(lanes[0].get("opens"), format, "least_removed");
    removed.at_most((best + lanes[0].get_or_zero("reach")).named("radius")).named("could_have_won")
}

/// Keeps each slot's bounds over the estimates of all lanes.
fn leads<'g>(design: &Design, soft: &SoftFormat, lanes: &[Fields<'g>; 3]) -> Vec<Value<'g>> {
    let (opens, format) = (lanes[0].get("opens"), buses::total(design));
    let (graph, never) = (opens.graph(), opens.graph().greatest(format));
    let of_lane = |lane: &Fields<'g>| -> Vec<_> {
        let (levels, distance) = (buses::unpacked(design, lane.get("levels"), 8), lane.get("distance"));
        let counted = |distance: Value<'g>, name| lane.get_or_zero("removed").select(never, distance).named(name);
        let slots =
            |symbol: &[Value<'g>]| symbol_slots([symbol[0], symbol[1]], &design.link, lane.get_or_zero("order"));
        let flipped = lane.array("flip").into_iter().map(|flip| counted(distance + flip, "flipped"));
        // With an outer bit flipped it is another pair.
        let others = vec![never; 2 * design.stream.symbol_bits].into_iter().chain(flipped);
        let own = counted(distance, "own");
        levels.chunks(2).flat_map(slots).zip(others).flat_map(|(bit, other)| bounds(bit, own, other)).collect()
    };
    graph.step("Each slot's distances with a zero and with a one in it.");
    let arriving = [0, 1, 2].map(|lane| graph.scope(&format!("lane{lane}"), || of_lane(&lanes[lane])));
    graph.step("Keep the least of each, and form the leads.");
    let bound = |place: usize| {
        let entries = arriving.each_ref().map(|bounds| vec![bounds[place]]);
        least("bound", &entries)[0].least_so_far(opens, format, &format!("bound{place}"))
    };
    (0..arriving[0].len()).map(bound).collect::<Vec<_>>().chunks(2).map(|bounds| soft.lead(bounds)).collect()
}

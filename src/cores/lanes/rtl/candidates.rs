//! Lists the candidates for one outer symbol, by rising distance.

use super::buses::{self, Count};
use crate::cores::common::rtl::schnorr_euchner::level_index;
use crate::cores::lanes::design::Design;
use crate::rtl::prelude::*;
use crate::rtl::sorter;

datapath_block! {
    /// `axes` must stay steady from the last cycle of `restart`. `at_position` is there while it is `listed`, and `is_last`
    /// then says that all later ones are past the radius or the budget. `at_row` follows `row` by a cycle.
    pub struct Candidates {
        inputs {
            restart: Signal<In, Bit>,
            leaves: Signal<In, Bit>,
            closes: Signal<In, Bit>,
            axes: Bus<In>,
            row: Signal<In, Count>,
            position: Signal<In, Count>,
            radius: Bus<In>,
        }
        outputs { listed: Signal<Out, Bit>, is_last: Signal<Out, Bit>, at_position: Bus<Out>, at_row: Bus<Out> }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph = Graph::new("candidates", "Lists the points for one outer symbol by rising distance.");
    let [restart, leaves, closes] = ["restart", "leaves", "closes"].map(|port| graph.flag(port));
    let axes = graph.input_bus("axes", &buses::axes(design));
    let [row, position] = ["row", "position"].map(|port| buses::rank(design, &graph, port));
    let radius = graph.input("radius", buses::total(design));
    let (constellation, layout) = (&design.link.constellation, buses::candidate(design));
    let side = constellation.common_side();

    graph.step("Merge the orders of the two axes.");
    let listed = graph.state("has_candidate", Format::bits(1));
    let advance = (leaves | !listed).named("advance");
    let [on_i, on_q] =
        [0, 1].map(|axis| [&[graph.constant(0)], &axes.array("excess")[axis * (side - 1)..][..side - 1]].concat());
    let next = sorter::merge([restart, advance], &on_i, &on_q, design.formats.distance.sum_of(2));
    let level = [0, 1].map(|part| level_index(&design.link, axes.array("cell")[part], next.ranks[part]));

    graph.step("Take the next candidate, unless the constellation lacks it.");
    let outermost = |part: usize| level[part].is(0) | level[part].is(side as i64 - 1);
    let corner = graph.constant(constellation.is_cross().into()) & outermost(0) & outermost(1);
    listed.update(!corner, advance, Some(graph.reset() | restart | closes));
    let is_past = next.following.map(|distance| (radius - distance).is_negative().serving_as("past"));
    let next = fields! { distance: next.distance, level };
    let at_position = next.map_over(&layout, |value, field| value.reg_when(advance, &format!("newest_{}", field.name)));

    graph.step("Keep it for the rows of later positions.");
    let rank = (position + listed).wrap(Format::bits(position.width())).named("next_rank");
    let (write, read) = (((advance & !closes).named("keeps"), rank), (graph.constant(1), row));
    let at_row =
        next.map_over(&layout, |value, field| value.through_memory(&format!("kept_{}", field.name), write, read));

    let is_last = is_past[0] & is_past[1] | rank.is(design.region.last_position() as i64);
    graph.output_flag("listed", listed);
    graph.output_flag("is_last", is_last.reg_when(advance, "newest_is_last"));
    graph.output_bus("at_position", &layout, at_position);
    graph.output_bus("at_row", &layout, at_row);
    graph
}

datapath_block! {
    pub struct Split {
        inputs { job: Bus<In> }
        outputs { s3: Bus<Out>, s4: Bus<Out> }
    }
}

pub fn split(design: &Design) -> Graph {
    let graph = Graph::new("split", "Gives each list the two axes of its symbol.");
    let job = graph.input_bus("job", &buses::job(design));
    for (symbol, port) in ["s3", "s4"].into_iter().enumerate() {
        let half = |values: Vec<_>| values[symbol * values.len() / 2..][..values.len() / 2].to_vec();
        let axes = fields! { cell: half(job.array("cell")), excess: half(job.array("excess")) };
        graph.output_bus(port, &buses::axes(design), axes);
    }
    graph
}

pub const AT_ROW: usize = 0;
pub const AT_POSITION: usize = 1;

/// The ports by which a block sees a step's two candidates for s3, and those for s4. All are taken in the cycle after it.
pub fn inputs<'g>(design: &Design, graph: &'g Graph) -> [[Fields<'g>; 2]; 2] {
    let input = |name: String, cycle: usize| {
        graph.input_bus(&name, &buses::candidate(design)).map(|field| field.valid_in(cycle).at(1))
    };
    ["s3", "s4"].map(|list| [input(format!("{list}_at_row"), 1), input(format!("{list}_at_position"), 0)])
}

//! A table of what every node adds to its parent's distance.
//!
//! A row of the outer block of R has at most two entries, so an increment depends only on the
//! node's own symbol and on the one two levels above. The table is filled just ahead of the search,
//! which then needs no multiplier.

use super::buses;
use crate::cores::common::rtl::cancelling::cancelled;
use crate::cores::common::rtl::schnorr_euchner::level_index;
use crate::cores::common::rtl::slicer::ring_and_sign;
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::structure::{group_and_member, real_symbol};
use crate::rtl::prelude::*;

datapath_block! {
    /// `children` answers `node` a cycle later, from the cycle after `ready`.
    pub struct Increments {
        inputs { start: Signal<In, Bit>, system: Bus<In>, node: Bus<In> }
        outputs { ready: Signal<Out, Bit>, children: Bus<Out> }
    }
}

/// Whether the symbol at `depth` shares its row of R with the one two levels above.
pub fn has_partner(depth: usize) -> bool {
    group_and_member(buses::real_at(depth)).1 == 0
}

/// Each one's depth and partner, in the order in which they are written, one in a cycle. The first descent, two cycles to
/// a level, needs only rank 0 of each partner. The rest are written while the search waits for its first leaf.
pub fn entries(design: &Design) -> Vec<(usize, usize)> {
    let paired = (0..HALF).rev().filter(|&depth| has_partner(depth));
    let later = paired.flat_map(|depth| (1..design.side()).map(move |partner| (depth, partner)));
    (0..HALF).map(|depth| (depth, 0)).chain(later).collect()
}

/// The graph, and the cycles from `start` to `ready`.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph = design
        .stream
        .graph("increments", "Tabulates what each node of the tree adds to its parent's distance.")
        .with_unchanging_inputs();
    let start = graph.flag("start");
    let system = graph.input_bus("system", &buses::system(design));
    let node = graph.input_bus("node", &buses::node(design));
    let (side, rank_bits) = (design.side(), buses::index(design).width());

    let entries = entries(design);
    graph.step("Go through the entries of the table.");
    let counter = Format::bits(6);
    let age = graph.state("age", counter);
    let filling = age.less(graph.constant(entries.len() as i64)).named("filling");
    graph.pipeline(filling, 1);
    let entry = |part: fn((usize, usize)) -> usize, name| {
        age.at_start().lookup(|age| entries.get(age).map_or(0, |&entry| part(entry)) as i64).reg(name)
    };
    let (depth, partner) = (entry(|entry| entry.0, "fill_depth"), entry(|entry| entry.1, "fill_partner"));

    let (cells, z) = (system.array("cell"), system.array("z"));
    let reals: Vec<_> = (0..HALF).map(buses::real_at).collect();
    let cell = depth.choose(&reals.iter().map(|&real| cells[real]).collect::<Vec<_>>()).reg("own_cell");
    let partner_cells: Vec<_> = reals.iter().map(|&real| cells[real_symbol(group_and_member(real).0, 1)]).collect();
    let partner_level =
        level_index(side, depth.choose(&partner_cells).reg("partner_cell"), partner).reg("partner_level");
    let paired = depth.lookup(|depth| has_partner(depth).into()).reg("paired");
    let centre = depth.choose(&reals.iter().map(|&real| z[HALF + real]).collect::<Vec<_>>()).reg("z");

    let overlap = paired.select(system.get("outer_overlap"), graph.constant(0)).named("overlap");
    let gain = paired.select(system.get("outer_first"), system.get("outer_second")).named("gain");
    let centre = cancelled("centre", centre, &[[overlap, ring_and_sign(partner_level, side, false)]], side);
    graph.step("The increment of each child.");
    let children: Vec<_> = (0..side)
        .map(|rank| {
            graph.scope(&format!("rank{rank}"), || {
                let level = level_index(side, cell, graph.constant(rank as i64)).named("level");
                let error = cancelled("error", centre, &[[gain, ring_and_sign(level, side, false)]], side);
                error.squared_in(design.formats.distance, "increment").settled()
            })
        })
        .collect();

    let latency = children.iter().map(|child| child.ready()).max().unwrap_or(0);
    graph.step("The table.");
    let write = (graph.token(latency), depth.join(partner, rank_bits).at(latency));
    let read = (graph.constant(1), node.get("depth").join(node.get("partner"), rank_bits).named("address"));
    let stored = children
        .iter()
        .enumerate()
        .map(|(rank, child)| child.at(latency).through_memory(&format!("child{rank}"), write, read));

    age.update((age + graph.constant(1)).wrap(counter), filling, Some(start | graph.reset()));
    let started = (0..=latency).fold(start, |started, cycle| started.control_reg(&format!("started{cycle}")));
    graph.output_flag("ready", started);
    graph.output_bus("children", &buses::increments(design), fields! { rank: stored });
    (graph, latency + 1)
}

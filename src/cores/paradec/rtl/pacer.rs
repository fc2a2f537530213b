//! When the walk has to wait for ParaDec, and how long what it found is still under way.

use crate::cores::paradec::design::Design;
use crate::rtl::prelude::*;

datapath_block! {
    pub struct Pacer {
        inputs {
            start: Signal<In, Bit>,
            enters: Signal<In, Bit>,
            leaf: Signal<In, Bit>,
            at_last_level: Signal<In, Bit>,
            has_radius: Signal<In, Bit>,
        }
        outputs { waits: Signal<Out, Bit>, under_way: Signal<Out, Bit> }
    }
}

/// A node has changed the outcome `latency` cycles after it is announced.
pub fn describe(design: &Design, latency: usize) -> Graph {
    let graph =
        design.stream.graph("pacer", "Holds the walk back for the branches, and waits for the last node's effect.");
    let [start, enters, leaf, at_last_level, has_radius] =
        ["start", "enters", "leaf", "at_last_level", "has_radius"].map(|name| graph.flag(name));
    let (zero, one) = (graph.constant(0), graph.constant(1));

    graph.step(
        "Without a radius every node would pass, so the first leaf is awaited. Each leaf takes a cycle for each rank.",
    );
    let had_leaf = graph.state("had_leaf", Format::bits(1));
    had_leaf.update(one, leaf, Some(start));
    let (mut is_busy, mut earlier_leaf) = (zero, leaf);
    for age in 1..design.side() - 1 {
        (is_busy, earlier_leaf) = (is_busy | earlier_leaf, earlier_leaf.control_reg(&format!("leaf_at{age}")));
    }
    let waits = ((leaf | had_leaf) & !has_radius) | (is_busy & at_last_level);
    graph.output_flag("waits", waits);

    graph.step("Count down from each node.");
    let (format, announced) = (Format::index(latency), (enters | leaf).named("announced"));
    let left = graph.state("cycles_left", format);
    let under_way = (announced | !left.is(0)).named("is_under_way");
    left.update(
        announced.select(graph.constant(latency as i64 - 1), (left - one).wrap(format)),
        under_way,
        Some(graph.reset()),
    );
    graph.output_flag("under_way", under_way);
    graph
}

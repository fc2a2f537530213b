//! Sorts each outer group's candidates, and finds the radius that the first leaf gives.

use super::paradec::complete;
use crate::cores::block_search::columns::{GROUPS, HALF, SIZE, column};
use crate::cores::block_search::design::Design;
use crate::cores::common::rtl::cancelling::cancelled;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::slicer::ring_and_sign;
use crate::rtl::best_list::{Entry, best_of};
use crate::rtl::datapath::{Sweep, sum};
use crate::rtl::prelude::*;

datapath_block! {
    /// The wide `job` goes into its queue as soon as it is `sorted`, so that no register holds it for the first leaf.
    pub struct Lists {
        inputs { start: Signal<In, Bit>, given: Bus<In> }
        outputs { job: Bus<Out>, sorted: Signal<Out, Bit>, first_leaf: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// The graph, and the cycles until it is done.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph =
        design.stream.graph("lists", "Sorts the candidates of the four outer groups, and completes the first leaf.");
    graph.pipeline(graph.flag("start"), design.interval);
    let given = graph.input_bus("given", &design.system_bus(SIZE)).map(Value::at_start);
    let candidates = design.link.constellation.size();
    let units = candidates.div_ceil(design.interval).next_power_of_two();
    let sweep = graph.sweep(1, candidates / units);
    let turn = sweep.counter("turn");
    let list = |group| {
        graph.step(&format!("Measure and sort the candidates of group {group}."));
        graph.scope(&format!("list{group}"), || {
            let measured = (0..units).map(|unit| measured(design, &given, group, (sweep, turn), (unit, units)));
            best_of(&measured.collect::<Vec<_>>(), 1, sweep.turns, design.region.list_length())
        })
    };
    let lists: Vec<_> = (0..GROUPS).map(list).collect();

    graph.step("The gaps between neighbours.");
    let sorted = lists.iter().map(|list| list[0].metric.ready()).max().unwrap_or(0);
    let inner = design.front_end.still_needed(&given, HALF);
    let mut job = inner.map_over(&design.system_bus(HALF), |value, _| value.at(sorted).now());
    for (group, list) in lists.iter().enumerate() {
        let gap = |rank: usize| {
            (list[rank].metric.at(sorted).now() - list[rank - 1].metric.at(sorted).now())
                .wrap(design.distance())
                .named("gap")
        };
        job = job.with(&format!("candidate{group}"), list.iter().map(|entry| entry.payload.at(sorted).now()));
        job = job.with(&format!("gap{group}"), (1..list.len()).map(gap));
    }
    graph.output_bus("job", &design.job(), job);
    graph.output_flag("sorted", graph.token(sorted));

    // With this radius in hand, the search need not wait for ParaDec's first answer.
    let first_leaf =
        graph.stage("first_leaf", "The distance of the first leaf, on a shared branch of ParaDec.", || {
            let (metrics, candidates): (Vec<_>, Vec<_>) =
                lists.iter().map(|list| (list[0].metric, list[0].payload)).unzip();
            let base = sum("nearest", &metrics).quantise(design.distance()).0.named("base");
            let total = complete(design, &inner, &candidates, base).total;
            let radius = design.is_skipped(&inner).select(graph.constant(0), design.radius(total, &inner));
            fields! { base, radius: radius.named("radius") }
        });
    let latency = graph.output_bus("first_leaf", &design.first_leaf(), first_leaf);
    graph.output_flag("done", graph.token(latency));
    (graph, latency)
}

/// The candidate that one of a group's units takes in each turn, and its distance.
fn measured<'g>(
    design: &Design,
    given: &Fields<'g>,
    group: usize,
    (sweep, turn): (Sweep<'g>, Value<'g>),
    (unit, units): (usize, usize),
) -> Entry<'g> {
    let (r, entries, level, side) = (&design.front_end.plan.r, given.array("entry"), design.level(), design.side());
    let (graph, [upper, lower]) = (entries[0].graph(), [0, 1].map(|member| column(1, group, member)));
    let number = |unit: usize| turn.join(graph.constant(unit as i64), units.ilog2());
    // Units that agree in the second level then share its products.
    let (first, second) = (number(unit).field(0, level), number(unit - unit % side).field(level.width(), level));
    let error = |row: usize, levels: &[(usize, Value<'g>)]| {
        let term = |&(column, index): &(usize, Value<'g>)| {
            let pick = r.pick(row, column)?;
            Some([sweep.repeating(entries[pick.index]), ring_and_sign(index, side, pick.negative)])
        };
        let z = r.entry(&entries, row, SIZE).map_or(graph.constant(0), |z| sweep.repeating(z));
        cancelled("error", z, &levels.iter().filter_map(term).collect::<Vec<_>>(), side)
    };
    let metric =
        design.squared_length([error(upper, &[(upper, first), (lower, second)]), error(lower, &[(lower, second)])]);
    if design.stream.order().is_none() {
        return Entry { metric, payload: number(unit) };
    }
    // A candidate that the codeword's constellation lacks is too far for any leaf.
    let orders = Orders::new(&design.link, sweep.repeating(given.get("order")));
    let metric = (orders.has(first) & orders.has(second)).select(metric, graph.greatest(design.distance()));
    Entry { metric: metric.named("allowed"), payload: orders.clamp(second).join(orders.clamp(first), level.width()) }
}

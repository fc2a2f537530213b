//! ParaDec: four identical branches in lockstep, as a pipeline that the leaves follow each other through.

use super::branch::{self, Branch};
use super::{buses, canceller, stop_rule};
use crate::cores::common::rtl::schnorr_euchner::level_index;
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::structure::{group_and_member, real_symbol};
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;

const BRANCHES: usize = 4;

datapath_block! {
    /// `outer` comes a cycle after `leaf` and `ranks`.
    pub struct ParaDec {
        inputs { leaf: Signal<In, Bit>, ranks: Bus<In>, outer: Bus<In>, clear: Signal<In, Bit>, system: Bus<In> }
        outputs { radius: Bus<Out>, has_radius: Signal<Out, Bit>, judged: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// Cycles after `leaf`.
#[derive(Clone, Copy)]
pub struct Cycles {
    /// In this one, the radius is that of all earlier leaves, and not yet this one's.
    pub compared: usize,
    pub done: usize,
}

pub fn describe(design: &Design) -> (Graph, Cycles) {
    let purpose = "Decides the inner symbols of each leaf, in four branches that are clocked in lockstep.";
    let graph = design.stream.graph("paradec", purpose).with_unchanging_inputs();
    let cycles = build(design, &graph);
    (graph, cycles)
}

fn build(design: &Design, graph: &Graph) -> Cycles {
    let (side, format) = (design.side(), design.formats.total());
    graph.pipeline(graph.flag("leaf"), side);
    let ranks = graph.input_bus("ranks", &buses::indices(design)).map(Value::at_start).array("real");
    let (outer, clear) = (graph.input("outer", format).valid_in(1), graph.flag("clear"));
    let system = graph.input_bus("system", &buses::system(design));

    graph.step("The levels of the leaf.");
    let level = |real: usize| level_index(side, system.array("cell")[real], ranks[real]).named(&format!("level{real}"));
    let levels: Vec<_> = (0..HALF).map(level).collect();
    let purpose = "Subtracts the outer symbols of a leaf from the inner rows.";
    let centres = graph.stage("canceller", purpose, || canceller::centres(design, &system, &levels));

    graph.step("Deal the centres out to the branches.");
    let dealt = [0, 1, 2, 3].map(|group: usize| {
        let [upper, lower] = [0, 1].map(|member| centres[real_symbol(group, member)]);
        [upper, lower, graph.scope(&format!("centre{group}"), || branch::cell(design, &system, lower))]
    });
    let steps = graph.sweep(dealt.as_flattened().iter().map(|value| value.ready()).max().unwrap_or(0) + 1, side);
    let rank = steps.counter("rank");
    let branch = |group: usize| {
        graph.scope(&format!("branch{group}"), || Branch::new(design, &system, dealt[group], (steps, rank)))
    };
    let branches: Vec<_> = (0..BRANCHES).map(branch).collect();

    graph.step("Shrink the radius, if the leaf wins.");
    let distances: Vec<_> = branches.iter().map(|branch| branch.least[side - 1]).chain([outer]).collect();
    let distance = sum("total", &distances).wrap(format).settled();
    let (compared, radius) = (distance.ready(), graph.state("least_total", format));
    let wins = (graph.token(compared) & distance.now().less(radius)).named("wins");
    radius.update(clear.select(graph.greatest(format), distance.now()), clear | wins, None);
    let has_radius = graph.state("has_won", Format::bits(1));
    has_radius.update(graph.constant(1), wins, Some(clear));
    graph.output("radius", format, radius);
    graph.output_flag("has_radius", has_radius);

    let inner = (0..HALF).map(group_and_member).map(|(group, member)| branches[group].levels[member]);
    let mut judged = fields! { wins: wins.valid_in(compared), distance, level: inner.chain(levels) };
    if let Some(budget) = design.budget {
        judged =
            graph.stage("stop_rule", "Counts the steps that a leaf takes until all branches have stopped.", || {
                // The leaf before is at least a cycle ahead for each rank.
                let slack = (radius.valid_in(compared + 1 - side) - outer).named("slack");
                let steps = stop_rule::steps(&branches, slack);
                graph
                    .step("The count that this leaf may follow: it includes the siblings that are still to be tested.");
                let untested: Vec<_> = ranks.iter().map(|&rank| graph.constant(side as i64 - 1) - rank).collect();
                let allowance = graph.constant(budget as i64) + (sum("untested", &untested) - steps).named("spare");
                judged.with("steps", steps).with("allowance", allowance.named("allowance"))
            });
    }
    let done = graph.output_bus("judged", &buses::judged(design), judged);
    graph.output_flag("done", graph.token(done));
    Cycles { compared, done }
}

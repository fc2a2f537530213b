//! The best leaf so far, and the count of nodes against the budget.
//!
//! Every node is judged in the order of the walk, against the radius of all the leaves before it. So the count is that of
//! a search that never runs ahead.

use super::buses;
use super::paradec::Cycles;
use crate::cores::paradec::design::Design;
use crate::rtl::prelude::*;

/// From a leaf's `done` until the outcome, `spent` and `budget_reached` show it.
pub const LATENCY: usize = 2;

datapath_block! {
    /// `distance` comes a cycle after `enters`.
    pub struct Record {
        inputs {
            enters: Signal<In, Bit>,
            distance: Bus<In>,
            clear: Signal<In, Bit>,
            enters_root: Signal<In, Bit>,
            radius: Bus<In>,
            done: Signal<In, Bit>,
            judged: Bus<In>,
        }
        outputs { spent: Signal<Out, Bit>, budget_reached: Signal<Out, Bit>, outcome: Bus<Out> }
    }
}

pub fn describe(design: &Design, cycles: Cycles) -> Graph {
    let graph = design.stream.graph("record", "Keeps the best leaf, and counts nodes against the budget.");
    graph.pipeline(graph.flag("enters"), 1);
    let (total, zero, one) = (design.formats.total(), graph.constant(0), graph.constant(1));
    let distance = graph.input("distance", total).valid_in(1);
    let [clear, enters_root] = ["clear", "enters_root"].map(|name| graph.flag(name));
    let radius = graph.input("radius", total).valid_in(cycles.compared);
    let (done, judged) = (graph.flag("done"), graph.input_bus("judged", &buses::judged(design)));

    let (mut is_kept, mut spent, mut budget_reached) = (done & judged.get("wins"), zero, zero);
    if let Some((budget, hopeless)) = design.budget.zip(design.hopeless_count()) {
        graph.step("Count the children of each node that is truly inside the radius, and the steps of each leaf.");
        let is_inside = distance.less(radius).named("is_inside").at(cycles.done).now();
        let is_entered = (enters_root | (graph.token(cycles.done) & is_inside)).named("is_entered");
        let more = is_entered.select(graph.constant(design.side() as i64), done.select(judged.get("steps"), zero));
        let (format, nodes) = (buses::nodes(design), graph.state("nodes", buses::nodes(design)));
        [budget_reached, spent] = [(budget, "is_past_budget"), (hopeless, "is_hopeless")].map(|(limit, name)| {
            let is_past = graph.state(name, Format::bits(1));
            is_past.update(graph.constant(limit as i64).less(nodes), one, Some(clear));
            is_past
        });
        nodes.update((nodes + more.named("more")).wrap(format), !spent, Some(clear));
        is_kept = is_kept & nodes.at_most(judged.get("allowance"));
    }
    graph.output_flag("spent", spent);
    graph.output_flag("budget_reached", budget_reached);

    graph.step("Keep a leaf that wins within the budget.");
    let (is_kept, found) = (is_kept.named("is_kept"), graph.state("found", Format::bits(1)));
    found.update(one, is_kept, Some(clear));
    let levels = judged.array("level").into_iter().enumerate();
    let best = levels.map(|(real, level)| level.reg_when(is_kept, &format!("best_level{real}")));
    let distance = judged.get("distance").reg_when(is_kept, "best_distance");
    graph.output_bus("outcome", &buses::outcome(design), fields! { found, distance, level: best });
    graph
}

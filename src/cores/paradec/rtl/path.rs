//! Walks the tree depth first, from one node that is inside the radius to the next.
//!
//! A *visit* takes two cycles: it fetches the increments of a node's children, and tests all that are left at once.
//! The radius lags behind the leaves that are still in ParaDec, so the walk may pass nodes that the true radius rules
//! out. Those are neither counted nor kept.

use super::buses;
use super::increments::has_partner;
use crate::cores::paradec::design::{Design, HALF};
use crate::rtl::prelude::*;

pub const CYCLES_PER_VISIT: u64 = 2;

datapath_block! {
    /// `enters` announces a node with children, and `leaf` one without, whose `ranks` come with it. The `distance` of
    /// either follows a cycle later.
    pub struct Path {
        inputs {
            start: Signal<In, Bit>,
            waits: Signal<In, Bit>,
            stop: Signal<In, Bit>,
            children: Bus<In>,
            radius: Bus<In>,
        }
        outputs {
            node: Bus<Out>,
            enters: Signal<Out, Bit>,
            leaf: Signal<Out, Bit>,
            ranks: Bus<Out>,
            distance: Bus<Out>,
            at_last_level: Signal<Out, Bit>,
            walking: Signal<Out, Bit>,
        }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph =
        design.stream.graph("path", "Walks the tree, and tests all children of a node against the radius at once.");
    build(design, &graph);
    graph
}

fn build(design: &Design, graph: &Graph) {
    let [start, waits, stop] = ["start", "waits", "stop"].map(|name| graph.flag(name));
    let children = graph.input_bus("children", &buses::increments(design)).array("rank");
    let (total, flag) = (design.formats.total(), Format::bits(1));
    let (radius, zero, one) = (graph.input("radius", total), graph.constant(0), graph.constant(1));
    let [fetching, testing, enters, went_back, is_new] =
        ["fetching", "testing", "entering", "went_back", "is_new"].map(|name| graph.state(name, flag));
    let (depth, base) = (graph.state("depth", buses::depth()), graph.state("base", total));
    let (increment, earlier_base) =
        (graph.state("increment", design.formats.distance), graph.state("earlier_base", total));
    let by_depth = |name: &str, format| -> Vec<_> {
        (0..HALF).map(|level| graph.state(&format!("{name}_at_depth{level}"), format)).collect()
    };
    let (ranks, has_more) = (by_depth("rank", buses::index(design)), by_depth("has_more", flag));

    graph.step("Fetch: the room under the radius, the children that are left, and where to go on if none passes.");
    let partners: Vec<_> = (0..HALF).map(|level| if has_partner(level) { ranks[level - 2] } else { zero }).collect();
    graph.output_bus("node", &buses::node(design), fields! { depth, partner: depth.choose(&partners) });
    let (parent, step) =
        (went_back.select(earlier_base, base).named("parent"), enters.select(increment, zero).named("step"));
    base.update((parent + step).wrap(total), one, Some(start));
    let room = (radius - parent - step).reg("room");
    let tested = depth.choose(&ranks).named("tested");
    let is_left = |rank: usize| {
        let is_later = tested.lookup(|tested| (tested < rank).into());
        (is_new | is_later).reg(&format!("rank{rank}_is_left"))
    };
    let is_open = |level: usize| has_more[level] & depth.lookup(|depth| (level < depth).into());
    let deepest_open =
        (1..HALF - 1).fold(zero, |higher, level| is_open(level).select(graph.constant(level as i64), higher));
    let (back, can_go_back) = (deepest_open.reg("back"), Value::any((0..HALF - 1).map(is_open)).reg("can_go_back"));
    let at_last_level = depth.is(HALF as i64 - 1).named("is_last_level");

    graph.step("Test: take the first child that passes, and note whether another does.");
    let (mut found, mut others, mut first, mut chosen) = (zero, zero, zero, children[0]);
    for (rank, &child) in children.iter().enumerate().rev() {
        let passes = (is_left(rank) & child.less(room)).named(&format!("rank{rank}_passes"));
        let is_last = rank + 1 == children.len();
        (first, chosen) = match is_last {
            true => (graph.constant(rank as i64), child),
            false => (passes.select(graph.constant(rank as i64), first), passes.select(child, chosen)),
        };
        (others, found) = (others | (passes & found), found | passes);
    }
    let (first, others, found) = (first.named("first"), others.named("others"), found.named("found"));
    let mut bases = vec![zero];
    for level in 0..HALF {
        let is_tested = (testing & depth.is(level as i64)).named(&format!("tests_depth{level}"));
        ranks[level].update(first, is_tested, None);
        has_more[level].update(others, is_tested, Some(start));
        if (1..HALF - 1).contains(&level) {
            bases.push(base.reg_when(is_tested, &format!("base_at_depth{level}")));
        }
    }
    increment.update(chosen, one, None);
    earlier_base.update(back.choose(&bases), one, None);

    graph.step("Go down to that child, stay among the leaves, or go back.");
    let descends = (found & !at_last_level).named("descends");
    let stays = (others & at_last_level).named("stays");
    let deeper = (depth + one).wrap(buses::depth());
    depth.update(descends.select(deeper, stays.select(depth, back)), testing, Some(start));
    is_new.update(start | descends, start | testing, None);
    let goes_on = testing & (descends | stays | can_go_back);
    let halts = stop | graph.reset();
    fetching.update(start | goes_on | (fetching & waits), one, Some(halts));
    testing.update(fetching & !waits, one, Some(halts));
    enters.update(testing & descends, one, Some(graph.reset()));
    went_back.update(testing & !descends & !stays, one, Some(graph.reset()));

    graph.output_flag("enters", enters);
    graph.output_flag("leaf", (testing & found & at_last_level).control_reg("at_leaf"));
    graph.output_bus("ranks", &buses::indices(design), fields! { real: ranks.iter().rev().copied() });
    graph.output("distance", total, (base + increment).wrap(total).reg("node_distance"));
    graph.output_flag("at_last_level", at_last_level);
    graph.output_flag("walking", fetching | testing);
}

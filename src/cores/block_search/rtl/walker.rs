//! Goes through the leaves that are inside the radius, one in every cycle.
//!
//! A leaf has a *successor* in each list: that list's next rank, with the later lists back at their
//! first. All four are kept ready, so no cycle is spent on a test that fails.

use super::buses::TAG;
use crate::cores::block_search::columns::GROUPS;
use crate::cores::block_search::design::Design;
use crate::rtl::prelude::*;

/// Cycles of a search beside its leaves: one to load the job, and one to let it go.
pub const OVERHEAD: u64 = 2;

datapath_block! {
    pub struct Walker {
        inputs { job_valid: Signal<In, Bit>, job: Bus<In>, first_leaf: Bus<In>, completed_valid: Signal<In, Bit>, completed: Bus<In> }
        outputs { leaf_valid: Signal<Out, Bit>, leaf: Bus<Out>, job_done: Signal<Out, Bit> }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph = design.stream.graph("walker", "Proposes the next leaf that is inside the radius and the budget.");
    build(design, &graph);
    graph
}

fn build<'g>(design: &Design, graph: &'g Graph) {
    let (job_valid, job) = (graph.flag("job_valid"), graph.input_bus("job", &design.job()));
    let job = job.or(&graph.input_bus("first_leaf", &design.first_leaf()));
    let (completed_valid, completed) =
        (graph.flag("completed_valid"), graph.input_bus("completed", &design.completed()));
    let (region, distance, flag) = (design.region, design.distance(), Format::bits(1));
    let (zero, one, never) = (graph.constant(0), graph.constant(1), graph.greatest(distance));
    let states = |name: &str, format| -> Vec<_> {
        (0..GROUPS).map(|list| graph.state(&format!("{name}{list}"), format)).collect()
    };
    let key_format = Format::bits((region.last.unwrap_or(0) + region.step(0)).ilog2() + 1);
    let rank_format = Format::index(region.list_length());
    let (ranks, keys) = (states("rank", rank_format), states("successor_key", key_format));
    let (successors, gaps) = (states("successor", distance.sum_of(2)), states("gap_beyond", distance));
    let (running, job_done) = (graph.state("running", flag), graph.state("finishing", flag));
    let (radius, outer, tag) =
        (graph.state("radius", distance), graph.state("outer", distance), graph.state("tag", TAG));

    let load = (job_valid & !running & !job_done).named("load");
    let kept = |list: usize| region.last.map_or(one, |last| keys[list].at_most(graph.constant(last as i64)));
    let passes: Vec<_> =
        (0..GROUPS).map(|list| (successors[list].less(radius) & kept(list)).named(&format!("passes{list}"))).collect();
    let any_passes = |lists: std::ops::Range<usize>| passes[lists].iter().fold(zero, |any, &passes| any | passes);
    // What the deepest passing list up to `list` makes of a register, unless a job is being loaded.
    let chosen = |list: usize, loaded: Value<'g>, moved: &dyn Fn(usize) -> Value<'g>| {
        let deepest = (1..=list).fold(moved(0), |earlier, mover| passes[mover].select(moved(mover), earlier));
        running.select(deepest, loaded)
    };

    let mut candidates = Vec::new();
    for list in 0..GROUPS {
        graph.step(&format!("The successor in list {list}."));
        let mut list_gaps = job.array(&format!("gap{list}"));
        list_gaps.extend([never; 3]);
        // When a later list moves, this one stays.
        let changes = (!running | !any_passes(list + 1..GROUPS)).named(&format!("changes{list}"));
        let advances = running & passes[list];
        let after = |mover: usize| {
            (successors[mover].wrap(distance) + if mover == list { gaps[list] } else { list_gaps[0] }).named("sum")
        };
        successors[list].update(chosen(list, job.get("base") + list_gaps[0], &after), changes, None);
        let step = graph.constant(region.step(list) as i64);
        keys[list].update(chosen(list, step, &|mover| (keys[mover] + step).wrap(key_format)), changes, None);
        gaps[list].update(advances.select(ranks[list].choose(&list_gaps[2..]), list_gaps[1]), changes, None);
        ranks[list].update(advances.select((ranks[list] + one).wrap(rank_format), zero), changes, None);
        candidates
            .push(ranks[list].choose(&job.array(&format!("candidate{list}"))).reg(&format!("leaf_candidate{list}")));
    }
    graph.step("The present leaf, and the radius.");
    outer.update(chosen(GROUPS - 1, job.get("base"), &|mover| successors[mover].wrap(distance)), one, None);

    let closes = !any_passes(0..GROUPS);
    running.update(load | (running & !closes), one, Some(graph.reset()));
    job_done.update(running & closes, one, Some(graph.reset()));
    tag.update((tag + one).wrap(TAG), job_done, Some(graph.reset()));
    let own = (completed_valid & (completed.get("tag") - tag).is(0)).named("own");
    let allowed = completed.optional("radius").unwrap_or(completed.get("total"));
    let tighter = own & allowed.less(radius);
    radius.update(running.select(allowed.wrap(distance), job.get("radius")), !running | tighter, None);

    // A channel that is skipped has no search for a budget to cut.
    let removed = (0..GROUPS).map(|list| {
        (kept(list) | design.is_skipped(&job))
            .select(never, successors[list].quantise(distance).0)
            .reg(&format!("leaf_removed{list}"))
    });
    let leaf = fields! {
    candidate: candidates,
    tag: tag.reg("leaf_tag"),
    opens: load.reg("loaded").reg("leaf_opens"),
    closes: job_done,
    outer: outer.reg("leaf_outer"),
    removed: removed
    };
    graph.output_flag("leaf_valid", running.control_reg("proposing"));
    graph.output_bus("leaf", &design.leaf(), leaf);
    graph.output_flag("job_done", job_done);
}

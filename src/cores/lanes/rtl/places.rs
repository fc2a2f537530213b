//! Keeps a place in the queue of jobs for every codeword that may still need one.

use crate::rtl::prelude::*;

datapath_block! {
    /// A codeword takes a place at its `start`. It gives it up when it is settled, or when its search is done.
    pub struct Places {
        inputs { start: Signal<In, Bit>, estimated: Signal<In, Bit>, is_unsettled: Signal<In, Bit>, job_done: Signal<In, Bit> }
        outputs { is_job: Signal<Out, Bit>, has_room: Signal<Out, Bit> }
    }
}

pub fn describe(count: usize) -> Graph {
    let graph = Graph::new("places", "Counts the free places in the queue of jobs.");
    let [start, estimated, is_unsettled, job_done] =
        ["start", "estimated", "is_unsettled", "job_done"].map(|port| graph.flag(port));
    let format = Format::index(count + 1);
    let taken = graph.state("taken", format);
    let freed = (estimated & !is_unsettled).named("settles") + job_done;
    taken.update((taken + start - freed.named("freed")).wrap(format), graph.constant(1), Some(graph.reset()));
    let is_full = taken.is(count as i64) | start & taken.is(count as i64 - 1);
    graph.output_flag("is_job", estimated & is_unsettled);
    graph.output_flag("has_room", !is_full);
    graph
}

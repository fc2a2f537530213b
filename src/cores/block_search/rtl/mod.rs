//! The hardware of `block-search`, a file for each block.

mod buses;
mod lists;
mod paradec;
mod record;
mod walker;

use super::design::Design;
use crate::cores::common::rtl::engine::{Engine, EnginePorts};
use crate::cores::common::rtl::shell::Shell;
use crate::cores::common::rtl::skid_buffer::SkidBuffer;
use crate::cores::common::rtl::soft::scaler::PacedScaler;
use crate::interface::Timing;
use crate::rtl::pipeline::{Head, Pipeline};
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::StreamCore;
use crate::rtl::stream::fifo::Fifo;
use lists::Lists;
use paradec::Paradec;
use record::Record;
use walker::Walker;

/// Beyond the codewords that fill the pipelines, the core holds so many, and those of so many cycles, to ride out a long search.
const LEAST_SLACK: usize = 16;
const RIDDEN_OUT: usize = 280;
const MOST_USUAL_CAPACITY: usize = 64;
/// For twice the longest `--queue`.
const COUNT_BITS: usize = 12;

/// The leaves of one codeword follow those of the last through ParaDec, without waiting for it to drain.
#[derive(LogicBlock)]
pub struct BlockSearch {
    pub sys: ClockReset,
    pub io: EnginePorts,
    front_end: Head,
    lists: Lists,
    jobs: Fifo<COUNT_BITS>,
    first_leaves: Fifo<COUNT_BITS>,
    walker: Walker,
    paradec: Paradec,
    record: Record,
    results: Fifo<COUNT_BITS>,
}

/// The blocks whose latency follows from their cuts.
struct Pipelines {
    front_end: Pipeline,
    lists: Graph,
    paradec: Graph,
    /// The cycles that a codeword spends outside the walker.
    latency: usize,
    /// The codewords that the core holds.
    capacity: usize,
}

impl Pipelines {
    fn new(design: &Design) -> Self {
        let front_end = design.front_end.pipeline(&design.stream, design.interval);
        let ((lists, in_lists), (paradec, in_paradec)) = (lists::describe(design), paradec::describe(design));
        let (before, queues) = (front_end.latency(), 2 * Fifo::LATENCY + SkidBuffer::LATENCY);
        let latency = before + in_lists + in_paradec + record::latency(design) + queues;
        let slack = LEAST_SLACK.max(RIDDEN_OUT / design.interval);
        let usual = (latency / design.interval + slack).next_power_of_two().min(MOST_USUAL_CAPACITY);
        Self { front_end, lists, paradec, latency, capacity: design.queue.unwrap_or(usual) }
    }
}

pub fn hardware(design: &Design) -> Box<dyn StreamCore> {
    let Pipelines { front_end, lists, paradec, capacity, .. } = Pipelines::new(design);
    let engine = BlockSearch {
        sys: ClockReset::default(),
        io: EnginePorts::new(&design.stream, &design.stream.findings()),
        front_end: front_end.into_graph().into(),
        lists: lists.into(),
        jobs: Fifo::new(&design.job().packed(), capacity),
        first_leaves: Fifo::new(&design.first_leaf().packed(), capacity),
        walker: walker::describe(design).into(),
        paradec: paradec.into(),
        record: record::describe(design).into(),
        results: Fifo::new(&design.stream.findings().packed(), capacity),
    };
    Shell::<COUNT_BITS>::boxed(
        &design.stream,
        design.interval,
        capacity,
        Box::new(engine),
        PacedScaler::new(&design.stream, design.interval),
    )
}

impl Engine for BlockSearch {
    fn ports(&mut self) -> (&mut ClockReset, &mut EnginePorts) {
        (&mut self.sys, &mut self.io)
    }
}

impl Logic for BlockSearch {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("engine: A detector for a code with the structure (2, 4, 2).");
        ClockReset::link(&mut self.sys, &mut self.front_end.sys);
        ClockReset::link(&mut self.sys, &mut self.lists.sys);
        ClockReset::link(&mut self.sys, &mut self.first_leaves.sys);
        ClockReset::link(&mut self.sys, &mut self.jobs.sys);
        ClockReset::link(&mut self.sys, &mut self.walker.sys);
        ClockReset::link(&mut self.sys, &mut self.paradec.sys);
        ClockReset::link(&mut self.sys, &mut self.record.sys);
        ClockReset::link(&mut self.sys, &mut self.results.sys);

        self.front_end.start.next = self.io.start.val();
        self.front_end.samples.next = self.io.samples.val();
        self.front_end.user.next = self.io.user.val();
        self.front_end.last.next = self.io.last.val();
        self.lists.start.next = self.front_end.done.val();
        self.lists.given.next = self.front_end.result.val();
        self.jobs.push.next = self.lists.sorted.val();
        self.jobs.entry.next = self.lists.job.val();
        self.first_leaves.push.next = self.lists.done.val();
        self.first_leaves.entry.next = self.lists.first_leaf.val();

        self.walker.job_valid.next = self.jobs.valid.val() & self.first_leaves.valid.val();
        self.walker.job.next = self.jobs.head.val();
        self.walker.first_leaf.next = self.first_leaves.head.val();
        self.jobs.pop.next = self.walker.job_done.val();
        self.first_leaves.pop.next = self.walker.job_done.val();
        self.paradec.start.next = self.walker.leaf_valid.val();
        self.paradec.leaf.next = self.walker.leaf.val();
        self.paradec.job.next = self.jobs.head.val();
        self.walker.completed_valid.next = self.paradec.done.val();
        self.walker.completed.next = self.paradec.completed.val();
        self.record.start.next = self.paradec.done.val();
        self.record.completed.next = self.paradec.completed.val();
        self.results.push.next = self.record.done.val();
        self.results.entry.next = self.record.result.val();

        self.results.pop.next = self.io.taken.val();
        self.io.valid.next = self.results.valid.val();
        self.io.result.next = self.results.head.val();
    }
}

pub fn timing(design: &Design) -> Timing {
    let Pipelines { latency, capacity, .. } = Pipelines::new(design);
    let (scaling, waiting) = PacedScaler::delays(&design.stream, design.interval);
    let search = (design.region.leaves + walker::OVERHEAD).max(waiting);
    let queued = Timing::queued(design.interval, capacity, latency + scaling, search);
    Timing { latency_bound: queued.latency_bound_alone + (capacity as u64 - 1) * search, ..queued }
}

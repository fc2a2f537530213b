//! The hardware of `block-search`, a file for each block.

mod buses;
mod lists;
mod paradec;
mod record;
mod walker;

use super::Design;
use crate::detectors::Timing;
use crate::hardware::admission::Admission;
use crate::hardware::axis::{AxisIn, AxisOut, Pins, StreamCore};
use crate::hardware::fifo::Fifo;
use crate::hardware::fixed_latency::{Head, Pipeline, Step};
use crate::hardware::prelude::*;
use crate::hardware::register::ClockPin;
use crate::hardware::skid_buffer::SkidBuffer;
use paradec::Paradec;
use record::Record;
use walker::Walker;

/// Codewords beyond those that fill the pipelines, to ride out a long search.
const LEAST_SLACK: usize = 16;
const MOST_CAPACITY: usize = 64;

/// The leaves of one codeword follow those of the last through ParaDec, without waiting for it to drain.
#[derive(LogicBlock)]
pub struct BlockSearchCore {
    aclk: Signal<In, Clock>,
    aresetn: Signal<In, Bit>,
    s_axis: AxisIn,
    m_axis: AxisOut,
    admission: Admission,
    correlator: Head,
    factoriser: Step,
    lists: Step,
    first_leaf: Step,
    jobs: Fifo,
    walker: Walker,
    paradec: Paradec,
    record: Record,
    results: Fifo,
    skid_buffer: SkidBuffer,
    reset: Signal<Local, Bit>,
    retire: Signal<Local, Bit>,
}

/// The pipelines before the search.
fn front(design: &Design) -> [Pipeline; 4] {
    let Design { front_end, stream, interval, .. } = design;
    [
        front_end.correlator(stream, *interval),
        front_end.factoriser(stream, *interval),
        lists::sorting(design),
        lists::first_leaf(design),
    ]
}

/// The cycles that a codeword spends outside the walker, and the codewords that the core holds.
fn latency_and_capacity(design: &Design, front: &[Pipeline], paradec: usize) -> (usize, usize) {
    let queues = 2 * Fifo::LATENCY + SkidBuffer::LATENCY;
    let latency = front.iter().map(Pipeline::latency).sum::<usize>() + paradec + record::LATENCY + queues;
    (latency, (latency / design.interval + LEAST_SLACK).next_power_of_two().min(MOST_CAPACITY))
}

impl BlockSearchCore {
    pub fn new(design: &Design) -> Self {
        let (front, (paradec, paradec_latency)) = (front(design), paradec::describe(design));
        let (_, capacity) = latency_and_capacity(design, &front, paradec_latency);
        let [correlator, factoriser, lists, first_leaf] = front.map(Pipeline::into_graph);
        Self {
            aclk: Signal::default(),
            aresetn: Signal::default(),
            s_axis: design.stream.input_port(),
            m_axis: design.stream.output_port(),
            admission: Admission::new(design.interval, capacity),
            correlator: correlator.into(),
            factoriser: factoriser.into(),
            lists: lists.into(),
            first_leaf: first_leaf.into(),
            jobs: Fifo::new(&design.job().packed(), capacity),
            walker: walker::describe(design).into(),
            paradec: paradec.into(),
            record: record::describe(design).into(),
            results: Fifo::new(&design.stream.result().packed(), capacity),
            skid_buffer: SkidBuffer::new(&design.stream),
            reset: Signal::default(),
            retire: Signal::default(),
        }
    }
}

impl StreamCore for BlockSearchCore {
    fn pins(&mut self) -> Pins<'_> {
        Pins { aclk: &mut self.aclk, aresetn: &mut self.aresetn, s_axis: &mut self.s_axis, m_axis: &mut self.m_axis }
    }
}

impl Logic for BlockSearchCore {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("core: A detector for a code with the structure (2, 4, 2), from raw H and Y to bits.");
        ClockPin::link(&mut self.aclk, &mut self.admission.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.correlator.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.factoriser.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.lists.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.first_leaf.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.jobs.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.walker.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.paradec.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.record.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.results.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.skid_buffer.sys.clock);
        self.reset.next = !self.aresetn.val();
        self.admission.sys.reset.next = self.reset.val();
        self.correlator.sys.reset.next = self.reset.val();
        self.factoriser.sys.reset.next = self.reset.val();
        self.lists.sys.reset.next = self.reset.val();
        self.first_leaf.sys.reset.next = self.reset.val();
        self.jobs.sys.reset.next = self.reset.val();
        self.walker.sys.reset.next = self.reset.val();
        self.paradec.sys.reset.next = self.reset.val();
        self.record.sys.reset.next = self.reset.val();
        self.results.sys.reset.next = self.reset.val();
        self.skid_buffer.sys.reset.next = self.reset.val();

        self.admission.valid.next = self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.admission.ready.val();
        self.correlator.start.next = self.admission.accept.val();
        self.correlator.samples.next = self.s_axis.tdata.val();
        self.correlator.user.next = self.s_axis.tuser.val();
        self.correlator.last.next = self.s_axis.tlast.val();
        self.factoriser.start.next = self.correlator.done.val();
        self.factoriser.given.next = self.correlator.result.val();
        self.lists.start.next = self.factoriser.done.val();
        self.lists.given.next = self.factoriser.result.val();
        self.first_leaf.start.next = self.lists.done.val();
        self.first_leaf.given.next = self.lists.result.val();
        self.jobs.push.next = self.first_leaf.done.val();
        self.jobs.entry.next = self.first_leaf.result.val();

        self.walker.job_valid.next = self.jobs.valid.val();
        self.walker.job.next = self.jobs.head.val();
        self.jobs.pop.next = self.walker.job_done.val();
        self.paradec.start.next = self.walker.leaf_valid.val();
        self.paradec.leaf.next = self.walker.leaf.val();
        self.paradec.job.next = self.jobs.head.val();
        self.walker.completed_valid.next = self.paradec.done.val();
        self.walker.completed.next = self.paradec.completed.val();
        self.record.start.next = self.paradec.done.val();
        self.record.completed.next = self.paradec.completed.val();
        self.results.push.next = self.record.done.val();
        self.results.entry.next = self.record.result.val();

        self.retire.next = self.results.valid.val() & self.skid_buffer.ready.val();
        self.results.pop.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.skid_buffer.valid.next = self.results.valid.val();
        self.skid_buffer.result.next = self.results.head.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

pub fn timing(design: &Design) -> Timing {
    let (pipelines, capacity) = latency_and_capacity(design, &front(design), paradec::describe(design).1);
    let search = design.region.leaves + walker::OVERHEAD;
    let alone = pipelines as u64 + search;
    Timing {
        interval: design.interval as u64,
        latency_bound_alone: alone,
        latency_bound: alone + (capacity as u64 - 1) * search,
    }
}

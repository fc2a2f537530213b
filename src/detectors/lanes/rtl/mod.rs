//! The hardware of `lanes`, a file for each block.

mod buses;
mod candidates;
mod evaluator;
mod front_end;
mod gate;
mod initial_estimate;
mod labeller;
mod lane;
mod search;
mod selection;
mod walker;

use super::Design;
use crate::detectors::Timing;
use crate::hardware::admission::Admission;
use crate::hardware::axis::{AxisIn, AxisOut, Pins, StreamCore};
use crate::hardware::fifo::Fifo;
use crate::hardware::prelude::*;
use crate::hardware::register::ClockPin;
use crate::hardware::skid_buffer::SkidBuffer;
use front_end::FrontEnd;
use initial_estimate::InitialEstimate;
use labeller::Labeller;
use search::Search;

/// Codewords in the core. Half fill the pipeline, and the rest ride out a long search.
const CAPACITY: usize = 32;

/// Every codeword gets a verdict. Those that the initial estimate cannot settle also get a job for
/// the search, whose answers come in the same order, so no reordering is needed.
#[derive(LogicBlock)]
pub struct LanesCore {
    aclk: Signal<In, Clock>,
    aresetn: Signal<In, Bit>,
    s_axis: AxisIn,
    m_axis: AxisOut,
    admission: Admission,
    front_end: FrontEnd,
    initial_estimate: InitialEstimate,
    verdicts: Fifo,
    jobs: Fifo,
    search: Search,
    labeller: Labeller,
    skid_buffer: SkidBuffer,
    reset: Signal<Local, Bit>,
    decided: Signal<Local, Bit>,
    retire: Signal<Local, Bit>,
}

impl LanesCore {
    pub fn new(design: &Design) -> Self {
        Self {
            aclk: Signal::default(),
            aresetn: Signal::default(),
            s_axis: design.stream.input_port(),
            m_axis: design.stream.output_port(),
            admission: Admission::new(design.interval, CAPACITY),
            front_end: front_end::describe(design).0.into(),
            initial_estimate: initial_estimate::describe(design).0.into(),
            verdicts: Fifo::new(&buses::verdict(design), CAPACITY),
            jobs: Fifo::new(&buses::job(design), CAPACITY),
            search: Search::new(design),
            labeller: labeller::describe(design).into(),
            skid_buffer: SkidBuffer::new(&design.stream),
            reset: Signal::default(),
            decided: Signal::default(),
            retire: Signal::default(),
        }
    }
}

impl StreamCore for LanesCore {
    fn pins(&mut self) -> Pins<'_> {
        Pins { aclk: &mut self.aclk, aresetn: &mut self.aresetn, s_axis: &mut self.s_axis, m_axis: &mut self.m_axis }
    }
}

impl Logic for LanesCore {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("lanes: A DSTTD detector, from raw H and Y to bits.");
        ClockPin::link(&mut self.aclk, &mut self.admission.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.front_end.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.initial_estimate.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.verdicts.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.jobs.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.search.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.labeller.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.skid_buffer.sys.clock);
        self.reset.next = !self.aresetn.val();
        self.admission.sys.reset.next = self.reset.val();
        self.front_end.sys.reset.next = self.reset.val();
        self.initial_estimate.sys.reset.next = self.reset.val();
        self.verdicts.sys.reset.next = self.reset.val();
        self.jobs.sys.reset.next = self.reset.val();
        self.search.sys.reset.next = self.reset.val();
        self.labeller.sys.reset.next = self.reset.val();
        self.skid_buffer.sys.reset.next = self.reset.val();

        self.admission.valid.next = self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.admission.ready.val();
        self.front_end.start.next = self.admission.accept.val();
        self.front_end.samples.next = self.s_axis.tdata.val();
        self.front_end.user.next = self.s_axis.tuser.val();
        self.front_end.last.next = self.s_axis.tlast.val();
        self.initial_estimate.start.next = self.front_end.done.val();
        self.initial_estimate.system.next = self.front_end.system.val();

        self.verdicts.push.next = self.initial_estimate.verdict_valid.val();
        self.verdicts.entry.next = self.initial_estimate.verdict.val();
        self.jobs.push.next = self.initial_estimate.job_valid.val();
        self.jobs.entry.next = self.initial_estimate.job.val();
        self.search.job_valid.next = self.jobs.valid.val();
        self.search.job.next = self.jobs.head.val();
        self.jobs.pop.next = self.search.job_done.val();

        self.labeller.verdict.next = self.verdicts.head.val();
        self.labeller.answer.next = self.search.answer.val();
        self.decided.next =
            self.verdicts.valid.val() & (self.search.answer_valid.val() | !self.labeller.searched.val());
        self.retire.next = self.decided.val() & self.skid_buffer.ready.val();
        self.verdicts.pop.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.search.answer_taken.next = self.retire.val() & self.labeller.searched.val();
        self.skid_buffer.valid.next = self.decided.val();
        self.skid_buffer.result.next = self.labeller.result.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

pub fn timing(design: &Design) -> Timing {
    let pipeline = front_end::describe(design).1 + initial_estimate::describe(design).1;
    Timing::queued(
        design.interval,
        CAPACITY,
        pipeline + Fifo::LATENCY + SkidBuffer::LATENCY,
        search::longest(design) as u64,
    )
}

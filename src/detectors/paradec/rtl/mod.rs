//! The hardware of `paradec`, a file for each block.

mod branch;
mod buses;
mod canceller;
mod front_end;
mod increments;
mod labeller;
mod paradec;
mod path;
mod record;
mod search;

use super::Design;
use crate::detectors::Timing;
use crate::hardware::admission::Admission;
use crate::hardware::axis::{AxisIn, AxisOut, Pins, StreamCore};
use crate::hardware::fifo::Fifo;
use crate::hardware::prelude::*;
use crate::hardware::register::ClockPin;
use crate::hardware::skid_buffer::SkidBuffer;
use front_end::FrontEnd;
use labeller::Labeller;
use search::Search;

/// Codewords in the core: one in the search, and enough behind it to hide the front end's latency.
const CAPACITY: usize = 4;

/// The front end works on the next codewords while the search runs.
#[derive(LogicBlock)]
pub struct ParadecCore {
    aclk: Signal<In, Clock>,
    aresetn: Signal<In, Bit>,
    s_axis: AxisIn,
    m_axis: AxisOut,
    admission: Admission,
    front_end: FrontEnd,
    systems: Fifo,
    search: Search,
    labeller: Labeller,
    skid_buffer: SkidBuffer,
    reset: Signal<Local, Bit>,
    retire: Signal<Local, Bit>,
}

impl ParadecCore {
    pub fn new(design: &Design) -> Self {
        Self {
            aclk: Signal::default(),
            aresetn: Signal::default(),
            s_axis: design.stream.input_port(),
            m_axis: design.stream.output_port(),
            admission: Admission::new(design.interval, CAPACITY),
            front_end: front_end::describe(design).0.into(),
            systems: Fifo::new(&buses::system(design), CAPACITY),
            search: Search::new(design),
            labeller: labeller::describe(design).into(),
            skid_buffer: SkidBuffer::new(&design.stream),
            reset: Signal::default(),
            retire: Signal::default(),
        }
    }
}

impl StreamCore for ParadecCore {
    fn pins(&mut self) -> Pins<'_> {
        Pins { aclk: &mut self.aclk, aresetn: &mut self.aresetn, s_axis: &mut self.s_axis, m_axis: &mut self.m_axis }
    }

    fn activities(&self) -> &'static [&'static str] {
        &Search::ACTIVITIES
    }

    fn activity(&self) -> Option<usize> {
        Some(self.search.activity())
    }
}

impl Logic for ParadecCore {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("core: A 3D MIMO detector, from raw H and Y to bits.");
        ClockPin::link(&mut self.aclk, &mut self.admission.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.front_end.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.systems.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.search.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.labeller.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.skid_buffer.sys.clock);
        self.reset.next = !self.aresetn.val();
        self.admission.sys.reset.next = self.reset.val();
        self.front_end.sys.reset.next = self.reset.val();
        self.systems.sys.reset.next = self.reset.val();
        self.search.sys.reset.next = self.reset.val();
        self.labeller.sys.reset.next = self.reset.val();
        self.skid_buffer.sys.reset.next = self.reset.val();

        self.admission.valid.next = self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.admission.ready.val();
        self.front_end.start.next = self.admission.accept.val();
        self.front_end.samples.next = self.s_axis.tdata.val();
        self.front_end.user.next = self.s_axis.tuser.val();
        self.front_end.last.next = self.s_axis.tlast.val();
        self.systems.push.next = self.front_end.done.val();
        self.systems.entry.next = self.front_end.system.val();

        self.search.system_valid.next = self.systems.valid.val();
        self.search.system.next = self.systems.head.val();
        self.search.singular.next = self.labeller.singular.val();
        self.labeller.system.next = self.systems.head.val();
        self.labeller.outcome.next = self.search.outcome.val();
        self.labeller.budget_reached.next = self.search.budget_reached.val();

        self.retire.next = self.search.done.val() & self.skid_buffer.ready.val();
        self.search.taken.next = self.retire.val();
        self.systems.pop.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.skid_buffer.valid.next = self.search.done.val();
        self.skid_buffer.result.next = self.labeller.result.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

pub fn timing(design: &Design) -> Timing {
    let pipeline = front_end::describe(design).1 + Fifo::LATENCY + SkidBuffer::LATENCY;
    Timing::queued(design.interval, CAPACITY, pipeline, search::longest(design))
}

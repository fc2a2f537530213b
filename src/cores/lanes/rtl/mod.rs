//! The hardware of `lanes`, a file for each block.

mod buses;
mod canceller;
mod candidates;
mod front_end;
mod initial_estimate;
mod labeller;
mod lane;
mod places;
mod rows;
mod search;
mod selection;
mod stop_rule;
pub mod stored;
mod walker;

use super::design::Design;
use crate::cores::common::rtl::engine::{Engine, EnginePorts};
use crate::cores::common::rtl::shell::Shell;
use crate::cores::common::rtl::skid_buffer::SkidBuffer;
use crate::cores::common::rtl::soft::scaler::PacedScaler;
use crate::interface::Timing;
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::StreamCore;
use crate::rtl::stream::fifo::Fifo;
use front_end::FrontEnd;
use labeller::Labeller;
use places::Places;
use search::Search;

/// The pointers of the queues have one of these widths.
const NARROW: usize = 7;
const WIDE: usize = 12;

/// Jobs that can wait while the front end is full.
const LEAST_WAITING: usize = 3;
/// A stored channel that is bad unsettles many codewords in a row. The input goes on for this long behind them.
const BURST_CYCLES: usize = 80;

/// How many codewords the core holds.
#[derive(Clone, Copy)]
struct Capacity {
    /// Those in the front end, and those that wait for the search.
    jobs: usize,
    /// All of them.
    codewords: usize,
}

impl Capacity {
    fn of(design: &Design, front_end: usize) -> Self {
        let burst = design.stream.slots.map_or(0, |_| BURST_CYCLES / design.interval);
        let jobs = (front_end / design.interval + burst.max(LEAST_WAITING)).next_power_of_two();
        Self { jobs, codewords: 2 * jobs }
    }
}

/// Every codeword gets a verdict. Those that the initial estimate cannot settle also get a job for
/// the search, whose answers come in the same order, so no reordering is needed.
#[derive(LogicBlock)]
pub struct Lanes<const POINTER_BITS: usize> {
    pub sys: ClockReset,
    pub io: EnginePorts,
    pub has_room: Signal<Out, Bit>,
    front_end: FrontEnd,
    places: Places,
    verdicts: Fifo<POINTER_BITS>,
    jobs: Fifo<POINTER_BITS>,
    search: Search,
    answers: Fifo<POINTER_BITS>,
    labeller: Labeller,
}

impl<const POINTER_BITS: usize> Lanes<POINTER_BITS> {
    fn boxed(design: &Design, front_end: Graph, capacity: Capacity) -> Box<dyn StreamCore> {
        let engine = Self {
            sys: ClockReset::default(),
            io: EnginePorts::new(&design.stream, &design.stream.findings()),
            has_room: Signal::default(),
            front_end: front_end.into(),
            places: places::describe(capacity.jobs).into(),
            verdicts: Fifo::new(&buses::verdict(design).packed(), capacity.codewords),
            jobs: Fifo::lean(&buses::job(design).packed(), capacity.jobs),
            search: Search::new(design),
            answers: Fifo::new(&buses::answer(design).packed(), capacity.codewords),
            labeller: labeller::describe(design).into(),
        };
        let scaler = PacedScaler::new(&design.stream, design.interval);
        Shell::<POINTER_BITS>::boxed(&design.stream, design.interval, capacity.codewords, Box::new(engine), scaler)
    }
}

impl<const POINTER_BITS: usize> Engine for Lanes<POINTER_BITS> {
    fn ports(&mut self) -> (&mut ClockReset, &mut EnginePorts) {
        (&mut self.sys, &mut self.io)
    }

    fn has_room(&self) -> Option<bool> {
        Some(self.has_room.val())
    }
}

impl<const POINTER_BITS: usize> Logic for Lanes<POINTER_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("engine: A DSTTD detector.");
        ClockReset::link(&mut self.sys, &mut self.front_end.sys);
        ClockReset::link(&mut self.sys, &mut self.places.sys);
        ClockReset::link(&mut self.sys, &mut self.verdicts.sys);
        ClockReset::link(&mut self.sys, &mut self.jobs.sys);
        ClockReset::link(&mut self.sys, &mut self.search.sys);
        ClockReset::link(&mut self.sys, &mut self.answers.sys);
        ClockReset::link(&mut self.sys, &mut self.labeller.sys);

        self.front_end.start.next = self.io.start.val();
        self.front_end.samples.next = self.io.samples.val();
        self.front_end.user.next = self.io.user.val();
        self.front_end.last.next = self.io.last.val();

        self.places.start.next = self.io.start.val();
        self.places.estimated.next = self.front_end.done.val();
        self.places.is_unsettled.next = self.front_end.is_unsettled.val();
        self.places.job_done.next = self.search.job_done.val();
        self.has_room.next = self.places.has_room.val();

        self.verdicts.push.next = self.front_end.done.val();
        self.verdicts.entry.next = self.front_end.verdict.val();
        self.jobs.push.next = self.places.is_job.val();
        self.jobs.entry.next = self.front_end.job.val();
        self.search.job_valid.next = self.jobs.valid.val();
        self.search.job.next = self.jobs.head.val();
        self.jobs.pop.next = self.search.job_done.val();
        self.answers.push.next = self.search.answer_valid.val();
        self.answers.entry.next = self.search.answer.val();

        self.labeller.verdict.next = self.verdicts.head.val();
        self.labeller.answer.next = self.answers.head.val();
        self.io.valid.next = self.verdicts.valid.val() & (self.answers.valid.val() | !self.labeller.searched.val());
        self.verdicts.pop.next = self.io.taken.val();
        self.answers.pop.next = self.io.taken.val() & self.labeller.searched.val();
        self.io.result.next = self.labeller.result.val();
    }
}

pub fn hardware(design: &Design) -> Box<dyn StreamCore> {
    let (front_end, latency) = front_end::describe(design);
    let capacity = Capacity::of(design, latency);
    match capacity.codewords <= 1 << (NARROW - 1) {
        true => Lanes::<NARROW>::boxed(design, front_end, capacity),
        false => Lanes::<WIDE>::boxed(design, front_end, capacity),
    }
}

pub fn timing(design: &Design) -> Timing {
    let front_end = front_end::describe(design).1;
    let (capacity, search) = (Capacity::of(design, front_end), search::longest(design) as u64);
    // A place shows as free two cycles after its job is done.
    let to_the_last_step = Timing::queued(design.interval, capacity.jobs, front_end + Fifo::LATENCY + 2, search);
    let (scaling, waiting) = PacedScaler::delays(&design.stream, design.interval);
    let tail = (search::tail(design) + Fifo::LATENCY + scaling + SkidBuffer::LATENCY) as u64;
    let alone = to_the_last_step.latency_bound_alone + tail;
    Timing {
        latency_bound_alone: alone,
        latency_bound: to_the_last_step.latency_bound + tail + waiting,
        cycles_per_codeword_worst: (to_the_last_step.cycles_per_codeword_worst)
            .max((alone + 1).div_ceil(capacity.codewords as u64)),
        ..to_the_last_step
    }
}

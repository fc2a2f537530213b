//! The hardware of `paradec`, a file for each block.

mod branch;
mod buses;
mod canceller;
mod front_end;
mod increments;
mod labeller;
mod pacer;
mod paradec;
mod path;
mod record;
mod search;
mod stop_rule;

use super::design::Design;
use crate::cores::common::rtl::engine::{Engine, EnginePorts};
use crate::cores::common::rtl::shell::Shell;
use crate::cores::common::rtl::skid_buffer::SkidBuffer;
use crate::interface::Timing;
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::StreamCore;
use crate::rtl::stream::fifo::Fifo;
use front_end::FrontEnd;
use labeller::Labeller;
use search::Search;

/// Codewords in the core: one in the search, and enough behind it to hide the front end's latency.
const CAPACITY: usize = 4;

/// The front end works on the next codewords while the search runs.
#[derive(LogicBlock)]
pub struct TreeSearch {
    pub sys: ClockReset,
    pub io: EnginePorts,
    front_end: FrontEnd,
    systems: Fifo,
    search: Search,
    labeller: Labeller,
}

impl TreeSearch {
    fn new(design: &Design) -> Self {
        Self {
            sys: ClockReset::default(),
            io: EnginePorts::new(&design.stream, &design.stream.result()),
            front_end: front_end::describe(design).0.into(),
            systems: Fifo::lean(&buses::system(design), CAPACITY),
            search: Search::new(design),
            labeller: labeller::describe(design).into(),
        }
    }
}

impl Engine for TreeSearch {
    fn ports(&mut self) -> (&mut ClockReset, &mut EnginePorts) {
        (&mut self.sys, &mut self.io)
    }

    fn activities(&self) -> &'static [&'static str] {
        &Search::ACTIVITIES
    }

    fn activity(&self) -> Option<usize> {
        Some(self.search.activity())
    }
}

impl Logic for TreeSearch {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("engine: A 3D MIMO detector.");
        ClockReset::link(&mut self.sys, &mut self.front_end.sys);
        ClockReset::link(&mut self.sys, &mut self.systems.sys);
        ClockReset::link(&mut self.sys, &mut self.search.sys);
        ClockReset::link(&mut self.sys, &mut self.labeller.sys);

        self.front_end.start.next = self.io.start.val();
        self.front_end.samples.next = self.io.samples.val();
        self.front_end.user.next = self.io.user.val();
        self.front_end.last.next = self.io.last.val();
        self.systems.push.next = self.front_end.done.val();
        self.systems.entry.next = self.front_end.system.val();

        self.search.system_valid.next = self.systems.valid.val();
        self.search.system.next = self.systems.head.val();
        self.search.singular.next = self.labeller.singular.val();
        self.labeller.system.next = self.systems.head.val();
        self.labeller.outcome.next = self.search.outcome.val();
        self.labeller.budget_reached.next = self.search.budget_reached.val();

        self.search.taken.next = self.io.taken.val();
        self.systems.pop.next = self.io.taken.val();
        self.io.valid.next = self.search.done.val();
        self.io.result.next = self.labeller.result.val();
    }
}

pub fn hardware(design: &Design) -> Box<dyn StreamCore> {
    Shell::<7>::boxed(&design.stream, design.interval, CAPACITY, Box::new(TreeSearch::new(design)), None)
}

pub fn timing(design: &Design) -> Timing {
    let pipeline = front_end::describe(design).1 + Fifo::LATENCY + SkidBuffer::LATENCY;
    Timing::queued(design.interval, CAPACITY, pipeline, search::longest(design))
}

//! The engine of a core that is one pipeline, or several in a row.

use super::engine::{Engine, EnginePorts};
use super::in_turn::InTurn;
use super::shell::Shell;
use super::skid_buffer::SkidBuffer;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::optional::Optional;
use crate::rtl::pipeline::{Head, Pipeline, Step};
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::StreamCore;
use crate::rtl::stream::fifo::Fifo;
use crate::rtl::wiring::{self, wired};

/// From the acceptance of a codeword to the offer of its result.
pub fn latency(pipelines: &[Pipeline]) -> usize {
    pipelines.iter().map(Pipeline::latency).sum::<usize>() + Fifo::LATENCY + SkidBuffer::LATENCY
}

/// The pipelines never stall: while the output does, their results wait in a queue.
#[derive(LogicBlock)]
pub struct FixedLatency<const COUNT_BITS: usize> {
    pub sys: ClockReset,
    pub io: EnginePorts,
    pipeline: Head,
    steps: Vec<Step>,
    in_turn: Optional<InTurn>,
    results: Fifo<COUNT_BITS>,
}

/// `COUNT_BITS` must hold the interval, and twice the codewords that are under way.
pub fn hardware<const COUNT_BITS: usize>(
    stream: &StreamFormat,
    interval: usize,
    pipelines: Vec<Pipeline>,
) -> Box<dyn StreamCore> {
    let latency = latency(&pipelines);
    in_a_shell::<COUNT_BITS>(stream, (interval, latency), pipelines, None)
}

/// The same for a pipeline that is followed by copies of another, which have that one's input bus.
pub fn ending_in_turn<const COUNT_BITS: usize>(
    stream: &StreamFormat,
    interval: usize,
    head: Pipeline,
    (copies, given): (Vec<Pipeline>, &Layout),
) -> Box<dyn StreamCore> {
    let latency = head.latency() + latency(&copies[..1]);
    in_a_shell::<COUNT_BITS>(
        stream,
        (interval, latency),
        vec![head],
        Some(InTurn::new(copies, given, &stream.result())),
    )
}

fn in_a_shell<const COUNT_BITS: usize>(
    stream: &StreamFormat,
    (interval, latency): (usize, usize),
    pipelines: Vec<Pipeline>,
    in_turn: Option<InTurn>,
) -> Box<dyn StreamCore> {
    // A place is free again in the cycle after its result is offered.
    let capacity = (latency + 1).div_ceil(interval).max(2);
    let mut graphs = pipelines.into_iter().map(Pipeline::into_graph);
    let engine = FixedLatency::<COUNT_BITS> {
        sys: ClockReset::default(),
        io: EnginePorts::new(stream, &stream.result()),
        pipeline: graphs.next().expect("at least one pipeline").into(),
        steps: graphs.map(Step::from).collect(),
        in_turn: Optional(in_turn),
        results: Fifo::new(&stream.result(), capacity),
    };
    Shell::<COUNT_BITS>::boxed(stream, interval, capacity, Box::new(engine), None)
}

impl<const COUNT_BITS: usize> Engine for FixedLatency<COUNT_BITS> {
    fn ports(&mut self) -> (&mut ClockReset, &mut EnginePorts) {
        (&mut self.sys, &mut self.io)
    }
}

impl<const COUNT_BITS: usize> Logic for FixedLatency<COUNT_BITS> {
    wired!(engine: Ends, Alone where engine.steps.is_empty() && !engine.in_turn.is_present(), InARow where !engine.steps.is_empty(), ThenInTurn where engine.in_turn.is_present());
}

struct Ends;
struct Alone;
struct InARow;
struct ThenInTurn;

impl<const COUNT_BITS: usize> wiring::Wiring<Ends> for FixedLatency<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("engine: A detector with a fixed latency.");
        ClockReset::link(&mut self.sys, &mut self.pipeline.sys);
        ClockReset::link(&mut self.sys, &mut self.results.sys);

        self.pipeline.start.next = self.io.start.val();
        self.pipeline.samples.next = self.io.samples.val();
        self.pipeline.user.next = self.io.user.val();
        self.pipeline.last.next = self.io.last.val();

        self.results.pop.next = self.io.taken.val();
        self.io.valid.next = self.results.valid.val();
        self.io.result.next = self.results.head.val();
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<Alone> for FixedLatency<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        self.results.push.next = self.pipeline.done.val();
        self.results.entry.next = self.pipeline.result.val();
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<InARow> for FixedLatency<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        self.steps[0].start.next = self.pipeline.done.val();
        self.steps[0].given.next = self.pipeline.result.val();
        for step in 1..self.steps.len() {
            self.steps[step].start.next = self.steps[step - 1].done.val();
            self.steps[step].given.next = self.steps[step - 1].result.val();
        }
        // The last assignment stands.
        for step in 0..self.steps.len() {
            ClockReset::link(&mut self.sys, &mut self.steps[step].sys);
            self.results.push.next = self.steps[step].done.val();
            self.results.entry.next = self.steps[step].result.val();
        }
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<ThenInTurn> for FixedLatency<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        ClockReset::link(&mut self.sys, &mut self.in_turn.sys);
        self.in_turn.start.next = self.pipeline.done.val();
        self.in_turn.given.next = self.pipeline.result.val();
        self.results.push.next = self.in_turn.done.val();
        self.results.entry.next = self.in_turn.result.val();
    }
}

//! The top module of a core that is one pipeline, or several in a row.

use super::admission::Admission;
use super::axis::{AxisIn, AxisOut, Pins, StreamCore, StreamFormat};
use super::fifo::Fifo;
use super::prelude::*;
use super::register::ClockPin;
use super::skid_buffer::SkidBuffer;

datapath_block! {
    pub struct Head {
        inputs { start: Signal<In, Bit>, samples: Bus<In>, user: Bus<In>, last: Signal<In, Bit> }
        outputs { result: Bus<Out>, done: Signal<Out, Bit> }
    }
}

datapath_block! {
    pub struct Step {
        inputs { start: Signal<In, Bit>, given: Bus<In> }
        outputs { result: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// A graph that takes a core's input beat, or else the `given` result of the pipeline before it.
pub struct Pipeline {
    graph: Graph,
    latency: usize,
}

impl Pipeline {
    /// `describe` declares the data inputs, and returns a value for each field of `result`.
    pub fn new(
        graph: Graph,
        interval: usize,
        result: &Layout,
        describe: impl for<'g> FnOnce(&'g Graph) -> Vec<Value<'g>>,
    ) -> Self {
        graph.pipeline(graph.flag("start"), interval);
        let latency = graph.output_all("result", result, &describe(&graph));
        graph.output_flag("done", graph.token(latency));
        Self { graph, latency }
    }

    pub fn latency(&self) -> usize {
        self.latency
    }

    pub fn into_graph(self) -> Graph {
        self.graph
    }
}

/// From the acceptance of a codeword to the offer of its result.
pub fn latency(pipelines: &[Pipeline]) -> usize {
    pipelines.iter().map(Pipeline::latency).sum::<usize>() + Fifo::LATENCY + SkidBuffer::LATENCY
}

/// The pipelines never stall: while the output does, their results wait in a queue. `COUNT_BITS` must
/// hold the interval, and twice the codewords that are under way.
#[derive(LogicBlock)]
pub struct FixedLatency<const COUNT_BITS: usize> {
    aclk: Signal<In, Clock>,
    aresetn: Signal<In, Bit>,
    s_axis: AxisIn,
    m_axis: AxisOut,
    admission: Admission<COUNT_BITS>,
    pipeline: Head,
    steps: Vec<Step>,
    results: Fifo<COUNT_BITS>,
    skid_buffer: SkidBuffer,
    reset: Signal<Local, Bit>,
    retire: Signal<Local, Bit>,
}

impl<const COUNT_BITS: usize> FixedLatency<COUNT_BITS> {
    pub fn new(stream: &StreamFormat, interval: usize, pipelines: Vec<Pipeline>) -> Self {
        // A place is free again in the cycle after its result is offered.
        let capacity = (latency(&pipelines) + 1).div_ceil(interval).max(2);
        let mut graphs = pipelines.into_iter().map(Pipeline::into_graph);
        Self {
            aclk: Signal::default(),
            aresetn: Signal::default(),
            s_axis: stream.input_port(),
            m_axis: stream.output_port(),
            admission: Admission::new(interval, capacity),
            pipeline: graphs.next().expect("at least one pipeline").into(),
            steps: graphs.map(Step::from).collect(),
            results: Fifo::new(&stream.result(), capacity),
            skid_buffer: SkidBuffer::new(stream),
            reset: Signal::default(),
            retire: Signal::default(),
        }
    }
}

impl<const COUNT_BITS: usize> StreamCore for FixedLatency<COUNT_BITS> {
    fn pins(&mut self) -> Pins<'_> {
        Pins { aclk: &mut self.aclk, aresetn: &mut self.aresetn, s_axis: &mut self.s_axis, m_axis: &mut self.m_axis }
    }
}

impl<const COUNT_BITS: usize> Logic for FixedLatency<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("core: A detector with a fixed latency, from raw H and Y to bits.");
        ClockPin::link(&mut self.aclk, &mut self.admission.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.pipeline.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.results.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.skid_buffer.sys.clock);
        self.reset.next = !self.aresetn.val();
        self.admission.sys.reset.next = self.reset.val();
        self.pipeline.sys.reset.next = self.reset.val();
        self.results.sys.reset.next = self.reset.val();
        self.skid_buffer.sys.reset.next = self.reset.val();
        for step in 0..self.steps.len() {
            ClockPin::link(&mut self.aclk, &mut self.steps[step].sys.clock);
            self.steps[step].sys.reset.next = self.reset.val();
        }

        self.admission.valid.next = self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.admission.ready.val();
        self.pipeline.start.next = self.admission.accept.val();
        self.pipeline.samples.next = self.s_axis.tdata.val();
        self.pipeline.user.next = self.s_axis.tuser.val();
        self.pipeline.last.next = self.s_axis.tlast.val();

        // Only a loop can leave wires out, so these run once or never: with steps, and without.
        for first in 0..self.steps.len().min(1) {
            self.steps[first].start.next = self.pipeline.done.val();
            self.steps[first].given.next = self.pipeline.result.val();
        }
        for step in 1..self.steps.len() {
            self.steps[step].start.next = self.steps[step - 1].done.val();
            self.steps[step].given.next = self.steps[step - 1].result.val();
        }
        for last in self.steps.len().saturating_sub(1)..self.steps.len() {
            self.results.push.next = self.steps[last].done.val();
            self.results.entry.next = self.steps[last].result.val();
        }
        for _alone in self.steps.len()..1 {
            self.results.push.next = self.pipeline.done.val();
            self.results.entry.next = self.pipeline.result.val();
        }

        self.retire.next = self.results.valid.val() & self.skid_buffer.ready.val();
        self.results.pop.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.skid_buffer.valid.next = self.results.valid.val();
        self.skid_buffer.result.next = self.results.head.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

//! The two streams around an engine. That is the top module, unless the core stores channels or takes an FFT's output.

use super::engine::{AnyEngine, Engine};
use super::skid_buffer::SkidBuffer;
use super::soft::scaler::PacedScaler;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::optional::{Mark, Optional};
use crate::rtl::prelude::*;
use crate::rtl::register::ClockPin;
use crate::rtl::stream::admission::Admission;
use crate::rtl::stream::axis::{AxisIn, AxisOut, Pins, StreamCore};
use crate::rtl::wiring::{self, wired};

/// `COUNT_BITS` must hold the interval and the capacity.
#[derive(LogicBlock)]
pub struct Shell<const COUNT_BITS: usize> {
    aclk: Signal<In, Clock>,
    aresetn: Signal<In, Bit>,
    s_axis: AxisIn,
    m_axis: AxisOut,
    admission: Admission<COUNT_BITS>,
    engine: AnyEngine,
    /// One or none.
    soft: Vec<PacedScaler>,
    skid_buffer: SkidBuffer,
    /// Present where the top module is another.
    inside: Optional<Mark>,
    reset: Signal<Local, Bit>,
    retire: Signal<Local, Bit>,
}

impl<const COUNT_BITS: usize> Shell<COUNT_BITS> {
    /// The engine takes a codeword every `interval` cycles, and holds `capacity` of them. Without
    /// `soft`, what it gives is the result.
    pub fn boxed(
        stream: &StreamFormat,
        interval: usize,
        capacity: usize,
        engine: Box<dyn Engine>,
        soft: Option<PacedScaler>,
    ) -> Box<dyn StreamCore> {
        let mut shell = Box::new(Self {
            aclk: Signal::default(),
            aresetn: Signal::default(),
            s_axis: stream.input_port(),
            m_axis: stream.output_port(),
            admission: Admission::new(interval, capacity).waiting_for_room(engine.has_room().is_some()),
            engine: AnyEngine::new(stream, engine),
            soft: soft.into_iter().collect(),
            skid_buffer: SkidBuffer::new(stream),
            inside: Optional((stream.slots.is_some() || stream.ofdm.is_some()).then_some(Mark)),
            reset: Signal::default(),
            retire: Signal::default(),
        });
        // One pass takes every bus to those that it drives, which check that its fields are theirs.
        shell.update_all();
        shell
    }
}

impl<const COUNT_BITS: usize> StreamCore for Shell<COUNT_BITS> {
    fn pins(&mut self) -> Pins<'_> {
        let Self { aclk, aresetn, s_axis, m_axis, .. } = self;
        Pins { aclk, aresetn, s_axis, m_axis, s_axis_channel: None, overrun: None }
    }

    fn activities(&self) -> &'static [&'static str] {
        self.engine.inner.activities()
    }

    fn activity(&self) -> Option<usize> {
        self.engine.inner.activity()
    }
}

impl<const COUNT_BITS: usize> Logic for Shell<COUNT_BITS> {
    wired!(
        shell: Input,
        DirectOutput where shell.soft.is_empty(),
        ScaledOutput where !shell.soft.is_empty(),
        Room where shell.engine.has_room.is_present(),
        Inside where shell.inside.is_present()
    );
}

struct Input;
struct DirectOutput;
struct ScaledOutput;
struct Room;
struct Inside;

impl<const COUNT_BITS: usize> wiring::Wiring<Room> for Shell<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        self.admission.has_room.next = self.engine.has_room.val();
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<Inside> for Shell<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("detector: Decides one whole codeword for each beat.");
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<Input> for Shell<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("core: A MIMO detector, from raw H and Y to bits.");
        ClockPin::link(&mut self.aclk, &mut self.admission.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.engine.sys.clock);
        ClockPin::link(&mut self.aclk, &mut self.skid_buffer.sys.clock);
        self.reset.next = !self.aresetn.val();
        self.admission.sys.reset.next = self.reset.val();
        self.engine.sys.reset.next = self.reset.val();
        self.skid_buffer.sys.reset.next = self.reset.val();

        self.admission.valid.next = self.s_axis.tvalid.val();
        self.s_axis.tready.next = self.admission.ready.val();
        self.engine.io.start.next = self.admission.accept.val();
        self.engine.io.samples.next = self.s_axis.tdata.val();
        self.engine.io.user.next = self.s_axis.tuser.val();
        self.engine.io.last.next = self.s_axis.tlast.val();
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<DirectOutput> for Shell<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        self.retire.next = self.engine.io.valid.val() & self.skid_buffer.ready.val();
        self.engine.io.taken.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.skid_buffer.valid.next = self.engine.io.valid.val();
        self.skid_buffer.result.next = self.engine.io.result.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<ScaledOutput> for Shell<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        ClockPin::link(&mut self.aclk, &mut self.soft[0].sys.clock);
        self.soft[0].sys.reset.next = self.reset.val();
        self.soft[0].found.next = self.engine.io.valid.val();
        self.soft[0].findings.next = self.engine.io.result.val();
        self.retire.next = self.soft[0].accept.val();
        self.engine.io.taken.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
        self.soft[0].ready.next = self.skid_buffer.ready.val();
        self.skid_buffer.valid.next = self.soft[0].valid.val();
        self.skid_buffer.result.next = self.soft[0].result.val();
        AxisOut::link(&mut self.m_axis, &mut self.skid_buffer.m_axis);
    }
}

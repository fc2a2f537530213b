//! What the block that detects must be, to go into the shell.

use crate::interface::stream_format::StreamFormat;
use crate::rtl::optional::Optional;
use crate::rtl::prelude::*;

/// How an engine, the block that detects, meets its shell. It needs no back-pressure at its input,
/// because the shell starts no more codewords than it can hold.
#[derive(LogicInterface)]
pub struct EnginePorts {
    pub start: Signal<In, Bit>,
    pub samples: Bus<In>,
    pub user: Bus<In>,
    pub last: Signal<In, Bit>,
    pub valid: Signal<Out, Bit>,
    pub result: Bus<Out>,
    /// Only while `valid`.
    pub taken: Signal<In, Bit>,
}

impl EnginePorts {
    pub fn new(stream: &StreamFormat, result: &Layout) -> Self {
        Self {
            start: Signal::default(),
            samples: Bus::new(&stream.detector_input()),
            user: Bus::new(&Layout::number(stream.user())),
            last: Signal::default(),
            valid: Signal::default(),
            result: Bus::new(result),
            taken: Signal::default(),
        }
    }
}

pub trait Engine: Block {
    /// Its fields `sys` and `io`.
    fn ports(&mut self) -> (&mut ClockReset, &mut EnginePorts);

    /// Its field `has_room`, if it also counts the codewords that it can take. That is low if the next one must wait.
    fn has_room(&self) -> Option<bool> {
        None
    }

    /// The things that its cycles go to, for an engine that does one at a time.
    fn activities(&self) -> &'static [&'static str] {
        &[]
    }

    /// Which of them the present cycle of a simulation goes to.
    fn activity(&self) -> Option<usize> {
        None
    }
}

/// Any engine, with its ports as fields, which is how `#[hdl_gen]` must see them. They only stand in for the engine's
/// own, so they take no simulation pass, and are in no waveform and no Verilog.
pub struct AnyEngine {
    pub sys: ClockReset,
    pub io: EnginePorts,
    pub has_room: Optional<Signal<Out, Bit>>,
    pub inner: Box<dyn Engine>,
}

impl AnyEngine {
    pub fn new(stream: &StreamFormat, mut inner: Box<dyn Engine>) -> Self {
        let mut io = EnginePorts::new(stream, &stream.result());
        io.result.next = inner.ports().1.result.val();
        Self { sys: ClockReset::default(), io, has_room: Optional(inner.has_room().map(|_| Signal::default())), inner }
    }
}

impl Logic for AnyEngine {
    fn update(&mut self) {}
}

impl Block for AnyEngine {
    fn connect_all(&mut self) {
        let (sys, io) = self.inner.ports();
        sys.link_connect_dest();
        io.link_connect_dest();
        self.inner.connect_all();
    }

    fn update_all(&mut self) {
        let (sys, io) = self.inner.ports();
        (sys.clock.next, sys.reset.next) = (self.sys.clock.next, self.sys.reset.next);
        (io.start.next, io.last.next, io.taken.next) = (self.io.start.next, self.io.last.next, self.io.taken.next);
        (io.samples.next, io.user.next) = (self.io.samples.next.clone(), self.io.user.next.clone());
        self.inner.update_all();
        let (_, io) = self.inner.ports();
        (self.io.valid.next, self.io.result.next) = (io.valid.val(), io.result.val());
        if let Some(has_room) = self.inner.has_room() {
            self.has_room.next = has_room;
        }
    }

    fn has_changed(&self) -> bool {
        self.inner.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.inner.accept(name, probe);
    }
}

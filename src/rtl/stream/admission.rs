//! Back-pressure at the input of a pipeline that cannot stall.

use crate::rtl::optional::Optional;
use crate::rtl::prelude::*;
use crate::rtl::wiring::{self, wired};

/// Accepts a codeword only if there is room for it behind the pipeline, and at most one in every
/// `interval` cycles. `ready` comes straight from a register.
#[derive(LogicBlock)]
pub struct Admission<const COUNT_BITS: usize = 7> {
    pub sys: ClockReset,
    pub valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub accept: Signal<Out, Bit>,
    /// A codeword has given up its place.
    pub retire: Signal<In, Bit>,
    /// Whether a queue that it does not count has room, also for a codeword that is accepted in this cycle.
    pub has_room: Optional<Signal<In, Bit>>,
    open: Register<Bit>,
    pause: Register<Bits<COUNT_BITS>>,
    in_flight: Register<Bits<COUNT_BITS>>,
    rested: Signal<Local, Bit>,
    full: Signal<Local, Bit>,
    filling: Signal<Local, Bit>,
    one: Constant<Bits<COUNT_BITS>>,
    pause_length: Constant<Bits<COUNT_BITS>>,
    last_place: Constant<Bits<COUNT_BITS>>,
}

impl<const COUNT_BITS: usize> Admission<COUNT_BITS> {
    pub fn new(interval: usize, capacity: usize) -> Self {
        Self {
            sys: ClockReset::default(),
            valid: Signal::default(),
            ready: Signal::default(),
            accept: Signal::default(),
            retire: Signal::default(),
            has_room: Optional(None),
            open: Register::default(),
            pause: Register::default(),
            in_flight: Register::default(),
            rested: Signal::default(),
            full: Signal::default(),
            filling: Signal::default(),
            one: Constant::new(1.into()),
            pause_length: Constant::new((interval - 1).to_bits()),
            last_place: Constant::new((capacity - 1).to_bits()),
        }
    }

    /// With the port `has_room`, if it `waits`.
    pub fn waiting_for_room(self, waits: bool) -> Self {
        Self { has_room: Optional(waits.then(Signal::default)), ..self }
    }
}

impl<const COUNT_BITS: usize> Logic for Admission<COUNT_BITS> {
    wired!(admission: Counting, Waiting where admission.has_room.is_present());
}

struct Counting;
struct Waiting;

impl<const COUNT_BITS: usize> wiring::Wiring<Waiting> for Admission<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        if !self.has_room.val() {
            self.open.d.next = false;
        }
    }
}

impl<const COUNT_BITS: usize> wiring::Wiring<Counting> for Admission<COUNT_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("admission: Paces the input and stops it when the queues have no room.");
        ClockReset::link(&mut self.sys, &mut self.open.sys);
        ClockReset::link(&mut self.sys, &mut self.pause.sys);
        ClockReset::link(&mut self.sys, &mut self.in_flight.sys);

        self.ready.next = self.open.q.val();
        self.accept.next = self.valid.val() & self.open.q.val();

        if self.accept.val() {
            self.pause.d.next = self.pause_length.val();
            self.rested.next = self.pause_length.val() < self.one.val();
        } else if self.pause.q.val().any() {
            self.pause.d.next = self.pause.q.val() - self.one.val();
            self.rested.next = self.pause.q.val() == self.one.val();
        } else {
            self.pause.d.next = self.pause.q.val();
            self.rested.next = true;
        }

        if self.accept.val() & !self.retire.val() {
            self.in_flight.d.next = self.in_flight.q.val() + self.one.val();
        } else if self.retire.val() & !self.accept.val() {
            self.in_flight.d.next = self.in_flight.q.val() - self.one.val();
        } else {
            self.in_flight.d.next = self.in_flight.q.val();
        }

        self.full.next = self.in_flight.q.val() > self.last_place.val();
        self.filling.next = self.in_flight.q.val() == self.last_place.val();
        if self.full.val() | (self.filling.val() & self.accept.val()) {
            self.open.d.next = false;
        } else {
            self.open.d.next = self.rested.val();
        }
    }
}

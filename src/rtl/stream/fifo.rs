//! A queue whose oldest entry waits in a register.

use crate::rtl::datapath::SHALLOW;
use crate::rtl::optional::Optional;
use crate::rtl::prelude::*;
use crate::rtl::wiring::{self, wired};

#[derive(Clone, Copy, PartialEq)]
enum Head {
    Register,
    /// A reset makes it zero.
    BlankInReset,
    /// The RAM's own output register.
    Fetched,
}

/// First in, first out. It has no full flag: `Admission` keeps writers within its depth.
///
/// A pointer has a bit more than the address, so that a full queue differs from an empty one.
#[derive(LogicBlock)]
pub struct Fifo<const POINTER_BITS: usize = 7> {
    pub sys: ClockReset,
    pub push: Signal<In, Bit>,
    pub entry: Bus<In>,
    pub valid: Signal<Out, Bit>,
    pub head: Bus<Out>,
    /// Only while `valid`.
    pub pop: Signal<In, Bit>,
    storage: Storage<POINTER_BITS>,
    written: Register<Bits<POINTER_BITS>>,
    read: Register<Bits<POINTER_BITS>>,
    fetched: Register<Bit>,
    loaded: Optional<Register<Bit>>,
    /// The RAM has an entry. The pointers lie by the RAM, which may be far away, so their comparison must not delay a fetch.
    occupied: Register<Bit>,
    after_read: Signal<Local, Bits<POINTER_BITS>>,
    empties: Signal<Local, Bit>,
    fetch: Signal<Local, Bit>,
    /// The fetched entry moves on.
    load: Signal<Local, Bit>,
    one: Constant<Bits<POINTER_BITS>>,
}

impl Fifo {
    /// The most cycles from a push into an empty queue to `valid`.
    pub const LATENCY: usize = 3;
}

impl<const POINTER_BITS: usize> Fifo<POINTER_BITS> {
    pub fn new(layout: &Layout, depth: usize) -> Self {
        Self::with_head(layout, depth, Head::Register)
    }

    /// The same with no register for its head, if it is shallow enough to need none.
    pub fn lean(layout: &Layout, depth: usize) -> Self {
        Self::with_head(layout, depth, if depth <= SHALLOW { Head::Fetched } else { Head::Register })
    }

    /// The same with a head that a reset makes zero.
    pub fn blank_in_reset(layout: &Layout, depth: usize) -> Self {
        Self::with_head(layout, depth, Head::BlankInReset)
    }

    fn with_head(layout: &Layout, depth: usize, kind: Head) -> Self {
        assert!(depth <= 1 << (POINTER_BITS - 1), "a queue is deeper than its pointers");
        Self {
            sys: ClockReset::default(),
            push: Signal::default(),
            entry: Bus::new(layout),
            valid: Signal::default(),
            head: Bus::new(layout),
            pop: Signal::default(),
            storage: Storage::new(layout, depth, kind),
            written: Register::default(),
            read: Register::default(),
            fetched: Register::default(),
            loaded: Optional((kind != Head::Fetched).then(Register::default)),
            occupied: Register::default(),
            after_read: Signal::default(),
            empties: Signal::default(),
            fetch: Signal::default(),
            load: Signal::default(),
            one: Constant::new(1.into()),
        }
    }
}

impl<const POINTER_BITS: usize> Logic for Fifo<POINTER_BITS> {
    wired!(fifo: WithHead where fifo.loaded.is_present(), WithoutHead where !fifo.loaded.is_present(), Pointers);
}

struct WithHead;
struct WithoutHead;
struct Pointers;

impl<const POINTER_BITS: usize> wiring::Wiring<WithHead> for Fifo<POINTER_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("fifo: A queue. Entries move from a RAM through its output register to the head.");
        ClockReset::link(&mut self.sys, &mut self.loaded.sys);
        self.load.next = self.fetched.q.val() & (self.pop.val() | !self.loaded.q.val());
        self.loaded.d.next = self.load.val() | (self.loaded.q.val() & !self.pop.val());
        self.valid.next = self.loaded.q.val();
    }
}

impl<const POINTER_BITS: usize> wiring::Wiring<WithoutHead> for Fifo<POINTER_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("fifo: A queue whose head is the output register of its RAM.");
        self.load.next = self.pop.val();
        self.valid.next = self.fetched.q.val();
    }
}

impl<const POINTER_BITS: usize> wiring::Wiring<Pointers> for Fifo<POINTER_BITS> {
    #[hdl_gen]
    fn update(&mut self) {
        ClockReset::link(&mut self.sys, &mut self.storage.sys);
        ClockReset::link(&mut self.sys, &mut self.written.sys);
        ClockReset::link(&mut self.sys, &mut self.read.sys);
        ClockReset::link(&mut self.sys, &mut self.fetched.sys);
        ClockReset::link(&mut self.sys, &mut self.occupied.sys);

        self.fetch.next = self.occupied.q.val() & (self.load.val() | !self.fetched.q.val());
        self.after_read.next = self.read.q.val() + self.one.val();
        self.empties.next = self.fetch.val() & (self.after_read.val() == self.written.q.val());
        self.occupied.d.next = self.push.val() | (self.occupied.q.val() & !self.empties.val());
        self.fetched.d.next = self.fetch.val() | (self.fetched.q.val() & !self.load.val());

        if self.push.val() {
            self.written.d.next = self.written.q.val() + self.one.val();
        } else {
            self.written.d.next = self.written.q.val();
        }
        if self.fetch.val() {
            self.read.d.next = self.after_read.val();
        } else {
            self.read.d.next = self.read.q.val();
        }

        self.storage.push.next = self.push.val();
        self.storage.write_pointer.next = self.written.q.val();
        self.storage.entry.next = self.entry.val();
        self.storage.fetch.next = self.fetch.val();
        self.storage.read_pointer.next = self.read.q.val();
        self.storage.load.next = self.load.val();
        self.head.next = self.storage.head.val();
    }
}

datapath_block! {
    struct Storage<const POINTER_BITS: usize> {
        inputs {
            push: Signal<In, Bit>,
            write_pointer: Signal<In, Bits<POINTER_BITS>>,
            entry: Bus<In>,
            fetch: Signal<In, Bit>,
            read_pointer: Signal<In, Bits<POINTER_BITS>>,
            load: Signal<In, Bit>,
        }
        outputs { head: Bus<Out> }
    }
}

impl<const POINTER_BITS: usize> Storage<POINTER_BITS> {
    fn new(layout: &Layout, depth: usize, kind: Head) -> Self {
        let graph = Graph::new("fifo_storage", "A queue's RAM and head register, field by field.");
        let address = |name| graph.input(name, Format::bits(POINTER_BITS as u32)).wrap(Format::index(depth));
        let write = (graph.flag("push"), address("write_pointer").named("write_address"));
        let entry = graph.input_bus("entry", layout);
        let read = (graph.flag("fetch"), address("read_pointer").named("read_address"));
        let load = graph.flag("load");
        let head = entry.map_over(layout, |value, field| {
            let fetched = value.through_memory(&format!("fetched_{}", field.name), write, read);
            match kind {
                Head::Fetched => fetched,
                Head::Register => fetched.reg_when(load, &format!("head_{}", field.name)),
                Head::BlankInReset => {
                    let head = graph.state(&format!("head_{}", field.name), field.format);
                    head.update(fetched, load, Some(graph.reset()));
                    head
                }
            }
        });
        graph.output_bus("head", layout, head);
        graph.into()
    }
}

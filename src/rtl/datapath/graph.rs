//! A datapath under construction: its nets, ports and stored state.

use super::age::Age;
use super::estimates::{NEAR_MULTIPLIER, arrival};
use super::net::{Name, Net, NetId, Op, Range};
use super::scope::{ROOT, ScopeId, Scopes};
use crate::fixedpoint::Format;
use crate::rtl::layout::Layout;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;

/// The reset of the block's `sys` interface, which every graph has as its first input.
pub(super) const RESET_PORT: &str = "reset";

pub(super) struct InputPort {
    pub name: String,
    pub layout: Layout,
}

pub(super) struct OutputPort {
    pub name: String,
    pub layout: Layout,
    /// Offset, width and source of each field.
    pub fields: Vec<(usize, u32, NetId)>,
}

/// A net, the last cycle in which it holds the value, whether it is read as a stream, and the seal that it is read under.
type Waiting = (NetId, usize, bool, ScopeId);

#[derive(Default)]
pub(super) struct Parts {
    pub nets: Vec<Net>,
    pub inputs: Vec<InputPort>,
    pub outputs: Vec<OutputPort>,
    /// Finds an operation that already exists, so that it is built once.
    known: HashMap<(Op, Range, ScopeId), NetId>,
    pub scopes: Scopes,
    /// Those that are being described.
    pub scope: ScopeId,
    pub step: usize,
    /// The innermost unit around them that shares no net with the rest.
    pub seal: ScopeId,
    /// The later copies of each value that has to wait.
    pub copies: HashMap<Waiting, Vec<(NetId, Age)>>,
    /// The cycles in which a shared unit's net carries its results.
    pub turns: HashMap<NetId, RangeInclusive<usize>>,
    /// By the flags that they count, and their widths.
    pub counters: HashMap<(NetId, u32), NetId>,
    /// While multipliers are shared.
    pub accumulators: Option<Vec<Accumulator>>,
}

/// A shared multiplier, and what has been booked on it.
pub(super) struct Accumulator {
    pub total: NetId,
    /// The bits that every sum fits, with its sign.
    pub width: u32,
    /// By the cycle of a job.
    pub turns: BTreeMap<usize, Turn>,
}

pub(super) struct Turn {
    pub a: NetId,
    pub b: NetId,
    pub is_subtracted: bool,
    /// Whether it is the first of its sum.
    pub opens: bool,
}

pub(super) struct Pipeline {
    pub start: NetId,
    pub interval: usize,
}

pub struct Graph {
    /// `kind: Purpose.`, which names and introduces the Verilog module.
    pub(super) title: String,
    pub(super) parts: RefCell<Parts>,
    pub(super) pipeline: OnceCell<Pipeline>,
    /// Whether wide and narrow products take more multipliers, where rows of adders would do.
    pub has_spare_multipliers: Cell<bool>,
    /// The picoseconds that logic may take in a cycle, if the graph places its own registers.
    pub(super) logic_time: Option<u32>,
    /// What a multiplier takes with its wires.
    pub(super) multiplier_time: u32,
    /// See [`Self::sparing_registers`].
    pub(super) spares_registers: bool,
    /// See [`Self::with_unchanging_inputs`].
    pub(super) has_unchanging_inputs: bool,
}

impl Graph {
    pub fn new(kind: &str, purpose: &str) -> Self {
        let graph = Self {
            title: format!("{kind}: {purpose}"),
            parts: RefCell::default(),
            pipeline: OnceCell::new(),
            has_spare_multipliers: Cell::new(false),
            logic_time: None,
            multiplier_time: NEAR_MULTIPLIER,
            spares_registers: false,
            has_unchanging_inputs: false,
        };
        graph.net(
            Op::Input { port: graph.add_input(RESET_PORT, &Layout::number(Format::bits(1))), offset: 0 },
            Range::BIT,
        );
        graph
    }

    pub(super) fn add_input(&self, name: &str, layout: &Layout) -> usize {
        let inputs = &mut self.parts.borrow_mut().inputs;
        inputs.push(InputPort { name: name.into(), layout: layout.clone() });
        inputs.len() - 1
    }

    pub(super) fn net(&self, op: Op, range: Range) -> NetId {
        let op = if range.min == range.max { Op::Constant(range.min) } else { op };
        let seal = if matches!(op, Op::Constant(_) | Op::Input { .. }) { ROOT } else { self.parts.borrow().seal };
        let key = (op, range, seal);
        let known = self.parts.borrow().known.get(&key).copied();
        known.inspect(|&net| self.share(net)).unwrap_or_else(|| {
            let net = self.push(key.0.clone(), range);
            self.parts.borrow_mut().known.insert(key, net);
            net
        })
    }

    pub(super) fn push(&self, op: Op, range: Range) -> NetId {
        let parts = &mut *self.parts.borrow_mut();
        let scope = if matches!(op, Op::Input { .. }) { ROOT } else { parts.scope };
        let arrival = arrival(&op, &parts.nets);
        parts.nets.push(Net {
            arrival,
            op,
            range,
            name: None,
            scope,
            is_shared: false,
            step: parts.step,
            cycle: None,
            fraction: 0,
        });
        parts.nets.len() - 1
    }

    /// The present scope has a share in a net, which then belongs to a scope around both.
    pub(super) fn share(&self, net: NetId) {
        let parts = &mut *self.parts.borrow_mut();
        let net = &mut parts.nets[net];
        net.is_shared |= net.scope != parts.scope;
        net.scope = parts.scopes.around(net.scope, parts.scope);
    }

    /// Returns whether the net took the name.
    pub(super) fn name(&self, net: NetId, name: Name, fraction: i32) -> bool {
        let net = &mut self.parts.borrow_mut().nets[net];
        let is_taken = net.name.as_ref().is_none_or(|known| known.rank() < name.rank());
        if is_taken {
            (net.name, net.fraction) = (Some(name), fraction);
        }
        is_taken
    }
}

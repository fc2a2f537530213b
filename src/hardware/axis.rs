//! The AXI4-Stream interface that every core has.

use super::bus::Word;
use super::prelude::*;

#[derive(LogicInterface)]
pub struct AxisIn {
    pub tvalid: Signal<In, Bit>,
    pub tready: Signal<Out, Bit>,
    pub tdata: Bus<In>,
    pub tuser: Bus<In>,
    pub tlast: Signal<In, Bit>,
}

#[derive(LogicInterface)]
pub struct AxisOut {
    pub tvalid: Signal<Out, Bit>,
    pub tready: Signal<In, Bit>,
    pub tdata: Bus<Out>,
    pub tuser: Bus<Out>,
    pub tlast: Signal<Out, Bit>,
}

/// A core's pins, for the simulation driver.
pub struct Pins<'a> {
    pub aclk: &'a mut Signal<In, Clock>,
    pub aresetn: &'a mut Signal<In, Bit>,
    pub s_axis: &'a mut AxisIn,
    pub m_axis: &'a mut AxisOut,
}

/// The top module of a core.
pub trait StreamCore: Block {
    fn pins(&mut self) -> Pins<'_>;

    /// The things that its cycles go to, for a core that does one at a time.
    fn activities(&self) -> &'static [&'static str] {
        &[]
    }

    /// Which of them the present cycle of a simulation goes to.
    fn activity(&self) -> Option<usize> {
        None
    }
}

/// The flags that come with each decision.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// An input or an inner value did not fit its number format.
    pub saturated: bool,
    /// The budget ended the search while a better decision was still possible.
    pub budget_reached: bool,
    /// The channel cannot separate the symbols. Only `qrdm` still searches.
    pub singular: bool,
}

impl Status {
    /// The flags' names, lowest bit first.
    pub(crate) const NAMES: [&str; 3] = ["saturated", "budget_reached", "singular"];

    pub(crate) fn bits(self) -> u64 {
        u64::from(self.saturated) | u64::from(self.budget_reached) << 1 | u64::from(self.singular) << 2
    }

    pub(super) fn from_bits(bits: u64) -> Self {
        Self { saturated: bits & 1 != 0, budget_reached: bits & 2 != 0, singular: bits & 4 != 0 }
    }
}

/// What crosses a stream in one transfer.
#[derive(Clone, Debug, PartialEq)]
pub struct Beat {
    pub data: Word,
    pub user: u64,
    pub last: bool,
}

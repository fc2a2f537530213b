//! Registers that place themselves, for a clock that is asked for.
//!
//! Each net knows when in its cycle it settles. An operation that would end too late first takes its late operands
//! through a register.

use super::age::Age;
use super::estimates::{FAR_MULTIPLIER, NEAR_MULTIPLIER, REGISTERS, delay};
use super::graph::Graph;
use super::net::{Op, Range};
use super::value::Value;

impl Graph {
    /// With a clock, the graph places its own registers, and [`Value::reg`] only names a job's value.
    pub fn cut_for(self, mhz: Option<u32>) -> Self {
        Self { logic_time: mhz.map(|mhz| (1_000_000 / mhz).saturating_sub(REGISTERS)), ..self }
    }

    /// For a core that fills much of the device.
    pub fn with_far_multipliers(self) -> Self {
        Self { multiplier_time: FAR_MULTIPLIER, ..self }
    }

    /// For a pipeline whose other operands stay the same from before a job until after it, so that any cycle may read them.
    pub fn with_unchanging_inputs(self) -> Self {
        Self { has_unchanging_inputs: true, ..self }
    }

    pub fn places_registers(&self) -> bool {
        self.logic_time.is_some()
    }

    /// For the next block, which counts its time from the clock's edge.
    pub(super) fn out_of_registers<'g>(&self, values: Vec<Value<'g>>) -> Vec<Value<'g>> {
        if !self.places_registers() {
            return values;
        }
        self.step("Bring the results together.");
        self.at_an_edge(&values)
    }

    fn at_an_edge<'g>(&self, values: &[Value<'g>]) -> Vec<Value<'g>> {
        // What has to pass a register anyway should not make the others pass one more.
        let cycle = values.iter().map(|value| value.settled().ready()).max().unwrap_or(0);
        let taken_in = |value: &Value| if value.outlasts(cycle) { cycle - 1 } else { cycle };
        values.iter().map(|value| value.at(taken_in(value)).settled()).collect()
    }
}

impl Value<'_> {
    /// In one cycle, straight from registers and of one width, so that the units which take them are one module.
    pub fn alike(values: &[Self]) -> Vec<Self> {
        let range = Range::around(values.iter().flat_map(|value| value.range().ends()));
        let widened =
            |value: Self| if value.range() == range { value } else { value.derive(Op::Slice(value.net, 0), range) };
        Self::meet(&values[0].graph.at_an_edge(values)).into_iter().map(widened).collect()
    }

    /// The registered product. For a fast clock, a multiplier gets a register of its own on each side, for the placer to
    /// put along the wires.
    pub(super) fn through_multiplier(self, other: Self, name: &str) -> Self {
        if self.graph.logic_time.is_none_or(|time| time >= self.graph.multiplier_time) {
            let product = (self * other).reg(name);
            // A small core's clock is that of its multipliers, so not even a gate may follow one.
            return if self.graph.multiplier_time == NEAR_MULTIPLIER { product.settled() } else { product };
        }
        let relayed = |value: Self| if value.age == Age::Steady { value } else { value.delayed().copy_of(value) };
        let operands = self.graph.at_an_edge(&[self, other]);
        relayed((relayed(operands[0]) * relayed(operands[1])).named(name).settled())
    }

    /// Whether its own logic, and no register, still gives it in `cycle`.
    fn outlasts(self, cycle: usize) -> bool {
        self.arrival() > 0 && matches!(self.age, Age::Window { until, .. } if until >= cycle)
    }

    /// Zero in a graph whose registers are placed by hand.
    pub(super) fn arrival(self) -> u32 {
        if self.graph.places_registers() { self.graph.parts.borrow().nets[self.net].arrival } else { 0 }
    }

    /// For a choice among constants by `flag`, which takes no time of its own.
    pub(super) fn in_the_next_lut(self, flag: Self) -> Self {
        let arrival = flag.arrival();
        let own = &mut self.graph.parts.borrow_mut().nets[self.net].arrival;
        *own = arrival.min(*own);
        self
    }

    /// The operands of `op`, at the first age at which it has time for them.
    pub(super) fn meet_for(op: &Op, operands: &[Self]) -> Vec<Self> {
        // What lies outside the pipeline means something else in another cycle.
        let is_pinned = |value: &Self| value.age == Age::Steady && value.as_constant().is_none();
        let graph = operands[0].graph;
        if !graph.places_registers() || (operands.iter().any(is_pinned) && !graph.has_unchanging_inputs) {
            return Self::meet(operands);
        }
        let cycle = operands.iter().map(|value| value.ready()).max().unwrap_or(0);
        // Then the others wait for the next cycle in one go, and not in a register more.
        let is_late = |value: &Self| value.lasts_until(cycle) && value.is_late_for(op);
        let next = cycle + usize::from(operands.iter().any(is_late));
        let timely = |value: &Self| value.at(if value.lasts_until(cycle) { cycle } else { next }).in_time_for(op);
        Self::meet(&operands.iter().map(timely).collect::<Vec<_>>())
    }

    /// Through a register, if `op` would otherwise end too late.
    pub(super) fn in_time_for(self, op: &Op) -> Self {
        if self.is_late_for(op) { self.settled() } else { self }
    }

    /// A register would not help a value that comes straight from one.
    pub(super) fn is_late_for(self, op: &Op) -> bool {
        let needed = delay(op, &self.graph.parts.borrow().nets);
        self.arrival() > 0 && self.graph.logic_time.is_some_and(|time| self.arrival() + needed > time)
    }

    /// Whether the pipeline has it in `cycle` without another register.
    pub(super) fn lasts_until(self, cycle: usize) -> bool {
        matches!(self.age, Age::Window { until, .. } | Age::Stream(until) if until >= cycle)
    }

    /// Through a register, unless it comes straight from one.
    pub fn settled(self) -> Self {
        if self.arrival() == 0 || self.age == Age::Steady { self } else { self.delayed().copy_of(self) }
    }
}

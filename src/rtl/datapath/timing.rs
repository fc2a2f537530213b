//! Pipelines that balance themselves.
//!
//! A value knows in which cycles, counted from the start of its job, its net holds it. Operands of
//! different ages meet through registers that are added here. Where jobs start at least `interval`
//! cycles apart, one register with an enable bridges that many cycles.

use super::age::Age;
use super::graph::Graph;
use super::graph::Pipeline;
use super::net::{Name, Op, Range};
use super::scope::{ROOT, Role};
use super::value::Value;

impl Graph {
    /// Makes this graph a pipeline whose jobs begin with `start`, at least `interval` cycles apart.
    pub fn pipeline(&self, start: Value, interval: usize) {
        assert!(self.pipeline.set(Pipeline { start: start.net, interval }).is_ok(), "a second start");
    }

    pub(super) fn interval(&self) -> usize {
        self.pipeline.get().expect("a pipeline").interval
    }

    /// High while a job is `cycle` cycles old. These flags are a pipeline's only reset state.
    pub fn token(&self, cycle: usize) -> Value<'_> {
        let start = self.steady(self.pipeline.get().expect("a pipeline").start, 0);
        (1..=cycle).fold(start, |token, age| {
            let token =
                self.with_seal(ROOT, || token.clocked(self.constant(1), self.reset())).labelled(Name::Token(age));
            let net = &mut self.parts.borrow_mut().nets[token.net];
            (net.scope, net.step, net.cycle) = (ROOT, 0, None);
            token
        })
    }
}

impl<'g> Value<'g> {
    /// An input that is valid in the cycle in which its job starts.
    pub fn at_start(self) -> Self {
        self.valid_in(0)
    }

    /// An input or a state register that holds a job's value in this cycle.
    pub fn valid_in(self, cycle: usize) -> Self {
        Self { age: Age::Window { from: cycle, until: cycle }, ..self }
    }

    /// The first cycle in which this value is valid.
    pub fn ready(self) -> usize {
        match self.age {
            Age::Steady => 0,
            Age::Window { from, .. } | Age::Stream(from) => from,
        }
    }

    /// Through a register, unless the graph places its own.
    pub fn reg(self, name: &str) -> Self {
        if !self.graph.places_registers() || self.age == Age::Steady {
            return self.delayed().named(name);
        }
        if self.is_rescaled() { self } else { self.named(name) }
    }

    /// Whether it is a copy or an operand with its binary point moved. A new name would mislead the net's other readers.
    fn is_rescaled(self) -> bool {
        let net = &self.graph.parts.borrow().nets[self.net];
        matches!(net.name, Some(Name::Delayed(_) | Name::Operand(_))) && net.fraction != self.fraction
    }

    /// Through a register that loads when `enable` is set.
    pub fn reg_when(self, enable: Self, name: &str) -> Self {
        self.clocked(enable, self.graph.constant(0)).named(name)
    }

    /// A flag through a register that the reset clears.
    pub fn control_reg(self, name: &str) -> Self {
        self.clocked(self.graph.constant(1), self.graph.reset()).named(name)
    }

    /// Through a register that keeps it until the next job can arrive.
    pub fn held(self) -> Self {
        self.held_from(self.ready())
    }

    /// This value in `cycle`.
    pub fn at(self, cycle: usize) -> Self {
        match self.age {
            Age::Window { until, .. } if self.graph.places_registers() && until < cycle => {
                self.with_its_turns(until, cycle).unwrap_or_else(|| self.kept(until, cycle))
            }
            Age::Stream(from) if self.graph.spares_registers && from < cycle => self.kept(from, cycle),
            _ => self.in_registers(cycle),
        }
    }

    pub(super) fn in_registers(self, cycle: usize) -> Self {
        match self.age {
            Age::Steady => self,
            _ if cycle < self.ready() => panic!("a value is needed before it is ready"),
            Age::Stream(from) if from == cycle => self,
            Age::Window { until, .. } if until >= cycle => Self { age: Age::Window { from: cycle, until }, ..self },
            // One plain register can serve all the results that leave a shared unit in turn.
            Age::Window { from, until } if self.graph.interval() > 1 && cycle > from + 1 => {
                self.held_from(until).in_registers(cycle)
            }
            _ => self.delayed().copy_of(self).in_registers(cycle),
        }
    }

    /// The values at the first age that all of them have reached.
    pub(super) fn meet(values: &[Self]) -> Vec<Self> {
        let cycle = values.iter().map(|value| value.ready()).max().unwrap_or(0);
        let values: Vec<_> = values.iter().map(|value| value.at(cycle)).collect();
        let age = values.iter().fold(Age::Steady, |age, value| match (age, value.age) {
            (Age::Steady, age) | (age, Age::Steady) | (Age::Stream(_), age @ Age::Stream(_)) => age,
            (Age::Window { from, until: a }, Age::Window { until: b, .. }) => Age::Window { from, until: a.min(b) },
            _ => panic!("a shared unit uses a value that is not among its operands"),
        });
        values.into_iter().map(|value| Self { age, ..value }).collect()
    }

    pub(super) fn delayed(self) -> Self {
        let register = self.clocked(self.graph.constant(1), self.graph.constant(0));
        Self { age: self.age.later(), ..register }
    }

    fn held_from(self, cycle: usize) -> Self {
        let last = Self { age: Age::Window { from: cycle, until: cycle }, ..self };
        let register = last.clocked(self.graph.token(cycle), self.graph.constant(0));
        let age = Age::Window { from: cycle + 1, until: cycle + self.graph.interval() };
        Self { age, ..register }.copy_of(self)
    }

    pub(super) fn clocked(self, enable: Self, clear: Self) -> Self {
        let cleared = Range { min: 0, max: 0 };
        let range = if clear.range() == cleared { self.range() } else { self.range().union(cleared) };
        self.derive(Op::Register { next: self.net, enable: enable.net, clear: clear.net }, range)
    }

    /// An operand of one of several like units waits outside it, so that the units stay alike.
    pub(super) fn copy_of(self, source: Self) -> Self {
        if self.graph.name(self.net, Name::Delayed(self.ready()), self.fraction) {
            let parts = &mut *self.graph.parts.borrow_mut();
            let (scopes, own) = (&parts.scopes, parts.nets[self.net].scope);
            let entered =
                scopes.ancestry(own).take_while(|&scope| !scopes.contains(scope, parts.nets[source.net].scope));
            let like = entered
                .filter(|&scope| scopes.all[scope].unit.as_ref().is_some_and(|unit| unit.role == Role::Folded))
                .last();
            parts.nets[self.net].scope = like.map_or(own, |unit| scopes.all[unit].parent);
        }
        self
    }
}

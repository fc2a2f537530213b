//! Negation without an adder of its own: the bits are inverted, and the missing step is the carry into a later addition.

use super::net::Op;
use super::value::Value;
use std::collections::VecDeque;

/// A number that lacks one step for each of its `carries` that is set. All that are added have the same binary point.
#[derive(Clone)]
pub struct Carried<'g> {
    value: Value<'g>,
    carries: Vec<Value<'g>>,
}

impl<'g> From<Value<'g>> for Carried<'g> {
    fn from(value: Value<'g>) -> Self {
        Self { value, carries: Vec::new() }
    }
}

impl<'g> Carried<'g> {
    pub fn negated_if(value: Value<'g>, is_negated: Value<'g>) -> Self {
        // A cut after the inversion would take two registers for each bit.
        let choice = Op::Select { condition: is_negated.net, then: value.net, otherwise: value.net };
        let met = Value::meet_for(&choice, &[value, is_negated]);
        let (value, is_negated) = (met[0], met[1]);
        let inverted = (value.graph.constant(-1) - value.raw()).scaled(-value.fraction);
        Self { value: is_negated.select(inverted, value).serving_as("signed"), carries: vec![is_negated] }
    }

    /// The absolute value, with at least `fraction` fraction bits.
    pub fn size_of(value: Value<'g>, fraction: i32) -> Self {
        let value = value.with_fraction(fraction.max(value.fraction));
        Self { value: value.rough_abs(), carries: vec![value.is_negative()] }
    }

    /// One adder, which takes in one of the carries.
    pub fn plus(&self, other: impl Into<Self>, name: &str) -> Self {
        let other = other.into();
        assert!(other.carries.is_empty() || other.value.fraction == self.value.fraction, "{name} has two steps");
        assert!(self.carries.is_empty() || other.value.fraction <= self.value.fraction, "{name} has two steps");
        let mut carries = [&other.carries[..], &self.carries].concat();
        let Some(carry) = carries.pop() else { return (self.value + other.value).named(name).into() };
        let fraction = self.value.fraction;
        let [a, b] = [self.value, other.value].map(|term| term.with_fraction(fraction));
        // The carry stands under both terms. They are cut first, so that it needs only one register.
        let met = Value::meet_for(&Op::Add(a.net, b.net), &[a, b, carry]);
        let doubled = (met[0].join(met[2], 1) + met[1].join(met[2], 1)).serving_as("doubled");
        Self { value: doubled.with_fraction(-1).raw().scaled(-fraction).named(name), carries }
    }

    /// A tree of adders, which begins with the first terms.
    pub fn sum(name: &str, terms: impl IntoIterator<Item = Self>) -> Self {
        let mut pending: VecDeque<_> = terms.into_iter().collect();
        loop {
            let first = pending.pop_front().expect("a sum has a term");
            let Some(second) = pending.pop_front() else { return first };
            pending
                .push_back(first.plus(second, &if pending.is_empty() { name.into() } else { format!("{name}_part") }));
        }
    }

    pub fn exact(self) -> Value<'g> {
        self.carries.iter().fold(self.value, |value, carry| value + carry.scaled(-self.value.fraction))
    }
}

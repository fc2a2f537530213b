//! A fixed-point number in a datapath, and the exact operations on it.

use super::age::Age;
use super::graph::Graph;
use super::net::{NetId, Op, Range};
use crate::fixedpoint::Format;
use std::ops;

/// A net, read with a binary point, at an age of the pipeline.
///
/// Operations line up both binary points and ages, and their results are wide enough to be exact.
#[derive(Clone, Copy)]
pub struct Value<'g> {
    pub(super) graph: &'g Graph,
    pub(super) net: NetId,
    pub(super) fraction: i32,
    pub(super) age: Age,
}

impl Graph {
    pub fn constant(&self, value: i64) -> Value<'_> {
        self.steady(self.net(Op::Constant(value), Range { min: value, max: value }), 0)
    }

    /// A constant of `steps` in the scale of `format`.
    pub fn steps(&self, steps: i64, format: Format) -> Value<'_> {
        self.constant(steps).scaled(-(format.fraction as i32))
    }

    /// The greatest value of a format, as for a distance that no codeword has set.
    pub fn greatest(&self, format: Format) -> Value<'_> {
        self.steps(format.step_range().1, format)
    }

    /// A register whose next value may depend on itself; see [`Value::update`].
    pub fn state(&self, name: &str, format: Format) -> Value<'_> {
        let zero = self.constant(0).net;
        let op = Op::Register { next: zero, enable: zero, clear: zero };
        let net = self.push(op, Range::of(format));
        self.steady(net, format.fraction as i32).named(name)
    }

    pub(super) fn steady(&self, net: NetId, fraction: i32) -> Value<'_> {
        Value { graph: self, net, fraction, age: Age::Steady }
    }
}

impl<'g> Value<'g> {
    pub fn graph(self) -> &'g Graph {
        self.graph
    }

    pub(super) fn range(self) -> Range {
        self.graph.parts.borrow().nets[self.net].range
    }

    /// Whether both are the same net, read in the same way.
    pub fn is_same(self, other: Self) -> bool {
        (self.net, self.fraction, self.age) == (other.net, other.fraction, other.age)
    }

    pub fn width(self) -> u32 {
        self.range().width()
    }

    pub fn fraction(self) -> i32 {
        self.fraction
    }

    pub(super) fn as_constant(self) -> Option<i64> {
        let range = self.range();
        (range.min == range.max).then_some(range.min)
    }

    /// Another net, with this value's binary point and age.
    pub(super) fn derive(self, op: Op, range: Range) -> Self {
        let net = self.graph.net(op, range);
        let cycle = &mut self.graph.parts.borrow_mut().nets[net].cycle;
        *cycle = cycle.or((self.age != Age::Steady).then(|| self.ready()));
        Self { net, ..self }
    }

    /// Times `2^power`, by moving the binary point.
    pub fn scaled(self, power: i32) -> Self {
        Self { fraction: self.fraction - power, ..self }
    }

    /// The same bits as a whole number.
    pub fn raw(self) -> Self {
        Self { fraction: 0, ..self }
    }

    /// With exactly `fraction` fraction bits: zeros are appended, or low bits dropped.
    pub fn with_fraction(self, fraction: i32) -> Self {
        let dropped = self.fraction - fraction;
        let moved = match dropped {
            0 => self,
            ..0 => self.join(self.graph.constant(0), dropped.unsigned_abs()),
            _ => {
                let range = Range::around(self.range().ends().map(|end| end >> dropped));
                self.derive(Op::Slice(self.net, dropped as u32), range)
            }
        };
        Self { fraction, ..moved }
    }

    /// Without the bits past `fraction`, if it has any.
    pub fn at_most_fraction(self, fraction: u32) -> Self {
        self.with_fraction(self.fraction.min(fraction as i32))
    }

    /// The bits from `offset` up, read as `format`.
    pub fn field(self, offset: u32, format: Format) -> Self {
        if format.width() == 0 {
            return self.graph.constant(0);
        }
        let mut range = Range::of(format);
        // Logic that reads only constants would never be woken in a Verilog simulator.
        if let Some(constant) = self.as_constant() {
            range = Range::around([range.interpret(constant >> offset).into()]);
        }
        let bits = match offset == 0 && range.contains(self.range()) {
            true => self,
            false => self.derive(Op::Slice(self.net, offset), range),
        };
        Self { fraction: format.fraction as i32, ..bits }
    }

    /// One bit of a number that is not negative.
    pub fn bit(self, place: u32) -> Self {
        if place < self.width() { self.field(place, Format::bits(1)) } else { self.graph.constant(0) }
    }

    /// In `format`, dropping bits at both ends: for a value that is known to fit, or a counter.
    pub fn wrap(self, format: Format) -> Self {
        self.with_fraction(format.fraction as i32).field(0, format)
    }

    /// In `format`, which must hold every possible value exactly.
    pub(super) fn fitting(self, format: Format, name: &str) -> Self {
        let value = self.with_fraction(format.fraction as i32);
        let fits = self.fraction <= value.fraction && Range::of(format).contains(value.range());
        assert!(fits, "{name} does not fit {format}");
        value
    }

    /// These bits above the low `low_width` bits of `low`, as a whole number.
    pub fn join(self, low: Self, low_width: u32) -> Self {
        if low_width == 0 {
            return self.raw();
        }
        let [high, low] = Self::together([self.raw(), low.field(0, Format::bits(low_width))]);
        if high.as_constant() == Some(0) {
            return low;
        }
        let ends = high.range().ends().into_iter().zip(low.range().ends());
        let range = Range::around(ends.map(|(high, low)| (high << low_width) + low));
        high.derive(Op::Join { high: high.net, low: low.net, low_width }, range)
    }

    /// The values with one binary point and one age.
    fn aligned(values: &[Self]) -> Vec<Self> {
        let fraction = values.iter().map(|value| value.fraction).max().unwrap_or(0);
        Self::meet(values).into_iter().map(|value| value.with_fraction(fraction)).collect()
    }

    /// As the operands of `op`.
    fn aligned_with(self, other: Self, op: fn(NetId, NetId) -> Op) -> (Self, Self) {
        let is_trivial = [self, other].iter().any(|value| value.as_constant() == Some(0));
        let pair = match op(self.net, other.net) {
            Op::Add(..) if is_trivial => Self::aligned(&[self, other]),
            Op::Subtract(..) if other.as_constant() == Some(0) => Self::aligned(&[self, other]),
            op => Self::aligned(&Self::meet_for(&op, &[self, other])),
        };
        (pair[0], pair[1])
    }

    pub(super) fn together<const N: usize>(values: [Self; N]) -> [Self; N] {
        let met = Self::meet(&values);
        std::array::from_fn(|index| met[index])
    }

    fn together_for(self, other: Self, op: fn(NetId, NetId) -> Op) -> [Self; 2] {
        let met = Self::meet_for(&op(self.net, other.net), &[self, other]);
        [met[0], met[1]]
    }

    pub fn less(self, other: Self) -> Self {
        // Yosys gives a comparison a tree of LUTs beside its carry chain, which makes it seven times as large.
        if self.graph.places_registers() {
            return (self - other).serving_as("margin").is_negative();
        }
        let (a, b) = self.aligned_with(other, Op::Less);
        let (always, possibly) = (a.range().max < b.range().min, a.range().min < b.range().max);
        a.raw().derive(Op::Less(a.net, b.net), Range { min: always.into(), max: possibly.into() })
    }

    pub fn at_most(self, other: Self) -> Self {
        !other.less(self)
    }

    /// Whether the bits, as a whole number, are `steps`.
    pub fn is(self, steps: i64) -> Self {
        let constant = self.graph.constant(steps);
        let possibly = self.range().contains(constant.range());
        let range = Range { min: (self.as_constant() == Some(steps)).into(), max: possibly.into() };
        let value = self.in_time_for(&Op::Equal(self.net, constant.net));
        value.raw().derive(Op::Equal(value.net, constant.net), range)
    }

    /// Whether two whole numbers are the same.
    pub fn equals(self, other: Self) -> Self {
        let [a, b] = self.together_for(other, Op::Equal);
        a.derive(Op::Equal(a.net, b.net), Range::BIT)
    }

    pub fn is_negative(self) -> Self {
        match self.range().is_signed() {
            true => self.field(self.width() - 1, Format::bits(1)),
            false => self.graph.constant(0),
        }
    }

    /// `then` where this flag is set, else `otherwise`.
    pub fn select(self, then: Self, otherwise: Self) -> Self {
        self.assert_flag().choose(&[otherwise, then])
    }

    /// The option at this index; past the end, the last.
    pub fn choose(self, options: &[Self]) -> Self {
        let Range { min, max } = self.range();
        assert!(min >= 0, "an index is signed");
        let options = &options[..options.len().min(max as usize + 1)];
        if min as usize + 1 >= options.len() {
            return options[options.len() - 1];
        }
        let choice = Op::Choose { index: self.net, options: options.iter().map(|option| option.net).collect() };
        let met = Self::meet_for(&choice, &[&[self], options].concat());
        let (index, options) = (met[0].net, Self::aligned(&met[1..]));
        let range = Range::around(options.iter().flat_map(|option| option.range().ends()));
        let nets: Vec<_> = options.iter().map(|option| option.net).collect();
        match nets[..] {
            _ if nets.iter().all(|&net| net == nets[0]) => options[0],
            [otherwise, then] if max == 1 => options[0].derive(Op::Select { condition: index, then, otherwise }, range),
            _ => options[0].derive(Op::Choose { index, options: nets }, range),
        }
    }

    /// A ROM addressed by this value's bits, with an entry for every address that they can form.
    pub fn lookup(self, entry: impl Fn(usize) -> i64) -> Self {
        let addresses = 0..=self.range().max as usize;
        self.choose(&addresses.map(|address| self.graph.constant(entry(address))).collect::<Vec<_>>())
    }

    /// Gives a [`Graph::state`] register its next value. `clear` sets zero and overrides `enable`.
    pub fn update(self, next: Self, enable: Self, clear: Option<Self>) {
        let next = next.with_fraction(self.fraction);
        assert!(self.range().contains(next.range()), "a register is too narrow for its next value");
        let clear = clear.unwrap_or(self.graph.constant(0));
        let op = Op::Register { next: next.net, enable: enable.net, clear: clear.net };
        self.graph.share(self.net);
        let parts = &mut *self.graph.parts.borrow_mut();
        (parts.nets[self.net].op, parts.nets[self.net].step) = (op, parts.step);
    }

    /// Stores this value in a RAM, and is that RAM's output a cycle after a read.
    /// Each port is an enable and an address.
    pub fn through_memory(self, name: &str, write: (Self, Self), read: (Self, Self)) -> Self {
        let op = Op::Memory {
            write: write.0.net,
            write_address: write.1.net,
            data: self.net,
            read: read.0.net,
            read_address: read.1.net,
        };
        let stored = Self { age: read.1.age, ..self }.derive(op, self.range());
        Self { age: read.1.age.later(), ..stored }.named(name)
    }

    fn assert_flag(self) -> Self {
        assert!(Range::BIT.contains(self.range()), "a flag is wider than a bit");
        self
    }

    /// A gate that `dominant` on either input decides.
    fn gate(self, other: Self, dominant: i64, op: fn(NetId, NetId) -> Op) -> Self {
        let [a, b] = self.assert_flag().together_for(other.assert_flag(), op);
        match (a.as_constant(), b.as_constant()) {
            (Some(constant), _) => {
                if constant == dominant {
                    a
                } else {
                    b
                }
            }
            (_, Some(constant)) => {
                if constant == dominant {
                    b
                } else {
                    a
                }
            }
            _ => a.derive(op(a.net, b.net), Range::BIT),
        }
    }

    /// The range of `apply` over both operands; it must peak at their ends.
    fn range_with(self, other: Self, apply: fn(i128, i128) -> i128) -> Range {
        let others = other.range().ends();
        Range::around(self.range().ends().into_iter().flat_map(|a| others.map(|b| apply(a, b))))
    }
}

impl ops::Add for Value<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        match self.aligned_with(other, Op::Add) {
            (zero, value) | (value, zero) if zero.as_constant() == Some(0) => value,
            (a, b) => a.derive(Op::Add(a.net, b.net), a.range_with(b, i128::add)),
        }
    }
}

impl ops::Sub for Value<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        match self.aligned_with(other, Op::Subtract) {
            (value, zero) if zero.as_constant() == Some(0) => value,
            (a, b) => a.derive(Op::Subtract(a.net, b.net), a.range_with(b, i128::sub)),
        }
    }
}

impl ops::Neg for Value<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        let value = self.in_time_for(&Op::Negate(self.net));
        value.derive(Op::Negate(value.net), Range::around(self.range().ends().map(i128::neg)))
    }
}

/// A real multiplier. For a small constant factor, use [`Value::times`].
impl ops::Mul for Value<'_> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let [a, b] = self.together_for(other, Op::Multiply);
        let mut range = a.range_with(b, i128::mul);
        if a.net == b.net {
            range.min = range.min.max(0);
        }
        a.derive(Op::Multiply(a.net, b.net), range).scaled(-b.fraction)
    }
}

impl ops::BitAnd for Value<'_> {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        self.gate(other, 0, Op::And)
    }
}

impl ops::BitOr for Value<'_> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        self.gate(other, 1, Op::Or)
    }
}

impl ops::Not for Value<'_> {
    type Output = Self;

    fn not(self) -> Self {
        let range = Range::around(self.assert_flag().range().ends().map(|end| 1 - end));
        self.derive(Op::Not(self.net), range)
    }
}

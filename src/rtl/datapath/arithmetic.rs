//! Arithmetic built from the basic operations: rounding, saturation, shifts and trees.

use super::fold::accumulated_in_turn;
use super::net::{Op, Range};
use super::value::Value;
use crate::fixedpoint::{Format, Rounding};

impl<'g> Value<'g> {
    /// Rounds and saturates to `format`. The flag says whether it saturated.
    pub fn quantise(self, format: Format) -> (Self, Self) {
        let graph = self.graph;
        let fraction = format.fraction as i32;
        let rounded = match format.rounding {
            Rounding::Nearest if self.fraction > fraction => {
                (self.with_fraction(fraction + 1) + graph.steps(1, format).scaled(-1)).serving_as("rounded")
            }
            _ => self,
        }
        .with_fraction(fraction);
        let limits = Range::of(format);
        if limits.contains(rounded.range()) {
            return (rounded, graph.constant(0));
        }
        let excess = rounded.raw().with_fraction(i32::from(format.signed) - format.width() as i32);
        let fits = if format.signed { excess.is(0) | excess.is(-1) } else { excess.is(0) }.serving_as("fits");
        let [least, greatest] = [limits.min, limits.max].map(|steps| graph.steps(steps, format));
        let (bits, is_negative) = (rounded.wrap(format), rounded.is_negative());
        // A cut before the last choice would take a register for each bit of the limit.
        let choice = Op::Select { condition: fits.net, then: bits.net, otherwise: bits.net };
        let met = Self::meet_for(&choice, &[fits, bits, is_negative]);
        let limit = met[2].select(least, greatest).in_the_next_lut(met[2]);
        (met[0].select(met[1], limit), !fits)
    }

    /// [`Self::quantise`], with a register on the result and on the flag.
    pub fn store(self, format: Format, name: &str) -> (Self, Self) {
        let (value, saturated) = self.quantise(format);
        (value.reg(name), saturated.reg(&format!("{name}_saturated")))
    }

    /// The square, saturated in `format`.
    pub fn squared_in(self, format: Format, name: &str) -> Self {
        let (square, is_large) = self.square_within(format, name);
        is_large.select(self.graph.greatest(format), square.quantise(format).0).named(name)
    }

    /// With the squares of `errors` added, each rounded down to `format`. It saturates only once, at the end.
    pub fn plus_squares(self, errors: &[Self], format: Format, name: &str) -> Self {
        assert_eq!(format.rounding, Rounding::Down, "the rounding of {name}");
        let (mut total, mut too_large) = (self, Vec::new());
        for error in errors {
            let (square, is_large) = error.square_within(format, "square");
            total = (total + square.with_fraction(format.fraction as i32)).serving_as("squares");
            too_large.push(is_large);
        }
        too_large.push(total.quantise(format).1);
        Self::any(too_large).select(self.graph.greatest(format), total.wrap(format)).named(name)
    }

    /// The exact square, unless the flag says that it is far past `format`. The bits that only tell that stay out of the multiplier.
    fn square_within(self, format: Format, name: &str) -> (Self, Self) {
        let narrow = Format::signed(format.integer.div_ceil(2) + 1, self.fraction as u32);
        let (low, is_large) = (self.wrap(narrow).settled(), self.quantise(narrow).1.named(&format!("{name}_is_large")));
        (low.product(low, &format!("{name}_exact")), is_large)
    }

    /// The least that has come since the job that `opens` a run, once this job's value has counted.
    pub fn least_so_far(self, opens: Self, format: Format, name: &str) -> Self {
        let (graph, arriving) = (self.graph, self.settled());
        let (kept, cycle) = (graph.state(name, format), arriving.ready());
        let is_lower = opens.at(cycle).now() | arriving.now().less(kept).named(&format!("{name}_falls"));
        kept.update(arriving, graph.token(cycle) & is_lower, None);
        kept.valid_in(cycle + 1)
    }

    /// The product with a small constant, from shifts and as few additions as possible.
    pub fn times(self, factor: i64) -> Self {
        let product = match factor {
            0 => return self.graph.constant(0),
            1 => return self,
            -1 => return -self,
            _ if factor % 2 == 0 => return self.times(factor / 2).scaled(1),
            // Starting from `self` here spares a negation.
            ..0 if factor.rem_euclid(4) == 1 => self - self.times(1 - factor),
            _ if factor.rem_euclid(4) == 1 => self.times(factor - 1) + self,
            _ => self.times(factor + 1) - self,
        };
        // The two operands of a difference move together, so it spans less than their ranges suggest.
        let exact = Range::around(self.range().ends().map(|end| end * i128::from(factor)));
        if exact == product.range() { product } else { product.derive(Op::Slice(product.net, 0), exact) }
    }

    /// The product with a constant of `steps` in `format`, not negative: a tree of registered
    /// additions, with a term for each digit of its shortest signed binary form.
    pub fn times_steps(self, mut steps: i64, format: Format, name: &str) -> Self {
        let mut terms = Vec::new();
        for place in 0.. {
            if steps == 0 {
                break;
            }
            let digit = steps % 2 * (2 - steps % 4);
            let term = if digit < 0 { (-self).reg(&format!("{name}_minus")) } else { self };
            terms.extend((digit != 0).then(|| term.scaled(place - format.fraction as i32)));
            steps = (steps - digit) / 2;
        }
        if terms.is_empty() { self.graph.constant(0) } else { sum(name, &terms) }
    }

    /// For a value that spans a signed format: its most negative number becomes the next one.
    pub fn symmetric(self) -> Self {
        let Range { min, max } = self.range();
        if min >= -max {
            return self;
        }
        // With a register between its bits, the result would hold the most negative number after power-up.
        let timely = self.in_time_for(&Op::Equal(self.net, self.net));
        let (whole, above) = (timely.now(), timely.now().raw().with_fraction(-1).raw());
        let raised = Self { age: timely.age, ..above.join(whole.field(0, Format::bits(1)) | whole.is(min), 1) };
        raised.derive(Op::Slice(raised.net, 0), Range { min: -max, max }).scaled(-self.fraction)
    }

    pub fn abs(self) -> Self {
        let magnitude = self.is_negative().select(-self, self).serving_as("size").raw();
        magnitude.wrap(Format::bits(self.width())).scaled(-self.fraction)
    }

    /// The size, but a step short for a negative value. That takes no adder.
    pub fn rough_abs(self) -> Self {
        let Range { min, max } = self.range();
        if min >= 0 {
            return self;
        }
        let whole = self.in_time_for(&Op::Select { condition: self.net, then: self.net, otherwise: self.net }).raw();
        let size = whole.is_negative().select(self.graph.constant(-1) - whole, whole).serving_as("size");
        size.derive(Op::Slice(size.net, 0), Range { min: 0, max: max.max(-1 - min) }).scaled(-self.fraction)
    }

    pub fn max(self, other: Self) -> Self {
        self.less(other).select(other, self)
    }

    pub fn min(self, other: Self) -> Self {
        other.less(self).select(other, self)
    }

    /// A barrel shifter: times `2^(step * amount)`, for a result known to fit the width of `bits`.
    pub fn shifted_up(self, amount: Self, step: u32, bits: Format) -> Self {
        let shifted = (0..amount.width()).fold(self.raw(), |value, stage| {
            let distance = (step << stage).min(bits.width() - 1);
            let kept = value.field(0, Format { integer: bits.width() - distance, ..bits });
            let moved = kept.scaled(distance as i32).with_fraction(0);
            amount.field(stage, Format::bits(1)).select(moved, value).serving_as("shifted")
        });
        shifted.scaled(-self.fraction)
    }

    /// A barrel shifter: over `2^amount`, rounded down and saturated in a signed `format`. The flag says whether it saturated.
    pub fn shifted_down(self, amount: Self, format: Format) -> (Self, Self) {
        let (graph, mut value) = (self.graph, self.with_fraction(format.fraction as i32).raw());
        let mut too_large = graph.constant(0);
        for stage in (0..amount.width()).rev() {
            let distance = 1 << stage;
            let moved = amount.bit(stage).select(value.with_fraction(-distance).raw(), value).serving_as("shifted");
            // What the later stages cannot bring into the format is dropped here.
            let room = Format::signed(format.width() + distance as u32 - 1, 0);
            too_large = too_large | moved.quantise(room).1;
            value = if moved.width() > room.width() { moved.wrap(room) } else { moved };
        }
        let [least, greatest] = <[_; 2]>::from(format.step_range()).map(|steps| graph.constant(steps));
        let limited = too_large.select(self.is_negative().select(least, greatest), value);
        (limited.scaled(-(format.fraction as i32)), too_large)
    }

    /// Whether any of `flags` is set.
    pub fn any(flags: impl IntoIterator<Item = Self>) -> Self {
        let flags: Vec<_> = flags.into_iter().collect();
        // A chain would be taken for as slow as it is long.
        if flags.len() > 4 {
            return Self::any(flags.chunks(4).map(|some| Self::any(some.to_vec())).collect::<Vec<_>>());
        }
        flags.into_iter().reduce(|a, b| a | b).expect("at least one flag")
    }
}

/// A tree of adders with a register after each. Terms that are ready first are added first.
pub fn sum<'g>(name: &str, terms: &[Value<'g>]) -> Value<'g> {
    if let Some(total) = accumulated_in_turn(name, terms) {
        return total;
    }
    let mut pending = terms.to_vec();
    while pending.len() > 1 {
        pending.sort_by_key(|term| (term.ready(), term.arrival()));
        let total = pending.remove(0) + pending.remove(0);
        pending.push(total.reg(&if pending.is_empty() { name.into() } else { format!("{name}_part") }));
    }
    pending[0]
}

/// The entry whose first value is least; of equal ones, the earliest. A register follows each round.
pub fn least<'g>(name: &str, entries: &[Vec<Value<'g>>]) -> Vec<Value<'g>> {
    if let [only] = entries {
        return only.clone();
    }
    let (early, late) = entries.split_at(entries.len().next_power_of_two() / 2);
    let (early, late) = (least(name, early), least(name, late));
    let later_wins = late[0].less(early[0]).serving_as("is_later");
    let names = [format!("least_{name}")].into_iter().chain(std::iter::repeat(format!("with_least_{name}")));
    early
        .iter()
        .zip(&late)
        .zip(names)
        .map(|((&early, &late), name)| later_wins.select(late, early).reg(&name))
        .collect()
}

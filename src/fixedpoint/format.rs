//! Fixed-point formats whose widths are chosen at run time.

use super::Carrier;
use std::fmt;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// To the nearest step; a half goes up.
    Nearest,
    /// Toward minus infinity, which costs no adder.
    Down,
}

/// Written `s4.6` (two's complement, 4 integer bits with the sign, 6 fraction bits) or `u4.6`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub signed: bool,
    pub integer: u32,
    pub fraction: u32,
    pub rounding: Rounding,
    /// Its place among a core's named formats, after the input's, if it is one of them.
    pub signal: Option<u8>,
}

impl Format {
    pub const fn signed(integer: u32, fraction: u32) -> Self {
        Self { signed: true, integer, fraction, rounding: Rounding::Nearest, signal: None }
    }

    pub const fn unsigned(integer: u32, fraction: u32) -> Self {
        Self { signed: false, ..Self::signed(integer, fraction) }
    }

    /// An unsigned whole number.
    pub const fn bits(width: u32) -> Self {
        Self::unsigned(width, 0)
    }

    /// The narrowest whole number that can tell `count` things apart.
    pub fn index(count: usize) -> Self {
        Self::bits(count.next_power_of_two().ilog2().max(1))
    }

    pub const fn rounding_down(self) -> Self {
        Self { rounding: Rounding::Down, ..self }
    }

    /// For a value of this signed format that cannot be negative.
    pub const fn magnitude(self) -> Self {
        Self { signal: self.signal, ..Self::unsigned(self.integer - 1, self.fraction) }
    }

    /// Holds the sum of `terms` values exactly; `terms` is a power of two.
    pub const fn sum_of(self, terms: u32) -> Self {
        Self { integer: self.integer + terms.ilog2(), ..self }
    }

    pub const fn width(self) -> u32 {
        self.integer + self.fraction
    }

    /// The least and greatest value, counted in steps.
    #[inline]
    pub const fn step_range(self) -> (i64, i64) {
        match self.signed {
            true => (-(1 << (self.width() - 1)), (1 << (self.width() - 1)) - 1),
            false => (0, (1 << self.width()) - 1),
        }
    }

    /// The value of a whole number of steps.
    #[inline]
    pub fn value(self, steps: i64) -> Carrier {
        Carrier::from_bits(steps << (Carrier::FRAC_NBITS - self.fraction))
    }

    /// How many steps make `value`, rounded down.
    #[inline]
    pub fn steps(self, value: Carrier) -> i64 {
        value.to_bits() >> (Carrier::FRAC_NBITS - self.fraction)
    }

    #[inline]
    pub fn max(self) -> Carrier {
        self.value(self.step_range().1)
    }

    /// Rounds to a step, whatever the range.
    #[inline]
    pub fn round(self, value: Carrier) -> Carrier {
        let offset = match self.rounding {
            Rounding::Nearest => self.value(1) >> 1,
            Rounding::Down => Carrier::ZERO,
        };
        Carrier::from_bits((value + offset).to_bits() & -self.value(1).to_bits())
    }

    /// Rounds, then saturates.
    #[inline]
    pub fn quantise(self, value: Carrier) -> Carrier {
        self.saturate(self.round(value))
    }

    #[inline]
    pub fn saturate(self, rounded: Carrier) -> Carrier {
        let end = Carrier::ONE << (self.integer - u32::from(self.signed));
        rounded.max(if self.signed { -end } else { Carrier::ZERO }).min(end - self.value(1))
    }

    /// The nearest number of steps to a real constant, whatever the range.
    pub fn steps_near(self, value: f64) -> i64 {
        (value * f64::from(1u32 << self.fraction)).round() as i64
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}.{}", if self.signed { 's' } else { 'u' }, self.integer, self.fraction)
    }
}

/// A format that a user can see by name, and change within limits.
#[derive(Clone, Debug)]
pub struct NamedFormat {
    pub name: &'static str,
    pub holds: &'static str,
    pub format: Format,
    pub integer_limits: RangeInclusive<u32>,
    pub fraction_limits: RangeInclusive<u32>,
    /// Of both together, so that no product outgrows a net.
    most_bits: u32,
}

impl NamedFormat {
    pub fn new(
        name: &'static str,
        holds: &'static str,
        format: Format,
        integer_limits: RangeInclusive<u32>,
        fraction_limits: RangeInclusive<u32>,
    ) -> Self {
        Self { name, holds, format, integer_limits, fraction_limits, most_bits: u32::MAX }
    }

    /// With a limit on the whole width, which a default also keeps, by giving up fraction bits.
    pub fn at_most(self, most_bits: u32) -> Self {
        let format = Format { fraction: self.format.fraction.min(most_bits - self.format.integer), ..self.format };
        Self { format, most_bits, ..self }
    }

    /// The mantissa of a reciprocal square root.
    pub fn root(holds: &'static str, fraction: u32) -> Self {
        Self::new("root", holds, Format::unsigned(2, fraction), 2..=2, 8..=27)
    }

    pub fn distance(format: Format) -> Self {
        let holds = "the squared distance along one real axis, in levels";
        Self::new("distance", holds, format.rounding_down(), 2..=16, 0..=16).at_most(28)
    }

    /// Takes new widths written as `s6.12` or `6.12`; the error is the remedy.
    pub fn set(&mut self, text: &str) -> Result<(), String> {
        let digits = text.strip_prefix(if self.format.signed { 's' } else { 'u' }).unwrap_or(text);
        let widths = digits.split_once('.').and_then(|(i, f)| Some((i.parse().ok()?, f.parse().ok()?)));
        match widths {
            Some((integer, fraction))
                if self.integer_limits.contains(&integer) && self.fraction_limits.contains(&fraction) =>
            {
                if integer + fraction > self.most_bits {
                    return Err(format!("give it at most {} bits in all", self.most_bits));
                }
                self.format = Format { integer, fraction, ..self.format };
                Ok(())
            }
            _ => Err(format!(
                "write it like {}, with {} to {} integer bits and {} to {} fraction bits",
                self.format,
                self.integer_limits.start(),
                self.integer_limits.end(),
                self.fraction_limits.start(),
                self.fraction_limits.end(),
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixedpoint::Quantiser;

    fn stored(format: Format, value: f64) -> (f64, bool) {
        let mut quantiser = Quantiser::default();
        (quantiser.store(format, Carrier::from_num(value)).to_num(), quantiser.saturated)
    }

    #[test]
    fn halves_round_up_and_truncation_goes_down() {
        let format = Format::signed(3, 2);
        assert_eq!(stored(format, 0.125), (0.25, false));
        assert_eq!(stored(format, -0.125), (0.0, false));
        assert_eq!(stored(format, -0.13), (-0.25, false));
        assert_eq!(stored(format.rounding_down(), -0.01), (-0.25, false));
    }

    #[test]
    fn saturation_comes_after_rounding_and_is_reported() {
        let format = Format::signed(3, 2);
        assert_eq!(stored(format, 3.87), (3.75, false));
        assert_eq!(stored(format, 3.875), (3.75, true));
        assert_eq!(stored(format, -4.125), (-4.0, false));
        assert_eq!(stored(format, -100.0), (-4.0, true));
        assert_eq!(stored(Format::unsigned(3, 2), -1.0), (0.0, true));
    }
}

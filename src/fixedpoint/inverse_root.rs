//! `1 / sqrt(x)` by normalisation, a table and linear interpolation.

use super::{Carrier, Format};

/// `1 / sqrt(x)` as `mantissa / 2^exponent`, so that its relative error does not depend on `x`.
#[derive(Clone, Copy, Debug)]
pub struct Normalised {
    /// From 1 to 2.
    pub mantissa: Carrier,
    pub exponent: i32,
    /// The entry of the table that it came from.
    pub segment: i64,
}

impl Normalised {
    /// `value / 2^exponent`.
    #[inline]
    pub fn shift(self, value: Carrier) -> Carrier {
        match self.exponent {
            ..0 => value << -self.exponent,
            _ => value >> self.exponent,
        }
    }
}

/// The table, which the model and the hardware's ROM both read.
#[derive(Clone, Debug)]
pub struct InverseRoot {
    pub format: Format,
    segments: Vec<(i64, i64)>,
}

impl InverseRoot {
    pub fn new(format: Format) -> Self {
        let count = 1i64 << (format.fraction / 2);
        let at = |index: i64| format.steps_near((count as f64 / index as f64).sqrt());
        // Only a zero argument falls below 1/4.
        let segments = (0..count).map(|index| index.max(count / 4)).map(|index| (at(index), at(index) - at(index + 1)));
        Self { format, segments: segments.collect() }
    }

    /// `x / 4^exponent`, which lies from 1/4 up to 1.
    pub fn argument_format(&self) -> Format {
        Format::unsigned(0, self.format.fraction + 1).rounding_down()
    }

    /// The leading bits of the argument, which address the table.
    pub fn segment_format(&self) -> Format {
        Format::unsigned(0, self.format.fraction / 2).rounding_down()
    }

    /// A segment's first value and its fall to the next segment, in steps of the format.
    pub fn segment(&self, index: i64) -> (i64, i64) {
        self.segments[index as usize]
    }

    pub fn of(&self, x: Carrier) -> Normalised {
        let exponent = x.checked_int_log2().map_or(0, |log| log.div_euclid(2) + 1);
        let quarters = Normalised { mantissa: Carrier::ONE, exponent: 2 * exponent, segment: 0 };
        let argument = self.argument_format().round(quarters.shift(x));
        let segments = self.segment_format();
        let segment = segments.steps(argument);
        let (start, fall) = self.segment(segment);
        let along = (argument - segments.round(argument)) << segments.fraction;
        let descent = self.format.rounding_down().round(self.format.value(fall) * along);
        Normalised { mantissa: self.format.value(start) - descent, exponent, segment }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relative_error_is_small_at_every_level() {
        let root = InverseRoot::new(Format::unsigned(2, 15));
        let mut x = Carrier::ONE >> 24;
        while x < 2000 {
            let found = root.of(x);
            let value = found.mantissa.to_num::<f64>() * 0.5f64.powi(found.exponent);
            assert!((value * x.to_num::<f64>().sqrt() - 1.0).abs() < 1.5e-4, "{x}");
            x += x / 997 + Carrier::DELTA;
        }
    }
}

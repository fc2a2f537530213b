//! `1 / sqrt(x)` by normalisation, a table and interpolation.

use super::{Carrier, Format};

/// `1 / sqrt(x)` as `mantissa / 2^exponent`, so that its relative error does not depend on `x`.
#[derive(Clone, Copy, Debug, Default)]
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
        value << (-self.exponent).max(0) >> self.exponent.max(0)
    }
}

/// A finer root interpolates along parabolas, as straight lines would need too large a table.
const FINEST_ALONG_LINES: u32 = 15;

/// One entry of the table, in steps of the root's format. At the share `t` of its length, the root is
/// `start - t (fall - t bend)`.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub start: i64,
    pub fall: i64,
    pub bend: i64,
}

/// The table, which the model and the hardware's ROM both read.
#[derive(Clone, Debug)]
pub struct InverseRoot {
    pub format: Format,
    segments: Vec<Segment>,
}

impl InverseRoot {
    pub fn new(format: Format) -> Self {
        let curved = format.fraction > FINEST_ALONG_LINES;
        // A fine root stops a step short of 2, which spares every multiplier behind it a bit.
        let mantissa = if curved { Format { integer: 1, ..format } } else { format };
        let count = 1i64 << if curved { format.fraction.div_ceil(3).max(6) } else { format.fraction / 2 };
        let at = |place: f64| (count as f64 / place).sqrt();
        let segment = |index: i64| {
            let [first, middle, last] = [0.0, 0.5, 1.0].map(|share| at(index as f64 + share));
            let bend = if curved { format.steps_near(2.0 * (first + last) - 4.0 * middle) } else { 0 };
            let start = format.steps_near(first).min(mantissa.step_range().1);
            Segment { start, fall: start - format.steps_near(last) + bend, bend }
        };
        // Only a zero argument falls below 1/4.
        Self { format: mantissa, segments: (0..count).map(|index| segment(index.max(count / 4))).collect() }
    }

    /// `x / 4^exponent`, which lies from 1/4 up to 1.
    pub fn argument_format(&self) -> Format {
        Format::unsigned(0, self.format.fraction + 1).rounding_down()
    }

    /// The leading bits of the argument, which address the table.
    pub fn segment_format(&self) -> Format {
        Format::unsigned(0, self.segments.len().ilog2()).rounding_down()
    }

    /// The leading bits of the share of a segment, as many as the largest bend can show. Lines have none.
    pub fn bending_format(&self) -> Format {
        Format::unsigned(0, (self.segments[0].bend + 1).ilog2()).rounding_down()
    }

    pub fn segment(&self, index: i64) -> Segment {
        self.segments[index as usize]
    }

    pub fn of(&self, x: Carrier) -> Normalised {
        let exponent = x.checked_int_log2().map_or(0, |log| log.div_euclid(2) + 1);
        let quarters = Normalised { mantissa: Carrier::ONE, exponent: 2 * exponent, segment: 0 };
        let argument = self.argument_format().round(quarters.shift(x));
        let segments = self.segment_format();
        let segment = segments.steps(argument);
        let Segment { start, fall, bend } = self.segment(segment);
        let along = (argument - segments.round(argument)) << segments.fraction;
        let times = |value: Carrier, share: Carrier| self.format.rounding_down().round(value * share);
        let slope = self.format.value(fall) - times(self.format.value(bend), self.bending_format().round(along));
        let descent = times(slope, along);
        Normalised { mantissa: self.format.value(start) - descent, exponent, segment }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relative_error_is_small_at_every_level() {
        let in_steps = (16..=27).map(|fraction| (fraction, 3.0 * 0.5f64.powi(fraction as i32)));
        for (fraction, most) in in_steps.chain([(15, 1.5e-4)]) {
            let root = InverseRoot::new(Format::unsigned(2, fraction));
            let mut x = Carrier::ONE >> 24;
            while x < 2000 {
                let found = root.of(x);
                let value = found.mantissa.to_num::<f64>() * 0.5f64.powi(found.exponent);
                assert!((value * x.to_num::<f64>().sqrt() - 1.0).abs() < most, "{fraction} bits, {x}");
                x += x / 997 + Carrier::DELTA;
            }
        }
    }
}

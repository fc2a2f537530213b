//! The number formats and the tables of the lists, which the model and the hardware share.
//!
//! The equations are *whitened*: scaled so that the square of an error is a distance in nats. Whatever the SNR, only
//! errors of a few units then matter. So a small table gives an error's *cost*, and a codeword's *score* counts LLR steps.

use super::list::{List, Shape};
use crate::fixedpoint::{Format, NamedFormat};
use crate::link::{Link, level};

/// The fraction bits of a logarithm to the base 2.
pub const LOG_FRACTION: u32 = 5;
/// Of a whitening factor, which is over a half and at most 1 but for a shift.
pub const MANTISSA: Format = Format::unsigned(1, 7);
/// The fraction bits of a logarithm that [`Metric::sparseness`] looks at.
pub const COARSE_LOG_FRACTION: u32 = 2;
/// The costs end at twice the clip level, and their table must stay small.
pub const MOST_CLIP: f64 = 128.0;
/// Clipping is noise that N0 does not tell of. So that such a codeword's errors fit, its weaker layer's gain stays under two
/// to this power. More noise than that would drown that layer anyway.
const SATURATED_GAIN_BITS: u32 = 3;
/// The default LLR step, which an error of three fraction bits suits.
const USUAL_STEP: f64 = 8.0 / 31.0;

pub struct Metric {
    /// Of the whitened Gram matrix.
    pub gain: Format,
    /// Of the size of an error. A value stands for the middle of its step.
    pub error: Format,
    /// Of what a listed point leaves of an inner filter. A value stands for the middle of its step.
    pub rest: Format,
    /// Of the whitened filters of the inner layer, and of those behind MMSE.
    pub filter: Format,
    pub pull: Format,
    /// A whole number.
    pub score: Format,
    /// An LLR step is two to this power in scores.
    pub finer: u32,
    /// For each number of steps in an error.
    pub costs: Vec<i64>,
    /// A nat, in scores.
    nat: f64,
}

impl Metric {
    /// The formats `gain` and `error`.
    pub fn defaults(link: &Link) -> [NamedFormat; 2] {
        // An error in a gain meets the levels. With no decoder behind it, a core works at a far higher SNR.
        let fraction = 6 + link.constellation.longest_side().ilog2();
        let (gain, error) = match link.soft {
            None => (Format::signed(8, fraction - 1), Format::unsigned(3, 3)),
            Some(soft) => {
                let integer = ((2.0 * soft.clip).log2() / 2.0).ceil().clamp(2.0, 4.0) as u32;
                let finer = (USUAL_STEP / soft.value(1)).log2().round().clamp(0.0, 2.0) as u32;
                (Format::signed(3 + integer, fraction + finer), Format::unsigned(integer, 3 + finer))
            }
        };
        [
            NamedFormat::new(
                "gain",
                "the Gram matrix over the noise, in amplitude",
                gain.rounding_down(),
                3..=10,
                4..=14,
            ),
            NamedFormat::new("error", "an axis's error, whose square is in nats", error.rounding_down(), 1..=4, 2..=5),
        ]
    }

    pub fn new(link: &Link, list: &List, gain: Format, error: Format) -> Self {
        let offset = |shape: Shape| list.windows(shape).map(|own| own.places - 1 - own.anchor).max().unwrap_or(0);
        let reach = |shape: Shape| 2.0 * offset(shape) as f64 * (list.sent_axes(shape.is_folded) as f64).sqrt();
        let (most_gain, outermost) = (gain.max().to_num::<f64>(), link.constellation.longest_side() as f64 - 1.0);
        let holding = |gains: f64, fraction: u32| {
            let largest = gains * most_gain + error.max().to_num::<f64>();
            Format::signed(largest.log2().ceil() as u32 + 1, fraction).rounding_down()
        };
        // The rounding of a step adds up along a window.
        let farthest = list.shapes(link).map(offset).max().unwrap_or(0);
        let fraction = error.fraction + farthest.max(2).ilog2();
        // A rest that saturates at the anchor, or wraps on the way from there, is still too far out to matter.
        let rest = holding(outermost + list.shapes(link).map(reach).fold(0.0, f64::max), fraction);
        let filter = holding(outermost * (1.0 + (list.widths.len() as f64).sqrt()), fraction + 2);

        let fine_step = 1.05 * 0.5f64.powi(error.fraction as i32 - 1);
        let finer = link.soft.map_or(0, |soft| (soft.value(1) / fine_step).log2().ceil().max(0.0) as u32);
        let nat = link.soft.map_or(1.0 / fine_step, |soft| f64::from(1 << finer) / soft.value(1));
        let pull = Format { fraction: filter.fraction, ..rest };
        let costs: Vec<_> =
            (0..1 << error.width()).map(|steps| (middle_of(steps, error).powi(2) * nat).round() as i64).collect();
        let score = Format::index(4 * costs[costs.len() - 1] as usize);
        Self { gain, error, rest, filter, pull, score, finer, costs, nat }
    }

    pub fn most_score(&self) -> i64 {
        self.score.step_range().1
    }

    /// No noise of the given N0 explains a best score this high, and its errors may have saturated.
    pub fn hopeless(&self) -> i64 {
        1 << (self.score.width() - 1)
    }

    /// The ridge draws every error toward the origin, by the level's energy. A *toll* on the inner levels takes that back.
    pub fn toll(&self, side: usize, index: usize) -> i64 {
        let squared = |index: usize| level(side, index.min(side - 1)).pow(2) as f64;
        if side > 2 { self.scored((squared(0) - squared(index)) / mean_energy(side)) } else { 0 }
    }

    /// Of a codeword with so many axes in a layer.
    pub fn mean_tolls(&self, side: usize, axes: usize) -> i64 {
        self.scored(2.0 * axes as f64 * (((side - 1) as f64).powi(2) / mean_energy(side) - 0.5))
    }

    /// The outer cost of the nearest level outside the windows, from the outer gain in steps of an error.
    pub fn outside(&self, gain_steps: usize, mean_width: f64) -> i64 {
        self.scored((middle_of(gain_steps, self.error) * mean_width).powi(2)).min(self.hopeless())
    }

    /// How seldom an inner point happens to lie near a rest, from the logarithm that [`SPARSE_FROM`] counts from.
    pub fn sparseness(&self, coarse_log: usize, axes: usize) -> i64 {
        let octaves = (coarse_log as f64 + 0.5) / f64::from(1 << COARSE_LOG_FRACTION);
        if coarse_log == 0 { 0 } else { self.scored(axes as f64 * octaves * std::f64::consts::LN_2 / 2.0) }
    }

    /// Holds the argument of [`Self::sparseness`].
    pub fn coarse_log(&self) -> Format {
        Format::index(((2 * self.gain.integer) << COARSE_LOG_FRACTION) as usize)
    }

    /// The logarithm of the largest squared gain, with room for the factors' own errors.
    pub fn most_log(&self) -> i64 {
        (i64::from(2 * (self.gain.integer - 1)) << LOG_FRACTION) - (1 << LOG_FRACTION) / 4
    }

    /// The same for the weaker layer of a saturated codeword.
    pub fn most_saturated_log(&self) -> i64 {
        i64::from(2 * SATURATED_GAIN_BITS) << LOG_FRACTION
    }

    fn scored(&self, nats: f64) -> i64 {
        (nats * self.nat).round() as i64
    }
}

/// The logarithm of pi / 4: the squared gain at which the inner levels lie as close as the noise spreads.
pub const SPARSE_FROM: i64 = -11;

fn middle_of(steps: usize, format: Format) -> f64 {
    (steps as f64 + 0.5) / f64::from(1 << format.fraction)
}

fn mean_energy(side: usize) -> f64 {
    2.0 * (side * side - 1) as f64 / 3.0
}

/// The nearest steps to the logarithm of a constant.
pub fn log_of(value: f64) -> i64 {
    (value.log2() * f64::from(1 << LOG_FRACTION)).round() as i64
}

/// The fraction of a logarithm, from the bits that follow the leading one.
pub fn log_fraction(bits: usize) -> i64 {
    log_of(1.0 + (bits as f64 + 0.5) / f64::from(1 << LOG_FRACTION)).min((1 << LOG_FRACTION) - 1)
}

/// The inverse square root of what has this logarithm, from 0 up to 2, in steps of [`MANTISSA`].
pub fn mantissa(log: usize) -> i64 {
    MANTISSA.steps_near((-(log as f64) / f64::from(2 << LOG_FRACTION)).exp2())
}

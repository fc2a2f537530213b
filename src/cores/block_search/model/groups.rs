//! The four pairs of real symbols in one half, side by side and in whole steps.

use crate::cores::block_search::columns::{GROUPS, HALF, column};
use crate::cores::common::cholesky::{Formats, System};
use crate::fixedpoint::{Carrier, Format};
use crate::link::level;
use crate::simd::each;

/// A value for each group.
type Four<T> = [T; GROUPS];
/// The groups' upper rows, and then their lower ones.
pub type Centres = [i32; HALF];

/// The finer step of R's and z's, in which all that the search subtracts fits 32 bits.
#[derive(Clone, Copy)]
pub struct Steps(Format);

impl Steps {
    #[inline(always)]
    pub fn new(formats: &Formats) -> Self {
        Self(Format::signed(0, formats.triangle.fraction.max(formats.z.fraction)))
    }

    #[inline(always)]
    pub fn of(self, value: Carrier) -> i32 {
        self.0.steps(value) as i32
    }

    #[inline(always)]
    pub fn value(self, steps: i32) -> Carrier {
        self.0.value(steps.into())
    }
}

/// Triangular blocks `[gain, overlap; 0, second_gain]` of R.
pub struct Groups<const SIDE: usize> {
    pub gain: Four<i32>,
    pub overlap: Four<i32>,
    pub second_gain: Four<i32>,
    /// The bits of a square that a distance keeps, and what is a little past the greatest distance.
    kept_bits: i64,
    too_far: i64,
    /// From a square to the carrier.
    shift: u32,
    most: Carrier,
}

impl<const SIDE: usize> Groups<SIDE> {
    #[inline(always)]
    pub fn new(system: &System, half: usize, formats: &Formats) -> Self {
        let steps = Steps::new(formats);
        let [mut gain, mut overlap, mut second_gain] = [[0; GROUPS]; 3];
        for group in 0..GROUPS {
            let (upper, lower) = (column(half, group, 0), column(half, group, 1));
            gain[group] = steps.of(system.entry(upper, upper));
            overlap[group] = steps.of(system.entry(upper, lower));
            second_gain[group] = steps.of(system.entry(lower, lower));
        }
        let (shift, most) = (Carrier::FRAC_NBITS - 2 * steps.0.fraction, formats.distance.max());
        Self {
            gain,
            overlap,
            second_gain,
            kept_bits: -formats.distance.value(1).to_bits() >> shift,
            too_far: (most.to_bits() >> shift) + 1,
            shift,
            most,
        }
    }

    #[inline(always)]
    pub fn level(index: usize) -> i32 {
        level(SIDE, index) as i32
    }

    /// What the second level leaves of the upper rows.
    #[inline(always)]
    pub fn rests(&self, centres: &Centres, second: usize) -> Four<i32> {
        each(|group| centres[group] - self.overlap[group] * Self::level(second))
    }

    /// Before it saturates: the sum of both rows' squared errors, each rounded down.
    #[inline(always)]
    fn squares(&self, centres: &Centres, second: usize, upper_errors: Four<i32>) -> Four<i64> {
        let squared = |error: i32| (i64::from(error) * i64::from(error)) & self.kept_bits;
        let lower_errors: Four<i32> =
            each(|group| centres[GROUPS + group] - self.second_gain[group] * Self::level(second));
        each(|group| squared(upper_errors[group]) + squared(lower_errors[group]))
    }

    #[inline(always)]
    fn saturated(&self, squares: Four<i64>) -> Four<Carrier> {
        each(|group| Carrier::from_bits((squares[group].min(self.too_far) << self.shift).min(self.most.to_bits())))
    }

    /// Those of one candidate.
    #[inline(always)]
    pub fn distances(&self, centres: &Centres, first: usize, second: usize) -> Four<Carrier> {
        let rests = self.rests(centres, second);
        self.saturated(self.squares(
            centres,
            second,
            each(|group| rests[group] - self.gain[group] * Self::level(first)),
        ))
    }

    /// With the nearest first level, whose error is found by folding the axis in half, again and again.
    #[inline(always)]
    fn sliced_squares(&self, centres: &Centres, second: usize) -> Four<i64> {
        let mut errors = self.rests(centres, second);
        for fold in (0..SIDE.ilog2()).rev() {
            errors = each(|group| errors[group].abs() - (self.gain[group] << fold));
        }
        self.squares(centres, second, errors)
    }

    /// Those of a second level, with the best first one.
    #[inline(always)]
    pub fn sliced_distances(&self, centres: &Centres, second: usize) -> Four<Carrier> {
        self.saturated(self.sliced_squares(centres, second))
    }

    #[inline(always)]
    pub fn least_distances(&self, centres: &Centres) -> Four<Carrier> {
        let mut least = self.sliced_squares(centres, 0);
        for second in 1..SIDE {
            let squares = self.sliced_squares(centres, second);
            least = each(|group| least[group].min(squares[group]));
        }
        self.saturated(least)
    }
}

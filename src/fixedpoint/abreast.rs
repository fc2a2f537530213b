//! A model's values for several codewords side by side, so that each operation is a short loop.

use super::{Carrier, Format, InverseRoot, Normalised, Quantiser};
use crate::simd::each;

/// One value of each of `N` codewords.
pub type Abreast<const N: usize> = [Carrier; N];

/// A [`Quantiser`] for such values. That of a lone codeword watches them too.
pub struct Stores<'q, const N: usize> {
    quantiser: &'q mut Quantiser,
    /// For each codeword, the bits in which a stored value differed from the rounded one.
    changed: [i64; N],
}

impl<'q, const N: usize> Stores<'q, N> {
    pub fn new(quantiser: &'q mut Quantiser) -> Self {
        Self { quantiser, changed: [0; N] }
    }

    /// For each of several codewords. A lone one has its flag in the quantiser.
    pub fn saturated(&self) -> [bool; N] {
        each(|place| self.changed[place] != 0)
    }

    #[inline(always)]
    pub fn store(&mut self, format: Format, values: Abreast<N>) -> Abreast<N> {
        if N == 1 {
            return [self.quantiser.store(format, values[0]); N];
        }
        let rounded: Abreast<N> = each(|place| format.round(values[place]));
        let stored: Abreast<N> = each(|place| format.saturate(rounded[place]));
        self.changed = each(|place| self.changed[place] | (stored[place] ^ rounded[place]).to_bits());
        stored
    }

    /// `1 / sqrt(x)`.
    #[inline(always)]
    pub fn roots(&mut self, table: &InverseRoot, x: Abreast<N>) -> [Normalised; N] {
        each(|place| self.quantiser.root(table, x[place]))
    }

    /// Over square roots: shifted by their exponents, stored, multiplied and stored again.
    #[inline(always)]
    pub fn over_roots(
        &mut self,
        [shifted, format]: [Format; 2],
        values: Abreast<N>,
        roots: &[Normalised; N],
    ) -> Abreast<N> {
        let shifted = self.store(shifted, each(|place| roots[place].shift(values[place])));
        self.store(format, each(|place| shifted[place] * roots[place].mantissa))
    }
}

/// An exact sum of products, of values in two formats of up to 32 bits. A product then takes one machine word.
#[derive(Clone, Copy)]
pub struct Products<const N: usize> {
    fractions: [u32; 2],
    steps: [i64; N],
}

impl<const N: usize> Products<N> {
    #[inline(always)]
    pub fn of(formats: [Format; 2]) -> Self {
        debug_assert!(formats.iter().all(|format| format.signed && format.width() <= 32));
        Self { fractions: [formats[0].fraction, formats[1].fraction], steps: [0; N] }
    }

    #[inline(always)]
    pub fn add(&mut self, a: &Abreast<N>, b: &Abreast<N>, is_subtracted: bool) {
        // Only the low half counts, so the shift need not keep the sign, which a vector unit could not.
        let steps = |value: Carrier, fraction: u32| {
            i64::from((value.to_bits() as u64 >> (Carrier::FRAC_NBITS - fraction)) as i32)
        };
        let products: [i64; N] = each(|place| steps(a[place], self.fractions[0]) * steps(b[place], self.fractions[1]));
        let sign = -i64::from(is_subtracted);
        self.steps = each(|place| self.steps[place] + ((products[place] ^ sign) - sign));
    }

    /// With `first` added, and rounded down as by [`sum_of_products`](super::sum_of_products).
    #[inline(always)]
    pub fn plus(self, first: Abreast<N>) -> Abreast<N> {
        let fraction = self.fractions[0] + self.fractions[1];
        let (up, down) = (Carrier::FRAC_NBITS.saturating_sub(fraction), fraction.saturating_sub(Carrier::FRAC_NBITS));
        each(|place| first[place] + Carrier::from_bits(self.steps[place] >> down << up))
    }
}

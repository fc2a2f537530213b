//! Sums of products that have more fraction bits than the carrier.

use super::Carrier;

/// `first` plus the products, formed exactly and then rounded down to the carrier's step. No format is that
/// fine, so storing the result gives what storing the exact sum would.
#[inline]
pub fn sum_of_products(first: Carrier, products: impl IntoIterator<Item = (Carrier, Carrier)>) -> Carrier {
    let exact: i128 = products.into_iter().map(|(a, b)| i128::from(a.to_bits()) * i128::from(b.to_bits())).sum();
    first + Carrier::from_bits((exact >> Carrier::FRAC_NBITS) as i64)
}

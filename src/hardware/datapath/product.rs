//! Products of operands that are wider than an FPGA's multiplier.

use super::arithmetic::sum;
use super::value::Value;
use crate::fixedpoint::Format;

/// The bits of a multiplier's signed operand.
const OPERAND_BITS: u32 = 18;
/// Up to this many further bits cost less as rows of adders than as another multiplier.
const MOST_ROWS: u32 = 4;

impl<'g> Value<'g> {
    /// The exact product, registered. In a graph that splits wide products, no multiplier is wider than 18 bits,
    /// and the parts are added in cycles of their own.
    pub fn product(self, other: Self, name: &str) -> Self {
        if !self.graph.splits_wide_products.get() {
            return (self * other).reg(name);
        }
        let [a, b] = [self, other].map(|operand| operand.at(self.ready().max(other.ready())));
        let parts = a.partial_products(b, name);
        if let [whole] = parts[..] {
            return whole;
        }
        // The parts move together, so their sum spans less than their ranges suggest.
        sum(&format!("{name}_whole"), &parts).within(a.range_with(b, |a, b| a * b))
    }

    /// The product with a number of few bits that is not negative: a row of adders for each bit.
    pub fn times_narrow(self, narrow: Self, name: &str) -> Self {
        let rows = self.rows(narrow, name);
        sum(name, &rows)
    }

    /// Registered terms that add up to the product.
    fn partial_products(self, other: Self, name: &str) -> Vec<Self> {
        let (wide, rest) = if self.excess_bits() >= other.excess_bits() { (self, other) } else { (other, self) };
        let excess = wide.excess_bits();
        if excess == 0 {
            return vec![(self * other).reg(name)];
        }
        let high = wide.with_fraction(wide.fraction - excess as i32);
        let low = wide.field(0, Format::bits(excess)).scaled(-wide.fraction);
        let low_name = format!("{name}_low");
        let of_low =
            if excess <= MOST_ROWS { rest.rows(low, &low_name) } else { rest.partial_products(low, &low_name) };
        [high.partial_products(rest, name), of_low].concat()
    }

    /// The rows of a long multiplication, added in pairs and registered.
    fn rows(self, narrow: Self, name: &str) -> Vec<Self> {
        let row = |bit: u32| {
            let zero = self.graph.constant(0).scaled(-self.fraction);
            narrow.field(bit, Format::bits(1)).select(self, zero).scaled(bit as i32 - narrow.fraction)
        };
        let rows: Vec<_> = (0..narrow.width()).map(row).collect();
        let added = |pair: &[Self]| if let [a, b] = pair { *a + *b } else { pair[0] };
        rows.chunks(2).map(|pair| added(pair).reg(&format!("{name}_rows"))).collect()
    }

    fn excess_bits(self) -> u32 {
        self.range().signed_width().saturating_sub(OPERAND_BITS)
    }
}

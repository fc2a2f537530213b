//! Sums of products, also of operands that are wider than an FPGA's multiplier.

use super::accumulator::Product;
use super::arithmetic::sum;
use super::value::Value;
use crate::fixedpoint::Format;

/// The bits of a multiplier's signed operand.
const OPERAND_BITS: u32 = 18;
/// Up to this many further bits cost less as rows of adders than as another multiplier.
const MOST_ROWS: u32 = 4;
/// Operands of up to this many bits take one multiplier.
pub const WIDEST_OPERAND: u32 = OPERAND_BITS + MOST_ROWS;

/// The sum of the products of `operands`, taken in pairs, with a register after each multiplier.
pub fn dot<'g>(name: &str, operands: &[Value<'g>]) -> Value<'g> {
    sum(name, &product_terms(&named_pairs(operands), &format!("{name}_term")))
}

/// The first operand, plus the products of the others, taken in pairs.
pub fn first_plus_dot<'g>(operands: &[Value<'g>]) -> Value<'g> {
    sum("exact", &[product_terms(&named_pairs(&operands[1..]), "term"), vec![operands[0].called("first")]].concat())
}

fn named_pairs<'g>(operands: &[Value<'g>]) -> Vec<(Value<'g>, Value<'g>)> {
    let named = |(n, pair): (usize, &[Value<'g>])| (pair[0].called(&format!("a{n}")), pair[1].called(&format!("b{n}")));
    operands.chunks(2).enumerate().map(named).collect()
}

/// Registered terms that add up to the sum of these products. No multiplier is wider than 18 bits.
/// The small terms come last, so that a tree adds them to each other first.
pub fn product_terms<'g>(products: &[(Value<'g>, Value<'g>)], name: &str) -> Vec<Value<'g>> {
    if let Some(graph) = products.first().map(|(a, _)| a.graph).filter(|graph| graph.shares_multipliers()) {
        let narrow = |&(a, b): &(Value<'g>, Value<'g>)| {
            let whole = Product::of(a, b);
            let with = move |a| whole.b.narrow_parts().into_iter().map(move |b| Product { a, b, ..whole });
            whole.a.narrow_parts().into_iter().flat_map(with)
        };
        return graph.accumulated(products.iter().flat_map(narrow).collect());
    }
    let (mut large, mut small) = (Vec::new(), Vec::new());
    for &(a, b) in products {
        let mut terms = a.partial_products(b, name);
        large.push(terms.remove(0));
        small.extend(terms);
    }
    [large, small].concat()
}

impl<'g> Value<'g> {
    /// The exact product, registered.
    pub fn product(self, other: Self, name: &str) -> Self {
        sum(&format!("{name}_whole"), &product_terms(&[(self, other)], name))
    }

    /// The product with a number of few bits that is not negative: a row of adders for each bit.
    pub fn times_narrow(self, narrow: Self, name: &str) -> Self {
        if self.graph.has_spare_multipliers.get() {
            return self.product(narrow, name);
        }
        let rows = self.rows(narrow, name);
        sum(name, &rows)
    }

    /// Registered terms that add up to the product, the largest first.
    fn partial_products(self, other: Self, name: &str) -> Vec<Self> {
        let (wide, rest) = if self.excess_bits() >= other.excess_bits() { (self, other) } else { (other, self) };
        let excess = wide.excess_bits();
        if excess == 0 {
            return vec![self.through_multiplier(other, name)];
        }
        let [wide, rest] = Self::together([wide, rest]);
        let [high, low] = wide.high_and_low();
        let low_name = format!("{name}_low");
        // Rows for both operands would be most of a product's LUTs.
        let takes_rows = excess <= MOST_ROWS && rest.excess_bits() < MOST_ROWS - 1;
        let takes_rows = takes_rows && !self.graph.has_spare_multipliers.get();
        let of_low = if takes_rows { rest.rows(low, &low_name) } else { rest.partial_products(low, &low_name) };
        [high.partial_products(rest, name), of_low].concat()
    }

    /// The rows of a long multiplication, added in pairs and registered.
    fn rows(self, narrow: Self, name: &str) -> Vec<Self> {
        let row = |bit: u32| {
            let zero = self.graph.constant(0).scaled(-self.fraction);
            narrow
                .field(bit, Format::bits(1))
                .serving_as("bit")
                .select(self, zero)
                .serving_as("row")
                .scaled(bit as i32 - narrow.fraction)
        };
        let rows: Vec<_> = (0..narrow.width()).map(row).collect();
        let added = |pair: &[Self]| if let [a, b] = pair { *a + *b } else { pair[0] };
        rows.chunks(2).map(|pair| added(pair).reg(&format!("{name}_rows"))).collect()
    }

    /// Its bits that fill a multiplier's operand, and those below them.
    fn high_and_low(self) -> [Self; 2] {
        let excess = self.excess_bits();
        [self.with_fraction(self.fraction - excess as i32), self.field(0, Format::bits(excess)).scaled(-self.fraction)]
    }

    /// Parts that add up to it, and each fit a multiplier.
    fn narrow_parts(self) -> Vec<Self> {
        if self.excess_bits() == 0 {
            return vec![self];
        }
        let [high, low] = self.settled().high_and_low();
        [vec![high], low.narrow_parts()].concat()
    }

    fn excess_bits(self) -> u32 {
        self.range().signed_width().saturating_sub(OPERAND_BITS)
    }
}

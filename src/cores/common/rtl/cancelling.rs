//! Takes symbols that are decided out of a row of `z = R x`.

use super::slicer::minus_times_level;
use crate::rtl::datapath::Carried;
use crate::rtl::prelude::*;

/// `z`, less each entry of R times its level from [`ring_and_sign`](super::slicer::ring_and_sign).
/// The products are added to each other first, so rows that differ only in `z` share them.
pub fn cancelled<'g>(name: &str, z: Value<'g>, terms: &[[Value<'g>; 2]], side: usize) -> Value<'g> {
    let fraction = terms.iter().map(|[entry, _]| entry.fraction()).fold(z.fraction(), i32::max);
    let product = |(n, [entry, level]): (usize, &[Value<'g>; 2])| {
        minus_times_level(entry.with_fraction(fraction), *level, side, &format!("{name}_entry{n}"))
    };
    Carried::sum(name, terms.iter().enumerate().map(product).chain([z.with_fraction(fraction).into()]))
        .exact()
        .named(name)
}

/// [`cancelled`] for a shared unit, whose operands are `z` and then each entry with its level.
pub fn cancelled_operands<'g>(operands: &[Value<'g>], side: usize) -> Value<'g> {
    let term = |(n, term)| called(term, [&format!("entry{n}"), &format!("level{n}")]);
    let terms: Vec<_> = operands[1..].chunks(2).enumerate().map(term).collect();
    operands[0].graph().sealed(|| cancelled("cancelled", operands[0].called("z"), &terms, side))
}

//! What the cores with soft output share.
//!
//! Inside a core a symbol's bits stand in *slots*: the Gray bits of I, from the sign's on, and then
//! those of Q. So only the last stage depends on the labelling. The slots of the cross are its label's bits.
//!
//! A slot has two *bounds*, the least distance seen with a 0 in it and the least with a 1. Their
//! difference is its *lead*, and the lead over the codeword's *margin* is the share of full scale that its LLR has.

mod flips;
pub mod scaler;

pub use flips::{axis_flips, symbol_flips};

use super::orders::Orders;
use super::slicer::label;
use crate::interface::SoftFormat;
use crate::link::Link;
use crate::rtl::prelude::*;
use flips::gray_bit;

impl SoftFormat {
    /// The least distance past the best whose LLR is certain to be full scale.
    pub fn reach<'g>(&self, margin: Value<'g>) -> Value<'g> {
        (margin.with_fraction(self.distance.fraction as i32) + margin.graph().steps(1, self.distance)).reg("reach")
    }

    /// A slot's lead, from its two bounds.
    pub fn lead<'g>(&self, bounds: &[Value<'g>]) -> Value<'g> {
        (bounds[0] - bounds[1]).reg("bounds_apart").abs().quantise(self.distance).0
    }
}

/// The bounds of a slot that holds `bit` at the distance `own`, and the other bit at `other`.
pub fn bounds<'g>(bit: Value<'g>, own: Value<'g>, other: Value<'g>) -> Vec<Value<'g>> {
    vec![bit.select(other, own).reg("with_zero"), bit.select(own, other).reg("with_one")]
}

/// What the slots of one axis hold for a level. Those that a smaller constellation lacks are zero.
pub fn axis_slots<'g>(index: Value<'g>, orders: Orders<'g>) -> Vec<Value<'g>> {
    let slots = 0..orders.sides.largest().ilog2();
    slots.map(|slot| orders.by_level(index, |side, own| gray_bit(side, own, slot).into())).collect()
}

/// What the slots of a symbol hold for its two levels.
pub fn symbol_slots<'g>(levels: [Value<'g>; 2], link: &Link, order: Value<'g>) -> Vec<Value<'g>> {
    if link.constellation.is_cross() {
        let label = label(levels, link, order);
        return (0..link.constellation.bits() as u32).map(|bit| label.field(bit, Format::bits(1))).collect();
    }
    (0..2).flat_map(|axis| axis_slots(levels[axis], Orders::new(link, order))).collect()
}

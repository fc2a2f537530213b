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
use super::prelude::*;
use super::slicer::label;
use crate::link::{Link, Soft};

/// A margin has this many more fraction bits than a distance, as it is a divisor.
const FINER: u32 = 4;
/// The significant bits of a factor of N0, which take at most five additions.
const FACTOR_BITS: i32 = 9;

#[derive(Clone, Debug)]
pub struct SoftFormat {
    pub llr: Soft,
    /// Of a lead, and of the terms of a distance.
    pub distance: Format,
    /// It ends at half the range of `distance`, so a distance that saturates gives a full-scale LLR.
    pub margin: Format,
    /// For each order, what makes the margin out of N0: a whole number, and a power of two.
    pub noise_factors: Vec<(i64, i32)>,
    /// Every N0 under two to this power has a margin that fits.
    pub noise_bits: i32,
    /// Whether a singular channel gives LLRs of zero, because it is not searched.
    pub erases_singular: bool,
}

impl SoftFormat {
    /// With the largest constellation, the core's distances are `|Y - H X|^2` times `distance_scale`.
    pub fn new(link: &Link, soft: Soft, distance: Format, distance_scale: f64) -> Self {
        // The margin is one step past the clip level, so that a binary fraction of it counts steps.
        let per_noise = distance_scale * soft.value(soft.full_scale() + 1);
        let noise_factors = link.constellations().map(|own| {
            let factor = per_noise * (link.constellation.unit() / own.unit()).powi(2);
            let power = factor.log2().floor() as i32 + 1 - FACTOR_BITS;
            ((factor / f64::from(power).exp2()).round() as i64, power)
        });
        let margin = Format::unsigned(distance.integer - 1, distance.fraction + FINER).rounding_down();
        let noise_factors: Vec<(i64, i32)> = noise_factors.collect();
        let factor_bits =
            noise_factors.iter().map(|&(steps, power)| steps.ilog2() as i32 + 1 + power).max().unwrap_or(0);
        Self {
            llr: soft,
            distance,
            margin,
            noise_factors,
            noise_bits: margin.integer as i32 - factor_bits,
            erases_singular: true,
        }
    }

    /// The integer bits that a core's distances need beyond those for hard decisions, to hold the margin.
    pub fn extra_integer_bits(link: &Link) -> u32 {
        link.soft.map_or(0, |soft| (soft.value(soft.full_scale() + 1) / 2.5).log2().ceil().clamp(1.0, 6.0) as u32)
    }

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
    levels.into_iter().flat_map(|index| axis_slots(index, Orders::new(link, order))).collect()
}

fn gray_bit(side: usize, index: usize, slot: u32) -> bool {
    (index ^ index >> 1) & side >> (slot + 1) != 0
}

//! The number formats of the general front end, and of a search behind it.

use super::Plan;
use crate::detectors::fixed_steps::{distance_format, input_format_for, input_loss_db, override_formats};
use crate::error::Result;
use crate::fixedpoint::{Carrier, Format, InverseRoot, NamedFormat};
use crate::link::Link;
use std::collections::BTreeMap;

const MULTIPLIER_BITS: u32 = 18;

/// What the input's rounding may cost.
const INPUT_LOSS_DB: f64 = 0.06;

/// For a detector that is near ML.
pub fn default_width(link: &Link) -> u32 {
    (8..16).find(|&width| highest_snr_db(link, width) >= link.working_snr_db()).unwrap_or(16)
}

/// The highest SNR, in steps of a tenth of a decibel, at which a width's rounding costs little.
pub fn highest_snr_db(link: &Link, width: u32) -> f64 {
    let snrs_db = (-200..1000).map(|tenths| f64::from(tenths) / 10.0);
    snrs_db
        .take_while(|&snr_db| input_loss_db(link, width, link.noise_variance(snr_db)) <= INPUT_LOSS_DB)
        .last()
        .unwrap_or(-20.0)
}

pub struct Formats {
    pub input: Format,
    pub correlation: Format,
    /// Holds the constant weights of the correlations.
    pub weight: Format,
    /// [`Plan::gram`], in steps of that format.
    pub weights: Vec<Vec<(usize, i64)>>,
    pub gram: Format,
    pub root: InverseRoot,
    pub factor: Format,
    pub triangle: Format,
    pub z: Format,
    pub distance: Format,
    pub named: Vec<NamedFormat>,
}

impl Formats {
    pub fn new(core: &str, link: &Link, plan: &Plan, width: u32, overrides: &BTreeMap<String, String>) -> Result<Self> {
        let input = input_format_for(link, width);
        let axis_bits = link.constellation.side().ilog2();
        let operand = |integer: u32| Format::signed(integer, MULTIPLIER_BITS - integer);
        let correlation = operand(input.integer + 1 + link.rx.next_power_of_two().ilog2());
        let largest_weight = plan.gram.iter().flatten().map(|(_, weight)| weight.abs()).fold(1.0, f64::max);
        let fraction = (input.fraction + 1).clamp(6, 9);
        let mut named = [
            NamedFormat::new("correlation", "H^H H and H^H Y", correlation, 3..=14, 4..=16),
            NamedFormat::new("gram", "the Gram matrix and the matched filters", Format::signed(7, 12), 3..=12, 4..=16),
            NamedFormat::root("1 / R(i,i), without its exponent"),
            // One bit short of a multiplier's operand, which its negation needs.
            NamedFormat::new("factor", "R and z, for the factorisation", Format::signed(4, 13), 3..=10, 4..=16),
            NamedFormat::new("triangle", "R, for the search", Format::signed(4, fraction), 2..=8, 2..=14),
            NamedFormat::new(
                "z",
                "z and what is left of it, in levels",
                Format::signed(5 + axis_bits, fraction),
                3..=12,
                2..=14,
            ),
            distance_format(link, input.fraction.max(4)),
        ];
        override_formats(core, &mut named, overrides)?;
        let [correlation, gram, root, factor, triangle, z, distance] = named.each_ref().map(|named| named.format);
        let (weight, root) = (operand((largest_weight * 1.001).log2() as u32 + 2), InverseRoot::new(root));
        let in_steps = |weights: &Vec<(usize, f64)>| {
            weights.iter().map(|&(index, value)| (index, weight.steps_near(value))).collect()
        };
        let weights = plan.gram.iter().map(in_steps).collect();
        Ok(Self { input, correlation, weight, weights, gram, root, factor, triangle, z, distance, named: named.into() })
    }

    /// A pivot is kept from one step up, in a format whose square root has a whole exponent.
    pub fn pivot(&self) -> Format {
        Format::unsigned(self.gram.integer - 1, self.gram.fraction.next_multiple_of(2))
    }

    /// It is at most a sixteenth of the largest entry.
    pub fn ridge(&self) -> Format {
        Format::unsigned(self.gram.integer.saturating_sub(5), self.gram.fraction).rounding_down()
    }

    /// A smaller pivot is lost in the factorisation's own rounding.
    pub fn least_regular_pivot(&self) -> Carrier {
        self.gram.value(8)
    }

    /// For the distinct entry of R and z in `column`.
    pub fn of_column(&self, plan: &Plan, column: usize) -> Format {
        if column == plan.size { self.z } else { self.triangle }
    }
}

//! The number formats of `paradec`, and how they follow from the input width.

use super::structure::{COS, SIN, derotation};
use crate::detectors::fixed_steps::{distance_format, input_format, override_formats};
use crate::error::Result;
use crate::fixedpoint::{Format, InverseRoot, NamedFormat};
use crate::link::Link;
use std::collections::BTreeMap;

/// Holds the constant factors: the Golden rotation, and the derotation with the scale of levels.
pub const CONSTANT: Format = Format::signed(4, 14);
/// Holds kappa^2. A root's argument needs an even number of fraction bits.
pub const KAPPA_SQUARED: Format = Format::unsigned(1, 16);
/// The channel counts as singular when kappa^2 is at most `2^-this`: about what rounding can leave
/// of a true zero.
pub const SINGULAR_SHIFT: i32 = 10;
/// Holds `1 / (kappa sqrt(energy))`, which only steers the search.
pub const ZERO_FORCING_GAIN: Format = Format::signed(8, 10);

/// The least width that loses at most 0.1 dB at a bit error rate of 1e-3.
pub fn default_width(link: &Link) -> u32 {
    let by_antennas = match link.constellation.size() {
        4 => [9, 8, 8],
        16 => [10, 9, 9],
        _ => [11, 10, 10],
    };
    by_antennas[link.rx - 2]
}

pub struct Formats {
    pub input: Format,
    pub derotated: Format,
    pub root: InverseRoot,
    pub unit: Format,
    pub factor: Format,
    pub centre: Format,
    pub estimate: Format,
    pub triangle: Format,
    pub z: Format,
    pub distance: Format,
    /// For each time slot, the real and imaginary part of its factor, in steps of [`CONSTANT`].
    pub derotation: [[i64; 2]; 4],
    /// Row `p` and row `q` of the Golden rotation, in steps of [`CONSTANT`].
    pub golden: [[i64; 2]; 2],
    pub named: Vec<NamedFormat>,
}

impl Formats {
    pub fn new(link: &Link, width: u32, overrides: &BTreeMap<String, String>) -> Result<Self> {
        let input = input_format(width);
        let mut named = defaults(link, input.fraction);
        override_formats("paradec", &mut named, overrides)?;
        let [derotated, root, unit, factor, centre, estimate, triangle, z, distance] =
            named.each_ref().map(|named| named.format);
        let steps = |parts: [f64; 2]| parts.map(|part| CONSTANT.steps_near(part));
        let turns = [0, 1, 2, 3].map(|slot| derotation(slot) / link.constellation.unit());
        Ok(Self {
            input,
            derotated,
            root: InverseRoot::new(root),
            unit,
            factor,
            centre,
            estimate,
            triangle,
            z,
            distance,
            derotation: turns.map(|turn| steps([turn.re, turn.im])),
            golden: [[COS, SIN], [SIN, -COS]].map(steps),
            named: named.into(),
        })
    }

    /// Holds the distance of a whole codeword exactly. Its greatest value stands for infinity.
    pub fn total(&self) -> Format {
        self.distance.sum_of(16)
    }
}

/// No default makes an operand wider than the 18 bits of an FPGA's multiplier, even when negated.
fn defaults(link: &Link, input_fraction: u32) -> [NamedFormat; 9] {
    let axis_bits = Format::index(link.constellation.side()).width();
    let in_levels = |fraction: u32| Format::signed(5 + axis_bits, fraction.min(12 - axis_bits));
    let search_fraction = (input_fraction + 1).min(7);
    [
        NamedFormat::new(
            "derotated",
            "Y without the Golden code's phase, in levels",
            in_levels(input_fraction + 1),
            3..=10,
            2..=14,
        ),
        NamedFormat::root("the reciprocal square roots, without their exponents"),
        NamedFormat::new(
            "unit",
            "the normalised correlations, and the cosine and sine that make R11 triangular",
            Format::signed(2, 15),
            2..=2,
            8..=16,
        ),
        NamedFormat::new(
            "factor",
            "R11, kappa and their kin, as the factorisation needs them",
            Format::signed(6, 12),
            3..=7,
            6..=14,
        ),
        NamedFormat::new(
            "centre",
            "the normalised matched filters, in levels",
            in_levels(input_fraction + 3),
            3..=12,
            2..=16,
        ),
        NamedFormat::new(
            "estimate",
            "the zero-forcing estimate, in levels",
            Format::signed(5 + axis_bits, 5),
            4..=12,
            1..=12,
        ),
        NamedFormat::new("triangle", "R, as the search needs it", Format::signed(4, search_fraction), 2..=7, 2..=16),
        NamedFormat::new("z", "Q^T y, in levels", in_levels(search_fraction), 3..=12, 2..=16),
        distance_format(link, input_fraction),
    ]
}

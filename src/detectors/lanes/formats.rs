//! The number formats of `lanes`, and how they follow from the input width.

use crate::detectors::fixed_steps::{distance_format, input_format, override_formats};
use crate::error::Result;
use crate::fixedpoint::{Format, InverseRoot, NamedFormat};
use crate::link::Link;
use std::collections::BTreeMap;

/// Holds `1 / unit`, which brings centres to the scale of odd levels.
const LEVEL_SCALE: Format = Format::unsigned(3, 14);

/// The least width that loses at most 0.1 dB at a bit error rate of 1e-3.
pub fn default_width(link: &Link) -> u32 {
    let by_antennas = match link.constellation.size() {
        4 => [9, 8, 8],
        16 => [10, 9, 9],
        32 => [10, 10, 9],
        _ => [11, 10, 10],
    };
    by_antennas[link.rx - 2]
}

pub struct Formats {
    pub input: Format,
    pub root: InverseRoot,
    pub factor: Format,
    pub schur: Format,
    pub triangle: Format,
    pub inner: Format,
    pub outer: Format,
    pub distance: Format,
    /// `1 / unit` in steps of its format, and that format.
    pub level_scale: (i64, Format),
    /// The formats that a user can override.
    pub named: Vec<NamedFormat>,
}

impl Formats {
    pub fn new(link: &Link, width: u32, overrides: &BTreeMap<String, String>) -> Result<Self> {
        let input = input_format(width);
        let mut named = defaults(link, input.fraction);
        override_formats("lanes", &mut named, overrides)?;
        let [root, factor, schur, triangle, inner, outer, distance] = named.each_ref().map(|named| named.format);
        Ok(Self {
            input,
            root: InverseRoot::new(root),
            factor,
            schur,
            triangle,
            inner,
            outer,
            distance,
            level_scale: (LEVEL_SCALE.steps_near(1.0 / link.constellation.unit()), LEVEL_SCALE),
            named: named.into(),
        })
    }

    /// The channel counts as singular when `R33^2 <= (outer energy + 1) / 2^this`.
    /// That is the most that rounding to `factor` can leave of an `R33^2` that is really zero.
    pub fn singular_shift(&self) -> u32 {
        self.factor.fraction - 2
    }
}

/// No default makes an operand wider than the 18 bits of an FPGA's multiplier.
fn defaults(link: &Link, input_fraction: u32) -> [NamedFormat; 7] {
    let axis_bits = Format::index(link.constellation.side()).width();
    let energy_bits = if link.rx == 2 { 6 } else { 7 };
    let search_fraction = (input_fraction + 1).min(8);
    let schur_fraction = (input_fraction + 3).min(11);
    [
        NamedFormat::root("1 / R11, without its exponent"),
        NamedFormat::new(
            "factor",
            "R11, R13, R14, v1 and v2, as the factorisation needs them",
            Format::signed(6, 12),
            3..=7,
            6..=16,
        ),
        NamedFormat::new(
            "schur",
            "R33^2, R33 v3 and R33 v4",
            Format::signed(energy_bits, schur_fraction),
            3..=12,
            2..=16,
        ),
        NamedFormat::new(
            "triangle",
            "R11, R13 and R14, as the search needs them",
            Format::signed(4, search_fraction),
            2..=7,
            2..=16,
        ),
        NamedFormat::new(
            "inner",
            "v1 and v2, in levels",
            Format::signed(5 + axis_bits, search_fraction),
            3..=12,
            2..=16,
        ),
        NamedFormat::new(
            "outer",
            "R33 v3 and R33 v4, in levels",
            Format::signed(energy_bits + axis_bits, schur_fraction),
            3..=15,
            2..=16,
        ),
        distance_format(link, input_fraction),
    ]
}

//! The number formats of `paradec`, and how they follow from the input width.

use super::structure::{COS, SIN, derotation};
use crate::cores::common::model::steps::{distance_format, factorisation_growth, input_format, override_formats};
use crate::error::Result;
use crate::fixedpoint::{Format, InverseRoot, NamedFormat};
use crate::interface::{Options, Revision};
use crate::link::{Link, Modulation};
use std::array::from_fn;

/// Holds the constant factors: the Golden rotation, and the derotation with the scale of levels.
pub const CONSTANT: Format = Format::signed(4, 14);
/// Holds `1 / (kappa sqrt(energy))`, which only steers the search.
pub const ZERO_FORCING_GAIN: Format = Format::signed(8, 10);

/// The least width that loses at most 0.1 dB at a bit error rate of 1e-3.
pub fn default_width(link: &Link) -> u32 {
    let by_antennas = match link.constellation.modulation {
        Modulation::Qpsk => [9, 8, 8],
        Modulation::Qam16 => [10, 9, 9],
        Modulation::Qam64 => [11, 10, 10],
        Modulation::Bpsk | Modulation::Cross32 | Modulation::Qam256 => unreachable!("the core refuses it"),
    };
    by_antennas[link.rx - 2]
}

pub struct Formats {
    pub input: Format,
    pub derotated: Format,
    /// For the layers' energies. kappa^2 is a small difference of what it scales, so it is the finer one.
    pub root: InverseRoot,
    pub coarse_root: InverseRoot,
    pub correlation: Format,
    pub matched: Format,
    pub unit: Format,
    pub factor: Format,
    /// The channel counts as singular when kappa^2 is at most `2^-this`: about what rounding can leave
    /// of a true zero.
    pub singular_shift: u32,
    /// A root's argument needs an even number of fraction bits.
    pub kappa_squared: Format,
    pub inverse_kappa: Format,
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
    pub fn new(link: &Link, width: u32, options: &Options) -> Result<Self> {
        let (input, revision) = (input_format(width), Revision::of(options));
        let mut named = defaults(link, input, revision);
        override_formats("paradec", &mut named, &options.format)?;
        let [derotated, root, unit, factor, centre, estimate, triangle, z, distance] =
            from_fn(|place| named[place].format);
        let [correlation, matched] =
            [(9, unit), (10, centre)].map(|(place, other)| named.get(place).map_or(other, |named| named.format));
        let steps = |parts: [f64; 2]| parts.map(|part| CONSTANT.steps_near(part));
        let turns = [0, 1, 2, 3].map(|slot| derotation(slot) / link.constellation.unit());
        let (singular_shift, kappa_fraction, inverse_kappa) = match revision {
            Revision::First => (10, 16, factor),
            Revision::Second => {
                let shift = 15 + factorisation_growth(input);
                (shift, (shift + 5).next_multiple_of(2), Format::signed(2 + shift / 2, 9))
            }
        };
        Ok(Self {
            singular_shift,
            kappa_squared: Format::unsigned(1, kappa_fraction),
            inverse_kappa,
            input,
            derotated,
            root: InverseRoot::new(root),
            coarse_root: InverseRoot::new(Format {
                fraction: root.fraction.min(coarse_fraction(input, revision)),
                ..root
            }),
            correlation,
            matched,
            unit,
            factor,
            centre,
            estimate,
            triangle,
            z,
            distance,
            derotation: turns.map(|turn| steps([turn.re, turn.im])),
            golden: [[COS, SIN], [SIN, -COS]].map(steps),
            named,
        })
    }

    /// Holds the distance of a whole codeword exactly. Its greatest value stands for infinity.
    pub fn total(&self) -> Format {
        self.distance.sum_of(16)
    }
}

/// The fraction bits of a number up to 1 whose rounding only adds a little noise.
fn coarse_fraction(input: Format, revision: Revision) -> u32 {
    if revision == Revision::First { 15 } else { (input.fraction + 6).max(15) }
}

/// Revision 1 has no `correlation` and no `matched`, and takes `unit` and `centre` for them.
fn defaults(link: &Link, input: Format, revision: Revision) -> Vec<NamedFormat> {
    let (axis_bits, growth) = (Format::index(link.constellation.common_side()).width(), factorisation_growth(input));
    // Revision 1 keeps every operand within the 18 bits of an FPGA's multiplier, even when negated.
    let (most_in_levels, search_fraction, root_fraction, factor_fraction) = match revision {
        Revision::First => (12 - axis_bits, (input.fraction + 1).min(7), 15, 12),
        Revision::Second => (u32::MAX, input.fraction.max(6) + 1, 18 + growth, (input.fraction + 4).max(12)),
    };
    let in_levels = |fraction: u32| Format::signed(5 + axis_bits, fraction.min(most_in_levels));
    let mut named = vec![
        NamedFormat::new(
            "derotated",
            "Y without the Golden code's phase, in levels",
            in_levels(input.fraction + 1),
            3..=10,
            2..=14,
        ),
        NamedFormat::root("the reciprocal square roots, without their exponents", root_fraction),
        NamedFormat::new(
            "unit",
            "the normalised correlations, and the cosine and sine that make R11 triangular",
            Format::signed(2, coarse_fraction(input, revision)),
            2..=2,
            8..=18,
        ),
        NamedFormat::new(
            "factor",
            "R11, kappa and their kin, as the factorisation needs them",
            Format::signed(6, factor_fraction),
            3..=7,
            6..=16,
        ),
        NamedFormat::new(
            "centre",
            "the normalised matched filters, in levels",
            in_levels(input.fraction + 3),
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
        distance_format(link, input, revision, 8),
    ];
    if revision != Revision::First {
        let (correlation, matched) = (Format::signed(2, 18 + growth), in_levels(12 + growth));
        named.extend([
            NamedFormat::new(
                "correlation",
                "the normalised correlations, as kappa needs them",
                correlation,
                2..=2,
                8..=27,
            ),
            NamedFormat::new(
                "matched",
                "the normalised matched filters, until the other half is taken off",
                matched,
                3..=9,
                2..=21,
            ),
        ]);
    }
    named
}

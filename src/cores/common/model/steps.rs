//! Steps that the bit-accurate models share.

use crate::error::{Result, refuse, suggestion};
use crate::fixedpoint::{Carrier, Format, NamedFormat, Quantiser};
use crate::interface::stream_format::{ESTIMATE, SINR, UNIT};
use crate::interface::{Equalised, Revision, SoftFormat};
use crate::link::{Constellation, Link};
use crate::simd::each;
use num_complex::Complex64;
use std::array::from_fn;
use std::collections::BTreeMap;
use std::sync::LazyLock;

/// The mean power of a time slot, for which the input format can be chosen.
const POWER_RANGE: std::ops::RangeInclusive<f64> = 0.02..=256.0;

/// Why a linear core refuses a code whose I and Q differ, to follow its name.
pub const EQUAL_AXES_ONLY: &str =
    "takes --qam 32 and --equalised only where I and Q have the same gain: leave them out";

/// The format of a core's inputs. They range over +-8, which is 5.7 standard deviations of Y for
/// four antennas at the nominal level.
pub fn input_format(width: u32) -> Format {
    Format { signal: Some(0), ..Format::signed(4, width - 4) }
}

/// The input format for any code: one with more power than four antennas gets a wider range.
pub fn input_format_for(link: &Link, width: u32) -> Format {
    let extra = ((link.code.slot_power() / 4.5).log2() / 2.0).ceil().max(0.0) as u32;
    let usual = input_format(width);
    Format { integer: usual.integer + extra, fraction: usual.fraction - extra, ..usual }
}

/// Why no input format suits the scale of a code's matrix, to follow a core's name.
pub fn power_problem(link: &Link) -> Option<String> {
    let ((least, most), power) = (POWER_RANGE.into_inner(), link.code.slot_power());
    (!POWER_RANGE.contains(&power)).then(|| {
        format!(
            "takes a mean power of {least} to {most} in a time slot, and this code has {power:.3}: scale its matrix"
        )
    })
}

/// What the rounding of Y and H costs, taken as noise beside `noise_variance`.
pub fn input_loss_db(link: &Link, width: u32, noise_variance: f64) -> f64 {
    let step = input_format_for(link, width).value(1).to_num::<f64>();
    10.0 * (1.0 + (1.0 + link.code.slot_power()) * step * step / 6.0 / noise_variance).log10()
}

/// The fraction bits that a factorisation gains from inputs finer than those of 16-QAM's default width. It works
/// with squares of the inputs, so it needs more than they gain.
pub fn factorisation_growth(input: Format) -> u32 {
    (3 * input.fraction.saturating_sub(6)).div_ceil(2)
}

/// The format of one term of a search's metric. Revision 2 has `usual_fraction` bits at the usual widths: the more
/// terms a codeword's distance has, the finer each must be.
pub fn distance_format(link: &Link, input: Format, revision: Revision, usual_fraction: u32) -> NamedFormat {
    let integer =
        4 + 2 * Format::index(link.constellation.longest_side()).width() + SoftFormat::extra_integer_bits(link);
    let fraction = match revision {
        Revision::First => (input.fraction.max(4) - 1).min(8),
        Revision::Second => usual_fraction + factorisation_growth(input),
    };
    NamedFormat::distance(Format::unsigned(integer, fraction))
}

/// Numbers a core's formats, and applies a user's `--format` options to them.
pub fn override_formats(core: &str, formats: &mut [NamedFormat], overrides: &BTreeMap<String, String>) -> Result<()> {
    formats.iter_mut().zip(1..).for_each(|(named, signal)| named.format.signal = Some(signal));
    for (name, text) in overrides {
        let Some(format) = formats.iter_mut().find(|format| format.name == name) else {
            let names: Vec<_> = formats.iter().map(|format| format.name).collect();
            let hint = suggestion(name, names.iter().copied());
            refuse!("--format {name:?} is no format of `{core}`{hint}: use one of {}", names.join(", "));
        };
        if let Err(remedy) = format.set(text) {
            refuse!("--format {name}={text:?} is not valid: {remedy}");
        }
    }
    Ok(())
}

/// One of a core's formats.
pub fn format_named<'a>(formats: &'a mut [NamedFormat], name: &str) -> &'a mut Format {
    &mut formats.iter_mut().find(|own| own.name == name).expect("the core has it").format
}

/// N0 times a whole number and a power of two, in a format that rounds down.
pub fn scaled_noise(
    noise_variance: Carrier,
    (steps, power): (i64, i32),
    format: Format,
    quantiser: &mut Quantiser,
) -> Carrier {
    let scaled = (i128::from(noise_variance.to_bits()) * i128::from(steps)) << power.max(0) >> (-power).max(0);
    quantiser.store(format, Carrier::from_bits(scaled.min(i128::from(i64::MAX)) as i64))
}

/// A symbol's level is its pull over its energy, and its SINR is its energy over its noise. Both saturate without a flag.
pub fn equalised(constellation: &Constellation, pulls: [Carrier; 2], energy: Carrier, noise: Carrier) -> Equalised {
    let quotient = |format, dividend, divisor| match energy.is_zero() {
        true => 0.0,
        false => Quantiser::default().quotient(format, dividend, divisor).to_num(),
    };
    let [i, q] = pulls.map(|pull| quotient(ESTIMATE, pull * UNIT.value(UNIT.steps_near(constellation.unit())), energy));
    Equalised { estimate: Complex64::new(i, q), sinr: quotient(SINR, energy, noise) }
}

/// An entry of a list, as a stage shows it.
pub fn listed(distance: Carrier, indices: impl IntoIterator<Item: Into<usize>>) -> impl Iterator<Item = Carrier> {
    [distance].into_iter().chain(indices.into_iter().map(|index| Carrier::from_num(index.into())))
}

/// The level indices of an axis of 2 to 8, by how far `gain * level` is from `centre`. Ties fall as in [`nearest_level`].
#[inline]
pub fn levels_from(side: usize, centre: Carrier, gain: Carrier) -> &'static [usize] {
    /// By half the side, the whole part of the centre's size, and its sign.
    static ORDERS: LazyLock<[[[[usize; 8]; 2]; 8]; 5]> = LazyLock::new(|| {
        from_fn(|half| {
            from_fn(|whole| [false, true].map(|is_negative| outward_and_inward(2 * half, whole, is_negative)))
        })
    });
    let whole = (1..side as i64).filter(|&whole| centre.abs() >= gain * whole).count();
    &ORDERS[side / 2][whole][usize::from(centre.is_negative())][..side]
}

/// Goes on from the nearest level, each time to the nearer of the two that are next.
fn outward_and_inward(side: usize, whole: usize, is_negative: bool) -> [usize; 8] {
    let nearest = (side / 2 + whole / 2).min(side);
    let (mut below, mut above, mut order) = (nearest, nearest, [0; 8]);
    for place in &mut order[..side] {
        // Two levels are equally far at the whole number between them.
        let outward = above < side && (below == 0 || whole + side >= above + below);
        (below, above) = if outward { (below, above + 1) } else { (below - 1, above) };
        let index = if outward { above - 1 } else { below };
        *place = if is_negative { side - 1 - index } else { index };
    }
    order
}

/// The index of the level that, times `gain`, is nearest. A tie goes outward, and zero counts as positive.
#[inline]
pub fn nearest_level(side: usize, centre: Carrier, gain: Carrier) -> usize {
    let ring = ring(side, centre, gain);
    if centre.is_negative() { side / 2 - 1 - ring } else { side / 2 + ring }
}

#[inline]
fn ring(side: usize, centre: Carrier, gain: Carrier) -> usize {
    (1..side as i64 / 2).filter(|ring| centre.abs() >= gain * (2 * ring)).count()
}

/// The levels of the point that, times each axis's gain, is nearest. In a corner of the cross, the axis that is
/// less far out gives way; on a tie, Q does.
#[inline]
pub fn nearest_point(constellation: &Constellation, gains: [Carrier; 2], centres: [Carrier; 2]) -> [usize; 2] {
    let side = |axis: usize| constellation.axes[axis].side;
    let mut levels =
        each(|axis| if side(axis) == 1 { 0 } else { nearest_level(side(axis), centres[axis], gains[axis]) });
    if constellation.label_at(levels[0], levels[1]).is_none() {
        let gives_way = usize::from(centres[0].abs() >= centres[1].abs());
        levels[gives_way] = levels[gives_way].clamp(1, side(gives_way) - 2);
    }
    levels
}

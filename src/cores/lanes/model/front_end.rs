//! The layer swap, and a Cholesky factorisation that stops short of the second square root, for `N` codewords side by side.

use crate::analysis::pick::Pick;
use crate::cores::lanes::design::Design;
use crate::cores::lanes::formats::ANTENNA_GAIN;
use crate::fixedpoint::{Abreast, Carrier, Normalised, Products, Stores};
use crate::simd::each;

pub type Four = [Carrier; 4];

/// With `p` and `q` the inner and outer levels, a codeword's distance is, up to a constant,
/// `|inner - coupling q - gain p|^2 + energy |q|^2 - 2 outer . q`.
#[derive(Clone, Copy)]
pub struct System {
    pub gain: Carrier,
    pub coupling: Four,
    pub inner: Four,
    pub energy: Carrier,
    pub outer: Four,
    pub singular: bool,
}

/// R, and what it takes to find z.
pub struct Factorised<const N: usize> {
    gain: Abreast<N>,
    coupling: [Abreast<N>; 4],
    energy: Abreast<N>,
    singular: [bool; N],
    /// Whether the second layer is the inner one.
    pub swapped: [bool; N],
    /// Four for each receive antenna, of both layers in their given order.
    layers: [Vec<Abreast<N>>; 2],
    roots: [Normalised; N],
    /// `coupling`, in the format of the factorisation.
    factors: [Abreast<N>; 4],
}

/// The inner and the outer ones.
pub type Centres<const N: usize> = [[Abreast<N>; 4]; 2];

/// The exact sum of each of a layer's gains times the sample that `picks` names among its antenna's four.
#[inline(always)]
fn correlation<const N: usize>(
    design: &Design,
    gains: &[Abreast<N>],
    picks: &[Pick; 4],
    samples: &[Abreast<N>],
) -> Abreast<N> {
    let mut sum = Products::of([design.formats.input; 2]);
    for (gains, samples) in gains.as_chunks::<4>().0.iter().zip(samples.as_chunks::<4>().0) {
        for (gain, pick) in gains.iter().zip(picks) {
            sum.add(gain, &samples[pick.index], pick.negative);
        }
    }
    sum.plus([Carrier::ZERO; N])
}

/// The inner layer's values and the outer one's, from those in the given order.
#[inline(always)]
fn inner_first<const N: usize>(swapped: &[bool; N], first: Abreast<N>, second: Abreast<N>) -> [Abreast<N>; 2] {
    [
        each(|place| if swapped[place] { second[place] } else { first[place] }),
        each(|place| if swapped[place] { first[place] } else { second[place] }),
    ]
}

impl<const N: usize> Factorised<N> {
    #[inline(always)]
    pub fn of(design: &Design, channel: &[Abreast<N>], stores: &mut Stores<N>) -> Self {
        let (Design { formats, structure, .. }, zero) = (design, [Carrier::ZERO; N]);
        let (layers, itself) = (plain_layers(design, channel, stores), [0, 1, 2, 3].map(Pick::from));
        let (first, second) = (
            correlation(design, &layers[0], &itself, &layers[0]),
            correlation(design, &layers[1], &itself, &layers[1]),
        );
        let swapped = each(|place| second[place] < first[place]);
        let [inner_energy, outer_energy] = inner_first(&swapped, first, second);

        let roots = stores.roots(&formats.root, inner_energy);
        let gain = stores.over_roots([formats.factor; 2], inner_energy, &roots);
        let (mut factors, mut coupling, mut coupled) = ([zero; 4], [zero; 4], Products::of([formats.coupling; 2]));
        for n in 0..4 {
            let given = correlation(design, &layers[0], &structure.cross[n], &layers[1]);
            let cross = each(|place| if n > 0 && swapped[place] { -given[place] } else { given[place] });
            let fine = stores.over_roots([formats.coupling; 2], cross, &roots);
            coupled.add(&fine, &fine, true);
            factors[n] = stores.store(formats.factor, fine);
            coupling[n] = stores.store(formats.triangle, factors[n]);
        }
        let energy = coupled.plus(outer_energy);
        let rounding_noise = |place: usize| (outer_energy[place] + Carrier::ONE) >> formats.singular_shift();
        Self {
            gain: stores.store(formats.triangle, gain),
            coupling,
            energy: stores.store(formats.schur.magnitude(), each(|place| energy[place].max(Carrier::ZERO))),
            singular: each(|place| inner_energy[place].is_zero() | (energy[place] <= rounding_noise(place))),
            swapped,
            layers,
            roots,
            factors,
        }
    }

    #[inline(always)]
    pub fn centres(&self, design: &Design, received: &[Abreast<N>], stores: &mut Stores<N>) -> Centres<N> {
        let Design { formats, structure, .. } = design;
        let (up, down) = ((-formats.y_shift).max(0), formats.y_shift.max(0));
        let [mut inner, mut outer] = [[[Carrier::ZERO; N]; 4]; 2];
        for (n, picks) in structure.matched.iter().enumerate() {
            let (first, second) = (
                correlation(design, &self.layers[0], picks, received),
                correlation(design, &self.layers[1], picks, received),
            );
            let matched = inner_first(
                &self.swapped,
                each(|place| first[place] << up >> down),
                each(|place| second[place] << up >> down),
            );
            (inner[n], outer[n]) = (stores.over_roots([formats.factor; 2], matched[0], &self.roots), matched[1]);
        }
        for (j, outer) in outer.iter_mut().enumerate() {
            let mut explained = Products::of([formats.factor; 2]);
            for (inner, picks) in inner.iter().zip(&structure.coupling) {
                let factors = &self.factors[picks[j].index];
                explained.add(&each(|place| picks[j].with_sign(factors[place]).min(formats.factor.max())), inner, true);
            }
            *outer = stores.store(formats.schur, explained.plus(*outer));
        }
        let (scale, mut centres) = (formats.level_scale.1.value(formats.level_scale.0), [inner, outer]);
        for (half, format) in centres.iter_mut().zip([formats.inner, formats.outer]) {
            for centre in half {
                *centre = stores.store(format, each(|place| centre[place] * scale));
            }
        }
        centres
    }

    /// That of one codeword.
    #[inline(always)]
    pub fn system(&self, [inner, outer]: &Centres<N>, place: usize) -> System {
        System {
            gain: self.gain[place],
            coupling: each(|n| self.coupling[n][place]),
            inner: each(|n| inner[n][place]),
            energy: self.energy[place],
            outer: each(|n| outer[n][place]),
            singular: self.singular[place],
        }
    }
}

/// The gains as the plain code has them.
#[inline(always)]
fn plain_layers<const N: usize>(
    design: &Design,
    channel: &[Abreast<N>],
    stores: &mut Stores<N>,
) -> [Vec<Abreast<N>>; 2] {
    let Design { formats, spelling, .. } = design;
    let mut layers = [Vec::with_capacity(channel.len() / 2), Vec::with_capacity(channel.len() / 2)];
    for given in channel.chunks(8) {
        for part in 0..8 {
            let gain = given[2 * spelling.antennas[part / 2] + part % 2];
            let factor = ANTENNA_GAIN.value(formats.antenna_gains[part / 2]);
            let is_plain = factor == Carrier::ONE;
            layers[part / 4].push(if is_plain {
                gain
            } else {
                stores.store(formats.input, each(|place| gain[place] * factor))
            });
        }
    }
    layers
}

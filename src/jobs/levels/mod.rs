//! Warns of a recording whose levels spoil its decisions, from sums that take constant memory.

#[cfg(test)]
mod tests;
mod verdicts;

use crate::detector::{Detector, Model};
use crate::error::Result;
use crate::interface::Revision;
use crate::interface::stream_format::MOST_SHIFT;
use crate::link::{Fitted, LinearCode, Link, Observation};
use num_complex::Complex64;

/// A codeword is weak when the noise of rounding its samples comes this near to the noise at the working SNR.
const ROUNDING_MARGIN_DB: f64 = 8.0;
/// Below this level the inner formats of a searching core run out: in revision 1 at any width, and later up to a
/// width of 10. From there each bit lowers it by [`FLOOR_PER_BIT_DB`].
const SEARCH_FLOOR_DB: f64 = -15.0;
const FLOOR_PER_BIT_DB: f64 = 4.5;
/// A loss above this level comes from a narrow `--width`, and not from the data.
const HIGHEST_FLOOR_DB: f64 = -10.0;
/// Weak codewords are counted below the floor and this much further down, where ever fewer are due to fading.
const DEPTHS_DB: [f64; 4] = [0.0, 10.0, 20.0, 30.0];

/// What the levels of one recording are held against.
pub struct LevelCheck {
    /// With the constellation that was sent.
    pub link: Link,
    /// For each entry of H, the energy that its antenna sends in a codeword.
    sent_energies: Vec<f64>,
    /// The other entries of `E[X X^H]` that are not zero, each with the two entries of H that it joins. Most codes have none.
    covariance: Vec<(usize, usize, Complex64)>,
    gain: f64,
    nominal_gain: f64,
    has_gain_for_each: bool,
    knows_noise: bool,
    /// `None` for the golden decoder, which takes any level.
    range: Option<InputRange>,
}

/// The levels that a core takes. A level is the mean power of a codeword's H, and 1 is nominal.
struct InputRange {
    /// An I or a Q beyond plus or minus this is clipped.
    limit: f64,
    /// For each of [`DEPTHS_DB`].
    floors: [f64; 4],
    normalises: bool,
    width: u32,
}

/// Sums over codewords. Those whose H is zero, as on an unused carrier, have no level and are left out.
#[derive(Clone, Copy, Default)]
pub struct Levels {
    codewords: u64,
    /// The energy that Y would have on average without noise, given H.
    signal: f64,
    signal_squared: f64,
    /// The energy of Y.
    received: f64,
    received_squared: f64,
    signal_times_received: f64,
    /// N0, where it is known.
    noise_variance: f64,
    /// Codewords below each floor.
    weak: [u64; 4],
    clipped: u64,
    /// The largest I or Q.
    peak: f64,
}

impl Levels {
    pub fn plus(self, other: Self) -> Self {
        Self {
            codewords: self.codewords + other.codewords,
            signal: self.signal + other.signal,
            signal_squared: self.signal_squared + other.signal_squared,
            received: self.received + other.received,
            received_squared: self.received_squared + other.received_squared,
            signal_times_received: self.signal_times_received + other.signal_times_received,
            noise_variance: self.noise_variance + other.noise_variance,
            weak: std::array::from_fn(|depth| self.weak[depth] + other.weak[depth]),
            clipped: self.clipped + other.clipped,
            peak: self.peak.max(other.peak),
        }
    }
}

impl LevelCheck {
    pub fn new(detector: &Detector, model: Model, recording: &Fitted) -> Result<Self> {
        let link = detector.link().with_order(recording.order).with_guest(recording.code);
        let range = match model {
            Model::Float => None,
            _ => Some(InputRange::of(detector, &link)?),
        };
        let (tx, mut sent_energies, mut others) = (link.code.tx, vec![0.0; link.channel_entries()], Vec::new());
        for (first, second, weight) in covariance(&link.code) {
            for row in (0..link.channel_entries()).step_by(tx) {
                match first == second {
                    true => sent_energies[row + first] = weight.re,
                    false => others.push((row + first, row + second, weight)),
                }
            }
        }
        Ok(Self {
            sent_energies,
            covariance: others,
            link,
            gain: recording.gain.unwrap_or(recording.nominal_gain()),
            nominal_gain: recording.nominal_gain(),
            has_gain_for_each: recording.gain.is_none(),
            knows_noise: recording.knows_noise(),
            range,
        })
    }

    /// Of some codewords, after the gain.
    pub fn measure(&self, observations: &[Observation]) -> Levels {
        let mut levels = Levels::default();
        for Observation { channel, received, noise_variance, .. } in observations {
            if channel.iter().all(|gain| *gain == Complex64::ZERO) {
                continue;
            }
            let (mut signal, received_energy) = (weighted_energy(channel, &self.sent_energies), energy(received));
            for &(first, second, weight) in &self.covariance {
                signal += (channel[first] * channel[second].conj() * weight).re;
            }
            levels.codewords += 1;
            levels.signal += signal;
            levels.signal_squared += signal * signal;
            levels.received += received_energy;
            levels.received_squared += received_energy * received_energy;
            levels.signal_times_received += signal * received_energy;
            levels.noise_variance += noise_variance;
            if let Some(range) = &self.range {
                let (level, peak) = (energy(channel) / channel.len() as f64, larger(peak(channel), peak(received)));
                levels.weak.iter_mut().zip(range.floors).for_each(|(weak, floor)| *weak += u64::from(level < floor));
                levels.peak = larger(levels.peak, peak);
                levels.clipped += u64::from(peak > range.limit);
            }
        }
        levels
    }
}

impl InputRange {
    fn of(detector: &Detector, link: &Link) -> Result<Self> {
        let (stream, searches) = (detector.core()?.stream(), detector.family().name != "combiner");
        let (format, normalises) = (stream.beat.sample_format, stream.normalises);
        let step: f64 = format.value(1).to_num();
        // The rounding of H reaches Y through the codeword, and adds to that of Y.
        let rounding_noise = step * step / 6.0 * (1.0 + 1.0 / link.code.slot_power());
        let input_floor_db = decibels(rounding_noise) + link.working_snr_db() + ROUNDING_MARGIN_DB;
        let further_bits = match Revision::of(detector.options()) {
            Revision::First => 0,
            Revision::Second => format.width().saturating_sub(10),
        };
        let search_floor_db = SEARCH_FLOOR_DB - FLOOR_PER_BIT_DB * f64::from(further_bits);
        // A combiner's formats follow the width, but hold products of two samples, which fall twice as fast.
        let inner_floor_db = if searches { search_floor_db } else { decibels(step) + link.working_snr_db() / 2.0 };
        let raised_db = if normalises { decibels(4f64.powi(MOST_SHIFT as i32)) } else { 0.0 };
        let floor_db = input_floor_db.max(inner_floor_db - raised_db);
        let floors = DEPTHS_DB.map(|depth_db| 10f64.powf((floor_db.min(HIGHEST_FLOOR_DB) - depth_db) / 10.0));
        Ok(Self { limit: format.max().to_num::<f64>() + step, floors, normalises, width: format.width() })
    }
}

fn covariance(code: &LinearCode) -> Vec<(usize, usize, Complex64)> {
    let mut entries = Vec::new();
    for (first, second) in (0..code.tx).flat_map(|first| (0..code.tx).map(move |second| (first, second))) {
        let mut sum = Complex64::ZERO;
        for matrix in code.dispersion() {
            for slot in 0..code.time {
                sum += matrix[first * code.time + slot] * matrix[second * code.time + slot].conj();
            }
        }
        if sum.norm() > 1e-9 * code.mean_energy() {
            // Each real symbol has an energy of one half.
            entries.push((first, second, sum / 2.0));
        }
    }
    entries
}

/// I and Q are summed apart, side by side in a vector.
fn energy(entries: &[Complex64]) -> f64 {
    let [i, q] = entries.iter().fold([0.0; 2], |[i, q], entry| [i + entry.re * entry.re, q + entry.im * entry.im]);
    i + q
}

fn weighted_energy(entries: &[Complex64], weights: &[f64]) -> f64 {
    let add = |[i, q]: [f64; 2], (entry, weight): (&Complex64, &f64)| {
        [i + entry.re * entry.re * weight, q + entry.im * entry.im * weight]
    };
    let [i, q] = entries.iter().zip(weights).fold([0.0; 2], add);
    i + q
}

fn peak(entries: &[Complex64]) -> f64 {
    let [i, q] = entries.iter().fold([0.0; 2], |[i, q], entry| [larger(entry.re.abs(), i), larger(entry.im.abs(), q)]);
    larger(i, q)
}

/// No entry is NaN, which `f64::max` would spend time on.
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

fn decibels(power: f64) -> f64 {
    10.0 * power.log10()
}

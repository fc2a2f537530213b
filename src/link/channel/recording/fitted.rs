//! A recording whose shapes suit a link, as observations.

use super::checked::root_of_energy;
use super::matrices::Matrices;
use super::noise::NoiseKind;
use super::whitening::Whitener;
use crate::error::{Error, Result};
use crate::io::array::Scratch;
use crate::link::Observation;
use num_complex::Complex64;

pub struct Fitted {
    pub(super) channel: Matrices,
    pub(super) received: Matrices,
    pub(super) noise: Noise,
    /// The leading axes of the results.
    pub shape: Vec<usize>,
    pub codewords: u64,
    /// `None` where each codeword has its own.
    pub gain: Option<f64>,
    pub order: usize,
    pub code: Option<usize>,
    /// Warnings of arrays that could have been read another way.
    pub doubts: Vec<String>,
}

/// Before the gain.
pub enum Noise {
    Unknown,
    Variance(f64),
    /// With the array's name.
    Array(NoiseKind, Box<Matrices>, String),
}

/// Some codewords. One thread's reads reuse its memory.
#[derive(Default)]
pub struct Batch {
    /// Whitened, and after the gain.
    pub observations: Vec<Observation>,
    /// Empty unless each codeword has its own.
    pub gains: Vec<f64>,
    scratch: Scratch,
}

impl Fitted {
    /// What brings H to a mean power of 1.
    pub fn nominal_gain(&self) -> f64 {
        self.channel.nominal_gain
    }

    pub fn at_nominal_level(self) -> Self {
        Self { gain: self.gain.map(|_| self.nominal_gain()), ..self }
    }

    pub fn knows_noise(&self) -> bool {
        !matches!(self.noise, Noise::Unknown)
    }

    /// The codewords from one use of a channel to its next, if it has several.
    pub fn channel_period(&self) -> Option<u64> {
        self.channel.walk.period()
    }

    pub fn read(&self, codewords: impl Iterator<Item = u64> + Clone, batch: &mut Batch) -> Result<()> {
        let Batch { observations, gains, scratch } = batch;
        // A common gain goes on with the copy, unless whitening comes first.
        let early_gain = self.gain.filter(|_| !matches!(self.noise, Noise::Array(..)));
        let copy = |given: &[Complex64], own: &mut Vec<Complex64>| {
            let gain = early_gain.unwrap_or(1.0);
            own.clear();
            own.extend(given.iter().map(|entry| entry * gain));
        };
        let channels = self.channel.read(codewords.clone(), scratch)?;
        observations.resize_with(channels.len(), Observation::default);
        for (observation, channel) in observations.iter_mut().zip(channels) {
            copy(channel, &mut observation.channel);
            (observation.order, observation.code) = (Some(self.order), self.code);
        }
        for (observation, received) in observations.iter_mut().zip(self.received.read(codewords.clone(), scratch)?) {
            copy(received, &mut observation.received);
        }
        self.add_noise_variances(codewords, scratch, observations)?;

        gains.clear();
        for Observation { channel, received, noise_variance, .. } in observations {
            let gain = self.gain.unwrap_or_else(|| self.own_gain(channel));
            gains.extend(self.gain.is_none().then_some(gain));
            if early_gain.is_none() {
                channel.iter_mut().chain(received).for_each(|entry| *entry *= gain);
            }
            *noise_variance = *noise_variance * gain * gain;
        }
        Ok(())
    }

    /// An H of zeros has none, and takes the recording's.
    fn own_gain(&self, channel: &[Complex64]) -> f64 {
        let gain = root_of_energy(channel, channel.len()).map(f64::recip);
        gain.ok().filter(|gain| gain.is_finite()).unwrap_or(self.nominal_gain())
    }

    /// Whitens the observations where their noise asks for it.
    fn add_noise_variances(
        &self,
        codewords: impl Iterator<Item = u64> + Clone,
        scratch: &mut Scratch,
        observations: &mut [Observation],
    ) -> Result<()> {
        let Noise::Array(kind, matrices, name) = &self.noise else {
            let variance = if let Noise::Variance(variance) = self.noise { variance } else { 0.0 };
            observations.iter_mut().for_each(|observation| observation.noise_variance = variance);
            return Ok(());
        };
        let (mut whitener, mut whitened) = (Whitener::default(), &[][..]);
        for ((observation, noise), codeword) in
            observations.iter_mut().zip(matrices.read(codewords.clone(), scratch)?).zip(codewords)
        {
            let refusal =
                |fault| Error::Input(format!("{name} {fault}, for codeword {codeword} counted from 0: correct it"));
            if let (NoiseKind::Variances, [variance]) = (kind, noise) {
                if variance.re < 0.0 || variance.im != 0.0 {
                    return Err(refusal("has an N0 that is not a real number from 0 up"));
                }
                observation.noise_variance = variance.re;
                continue;
            }
            if noise != whitened {
                let new = if *kind == NoiseKind::Variances { Whitener::of_variances } else { Whitener::of_covariance };
                (whitener, whitened) = (new(noise).map_err(refusal)?, noise);
            }
            whitener.apply(&mut observation.channel);
            whitener.apply(&mut observation.received);
            observation.noise_variance = whitener.noise_variance;
        }
        Ok(())
    }
}

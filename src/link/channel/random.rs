//! Random codewords over a fading channel.

use super::gaussian::gaussian;
use crate::error::{Result, refuse};
use crate::io::array::Scratch;
use crate::link::{Fading, Link, Matrices, Observation, with_columns};
use num_complex::Complex64;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smallvec::SmallVec;
use std::ops::Range;

const SNR_RANGE_DB: std::ops::RangeInclusive<f64> = -50.0..=200.0;

pub fn check_snr(snr_db: f64) -> Result<()> {
    if !SNR_RANGE_DB.contains(&snr_db) {
        let (least, most) = SNR_RANGE_DB.into_inner();
        refuse!("--snr or --ebn0 gives an SNR of {snr_db:.1} dB: keep it within {least} to {most} dB");
    }
    Ok(())
}

/// One codeword as sent and as observed.
pub struct Transmission {
    pub labels: Vec<u8>,
    pub observation: Observation,
}

/// Gains of unit mean power, new for every codeword unless the fading reuses them.
///
/// Codeword `n` has a random stream of its own. So it does not depend on the order or thread in
/// which it is drawn, and every SNR sees the same gains, symbols and noise shape.
#[derive(Clone, Copy)]
pub struct RandomChannel<'a> {
    link: &'a Link,
    noise_amplitude: f64,
    fading: Fading,
    seed: u64,
    /// The channels that take turns, as those of an OFDM symbol do. They have one code and one constellation.
    abreast: u64,
}

impl<'a> RandomChannel<'a> {
    pub fn new(link: &'a Link, snr_db: f64, seed: u64) -> Self {
        Self { link, noise_amplitude: link.noise_variance(snr_db).sqrt(), fading: Fading::default(), seed, abreast: 1 }
    }

    pub fn with_fading(self, fading: Fading) -> Self {
        Self { fading, ..self }
    }

    pub fn abreast(self, channels: u64) -> Self {
        Self { abreast: channels, ..self }
    }

    /// How many other channels came before that of a codeword.
    pub fn channel_number(&self, index: u64) -> u64 {
        index / (self.abreast * u64::from(self.fading.reuse.unwrap_or(1))) * self.abreast + index % self.abreast
    }

    pub fn draw(&self, index: u64) -> Transmission {
        self.transmit(index, None, None)
    }

    /// `measured` channels replace the fading's. Codewords past the end of `carried` have random labels.
    pub fn transmit_each<'l>(
        &self,
        codewords: Range<u64>,
        measured: Option<&Matrices>,
        mut carried: impl Iterator<Item = &'l [u8]>,
    ) -> Result<Vec<Transmission>> {
        let Some(measured) = measured else {
            return Ok(codewords.map(|index| self.transmit(index, None, carried.next())).collect());
        };
        let (mut sent, numbers) = (Vec::new(), codewords.clone().map(|index| self.channel_number(index)));
        for (index, matrix) in codewords.zip(measured.read(numbers, &mut Scratch::default())?) {
            let gains: Vec<_> = matrix.iter().map(|gain| gain * measured.nominal_gain).collect();
            sent.push(self.transmit(
                index,
                Some(&with_columns(&gains, self.link.rx, self.link.code.tx)),
                carried.next(),
            ));
        }
        Ok(sent)
    }

    /// `gains` replace the fading's, and `labels` the random ones.
    pub fn transmit(&self, index: u64, gains: Option<&[Complex64]>, labels: Option<&[u8]>) -> Transmission {
        let link = self.link;
        let mut sent = self.afresh(index);
        // A channel and its mode are those that their first codeword would have had.
        let first_of_block = index - index % (self.abreast * u64::from(self.fading.reuse.unwrap_or(1)));
        let first_of_channel = first_of_block + index % self.abreast;
        if first_of_channel != index {
            Fresh { gains: sent.gains, error: sent.error, .. } = self.afresh(first_of_channel);
        }
        if first_of_block != index {
            Fresh { order: sent.order, code: sent.code, .. } = self.afresh(first_of_block);
        }
        let Fresh { gains: mut channel, order, code, labels: mut random, noise, error } = sent;
        match gains {
            Some(gains) => channel.copy_from_slice(gains),
            None => self.fading.shape(&mut channel, link.code.tx),
        }
        let (own, constellation) = (link.code_at(code), link.constellation_at(order.unwrap_or(0)));
        random.iter_mut().for_each(|label| *label &= (constellation.size() - 1) as u8);
        random[own.symbols()..].fill(0);
        let labels = labels.map_or(random, Vec::from);

        // Every guest has the SNR that was asked for.
        let weaker = if link.guests.is_empty() { 1.0 } else { (own.slot_power() / link.code.slot_power()).sqrt() };
        let noise_amplitude = self.noise_amplitude * weaker;
        let mut received = link.sent_through(&channel, own, constellation, &labels);
        received.iter_mut().zip(noise).for_each(|(entry, noise)| *entry += noise * noise_amplitude);
        if let Some(amplitude) = self.fading.estimation_error_db.map(|error_db| 10f64.powf(error_db / 20.0)) {
            channel.iter_mut().zip(error).for_each(|(gain, error)| *gain += error * amplitude);
        }
        let observation = Observation { channel, received, noise_variance: noise_amplitude.powi(2), order, code };
        Transmission { labels, observation: observation.at_level(self.fading.level_db) }
    }

    /// The gains of each carrier of a packet, from what each path adds to each carrier.
    pub fn multipath(&self, packet: u64, responses: &[Vec<Complex64>]) -> Vec<Vec<Complex64>> {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        // From the top, these streams stay apart from the codewords'.
        rng.set_stream(!packet);
        let paths = |_| responses[0].iter().map(|_| gaussian(&mut rng)).collect::<Vec<_>>();
        let paths: Vec<_> = (0..self.link.channel_entries()).map(paths).collect();
        let of_carrier = |response: &Vec<Complex64>| {
            let mut gains: Vec<_> =
                paths.iter().map(|own| own.iter().zip(response).map(|(a, b)| a * b).sum()).collect();
            self.fading.shape(&mut gains, self.link.code.tx);
            gains
        };
        responses.iter().map(of_carrier).collect()
    }

    /// For packets of so many rows of codewords, in which each carrier keeps the error of its estimate.
    pub fn in_packets(self, carriers: u64, rows: u32) -> Self {
        let reuse = self.fading.estimation_error_db.map(|_| rows);
        Self { abreast: reuse.map_or(1, |_| carriers), fading: Fading { reuse, ..self.fading }, ..self }
    }

    fn afresh(&self, index: u64) -> Fresh {
        let (link, mut rng) = (self.link, ChaCha8Rng::seed_from_u64(self.seed));
        rng.set_stream(index);
        let gains = (0..link.channel_entries()).map(|_| gaussian(&mut rng)).collect();
        let order = (!link.smaller.is_empty()).then(|| rng.random_range(0..=link.smaller.len() as u32) as usize);
        let code = (!link.guests.is_empty()).then(|| rng.random_range(0..link.guests.len() as u32) as usize);
        let labels = (0..link.code.symbols()).map(|_| rng.random()).collect();
        let noise = (0..link.received_entries()).map(|_| gaussian(&mut rng)).collect();
        let errors = self.fading.estimation_error_db.map_or(0, |_| link.channel_entries());
        let error = (0..errors).map(|_| gaussian(&mut rng)).collect();
        Fresh { gains, order, code: link.sent.or(code), labels, noise, error }
    }
}

/// What a codeword's own random stream gives, all at unit power.
struct Fresh {
    gains: Vec<Complex64>,
    order: Option<usize>,
    code: Option<usize>,
    labels: Vec<u8>,
    noise: SmallVec<[Complex64; 16]>,
    /// Of the channel's estimate.
    error: Vec<Complex64>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn measured_snr_is_the_requested_one() {
        let link = Link::named("dsttd", 32, 3);
        let source = RandomChannel::new(&link, 7.0, 1);
        let (mut signal, mut noise) = (0.0, 0.0);
        for sent in (0..20_000).map(|index| source.draw(index)) {
            let clean = link.noiseless(&sent.observation.channel, &sent.labels);
            for (clean, received) in clean.iter().zip(&sent.observation.received) {
                signal += clean.norm_sqr();
                noise += (received - clean).norm_sqr();
            }
        }
        assert!((10.0 * (signal / noise).log10() - 7.0).abs() < 0.07);
        assert!((signal / (20_000.0 * 6.0) - 4.0).abs() < 0.06);
    }

    #[test]
    fn two_sites_differ_by_the_imbalance_and_keep_the_mean_power() {
        let link = Link::named("3d", 4, 2);
        let source = RandomChannel::new(&link, 7.0, 1).with_fading(Fading { imbalance_db: 12.0, ..Fading::default() });
        let mut power = [0.0; 4];
        for channel in (0..20_000).map(|index| source.draw(index).observation.channel) {
            (0..8).for_each(|entry| power[entry % 4] += channel[entry].norm_sqr() / 40_000.0);
        }
        assert!((power.iter().sum::<f64>() - 4.0).abs() < 0.05);
        assert!((0..2).all(|tx| (10.0 * (power[tx] / power[tx + 2]).log10() - 12.0).abs() < 0.1));
    }

    #[test]
    fn correlation_and_a_direct_path_give_their_moments() {
        let link = Link::named("blast-3", 4, 3);
        let fading = Fading {
            tx_correlation: 0.8,
            rx_correlation: 0.5,
            rician_db: Some(10.0 * 3f64.log10()),
            ..Fading::default()
        };
        let source = RandomChannel::new(&link, 7.0, 1).with_fading(fading);
        let channels: Vec<_> = (0..20_000).map(|index| source.draw(index).observation.channel).collect();
        for (a, b) in (0..81).map(|pair| (pair / 9usize, pair % 9)) {
            let moment = channels.iter().map(|gains| gains[a] * gains[b].conj()).sum::<Complex64>() / 20_000.0;
            let scattered = 0.8f64.powi((a % 3).abs_diff(b % 3) as i32) * 0.5f64.powi((a / 3).abs_diff(b / 3) as i32);
            assert!((moment - 0.75 - 0.25 * scattered).norm() < 0.015, "{a}, {b}: {moment}");
        }
    }

    #[test]
    fn reused_channels_take_turns_and_keep_their_estimates() {
        let link = Link::named("alamouti", 4, 1);
        let fading = Fading { reuse: Some(2), estimation_error_db: Some(-20.0), ..Fading::default() };
        let source = RandomChannel::new(&link, 7.0, 1).with_fading(fading).abreast(3);
        let drawn: Vec<_> = (0..12).map(|index| source.draw(index).observation).collect();
        let first_use = |own: &Observation| drawn.iter().position(|other| other.channel == own.channel).unwrap();
        assert_eq!(drawn.iter().map(first_use).collect::<Vec<_>>(), [0, 1, 2, 0, 1, 2, 6, 7, 8, 6, 7, 8]);
        assert_ne!(drawn[0].received, drawn[3].received);
    }

    #[test]
    fn an_estimation_error_changes_only_the_h_that_is_known() {
        let link = Link::named("dsttd", 4, 2);
        let exact = RandomChannel::new(&link, 7.0, 1);
        let estimated = exact.with_fading(Fading { estimation_error_db: Some(-20.0), ..Fading::default() });
        let mut power = 0.0;
        for [exact, estimated] in (0..5000).map(|index| [exact, estimated].map(|source| source.draw(index).observation))
        {
            assert_eq!(exact.received, estimated.received);
            power +=
                exact.channel.iter().zip(&estimated.channel).map(|(a, b)| (a - b).norm_sqr()).sum::<f64>() / 40_000.0;
        }
        assert!((power / 0.01 - 1.0).abs() < 0.03);
    }
}

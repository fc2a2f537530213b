//! Random inputs of kinds that a radio seldom gives.

use crate::interface::beat::WORD_BITS;
use crate::interface::stream_format::StreamFormat;
use crate::link::{Fading, Observation, RandomChannel};
use num_complex::Complex64;
use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use std::ops::Range;

fn gain(rng: &mut ChaCha8Rng, db: Range<f64>) -> f64 {
    10f64.powf(rng.random_range(db) / 20.0)
}

fn quarter_turn(rng: &mut ChaCha8Rng) -> Complex64 {
    Complex64::I.powu(rng.random_range(0..4))
}

fn amplify<'a>(entries: impl IntoIterator<Item = &'a mut Complex64>, db: Range<f64>, rng: &mut ChaCha8Rng) {
    let gain = gain(rng, db);
    entries.into_iter().for_each(|entry| *entry *= gain);
}

fn mean_size(entries: &[Complex64]) -> f64 {
    (entries.iter().map(Complex64::norm_sqr).sum::<f64>() / entries.len() as f64).sqrt()
}

fn disturb(entries: &mut [Complex64], db: Range<f64>, rng: &mut ChaCha8Rng) {
    let size = mean_size(entries) * gain(rng, db);
    for entry in entries {
        *entry += Complex64::new(rng.random_range(-1.0..1.0), rng.random_range(-1.0..1.0)) * size;
    }
}

/// A codeword at any level and SNR, often over a channel that is nearly singular.
pub fn fresh(stream: &StreamFormat, rng: &mut ChaCha8Rng) -> Observation {
    let link = &stream.link;
    let mut correlation = || if rng.random_bool(0.25) { 1.0 - gain(rng, -80.0..-6.0) } else { 0.0 };
    let fading = Fading { tx_correlation: correlation(), rx_correlation: correlation(), ..Fading::default() };
    let snr_db = link.working_snr_db() + rng.random_range(-22.0..12.0);
    let source = RandomChannel::new(link, snr_db, rng.random()).with_fading(fading);
    let mut channel = source.draw(0).observation.channel;
    let level = if rng.random_bool(0.5) { gain(rng, -30.0..12.0) } else { 1.0 };
    channel.iter_mut().for_each(|entry| *entry *= level);
    if rng.random_bool(0.3) {
        let gains: Vec<_> = (0..link.code.tx).map(|_| gain(rng, -18.0..9.0)).collect();
        channel.iter_mut().zip(gains.iter().cycle()).for_each(|(entry, gain)| *entry *= gain);
    }
    if rng.random_bool(0.15) {
        return with_gain_overloaded(stream, channel, snr_db, rng);
    }
    let source = RandomChannel::new(link, snr_db - 20.0 * level.log10(), rng.random());
    let mut observation = source.transmit(0, Some(&channel), None).observation;
    // An N0 far under the real noise magnifies the LLRs, and every error in them.
    if stream.has_noise() && rng.random_bool(0.5) {
        observation.noise_variance *= gain(rng, -40.0..15.0).powi(2);
    }
    if rng.random_bool(0.4) { varied(stream, &observation, rng) } else { observation }
}

/// Y fits the H that the core sees, so that little else saturates and the search is short.
fn with_gain_overloaded(
    stream: &StreamFormat,
    mut channel: Vec<Complex64>,
    snr_db: f64,
    rng: &mut ChaCha8Rng,
) -> Observation {
    let (entry, direction) = (rng.random_range(0..channel.len()), quarter_turn(rng));
    channel[entry] = direction * stream.beat.sample_format.max().to_num::<f64>();
    let source = RandomChannel::new(&stream.link, snr_db, rng.random());
    let mut observation = source.transmit(0, Some(&channel), None).observation;
    amplify(&mut observation.received, -12.0..0.0, rng);
    observation.channel[entry] = direction * past_the_range(stream, rng);
    observation
}

/// `observation` with one kind of change.
pub fn varied(stream: &StreamFormat, observation: &Observation, rng: &mut ChaCha8Rng) -> Observation {
    let (tx, mut varied) = (stream.link.code.tx, observation.clone());
    if stream.has_noise() && rng.random_bool(0.2) {
        varied.noise_variance *= gain(rng, -15.0..12.0).powi(2);
        return varied;
    }
    match rng.random_range(0..10) {
        0 => disturb(&mut varied.channel, -40.0..-6.0, rng),
        1 => disturb(&mut varied.received, -36.0..0.0, rng),
        2 => amplify(&mut varied.channel, -12.0..3.0, rng),
        3 => amplify(&mut varied.received, -6.0..20.0, rng),
        4 => amplify(varied.channel.iter_mut().skip(rng.random_range(0..tx)).step_by(tx), -18.0..18.0, rng),
        5 => change_dependence(&mut varied.channel, tx, rng),
        6 => return varied.at_level(rng.random_range(-12.0..12.0)),
        7 => return with_sample_overloaded(stream, observation, rng),
        _ => return with_symbol_moved(stream, observation, -6.0..30.0, rng),
    }
    varied
}

/// Brings half of the transmit antennas nearer to others, or further from them.
fn change_dependence(channel: &mut [Complex64], tx: usize, rng: &mut ChaCha8Rng) {
    let (apart, turn, kept) = (rng.random_range(1..tx.max(2)), quarter_turn(rng), gain(rng, -30.0..6.0));
    for entry in (0..channel.len()).filter(|entry| entry % tx / apart % 2 == 1) {
        let other = channel[entry - apart] * turn;
        channel[entry] = other + (channel[entry] - other) * kept;
    }
}

/// Adds to Y what a change of one real symbol would, by some decibels over the spacing of the levels.
pub fn with_symbol_moved(
    stream: &StreamFormat,
    observation: &Observation,
    db: Range<f64>,
    rng: &mut ChaCha8Rng,
) -> Observation {
    let link = &stream.link;
    let mut symbols = vec![Complex64::ZERO; link.code.symbols()];
    let direction = quarter_turn(rng);
    symbols[rng.random_range(0..link.code.symbols())] = direction * 2.0 * link.constellation.unit() * gain(rng, db);
    let change = link.code.through(&observation.channel, &link.code.encode(&symbols));
    let received = observation.received.iter().zip(change).map(|(entry, change)| entry + change).collect();
    Observation { received, ..observation.clone() }
}

/// A size with just one bit set beyond the core's range, so that each such bit must be noticed on its own.
fn past_the_range(stream: &StreamFormat, rng: &mut ChaCha8Rng) -> f64 {
    let (format, sign) = (stream.beat.sample_format, stream.beat.sample_format.width() - 1);
    let bit = rng.random_range(sign..(WORD_BITS - 1).max(sign + 1));
    format.value((1 << bit) + rng.random_range(0..1 << sign)).to_num()
}

fn with_sample_overloaded(stream: &StreamFormat, observation: &Observation, rng: &mut ChaCha8Rng) -> Observation {
    let mut words = stream.words(observation);
    let size = stream.beat.sample_format.steps_near(past_the_range(stream, rng)).min(i16::MAX.into()) as i16;
    words[rng.random_range(stream.beat.samples())] = if rng.random() { size } else { !size };
    stream.beat.with_samples(observation, &words)
}

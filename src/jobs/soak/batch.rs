//! The codewords of a soak, in batches that each follow from the seed and their number.

use crate::detector::Detector;
use crate::error::Result;
use crate::interface::{Core, Timing};
use crate::jobs::bundle::{corner_cases, directed};
use crate::link::{Fading, Link, Observation, RandomChannel};
use crate::rtl::sim::driver::Pace;
use num_complex::Complex64;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub const BATCH: u64 = 1000;
/// A soak allows searches this much longer than those of a bundle's vectors.
const LONGER_SEARCHES: u64 = 8;
/// The most that a timing file can state.
const LONGEST_PAUSE: u64 = 0xffff;

#[derive(Clone)]
pub struct Codeword {
    pub observation: Observation,
    pub words: Vec<i16>,
    pub pace: Pace,
    /// Cycles from its acceptance to a reset.
    pub reset_after: Option<u64>,
}

pub struct Batches<'a> {
    detector: &'a Detector,
    link: &'a Link,
    core: &'a dyn Core,
    corners: Vec<(&'static str, Observation)>,
    seed: u64,
    /// Whether its codewords owe nothing to each other.
    is_plain: bool,
    /// The codewords that take turns in an OFDM core, else zero.
    symbol: u32,
    /// Cycles in which the core fills or empties, unless a search is long.
    depth: u64,
    pub longest_search: Option<u64>,
}

/// How a source or a sink behaves for a while.
#[derive(Clone, Copy)]
enum Habit {
    Eager,
    Fitful,
    /// Long enough, now and then, to empty or to fill the core.
    Absent,
}

impl<'a> Batches<'a> {
    pub fn new(detector: &'a Detector, timing: Timing, seed: u64) -> Result<Self> {
        let core = detector.core()?;
        Ok(Self {
            detector,
            link: detector.link(),
            core,
            corners: corner_cases::all(detector, core),
            seed,
            is_plain: detector.top_level()?.ports.is_plain(),
            symbol: detector.options().ofdm.map_or(0, |carriers| carriers.min(BATCH as u32 / 4)),
            depth: timing.latency_bound_alone.min(500) + 40 * timing.interval,
            longest_search: core.sample_sizes().longest_search.map(|steps| LONGER_SEARCHES * steps),
        })
    }

    pub fn draw(&self, number: u64, count: u64) -> Vec<Codeword> {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        rng.set_stream(number);
        let (mut channel, mut habits) = (self.channel(&mut rng), [Habit::Eager; 2]);
        let (mut codewords, mut index) = (Vec::new(), number * 2 * BATCH);
        while (codewords.len() as u64) < count {
            // Runs of like codewords fill the queues, which single ones would not.
            if rng.random_ratio(1, 24 + self.symbol) {
                channel = self.channel(&mut rng);
            }
            if rng.random_ratio(1, 100) {
                habits = [(); 2]
                    .map(|()| [Habit::Eager, Habit::Eager, Habit::Fitful, Habit::Absent][rng.random_range(0..4)]);
            }
            index = if self.is_plain { rng.random() } else { index + 1 };
            let observation = self.observation(&channel, index, &mut rng);
            let words = self.core.stream().words(&observation);
            if self.longest_search.is_some_and(|steps| self.core.model_within(&words, steps).is_none()) {
                channel = self.channel(&mut rng);
                continue;
            }
            let [idle, stall] = habits.map(|habit| self.pause(habit, &mut rng));
            let reset_after = rng.random_ratio(1, 500).then(|| rng.random_range(1..=self.depth));
            codewords.push(Codeword { observation, words, pace: Pace { idle, stall }, reset_after });
        }
        if let Some(observation) = directed::spending_the_budget(self.detector, self.longest_search, &mut rng) {
            let replaced = &mut codewords[rng.random_range(0..count as usize)];
            (replaced.words, replaced.observation) = (self.core.stream().words(&observation), observation);
        }
        codewords
    }

    fn pause(&self, habit: Habit, rng: &mut ChaCha8Rng) -> u64 {
        match habit {
            Habit::Absent if rng.random_ratio(1, 40) => rng.random_range(1..=self.depth).min(LONGEST_PAUSE),
            Habit::Fitful if rng.random() => rng.random_range(1..=8),
            _ => 0,
        }
    }

    fn channel(&self, rng: &mut ChaCha8Rng) -> RandomChannel<'a> {
        let beyond_db =
            if rng.random_ratio(1, 10) { rng.random_range(-35.0..50.0) } else { rng.random_range(-14.0..8.0) };
        let mut correlation = || [0.0, 0.0, 0.0, 0.5, 0.9, 0.9, 0.99, 0.9999][rng.random_range(0..8)];
        let fading = Fading {
            tx_correlation: correlation(),
            rx_correlation: correlation(),
            rician_db: rng.random_ratio(1, 8).then(|| rng.random_range(0.0..30.0)),
            level_db: if rng.random() { 0.0 } else { rng.random_range(-45.0..18.0) },
            reuse: (!self.is_plain).then(|| [1, 2, 5, 20][rng.random_range(0..4)]),
            ..Fading::default()
        };
        let channel = RandomChannel::new(self.link, self.link.working_snr_db() + beyond_db, self.seed);
        channel.with_fading(fading).abreast(self.symbol.max(1).into())
    }

    /// Most are as the channel gives them.
    fn observation(&self, channel: &RandomChannel, index: u64, rng: &mut ChaCha8Rng) -> Observation {
        let mut observation = channel.draw(index).observation;
        match rng.random_range(0..40) {
            0..3 => return channel.transmit(index, Some(&self.singular_gains(rng)), None).observation,
            3 => {
                let corner = self.corners.choose(rng).expect("every core has corner cases").1.clone();
                // Another code would end an OFDM symbol, and few would then be whole.
                return if self.symbol > 0 { Observation { code: observation.code, ..corner } } else { corner };
            }
            // A coarse grid makes ties.
            4 => samples(&mut observation).for_each(|sample| *sample = (*sample * 2.0).round() / 2.0),
            5 | 6 => self.put_extremes(&mut observation, rng),
            7 => observation.noise_variance *= 2f64.powi(rng.random_range(-30..16)),
            8 if observation.order.is_some() => {
                observation.order = Some(rng.random_range(0..=self.link.smaller.len() + 1))
            }
            _ => {}
        }
        observation
    }

    /// With antennas that are silent, deaf, or the same as another.
    fn singular_gains(&self, rng: &mut ChaCha8Rng) -> Vec<Complex64> {
        let (rx, tx) = (self.link.rx, self.link.code.tx);
        let mut gains = self.link.code.sample_gains(rx, rng.random());
        let (shift, row, factor) =
            (rng.random_range(0..tx), rng.random_range(0..rx), [0.0, 1.0, -0.5][rng.random_range(0..3)]);
        let (of_columns, first) = (rng.random::<bool>(), rng.random_range(0..tx));
        for (place, (own_row, column)) in (0..rx * tx).map(|place| (place, (place / tx, place % tx))) {
            match of_columns {
                true if column >= first => gains[place] = factor * gains[own_row * tx + (column + shift) % tx],
                false if own_row != row => gains[place] = factor * gains[row * tx + column],
                _ => {}
            }
        }
        gains
    }

    fn put_extremes(&self, observation: &mut Observation, rng: &mut ChaCha8Rng) {
        let format = self.core.stream().beat.sample_format;
        let (least, greatest) = format.step_range();
        let extremes =
            [least - 1, least, least + 1, -1, 0, 1, greatest, greatest + 1, i16::MIN.into(), i16::MAX.into()];
        let one_in = [1, 4, 16][rng.random_range(0..3)];
        for sample in samples(observation) {
            if rng.random_ratio(1, one_in) {
                *sample = format.value(extremes[rng.random_range(0..extremes.len())]).to_num();
            }
        }
    }
}

fn samples(observation: &mut Observation) -> impl Iterator<Item = &mut f64> {
    observation.channel.iter_mut().chain(&mut observation.received).flat_map(|entry| [&mut entry.re, &mut entry.im])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_search_of_a_batch_spends_a_great_budget_and_the_others_are_short() {
        let detector = crate::testing::detector("code = '3d', detector = 'paradec', budget = 20000");
        let core = detector.core().unwrap();
        let batch = Batches::new(&detector, core.timing(), 1).unwrap().draw(0, 100);
        let efforts = batch.iter().map(|codeword| core.model(&codeword.words).effort);
        assert_eq!(efforts.filter(|&effort| effort > 8192).collect::<Vec<_>>(), [20_000]);
    }
}

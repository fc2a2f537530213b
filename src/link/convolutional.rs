//! The convolutional code of IEEE 802.11, with its puncturing, its interleaver and a Viterbi decoder.
//!
//! The decoder takes unquantised LLRs, since it is the reference for what quantising them costs.
//! That rules out the `viterbi` crate, which takes only 8-bit ones.

use crate::error::{Error, Result, refuse};
use serde::{Deserialize, Serialize};

const MEMORY: usize = 6;
const STATES: usize = 1 << MEMORY;
/// The newest bit meets the highest tap.
const GENERATORS: [usize; 2] = [0o133, 0o171];
const INTERLEAVER_COLUMNS: usize = 16;

/// The rate of 802.11's convolutional code, after puncturing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum CodeRate {
    /// The code itself.
    #[default]
    #[serde(rename = "1/2")]
    Half,
    /// Three of four coded bits are sent.
    #[serde(rename = "2/3")]
    TwoThirds,
    /// Four of six.
    #[serde(rename = "3/4")]
    ThreeQuarters,
    /// Six of ten.
    #[serde(rename = "5/6")]
    FiveSixths,
}

impl CodeRate {
    const ALL: [Self; 4] = [Self::Half, Self::TwoThirds, Self::ThreeQuarters, Self::FiveSixths];

    /// For each data bit of a period, which of its two coded bits are sent.
    fn pattern(self) -> &'static [[bool; 2]] {
        const PERIOD: [[bool; 2]; 5] = [[true, true], [true, false], [false, true], [true, false], [false, true]];
        match self {
            Self::Half => &PERIOD[..1],
            Self::TwoThirds => &PERIOD[..2],
            Self::ThreeQuarters => &PERIOD[..3],
            Self::FiveSixths => &PERIOD,
        }
    }

    /// Of so many data bits, and the tail behind them.
    pub(crate) fn coded_bits(self, data_bits: usize) -> usize {
        self.pattern().iter().cycle().take(data_bits + MEMORY).flatten().filter(|&&is_sent| is_sent).count()
    }

    pub(crate) fn is_unpunctured(&self) -> bool {
        *self == Self::Half
    }
}

impl std::fmt::Display for CodeRate {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}/{}", self.pattern().len(), self.pattern().len() + 1)
    }
}

impl std::str::FromStr for CodeRate {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match Self::ALL.into_iter().find(|rate| rate.to_string() == text) {
            Some(rate) => Ok(rate),
            None => refuse!("unknown rate {text:?}: use 1/2, 2/3, 3/4 or 5/6"),
        }
    }
}

/// A block that ends in the zero state, and fills a whole number of constellation points.
pub struct Frame {
    /// For each step of the encoder, where its two coded bits are sent, unless they are punctured.
    places: Vec<[Option<usize>; 2]>,
    sent_bits: usize,
}

impl Frame {
    /// `sent_bits` is a multiple of 16 points of `point_bits` bits. A last one that no step of the encoder fills stays zero.
    pub fn new(sent_bits: usize, point_bits: usize, rate: CodeRate) -> Self {
        Self::sent_at(interleaver(sent_bits, INTERLEAVER_COLUMNS, point_bits), usize::MAX, rate)
    }

    /// With at most `data_bits`, whose coded bits are sent at the `free` places in turn.
    pub fn sent_at(free: Vec<usize>, data_bits: usize, rate: CodeRate) -> Self {
        let (sent_bits, mut free, mut places) = (free.len(), free.into_iter(), Vec::new());
        for kept in rate.pattern().iter().cycle().take(data_bits.saturating_add(MEMORY)) {
            if free.len() < usize::from(kept[0]) + usize::from(kept[1]) {
                break;
            }
            places.push(kept.map(|kept| if kept { free.next() } else { None }));
        }
        Self { places, sent_bits }
    }

    pub fn data_bits(&self) -> usize {
        self.places.len() - MEMORY
    }

    pub fn encode(&self, data: &[u8]) -> Vec<u8> {
        let (mut sent, mut register) = (vec![0; self.sent_bits], 0);
        for (&bit, places) in data.iter().chain(&[0; MEMORY]).zip(&self.places) {
            register = usize::from(bit) << MEMORY | register >> 1;
            for (place, bit) in places.iter().zip(outputs(register)) {
                if let Some(place) = *place {
                    sent[place] = bit as u8;
                }
            }
        }
        sent
    }

    /// The likeliest data, from an LLR for each bit as it was sent. A positive one favours a zero.
    pub fn decode(&self, llrs: &[f64]) -> Vec<u8> {
        let branches: [_; 2 * STATES] = std::array::from_fn(outputs);
        let mut costs: [f64; STATES] = std::array::from_fn(|state| if state == 0 { 0.0 } else { f64::INFINITY });
        let step = |places: &[Option<usize>; 2]| {
            let (before, mut oldest_bits) = (costs, 0u64);
            let [first, second] = places.map(|place| [0.0, place.map_or(0.0, |place| llrs[place])]);
            for (state, cost) in costs.iter_mut().enumerate() {
                let [zero, one] = [2 * state, 2 * state + 1].map(|register| {
                    before[register % STATES] + first[branches[register][0]] + second[branches[register][1]]
                });
                *cost = zero.min(one);
                oldest_bits |= u64::from(one < zero) << state;
            }
            oldest_bits
        };
        let choices: Vec<_> = self.places.iter().map(step).collect();

        let (mut data, mut state) = (vec![0; choices.len()], 0);
        for (bit, oldest_bits) in data.iter_mut().zip(choices).rev() {
            *bit = (state >> (MEMORY - 1)) as u8;
            state = (2 * state + (oldest_bits >> state & 1) as usize) % STATES;
        }
        data.truncate(self.data_bits());
        data
    }
}

/// Where each coded bit is sent. Neighbours go far apart, and then take turns at the more and the less reliable bits of an axis.
pub fn interleaver(bits: usize, columns: usize, point_bits: usize) -> Vec<usize> {
    let (rows, axis_bits) = (bits / columns, (point_bits / 2).max(1));
    let place = |bit: usize| {
        let (row, column) = (bit / columns, bit % columns);
        let spread = rows * column + row;
        spread - spread % axis_bits + (spread + bits - column) % axis_bits
    };
    (0..bits).map(place).collect()
}

fn outputs(register: usize) -> [usize; 2] {
    GENERATORS.map(|taps| (register & taps).count_ones() as usize % 2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng};

    #[test]
    fn a_single_one_gives_the_generators_and_the_free_distance_of_ten() {
        let frame = Frame::new(192, 4, CodeRate::Half);
        let sent = frame.encode(&(0..frame.data_bits()).map(|bit| u8::from(bit == 0)).collect::<Vec<_>>());
        let response: Vec<_> = interleaver(192, 16, 4)[..14].iter().map(|&place| sent[place]).collect();
        assert_eq!(response, [1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1]);
        assert_eq!(sent.iter().sum::<u8>(), 10);
    }

    /// The published free distances of these codes. A wrong pattern has a smaller one.
    #[test]
    fn punctured_codes_have_their_rates_and_free_distances() {
        for (rate, (steps, distance)) in CodeRate::ALL.into_iter().zip([(48, 10), (64, 6), (72, 5), (80, 4)]) {
            let frame = Frame::new(96, 2, rate);
            assert_eq!(frame.data_bits() + MEMORY, steps, "{rate}");
            let weight = |word: u128| {
                let data: Vec<_> = (0..frame.data_bits()).map(|bit| (word >> bit & 1) as u8).collect();
                frame.encode(&data).iter().sum::<u8>()
            };
            let words = (1..1 << 12).step_by(2).flat_map(|word| (0..5).map(move |shift| word << shift));
            assert_eq!(words.map(weight).min(), Some(distance), "{rate}");
        }
    }

    #[test]
    fn the_interleaver_is_the_standards_permutation() {
        assert_eq!(interleaver(192, 16, 4)[..4], [0, 13, 24, 37]);
        assert_eq!(interleaver(288, 16, 6)[..4], [0, 20, 37, 54]);
        for point_bits in [1, 2, 4, 5, 6, 8] {
            let mut places = interleaver(64 * point_bits, 16, point_bits);
            places.sort_unstable();
            assert!(places.into_iter().eq(0..64 * point_bits));
        }
    }

    #[test]
    fn the_decoder_finds_the_likeliest_data() {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        for (rate, bits) in CodeRate::ALL.into_iter().zip([32, 16, 16, 16]).cycle().take(40) {
            let frame = Frame::new(bits, 2, rate);
            let data = |word: usize| (0..frame.data_bits()).map(|bit| (word >> bit & 1) as u8).collect::<Vec<_>>();
            let llrs: Vec<f64> = (0..bits).map(|_| rng.random_range(-4.0..4.0)).collect();
            let cost =
                |data: &Vec<u8>| frame.encode(data).iter().zip(&llrs).map(|(&bit, llr)| f64::from(bit) * llr).sum();
            let likeliest = (0..1 << frame.data_bits()).map(data).min_by(|a, b| f64::total_cmp(&cost(a), &cost(b)));
            assert_eq!(Some(frame.decode(&llrs)), likeliest);
        }
    }
}

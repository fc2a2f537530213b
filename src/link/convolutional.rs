//! The rate-1/2 convolutional code of IEEE 802.11, with its interleaver and a Viterbi decoder.
//!
//! The decoder takes unquantised LLRs, since it is the reference for what quantising them costs.

const MEMORY: usize = 6;
const STATES: usize = 1 << MEMORY;
/// The newest bit meets the highest tap.
const GENERATORS: [usize; 2] = [0o133, 0o171];
const INTERLEAVER_COLUMNS: usize = 16;

/// A block that ends in the zero state, and fills a whole number of constellation points.
pub struct Frame {
    /// Where each coded bit is sent.
    places: Vec<usize>,
}

impl Frame {
    /// `coded_bits` is a multiple of 16 points of `point_bits` bits.
    pub fn new(coded_bits: usize, point_bits: usize) -> Self {
        let (rows, axis_bits) = (coded_bits / INTERLEAVER_COLUMNS, point_bits / 2);
        // Neighbours go far apart, and then take turns at the more and the less reliable bits of an axis.
        let place = |bit: usize| {
            let (row, column) = (bit / INTERLEAVER_COLUMNS, bit % INTERLEAVER_COLUMNS);
            let spread = rows * column + row;
            spread - spread % axis_bits + (spread + coded_bits - column) % axis_bits
        };
        Self { places: (0..coded_bits).map(place).collect() }
    }

    pub fn data_bits(&self) -> usize {
        self.places.len() / 2 - MEMORY
    }

    pub fn encode(&self, data: &[u8]) -> Vec<u8> {
        let (mut sent, mut register) = (vec![0; self.places.len()], 0);
        for (&bit, places) in data.iter().chain(&[0; MEMORY]).zip(self.places.chunks(2)) {
            register = usize::from(bit) << MEMORY | register >> 1;
            places.iter().zip(outputs(register)).for_each(|(&place, bit)| sent[place] = bit as u8);
        }
        sent
    }

    /// The likeliest data, from an LLR for each bit as it was sent. A positive one favours a zero.
    pub fn decode(&self, llrs: &[f64]) -> Vec<u8> {
        let branches: [_; 2 * STATES] = std::array::from_fn(outputs);
        let mut costs: [f64; STATES] = std::array::from_fn(|state| if state == 0 { 0.0 } else { f64::INFINITY });
        let step = |places: &[usize]| {
            let (before, mut oldest_bits) = (costs, 0u64);
            let [first, second] = [0, 1].map(|output| [0.0, llrs[places[output]]]);
            for (state, cost) in costs.iter_mut().enumerate() {
                let [zero, one] = [2 * state, 2 * state + 1].map(|register| {
                    before[register % STATES] + first[branches[register][0]] + second[branches[register][1]]
                });
                *cost = zero.min(one);
                oldest_bits |= u64::from(one < zero) << state;
            }
            oldest_bits
        };
        let choices: Vec<_> = self.places.chunks(2).map(step).collect();

        let (mut data, mut state) = (vec![0; choices.len()], 0);
        for (bit, oldest_bits) in data.iter_mut().zip(choices).rev() {
            *bit = (state >> (MEMORY - 1)) as u8;
            state = (2 * state + (oldest_bits >> state & 1) as usize) % STATES;
        }
        data.truncate(self.data_bits());
        data
    }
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
        let frame = Frame::new(192, 4);
        let sent = frame.encode(&(0..frame.data_bits()).map(|bit| u8::from(bit == 0)).collect::<Vec<_>>());
        let response: Vec<_> = frame.places[..14].iter().map(|&place| sent[place]).collect();
        assert_eq!(response, [1, 1, 0, 1, 1, 1, 1, 1, 0, 0, 1, 0, 1, 1]);
        assert_eq!(sent.iter().sum::<u8>(), 10);
    }

    #[test]
    fn the_interleaver_is_the_standards_permutation() {
        assert_eq!(Frame::new(192, 4).places[..4], [0, 13, 24, 37]);
        assert_eq!(Frame::new(288, 6).places[..4], [0, 20, 37, 54]);
        for point_bits in [2, 4, 5, 6, 8] {
            let mut places = Frame::new(64 * point_bits, point_bits).places;
            places.sort_unstable();
            assert!(places.into_iter().eq(0..64 * point_bits));
        }
    }

    #[test]
    fn the_decoder_finds_the_likeliest_data() {
        let (frame, mut rng) = (Frame::new(32, 2), rand_chacha::ChaCha8Rng::seed_from_u64(1));
        let data = |word: usize| (0..frame.data_bits()).map(|bit| (word >> bit & 1) as u8).collect::<Vec<_>>();
        for _ in 0..20 {
            let llrs: Vec<f64> = (0..32).map(|_| rng.random_range(-4.0..4.0)).collect();
            let cost =
                |data: &Vec<u8>| frame.encode(data).iter().zip(&llrs).map(|(&bit, llr)| f64::from(bit) * llr).sum();
            let likeliest = (0..1 << frame.data_bits()).map(data).min_by(|a, b| f64::total_cmp(&cost(a), &cost(b)));
            assert_eq!(Some(frame.decode(&llrs)), likeliest);
        }
    }
}

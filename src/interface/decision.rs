//! A detector's answer for one codeword.

use crate::link::triangular::Operations;
use num_complex::Complex64;
use smallvec::SmallVec;

/// A detector's answer for one codeword.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    pub labels: SmallVec<[u8; 16]>,
    /// One for each bit, from a detector with soft output.
    pub llrs: Vec<f64>,
    /// One for each symbol, where they are asked for.
    pub equalised: Vec<Equalised>,
    pub status: Status,
    /// Search steps, as the detector's paper counts them.
    pub effort: u64,
    /// Counted by the golden tree searches.
    pub operations: Option<Operations>,
    /// The steps really taken, where the paper's count is another.
    pub evaluated: Option<u64>,
}

impl Decision {
    #[inline]
    pub fn new(labels: impl IntoIterator<Item = u8>, status: Status, effort: u64) -> Self {
        let mut list = SmallVec::new();
        labels.into_iter().for_each(|label| list.push(label));
        Self::of_list(list, status, effort)
    }

    /// Quicker, for a number of symbols that is known.
    #[inline(always)]
    pub fn of_array<const SYMBOLS: usize>(labels: [u8; SYMBOLS], status: Status, effort: u64) -> Self {
        let mut list = [0; 16];
        list[..SYMBOLS].copy_from_slice(&labels);
        Self::of_list(SmallVec::from_buf_and_len(list, SYMBOLS), status, effort)
    }

    #[inline(always)]
    fn of_list(labels: SmallVec<[u8; 16]>, status: Status, effort: u64) -> Self {
        Self { labels, llrs: Vec::new(), equalised: Vec::new(), status, effort, operations: None, evaluated: None }
    }

    /// With the results of these symbols, in this order. `None`, like a symbol that it lacks, gives zeros.
    pub fn of_symbols(&self, symbols: impl Iterator<Item = Option<usize>> + Clone) -> Self {
        fn shares<T: Copy + Default>(all: &[T], count: usize, symbols: impl Iterator<Item = Option<usize>>) -> Vec<T> {
            let each = all.len() / count;
            let places = symbols.flat_map(|symbol| (0..each).map(move |part| Some(symbol? * each + part)));
            places.map(|place| place.and_then(|place| all.get(place)).copied().unwrap_or_default()).collect()
        }
        let count = self.labels.len();
        Self {
            labels: shares(&self.labels, count, symbols.clone()).into(),
            llrs: shares(&self.llrs, count, symbols.clone()),
            equalised: shares(&self.equalised, count, symbols),
            ..*self
        }
    }

    /// With its last symbols left out, or with more of zeros.
    pub fn resized(&self, symbols: usize) -> Self {
        self.of_symbols((0..symbols).map(Some))
    }
}

/// A symbol behind a linear detector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Equalised {
    /// Unbiased, for symbols of unit mean energy.
    pub estimate: Complex64,
    /// Their mean energy over that of the estimate's error.
    pub sinr: f64,
}

impl Equalised {
    /// From each axis's estimate, and the energy of a lone path that would give it its SINR. An axis with none is at zero.
    pub fn of(estimates: [f64; 2], energies: [f64; 2], noise_variance: f64) -> Self {
        let [i, q] = estimates.map(|estimate| if estimate.is_finite() { estimate } else { 0.0 });
        let sinr = 2.0 / (noise_variance / energies[0] + noise_variance / energies[1]);
        Self { estimate: Complex64::new(i, q), sinr: sinr.max(0.0) }
    }
}

/// The flags that come with each decision.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// An input or an inner value did not fit its number format.
    pub saturated: bool,
    /// The budget ended the search while a better decision was still possible.
    pub budget_reached: bool,
    /// The channel cannot separate the symbols. `qrdm`, `layered` and `mmse` still do their best.
    pub singular: bool,
    /// The codeword's slot holds no channel for it. Its result is zero.
    pub no_channel: bool,
    /// The packet or the symbol ended before the codeword of this carrier was whole. Its result is zero.
    pub unpaired: bool,
    /// The packet ended here, in the middle of an OFDM symbol.
    pub cut_short: bool,
}

impl Status {
    /// The flags' names, lowest bit first.
    pub(crate) const NAMES: [&str; 6] =
        ["saturated", "budget_reached", "singular", "no_channel", "unpaired", "cut_short"];

    pub(crate) fn bits(self) -> u64 {
        let flags =
            [self.saturated, self.budget_reached, self.singular, self.no_channel, self.unpaired, self.cut_short];
        flags.into_iter().rfold(0, |bits, flag| bits << 1 | u64::from(flag))
    }

    pub(crate) fn from_bits(bits: u64) -> Self {
        let [saturated, budget_reached, singular, no_channel, unpaired, cut_short] =
            std::array::from_fn(|place| bits >> place & 1 == 1);
        Self { saturated, budget_reached, singular, no_channel, unpaired, cut_short }
    }
}

//! What a core guarantees, in cycles.

/// What a core guarantees, in cycles. Latency runs from acceptance to the first offer of the
/// result, and assumes an output that is never stalled.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Timing {
    /// The least distance between two input beats.
    pub interval: u64,
    /// The longest latency of a codeword that has the core to itself.
    pub latency_bound_alone: u64,
    /// The longest latency under any load.
    pub latency_bound: u64,
    /// The sustained distance between results that no input can exceed. Zero in a core that was stored without it.
    #[serde(default)]
    pub cycles_per_codeword_worst: u64,
    /// With stored channels: the sustained distance between two of them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cycles_per_channel: Option<u64>,
    /// With stored channels: the cycles after a reset in which it empties its slots, and takes nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start_up: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bursts: Option<Bursts>,
}

/// The input up to which the `tready` of an OFDM core never falls, while its output is not stalled.
#[derive(Clone, Copy, Debug, serde::Serialize, serde::Deserialize)]
pub struct Bursts {
    /// A symbol of up to so many beats may come at one beat a clock. So may the channels of as many slots.
    pub beats: u64,
    /// From the first beat of such a symbol to that of the next.
    pub symbol_cycles: u64,
    /// Where the slots are loaded again, two symbols are this much further apart.
    pub reload_cycles: u64,
    /// The channels then come between those symbols, from at least this long before the second.
    pub reload_lead: u64,
}

impl Timing {
    /// The most cycles for which a working core may neither take nor give a codeword.
    pub fn longest_silence(self) -> u64 {
        self.latency_bound.max(self.interval) + self.start_up.unwrap_or(0)
    }

    /// The worst rate where each stored channel serves `reuse` codewords.
    pub fn worst_with_loads(self, reuse: u64) -> u64 {
        let own = self.cycles_per_codeword_worst;
        match (self.cycles_per_channel, self.bursts) {
            // A symbol waits for all its channels.
            (Some(_), Some(bursts)) => own + bursts.reload_cycles.div_ceil(bursts.beats * reuse),
            // Writing a slot takes a cycle in which none is read.
            (Some(cycles), None) => own.max(2).max(cycles.div_ceil(reuse)),
            (None, _) => own,
        }
    }

    pub fn fixed(interval: usize, latency: usize) -> Self {
        let (interval, latency) = (interval as u64, latency as u64);
        Self {
            interval,
            latency_bound_alone: latency,
            latency_bound: latency,
            cycles_per_codeword_worst: interval,
            ..Self::default()
        }
    }

    /// For a core that takes a codeword at most every `interval` cycles, holds `capacity` of them,
    /// and spends `pipeline` cycles on each beside a search of at most `search`, one at a time.
    pub fn queued(interval: usize, capacity: usize, pipeline: usize, search: u64) -> Self {
        let (interval, capacity, alone) = (interval as u64, capacity as u64, pipeline as u64 + search);
        // Either a codeword waits for every other one in the core, each with the longest search, or
        // the queue has been growing ever since a codeword that found the search idle.
        let queued = (capacity * search + 1).max(alone + (capacity - 1) * search.saturating_sub(interval));
        // The slowest of the input, the search, and the turnover of the places in the core.
        let cycles_per_codeword_worst = interval.max(search).max((alone + 1).div_ceil(capacity));
        Self {
            interval,
            latency_bound_alone: alone,
            latency_bound: queued,
            cycles_per_codeword_worst,
            ..Self::default()
        }
    }
}

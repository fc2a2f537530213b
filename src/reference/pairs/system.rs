//! The triangular system of a code with two layers, each of two orthogonal symbols.

use super::first_pairs::FirstPairs;
use crate::analysis::plan::Plan;
use crate::analysis::structure::{Coupling, has_blocks, members};
use crate::analysis::two_layers::TwoLayers;
use crate::interface::{Decision, FloatSteps, Status};
use crate::link::triangular::Qr;
use crate::link::{Constellation, LinearCode, Link, Observation, Soft};
use crate::reference::front_end::{FloatFrontEnd, Systems, WIDTH, batches};
use crate::reference::max_log::MaxLog;
use crate::simd::{each, with_vector_units};
use num_complex::Complex64;
use smallvec::SmallVec;
use std::sync::Arc;

/// A link whose symbols s1 and s2, the *inner* layer, are found by slicing once the *outer* s3 and s4 are given.
pub struct Layers {
    link: Link,
    /// Whether either layer can be the inner one.
    exchangeable: bool,
    front_end: Arc<FloatFrontEnd>,
}

impl Layers {
    pub fn serves(code: &LinearCode) -> bool {
        // Slicing the cross needs the same gain on both axes.
        let equal_axes = |rx: usize| {
            let qr = Qr::of(code.sample_channel(rx, 0));
            (0..8).step_by(2).all(|row| (qr.r(row, row) / qr.r(row + 1, row + 1) - 1.0).abs() < 1e-9)
        };
        code.symbols() == 4 && has_blocks(&Self::rows(code), 4, 1) && equal_axes(code.tx)
    }

    /// Whether s3 meets only s1, and s4 only s2.
    pub fn has_separate_halves(code: &LinearCode) -> bool {
        let half = |real: usize| real / 2 % 2;
        let apart = |(row, columns)| members(columns).all(|column| half(column) == half(row));
        Self::serves(code) && Self::rows(code).into_iter().enumerate().all(apart)
    }

    /// What is zero with a receive antenna for every transmit antenna is zero with fewer.
    fn rows(code: &LinearCode) -> Vec<u128> {
        Coupling::with_rx(code, code.tx).rows()
    }

    pub fn of(link: &Link) -> Self {
        let front_end = FloatFrontEnd::new(link, &Plan::new(link, &[0, 1, 2, 3, 4, 5, 6, 7], None, true));
        Self { link: link.clone(), exchangeable: TwoLayers::of(&link.code).is_some(), front_end }
    }

    /// Puts a channel into a slot. Where it can, the stronger layer goes last; returns whether that reversed them.
    #[inline]
    fn load(&self, systems: &mut Systems, slot: usize, channel: &[Complex64]) -> bool {
        let lead = |[a, b, c, d]: &[Complex64; 4]| a.norm_sqr() + b.norm_sqr() - (c.norm_sqr() + d.norm_sqr());
        let reversed = self.exchangeable && channel.as_chunks().0.iter().map(lead).sum::<f64>() > 0.0;
        systems.load_exchanged(slot, channel, 2 * usize::from(reversed));
        reversed
    }

    #[inline(always)]
    fn system(&self, systems: &Systems, slot: usize, reversed: bool, noise_variance: f64) -> PairSystem<'_> {
        let r = |row, column| systems.entry(slot, row, column);
        let gains = [r(0, 0), r(2, 2), r(4, 4), r(6, 6)];
        PairSystem {
            constellation: &self.link.constellation,
            gains,
            to_halves: [0.5 / gains[0], 0.5 / gains[1], 0.5 / gains[2], 0.5 / gains[3]],
            coupling: each(|row| each(|column| r(row, 4 + column))),
            z: each(|symbol| each(|axis| r(2 * symbol + axis, 8))),
            soft: self.link.soft,
            noise_variance: noise_variance * self.front_end.distance_scale,
            singular: systems.is_singular(slot),
            reversed,
        }
    }
}

/// A way to search the pairs of outer symbols.
pub trait PairSearch: Send + Sync {
    /// Whether it examines no pair that cannot win.
    const STOPS_EARLY: bool = false;

    fn search(&self, system: &PairSystem) -> Decision;
}

/// The decoder that such a search makes.
pub struct OnLayers<S>(pub Layers, pub S);

pub struct Factorised {
    systems: Systems,
    reversed: bool,
    noise_variance: f64,
}

impl<S: PairSearch> FloatSteps for OnLayers<S> {
    type State = Factorised;

    fn prepare(&self, channel: &[Complex64], noise_variance: f64) -> Factorised {
        let mut systems = self.0.front_end.systems();
        let reversed = self.0.load(&mut systems, 0, channel);
        systems.factorise();
        Factorised { systems, reversed, noise_variance }
    }

    fn detect(&self, state: &Factorised, received: &[Complex64]) -> Decision {
        self.1.search(&self.0.system(&state.systems.with_received(received), 0, state.reversed, state.noise_variance))
    }

    fn both(&self, observations: &[Observation]) -> Vec<Decision> {
        let Self(layers, pairs) = self;
        let (mut systems, mut reversed) = (layers.front_end.systems(), [false; WIDTH]);
        let (constellation, may_settle) = (&layers.link.constellation, S::STOPS_EARLY && layers.link.soft.is_none());
        let mut decisions = Vec::with_capacity(observations.len());
        for (batch, has_new_channels) in batches(observations) {
            if has_new_channels {
                for (slot, observation) in batch.iter().enumerate() {
                    reversed[slot] = layers.load(&mut systems, slot, &observation.channel);
                }
                systems.factorise();
            }
            batch.iter().enumerate().for_each(|(slot, observation)| systems.load_received(slot, &observation.received));
            systems.project();
            let first = may_settle.then(|| {
                with_vector_units(
                    #[inline(always)]
                    || FirstPairs::of(&systems, constellation),
                )
            });
            for (slot, observation) in batch.iter().enumerate() {
                let settled = first.as_ref().and_then(|first| first.settled(slot, constellation));
                match settled.filter(|_| !systems.is_singular(slot)) {
                    Some(labels) => decisions.push(in_given_order(labels, reversed[slot], Status::default(), 1)),
                    None => decisions.push(pairs.search(&layers.system(
                        &systems,
                        slot,
                        reversed[slot],
                        observation.noise_variance,
                    ))),
                }
            }
        }
        decisions
    }
}

/// A point for one symbol, and its share of the distance.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub distance: f64,
    levels: [f64; 2],
}

/// A whole codeword, inner layer first.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub distance: f64,
    pub symbols: [Candidate; 4],
}

impl Estimate {
    pub fn or_better(self, other: Self) -> Self {
        if other.distance < self.distance { other } else { self }
    }
}

pub type Candidates = SmallVec<[Candidate; 16]>;

/// R and z, in levels.
pub struct PairSystem<'a> {
    constellation: &'a Constellation,
    /// The diagonal entry of each symbol.
    gains: [f64; 4],
    /// One over twice that.
    to_halves: [f64; 4],
    coupling: [[f64; 4]; 4],
    z: [[f64; 2]; 4],
    soft: Option<Soft>,
    noise_variance: f64,
    pub singular: bool,
    reversed: bool,
}

impl<'a> PairSystem<'a> {
    #[inline(always)]
    fn nearest(&self, symbol: usize, [i, q]: [f64; 2]) -> Candidate {
        let (gain, scale) = (self.gains[symbol], self.to_halves[symbol]);
        let levels = self.constellation.nearest_levels([i * scale, q * scale]);
        Candidate { distance: (i - gain * levels[0]).powi(2) + (q - gain * levels[1]).powi(2), levels }
    }

    /// The nearest point for each outer symbol, completed.
    #[inline(always)]
    pub fn first(&self) -> Estimate {
        self.complete([self.nearest(2, self.z[2]), self.nearest(3, self.z[3])])
    }

    /// For outer symbol 0 or 1, that of `first`, and then in order the points that are less than `slack` further.
    pub fn candidates(&self, outer: usize, first: &Estimate, slack: f64) -> Candidates {
        let (symbol, [on_i, on_q]) = (2 + outer, &self.constellation.axes);
        let (nearest, mut candidates) = (first.symbols[symbol], Candidates::new());
        let along = |axis: usize, level: f64| (self.z[symbol][axis] - self.gains[symbol] * level).powi(2);
        let limit = nearest.distance + slack;
        candidates.push(nearest);
        for i in on_i.levels().filter(|&i| along(0, i) < limit) {
            for q in on_q.levels() {
                let (distance, levels) = (along(0, i) + along(1, q), [i, q]);
                if distance < limit && levels != nearest.levels && self.constellation.label_of(levels).is_some() {
                    candidates.push(Candidate { distance, levels });
                }
            }
        }
        candidates[1..].sort_unstable_by(|a, b| a.distance.total_cmp(&b.distance));
        candidates
    }

    /// The best point for inner symbol 0 or 1, given the outer ones.
    #[inline(always)]
    pub fn slice(&self, symbol: usize, outer: [Candidate; 2]) -> Candidate {
        self.nearest(symbol, self.centre(symbol, outer))
    }

    #[inline(always)]
    fn centre(&self, symbol: usize, outer: [Candidate; 2]) -> [f64; 2] {
        let ([a, b], [c, d]) = (outer[0].levels, outer[1].levels);
        let explained = |row: [f64; 4]| (row[0] * a + row[1] * b) + (row[2] * c + row[3] * d);
        let [i, q] = self.z[symbol];
        [i - explained(self.coupling[2 * symbol]), q - explained(self.coupling[2 * symbol + 1])]
    }

    /// The best codeword that has these outer symbols.
    #[inline(always)]
    pub fn complete(&self, outer: [Candidate; 2]) -> Estimate {
        let symbols = [self.slice(0, outer), self.slice(1, outer), outer[0], outer[1]];
        Estimate { distance: symbols.iter().rev().map(|symbol| symbol.distance).sum(), symbols }
    }

    #[inline]
    pub fn max_log(&self) -> Option<MaxLog<'a>> {
        self.soft.map(|soft| MaxLog::new(self.constellation, 4, soft, self.noise_variance))
    }

    /// Records an estimate, and every codeword that differs from it in one inner symbol.
    pub fn record(&self, estimate: &Estimate, max_log: &mut MaxLog) {
        let (exchange, [.., s3, s4]) = (2 * usize::from(self.reversed), estimate.symbols);
        for (symbol, own) in estimate.symbols.iter().enumerate() {
            if symbol >= 2 {
                let label = self.constellation.label_of(own.levels).unwrap_or(0);
                max_log.distances.record_symbol(symbol ^ exchange, label, estimate.distance);
                continue;
            }
            let ([i, q], gain) = (self.centre(symbol, [s3, s4]), self.gains[symbol] / self.constellation.unit());
            for (point, label) in self.constellation.points().iter().zip(0..=u8::MAX) {
                let distance = (Complex64::new(i, q) - gain * point).norm_sqr();
                max_log.distances.record_symbol(symbol ^ exchange, label, estimate.distance - own.distance + distance);
            }
        }
    }

    #[inline]
    pub fn decision(&self, estimate: Estimate, effort: u64) -> Decision {
        let labels = each(|symbol| self.constellation.label_of(estimate.symbols[symbol].levels).unwrap_or(0));
        in_given_order(labels, self.reversed, Status { singular: self.singular, ..Status::default() }, effort)
    }
}

/// From labels with the inner layer first.
#[inline(always)]
fn in_given_order(labels: [u8; 4], reversed: bool, status: Status, effort: u64) -> Decision {
    Decision::of_array::<4>(each(|symbol| labels[symbol ^ (2 * usize::from(reversed))]), status, effort)
}

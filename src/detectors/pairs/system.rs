//! The triangular system of a code with two layers, each of two orthogonal symbols.

use crate::analysis::structure::{Coupling, has_blocks, members};
use crate::detectors::cholesky::Plan;
use crate::detectors::cholesky::float::{FloatFrontEnd, WIDTH};
use crate::detectors::two_layers::TwoLayers;
use crate::detectors::{Decision, Operations};
use crate::hardware::axis::Status;
use crate::link::triangular::{Triangular, dot};
use crate::link::{Constellation, LinearCode, Link, Observation, level};
use num_complex::Complex64;
use smallvec::SmallVec;
use std::array::from_fn;

/// A link whose symbols s1 and s2, the *inner* layer, are found by slicing once the *outer* s3 and s4 are given.
pub struct Layers {
    link: Link,
    /// Whether either layer can be the inner one.
    exchangeable: bool,
    front_end: FloatFrontEnd,
}

impl Layers {
    pub fn serves(code: &LinearCode) -> bool {
        // Slicing the cross needs the same gain on both axes.
        let equal_axes = |rx: usize| {
            let system =
                Triangular::of(code.sample_channel(rx, 0), vec![0.0; 2 * rx * code.time], &mut Operations::default());
            (0..8).step_by(2).all(|row| (system.r(row, row) / system.r(row + 1, row + 1) - 1.0).abs() < 1e-9)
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

    /// Gives `search` each observation's system. Where it can, the stronger layer goes last.
    #[inline]
    pub fn decode_all(&self, observations: &[Observation], search: impl Fn(&PairSystem) -> Decision) -> Vec<Decision> {
        let (mut systems, mut channel, mut reversed) = (self.front_end.systems(), Vec::new(), [false; WIDTH]);
        let (constellation, mut decisions) = (&self.link.constellation, Vec::with_capacity(observations.len()));
        for batch in observations.chunks(WIDTH) {
            for (lane, observation) in batch.iter().enumerate() {
                let (antennas, _) = observation.channel.as_chunks::<4>();
                let lead = |[a, b, c, d]: &[Complex64; 4]| a.norm_sqr() + b.norm_sqr() - (c.norm_sqr() + d.norm_sqr());
                reversed[lane] = self.exchangeable && antennas.iter().map(lead).sum::<f64>() > 0.0;
                let exchange = 2 * usize::from(reversed[lane]);
                channel.clear();
                channel.extend((0..observation.channel.len()).map(|entry| observation.channel[entry ^ exchange]));
                systems.load(lane, &channel, &observation.received);
            }
            systems.factorise();
            decisions.extend((0..batch.len()).map(|lane| {
                let r = |row, column| systems.entry(lane, row, column);
                search(&PairSystem {
                    constellation,
                    gains: from_fn(|symbol| r(2 * symbol, 2 * symbol)),
                    coupling: from_fn(|row| from_fn(|column| r(row, 4 + column))),
                    z: from_fn(|row| r(row, 8)),
                    singular: systems.is_singular(lane),
                    reversed: reversed[lane],
                })
            }));
        }
        decisions
    }
}

/// A point for one symbol, and its share of the distance.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub distance: f64,
    /// The indices of its levels.
    levels: [u8; 2],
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
    coupling: [[f64; 4]; 4],
    z: [f64; 8],
    pub singular: bool,
    reversed: bool,
}

impl PairSystem<'_> {
    #[inline]
    fn level(&self, index: u8) -> f64 {
        level(self.constellation.side(), index.into()) as f64
    }

    #[inline]
    fn nearest(&self, centre: [f64; 2], gain: f64) -> Candidate {
        let scale = self.constellation.unit() / gain;
        let levels = self.constellation.nearest_levels(centre.map(|part| part * scale)).map(|index| index as u8);
        Candidate {
            distance: (0..2).map(|axis| (centre[axis] - gain * self.level(levels[axis])).powi(2)).sum(),
            levels,
        }
    }

    /// The nearest point for each outer symbol, completed.
    #[inline]
    pub fn first(&self) -> Estimate {
        self.complete(
            [2, 3].map(|symbol| self.nearest([self.z[2 * symbol], self.z[2 * symbol + 1]], self.gains[symbol])),
        )
    }

    /// For outer symbol 0 or 1, that of `first`, and then in order the points that are less than `slack` further.
    #[inline]
    pub fn candidates(&self, outer: usize, first: &Estimate, slack: f64) -> Candidates {
        let (symbol, side) = (2 + outer, self.constellation.side() as u8);
        let (nearest, mut candidates) = (first.symbols[symbol], Candidates::new());
        let along =
            |axis: usize, index: u8| (self.z[2 * symbol + axis] - self.gains[symbol] * self.level(index)).powi(2);
        let limit = nearest.distance + slack;
        candidates.push(nearest);
        for i in (0..side).filter(|&i| along(0, i) < limit) {
            let column = (0..side).map(|q| Candidate { distance: along(0, i) + along(1, q), levels: [i, q] });
            candidates.extend(column.filter(|point| {
                point.distance < limit && point.levels != nearest.levels && self.label(*point).is_some()
            }));
        }
        candidates[1..].sort_unstable_by(|a, b| a.distance.total_cmp(&b.distance));
        candidates
    }

    /// The best point for inner symbol 0 or 1, given the outer ones.
    #[inline]
    pub fn slice(&self, symbol: usize, outer: [Candidate; 2]) -> Candidate {
        let levels: [f64; 4] = from_fn(|column| self.level(outer[column / 2].levels[column % 2]));
        let centre = [2 * symbol, 2 * symbol + 1].map(|row| self.z[row] - dot(&self.coupling[row], &levels));
        self.nearest(centre, self.gains[symbol])
    }

    /// The best codeword that has these outer symbols.
    #[inline]
    pub fn complete(&self, outer: [Candidate; 2]) -> Estimate {
        let symbols = [self.slice(0, outer), self.slice(1, outer), outer[0], outer[1]];
        Estimate { distance: symbols.iter().rev().map(|symbol| symbol.distance).sum(), symbols }
    }

    #[inline]
    fn label(&self, Candidate { levels: [i, q], .. }: Candidate) -> Option<u8> {
        self.constellation.label_at(i.into(), q.into())
    }

    #[inline]
    pub fn decision(&self, estimate: Estimate, effort: u64) -> Decision {
        let exchange = 2 * usize::from(self.reversed);
        let labels = (0..4).map(|symbol| self.label(estimate.symbols[symbol ^ exchange]).unwrap_or(0));
        Decision::new(labels, Status { singular: self.singular, ..Status::default() }, effort)
    }
}

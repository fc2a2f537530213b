//! The triangular system of a code with two layers, each of two orthogonal symbols.

use crate::analysis::structure::{Coupling, has_blocks, members};
use crate::detectors::two_layers::TwoLayers;
use crate::detectors::{Decision, Operations};
use crate::hardware::axis::Status;
use crate::link::triangular::{Triangular, dot};
use crate::link::{Constellation, LinearCode, Link, Observation};
use num_complex::Complex64;

/// A link whose symbols s1 and s2, the *inner* layer, are found by slicing once the *outer* s3 and s4 are given.
pub struct Layers {
    link: Link,
    /// Whether either layer can be the inner one.
    exchangeable: bool,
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
        Self { link: link.clone(), exchangeable: TwoLayers::of(&link.code).is_some() }
    }
}

/// A point for one symbol, and its share of the distance.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub distance: f64,
    pub label: u8,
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

pub struct PairSystem<'a> {
    constellation: &'a Constellation,
    system: Triangular,
    reversed: bool,
}

impl<'a> PairSystem<'a> {
    /// Where it can, the stronger layer goes last.
    pub fn of(layers: &'a Layers, observation: &Observation) -> Self {
        let mut columns = layers.link.code.equivalent_channel(&observation.channel);
        let reversed = layers.exchangeable && dot(&columns[4], &columns[4]) < dot(&columns[0], &columns[0]);
        if reversed {
            columns.rotate_left(4);
        }
        let system = Triangular::of(columns, observation.received_reals(), &mut Operations::default());
        Self { constellation: &layers.link.constellation, system, reversed }
    }

    pub fn is_singular(&self) -> bool {
        self.system.is_singular()
    }

    /// Every point for each outer symbol, nearest first.
    pub fn candidates(&self) -> [Vec<Candidate>; 2] {
        [4, 6].map(|row| {
            let (centre, gain) = (Complex64::new(self.system.z[row], self.system.z[row + 1]), self.system.r(row, row));
            let points = self.constellation.points().iter().zip(0..=u8::MAX);
            let mut candidates: Vec<_> = points
                .map(|(point, label)| Candidate { distance: (centre - point * gain).norm_sqr(), label })
                .collect();
            candidates.sort_by(|a, b| a.distance.total_cmp(&b.distance));
            candidates
        })
    }

    /// The best point for inner symbol 0 or 1, given the outer ones.
    pub fn slice(&self, symbol: usize, outer: [Candidate; 2]) -> Candidate {
        let [s3, s4] = outer.map(|candidate| self.constellation.point(candidate.label));
        let cancelled = |row: usize| self.system.cancelled(row, 4, &[0.0, 0.0, 0.0, 0.0, s3.re, s3.im, s4.re, s4.im]);
        let centre = Complex64::new(cancelled(2 * symbol), cancelled(2 * symbol + 1));
        let gain = self.system.r(2 * symbol, 2 * symbol);
        let label = if gain > 0.0 { self.constellation.nearest(centre / gain) } else { 0 };
        Candidate { distance: (centre - self.constellation.point(label) * gain).norm_sqr(), label }
    }

    /// The best codeword that has these outer symbols.
    pub fn complete(&self, outer: [Candidate; 2]) -> Estimate {
        let symbols = [self.slice(0, outer), self.slice(1, outer), outer[0], outer[1]];
        Estimate { distance: symbols.iter().rev().map(|symbol| symbol.distance).sum(), symbols }
    }

    pub fn decision(&self, estimate: Estimate, effort: u64) -> Decision {
        let mut labels = estimate.symbols.map(|symbol| symbol.label);
        labels.rotate_left(if self.reversed { 2 } else { 0 });
        Decision::new(labels.into(), Status { singular: self.is_singular(), ..Status::default() }, effort)
    }
}

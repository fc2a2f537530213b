//! The decoders of Ayanoglu, Larsson and Karipidis, in `f64`. All of them decide alike.

use super::FAMILY;
use crate::analysis::orthogonal::Combiner;
use crate::detectors::max_log::MaxLog;
use crate::detectors::{Configured, Decision, DecodeOne, Family};
use crate::hardware::axis::Status;
use crate::link::triangular::dot;
use crate::link::{LinearCode, Link, Observation};
use num_complex::Complex64;

/// With zeros skipped and repeated coefficients grouped, as the core does it.
pub struct Grouped {
    pub link: Link,
    pub combiner: Combiner,
}

impl DecodeOne for Grouped {
    fn decode_one(&self, observation: &Observation) -> Decision {
        let reals: Vec<_> = observation.reals().collect();
        let (channel, received) = reals.split_at(2 * self.link.channel_entries());
        let (constellation, estimate) = (&self.link.constellation, self.combiner.estimate(channel, received));
        let mut decision = decided(constellation.slice(&estimate), observation, 1);
        if let Some(soft) = self.link.soft {
            let mut max_log = MaxLog::new(constellation, self.link.code.symbols(), soft, observation.noise_variance);
            let sigma = self.combiner.constant * dot(channel, channel);
            for (symbol, parts) in estimate.chunks(2).enumerate() {
                for (point, label) in constellation.points().iter().zip(0..=u8::MAX) {
                    let distance = sigma * (point - Complex64::new(parts[0], parts[1])).norm_sqr();
                    max_log.distances.record_symbol(symbol, label, distance);
                }
            }
            decision.llrs = max_log.llrs(decision.status.singular);
        }
        decision
    }
}

/// For a code whose R is diagonal, with any energy for each real symbol.
pub struct SymbolBySymbol(pub Link);

impl DecodeOne for SymbolBySymbol {
    fn decode_one(&self, observation: &Observation) -> Decision {
        let Link { code, constellation, soft, .. } = &self.0;
        let (columns, received) = (code.equivalent_channel(&observation.channel), observation.received_reals());
        let mut max_log = soft.map(|soft| MaxLog::new(constellation, code.symbols(), soft, observation.noise_variance));
        let mut labels = Vec::new();
        for (symbol, axes) in columns.chunks(2).enumerate() {
            let [i, q] = [0, 1].map(|axis| (dot(&axes[axis], &axes[axis]), dot(&axes[axis], &received)));
            let along = |(energy, matched): (f64, f64), x: f64| energy * x * x - 2.0 * matched * x;
            let metrics =
                || constellation.points().iter().map(|point| along(i, point.re) + along(q, point.im)).zip(0..=u8::MAX);
            let (least, label) = metrics().min_by(|a, b| a.0.total_cmp(&b.0)).expect("a constellation has points");
            labels.push(label);
            if let Some(max_log) = &mut max_log {
                metrics().for_each(|(metric, label)| max_log.distances.record_symbol(symbol, label, metric - least));
            }
        }
        let singular = columns.iter().any(|column| dot(column, column) == 0.0);
        let llrs = max_log.map_or_else(Vec::new, |max_log| max_log.llrs(false));
        Decision { llrs, ..Decision::new(labels, Status { singular, ..Status::default() }, 1) }
    }
}

fn decided(labels: Vec<u8>, observation: &Observation, effort: usize) -> Decision {
    let singular = observation.channel.iter().all(|&gain| gain == Complex64::ZERO);
    Decision::new(labels, Status { singular, ..Status::default() }, effort as u64)
}

/// The paper's forms as it writes them, as software detectors.
macro_rules! form {
    ($name:literal, $summary:literal, $matched:expr, $by_metric:literal) => {
        Family {
            name: $name,
            summary: $summary,
            has_core: false,
            serves: |code| Combiner::of(code).is_some(),
            takes: &[],
            configure: |link, _| {
                let constant = Combiner::of(&link.code).expect("the family serves this code").constant;
                Ok(Configured::software(
                    $name,
                    Form { link: link.clone(), constant, matched: $matched, by_metric: $by_metric },
                ))
            },
            ..FAMILY
        }
    };
}

pub const TRACE: Family =
    form!("ostbc-trace", "an orthogonal code by traces of H^H A^H Y, equation (33)", by_traces, false);
pub const COMPLEX: Family = form!("ostbc-complex", "the same by Re(F^H y), equation (36)", by_complex_columns, false);
pub const STACKED: Family =
    form!("ostbc-stacked", "the same with real parts above imaginary ones, equation (37)", by_stacked_columns, false);
pub const LATTICE: Family =
    form!("ostbc-lattice", "the same on the equivalent real channel, equation (38)", by_real_channel, false);
pub const METRIC: Family =
    form!("ostbc-metric", "the same by the least metric of each symbol, equation (44)", by_traces, true);

struct Form {
    link: Link,
    constant: f64,
    /// The numerator of each real symbol's estimate.
    matched: fn(&LinearCode, &Observation) -> Vec<f64>,
    by_metric: bool,
}

impl DecodeOne for Form {
    fn decode_one(&self, observation: &Observation) -> Decision {
        let constellation = &self.link.constellation;
        let matched = (self.matched)(&self.link.code, observation);
        let sigma = self.constant * observation.channel.iter().map(Complex64::norm_sqr).sum::<f64>();
        if !self.by_metric {
            return decided(
                constellation.slice(&matched.iter().map(|value| value / sigma).collect::<Vec<_>>()),
                observation,
                1,
            );
        }
        let best = |parts: &[f64]| {
            let metric = |point: &Complex64| {
                (point - Complex64::new(parts[0], parts[1])).norm_sqr() + (sigma - 1.0) * point.norm_sqr()
            };
            let metrics = constellation.points().iter().map(metric).zip(0..=u8::MAX);
            metrics.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, label)| label)
        };
        decided(matched.chunks(2).map(best).collect(), observation, self.link.code.symbols() * constellation.size())
    }
}

/// With `X = sum of (Re s) A + j (Im s) B`. The paper's sign before the imaginary part is a misprint.
fn by_traces(code: &LinearCode, Observation { channel, received, .. }: &Observation) -> Vec<f64> {
    let antennas = || channel.chunks(code.tx).zip(received.chunks(code.time));
    let back_projected =
        |entry: usize| antennas().map(|(h, y)| h[entry / code.time].conj() * y[entry % code.time]).sum();
    let back_projected: Vec<Complex64> = (0..code.tx * code.time).map(back_projected).collect();
    let trace = |matrix: &[Complex64], divisor: Complex64| -> Complex64 {
        matrix.iter().zip(&back_projected).map(|(weight, entry)| (weight / divisor).conj() * entry).sum()
    };
    code.dispersion()
        .chunks(2)
        .flat_map(|pair| [trace(&pair[0], Complex64::ONE).re, trace(&pair[1], Complex64::I).im])
        .collect()
}

fn by_complex_columns(code: &LinearCode, Observation { channel, received, .. }: &Observation) -> Vec<f64> {
    let columns = code.dispersion().iter().map(|matrix| code.through(channel, matrix));
    columns.map(|column| column.iter().zip(received).map(|(f, y)| f.conj() * y).sum::<Complex64>().re).collect()
}

fn by_stacked_columns(code: &LinearCode, Observation { channel, received, .. }: &Observation) -> Vec<f64> {
    let stacked = |entries: &[Complex64]| -> Vec<_> {
        entries.iter().map(|entry| entry.re).chain(entries.iter().map(|entry| entry.im)).collect()
    };
    let received = stacked(received);
    code.dispersion().iter().map(|matrix| dot(&stacked(&code.through(channel, matrix)), &received)).collect()
}

fn by_real_channel(code: &LinearCode, observation: &Observation) -> Vec<f64> {
    let received = observation.received_reals();
    code.equivalent_channel(&observation.channel).iter().map(|column| dot(column, &received)).collect()
}

//! `layered` in `f64`.

use super::list::{LINEAR_SHARE_HALVINGS, List, Shape};
use crate::interface::{Decision, FloatSteps, Status};
use crate::link::triangular::dot;
use crate::link::{Link, reals};
use crate::reference::max_log::MaxLog;
use num_complex::Complex64;
use std::f64::consts::FRAC_PI_4;

/// Layers whose correlation is this near to 1 cannot be told apart.
const SINGULAR: f64 = 1e-12;

pub struct Layered {
    pub link: Link,
    pub list: List,
}

pub struct Gram {
    columns: Vec<Vec<f64>>,
    /// For each layer as the outer one.
    orders: [Order; 2],
    noise_variance: f64,
    singular: bool,
}

struct Order {
    inner_energy: f64,
    outer_energy: f64,
    /// A row for each outer axis, and in it an entry for each inner one.
    coupling: Vec<Vec<f64>>,
    /// Of the outer layer behind the MMSE filter.
    filtered_energy: f64,
}

impl Order {
    /// What the MMSE filter leaves of an outer axis's matched filter.
    fn pull(&self, axis: usize, matched: f64, inner_matched: &[f64], noise_variance: f64) -> f64 {
        matched - dot(&self.coupling[axis], inner_matched) / (self.inner_energy + noise_variance).max(f64::MIN_POSITIVE)
    }
}

/// A codeword, as a level index for each real symbol.
struct Candidate {
    distance: f64,
    indices: Vec<usize>,
}

impl FloatSteps for Layered {
    type State = Gram;

    fn prepare(&self, channel: &[Complex64], noise_variance: f64) -> Gram {
        let columns = self.link.code.equivalent_channel(channel);
        let gram = |i: usize, j: usize| dot(&columns[i], &columns[j]);
        let orders = [0, 1].map(|layer| {
            let (outer, inner) = (&self.list.layers[layer], &self.list.layers[1 - layer]);
            let coupling: Vec<Vec<_>> = outer.iter().map(|&j| inner.iter().map(|&i| gram(i, j)).collect()).collect();
            let (inner_energy, outer_energy) = (gram(inner[0], inner[0]), gram(outer[0], outer[0]));
            let lost = dot(&coupling[0], &coupling[0]) / (inner_energy + noise_variance).max(f64::MIN_POSITIVE);
            Order { inner_energy, outer_energy, coupling, filtered_energy: (outer_energy - lost).max(0.0) }
        });
        let Order { inner_energy, outer_energy, coupling, .. } = &orders[0];
        let singular = dot(&coupling[0], &coupling[0]) >= (1.0 - SINGULAR) * inner_energy * outer_energy;
        Gram { columns, orders, noise_variance, singular }
    }

    fn detect(&self, state: &Gram, received: &[Complex64]) -> Decision {
        let (constellation, received) = (&self.link.constellation, reals(received).collect::<Vec<_>>());
        let matched: Vec<_> = state.columns.iter().map(|column| dot(column, &received)).collect();
        let tally = || {
            self.link.soft.map(|soft| MaxLog::new(constellation, self.link.code.symbols(), soft, state.noise_variance))
        };
        let (mut listed, mut linear) = (tally(), tally());
        let [first, second] = [0, 1].map(|layer| self.search(state, layer, &matched, [&mut listed, &mut linear]));
        let best = if second.distance < first.distance { second } else { first };
        let label = |axes: &[usize]| constellation.label_at(axes[0], axes[1]).expect("a square has no gaps");
        let status = Status { singular: state.singular, ..Status::default() };
        let mut decision = Decision::new(best.indices.chunks(2).map(label), status, self.list.points() as u64);
        if let (Some(mut listed), Some(linear), Some(soft)) = (listed, linear, self.link.soft) {
            let is_complete = self.list.is_complete(Shape { constellation, is_folded: false });
            if !is_complete {
                // MMSE shares out the unlisted codewords between the two values of each bit.
                let unlisted = self.unlisted_distance(state, &matched);
                for (bounds, of_linear) in listed.distances.least.iter_mut().zip(&linear.distances.least) {
                    let least = of_linear[0].min(of_linear[1]);
                    *bounds = [0, 1].map(|bit| bounds[bit].min(unlisted + of_linear[bit] - least));
                }
            }
            let share = if is_complete { 0.0 } else { 0.5f64.powi(LINEAR_SHARE_HALVINGS as i32) };
            let blended = |(listed, linear): (f64, f64)| (1.0 - share) * listed + share * linear;
            decision.llrs = listed.llrs(false).into_iter().zip(linear.llrs(false)).map(blended).collect();
            for (place, llr) in decision.llrs.iter().enumerate().filter(|(_, llr)| **llr != 0.0) {
                let (label, bit) = (&mut decision.labels[place / constellation.bits()], place % constellation.bits());
                *label = *label & !(1 << bit) | u8::from(llr * soft.sign_of_zero() < 0.0) << bit;
            }
        }
        decision
    }
}

impl Layered {
    /// The best codeword with `layer` as the outer one. What it sees goes into the tallies of the lists and of MMSE.
    fn search(
        &self,
        state: &Gram,
        layer: usize,
        matched: &[f64],
        [listed, linear]: [&mut Option<MaxLog>; 2],
    ) -> Candidate {
        let (order, constellation) = (&state.orders[layer], &self.link.constellation);
        let (outer, inner) = (&self.list.layers[layer], &self.list.layers[1 - layer]);
        let inner_matched: Vec<_> = inner.iter().map(|&real| matched[real]).collect();
        let along = |real: usize, energy: f64, pull: f64| {
            let axis = constellation.axis(real);
            (0..axis.side)
                .map(move |index| (index, axis.amplitude(index) * (energy * axis.amplitude(index) - 2.0 * pull)))
        };

        let mut windows = Vec::new();
        for (axis, &real) in outer.iter().enumerate() {
            let pull = order.pull(axis, matched[real], &inner_matched, state.noise_variance);
            if let Some(linear) = linear {
                along(real, order.filtered_energy, pull)
                    .for_each(|(index, distance)| linear.distances.record_axis(real, index, distance));
            }
            let mut levels: Vec<_> = along(real, order.filtered_energy + state.noise_variance, pull).collect();
            levels.sort_by(|a, b| a.1.total_cmp(&b.1));
            levels.truncate(self.list.width(layer, axis));
            windows.push(levels);
        }

        let mut best = Candidate { distance: f64::INFINITY, indices: vec![0; matched.len()] };
        let (mut indices, mut rests, mut best_rests) =
            (best.indices.clone(), inner_matched.clone(), inner_matched.clone());
        for point in 0..windows.iter().map(Vec::len).product() {
            let (mut distance, mut digits) = (0.0, point);
            rests.copy_from_slice(&inner_matched);
            for ((&real, window), coupling) in outer.iter().zip(&windows).zip(&order.coupling) {
                indices[real] = window[digits % window.len()].0;
                digits /= window.len();
                let x = constellation.axis(real).amplitude(indices[real]);
                distance += x * (order.outer_energy * x - 2.0 * matched[real]);
                rests.iter_mut().zip(coupling).for_each(|(rest, entry)| *rest -= entry * x);
            }
            for (&real, &rest) in inner.iter().zip(&rests) {
                let nearest =
                    along(real, order.inner_energy, rest).min_by(|a, b| a.1.total_cmp(&b.1)).expect("a level");
                (indices[real], distance) = (nearest.0, distance + nearest.1);
            }
            if let Some(listed) = listed {
                outer.iter().for_each(|&real| listed.distances.record_axis(real, indices[real], distance));
            }
            if distance < best.distance {
                best.distance = distance;
                best.indices.clone_from(&indices);
                best_rests.clone_from(&rests);
            }
        }

        if let Some(listed) = listed {
            for (&real, &rest) in inner.iter().zip(&best_rests) {
                let levels: Vec<_> = along(real, order.inner_energy, rest).collect();
                let others = best.distance - levels[best.indices[real]].1;
                levels
                    .iter()
                    .for_each(|&(index, distance)| listed.distances.record_axis(real, index, others + distance));
            }
        }
        best
    }

    /// The distance of one codeword that is as likely as all those together which neither list holds.
    fn unlisted_distance(&self, state: &Gram, matched: &[f64]) -> f64 {
        let (noise, [outer, inner]) = (state.noise_variance, &self.list.layers);
        if noise == 0.0 {
            return f64::INFINITY;
        }
        // With symbols that may have any value, the ridge's distance would be least at this.
        let (first, inner_matched) = (&state.orders[0], inner.iter().map(|&real| matched[real]).collect::<Vec<_>>());
        let pulls: Vec<_> = outer
            .iter()
            .enumerate()
            .map(|(axis, &real)| first.pull(axis, matched[real], &inner_matched, noise))
            .collect();
        let least = -dot(&inner_matched, &inner_matched) / (first.inner_energy + noise)
            - dot(&pulls, &pulls) / (first.filtered_energy + noise);

        let (axes, unit) = (outer.len() as f64, self.link.constellation.unit());
        let squared_gain = |energy: f64| (energy + noise) * unit * unit / noise;
        let nats_past_least = |order: &Order| {
            let outside = squared_gain(order.filtered_energy) * self.list.mean_width(false).powi(2);
            outside + axes / 2.0 * (squared_gain(order.inner_energy) / FRAC_PI_4).ln().max(0.0)
        };
        // The ridge adds N0 for each unit of a codeword's energy, which is a half for each axis.
        least + noise * (nats_past_least(&state.orders[0]).max(nats_past_least(&state.orders[1])) - axes)
    }
}

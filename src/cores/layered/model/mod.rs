//! The bit-accurate model of `layered`. Level indices are those of the codeword's own constellation.

mod search;
mod slicing;
mod whitening;

use super::design::Design;
use super::list::{LINEAR_SHARE_HALVINGS, Shape};
use super::metric::{COARSE_LOG_FRACTION, LOG_FRACTION, SPARSE_FROM};
use crate::cores::common::equaliser::{Values, most_when_saturated};
use crate::fixedpoint::{Carrier, Quantiser};
use crate::interface::{Context, Decision, FixedSteps, Status};
use crate::link::Soft;
use search::{Axis, Found};
use slicing::gray_bit;
use whitening::{Order, Whitened};

impl FixedSteps for Design {
    type State = Values;

    fn prepare(&self, channel: &[Carrier], noise_variance: Carrier, quantiser: &mut Quantiser) -> Values {
        self.equaliser.prepare(channel, noise_variance, quantiser)
    }

    fn detect(&self, state: &Values, received: &[Carrier], context: Context, quantiser: &mut Quantiser) -> Decision {
        let came_saturated = quantiser.saturated;
        let (values, constellation) = (self.equaliser.detect(state, received, quantiser), context.constellation);
        let shape =
            Shape { constellation, is_folded: context.guest.is_some_and(|guest| self.list.is_folded_for(guest)) };
        let whitened = self.whitened(&values, constellation, came_saturated, quantiser);
        let found =
            [0, 1].map(|layer| self.search(layer, &whitened.orders[layer], (shape, !whitened.is_capped), quantiser));
        quantiser.stage("score", || found.iter().map(|list| Carrier::from_num(list.score)));

        let winner = usize::from(found[1].score < found[0].score);
        let is_hopeless = self.link.soft.is_none() && found[winner].score >= self.metric.hopeless();
        quantiser.route("order", || [[winner, is_hopeless.into(), 0]]);
        let mut indices = vec![0; self.equaliser.plan.estimates.len()];
        for (layer, reals) in self.list.layers.iter().enumerate() {
            for (axis, &real) in reals.iter().enumerate() {
                indices[real] = match layer == winner {
                    _ if is_hopeless => found[layer].linear[axis].sliced.index(),
                    true => found[layer].outer[axis],
                    false => found[winner].inner[axis].sliced.index(),
                };
            }
        }
        let label = |axes: &[usize]| constellation.label_at(axes[0], axes[1]).expect("a square has no gaps");
        let status = Status {
            saturated: quantiser.saturated,
            singular: self.equaliser.is_singular(&values, context),
            ..Status::default()
        };
        let mut decision = Decision::new(indices.chunks(2).map(label), status, self.list.points() as u64);
        if let Some(soft) = self.link.soft {
            let unlisted = self.unlisted_score(&whitened, shape);
            quantiser.route("unlisted", || [[usize::from(unlisted < found[winner].score), 0, 0]]);
            self.add_llrs(&mut decision, &indices, &found, (soft, shape, unlisted));
        }
        decision
    }
}

impl Design {
    /// What all the codewords that neither list holds are worth together.
    fn unlisted_score(&self, whitened: &Whitened, shape: Shape) -> i64 {
        let (metric, axes) = (&self.metric, self.list.sent_axes(shape.is_folded));
        if self.list.is_complete(shape) {
            return metric.hopeless();
        }
        let of_list = |order: &Order| {
            let gain = metric.error.steps(metric.error.quantise(order.outer_gain));
            let coarse_log = (order.inner_log - SPARSE_FROM).max(0) >> (LOG_FRACTION - COARSE_LOG_FRACTION);
            metric.outside(gain as usize, self.list.mean_width(shape.is_folded))
                + metric.sparseness(coarse_log as usize, axes)
        };
        let tolls = if whitened.is_capped { 0 } else { metric.mean_tolls(shape.constellation.longest_side(), axes) };
        (of_list(&whitened.orders[0]).max(of_list(&whitened.orders[1])) + tolls).min(metric.most_score())
    }

    /// `indices` are those of the best listed codeword. Where an LLR speaks against it, its bit is turned.
    fn add_llrs(
        &self,
        decision: &mut Decision,
        indices: &[usize],
        found: &[Found; 2],
        (soft, shape, unlisted): (Soft, Shape, i64),
    ) {
        let (constellation, finer) = (shape.constellation, self.metric.finer);
        let most_lead = (1 << (soft.bits - 1 + finer)) - 1;
        let most_steps = if decision.status.saturated { most_when_saturated(soft) } else { soft.full_scale() };
        decision.llrs = vec![0.0; decision.labels.len() * constellation.bits()];
        for (layer, reals) in self.list.layers.iter().enumerate() {
            for (axis, &real) in reals.iter().enumerate() {
                let Axis { slicer, sliced } = &found[layer].linear[axis];
                for (bit, &place) in (0..slicer.side.ilog2() as usize).rev().zip(&constellation.axis(real).bits) {
                    let best_bit = gray_bit(indices[real], bit);
                    let flip = slicer.flip(sliced, bit);
                    let linear_agrees = (gray_bit(sliced.index(), bit) == best_bit) == (flip >= 0);
                    let linear = flip.abs().min(most_lead) * if linear_agrees { 1 } else { -1 };

                    let own = found[0].score.min(found[1].score).min(unlisted + (-linear).max(0));
                    let rival = self.listed_rival(found, (layer, axis), (bit, best_bit)).min(unlisted + linear.max(0));
                    let listed = (rival - own).min(most_lead);
                    let linear = if self.list.is_complete(shape) { listed } else { linear };
                    let lead = (listed << LINEAR_SHARE_HALVINGS) + linear - listed;

                    let label = &mut decision.labels[real / 2];
                    *label ^= u8::from(lead < 0 || lead == 0 && !linear_agrees) << place;
                    let steps = (((2 * lead.abs()) >> (finer + LINEAR_SHARE_HALVINGS)) + 1) / 2;
                    let sign = if *label >> place & 1 == 0 { 1 } else { -1 } * soft.sign_of_zero() as i64;
                    decision.llrs[real / 2 * constellation.bits() + place] = soft.value(sign * steps.min(most_steps));
                }
            }
        }
    }

    /// The least score of a listed codeword that has the other value in a Gray bit.
    fn listed_rival(&self, found: &[Found; 2], (layer, axis): (usize, usize), (bit, value): (usize, bool)) -> i64 {
        let (Axis { slicer, sliced }, other_score) = (&found[1 - layer].inner[axis], found[1 - layer].score);
        let flip = if gray_bit(sliced.index(), bit) == value { slicer.flip(sliced, bit).max(0) } else { 0 };
        let of_levels = found[layer].least[axis].iter().filter(|level| gray_bit(level.0, bit) != value);
        of_levels.map(|level| level.1).fold(self.metric.most_score().min(other_score + flip), i64::min)
    }
}

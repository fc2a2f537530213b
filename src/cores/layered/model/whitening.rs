//! Scales the equations by the noise.

use crate::cores::common::equaliser::Values;
use crate::cores::layered::design::Design;
use crate::cores::layered::metric::{LOG_FRACTION, MANTISSA, log_fraction, log_of, mantissa};
use crate::fixedpoint::{Carrier, Format, Quantiser};
use crate::link::Constellation;
use smallvec::SmallVec;

pub type Axes<T> = SmallVec<[T; 4]>;

/// The equations with one layer as the outer one.
pub struct Order {
    pub outer_gain: Carrier,
    pub pulls: Axes<Carrier>,
    pub inner_gain: Carrier,
    /// The logarithm of its square.
    pub inner_log: i64,
    pub filters: Axes<Carrier>,
    /// For each outer axis, an entry for each inner one.
    pub coupling: Axes<Axes<Carrier>>,
}

pub struct Whitened {
    pub orders: [Order; 2],
    /// Whether the noise was taken as twice what it is or more, so that the gains fit. The ridge is then too small for tolls.
    pub is_capped: bool,
}

impl Design {
    pub(super) fn whitened(
        &self,
        values: &Values,
        constellation: &Constellation,
        came_saturated: bool,
        quantiser: &mut Quantiser,
    ) -> Whitened {
        let (plan, gram, metric) = (&self.equaliser.plan, self.equaliser.formats.gram, &self.metric);
        let log = |energy: Carrier| {
            let steps = gram.steps(energy);
            let after_the_one = (steps << LOG_FRACTION >> steps.ilog2()) - (1 << LOG_FRACTION);
            (i64::from(steps.ilog2()) << LOG_FRACTION) + log_fraction(after_the_one as usize)
        };
        let ridge = values.nodes[plan.equations.ridge];
        let inner = [1, 0].map(|layer| values.of(self.diagonal(layer)).max(Carrier::ZERO) + ridge);
        let outer = [0, 1].map(|layer| values.nodes[self.filtered_energy(layer)] + ridge);
        let given = log(ridge) + log_of(constellation.unit().powi(-2));
        let mut least = log(inner[0].max(inner[1])) - metric.most_log();
        if came_saturated {
            least = least.max(log(inner[0].min(inner[1])) - metric.most_saturated_log());
        }
        let noise = given.max(least);

        let mut whitened = |value: Carrier, energy: Carrier, format: Format| {
            let exponent = log(energy) + noise;
            let (shift, fraction) = (exponent >> (LOG_FRACTION + 1), exponent % (2 << LOG_FRACTION));
            let bits = (i128::from(value.to_bits()) << gram.fraction >> shift).clamp(-1 << 60, 1 << 60);
            let shifted = quantiser
                .store(Format { integer: format.integer + 1, signal: None, ..format }, Carrier::from_bits(bits as i64));
            quantiser.store(format, shifted * MANTISSA.value(mantissa(fraction as usize)))
        };
        let orders = [0, 1].map(|layer| {
            let (inner, outer, axes) = (inner[layer], outer[layer], 0..self.list.widths.len());
            let mut entry = |j: usize, i: usize| {
                let pick = self.cross(layer, j, i);
                pick.map_or(Carrier::ZERO, |pick| {
                    pick.with_sign(whitened(values.nodes[pick.index], inner, metric.gain))
                })
            };
            let coupling = axes.clone().map(|j| axes.clone().map(|i| entry(j, i)).collect()).collect();
            let pulls = self.list.layers[layer].iter().map(|&real| values.of(plan.estimates[real].pull));
            let filters = self.list.layers[1 - layer].iter().map(|&real| values.of(plan.equations.matched[real]));
            Order {
                outer_gain: whitened(outer, outer, metric.gain),
                pulls: pulls.map(|pull| whitened(pull, outer, metric.pull)).collect(),
                inner_gain: whitened(inner, inner, metric.gain),
                inner_log: log(inner) - noise,
                filters: filters.map(|filter| whitened(filter, inner, metric.filter)).collect(),
                coupling,
            }
        });
        quantiser.stage("gain", || orders.iter().flat_map(|order| [order.inner_gain, order.outer_gain]));
        quantiser.route("noise", || [[usize::from(least > given), (noise >> LOG_FRACTION) as usize, 0]]);
        Whitened { orders, is_capped: least >= given + (1 << LOG_FRACTION) }
    }
}

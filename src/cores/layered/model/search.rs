//! Scores one list.

use super::slicing::{Sliced, Slicer};
use super::whitening::{Axes, Order};
use crate::cores::layered::design::Design;
use crate::cores::layered::list::{SYMBOL_AXES, Shape, Window};
use crate::fixedpoint::{Carrier, Format, Quantiser, Rounding};
use crate::link::level;

/// One axis of a layer.
pub struct Axis<'a> {
    pub slicer: Slicer<'a>,
    pub sliced: Sliced,
}

/// What one list has found.
pub struct Found<'a> {
    /// The outer layer behind the MMSE filter.
    pub linear: Axes<Axis<'a>>,
    /// For each outer axis and each level of its window: the level's index, and its least score.
    pub least: Axes<Vec<(usize, i64)>>,
    /// The best point: its score, its level indices, and the inner layer beside it.
    pub score: i64,
    pub outer: Axes<usize>,
    pub inner: Axes<Axis<'a>>,
}

impl Design {
    pub(super) fn search(
        &self,
        layer: usize,
        order: &Order,
        (shape, has_tolls): (Shape, bool),
        quantiser: &mut Quantiser,
    ) -> Found<'_> {
        let (metric, axes) = (&self.metric, 0..self.list.widths.len());
        let windows: Axes<Window> = axes.clone().map(|axis| self.list.window(shape, layer, axis)).collect();
        let slicers = |gain| windows.iter().map(move |window| Slicer { metric, side: window.side, gain, has_tolls });
        let linear: Axes<_> = slicers(order.outer_gain)
            .zip(&order.pulls)
            .map(|(slicer, &pull)| Axis { slicer, sliced: slicer.slice(metric.rest.steps(pull)) })
            .collect();
        let start = |(axis, window): (&Axis, &Window)| {
            ((axis.sliced.cell + 1).saturating_sub(window.places) / 2).min(window.last_start())
        };
        let starts: Axes<_> = linear.iter().zip(&windows).map(start).collect();
        let costs: Axes<_> =
            axes.clone().map(|j| self.outer_costs(linear[j].slicer, order.pulls[j], starts[j], windows[j])).collect();

        let anchor: Axes<_> = axes.clone().map(|j| level(windows[j].side, starts[j] + windows[j].anchor)).collect();
        let at_anchor = |i: usize| {
            let leak: Carrier = order.coupling.iter().zip(&anchor).map(|(row, &x)| row[i] * x).sum();
            metric.rest.steps(quantiser.clip(metric.rest, order.filters[i] - leak))
        };
        let anchor_rests: Axes<_> = axes.clone().map(at_anchor).collect();
        let rounding = Format { rounding: Rounding::Nearest, ..metric.rest };
        // The entry is rounded before it gets its sign.
        let step = |j: usize, i: usize| {
            let sign = if self.cross(layer, j, i).is_some_and(|pick| pick.negative) { -1 } else { 1 };
            sign * rounding.steps(rounding.round(order.coupling[j][i] * (2 * sign)))
        };
        let steps: Axes<Axes<_>> = axes.clone().map(|j| axes.clone().map(|i| step(j, i)).collect()).collect();
        let inner_slicers: Axes<_> = slicers(order.inner_gain).collect();
        let inner_axis = |places: &[usize], i: usize| {
            let moved: i64 = axes.clone().map(|j| steps[j][i] * (places[j] as i64 - windows[j].anchor as i64)).sum();
            let spare_bits = 64 - metric.rest.width();
            let slicer = inner_slicers[i];
            Axis { slicer, sliced: slicer.slice((anchor_rests[i] - moved) << spare_bits >> spare_bits) }
        };

        let unseen = |j: usize| (starts[j]..).take(costs[j].len()).map(|index| (index, metric.most_score())).collect();
        let mut least: Axes<Vec<_>> = axes.clone().map(unseen).collect();
        let (mut best, mut best_places) = (i64::MAX, Axes::new());
        let sent = axes.end - self.list.sent_axes(shape.is_folded)..axes.end;
        for places in self.points(layer, shape).filter(|places| axes.clone().all(|j| places[j] < costs[j].len())) {
            let of_axis = |axis: usize| {
                let Axis { slicer, sliced } = inner_axis(&places, axis);
                costs[axis][places[axis]] + slicer.least_cost(&sliced)
            };
            let score = sent.clone().map(of_axis).sum::<i64>().min(metric.most_score());
            least.iter_mut().zip(&places).for_each(|(levels, &place)| levels[place].1 = levels[place].1.min(score));
            if score < best {
                (best, best_places) = (score, places);
            }
        }
        quantiser.route("window", || axes.clone().map(|axis| [layer, axis, best_places[axis]]));
        let outer = axes.clone().map(|j| starts[j] + best_places[j]).collect();
        let inner = axes.clone().map(|i| inner_axis(&best_places, i)).collect();
        Found { linear, least, score: best, outer, inner }
    }

    /// Of each level in a window.
    fn outer_costs(&self, slicer: Slicer, pull: Carrier, start: usize, window: Window) -> Vec<i64> {
        let fine = self.metric.pull;
        let first = pull - fine.round(slicer.gain * level(window.side, start));
        let error = |place: usize| self.metric.rest.steps(first - fine.round(slicer.gain * (2 * place as i64)));
        (0..window.places.min(window.side)).map(|place| slicer.cost(start + place, error(place))).collect()
    }

    /// The place of each point in each window. Of points with one score, the earliest is the best.
    fn points(&self, layer: usize, shape: Shape) -> impl Iterator<Item = Axes<usize>> {
        let widths: Axes<_> = (0..self.list.widths.len()).map(|axis| self.list.width(layer, axis)).collect();
        (0..widths.iter().product()).map(move |mut point: usize| {
            let mut places = widths.clone();
            for place in places.iter_mut().rev() {
                (*place, point) = (point % *place, point / *place);
            }
            for coarse in (0..SYMBOL_AXES).filter(|_| shape.is_folded) {
                let step = std::mem::take(&mut places[coarse]);
                places[coarse + SYMBOL_AXES] += step * widths[coarse + SYMBOL_AXES];
            }
            places
        })
    }
}

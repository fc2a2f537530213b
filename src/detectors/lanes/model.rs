//! The bit-accurate model of `lanes`: the hardware's numbers, without its schedule.

use super::Design;
use super::region::{Iteration, Pair};
use crate::detectors::Decision;
use crate::detectors::fixed_steps::{levels_from, nearest_point, samples};
use crate::detectors::pick::Pick;
use crate::fixedpoint::{Carrier, Format, Quantiser};
use crate::hardware::axis::Status;
use crate::link::level;
use smallvec::SmallVec;
use std::array::from_fn;

type Four = [Carrier; 4];

/// The products of H and Y, which are exact. Index 0 is the inner layer.
struct Gram {
    energy: [Carrier; 2],
    cross: Four,
    matched: [Four; 2],
    swapped: bool,
}

/// With `p` and `q` the inner and outer levels, a codeword's distance is, up to a constant,
/// `|inner - coupling q - gain p|^2 + energy |q|^2 - 2 outer . q`.
struct System {
    gain: Carrier,
    coupling: Four,
    inner: Four,
    energy: Carrier,
    outer: Four,
    singular: bool,
}

/// A point for an outer symbol: its distance beyond the nearest point of the grid, and its levels.
#[derive(Clone, Copy)]
struct Candidate {
    distance: Carrier,
    levels: [usize; 2],
}

/// The derived order is the rule for ties: of equal distances, the lower outer levels win.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Estimate {
    distance: Carrier,
    outer: [[usize; 2]; 2],
    inner: [[usize; 2]; 2],
}

pub fn decode(design: &Design, lanes: &[i16], quantiser: &mut Quantiser) -> Decision {
    let gram = Gram::of(design, &samples(lanes, design.formats.input, quantiser));
    let system = System::of(design, &gram, quantiser);
    let (best, effort, budget_reached) = search(design, &system);

    let layers = if gram.swapped { [best.outer, best.inner] } else { [best.inner, best.outer] };
    let label = |&[i, q]: &[usize; 2]| design.link.constellation.label_at(i, q).expect("no corner is chosen");
    let saturated = quantiser.observe(design.formats.distance, best.distance) || quantiser.saturated;
    let status = Status { saturated, budget_reached, singular: system.singular };
    Decision::new(layers.as_flattened().iter().map(label), status, effort)
}

impl Gram {
    fn of(design: &Design, samples: &[Carrier]) -> Self {
        let structure = &design.structure;
        let (channel, received) = samples.split_at(8 * design.link.rx);
        let zeros = [Carrier::ZERO; 4];
        let mut gram = Self { energy: [Carrier::ZERO; 2], cross: zeros, matched: [zeros; 2], swapped: false };
        // In whole steps, a product needs only one machine word.
        let (input, exact) = (design.formats.input, Format::signed(0, 2 * design.formats.input.fraction));
        let steps = |four: &[Carrier]| [0, 1, 2, 3].map(|k| input.steps(four[k]));
        let dot =
            |a: [i64; 4], picks: &[Pick; 4], b: [i64; 4]| exact.value((0..4).map(|k| a[k] * picks[k].of(&b)).sum());
        for (gains, received) in channel.chunks(8).zip(received.chunks(4)) {
            let (layers, received) = ([steps(gains), steps(&gains[4..])], steps(received));
            for (layer, gains) in layers.into_iter().enumerate() {
                gram.energy[layer] += exact.value(gains.iter().map(|gain| gain * gain).sum());
                (0..4).for_each(|n| gram.matched[layer][n] += dot(gains, &structure.matched[n], received));
            }
            (0..4).for_each(|n| gram.cross[n] += dot(layers[0], &structure.cross[n], layers[1]));
        }
        if gram.energy[1] < gram.energy[0] {
            gram.swapped = true;
            gram.energy.reverse();
            gram.matched.reverse();
            gram.cross[1..].iter_mut().for_each(|correlation| *correlation = -*correlation);
        }
        gram
    }
}

impl System {
    /// A Cholesky factorisation that stops short of the second square root.
    fn of(design: &Design, gram: &Gram, quantiser: &mut Quantiser) -> Self {
        let formats = &design.formats;
        let root = formats.root.of(gram.energy[0]);
        let mut over_gain = |value| quantiser.over_root(formats.factor, value, root);
        let gain = over_gain(gram.energy[0]);
        let coupling = gram.cross.map(&mut over_gain);
        let inner = gram.matched[0].map(&mut over_gain);

        let energy = gram.energy[1] - coupling.iter().map(|r| r * r).sum::<Carrier>();
        let outer: Four = from_fn(|j| {
            let entry = |i: usize| design.structure.coupling[i][j].of(&coupling).min(formats.factor.max());
            let explained: Carrier = (0..4).map(|i| entry(i) * inner[i]).sum();
            quantiser.store(formats.schur, gram.matched[1][j] - explained)
        });
        let rounding_noise = gram.energy[1] + Carrier::ONE;
        let singular = gram.energy[0] == 0 || energy <= rounding_noise >> formats.singular_shift();

        let scale = formats.level_scale.1.value(formats.level_scale.0);
        Self {
            gain: quantiser.store(formats.triangle, gain),
            coupling: coupling.map(|r| quantiser.store(formats.triangle, r)),
            inner: inner.map(|v| quantiser.store(formats.inner, v * scale)),
            energy: quantiser.store(formats.schur.magnitude(), energy.max(Carrier::ZERO)),
            outer: outer.map(|v| quantiser.store(formats.outer, v * scale)),
            singular,
        }
    }
}

/// The best estimate, the pairs that the paper would count, and whether the budget mattered.
fn search(design: &Design, system: &System) -> (Estimate, u64, bool) {
    let region = &design.region;
    let axes = system.outer.map(|pull| Axis::of(design, system.energy, pull));
    let symbols = [[&axes[0], &axes[1]], [&axes[2], &axes[3]]];
    let nearest = symbols.map(|axes| nearest_candidate(design, axes));
    let initial = complete(design, system, nearest);
    // A candidate that is further than the first estimate is never examined.
    let settled = |axis: &Axis| axis.excess(design, axis.order[1]) > initial.distance;
    if system.singular || axes.iter().all(settled) {
        return (initial, 1, false);
    }
    let lists = symbols.map(|axes| candidates(design, axes, initial.distance));
    let outer_distance =
        |(i, j): Pair| lists[0].get(i).zip(lists[1].get(j)).map_or(Carrier::MAX, |(a, b)| a.distance + b.distance);
    let estimate = |(i, j): Pair| complete(design, system, [lists[0][i], lists[1][j]]);
    let mut pairs = 1;
    let run = |iteration: Iteration| {
        let mut best = initial;
        for row in iteration.rows(region.nc()) {
            let mut position = row + 1;
            // A pair whose outer distance equals the best could still tie, so it is examined.
            while region.contains(iteration.pair(row, position))
                && outer_distance(iteration.pair(row, position)) <= best.distance
            {
                best = best.min(estimate(iteration.pair(row, position)));
                pairs += 1;
                position += 1;
            }
            if position == row + 1 {
                break;
            }
        }
        best
    };
    let best = Iteration::ALL.map(run).into_iter().fold(initial, Estimate::min);
    (best, pairs, region.first_removed().any(|pair| outer_distance(pair) <= best.distance))
}

/// One outer axis, on which level `x` has the metric `energy x^2 - 2 pull x`.
struct Axis {
    energy: Carrier,
    pull: Carrier,
    order: SmallVec<[usize; 8]>,
}

impl Axis {
    fn of(design: &Design, energy: Carrier, pull: Carrier) -> Self {
        Self { energy, pull, order: levels_from(design.link.constellation.side(), pull, energy) }
    }

    /// How much further a level is than the nearest.
    fn excess(&self, design: &Design, index: usize) -> Carrier {
        let [x, nearest] = [index, self.order[0]].map(|index| level(design.link.constellation.side(), index));
        design.formats.distance.quantise((self.energy * (x + nearest) - self.pull * 2) * (x - nearest))
    }
}

fn nearest_candidate(design: &Design, axes: [&Axis; 2]) -> Candidate {
    let levels = axes.map(|axis| axis.order[0]);
    match design.link.constellation.label_at(levels[0], levels[1]) {
        Some(_) => Candidate { distance: Carrier::ZERO, levels },
        None => candidates(design, axes, Carrier::MAX)[0],
    }
}

/// The points for one outer symbol up to `limit`, by rising distance; ties go by rank on the I axis, then on Q.
fn candidates(design: &Design, [on_i, on_q]: [&Axis; 2], limit: Carrier) -> SmallVec<[Candidate; 16]> {
    let mut points = SmallVec::<[Candidate; 16]>::new();
    for (i, along_i) in on_i.order.iter().map(|&i| (i, on_i.excess(design, i))).take_while(|&(_, along)| along <= limit)
    {
        let column =
            on_q.order.iter().map(|&q| Candidate { distance: along_i + on_q.excess(design, q), levels: [i, q] });
        let within = column.take_while(|point| point.distance <= limit);
        points.extend(within.filter(|point| design.link.constellation.label_at(i, point.levels[1]).is_some()));
    }
    points.sort_by_key(|point| point.distance);
    points
}

/// Cancels a pair of outer symbols and slices the inner ones.
fn complete(design: &Design, system: &System, pair: [Candidate; 2]) -> Estimate {
    let side = design.link.constellation.side();
    let outer = pair.map(|candidate| candidate.levels);
    let centres: Four = from_fn(|i| {
        let terms = design.structure.coupling[i].iter().zip(outer.as_flattened());
        system.inner[i] - terms.map(|(entry, &index)| entry.of(&system.coupling) * level(side, index)).sum::<Carrier>()
    });
    let inner =
        [0, 2].map(|axis| nearest_point(&design.link.constellation, system.gain, [centres[axis], centres[axis + 1]]));
    let errors =
        centres.iter().zip(inner.as_flattened()).map(|(centre, &index)| centre - system.gain * level(side, index));
    let inner_distance: Carrier = errors.map(|error| design.formats.distance.quantise(error * error)).sum();
    Estimate { distance: pair[0].distance + pair[1].distance + inner_distance, outer, inner }
}

//! Scores every point of both lists, with additions and small tables.
//!
//! A list is cut into *slices* along its first axes. A scorer takes a whole slice in a cycle.

use super::minima::{self, Scored, minima};
use super::mode::Mode;
use super::slicing::{Tolls, boundaries, cost, folded};
use super::windows::Anchor;
use crate::cores::layered::design::Design;
use crate::cores::layered::list::{List, SYMBOL_AXES, middle};
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;
use std::ops::Range;

/// What it costs to feed a scorer, and to form a slice's first point and merge its results: in scored points.
const SCORER_OVERHEAD: f64 = 1.5;
const SLICE_OVERHEAD: f64 = 0.6;

#[derive(Clone)]
struct Point<'g> {
    /// Of each inner axis.
    rests: Vec<Value<'g>>,
    /// Of the outer axes so far.
    cost: Value<'g>,
}

/// One axis of a box.
struct Direction<'g> {
    /// What a step along it adds to each rest.
    steps: Vec<Value<'g>>,
    /// Of each place.
    costs: Vec<Value<'g>>,
}

pub fn lists<'g>(
    mode: Mode<'_, 'g>,
    tolls: Tolls<'_, 'g>,
    anchors: &[Anchor<'g>; 2],
    inner_gains: [Value<'g>; 2],
) -> [Scored<'g>; 2] {
    let (design, graph) = (mode.design, mode.graph());
    // In a folded box, a slice is then one step of the first axes, and the scorers need not know of the folding.
    let cut = if design.folds() { SYMBOL_AXES } else { cut_axes(&design.list, design.interval) };
    graph.step("Form the first point of each slice.");
    let [i_folds, q_folds] = [0, 1].map(|axis| mode.by_order(|own| graph.constant(own.axis(axis).side as i64 - 1)));
    let tasks = [0, 1].map(|layer| {
        let shared = [inner_gains[layer], i_folds, q_folds, tolls.class, mode.is_folded];
        let slices = graph.scope(&format!("list{}", layer + 1), || slices(mode, &anchors[layer], layer, cut));
        slices.into_iter().map(|own| [&shared[..], &own].concat()).collect::<Vec<_>>()
    });
    graph.step("Score a slice, and keep its best point and the least score of each level.");
    let scored = graph.fold("scorer", tasks.concat(), |task| score_slice(design, tolls, task, cut));
    minima::merged(design, scored, cut)
}

/// How many axes to cut along, for the least area. Lists of two lengths are cut where they differ.
fn cut_axes(list: &List, interval: usize) -> usize {
    let area = |&cut: &usize| {
        let points: usize = list.widths[cut..].iter().product();
        let slices = list.points() / points;
        slices.div_ceil(interval) as f64 * (points as f64 + SCORER_OVERHEAD) + slices as f64 * SLICE_OVERHEAD
    };
    let least = usize::from(list.width(0, 0) != list.width(1, 0));
    (least..list.widths.len()).min_by(|a, b| area(a).total_cmp(&area(b))).expect("a layer has axes")
}

/// For each slice of a list: the rests and the cost of its first point, and then the steps and the costs of each further axis.
fn slices<'g>(mode: Mode<'_, 'g>, anchor: &Anchor<'g>, layer: usize, cut: usize) -> Vec<Vec<Value<'g>>> {
    let (design, list) = (mode.design, &mode.design.list);
    let direction = |axis: usize| Direction {
        steps: anchor.steps[axis].clone(),
        costs: anchor.costs[axis][..list.width(layer, axis)].to_vec(),
    };
    let start = Point { rests: anchor.rests.clone(), cost: mode.graph().constant(0) };
    let firsts = grow(design, start, 0, &(0..cut).map(direction).collect::<Vec<_>>());
    let operands = |(slice, Point { mut rests, cost }): (usize, Point<'g>)| {
        rests.push(cost);
        for (axis, &width) in list.widths.iter().enumerate().skip(cut) {
            let step = || [slice / list.widths[1], slice % list.widths[1]][axis - SYMBOL_AXES];
            let cost = |place: usize| {
                mode.by_folding(|is_folded| anchor.costs[axis][place + if is_folded { step() * width } else { 0 }])
            };
            rests.extend(anchor.steps[axis].iter().copied().chain((0..width).map(cost)));
        }
        rests
    };
    firsts.into_iter().enumerate().map(operands).collect()
}

/// The points that `point` has in the windows of the axes from `first_axis` on, with the last axis counting fastest.
fn grow<'g>(design: &Design, point: Point<'g>, first_axis: usize, directions: &[Direction<'g>]) -> Vec<Point<'g>> {
    let mut points = vec![point];
    for (Direction { steps, costs }, axis) in directions.iter().zip(first_axis + 1..) {
        let moved = |point: &Point<'g>, place: usize| {
            let offset = place as i64 - middle(costs.len()) as i64;
            let rest = |(&from, step): (&Value<'g>, &Value<'g>)| {
                let by = step.times(offset.abs()).reg(&format!("axis{axis}_steps{}", offset.abs()));
                if offset < 0 { from - by } else { from + by }.wrap(design.metric.rest).reg(&format!("along{axis}"))
            };
            let cost = (point.cost + costs[place]).reg(&format!("cost_along{axis}"));
            Point { rests: point.rests.iter().zip(steps).map(rest).collect(), cost }
        };
        points = points.iter().flat_map(|point| (0..costs.len()).map(|place| moved(point, place))).collect();
    }
    points
}

/// What [`minima`] finds in a slice.
fn score_slice<'g>(design: &Design, tolls: Tolls<'_, 'g>, task: &[Value<'g>], cut: usize) -> Vec<Value<'g>> {
    let (graph, widths) = (task[0].graph(), &design.list.widths);
    let [gain, i_folds, q_folds, class, is_folded] =
        called(&task[..5], ["inner_gain", "i_folds", "q_folds", "toll_class", "is_folded"]);
    let mut operands = task[5..].iter().copied();
    let mut take = |name: &str, count: usize| numbered(operands.by_ref().take(count), name);
    let first = Point { rests: take("first_rest", widths.len()), cost: take("first_cost", 1)[0] };
    let direction = |axis: usize| Direction {
        steps: take(&format!("axis{}_step", axis + 1), widths.len()),
        costs: take(&format!("axis{}_cost", axis + 1), widths[axis]),
    };
    let directions: Vec<_> = (cut..widths.len()).map(direction).collect();
    let points = graph.unit("slice_points: Every point of a slice, by additions from its first.", || {
        alike(&grow(design, first, cut, &directions))
    });

    // Only in BPSK do I and Q differ, and there in the last boundary alone.
    let of_i = boundaries(design, gain, i_folds);
    let of_q = if design.link.has_bpsk() {
        [&boundaries(design, gain, q_folds)[..1], &of_i[1..]].concat()
    } else {
        of_i.clone()
    };
    let scored = |(number, point): (usize, &Point<'g>)| {
        graph.scope(&format!("point{number}"), || {
            vec![score(design, point, [&of_i, &of_q], tolls.with(class), is_folded)]
        })
    };
    let scores: Vec<_> = points.iter().enumerate().map(scored).collect();
    graph.unit("slice_least: The best point of a slice, and the least score of each level of each of its axes.", || {
        let named: Vec<_> = numbered(scores.concat(), "score").into_iter().map(|score| vec![score]).collect();
        minima(&named, &widths[cut..]).concat()
    })
}

/// The outer cost, and that of the nearest level on each inner axis.
fn score<'g>(
    design: &Design,
    point: &Point<'g>,
    boundaries: [&[Value<'g>]; 2],
    tolls: Tolls<'_, 'g>,
    is_folded: Value<'g>,
) -> Value<'g> {
    let graph = point.cost.graph();
    graph.unit("point_score: The score of one outer point, with the inner layer sliced.", || {
        let [outer, class, is_folded] =
            called(&[point.cost, tolls.class, is_folded], ["outer_cost", "toll_class", "is_folded"]);
        let boundaries = [numbered(boundaries[0].to_vec(), "boundary"), numbered(boundaries[1].to_vec(), "q_boundary")];
        let of_axis = |(axis, rest): (usize, Value<'g>)| {
            graph.scope(&format!("axis{}", axis + 1), || {
                let folded = folded(design, rest, &boundaries[axis % 2]);
                (cost(design, folded.error), folded)
            })
        };
        let rests = numbered(point.rests.clone(), "rest");
        let (costs, axes): (Vec<_>, Vec<_>) = rests.into_iter().enumerate().map(of_axis).unzip();
        let terms =
            |own: Range<usize>| [tolls.with(class).of_nearest(&axes[own.clone()]), costs[own].to_vec()].concat();
        let optional = if design.folds() { SYMBOL_AXES } else { 0 };
        let mut all = [vec![outer], terms(optional..axes.len())].concat();
        if optional > 0 {
            all.push(is_folded.select(graph.constant(0), sum("first_symbol", &terms(0..optional))).reg("if_sent"));
        }
        let total = sum("total", &all);
        total.quantise(design.metric.score).0.reg("score")
    })
}

/// So that all their scorers are one module.
fn alike<'g>(points: &[Point<'g>]) -> Vec<Point<'g>> {
    let rests = Value::alike(&points.iter().flat_map(|point| point.rests.clone()).collect::<Vec<_>>());
    let costs = Value::alike(&points.iter().map(|point| point.cost).collect::<Vec<_>>());
    rests.chunks(points[0].rests.len()).zip(costs).map(|(rests, cost)| Point { rests: rests.to_vec(), cost }).collect()
}

//! Where each list lies, what its outer levels cost, and its anchor, from which the other points follow by additions.

use super::mode::{Layers, Mode, by_layer};
use super::slicing::{Tolls, cost, demapped, differs, word};
use super::whitening::Whitened;
use crate::cores::layered::list::SYMBOL_AXES;
use crate::rtl::datapath::first_plus_dot;
use crate::rtl::prelude::*;

/// With one layer as the outer one.
pub struct Anchor<'g> {
    /// The level index at which each window begins.
    pub starts: Vec<Value<'g>>,
    /// For each outer axis, the cost of each place in its window.
    pub costs: Vec<Vec<Value<'g>>>,
    /// What the anchor leaves of the inner layer's filters.
    pub rests: Vec<Value<'g>>,
    /// For each axis of the box, what a step along it adds to each rest.
    pub steps: Vec<Vec<Value<'g>>>,
}

/// What [`demapped`] gives for each axis behind the MMSE filter.
pub fn estimates<'g>(mode: Mode<'_, 'g>, tolls: Tolls<'_, 'g>, whitened: &Whitened<'g>) -> Layers<Vec<Value<'g>>> {
    let fraction = mode.design.metric.rest.fraction as i32;
    let tasks = mode.axes().map(|(layer, axis)| {
        vec![whitened.pulls[layer][axis], whitened.outer_gains[layer], mode.folds_of(axis), tolls.class]
    });
    by_layer(mode.graph().fold("linear", tasks, |task| {
        let [pull, gain, folds, class] = called(task, ["pull", "gain", "folds", "toll_class"]);
        demapped(tolls.with(class), [pull.with_fraction(fraction), gain, folds])
    }))
}

pub fn anchors<'g>(
    mode: Mode<'_, 'g>,
    tolls: Tolls<'_, 'g>,
    whitened: &Whitened<'g>,
    estimates: &Layers<Vec<Value<'g>>>,
) -> [Anchor<'g>; 2] {
    let (design, graph) = (mode.design, mode.graph());
    graph.step("Lay each window around its estimate, and find what its levels cost.");
    let tasks = mode.axes().map(|own @ (layer, axis)| {
        let mut task =
            vec![estimates[layer][axis][0], whitened.pulls[layer][axis], whitened.outer_gains[layer], tolls.class];
        task.push(mode.by_window(own, |window| window.places as i64 - 1));
        task.push(mode.by_window(own, |window| window.last_start() as i64));
        task.push(mode.by_window(own, |window| 1 - window.side as i64));
        task.push(mode.by_window(own, |window| 2 * window.anchor as i64));
        task
    });
    let windows = by_layer(graph.fold("window", tasks, |task| window(mode, tolls, task)));

    graph.step("Take the anchor out of the inner layer's filters.");
    let leak = |layer: usize, j: usize, i: usize, of: &dyn Fn(Value<'g>) -> Value<'g>| {
        design.cross(layer, j, i).map_or(graph.constant(0), |pick| {
            let coupling =
                whitened.couplings[layer].iter().find(|(node, _)| *node == pick.index).expect("it is whitened");
            pick.negated_if(true).with_sign(of(coupling.1))
        })
    };
    let tasks = mode.axes().map(|(layer, i)| {
        let products =
            windows[layer].iter().enumerate().flat_map(|(j, own)| [own[1], leak(layer, j, i, &|entry| entry)]);
        [whitened.filters[layer][i]].into_iter().chain(products).collect()
    });
    let rests = graph.fold("rest", tasks, |task| vec![first_plus_dot(task).quantise(design.metric.rest).0.reg("rest")]);
    let rests = by_layer(rests.concat());

    graph.step("Round the steps from one level to the next.");
    let step_format = Format::signed(design.metric.gain.integer + 2, design.metric.rest.fraction);
    let axes = 0..design.list.widths.len();
    [0, 1].map(|layer| {
        let step = |j, i| leak(layer, j, i, &|entry| entry.scaled(1).quantise(step_format).0.reg("step"));
        // In a folded box, the first axes move the others by whole windows. Only those are sent.
        let of_box = |j: usize, i: usize| {
            mode.by_folding(|is_folded| match is_folded && j < SYMBOL_AXES && i >= SYMBOL_AXES {
                true => step(j + SYMBOL_AXES, i).times(design.list.widths[j + SYMBOL_AXES] as i64),
                false => step(j, i),
            })
        };
        Anchor {
            starts: windows[layer].iter().map(|own| own[0]).collect(),
            costs: axes.clone().map(|axis| barred(mode, (layer, axis), &windows[layer][axis][2..])).collect(),
            rests: rests[layer].clone(),
            steps: axes.clone().map(|j| axes.clone().map(|i| of_box(j, i).reg("box_step")).collect()).collect(),
        }
    })
}

/// The index at which it begins, the level of its anchor, and the cost of each place.
fn window<'g>(mode: Mode<'_, 'g>, tolls: Tolls<'_, 'g>, task: &[Value<'g>]) -> Vec<Value<'g>> {
    let (design, graph, metric) = (mode.design, mode.graph(), &mode.design.metric);
    let [gray_cell, pull, gain, class] = called(&task[..4], ["gray_cell", "pull", "gain", "toll_class"]);
    let [last_place, last_start, lowest_level, to_anchor] =
        called(&task[4..], ["last_place", "last_start", "lowest_level", "to_anchor"]);
    let mut bits = vec![graph.constant(0); gray_cell.width() as usize + 1];
    for place in (0..gray_cell.width() as usize).rev() {
        bits[place] = differs(bits[place + 1], gray_cell.bit(place as u32));
    }
    let centred = (word(bits.into_iter()).reg("cell") - last_place).with_fraction(-1).raw().reg("centred");
    let index = Format::index(design.link.constellation.longest_side());
    let start = centred.quantise(index).0.min(last_start).reg("start");
    let level = (start.scaled(1) + lowest_level).reg("first_level");

    let fine = |value: Value<'g>| value.with_fraction(metric.pull.fraction as i32);
    let first_error = (pull - fine(gain.product(level, "first_point"))).reg("first_error");
    let of_place = |place: i64| {
        graph.scope(&format!("place{place}"), || {
            let error = (first_error - fine(gain.times(2 * place).reg("from_first"))).reg("error");
            let own = (start + graph.constant(place)).wrap(index).reg("index");
            let toll = tolls.with(class).by_side(|side| own.lookup(|own| metric.toll(side, own))).reg("toll");
            (cost(design, error) + toll).reg("outer_cost")
        })
    };
    let places = design.shapes().flat_map(|shape| design.list.windows(shape)).map(|own| own.places.min(own.side)).max();
    [start, (level + to_anchor).reg("anchor_level")]
        .into_iter()
        .chain((0..places.unwrap_or(1) as i64).map(of_place))
        .collect()
}

/// A place past the constellation's last level gets the worst score, and an axis that is not sent costs nothing.
fn barred<'g>(mode: Mode<'_, 'g>, (layer, axis): (usize, usize), costs: &[Value<'g>]) -> Vec<Value<'g>> {
    let (design, graph) = (mode.design, mode.graph());
    let worst = graph.greatest(design.metric.score);
    let barred = |place: usize| {
        let is_barred = mode.by_order(|own| graph.constant((place >= own.axis(axis).side).into()));
        let cost = is_barred.select(worst, costs.get(place).copied().unwrap_or(worst));
        let sent = mode.by_folding(|is_folded| if is_folded && axis < SYMBOL_AXES { graph.constant(0) } else { cost });
        sent.reg(&format!("list{}_axis{}_cost{place}", layer + 1, axis + 1))
    };
    let places = design.shapes().map(|shape| design.list.window(shape, layer, axis).places).max();
    (0..places.unwrap_or(1)).map(barred).collect()
}

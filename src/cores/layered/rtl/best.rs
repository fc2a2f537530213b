//! The best listed codeword.

use super::minima::Scored;
use super::mode::{Layers, Mode, by_layer};
use super::slicing::{Tolls, demapped};
use super::windows::Anchor;
use crate::cores::layered::list::{SYMBOL_AXES, middle};
use crate::rtl::datapath::first_plus_dot;
use crate::rtl::prelude::*;

pub struct Best<'g> {
    pub score: Value<'g>,
    /// For each layer, whether the best codeword is from the list in which it is the outer one.
    pub is_outer: [Value<'g>; 2],
    /// The place of each list's best point in each window.
    pub places: Layers<Value<'g>>,
    /// What [`demapped`] gives for each axis as the inner one, beside the other list's best point.
    pub inner: Layers<Vec<Value<'g>>>,
}

pub fn best<'g>(
    mode: Mode<'_, 'g>,
    tolls: Tolls<'_, 'g>,
    (anchors, lists): (&[Anchor<'g>; 2], &[Scored<'g>; 2]),
    inner_gains: [Value<'g>; 2],
) -> Best<'g> {
    let (design, graph, list) = (mode.design, mode.graph(), &mode.design.list);
    graph.step("Step from each anchor to the best point of its list.");
    let offset = |layer: usize, axis: usize| {
        (lists[layer].places[axis] - graph.constant(middle(list.width(layer, axis)) as i64)).reg("offset")
    };
    // By the layer that is the inner one.
    let tasks = mode.axes().map(|(layer, i)| {
        let Anchor { rests, steps, .. } = &anchors[1 - layer];
        let products = steps.iter().enumerate().flat_map(|(j, steps)| [offset(1 - layer, j), steps[i]]);
        [rests[i]].into_iter().chain(products).collect()
    });
    let rests = graph.fold("rest", tasks, |task| vec![first_plus_dot(task).wrap(design.metric.rest).reg("rest")]);

    graph.step("Slice the inner layer there.");
    let task = |((layer, axis), rest): ((usize, usize), &Vec<Value<'g>>)| {
        vec![rest[0], inner_gains[1 - layer], mode.folds_of(axis), tolls.class]
    };
    let inner = graph.fold("inner", mode.axes().zip(&rests).map(task), |task| {
        let [rest, gain, folds, class] = called(task, ["rest", "gain", "folds", "toll_class"]);
        demapped(tolls.with(class), [rest, gain, folds])
    });

    graph.step("Choose the better list.");
    let place = |(layer, axis): (usize, usize)| {
        let places = &lists[layer].places;
        let in_window = mode.by_folding(|is_folded| match axis.checked_sub(SYMBOL_AXES) {
            Some(coarse) if is_folded => places[coarse].times(list.widths[axis] as i64) + places[axis],
            _ => places[axis],
        });
        in_window.reg(&format!("list{}_axis{}_place", layer + 1, axis + 1))
    };
    let second_wins = lists[1].score.less(lists[0].score).reg("second_wins");
    Best {
        score: second_wins.select(lists[1].score, lists[0].score).reg("best_score"),
        is_outer: [!second_wins, second_wins],
        places: by_layer(mode.axes().map(place).collect()),
        inner: by_layer(inner),
    }
}

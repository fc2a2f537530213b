//! The best point of each list, and the least score of each level of each window.

use crate::cores::layered::design::Design;
use crate::cores::layered::list::SYMBOL_AXES;
use crate::rtl::datapath::least;
use crate::rtl::prelude::*;

/// What one list has found.
pub struct Scored<'g> {
    pub score: Value<'g>,
    /// The best point's place on each axis of the box.
    pub places: Vec<Value<'g>>,
    /// For each axis and each place. Where the box may be folded, a later axis has its places once for each step of an earlier one.
    pub least: Vec<Vec<Value<'g>>>,
}

/// `entries` fill a box of these widths, and each begins with its score. First comes the best of them, with its place on
/// each axis behind its score. Then comes each axis, with the least score of each place.
pub fn minima<'g>(entries: &[Vec<Value<'g>>], widths: &[usize]) -> Vec<Vec<Value<'g>>> {
    let Some((&width, earlier)) = widths.split_last() else { return vec![entries[0].clone()] };
    let placed = |(entry, place): (&Vec<Value<'g>>, i64)| {
        [&entry[..1], &[entry[0].graph().constant(place)], &entry[1..]].concat()
    };
    let of_row = |row: &[Vec<Value<'g>>]| least("score", &row.iter().zip(0..).map(placed).collect::<Vec<_>>());
    let mut all = minima(&entries.chunks(width).map(of_row).collect::<Vec<_>>(), earlier);
    all.push((0..width).map(|place| least_of(entries[place..].iter().step_by(width).map(|entry| entry[0]))).collect());
    all
}

fn least_of<'g>(scores: impl Iterator<Item = Value<'g>>) -> Value<'g> {
    least("score", &scores.map(|score| vec![score]).collect::<Vec<_>>())[0]
}

/// From the [`minima`] of each slice of both lists, which are cut along so many axes.
pub fn merged<'g>(design: &Design, mut slices: Vec<Vec<Value<'g>>>, cut: usize) -> [Scored<'g>; 2] {
    let (graph, widths) = (slices[0][0].graph(), &design.list.widths);
    graph.step("Merge the slices of each list.");
    // Where the second list is narrower, its last level stands in the places that it lacks.
    let (count, each) = (widths[..cut].iter().product::<usize>(), slices[0].len());
    while slices.len() < 2 * count {
        slices.push(slices[slices.len() - count / widths[0]].clone());
    }
    let steps = |axis: usize| if design.folds() && axis >= SYMBOL_AXES { widths[axis - SYMBOL_AXES] } else { 1 };
    let found = graph.fold("merge", slices.chunks(count).map(<[_]>::concat), |task| {
        let slices: Vec<_> =
            task.chunks(each).zip(1..).map(|(own, slice)| numbered(own.to_vec(), &format!("slice{slice}_"))).collect();
        graph.unit("list_least: The best point of a list, and the least score of each level of each axis.", || {
            let mut field = 1 + widths.len() - cut;
            let mut all =
                minima(&slices.iter().map(|slice| slice[..field].to_vec()).collect::<Vec<_>>(), &widths[..cut]);
            for (axis, &width) in widths.iter().enumerate().skip(cut) {
                let step_of = |slice: usize| if axis == SYMBOL_AXES { slice / widths[1] } else { slice } % steps(axis);
                let of_place = |place: usize| {
                    let of_step = (0..count).filter(|&slice| step_of(slice) == place / width);
                    least_of(of_step.map(|slice| slices[slice][field + place % width]))
                };
                all.push((0..steps(axis) * width).map(of_place).collect());
                field += width;
            }
            all.concat()
        })
    });
    [0, 1].map(|layer| {
        let (best, scores) = found[layer].split_at(1 + widths.len());
        let mut scores = scores.iter().copied();
        let of_axis = |axis: usize| scores.by_ref().take(steps(axis) * widths[axis]).collect();
        Scored { score: best[0], places: best[1..].to_vec(), least: (0..widths.len()).map(of_axis).collect() }
    })
}

//! Merges the orders of two axes into one exact order of their sums.

use super::prelude::*;

/// The candidate that the sorter presents.
pub struct Candidate<'g> {
    pub distance: Value<'g>,
    /// Its rank on each axis.
    pub ranks: [Value<'g>; 2],
    /// Two distances, of which the next candidate has the lesser. One that stands for no candidate is past their format.
    pub following: [Value<'g>; 2],
}

/// From the cycle after `restart`, presents every pair of ranks by rising `rows[i] + columns[j]`, and moves on in each cycle
/// of `advance`, which must also be set with `restart`. Ties go to the lower `i`, then `j`. Both lists rise, are equally long, and stay steady.
///
/// A sorted queue holds the next pair of each row. The head leaves, and its successor takes its place in the order.
pub fn merge<'g>(
    [restart, advance]: [Value<'g>; 2],
    rows: &[Value<'g>],
    columns: &[Value<'g>],
    distance: Format,
) -> Candidate<'g> {
    let (graph, side) = (restart.graph(), rows.len());
    let rank = Format::index(side);
    let (rank_bits, sum_bits) = (rank.width(), distance.width());
    // From the top: row exhausted, distance, i, j. Comparing whole entries gives the order.
    let entry = Format::bits(1 + sum_bits + 2 * rank_bits);
    let pack = |exhausted: Value<'g>, sum: Value<'g>, i, j| {
        exhausted.join(sum.wrap(distance), sum_bits).join(i, rank_bits).join(j, rank_bits)
    };
    let first = |i: usize, j: usize| {
        pack(graph.constant(0), rows[i] + columns[j], graph.constant(i as i64), graph.constant(j as i64))
    };
    let ranks = |entry: Value<'g>| [entry.field(rank_bits, rank), entry.field(0, rank)];
    let after = |entry: Value<'g>, name: &str| {
        let [i, j] = ranks(entry);
        let sum = i.choose(rows).serving_as("row") + j.choose(&columns[1..]).serving_as("column");
        pack(j.is(side as i64 - 1), sum, i, j + graph.constant(1)).named(name)
    };

    let queue: Vec<_> = (0..side).map(|place| graph.state(&format!("queue{place}"), entry)).collect();
    let successor = graph.state("successor", entry);
    let ahead = |place: usize| (queue[place] - successor).is_negative().named(&format!("queue{place}_ahead"));
    for place in 0..side {
        let staying = if place == 0 { successor } else { ahead(place).select(successor, queue[place]) };
        let next = if place + 1 == side { staying } else { ahead(place + 1).select(queue[place + 1], staying) };
        queue[place].update(restart.select(first(place, 0), next), advance, None);
    }
    // Either may be the next head, so the successors of both are formed while they are compared.
    let next = ahead(1).select(after(queue[1], "after_queue1"), after(successor, "after_successor"));
    successor.update(restart.select(first(0, 1), next), advance, None);

    let or_exhausted = Format { integer: distance.integer + 1, ..distance };
    let [i, j] = ranks(queue[0]);
    Candidate {
        distance: queue[0].field(2 * rank_bits, distance).named("head_distance"),
        ranks: [i.named("rank_i"), j.named("rank_q")],
        following: [queue[1], successor].map(|entry| entry.field(2 * rank_bits, or_exhausted)),
    }
}

//! The bit-accurate model of `qrdm`. It expands every survivor on its own, where the hardware shares.

use super::design::{Design, MOST_REAL_SYMBOLS};
use crate::cores::common::cholesky::{FrontEnd, SearchModel, System};
use crate::cores::common::model::steps::{levels_from, listed};
use crate::fixedpoint::{Carrier, Quantiser};
use crate::interface::{Context, Decision, Status};
use crate::link::level;
use std::ops::Range;

#[derive(Clone, Copy, Default)]
struct Path {
    metric: Carrier,
    /// The level index of each column.
    indices: [u8; MOST_REAL_SYMBOLS],
    /// Its place in the list at the entry of the block.
    ancestor: u8,
}

impl SearchModel for Design {
    fn front_end(&self) -> &FrontEnd {
        &self.front_end
    }

    fn decide(&self, system: &System, context: Context, quantiser: &mut Quantiser) -> Decision {
        search(self, system, context, quantiser)
    }
}

fn search(design: &Design, system: &System, context: Context, quantiser: &mut Quantiser) -> Decision {
    let Design { link, tree, front_end, .. } = design;
    let rows: Vec<Vec<_>> =
        (0..tree.size()).map(|row| (0..=tree.size()).map(|column| system.entry(row, column)).collect()).collect();

    let (mut survivors, mut candidates, mut effort) = (vec![Path::default()], Vec::new(), 0);
    // For each stage, its survivors' metrics and places among its candidates.
    let mut trail = Vec::new();
    for stage in 0..tree.stages() {
        if stage % tree.structure.units == 0 {
            survivors.iter_mut().zip(0..).for_each(|(path, place)| path.ancestor = place);
        }
        let ancestors = survivors.iter().fold(0u64, |seen, path| seen | 1 << path.ancestor).count_ones();
        effort += tree.counted(stage, survivors.len(), ancestors as usize);
        candidates.clear();
        survivors.iter().for_each(|&path| extend(design, &rows, tree.rows(stage), path, &mut candidates));
        // Ties go to the better parent, then to the nearer levels.
        let mut ranking: Vec<_> = candidates.iter().map(|path| path.metric).zip(0..).collect();
        ranking.sort_unstable();
        ranking.truncate(tree.survivors(stage));
        survivors = ranking.iter().map(|&(_, place)| candidates[place]).collect();
        trail.push(ranking);
        let decided = tree.rows(stage).start..tree.size();
        quantiser.stage("survivors", || {
            survivors.iter().flat_map(|path| listed(path.metric, path.indices[decided.clone()].to_vec()))
        });
    }

    // Adding the ridge for the energy that a path lacks takes the ridge's bias out.
    let side = link.constellation.common_side();
    let unbiased = |path: &&Path| {
        let lacking =
            path.indices[..tree.size()].iter().map(|&index| level(side, 0).pow(2) - level(side, index.into()).pow(2));
        path.metric + front_end.formats.distance.round(system.ridge * lacking.sum::<i64>())
    };
    let (rank, best) = survivors.iter().enumerate().min_by_key(|(_, path)| unbiased(path)).expect("a path survives");
    quantiser.route("survivor", || route(&trail, rank, tree.children));
    quantiser.route("column", || system.order().enumerate().map(|(column, real)| [column, real, 0]));
    let mut indices = vec![0; tree.size()];
    system.order().zip(best.indices).for_each(|(real, index)| indices[real] = usize::from(index));
    let labels = indices.chunks(2).filter_map(|parts| link.constellation.label_at(parts[0], parts[1]));
    let mut tally = context.tally();
    if let Some(tally) = &mut tally {
        for path in &survivors {
            let (metric, reals) = (unbiased(&path), system.order().zip(path.indices));
            reals.for_each(|(real, index)| tally.distances.record_axis(real, index.into(), metric));
        }
    }
    // A metric stays at its format's end once it is there.
    let distance = front_end.formats.distance;
    let saturated = quantiser.observe(distance, best.metric + distance.value(1)) || quantiser.saturated;
    let status = Status { saturated, budget_reached: false, singular: system.singular, ..Status::default() };
    context.finish(Decision::new(labels, status, effort), tally)
}

/// For each stage, the rank that a final survivor had there, and which of its parent's children it was.
fn route(trail: &[Vec<(Carrier, usize)>], mut rank: usize, children: usize) -> impl Iterator<Item = [usize; 3]> {
    trail.iter().enumerate().rev().map(move |(stage, survivors)| {
        let place = survivors[rank].1;
        [stage, std::mem::replace(&mut rank, place / children), place % children]
    })
}

/// Appends the children of `path` for the rows of `unit`, in Schnorr-Euchner order.
fn extend(design: &Design, rows: &[Vec<Carrier>], unit: Range<usize>, path: Path, children: &mut Vec<Path>) {
    let (formats, side, size) = (&design.front_end.formats, design.link.constellation.common_side(), rows.len());
    let Some(row) = unit.clone().next_back() else { return children.push(path) };
    let known: Carrier =
        (row + 1..size).map(|column| rows[row][column] * level(side, path.indices[column].into())).sum();
    let (residual, gain) = (formats.z.quantise(rows[row][size] - known), rows[row][row]);
    for &index in levels_from(side, residual, gain) {
        let error = residual - gain * level(side, index);
        let mut child = Path { metric: formats.distance.quantise(path.metric + error * error), ..path };
        child.indices[row] = index as u8;
        extend(design, rows, unit.start..row, child, children);
    }
}

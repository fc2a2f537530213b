//! Which real symbol stands in which column.

use crate::analysis::structure::{Coupling, find_order};
use crate::link::{Constellation, LinearCode};
use crate::simd::each;

pub const GROUPS: usize = 4;

pub const HALF: usize = 2 * GROUPS;

pub const SIZE: usize = 2 * HALF;

/// In each half, the groups' first members come before their second. So four rows at a time are
/// orthogonal, and the factorisation has four steps.
pub const fn column(half: usize, group: usize, member: usize) -> usize {
    half * HALF + member * GROUPS + group
}

/// The real symbol of each column.
pub fn column_order(code: &LinearCode) -> Option<Vec<usize>> {
    let by_groups =
        (2 * code.symbols() == SIZE).then(|| find_order(&Coupling::with_rx(code, code.tx), GROUPS, 2))??;
    Some((0..SIZE).map(|column| by_groups[column / HALF * HALF + column % GROUPS * 2 + column / GROUPS % 2]).collect())
}

/// The symbols' labels, from the level index of each column.
#[inline(always)]
pub fn labels(constellation: &Constellation, order: &[usize], index: impl Fn(usize) -> usize) -> [u8; HALF] {
    let mut indices = [0; SIZE];
    for column in 0..SIZE {
        indices[order[column]] = index(column);
    }
    each(|symbol| constellation.label_at(indices[2 * symbol], indices[2 * symbol + 1]).unwrap_or(0))
}

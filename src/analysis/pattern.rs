//! Which entries of a matrix are zero, or repeat another, on every channel.

use super::pick::Pick;
use std::ops::{Neg, Range};

/// Entries that are closer than this share of the largest, on every sample, are equal.
const TOLERANCE: f64 = 1e-9;

/// Some rows of the upper triangle of a matrix with one more column than it has rows.
pub struct Pattern {
    /// The row and column at which each distinct entry first stands, row by row.
    pub distinct: Vec<(usize, usize)>,
    /// By row and column; `None` for a zero.
    picks: Vec<Vec<Option<Pick>>>,
}

impl Pattern {
    /// `entry` gives an entry's value on each sample channel. Unless zeros are skipped, each counts as distinct.
    pub fn of(rows: Range<usize>, skips_zeros: bool, entry: impl Fn(usize, usize) -> Vec<f64>) -> Self {
        let size = rows.end;
        let largest = rows.clone().flat_map(|row| entry(row, row)).fold(0.0, f64::max);
        let mut pattern = Self { distinct: Vec::new(), picks: vec![vec![None; size + 1]; size] };
        let mut known: Vec<Vec<f64>> = Vec::new();
        for (row, column) in rows.flat_map(|row| (row..=size).map(move |column| (row, column))) {
            let samples = entry(row, column);
            let equals = |other: &[f64], sign: f64| {
                samples.iter().zip(other).all(|(a, b)| (a - sign * b).abs() <= TOLERANCE * largest)
            };
            let zero = equals(&samples, 0.0);
            if zero && skips_zeros {
                continue;
            }
            let mut picks = (0..2 * known.len()).map(|choice| Pick { index: choice / 2, negative: choice % 2 == 1 });
            let repeat = picks.find(|pick| !zero && equals(&known[pick.index], if pick.negative { -1.0 } else { 1.0 }));
            pattern.picks[row][column] = repeat.or_else(|| {
                known.push(samples);
                pattern.distinct.push((row, column));
                Some(Pick { index: known.len() - 1, negative: false })
            });
        }
        pattern
    }

    /// How many of the distinct entries stand above a row.
    pub fn distinct_above(&self, row: usize) -> usize {
        self.distinct.partition_point(|place| place.0 < row)
    }

    /// Below the diagonal, the matrix is taken as symmetric.
    #[inline]
    pub fn pick(&self, row: usize, column: usize) -> Option<Pick> {
        self.picks[row.min(column)][row.max(column)]
    }

    /// An entry, from the values of the distinct ones.
    #[inline]
    pub fn entry<T: Copy + Neg<Output = T>>(&self, values: &[T], row: usize, column: usize) -> Option<T> {
        self.pick(row, column).map(|pick| pick.of(values))
    }
}

//! Finds the orders of the real symbols in which R is block orthogonal.
//!
//! R is zero between two symbols of a block exactly when they are uncorrelated once all earlier
//! blocks are projected out. So the search picks one block after another in the graph of those
//! correlations, and backtracks.

use crate::link::LinearCode;
use crate::link::triangular::dot;
use std::collections::HashSet;

/// A set of real symbols.
pub type Set = u128;

/// A correlation below this on every sample channel is a structural zero.
const ZERO: f64 = 1e-8;
const SAMPLE_CHANNELS: u64 = 2;
/// The search for one shape gives up after about this many operations.
const PATIENCE: usize = 60_000_000;

pub fn members(set: Set) -> impl Iterator<Item = usize> {
    let without_lowest = |&set: &Set| Some(set & set.wrapping_sub(1));
    std::iter::successors(Some(set), without_lowest)
        .take_while(|&set| set != 0)
        .map(|set| set.trailing_zeros() as usize)
}

fn first_members(count: usize) -> Set {
    Set::MAX >> (Set::BITS as usize - count)
}

/// The Gram matrices of a few random channels, with some symbols projected out.
#[derive(Clone)]
pub struct Coupling {
    grams: Vec<Vec<Vec<f64>>>,
    left: Set,
}

impl Coupling {
    pub fn of(code: &LinearCode) -> Self {
        Self::with_rx(code, code.least_rx())
    }

    pub fn with_rx(code: &LinearCode, rx: usize) -> Self {
        let gram = |sample| {
            let columns = code.sample_channel(rx, sample);
            columns.iter().map(|a| columns.iter().map(|b| dot(a, b)).collect()).collect()
        };
        Self { grams: (0..SAMPLE_CHANNELS).map(gram).collect(), left: first_members(2 * code.symbols()) }
    }

    pub fn size(&self) -> usize {
        self.grams[0].len()
    }

    /// The symbols that are left and correlated with `symbol`, itself included.
    pub fn neighbours(&self, symbol: usize) -> Set {
        let correlated = |&other: &usize| {
            self.grams
                .iter()
                .any(|gram| gram[symbol][other].powi(2) > ZERO * ZERO * gram[symbol][symbol] * gram[other][other])
        };
        members(self.left).filter(correlated).map(|other| 1 << other).sum()
    }

    fn project_out(&mut self, symbol: usize) {
        self.left &= !(1 << symbol);
        for gram in &mut self.grams {
            let pivot = gram[symbol].clone();
            for row in members(self.left) {
                let share = pivot[row] / pivot[symbol];
                gram[row].iter_mut().zip(&pivot).for_each(|(entry, along)| *entry -= share * along);
            }
        }
    }

    /// For each row of R in the natural order, the columns in which it is not always zero.
    pub fn rows(&self) -> Vec<Set> {
        let mut rest = self.clone();
        let row = |symbol: usize| {
            let entries = rest.neighbours(symbol);
            rest.project_out(symbol);
            entries
        };
        (0..self.size()).map(row).collect()
    }

    /// [`Self::rows`], drawn.
    pub fn picture(&self) -> Vec<String> {
        let draw = |row: Set| (0..self.size()).map(|column| if row >> column & 1 == 1 { 'x' } else { '.' }).collect();
        self.rows().into_iter().map(draw).collect()
    }
}

/// Whether an R with these [`Coupling::rows`] has blocks of `k` orthogonal units of `unit` symbols.
pub fn has_blocks(rows: &[Set], k: usize, unit: usize) -> bool {
    let apart = |row: usize, column: usize| column / unit == row / unit || column / (k * unit) != row / (k * unit);
    rows.len().is_multiple_of(k * unit)
        && rows.iter().enumerate().all(|(row, &columns)| members(columns).all(|column| apart(row, column)))
}

/// An order that gives blocks of `k` units of `unit` symbols: the natural one, if that does.
pub fn find_order(coupling: &Coupling, k: usize, unit: usize) -> Option<Vec<usize>> {
    let mut search = Search::new(k, unit);
    search.next_block(coupling).then_some(search.order)
}

pub struct Found {
    /// `[Gamma, k, gamma]`.
    pub shape: [usize; 3],
    pub order: Vec<usize>,
}

/// Every shape with `k > 1` that some order gives, and whether the others are ruled out. If the
/// natural order gives none, the plain shape follows, with a complex symbol for each block.
pub fn find_all(coupling: &Coupling) -> (Vec<Found>, bool) {
    let size = coupling.size();
    let (mut found, mut exhaustive) = (Vec::new(), true);
    for k in (2..=size).rev() {
        for unit in (1..=size / k).filter(|unit| size.is_multiple_of(k * unit)) {
            let mut search = Search::new(k, unit);
            if search.next_block(coupling) {
                found.push(Found { shape: [size / (k * unit), k, unit], order: search.order });
            } else {
                exhaustive &= search.work <= PATIENCE;
            }
        }
    }
    if !found.iter().any(|found| found.order.is_sorted()) {
        found.push(Found { shape: [size / 2, 1, 2], order: (0..size).collect() });
    }
    (found, exhaustive)
}

struct Search {
    k: usize,
    unit: usize,
    order: Vec<usize>,
    /// Sets of symbols left over that cannot be put in blocks.
    dead_ends: HashSet<Set>,
    work: usize,
}

impl Search {
    fn new(k: usize, unit: usize) -> Self {
        Self { k, unit, order: Vec::new(), dead_ends: HashSet::new(), work: 0 }
    }

    fn next_block(&mut self, coupling: &Coupling) -> bool {
        let neighbours: Vec<_> = (0..coupling.size()).map(|symbol| coupling.neighbours(symbol)).collect();
        coupling.left == 0 || self.extend(coupling, &neighbours, coupling.left, coupling.left, 0)
    }

    /// Adds a symbol to a block that has `placed` so far, trying the lowest first, so that the natural
    /// order is found if it serves. The current unit may still take `for_unit`, and later units `for_later`.
    fn extend(
        &mut self,
        coupling: &Coupling,
        neighbours: &[Set],
        for_unit: Set,
        for_later: Set,
        placed: usize,
    ) -> bool {
        if placed == self.k * self.unit {
            return self.close_block(coupling);
        }
        let (in_unit, units_after) = (placed % self.unit, self.k - 1 - placed / self.unit);
        for symbol in members(for_unit) {
            self.work += 4;
            let higher = for_unit & (Set::MAX << symbol << 1);
            if self.work > PATIENCE || (higher.count_ones() as usize) < self.unit - 1 - in_unit {
                break;
            }
            // Units go by their lowest symbols, so that each block is met once.
            let later = if in_unit == 0 { higher } else { for_later } & !neighbours[symbol];
            if (later.count_ones() as usize) < units_after * self.unit {
                continue;
            }
            self.order.push(symbol);
            if self.extend(
                coupling,
                neighbours,
                if in_unit + 1 == self.unit { later } else { higher },
                later,
                placed + 1,
            ) {
                return true;
            }
            self.order.pop();
        }
        false
    }

    fn close_block(&mut self, coupling: &Coupling) -> bool {
        let block = self.order[self.order.len() - self.k * self.unit..].to_vec();
        self.work += 20;
        if !self.dead_ends.insert(block.iter().fold(coupling.left, |left, symbol| left & !(1 << symbol))) {
            return false;
        }
        self.work += (block.len() + 4) * coupling.size().pow(2);
        let mut rest = coupling.clone();
        block.iter().for_each(|&symbol| rest.project_out(symbol));
        self.next_block(&rest)
    }
}

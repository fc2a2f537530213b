//! The QR factorisation that the golden decoders and the analysis share.

/// A column counts as dependent when less than this share of its length is new. It is above the
/// rounding of data that was saved in single precision.
const DEPENDENT: f64 = 1e-6;

/// Real operations from the equivalent channel on, factorisation included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Operations {
    pub multiplications: u64,
    pub divisions: u64,
}

impl Operations {
    pub fn add(&mut self, multiplications: usize, divisions: usize) {
        self.multiplications += multiplications as u64;
        self.divisions += divisions as u64;
    }
}

/// `R` and `z = Q^T y` of a real system.
pub struct Triangular {
    rows: Vec<Vec<f64>>,
    pub z: Vec<f64>,
}

impl Triangular {
    /// Modified Gram-Schmidt. A dependent column leaves a row of zeros.
    pub fn of(mut columns: Vec<Vec<f64>>, received: Vec<f64>, count: &mut Operations) -> Self {
        let (size, height) = (columns.len(), received.len());
        columns.push(received);
        let mut rows = vec![vec![0.0; size + 1]; size];
        for row in 0..size {
            let (direction, later) = columns[row..].split_first_mut().expect("a column for each row");
            let length = dot(direction, direction).sqrt();
            let removed: f64 = rows[..row].iter().map(|above| above[row] * above[row]).sum();
            if length <= DEPENDENT * removed.sqrt() {
                continue;
            }
            direction.iter_mut().for_each(|entry| *entry /= length);
            rows[row][row] = length;
            count.add(height * (1 + 2 * later.len()), height);
            for (column, entry) in later.iter_mut().zip(&mut rows[row][row + 1..]) {
                *entry = dot(direction, column);
                column.iter_mut().zip(&*direction).for_each(|(part, along)| *part -= *entry * along);
            }
        }
        let z = rows.iter_mut().filter_map(Vec::pop).collect();
        Self { rows, z }
    }

    /// The first column that depends on those before it.
    pub fn first_dependent(&self) -> Option<usize> {
        (0..self.z.len()).find(|&row| self.r(row, row) == 0.0)
    }

    pub fn r(&self, row: usize, column: usize) -> f64 {
        self.rows[row][column]
    }

    pub fn is_singular(&self) -> bool {
        self.first_dependent().is_some()
    }

    /// Entry `row` of z, less what `x[from..]` explains.
    pub fn cancelled(&self, row: usize, from: usize, x: &[f64]) -> f64 {
        self.z[row] - dot(&self.rows[row][from..], &x[from..])
    }

    /// The `x` with `R x = right`; zero where a column is dependent.
    pub fn solve(&self, right: &[f64], count: &mut Operations) -> Vec<f64> {
        let mut x = vec![0.0; right.len()];
        for row in (0..right.len()).rev().filter(|&row| self.r(row, row) > 0.0) {
            x[row] = (right[row] - dot(&self.rows[row][row + 1..], &x[row + 1..])) / self.r(row, row);
            count.add(right.len() - 1 - row, 1);
        }
        x
    }
}

/// Puts `diagonal` times the identity below the columns, and zeros below `received`.
pub fn regularise(columns: &mut [Vec<f64>], received: &mut Vec<f64>, diagonal: f64) {
    let size = columns.len();
    for (index, column) in columns.iter_mut().enumerate() {
        column.extend((0..size).map(|row| if row == index { diagonal } else { 0.0 }));
    }
    received.resize(received.len() + size, 0.0);
}

/// The order of a sorted QR factorisation, for columns that stay together in groups of `width`: each
/// place goes to the group with the least that is new, so the most reliable one is decided first. Of those
/// within the share `tie` of the least, it goes to the first.
pub fn sorted_order(columns: &[Vec<f64>], width: usize, tie: f64) -> Vec<usize> {
    let (mut rest, mut order) = (columns.to_vec(), (0..columns.len()).collect::<Vec<_>>());
    for place in (0..columns.len() - width).step_by(width) {
        let energy = |first: &usize| rest[*first..][..width].iter().map(|column| dot(column, column)).sum::<f64>();
        let mut groups = (place..columns.len()).step_by(width);
        let least = groups.clone().map(|first| energy(&first)).fold(f64::INFINITY, f64::min);
        let weakest = groups.find(|first| energy(first) <= least * (1.0 + tie)).unwrap_or(place);
        for part in 0..width {
            rest.swap(place + part, weakest + part);
            order.swap(place + part, weakest + part);
        }
        for done in place..place + width {
            let (direction, later) = rest[done..].split_first_mut().expect("a column for each place");
            let energy = dot(direction, direction);
            for column in later.iter_mut().filter(|_| energy > 0.0) {
                let share = dot(direction, column) / energy;
                column.iter_mut().zip(&*direction).for_each(|(part, along)| *part -= share * along);
            }
        }
    }
    order
}

/// The columns at the indices of `order`, each of which occurs once.
pub fn reordered(mut columns: Vec<Vec<f64>>, order: &[usize]) -> Vec<Vec<f64>> {
    order.iter().map(|&index| std::mem::take(&mut columns[index])).collect()
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

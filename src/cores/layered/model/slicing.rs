//! The nearest level of a whitened axis, and its rivals.

use crate::cores::layered::metric::Metric;
use crate::fixedpoint::Carrier;

/// One axis of a codeword. Rests are counted in steps.
#[derive(Clone, Copy)]
pub struct Slicer<'a> {
    pub metric: &'a Metric,
    pub side: usize,
    pub gain: Carrier,
    pub has_tolls: bool,
}

pub struct Sliced {
    /// Each level has two cells: the one below it, and the one above.
    pub cell: usize,
    error: i64,
    /// For each bit of a level's index, from the lowest: how far the rest is from the boundary at which that bit's Gray bit changes.
    clearances: [i64; 4],
}

impl Sliced {
    pub fn index(&self) -> usize {
        self.cell / 2
    }
}

/// A value stands for the middle of its step.
fn size(steps: i64) -> i64 {
    if steps < 0 { -steps - 1 } else { steps }
}

pub fn gray_bit(index: usize, bit: usize) -> bool {
    (index ^ index >> 1) >> bit & 1 == 1
}

impl Slicer<'_> {
    /// A binary search, in which each boundary is rounded up on its own.
    #[inline]
    pub fn slice(self, rest: i64) -> Sliced {
        let (mut cell, mut upward, mut left, mut clearances) = (usize::from(rest >= 0), rest >= 0, size(rest), [0; 4]);
        for bit in (0..self.side.ilog2() as usize).rev() {
            clearances[bit] = left;
            let past = left - self.metric.rest.steps(self.gain << bit) - 1;
            upward ^= past < 0;
            (cell, left) = (2 * cell + usize::from(upward), size(past));
        }
        Sliced { cell, error: left, clearances }
    }

    /// Of the level at `index`, which leaves this error.
    #[inline]
    pub fn cost(self, index: usize, error: i64) -> i64 {
        let Metric { rest, error: format, costs, .. } = self.metric;
        let steps = (size(error) >> (rest.fraction - format.fraction)).min(format.step_range().1);
        costs[steps as usize] + if self.has_tolls { self.metric.toll(self.side, index) } else { 0 }
    }

    #[inline]
    pub fn least_cost(self, sliced: &Sliced) -> i64 {
        self.cost(sliced.index(), sliced.error)
    }

    /// What the nearest level with the other Gray bit costs more. With tolls, that can be negative.
    pub fn flip(self, sliced: &Sliced, bit: usize) -> i64 {
        let own = sliced.index();
        let rivals = (0..self.side).filter(|&index| gray_bit(index, bit) != gray_bit(own, bit));
        let rival = rivals.min_by_key(|index| index.abs_diff(own)).expect("a bit has two values");
        let (clearance, rest) = (sliced.clearances[bit], self.metric.rest);
        // Past the end of the table both would cost the same. The clearance alone still tells of the bit.
        let is_far = rest.value(sliced.error) >= Carrier::ONE << self.metric.error.integer;
        let [rival_error, own_error] =
            if is_far { [clearance, 0] } else { [clearance + rest.steps(self.gain), sliced.error] };
        self.cost(rival, rival_error) - self.cost(own, own_error)
    }
}

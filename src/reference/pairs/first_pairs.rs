//! The first pair of several codewords at once. Most need no other.

use crate::link::{Constellation, nearest_odd};
use crate::reference::front_end::{Systems, Vector, WIDTH};
use crate::simd::each;

pub struct FirstPairs {
    /// The level index of each real symbol on the constellation's grid, inner layer first.
    indices: [[u8; WIDTH]; 8],
    /// Whether every other point for an outer symbol costs more than the inner symbols do.
    stands_alone: [bool; WIDTH],
}

impl FirstPairs {
    #[inline(always)]
    pub fn of(systems: &Systems, constellation: &Constellation) -> Self {
        let (mut levels, mut indices) = ([[0.0; WIDTH]; 8], [[0; WIDTH]; 8]);
        let (mut slack, mut next_costs) = ([0.0; WIDTH], [f64::INFINITY; WIDTH]);
        for row in (0..8).rev() {
            let (gain, mut centre) = (systems.entries(row, row), systems.entries(row, 8));
            for column in (4..8).filter(|_| row < 4) {
                let coupling = systems.entries(row, column);
                centre = each(|slot| centre[slot] - coupling[slot] * levels[column][slot]);
            }
            let outermost = constellation.axes[row % 2].outermost;
            levels[row] = each(|slot| nearest_odd(centre[slot] * (0.5 / gain[slot]), outermost));
            indices[row] = each(|slot| whole(0.5 * (levels[row][slot] + outermost)));
            let error: Vector = each(|slot| (centre[slot] - gain[slot] * levels[row][slot]).abs());
            if row < 4 {
                slack = each(|slot| slack[slot] + error[slot] * error[slot]);
            } else {
                // Along one axis, the next level is two gains from the nearest.
                let cost: Vector = each(|slot| 4.0 * gain[slot] * (gain[slot] - error[slot]));
                next_costs = each(|slot| if cost[slot] < next_costs[slot] { cost[slot] } else { next_costs[slot] });
            }
        }
        Self { indices, stands_alone: each(|slot| next_costs[slot] > slack[slot]) }
    }

    /// The labels of a slot whose first pair is certain to be the best, inner layer first.
    #[inline(always)]
    pub fn settled(&self, slot: usize, constellation: &Constellation) -> Option<[u8; 4]> {
        let mut labels = self.stands_alone[slot].then_some([0; 4])?;
        for (label, [i, q]) in labels.iter_mut().zip(self.indices.as_chunks().0) {
            *label = constellation.label_at(i[slot].into(), q[slot].into())?;
        }
        Some(labels)
    }
}

/// A small whole number, from its bits: `as` would check its range, one number at a time.
#[inline(always)]
fn whole(number: f64) -> u8 {
    (number + (1u64 << 52) as f64).to_bits() as u8
}

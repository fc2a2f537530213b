//! The leaves that a budget keeps.

use super::columns::GROUPS;

/// A leaf is a rank in each list. A budget of B keeps the first B leaves by rising sum of their ranks,
/// and then by the ranks themselves. The set is fixed before the search, so the result cannot depend
/// on the order in which leaves are visited. With a leaf it holds every leaf of lower ranks.
#[derive(Clone, Copy)]
pub struct Region {
    /// Candidates in a list, a power of two.
    candidates: usize,
    /// The key of the last leaf that is kept, if any is removed.
    pub last: Option<u64>,
    pub leaves: u64,
}

impl Region {
    pub fn new(candidates: usize, budget: Option<u64>) -> Self {
        let whole = Self { candidates, last: None, leaves: (candidates as u64).pow(GROUPS as u32) };
        let Some(budget) = budget.filter(|&budget| budget < whole.leaves) else { return whole };

        // ways[n][sum]: in how many ways n ranks can have that sum.
        let mut ways = vec![vec![1u64]];
        for lists in 1..=GROUPS {
            let with_sum =
                |sum: usize| (0..candidates.min(sum + 1)).filter_map(|rank| ways[lists - 1].get(sum - rank)).sum();
            ways.push((0..=lists * (candidates - 1)).map(with_sum).collect());
        }
        let mut to_pass = budget - 1;
        let mut pass = |counts: &mut dyn Iterator<Item = u64>| {
            counts.take_while(|&count| to_pass.checked_sub(count).map(|left| to_pass = left).is_some()).count()
        };
        let mut sum = pass(&mut ways[GROUPS].iter().copied());
        let mut last = 0;
        for list in 0..GROUPS {
            let later = &ways[GROUPS - 1 - list];
            let rank = pass(&mut (0..=sum).map(|rank| later.get(sum - rank).copied().unwrap_or(0)));
            sum -= rank;
            last += rank as u64 * whole.step(list);
        }
        Self { last: Some(last), leaves: budget, ..whole }
    }

    /// What one more rank in a list adds to a leaf's key: the sum of the ranks, above the ranks.
    #[inline]
    pub fn step(self, list: usize) -> u64 {
        let digit = |place: usize| 1 << (self.candidates.trailing_zeros() * place as u32);
        digit(GROUPS) + digit(GROUPS - 1 - list)
    }

    pub fn contains(self, key: u64) -> bool {
        self.last.is_none_or(|last| key <= last)
    }

    /// The entries of a list that matter: those that a leaf can have, and the first that none can.
    pub fn list_length(self) -> usize {
        let highest_sum =
            self.last.map_or(self.candidates, |last| (last >> (GROUPS as u32 * self.candidates.ilog2())) as usize);
        self.candidates.min(highest_sum + 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_budget_keeps_that_many_leaves_by_rising_sum_of_ranks() {
        let mut leaves: Vec<[u64; 4]> = (0..256).map(|leaf| [64, 16, 4, 1].map(|digit| leaf / digit % 4)).collect();
        leaves.sort_by_key(|ranks| ranks.iter().sum::<u64>());
        for budget in 1..=257 {
            let region = Region::new(4, Some(budget));
            for (place, ranks) in (0..).zip(&leaves) {
                let key = (0..GROUPS).map(|list| ranks[list] * region.step(list)).sum();
                assert_eq!(region.contains(key), place < budget, "{budget}, {ranks:?}");
            }
        }
    }
}

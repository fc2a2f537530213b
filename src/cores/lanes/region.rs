//! Which pairs of candidates a search may examine, and how the three iterations share them.

/// A pair is two ranks, counted from 0: of the candidate for s3, and of that for s4.
pub type Pair = (usize, usize);

/// The pairs that `--nc` and `--budget` leave.
///
/// A budget of B keeps the first B pairs by rising `(i + 1) (j + 1)`, then `i`. The set is fixed
/// before the search, so the result cannot depend on the order in which pairs are examined. With a
/// pair it holds every pair of lower ranks.
#[derive(Clone, Debug)]
pub struct Region {
    /// For each `i`, how many values of `j` are kept.
    lengths: Vec<usize>,
}

impl Region {
    pub fn new(nc: usize, budget: Option<u64>) -> Self {
        let mut pairs: Vec<Pair> = (0..nc * nc).map(|pair| (pair / nc, pair % nc)).collect();
        pairs.sort_by_key(|&(i, j)| ((i + 1) * (j + 1), i));
        let mut lengths = vec![0; nc];
        for (&(i, _), _) in pairs.iter().zip(0..budget.unwrap_or(u64::MAX)) {
            lengths[i] += 1;
        }
        Self { lengths }
    }

    pub fn nc(&self) -> usize {
        self.lengths.len()
    }

    pub fn contains(&self, (i, j): Pair) -> bool {
        self.lengths.get(i).is_some_and(|&length| j < length)
    }

    /// Whether the budget removes any pair.
    pub fn is_cut(&self) -> bool {
        !self.contains((self.nc() - 1, self.nc() - 1))
    }

    /// The last row that the hardware visits at a position: that of the first pairs that the budget removes, if there are any.
    pub fn last_row(&self, position: usize) -> usize {
        let last = position.saturating_sub(1);
        (0..last).find(|&row| !self.contains((position, row)) && !self.contains((row, position))).unwrap_or(last)
    }

    /// The last position that it visits.
    pub fn last_position(&self) -> usize {
        let last = self.nc() - 1;
        (0..last).find(|&position| !self.contains((position, 0)) && !self.contains((0, position))).unwrap_or(last)
    }

    /// For each `i` that the budget cuts short, the first pair that it removes.
    pub fn first_removed(&self) -> impl Iterator<Item = Pair> + '_ {
        self.lengths.iter().copied().enumerate().filter(|&(_, j)| j < self.nc())
    }
}

/// The three iterations of the paper's Table 2. Each walks rows 0, 1, ..., and in row `n` the
/// positions from `n + 1` up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Iteration {
    /// s3 has the higher rank.
    Below,
    /// s4 has the higher rank.
    Above,
    /// Equal ranks, in a single row.
    Diagonal,
}

impl Iteration {
    pub const ALL: [Self; 3] = [Self::Below, Self::Above, Self::Diagonal];

    pub fn pair<T: Copy>(self, row: T, position: T) -> (T, T) {
        match self {
            Self::Below => (position, row),
            Self::Above => (row, position),
            Self::Diagonal => (position, position),
        }
    }

    /// The rows that have a pair, for `nc` candidates.
    pub fn rows(self, nc: usize) -> std::ops::Range<usize> {
        0..if self == Self::Diagonal { 1 } else { nc - 1 }
    }
}

//! The four independent pairs of real symbols in one half, side by side.

use crate::cores::block_search::columns::{GROUPS, HALF};
use crate::link::{level_as, nearest_odd};
use crate::simd::each;

/// A value for each group.
type Four = [f64; GROUPS];

/// Values for a group's two real symbols.
#[derive(Clone, Copy, Default)]
pub struct Candidate {
    pub distance: f64,
    pub levels: [f64; 2],
}

pub type Lists = [Vec<Candidate>; GROUPS];

/// Triangular blocks `[first, overlap; 0, second]` of R. Centres come as the groups' upper rows, and then their lower ones.
pub struct Groups<const SIDE: usize> {
    first: Four,
    /// Turns a value into steps between levels.
    to_steps: Four,
    overlap: Four,
    second: Four,
}

impl<const SIDE: usize> Groups<SIDE> {
    pub const OUTERMOST: f64 = (SIDE - 1) as f64;

    #[inline(always)]
    pub fn new(first: Four, overlap: Four, second: Four) -> Self {
        Self {
            first,
            to_steps: each(|group| if first[group] > 0.0 { 0.5 / first[group] } else { 0.0 }),
            overlap,
            second,
        }
    }

    #[inline(always)]
    pub fn level(index: usize) -> f64 {
        level_as(SIDE, index)
    }

    /// The squared errors of the lower and of the upper rows.
    #[inline(always)]
    pub fn squares(&self, centres: &[f64; HALF], first: Four, second: f64) -> [Four; 2] {
        [
            each(|group| (centres[GROUPS + group] - self.second[group] * second).powi(2)),
            each(|group| (centres[group] - self.overlap[group] * second - self.first[group] * first[group]).powi(2)),
        ]
    }

    /// For a level of the second symbols, the best of the first, and the distances.
    #[inline(always)]
    fn completions(&self, centres: &[f64; HALF], second: f64) -> (Four, Four) {
        let first = each(|group| {
            nearest_odd((centres[group] - self.overlap[group] * second) * self.to_steps[group], Self::OUTERMOST)
        });
        let [lower, upper] = self.squares(centres, first, second);
        (first, each(|group| lower[group] + upper[group]))
    }

    #[inline(always)]
    pub fn least_distances(&self, centres: &[f64; HALF]) -> Four {
        let mut least = [f64::INFINITY; GROUPS];
        for second in 0..SIDE {
            let distances = self.completions(centres, Self::level(second)).1;
            least = each(|group| if distances[group] < least[group] { distances[group] } else { least[group] });
        }
        least
    }

    #[inline(always)]
    pub fn nearest(&self, centres: &[f64; HALF]) -> [Candidate; GROUPS] {
        let ((mut firsts, mut least), mut seconds) =
            (self.completions(centres, Self::level(0)), [Self::level(0); GROUPS]);
        for second in 1..SIDE {
            let (first, distances) = self.completions(centres, Self::level(second));
            let if_nearer = |new: Four, old: Four| {
                each(|group| if distances[group] < least[group] { new[group] } else { old[group] })
            };
            (firsts, seconds, least) = (
                if_nearer(first, firsts),
                if_nearer([Self::level(second); GROUPS], seconds),
                if_nearer(distances, least),
            );
        }
        each(|group| Candidate { distance: least[group], levels: [firsts[group], seconds[group]] })
    }

    /// For each group its `nearest`, and then the candidates that are less than `slack` further, each with how much.
    #[inline(always)]
    pub fn sort_within(&self, centres: &[f64; HALF], nearest: &[Candidate; GROUPS], slack: f64, lists: &mut Lists) {
        // Which candidates are kept cannot be predicted, so they are gathered without a branch.
        let (mut further, mut kept, mut counts) =
            ([[[0.0; GROUPS]; SIDE]; SIDE], [[[0; SIDE]; SIDE]; GROUPS], [0; GROUPS]);
        for (second, further) in further.iter_mut().enumerate() {
            for (first, further) in further.iter_mut().enumerate() {
                let [lower, upper] = self.squares(centres, [Self::level(first); GROUPS], Self::level(second));
                *further = each(|group| lower[group] - nearest[group].distance + upper[group]);
                for group in 0..GROUPS {
                    kept[group].as_flattened_mut()[counts[group] % (SIDE * SIDE)] = (second * SIDE + first) as u8;
                    counts[group] += usize::from(further[group] < slack);
                }
            }
        }
        for (group, list) in lists.iter_mut().enumerate() {
            list.clear();
            list.push(Candidate { distance: 0.0, ..nearest[group] });
            for &both in &kept[group].as_flattened()[..counts[group]] {
                let (second, first) = (usize::from(both) / SIDE, usize::from(both) % SIDE);
                let levels = [Self::level(first), Self::level(second)];
                if levels != nearest[group].levels {
                    list.push(Candidate { distance: further[second][first][group], levels });
                }
            }
            list[1..].sort_unstable_by(|a, b| a.distance.total_cmp(&b.distance));
        }
    }
}

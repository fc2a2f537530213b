//! The candidates of the four outer groups.

use super::groups::{Centres, Groups};
use crate::cores::block_search::columns::GROUPS;
use crate::fixedpoint::Carrier;
use crate::simd::each;

/// A distance, with the level indices of a group's second and first symbol in the bits that no distance uses. So its
/// order is the rule for ties.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Candidate(i64);

impl Candidate {
    #[inline(always)]
    pub fn new(distance: Carrier, first: usize, second: usize) -> Self {
        Self(distance.to_bits() | (second << 4 | first) as i64)
    }

    #[inline(always)]
    pub fn distance(self) -> Carrier {
        Carrier::from_bits(self.0 & !0xff)
    }

    /// The first, and the second.
    #[inline(always)]
    pub fn indices(self) -> [usize; 2] {
        [self.0 as usize & 0xf, self.0 as usize >> 4 & 0xf]
    }
}

pub struct Lists<const SIDE: usize> {
    /// By the second and the first level, for each group.
    all: [[[Candidate; GROUPS]; SIDE]; SIDE],
    /// Each group's list is the first of these, flattened.
    kept: [[[Candidate; SIDE]; SIDE]; GROUPS],
    lengths: [usize; GROUPS],
}

impl<const SIDE: usize> Lists<SIDE> {
    #[inline(always)]
    pub fn new(groups: &Groups<SIDE>, centres: &Centres) -> Self {
        let mut all = [[[Candidate::default(); GROUPS]; SIDE]; SIDE];
        for (second, all) in all.iter_mut().enumerate() {
            for (first, candidates) in all.iter_mut().enumerate() {
                let distances = groups.distances(centres, first, second);
                *candidates = each(|group| Candidate::new(distances[group], first, second));
            }
        }
        Self { all, kept: [[[Candidate::default(); SIDE]; SIDE]; GROUPS], lengths: [0; GROUPS] }
    }

    #[inline(always)]
    pub fn nearest(&self) -> [Candidate; GROUPS] {
        let mut nearest = self.all[0][0];
        for candidates in self.all.as_flattened() {
            nearest = each(|group| Candidate(nearest[group].0.min(candidates[group].0)));
        }
        nearest
    }

    /// Lists those that are less than `slack` further than the nearest, each with how much.
    #[inline(always)]
    pub fn sort_within(&mut self, nearest: [Candidate; GROUPS], slack: Carrier) {
        for (group, kept) in self.kept.iter_mut().enumerate() {
            let (kept, mut length) = (kept.as_flattened_mut(), 0);
            // Which ones are kept cannot be predicted, so they are gathered without a branch.
            for candidates in self.all.as_flattened() {
                let further = Candidate(candidates[group].0 - nearest[group].distance().to_bits());
                kept[length % (SIDE * SIDE)] = further;
                length += usize::from(further.distance() < slack);
            }
            kept[..length].sort_unstable();
            self.lengths[group] = length;
        }
    }

    #[inline(always)]
    pub fn of(&self, group: usize) -> &[Candidate] {
        &self.kept[group].as_flattened()[..self.lengths[group]]
    }
}

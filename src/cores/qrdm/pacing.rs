//! How the hardware spreads a stage's candidates over the cycles of a codeword.

use super::tree::Tree;
use crate::cores::common::rtl::in_turn::MOST_COPIES;

/// Children in one cycle.
const MOST_ABREAST: usize = 16;
/// Comparators of all the lists together.
const MOST_COMPARATORS: usize = 4096;
/// Products of the front end in one cycle.
const MOST_PRODUCTS: usize = 256;
/// By default, all stages together take about this many children in a cycle.
const USUAL_ABREAST: usize = 16;
pub const MOST_CLOCKS: usize = 1024;

/// A stage takes one parent at a time, and `abreast` of its children in each of `turns` cycles.
#[derive(Clone, Copy)]
pub struct Pacing {
    pub abreast: usize,
    pub turns: usize,
}

/// The nearest levels that a unit's last symbol needs: no more than `keep` of them can survive.
pub fn ranks(tree: &Tree, side: usize) -> usize {
    side.min(tree.keep.next_power_of_two())
}

fn children(tree: &Tree, side: usize) -> usize {
    tree.children / side * ranks(tree, side)
}

impl Pacing {
    /// The fewest children abreast that get a block's stages through their parents in `interval` cycles.
    pub fn of_block(tree: &Tree, side: usize, block: usize, interval: usize) -> Self {
        let parents = tree.parents((block + 1) * tree.structure.units - 1);
        let turns = children(tree, side).min(1 << (interval / parents).ilog2());
        Self { abreast: children(tree, side) / turns, turns }
    }
}

/// Cycles for a codeword.
pub struct Intervals {
    pub least: usize,
    pub usual: usize,
    /// Fewer than these take copies of the search.
    pub of_one_search: usize,
}

impl Intervals {
    /// With a front end of `work` products.
    pub fn new(tree: &Tree, side: usize, work: usize) -> Self {
        let abreast = |most: usize| children(tree, side).min(1 << most.clamp(1, MOST_ABREAST).ilog2());
        let with_abreast = |most: usize| tree.parents(tree.stages() - 1) * children(tree, side).div_ceil(abreast(most));
        let room = MOST_COMPARATORS / (tree.stages() * tree.keep);
        let of_one_search = with_abreast(room).max(tree.survivors(tree.stages() - 1));
        let (copies, of_front_end) = ((room / abreast(room)).clamp(1, MOST_COPIES), work.div_ceil(MOST_PRODUCTS));
        let usual = with_abreast(USUAL_ABREAST / tree.stages()).max(2 * tree.size());
        Self {
            least: of_one_search.div_ceil(copies).max(of_front_end),
            usual: usual.min(MOST_CLOCKS).max(of_one_search).max(of_front_end),
            of_one_search,
        }
    }
}

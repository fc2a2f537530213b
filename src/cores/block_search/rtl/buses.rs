//! What passes between the blocks.

use crate::cores::block_search::columns::{GROUPS, HALF, SIZE};
use crate::cores::block_search::design::Design;
use crate::rtl::prelude::*;

/// Tells apart the codewords whose leaves are in ParaDec together.
pub const TAG: Format = Format::bits(6);

impl Design {
    pub(super) fn side(&self) -> usize {
        self.link.constellation.common_side()
    }

    pub(super) fn level(&self) -> Format {
        Format::index(self.side())
    }

    /// A group's level indices, the second above the first.
    pub(super) fn candidate(&self) -> Format {
        Format::bits(2 * self.level().width())
    }

    pub(super) fn distance(&self) -> Format {
        self.front_end.formats.distance
    }

    /// Holds the outer distance and the four inner ones.
    pub(super) fn total(&self) -> Format {
        self.distance().sum_of(8)
    }

    /// The distinct entries of R and z in the first `rows`, and what travels with them.
    pub(super) fn system_bus(&self, rows: usize) -> Layout {
        self.front_end.system_bus(&self.stream, rows)
    }

    /// The inner rows, and each list's candidates with the gap from each to the next.
    pub(super) fn job(&self) -> Layout {
        let length = self.region.list_length();
        (0..GROUPS).fold(self.system_bus(HALF), |layout, list| {
            let layout = layout.array(&format!("candidate{list}"), length, self.candidate());
            layout.array(&format!("gap{list}"), length - 1, self.distance())
        })
    }

    /// The first leaf's outer distance, and the radius that it gives.
    pub(super) fn first_leaf(&self) -> Layout {
        Layout::default().field("base", self.distance()).field("radius", self.distance())
    }

    /// `removed` has the outer distances of the leaf's successors that the budget removes, or the least of them.
    fn progress(&self, layout: Layout, removed: usize) -> Layout {
        layout.array("removed", removed, self.distance()).field("tag", TAG).flag("opens").flag("closes")
    }

    pub(super) fn leaf(&self) -> Layout {
        self.progress(
            Layout::default().array("candidate", GROUPS, self.candidate()).field("outer", self.distance()),
            GROUPS,
        )
    }

    /// A leaf after ParaDec, with a level index for every column. With soft output, it also has the radius
    /// that it allows, and the bounds of every column's slots.
    pub(super) fn completed(&self) -> Layout {
        let hard = self.progress(self.system_bus(0).array("level", SIZE, self.level()).field("total", self.total()), 1);
        hard.only_if(self.stream.soft.is_some(), |hard| {
            hard.field("radius", self.distance()).array("bound", SIZE * self.stream.symbol_bits, self.total())
        })
    }
}

//! What travels between the blocks.

use crate::cores::common::rtl::schnorr_euchner::cell_format;
use crate::cores::paradec::design::{Design, HALF};
use crate::rtl::prelude::*;

/// A level's index on its axis, or its rank in a Schnorr-Euchner order.
pub fn index(design: &Design) -> Format {
    Format::index(design.side())
}

/// A level of the tree; the root is 0.
pub fn depth() -> Format {
    Format::index(HALF)
}

/// The outer symbol at a depth of the tree.
pub fn real_at(depth: usize) -> usize {
    HALF - 1 - depth
}

/// The three entries of a group's 2 x 2 block of R.
pub fn block(layout: Layout, name: &str, design: &Design) -> Layout {
    let triangle = design.formats.triangle;
    let entry = |entry| format!("{name}_{entry}");
    layout
        .field(&entry("first"), triangle.magnitude())
        .field(&entry("overlap"), triangle)
        .field(&entry("second"), triangle.magnitude())
}

/// The fields of such a block.
pub fn with_block<'g>(fields: Fields<'g>, name: &str, [first, overlap, second]: [Value<'g>; 3]) -> Fields<'g> {
    let entry = |entry| format!("{name}_{entry}");
    fields.with(&entry("first"), first).with(&entry("overlap"), overlap).with(&entry("second"), second)
}

/// The front end's result. `nearest` is in the natural order, and the rest in the switched one.
pub fn system(design: &Design) -> Layout {
    let formats = &design.formats;
    block(block(Layout::default(), "inner", design), "outer", design)
        .array("coupling", HALF * HALF / 2, formats.triangle)
        .array("z", 2 * HALF, formats.z)
        .array("cell", HALF, cell_format(design.side()))
        .array("nearest", 2 * HALF, index(design))
        .flag("halves_switched")
        .flag("pairs_switched")
        .flag("saturated")
        .flag("singular")
        .field("user", design.stream.user())
        .flag("last")
}

/// A place in the table of increments: a depth, and the rank of the symbol two levels above.
pub fn node(design: &Design) -> Layout {
    Layout::default().field("depth", depth()).field("partner", index(design))
}

/// What each child of a node adds to its distance, by rank.
pub fn increments(design: &Design) -> Layout {
    Layout::default().array("rank", design.side(), design.formats.distance)
}

/// A rank or a level index for each real symbol of a half.
pub fn indices(design: &Design) -> Layout {
    Layout::default().array("real", HALF, index(design))
}

/// A leaf after ParaDec. Under a budget it also has the `steps` that it took, and its `allowance`: it lies within the
/// budget if no more nodes than that were counted before it.
pub fn judged(design: &Design) -> Layout {
    let leaf = Layout::default().flag("wins").field("distance", design.formats.total());
    leaf.array("level", 2 * HALF, index(design)).only_if(design.budget.is_some(), |leaf| {
        leaf.field("steps", Format::index(design.side() + 1))
            .field("allowance", Format::signed(nodes(design).width() + 1, 0))
    })
}

/// Holds a count of nodes, which runs a little past [`Design::hopeless_count`].
pub fn nodes(design: &Design) -> Format {
    Format::index(design.hopeless_count().unwrap_or(0) as usize + 4 * design.side())
}

pub fn outcome(design: &Design) -> Layout {
    Layout::default().flag("found").field("distance", design.formats.total()).array("level", 2 * HALF, index(design))
}

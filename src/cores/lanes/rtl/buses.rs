//! What travels between the blocks.

use crate::cores::common::rtl::schnorr_euchner::cell_format;
use crate::cores::lanes::design::Design;
use crate::rtl::prelude::*;

/// Holds a rank among up to 64 candidates.
pub const COUNT_BITS: usize = 6;
pub type Count = Bits<COUNT_BITS>;
pub const COUNT: Format = Format::bits(COUNT_BITS as u32);

/// The index of a level on one axis.
pub fn level_index(design: &Design) -> Format {
    Format::index(design.link.constellation.common_side())
}

/// So many indices as one number, with the first one highest. That is their order in a tie, and one RAM can delay them.
fn levels(design: &Design, count: u32) -> Format {
    Format::bits(count * level_index(design).width())
}

pub fn packed<'g>(design: &Design, levels: &[Value<'g>]) -> Value<'g> {
    levels.iter().copied().reduce(|high, low| high.join(low, level_index(design).width())).expect("a level")
}

/// A codeword has eight: the outer ones, and then the inner.
pub fn unpacked<'g>(design: &Design, levels: Value<'g>, count: u32) -> Vec<Value<'g>> {
    (0..count).rev().map(|axis| levels.field(axis * level_index(design).width(), level_index(design))).collect()
}

/// A place in a list of candidates, from a port of the walker's.
pub fn rank<'g>(design: &Design, graph: &'g Graph, port: &str) -> Value<'g> {
    graph.input(port, COUNT).wrap(Format::index(design.region.nc())).named(&format!("{port}_rank"))
}

/// With soft output, a distance for each slot of `symbols` symbols.
fn slots(layout: Layout, name: &str, symbols: usize, design: &Design) -> Layout {
    let count = design.stream.soft.as_ref().map_or(0, |_| symbols * design.stream.symbol_bits);
    layout.array(name, count, design.formats.distance)
}

/// Holds any codeword's distance.
pub fn whole(design: &Design) -> Format {
    design.formats.distance.sum_of(8)
}

/// The same with a flip or the reach added.
pub fn total(design: &Design) -> Format {
    design.formats.distance.sum_of(if design.stream.soft.is_some() { 16 } else { 8 })
}

/// The fraction bits of an inner centre.
pub fn centre_fraction(Design { formats, .. }: &Design) -> u32 {
    formats.triangle.fraction.max(formats.inner.fraction)
}

/// What the output needs to know of every codeword.
pub fn verdict(design: &Design) -> Layout {
    let first = Layout::default().flag("searched").field("levels", levels(design, 8));
    let tags = first.flag("swapped").flag("saturated").flag("singular").field("user", design.stream.user());
    slots(design.stream.with_context(tags.flag("last")), "flip", 2, design)
}

/// What the search needs of an unsettled codeword. It begins with R11, R13 and R14, and v1 and v2. `excess` runs axis by
/// axis, from rank 1, and `reach` is how far past the best to look.
pub fn job(design: &Design) -> Layout {
    let (formats, side) = (&design.formats, design.link.constellation.common_side());
    Layout::default()
        .field("gain", formats.triangle.magnitude())
        .array("coupling", 4, formats.triangle)
        .array("inner", 4, formats.inner)
        .array("cell", 4, cell_format(&design.link))
        .array("excess", 4 * (side - 1), formats.distance)
        .field("first_distance", whole(design))
        .optional("order", design.stream.order())
        .optional("reach", design.stream.soft.as_ref().map(|soft| soft.distance))
}

/// A job's `cell` and `excess` for one outer symbol.
pub fn axes(design: &Design) -> Layout {
    let side = design.link.constellation.common_side();
    Layout::default().array("cell", 2, cell_format(&design.link)).array(
        "excess",
        2 * (side - 1),
        design.formats.distance,
    )
}

/// A point for an outer symbol.
pub fn candidate(design: &Design) -> Layout {
    Layout::default().field("distance", design.formats.distance.sum_of(2)).array("level", 2, level_index(design))
}

/// What goes with each step of a search: whether it is the first or the last, and whether the budget removes a lane's pair.
fn marks(design: &Design) -> Layout {
    let marks =
        Layout::default().flag("opens").flag("closes").only_if(design.region.is_cut(), |cut| cut.flag("removed"));
    marks.optional("order", design.stream.order())
}

/// The reach, where the selection needs it to judge the budget.
fn with_reach(layout: Layout, design: &Design) -> Layout {
    layout.optional("reach", design.stream.soft.as_ref().filter(|_| design.region.is_cut()).map(|soft| soft.distance))
}

/// Two outer symbols, and what they leave of the inner centres.
pub fn pair(design: &Design) -> Layout {
    let formats = &design.formats;
    let products = formats.triangle.integer + level_index(design).width() + 2;
    let centre = Format::signed(products.max(formats.inner.integer) + 1, centre_fraction(design));
    with_reach(marks(design), design)
        .field("distance", formats.distance.sum_of(4))
        .field("levels", levels(design, 4))
        .field("gain", formats.triangle.magnitude())
        .array("centre", 4, centre)
}

/// A whole codeword. A pair that the budget removes has its outer distance alone.
pub fn estimate(design: &Design) -> Layout {
    let found = with_reach(marks(design), design).field("distance", whole(design));
    slots(found.field("levels", levels(design, 8)), "flip", 2, design)
}

/// The leads are those of the outer symbols, and then of the inner.
pub fn answer(design: &Design) -> Layout {
    let flags = Layout::default().flag("saturated").only_if(design.region.is_cut(), |cut| cut.flag("budget_reached"));
    slots(flags.field("levels", levels(design, 8)), "lead", 4, design)
}

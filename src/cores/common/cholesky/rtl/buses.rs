//! What the blocks of the general front end share.

use crate::cores::common::cholesky::FrontEnd;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::prelude::*;

/// The columns of the equations that a block works on. The others stand as zeros.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Columns {
    All,
    OfChannel,
    OfReceived,
}

impl Columns {
    pub(super) fn include(self, follows_received: bool) -> bool {
        self == Self::All || follows_received == (self == Self::OfReceived)
    }
}

impl FrontEnd {
    /// A bus with the distinct entries of R and z in the first `rows`, and what travels with them to the result.
    pub fn system_bus(&self, stream: &StreamFormat, rows: usize) -> Layout {
        let Self { plan, formats } = self;
        let layout =
            self.places(rows).iter().fold(Layout::default().optional("entry", None), |layout, &(row, column)| {
                layout.push("entry", self.entry_name("r", "z", (row, column)), formats.of_column(plan, column))
            });
        let layout = layout.array("source", plan.sorted_symbols(), Format::index(plan.size / 2));
        let tags = self.with_ridge(layout).field("user", stream.user()).flag("saturated").flag("singular").flag("last");
        stream.with_context(tags)
    }

    /// The fields of a [`Self::system_bus`] of `rows`, from one of more.
    pub fn still_needed<'g>(&self, fields: &Fields<'g>, rows: usize) -> Fields<'g> {
        fields! { entry: fields.array("entry")[..self.places(rows).len()].to_vec(), ..fields }
    }

    pub(super) fn places(&self, rows: usize) -> &[(usize, usize)] {
        &self.plan.r.distinct[..self.plan.r.distinct_above(rows)]
    }

    pub(super) fn with_ridge(&self, layout: Layout) -> Layout {
        layout.optional("ridge", self.plan.ridge_shift().map(|_| self.formats.ridge()))
    }

    /// Rows and columns count from 1, as in the papers.
    pub(super) fn entry_name(&self, matrix: &str, last_column: &str, (row, column): (usize, usize)) -> String {
        match column == self.plan.size {
            true => format!("{last_column}_{}", row + 1),
            false => format!("{matrix}_{}_{}", row + 1, column + 1),
        }
    }
}

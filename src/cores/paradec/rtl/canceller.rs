//! Takes a leaf's outer symbols out of the inner rows: `v = z - R12 x`.

use crate::cores::common::rtl::cancelling::cancelled_operands;
use crate::cores::common::rtl::slicer::ring_and_sign;
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::structure::coupling_entry;
use crate::rtl::prelude::*;

/// The centre of each inner row.
pub fn centres<'g>(design: &Design, system: &Fields<'g>, levels: &[Value<'g>]) -> Vec<Value<'g>> {
    let (coupling, z, side) = (system.array("coupling"), system.array("z"), design.side());
    let task = |row: usize| {
        let terms = (0..HALF).flat_map(|column| {
            let pick = coupling_entry(row, column);
            [coupling[pick.index], ring_and_sign(levels[column], side, pick.negative)]
        });
        [z[row]].into_iter().chain(terms).collect()
    };
    let cancel = |operands: &[Value<'g>]| vec![cancelled_operands(operands, side)];
    z[0].graph().fold("row", (0..HALF).map(task), cancel).concat()
}

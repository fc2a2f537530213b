//! The zero-forcing estimate, and the order of the columns that follows from its errors.

use super::sixteen::Sixteen;
use super::unit_system::{Complement, UnitSystem};
use crate::cores::common::rtl::schnorr_euchner::{Located, level_index};
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::formats::{CONSTANT, ZERO_FORCING_GAIN};
use crate::cores::paradec::structure::{ColumnOrder, group_and_member};
use crate::interface::ColumnSwitch;
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, columns};

pub struct Switch<'g> {
    pub halves: Value<'g>,
    pub pairs: Value<'g>,
    /// The sliced estimate, in the natural order.
    pub nearest: Vec<Value<'g>>,
    cells: Vec<Value<'g>>,
}

impl<'g> Switch<'g> {
    pub fn of(design: &Design, unit: &UnitSystem<'g>, complement: &Complement<'g>) -> Self {
        let graph = complement.kappa.graph();
        let tasks = zero_forcing(design, unit, complement).into_iter().map(|value| vec![value]);
        graph.step("Slice it, and choose the order from its errors.");
        let [cells, errors] = columns(graph.fold("slice", tasks, |task| {
            let located = Located::of(design.side(), task[0], graph.constant(1));
            vec![located.cell, located.offset.product(located.offset, "error")]
        }));
        let [a, b, c, d] = [0, 1, 2, 3].map(|pair| sum(&format!("pair{pair}_error"), &errors[4 * pair..][..4]).held());
        let allows = |least: &[ColumnSwitch]| graph.constant(least.contains(&design.switch).into());
        let first_half_worse = (c + d).reg("second_half_error").at_most((a + b).reg("first_half_error"));
        let halves = (allows(&[ColumnSwitch::FourByFour, ColumnSwitch::TwoByTwo]) & first_half_worse).held();
        let root_better = halves.select(b.less(a).held(), d.less(c).held());
        let pairs = (allows(&[ColumnSwitch::TwoByTwo]) & root_better).held();
        let cells: Vec<_> = cells.into_iter().map(Value::held).collect();
        let nearest =
            cells.iter().map(|&cell| level_index(design.side(), cell, graph.constant(0)).named("nearest")).collect();
        Self { halves: halves.named("halves_switched"), pairs: pairs.named("pairs_switched"), nearest, cells }
    }

    /// The value that `in_order` gives for the chosen order, registered.
    pub fn choose(&self, name: &str, in_order: impl Fn(ColumnOrder) -> Value<'g>) -> Value<'g> {
        self.halves.join(self.pairs, 1).named("order").choose(&ColumnOrder::all().map(in_order)).held().named(name)
    }

    /// The Schnorr-Euchner table's address for each outer symbol.
    pub fn outer_cells(&self) -> Vec<Value<'g>> {
        let cell = |real: usize| {
            self.choose(&format!("outer_cell{real}"), |order| {
                self.cells[2 * order.symbol((HALF + real) / 2) + real % 2]
            })
        };
        (0..HALF).map(cell).collect()
    }
}

/// It only steers the search, so its saturation raises no flag.
fn zero_forcing<'g>(design: &Design, unit: &UnitSystem<'g>, complement: &Complement<'g>) -> Vec<Value<'g>> {
    let (formats, graph) = (&design.formats, complement.kappa.graph());
    let mut stages = Stages::new(graph);
    graph.step("The zero-forcing estimate.");
    // The least energy is one step squared.
    let gain_bits = formats.inverse_kappa.integer + formats.input.fraction;
    let gains = stages.over_roots(
        "zf_gain",
        &unit.roots.map(|root| (complement.inverse_kappa, root)),
        gain_bits,
        ZERO_FORCING_GAIN,
    );
    let tasks =
        Sixteen::places().map(|(half, layer, group)| vec![complement.centres.at(half, layer, group), gains[layer]]);
    let rotated = Sixteen(stages.dots("zf_rotated", tasks, formats.estimate));
    let tasks = (0..2 * HALF).map(|real| {
        let (group, member) = group_and_member(real % HALF);
        let term = |layer: usize| {
            [rotated.at(real / HALF, layer, group), graph.steps(formats.golden[layer][member], CONSTANT)]
        };
        [term(0), term(1)].concat()
    });
    stages.dots("zf", tasks, formats.estimate)
}

//! One of the paper's three iterations: it completes a pair in every step.

use super::buses;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::slicer::{Sliced, slice, slice_axis};
use crate::cores::common::rtl::soft::{axis_flips, symbol_flips};
use crate::cores::lanes::design::Design;
use crate::rtl::datapath::sum;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;

pub fn pipeline(design: &Design) -> Pipeline {
    let graph =
        design.graph("lane", "One of the three concurrent iterations. It slices the inner symbols for each pair.");
    Pipeline::new(graph, design.step_cycles(), &buses::estimate(design), |graph| {
        let pair = graph.input_bus("given", &buses::pair(design)).map(Value::at_start);
        let inner = slice_inner(design, &pair.array("centre"), &pair);
        let counted = pair.get_or_zero("removed").select(graph.constant(0), inner.distance);
        let distance = (pair.get("distance") + counted).named("distance");
        fields! { distance, levels: inner.below(design, pair.get("levels"), distance.ready()), flip: inner.flips, ..pair }
    })
}

/// The two inner symbols that are nearest to their centres.
pub struct Inner<'g> {
    levels: Value<'g>,
    pub distance: Value<'g>,
    /// For each slot, in a core with soft output.
    pub flips: Vec<Value<'g>>,
}

impl<'g> Inner<'g> {
    /// A whole codeword's levels, no earlier than in `cycle`. Each half waits on its own, in one piece.
    pub fn below(&self, design: &Design, outer: Value<'g>, cycle: usize) -> Value<'g> {
        outer.at(cycle).join(self.levels.at(cycle), 4 * buses::level_index(design).width()).named("levels")
    }
}

/// `system` has the `gain` and the `order`.
pub fn slice_inner<'g>(design: &Design, centres: &[Value<'g>], system: &Fields<'g>) -> Inner<'g> {
    let (graph, common) = (centres[0].graph(), [system.get("gain"), system.get_or_zero("order")]);
    graph.step("Slice the inner symbols.");
    // The cross has to see both axes of a symbol.
    let together = if design.link.constellation.is_cross() { 2 } else { 1 };
    let tasks = centres.chunks(together).map(|centres| [&common, centres].concat());
    let sliced = graph.fold("slice", tasks, |task| nearest(design, called(&task[..2], ["gain", "order"]), &task[2..]));

    graph.step("Add up the distance.");
    let levels: Vec<_> = sliced.iter().flat_map(|own| &own[..together]).copied().collect();
    let squares: Vec<_> = sliced.iter().flat_map(|own| &own[together..2 * together]).copied().collect();
    Inner {
        levels: buses::packed(design, &levels).named("inner_levels"),
        distance: sum("inner_distance", &squares),
        flips: sliced.iter().flat_map(|own| &own[2 * together..]).copied().collect(),
    }
}

/// For one axis or two: their levels, their distances, and then their flips.
fn nearest<'g>(design: &Design, [gain, order]: [Value<'g>; 2], centres: &[Value<'g>]) -> Vec<Value<'g>> {
    let (link, format, orders) = (&design.link, design.formats.distance, Orders::new(&design.link, order));
    let axes = match *centres {
        [i, q] => slice([i.called("centre_i"), q.called("centre_q")], [gain; 2], link, order).into(),
        _ => vec![slice_axis(centres[0].called("centre"), gain, orders)],
    };
    let flips = link.soft.map_or_else(Vec::new, |_| {
        let energy = (gain * gain).named("gain_squared");
        let pull = |axis: Sliced<'g>| (axis.magnitude * gain).named("pull");
        match axes[..] {
            [i, q] => symbol_flips([i, q].map(|axis| [axis.ring, pull(axis), energy]), (link, order), format),
            _ => axis_flips(axes[0].ring, [pull(axes[0]), energy], orders, format),
        }
    });
    let squares = axes.iter().map(|axis| axis.error.squared_in(format, "squared"));
    axes.iter().map(|axis| axis.index).chain(squares).chain(flips).collect()
}

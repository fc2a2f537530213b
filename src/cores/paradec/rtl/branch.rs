//! One branch of ParaDec: the best pair of PAM symbols for one group.

use super::buses;
use crate::cores::common::rtl::cancelling::cancelled;
use crate::cores::common::rtl::orders::Orders;
use crate::cores::common::rtl::schnorr_euchner::{Located, level_index};
use crate::cores::common::rtl::slicer::{ring_and_sign, slice_axis};
use crate::cores::paradec::design::Design;
use crate::rtl::best_list::{Entry, best_of};
use crate::rtl::datapath::Sweep;
use crate::rtl::prelude::*;

pub struct Branch<'g> {
    /// For each step, the distance in the second row alone.
    pub partials: Vec<Value<'g>>,
    /// The least distance after each step.
    pub least: Vec<Value<'g>>,
    /// The level indices of the best pair.
    pub levels: [Value<'g>; 2],
}

/// The address of a branch's Schnorr-Euchner table. By its own centre, that gives truly rising distances.
pub fn cell<'g>(design: &Design, system: &Fields<'g>, lower: Value<'g>) -> Value<'g> {
    Located::of(design.side(), lower, system.get("inner_second")).cell
}

impl<'g> Branch<'g> {
    /// It takes a step in each turn of `steps`, with the second level of `rank`.
    pub fn new(
        design: &Design,
        system: &Fields<'g>,
        [upper, lower, cell]: [Value<'g>; 3],
        (steps, rank): (Sweep<'g>, Value<'g>),
    ) -> Self {
        let (graph, side, format) = (rank.graph(), design.side(), design.formats.distance);
        let given = [upper, lower, cell].map(|value| steps.repeating(value));
        let gains = ["inner_first", "inner_overlap", "inner_second"].map(|name| system.get(name));
        graph.unit("branch: Finds the best two PAM symbols of one group, with a candidate in each step.", || {
            let ([upper, lower, cell], rank) = (called(&given, ["upper", "lower", "cell"]), rank.called("rank"));
            let [first_gain, overlap, second_gain] = called(&gains, ["first_gain", "overlap", "second_gain"]);
            graph.step("Try the second level of this rank.");
            let second = level_index(side, cell, rank).named("second_level");
            let less_second =
                |name, centre, gain| cancelled(name, centre, &[[gain, ring_and_sign(second, side, false)]], side);
            let (rest, error) = (less_second("rest", upper, overlap), less_second("second_error", lower, second_gain));
            let partial = error.squared_in(format, "partial");

            graph.step("Slice the first level, and keep the best pair.");
            let first = graph.scope("first", || slice_axis(rest, first_gain, Orders::only(side, graph)));
            let distance = (partial + first.error.squared_in(format, "first_squared")).named("distance");
            let index = buses::index(design);
            let best =
                best_of(&[Entry { metric: distance, payload: second.join(first.index, index.width()) }], 1, side, 1)[0];
            let in_steps =
                |value: Value<'g>, first: usize| (first..first + side).map(|cycle| value.valid_in(cycle)).collect();
            Self {
                partials: in_steps(partial, partial.ready()),
                least: in_steps(best.metric, best.metric.ready() + 1 - side),
                levels: [0, index.width()].map(|offset| best.payload.field(offset, index)),
            }
        })
    }
}

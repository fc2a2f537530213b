//! From the best path to the result.

use crate::detectors::qrdm::Design;
use crate::hardware::best_list::{Entry, best_of};
use crate::hardware::datapath::sum;
use crate::hardware::fixed_latency::Pipeline;
use crate::hardware::prelude::*;
use crate::hardware::slicer::label;
use crate::link::level;

pub fn describe(design: &Design) -> Pipeline {
    let Design { link, tree, front_end, .. } = design;
    let graph = Graph::new("labeller", "Puts the best path's symbols in their order, and looks up their bits.");
    Pipeline::new(graph, design.interval, &design.stream.result(), |graph| {
        let given = graph.input_bus("given", &design.entering(tree.structure.blocks));
        let (metric, path) = (given.get("metric"), given.get("path"));
        let no_metric_fits = metric.is(front_end.formats.distance.step_range().1);
        let given = given.map(Value::at_start);
        let marked = path.join(no_metric_fits, 1);
        let best = if tree.rescores {
            rescored(design, Entry { metric, payload: marked }, given.get("ridge"))
        } else {
            marked.at_start()
        };
        let level_of = |real: usize| {
            let column = tree.order.iter().position(|&other| other == real).expect("an order has every symbol");
            best.field(1 + column as u32 * design.level_bits(), Format::bits(design.level_bits()))
        };
        let bits = |symbol: usize| label([2 * symbol, 2 * symbol + 1].map(level_of), &link.constellation).reg("bits");
        let mut fields: Vec<_> = (0..link.code.symbols()).map(bits).collect();
        if tree.ridge_shift.is_some() {
            let sources = given.array("source");
            let unsorted = |symbol: usize| {
                let places = sources.iter().zip(&fields).skip(1);
                places
                    .fold(fields[0], |other, (source, &bits)| source.is(symbol as i64).select(bits, other))
                    .reg("symbol")
            };
            fields = (0..fields.len()).map(unsorted).collect();
        }
        let saturated = (given.get("saturated") | best.field(0, Format::bits(1))).reg("saturated");
        fields.extend([given.get("user"), saturated, graph.constant(0), given.get("singular"), given.get("last")]);
        fields
    })
}

/// The payload of the best survivor without the ridge's bias. They arrive one in each cycle, and a
/// payload is a path above one more bit.
fn rescored<'g>(design: &Design, survivor: Entry<'g>, ridge: Value<'g>) -> Value<'g> {
    let (tree, side, bits) = (&design.tree, design.link.constellation.side(), design.level_bits());
    let sweep = ridge.graph().sweep(1, tree.survivors(tree.stages() - 1));
    let (metric, payload) =
        (sweep.carrying(survivor.metric.reg("metric")), sweep.carrying(survivor.payload.reg("path")));
    // The squares of odd numbers differ by multiples of 8.
    let lacking = |column: u32| {
        let index = payload.field(1 + column * bits, Format::bits(bits));
        index.lookup(|index| (level(side, 0).pow(2) - level(side, index).pow(2)) / 8).scaled(3)
    };
    let lacking = sum("lacking_energy", &(0..tree.size() as u32).map(lacking).collect::<Vec<_>>());
    let correction = (sweep.from(lacking.ready()).repeating(ridge) * lacking).reg("correction");
    let metric = (metric + correction.with_fraction(metric.fraction())).reg("unbiased");
    best_of(&[Entry { metric, payload }], 1, sweep.turns, 1)[0].payload
}

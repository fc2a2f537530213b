//! The hardware of `combiner`: matched filters, the channel's energy, slicing and labels.

use crate::analysis::orthogonal::Product;
use crate::detectors::combiner::Design;
use crate::detectors::combiner::formats::CONSTANT;
use crate::hardware::datapath::{dot, sum};
use crate::hardware::fixed_latency::Pipeline;
use crate::hardware::inputs::Inputs;
use crate::hardware::prelude::*;
use crate::hardware::slicer::{label, slice};
use crate::hardware::soft::{scaler, symbol_flips};
use crate::hardware::stages::Stages;

pub fn pipelines(design: &Design) -> Vec<Pipeline> {
    let graph =
        Graph::new("pipeline", "Combines the samples of an orthogonal code, and slices against multiples of c |H|^2.");
    let combining = Pipeline::new(graph, design.interval, &design.stream.findings(), |graph| findings(design, graph));
    [combining].into_iter().chain(scaler::pipeline(&design.stream, design.interval)).collect()
}

fn findings<'g>(design: &Design, graph: &'g Graph) -> Vec<Value<'g>> {
    let Design { link, combiner, formats, .. } = design;
    let mut stages = Stages::new(graph);
    let Inputs { samples: inputs, user, last, order, context } = stages.inputs(&design.stream);
    let (channel, received) = inputs.split_at(link.rx * combiner.gains);

    // Every product of the codeword, the squares first, on as few multipliers as the interval allows.
    let antennas = || channel.chunks(combiner.gains).zip(received.chunks(combiner.samples));
    let groups = combiner.groups.iter().flatten();
    let products = groups.flat_map(|group| {
        antennas().flat_map(|(gains, samples)| group.products.iter().map(|product| operands(product, gains, samples)))
    });
    let tasks = channel.iter().map(|&gain| vec![gain, gain]).chain(products);
    let mut terms = graph.fold("multiplier", tasks, |operands| vec![dot("product", operands)]).concat().into_iter();
    let mut sum_of_next = |count: usize, name: &str| sum(name, &terms.by_ref().take(count).collect::<Vec<_>>());

    let exact_energy = sum_of_next(channel.len(), "energy_exact");
    let energy = stages.store(exact_energy, formats.gain, "energy");
    let (mut fields, mut leads) = (Vec::new(), Vec::new());
    for (symbol, &gain_factor) in formats.gain_factors.iter().enumerate() {
        let centres = [2 * symbol, 2 * symbol + 1].map(|real| {
            graph.scope(&format!("s{}_{}", symbol + 1, ["i", "q"][real % 2]), || {
                let weighted = combiner.groups[real].iter().zip(&formats.ratios[real]).map(|(group, &ratio)| {
                    let exact = sum_of_next(link.rx * group.products.len(), "exact");
                    stages.store(exact, formats.matched, "matched").times_steps(ratio, CONSTANT, "weighted")
                });
                let weighted = sum("groups", &weighted.collect::<Vec<_>>());
                stages.store(weighted, formats.matched, "centre")
            })
        });
        let gain = stages.store(energy.times_steps(gain_factor, CONSTANT, "gain_exact"), formats.gain, "gain");
        graph.scope(&format!("s{}", symbol + 1), || {
            let axes = slice(centres, gain, link, order);
            fields.push(label(axes.map(|axis| axis.index), link, order).reg("bits"));
            if let Some(soft) = &formats.soft {
                let flips =
                    symbol_flips(axes.map(|axis| [axis.ring, axis.magnitude]), gain, (link, order), soft.distance);
                let scaled = |flip: &Value<'g>| flip.times_steps(formats.distance_factors[symbol], CONSTANT, "scaled");
                leads.extend(flips.iter().map(|flip| scaled(flip).quantise(soft.distance).0.reg("lead")));
            }
        });
    }

    fields.extend([user, stages.saturated(), graph.constant(0), exact_energy.is(0).reg("singular"), last]);
    if formats.soft.is_some() { [fields, context, leads].concat() } else { fields }
}

/// A gain, and the samples that it multiplies, summed first so that one multiplier serves them all.
fn operands<'g>(product: &Product, gains: &[Value<'g>], samples: &[Value<'g>]) -> Vec<Value<'g>> {
    let with_sign = |negative| {
        let chosen: Vec<_> =
            product.samples.iter().filter(|sample| sample.1 == negative).map(|sample| samples[sample.0]).collect();
        if chosen.is_empty() { gains[0].graph().constant(0) } else { sum("samples", &chosen) }
    };
    vec![gains[product.gain], (with_sign(false) - with_sign(true)).reg("factor")]
}

//! The hardware of `combiner`: matched filters, the channel's energy, slicing and labels.

use super::design::Design;
use super::diagonal::Diagonal;
use super::formats::{CONSTANT, Formats, NOISE_OF_GAIN};
use crate::analysis::orthogonal::Product;
use crate::cores::common::rtl::equalised::{self, Filtered};
use crate::cores::common::rtl::guests::for_guest;
use crate::cores::common::rtl::inputs::Inputs;
use crate::cores::common::rtl::slicer::{label, slice};
use crate::cores::common::rtl::soft::{scaler, symbol_flips};
use crate::fixedpoint::Carrier;
use crate::link::Link;
use crate::rtl::datapath::{dot, sum};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;

pub fn pipelines(design: &Design) -> Vec<Pipeline> {
    let graph = design
        .stream
        .graph("pipeline", "Combines the samples of an orthogonal code, and slices against multiples of c |H|^2.");
    let combining = Pipeline::new(graph, design.interval, &design.stream.findings(), |graph| findings(design, graph));
    [combining].into_iter().chain(scaler::pipeline(&design.stream, design.interval)).collect()
}

/// H itself, the size of level 1 behind each filter, and each symbol's noise where its SINR is asked for.
pub fn state(link: &Link, diagonal: &Diagonal, formats: &Formats) -> Layout {
    Layout::default()
        .array("h", link.rx * diagonal.gains, formats.input)
        .array("gain", reals_with_gains(link, diagonal).count(), formats.gain)
        .array("noise", formats.noise_factors.len(), NOISE_OF_GAIN)
}

/// The real symbols whose gain is no other's.
fn reals_with_gains(link: &Link, diagonal: &Diagonal) -> impl Iterator<Item = usize> + use<> {
    (0..2 * link.code.symbols()).step_by(if diagonal.has_equal_axes() { 2 } else { 1 })
}

pub fn preparation(design: &Design) -> Option<Pipeline> {
    design.stream.preparation(|stages, inputs| {
        let mut products = squares(design, &inputs.samples).into_iter();
        let mut sum_of_next = |count: usize, name: &str| dot(name, &products.by_ref().take(count).collect::<Vec<_>>().concat());
        let energies = Energies::of(design, stages, &mut sum_of_next);
        let gains: Vec<_> = reals_with_gains(&design.link, &design.diagonal).map(|real| energies.gain(design, stages, real)).collect();
        let noises: Vec<_> = (0..design.link.code.symbols()).filter_map(|symbol| noise_of(design, stages, inputs, symbol)).collect();
        fields! { h: inputs.samples.clone(), gain: gains, noise: noises, singular: energies.singular(design, &inputs.tags) }
    })
}

/// The operands of the products that the energies are made of.
fn squares<'g>(Design { diagonal, .. }: &Design, channel: &[Value<'g>]) -> Vec<Vec<Value<'g>>> {
    let signed = |gain: Value<'g>, negative| if negative { -gain } else { gain };
    let of_terms = diagonal.energies.iter().flat_map(|energy| &energy.0).flat_map(|terms| {
        channel.chunks(diagonal.gains).flat_map(move |gains| {
            terms.products.iter().map(move |&(a, b, negative)| vec![gains[a], signed(gains[b], negative)])
        })
    });
    of_terms.collect()
}

struct Energies<'g> {
    exact: Vec<Value<'g>>,
    stored: Vec<Value<'g>>,
}

impl<'g> Energies<'g> {
    /// `sum_of_next` adds up so many of the [`squares`].
    fn of(design: &Design, stages: &mut Stages<'g>, sum_of_next: &mut dyn FnMut(usize, &str) -> Value<'g>) -> Self {
        let Design { link, diagonal, formats, .. } = design;
        stages.graph.step("Sum the energy of the channel.");
        let mut exact = Vec::new();
        for (energy, weights) in diagonal.energies.iter().zip(&formats.weights) {
            let weighted = energy.0.iter().zip(weights).map(|(terms, &weight)| {
                sum_of_next(link.rx * terms.products.len(), "energy_exact").times_steps(
                    weight,
                    CONSTANT,
                    "energy_weighted",
                )
            });
            exact.push(sum("energy_whole", &weighted.collect::<Vec<_>>()).at_most_fraction(Carrier::FRAC_NBITS));
        }
        Self { stored: exact.iter().map(|&exact| stages.store(exact, formats.gain, "energy")).collect(), exact }
    }

    fn gain(&self, Design { diagonal, formats, .. }: &Design, stages: &mut Stages<'g>, real: usize) -> Value<'g> {
        let energy = self.stored[diagonal.multiples[real].0];
        stages.store(energy.times_steps(formats.gain_factors[real], CONSTANT, "gain_exact"), formats.gain, "gain")
    }

    fn singular(&self, design: &Design, tags: &Fields<'g>) -> Value<'g> {
        let graph = self.exact[0].graph();
        graph.step("Flag a channel with no energy.");
        let code = tags.optional("code").unwrap_or(graph.constant(0));
        let unheard = self.exact.iter().enumerate().map(|(energy, exact)| {
            (exact.is(0) | exact.is_negative())
                & for_guest(&design.link, code, true, |guest| design.is_needed_by(guest, energy))
        });
        Value::any(unheard).reg("singular")
    }
}

fn noise_of<'g>(design: &Design, stages: &mut Stages<'g>, inputs: &Inputs<'g>, symbol: usize) -> Option<Value<'g>> {
    let (&factor, noise) = design.formats.noise_factors.get(symbol).zip(inputs.noise)?;
    Some(stages.scaled_noise("noise_of_gain", noise, (&[factor], stages.graph.constant(0)), NOISE_OF_GAIN))
}

fn findings<'g>(design: &Design, graph: &'g Graph) -> Fields<'g> {
    let Design { link, diagonal, formats, .. } = design;
    let mut stages = Stages::new(graph);
    let inputs = stages.inputs(&design.stream);
    let (order, tags, is_stored) = (inputs.order, &inputs.tags, design.stream.slots.is_some());
    let samples = if is_stored { [tags.array("h"), inputs.samples.clone()].concat() } else { inputs.samples.clone() };
    let (channel, received) = samples.split_at(link.rx * diagonal.gains);

    graph.step("Form every product of the codeword.");
    // Every product of the codeword, the energies' first, on as few multipliers as the interval allows.
    let antennas = || channel.chunks(diagonal.gains).zip(received.chunks(diagonal.samples));
    let groups = diagonal.groups.iter().flatten();
    let products = groups.flat_map(|group| {
        antennas().flat_map(|(gains, samples)| group.products.iter().map(|product| operands(product, gains, samples)))
    });
    let tasks = if is_stored { Vec::new() } else { squares(design, channel) }.into_iter().chain(products);
    let mut terms = graph.fold("multiplier", tasks, |operands| vec![dot("product", operands)]).concat().into_iter();
    let mut sum_of_next = |count: usize, name: &str| sum(name, &terms.by_ref().take(count).collect::<Vec<_>>());

    let energies = (!is_stored).then(|| Energies::of(design, &mut stages, &mut sum_of_next));
    let (mut labels, mut leads, mut filtered) = (Vec::new(), Vec::new(), Vec::new());
    for symbol in 0..link.code.symbols() {
        graph.step(&format!("Combine and slice s{}.", symbol + 1));
        let centres = [2 * symbol, 2 * symbol + 1].map(|real| {
            graph.scope(&format!("s{}_{}", symbol + 1, ["i", "q"][real % 2]), || {
                let weighted = diagonal.groups[real].iter().zip(&formats.ratios[real]).map(|(group, &ratio)| {
                    let exact = sum_of_next(link.rx * group.products.len(), "exact");
                    stages.store(exact, formats.matched, "matched").times_steps(ratio, CONSTANT, "weighted")
                });
                let weighted = sum("groups", &weighted.collect::<Vec<_>>());
                stages.store(weighted, formats.matched, "centre")
            })
        });
        let mut gain = |real: usize| match &energies {
            Some(energies) => energies.gain(design, &mut stages, real),
            None => tags.array("gain")[reals_with_gains(link, diagonal).filter(|&other| other < real).count()],
        };
        let gains =
            if diagonal.has_equal_axes() { [gain(2 * symbol); 2] } else { [2 * symbol, 2 * symbol + 1].map(gain) };
        let noise = if is_stored {
            tags.array("noise").get(symbol).copied()
        } else {
            noise_of(design, &mut stages, &inputs, symbol)
        };
        filtered.extend(noise.map(|noise| Filtered { pulls: centres, energy: gains[0], noise }));
        graph.scope(&format!("s{}", symbol + 1), || {
            let axes = slice(centres, gains, link, order);
            labels.push(label(axes.map(|axis| axis.index), link, order).reg("bits"));
            if let Some(soft) = &formats.soft {
                let axes = [0, 1].map(|axis| [axes[axis].ring, axes[axis].magnitude, gains[axis]]);
                let flips = symbol_flips(axes, (link, order), soft.distance);
                let scaled = |flip: &Value<'g>| flip.times_steps(formats.distance_factors[symbol], CONSTANT, "scaled");
                leads.extend(
                    flips[..link.constellation.bits()]
                        .iter()
                        .map(|flip| scaled(flip).quantise(soft.distance).0.reg("lead")),
                );
            }
        });
    }

    let others = equalised::fields(link, order, &filtered).or(tags);
    let saturated = stages.saturated();
    let singular = energies.map_or_else(|| tags.get("singular"), |energies| energies.singular(design, tags));
    fields! { symbol: labels, saturated, budget_reached: graph.constant(0), singular, lead: leads, ..others }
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

//! The two DSTTD systems with columns of length 1, and what each half keeps when the other is
//! projected out.

use super::sixteen::Sixteen;
use crate::analysis::pick::Pick;
use crate::cores::paradec::design::Design;
use crate::cores::paradec::formats::CONSTANT;
use crate::fixedpoint::Carrier;
use crate::rtl::datapath::{dot, sum};
use crate::rtl::inverse_root::{LENGTH_BITS, Reciprocal};
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;

/// Holds a number from -1 to 1.
pub const UNIT_BITS: u32 = 2;

pub struct UnitSystem<'g> {
    pub lengths: Vec<Value<'g>>,
    pub roots: [Reciprocal<'g>; 2],
    pub correlations: Vec<Value<'g>>,
    pub matched: Sixteen<'g>,
    pub silent: Value<'g>,
}

impl<'g> UnitSystem<'g> {
    pub fn of(design: &Design, stages: &mut Stages<'g>, samples: &[Value<'g>]) -> Self {
        let (formats, graph) = (&design.formats, stages.graph);
        let (channel, received) = samples.split_at(8 * design.link.rx);
        graph.step("Take the Golden code's phase off Y.");
        let derotated = derotate(design, stages, received);
        graph.step("The energies, the correlations and the matched filters.");
        let (energies, cross, matched) = gram(design, channel, &derotated);

        graph.step("Divide by the columns' lengths.");
        let roots = [0, 1]
            .map(|layer| graph.scope(&format!("layer{layer}_root"), || Reciprocal::of(energies[layer], &formats.root)));
        let tasks = cross.iter().map(|&value| vec![value, roots[0].zero_pairs, roots[1].zero_pairs]);
        let mut correlations = stages.fold("correlation_shift", tasks, formats.correlation, |task| {
            let once = roots[0].shift(task[0], task[1], LENGTH_BITS).reg("once");
            roots[1].shift(once, task[2], UNIT_BITS).reg("twice")
        });
        for (root, name) in roots.iter().zip(["correlation_half", "correlation"]) {
            correlations =
                stages.dots(name, correlations.iter().map(|&value| vec![value, root.mantissa]), formats.correlation);
        }
        let lengths = stages.over_roots(
            "length",
            &[0, 1].map(|layer| (energies[layer], roots[layer])),
            LENGTH_BITS,
            formats.factor,
        );
        let quotients: Vec<_> =
            Sixteen::places().zip(matched).map(|((_, layer, _), value)| (value, roots[layer])).collect();
        // No more than the length of a codeword's 16 real samples.
        let matched = stages.over_roots("matched", &quotients, formats.derotated.integer + 3, formats.matched);
        let silent = (energies[0].is(0) | energies[1].is(0)).reg("layer_silent");
        Self { lengths, roots, correlations, matched: Sixteen(matched), silent }
    }
}

/// Y without the Golden code's phase and in levels: for each DSTTD codeword, four real numbers at
/// each antenna.
fn derotate<'g>(design: &Design, stages: &mut Stages<'g>, received: &[Value<'g>]) -> [Vec<Value<'g>>; 2] {
    let graph = stages.graph;
    let tasks = received.chunks(2).enumerate().flat_map(|(entry, parts)| {
        let [cos, sin] = design.formats.derotation[entry % 4];
        [[cos, -sin], [sin, cos]]
            .map(|[a, b]| vec![parts[0], graph.steps(a, CONSTANT), parts[1], graph.steps(b, CONSTANT)])
    });
    let derotated = stages.dots("derotate", tasks, design.formats.derotated);
    [0, 1].map(|codeword| every_other(&derotated, codeword))
}

/// The even or the odd complex numbers of a list.
fn every_other<'g>(reals: &[Value<'g>], first: usize) -> Vec<Value<'g>> {
    reals.chunks(2).skip(first).step_by(2).flatten().copied().collect()
}

/// The exact energies, correlations and matched filters, all on the same multipliers.
fn gram<'g>(
    design: &Design,
    channel: &[Value<'g>],
    codewords: &[Vec<Value<'g>>; 2],
) -> ([Value<'g>; 2], Vec<Value<'g>>, Vec<Value<'g>>) {
    let Design { formats, structure, .. } = design;
    let layers = [0, 1].map(|layer| every_other(channel, layer));
    // As whole numbers, since lining up the binary points of H and Y would widen the multipliers.
    let task = |layer: usize, others: &[Value<'g>], picks: &[Pick; 4]| -> Vec<_> {
        let gains = layers[layer].iter().enumerate();
        gains.flat_map(|(k, gain)| [gain.raw(), picks[k % 4].of(&others[k / 4 * 4..]).raw()]).collect()
    };
    let itself = [0, 1, 2, 3].map(|index| Pick { index, negative: false });
    let energies = (0..2).map(|layer| task(layer, &layers[layer], &itself));
    let cross = structure.layers.cross.iter().map(|picks| task(0, &layers[1], picks));
    let matched = Sixteen::places()
        .map(|(half, layer, group)| task(layer, &codewords[half ^ layer], &structure.matched[half][layer][group]));
    let unit = |operands: &[Value<'g>]| vec![dot("sum", operands)];
    let sums = channel[0].graph().fold("gram", energies.chain(cross).chain(matched), unit).concat();

    let fraction = 2 * formats.input.fraction;
    let energy = Format::unsigned(2 * formats.input.integer - 1 + (4 * design.link.rx).ilog2(), fraction);
    (
        [0, 1].map(|layer| sums[layer].field(0, energy).held().named(&format!("layer{layer}_energy"))),
        sums[2..6].iter().map(|sum| sum.field(0, Format::signed(energy.integer + 1, fraction))).collect(),
        sums[6..]
            .iter()
            .map(|sum| sum.scaled(-((formats.input.fraction + formats.derotated.fraction) as i32)))
            .collect(),
    )
}

pub struct Complement<'g> {
    /// The outer block of R is this times the inner one.
    pub kappa: Value<'g>,
    pub inverse_kappa: Value<'g>,
    pub centres: Sixteen<'g>,
    pub dependent: Value<'g>,
}

impl<'g> Complement<'g> {
    pub fn of(design: &Design, stages: &mut Stages<'g>, unit: &UnitSystem<'g>) -> Self {
        let (formats, graph) = (&design.formats, stages.graph);
        graph.step("Kappa, and whether the layers are dependent.");
        let tasks = unit.correlations.iter().map(|&rho| vec![rho, rho]);
        let squares = graph.fold("correlation", tasks, |operands| vec![dot("square", operands)]).concat();
        let exact = (graph.constant(1) - sum("shared_energy", &squares)).at_most_fraction(Carrier::FRAC_NBITS);
        let exact = exact.reg("kappa_squared_exact");
        let floor = graph.constant(1).scaled(-(formats.singular_shift as i32));
        let dependent = exact.at_most(floor).reg("layers_dependent");
        let squared = dependent.select(floor, exact).reg("kappa_squared_floored").quantise(formats.kappa_squared).0;
        let squared = squared.held().named("kappa_squared");
        let root = graph.scope("kappa_root", || Reciprocal::of(squared, &formats.coarse_root));
        // At the floor this can saturate, which the flag `singular` already says.
        let (quotient, integer_bits) = ((graph.constant(1), root), 2 + formats.singular_shift / 2);
        let inverse_kappa =
            Stages::new(graph).over_roots("inverse_kappa", &[quotient], integer_bits, formats.inverse_kappa)[0].held();

        graph.step("The outer centres.");
        let tasks = Sixteen::places().map(|(half, layer, group)| {
            let terms = (0..4).flat_map(|other| {
                let rho = design.structure.correlation((half, group), layer, other).of(&unit.correlations);
                [rho, unit.matched.at(1 - half, 1 - layer, other)]
            });
            terms.collect()
        });
        let explained = graph.fold("explained", tasks, |operands| vec![dot("sum", operands)]).concat();
        let tasks = unit.matched.0.iter().zip(explained).map(|(&matched, explained)| vec![matched, explained]);
        let rests = stages.fold("rest", tasks, formats.matched, |task| (task[0] - task[1]).reg("exact"));
        Self {
            centres: Sixteen(stages.dots(
                "centre",
                rests.into_iter().map(|rest| vec![rest, inverse_kappa]),
                formats.centre,
            )),
            kappa: stages.dots("kappa", [vec![squared, inverse_kappa]], formats.factor)[0],
            inverse_kappa,
            dependent,
        }
    }
}

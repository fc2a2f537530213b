//! The front end in two parts, with a slot between them: R from H, and Q^H y from Y.

use super::rows::{
    Triangle, correlations, layers, length_bits, outer_centres, outer_energy, plain_gains, plain_received, squares,
};
use crate::cores::lanes::design::Design;
use crate::cores::lanes::formats::Formats;
use crate::rtl::datapath::dot;
use crate::rtl::inverse_root::Reciprocal;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;

/// Holds a layer's energy exactly.
fn energy_format(formats: &Formats, rx: usize) -> Format {
    Format::unsigned(2 * formats.input.integer - 1 + (4 * rx).ilog2(), 2 * formats.input.fraction)
}

/// `layer_gain` has the inner layer's gains and then the outer's. `factor` is `coupling` before it was rounded for the search.
pub fn state(formats: &Formats, rx: usize) -> Layout {
    let for_y = Layout::default().array("layer_gain", 8 * rx, formats.input).array("factor", 4, formats.factor);
    Reciprocal::declared(for_y, 1, energy_format(formats, rx), &formats.root)
        .field("gain", formats.triangle.magnitude())
        .array("coupling", 4, formats.triangle)
        .field("energy", formats.schur.magnitude())
        .flag("swapped")
}

pub fn preparation(design: &Design) -> Option<Pipeline> {
    design.stream.preparation(|stages, inputs| factorised(design, stages, &inputs.samples))
}

fn factorised<'g>(design: &Design, stages: &mut Stages<'g>, channel: &[Value<'g>]) -> Fields<'g> {
    let (Design { link, formats, structure, .. }, graph) = (design, stages.graph);
    let exact = energy_format(formats, link.rx);
    graph.step("The layers' energies and their correlation.");
    let given = layers(&plain_gains(design, stages, channel));
    let [first, second] =
        [0, 1].map(|layer| dot("sum", &squares(&given[layer])).wrap(exact).named(&format!("layer{layer}_energy")));
    let cross = correlations(&given[0], &given[1], &structure.cross).map(|operands| dot("cross", &operands));

    graph.step("Make the weaker layer the inner one.");
    let swapped = second.less(first).named("swapped");
    let inner_energy = swapped.select(second, first).named("inner_energy");
    let tasks = cross.iter().enumerate().map(|(n, &cross)| vec![swapped, graph.constant((n > 0).into()), cross]);
    let cross = graph.fold("swap", tasks, |task| {
        let [swapped, skew, cross] = called(task, ["swapped", "skew", "given_cross"]);
        vec![(swapped & skew).select(-cross, cross).named("cross")]
    });

    graph.step("Divide the inner rows by R11.");
    let root = graph.scope("root", || Reciprocal::of(inner_energy, &formats.root));
    let cross: Vec<_> = cross.iter().map(|cross| (cross[0], root)).collect();
    let fine_coupling = stages.over_roots("cross_over_r11", &cross, length_bits(design), formats.coupling);
    let triangle = Triangle {
        gain: stages.over_roots("r11", &[(inner_energy, root)], length_bits(design), formats.factor)[0],
        coupling: fine_coupling.iter().map(|&entry| stages.store(entry, formats.factor, "r13")).collect(),
        fine_coupling,
        swapped,
        silent: inner_energy.is(0).named("inner_layer_silent"),
        outer_energy: swapped.select(first, second).named("outer_energy"),
    };
    let (energy, singular) = outer_energy(design, stages, &triangle);

    graph.step("Store R, and the gains of the inner layer before those of the outer.");
    let in_order =
        |layer: usize| given[layer].iter().zip(&given[1 - layer]).map(|(&own, &other)| swapped.select(other, own));
    let layer_gain = in_order(0).chain(in_order(1)).map(|gain| gain.named("layer_gain"));
    let for_y = fields! { layer_gain, factor: triangle.coupling.clone(), energy, singular, ..Reciprocal::fields(&[root], exact) };
    triangle.for_the_search(design, stages).or(&for_y)
}

/// The inner and the outer centres.
pub fn centres<'g>(
    design: &Design,
    stages: &mut Stages<'g>,
    stored: &Fields<'g>,
    received: &[Value<'g>],
) -> [Vec<Value<'g>>; 2] {
    let (Design { link, formats, structure, .. }, graph) = (design, stages.graph);
    graph.step("The matched filters.");
    let (gains, received) = (stored.array("layer_gain"), plain_received(design, received));
    let tasks = gains.chunks(4 * link.rx).flat_map(|gains| correlations(gains, &received, &structure.matched));
    let matched = graph.fold("matched", tasks, |operands| vec![dot("sum", operands)]).concat();

    graph.step("Divide the inner ones by R11.");
    let root = Reciprocal::from_fields(stored, energy_format(formats, link.rx))[0];
    let quotients: Vec<_> = matched[..4].iter().map(|&matched| (matched, root)).collect();
    let inner = stages.over_roots("over_r11", &quotients, length_bits(design), formats.factor);
    let outer = outer_centres(design, stages, &stored.array("factor"), [&inner, &matched[4..]]);
    [inner, outer]
}

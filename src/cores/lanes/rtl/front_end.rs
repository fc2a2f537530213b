//! From raw H and Y to the triangular system, with layer swap, R and Q^H y, and on to the initial estimate.
//!
//! It works from the Gram matrix, which has only six distinct entries. The outer rows stay
//! multiplied by R33, which the search can use as they are, so one square root is enough.

use super::rows::{
    Triangle, correlations, layers, length_bits, outer_centres, outer_energy, plain_gains, plain_received, squares,
};
use super::{buses, initial_estimate, stored};
use crate::analysis::pick::Pick;
use crate::cores::common::rtl::inputs::Inputs;
use crate::cores::lanes::design::Design;
use crate::interface::Revision;
use crate::rtl::datapath::{Carried, dot};
use crate::rtl::inverse_root::Reciprocal;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, columns};

/// Two energies, four correlations and eight matched filters.
const SUMS: usize = 14;

datapath_block! {
    pub struct FrontEnd {
        inputs { start: Signal<In, Bit>, samples: Bus<In>, user: Bus<In>, last: Signal<In, Bit> }
        outputs { verdict: Bus<Out>, job: Bus<Out>, done: Signal<Out, Bit>, is_unsettled: Signal<Out, Bit> }
    }
}

/// The graph, and its latency.
pub fn describe(design: &Design) -> (Graph, usize) {
    let purpose = match design.stream.slots {
        Some(_) => "Computes Q^H y from raw Y and a stored channel, and completes the first pair.",
        None => "Swaps the layers, computes R and Q^H y from raw H and Y, and completes the first pair.",
    };
    let graph = design.graph("front_end", purpose);
    graph.pipeline(graph.flag("start"), design.interval);
    let mut stages = Stages::new(&graph);
    let Inputs { samples, tags, .. } = stages.inputs(&design.stream);
    let (triangle, centres) = match design.stream.slots {
        Some(_) => (Fields::default(), stored::centres(design, &mut stages, &tags, &samples)),
        None => factorised(design, &mut stages, &samples),
    };

    // In this scale the constellation's points are odd whole numbers.
    let formats = &design.formats;
    graph.step("Store R, and scale the centres to levels.");
    let scale = graph.steps(formats.level_scale.0, formats.level_scale.1);
    let inner = stages.dots("inner", centres[0].iter().map(|&centre| vec![centre, scale]), formats.inner);
    let outer = stages.dots("outer", centres[1].iter().map(|&centre| vec![centre, scale]), formats.outer);
    let saturated = stages.saturated();

    let system = fields! { inner, outer, saturated, ..triangle }.or(&tags);
    let purpose = "Completes the first pair, and settles the codewords that need no search.";
    let [verdict, job] =
        graph.stage("initial_estimate", purpose, || initial_estimate::verdict_and_job(design, &system));
    let searched = verdict.get("searched");
    let latency = graph.output_buses([("verdict", buses::verdict(design), verdict), ("job", buses::job(design), job)]);
    graph.output_flag("done", graph.token(latency));
    graph.output_flag("is_unsettled", searched.at(latency));
    (graph, latency)
}

/// The fields of R, and the inner and the outer centres.
fn factorised<'g>(design: &Design, stages: &mut Stages<'g>, given: &[Value<'g>]) -> (Fields<'g>, [Vec<Value<'g>>; 2]) {
    let graph = stages.graph;
    graph.step("Bring H and Y to the form of the plain code.");
    let (channel, received) = given.split_at(8 * design.link.rx);
    let samples = [plain_gains(design, stages, channel), plain_received(design, received)].concat();
    let ready = samples.iter().map(|sample| sample.ready()).max().unwrap_or(0);
    let samples: Vec<_> = samples.iter().map(|sample| sample.at(ready)).collect();
    graph.step("The layers' energies, their correlation, and the matched filters.");
    let gram = gram(design, &samples);
    let InnerRows { triangle, centres, outer_matched } = inner_rows(design, stages, &gram);
    let (energy, singular) = outer_energy(design, stages, &triangle);
    let outer = outer_centres(design, stages, &triangle.coupling, [&centres, &outer_matched]);
    graph.step("Store R, and scale the centres to levels.");
    (triangle.for_the_search(design, stages).with("energy", energy).with("singular", singular), [centres, outer])
}

/// Exact products, with the layers in their original order.
struct Gram<'g> {
    energy: [Value<'g>; 2],
    cross: Vec<Value<'g>>,
    matched: [Vec<Value<'g>>; 2],
}

/// The inner rows of R and Q^H y, and what the outer rows are made from.
struct InnerRows<'g> {
    triangle: Triangle<'g>,
    centres: Vec<Value<'g>>,
    outer_matched: Vec<Value<'g>>,
}

fn gram<'g>(design: &Design, samples: &[Value<'g>]) -> Gram<'g> {
    let Design { link, structure, .. } = design;
    let (channel, received) = samples.split_at(8 * link.rx);
    let layers = layers(channel);

    let dots =
        |name, tasks: Vec<_>| samples[0].graph().fold(name, tasks, |operands| vec![dot("sum", operands)]).concat();
    let (energy, sums) = if design.interval >= SUMS {
        let sums = on_one_unit(design, &layers, received);
        ([sums[0], sums[1]], sums[2..].to_vec())
    } else {
        let mut tasks = Vec::from(correlations(&layers[0], &layers[1], &structure.cross));
        tasks.extend(layers.iter().flat_map(|gains| correlations(gains, received, &structure.matched)));
        let halves = dots("energy", layers.iter().flat_map(|gains| gains.chunks(2 * link.rx)).map(squares).collect());
        ([halves[0] + halves[1], halves[2] + halves[3]], dots("gram", tasks))
    };
    Gram {
        energy: [0, 1].map(|layer| energy[layer].named(&format!("layer{layer}_energy"))),
        cross: sums[..4].into(),
        matched: [sums[4..8].into(), sums[8..].into()],
    }
}

/// The two energies, and then the other sums. Choosing the second factors, their order and their signs one after another
/// takes far fewer LUTs than one choice among all.
fn on_one_unit<'g>(design: &Design, layers: &[Vec<Value<'g>>; 2], received: &[Value<'g>]) -> Vec<Value<'g>> {
    let (structure, graph, count) = (&design.structure, received[0].graph(), received.len());
    let unchanged = std::array::from_fn(|index| Pick { index, negative: false });
    let mut sums = vec![(&layers[0], &layers[0][..], unchanged), (&layers[1], &layers[1][..], unchanged)];
    sums.extend(structure.cross.map(|picks| (&layers[0], &layers[1][..], picks)));
    sums.extend(layers.iter().flat_map(|gains| structure.matched.map(|picks| (gains, received, picks))));
    let task = |(gains, others, picks): (&Vec<Value<'g>>, &[Value<'g>], [Pick; 4])| {
        let choices = picks.iter().flat_map(|pick| [pick.index as i64, pick.negative.into()]);
        gains.iter().chain(others).copied().chain(choices.map(|choice| graph.constant(choice))).collect()
    };
    let unit = |task: &[Value<'g>]| {
        let (gains, others) =
            (numbered(task[..count].to_vec(), "gain"), numbered(task[count..2 * count].to_vec(), "other"));
        let factors = |k: usize| {
            let choice = &task[2 * count + 2 * (k % 4)..][..2];
            let [index, is_negated] = called(choice, [&format!("index{}", k % 4), &format!("minus{}", k % 4)]);
            let picked = index.choose(&others[k / 4 * 4..][..4]).named(&format!("picked{k}"));
            [gains[k], Carried::negated_if(picked, is_negated).exact()]
        };
        vec![dot("sum", &(0..count).flat_map(factors).collect::<Vec<_>>())]
    };
    graph.fold("gram", sums.into_iter().map(task), unit).concat()
}

/// Makes the weaker layer the inner one, and divides its rows by R11.
fn inner_rows<'g>(design: &Design, stages: &mut Stages<'g>, gram: &Gram<'g>) -> InnerRows<'g> {
    let (graph, formats) = (stages.graph, &design.formats);
    graph.step("Make the weaker layer the inner one.");
    let [first, second] = gram.energy;
    let swapped = second.less(first).named("swapped");
    let inner_energy = swapped.select(second, first).named("inner_energy");
    let outer_energy = swapped.select(first, second).named("outer_energy");

    let tasks = (0..4)
        .map(|n| vec![swapped, graph.constant((n > 0).into()), gram.cross[n], gram.matched[0][n], gram.matched[1][n]]);
    let [cross, inner_matched, outer_matched] = columns(graph.fold("swap", tasks, |task| {
        let [swapped, skew, cross, first, second] = called(task, ["swapped", "skew", "given_cross", "first", "second"]);
        vec![
            (swapped & skew).select(-cross, cross).named("cross"),
            swapped.select(second, first).named("inner_matched"),
            swapped.select(first, second).named("outer_matched"),
        ]
    }));

    graph.step("Divide the inner rows by R11.");
    let root = graph.scope("root", || Reciprocal::of(inner_energy, &formats.root));
    let integer_bits = length_bits(design);
    let over_r11 = |values: &[Value<'g>]| values.iter().map(|&value| (value, root)).collect::<Vec<_>>();
    let (cross, others) = (over_r11(&cross), over_r11(&[inner_matched, vec![inner_energy]].concat()));
    let stored = |stages: &mut Stages<'g>, name, values: &[Value<'g>], format| {
        stages.fold(name, values.iter().map(|&value| vec![value]), format, |task| task[0].called("exact"))
    };
    let (fine_coupling, rest) = if formats.revision == Revision::First {
        let row = stages.over_roots("over_r11", &[cross, others].concat(), integer_bits, formats.factor);
        (row[..4].to_vec(), row[4..].to_vec())
    } else if design.interval < cross.len() + others.len() {
        let fine = stages.over_roots("cross_over_r11", &cross, integer_bits, formats.coupling);
        (fine, stages.over_roots("over_r11", &others, integer_bits, formats.factor))
    } else {
        // With turns to spare, both formats share one multiplier.
        let mut shifted = stages.shifted_by_roots("cross", &cross, integer_bits, formats.coupling);
        shifted.extend(stages.shifted_by_roots("row", &others, integer_bits, formats.factor));
        let tasks = shifted.into_iter().map(|value| vec![value, root.mantissa]);
        let exact = graph.fold("over_r11", tasks, |operands| vec![dot("exact", operands)]).concat();
        let fine = stored(stages, "cross_over_r11", &exact[..4], formats.coupling);
        (fine, stored(stages, "row_over_r11", &exact[4..], formats.factor))
    };
    let coupling = match formats.revision {
        Revision::First => fine_coupling.clone(),
        Revision::Second => stored(stages, "r13", &fine_coupling, formats.factor),
    };
    let silent = inner_energy.is(0).named("inner_layer_silent");
    let triangle = Triangle { gain: rest[4], coupling, fine_coupling, silent, swapped, outer_energy };
    InnerRows { triangle, centres: rest[..4].into(), outer_matched }
}

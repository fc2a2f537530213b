//! Scales the equations by the noise, so that the square of an error is in nats.
//!
//! All terms of an error get one factor, so that needs only a few digits, and comes from logarithms.

use super::mode::{Layers, Mode, by_layer};
use crate::cores::common::equaliser::Nets;
use crate::cores::layered::metric::{LOG_FRACTION, MANTISSA, log_fraction, log_of, mantissa};
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, columns};

/// With each layer as the outer one.
pub struct Whitened<'g> {
    pub outer_gains: [Value<'g>; 2],
    pub pulls: Layers<Value<'g>>,
    pub inner_gains: [Value<'g>; 2],
    /// The logarithms of their squares.
    pub inner_logs: [Value<'g>; 2],
    pub filters: Layers<Value<'g>>,
    /// Each node of the Gram matrix that links the layers.
    pub couplings: [Vec<(usize, Value<'g>)>; 2],
    /// Whether the noise was taken as twice what it is or more, so that the gains fit.
    pub is_capped: Value<'g>,
}

/// A shift and a mantissa.
type Factor<'g> = [Value<'g>; 2];

pub fn whitened<'g>(mode: Mode<'_, 'g>, nets: &mut Nets<'g>) -> Whitened<'g> {
    let (design, graph, metric) = (mode.design, mode.graph(), &mode.design.metric);
    let (plan, gram) = (&design.equaliser.plan, design.equaliser.formats.gram);
    graph.step("Add the ridge to each layer's energy, before and behind the MMSE filter, and take logarithms.");
    let inner = [1, 0].map(|layer| nets.of(design.diagonal(layer)).quantise(gram.magnitude()).0.reg("energy"));
    let outer = [0, 1].map(|layer| nets.node(design.filtered_energy(layer)));
    let ridge = nets.node(plan.equations.ridge);
    let tasks = [graph.steps(0, gram)].into_iter().chain(inner).chain(outer).map(|energy| vec![energy, ridge]);
    let [totals, logs] = columns(graph.fold("logarithm", tasks, |task| {
        let [energy, ridge] = called(task, ["energy", "ridge"]);
        let total = (energy + ridge).reg("total");
        vec![total, logarithm(total.raw())]
    }));

    graph.step("Take the noise as no less than keeps the gains in their format.");
    let given = (logs[0] + mode.by_order(|own| graph.constant(log_of(own.unit().powi(-2))))).reg("given_noise_log");
    let is_saturated = Value::any(nets.early_saturations.clone()).reg("came_saturated");
    let to_fit = (logs[1].max(logs[2]).reg("stronger_log") - graph.constant(metric.most_log())).reg("fitting_log");
    let clipping = logs[1].min(logs[2]).reg("weaker_log") - graph.constant(metric.most_saturated_log());
    let least = is_saturated.select(to_fit.max(clipping.reg("clipping_log")), to_fit).reg("least_noise_log");
    let shortfall = (least - given).reg("noise_shortfall");
    let noise = shortfall.is_negative().select(given, least).wrap(Format::bits(given.width())).reg("noise_log");
    let is_capped = (!shortfall.less(graph.constant(1 << LOG_FRACTION))).reg("is_capped");

    graph.step("Find the inverse square root of each energy times the noise.");
    let factors = graph.fold("factor", logs[1..].iter().map(|&log| vec![log, noise]), |task| {
        let [energy, noise] = called(task, ["energy_log", "noise_log"]);
        let exponent = (energy + noise).reg("exponent");
        let digits = exponent.field(0, Format::bits(LOG_FRACTION + 1)).lookup(mantissa).reg("mantissa");
        vec![exponent.with_fraction(-(LOG_FRACTION as i32) - 1).raw().reg("shift"), digits]
    });
    let factor = |place: usize| [factors[place][0], factors[place][1]];
    let (of_inner, of_outer) = ([0, 1].map(factor), [2, 3].map(factor));

    graph.step("Whiten the Gram matrix.");
    let axes = 0..design.list.widths.len();
    let mut nodes: Vec<_> = axes
        .clone()
        .flat_map(|j| axes.clone().filter_map(move |i| design.cross(0, j, i)))
        .map(|pick| pick.index)
        .collect();
    nodes.sort_unstable();
    nodes.dedup();
    let of_list = |layer: usize| {
        let couplings = nodes.iter().map(|&node| nets.node(node));
        let beside_inner = couplings.chain([totals[1 + layer]]).map(|value| (value, of_inner[layer]));
        beside_inner.chain([(totals[3 + layer], of_outer[layer])]).collect::<Vec<_>>()
    };
    let entries = [of_list(0), of_list(1)].concat();
    let gains = by_layer(scaled(&mut nets.stages, "gain", &entries, [gram, metric.gain]));

    graph.step("Whiten the filters.");
    let (mut filters, mut pulls) = (Vec::new(), Vec::new());
    for (layer, axis) in mode.axes() {
        filters.push((nets.of(plan.equations.matched[design.list.layers[1 - layer][axis]]), of_inner[layer]));
        pulls.push((nets.of(plan.estimates[design.list.layers[layer][axis]].pull), of_outer[layer]));
    }
    let gain = |layer: usize, place: usize| gains[layer][nodes.len() + place].wrap(metric.gain.magnitude());
    Whitened {
        filters: by_layer(scaled(&mut nets.stages, "filter", &filters, [gram, metric.filter])),
        pulls: by_layer(scaled(&mut nets.stages, "pull", &pulls, [gram, metric.pull])),
        inner_gains: [0, 1].map(|layer| gain(layer, 0).named(&format!("list{}_inner_gain", layer + 1))),
        outer_gains: [0, 1].map(|layer| gain(layer, 1).named(&format!("list{}_outer_gain", layer + 1))),
        inner_logs: [0, 1].map(|layer| (logs[1 + layer] - noise).reg(&format!("list{}_inner_log", layer + 1))),
        couplings: gains.each_ref().map(|gains| nodes.iter().copied().zip(gains.iter().copied()).collect()),
        is_capped,
    }
}

/// Each value, in steps of `gram`, times its factor.
fn scaled<'g>(
    stages: &mut Stages<'g>,
    name: &str,
    entries: &[(Value<'g>, Factor<'g>)],
    [gram, format]: [Format; 2],
) -> Vec<Value<'g>> {
    let tasks = entries.iter().map(|&(value, [shift, mantissa])| vec![value, shift, mantissa]);
    let [values, saturations] = columns(stages.graph.fold(name, tasks, |task| {
        let [value, shift, mantissa] = called(task, ["value", "shift", "mantissa"]);
        let room = Format { integer: format.integer + 1, ..format };
        let (shifted, overflowed) = value.scaled(gram.fraction as i32).shifted_down(shift, room);
        let product = shifted.reg("shifted").product(mantissa.scaled(-(MANTISSA.fraction as i32)), "product");
        let (whitened, saturated) = product.quantise(format);
        vec![whitened.reg("whitened"), (overflowed | saturated).reg("saturated")]
    }));
    saturations.into_iter().for_each(|saturated| stages.note(saturated));
    values
}

/// Of a positive whole number, in steps.
fn logarithm(number: Value) -> Value {
    let (graph, bits) = (number.graph(), number.width());
    let (mut raised, mut zeros) = (number, graph.constant(0));
    for distance in (0..Format::index(bits as usize).width()).rev().map(|stage| 1 << stage) {
        let has_room = raised.with_fraction(distance as i32 - bits as i32).is(0).reg(&format!("has_room{distance}"));
        let moved = raised.field(0, Format::bits(bits - distance)).scaled(distance as i32);
        raised = has_room.select(moved, raised).reg(&format!("raised{distance}"));
        zeros = zeros.join(has_room, 1);
    }
    let whole = (graph.constant(i64::from(bits) - 1) - zeros).wrap(Format::index(bits as usize)).reg("octave");
    let after_the_one = raised.scaled(1 - bits as i32).wrap(Format::unsigned(0, LOG_FRACTION)).raw();
    whole.join(after_the_one.lookup(log_fraction).reg("within_octave"), LOG_FRACTION).reg("log")
}

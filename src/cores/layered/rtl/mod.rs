//! The hardware of `layered`: the equaliser, and then whitening, windows, scores and LLRs.
//!
//! Level indices are those of the codeword's own constellation.

mod best;
mod blend;
mod minima;
mod mode;
mod scores;
mod slicing;
mod whitening;
mod windows;

use super::design::Design;
use crate::cores::common::equaliser::Nets;
use crate::link::Constellation;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use mode::{Layers, Mode, by_layer};
use slicing::{Tolls, differs, slots_of_cell, slots_of_index, word};

struct Findings<'g> {
    anchors: [windows::Anchor<'g>; 2],
    lists: [minima::Scored<'g>; 2],
    best: best::Best<'g>,
    /// MMSE's bits of each axis as a word of slots, and with soft output their leads.
    linear: Layers<Vec<Value<'g>>>,
}

pub fn pipelines(design: &Design) -> Vec<Pipeline> {
    let Design { equaliser, interval, stream, .. } = design;
    let purpose = "Lists each layer around its MMSE estimate, and slices the other layer for each point.";
    equaliser.blocks(stream, *interval, purpose, |nets, given| decide(Mode::new(design, given), nets))
}

fn decide<'g>(mode: Mode<'_, 'g>, nets: &mut Nets<'g>) -> Fields<'g> {
    let (design, graph) = (mode.design, mode.graph());
    let whitened = graph.stage("whitening", "Scale the equations by the noise.", || whitening::whitened(mode, nets));
    let (saturated, tolls) = (nets.stages.saturated(), Tolls::new(mode, whitened.is_capped));
    let (estimates, linear) = graph.stage("estimates", "Demap each axis behind the MMSE filter.", || {
        let estimates = windows::estimates(mode, tolls, &whitened);
        let linear = graph.fold("linear_leads", estimates.concat(), |demapped| match design.link.soft {
            Some(soft) => blend::linear_leads(design, soft, demapped),
            None => vec![demapped[0].called("gray_cell").with_fraction(-1).raw()],
        });
        (estimates, by_layer(linear))
    });
    let anchors = graph.stage("windows", "Find the window of each axis, and the equations at its anchor.", || {
        windows::anchors(mode, tolls, &whitened, &estimates)
    });
    let lists =
        graph.stage("lists", "Score both lists, and keep the least score of each level of each window.", || {
            scores::lists(mode, tolls, &anchors, whitened.inner_gains)
        });
    let best = graph.stage("best", "Complete the best point of each list with the inner layer.", || {
        best::best(mode, tolls, (&anchors, &lists), whitened.inner_gains)
    });
    let findings = Findings { anchors, lists, best, linear };
    let decided = match design.link.soft {
        Some(soft) => {
            let unlisted = graph.stage("unlisted", "Judge the codewords that neither list holds.", || {
                blend::unlisted(mode, tolls, &whitened)
            });
            graph.stage("leads", "Weigh each bit by the listed codewords, the unlisted ones and MMSE.", || {
                blend::axes(mode, &findings, soft, [unlisted, saturated])
            })
        }
        None => hard_axes(mode, &findings),
    };
    labelled(mode, decided)
}

/// For each axis of each layer, its bits of a label as a word of slots.
fn hard_axes<'g>(mode: Mode<'_, 'g>, Findings { anchors, best, linear, .. }: &Findings<'g>) -> Vec<Vec<Value<'g>>> {
    let (graph, slots) = (mode.graph(), mode.design.slots());
    graph.step("Take the best listed codeword, or MMSE's if the noise explains none.");
    let is_hopeless = (!best.score.less(graph.constant(mode.design.metric.hopeless()))).reg("is_hopeless");
    let tasks = mode.axes().map(|(layer, axis)| {
        let (start, place) = (anchors[layer].starts[axis], best.places[layer][axis]);
        let (inner, linear) = (best.inner[layer][axis][0], linear[layer][axis][0]);
        vec![inverted_slots(mode, axis), is_hopeless, best.is_outer[layer], start, place, inner, linear]
    });
    graph.fold("decision", tasks, |task| {
        let [inverted, is_hopeless, is_outer, start, place, inner, linear] =
            called(task, ["inverted", "is_hopeless", "is_outer", "start", "place", "inner_cell", "linear_bits"]);
        let (outer, inner) = (slots_of_index((start + place).reg("index"), slots), slots_of_cell(inner, slots));
        let bit = |slot: usize| {
            let decided = is_hopeless.select(linear.bit(slot as u32), is_outer.select(outer[slot], inner[slot]));
            differs(inverted.bit(slot as u32), decided)
        };
        vec![word((0..slots).map(bit)).reg("label_bits")]
    })
}

/// The slots of an axis whose bit in a label is the opposite of their own. The lowest level has no slot set.
fn inverted_slots<'g>(mode: Mode<'_, 'g>, axis: usize) -> Value<'g> {
    mode.by_order(|own| {
        let lowest = own.label_at(0, 0).expect("a square has no gaps");
        let slots = own.axis(axis).bits.iter().fold(0, |high, place| high << 1 | lowest >> place & 1);
        mode.graph().constant(slots.into())
    })
}

/// Puts the slots of each axis into their places in a label.
fn labelled<'g>(mode: Mode<'_, 'g>, decided: Vec<Vec<Value<'g>>>) -> Fields<'g> {
    let (design, graph) = (mode.design, mode.graph());
    graph.step("Label the symbols.");
    let mut by_real: Vec<_> = design.list.layers.iter().flatten().zip(decided).collect();
    by_real.sort_by_key(|(real, _)| **real);
    let (mut labels, mut llrs, places) = (Vec::new(), Vec::new(), 0..design.link.constellation.bits());
    for (symbol, axes) in by_real.chunks(2).enumerate() {
        let at = |place: usize, of: &dyn Fn(&[Value<'g>], usize) -> Value<'g>| {
            mode.by_order(|own| slot_at(own, place).map_or(graph.constant(0), |(axis, slot)| of(&axes[axis].1, slot)))
        };
        let bits = places.clone().map(|place| at(place, &|found, slot| found[0].bit(slot as u32)));
        labels.push(word(bits).reg(&format!("s{}_bits", symbol + 1)));
        let llr = |place: usize| at(place, &|found, slot| found[1 + slot]).reg(&format!("s{}_llr{place}", symbol + 1));
        llrs.extend(places.clone().filter(|_| design.link.soft.is_some()).map(llr));
    }
    fields! { symbol: labels, llr: llrs }
}

/// The axis and the slot of a label's bit.
fn slot_at(constellation: &Constellation, place: usize) -> Option<(usize, usize)> {
    (0..2).find_map(|axis| Some((axis, constellation.axes[axis].bits.iter().rev().position(|&own| own == place)?)))
}

//! From scores to LLRs: the listed codewords, the unlisted ones, and a share of MMSE.

use super::Findings;
use super::mode::Mode;
use super::slicing::{Tolls, differs, slots_of_cell, slots_of_index, word};
use super::whitening::Whitened;
use crate::cores::common::equaliser::most_when_saturated;
use crate::cores::layered::design::Design;
use crate::cores::layered::list::{LINEAR_SHARE_HALVINGS, SYMBOL_AXES};
use crate::cores::layered::metric::{COARSE_LOG_FRACTION, LOG_FRACTION, SPARSE_FROM};
use crate::link::{LlrSign, Soft};
use crate::rtl::datapath::least;
use crate::rtl::prelude::*;

/// The score that all the codewords which neither list holds are worth together.
pub fn unlisted<'g>(mode: Mode<'_, 'g>, tolls: Tolls<'_, 'g>, whitened: &Whitened<'g>) -> Value<'g> {
    let (graph, list, metric) = (mode.graph(), &mode.design.list, &mode.design.metric);
    let tasks = (0..2).map(|layer| vec![whitened.outer_gains[layer], whitened.inner_logs[layer], mode.is_folded]);
    let of_lists = graph.fold("list", tasks, |task| {
        let [gain, log, is_folded] = called(task, ["outer_gain", "inner_log", "is_folded"]);
        let gain = gain.quantise(metric.error).0.raw().reg("near_gain");
        let coarse =
            (log - graph.constant(SPARSE_FROM)).with_fraction(COARSE_LOG_FRACTION as i32 - LOG_FRACTION as i32);
        let coarse = coarse.raw().quantise(metric.coarse_log()).0.reg("coarse_log");
        let mode = Mode { is_folded, ..mode };
        let outside =
            mode.by_folding(|is_folded| gain.lookup(|steps| metric.outside(steps, list.mean_width(is_folded))));
        let sparse =
            mode.by_folding(|is_folded| coarse.lookup(|log| metric.sparseness(log, list.sent_axes(is_folded))));
        vec![(outside.reg("outside") + sparse.reg("sparseness")).reg("of_list")]
    });
    let mean_tolls = mode.by_folding(|is_folded| {
        tolls.by_side(|side| graph.constant(metric.mean_tolls(side, list.sent_axes(is_folded))))
    });
    let in_neither = (of_lists[0][0].max(of_lists[1][0]).reg("in_neither") + mean_tolls).quantise(metric.score).0;
    is_complete(mode).select(graph.constant(metric.hopeless()), in_neither).reg("unlisted")
}

fn is_complete<'g>(mode: Mode<'_, 'g>) -> Value<'g> {
    mode.by_shape(|shape| mode.design.list.is_complete(shape).into()).named("is_complete")
}

/// A full-scale LLR, in scores.
fn lead_format(design: &Design, soft: Soft) -> Format {
    Format::bits(soft.bits - 1 + design.metric.finer)
}

/// MMSE's bits as a word, and then the lead of each, from what the demapper gives.
pub fn linear_leads<'g>(design: &Design, soft: Soft, demapped: &[Value<'g>]) -> Vec<Value<'g>> {
    let (cell, flips) = (demapped[0].called("gray_cell"), numbered(demapped[1..].to_vec(), "flip"));
    let bits =
        slots_of_cell(cell, flips.len()).into_iter().zip(&flips).map(|(bit, flip)| differs(flip.is_negative(), bit));
    let leads = flips.iter().map(|flip| flip.abs().quantise(lead_format(design, soft)).0.reg("linear_lead"));
    [word(bits).reg("linear_bits")].into_iter().chain(leads).collect()
}

/// What all bits of a codeword have in common. Leads are counted from the lesser of the best and the unlisted score.
#[derive(Clone, Copy)]
struct Common<'g> {
    /// How far the unlisted score is above the best, and how far below.
    above: Value<'g>,
    below: Value<'g>,
    is_complete: Value<'g>,
    most_steps: Value<'g>,
}

/// For each axis of each layer: its bits of a label as a word of slots, and then the LLR of each slot.
pub fn axes<'g>(
    mode: Mode<'_, 'g>,
    findings: &Findings<'g>,
    soft: Soft,
    [unlisted, saturated]: [Value<'g>; 2],
) -> Vec<Vec<Value<'g>>> {
    let (design, graph, Findings { anchors, lists, best, linear }) = (mode.design, mode.graph(), findings);
    let (format, slots) = (lead_format(design, soft), design.slots());
    graph.step("Count from the best score, or from the unlisted one if that is less.");
    let apart = (unlisted - best.score).reg("unlisted_apart");
    let base = apart.is_negative().select(unlisted, best.score).reg("base");
    let common = [
        apart.quantise(format).0.reg("unlisted_above"),
        (-apart).quantise(format).0.reg("unlisted_below"),
        (graph.greatest(design.metric.score) - base).quantise(format).0.reg("ceiling"),
        is_complete(mode),
        saturated,
        base,
    ];
    let widest = lists[0].least.iter().map(Vec::len).max().unwrap_or(1);
    let tasks = mode.axes().map(|own @ (layer, axis)| {
        let mut task = common.to_vec();
        task.extend([super::inverted_slots(mode, axis), best.is_outer[layer], anchors[layer].starts[axis]]);
        task.extend([best.places[layer][axis], lists[1 - layer].score]);
        task.extend(best.inner[layer][axis].iter().chain(&linear[layer][axis]));
        let scores = &lists[layer].least[axis];
        task.extend(
            (0..widest)
                .map(|place| place.min(scores.len() - 1))
                .flat_map(|place| [in_window(mode, own, place), scores[place]]),
        );
        task
    });
    graph.step("Weigh each bit of an axis.");
    graph.fold("axis", tasks, |task| {
        let [above, below, ceiling, is_complete, saturated, base] =
            called(&task[..6], ["unlisted_above", "unlisted_below", "ceiling", "is_complete", "saturated", "base"]);
        let [inverted, is_outer, start, best_place, other_score] =
            called(&task[6..11], ["inverted", "is_outer", "start", "best_place", "other_score"]);
        let (inner, rest) = task[11..].split_at(1 + slots);
        let (linear, levels) = rest.split_at(1 + slots);
        let most_steps = saturated.select(graph.constant(most_when_saturated(soft)), graph.constant(soft.full_scale()));
        let common = Common { above, below, is_complete, most_steps: most_steps.reg("most_steps") };
        let lead = |score: Value<'g>, name: &str| (score - base).quantise(format).0.reg(&format!("{name}_lead"));

        graph.step("Find the bits and the lead of each level, and of the other list's best point.");
        let level = |(place, level): (usize, &[Value<'g>])| {
            let [offset, score] = called(level, [&format!("place{place}"), &format!("score{place}")]);
            (
                slots_of_index((start + offset).reg(&format!("index{place}")), slots),
                lead(score, &format!("level{place}")),
            )
        };
        let levels: Vec<_> = levels.chunks(2).enumerate().map(level).collect();
        let (outer_bits, other) =
            (slots_of_index((start + best_place).reg("best_index"), slots), lead(other_score, "other"));
        let (inner_bits, flips) =
            (slots_of_cell(inner[0].called("inner_cell"), slots), numbered(inner[1..].to_vec(), "flip"));
        let (linear_bits, linear_leads) =
            (linear[0].called("linear_bits"), numbered(linear[1..].to_vec(), "linear_lead"));

        let of_slot = |slot: usize| {
            graph.step(&format!("Slot {slot}: the nearest codeword with the other bit, blended with MMSE's lead."));
            graph.scope(&format!("slot{slot}"), || {
                let bit = is_outer.select(outer_bits[slot], inner_bits[slot]).reg("best_bit");
                let is_rival = |other: Value<'g>| differs(other, bit);
                let flip =
                    (is_rival(inner_bits[slot]) | flips[slot].is_negative()).select(graph.constant(0), flips[slot]);
                let of_inner = (other + flip.wrap(Format::bits(flip.width())).reg("flip")).quantise(format).0;
                let rivals =
                    levels.iter().map(|(bits, lead)| is_rival(bits[slot]).select(*lead, ceiling)).chain([of_inner]);
                let linear = [is_rival(linear_bits.bit(slot as u32)).reg("linear_differs"), linear_leads[slot]];
                let [turns, size] = weighed(design, soft, common, rivals.collect(), linear);
                let label_bit = differs(differs(inverted.bit(slot as u32), bit), turns).reg("label_bit");
                let is_negative = if soft.sign == LlrSign::Zero { label_bit } else { !label_bit };
                (label_bit, is_negative.select(-size, size).reg("llr"))
            })
        };
        let (bits, llrs): (Vec<_>, Vec<_>) = (0..slots).map(of_slot).unzip();
        [vec![word(bits.into_iter()).reg("label_bits")], llrs].concat()
    })
}

/// Whether the best codeword's bit is turned, and the size of the LLR.
fn weighed<'g>(
    design: &Design,
    soft: Soft,
    Common { above, below, is_complete, most_steps }: Common<'g>,
    mut rivals: Vec<Value<'g>>,
    [linear_differs, linear_lead]: [Value<'g>; 2],
) -> [Value<'g>; 2] {
    let (graph, format) = (above.graph(), lead_format(design, soft));
    let zero = graph.constant(0);
    // MMSE shares out the unlisted codewords between the two values of the bit.
    rivals.push((above + linear_differs.select(zero, linear_lead)).quantise(format).0);
    let rival = least("rival", &rivals.into_iter().map(|rival| vec![rival.reg("rival")]).collect::<Vec<_>>())[0];
    let own = linear_differs.select(linear_lead.min(below), zero).reg("own");
    let listed = (rival - own).reg("of_lists");
    let linear = linear_differs.select(-linear_lead, linear_lead).reg("of_linear");
    let share = is_complete.select(zero, linear - listed).scaled(-(LINEAR_SHARE_HALVINGS as i32)).reg("share");
    let lead = (listed + share).reg("lead");
    let turns = (lead.is_negative() | lead.is(0) & linear_differs).reg("turns");
    let steps = lead.abs().scaled(-(design.metric.finer as i32)).quantise(Format::bits(soft.bits)).0.reg("steps");
    [turns, steps.min(most_steps).wrap(Format::bits(soft.bits - 1)).reg("size")]
}

/// The place in its window that one of a list's least scores stands for.
fn in_window<'g>(mode: Mode<'_, 'g>, (layer, axis): (usize, usize), place: usize) -> Value<'g> {
    let list = &mode.design.list;
    let (step, fine) = (place / list.widths[axis], place % list.widths[axis]);
    // The second list repeats its last level where it is narrower.
    let within = |axis: usize, place: usize| place.min(list.width(layer, axis) - 1);
    mode.by_folding(|is_folded| {
        let coarse = axis.checked_sub(SYMBOL_AXES).filter(|_| is_folded);
        let moved = coarse.map_or(0, |coarse| within(coarse, step) * list.widths[axis]);
        mode.graph().constant((moved + within(axis, fine)) as i64)
    })
}

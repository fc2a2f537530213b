//! Undoes the layer swap and turns levels into bits.

use super::buses;
use crate::cores::common::rtl::slicer::label;
use crate::cores::lanes::design::Design;
use crate::rtl::prelude::*;

datapath_block! {
    /// Combinational. `answer` counts only where the verdict says `searched`.
    pub struct Labeller {
        inputs { verdict: Bus<In>, answer: Bus<In> }
        outputs { searched: Signal<Out, Bit>, result: Bus<Out> }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph = Graph::new("labeller", "Undoes the layer swap and turns levels into bits.");
    let verdict = graph.input_bus("verdict", &buses::verdict(design));
    let answer = graph.input_bus("answer", &buses::answer(design));
    let searched = verdict.get("searched");
    let best = buses::unpacked(design, searched.select(answer.get("levels"), verdict.get("levels")).named("best"), 8);

    let symbols = [0, 1, 2, 3].map(|symbol| {
        let levels = [2 * symbol, 2 * symbol + 1].map(|axis| verdict.get("swapped").select(best[axis], best[axis ^ 4]));
        label(levels, &design.link, verdict.get_or_zero("order")).named(&format!("s{}", symbol + 1))
    });

    // A settled codeword's outer bits have no rival within reach.
    let (flips, found) = (verdict.array("flip"), answer.array("lead"));
    let settled = [vec![graph.greatest(design.formats.distance); flips.len()], flips].concat();
    let leads: Vec<_> = found.iter().zip(settled).map(|(&found, settled)| searched.select(found, settled)).collect();
    let unswapped =
        |slot: usize| verdict.get("swapped").select(leads[slot], leads[(slot + leads.len() / 2) % leads.len()]);
    let leads: Vec<_> = (0..leads.len()).map(unswapped).collect();

    graph.output_flag("searched", searched);
    let (symbol, lead) = (design.spelling.in_given_order(&symbols), design.spelling.in_given_order(&leads));
    let saturated = verdict.get("saturated") | searched & answer.get("saturated");
    let budget_reached = searched & answer.get_or_zero("budget_reached");
    let result = fields! { symbol, saturated, budget_reached, lead, ..verdict };
    graph.output_bus("result", &design.stream.findings(), result);
    graph
}

//! Keeps a codeword's best leaf, and turns it into the result.

use crate::cores::block_search::columns::HALF;
use crate::cores::block_search::design::Design;
use crate::cores::common::rtl::slicer::label;
use crate::rtl::prelude::*;

/// From a codeword's last leaf to its result.
pub fn latency(design: &Design) -> usize {
    2 + usize::from(design.stream.soft.is_some())
}

datapath_block! {
    pub struct Record {
        inputs { start: Signal<In, Bit>, completed: Bus<In> }
        outputs { result: Bus<Out>, done: Signal<Out, Bit> }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph = design.stream.graph("record", "The best leaf of a codeword, and its bits.");
    build(design, &graph);
    graph
}

fn build<'g>(design: &Design, graph: &'g Graph) {
    let (start, completed) = (graph.flag("start"), graph.input_bus("completed", &design.completed()));
    let keep_least = |name: &str, arriving: Value<'g>, format| {
        let least = graph.state(&format!("least_{name}"), format);
        let better = (start & (completed.get("opens") | arriving.less(least))).named(&format!("better_{name}"));
        least.update(arriving, better, None);
        (least, better)
    };
    let ((total, better), (removed, _)) = (
        keep_least("total", completed.get("total"), design.total()),
        keep_least("removed", completed.get("removed"), design.distance()),
    );
    let mut levels = [[graph.constant(0); 2]; HALF];
    for (level, &real) in completed.array("level").iter().zip(&design.front_end.plan.order) {
        levels[real / 2][real % 2] =
            level.reg_when(better, &format!("best_s{}_{}", real / 2 + 1, ["i", "q"][real % 2]));
    }

    let (capped, too_far) = total.quantise(design.distance());
    let [user, saturated, singular, last] =
        ["user", "saturated", "singular", "last"].map(|name| completed.get(name).reg(name));
    let order = completed.get_or_zero("order").reg("order");
    let bits = levels.map(|levels| label(levels, &design.link, order));
    let radius =
        completed.optional("radius").map_or(capped, |radius| keep_least("radius", radius, design.distance()).0);
    let mut fields = fields! { symbol: bits, user, saturated: saturated | too_far, budget_reached: removed.less(radius), singular, last };
    fields = fields.with("no_channel", completed.optional("no_channel").map(|flag| flag.reg("no_channel")));
    let mut done = (start & completed.get("closes")).control_reg("closed");
    if let Some(soft) = &design.stream.soft {
        fields = fields.with("order", order).with("margin", completed.get("margin").reg("margin"));
        // The leads take a cycle more.
        fields = fields.map(|field| field.reg("waiting"));
        done = done.control_reg("leading");
        let bounds = completed.array("bound");
        let mut columns: Vec<_> =
            design.front_end.plan.order.iter().zip(bounds.chunks(design.stream.symbol_bits)).collect();
        columns.sort_by_key(|(real, _)| **real);
        let in_order = columns.iter().flat_map(|(_, bounds)| bounds.iter()).enumerate();
        let kept: Vec<_> =
            in_order.map(|(place, &bound)| keep_least(&format!("bound{place}"), bound, design.total()).0).collect();
        fields = fields.with("lead", kept.chunks(2).map(|bounds| soft.lead(bounds)));
    }
    let layout = design.stream.findings();
    graph.output_bus(
        "result",
        &layout,
        fields.map_over(&layout, |value, field| value.reg(&format!("result_{}", field.name))),
    );
    graph.output_flag("done", done.control_reg("labelled"));
}

//! Keeps a codeword's best leaf, and turns it into the result.

use crate::detectors::block_search::{Design, HALF};
use crate::hardware::prelude::*;
use crate::hardware::slicer::label;

/// From a codeword's last leaf to its result.
pub const LATENCY: usize = 2;

datapath_block! {
    pub struct Record {
        inputs { start: Signal<In, Bit>, completed: Bus<In> }
        outputs { result: Bus<Out>, done: Signal<Out, Bit> }
    }
}

pub fn describe(design: &Design) -> Graph {
    let graph = Graph::new("record", "The best leaf of a codeword, and its bits.");
    let (start, completed) = (graph.flag("start"), graph.input_bus("completed", &design.completed()));
    let keep_least = |name: &str, format| {
        let (least, arriving) = (graph.state(&format!("least_{name}"), format), completed.get(name));
        let better = (start & (completed.get("opens") | arriving.less(least))).named(&format!("better_{name}"));
        least.update(arriving, better, None);
        (least, better)
    };
    let ((total, better), (removed, _)) =
        (keep_least("total", design.total()), keep_least("removed", design.distance()));
    let mut levels = [[graph.constant(0); 2]; HALF];
    for (level, &real) in completed.array("level").iter().zip(&design.front_end.plan.order) {
        levels[real / 2][real % 2] =
            level.reg_when(better, &format!("best_s{}_{}", real / 2 + 1, ["i", "q"][real % 2]));
    }

    let (capped, too_far) = total.quantise(design.distance());
    let [user, saturated, singular, last] =
        ["user", "saturated", "singular", "last"].map(|name| completed.get(name).reg(name));
    let bits = levels.map(|levels| label(levels, &design.link.constellation));
    let fields = [&bits[..], &[user, saturated | too_far, removed.less(capped), singular, last]].concat();
    let layout = design.stream.result();
    let fields: Vec<_> =
        fields.iter().zip(layout.fields()).map(|(value, field)| value.reg(&format!("result_{}", field.name))).collect();
    graph.output_all("result", &layout, &fields);
    graph.output_flag("done", (start & completed.get("closes")).control_reg("closed").control_reg("labelled"));
    graph
}

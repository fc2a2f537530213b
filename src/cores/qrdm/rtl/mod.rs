//! The hardware of `qrdm`: the front end, and a search with a stage for each block of the code.

mod block;
mod expansion;
mod labeller;

use super::design::Design;
use crate::cores::common::rtl::fixed_latency;
use crate::cores::common::rtl::soft::scaler;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::StreamCore;
use block::Passing;

const COUNT_BITS: usize = 12;

pub fn hardware(design: &Design) -> Box<dyn StreamCore> {
    let (Design { stream, interval, searches, .. }, [front_end, first]) = (design, pipelines(design));
    if *searches == 1 {
        return fixed_latency::hardware::<COUNT_BITS>(stream, *interval, vec![front_end, first]);
    }
    let copies = [first].into_iter().chain((1..*searches).map(|_| search(design))).collect();
    fixed_latency::ending_in_turn::<COUNT_BITS>(stream, *interval, front_end, (copies, &system_bus(design)))
}

pub fn latency(design: &Design) -> usize {
    fixed_latency::latency(&pipelines(design))
}

/// Those that one codeword passes.
fn pipelines(design: &Design) -> [Pipeline; 2] {
    [design.front_end.pipeline(&design.stream, design.interval), search(design)]
}

fn system_bus(design: &Design) -> Layout {
    design.front_end.system_bus(&design.stream, design.tree.size())
}

/// It is one pipeline, so that each entry of R waits for its block in a single RAM.
fn search(design: &Design) -> Pipeline {
    let graph = design.stream.graph("search", "Keeps the best paths, from the last column of R to the first.");
    Pipeline::new(graph, design.search_interval(), &design.stream.result(), |graph| {
        let given = graph.input_bus("given", &system_bus(design)).map(Value::at_start);
        let mut survivors = Passing::root(design, graph);
        for block in 0..design.tree.structure.blocks {
            survivors = block::extended(design, block, &given.array("entry"), &survivors);
        }
        let purpose = "Puts the best path's symbols in their order, and looks up their bits.";
        scaler::stage(
            &design.stream,
            graph.stage("labeller", purpose, || labeller::findings(design, &given, &survivors)),
        )
    })
}

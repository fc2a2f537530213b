//! From raw H and Y to the triangular system, in closed form.
//!
//! No 16 x 16 matrix is factorised. The two DSTTD systems inside the code give everything from two
//! energies and four correlations.

mod column_switch;
mod sixteen;
mod triangle;
mod unit_system;

use super::buses;
use crate::cores::common::rtl::inputs::Inputs;
use crate::cores::paradec::design::Design;
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;

datapath_block! {
    pub struct FrontEnd {
        inputs { start: Signal<In, Bit>, samples: Bus<In>, user: Bus<In>, last: Signal<In, Bit> }
        outputs { system: Bus<Out>, done: Signal<Out, Bit> }
    }
}

/// The graph, and its latency.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph = design
        .stream
        .graph("front_end", "Computes R, Q^T y, the zero-forcing estimate and the column switch from raw H and Y.");
    graph.pipeline(graph.flag("start"), design.interval);
    let mut stages = Stages::new(&graph);
    let Inputs { samples, tags, .. } = stages.inputs(&design.stream);

    let unit = graph.stage("unit", "The two DSTTD systems, with columns of length 1.", || {
        unit_system::UnitSystem::of(design, &mut stages, &samples)
    });
    let complement = graph.stage("complement", "What each half keeps when the other is projected out.", || {
        unit_system::Complement::of(design, &mut stages, &unit)
    });
    let switch = graph.stage("switch", "The zero-forcing estimate, and the order of the columns.", || {
        column_switch::Switch::of(design, &unit, &complement)
    });
    let ([inner, outer], coupling, z) = graph.stage("triangle", "R and z, from one plane rotation.", || {
        let rotation = triangle::Rotation::of(design, &mut stages, &unit);
        (
            rotation.blocks(design, &mut stages, complement.kappa),
            rotation.coupling(design, &mut stages, &unit, &switch),
            rotation.z(design, &mut stages, [&unit.matched, &complement.centres], &switch),
        )
    });
    let system = fields! {
    coupling, z,
    cell: switch.outer_cells(),
    nearest: switch.nearest.clone(),
    halves_switched: switch.halves,
    pairs_switched: switch.pairs,
    saturated: stages.saturated(),
    singular: (unit.silent | complement.dependent).named("singular"),
    ..tags
    };
    let system = buses::with_block(buses::with_block(system, "inner", inner), "outer", outer);
    let latency = graph.output_bus("system", &buses::system(design), system);
    graph.output_flag("done", graph.token(latency));
    (graph, latency)
}

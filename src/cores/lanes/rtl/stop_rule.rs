//! The radius, and the rows that it leaves open.
//!
//! Distances rise along rows and positions. So once both pairs of a step are past the radius, that row and all after it are
//! closed for the rest of the search. The walker learns of it four cycles later, and until then examines pairs that cannot win.

use super::buses::{self, Count};
use super::candidates::{self, AT_POSITION, AT_ROW};
use crate::cores::lanes::design::Design;
use crate::rtl::prelude::*;

datapath_block! {
    pub struct StopRule {
        inputs {
            step: Signal<In, Bit>,
            row: Signal<In, Count>,
            position: Signal<In, Count>,
            s3_at_row: Bus<In>,
            s3_at_position: Bus<In>,
            s4_at_row: Bus<In>,
            s4_at_position: Bus<In>,
            job: Bus<In>,
            best_distance: Bus<In>,
        }
        outputs { radius: Bus<Out>, has_two_more_rows: Signal<Out, Bit>, next_has_two_rows: Signal<Out, Bit> }
    }
}

/// A step's pairs count in `best_distance` after `lag` cycles.
pub fn describe(design: &Design, lag: usize) -> Graph {
    let graph = Graph::new("stop_rule", "Keeps the radius, and closes the rows whose pairs are past it.");
    let step = graph.flag("step");
    graph.pipeline(step, 1);
    let [row, position] = ["row", "position"].map(|port| buses::rank(design, &graph, port));
    let [s3, s4] = candidates::inputs(design, &graph);
    let job = graph.input_bus("job", &buses::job(design));
    let (best, region) = (graph.input("best_distance", buses::whole(design)), &design.region);

    graph.step("Until a job's first step has reached the selection, the best there is the last job's.");
    let (is_beginning, format) = (position.is(0).named("is_beginning"), Format::index(lag));
    let age = graph.state("age", format);
    let is_through = age.is(lag as i64 - 1).named("is_through");
    age.update((age + graph.constant(1)).wrap(format), !is_through, Some(is_beginning));
    let least = (is_through & !is_beginning).select(best, job.get("first_distance")).named("least");
    let radius = (least + job.get_or_zero("reach")).reg("own_radius");

    graph.step("Close a row whose two pairs are both past the radius.");
    let is_past = |[i, j]: [usize; 2], name: &str| {
        let distance = (s3[i].get("distance") + s4[j].get("distance")).reg(&format!("{name}_distance"));
        (radius - distance).is_negative().named(&format!("{name}_is_past"))
    };
    let both_past = is_past([AT_POSITION, AT_ROW], "below") & is_past([AT_ROW, AT_POSITION], "above");
    let was_step = (step & !is_beginning).at_start().named("judged");
    let row_before =
        (row - !row.is(0)).wrap(Format::bits(row.width())).at_start().named("row_before").at(both_past.ready());
    let last_open = graph.state("last_open_row", Format::bits(row.width()));
    let closes_row = (was_step & both_past & row_before.less(last_open)).named("closes_row");
    let every_row = graph.greatest(Format::bits(row.width()));
    last_open.update(is_beginning.select(every_row, row_before), is_beginning | closes_row, None);

    graph.step("Look ahead for the walker.");
    let next_row = (row + graph.constant(1)).named("next_row");
    let last_row = position.lookup(|position| region.last_row(position) as i64).named("last_row");
    let next_has_rows = position.lookup(|position| (region.last_row(position + 1) > 0).into()).named("next_has_rows");
    graph.output("radius", buses::total(design), radius);
    graph.output_flag("has_two_more_rows", !next_row.equals(last_row) & next_row.less(last_open));
    graph.output_flag("next_has_two_rows", next_has_rows & !last_open.is(0));
    graph
}

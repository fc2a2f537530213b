//! Gives each iteration its pair of a step, with the outer symbols cancelled from the inner centres.

use super::buses::{self, Count};
use super::candidates::{self, AT_POSITION, AT_ROW};
use crate::cores::common::rtl::slicer::{minus_times_level, ring_and_sign};
use crate::cores::lanes::design::Design;
use crate::cores::lanes::region::Iteration;
use crate::rtl::datapath::Carried;
use crate::rtl::prelude::*;
use crate::rtl::stages::columns;

const PLACES: [&str; 2] = ["at_row", "at_position"];
const PORTS: [&str; 3] = ["below", "above", "diagonal"];

datapath_block! {
    pub struct Canceller {
        inputs {
            step: Signal<In, Bit>,
            row: Signal<In, Count>,
            position: Signal<In, Count>,
            s3_at_row: Bus<In>,
            s3_at_position: Bus<In>,
            s4_at_row: Bus<In>,
            s4_at_position: Bus<In>,
            closes: Signal<In, Bit>,
            job: Bus<In>,
        }
        outputs { below: Bus<Out>, above: Bus<Out>, diagonal: Bus<Out>, done: Signal<Out, Bit>, is_rested: Signal<Out, Bit> }
    }
}

/// The graph, and its latency.
pub fn describe(design: &Design) -> (Graph, usize) {
    let graph = design.graph("canceller", "Takes the outer symbols of each iteration's pair out of the inner centres.");
    graph.pipeline(graph.flag("step"), design.step_cycles());
    let ranks = ["row", "position"].map(|port| buses::rank(design, &graph, port).at_start());
    let lists = candidates::inputs(design, &graph);
    let closes = graph.flag("closes").at_start();
    // A job leaves its queue a cycle after its last step, so only R, whose multiples take a cycle, needs a copy.
    let job = graph.input_bus("job", &buses::job(design)).map(|field| field.valid_in(1));
    let opens = ranks[AT_POSITION].is(0).named("opens");

    graph.step("Cancel each candidate from each inner row, and add up those of each pair.");
    let (coupling, side) =
        (job.clone().map(Value::at_start).array("coupling"), design.link.constellation.common_side());
    let tasks = design.structure.coupling.iter().zip(job.array("inner")).map(|(picks, inner)| {
        let of_column = |column: usize| {
            let (pick, list) = (picks[column], &lists[column / 2]);
            let name = |place: usize| {
                let sign = if pick.negative { "minus_" } else { "" };
                format!("{sign}s{}_{}_{}", 3 + column / 2, ["i", "q"][column % 2], PLACES[place])
            };
            let level = |place: usize| {
                ring_and_sign(list[place].array("level")[column % 2], side, pick.negative).named(&name(place))
            };
            [coupling[pick.index], level(AT_ROW), level(AT_POSITION)]
        };
        [inner].into_iter().chain((0..4).flat_map(of_column)).collect()
    });
    let centres: [_; 3] = columns(graph.fold("row", tasks, |task| graph.sealed(|| centres_of_row(design, task))));

    let pair = |(iteration, name): (Iteration, &str)| {
        graph.step(&format!("The pair {name}: its distance, and whether the budget allows it."));
        let (i, j) = iteration.pair(AT_ROW, AT_POSITION);
        let (s3, s4) = (&lists[0][i], &lists[1][j]);
        let removed = is_removed(design, [ranks[i], ranks[j]]).named(&format!("{name}_removed"));
        let distance = (s3.get("distance") + s4.get("distance")).named(&format!("{name}_distance"));
        let levels =
            buses::packed(design, &[s3.array("level"), s4.array("level")].concat()).named(&format!("{name}_levels"));
        fields! { opens, closes, removed, distance, levels, centre: centres[iteration as usize].clone(), ..job }
    };
    let pairs: Vec<_> = Iteration::ALL.into_iter().zip(PORTS).map(pair).collect();
    let latency =
        graph.output_buses(PORTS.into_iter().zip(pairs).map(|(port, pair)| (port, buses::pair(design), pair)));
    graph.output_flag("done", graph.token(latency));
    let is_busy = (1..design.step_cycles()).fold(graph.constant(0), |is_busy, age| is_busy | graph.token(age));
    graph.output_flag("is_rested", !is_busy);
    (graph, latency)
}

/// For each iteration. The operands are the inner centre, and for each outer axis its entry of R and its
/// two levels, which have that entry's sign.
fn centres_of_row<'g>(design: &Design, task: &[Value<'g>]) -> Vec<Value<'g>> {
    let share = |symbol: usize, place: usize| {
        let (name, columns) = (format!("s{}_{}", symbol + 3, PLACES[place]), [2 * symbol, 2 * symbol + 1]);
        let [entries, levels] = [1, 2 + place].map(|operand| columns.map(|column| task[3 * column + operand]));
        let entries = called(&entries, columns.map(|column| format!("entry{column}")).each_ref().map(String::as_str));
        let levels = called(&levels, ["i", "q"].map(|axis| format!("{name}_{axis}")).each_ref().map(String::as_str));
        let products = task[0].graph().scope(&name, || explained(design, entries, levels));
        if symbol == 0 { products.plus(task[0].called("inner"), &format!("{name}_rest")) } else { products }
    };
    let shares = [0, 1].map(|symbol| [AT_ROW, AT_POSITION].map(|place| share(symbol, place)));
    let centre = |(iteration, name): (Iteration, &str)| {
        let (i, j) = iteration.pair(AT_ROW, AT_POSITION);
        shares[0][i].plus(shares[1][j].clone(), &format!("{name}_centre")).exact().settled()
    };
    Iteration::ALL.into_iter().zip(PORTS).map(centre).collect()
}

/// Minus the sum of two entries of R, each times a level from [`ring_and_sign`].
pub fn explained<'g>(design: &Design, entries: [Value<'g>; 2], levels: [Value<'g>; 2]) -> Carried<'g> {
    let (side, fraction) = (design.link.constellation.common_side(), buses::centre_fraction(design) as i32);
    let title =
        "explained: Minus two entries of R times their levels. It lacks a step if the second level is positive.";
    let product = |n: usize| {
        let (name, level) = (format!("entry{n}"), levels[n].called(&format!("level{n}")));
        minus_times_level(entries[n].called(&name).with_fraction(fraction), level, side, &name)
    };
    let graph = entries[0].graph();
    graph.unit(title, || graph.sealed(|| product(0).plus(product(1), "sum")))
}

fn is_removed<'g>(design: &Design, [i, j]: [Value<'g>; 2]) -> Value<'g> {
    let region = &design.region;
    if !region.is_cut() {
        return i.graph().constant(0);
    }
    let length = i.lookup(|i| (0..region.nc()).filter(|&j| region.contains((i, j))).count() as i64);
    length.serving_as("kept").at_most(j)
}

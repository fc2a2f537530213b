//! Golden, model and hardware follow one plan, so a fault in it would be in all three. Here it meets a dense
//! factorisation, which knows no zero and no repeated entry.

use super::{Formats, FrontEnd, Search};
use crate::analysis::plan::{Plan, Sorting};
use crate::analysis::structure::{Coupling, find_all};
use crate::fixedpoint::{Carrier, Quantiser, Stores};
use crate::interface::Options;
use crate::link::triangular::dot;
use crate::link::{Link, Observation, RandomChannel, reals};
use crate::reference::front_end::FloatFrontEnd;

/// R with z beside it, in the plan's scale, for the real symbols in `order`.
fn dense(link: &Link, plan: &Plan, order: &[usize], observation: &Observation) -> Vec<Vec<f64>> {
    let (size, columns) = (order.len(), link.code.equivalent_channel(&observation.channel));
    let in_levels = |&real: &usize| columns[real].iter().map(|entry| entry * link.constellation.unit()).collect();
    let columns: Vec<Vec<f64>> = order.iter().map(in_levels).chain([reals(&observation.received).collect()]).collect();
    let mut r = vec![vec![0.0; size + 1]; size];
    for row in 0..size {
        for column in row..=size {
            let explained: f64 = (0..row).map(|above| r[above][row] * r[above][column]).sum();
            let left = plan.distance_scale * dot(&columns[row], &columns[column]) - explained;
            r[row][column] = if column == row { left.sqrt() } else { left / r[row][row] };
        }
    }
    r
}

fn worst_error(expected: &[Vec<f64>], found: impl Fn(usize, usize) -> f64) -> f64 {
    let size = expected.len();
    let places = (0..size).flat_map(|row| (row..=size).map(move |column| (row, column)));
    places.map(|(row, column)| (expected[row][column] - found(row, column)).abs()).max_by(f64::total_cmp).unwrap()
}

fn observations(link: &Link) -> impl Iterator<Item = Observation> {
    (0..8).map(|index| RandomChannel::new(link, 15.0, 5).draw(index).observation.at_level(-3.0))
}

#[test]
fn the_plan_of_every_structure_gives_the_dense_factorisation() {
    let mut plans = 0;
    for (code, rx) in
        [("dsttd", 2), ("3d", 2), ("3d", 3), ("golden", 2), ("djabba", 2), ("h3", 1), ("hybrid3", 2), ("blast-3", 4)]
    {
        let link = Link::named(code, 16, rx);
        for structure in find_all(&Coupling::with_rx(&link.code, rx)).0 {
            let plan = Plan::new(&link, &structure.order, None, structure.shape[1] > 1);
            let mut systems = FloatFrontEnd::new(&link, &plan).systems();
            for observation in observations(&link) {
                systems.load_channel(0, &observation.channel);
                systems.factorise();
                let systems = systems.with_received(&observation.received);
                let expected = dense(&link, &plan, &plan.order, &observation);
                let error = worst_error(&expected, |row, column| systems.entry(0, row, column));
                assert!(error < 1e-9, "{code}, {:?}: {error}", structure.shape);
            }
            plans += 1;
        }
    }
    assert!(plans >= 16, "{plans}");
}

#[test]
fn the_model_gives_the_dense_factorisation_also_of_the_columns_that_it_sorted() {
    let mut sorted = 0;
    for (code, sorts) in [("3d", false), ("dsttd", false), ("blast-3", true), ("golden", true)] {
        let link = Link::named(code, 16, 4);
        let order: Vec<_> = (0..2 * link.code.symbols()).collect();
        let plan = Plan::new(&link, &order, sorts.then_some(Sorting { ridge_shift: None }), true);
        let formats = Formats::new(Search::Exact, &link, &plan, 16, &Options::default()).unwrap();
        let front_end = FrontEnd { plan, formats };
        for mut observation in observations(&link) {
            let on_grid = |part: f64| front_end.formats.input.round(Carrier::from_num(part)).to_num();
            for entry in observation.channel.iter_mut().chain(&mut observation.received) {
                (entry.re, entry.im) = (on_grid(entry.re), on_grid(entry.im));
            }
            let quantiser = &mut Quantiser::default();
            let [channel, received] = [&observation.channel, &observation.received]
                .map(|matrix| reals(matrix).map(Carrier::from_num).collect::<Vec<_>>());
            let triangle = front_end.factorise::<1>(channel.as_chunks().0, &mut Stores::new(quantiser));
            let z = front_end.project(&triangle, received.as_chunks().0, &mut Stores::new(quantiser));
            let system = front_end.system((&triangle, &z), 0, quantiser);
            let expected = dense(&link, &front_end.plan, &system.order().collect::<Vec<_>>(), &observation);
            let error = worst_error(&expected, |row, column| system.entry(row, column).to_num());
            assert!(error < 1e-3 && !quantiser.saturated, "{code}: {error}");
            sorted += usize::from(!system.order().is_sorted());
        }
    }
    assert!(sorted >= 8, "{sorted}");
}

//! The bit-accurate model of `block-search`: the hardware's numbers, without its schedule.

mod groups;
mod lists;
mod search;

use super::columns::{GROUPS, HALF, SIZE, labels};
use super::design::Design;
use crate::cores::common::cholesky::{FrontEnd, SearchModel, System};
use crate::cores::common::model::steps::listed;
use crate::fixedpoint::Quantiser;
use crate::interface::{Context, Decision, Status};
use crate::link::Modulation;
use crate::simd::{each, with_vector_units};
use groups::{Groups, Steps};
use lists::Lists;
use search::Search;

impl SearchModel for Design {
    fn front_end(&self) -> &FrontEnd {
        &self.front_end
    }

    fn decide(&self, system: &System, context: Context, quantiser: &mut Quantiser) -> Decision {
        // With the side known, the loops over levels unroll.
        match context.constellation.modulation {
            Modulation::Qpsk => with_vector_units(
                #[inline(always)]
                || decide::<2>(self, system, context, quantiser),
            ),
            Modulation::Qam16 => with_vector_units(
                #[inline(always)]
                || decide::<4>(self, system, context, quantiser),
            ),
            Modulation::Qam64 => with_vector_units(
                #[inline(always)]
                || decide::<8>(self, system, context, quantiser),
            ),
            Modulation::Bpsk | Modulation::Cross32 | Modulation::Qam256 => unreachable!("the core refuses it"),
        }
    }
}

#[inline(always)]
fn decide<const SIDE: usize>(
    design: &Design,
    system: &System,
    context: Context,
    quantiser: &mut Quantiser,
) -> Decision {
    let FrontEnd { plan, formats } = &design.front_end;
    let outer_centres = each(|row| Steps::new(formats).of(system.entry(HALF + row, SIZE)));
    let mut lists = Lists::<SIDE>::new(&Groups::new(system, 1, formats), &outer_centres);
    let nearest = lists.nearest();
    let base = formats.distance.quantise(nearest.iter().map(|candidate| candidate.distance()).sum());

    let mut search = Search::<SIDE>::new(design, system, context, nearest);
    search.visit_first_leaf(base);
    if !(system.singular && design.skips_singular()) {
        lists.sort_within(nearest, search.radius() - base);
        search.visit_other_leaves(&lists, base);
        for group in 0..GROUPS {
            let list = lists.of(group);
            let rank = || list.iter().position(|entry| entry.indices() == search.best_outer[group].indices());
            let inside = || list.iter().filter(|entry| base + entry.distance() < search.radius()).count();
            quantiser.stage("list", || list.iter().flat_map(|entry| listed(entry.distance(), entry.indices())));
            quantiser.route("rank", || [[group, rank().unwrap_or(0), 0]]);
            quantiser.route("inside", || [[group, inside(), 0]]);
        }
    }

    let halves = [search.best_inner(), search.best_outer];
    let index = |column: usize| halves[column / HALF][column % GROUPS].indices()[column / GROUPS % 2];
    let status = Status {
        saturated: quantiser.observe(formats.distance, search.total) | quantiser.saturated,
        budget_reached: search.least_removed < search.radius(),
        singular: system.singular,
        ..Status::default()
    };
    context.finish(
        Decision::of_array(labels(context.constellation, &plan.order, index), status, search.leaves),
        search.tally,
    )
}

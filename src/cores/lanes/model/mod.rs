//! The bit-accurate model of `lanes`: the hardware's numbers, without its schedule.

mod front_end;
mod search;

use super::design::Design;
use crate::fixedpoint::{Abreast, Quantiser, Stores};
use crate::interface::{Context, Decision, Status, StepsAbreast};
use front_end::{Centres, Factorised, System};
use search::Search;

impl StepsAbreast for Design {
    type State<const N: usize> = Factorised<N>;
    type Centres<const N: usize> = Centres<N>;

    #[inline(always)]
    fn factorise<const N: usize>(&self, channel: &[Abreast<N>], stores: &mut Stores<N>) -> Factorised<N> {
        Factorised::of(self, channel, stores)
    }

    #[inline(always)]
    fn project<const N: usize>(
        &self,
        state: &Factorised<N>,
        received: &[Abreast<N>],
        stores: &mut Stores<N>,
    ) -> Centres<N> {
        state.centres(self, received, stores)
    }

    fn search<const N: usize>(
        &self,
        (state, centres): (&Factorised<N>, &Centres<N>),
        place: usize,
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision {
        // With the side known, the loops over levels unroll.
        let decide = match context.constellation.common_side() {
            2 => Self::decide::<2>,
            4 => Self::decide::<4>,
            6 => Self::decide::<6>,
            _ => Self::decide::<8>,
        };
        decide(self, &state.system(centres, place), state.swapped[place], context, quantiser)
    }
}

impl Design {
    fn decide<const SIDE: usize>(
        &self,
        system: &System,
        swapped: bool,
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision {
        let constellation = context.constellation;
        quantiser.stage("r", || [&[system.gain], &system.coupling[..], &[system.energy]].concat());
        quantiser.stage("z", || [system.inner, system.outer].concat());
        let mut search = Search::<SIDE> { design: self, system, constellation, swapped, tally: context.tally() };
        let (best, effort, budget_reached) = search.run(context.reach(), quantiser);

        let layers = if swapped { [best.outer, best.inner] } else { [best.inner, best.outer] };
        let mut labels = [0; 4];
        for (&given, &[i, q]) in self.spelling.symbols.iter().zip(layers.as_flattened()) {
            labels[given] = constellation.label_at(i.into(), q.into()).expect("no corner is chosen");
        }
        let saturated = quantiser.observe(self.formats.distance, best.distance) || quantiser.saturated;
        let status = Status { saturated, budget_reached, singular: system.singular, ..Status::default() };
        context.finish(Decision::of_array(labels, status, effort), search.tally)
    }
}

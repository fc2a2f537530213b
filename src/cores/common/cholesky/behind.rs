//! A model that is a search behind the general front end.

use super::FrontEnd;
use super::model::{System, Triangle};
use crate::fixedpoint::{Abreast, Quantiser, Stores};
use crate::interface::{Context, Decision, StepsAbreast};

pub trait SearchModel {
    fn front_end(&self) -> &FrontEnd;

    fn decide(&self, system: &System, context: Context, quantiser: &mut Quantiser) -> Decision;
}

impl<T: SearchModel> StepsAbreast for T {
    type State<const N: usize> = Triangle<N>;
    type Centres<const N: usize> = Vec<Abreast<N>>;

    #[inline(always)]
    fn factorise<const N: usize>(&self, channel: &[Abreast<N>], stores: &mut Stores<N>) -> Triangle<N> {
        self.front_end().factorise(channel, stores)
    }

    #[inline(always)]
    fn project<const N: usize>(
        &self,
        state: &Triangle<N>,
        received: &[Abreast<N>],
        stores: &mut Stores<N>,
    ) -> Vec<Abreast<N>> {
        self.front_end().project(state, received, stores)
    }

    fn search<const N: usize>(
        &self,
        (triangle, z): (&Triangle<N>, &Vec<Abreast<N>>),
        place: usize,
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision {
        self.decide(&self.front_end().system((triangle, z), place, quantiser), context, quantiser)
    }
}

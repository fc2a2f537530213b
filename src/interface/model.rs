//! What a bit-accurate model is.

use super::Decision;
use super::stream_format::StreamFormat;
use crate::fixedpoint::{Abreast, Carrier, Quantiser, Stores};
use crate::link::{Constellation, Guest};

/// A core's arithmetic, in its two steps. It gets H, N0 and Y as the input stage leaves them: saturated, normalised, and
/// scaled for the codeword's constellation. That stage looks at all three, so it comes before both steps.
pub trait FixedSteps {
    /// All that follows from the channel alone.
    type State;

    /// N0 is zero if the beat has none.
    fn prepare(&self, channel: &[Carrier], noise_variance: Carrier, quantiser: &mut Quantiser) -> Self::State;

    /// `quantiser` still knows whether the steps before have saturated.
    fn detect(
        &self,
        state: &Self::State,
        received: &[Carrier],
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision;
}

/// The same for a model whose front end takes `N` codewords side by side. Mark that `#[inline(always)]`, for the vector units.
pub trait StepsAbreast {
    type State<const N: usize>;
    /// What Y adds to it.
    type Centres<const N: usize>;

    fn factorise<const N: usize>(&self, channel: &[Abreast<N>], stores: &mut Stores<N>) -> Self::State<N>;

    fn project<const N: usize>(
        &self,
        state: &Self::State<N>,
        received: &[Abreast<N>],
        stores: &mut Stores<N>,
    ) -> Self::Centres<N>;

    /// Decides the codeword at `place`.
    fn search<const N: usize>(
        &self,
        systems: (&Self::State<N>, &Self::Centres<N>),
        place: usize,
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision;
}

impl<T: StepsAbreast> FixedSteps for T {
    type State = T::State<1>;

    fn prepare(&self, channel: &[Carrier], _: Carrier, quantiser: &mut Quantiser) -> Self::State {
        self.factorise(channel.as_chunks().0, &mut Stores::new(quantiser))
    }

    fn detect(
        &self,
        state: &Self::State,
        received: &[Carrier],
        context: Context,
        quantiser: &mut Quantiser,
    ) -> Decision {
        let centres = self.project(state, received.as_chunks().0, &mut Stores::new(quantiser));
        self.search((state, &centres), 0, context, quantiser)
    }
}

/// What a core knows of a codeword beside its samples.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub stream: &'a StreamFormat,
    pub constellation: &'a Constellation,
    /// Where the core takes several codes.
    pub guest: Option<&'a Guest>,
    /// The lead at which an LLR would be a step past full scale.
    pub margin: Carrier,
    /// A search may stop once it has taken more steps, since the caller then drops its result.
    pub most_steps: u64,
}

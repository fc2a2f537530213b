//! The paper's Algorithms 3 to 5, in `f64`.

use super::region::{Iteration, Pair, Region};
use crate::detectors::pairs::{Layers, PairSystem};
use crate::detectors::{Decision, Golden};
use crate::hardware::axis::Status;
use crate::link::Observation;

pub struct ThreeIterations {
    pub layers: Layers,
    pub region: Region,
}

impl Golden for ThreeIterations {
    fn decode(&self, observation: &Observation, _: f64) -> Decision {
        // Algorithms 3 and 4: order the layers, sort the candidates, and complete the first pair.
        let system = PairSystem::of(&self.layers, observation);
        let [x3, x4] = system.candidates();
        let outer = |(i, j): Pair| x3[i].distance + x4[j].distance;
        let complete = |(i, j): Pair| system.complete([x3[i], x4[j]]);
        let initial = complete((0, 0));
        let singular = system.is_singular();

        // Algorithm 5, three times. Each iteration knows only its own best, as in the paper.
        let (mut best, mut pairs) = (initial, 1);
        for iteration in Iteration::ALL.into_iter().filter(|_| !singular) {
            let mut own = initial;
            for row in iteration.rows(self.region.nc()) {
                let before = pairs;
                for pair in (row + 1..).map(|position| iteration.pair(row, position)) {
                    if !(self.region.contains(pair) && outer(pair) < own.distance) {
                        break;
                    }
                    pairs += 1;
                    own = own.or_better(complete(pair));
                }
                if pairs == before {
                    break;
                }
            }
            best = best.or_better(own);
        }

        let budget_reached = !singular && self.region.first_removed().any(|pair| outer(pair) < best.distance);
        let decision = system.decision(best, pairs);
        Decision { status: Status { budget_reached, ..decision.status }, ..decision }
    }
}

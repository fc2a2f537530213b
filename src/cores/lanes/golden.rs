//! The paper's Algorithms 3 to 5, in `f64`.

use super::region::{Iteration, Pair, Region};
use crate::interface::{Decision, Status};
use crate::reference::max_log::MaxLog;
use crate::reference::pairs::{PairSearch, PairSystem};

pub struct ThreeIterations {
    pub region: Region,
}

impl PairSearch for ThreeIterations {
    const STOPS_EARLY: bool = true;

    #[inline]
    fn search(&self, system: &PairSystem) -> Decision {
        match system.max_log() {
            Some(max_log) => self.search_softly(system, max_log),
            None => self.search_hard(system),
        }
    }
}

impl ThreeIterations {
    #[inline]
    fn search_hard(&self, system: &PairSystem) -> Decision {
        // Algorithm 4. A candidate that costs more than the first pair's inner symbols cannot win.
        let initial = system.first();
        let slack = initial.symbols[0].distance + initial.symbols[1].distance;
        if system.singular {
            return system.decision(initial, 1);
        }
        let (x3, x4) = (system.candidates(0, &initial, slack), system.candidates(1, &initial, slack));
        let outer = |(i, j): Pair| x3.get(i).zip(x4.get(j)).map_or(f64::INFINITY, |(s3, s4)| s3.distance + s4.distance);
        let complete = |(i, j): Pair| system.complete([x3[i], x4[j]]);

        // Algorithm 5, three times. Each iteration knows only its own best, as in the paper.
        let (mut best, mut pairs) = (initial, 1);
        for iteration in Iteration::ALL {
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

        let budget_reached =
            self.region.is_cut() && self.region.first_removed().any(|pair| outer(pair) < best.distance);
        let decision = system.decision(best, pairs);
        Decision { status: Status { budget_reached, ..decision.status }, ..decision }
    }

    /// Every pair that can still change an LLR, row by row.
    fn search_softly(&self, system: &PairSystem, mut max_log: MaxLog) -> Decision {
        let (mut best, mut pairs, mut least_removed) = (system.first(), 1, f64::INFINITY);
        system.record(&best, &mut max_log);
        let mut radius = if system.singular { 0.0 } else { max_log.radius() };
        let slack = radius - best.symbols[2].distance - best.symbols[3].distance;
        let [x3, x4] = [0, 1].map(|outer| system.candidates(outer, &best, slack));
        for (i, &s3) in x3.iter().enumerate().take(self.region.nc()) {
            for (j, &s4) in x4.iter().enumerate().take(self.region.nc()).skip(usize::from(i == 0)) {
                if s3.distance + s4.distance >= radius {
                    break;
                }
                if !self.region.contains((i, j)) {
                    least_removed = least_removed.min(s3.distance + s4.distance);
                    break;
                }
                let estimate = system.complete([s3, s4]);
                if estimate.distance < radius {
                    system.record(&estimate, &mut max_log);
                    radius = max_log.radius();
                }
                (best, pairs) = (best.or_better(estimate), pairs + 1);
            }
        }
        let mut decision = system.decision(best, pairs);
        (decision.llrs, decision.status.budget_reached) = (max_log.llrs(system.singular), least_removed < radius);
        decision
    }
}

//! The detectors that the DSTTD paper compares its own with. Each examines pairs of outer symbols.

mod first_pairs;
mod system;
#[cfg(test)]
mod tests;

use crate::interface::{Configured, Decision, EffortUnit, Family};
use crate::link::Link;
use system::{Candidate, Estimate};
pub use system::{Layers, OnLayers, PairSearch, PairSystem};

pub const CONDITIONAL: Family = Family {
    name: "conditional",
    summary: "exact ML for two layers: every pair of one layer's symbols, and the other's by slicing",
    effort_unit: EffortUnit::Pairs,
    has_core: false,
    needs_noise_variance: false,
    needs_square: false,
    serves: Layers::serves,
    may_be_default: |_| true,
    configure: |link, _| Ok(Rule::Nearest(link.constellation.size()).configured("conditional", link)),
};

pub const BEST_CANDIDATES: Family = Family {
    name: "qrdm-pairs",
    summary: "QRD-M for two layers: every pair of the --keep nearest points of one layer's symbols",
    configure: |link, options| {
        let size = link.constellation.size() as u32;
        let keep = options.keep().settle_within(size.min(16), 1..=size)?;
        Ok(Rule::Nearest(keep as usize).configured("qrdm-pairs", link))
    },
    ..CONDITIONAL
};

pub const IMPROVED_OSIC: Family = Family {
    name: "osic-improved",
    summary: "near ML for two layers: osic, then the pairs under a threshold that its estimate sets",
    configure: |link, _| Ok(Rule::UnderThreshold.configured("osic-improved", link)),
    ..CONDITIONAL
};

pub const SEPARATE_HALVES: Family = Family {
    name: "abba-lc",
    summary: "exact ML for abba: two independent searches through sorted points, each stopping early",
    effort_unit: EffortUnit::Candidates,
    serves: Layers::has_separate_halves,
    configure: |link, _| Ok(Rule::SeparateHalves.configured("abba-lc", link)),
    ..CONDITIONAL
};

/// Which pairs are examined.
enum Rule {
    /// Algorithms 1 and 2: those of this many points for each symbol.
    Nearest(usize),
    /// Section 3.3: those whose own distance is under `max(D1, D2) + D3 + D4` of the first pair.
    UnderThreshold,
    /// Section 3.5.
    SeparateHalves,
}

impl Rule {
    fn configured(self, name: &str, link: &Link) -> Configured {
        Configured::software(name, OnLayers(Layers::of(link), self))
    }
}

impl PairSearch for Rule {
    fn search(&self, system: &PairSystem) -> Decision {
        let first = system.first();
        let [x3, x4] = [0, 1].map(|outer| system.candidates(outer, &first, f64::INFINITY));
        let best_under = |count: usize, threshold: f64| {
            let pairs = x3.iter().take(count).flat_map(|&s3| x4.iter().take(count).map(move |&s4| [s3, s4])).skip(1);
            let examined = pairs.filter(|[s3, s4]| s3.distance + s4.distance < threshold);
            examined.fold((first, 1), |(best, pairs), pair| (best.or_better(system.complete(pair)), pairs + 1))
        };
        let (best, effort) = match *self {
            Rule::Nearest(count) => best_under(count, f64::INFINITY),
            Rule::UnderThreshold => {
                let [d1, d2, d3, d4] = first.symbols.map(|symbol| symbol.distance);
                best_under(x3.len(), d1.max(d2) + d3 + d4)
            }
            Rule::SeparateHalves => separate_halves(system, [&x3, &x4]),
        };
        system.decision(best, effort)
    }
}

fn separate_halves(system: &PairSystem, candidates: [&[Candidate]; 2]) -> (Estimate, u64) {
    let mut examined = 0;
    let outer = [0, 1].map(|half| {
        let (mut best, mut least) = (candidates[half][0], f64::INFINITY);
        for &candidate in candidates[half] {
            if candidate.distance >= least {
                break;
            }
            examined += 1;
            // The other half's symbol has no effect, so any value does for it.
            let distance = candidate.distance + system.slice(half, [candidate; 2]).distance;
            if distance < least {
                (best, least) = (candidate, distance);
            }
        }
        best
    });
    (system.complete(outer), examined)
}

//! `qrdm`: a breadth-first search that keeps the K best paths, for any code.
//!
//! A stage decides one *unit* of real symbols. The units of a *block* are orthogonal, so inside it a
//! path's increments depend only on its *ancestor*: the path that it was when it entered the block.

mod design;
mod golden;
mod model;
mod pacing;
mod rtl;
#[cfg(test)]
mod tests;
mod tree;

use super::common::cholesky::{self, Formats, FrontEnd, Search};
use super::common::model::inputs;
use super::common::model::steps::power_problem;
use super::common::rtl::graphs::USUAL_MHZ;
use crate::analysis::plan::Plan;
use crate::cores::qrdm::design::{Design, MOST_REAL_SYMBOLS};
use crate::error::{Result, refuse};
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{
    ColumnOrder, Configured, Core, Decision, EffortUnit, Family, Golden, Options, Revision, SampleSizes, SoftFormat,
    Timing,
};
use crate::link::{Link, Modulation, Observation, RandomChannel};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use golden::Qrdm;
use pacing::{Intervals, MOST_CLOCKS};
use std::sync::OnceLock;
pub use tree::usual_ridge;
use tree::{NO_RIDGE, Tree};

pub const MOST_KEEP: usize = 64;
const MOST_CHILDREN: usize = 256;

pub const FAMILY: Family = Family {
    name: "qrdm",
    summary: "near ML for any code: keeps the K best paths, sharing metrics inside orthogonal blocks; fixed latency",
    effort_unit: EffortUnit::MetricsPerSlot,
    has_core: true,
    needs_noise_variance: false,
    needs_square: false,
    serves: |_| true,
    may_be_default: |_| true,
    configure,
};

pub const TRADITIONAL: Family = Family {
    name: "qrdm-traditional",
    summary: "the decisions of qrdm, with every path's metrics evaluated on their own",
    has_core: false,
    configure: |link, options| {
        let golden = Qrdm { link: link.clone(), tree: Tree::new(link, options)?, simplified: false };
        Ok(Configured::software("qrdm-traditional", golden))
    },
    ..FAMILY
};

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    let given = options.clone();
    let tree = Tree::new(link, options)?;
    let golden = Box::new(Qrdm { link: link.clone(), tree: tree.clone(), simplified: true });
    let refused = |problem| {
        Err(format!(
            "the core `qrdm` {problem}, or decode in software with `stbc ber` or `stbc detect` and --model float"
        ))
    };
    if let Some(problem) = size_problem(link, &tree) {
        return Ok(Configured { golden, core: refused(problem) });
    }
    let plan = Plan::new(link, &tree.order, tree.sorting, tree.structure.units > 1);
    // Sorting became a default after clocks were chosen without it, so it must not raise their least number.
    let unsorted_work = tree.sorting.map(|_| Plan::new(link, &tree.order, None, tree.structure.units > 1).work());
    let work = plan.work().min(unsorted_work.unwrap_or(usize::MAX));
    let Intervals { least, usual, of_one_search } = Intervals::new(&tree, link.constellation.common_side(), work);
    if of_one_search.max(least) > MOST_CLOCKS {
        let least = of_one_search.max(least);
        let problem = format!("takes up to {MOST_CLOCKS} clocks for a codeword, and this needs {least}: lower --keep");
        return Ok(Configured { golden, core: refused(problem) });
    }
    let interval = *options.clocks_per_codeword.get_or_insert(usual as u32) as usize;
    if !(least..=MOST_CLOCKS).contains(&interval) {
        refuse!(
            "--clocks-per-codeword {interval} is out of range for this code and --keep {}: use {least} to {MOST_CLOCKS}",
            tree.keep
        );
    }
    let width = options.width.map_or_else(|| default_width(link, given), Ok)?;
    options.width = Some(width);
    let formats = Formats::new(Search::Pruning, link, &plan, width, options)?;
    let soft = link.soft.map(|soft| SoftFormat {
        erases_singular: false,
        ..SoftFormat::new(link, soft, formats.distance, plan.distance_scale)
    });
    let mhz = options.settle_target_mhz(USUAL_MHZ)?;
    let stream = StreamFormat::new(link, options, formats.input, soft).cut_for(mhz);
    let front_end = FrontEnd { plan, formats };
    let stream = stream.clone().storing(front_end.state(&stream));
    let searches = of_one_search.div_ceil(interval);
    let design = Design { link: link.clone(), tree, interval, searches, front_end, stream, timing: OnceLock::new() };
    Ok(Configured { golden, core: Ok(Box::new(design)) })
}

fn size_problem(link: &Link, tree: &Tree) -> Option<String> {
    let size = tree.size();
    let is_small_square = match link.constellation.modulation {
        Modulation::Qpsk | Modulation::Qam16 | Modulation::Qam64 => true,
        Modulation::Bpsk | Modulation::Cross32 | Modulation::Qam256 => false,
    };
    if size > MOST_REAL_SYMBOLS {
        let name = &link.code.name;
        Some(format!("takes up to {MOST_REAL_SYMBOLS} real symbols, and {name} has {size}: use a smaller code"))
    } else if !is_small_square {
        Some("takes square QAM up to 64: use --qam 4, 16 or 64".into())
    } else if tree.keep > MOST_KEEP {
        Some(format!("takes --keep up to {MOST_KEEP}: lower it"))
    } else if tree.children > MOST_CHILDREN {
        let children = tree.children;
        Some(format!(
            "takes units of up to {MOST_CHILDREN} values, and these have {children}: use --structure {size},1,1"
        ))
    } else {
        power_problem(link)
    }
}

/// Few survivors or little diversity can put the working SNR far above that of ML, so a short
/// simulation checks that the error rate is low enough while the width still suffices. A default width
/// sets a port's scale and never changes, so that is the search of revision 1.
fn default_width(link: &Link, given: Options) -> Result<u32> {
    const BITS: usize = 30_000;
    const MOST_ERRORS: u32 = 45;
    // Revision 1 takes a ridge only with sorted columns.
    let column_order =
        given.column_order.or(given.ridge.filter(|&ridge| ridge != NO_RIDGE).map(|_| ColumnOrder::Sorted));
    let mut first = Options { revision: Some(Revision::First as u32), column_order, ..given };
    let golden = Qrdm { link: link.clone(), tree: Tree::new(link, &mut first)?, simplified: true };
    let suffices = |&width: &u32| {
        let channel = RandomChannel::new(link, cholesky::highest_snr_db(link, width), 0);
        let mut errors = 0;
        (0..BITS / link.bits_per_codeword()).map(|index| channel.draw(index as u64)).all(|sent| {
            let decided = golden.decode(&sent.observation).labels;
            errors += decided.iter().zip(&sent.labels).map(|(a, b)| (a ^ b).count_ones()).sum::<u32>();
            errors <= MOST_ERRORS
        })
    };
    Ok((cholesky::default_width(link)..16).find(suffices).unwrap_or(16))
}

impl Core for Design {
    fn stream(&self) -> &StreamFormat {
        &self.stream
    }

    fn formats(&self) -> &[NamedFormat] {
        &self.front_end.formats.named
    }

    fn run_model(&self, words: &[i16], most_steps: u64, quantiser: &mut Quantiser) -> Decision {
        inputs::decode(self, &self.stream, words, most_steps, quantiser)
    }

    fn model_each(&self, words: &[i16]) -> Vec<Decision> {
        inputs::decode_abreast(self, &self.stream, words)
    }

    fn sample_sizes(&self) -> SampleSizes {
        SampleSizes::at_fixed_rate(self.interval)
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        rtl::hardware(self)
    }

    fn timing(&self) -> Timing {
        *self.timing.get_or_init(|| Timing::fixed(self.interval, rtl::latency(self)))
    }

    fn preparation(&self) -> Option<Pipeline> {
        self.front_end.preparation(&self.stream)
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        cholesky::corner_cases(&self.link)
    }
}

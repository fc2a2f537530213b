//! `block-search`: exact ML for a code with the structure (2, 4, 2), with no tree.
//!
//! The *outer* half of the real symbols falls into four independent *groups* of two, and so does the
//! *inner* half once the outer is given. Each outer group's candidates are sorted into a list. A *leaf*
//! is one candidate of each list, and ParaDec finds the inner half that suits it best.

mod columns;
mod design;
mod golden;
mod model;
mod region;
mod rtl;
#[cfg(test)]
mod tests;

use super::common::cholesky::{self, Formats, FrontEnd, Search};
use super::common::model::inputs;
use super::common::model::steps::power_problem;
use super::common::rtl::graphs::USUAL_MHZ;
use crate::analysis::plan::Plan;
use crate::cores::block_search::columns::column_order;
use crate::cores::block_search::design::Design;
use crate::error::{Result, refuse};
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{
    ByOrder, Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, SoftFormat, Timing,
};
use crate::link::{Link, Observation};
use crate::reference::front_end::FloatFrontEnd;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use region::Region;
use std::sync::OnceLock;

pub const FAMILY: Family = Family {
    name: "block-search",
    summary: "exact ML for the 3D MIMO code and its kin: four sorted lists, and a leaf in every clock",
    effort_unit: EffortUnit::Leaves,
    has_core: true,
    needs_noise_variance: false,
    needs_square: true,
    serves: |code| column_order(code).is_some(),
    may_be_default: |_| true,
    configure,
};

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    if !link.is_square() {
        refuse!("--detector block-search needs square QAM: use --qam 4, 16 or 64, or --detector sphere");
    }
    let order = column_order(&link.code).expect("the family serves this code");
    let (plan, region) = (Plan::new(link, &order, None, true), Region::new(link.constellation.size(), options.budget));
    let golden = ByOrder::of(link, |link| {
        let front_end = FloatFrontEnd::new(&link, &Plan::new(&link, &order, None, true));
        golden::FourLists { link, order: order.clone(), region, front_end }
    });
    let too_large = (link.constellation.size() > 64).then(|| "takes --qam 4, 16 or 64: change it".to_owned());
    if let Some(problem) = too_large.or_else(|| power_problem(link)) {
        let reason = format!("the core `block-search` {problem}, or decode in software with --model float");
        return Ok(Configured { golden, core: Err(reason) });
    }
    let interval = options.clocks_per_codeword().settle_within(24, 8..=64)? as usize;
    let width = *options.width.get_or_insert_with(|| cholesky::default_width(link));
    let formats = Formats::new(Search::Exact, link, &plan, width, options)?;
    let soft = link.soft.map(|soft| SoftFormat::new(link, soft, formats.distance, plan.distance_scale));
    let mhz = options.settle_target_mhz(USUAL_MHZ)?;
    let stream = StreamFormat::new(link, options, formats.input, soft).cut_for(mhz);
    let front_end = FrontEnd { plan, formats };
    let stream = stream.clone().storing(front_end.state(&stream));
    options.queue().check()?;
    let queue = options.queue.map(|queue| queue as usize);
    let design = Design { link: link.clone(), region, interval, queue, front_end, stream, timing: OnceLock::new() };
    Ok(Configured { golden, core: Ok(Box::new(design)) })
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
        SampleSizes {
            vectors: 60,
            directed: 2400 / self.link.constellation.common_side().max(4) as u64,
            simulation: 2000,
            longest_search: Some(1024),
        }
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        rtl::hardware(self)
    }

    fn timing(&self) -> Timing {
        *self.timing.get_or_init(|| rtl::timing(self))
    }

    fn preparation(&self) -> Option<Pipeline> {
        self.front_end.preparation(&self.stream)
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        let mut cases = cholesky::corner_cases(&self.link);
        // A weak channel and a huge inner error: no leaf's outer distance rules it out.
        let channel: Vec<_> = cases[0].1.channel.iter().map(|gain| gain / 8.0).collect();
        let columns = self.link.code.equivalent_channel(&channel);
        let far_off = columns[self.front_end.plan.order[0]].iter().map(|part| 32.0 * part);
        let reals: Vec<_> = channel.iter().flat_map(|gain| [gain.re, gain.im]).chain(far_off).collect();
        cases.push(("the longest search", Observation::from_reals(&self.link, &reals)));
        cases
    }
}

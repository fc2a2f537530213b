//! `combiner`: the linear ML detector of a code whose R is diagonal, generated from the code's matrix.

mod design;
mod diagonal;
mod formats;
mod golden;
mod model;
mod rtl;
#[cfg(test)]
mod tests;

use super::common::model::inputs;
use super::common::model::steps::{EQUAL_AXES_ONLY, power_problem};
use super::common::rtl::fixed_latency;
use super::common::rtl::graphs::USUAL_MHZ;
use crate::analysis::orthogonal::Combiner;
use crate::cores::combiner::design::Design;
use crate::error::Result;
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{ByOrder, Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, Timing};
use crate::link::{Link, Observation};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use diagonal::Diagonal;
use formats::Formats;
use num_complex::Complex64;

const MOST_RX: usize = 8;
const MOST_CLOCKS: u32 = 64;
const MOST_PRODUCTS: usize = 4096;

pub const FAMILY: Family = Family {
    name: "combiner",
    summary: "exact ML for any orthogonal code, or any whose R is diagonal: a matched filter and a slicer, with fixed latency",
    effort_unit: EffortUnit::Candidates,
    has_core: true,
    needs_noise_variance: false,
    needs_square: false,
    serves: Diagonal::serves,
    may_be_default: |code| Combiner::of(code).is_some(),
    configure,
};

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    let diagonal = Diagonal::of(&link.code);
    let interval = options.clocks_per_codeword().settle_within(1, 1..=MOST_CLOCKS)? as usize;
    let golden = match Combiner::of(&link.code) {
        Some(combiner) => ByOrder::of(link, |link| golden::Grouped { link, combiner: combiner.clone() }),
        None => ByOrder::of(link, golden::SymbolBySymbol),
    };
    let products = link.rx * diagonal.filter_products();
    let problem = match power_problem(link) {
        _ if link.rx > MOST_RX => format!("takes --rx up to {MOST_RX}: lower it"),
        _ if products > MOST_PRODUCTS => {
            format!("takes up to {MOST_PRODUCTS} products, and this needs {products}: lower --rx")
        }
        _ if (link.constellation.is_cross() || link.equalises) && !diagonal.has_equal_axes() => EQUAL_AXES_ONLY.into(),
        Some(problem) => problem,
        None => {
            let width = *options.width.get_or_insert_with(|| formats::default_width(link, &diagonal));
            let formats = Formats::new(link, &diagonal, width, &options.format)?;
            let soft = formats.soft.clone();
            let mhz = options.settle_target_mhz(USUAL_MHZ)?;
            let stream = StreamFormat::new(link, options, formats.input, soft)
                .cut_for(mhz)
                .storing(rtl::state(link, &diagonal, &formats));
            let design = Design { link: link.clone(), diagonal, interval, formats, stream };
            return Ok(Configured { golden, core: Ok(Box::new(design)) });
        }
    };
    Ok(Configured {
        golden,
        core: Err(format!("the core `combiner` {problem}, or decode in software with --model float")),
    })
}

impl Core for Design {
    fn stream(&self) -> &StreamFormat {
        &self.stream
    }

    fn formats(&self) -> &[NamedFormat] {
        &self.formats.named
    }

    fn run_model(&self, words: &[i16], most_steps: u64, quantiser: &mut Quantiser) -> Decision {
        inputs::decode(self, &self.stream, words, most_steps, quantiser)
    }

    fn model_each(&self, words: &[i16]) -> Vec<Decision> {
        inputs::decode_each(self, &self.stream, words)
    }

    fn sample_sizes(&self) -> SampleSizes {
        SampleSizes {
            vectors: 200,
            directed: 1000 / self.interval.isqrt() as u64,
            simulation: 10_000 / self.interval as u64,
            longest_search: None,
        }
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        fixed_latency::hardware::<7>(&self.stream, self.interval, rtl::pipelines(self))
    }

    fn timing(&self) -> Timing {
        Timing::fixed(self.interval, fixed_latency::latency(&rtl::pipelines(self)))
    }

    fn preparation(&self) -> Option<Pipeline> {
        rtl::preparation(self)
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        let link = &self.link;
        let one_gain = |entry: usize| {
            (0..link.channel_entries()).map(|other| Complex64::from(f64::from(other == entry))).collect::<Vec<_>>()
        };
        let sent = |channel: Vec<_>, symbol: Complex64| {
            let codeword = link.code.encode(&vec![symbol * link.constellation.unit(); link.code.symbols()]);
            Observation { received: link.code.through(&channel, &codeword), channel, ..Observation::default() }
        };
        let corner = link.constellation.longest_side() as f64 - 1.0;
        let mut cases = vec![
            ("ties on every axis", sent(one_gain(0), Complex64::ZERO)),
            ("on the boundaries between levels", sent(one_gain(0), Complex64::new(2.0, -2.0))),
            ("the corner of the grid", sent(one_gain(0), Complex64::new(corner, -corner))),
        ];
        cases.extend(
            (0..link.channel_entries())
                .map(|entry| ("one path alone", sent(one_gain(entry), Complex64::new(-1.0, corner)))),
        );
        cases
    }
}

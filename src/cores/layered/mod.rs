//! `layered`: near max-log at a fixed rate, for a code of two orthogonal layers.
//!
//! Each layer in turn is the *outer* one. The points around its MMSE estimate are listed, and for each the *inner* layer is
//! sliced. It builds on Siti and Fitz, "A Novel Soft-Output Layered Orthogonal Lattice Detector for Multiple Antenna
//! Communications".

mod design;
mod golden;
mod list;
mod metric;
mod model;
mod rtl;
#[cfg(test)]
mod tests;

use super::common::cholesky;
use super::common::equaliser::{self, Equaliser, Formats};
use super::common::model::inputs;
use super::common::model::steps::{format_named, input_format_for, override_formats, power_problem};
use super::common::rtl::fixed_latency;
use crate::analysis::elimination::{Elimination, two_layers};
use crate::error::{Result, refuse};
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{ByOrder, Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, Timing};
use crate::link::{LinearCode, Link, Observation};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use design::Design;
use golden::Layered;
use list::List;
use metric::{MOST_CLIP, Metric};
use std::sync::OnceLock;

const MOST_AXES: usize = 4;
pub const MOST_POINTS: usize = 256;
const MOST_RX: usize = 4;
const MOST_CLOCKS: u32 = 64;
/// Correlated channels need more SNR than the working one.
const ABOVE_WORKING_DB: f64 = 3.0;
/// A saturated `ratio` coarsens the scores. At a hard core's SNR, the ridge no longer keeps it small for a weak layer.
const HARD_RATIO_BITS: u32 = 7;

pub const FAMILY: Family = Family {
    name: "layered",
    summary: "near max-log for DSTTD and 2 x 2: lists each layer around its MMSE estimate and slices the other; fixed latency",
    effort_unit: EffortUnit::Candidates,
    has_core: true,
    needs_noise_variance: true,
    needs_square: false,
    serves: |code| layers(code).is_some(),
    may_be_default: |_| false,
    configure,
};

fn layers(code: &LinearCode) -> Option<[Vec<usize>; 2]> {
    (code.symbols() <= MOST_AXES).then(|| two_layers(code)).flatten()
}

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    if link.constellation.is_cross() {
        refuse!(
            "the detector layered lists each axis alone, which --qam 32 does not allow: use 16 or 64, or --detector mmse"
        );
    }
    let layers = layers(&link.code).expect("a code that it serves");
    let (usual_keep, usual_clocks) = if layers[0].len() == MOST_AXES { (68, 5) } else { (25, 2) };
    let list = List::new(link, layers, options.keep().settle_at(usual_keep)? as usize);
    if let Some(guest) = link.guests.iter().find(|guest| !list.suits(guest)) {
        refuse!(
            "the lists of layered for {} cannot be laid over the symbols of {}: use --detector mmse, or a core for each",
            link.code.name,
            guest.code.name
        );
    }
    let interval = options.clocks_per_codeword().settle_within(usual_clocks, 1..=MOST_CLOCKS)? as usize;
    options.target_mhz().settle_at(equaliser::USUAL_MHZ)?;
    let golden = ByOrder::of(link, |link| Layered { link, list: list.clone() });
    let problem = match power_problem(link) {
        _ if link.rx > MOST_RX => format!("takes --rx up to {MOST_RX}: lower it"),
        _ if list.points() > 2 * MOST_POINTS => format!("takes --keep up to {MOST_POINTS}: lower it"),
        _ if link.soft.is_some_and(|soft| soft.clip > MOST_CLIP) => {
            format!("takes --llr-clip up to {MOST_CLIP}: lower it")
        }
        Some(problem) => problem,
        None => return Ok(Configured { golden, core: Ok(Box::new(design(link, list, interval, options)?)) }),
    };
    Ok(Configured {
        golden,
        core: Err(format!("the core `layered` {problem}, or decode in software with --model float")),
    })
}

fn design(link: &Link, list: List, interval: usize, options: &mut Options) -> Result<Design> {
    let plan = Elimination::direct(link);
    let width = *options.width.get_or_insert_with(|| equaliser::default_width(link, ABOVE_WORKING_DB));
    let input = input_format_for(link, width);
    let mut named = Formats::defaults(link, &plan, input);
    if link.soft.is_none() {
        format_named(&mut named, "ratio").integer = HARD_RATIO_BITS;
    }
    named.extend(Metric::defaults(link));
    override_formats("layered", &mut named, &options.format)?;
    let metric = Metric::new(link, &list, *format_named(&mut named, "gain"), *format_named(&mut named, "error"));

    let formats = Formats::new(&plan, input, named);
    // Its scores count LLR steps, so it needs no margin to divide them by.
    let stream = StreamFormat::new(link, options, input, None).regularised();
    let entries = plan.equations.gram.iter().flatten().chain(&plan.equations.matched).flatten();
    let read: Vec<_> = entries.map(|pick| pick.index).chain([plan.equations.ridge]).collect();
    let equaliser = Equaliser::new(link, plan, formats, &read);
    let stream = stream.storing(equaliser.state());
    Ok(Design { link: link.clone(), list, equaliser, metric, interval, stream, timing: OnceLock::new() })
}

impl Core for Design {
    fn stream(&self) -> &StreamFormat {
        &self.stream
    }

    fn formats(&self) -> &[NamedFormat] {
        &self.equaliser.formats.named
    }

    fn run_model(&self, words: &[i16], most_steps: u64, quantiser: &mut Quantiser) -> Decision {
        inputs::decode(self, &self.stream, words, most_steps, quantiser)
    }

    fn model_each(&self, words: &[i16]) -> Vec<Decision> {
        inputs::decode_each(self, &self.stream, words)
    }

    fn sample_sizes(&self) -> SampleSizes {
        SampleSizes::at_fixed_rate(self.interval)
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        fixed_latency::hardware::<12>(&self.stream, self.interval, rtl::pipelines(self))
    }

    fn timing(&self) -> Timing {
        *self.timing.get_or_init(|| Timing::fixed(self.interval, fixed_latency::latency(&rtl::pipelines(self))))
    }

    fn preparation(&self) -> Option<Pipeline> {
        self.equaliser.preparation(&self.stream)
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        cholesky::corner_cases(&self.link)
    }
}

//! `mmse`: the unbiased linear MMSE detector for any code, with a variance for each real symbol.

mod design;
mod model;
mod rtl;
#[cfg(test)]
mod tests;

use super::common::cholesky;
use super::common::equaliser::{self, Equaliser, Formats};
use super::common::model::inputs;
use super::common::model::steps::{EQUAL_AXES_ONLY, format_named, input_format_for, override_formats, power_problem};
use super::common::rtl::fixed_latency;
use crate::analysis::elimination::Elimination;
use crate::error::Result;
use crate::fixedpoint::{Format, NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{
    ByOrder, Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, SoftFormat, Timing,
};
use crate::link::{Link, Observation, Soft};
use crate::reference::linear::Linear;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use design::Design;
use std::sync::OnceLock;

const MOST_REAL_SYMBOLS: usize = 20;
const MOST_RX: usize = 8;
const MOST_CLOCKS: u32 = 256;
/// The default rate is the highest that this many allow.
const USUAL_MULTIPLIERS: usize = 64;
const MOST_MULTIPLIERS: usize = 1024;
/// On correlated channels a linear detector needs far more SNR than ML: with two layers to part, and with more.
const ABOVE_WORKING_DB: [f64; 2] = [12.0, 24.0];
/// The margin fits down to this far below the working SNR.
const LOWEST_BELOW_WORKING_DB: f64 = 24.0;

pub const FAMILY: Family = Family {
    name: "mmse",
    summary: "unbiased minimum mean square error for any code, with a variance for each symbol; fixed latency",
    effort_unit: EffortUnit::Candidates,
    has_core: true,
    needs_noise_variance: true,
    needs_square: false,
    serves: |_| true,
    may_be_default: |_| false,
    configure,
};

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    let golden = ByOrder::of(link, |link| Linear { link, regularised: true });
    let core = match size_problem(link) {
        Some(problem) => Err(problem),
        None => design(link, options)?.map(|design| Box::new(design) as Box<dyn Core>),
    };
    let refused = |problem| format!("the core `mmse` {problem}, or decode in software with --model float");
    Ok(Configured { golden, core: core.map_err(refused) })
}

fn size_problem(link: &Link) -> Option<String> {
    let (size, name) = (2 * link.code.symbols(), &link.code.name);
    if size > MOST_REAL_SYMBOLS {
        Some(format!("takes up to {MOST_REAL_SYMBOLS} real symbols, and {name} has {size}: use a smaller code"))
    } else if link.rx > MOST_RX {
        Some(format!("takes --rx up to {MOST_RX}: lower it"))
    } else {
        power_problem(link)
    }
}

/// The filter magnifies what clipping adds, so the range is twice that of other cores, where the width can spare a bit.
fn input_with_headroom(link: &Link, width: u32) -> Format {
    let usual = input_format_for(link, width);
    let extra = u32::from(usual.fraction > 4);
    Format { integer: usual.integer + extra, fraction: usual.fraction - extra, ..usual }
}

/// The inner error says why there is no core.
fn design(link: &Link, options: &mut Options) -> Result<std::result::Result<Design, String>> {
    let plan = Elimination::cheapest(link);
    if (link.constellation.is_cross() || link.equalises)
        && plan.estimates.chunks(2).any(|axes| axes[0].energy != axes[1].energy)
    {
        return Ok(Err(EQUAL_AXES_ONLY.into()));
    }
    options.target_mhz().settle_at(equaliser::USUAL_MHZ)?;
    let above_working_db = ABOVE_WORKING_DB[usize::from(plan.layers() > 2)];
    let width = *options.width.get_or_insert_with(|| (equaliser::default_width(link, above_working_db) + 1).min(16));
    let input = input_with_headroom(link, width);
    let mut named = Formats::defaults(link, &plan, input);
    named.extend(link.soft.map(|soft| distance_format(link, soft, &plan, input)));
    override_formats("mmse", &mut named, &options.format)?;
    let soft = link.soft.map(|soft| SoftFormat {
        erases_singular: false,
        most_when_saturated: equaliser::most_when_saturated(soft),
        ..SoftFormat::new(link, soft, *format_named(&mut named, "distance"), plan.distance_scale)
    });
    let formats = Formats::new(&plan, input, named);
    let read: Vec<_> = link.equalises.then_some(plan.equations.ridge).into_iter().collect();
    let equaliser = Equaliser::new(link, plan, formats, &read);

    let within = |most: usize| (1..=MOST_CLOCKS).find(|&clocks| equaliser.multipliers(clocks as usize) <= most);
    let Some(least) = within(MOST_MULTIPLIERS) else {
        return Ok(Err(format!("takes up to {MOST_MULTIPLIERS} multipliers, and this needs more: lower --rx")));
    };
    let fewest = equaliser.multipliers(MOST_CLOCKS as usize);
    let usual = within(USUAL_MULTIPLIERS.max(fewest + fewest / 2)).unwrap_or(least).max(least);
    let interval = options.clocks_per_codeword().settle_within(usual, least..=MOST_CLOCKS)? as usize;
    let stream = StreamFormat::new(link, options, input, soft).regularised().storing(equaliser.state());
    Ok(Ok(Design { link: link.clone(), equaliser, interval, stream, timing: OnceLock::new() }))
}

fn distance_format(link: &Link, soft: Soft, plan: &Elimination, input: Format) -> NamedFormat {
    let lowest_noise = link.noise_variance(link.working_snr_db() - LOWEST_BELOW_WORKING_DB);
    let range = 2.0 * plan.distance_scale * lowest_noise * soft.value(soft.full_scale() + 1);
    let integer = range.log2().ceil().clamp(4.0, 16.0) as u32;
    NamedFormat::distance(Format::unsigned(integer, (2 * input.fraction - 5).min(16)))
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

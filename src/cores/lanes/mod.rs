//! `lanes`: the DSTTD decoder with three concurrent iterations.
//!
//! The weaker Alamouti layer is *inner*: given the other, its two symbols are found by slicing.
//! The stronger layer is *outer*: pairs of its two symbols are searched.

mod design;
mod formats;
mod golden;
mod model;
mod region;
mod rtl;
mod spelling;
#[cfg(test)]
mod tests;

use super::common::model::inputs;
use super::common::model::steps::power_problem;
use super::common::rtl::graphs::USUAL_MHZ;
use crate::analysis::two_layers::TwoLayers;
use crate::cores::lanes::design::Design;
use crate::error::Result;
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{
    ByOrder, Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, SoftFormat, Timing,
};
use crate::link::{Link, Observation};
use crate::reference::pairs::{Layers, OnLayers};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::stream::axis::StreamCore;
use formats::Formats;
use num_complex::Complex64;
use region::Region;
use spelling::{Respelt, Spelling};

const MOST_RX: usize = 4;
const LARGEST_QAM: usize = 64;

pub const FAMILY: Family = Family {
    name: "lanes",
    summary: "exact ML for two Alamouti layers, searched in three concurrent lanes",
    effort_unit: EffortUnit::Pairs,
    has_core: true,
    needs_noise_variance: false,
    needs_square: false,
    serves: |code| Spelling::of(code).is_some(),
    may_be_default: |code| TwoLayers::of(code).is_some(),
    configure,
};

pub const THREE_ITERATIONS: Family = Family {
    name: "three-iterations",
    summary: "the search of lanes for any two layers of two orthogonal symbols, such as hybrid3",
    has_core: false,
    serves: Layers::serves,
    may_be_default: |_| true,
    configure: |link, options| {
        let golden = OnLayers(Layers::of(link), golden::ThreeIterations { region: region(link, options)? });
        Ok(Configured::software("three-iterations", golden))
    },
    ..FAMILY
};

fn region(link: &Link, options: &mut Options) -> Result<Region> {
    let size = link.constellation.size() as u32;
    let nc = options.nc().settle_within(size, 1..=size)?;
    Ok(Region::new(nc as usize, options.budget))
}

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    let (size, region) = (link.constellation.size(), region(link, options)?);
    let spelling = Spelling::of(&link.code).expect("the family serves this code");
    let plain = Link { code: spelling.plain.clone(), ..link.clone() };
    let searching = |link| OnLayers(Layers::of(&link), golden::ThreeIterations { region: region.clone() });
    let golden = match spelling.is_plain() {
        true => ByOrder::of(&plain, searching),
        false => ByOrder::of(&plain, |link| Respelt { spelling: spelling.clone(), plain: searching(link) }),
    };
    let unsuited = (size > LARGEST_QAM || link.has_bpsk() || link.rx > MOST_RX)
        .then(|| format!("takes --qam from 4 up to {LARGEST_QAM} and --rx up to {MOST_RX}: change them"));
    if let Some(problem) = unsuited.or_else(|| power_problem(link)) {
        let reason = format!("the core `lanes` {problem}, or decode in software with --model float");
        return Ok(Configured { golden, core: Err(reason) });
    }
    let interval = options.clocks_per_codeword().settle_within(design::USUAL_CLOCKS as u32, 1..=64)? as usize;
    let mhz = options.settle_target_mhz(USUAL_MHZ)?;
    let width = *options.width.get_or_insert(formats::default_width(link, &spelling));
    let formats = Formats::new(link, &spelling, width, options)?;
    let distance_scale = (link.constellation.unit() * spelling.scale()).powi(-2);
    let soft = link.soft.map(|soft| SoftFormat::new(link, soft, formats.distance, distance_scale));
    let design = Design {
        stream: StreamFormat::new(link, options, formats.input, soft)
            .cut_for(mhz)
            .storing(rtl::stored::state(&formats, link.rx)),
        structure: spelling.structure.clone(),
        spelling,
        link: link.clone(),
        region,
        interval,
        formats,
    };
    Ok(Configured { golden, core: Ok(Box::new(design)) })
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
        inputs::decode_abreast(self, &self.stream, words)
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        rtl::hardware(self)
    }

    fn timing(&self) -> Timing {
        rtl::timing(self)
    }

    fn sample_sizes(&self) -> SampleSizes {
        SampleSizes { vectors: 200, directed: 400, simulation: 10_000, longest_search: None }
    }

    fn preparation(&self) -> Option<Pipeline> {
        rtl::stored::preparation(self)
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        let link = &self.link;
        let channel = |gain: &dyn Fn(usize, usize) -> Complex64| -> Vec<_> {
            let plain = |tx| self.spelling.antennas.iter().position(|&given| given == tx).expect("an order has all");
            (0..link.channel_entries()).map(|entry| gain(entry / 4, plain(entry % 4))).collect()
        };
        // In quarters, so that the layers stay dependent after quantisation.
        let varied = |rx: usize, tx: usize| Complex64::new(0.75 - 0.5 * rx as f64, 0.25 + 0.5 * (tx % 2) as f64);
        let layers = |first: Complex64, second: Complex64| channel(&|rx, tx| varied(rx, tx) * [first, second][tx / 2]);
        let apart = |gain: f64| channel(&|rx, tx| Complex64::from(if tx == 2 * rx { gain } else { 0.0 }));
        let sent = |channel: Vec<_>| Observation {
            received: link.noiseless(&channel, &[1, 2, 3, 0]),
            channel,
            ..Observation::default()
        };
        let (zero, one) = (Complex64::ZERO, Complex64::ONE);

        // A weak channel and a huge inner error: no pair's outer distance rules it out.
        let mut far_off = vec![zero; link.received_entries()];
        far_off[..2].fill(Complex64::new(3.0, -3.0));
        vec![
            ("equal layers", sent(layers(one, one))),
            ("one layer twice the other", sent(layers(one * 2.0, one))),
            ("first layer silent", sent(layers(zero, one))),
            ("second layer silent", sent(layers(one, zero))),
            ("equally strong, orthogonal layers", sent(apart(1.0))),
            ("ties on every axis", Observation::new(apart(1.0), vec![zero; link.received_entries()])),
            ("the longest search", Observation::new(apart(0.25), far_off)),
        ]
    }
}

//! `paradec`: the 3D MIMO decoder, a tree search with four parallel branches at each leaf.
//!
//! The last four symbols are *outer*, and the tree searches their eight real parts. Given those,
//! the *inner* four fall apart into four independent pairs of real parts, one for each branch.

mod design;
mod formats;
mod golden;
mod model;
mod rtl;
mod structure;
#[cfg(test)]
mod tests;

use super::common::model::inputs;
use super::common::rtl::graphs::USUAL_MHZ;
use crate::cores::paradec::design::{Design, FullSearch};
use crate::error::Result;
use crate::fixedpoint::{NamedFormat, Quantiser};
use crate::interface::stream_format::StreamFormat;
use crate::interface::{Configured, Core, Decision, EffortUnit, Family, Options, SampleSizes, Timing};
use crate::link::{Link, Observation};
use crate::rtl::stream::axis::StreamCore;
use formats::Formats;
use num_complex::Complex64;
use structure::Structure;

pub const FAMILY: Family = Family {
    name: "paradec",
    summary: "exact ML for the 3D MIMO code: a tree search, with four lockstep branches at each leaf",
    effort_unit: EffortUnit::Nodes,
    has_core: true,
    needs_noise_variance: false,
    needs_square: false,
    serves: |code| structure::symbol_order(code).is_some(),
    may_be_default: |_| true,
    configure,
};

fn configure(link: &Link, options: &mut Options) -> Result<Configured> {
    let symbols = structure::symbol_order(&link.code).expect("the family serves this code");
    let (switch, budget) = (*options.column_switch().or_default(), options.budget);
    let golden = Box::new(golden::SimplifiedMl { link: link.clone(), symbols, switch, budget });
    if ![4, 16, 64].contains(&link.constellation.size()) || link.rx > 4 {
        let reason = "the core `paradec` takes --qam 4, 16 or 64 and --rx up to 4: change them, or decode in \
                      software with --model float";
        return Ok(Configured { golden, core: Err(reason.into()) });
    }
    // The default is the longest list of tasks in the front end, and less than any search.
    let interval = options.clocks_per_codeword().settle_within(32, 8..=64)? as usize;
    let width = *options.width.get_or_insert(formats::default_width(link));
    let formats = Formats::new(link, width, options)?;
    let mhz = options.settle_target_mhz(USUAL_MHZ)?;
    let design = Design {
        stream: StreamFormat::new(link, options, formats.input, None).cut_for(mhz),
        structure: Structure::new(),
        budget: budget.filter(|&budget| budget < FullSearch::of(link.constellation.common_side()).nodes()),
        link: link.clone(),
        symbols,
        switch,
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
        inputs::decode_each(self, &self.stream, words)
    }

    fn hardware(&self) -> Box<dyn StreamCore> {
        rtl::hardware(self)
    }

    fn timing(&self) -> Timing {
        rtl::timing(self)
    }

    fn sample_sizes(&self) -> SampleSizes {
        // The limit just admits the longest search at QPSK.
        SampleSizes {
            vectors: 40,
            directed: 2000 / self.side().max(4) as u64,
            simulation: 2000 / self.side() as u64,
            longest_search: Some(1024),
        }
    }

    fn corner_cases(&self) -> Vec<(&'static str, Observation)> {
        let link = &self.link;
        let channel = |gain: &dyn Fn(usize, usize) -> Complex64| -> Vec<_> {
            (0..link.channel_entries()).map(|entry| gain(entry / 4, entry % 4)).collect()
        };
        // In quarters, so that antennas stay dependent after quantisation.
        let varied =
            |rx: usize, tx: usize| Complex64::new(0.75 - 0.5 * rx as f64, 0.25 + 0.5 * ((tx + rx * tx) % 3) as f64);
        let apart = |gain: f64| channel(&|rx, tx| Complex64::from(if tx == rx && rx < 2 { gain } else { 0.0 }));
        let sent = |channel: Vec<_>| Observation {
            received: link.noiseless(&channel, &[1, 2, 3, 0, 2, 2, 1, 3]),
            channel,
            ..Observation::default()
        };
        let silent = vec![Complex64::ZERO; link.received_entries()];

        // A weak channel and a huge error in both halves: no path's distance rules it out.
        let mut far_off = [Complex64::ZERO; 8];
        (far_off[self.symbols[0]], far_off[self.symbols[4]]) = (Complex64::new(16.0, 16.0), Complex64::new(16.0, 16.0));
        let far_off = link.code.through(&apart(0.25), &link.code.encode(&far_off));
        vec![
            ("a site's two antennas alike", sent(channel(&|rx, tx| varied(rx, tx / 2)))),
            ("one antenna of each site silent", sent(channel(&|rx, tx| varied(rx, tx) * (tx % 2) as f64))),
            ("first site silent", sent(channel(&|rx, tx| varied(rx, tx) * (tx / 2) as f64))),
            ("orthogonal channel", sent(apart(1.0))),
            ("ties on every axis", Observation::new(apart(1.0), silent)),
            ("the longest search", Observation::new(apart(0.25), far_off)),
        ]
    }
}

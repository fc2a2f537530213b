//! A front end for any code: from raw H and Y to the triangular system R and z.
//!
//! The Gram matrix of the equivalent channel is linear in `H^H H`, and the matched filters are linear
//! in `H^H Y`. The filters stand beside the matrix as one more column, so its Cholesky
//! factorisation gives z along with R.

mod behind;
mod formats;
mod front_end;
mod model;
pub mod rtl;
#[cfg(test)]
mod tests;

pub use front_end::FrontEnd;

use crate::link::{Link, Observation};
pub use behind::SearchModel;
pub use formats::{Formats, Search, default_width, highest_snr_db};
pub use model::System;
use num_complex::Complex64;

/// Named inputs that stress the front end. The first is well conditioned.
pub fn corner_cases(link: &Link) -> Vec<(&'static str, Observation)> {
    let tx = link.code.tx;
    let channel = |gain: &dyn Fn(usize, usize) -> Complex64| -> Vec<_> {
        (0..link.channel_entries()).map(|entry| gain(entry / tx, entry % tx)).collect()
    };
    // In quarters, so that antennas stay dependent after quantisation.
    let varied =
        |rx: usize, tx: usize| Complex64::new(0.75 - 0.5 * (rx % 4) as f64, 0.5 * ((tx + rx * tx) % 3) as f64 - 0.25);
    let apart = channel(&|rx, tx| f64::from(rx == tx).into());
    let labels: Vec<_> =
        (0..link.code.symbols()).map(|symbol| (symbol % link.constellation.size().min(4)) as u8).collect();
    let sent = |channel: Vec<_>| Observation {
        received: link.noiseless(&channel, &labels),
        channel,
        ..Observation::default()
    };
    let received =
        |level: f64| Observation::new(apart.clone(), vec![Complex64::new(level, -level); link.received_entries()]);
    vec![
        ("one path to each receive antenna", sent(apart.clone())),
        ("all transmit antennas alike", sent(channel(&|rx, _| varied(rx, 1)))),
        ("first antenna silent", sent(channel(&|rx, tx| varied(rx, tx) * f64::from(tx > 0)))),
        ("ties on every axis", received(0.0)),
        ("far from every codeword", received(6.0)),
    ]
}

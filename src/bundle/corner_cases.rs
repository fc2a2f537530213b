//! Inputs that stress any core.

use crate::detectors::{Core, Detector};
use crate::link::{Observation, RandomChannel};

/// Far enough below the working SNR that most codewords need a real search.
const NOISY_MARGIN_DB: f64 = 10.0;
const NOISY_CODEWORDS: u64 = 8;

/// The common cases, then the core's own. They do not depend on the seed.
pub fn all(detector: &Detector, core: &dyn Core) -> Vec<(&'static str, Observation)> {
    let (link, stream) = (detector.link(), core.stream());
    let format = stream.sample_format;
    let (least, greatest) = format.step_range();
    let in_steps = |steps: &dyn Fn(usize) -> i64| {
        let lanes = 0..stream.samples.fields().len();
        Observation::from_reals(link, &lanes.map(|lane| format.value(steps(lane)).to_num()).collect::<Vec<_>>())
    };
    let irregular = |lane: usize| (lane * lane / 3).is_multiple_of(2);
    let channel_lanes = 2 * link.channel_entries();
    let mut cases = vec![
        ("all zero", in_steps(&|_| 0)),
        ("zero channel", in_steps(&|lane| if lane < channel_lanes { 0 } else { greatest / 5 })),
        ("most negative inputs", in_steps(&|_| least)),
        ("most positive inputs", in_steps(&|_| greatest)),
        ("full scale, mixed signs", in_steps(&|lane| if irregular(lane) { least } else { greatest })),
        ("full 16-bit lanes", in_steps(&|lane| if irregular(lane) { i16::MAX } else { i16::MIN }.into())),
        ("inputs of one step", in_steps(&|lane| if irregular(lane) { 1 } else { -1 })),
    ];

    let noisy = RandomChannel::new(link, detector.working_snr_db() - NOISY_MARGIN_DB, 0);
    cases.extend((0..NOISY_CODEWORDS).map(|index| ("heavy noise", noisy.draw(index).observation)));
    let (points, symbols) = (link.constellation.size(), link.code.symbols());
    cases.extend((0..points).map(|first| {
        let channel = noisy.draw(NOISY_CODEWORDS + first as u64).observation.channel;
        let labels: Vec<_> = (0..symbols).map(|symbol| ((first + 5 * symbol) % points) as u8).collect();
        ("every point, no noise", Observation { received: link.noiseless(&channel, &labels), channel })
    }));
    cases.extend(core.corner_cases());
    cases
}

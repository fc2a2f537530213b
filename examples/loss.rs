//! Measures what a core's number formats lose against the golden decoder at a bit error rate of 1e-3.
//!
//! `cargo run --release --example loss -- CODE[:CORE] [QAM [RX]]` measures the code's core at its default
//! width and at one bit less, for every modulation and for 2 to 4 antennas unless they are given.

use stbc_hdl::{Detector, Draws, Error, Model, Options, Result};

const TARGET_BER: f64 = 1e-3;
/// Bits behind each figure, and more for `dsttd`, whose error rate falls slowly.
const BITS: u64 = 8_000_000;
const DSTTD_BITS: u64 = 32_000_000;

fn ber(detector: &Detector, model: Model, snr_db: f64, bits: u64) -> Result<f64> {
    let mut draws = Draws::default();
    draws.count = Some(bits / detector.bits_per_codeword() as u64);
    Ok(stbc_hdl::ber(detector, model, &draws, &[snr_db])?.points[0].ber)
}

/// The SNR at which the bit error rate is the target, from its logarithm on both sides of `guess`.
/// Every evaluation sees the same random draws, so most of their noise cancels in a difference.
fn snr_at_target(detector: &Detector, model: Model, guess: f64, bits: u64) -> Result<f64> {
    let excess = |snr_db| Ok::<_, Error>((ber(detector, model, snr_db, bits)? / TARGET_BER).ln());
    let (low, high) = (excess(guess - 0.25)?, excess(guess + 0.25)?);
    Ok(guess - 0.25 + 0.5 * low / (low - high))
}

fn measure(mut options: Options, bits: u64) -> Result<()> {
    let detector = Detector::new(&options)?;
    let Some(default_width) = detector.options().width else { return Ok(()) };
    let mut guess = if options.qam == Some(256.into()) || options.rx == Some(1) { 45.0 } else { 30.0 };
    while ber(&detector, Model::Float, guess, bits / 200)? < TARGET_BER {
        guess -= 1.0;
    }
    let guess = snr_at_target(&detector, Model::Float, guess + 0.5, bits / 10)?;
    let golden = snr_at_target(&detector, Model::Float, guess, bits)?;
    for width in [default_width, default_width - 1].into_iter().filter(|&width| width >= 8) {
        options.width = Some(width);
        let loss = snr_at_target(&Detector::new(&options)?, Model::Fixed, guess, bits)? - golden;
        println!("{detector}, width {width}: golden needs {golden:.2} dB, and the model loses {loss:.3} dB");
    }
    Ok(())
}

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let code = arguments.first().map_or("dsttd", String::as_str);
    let (code, core) = code.split_once(':').map_or((code, None), |(code, core)| (code, Some(core.to_owned())));
    let chosen = |position: usize, all: &[u32]| match arguments.get(position) {
        Some(text) => text.parse().map(|value| vec![value]).map_err(|_| Error::Input(format!("{text} is no number"))),
        None => Ok(all.to_vec()),
    };
    let bits = if code.starts_with("dsttd") { DSTTD_BITS } else { BITS };
    for qam in chosen(1, &[4, 16, 32, 64, 256])? {
        for rx in chosen(2, &[2, 3, 4])? {
            let mut options = Options::default();
            (options.code, options.qam, options.rx) = (Some(code.into()), Some(qam.into()), Some(rx));
            options.detector = core.clone();
            measure(options, bits)?;
        }
    }
    Ok(())
}

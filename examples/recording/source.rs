//! Random 16-QAM over Rayleigh fading, made with the public API alone.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use stbc_hdl::{Code, Complex64};

/// The matrix that each real symbol sends alone, a row for each antenna.
pub fn dispersion(code: &Code) -> Vec<Vec<Vec<Complex64>>> {
    let alone = |real: usize| {
        let mut symbols = vec![Complex64::ZERO; code.symbols()];
        symbols[real / 2] = [Complex64::ONE, Complex64::I][real % 2];
        code.encode(&symbols).expect("a value for each symbol")
    };
    (0..2 * code.symbols()).map(alone).collect()
}

/// N0 for an SNR per receive antenna.
pub fn noise_variance(code: &Code, snr_db: f64) -> f64 {
    let matrices = dispersion(code);
    let energy = matrices.iter().flatten().flatten().map(Complex64::norm_sqr).sum::<f64>() / 2.0;
    energy / matrices[0][0].len() as f64 / 10f64.powf(snr_db / 10.0)
}

/// H and Y of one codeword after another, each row by row.
pub fn codewords(code: &Code, rx: usize, snr_db: f64) -> impl Iterator<Item = [Vec<Complex64>; 2]> {
    let (mut rng, noise) = (ChaCha8Rng::seed_from_u64(1), noise_variance(code, snr_db).sqrt());
    std::iter::repeat_with(move || {
        let mut level = || f64::from(2 * rng.random_range(0..4) - 3) / 10f64.sqrt();
        let symbols: Vec<_> = (0..code.symbols()).map(|_| Complex64::new(level(), level())).collect();
        let sent = code.encode(&symbols).expect("a value for each symbol");
        let mut gaussian = || Complex64::new(rng.sample(StandardNormal), rng.sample(StandardNormal)) / 2f64.sqrt();
        let channel: Vec<_> = (0..rx * sent.len()).map(|_| gaussian()).collect();
        let mut received = Vec::new();
        for (gains, slot) in
            channel.chunks(sent.len()).flat_map(|gains| (0..sent[0].len()).map(move |slot| (gains, slot)))
        {
            received.push(
                gains.iter().zip(&sent).map(|(gain, row)| gain * row[slot]).sum::<Complex64>() + gaussian() * noise,
            );
        }
        [channel, received]
    })
}

//! Codewords a second for each detector and model, on one thread and from memory.
//!
//! `cargo bench` runs them all, and `cargo bench -- lanes` some. Compare figures of one run only.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use stbc_hdl::{Code, Complex64, DetectSettings, Detector, Model, Options, Recording};
use std::time::Duration;

const CODEWORDS: usize = 4096;

/// A code that suits the detector, its receive antennas, and an SNR with a bit error rate near 1e-3.
fn link_for(detector: &str) -> (&'static str, usize, f64) {
    match detector {
        "paradec" | "block-search" => ("3d", 2, 21.0),
        "qrdm" | "qrdm-traditional" => ("blast-4", 4, 22.0),
        "abba-lc" => ("abba", 1, 21.0),
        "three-iterations" => ("hybrid3", 2, 24.0),
        name if name == "combiner" || name.starts_with("ostbc") => ("alamouti", 2, 17.0),
        _ => ("dsttd", 2, 22.0),
    }
}

/// Random 16-QAM over Rayleigh fading.
fn recording(code: &Code, rx: usize, snr_db: f64, codewords: usize) -> Recording {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let gaussian =
        |rng: &mut ChaCha8Rng| Complex64::new(rng.sample(StandardNormal), rng.sample(StandardNormal)) / 2f64.sqrt();
    let mut level = |_| f64::from(2 * rng.random_range(0..4) - 3) / 10f64.sqrt();
    let symbols: Vec<_> =
        (0..codewords * code.symbols()).map(|index| Complex64::new(level(index), level(index))).collect();
    let sent: Vec<_> = symbols.chunks(code.symbols()).flat_map(|symbols| code.encode(symbols).unwrap()).collect();
    let (tx, time) = (code.tx(), code.time());
    let power = sent.iter().map(Complex64::norm_sqr).sum::<f64>() / (codewords * time) as f64;
    let noise = (power / 10f64.powf(snr_db / 10.0)).sqrt();
    let channel: Vec<_> = (0..codewords * rx * tx).map(|_| gaussian(&mut rng)).collect();
    let received = (0..codewords * rx * time).map(|entry| {
        let (gains, codeword) = (&channel[entry / time * tx..][..tx], &sent[entry / (rx * time) * tx * time..]);
        (0..tx).map(|antenna| gains[antenna] * codeword[antenna * time + entry % time]).sum::<Complex64>()
            + gaussian(&mut rng) * noise
    });
    let received = received.collect();
    Recording::new((&[codewords, rx, tx], channel), (&[codewords, rx, time], received)).unwrap()
}

fn detectors(criterion: &mut Criterion) {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().unwrap();
    for entry in stbc_hdl::list().detectors {
        let (code, rx, snr_db) = link_for(&entry.name);
        let mut options = Options::default();
        (options.code, options.rx, options.detector) = (Some(code.into()), Some(rx as u32), Some(entry.name.clone()));
        let detector = Detector::new(&options).unwrap();
        let mut group = criterion.benchmark_group(format!("{}, {code}", entry.name));
        group.sample_size(10).warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(1));
        for model in [Model::Float, Model::Fixed, Model::Rtl].into_iter().take(if entry.core { 3 } else { 1 }) {
            let codewords = if model == Model::Rtl || entry.name == "exhaustive" { CODEWORDS / 16 } else { CODEWORDS };
            let recording = recording(&Code::open(code).unwrap(), rx, snr_db, codewords);
            let mut settings = DetectSettings::default();
            (settings.model, settings.noise_variance, settings.summary_only) = (model, Some(0.025), true);
            group.throughput(Throughput::Elements(codewords as u64));
            group.bench_function(model.name(), |bencher| {
                bencher.iter(|| stbc_hdl::detect(&detector, &recording, &settings).unwrap())
            });
        }
    }
}

criterion_group!(benches, detectors);
criterion_main!(benches);

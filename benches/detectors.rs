//! Codewords a second for each detector and model, on one thread and from memory.
//!
//! `cargo bench` runs them all, and `cargo bench -- lanes` some. Compare figures of one run only.

#[path = "../examples/recording/source.rs"]
mod source;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use stbc_hdl::{Code, DetectSettings, Detector, Model, Options, Recording};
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

fn recording(code: &Code, rx: usize, snr_db: f64, count: usize) -> Recording {
    let (channel, received): (Vec<_>, Vec<_>) =
        source::codewords(code, rx, snr_db).take(count).map(|[h, y]| (h, y)).unzip();
    let [channel_shape, received_shape] = [&channel, &received].map(|matrices| [count, rx, matrices[0].len() / rx]);
    Recording::new((&channel_shape, channel.concat()), (&received_shape, received.concat()))
        .unwrap()
        .with_noise_variance(0.025)
        .expect("a valid N0")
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
            (settings.model, settings.summary_only) = (model, true);
            group.throughput(Throughput::Elements(codewords as u64));
            group.bench_function(model.name(), |bencher| {
                bencher.iter(|| stbc_hdl::detect(&detector, &recording, &settings).unwrap())
            });
        }
    }
}

criterion_group!(benches, detectors);
criterion_main!(benches);

//! The links from exhaustive ML to the rust_hdl simulation.

use crate::detector::Model;
use crate::interface::Decision;
use crate::jobs::Draws;
use crate::jobs::simulate::measure;
use crate::link::{Observation, RandomChannel};
use crate::testing::*;
use num_complex::Complex64;

#[test]
fn golden_equals_exhaustive_ml() {
    for (link, snrs, count) in [
        ("qam = 4", [0.0, 10.0], 3000),
        ("qam = 4, rx = 4, code = 'dsttd-wifi'", [-5.0, 5.0], 1000),
        ("qam = 16", [5.0, 18.0], 600),
        ("qam = 16, rx = 3, code = 'dsttd-wifi'", [0.0, 14.0], 200),
        ("qam = 32", [5.0, 20.0], 100),
        ("qam = 64", [10.0, 22.0], 10),
    ] {
        assert_same_decisions(link, &format!("{link}, detector = 'exhaustive'"), &snrs, count);
    }
}

/// Exhaustive search cannot reach 256-QAM, but no codeword may beat ML, least of all the one sent.
#[test]
fn golden_is_never_further_than_the_codeword_sent() {
    let detector = detector("qam = 256");
    let channel = RandomChannel::new(detector.link(), 30.0, 1);
    let mut wrong = 0;
    for sent in (0..2000).map(|index| channel.draw(index)) {
        let Observation { channel, received, .. } = &sent.observation;
        let distance = |labels| -> f64 {
            detector.link().noiseless(channel, labels).iter().zip(received).map(|(a, b)| (a - b).norm_sqr()).sum()
        };
        let decided = detector.golden().decode(&sent.observation).labels;
        assert!(distance(&decided) <= distance(&sent.labels));
        wrong += usize::from(*decided != *sent.labels);
    }
    assert!(wrong > 0);
}

/// The expected figures are from an independent floating-point simulation of the paper's decoder.
#[test]
fn pairs_and_error_rates_match_the_reference_figures() {
    for (config, snr, pairs, ser) in [
        ("qam = 4", 0.0, Some(5.3), 0.37),
        ("qam = 4", 10.0, Some(1.8), 2.3e-2),
        ("qam = 16", 20.0, Some(1.9), 1.0e-2),
        ("qam = 4, nc = 1", 10.0, Some(1.0), 5.2e-2),
        ("qam = 16, nc = 2", 20.0, None, 1.5e-2),
    ] {
        let point = point(config, Model::Float, snr, 100_000);
        assert!((point.ser / ser - 1.0).abs() < 0.15, "{config}: {point:?}");
        assert!(pairs.is_none_or(|pairs| (point.effort / pairs - 1.0).abs() < 0.1), "{config}: {point:?}");
    }
}

#[test]
fn default_formats_lose_at_most_a_tenth_of_a_decibel() {
    for (qam, snr) in [(4, 14.0), (16, 21.5), (32, 24.75), (64, 27.85)] {
        assert_loses_at_most_a_tenth_of_a_decibel(&format!("qam = {qam}"), snr, 300_000);
    }
}

#[test]
fn hardware_equals_the_model_within_its_bounds() {
    for config in [
        "qam = 4",
        "qam = 16",
        "qam = 32",
        "qam = 64, budget = 150",
        "qam = 64, rx = 4, width = 16, nc = 9, labels = 'dvb'",
        "qam = 4, rx = 3, width = 8, code = 'dsttd-wifi', user-bits = 1, clocks-per-codeword = 14",
        "qam = 16, rx = 4, width = 13, code = 'dsttd-wifi', labels = 'wifi', budget = 7, user-bits = 32",
        "qam = 32, width = 9, nc = 5, budget = 2, clocks-per-codeword = 5",
        "qam = 16, nc = 1, clocks-per-codeword = 64",
        "qam = 4, nc = 2, budget = 1",
        "qam = 16, revision = 1",
        "qam = 16, clocks-per-codeword = 1, target-mhz = 40",
        "qam = 4, clocks-per-codeword = 3, target-mhz = 250, soft = true, budget = 9",
        "qam = 32, clocks-per-codeword = 16, nc = 12, budget = 30",
        "qam = 64, nc = 4, width = 16, llr-clip = 1024, normalise = true, format = {factor = '7.21',schur = '12.22',outer = '15.22'}",
        "qam = 64, nc = 6, format = {root = '2.8',factor = '3.6',schur = '3.2',triangle = '2.2',inner = '3.2',outer = '3.2',distance = '2.0'}",
        "qam = 64, nc = 6, rx = 4, width = 16, format = {factor = '7.16',schur = '12.16',triangle = '7.16',inner = '12.16',outer = '15.16',distance = '16.12'}",
        "qam = 32, nc = 6, format = {schur = '12.2',triangle = '7.3',inner = '3.16',outer = '3.16'}",
    ] {
        assert_hardware_equals_model(config, 300, u64::MAX);
    }
}

#[test]
fn the_longest_search_examines_every_pair_and_nearly_reaches_the_bounds() {
    for (config, pairs, burst) in [
        ("qam = 4", 16, 70),
        ("qam = 16", 256, 70),
        ("qam = 32", 1024, 1),
        ("qam = 64", 4096, 1),
        ("qam = 16, nc = 3", 9, 70),
        ("qam = 64, budget = 40", 40, 70),
        ("qam = 16, budget = 2", 2, 70),
    ] {
        let detector = detector(config);
        let (core, longest) = (detector.core().unwrap(), corner(&detector, "the longest search"));
        for model in [Model::Float, Model::Fixed] {
            let decision = decode(&detector, model, std::slice::from_ref(&longest)).remove(0);
            assert_eq!(
                (decision.effort, decision.status.budget_reached),
                (pairs, config.contains("budget")),
                "{config}"
            );
        }
        let latency =
            |codewords| measure(&detector, std::iter::repeat_n(longest.clone(), codewords), None).unwrap().latency.max;
        let timing = core.timing();
        assert!((timing.latency_bound_alone - 12..=timing.latency_bound_alone).contains(&latency(1)), "{config}");
        assert!(burst == 1 || (timing.latency_bound / 2..=timing.latency_bound).contains(&latency(burst)), "{config}");
    }
}

#[test]
fn a_budget_bounds_the_pairs_and_flags_every_decision_that_it_changes() {
    assert_budgets_are_kept_and_flagged("qam = 16", 14.0, [1, 3, 10, 40]);
}

#[test]
fn dependent_layers_are_flagged_at_every_level_and_ordinary_channels_are_not() {
    for config in ["qam = 16", "qam = 4, rx = 3", "qam = 64, rx = 4, width = 16, code = 'dsttd-wifi'"] {
        let detector = detector(config);
        let step: f64 = detector.core().unwrap().stream().beat.sample_format.value(1).to_num();
        let ordinary = random(&detector, 20.0, 3000);
        let dependent = ordinary.iter().enumerate().map(|(index, observation)| {
            let level = [0.0, 0.02, 0.2, 1.0, 2.0][index % 5] / step;
            let on_grid = |part: f64| (part * level).round().clamp(-3.9 / step, 3.9 / step).trunc() * step;
            let mut channel = observation.channel.clone();
            for gains in channel.chunks_mut(4) {
                let [a, b] = [0, 1].map(|tx| Complex64::new(on_grid(gains[tx].re), on_grid(gains[tx].im)));
                let multiple = [0.0, 1.0, -1.0, 2.0][index % 4];
                gains.copy_from_slice(&[a * multiple, b * multiple, a, b]);
            }
            Observation::new(channel, observation.received.clone())
        });
        let dependent: Vec<_> = dependent.collect();
        for model in [Model::Float, Model::Fixed] {
            let flagged = |decision: &Decision| decision.status.singular && decision.effort == 1;
            assert!(decode(&detector, model, &dependent).iter().all(flagged), "{config}, {model:?}");
            assert!(decode(&detector, model, &ordinary).iter().all(|decision| decision.status == Default::default()));
        }
    }
}

#[test]
fn an_input_past_its_range_saturates_and_is_flagged() {
    let detector = detector("qam = 16");
    let core = detector.core().unwrap();
    // Gains of 5, so that a full-scale sample overflows nothing inside.
    let mut lanes = [0; 24];
    (lanes[0], lanes[12]) = (320, 320);
    let mut with_first_sample = |lane| {
        lanes[16] = lane;
        core.model(&lanes)
    };
    let (at_the_limit, past_it) = (with_first_sample(-512), with_first_sample(i16::MIN));
    assert_eq!(past_it.labels, at_the_limit.labels);
    assert!(past_it.status.saturated && !at_the_limit.status.saturated);
}

#[test]
fn sixteen_qam_sustains_its_rate() {
    for (config, snr_db, reuse, most_cycles, most_latency) in [
        ("", 22.0, 1, 4.02, 65.0),
        ("", 15.0, 1, 4.8, 110.0),
        ("clocks-per-codeword = 2", 22.0, 1, 2.03, 80.0),
        ("clocks-per-codeword = 1, channel-slots = 16", 22.0, 20, 1.25, 400.0),
    ] {
        let mut draws = Draws { snr_db: Some(snr_db), count: Some(5000), ..Draws::default() };
        draws.fading.reuse = Some(reuse);
        let report = crate::simulate(&detector(config), &draws, None).unwrap();
        assert_eq!(report.mismatches, 0);
        assert!(report.cycles_per_codeword < most_cycles && report.latency.mean < most_latency, "{config}: {report:?}");
    }
}

/// DSTTD with its symbols, antennas and slots in other orders, with other signs, and scaled.
const RESPELT: [&str; 6] = [
    "[['s3','-s1*'],['s1','s3*'],['s2','-s4*'],['s4','s2*']]",
    "[['s2*','s1'],['s4*','s3'],['-s1*','s2'],['-s3*','s4']]",
    "[['s1/sqrt(2)','s2/sqrt(2)'],['-s2*/sqrt(2)','s1*/sqrt(2)'],['s3/sqrt(2)','s4/sqrt(2)'],['-s4*/sqrt(2)','s3*/sqrt(2)']]",
    "[['5 s4','5 s2*'],['5 s1','5 s3*'],['5 s2','-5 s4*'],['5 s3','-5 s1*']]",
    "[['s1/2','s2*/2'],['s2/2','-s1*/2'],['s3/3','s4*/3'],['s4/3','-s3*/3']]",
    "[['s1','s2'],['-s2*','s1*'],['s3','s4'],['s4*','-s3*']]",
];

#[test]
fn dsttd_is_accepted_in_any_order_and_scale_but_keeps_its_default() {
    for matrix in RESPELT {
        let code = format!("definition = {{matrix = {matrix}}}");
        assert_eq!(detector(&code).options().detector.as_deref(), Some("qrdm"), "{matrix}");
        let lanes = format!("{code}, detector = 'lanes'");
        assert_same_decisions(&lanes, &format!("{code}, detector = 'sphere'"), &[12.0, 20.0], 200);
        let [golden, fixed] = [Model::Float, Model::Fixed].map(|model| point(&lanes, model, 19.0, 10_000).ber);
        assert!(fixed < 1.1 * golden, "{matrix}: {fixed} against {golden}");
        assert_hardware_equals_model(&format!("{lanes}, nc = 5, qam = 64, clocks-per-codeword = 14"), 30, u64::MAX);
        assert_hardware_equals_model(&format!("{lanes}, qam = 4, soft = true, width = 16"), 30, u64::MAX);
        assert_llrs_are_max_log(&code, "lanes");
    }
}

#[test]
fn the_small_core_fits_the_28_multipliers_of_an_ecp5_25k() {
    let detector = detector("clocks-per-codeword = 16");
    assert_eq!(crate::rtl::verilog::multipliers(detector.core().unwrap().hardware().as_mut()), 24);
}

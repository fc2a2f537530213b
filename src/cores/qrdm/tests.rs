//! The links from exhaustive ML to the rust_hdl simulation, and the paper's counts.

use crate::detector::{Detector, Model};
use crate::interface::Options;
use crate::jobs::Draws;
use crate::rtl::verilog;
use crate::testing::*;

/// Three symbols on two antennas, with unequal weights and no zero in R.
const PLAIN: &str =
    "definition = {matrix = [['s1 + 0.3 conj(s2)','s3 + 0.5j s1'],['s2 - 0.4 s3','0.7 conj(s1 + s3) + 0.2 s2']]}";
const FROM_FILE: &str = "code = 'examples/codes/golden.toml'";

#[test]
fn simplified_and_traditional_decide_alike() {
    for config in [
        "code = 'dsttd', keep = 5, qam = 32",
        "code = 'golden', structure = '2,2,2', keep = 3",
        "code = 'djabba', structure = [4,2,2], keep = 7",
        "code = 'bostc-rate2'",
        "code = '3d', structure = '2,4,2', qam = 4",
        "code = 'blast-4', keep = 8, qam = 64",
        "code = 'bostc-5', qam = 4, keep = 4",
        "code = 'bostc-pow2-2-1', keep = 2",
    ] {
        let [simplified, traditional] =
            ["qrdm", "qrdm-traditional"].map(|name| format!("{config}, detector = '{name}'"));
        assert_same_decisions(&simplified, &traditional, &[8.0, 20.0], 150);
        let [simplified, traditional] = [simplified, traditional].map(|config| point(&config, Model::Float, 20.0, 20));
        assert!(simplified.evaluated < traditional.evaluated && simplified.effort <= traditional.effort, "{config}");
    }
}

#[test]
fn with_every_path_kept_both_equal_exhaustive_ml() {
    for (link, tuning, count) in [
        ("code = 'golden', qam = 4", "keep = 128", 200),
        ("code = 'golden', qam = 4", "keep = 64, structure = '2,2,2'", 200),
        ("code = 'blast-3'", "keep = 4096", 30),
        ("code = 'blast-2', qam = 32", "keep = 1024", 50),
        (PLAIN, "keep = 1024", 30),
    ] {
        for name in ["qrdm", "qrdm-traditional"] {
            let config = format!("{link}, {tuning}, detector = '{name}'");
            assert_same_decisions(&config, &format!("{link}, detector = 'exhaustive'"), &[0.0, 12.0], count);
        }
    }
}

#[test]
fn the_counts_are_those_of_the_papers_table_three() {
    for (config, published, traditional) in [
        ("code = 'dsttd', keep = 20", 189.0, 232.0),
        ("code = 'djabba', structure = '4,2,2', keep = 28", 627.0, 736.0),
        ("code = 'bostc-rate2', keep = 16", 183.0, 224.0),
        ("code = 'bostc-rate2', keep = 64", 614.0, 832.0),
    ] {
        let count =
            |name: &str, snr_db| point(&format!("{config}, detector = '{name}'"), Model::Float, snr_db, 1000).effort;
        assert!([14.0, 22.0].iter().all(|&snr_db| (count("qrdm", snr_db) / published - 1.0).abs() < 0.03), "{config}");
        assert_eq!(count("qrdm-traditional", 22.0), traditional, "{config}");
    }
}

/// The reference is an independent simulation of 300,000 codewords at 22 dB.
#[test]
fn error_rates_and_evaluated_metrics_match_the_reference() {
    const CODEWORDS: u64 = 30_000;
    for (config, evaluated, ber, standard_error) in [
        ("code = 'dsttd', keep = 20", 126.8, 8.4e-4, 0.25e-4),
        ("code = 'djabba', structure = '4,2,2', keep = 7", 158.8, 7.3e-4, 0.22e-4),
        ("code = 'djabba', structure = '4,2,2', keep = 28", 576.5, 3.2e-4, 0.15e-4),
        ("code = 'bostc-rate2', keep = 16", 159.5, 5.6e-4, 0.19e-4),
    ] {
        let found = point(&format!("{config}, detector = 'qrdm'"), Model::Float, 22.0, CODEWORDS);
        let combined = standard_error * (1.0 + 300_000.0 / CODEWORDS as f64).sqrt();
        assert!((found.ber - ber).abs() < 3.0 * combined, "{config}: {found:?}");
        assert!((found.evaluated.unwrap() / evaluated - 1.0).abs() < 0.005, "{config}: {found:?}");
    }
}

#[test]
fn sorted_columns_and_a_ridge_bring_eight_survivors_near_ml() {
    let [ml, sorted, natural] = ["detector = 'sphere'", "keep = 8, ridge = 9", "keep = 8, column-order = 'natural'"]
        .map(|options| point(&format!("code = 'blast-4', {options}"), Model::Float, 22.0, 100_000).ber);
    assert!(sorted < 1.1 * ml && natural > 2.0 * ml, "{ml}, {sorted}, {natural}");
}

#[test]
fn only_a_ridge_has_a_floor_on_an_ill_conditioned_channel() {
    let errors = |options: &str, correlation: f64| {
        let fading = crate::Fading { tx_correlation: correlation, rx_correlation: correlation, ..Default::default() };
        let draws = Draws { count: Some(3000), fading, ..Draws::default() };
        crate::ber(&detector(&format!("code = 'blast-4', {options}")), Model::Float, &draws, &[120.0]).unwrap().points
            [0]
        .bit_errors
    };
    assert_eq!([errors("keep = 1", 0.0), errors("keep = 8", 0.0), errors("keep = 8", 0.9)], [0; 3]);
    assert!(errors("keep = 8, ridge = 7", 0.9) > 3 * errors("keep = 8, ridge = 9", 0.9));
}

#[test]
fn default_formats_lose_at_most_a_fifth_of_a_decibel() {
    for (config, snr_db) in [
        ("code = 'golden', column-order = 'natural'", 28.0),
        ("code = 'golden'", 24.0),
        ("code = 'dsttd', detector = 'qrdm', qam = 4", 13.0),
        ("code = 'djabba', keep = 6, qam = 64", 27.0),
        ("code = 'bostc-rate2', keep = 8", 21.0),
        ("code = 'blast-4', keep = 8", 21.0),
        (PLAIN, 20.0),
    ] {
        let [golden, fixed] = [(Model::Float, snr_db), (Model::Fixed, snr_db + 0.2)]
            .map(|(model, snr_db)| point(config, model, snr_db, 30_000).ber);
        assert!(fixed <= golden && (5e-4..6e-3).contains(&golden), "{config}: {fixed} against {golden}");
    }
}

#[test]
fn hardware_equals_the_model_with_a_fixed_latency_and_rate() {
    for config in [
        "code = 'bostc-rate2'",
        "code = 'blast-4', keep = 8",
        "code = 'blast-4', keep = 5, ridge = 6, qam = 64, structure = '8,1,1', clocks-per-codeword = 5, labels = 'dvb'",
        "code = 'blast-3', keep = 3, ridge = 4, qam = 4, structure = '3,1,2', width = 8",
        "code = 'blast-2', keep = 64, rx = 5, width = 16",
        "code = 'blast-1', detector = 'qrdm', keep = 1, qam = 64, rx = 1, clocks-per-codeword = 1",
        "code = 'golden', keep = 1, column-order = 'natural', clocks-per-codeword = 2",
        "code = 'golden', keep = 6, structure = '2,2,2', clocks-per-codeword = 7",
        "code = 'golden', keep = 2, qam = 64, column-order = 'sorted'",
        "code = 'dsttd', detector = 'qrdm', keep = 64, qam = 64, clocks-per-codeword = 129",
        "code = 'djabba', keep = 3, qam = 4, structure = '2,4,2', rx = 3",
        "code = 'h3', detector = 'qrdm', keep = 2, clocks-per-codeword = 1024",
        "code = 'hybrid3', keep = 7, format = {gram = '3.5',factor = '3.4',z = '3.2',distance = '2.0',root = '2.8'}",
        "code = 'abba', keep = 4, qam = 64, width = 16, format = {correlation = '14.16',gram = '12.16',factor = '10.16',triangle = '8.14',z = '12.14',distance = '16.12'}",
        "code = 'blast-4', keep = 8, revision = 1, target-mhz = 400",
        "code = 'blast-4', keep = 8, clocks-per-codeword = 4",
        "code = 'blast-2', keep = 6, soft = true, ridge = 9, clocks-per-codeword = 2, target-mhz = 10",
        "code = 'perfect3', keep = 2, qam = 64, rx = 16, width = 16, ridge = 12, llr-clip = 1024, normalise = true",
        "code = 'golden', keep = 2, width = 16, format = {correlation = '14.17',gram = '12.19',factor = '10.18'}",
        FROM_FILE,
        PLAIN,
    ] {
        assert_hardware_equals_model(config, 16, u64::MAX);
        let detector = detector(config);
        let report = crate::simulate(
            &detector,
            &Draws { count: Some(150.min(3000 / detector.core().unwrap().timing().interval)), ..Draws::default() },
            None,
        )
        .unwrap();
        assert_eq!((report.latency.min, report.latency.max), (report.latency.bound, report.latency.bound), "{config}");
        assert_eq!(Some(report.cycles_per_codeword), detector.options().clocks_per_codeword.map(f64::from), "{config}");
    }
}

#[test]
fn block_orthogonality_saves_multipliers_and_cycles_but_changes_no_golden_decision() {
    let configs = ["2,4,1", "8,1,1"].map(|structure| format!("detector = 'qrdm', keep = 4, structure = '{structure}'"));
    assert_same_decisions(&configs[0], &configs[1], &[14.0], 500);
    let [with, without] = configs.map(|config| {
        let detector = detector(&config);
        let core = detector.core().unwrap();
        (verilog::multipliers(core.hardware().as_mut()), core.timing().latency_bound)
    });
    assert!(with.0 < without.0 && with.1 < without.1, "{with:?} against {without:?}");
}

#[test]
fn a_channel_that_cannot_separate_the_symbols_is_flagged() {
    for (config, case) in
        [("code = 'golden'", "all transmit antennas alike"), ("code = 'blast-3'", "first antenna silent")]
    {
        let detector = detector(config);
        let observations = [case, "one path to each receive antenna"].map(|name| corner(&detector, name));
        for model in [Model::Float, Model::Fixed, Model::Rtl] {
            let flags: Vec<_> = decode(&detector, model, &observations).iter().map(|one| one.status.singular).collect();
            assert_eq!(flags, [true, false], "{config}, {model:?}");
        }
    }
}

#[test]
fn every_built_in_code_is_decoded_without_noise() {
    for entry in crate::link::library::CODES {
        let name = entry.name.replace("M-N", "2-2").replace("-N", "-6");
        let options =
            Options { code: Some(name.clone()), detector: Some("qrdm".into()), keep: Some(2), ..Options::default() };
        let (detector, draws) = (Detector::new(&options).unwrap(), Draws { count: Some(10), ..Draws::default() });
        assert_eq!(crate::ber(&detector, Model::Float, &draws, &[120.0]).unwrap().points[0].bit_errors, 0, "{name}");
        assert_eq!(detector.core().is_ok(), detector.link().code.symbols() <= 10, "{name}");
        if detector.core().is_ok() {
            assert!(crate::ber(&detector, Model::Fixed, &draws, &[60.0]).unwrap().points[0].ber < 0.02, "{name}");
        }
    }
}

#[test]
fn sorted_is_the_default_order_wherever_it_is_open_and_beats_the_natural_one() {
    assert!(detector("code = 'perfect3', keep = 1, clocks-per-codeword = 4").core().is_ok());
    for code in ["golden", "perfect3", "perfect4-2layer"].map(|code| format!("code = '{code}'")) {
        let [default, natural] = [code.clone(), format!("{code}, column-order = 'natural'")];
        assert_eq!(detector(&default).options().column_order, Some(crate::ColumnOrder::Sorted));
        let [default, natural] = [default, natural].map(|config| point(&config, Model::Float, 22.0, 8000).ber);
        assert!(default < 0.9 * natural, "{code}: {default} against {natural}");
    }
}

//! The links from exhaustive ML to the rust_hdl simulation.

use crate::detector::Model;
use crate::jobs::Draws;
use crate::testing::*;

const CODES: [&str; 5] = ["3d", "3d-original", "srinath-rajan", "east", "djabba"];

#[test]
fn it_is_the_default_and_exact_for_every_code_that_it_serves() {
    for code in CODES.map(|code| format!("code = '{code}'")) {
        assert_eq!(detector(&code).options().detector.as_deref(), Some("block-search"));
        for (link, reference, snrs_db, count) in [
            ("qam = 4", "exhaustive", [0.0, 8.0], 15),
            ("qam = 16", "sphere", [14.0, 21.0], 150),
            ("qam = 64, rx = 3", "sphere", [18.0, 24.0], 50),
            ("qam = 256, rx = 4", "sphere", [24.0, 30.0], 20),
        ] {
            let config = format!("{code}, {link}");
            assert_same_decisions(&config, &format!("{config}, detector = '{reference}'"), &snrs_db, count);
        }
    }
}

#[test]
fn a_budget_bounds_the_leaves_and_flags_every_decision_that_it_changes() {
    assert_budgets_are_kept_and_flagged("code = '3d'", 18.0, [1, 7, 64, 1024]);
}

#[test]
fn default_formats_lose_at_most_a_tenth_of_a_decibel() {
    assert_loses_at_most_a_tenth_of_a_decibel("code = '3d'", 20.8, 60_000);
}

#[test]
fn hardware_equals_the_model() {
    for config in [
        "code = '3d', budget = 1024",
        "code = '3d-original', qam = 4, rx = 3, width = 8, clocks-per-codeword = 64",
        "code = '3d', qam = 4, revision = 1",
        "code = '3d', qam = 4, budget = 9, queue = 2, target-mhz = 400",
        "code = 'srinath-rajan', budget = 1, labels = 'dvb'",
        "code = 'east', qam = 64, budget = 37, clocks-per-codeword = 9, width = 16",
        "code = 'djabba', format = {gram = '4.6',factor = '3.5',z = '3.2',distance = '3.1',triangle = '2.3'}",
    ] {
        assert_hardware_equals_model(config, 40, 1500);
    }
}

#[test]
fn a_leaf_takes_one_cycle() {
    let report = |snr_db| {
        let draws = Draws { count: Some(300), snr_db: Some(snr_db), ..Draws::default() };
        crate::simulate(&detector("code = '3d', budget = 200"), &draws, None).unwrap()
    };
    let (noisy, clean) = (report(8.0), report(50.0));
    assert!(noisy.effort > 60.0 && noisy.cycles_per_codeword < 1.2 * noisy.effort, "{noisy:?}");
    assert_eq!((clean.cycles_per_codeword, clean.latency.max), (24.0, clean.latency.min));
}

#[test]
fn a_longer_queue_rides_out_long_searches() {
    let [short, long] = [16, 256].map(|queue| {
        let draws = Draws { count: Some(1000), snr_db: Some(21.0), ..Draws::default() };
        let config = format!("code = '3d', budget = 1024, clocks-per-codeword = 16, queue = {queue}");
        crate::simulate(&detector(&config), &draws, None).unwrap()
    });
    assert!(long.cycles_per_codeword < 0.85 * short.cycles_per_codeword, "{long:?} against {short:?}");
    assert!(long.mismatches == 0 && long.latency.bound > 15 * short.latency.bound, "{long:?} against {short:?}");
}

#[test]
fn a_singular_channel_is_flagged_and_not_searched() {
    let detector = detector("code = '3d', qam = 64");
    let observations =
        ["all transmit antennas alike", "one path to each receive antenna"].map(|name| corner(&detector, name));
    for model in [Model::Float, Model::Fixed, Model::Rtl] {
        let found: Vec<_> =
            decode(&detector, model, &observations).iter().map(|one| (one.status.singular, one.effort)).collect();
        assert_eq!(found, [(true, 1), (false, 1)], "{model:?}");
    }
}

//! Any combination of options gives a core that equals its model, or a reason why not.

use crate::detector::Detector;
use crate::error::Error;
use crate::interface::Options;
use crate::jobs::simulate::measure;
use crate::testing::{hostile, random};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::cell::RefCell;
use std::collections::BTreeMap;

const CASES: u32 = 150;
const EACH_KIND: usize = 8;
const LONGEST_SEARCH: u64 = 400;

/// Some of the time, a line that sets `key` to one of the `values`, which spaces part.
fn sometimes(key: &'static str, share: f64, values: &'static str) -> BoxedStrategy<String> {
    let line = select(values.split(' ').collect::<Vec<_>>()).prop_map(move |value| format!("{key} = {value}\n"));
    proptest::option::weighted(share, line).prop_map(Option::unwrap_or_default).boxed()
}

fn configs() -> impl Strategy<Value = String> {
    let of_core = |mut lines: Vec<_>, codes, name| {
        lines.extend([sometimes("code", 0.999, codes), sometimes("detector", 0.9, name)]);
        lines.prop_map(|lines| lines.concat())
    };
    let budget = || sometimes("budget", 0.6, "0 1 2 3 17 100");
    let cores = prop_oneof![
        of_core(vec![sometimes("nc", 0.5, "1 2 3 4 5 15 33"), budget()], "'dsttd' 'dsttd-wifi'", "'lanes'"),
        of_core(
            vec![budget(), sometimes("queue", 0.4, "1 2 5 1024")],
            "'3d' 'east' 'srinath-rajan' 'djabba'",
            "'block-search'"
        ),
        of_core(vec![budget(), sometimes("column-switch", 0.5, "'none' '4x4'")], "'3d' '3d-original'", "'paradec'"),
        of_core(vec![], "'alamouti' 'g3' 'g4' 'h3' 'blast-1'", "'combiner'"),
        of_core(
            vec![sometimes("keep", 0.9, "1 2 3 7 65")],
            "'blast-1' 'blast-2' 'blast-3' 'golden' 'abba' 'h3'",
            "'qrdm'"
        ),
    ];
    let shared = vec![
        sometimes("qam", 0.8, "4 4 4 16 32 64 256 [4,16] [4,64] [16,256]"),
        sometimes("rx", 0.4, "1 2 3 3 4 5"),
        sometimes("labels", 0.4, "'wifi' 'dvb'"),
        sometimes("width", 0.7, "8 8 9 11 13 15 16"),
        sometimes("clocks-per-codeword", 0.6, "1 2 3 4 5 8 9 11 13 31 63 64"),
        sometimes("user-bits", 0.3, "1 3 32"),
        sometimes("soft", 0.2, "true"),
        sometimes("llr-bits", 0.15, "2 3 9 16"),
        sometimes("llr-clip", 0.15, "0.25 3.3 1024"),
        sometimes("normalise", 0.3, "true"),
        sometimes("target-mhz", 0.5, "10 60 90 200 400"),
        sometimes("revision", 0.2, "1"),
    ];
    (cores, shared).prop_map(|(core, shared)| core + &shared.concat())
}

#[test]
fn every_combination_equals_its_model_within_its_bound_or_is_refused_with_a_reason() {
    let built = RefCell::new(BTreeMap::new());
    let settings = Config { cases: CASES, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(Config { max_shrink_iters: 60, ..settings }).run(&configs(), |config| {
        let detector = Detector::new(&toml::from_str::<Options>(&config).unwrap());
        let detector = match detector.and_then(|detector| detector.core().map(drop).map(|()| detector)) {
            Ok(detector) => detector,
            Err(error) => {
                prop_assert!(
                    matches!(&error, Error::Input(reason) if reason.contains("--") && reason.contains(": ")),
                    "{error}"
                );
                return Ok(());
            }
        };
        // With nothing to clip its LLRs or to end it, no such search of random codewords is short.
        let is_endless = config.contains("llr-clip = 1024") && !config.contains("budget");
        prop_assume!(!(is_endless && detector.family().name == "block-search"));
        let core = detector.core().unwrap();
        let is_short = |input: &_| core.model_within(&core.stream().words(input), LONGEST_SEARCH).is_some();
        let kinds = [random(&detector, detector.link().working_snr_db() - 3.0, 400), hostile(&detector, 400)];
        let inputs: Vec<_> =
            kinds.into_iter().flat_map(|kind| kind.into_iter().filter(is_short).take(EACH_KIND)).collect();
        let report = measure(&detector, inputs.into_iter(), None).unwrap();
        prop_assert!(report.codewords == 2 * EACH_KIND as u64, "{} inputs", report.codewords);
        prop_assert!(report.mismatches == 0 && report.latency.max <= report.latency.bound);
        *built.borrow_mut().entry(detector.family().name).or_insert(0) += 1;
        Ok(())
    });
    outcome.unwrap();
    // The seed fixes the combinations, so a core that refuses one more of them shows here.
    assert_eq!(
        Vec::from_iter(built.take()),
        [("block-search", 19), ("combiner", 25), ("lanes", 21), ("paradec", 5), ("qrdm", 15)]
    );
}

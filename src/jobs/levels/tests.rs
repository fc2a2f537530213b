//! Each fault of level is named, and ordinary fading is not.

use super::*;
use crate::link::{Batch, Fading, RandomChannel, Recording};
use crate::testing::detector;

fn draw(detector: &Detector, snr_db: f64, correlation: f64, count: u64) -> Vec<Observation> {
    let fading = Fading { tx_correlation: correlation, rx_correlation: correlation, ..Fading::default() };
    let channel = RandomChannel::new(detector.link(), snr_db, 1).with_fading(fading);
    (0..count).map(|index| channel.draw(index).observation).collect()
}

fn recording(link: &Link, observations: &[Observation]) -> Recording {
    let channel = observations.iter().flat_map(|one| one.channel.clone()).collect();
    let received = observations.iter().flat_map(|one| one.received.clone()).collect();
    let shape = |columns| [observations.len(), link.rx, columns];
    Recording::new((&shape(link.code.tx), channel), (&shape(link.code.time), received)).unwrap()
}

fn warnings(detector: &Detector, model: Model, recording: &Recording, gain: Option<f64>) -> Vec<String> {
    let (fitted, mut batch) = (recording.fit(detector.link(), gain).unwrap(), Batch::default());
    fitted.read(0..fitted.codewords, &mut batch).unwrap();
    let check = LevelCheck::new(detector, model, &fitted).unwrap();
    check.warnings(&check.measure(&batch.observations))
}

#[track_caller]
fn assert_warned(warnings: &[String], mentions: &[&str]) {
    assert!(warnings.iter().any(|warning| mentions.iter().all(|text| warning.contains(text))), "{warnings:?}");
}

#[test]
fn ordinary_fading_gives_no_warning() {
    for options in [
        "qam = 16",
        "code = 'alamouti', rx = 1, qam = 256",
        "code = 'blast-1', rx = 1",
        "code = 'blast-2'",
        "code = '3d', qam = 4",
        "code = 'h3'",
    ] {
        let detector = detector(options);
        for (snr_db, correlation) in [(0.0, 0.0), (0.0, 0.9), (40.0, 0.0), (40.0, 0.9)] {
            let observations = draw(&detector, snr_db, correlation, 20_000);
            for part in [1, 3, 12, 120, 20_000].into_iter().flat_map(|count| observations.chunks(count).take(100)) {
                let found = warnings(&detector, Model::Fixed, &recording(detector.link(), part), None);
                assert!(found.is_empty(), "{options}, {snr_db} dB, {correlation}, {} codewords: {found:?}", part.len());
            }
        }
    }
}

#[test]
fn a_spread_of_levels_is_named_until_the_core_covers_it() {
    let [plain, wide] = ["qam = 16", "width = 16, normalise = true"].map(detector);
    let observations = draw(&plain, 30.0, 0.0, 1000);
    let at_levels = |level_db: fn(u32) -> f64| {
        let scaled: Vec<_> =
            (0..).zip(&observations).map(|(index, one)| one.clone().at_level(level_db(index))).collect();
        recording(plain.link(), &scaled)
    };
    let ramp = at_levels(|index| -0.04 * f64::from(index));
    assert_warned(&warnings(&plain, Model::Fixed, &ramp, None), &["of 1000 codewords", "--normalise", "--width"]);
    assert!(warnings(&plain, Model::Float, &ramp, None).is_empty());
    assert!(warnings(&wide, Model::Fixed, &ramp, Some(1.0)).is_empty());

    let combiner = detector("code = 'alamouti', width = 16");
    let mut deep = draw(&combiner, 30.0, 0.0, 100);
    deep[..20].iter_mut().for_each(|one| *one = one.clone().at_level(-36.0));
    assert_warned(
        &warnings(&combiner, Model::Fixed, &recording(combiner.link(), &deep), None),
        &["20 of 100 codewords"],
    );

    let few_weak = at_levels(|index| if index < 3 { -40.0 } else { 0.0 });
    assert_warned(&warnings(&plain, Model::Fixed, &few_weak, None), &["3 of 1000 codewords are over"]);
    let one_loud = at_levels(|index| if index == 0 { 25.0 } else { 0.0 });
    assert_warned(&warnings(&plain, Model::Fixed, &one_loud, None), &["1 of 1000 codewords are clipped", "--gain"]);
    let unused_carriers = at_levels(|index| if index % 5 == 0 { f64::NEG_INFINITY } else { 0.0 });
    assert!(warnings(&plain, Model::Fixed, &unused_carriers, None).is_empty());
}

#[test]
fn a_wrong_gain_is_named_even_for_one_codeword() {
    let detector = detector("qam = 16");
    for count in [1, 200] {
        let recording = recording(detector.link(), &draw(&detector, 22.0, 0.0, count));
        let at = |gain| warnings(&detector, Model::Fixed, &recording, Some(gain));
        assert_warned(&at(0.03), &["--gain leaves H", "dB below"]);
        assert_warned(&at(30.0), &[&format!("{count} of {count} codewords are clipped")]);
        assert!(at(0.5).is_empty() && at(1.0).is_empty());
        // It clips so few that noise could have.
        assert_eq!(at(1.8).len(), usize::from(count > 1));
    }
}

#[test]
fn y_on_another_scale_is_named_for_the_golden_decoder_too() {
    let detector = detector("qam = 16");
    let scaled = |count, factor: f64| {
        let mut observations = draw(&detector, 22.0, 0.0, count);
        observations.iter_mut().flat_map(|one| &mut one.received).for_each(|entry| *entry *= factor);
        recording(detector.link(), &observations)
    };
    let root = 2f64.sqrt();
    for (count, factor, words) in [
        (2000, root, "dB more"),
        (100, 1.0 / root, "dB less"),
        (50, 2.0, "dB more"),
        (1, 1e-3, "dB less"),
        (1, 1e3, "dB more"),
    ] {
        assert_warned(&warnings(&detector, Model::Float, &scaled(count, factor), None), &[words, "scale Y"]);
    }
    let with_noise = scaled(50, root).with_noise_variance(0.05).unwrap();
    assert_warned(&warnings(&detector, Model::Float, &with_noise, None), &["dB more", "--noise-var"]);
}

//! Codewords that share a channel, or a turn in the vector units, must be decided as each is alone.

use crate::detector::Detector;
use crate::interface::Options;
use crate::link::{Observation, RandomChannel};
use crate::registry::FAMILIES;
use crate::testing::{detector, hostile, random};

#[test]
fn every_golden_decoder_decides_alike_with_a_shared_state_and_alone() {
    let mut compared = 0;
    for family in FAMILIES {
        let detectors = ["alamouti", "dsttd", "abba", "blast-2", "3d"].into_iter().filter_map(|code| {
            let (code, name) = (Some(code.into()), Some(family.name.into()));
            Detector::new(&Options { code, qam: Some(4.into()), detector: name, ..Options::default() }).ok()
        });
        for detector in detectors.take(2) {
            let source = RandomChannel::new(detector.link(), 6.0, 1);
            let gains = |index: u64| source.draw(index / 5).observation.channel;
            let observations: Vec<Observation> =
                (0..20).map(|index| source.transmit(index, Some(&gains(index)), None).observation).collect();
            let alone: Vec<_> = observations.iter().map(|one| detector.golden().decode(one)).collect();
            assert_eq!(detector.golden().decode_all(&observations), alone, "{detector}");
            assert!(alone[..5].iter().any(|decision| decision.labels != alone[0].labels), "{detector}");
            compared += 1;
        }
    }
    assert!(compared >= FAMILIES.len());
}

#[test]
fn a_model_decides_alike_side_by_side_and_alone() {
    for config in [
        "code = 'dsttd', qam = 32, rx = 3, width = 16",
        "code = 'dsttd-wifi', qam = [4,16], soft = true, normalise = true",
        "code = '3d', budget = 50, width = 16",
        "code = 'djabba', qam = 4, soft = true, format = {gram = '4.6',factor = '3.5',z = '3.2',triangle = '2.3'}",
        "code = 'blast-4', keep = 3, ridge = 6",
        "code = 'perfect3', keep = 2, revision = 1",
    ] {
        let detector = detector(config);
        let (core, observations) = (detector.core().unwrap(), [hostile(&detector, 150), random(&detector, 12.0, 151)]);
        let words: Vec<_> = observations.concat().iter().map(|one| core.stream().words(one)).collect();
        let alone: Vec<_> = words.iter().filter_map(|words| core.model_within(words, u64::MAX)).collect();
        assert_eq!(core.model_each(&words.concat()), alone, "{config}");
        let saturated = alone.iter().filter(|decision| decision.status.saturated).count();
        assert!((10..290).contains(&saturated), "{config}: {saturated}");
    }
}

use super::edge::{Change, EdgeFinder};
use super::selection::{Find, most_telling};
use super::slips::Subject;
use super::{inputs, search, spending_the_budget};
use crate::fixedpoint::{Carrier, Event, Quantiser};
use crate::interface::Core;
use crate::link::Observation;
use crate::testing::{detector, random};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::collections::HashSet;
use std::hash::Hash;

#[test]
fn the_sides_of_an_edge_are_one_step_apart_and_differ_as_it_says() {
    let mut all_changes = HashSet::new();
    for config in ["qam = [4,16], soft = true", "code = 'g3', width = 16", "code = '3d', qam = 4, budget = 20"] {
        let (detector, mut rng) = (detector(config), ChaCha8Rng::seed_from_u64(1));
        let (core, mut changes) = (detector.core().unwrap(), HashSet::new());
        let (finder, stream) = (EdgeFinder::new(core, 1000), core.stream());
        for _ in 0..200 {
            let start = inputs::fresh(stream, &mut rng);
            let Some((change, sides)) = finder.near(&start, &core.model(&stream.words(&start)), &mut rng) else {
                continue;
            };
            let [a, b] = sides.map(|side| stream.words(&side));
            assert_eq!(a.iter().zip(&b).map(|(a, b)| u32::from(a.abs_diff(*b))).sum::<u32>(), 1, "{config}");
            let [a, b] = [a, b].map(|words| core.model(&words));
            let differs = match change {
                Change::Bits => a.labels != b.labels,
                Change::Singular => a.status.singular != b.status.singular,
                Change::Saturated => a.status.saturated != b.status.saturated,
                Change::BudgetReached => a.status.budget_reached != b.status.budget_reached,
                Change::Effort => a.effort != b.effort,
            };
            assert!(differs, "{config}: {change:?}");
            changes.insert(change);
        }
        assert!(changes.contains(&Change::Bits), "{config}: {changes:?}");
        all_changes.extend(changes);
    }
    assert_eq!(all_changes.len(), 5, "{all_changes:?}");
}

#[test]
fn a_rare_feature_beats_a_repeated_one_and_a_cheap_find_a_dear_one() {
    let finds = [(vec![1, 2], 1), (vec![1, 2], 1), (vec![3], 2), (vec![3], 1)].map(|(keys, cost)| Find {
        inputs: vec![Observation::default()],
        features: keys.into_iter().map(|key| (key, 1)).collect(),
        cost,
    });
    let chosen: Vec<_> = most_telling(finds.into(), 2).iter().map(|find| (find.features[0].0, find.cost)).collect();
    assert_eq!(chosen, [(1, 1), (3, 1)]);
}

fn routes(core: &dyn Core, observations: &[Observation]) -> usize {
    let mut quantiser = Quantiser { events: Some(Vec::new()), ..Quantiser::default() };
    observations
        .iter()
        .for_each(|observation| drop(core.model_with(&core.stream().words(observation), &mut quantiser)));
    let route = |event| if let Event::Route(name, place) = event { Some((name, place)) } else { None };
    quantiser.events.into_iter().flatten().filter_map(route).collect::<HashSet<_>>().len()
}

#[test]
fn directed_codewords_reach_more_of_a_search_than_random_ones_and_stay_short() {
    for config in ["qam = 16", "code = 'blast-2', keep = 8", "code = '3d', qam = 4"] {
        let detector = detector(config);
        let core = detector.core().unwrap();
        let (directed, usual) = (search(core, 61, 150, 1), random(&detector, detector.link().working_snr_db(), 61));
        assert_eq!(directed.len(), 61);
        assert!(directed.iter().all(|input| core.model(&core.stream().words(input)).effort <= 150), "{config}");
        assert!(2 * routes(core, &directed) > 3 * routes(core, &usual), "{config}");
    }
}

#[test]
fn the_search_follows_the_seed_and_not_the_threads() {
    let detector = detector("qam = 4");
    let with = |threads, seed| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| search(detector.core().unwrap(), 30, 1000, seed))
    };
    assert_eq!(with(1, 1), with(3, 1));
    assert_ne!(with(1, 1), with(1, 2));
}

/// How many different things `shown` finds in these codewords.
fn kinds<T: Hash + Eq>(
    core: &dyn Core,
    observations: &[Observation],
    shown: impl Fn(&Subject, &mut ChaCha8Rng) -> Vec<T>,
) -> usize {
    let (finder, mut kinds, mut rng) = (EdgeFinder::new(core, 1000), HashSet::new(), ChaCha8Rng::seed_from_u64(1));
    for observation in observations {
        let mut quantiser = Quantiser { events: Some(Vec::new()), ..Quantiser::default() };
        let words = core.stream().words(observation);
        let decision = core.model_with(&words, &mut quantiser);
        let events = quantiser.events.unwrap();
        kinds
            .extend(shown(&Subject { finder: &finder, words: &words, decision: &decision, events: &events }, &mut rng));
    }
    kinds.len()
}

fn by_site_and_size(subject: &Subject, rng: &mut ChaCha8Rng) -> Vec<(usize, Carrier)> {
    subject.shown_slips(rng).iter().map(|slip| (slip.site, slip.error)).collect()
}

#[test]
fn directed_codewords_show_the_last_bit_of_quotients_for_more_sizes_of_divisor() {
    let detector = detector("code = 'blast-2', detector = 'mmse', soft = true");
    let core = detector.core().unwrap();
    let by_divisor = |subject: &Subject, rng: &mut ChaCha8Rng| {
        subject.shown_quotients(rng).iter().map(|(slip, divisor)| (slip.site, divisor.leading_zeros())).collect()
    };
    let [directed, usual] = [search(core, 60, 1000, 1), random(&detector, detector.link().working_snr_db(), 60)]
        .map(|observations| kinds(core, &observations, by_divisor));
    assert!(directed > 2 * usual.max(5), "{directed} against {usual}");
}

#[test]
fn the_length_of_a_search_shows_only_where_it_sets_the_latency() {
    for (config, shows) in [("code = '3d', qam = 4", true), ("code = 'blast-2', keep = 4", false)] {
        let detector = detector(config);
        let core = detector.core().unwrap();
        let decision = core.model(&core.stream().words(&random(&detector, 10.0, 1)[0]));
        let mut longer = decision.clone();
        longer.effort += 1;
        assert_eq!(EdgeFinder::new(core, 1000).tells_apart(&decision, &longer), shows, "{config}");
    }
}

#[test]
fn directed_codewords_show_more_small_errors_than_random_ones() {
    for config in ["qam = 16", "code = 'blast-2', detector = 'mmse', soft = true"] {
        let detector = detector(config);
        let core = detector.core().unwrap();
        let [directed, usual] = [search(core, 60, 1000, 1), random(&detector, detector.link().working_snr_db(), 60)]
            .map(|observations| kinds(core, &observations, by_site_and_size));
        assert!(directed > 2 * usual.max(10), "{config}: {directed} against {usual}");
    }
}

#[test]
fn a_budget_past_the_longest_search_is_spent_by_one_codeword() {
    let effort = |config: &str| {
        let detector = detector(&format!("code = '3d', {config}"));
        let (core, mut rng) = (detector.core().unwrap(), ChaCha8Rng::seed_from_u64(0));
        let found = spending_the_budget(&detector, Some(1024), &mut rng)?;
        Some(core.model(&core.stream().words(&found)).effort)
    };
    assert_eq!(effort("detector = 'paradec', budget = 32768"), Some(32_768));
    assert_eq!(effort("budget = 2000"), Some(2000));
    for config in ["budget = 1024", "detector = 'paradec', budget = 40000", "qam = 16"] {
        assert_eq!(effort(config), None, "{config}");
    }
}

#[test]
fn no_model_is_upset_by_a_slip() {
    let cores = ["detector = 'layered'", "detector = 'mmse'", "detector = 'qrdm'", "budget = 20", "code = 'g3'"];
    for (core, width) in cores.into_iter().flat_map(|core| [(core, 8), (core, 16)]) {
        let detector = detector(&format!("{core}, soft = true, width = {width}"));
        assert_eq!(search(detector.core().unwrap(), 20, 1000, 1).len(), 20, "{core}");
    }
}

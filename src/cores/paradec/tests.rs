//! The structure of R, and the links from exhaustive ML to the rust_hdl simulation.

use super::structure::{ColumnOrder, group_and_member, symbol_order};
use crate::detector::Model;
use crate::jobs::Draws;
use crate::jobs::simulate::measure;
use crate::link::triangular::{Qr, dot};
use crate::link::{Link, Observation, RandomChannel};
use crate::testing::*;
use num_complex::Complex64;

const ZERO: f64 = 1e-12;

/// The columns of random equivalent channels, with 2 to 4 antennas and with one site 20 dB down,
/// in each of the four permitted orders.
fn equivalent_channels(code: &str) -> Vec<Vec<Vec<f64>>> {
    let mut channels = Vec::new();
    for (rx, imbalance_db) in [(2, 0.0), (2, 20.0), (3, 0.0), (4, 20.0)] {
        let link = Link::named(code, 4, rx);
        let source =
            RandomChannel::new(&link, 0.0, 1).with_fading(crate::Fading { imbalance_db, ..Default::default() });
        for (index, order) in (0..25).flat_map(|index| ColumnOrder::all().map(|order| (index, order))) {
            let columns = link.code.equivalent_channel(&source.draw(index).observation.channel);
            channels.push((0..16).map(|real| columns[2 * order.symbol(real / 2) + real % 2].clone()).collect());
        }
    }
    channels
}

fn factors() -> impl Iterator<Item = Qr> {
    equivalent_channels("3d").into_iter().map(Qr::of)
}

/// The largest entry of the 4 x 4 block of R at `(row, column)`, counted from 1 as in the paper.
fn largest(r: &Qr, (row, column): (usize, usize)) -> f64 {
    (0..16).map(|entry| r.r(4 * row - 4 + entry / 4, 4 * column - 4 + entry % 4).abs()).fold(0.0, f64::max)
}

/// Whether a diagonal block keeps real and imaginary parts apart, and no more than that.
fn separates_parts(r: &Qr, block: usize) -> bool {
    let is_zero = |(row, column): (usize, usize)| r.r(4 * block - 4 + row, 4 * block - 4 + column).abs() < ZERO;
    [(0, 1), (0, 3), (1, 2), (2, 3)].into_iter().all(is_zero) && ![(0, 2), (1, 3)].into_iter().any(is_zero)
}

#[test]
fn the_matrix_is_the_papers_equation_10() {
    let s: Vec<_> = (1..=8).map(|k| Complex64::new(f64::from(k), f64::from(k * k % 5))).collect();
    let (theta, j) = ((1.0 + 5f64.sqrt()) / 2.0, Complex64::I);
    let (alpha, alpha_bar) = (1.0 + j * (1.0 - theta), 1.0 + j * theta);
    let first_row = [
        alpha * (s[0] + theta * s[1]),
        alpha * (s[4] + theta * s[5]),
        -alpha.conj() * (s[2].conj() + theta * s[3].conj()),
        -alpha.conj() * (s[6].conj() + theta * s[7].conj()),
    ];
    let last_row = [
        j * alpha_bar * (s[6] + (1.0 - theta) * s[7]),
        alpha_bar * (s[2] + (1.0 - theta) * s[3]),
        -j * alpha_bar.conj() * (s[4].conj() + (1.0 - theta) * s[5].conj()),
        alpha_bar.conj() * (s[0].conj() + (1.0 - theta) * s[1].conj()),
    ];
    let codeword = Link::named("3d", 4, 2).code.encode(&s);
    let mut pairs = codeword[..4].iter().chain(&codeword[12..]).zip(first_row.iter().chain(&last_row));
    assert!(pairs.all(|(found, wanted)| (found * 5f64.sqrt() - wanted).norm() < ZERO));
    assert_eq!(symbol_order(&Link::named("3d-original", 4, 2).code), Some([0, 1, 4, 5, 2, 3, 6, 7]));
}

#[test]
fn theorem_1_and_corollary_1_hold_in_all_four_orders() {
    assert!(factors().all(|r| separates_parts(&r, 1) && separates_parts(&r, 2)));
}

#[test]
fn theorem_2_holds_in_all_four_orders_but_not_for_the_original_code() {
    assert!(factors().all(|r| largest(&r, (1, 2)) < ZERO && largest(&r, (1, 3)) > 1e-4));
    assert!(equivalent_channels("3d-original").into_iter().all(|columns| largest(&Qr::of(columns), (1, 2)) > 1e-4));
}

#[test]
fn the_outer_blocks_are_one_multiple_of_the_inner_ones() {
    for r in factors() {
        assert!(largest(&r, (3, 4)) < ZERO && separates_parts(&r, 3) && separates_parts(&r, 4));
        let kappa = r.r(8, 8) / r.r(0, 0);
        for (row, column) in (0..16).map(|entry| (entry / 4, entry % 4)) {
            for (first, scale) in [(4, 1.0), (8, kappa), (12, kappa)] {
                assert!((r.r(first + row, first + column) - scale * r.r(row, column)).abs() < ZERO);
            }
        }
        // So R11 has three distinct values.
        assert!(
            [(0, 0), (0, 2), (2, 2)]
                .iter()
                .all(|&(row, column)| (r.r(row, column) - r.r(row + 1, column + 1)).abs() < ZERO)
        );
    }
}

#[test]
fn the_gram_matrix_has_fifteen_magnitudes_and_regularising_it_keeps_the_zeros() {
    for mut columns in equivalent_channels("3d") {
        let mut magnitudes: Vec<_> = columns.iter().flat_map(|a| columns.iter().map(|b| dot(a, b).abs())).collect();
        magnitudes.sort_by(f64::total_cmp);
        assert_eq!(magnitudes.windows(2).filter(|pair| pair[1] - pair[0] > ZERO).count(), 15);

        for (index, column) in columns.iter_mut().enumerate() {
            column.extend((0..16).map(|row| 0.3 * f64::from(row == index)));
        }
        let r = Qr::of(columns);
        for (row, column) in (0..16).flat_map(|row| (row..row / 8 * 8 + 8).map(move |column| (row, column))) {
            let same_group = group_and_member(row % 8).0 == group_and_member(column % 8).0;
            assert_eq!(r.r(row, column).abs() > ZERO, same_group);
        }
    }
}

#[test]
fn golden_equals_exhaustive_ml_and_the_sphere_decoder_under_each_switch() {
    for switch in ["none", "4x4", "2x2"] {
        for (link, reference, snrs, count) in [
            ("code = '3d', qam = 4", "exhaustive", [0.0, 10.0], 300),
            ("code = '3d-original', qam = 4, rx = 3", "exhaustive", [-3.0, 6.0], 100),
            ("code = '3d', qam = 16", "sphere", [12.0, 20.0], 500),
            ("code = '3d-original', qam = 32", "sphere", [18.0, 24.0], 150),
            ("code = '3d', qam = 64", "sphere", [22.0, 27.0], 200),
            ("code = '3d', qam = 256, rx = 4", "sphere", [24.0, 28.0], 50),
        ] {
            let (config, reference) =
                (format!("{link}, column-switch = '{switch}'"), format!("{link}, detector = '{reference}'"));
            assert_same_decisions(&config, &reference, &snrs, count);
        }
    }
}

#[test]
fn node_counts_are_the_papers() {
    let point = |config: &str, snr, count| {
        point(&format!("code = '3d', detector = 'paradec', {config}"), Model::Float, snr, count)
    };
    let [none, by_four, by_two] =
        ["none", "4x4", "2x2"].map(|switch| point(&format!("qam = 4, column-switch = '{switch}'"), 0.0, 20_000));
    assert!((0.85..1.15).contains(&(by_two.effort / 254.6)), "{by_two:?}");
    assert!(by_two.effort < by_four.effort && (0.35..0.41).contains(&(1.0 - by_two.effort / none.effort)));
    assert!((0.85..1.15).contains(&(point("qam = 16", 8.0, 8_000).effort / 1301.1)));
}

#[test]
fn operations_are_counted_for_the_shortest_search() {
    let detector = detector("code = '3d', detector = 'paradec', qam = 4, column-switch = 'none'");
    let decision = detector.golden().decode(&corner(&detector, "orthogonal channel"));
    // Two siblings at each of eight levels, and one leaf of two steps.
    assert_eq!(decision.effort, 18);
    let operations = decision.operations.unwrap();
    let (factorising, solving, tree, leaf) = (16 * (16 + 2 * 136), 120, 28 + 16 * 2, 4 * (16 + 5 + 2));
    assert_eq!(operations.multiplications, factorising + solving + tree + leaf);
    assert_eq!(operations.divisions, 256 + 16 + 4 * 2);
}

#[test]
fn default_formats_lose_at_most_a_tenth_of_a_decibel() {
    for (qam, snr, codewords) in [(4, 12.8, 100_000), (16, 20.8, 100_000), (64, 27.5, 40_000)] {
        assert_loses_at_most_a_tenth_of_a_decibel(
            &format!("code = '3d', detector = 'paradec', qam = {qam}"),
            snr,
            codewords,
        );
    }
}

#[test]
fn hardware_equals_the_model_within_its_bounds() {
    for (config, count) in [
        ("code = '3d', detector = 'paradec', qam = 4", 60),
        ("code = '3d', detector = 'paradec', qam = 16", 60),
        ("code = '3d', detector = 'paradec', qam = 64, budget = 200, target-mhz = 10", 30),
        (
            "code = '3d-original', detector = 'paradec', qam = 4, rx = 3, width = 8, column-switch = 'none', budget = 37, user-bits = 1",
            60,
        ),
        (
            "code = '3d-original', detector = 'paradec', qam = 16, rx = 4, width = 16, column-switch = '4x4', budget = 90, labels = 'dvb'",
            40,
        ),
        ("code = '3d', detector = 'paradec', budget = 1, clocks-per-codeword = 64", 40),
        ("code = '3d', detector = 'paradec', qam = 4, budget = 9, clocks-per-codeword = 8, target-mhz = 400", 20),
        (
            "code = '3d', detector = 'paradec', budget = 60, format = {derotated = '3.2',root = '2.8',unit = '2.8',factor = '3.6',centre = '3.2',estimate = '4.1',triangle = '2.2',z = '3.2',distance = '2.0'}",
            40,
        ),
        (
            "code = '3d', detector = 'paradec', qam = 64, rx = 4, width = 16, budget = 40, format = {derotated = '10.14',unit = '2.16',factor = '7.14',centre = '12.16',estimate = '12.12',triangle = '7.16',z = '12.16',distance = '16.12'}",
            30,
        ),
    ] {
        assert_hardware_equals_model(config, count, 1100);
    }
}

#[test]
fn the_longest_search_visits_every_node_within_the_bounds() {
    for (config, nodes) in [("qam = 4", 1022), ("qam = 16, budget = 300", 300), ("qam = 64, budget = 51", 51)] {
        let detector = detector(&format!("code = '3d', detector = 'paradec', {config}"));
        let longest = corner(&detector, "the longest search");
        for model in [Model::Float, Model::Fixed] {
            let decision = decode(&detector, model, std::slice::from_ref(&longest)).remove(0);
            assert_eq!((decision.effort, decision.status.budget_reached), (nodes, config.contains("budget")));
        }
        let latency =
            |codewords| measure(&detector, std::iter::repeat_n(longest.clone(), codewords), None).unwrap().latency.max;
        let timing = detector.core().unwrap().timing();
        assert!(latency(1) <= timing.latency_bound_alone && latency(9) <= timing.latency_bound);
        assert!(config.contains("budget") || latency(1) + 8 >= timing.latency_bound_alone, "{timing:?}");
    }
}

/// The walk runs ahead of the radius, so only a budget that ends at the very node shows a wrong count.
#[test]
fn the_hardware_counts_exactly_the_models_nodes() {
    for (qam, snr_db, least) in [(4, 6.0, 60), (16, 17.0, 90), (64, 24.0, 160)] {
        let with_budget =
            |budget: u64| detector(&format!("code = '3d', detector = 'paradec', qam = {qam}, budget = {budget}"));
        let observations = random(&with_budget(300), snr_db, 4000);
        let decided = decode(&with_budget(300), Model::Fixed, &observations);
        let with_nodes = |nodes: u64| {
            observations
                .iter()
                .zip(&decided)
                .filter(move |(_, one)| one.effort == nodes)
                .map(|(given, _)| given.clone())
        };
        let budget =
            (least..299).find(|&nodes| with_nodes(nodes).count().min(with_nodes(nodes + 1).count()) >= 3).unwrap();
        let (limited, config) = (with_budget(budget), format!("{qam} points, {budget} nodes"));
        let at_the_edge: Vec<_> = with_nodes(budget).take(10).chain(with_nodes(budget + 1).take(10)).collect();
        let expected = decode(&limited, Model::Fixed, &at_the_edge);
        assert!(!expected[0].status.budget_reached && expected[expected.len() - 1].status.budget_reached, "{config}");
        assert_eq!(decode(&limited, Model::Rtl, &at_the_edge), expected, "{config}");
    }
}

#[test]
fn a_budget_bounds_the_nodes_and_flags_every_decision_that_it_changes() {
    assert_budgets_are_kept_and_flagged("code = '3d', detector = 'paradec', qam = 16", 18.0, [5, 60, 200, 1000]);
}

#[test]
fn singular_channels_are_flagged_at_once_and_a_weak_site_is_not() {
    let detector = detector("code = '3d', detector = 'paradec'");
    let source = RandomChannel::new(detector.link(), 25.0, 1)
        .with_fading(crate::Fading { imbalance_db: 40.0, ..Default::default() });
    let weak_site: Vec<_> = (0..500).map(|index| source.draw(index).observation).collect();
    let dependent = random(&detector, 20.0, 2000).into_iter().enumerate().map(|(index, observation)| {
        let on_grid = |part: f64| (part * [0.0, 2.0, 16.0, 64.0][index % 4]).round() / 64.0;
        let mut channel = observation.channel;
        for site in channel.chunks_mut(2) {
            site[0] = Complex64::new(on_grid(site[0].re), on_grid(site[0].im));
            site[1] = site[0] * [0.0, 1.0, -2.0][index % 3];
        }
        Observation { channel, ..observation }
    });
    let dependent: Vec<_> = dependent.collect();
    for model in [Model::Float, Model::Fixed] {
        assert!(
            decode(&detector, model, &dependent)
                .iter()
                .all(|decision| decision.status.singular && decision.effort == 0)
        );
        assert!(decode(&detector, model, &weak_site).iter().filter(|decision| decision.status.singular).count() <= 2);
    }
}

#[test]
fn the_cycles_are_accounted_for_and_the_front_end_is_hidden() {
    let draws = Draws { count: Some(300), ..Draws::default() };
    let report = crate::simulate(&detector("code = '3d', detector = 'paradec'"), &draws, None).unwrap();
    assert_eq!(report.mismatches, 0);
    assert!((report.cycles.values().sum::<f64>() - report.cycles_per_codeword).abs() < 2.0, "{report:?}");
    assert!(report.cycles["front_end"] < 2.0 && report.cycles_per_codeword < 1.4 * report.effort, "{report:?}");
}

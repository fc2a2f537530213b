//! The links from exact max-log to the rust_hdl simulation.

use super::layers;
use crate::CodeRate;
use crate::detector::Model;
use crate::link::{Fading, Link};
use crate::testing::*;

const LAYERED: &str = "detector = 'layered'";

#[test]
fn the_structure_is_found_from_the_matrix() {
    let has_layers = |code: &str| layers(&Link::named(code, 4, 4).code).is_some();
    assert!(["dsttd", "dsttd-wifi", "hybrid3", "hybrid3-wifi", "blast-2"].into_iter().all(has_layers));
    assert!(!["alamouti", "blast-3", "blast-4", "golden", "3d", "hybrid4-wifi"].into_iter().any(has_layers));
    let interleaved = "definition = {matrix = [['s3','-s1*'],['s1','s3*'],['s2','-s4*'],['s4','s2*']]}";
    assert_hardware_equals_model(&format!("{LAYERED}, {interleaved}, keep = 12, soft = true"), 10, u64::MAX);
}

#[test]
fn it_is_a_default_only_where_no_released_one_stands() {
    for (config, default) in [
        ("code = 'hybrid3-wifi'", "layered"),
        ("code = 'blast-2', qam = [4,16]", "layered"),
        ("qam = 2", "layered"),
        ("soft = true", "lanes"),
        ("keep = 16", "qrdm"),
        ("code = 'blast-2'", "qrdm"),
    ] {
        assert_eq!(detector(config).options().detector.as_deref(), Some(default), "{config}");
    }
}

#[test]
fn lists_of_every_point_give_exact_max_log() {
    for link in
        ["qam = 2", "qam = 4, rx = 3", "qam = 16", "code = 'hybrid3-wifi', qam = 4", "code = 'blast-2', qam = 256"]
    {
        let [own, exact] = [&format!("{LAYERED}, keep = 256"), "detector = 'sphere'"]
            .map(|name| detector(&format!("{link}, {name}, soft = true")));
        let observations = random(&own, own.link().working_snr_db() - 9.0, 60);
        let [found, best] = [&own, &exact].map(|detector| decode(detector, Model::Float, &observations));
        for (found, best) in found.iter().zip(&best) {
            assert_eq!((&found.labels, found.llrs.len()), (&best.labels, best.llrs.len()), "{link}");
            assert!(found.llrs.iter().zip(&best.llrs).all(|(a, b)| (a - b).abs() < 1e-6), "{link}");
        }
    }
}

#[test]
fn the_lists_have_at_most_the_points_that_are_asked_for() {
    for (config, points) in
        [("keep = 1", 2), ("keep = 16", 32), ("keep = 67", 108), ("keep = 68", 135), ("keep = 9999", 512)]
    {
        let detector = detector(&format!("{LAYERED}, {config}"));
        assert_eq!(decode(&detector, Model::Float, &random(&detector, 20.0, 1))[0].effort, points, "{config}");
    }
}

#[test]
fn the_models_llrs_follow_the_golden_decoders() {
    for (config, snr_db) in [
        ("qam = 16", 13.0),
        ("qam = 2, code = 'hybrid3-wifi'", 0.0),
        ("qam = 64, keep = 16, labels = 'wifi'", 20.0),
        ("code = 'blast-2', qam = [2,4,16,64,256], labels = 'dvb'", 24.0),
    ] {
        // The default has a bit less, whose rounding would hide a fault of this size. The next test judges that.
        let strays = share_of_stray_llrs(&format!("{LAYERED}, {config}, format = {{error = '2.4'}}"), snr_db, 0.6);
        assert!(strays < 0.02, "{config}: {strays}");
    }
}

#[test]
fn behind_a_decoder_its_default_formats_cost_what_the_manual_says() {
    let (plain, correlated) = (Fading::default(), Fading::default().correlated());
    for (config, link, snr_db, most_loss_db) in [
        ("qam = 16", (plain, CodeRate::Half), 11.0, 0.1),
        ("code = 'blast-2', qam = 256", (correlated, CodeRate::FiveSixths), 39.0, 0.4),
    ] {
        let config = format!("{LAYERED}, {config}");
        let golden = coded_errors(&config, Model::Float, link, snr_db, 12_800);
        let own = coded_errors(&config, Model::Fixed, link, snr_db + most_loss_db, 12_800);
        assert!(golden > 500 && own <= golden, "{config}: {own} against {golden}");
    }
}

#[test]
fn behind_a_decoder_it_is_near_exact_max_log_where_mmse_is_far_off() {
    let correlated = Fading::default().correlated();
    for (link, snr_db, most_loss_db) in
        [((Fading::default(), CodeRate::FiveSixths), 16.0, 0.3), ((correlated, CodeRate::ThreeQuarters), 21.5, 1.3)]
    {
        let exact = coded_errors("detector = 'lanes'", Model::Float, link, snr_db, 6400);
        let [own, mmse] = [LAYERED, "detector = 'mmse'"]
            .map(|config| coded_errors(config, Model::Fixed, link, snr_db + most_loss_db, 6400));
        assert!(exact > 200 && own <= exact && mmse > 2 * exact, "{own} and {mmse} against {exact}");
    }
}

#[test]
fn hardware_equals_the_model() {
    for options in [
        "soft = true",
        "qam = 64, keep = 5, rx = 4, clocks-per-codeword = 1, target-mhz = 30",
        "code = 'dsttd-wifi', qam = [2,4,16,64], labels = 'wifi', keep = 12, soft = true, normalise = true, clocks-per-codeword = 3",
        "code = 'hybrid3', qam = 2, soft = true, rx = 3, clocks-per-codeword = 64, width = 8",
        "code = 'hybrid3-wifi', qam = 256, keep = 1, width = 16, llr-bits = 9, target-mhz = 400",
        "code = 'blast-2', qam = [2,4,16,64,256], soft = true, labels = 'dvb'",
        "code = 'blast-2', qam = [2,64], keep = 14, normalise = true, clocks-per-codeword = 7, target-mhz = 70",
        "code = 'blast-2', qam = 4, soft = true, format = {gram = '2.4',ratio = '2.3',matched = '2.3',gain = '3.4',error = '1.2'}",
        "code = 'blast-2', soft = true, normalise = true, format = {gram = '5.22',ratio = '5.22',matched = '12.15',gain = '10.14',error = '4.5'}",
    ] {
        assert_hardware_equals_model(&format!("{LAYERED}, {options}"), 40, u64::MAX);
    }
}

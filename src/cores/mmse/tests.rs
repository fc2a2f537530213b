//! The links from the golden decoder to the rust_hdl simulation.

use crate::CodeRate;
use crate::detector::Model;
use crate::link::Fading;
use crate::rtl::verilog;
use crate::testing::*;

const MMSE: &str = "detector = 'mmse'";

#[test]
fn the_models_llrs_follow_the_golden_decoders_for_every_kind_of_code() {
    let codes = ["dsttd", "3d", "east", "golden", "blast-3", "blast-4", "hybrid4-wifi", "djabba", "bostc-rate2", "g3"];
    let files = ["examples/codes/silver.toml"];
    for code in codes.into_iter().chain(files) {
        let strays = share_of_stray_llrs(&format!("{MMSE}, code = '{code}'"), 14.0, 0.3);
        assert!(strays < 0.002, "{code}: {strays}");
    }
    for (qam, snr_db) in [("2", 0.0), ("32", 16.0), ("[2,4,16,64,256]", 24.0)] {
        let strays = share_of_stray_llrs(&format!("{MMSE}, qam = {qam}"), snr_db, 0.3);
        assert!(strays < 0.002, "{qam}: {strays}");
    }
}

#[test]
fn behind_a_decoder_the_model_loses_little_on_correlated_channels() {
    // Clipped inputs and coarse formats show first at a high code rate, and near the bit error rate of 1e-3.
    let link = (Fading::default().correlated(), CodeRate::ThreeQuarters);
    for (code, snr_db) in [("3d", 31.5), ("blast-4", 39.0)] {
        let errors = |model, snr_db| coded_errors(&format!("{MMSE}, code = '{code}'"), model, link, snr_db, 64_000);
        let (golden, fixed) = (errors(Model::Float, snr_db), errors(Model::Fixed, snr_db + 0.15));
        assert!(golden > 200 && fixed <= golden, "{code}: {fixed} against {golden}");
    }
}

#[test]
fn the_closed_forms_need_few_products() {
    let products = |options: &str| {
        verilog::multipliers(detector(&format!("{MMSE}, {options}")).core().unwrap().hardware().as_mut())
    };
    // At this width each product is one multiplier.
    for (code, most) in [("dsttd", 170), ("3d", 360), ("blast-4", 360)] {
        let found = products(&format!("code = '{code}', clocks-per-codeword = 1, width = 11"));
        assert!((most * 3 / 4..=most).contains(&found), "{code}: {found}");
    }
    assert!(products("code = '3d', soft = true") <= 64);
    assert!(products("code = 'blast-4', soft = true, clocks-per-codeword = 8") <= 80);
}

#[test]
fn hardware_equals_the_model() {
    for options in [
        "code = '3d', soft = true",
        "code = 'blast-4', qam = 64, equalised = true, clocks-per-codeword = 5, target-mhz = 200",
        "code = 'dsttd-wifi', qam = [2,4,16,256], labels = 'wifi', soft = true, equalised = true, normalise = true",
        "code = 'golden', qam = 32, soft = true, rx = 3, target-mhz = 10",
        "code = 'hybrid4-wifi', qam = 2, width = 8, soft = true, clocks-per-codeword = 100",
        "code = 'djabba', qam = 4, width = 16, normalise = true",
        "code = 'blast-1', rx = 1, soft = true, format = {correlation = '2.3',gram = '2.3',matched = '2.3'}",
        "code = 'blast-2', equalised = true, format = {correlation = '12.15',gram = '5.22',ratio = '12.15',matched = '5.22'}",
    ] {
        assert_hardware_equals_model(&format!("{MMSE}, {options}"), 30, u64::MAX);
    }
}

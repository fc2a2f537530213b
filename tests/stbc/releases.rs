//! What each release in tests/releases/ promised and stored. scripts/pin_release.py adds one.

use crate::support::{Ran, Sandbox, files, in_project, library};

fn releases() -> Vec<String> {
    let folders = in_project("tests/releases").read_dir().unwrap();
    let names: Vec<_> = folders.map(|folder| folder.unwrap().file_name().into_string().unwrap()).collect();
    assert!(names.contains(&"0.1.0".to_owned()));
    names
}

/// For each release, a copy of one of its folders.
fn copies_of(folder: &str) -> impl Iterator<Item = Sandbox> {
    releases().into_iter().map(move |release| {
        let sandbox = Sandbox::new();
        for (name, bytes) in files(&in_project(&format!("tests/releases/{release}/{folder}"))) {
            std::fs::create_dir_all(sandbox.path(&name).parent().unwrap()).unwrap();
            sandbox.write(&name, bytes);
        }
        sandbox
    })
}

fn assert_kept(list: &str) {
    for release in releases() {
        let sandbox = Sandbox::new();
        let mut command = sandbox.python();
        command.arg(in_project("scripts/promises.py")).args([list, &release, env!("CARGO_BIN_EXE_stbc")]);
        assert!(Ran::of(command.arg(library())).ok().ends_with(" kept\n"));
    }
}

#[test]
fn flags_and_c_functions_are_kept() {
    assert_kept("flags");
    assert_kept("c-functions");
}

#[test]
fn json_keys_are_kept() {
    assert_kept("json-keys");
}

#[test]
fn rust_items_are_kept() {
    assert_kept("rust-items");
}

#[test]
fn default_detectors_and_widths_are_kept() {
    assert_kept("defaults");
}

#[test]
fn the_model_of_a_stored_core_keeps_its_bits_llrs_and_flags() {
    assert_kept("models");
}

#[test]
fn a_stored_core_builds_with_its_ports_and_is_no_slower() {
    assert_kept("rebuilt-cores");
}

#[test]
fn stored_verilog_passes_its_own_vectors_and_fresh_ones() {
    for sandbox in copies_of("bundle") {
        let stored = files(&sandbox.path("hdl"));
        sandbox.run("stbc verify .").ok();
        let ill_conditioned = "--tx-correlation 0.99 --rx-correlation 0.99 --snr 40";
        let fresh = sandbox.json(&format!("stbc vectors --out . --seed 2 --directed 20 --count 100 {ill_conditioned}"));
        assert_eq!(sandbox.json("stbc verify .")["codewords"], fresh["codewords"]);
        assert!(sandbox.run("make -C sim SIM=icarus").ok().contains("PASS"));
        assert!(files(&sandbox.path("hdl")) == stored);
    }
}

#[test]
fn vectors_beside_a_stored_bundle_bring_a_testbench_that_finds_its_faults() {
    let sandbox = copies_of("bundle").find(|sandbox| sandbox.read("core.json").contains("stbc 0.1.0")).unwrap();
    sandbox.run("stbc vectors --config core.json --out fresh --no-corners --count 20 --snr 8").ok();
    sandbox.run("stbc verify . --vectors fresh").ok();
    for (module, from, to, problem) in [
        ("front_end", " * ", " + ", "result is wrong"),
        ("skid_buffer", "m_axis_tvalid = ", "m_axis_tvalid = 1'b0 & ", "hangs"),
        ("skid_buffer", "m_axis_tvalid = ", "m_axis_tvalid = 1'b1 | ", "without its input"),
    ] {
        let fault = |text: &str| text.replace(from, to);
        let fails = || sandbox.run("stbc verify . --vectors fresh").fails(1, &[problem]);
        sandbox.with_edit(&format!("hdl/dsttd_lanes_{module}.v"), fault, fails);
    }
    // The bundle's own testbench holds them to cycles that its Verilog does not take.
    std::fs::remove_file(sandbox.path("fresh/testbench.v")).unwrap();
    sandbox.run("stbc verify . --vectors fresh").fails(1, &["FAIL"]);
}

#[test]
fn stored_configs_open_with_all_their_settings() {
    for sandbox in copies_of("configs") {
        for name in files(&sandbox.path(".")).keys() {
            sandbox.run(&format!("stbc build --quick --count 4 --config {name} --out core")).ok();
            let built: serde_json::Value = serde_json::from_str(&sandbox.read("core/core.json")).unwrap();
            let mut stored: toml::Table = sandbox.read(name).parse().unwrap();
            stored.remove("version");
            for (key, value) in stored {
                assert_eq!(built["options"][&key], serde_json::json!(value), "{name}: {key}");
            }
        }
    }
}

#[test]
fn a_stored_sweep_opens_merges_and_plots() {
    for sandbox in copies_of("sweeps") {
        let stored: serde_json::Value = serde_json::from_str(&sandbox.read("whole.json")).unwrap();
        let merged = sandbox.json("stbc merge shard1.json shard2.json --out merged.json --plot ber.svg --csv ber.csv");
        for report in [merged, sandbox.json("stbc merge whole.json")] {
            for (index, curve) in stored["curves"].as_array().unwrap().iter().enumerate() {
                assert_eq!(report["curves"][index]["points"], curve["points"]);
                assert!(sandbox.read("ber.svg").contains(curve["label"].as_str().unwrap()));
            }
        }
    }
}

#[test]
fn a_stored_sweep_resumes_only_where_the_same_numbers_come_out() {
    let sandbox = copies_of("sweeps").find(|sandbox| sandbox.read("whole.json").contains("stbc 0.1.0")).unwrap();
    let longer = format!("stbc ber {}", sandbox.read("options.txt").replace("--count 2000", "--count 3000"));
    sandbox.run(&format!("{longer} --out whole.json")).fails(2, &["whole.json", "--revision 1"]);
    let [resumed, afresh] =
        ["whole", "new"].map(|name| sandbox.json(&format!("{longer} --revision 1 --out {name}.json")));
    assert_eq!(resumed, afresh);
}

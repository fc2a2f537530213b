//! The Verilog, in tools that this project did not write.

use crate::support::{Ran, Sandbox, files, in_project};
use std::collections::HashSet;

const LINT: &str = "verilator --lint-only -Wall -Wno-DECLFILENAME";

const CORES: [&str; 40] = [
    "",
    "--qam 4 --rx 3 --width 8 --code dsttd-wifi --user-bits 1 --clocks-per-codeword 1",
    "--qam 32 --budget 30 --labels dvb --clocks-per-codeword 14",
    "--qam 64 --rx 4 --width 16 --nc 11 --user-bits 32",
    "--qam 64 --count 50",
    "--nc 1",
    "--clocks-per-codeword 16 --no-corners --count 12 --snr 12",
    "--qam 4 --nc 2 --budget 1 --format distance=4.0 --format factor=3.6 --format root=2.8",
    "--code 3d --detector paradec --budget 150 --count 8",
    "--code 3d --budget 40 --queue 3 --no-corners --count 8 --snr 15",
    "--code east --qam 4 --clocks-per-codeword 11 --no-corners --count 8 --snr 5",
    "--code 3d-original --qam 4 --rx 3 --column-switch none --budget 25 --no-corners --count 20",
    "--code 3d --qam 64 --rx 4 --width 16 --column-switch 4x4 --budget 80 --no-corners --count 8",
    "--code alamouti --qam 256",
    "--code alamouti-wifi --qam 32 --rx 8 --clocks-per-codeword 3 --count 50",
    "--code g3 --count 50",
    "--code g4 --qam 4 --rx 1 --width 16 --clocks-per-codeword 7 --count 50",
    "--code h3 --qam 64 --rx 1 --count 50",
    "--code own.toml --count 50",
    "--code blast-4 --keep 8 --count 4",
    "--code golden --keep 3 --qam 4 --structure 2,2,2 --clocks-per-codeword 3 --count 8",
    "--code dsttd --detector qrdm --keep 1 --qam 64 --no-corners --count 8",
    "--code djabba --keep 2 --qam 4 --no-corners --count 6",
    "--code bostc-rate2 --keep 5 --no-corners --count 4",
    "--code own.toml --detector qrdm --keep 2 --count 8",
    "--qam 4,16 --soft --normalise --count 20",
    "--qam 32 --llr-bits 9 --nc 5 --no-corners --count 20",
    "--code alamouti --qam 4,64,256 --soft --normalise --labels wifi --count 20",
    "--code 3d --qam 4,16 --soft --budget 20 --no-corners --count 6",
    "--code blast-2 --keep 8 --soft --count 8",
    "--code g3 --qam 4,16 --rx 1 --clocks-per-codeword 3 --count 20",
    "--code hybrid3-wifi --keep 12 --soft --no-corners --count 10",
    "--code blast-2 --qam 2,16,256 --keep 5 --soft --normalise --target-mhz 200 --no-corners --count 10",
    "--code blast-2 --detector layered --keep 4 --clocks-per-codeword 1 --target-mhz 40 --count 10",
    "--code golden --detector mmse --soft --equalised --no-corners --count 10",
    "--code lte-2port --qam 2 --equalised --count 10",
    "--qam 4 --channel-slots 2 --no-corners --count 8",
    "--code blast-2 --qam 4 --detector qrdm --keep 2 --clocks-per-codeword 1 --channel-slots 5 --no-corners --count 8",
    "--code blast-2,blast-1 --qam 2,4 --detector layered --keep 4 --soft --channel-slots 3 --ofdm 3 --count 8",
    "--code lte-2port,blast-1 --ofdm 6 --pairing frequency --qam 4 --count 8",
];

fn with_own_code() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("own.toml", include_str!("../../examples/codes/orthogonal-3-4.toml"));
    sandbox
}

/// Each test takes every second core, so that two run side by side.
fn check_cores(parity: usize) {
    let sandbox = with_own_code();
    for options in CORES.into_iter().skip(parity).step_by(2) {
        let built = sandbox.json(&format!("stbc build --quick --out core --name my_core --directed 6 {options}"));
        let verified = sandbox.json("stbc verify core --sim icarus");
        assert_eq!(verified["codewords"], built["vectors"]["codewords"], "{options}");
        assert_clean_for_lint_and_synthesis(&sandbox, options);
    }
}

#[test]
fn even_cores_are_clean_and_equal_the_rust_hdl_simulation_in_icarus() {
    check_cores(0);
}

#[test]
fn odd_cores_are_clean_and_equal_the_rust_hdl_simulation_in_icarus() {
    check_cores(1);
}

#[test]
fn verilator_equals_the_rust_hdl_simulation() {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out core --count 3000 --snr 16").ok();
    assert!(sandbox.run("make -C core/sim SIM=verilator").ok().contains("PASS: 3438 codewords"));
    sandbox
        .run("stbc build --quick --out core --qam 32 --rx 3 --budget 100 --code dsttd-wifi --no-corners --count 2000 --snr 12")
        .ok();
    assert_eq!(sandbox.json("stbc verify core --sim verilator")["codewords"], 2000);
    for options in [
        "--code 3d --detector paradec --imbalance 10 --count 60",
        "--code h3 --qam 32 --clocks-per-codeword 2 --count 2000",
        "--code 3d --qam 4 --directed 40 --count 100 --snr 8",
        "--code blast-3 --keep 4 --directed 40 --count 100",
    ] {
        let built = sandbox.json(&format!("stbc build --quick --out core {options}"));
        assert_eq!(sandbox.json("stbc verify core --sim verilator")["codewords"], built["vectors"]["codewords"]);
    }
}

fn assert_clean_for_lint_and_synthesis(sandbox: &Sandbox, options: &str) {
    let sources = sandbox.sources("core");
    let lint = sandbox.run(&format!("{LINT} {sources}"));
    assert_eq!((lint.status, lint.stderr.as_str()), (Some(0), ""), "{options}");

    Ran::of(
        sandbox
            .python()
            .arg(in_project("tests/stbc/slang.py"))
            .args(sources.split_whitespace())
            .arg("core/sim/testbench.v"),
    )
    .ok();
    let script = format!(
        "read_verilog {sources}; hierarchy -check -top my_core; proc; flatten; check -assert; \
             select -assert-none t:$dlatch t:$adlatch t:$dlatchsr t:$adff a:init; select -assert-min 10 t:$mul"
    );
    Ran::of(sandbox.command("yosys -q -p").arg(script)).ok();

    let mut bodies = HashSet::new();
    for (file, bytes) in files(&sandbox.path("core/hdl")) {
        let text = String::from_utf8(bytes).unwrap();
        let code: String = text.lines().filter(|line| !line.starts_with("//")).flat_map(|line| [line, "\n"]).collect();
        let opening = format!("`timescale 1ns / 1ps\n`default_nettype none\n\nmodule {} ", file.trim_end_matches(".v"));
        let body = code.strip_prefix(&opening).unwrap_or_else(|| panic!("{file} opens otherwise"));
        assert!(text.lines().all(|line| line.len() <= 120), "{file}");
        assert!(file.starts_with("my_core"));
        assert!(!body.split_whitespace().any(|word| word == "initial"), "{file}");
        assert!(!body.replace("$signed", "").replace("$unsigned", "").contains('$'), "{file}");
        assert!(bodies.insert(body.to_owned()), "{file} repeats another module");
    }
}

#[test]
fn two_cores_live_in_one_design() {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out a --name near --qam 4 --count 20").ok();
    sandbox.run("stbc build --quick --out b --name far --qam 16 --count 20").ok();
    let both = sandbox.sources("a") + &sandbox.sources("b");
    for (bundle, top) in [("a", "near"), ("b", "far")] {
        sandbox.run(&format!("{LINT} --top-module {top} {both}")).ok();
        sandbox.run(&format!("iverilog -g2005 -o bench {both} {bundle}/sim/testbench.v")).ok();
        let output =
            Ran::of(sandbox.command("vvp -n ../../bench").current_dir(sandbox.path(bundle).join("testvectors")));
        assert!(output.ok().starts_with("PASS"));
    }
}

#[test]
fn slang_refuses_what_the_other_tools_let_pass() {
    let sandbox = Sandbox::new();
    sandbox.write("cut.v", "module cut (input [3:0] a, output [1:0] y); assign y = a; endmodule\n");
    Ran::of(sandbox.python().arg(in_project("tests/stbc/slang.py")).arg("cut.v")).fails(1, &["truncates"]);
}

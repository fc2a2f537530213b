//! The cores under cocotb, FuseSoC and formal proofs.

use crate::support::{Ran, Sandbox, in_project};

#[test]
fn every_core_keeps_to_axi_stream_under_cocotb() {
    let sandbox = Sandbox::new();
    for options in [
        "--qam 4 --snr 4",
        "--code 3d --qam 4 --budget 6 --clocks-per-codeword 12",
        "--code 3d --qam 4 --detector paradec --budget 14 --clocks-per-codeword 12",
        "--code alamouti --qam 4,16 --soft --rx 1",
        "--code blast-2 --qam 4 --keep 2",
        "--code blast-2 --qam 2,4 --detector layered --soft --target-mhz 30",
        "--code blast-2 --qam 4 --detector mmse --equalised --target-mhz 30",
        "--code alamouti-wifi,blast-1 --qam 4 --rx 1 --ofdm 4 --channel-slots 4 --directed 8",
    ] {
        sandbox.run(&format!("stbc build --quick --out core --no-corners --count 14 {options}")).ok();
        let printed = Ran::of(sandbox.python().arg(in_project("tests/stbc/streams.py")).arg("core")).ok();
        assert!(printed.contains("5 of 5 passed"), "{options}");
    }
}

#[test]
fn fusesoc_lints_simulates_and_synthesises_a_bundle() {
    // FuseSoC's own makefiles do not quote paths.
    let sandbox = Sandbox::plain();
    sandbox
        .run("stbc build --quick --out core --code blast-1 --qam 4 --rx 1 --width 8 --clocks-per-codeword 8 --count 5")
        .ok();
    let run = |target| {
        let line = format!("-m fusesoc.main --cores-root core run --clean --target {target} blast_1_combiner");
        Ran::of(sandbox.python().args(line.split(' ')).env("XDG_CACHE_HOME", sandbox.path("cache")))
    };
    run("lint").ok();
    assert!(run("sim").ok().contains("PASS: 33 codewords"));
    run("synth").ok();
    assert!(
        sandbox
            .read("build/stbc_cores_blast_1_combiner_0/synth/stbc_cores_blast_1_combiner_0.json")
            .contains("MULT18X18D")
    );
    let changed = |text: &str| text.replace(" * ", " + ");
    sandbox.with_edit("core/hdl/blast_1_combiner_pipeline.v", changed, || run("sim").fails(1, &["FAIL"]));

    sandbox.run("verilator --lint-only -F core/files.f").ok();
}

#[test]
fn the_queue_the_skid_buffer_and_the_merge_are_proved_and_a_fault_is_not() {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out core --qam 4 --user-bits 1 --name core --count 1").ok();
    for (proof, module, right, wrong) in [
        ("skid_buffer", "skid_buffer", "waiting && !stalled", "waiting"),
        ("fifo", "verdicts_fifo", "occupied && (load || !fetched)", "occupied"),
        ("merge", "engine", "io_taken && labeller_searched", "io_taken"),
        ("merge", "places", "start && ", "1'b0 && "),
    ] {
        let prove = || Ran::of(sandbox.command("bash").arg(in_project("sim/formal/prove.sh")).args(["core", proof]));
        assert!(prove().ok().contains("proved"));
        let fault = |text: &str| text.replace(right, wrong);
        sandbox.with_edit(&format!("core/hdl/core_{module}.v"), fault, || prove().fails(1, &["did fail"]));
    }
}

#[test]
fn whole_cores_are_proved_and_a_fault_is_not() {
    let sandbox = Sandbox::new();
    let small =
        "stbc build --quick --count 1 --no-corners --out core --name core --user-bits 1 --qam 4 --target-mhz 10";
    let prove = || Ran::of(sandbox.command("bash").arg(in_project("sim/formal/prove_core.sh")).arg("core"));
    let fails_in = |step: &str, file: &str, right: &str, wrong: &str| {
        sandbox.with_edit(&format!("core/{file}"), |text| text.replace(right, wrong), || prove().fails(1, &[step]));
    };

    sandbox.run(&format!("{small} --code blast-1 --rx 1 --clocks-per-codeword 2")).ok();
    assert!(prove().ok().contains("proved"));
    fails_in("TIMING", "hdl/core_pipeline.v", "done = valid_at[", "done = start || valid_at[");
    fails_in("TIMING", "hdl/core_admission.v", "else open <= ", "else open <= 1'b0 && ");
    fails_in("COUNTING", "hdl/core_skid_buffer.v", "spare_used <= stalled && waiting", "spare_used <= 1'b0");
    fails_in("CONTENT", "hdl/core_skid_storage.v", "spare_used ? spare_user : result_user", "result_user");

    sandbox.run(&format!("{small} --code dsttd --budget 8 --width 8")).ok();
    assert!(prove().ok().contains("proved"));
    fails_in("TIMING", "core.json", "\"cycles_per_codeword_worst\": 9", "\"cycles_per_codeword_worst\": 4");
}

#[test]
fn vectors_can_show_each_stage() {
    let sandbox = Sandbox::new();
    for (options, stages) in [
        ("--code blast-2 --column-order natural --keep 2", "input r z survivors"),
        ("--code 3d --qam 4", "input r z list"),
        ("--code 3d --qam 4 --detector paradec", "input r z list"),
        ("--qam 4 --soft", "input margin r z list"),
        ("--code alamouti", "input gain centre gain centre"),
    ] {
        sandbox.run(&format!("stbc vectors --out v --stages --no-corners --count 1 --snr 0 --width 14 {options}")).ok();
        let text = sandbox.read("v/stages.csv");
        let rows: Vec<Vec<_>> =
            text.lines().filter(|line| line.starts_with("0,")).map(|line| line.split(',').collect()).collect();
        let mut names: Vec<_> = rows.iter().map(|row| row[1]).collect();
        names.dedup();
        assert_eq!(names.join(" "), stages);
        if options.contains("blast") {
            let values = |stage| {
                rows.iter().filter(|row| row[1] == stage).map(|row| row[3].parse().unwrap()).collect::<Vec<f64>>()
            };
            // R11 is the length of H's first column, with the Gram matrix doubled.
            let energy: f64 = [0, 1, 4, 5].map(|part| values("input")[part].powi(2)).iter().sum();
            assert!((values("r")[0] - (2.0 * energy).sqrt()).abs() < 0.01 && values("r").len() == 10, "{text}");
        }
    }
}

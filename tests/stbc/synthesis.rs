//! Synthesis for each target, and the simulation of netlists.

use crate::support::{Ran, Sandbox};

const SMALL: &str =
    "stbc build --quick --out core --code blast-1 --qam 4 --rx 1 --width 8 --clocks-per-codeword 8 --count 5";

/// With the Yosys that the tests install, whatever else is on the path.
fn run(sandbox: &Sandbox, line: &str) -> Ran {
    Ran::of(sandbox.command(line).env("STBC_YOSYS", "yosys"))
}

#[test]
fn xc7_and_asic_give_their_figures_for_a_netlist_that_passed() {
    let sandbox = Sandbox::new();
    let built = sandbox.json(SMALL);
    let synth = |target| {
        let printed = run(&sandbox, &format!("stbc synth core --target {target} --verify icarus --json")).ok();
        let report: serde_json::Value = serde_json::from_str(&printed).unwrap();
        assert_eq!(
            [&report["verified_codewords"], &report["blocks"][0]["name"]],
            [&built["vectors"]["codewords"], &"pipeline".into()]
        );
        assert!(report["tools"][0].as_str().unwrap().starts_with("Yosys"));
        report
    };
    let xc7 = synth("xc7");
    assert!(xc7["fmax_mhz"].is_null() && xc7["kge"].is_null() && xc7["method"].as_str().unwrap().contains("area only"));
    assert!(xc7["dsps"] == 1 && xc7["luts"].as_u64().unwrap() > 100, "{xc7}");
    let asic = synth("asic");
    let number = |key: &str| asic[key].as_f64().unwrap();
    // A flip-flop of this library is four gates, and they are a good part of the core.
    assert!((4.0..20.0).contains(&(1000.0 * number("kge") / xc7["ffs"].as_f64().unwrap())), "{asic}");
    assert!(asic["luts"].is_null() && (100.0..1000.0).contains(&number("fmax_mhz")), "{asic}");
    assert!(asic["method"].as_str().unwrap().contains("typical, 1.8 V, 25 degrees C"), "{asic}");
    assert!(asic["critical_path"][1].as_str().unwrap().starts_with("engine.pipeline."), "{asic}");
}

#[test]
fn a_7_series_netlist_with_block_rams_passes_as_a_table_of_gates() {
    let sandbox = Sandbox::new();
    sandbox.json(&format!("{SMALL} --directed 0 --channel-slots 256"));
    let printed = run(&sandbox, "stbc synth core --target xc7 --verify verilator --json").ok();
    let report: serde_json::Value = serde_json::from_str(&printed).unwrap();
    assert!(report["brams"].as_u64() > Some(0) && report["verified_codewords"].as_u64() > Some(0), "{report}");
}

#[test]
fn a_register_with_a_large_fan_out_is_buffered() {
    let sandbox = Sandbox::new();
    sandbox.run(SMALL).ok();
    let top = "module blast_1_combiner (input aclk, load, input [1999:0] d, output reg [1999:0] q);\n\
               reg loading;\nalways @(posedge aclk) begin loading <= load; if (loading) q <= d; end\nendmodule\n";
    sandbox.write("core/hdl/blast_1_combiner.v", top);
    let report: serde_json::Value =
        serde_json::from_str(&run(&sandbox, "stbc synth core --target asic --json").ok()).unwrap();
    assert!(report["fmax_mhz"].as_f64().unwrap() > 400.0, "{report}");
}

#[test]
fn a_netlist_passes_only_if_it_is_the_core() {
    let sandbox = Sandbox::new();
    sandbox.run(SMALL).ok();
    assert!(run(&sandbox, "stbc verify core --netlist").ok().contains("through the netlist"));
    let as_table = "stbc verify core --netlist --target asic --sim verilator";
    run(&sandbox, "stbc verify core --netlist --sim verilator").ok();
    // Only synthesis sees this change.
    let differ = |text: &str| {
        let line = text.lines().find(|line| line.contains(" * ")).unwrap();
        text.replace(line, &format!("`ifdef SYNTHESIS\n{}\n`else\n{line}\n`endif", line.replace(" * ", " + ")))
    };
    sandbox.with_edit("core/hdl/blast_1_combiner_pipeline.v", differ, || {
        sandbox.run("stbc verify core").ok();
        run(&sandbox, "stbc verify core --netlist").fails(1, &["FAIL"]);
        run(&sandbox, as_table).fails(1, &["FAIL"]);
    });
    run(&sandbox, "stbc synth core --target asic --liberty none.lib").fails(2, &["--liberty none.lib", "Liberty"]);
    run(&sandbox, "stbc synth core --target xc7 --seeds 3").fails(2, &["--seeds 3", "ecp5"]);
    run(&sandbox, "stbc synth core --target xc7 --placer static").fails(2, &["--placer", "ecp5"]);
    run(&sandbox, "stbc synth core --device 12").fails(2, &["--device 12", "25, 45 or 85"]);
}

#[test]
fn a_register_without_its_reset_fails_from_some_power_up() {
    let sandbox = Sandbox::new();
    sandbox.run(SMALL).ok();
    let from_many = "stbc verify core --netlist --target asic --sim verilator --power-ups 40";
    assert!(run(&sandbox, from_many).ok().contains("from 40 random states"));
    // One state in eight escapes the reset.
    let fault = |text: &str| {
        let trap = "reg [2:0] trap;\nalways @(posedge clock) trap <= {trap[1:0], trap[2]};\nreg offered;";
        text.replace("reg offered;", trap).replace("offered <= 1'b0;", "offered <= &trap;")
    };
    sandbox.with_edit("core/hdl/blast_1_combiner_skid_buffer.v", fault, || {
        run(&sandbox, from_many).fails(1, &["after power-up", "a result came early"]);
    });
    sandbox.run("stbc verify core --power-ups 2").fails(2, &["--power-ups", "--sim verilator"]);
    sandbox.run("stbc verify core --sim verilator --power-ups 0").fails(2, &["--power-ups 0", "1 to 1000"]);
}

#[test]
fn a_library_gives_the_same_figures_with_a_wire_load_or_in_compressed_parts() {
    let sandbox = Sandbox::new();
    sandbox.run(SMALL).ok();
    let top = "module blast_1_combiner (input aclk, input [7:0] d, output reg [7:0] q);\n\
               always @(posedge aclk) q <= q + d;\nendmodule\n";
    sandbox.write("core/hdl/blast_1_combiner.v", top);
    let figures = |libraries: &str| {
        let printed = run(&sandbox, &format!("stbc synth core --target asic --json {libraries}")).ok();
        let report: serde_json::Value = serde_json::from_str(&printed).unwrap();
        ["kge", "fmax_mhz"].map(|key| report[key].as_f64().unwrap())
    };
    let plain = figures("");

    let library = std::fs::read_to_string("/usr/share/qflow/tech/osu018/osu018_stdcells.lib").unwrap();
    let (head, cells) = library.split_at(library.find("cell (AND2X1)").unwrap());
    let wires = "wire_load (long) { capacitance : 1; resistance : 1; area : 1; slope : 1; fanout_length (1, 1); }\n\
                 default_wire_load : long;\n";
    sandbox.write("wired.lib", [head, wires, cells].concat());
    assert_eq!(figures("--liberty wired.lib"), plain);

    // The flip-flops are in the first part, and the inverters and NAND gates in the second.
    let (early, late) = cells.split_at(cells.find("cell (FAX1)").unwrap());
    sandbox.write("early.lib", [head, early, "}"].concat());
    sandbox.write("late.lib", [head, late].concat());
    sandbox.run("gzip late.lib").ok();
    assert_eq!(figures("--liberty early.lib --liberty late.lib.gz"), plain);
}

#[test]
fn a_path_from_an_input_counts() {
    let sandbox = Sandbox::new();
    sandbox.run(SMALL).ok();
    let top = "module blast_1_combiner (input aclk, input [15:0] a, b, output reg [15:0] q);\n\
        reg [15:0] product;\nalways @(posedge aclk) {q, product} <= {product, a * b};\nendmodule\n";
    sandbox.write("core/hdl/blast_1_combiner.v", top);
    let report: serde_json::Value =
        serde_json::from_str(&run(&sandbox, "stbc synth core --target asic --json").ok()).unwrap();
    let start = report["critical_path"][0].as_str().unwrap();
    assert!(report["fmax_mhz"].as_f64().unwrap() < 800.0 && start.starts_with("pin_"), "{report}");
}

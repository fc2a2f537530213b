//! The testbench must fail when anything is wrong, and only then.

use crate::support::Sandbox;

const VECTOR_FILES: [&str; 5] = ["input", "expected", "golden", "timing_full_rate", "timing_paced"];

fn bundle() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out core --no-corners --count 40 --snr 14").ok();
    sandbox
}

/// Changes the digit at `column` of the tenth codeword.
fn corrupt(text: &str, column: usize) -> String {
    let mut lines: Vec<_> = text.lines().map(String::from).collect();
    let line = lines.iter_mut().filter(|line| !line.starts_with("//")).nth(10).unwrap();
    let digit = u8::from_str_radix(&line[column..=column], 16).unwrap();
    line.replace_range(column..=column, &format!("{:x}", digit ^ 1));
    lines.join("\n")
}

#[test]
fn it_passes_on_vectors_that_windows_has_saved() {
    let sandbox = bundle();
    for name in VECTOR_FILES.map(|name| format!("core/testvectors/{name}.hex")) {
        sandbox.write(&name, format!("\u{feff}{}\r\n\r\n", sandbox.read(&name).replace('\n', "\r\n")));
    }
    assert!(sandbox.run("make -C core/sim SIM=icarus").ok().contains("PASS: 40 codewords"));
}

#[test]
fn it_fails_on_a_corrupted_missing_or_truncated_file() {
    let sandbox = bundle();
    for name in VECTOR_FILES {
        let (file, path) = (format!("{name}.hex"), format!("core/testvectors/{name}.hex"));
        let fails_with = |problem| sandbox.run("stbc verify core").fails(1, &[&file, problem]);
        sandbox.with_edit(&path, |text| corrupt(text, 3), || fails_with("checksum"));
        sandbox.with_edit(
            &path,
            |text| text.lines().take(30).collect::<Vec<_>>().join("\n"),
            || fails_with("truncated"),
        );
        sandbox.with_edit(&path, |_| String::new(), || fails_with("no header"));
        sandbox.with_edit(
            &path,
            |_| String::new(),
            || {
                std::fs::remove_file(sandbox.path(&path)).unwrap();
                fails_with("missing");
                sandbox.run("make -C core/sim SIM=icarus").fails(2, &["FAIL", &file]);
            },
        );
    }
}

#[test]
fn it_compares_every_field_and_cycle_without_help_from_the_checksum() {
    let sandbox = bundle();
    let verify = || sandbox.run("stbc verify core --ignore-checksums");
    for (name, column, problem) in [
        ("expected", 0, "result is wrong"),
        ("expected", 3, "result is wrong"),
        ("expected", 5, "result is wrong"),
        ("expected", 10, "result is wrong"),
        ("input", 5, "FAIL"),
        ("timing_full_rate", 19, "an input"),
        ("timing_paced", 30, "a result"),
    ] {
        sandbox.with_edit(
            &format!("core/testvectors/{name}.hex"),
            |text| corrupt(text, column),
            || verify().fails(1, &[problem]),
        );
    }
    sandbox.with_edit("core/testvectors/input.hex", |text| text.replace("random", "my own"), || drop(verify().ok()));
}

#[test]
fn it_fails_on_vectors_for_another_core() {
    let sandbox = bundle();
    sandbox.run("stbc vectors --out other --count 5 --labels wifi").ok();
    sandbox.run("stbc verify core --vectors other").fails(1, &["other options"]);
    sandbox.run("stbc vectors --out core --labels wifi").fails(2, &["other options", "--labels 3gpp"]);
    sandbox.run("stbc vectors --out same --count 5 --no-corners").ok();
    assert!(sandbox.run("make -C core/sim VECTORS=../../same").ok().contains("PASS: 5 codewords"));
}

#[test]
fn it_fails_on_a_hung_core_an_unknown_output_or_a_changed_operator() {
    let sandbox = bundle();
    for (module, from, to, problem) in [
        ("admission", "ready = open;", "ready = open && !valid;", "hangs"),
        ("skid_buffer", "m_axis_tvalid = offered;", "m_axis_tvalid = 1'b0;", "hangs"),
        ("skid_storage", "offered_last <= 1'b0;", "", "unknown"),
        ("front_end", " * ", " + ", "FAIL"),
        ("initial_estimate", " - ", " + ", "FAIL"),
        ("lane", " + ", " - ", "FAIL"),
        ("selection", " - ", " + ", "FAIL"),
        ("candidates", " + ", " - ", "FAIL"),
    ] {
        let edit = |text: &str| text.replacen(from, to, 1);
        sandbox.with_edit(&format!("core/hdl/dsttd_lanes_{module}.v"), edit, || {
            sandbox.run("stbc verify core").fails(1, &[problem]);
        });
    }
}

#[test]
fn directed_vectors_catch_a_wrong_low_bit_that_random_ones_pass() {
    let sandbox = Sandbox::new();
    let built = sandbox.json("stbc build --quick --out core --code alamouti --directed 300 --count 0");
    assert_eq!(built["vectors"]["directed"], 300);
    sandbox.run("stbc vectors --out plain --code alamouti --no-corners --count 300").ok();
    let fault = |text: &str| {
        let line = text.lines().rfind(|line| line.contains(" * ")).unwrap();
        text.replace(line, &line.replace(" <= ", " <= 'sd4 + "))
    };
    sandbox.with_edit("core/hdl/alamouti_combiner_pipeline.v", fault, || {
        sandbox.run("stbc verify core --vectors plain").ok();
        sandbox.run("stbc verify core").fails(1, &["result is wrong"]);
    });
}

#[test]
fn verilator_fails_too() {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out core --qam 4 --count 100").ok();
    sandbox.with_edit(
        "core/hdl/dsttd_lanes_lane.v",
        |text| text.replacen(" + ", " - ", 1),
        || {
            sandbox.run("make -C core/sim SIM=verilator").fails(2, &["FAIL"]);
        },
    );
}

#[test]
fn verilator_computes_a_tree_of_xors_that_its_optimiser_would_invert() {
    let sandbox = Sandbox::new();
    sandbox.run("stbc build --quick --out core --code blast-1 --qam 4 --rx 1 --no-corners --count 5").ok();
    let one_parity_twice = "reg a, b, c, d, e, f, g, h, i, as_tree, as_sum;
        wire tree = ~(~(a & b) ^ ~(c ^ ~(d & e))) ^ ~(~(~f ^ g) ^ ~(h & i));
        always @(posedge clock) begin
            {a, b, c, d, e, f, g, h, i} <= {a, b, c, d, e, f, g, h, i} + 9'd37;
            as_tree <= tree;
            as_sum <= (a & b) + c + (d & e) + f + g + (h & i);
        end
        assign m_axis_tvalid = offered && as_tree == as_sum;";
    let edit = |text: &str| text.replace("assign m_axis_tvalid = offered;", one_parity_twice);
    sandbox.with_edit("core/hdl/blast_1_combiner_skid_buffer.v", edit, || {
        for command in
            ["stbc verify core --sim verilator", "stbc verify core --soak 100", "make -C core/sim SIM=verilator"]
        {
            assert!(sandbox.run(command).ok().contains("PASS"), "{command}");
        }
    });
}

//! Nothing of the user's is overwritten, and nothing is left half written.

use crate::support::{Ran, Sandbox, files};

/// The core that is quickest to build: all cores' files are written alike.
const BUILD: &str = "stbc build --code alamouti --rx 1 --qam 4 --count 5 --out core";
/// Tests that a script runs in the background have interrupts ignored, which stbc would inherit.
const INTERRUPTIBLE: &str = "env --default-signal=INT stbc";

#[test]
fn a_rebuild_replaces_only_its_own_files() {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("{BUILD} --name old")).ok();
    sandbox.write("core/hdl/wrapper.v", "module wrapper; endmodule\n");
    sandbox.write("core/hdl/backup.v", sandbox.read("core/hdl/old.v"));
    sandbox.run(&format!("{BUILD} --name fresh")).ok();
    let verilog = files(&sandbox.path("core/hdl"));
    assert!(["wrapper.v", "backup.v", "fresh.v"].iter().all(|name| verilog.contains_key(*name)));
    assert!(!verilog.keys().any(|name| name.starts_with("old")));
}

#[test]
fn an_edited_file_stops_a_rebuild_before_anything_changes() {
    let sandbox = Sandbox::new();
    sandbox.run(BUILD).ok();
    for name in ["core.json", "datasheet.md", "sim/Makefile", "hdl/alamouti_combiner.v", "testvectors/golden.hex"] {
        sandbox.with_edit(
            &format!("core/{name}"),
            |text| format!("{text}my note\n"),
            || {
                let before = files(&sandbox.path("core"));
                sandbox.run(&format!("{BUILD} --width 12")).fails(2, &[name, "--force"]);
                assert!(files(&sandbox.path("core")) == before);
            },
        );
    }
    sandbox.write("core/datasheet.md", "my note");
    sandbox.run(&format!("{BUILD} --force")).ok();
    assert!(sandbox.read("core/datasheet.md").starts_with("# alamouti_combiner"));
}

#[test]
fn vectors_written_from_inside_a_bundle_are_for_its_core() {
    let sandbox = Sandbox::new();
    sandbox.run(BUILD).ok();
    let mut inside = sandbox.command("stbc vectors --out . --count 3 --no-corners");
    Ran::of(inside.current_dir(sandbox.path("core/testvectors"))).ok();
    assert_eq!(sandbox.json("stbc verify core")["codewords"], 3);
}

#[test]
fn other_files_in_the_way_are_kept() {
    let sandbox = Sandbox::new();
    sandbox.write("notes", "mine");
    sandbox.run("stbc build --out notes").fails(2, &["--out", "notes"]);
    sandbox.run("stbc sim --count 1 --vcd notes").fails(2, &["notes", "VCD"]);
    assert_eq!(sandbox.read("notes"), "mine");
}

#[test]
fn not_even_force_replaces_an_input() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("core")).unwrap();
    sandbox.write("code.toml", "matrix = [['s1', '-s2*'], ['s2', 's1*']]");
    for config in ["config.toml", "config.svg", "core/clock.sdc"] {
        sandbox.write(config, format!("code = {:?}", sandbox.path("code.toml")));
    }
    sandbox.write("stages.csv", "1+0j,0j,0j,1+0j\n");
    let before = files(&sandbox.path(""));
    for (line, input) in [
        ("tune --code code.toml --out ./code.toml", "code.toml"),
        ("tune --config config.toml --out config.toml", "config.toml"),
        ("tune --config config.toml --out code.toml", "code.toml"),
        ("ber --code dsttd,code.toml --out code.toml", "code.toml"),
        ("ber --config config.toml --csv core/../config.toml", "config.toml"),
        ("sim --config config.svg --plot config.svg", "config.svg"),
        ("build --config core/clock.sdc --out core", "clock.sdc"),
        ("vectors --code alamouti --channel stages.csv --received stages.csv --stages --out .", "stages.csv"),
    ] {
        sandbox.run(&format!("stbc {line} --force")).fails(2, &[input, "already an input", "another name"]);
        assert!(files(&sandbox.path("")) == before, "{line}");
    }
    sandbox.run("stbc tune --code code.toml --out new/../code.toml --force").fails(2, &["code.toml", "without `..`"]);
    assert!(files(&sandbox.path("")) == before);
}

#[test]
fn not_even_force_replaces_what_is_no_regular_file() {
    let sandbox = Sandbox::new();
    sandbox.run("mkfifo pipe").ok();
    for (flag, name) in [("--csv", "pipe"), ("--out", "pipe"), ("--csv", "new/")] {
        sandbox.run(&format!("stbc ber --count 1 {flag} {name} --force")).fails(2, &[name, "regular file"]);
    }
    sandbox.run("test -p pipe").ok();
}

#[test]
fn bad_options_write_nothing() {
    let sandbox = Sandbox::new();
    for options in ["--qam 256", "--snr nan", "--no-corners --count 0", "--gain 2"] {
        sandbox.run(&format!("stbc build {options}")).fails(2, &["error"]);
    }
    assert_eq!(sandbox.path("").read_dir().unwrap().count(), 0);
}

#[test]
fn an_interrupt_or_a_full_disk_leaves_the_earlier_bundle_and_nothing_else() {
    let sandbox = Sandbox::new();
    sandbox.run(BUILD).ok();
    let before = files(&sandbox.path(""));
    for folder in ["core", "new/core"] {
        let mut child =
            sandbox.command(&format!("{INTERRUPTIBLE} build --out {folder} --count 100000000")).spawn().unwrap();
        let vectors = sandbox.path(folder).join("testvectors");
        let writing = || {
            vectors
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .any(|entry| entry.file_name().to_string_lossy().starts_with('.'))
        };
        while !writing() {
            assert!(child.try_wait().unwrap().is_none());
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        Ran::of(sandbox.command("bash -c").arg(format!("kill -INT {}", child.id()))).ok();
        assert_eq!(child.wait().unwrap().code(), Some(130));

        // A limit on the size of a file makes a write fail as a full disk does.
        let limited = format!("trap '' XFSZ; ulimit -f 64; exec \"$0\" build --out {folder}");
        Ran::of(sandbox.command("bash -c").args([&limited, env!("CARGO_BIN_EXE_stbc")])).fails(2, &["free space"]);
        assert!(files(&sandbox.path("")) == before && !sandbox.path("new").exists(), "{folder}");
    }

    // A tool that interrupts stbc, and then waits for it to end.
    sandbox.write("tool", "#!/bin/sh\nkill -INT $PPID\nwhile echo; do sleep 0.1; done\n");
    sandbox.run("chmod +x tool").ok();
    let mut verify = sandbox.command(&format!("{INTERRUPTIBLE} verify core"));
    Ran::of(verify.env("STBC_IVERILOG", "./tool").env("TMPDIR", sandbox.path(""))).fails(130, &[]);
    std::fs::remove_file(sandbox.path("tool")).unwrap();
    assert!(files(&sandbox.path("")) == before);
}

//! The file formats, against what NumPy and SciPy write and read.

use crate::support::{Ran, Sandbox, files};
use std::collections::HashMap;

const DETECT: &str = "stbc detect --detector zf --qam 256 --bits out.npy";

/// Runs a job of `formats.py`, and returns what it prints.
pub fn python(sandbox: &Sandbox, job: &str) -> String {
    Ran::of(sandbox.python().args([concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stbc/formats.py"), job])).ok()
}

/// Y is random, so the bits depend on every entry, and the gain shows H's level.
fn assert_all_alike(job: &str) {
    let sandbox = Sandbox::new();
    let (cases, mut references) = (python(&sandbox, job), HashMap::new());
    let decoded = |arguments: &str| {
        let report = sandbox.json(&format!("{DETECT} {arguments}"));
        (report["gain"].clone(), std::fs::read(sandbox.path("out.npy")).unwrap())
    };
    for case in cases.lines() {
        let (arguments, reference) = case.split_once('\t').unwrap();
        assert!(decoded(arguments) == *references.entry(reference).or_insert_with(|| decoded(reference)), "{case}");
    }
    assert!(!references.is_empty());
}

#[test]
fn every_binary_format_and_type_reads_alike() {
    assert_all_alike("binary");
}

#[test]
fn every_order_of_the_axes_reads_alike() {
    assert_all_alike("axes");
}

#[test]
fn every_spelling_of_a_table_reads_alike() {
    assert_all_alike("tables");
}

#[test]
fn what_is_damaged_or_ambiguous_is_refused() {
    let sandbox = Sandbox::new();
    for case in python(&sandbox, "refused").lines() {
        let fields: Vec<_> = case.split('\t').collect();
        sandbox.run(&format!("{DETECT} {}", fields[0])).fails(2, &fields[1..]);
    }
    std::fs::File::create(sandbox.path("long.csv")).unwrap().set_len((256 << 20) + 1).unwrap();
    sandbox.run(&format!("{DETECT} --channel long.csv --received 0.npy")).fails(2, &["long.csv", "256 MiB"]);
    assert!(!sandbox.path("out.npy").exists());
}

#[test]
fn real_numbers_that_may_be_i_and_q_or_two_matrices_are_never_read_silently() {
    let sandbox = Sandbox::new();
    python(&sandbox, "ambiguous");
    let detect = |channel: &str| sandbox.run(&format!("{DETECT} --received in.npz:Y --channel {channel}"));
    let decoded = |channel: &str| {
        let ran = detect(channel);
        (ran.stderr.contains("ambiguous"), ran.ok(), std::fs::read(sandbox.path("out.npy")).unwrap())
    };
    for axes in ["", "--channel-axes n,rx,tx"] {
        let refusal = detect(&format!("in.mat:pairs --code alamouti {axes}"));
        refusal.fails(2, &["in.mat:pairs", "ambiguous", "--channel-axes rx,tx,iq", "complex("]);
    }
    let complex = decoded("in.npz:H --code alamouti");
    for file in ["in.mat", "in.npz"] {
        assert_eq!(decoded(&format!("{file}:pairs --code alamouti --channel-axes rx,tx,iq")), complex);
    }
    assert_eq!(decoded("in.npz:pairs --code alamouti"), (true, complex.1, complex.2));
    assert!(decoded("in.mat:wide").0 && !decoded("in.mat:wide --channel-axes rx,tx,iq").0);
}

#[test]
fn ber_and_vectors_take_the_same_files() {
    let sandbox = Sandbox::new();
    let cases = python(&sandbox, "axes");
    // The codewords last, in a `.mat` file.
    let case = cases.lines().find(|case| case.contains(".mat --channel-axes rx,tx,n --received-axes")).unwrap();
    let (arguments, reference) = case.split_once('\t').unwrap();
    let vectors = |arguments, out| {
        sandbox.run(&format!("stbc vectors --qam 4 --count 5 --out {out} {arguments}")).ok();
        files(&sandbox.path(out))
    };
    assert!(vectors(arguments, "a") == vectors(reference, "b"));
    let [channel, plain] = [arguments, reference].map(|arguments| arguments.split(' ').nth(1).unwrap());
    let ber = "stbc ber --detector zf --snr 5 --count 1500 --channel";
    let turned = format!("{ber} {channel}:A --channel-axes rx,tx,n");
    assert_eq!(sandbox.json(&turned), sandbox.json(&format!("{ber} {plain}")));
    sandbox.run(&format!("{turned} --csv {channel} --force")).fails(2, &["already an input"]);
}

#[test]
fn outputs_load_in_python_and_replace_only_themselves() {
    let sandbox = Sandbox::new();
    python(&sandbox, "inputs");
    let detect = |outputs: &str| {
        let options = "--code blast-3 --qam 4 --detector zf --channel in.npz:H --received in.npz:Y";
        sandbox.run(&format!("stbc detect {options} {outputs}"))
    };
    let write_all = |threads| {
        for format in ["npy", "npz", "mat", "csv"] {
            detect(&format!("--symbols symbols.{format} --bits bits.{format} --threads {threads}")).ok();
        }
        files(&sandbox.path(""))
    };
    assert!(write_all(1) == write_all(3));
    python(&sandbox, "outputs");

    let before = files(&sandbox.path(""));
    for name in ["mine.npz", "mine.mat", "mine.csv", "bits.npz", "bits.mat", "bits.csv"] {
        detect(&format!("--symbols new.mat --bits {name}")).fails(2, &[name, "not written by stbc"]);
    }
    detect("--bits in.npz").fails(2, &["already an input"]);
    assert!(files(&sandbox.path("")) == before);
}

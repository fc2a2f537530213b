//! `stages.csv` is the model's, and a user holds it against the nets of the hardware.

use crate::support::Sandbox;
use std::collections::HashMap;
use vcd::{Command, ScopeItem, Value};

const CODEWORDS: usize = 12;

/// A stage and an index in it, the net that must show those values, and the name of its format.
type Probe = (&'static str, usize, &'static str, &'static str);

const CORES: [(&str, &[Probe]); 5] = [
    (
        "--code dsttd",
        &[
            ("input", 3, "front_end.h_0_1_q", "input"),
            ("r", 0, "front_end.gain", "triangle"),
            ("r", 3, "front_end.coupling", "triangle"),
            ("r", 5, "front_end.r33_squared", "schur"),
            ("z", 1, "initial_estimate.inner", "inner"),
            ("z", 7, "front_end.outer_value", "outer"),
        ],
    ),
    (
        "--code 3d",
        &[
            ("r", 0, "lists.given_r_1_1", "triangle"),
            ("r", 8, "lists.given_r_1_9", "triangle"),
            ("r", 100, "lists.given_r_9_9", "triangle"),
            ("z", 0, "lists.given_z_1", "z"),
            ("z", 15, "lists.given_z_16", "z"),
        ],
    ),
    (
        "--code 3d --detector paradec --qam 4",
        &[
            ("r", 1, "storage.entry_inner_overlap", "triangle"),
            ("r", 7, "storage.entry_outer_second", "triangle"),
            ("r", 10, "storage.entry_coupling_2", "triangle"),
            ("z", 13, "storage.entry_z_13", "z"),
        ],
    ),
    ("--code alamouti", &[("gain", 0, "pipeline.gain_at8", "gain"), ("centre", 1, "s1_q_slicer.centre", "matched")]),
    (
        "--code blast-2 --keep 4",
        &[
            ("r", 2, "steps_0.given_r_1_3", "triangle"),
            ("z", 0, "steps_0.given_z_1", "z"),
            ("z", 3, "steps_0.given_z_4", "z"),
            ("survivors", 0, "block2.x4_best0_metric", "distance"),
        ],
    ),
];

#[test]
fn the_stages_of_the_model_pass_through_the_nets_of_every_core() {
    let sandbox = Sandbox::new();
    for (options, probes) in CORES {
        let draws = format!("{options} --count {CODEWORDS} --snr 26");
        sandbox.run(&format!("stbc build --quick --out core --stages --no-corners {draws}")).ok();
        sandbox.run(&format!("stbc sim --vcd run.vcd {draws}")).ok();
        let (stages, nets) = (sandbox.read("core/testvectors/stages.csv"), nets(&sandbox.read("run.vcd")));
        let description: serde_json::Value = serde_json::from_str(&sandbox.read("core/core.json")).unwrap();
        for &(stage, index, net, format) in probes {
            let format = description["formats"].as_array().unwrap().iter().find(|own| own["name"] == format).unwrap();
            let mut expected = steps_of(&stages, stage, index, format["fraction_bits"].as_i64().unwrap());
            expected.dedup();
            assert!(expected.len() > CODEWORDS / 2, "{options}: {stage} {index} hardly changes");
            // Between two codewords, a net may hold anything.
            let (width, values) = nets.get(net).unwrap_or_else(|| panic!("{options}: there is no net {net}"));
            let mut values = values.iter();
            let appears = |steps: &i64| values.any(|&bits| bits == steps & ((1 << width) - 1));
            assert!(expected.iter().all(appears), "{options}: {net} does not show {stage} {index}");
        }
    }
}

/// For each codeword, the first value at this index of a stage.
fn steps_of(stages: &str, stage: &str, index: usize, fraction_bits: i64) -> Vec<i64> {
    let of_codeword = |codeword| {
        let key = format!("{codeword},{stage},{index},");
        let value: f64 = stages.lines().find_map(|line| line.strip_prefix(&key)).unwrap().parse().unwrap();
        (value * 2f64.powi(fraction_bits as i32)) as i64
    };
    (0..CODEWORDS).map(of_codeword).collect()
}

/// The width and the successive bits of each net, by its block and its name.
fn nets(waveform: &str) -> HashMap<String, (u32, Vec<i64>)> {
    let mut parser = vcd::Parser::new(waveform.as_bytes());
    let (mut pending, mut names) = (vec![(String::new(), parser.parse_header().unwrap().items)], HashMap::new());
    while let Some((block, items)) = pending.pop() {
        for item in items {
            match item {
                ScopeItem::Scope(scope) => pending.push((scope.identifier, scope.children)),
                ScopeItem::Var(net) => drop(names.insert(net.code, (format!("{block}.{}", net.reference), net.size))),
            }
        }
    }
    let mut nets = HashMap::new();
    for command in parser {
        if let Command::ChangeVector(code, bits) = command.unwrap() {
            let (name, width) = &names[&code];
            let value = bits.iter().fold(0, |high, &bit| high << 1 | i64::from(bit == Value::V1));
            nets.entry(name.clone()).or_insert((*width, Vec::new())).1.push(value);
        }
    }
    nets
}

//! A user's H and Y, through `detect` and `vectors`.

use crate::support::Sandbox;
use rand::{RngExt, SeedableRng};
use stbc_hdl::Complex64;

const CODEWORDS: usize = 50;
const DETECT: &str = "stbc detect --channel H.npy --received Y.npy --symbols s.npy --bits b.npy";

/// A `.npy` file, written without the library that reads it.
pub fn npy(descriptor: &str, fortran: bool, shape: &str, entries: &[Complex64]) -> Vec<u8> {
    let order = if fortran { "True" } else { "False" };
    let header = format!("{{'descr': '{descriptor}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
    let data = entries.iter().flat_map(|entry| [entry.re, entry.im]).flat_map(|part| match descriptor {
        "<c8" => (part as f32).to_le_bytes().to_vec(),
        ">c16" => part.to_be_bytes().to_vec(),
        _ => part.to_le_bytes().to_vec(),
    });
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), &data.collect::<Vec<_>>()]
        .concat()
}

/// Noiseless 16-QAM codewords, built from the definitions and not by the library.
struct Sent {
    channel: Vec<Complex64>,
    received: Vec<Complex64>,
    symbols: Vec<Complex64>,
    bits: Vec<u8>,
}

impl Sent {
    fn new(wifi: bool, one_channel: bool, level: f64) -> Self {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let mut gain = || Complex64::new(rng.random_range(-1.0..1.0), rng.random_range(-1.0..1.0)) * level;
        let channel: Vec<_> = (0..if one_channel { 8 } else { 8 * CODEWORDS }).map(|_| gain()).collect();
        let bits: Vec<u8> = (0..16 * CODEWORDS).map(|_| rng.random_range(0..2)).collect();
        let point = |b: &[u8]| {
            let (levels, i, q) = match wifi {
                true => ([-3.0, -1.0, 3.0, 1.0], 2 * b[0] + b[1], 2 * b[2] + b[3]),
                false => ([1.0, 3.0, -1.0, -3.0], 2 * b[0] + b[2], 2 * b[1] + b[3]),
            };
            Complex64::new(levels[usize::from(i)], levels[usize::from(q)]) / 10f64.sqrt()
        };
        let symbols: Vec<_> = bits.chunks(4).map(point).collect();
        let mut received = Vec::new();
        for (s, h) in symbols.chunks(4).zip(channel.chunks(8).cycle()) {
            let x = match wifi {
                true => [[s[0], s[1]], [-s[1].conj(), s[0].conj()], [s[2], s[3]], [-s[3].conj(), s[2].conj()]],
                false => [[s[0], s[1].conj()], [s[1], -s[0].conj()], [s[2], s[3].conj()], [s[3], -s[2].conj()]],
            };
            received
                .extend(h.chunks(4).flat_map(|h| [0, 1].map(|t| (0..4).map(|tx| h[tx] * x[tx][t]).sum::<Complex64>())));
        }
        Self { channel, received, symbols, bits }
    }

    fn save(&self, descriptor: &str) -> Sandbox {
        let sandbox = Sandbox::new();
        let shape = if self.channel.len() == 8 { "(2, 4)" } else { "(50, 2, 4)" };
        sandbox.write("H.npy", npy(descriptor, false, shape, &self.channel));
        sandbox.write("Y.npy", npy(descriptor, false, "(50, 2, 2)", &self.received));
        sandbox
    }

    #[track_caller]
    fn assert_decoded(&self, sandbox: &Sandbox) {
        let open = |name| npyz::NpyFile::new(std::fs::File::open(sandbox.path(name)).unwrap()).unwrap();
        let (symbols, bits) = (open("s.npy"), open("b.npy"));
        assert_eq!([symbols.shape(), bits.shape()], [[50, 4], [50, 16]]);
        assert_eq!(bits.into_vec::<u8>().unwrap(), self.bits);
        let symbols = symbols.into_vec::<Complex64>().unwrap();
        assert!(symbols.iter().zip(&self.symbols).all(|(found, sent)| (found - sent).norm() < 1e-12));
    }
}

#[test]
fn every_model_recovers_what_was_sent_at_any_level() {
    for (wifi, one_channel, level, descriptor) in
        [(false, false, 1.0, "<c8"), (true, false, 1e-200, ">c16"), (false, true, 3e200, "<c16")]
    {
        let sent = Sent::new(wifi, one_channel, level);
        let sandbox = sent.save(descriptor);
        for model in ["float", "fixed", "rtl"] {
            let options = if wifi { "--code dsttd-wifi --labels wifi" } else { "" };
            let report = sandbox.json(&format!("{DETECT} --model {model} {options}"));
            assert!((1.0..1.6).contains(&(report["gain"].as_f64().unwrap() * level)), "{report}");
            sent.assert_decoded(&sandbox);
        }
    }
}

#[test]
fn mmse_asks_for_the_noise_level() {
    let sent = Sent::new(false, false, 1000.0);
    let sandbox = sent.save("<c16");
    sandbox.run(&format!("{DETECT} --detector mmse")).fails(2, &["--noise-var"]);
    // Small in the file's units, but huge in the core's.
    sandbox.run(&format!("{DETECT} --detector mmse --noise-var 100")).ok();
    sent.assert_decoded(&sandbox);
}

#[test]
fn fortran_order_reads_as_c_order() {
    let sent = Sent::new(false, false, 1.0);
    let sandbox = sent.save("<c16");
    let transposed: Vec<_> = (0..8 * CODEWORDS).map(|k| sent.channel[k % 50 * 8 + k / 50 % 2 * 4 + k / 100]).collect();
    sandbox.write("H.npy", npy("<c16", true, "(50, 2, 4)", &transposed));
    sandbox.run(DETECT).ok();
    sent.assert_decoded(&sandbox);
}

#[test]
fn a_gain_that_overloads_the_core_is_reported() {
    let sandbox = Sent::new(false, false, 1.0).save("<c8");
    let saturated = |gain: &str| sandbox.json(&format!("{DETECT} --model rtl --gain {gain}"))["saturated"].clone();
    assert_eq!([saturated("1"), saturated("100"), saturated("1e308")], [0, 50, 50]);
}

#[test]
fn a_wrong_level_is_a_warning_on_standard_error_and_in_the_report() {
    let sandbox = Sent::new(false, false, 1.0).save("<c8");
    for (command, pointer) in
        [("detect --model fixed", "/warnings"), ("vectors", "/warnings"), ("build --quick", "/vectors/warnings")]
    {
        let run = |gain| {
            let ran = sandbox.run(&format!("stbc {command} --channel H.npy --received Y.npy --json --gain {gain}"));
            let (stderr, report) = (ran.stderr.clone(), serde_json::from_str::<serde_json::Value>(&ran.ok()).unwrap());
            (stderr, report.pointer(pointer).unwrap().as_array().unwrap().clone())
        };
        assert_eq!(run(1), (String::new(), Vec::new()));
        let (stderr, warnings) = run(100);
        assert!(stderr.contains("50 of 50 codewords are clipped"), "{stderr}");
        assert_eq!(stderr, format!("warning: {}\n", warnings[0].as_str().unwrap()));
    }
}

#[test]
fn vectors_from_a_recording_pass_in_icarus() {
    let sandbox = Sent::new(false, false, 0.01).save("<c8");
    sandbox.run("stbc build --quick --out core --count 1 --width 12").ok();
    let report = sandbox.json("stbc vectors --out core --channel H.npy --received Y.npy");
    assert_eq!([&report["codewords"], &report["golden_agreements"]], [50, 50]);
    assert_eq!(sandbox.json("stbc verify core")["codewords"], 50);
}

#[test]
fn a_bad_file_is_named_and_nothing_is_written() {
    let sent = Sent::new(false, false, 1.0);
    let sandbox = sent.save("<c16");
    let shaped = |shape, entries: usize| npy("<c16", false, shape, &sent.channel[..entries]);
    let mut with_nan = sent.channel.clone();
    with_nan[3 * 8 + 6].im = f64::NAN;
    for (content, mention) in [
        (shaped("(50, 4, 2)", 400), "[n, 2, 4]"),
        (shaped("(25, 4, 4)", 400), "--rx 4"),
        (shaped("(400,)", 400), "[400]"),
        (shaped("()", 1), "[]"),
        (shaped("(49, 2, 4)", 392), "49 channels"),
        (shaped("(0, 2, 4)", 0), "empty"),
        (shaped("(50, 2, 4)", 399), "bytes of data"),
        (shaped("(1000000000000, 2, 4)", 8), "bytes of data"),
        (shaped("(4294967296, 4294967296, 4)", 8), "damaged"),
        (shaped(&"(".repeat(200), 8), "damaged"),
        (npy("<c16", false, "(50, 2, 4)", &with_nan), "[3, 1, 2]"),
        (npy("<f8", false, "(100, 2, 4)", &sent.channel), "complex64"),
        (npy("|O", false, "(50, 2, 4)", &sent.channel), "pickled"),
        (b"\x93NUMPY\x02\x00\xff\xff\xff\xff".to_vec(), "damaged"),
        (b"1+2j,3+4j\n".to_vec(), "numpy.save"),
        (Vec::new(), "numpy.save"),
    ] {
        sandbox.write("H.npy", content);
        sandbox.run(DETECT).fails(2, &["H.npy", mention]);
        assert_eq!(sandbox.path("").read_dir().unwrap().count(), 2);
    }
}

#[test]
fn an_output_never_replaces_an_input_or_a_file_of_another_kind() {
    let other = Sent::new(false, false, 1.0).save("<c16");
    std::fs::copy(other.path("H.npy"), other.path("s.npy")).unwrap();
    other.run(DETECT).fails(2, &["s.npy", "another kind of array"]);
    std::fs::remove_file(other.path("s.npy")).unwrap();
    (0..2).for_each(|_| drop(other.run(DETECT).ok()));

    let sandbox = Sent::new(false, false, 1.0).save("<c8");
    sandbox.write("notes.npy", "mine");
    let before = crate::support::files(&sandbox.path(""));
    for (outputs, mention) in [
        ("--symbols ./Y.npy", "already an input"),
        ("--symbols out.npy --bits out.npy", "another output"),
        ("--symbols out.npy --bits notes.npy", "notes.npy"),
        ("--bits out.txt", ".npy"),
    ] {
        sandbox.run(&format!("stbc detect --channel H.npy --received Y.npy {outputs}")).fails(2, &[mention]);
        assert!(crate::support::files(&sandbox.path("")) == before);
    }
}

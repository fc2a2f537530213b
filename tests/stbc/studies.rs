//! `tune`, `reproduce`, and `sim` at several SNRs.

use crate::support::Sandbox;

#[test]
fn a_core_with_several_codes_is_tuned_for_each() {
    let sandbox = Sandbox::new();
    let core = "--code blast-1,alamouti-wifi --qam 4 --rx 1 --max-loss 0.5 --at-ber 2e-2 --count 3000";
    let [first, second] = ["blast-1", "alamouti-wifi"]
        .map(|code| sandbox.json(&format!("stbc tune {core} --sent-code {code} --out {code}.toml")));
    assert!(first["snr_db"] != second["snr_db"] && first["loss_db"] == second["loss_db"], "{first} {second}");
    assert_eq!(first["options"]["format"], second["options"]["format"]);
}

#[test]
fn a_tuned_config_builds_a_smaller_core_that_keeps_its_loss() {
    let sandbox = Sandbox::new();
    let link = "--code alamouti --qam 64";
    let report = sandbox.json(&format!("stbc tune {link} --max-loss 0.3 --at-ber 1e-2 --out tuned.toml"));
    let number = |key: &str| report[key].as_f64().unwrap();
    assert!(number("loss_db") <= 0.3 && number("correlated_loss_db") <= 0.3, "{report}");
    assert!(number("net_bits") < 0.95 * number("net_bits_before"), "{report}");
    for signal in report["signals"].as_array().unwrap() {
        assert!(signal["range"][1].as_f64().unwrap() > 2.0 && signal["saturation"].as_f64().unwrap() < 0.2, "{signal}");
    }
    // Inner saturation would leave a floor, so it takes a loud input to show one in the report.
    let loud = sandbox.json("stbc tune --code alamouti --qam 4 --level 9 --max-loss 1 --at-ber 2e-2 --count 3000");
    assert!(loud["signals"][0]["saturation"].as_f64().unwrap() > 0.0, "{loud}");

    let ber = |options: &str, snr_db: f64| {
        sandbox.json(&format!("stbc ber {options} --snr {snr_db} --seed 99 --count 100000"))["points"][0]["ber"]
            .as_f64()
            .unwrap()
    };
    assert!(ber("--config tuned.toml --model fixed", number("snr_db") + 0.3) <= ber(link, number("snr_db")));
    let correlated = |options: &str| format!("{options} --tx-correlation 0.9 --rx-correlation 0.9");
    let snr_db = number("correlated_snr_db");
    assert!(ber(&correlated("--config tuned.toml --model fixed"), snr_db + 0.3) <= ber(&correlated(link), snr_db));
    sandbox.run("stbc build --quick --config tuned.toml --out core --count 20").ok();
    let core: serde_json::Value = serde_json::from_str(&sandbox.read("core/core.json")).unwrap();
    assert_eq!(core["options"], report["options"]);
    sandbox.with_edit(
        "tuned.toml",
        |text| format!("# mine\n{text}"),
        || {
            sandbox.run("stbc tune --out tuned.toml").fails(2, &["tuned.toml", "--force"]);
        },
    );
}

#[test]
fn reproduce_prints_the_published_figures_beside_ours() {
    let sandbox = Sandbox::new();
    let printed = sandbox.run("stbc reproduce --paper orthogonal --out papers").ok();
    let row = printed.lines().find(|line| line.contains("g3 with 2 rx, dense")).unwrap();
    assert!(["300 / 279", "280 / 259", "DIFFERS [1]"].iter().all(|text| row.contains(text)), "{row}");
    assert!(sandbox.read("papers/report.md").contains("| 121 / 195 | 121 / 195 | agrees |"));
}

#[test]
fn sim_plots_latency_against_snr() {
    let sandbox = Sandbox::new();
    let report = sandbox.json("stbc sim --snr 10,30 --count 300 --plot latency.svg");
    let mean = |point: usize| report["points"][point]["latency"]["mean"].as_f64().unwrap();
    assert!(mean(0) > 2.0 * mean(1));
    assert_eq!(report["points"][1]["latency"], sandbox.json("stbc sim --snr 30 --count 300")["latency"]);
    let plot = sandbox.read("latency.svg");
    assert!(["10.0 dB", "30.0 dB", "99th percentile", "Share of codewords"].iter().all(|text| plot.contains(text)));
}

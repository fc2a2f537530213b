//! Options that come from a config or a `core.json`, and what `build` says of them.

use crate::support::Sandbox;

#[test]
fn a_stored_nc_of_all_candidates_follows_the_constellation() {
    let sandbox = Sandbox::new();
    let options = |flags: &str| {
        sandbox.run(&format!("stbc build --quick --no-corners --count 2 --out core {flags}")).ok();
        serde_json::from_str::<serde_json::Value>(&sandbox.read("core/core.json")).unwrap()["options"].take()
    };
    for (built, asked, nc) in [("4,16,64", 16, 16), ("16", 64, 64), ("16 --nc 5", 64, 5)] {
        let stored = options(&format!("--qam {built} --name rx"));
        sandbox.run(&format!("stbc sim --config core/core.json --qam {asked} --count 5")).ok();
        let rebuilt = options(&format!("--config core/core.json --qam {asked}"));
        assert_eq!(
            (&rebuilt["nc"], &rebuilt["width"], &rebuilt["name"]),
            (&nc.into(), &stored["width"], &stored["name"])
        );
    }
}

#[test]
fn a_bad_value_is_blamed_on_the_file_that_has_it() {
    let sandbox = Sandbox::new();
    for (text, mention) in [
        ("qam = 17", "c.toml: `qam` 17 is not supported"),
        ("width = 40", "c.toml: `width` 40 is out of range"),
        ("code = 'dsdtt'", "c.toml: `code`"),
        ("revision = 3", "c.toml: `revision` 3"),
        ("format = { factor = 's1.1' }", "c.toml: `format` factor"),
        ("code = '3d'\ndetector = 'paradec'\nsoft = true", "c.toml sets `"),
        ("version = '1'", "write `version = 1`"),
    ] {
        sandbox.write("c.toml", text);
        for command in ["sim", "ber"] {
            sandbox.run(&format!("stbc {command} --config c.toml")).fails(2, &["c.toml", mention]);
        }
    }
    sandbox.write("c.toml", "qam = 17");
    sandbox.run("stbc sim --config c.toml --qam 16 --count 2").ok();
    let ran = sandbox.run("stbc sim --config c.toml --qam 18");
    assert!(ran.stderr.contains("--qam 18") && !ran.stderr.contains("c.toml"));
}

#[test]
fn build_says_what_a_core_loses_and_what_does_better() {
    let sandbox = Sandbox::new();
    let build = |flags: &str| sandbox.json(&format!("stbc build --no-corners --count 2 --out core {flags}"));
    let loss = |report: &serde_json::Value, key: &str| report[key].as_f64().unwrap();

    let natural = build("--code golden --column-order natural --keep 8");
    assert!(loss(&natural, "loss_db") > 3.0);
    let datasheet = sandbox.read("core/datasheet.md");
    assert!(natural["advice"].as_array().unwrap().iter().all(|line| datasheet.contains(line.as_str().unwrap())));
    assert!(datasheet.contains("With --column-order sorted it loses") && datasheet.contains("With --keep 32 it loses"));

    let [first, newest] = [1, 2].map(|revision| build(&format!("--qam 4 --revision {revision}")));
    assert!(loss(&first, "correlated_loss_db") > 3.0 && first["advice"].to_string().contains("--revision 2"));
    assert!(loss(&newest, "loss_db").abs() < 0.2 && loss(&newest, "correlated_loss_db").abs() < 0.3);
    assert!(sandbox.read("core/datasheet.md").contains("needs `--width 10` or more"));

    sandbox.write("turns.toml", "matrix = [['s1', 0], [0, 's2']]");
    assert!(build("--quick --code turns.toml")["advice"].to_string().contains("--detector combiner is exact ML"));
}

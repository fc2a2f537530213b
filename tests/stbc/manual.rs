//! The manual is true to the product: its tutorial runs, its links lead somewhere, and its table of options is current.

use crate::support::{Ran, Sandbox, files, in_project};
use regex::Regex;
use std::path::Path;

fn page(path: &str) -> String {
    std::fs::read_to_string(in_project(path)).unwrap()
}

/// Each `sh` block runs, and a `text` block has lines that the one before it printed.
#[test]
fn the_tutorial_runs_and_prints_what_it_shows() {
    let (sandbox, tutorial) = (Sandbox::new(), page("docs/tutorial.md"));
    let command = Path::new(env!("CARGO_BIN_EXE_stbc"));
    let path = format!("{}:{}", command.parent().unwrap().display(), std::env::var("PATH").unwrap());
    let (mut printed, mut shown) = (String::new(), 0);
    for block in Regex::new(r"(?s)```(sh|text)\n(.*?)```").unwrap().captures_iter(&tutorial) {
        if &block[1] == "sh" {
            let mut shell = sandbox.command("bash -e -c");
            printed = Ran::of(shell.arg(&block[2]).env("PATH", &path).env("STBC_YOSYS", "yosys")).ok();
            continue;
        }
        for line in block[2].lines() {
            assert!(printed.lines().any(|own| own == line), "the tutorial shows\n{line}\nbut it printed\n{printed}");
            shown += 1;
        }
    }
    assert!(shown > 10 && sandbox.path("run.vcd").exists() && sandbox.path("ber.svg").exists());
}

/// As GitHub names them.
fn anchors(text: &str) -> Vec<String> {
    let headings = text.lines().filter(|line| line.starts_with('#')).map(|line| line.trim_start_matches(['#', ' ']));
    let is_kept = |letter: &char| letter.is_alphanumeric() || "-_".contains(*letter);
    headings.map(|heading| heading.to_lowercase().replace(' ', "-").chars().filter(is_kept).collect()).collect()
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let link = Regex::new(r"\]\(([^)#:]*)(?:#([^)]*))?\)").unwrap();
    let pages = files(&in_project("docs")).into_keys().filter(|name| name.ends_with(".md"));
    let (mut broken, mut count) = (Vec::new(), 0);
    for name in pages.map(|name| format!("docs/{name}")).chain(["README.md".into()]) {
        let own = in_project(&name);
        for found in link.captures_iter(&page(&name)) {
            let target = if found[1].is_empty() { own.clone() } else { own.with_file_name(&found[1]) };
            let has_heading = |anchor: regex::Match| {
                anchors(&std::fs::read_to_string(&target).unwrap()).iter().any(|own| own == anchor.as_str())
            };
            if !(target.exists() && found.get(2).is_none_or(has_heading)) {
                broken.push(format!("{name}: {}", &found[0]));
            }
            count += 1;
        }
    }
    assert!(broken.is_empty() && count > 100, "{broken:#?}");
}

#[test]
fn the_table_of_options_is_current() {
    let written = page("docs/commands.md");
    let table = format!("<!-- options -->\n{}<!-- end -->", stbc_hdl::bindings::options_in_markdown());
    let block = Regex::new(r"(?s)<!-- options -->.*?<!-- end -->").unwrap().find(&written).unwrap().as_str();
    if std::env::var_os("STBC_WRITE_MANUAL").is_some() {
        std::fs::write(in_project("docs/commands.md"), written.replace(block, &table)).unwrap();
    } else {
        assert!(block == table, "docs/commands.md is stale: run scripts/presets.sh");
    }
}

//! Fills in the texts that surround the Verilog.

use super::description::Description;
use super::design::Design;
use super::input_level::LevelStudy;
use super::ml_loss::LossStudy;
use super::vectors::{self, VectorReport};
use crate::io::generated::{MARKER, Trailer};
use crate::io::template;
use crate::jobs::simulate::SimReport;
use crate::rtl::verilog::{Module, text::wrapped};
use serde_json::json;

fn render(template: &str, core: &Description, mut context: serde_json::Value) -> String {
    context["core"] = json!(core);
    template::render(template, context)
}

pub fn module(core: &Description, module: &Module) -> String {
    let context = json!({ "name": module.name, "title": module.title(), "purpose": module.purpose });
    let header = wrapped(&render(include_str!("header.v.jinja"), core, context));
    format!("{header}{}\n`default_nettype wire\n", module.source)
}

pub fn testbench(core: &Description, checks_cycles: bool) -> String {
    let context =
        json!({ "vector_version": vectors::FORMAT_VERSION, "marker": MARKER, "checks_cycles": checks_cycles });
    render(include_str!("testbench.v.jinja"), core, context)
}

pub fn makefile(core: &Description) -> String {
    render(include_str!("Makefile.jinja"), core, json!({}))
}

/// The files by which other tools find the core: each one's name, text and kind of comment.
pub fn packaging(core: &Description, modules: &[Module]) -> [(&'static str, String, Trailer); 5] {
    let context = json!({ "modules": modules.iter().map(|module| &module.name).collect::<Vec<_>>() });
    [
        ("fusesoc.core", include_str!("fusesoc.core.jinja"), Trailer::MAKE),
        ("files.f", include_str!("files.f.jinja"), Trailer::VERILOG),
        ("clock.sdc", include_str!("clock.sdc.jinja"), Trailer::MAKE),
        ("vivado.tcl", include_str!("vivado.tcl.jinja"), Trailer::MAKE),
        ("quartus.tcl", include_str!("quartus.tcl.jinja"), Trailer::MAKE),
    ]
    .map(|(name, template, trailer)| (name, render(template, core, context.clone()), trailer))
}

/// What a datasheet tells beside the description. A quick build has neither `levels` nor `loss`.
#[derive(serde::Serialize)]
pub struct Measured<'a> {
    pub vectors: &'a VectorReport,
    pub sim: &'a SimReport,
    pub levels: Option<LevelStudy>,
    pub loss: Option<&'a LossStudy>,
    pub advice: &'a [String],
    pub design: Design,
}

pub fn datasheet(core: &Description, measured: &Measured) -> String {
    render(include_str!("datasheet.md.jinja"), core, json!(measured))
}

//! Fills in the texts that surround the Verilog.

use super::description::Description;
use super::vectors::{self, VectorReport};
use crate::detectors::input_level::LevelStudy;
use crate::detectors::simulation::SimReport;
use crate::files::generated::MARKER;
use crate::hardware::verilog::Module;
use serde_json::json;

fn render(template: &str, core: &Description, mut context: serde_json::Value) -> String {
    context["core"] = json!(core);
    let mut environment = minijinja::Environment::new();
    environment.set_undefined_behavior(minijinja::UndefinedBehavior::Strict);
    let text = environment.render_str(template, minijinja::value::Serde(context));
    text.expect("a built-in template") + "\n"
}

pub fn module(core: &Description, module: &Module) -> String {
    let context = json!({ "name": module.name, "purpose": module.purpose });
    render(include_str!("../../sim/templates/header.v.jinja"), core, context) + &module.source
}

pub fn testbench(core: &Description) -> String {
    let context = json!({ "vector_version": vectors::FORMAT_VERSION, "marker": MARKER });
    render(include_str!("../../sim/templates/testbench.v.jinja"), core, context)
}

pub fn makefile(core: &Description) -> String {
    render(include_str!("../../sim/templates/Makefile.jinja"), core, json!({}))
}

pub fn datasheet(core: &Description, vectors: &VectorReport, sim: &SimReport, levels: &LevelStudy) -> String {
    render(
        include_str!("../../sim/templates/datasheet.md.jinja"),
        core,
        json!({ "vectors": vectors, "sim": sim, "levels": levels }),
    )
}

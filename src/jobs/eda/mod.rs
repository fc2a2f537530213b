//! Drivers for simulators, synthesis and place-and-route.

mod area;
mod asic;
mod ecp5;
mod gate_table;
mod liberty;
mod netlist;
mod report;
mod simulators;
mod synthesis;
mod target;
pub(super) mod tool;
mod yosys_json;

pub use area::BlockArea;
pub use ecp5::Placer;
pub use liberty::Library;
pub use report::SynthReport;
pub use simulators::{Simulator, VerifyReport, VerifySettings, verify};
pub(super) use simulators::{VERILATOR, VERILATOR_FLAGS};
pub use synthesis::{SynthSettings, synth};
pub use target::Target;

//! Drivers for simulators, synthesis and place-and-route.

mod area;
mod asic;
mod ecp5;
mod gate_table;
mod liberty;
mod netlist;
mod simulators;
mod synthesis;
mod tool;

pub use area::BlockArea;
pub use simulators::{Simulator, VerifyReport, VerifySettings, verify};
pub use synthesis::{SynthReport, SynthSettings, Target, synth};

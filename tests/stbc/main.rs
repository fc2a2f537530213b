//! Tests of the `stbc` command, as users and their tools meet it.

mod codes;
mod commands;
mod formats;
mod fuzz;
mod independent;
mod layers;
mod long_runs;
mod manual;
mod names;
mod output_safety;
mod presets;
mod receiver;
mod recordings;
mod releases;
mod slots;
mod soak;
mod stages;
mod stored_options;
mod studies;
mod support;
mod sweeps;
mod synthesis;
mod testbench;
mod vendors;
mod verilog;

//! The options of the commands that run other tools.

use crate::{Placer, Shard, Simulator, Target};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct VerifyArgs {
    /// The bundle
    pub dir: PathBuf,
    /// icarus or verilator [default: icarus]
    #[arg(long)]
    pub sim: Option<Simulator>,
    /// Use the vectors in this folder
    #[arg(long, value_name = "DIR")]
    pub vectors: Option<PathBuf>,
    /// Accept vector files that were written or edited by hand
    #[arg(long)]
    pub ignore_checksums: bool,
    /// For --sim verilator: run the vectors from this many random states of the registers [1 to 1000] [default: 1]
    #[arg(long, value_name = "N")]
    pub power_ups: Option<u32>,
    /// Synthesise the Verilog, and simulate the netlist in its place
    #[arg(long)]
    pub netlist: bool,
    /// For --netlist: ecp5, xc7 or asic [default: ecp5]
    #[arg(long, requires = "netlist")]
    pub target: Option<Target>,
    /// For --target asic: the cell library, as .lib or .lib.gz; repeat it for each file
    #[arg(long, value_name = "FILE", requires = "netlist")]
    pub liberty: Vec<PathBuf>,
    /// In place of the vectors, stream this many fresh codewords through Verilator, against the model
    #[arg(long, value_name = "N", conflicts_with_all = ["vectors", "ignore_checksums", "power_ups", "netlist"])]
    pub soak: Option<u64>,
    /// For --soak: selects the codewords [default: 1]
    #[arg(long, requires = "soak")]
    pub seed: Option<u64>,
    /// For --soak: run only part I of N, as one job of an array
    #[arg(long, value_name = "I/N", requires = "soak")]
    pub shard: Option<Shard>,
    /// For --soak: the folder for the vectors of a failure [default: the bundle]
    #[arg(long, value_name = "DIR", requires = "soak")]
    pub out: Option<PathBuf>,
}

#[derive(Args)]
pub struct SynthArgs {
    /// The bundle
    pub dir: PathBuf,
    /// ecp5 (routed), xc7 (area only) or asic (before layout)
    #[arg(long, default_value = "ecp5")]
    pub target: Target,
    /// Seed of the placer
    #[arg(long, default_value_t = 1)]
    pub seed: u32,
    /// For ecp5: route with this many seeds from --seed on, and give the median and the range
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seeds: u32,
    /// For ecp5: nextpnr's placer, heap or static. The latter gives a large core a faster clock
    #[arg(long, default_value = "heap")]
    pub placer: Placer,
    /// The size of the ECP5: 25, 45 or 85 [default: 85]
    #[arg(long, value_name = "K")]
    pub device: Option<u32>,
    /// For asic: a Liberty cell library, as .lib or .lib.gz; repeat it for each file [default: that of Debian's qflow-tech-osu018]
    #[arg(long, value_name = "FILE")]
    pub liberty: Vec<PathBuf>,
    /// First simulate the netlist against the bundle's vectors, in icarus or verilator
    #[arg(long, value_name = "SIMULATOR")]
    pub verify: Option<Simulator>,
}

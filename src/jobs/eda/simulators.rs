//! Runs a bundle's testbench in Icarus Verilog or Verilator.

use super::Target;
use super::netlist::{Netlist, liberty_files};
use super::tool::{Program, Tool, Workspace};
use crate::error::{Error, Result, refuse};
use crate::jobs::bundle::Bundle;
use serde::Serialize;
use std::path::{Path, PathBuf};

const IVERILOG: Tool = Tool { names: &["iverilog"], variable: "STBC_IVERILOG", install: "apt-get install iverilog" };
const VVP: Tool = Tool { names: &["vvp"], variable: "STBC_VVP", install: "apt-get install iverilog" };
pub const VERILATOR: Tool =
    Tool { names: &["verilator"], variable: "STBC_VERILATOR", install: "apt-get install verilator g++ make" };
/// Registers start at random. The optimisation is off because in version 5.006 it loses an inversion in some trees of XORs.
pub const VERILATOR_FLAGS: [&str; 5] = ["--x-assign", "unique", "--x-initial", "unique", "-fno-const-bit-op-tree"];

const MOST_POWER_UPS: u32 = 1000;

/// A Verilog simulator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Simulator {
    /// Icarus Verilog: four-state, so it also finds unknown outputs.
    #[default]
    Icarus,
    /// Verilator 5: fast, and it starts every register at a random value.
    Verilator,
}

impl std::str::FromStr for Simulator {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        match name {
            "icarus" => Ok(Self::Icarus),
            "verilator" => Ok(Self::Verilator),
            _ => refuse!("unknown simulator {name:?}: use icarus or verilator"),
        }
    }
}

/// How to run [`verify`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct VerifySettings {
    /// The simulator.
    pub simulator: Simulator,
    /// A folder of vectors to use in place of the bundle's.
    pub vectors: Option<PathBuf>,
    /// Accepts vector files that were written or edited by hand.
    pub ignore_checksums: bool,
    /// Simulates the netlist that [`synth`](crate::synth) makes for this target, in place of the Verilog.
    pub netlist: Option<Target>,
    /// The cell library of an ASIC's netlist, as `.lib` or `.lib.gz`.
    pub liberty: Option<PathBuf>,
    /// The other files of a library that comes in several.
    pub more_liberty: Vec<PathBuf>,
    /// For Verilator: runs the vectors from so many random states of the registers, up to 1,000. Default: 1.
    pub power_ups: Option<u32>,
}

/// A verification that passed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct VerifyReport {
    /// The simulator that ran.
    pub simulator: Simulator,
    /// Codewords checked, each at full rate and with idles and stalls.
    pub codewords: u64,
    /// The target of the netlist, if it was one that ran.
    pub netlist: Option<Target>,
    /// The random states that they ran from. In Icarus, the one state is unknown.
    pub power_ups: u32,
}

/// Runs a bundle's Verilog against test vectors. Any difference is an [`Error::Check`].
///
/// ```no_run
/// use stbc_hdl::{Bundle, Simulator, VerifySettings};
///
/// let mut settings = VerifySettings::default();
/// settings.simulator = Simulator::Verilator;
/// let report = stbc_hdl::verify(&Bundle::open("stbc-out")?, &settings)?;
/// println!("{} codewords passed", report.codewords);
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn verify(bundle: &Bundle, settings: &VerifySettings) -> Result<VerifyReport> {
    // Before minutes of synthesis.
    match (settings.power_ups, settings.simulator) {
        (Some(_), Simulator::Icarus) => {
            refuse!("--power-ups needs random states: add --sim verilator, or leave it out")
        }
        (Some(count), _) if !(1..=MOST_POWER_UPS).contains(&count) => {
            refuse!("--power-ups {count} is out of range: use 1 to {MOST_POWER_UPS}")
        }
        _ => {}
    }
    vector_folder(bundle, settings)?;
    let Some(target) = settings.netlist else {
        return run(bundle, &mut Workspace::of(bundle)?, bundle.top(), None, settings);
    };
    let liberty = liberty_files(&settings.liberty, &settings.more_liberty);
    run_netlist(bundle, &mut Netlist::of(bundle, target, &liberty)?, settings)
}

pub(super) fn verify_netlist(bundle: &Bundle, netlist: &mut Netlist, simulator: Simulator) -> Result<VerifyReport> {
    run_netlist(
        bundle,
        netlist,
        &VerifySettings { simulator, netlist: Some(netlist.target), ..VerifySettings::default() },
    )
}

fn run_netlist(bundle: &Bundle, netlist: &mut Netlist, settings: &VerifySettings) -> Result<VerifyReport> {
    let suits_table = settings.simulator == Simulator::Verilator;
    let (sources, table) = if suits_table { netlist.as_gate_table()?.unzip() } else { (None, None) };
    netlist.workspace.sources = match sources {
        Some(sources) => sources,
        None => netlist.for_simulation()?,
    };
    let top = netlist.top().to_owned();
    run(bundle, &mut netlist.workspace, &top, table.as_deref(), settings)
}

fn vector_folder(bundle: &Bundle, settings: &VerifySettings) -> Result<PathBuf> {
    let vectors = settings.vectors.clone().unwrap_or_else(|| bundle.vector_folder());
    match (vectors.is_dir(), &settings.vectors) {
        (true, _) => Ok(vectors),
        (false, Some(_)) => {
            refuse!("--vectors {} is not a folder: name one that `stbc vectors` wrote", vectors.display())
        }
        (false, None) => Err(Error::Check(format!(
            "FAIL: the vector folder {} is missing: write it with `stbc vectors`",
            vectors.display()
        ))),
    }
}

/// `top` is the workspace's module that stands for the core.
fn run(
    bundle: &Bundle,
    workspace: &mut Workspace,
    top: &str,
    gate_table: Option<&Path>,
    settings: &VerifySettings,
) -> Result<VerifyReport> {
    let vectors = vector_folder(bundle, settings)?;
    let testbench = workspace.add(&bundle.testbench(&vectors))?;
    if top != bundle.top() {
        let [core, netlist] = [bundle.top(), top].map(|module| format!("{module} core ("));
        workspace.write(&testbench, &workspace.read(&testbench)?.replace(&core, &netlist))?;
    }
    let (bench, mut arguments) = compile(settings, workspace, gate_table, &format!("{}_testbench", bundle.top()))?;
    arguments.push(format!("+checksums={}", u8::from(!settings.ignore_checksums)));
    let (mut codewords, power_ups) = (0, settings.power_ups.unwrap_or(1));
    for power_up in 1..=power_ups {
        let seed = (settings.simulator == Simulator::Verilator).then(|| format!("+verilator+seed+{power_up}"));
        let output = bench.run(&vectors, arguments.iter().chain(&seed))?;
        codewords = passed_codewords(&output).ok_or_else(|| {
            let state = if power_ups > 1 { format!(" after power-up {power_up}") } else { String::new() };
            let report: Vec<_> = output.lines().filter(|line| !line.contains("$finish")).collect();
            Error::Check(format!("the testbench did not pass on {}{state}:\n{}", vectors.display(), report.join("\n")))
        })?;
    }
    Ok(VerifyReport { simulator: settings.simulator, codewords, netlist: settings.netlist, power_ups })
}

/// A simulator exits with 0 after a FAIL too, so only the PASS line and its count are trusted.
fn passed_codewords(output: &str) -> Option<u64> {
    let count = output.lines().find_map(|line| line.strip_prefix("PASS: ")?.split(' ').next()?.parse().ok());
    count.filter(|&count| count > 0)
}

/// The program that runs the testbench, and its first arguments.
fn compile(
    settings: &VerifySettings,
    workspace: &Workspace,
    gate_table: Option<&Path>,
    top: &str,
) -> Result<(Program, Vec<String>)> {
    let sources = workspace.sources.iter().map(String::as_str);
    match settings.simulator {
        Simulator::Icarus => {
            IVERILOG.find()?.run(workspace.path(), ["-g2005", "-s", top, "-o", "bench"].into_iter().chain(sources))?;
            Ok((VVP.find()?, vec!["-n".into(), workspace.path().join("bench").display().to_string()]))
        }
        Simulator::Verilator => {
            // Without -fno-localize, version 5.006 loses the testbench's file handles.
            let flags = "--binary --timing -fno-localize -j 0 -o bench".split(' ').chain(VERILATOR_FLAGS);
            // A netlist is not written to please a linter.
            let flags = flags.chain(settings.netlist.map(|_| "-Wno-fatal"));
            // Only a table's small module gains more from the optimiser than it costs.
            let optimising =
                if gate_table.is_some() { "OPT_FAST=-O2 OPT_GLOBAL=-O0" } else { "OPT_FAST=-O0 OPT_GLOBAL=-O0" };
            VERILATOR
                .find()?
                .run(workspace.path(), flags.chain(["-MAKEFLAGS", optimising, "--top-module", top]).chain(sources))?;
            let mut arguments = vec!["+verilator+rand+reset+2".into()];
            arguments.extend(gate_table.map(|table| format!("+gates={}", table.display())));
            Ok((Program(workspace.path().join("obj_dir/bench")), arguments))
        }
    }
}

//! Gate equivalents and a clock rate before layout, from a Liberty file and OpenSTA.

use super::netlist::{LIBERTY, Netlist, VERILOG};
use super::tool::{Program, Tool};
use crate::error::{Error, Result, refuse};
use regex::Regex;
use std::collections::HashMap;

pub const OPENSTA: Tool = Tool { names: &["sta"], variable: "STBC_STA", install: "apt-get install opensta" };
/// Longer than any path, in nanoseconds.
const PERIOD: f64 = 1000.0;

/// Each cell's area over that of the library's smallest two-input NAND.
pub fn gate_equivalents(netlist: &Netlist) -> Result<HashMap<String, f64>> {
    let workspace = &netlist.workspace;
    let pattern =
        Regex::new(r#"(?s)\bcell\s*\(\s*"?(\w+)"?\s*\).*?\barea\s*:\s*"?([0-9.eE+-]+)"#).expect("a valid pattern");
    let library = workspace.read(LIBERTY)?;
    let areas: HashMap<_, f64> = pattern
        .captures_iter(&library)
        .filter_map(|found| Some((found[1].to_owned(), found[2].parse().ok()?)))
        .collect();

    let unit: f64 = netlist.smallest_cells_for("~(a & b)")?.iter().filter_map(|cell| areas.get(&cell.kind)).sum();
    if unit <= 0.0 {
        refuse!("the Liberty file gives no area for a NAND gate: pass one with areas to --liberty");
    }
    Ok(areas.into_iter().map(|(cell, area)| (cell, area / unit)).collect())
}

/// The clock rate in MHz, and the registers at the ends of the slowest path between two.
pub fn timing(opensta: &Program, netlist: &Netlist) -> Result<(f64, Vec<String>)> {
    let script = format!(
        "read_liberty {LIBERTY}\nread_verilog {VERILOG}\nlink_design {}\nset_cmd_units -time ns\n\
         create_clock -period {PERIOD} [get_ports aclk]\nreport_checks -path_delay max -digits 3\nexit\n",
        netlist.top()
    );
    netlist.workspace.write("timing.tcl", &script)?;
    let output = opensta.run(netlist.workspace.path(), ["-no_init", "-no_splash", "-exit", "timing.tcl"])?;
    let slack = output
        .lines()
        .find(|line| line.contains("slack ("))
        .and_then(|line| line.split_whitespace().next()?.parse::<f64>().ok());
    let Some(slack) = slack else {
        return Err(Error::Tool(format!(
            "OpenSTA found no timed path: check the Liberty file. It said:\n{}",
            output.trim_end()
        )));
    };
    let ends = ["Startpoint: ", "Endpoint: "]
        .into_iter()
        .filter_map(|end| output.split_once(end)?.1.split_whitespace().next());
    Ok((1000.0 / (PERIOD - slack), ends.map(String::from).collect()))
}

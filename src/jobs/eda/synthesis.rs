//! Area and clock rate.

use super::area::{self};
use super::ecp5::Placer;
use super::netlist::{Netlist, YOSYS, liberty_files};
use super::simulators::{self, Simulator};
use super::{asic, ecp5};
use crate::error::{Result, refuse};
use crate::jobs::bundle::Bundle;
use crate::jobs::eda::report::SynthReport;
use crate::jobs::eda::target::Target;
use regex::Regex;
use std::path::PathBuf;

const MOST_SEEDS: u32 = 99;

/// How to run [`synth`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SynthSettings {
    /// The technology.
    pub target: Target,
    /// Seeds the placer.
    pub seed: u32,
    /// How many seeds, from `seed` on, an ECP5 is routed with: 1 to 99.
    pub seeds: u32,
    /// Places an ECP5.
    pub placer: Placer,
    /// The size of the ECP5 in thousands of LUTs: 25, 45 or 85. Default: 85.
    pub device: Option<u32>,
    /// The cell library of an ASIC, as `.lib` or `.lib.gz`. Default: the 180 nm one of Debian's `qflow-tech-osu018`.
    pub liberty: Option<PathBuf>,
    /// The other files of a library that comes in several.
    pub more_liberty: Vec<PathBuf>,
    /// First simulates the netlist against the bundle's vectors, and fails unless it passes.
    pub verify: Option<Simulator>,
}

impl Default for SynthSettings {
    fn default() -> Self {
        Self {
            target: Target::default(),
            seed: 1,
            seeds: 1,
            placer: Placer::default(),
            device: None,
            liberty: None,
            more_liberty: Vec::new(),
            verify: None,
        }
    }
}

/// Synthesises a bundle's Verilog and, for an ECP5, places and routes it. This takes minutes.
///
/// ```no_run
/// use stbc_hdl::{Bundle, SynthSettings};
///
/// let report = stbc_hdl::synth(&Bundle::open("stbc-out")?, &SynthSettings::default())?;
/// println!("{:?} LUTs at {:?} MHz", report.luts, report.fmax_mhz);
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn synth(bundle: &Bundle, settings: &SynthSettings) -> Result<SynthReport> {
    let (target, size) = (settings.target, settings.device.unwrap_or(85));
    let device = ecp5::DEVICES.into_iter().find(|device| device.0 == size);
    let Some(device) = device.filter(|_| target == Target::Ecp5 || settings.device.is_none()) else {
        refuse!("--device {size} is no size of this target: use 25, 45 or 85 with --target ecp5");
    };
    if !(1..=MOST_SEEDS).contains(&settings.seeds) || settings.seeds > 1 && target != Target::Ecp5 {
        refuse!("--seeds {} is out of range: use 1 to {MOST_SEEDS}, and only with --target ecp5", settings.seeds);
    }
    if settings.placer != Placer::default() && target != Target::Ecp5 {
        refuse!("--placer is for --target ecp5: use that, or leave it out");
    }
    let yosys = YOSYS.find()?;
    let timer = match target {
        Target::Ecp5 => Some((ecp5::NEXTPNR.find()?, "--version")),
        Target::Xc7 => None,
        Target::Asic => Some((asic::OPENSTA.find()?, "-version")),
    };
    let liberty = liberty_files(&settings.liberty, &settings.more_liberty);
    let mut netlist = Netlist::of(bundle, target, &liberty)?;
    let verified =
        settings.verify.map(|simulator| simulators::verify_netlist(bundle, &mut netlist, simulator)).transpose()?;
    let gates = if target == Target::Asic { asic::gate_equivalents(&netlist)? } else { Default::default() };
    let (whole, blocks) = area::count(&netlist.cells()?, bundle.top(), target, &gates);

    let mut report = match (target, &timer) {
        (Target::Ecp5, Some((nextpnr, _))) => {
            let seeds: Vec<_> = (0..settings.seeds).map(|more| settings.seed.wrapping_add(more)).collect();
            let placed = match seeds[..] {
                [first, .., last] => format!("the median of seeds {first} to {last}"),
                _ => format!("seed {}", settings.seed),
            };
            let method = format!(
                "ECP5-{size}k, speed grade 8, routed between registers on a global clock, {} placer, {placed}",
                settings.placer.name()
            );
            SynthReport { method, ..ecp5::route(nextpnr, &netlist, device, settings.placer, &seeds)? }
        }
        (_, Some((opensta, _))) => {
            let (fmax_mhz, critical_path) = asic::timing(opensta, &netlist)?;
            let names: Vec<_> = liberty.iter().filter_map(|path| Some(path.file_name()?.to_string_lossy())).collect();
            let library = if names.is_empty() { "the OSU 180 nm library".into() } else { names.join(" + ") };
            let method = format!("{library} ({}), before layout, with RAM as flip-flops", netlist.library.corner);
            SynthReport { method, kge: Some(whole.kge), fmax_mhz: Some(fmax_mhz), critical_path, ..Default::default() }
        }
        (_, None) => {
            let [luts, ffs, dsps, brams] = [whole.luts, whole.ffs, whole.dsps, whole.brams].map(Some);
            SynthReport {
                method: "7-series, area only: not placed or routed".into(),
                luts,
                ffs,
                dsps,
                brams,
                ..Default::default()
            }
        }
    };
    for (tool, flag) in [(yosys, "-V")].into_iter().chain(timer) {
        let version = tool.run(netlist.workspace.path(), [flag])?.lines().next().unwrap_or_default().to_owned();
        report.tools.push(if flag == "-version" { format!("OpenSTA {version}") } else { version });
    }
    let critical_path = design_names(&report.critical_path);
    Ok(SynthReport {
        target,
        blocks,
        critical_path,
        verified_codewords: verified.map(|report| report.codewords),
        ..report
    })
}

/// Yosys names what it makes after a net of the design, with the kinds of cells in between appended.
fn design_names(nets: &[String]) -> Vec<String> {
    let appended = Regex::new(r"(\\?[\[$]|_[A-Z]{2}).*").expect("a valid pattern");
    let mut names: Vec<_> =
        nets.iter().map(|net| appended.replace(net, "").into_owned()).filter(|name| !name.is_empty()).collect();
    names.dedup();
    names
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_has_the_names_of_the_design() {
        let nets = [
            "walker.radius[3]",
            "walker.radius_TRELLIS_FF_Q_4_DI",
            "$nextpnr_CCU2C_7",
            "walker.passes2_LUT4_Z_D[1]",
            "gap\\[2\\]$_DFF_P_",
        ];
        assert_eq!(super::design_names(&nets.map(String::from)), ["walker.radius", "walker.passes2", "gap"]);
    }
}

//! A core's bundle: Verilog, test vectors, a testbench, a description and a datasheet.

mod advice;
pub(super) mod corner_cases;
mod description;
mod design;
mod destination;
pub(super) mod directed;
mod input_level;
mod ml_loss;
mod remedies;
mod rhythm;
pub(super) mod stimulus;
mod templates;
mod vectors;

pub use description::Bundle;
pub use destination::Destination;
pub use stimulus::Stimulus;
pub use vectors::VectorReport;

use super::Draws;
use super::simulate::{self, SimReport};
use crate::detector::Detector;
use crate::error::{Error, Result, refuse};
use crate::interface::Revision;
use crate::io::generated::{self, Trailer};
use crate::io::staged::{self, Complete};
use crate::link::Observation;
use crate::rtl::sim::driver::Pace;

use crate::rtl::verilog::{self, top_name};
use description::Description;
use serde::Serialize;
use std::path::{Path, PathBuf};
use stimulus::Cases;
use templates::Measured;

/// Search steps after which [`build`] stops measuring speed, so that a low SNR cannot hold it up.
const MEASURED_STEPS: u64 = 500_000;
const QUICK_DIVISOR: u64 = 10;
/// The codewords for each stored channel, in the speed that [`build`] states.
const USUAL_REUSE: u32 = 20;

/// What [`build`] wrote and measured.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct BuildReport {
    /// The top module.
    pub top: String,
    /// The bundle's folder.
    #[serde(serialize_with = "crate::io::lossy_path")]
    pub folder: PathBuf,
    /// Verilog modules written.
    pub modules: usize,
    /// The test vectors.
    pub vectors: VectorReport,
    /// Latency and throughput, on as many random codewords as [`simulate`](crate::simulate) takes by
    /// default, but at most 500,000 search steps; or on the recording.
    pub sim: SimReport,
    /// The SNR that the core's hard decisions need beyond exact ML, for a bit error rate of 1e-3 on Rayleigh gains.
    /// `None` in a quick build, or where it cannot be measured.
    pub loss_db: Option<f64>,
    /// The same with both correlations at 0.9.
    pub correlated_loss_db: Option<f64>,
    /// For people: what the core loses, and which options or detector would do better.
    pub advice: Vec<String>,
}

/// Writes a core's bundle, after simulating the core against its model.
///
/// If anything fails, no file is replaced.
pub fn build(detector: &Detector, stimulus: &Stimulus, destination: &Destination) -> Result<BuildReport> {
    let (top, cases) = (detector.top_level()?, Cases::new(detector, stimulus)?);
    destination.check()?;
    top_name::check_for_bundle(detector.top(), !top.ports.is_plain())?;
    let (folder, destination) = (&destination.folder, destination.clone().protecting(stimulus.files()));
    let description = Description::of(detector)?;
    let mut files = Vec::new();
    let mut write = |path: &str, text: &str, trailer| -> Result<()> {
        let mut file = destination.file(path)?;
        file.put(text);
        files.push(file.seal(trailer)?);
        Ok(())
    };

    write(description::FILE, &generated::json_members(&description), Trailer::JSON)?;
    let mut hardware = top.hardware();
    let modules = verilog::modules(hardware.as_mut(), detector.top());
    for module in &modules {
        write(&format!("hdl/{}.v", module.name), &templates::module(&description, module), Trailer::VERILOG)?;
    }
    for (path, text, trailer) in templates::packaging(&description, &modules) {
        write(path, &text, trailer)?;
    }
    write("sim/testbench.v", &templates::testbench(&description, true), Trailer::VERILOG)?;
    write("sim/Makefile", &templates::makefile(&description), Trailer::MAKE)?;

    let (vectors, vector_files) =
        vectors::write(detector, &description, &cases, &destination.moved_to(folder.join("testvectors")))?;
    let sim = measure(detector, stimulus, &cases)?;
    cases.check_reading()?;
    if sim.mismatches > 0 {
        return Err(vectors::mismatch(sim.mismatches));
    }
    let levels = (!stimulus.quick).then(|| input_level::study(detector)).transpose()?;
    let loss = (!stimulus.quick).then(|| ml_loss::study(detector)).transpose()?;
    let advice = advice::lines(detector, loss.as_ref(), &sim);
    let design = design::Design::of(detector.link(), &modules, verilog::flows(hardware.as_ref()));
    let measured = Measured { vectors: &vectors, sim: &sim, levels, loss: loss.as_ref(), advice: &advice, design };
    write("datasheet.md", &templates::datasheet(&description, &measured), Trailer::MARKDOWN)?;

    files.extend(vector_files);
    let written = staged::publish(files)?;
    // An earlier core's modules would otherwise be compiled with this one.
    for stale in description::verilog_files(folder)? {
        if !written.contains(&stale) && generated::is_untouched(&stale) && !is_renamed(&stale) {
            std::fs::remove_file(&stale).map_err(Error::at(&stale))?;
        }
    }
    let [loss_db, correlated_loss_db] = loss.map_or([None; 2], |loss| loss.own.map(|figure| figure.db()));
    let (top, folder) = (detector.top().into(), folder.clone());
    Ok(BuildReport { top, folder, modules: modules.len(), vectors, sim, loss_db, correlated_loss_db, advice })
}

/// Whether a generated module is under another name than its own, and so a copy that the user made.
fn is_renamed(file: &Path) -> bool {
    let declaration = format!("\nmodule {} ", file.file_stem().unwrap_or_default().display());
    !std::fs::read_to_string(file).is_ok_and(|text| text.contains(&declaration))
}

/// Latency and throughput on fresh draws, which no limit on a search's length has filtered.
fn measure(detector: &Detector, stimulus: &Stimulus, cases: &Cases) -> Result<SimReport> {
    let mut draws = stimulus.draws_for(detector);
    draws.fading.reuse = draws.fading.reuse.or(detector.options().channel_slots.map(|_| USUAL_REUSE));
    let (core, channel) = (detector.core()?, draws.channel(detector)?);
    let divisor = if stimulus.quick { QUICK_DIVISOR } else { 1 };
    let mut steps_left = MEASURED_STEPS / divisor;
    let affordable = (0..(simulate::usual_count(&detector.top_level()?) / divisor).max(2)).take_while(|&index| {
        let words = core.stream().words(&channel.draw(index).observation);
        core.model_within(&words, steps_left).inspect(|decision| steps_left -= decision.effort).is_some()
    });
    match stimulus.recording.is_none().then(|| affordable.count()) {
        Some(count @ 1..) => simulate::simulate(detector, &Draws { count: Some(count as u64), ..draws }, None),
        _ => {
            let fading = cases.snr_db.map(|_| stimulus.draws.fading.to_string());
            // Corner cases are not of that SNR, so they count only where there is nothing else.
            let usual = || cases.observations().skip(if cases.count > 0 { cases.corners.len() } else { 0 });
            Ok(SimReport { snr_db: cases.snr_db, fading, ..simulate::measure_each(detector, usual, None, None)? })
        }
    }
}

/// Writes test vectors alone, after simulating the core on them against its model.
///
/// If the destination is a bundle of this core, they replace that bundle's vectors.
///
/// ```
/// use stbc_hdl::{Destination, Detector, Options, Stimulus};
///
/// let mut stimulus = Stimulus::default();
/// (stimulus.directed, stimulus.draws.count) = (Some(4), Some(10));
/// let folder = tempfile::tempdir()?;
/// let report = stbc_hdl::vectors(&Detector::new(&Options::default())?, &stimulus, &Destination::new(folder.path()))?;
/// assert_eq!((report.directed, report.codewords - report.corner_cases), (4, 14));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn vectors(detector: &Detector, stimulus: &Stimulus, destination: &Destination) -> Result<VectorReport> {
    let (description, cases) = (Description::of(detector)?, Cases::new(detector, stimulus)?);
    destination.check()?;
    let (mut folder, bundle) = (destination.folder.clone(), Bundle::owning_vectors_in(&destination.folder)?);
    if let Some(bundle) = &bundle {
        if Description::core_id(bundle.options()) != description.core_id {
            refuse!(
                "{} holds a core built with other options ({}): use those, or choose another --out",
                bundle.folder().display(),
                bundle.options().flags()
            );
        }
        folder = bundle.vector_folder();
    }
    let destination = destination.moved_to(folder).protecting(stimulus.files());
    let testbench = testbench_without_cycles(detector, bundle.as_ref(), &destination)?;
    let (report, files) = vectors::write(detector, &description, &cases, &destination)?;
    staged::publish(files.into_iter().chain(testbench).collect())?;
    Ok(report)
}

/// Vectors for Verilog with an earlier pipeline need one. It replaces such a bundle's own. Outside a bundle, it goes beside
/// the vectors of any revision that an earlier release has built.
fn testbench_without_cycles(
    detector: &Detector,
    bundle: Option<&Bundle>,
    vectors: &Destination,
) -> Result<Option<Complete>> {
    let (folder, top) = match bundle {
        Some(bundle) if bundle.has_earlier_pipeline => (bundle.testbench_folder(), bundle.top()),
        None if Revision::of(detector.options()) != Revision::NEWEST => (vectors.folder.clone(), detector.top()),
        _ => return Ok(None),
    };
    let mut core = Description::of(detector)?;
    core.top = top.into();
    let mut file = vectors.moved_to(folder).file(description::TESTBENCH)?;
    file.put(&templates::testbench(&core, false));
    file.seal(Trailer::VERILOG).map(Some)
}

/// Writes the vectors of codewords that a core failed on, with the model's results and stages.
pub(super) fn failing_vectors(
    detector: &Detector,
    codewords: Vec<(Observation, Pace)>,
    longest_search: Option<u64>,
    folder: &Path,
) -> Result<()> {
    let (description, cases) = (Description::of(detector)?, Cases::given("from a soak", codewords, longest_search));
    let (_, files) = vectors::write(detector, &description, &cases, &Destination::new(folder))?;
    staged::publish(files).map(drop)
}

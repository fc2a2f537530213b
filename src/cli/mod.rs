//! The `stbc` command: arguments and printing.

mod arguments;
mod code_text;
mod outcome;
mod progress;
mod signals;
mod studies;
mod study_text;
mod text;

pub use arguments::detector_of_flags;

use crate::io::protected::check_distinct;
use crate::io::staged::exit_cleanly;
use crate::jobs::detect::detect_with_progress;
use crate::{
    AnalysisSettings, Bundle, Code, DetectSettings, Error, Options, Result, Simulator, SoakSettings, SynthSettings,
    VerifySettings,
};
use arguments::{Cli, Command, DetectArgs, SynthArgs, VerifyArgs};
use clap::{CommandFactory, Parser};
use indicatif::{ProgressBar, ProgressFinish};
use outcome::Outcome;
use serde_json::json;
use std::ffi::OsString;
use std::io::{ErrorKind, Write};
use std::time::Duration;

/// Runs a command line, which begins with the name of the program. It owns the process: it takes its signals, and ends
/// it on a failure.
pub fn run_command(words: &[OsString]) {
    let Cli { command, json, threads } =
        Cli::try_parse_from(words).unwrap_or_else(|error| arguments::with_suggestion(error, words).exit());

    signals::exit_cleanly_on_signals();
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0).into()).build();
    let pool = pool.map_err(|error| Error::Input(format!("the threads did not start ({error}): lower --threads")));
    if let Err(error) = pool.and_then(|pool| pool.install(|| run(command))).and_then(|outcome| print(outcome, json)) {
        tell(&format!("error: {error}"));
        exit_cleanly(match error {
            Error::File { source, .. } if source.kind() == ErrorKind::StorageFull => 1,
            Error::Input(_) | Error::File { .. } => 2,
            _ => 1,
        })
    }
}

/// Writes to standard error, which may be closed.
fn tell(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| tell(&format!("warning: {warning}")));
}

/// Shows on a terminal that a job of unknown length is alive.
fn spinning<T>(activity: &'static str, job: impl FnOnce() -> T) -> T {
    let spinner = ProgressBar::new_spinner().with_message(activity).with_finish(ProgressFinish::AndClear);
    spinner.enable_steady_tick(Duration::from_millis(200));
    job()
}

fn print(outcome: Outcome, json: bool) -> Result<()> {
    let text = if json { outcome.json.to_string() } else { outcome.text };
    match writeln!(std::io::stdout(), "{text}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Check(format!("the result could not be printed: {error}")))
        }
        _ => outcome.failure.map_or(Ok(()), |failure| Err(Error::Check(failure))),
    }
}

fn run(command: Command) -> Result<Outcome> {
    match command {
        Command::Build { quick, arguments } => {
            let destination = arguments.destination()?;
            let (detector, mut stimulus) = arguments.job(Options::default())?;
            stimulus.quick = quick;
            let report = spinning("Building and simulating", || crate::build(&detector, &stimulus, &destination))?;
            warn(&report.vectors.warnings);
            Ok(Outcome::new(text::build(&detector, &report), report))
        }
        Command::Vectors(arguments) => {
            let destination = arguments.destination()?;
            let bundle = Bundle::owning_vectors_in(&destination.folder)?;
            let (detector, stimulus) =
                arguments.job(bundle.map(|bundle| bundle.options().clone()).unwrap_or_default())?;
            let report =
                spinning("Finding and simulating vectors", || crate::vectors(&detector, &stimulus, &destination))?;
            warn(&report.warnings);
            Ok(Outcome::new(text::vectors(&detector, &report), report))
        }
        Command::Sim(arguments) => studies::sim(arguments),
        Command::Verify(arguments) => verify(arguments),
        Command::Detect(arguments) => detect(arguments),
        Command::Ber(arguments) => studies::ber(arguments),
        Command::Merge(arguments) => studies::merge(arguments),
        Command::Tune(arguments) => studies::tune(arguments),
        Command::Reproduce(arguments) => studies::reproduce(arguments),
        Command::Synth(SynthArgs { dir, target, seed, seeds, placer, device, liberty, verify }) => {
            let bundle = Bundle::open(dir)?;
            let mut settings = SynthSettings::default();
            (settings.target, settings.seed, settings.seeds, settings.placer) = (target, seed, seeds, placer);
            (settings.device, settings.more_liberty, settings.verify) = (device, liberty, verify);
            tell(&format!("Synthesising {}, which can take minutes.", bundle.top()));
            let report = crate::synth(&bundle, &settings)?;
            Ok(Outcome::new(text::synth(&bundle, &report), report))
        }
        Command::Code { name, qam, rx, snr } => {
            let mut settings = AnalysisSettings::default();
            (settings.qam, settings.rx, settings.snrs_db) = (qam, rx, snr.map_or_else(Vec::new, |sweep| sweep.0));
            let analysis = crate::analyse(&Code::open(&name)?, &settings)?;
            Ok(Outcome::new(code_text::analysis(&analysis), analysis))
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "stbc", &mut script);
            let script = String::from_utf8_lossy(&script);
            Ok(Outcome::new(script.trim_end().into(), json!({ "script": script })))
        }
        Command::List => {
            let catalogue = crate::list();
            Ok(Outcome::new(text::list(&catalogue), catalogue))
        }
    }
}

fn verify(arguments: VerifyArgs) -> Result<Outcome> {
    let VerifyArgs { dir, sim, vectors, ignore_checksums, power_ups, netlist, target, liberty, soak, seed, shard, out } =
        arguments;
    let Some(codewords) = soak else {
        let mut settings = VerifySettings::default();
        (settings.simulator, settings.vectors, settings.ignore_checksums) =
            (sim.unwrap_or_default(), vectors, ignore_checksums);
        (settings.netlist, settings.more_liberty) = (netlist.then(|| target.unwrap_or_default()), liberty);
        settings.power_ups = power_ups;
        let report = crate::verify(&Bundle::open(dir)?, &settings)?;
        return Ok(Outcome::new(text::verify(&report), report));
    };
    if sim == Some(Simulator::Icarus) {
        return Err(Error::Input("--soak runs in Verilator: leave out --sim icarus".into()));
    }
    let mut settings = SoakSettings::default();
    (settings.codewords, settings.seed, settings.shard, settings.out) =
        (codewords, seed.unwrap_or(settings.seed), shard, out);
    let report = crate::soak(&Bundle::open(dir)?, &settings, progress::bar_or_log())?;
    let mut outcome = Outcome::new(text::soak(&report), report);
    (outcome.json["simulator"], outcome.json["netlist"]) = (json!(Simulator::Verilator), json!(null));
    Ok(outcome)
}

fn detect(arguments: DetectArgs) -> Result<Outcome> {
    let implied = Options {
        soft: arguments.llr.as_ref().map(|_| true),
        equalised: arguments.estimates.as_ref().or(arguments.sinr.as_ref()).map(|_| true),
        ..Options::default()
    };
    let outputs = [
        ("--symbols", &arguments.symbols),
        ("--bits", &arguments.bits),
        ("--llr", &arguments.llr),
        ("--estimates", &arguments.estimates),
        ("--sinr", &arguments.sinr),
    ];
    check_distinct(&arguments.core.inputs()?, &outputs.map(|(flag, path)| (flag, path.as_ref())))?;
    let detector = arguments.core.detector(implied)?;
    let recording = arguments.recording.open(arguments.channel, arguments.received)?;
    let mut settings = DetectSettings::default();
    (settings.model, settings.gain, settings.files.llr) =
        (arguments.model, arguments.recording.common_gain(), arguments.llr);
    (settings.files.symbols, settings.files.bits) = (arguments.symbols, arguments.bits);
    (settings.files.estimates, settings.files.sinr) = (arguments.estimates, arguments.sinr);
    settings.summary_only = true;
    let summary = detect_with_progress(&detector, &recording, &settings, progress::bar())?.summary;
    warn(&summary.warnings);
    Ok(Outcome::new(text::detect(&detector, &summary, &settings.files), summary))
}

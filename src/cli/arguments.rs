//! The command line.

use clap::{Args, Parser, Subcommand};
use stbc_hdl::{
    ColumnOrder, ColumnSwitch, Destination, Detector, Draws, Labels, Model, Options, Recording, Result, Simulator,
    Stimulus, Structure, Target,
};
use std::path::PathBuf;

const MOST_SNRS: f64 = 1000.0;

/// Hardware detectors for MIMO space-time block codes: Verilog, latency and test vectors.
#[derive(Parser)]
#[command(
    name = "stbc",
    version,
    after_help = "\
Examples:
  stbc build --out core --qam 64 --rx 3
  stbc verify core --sim verilator
  stbc ber --snr 16:2:24 --model fixed
  stbc detect --channel H.npy --received Y.npy --model rtl --bits bits.npy

SNR is signal power over noise power at one receive antenna.
Exit status: 0 success, 1 a failed check or tool, 2 bad usage or input."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print the result as one JSON object
    #[arg(long, global = true, help_heading = "General")]
    pub json: bool,
    /// Threads to use; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024), help_heading = "General")]
    pub threads: Option<u16>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a core's bundle, simulate it against its model, and print a summary
    Build(GenerateArgs),
    /// Write test vectors alone; if --out is a bundle, for that bundle's core
    Vectors(GenerateArgs),
    /// Simulate a core cycle by cycle against its model, with latency and throughput
    Sim {
        /// Record every signal in this waveform file
        #[arg(long, value_name = "FILE")]
        vcd: Option<PathBuf>,
        #[command(flatten)]
        draws: DrawArgs,
        #[command(flatten)]
        core: CoreArgs,
    },
    /// Run a bundle's Verilog against its vectors in a Verilog simulator
    Verify {
        /// The bundle
        dir: PathBuf,
        /// icarus or verilator
        #[arg(long, default_value = "icarus")]
        sim: Simulator,
        /// Use the vectors in this folder
        #[arg(long, value_name = "DIR")]
        vectors: Option<PathBuf>,
        /// Accept vector files that were written or edited by hand
        #[arg(long)]
        ignore_checksums: bool,
    },
    /// Decode your own H and Y
    Detect(DetectArgs),
    /// Measure error rates and search effort over Rayleigh fading
    Ber(BerArgs),
    /// Synthesise, place and route a bundle, for area and clock rate
    Synth {
        /// The bundle
        dir: PathBuf,
        /// ecp5
        #[arg(long, default_value = "ecp5")]
        target: Target,
        /// Seed of the placer
        #[arg(long, default_value_t = 1)]
        seed: u32,
    },
    /// Describe a code: its matrix, structure, diversity and mutual information
    Code {
        /// A name from `stbc list`, or a FILE.toml
        name: String,
        /// The constellation for the rank and the determinant: 4, 16, 64 or 256 [default: 4]
        #[arg(long, value_name = "M")]
        qam: Option<u32>,
        /// Receive antennas for the mutual information and the operation count [default: 2, or the least]
        #[arg(long, value_name = "N")]
        rx: Option<u32>,
        /// SNR per receive antenna for the mutual information [default: 0:10:30]
        #[arg(long, value_name = "DB", allow_hyphen_values = true, value_parser = sweep)]
        snr: Option<Sweep>,
    },
    /// List the codes and detectors
    List,
}

#[derive(Args)]
#[command(next_help_heading = "Core")]
pub struct CoreArgs {
    /// Read these options from a TOML file; those given here win
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// A code from `stbc list`, or a FILE.toml that defines one [default: dsttd]
    #[arg(long, value_name = "NAME")]
    code: Option<String>,
    /// Constellation size: 4, 16, 32, 64 or 256 [default: 16]
    #[arg(long, value_name = "M")]
    qam: Option<u32>,
    /// Receive antennas [default: 2, or the least that the code needs]
    #[arg(long, value_name = "N")]
    rx: Option<u32>,
    /// Mapping of bits to points: 3gpp, wifi or dvb [default: 3gpp]
    #[arg(long, value_name = "NAME")]
    labels: Option<Labels>,
    /// A detector from `stbc list` [default: the best core for the code]
    #[arg(long, value_name = "NAME")]
    detector: Option<String>,
    /// Bits of each I and Q input, 8 to 16 [default: the least that loses at most 0.1 dB]
    #[arg(long, value_name = "BITS")]
    width: Option<u32>,
    /// Candidates for each searched symbol [default: all, which is exact ML]
    #[arg(long, value_name = "N")]
    nc: Option<u32>,
    /// How paradec orders the symbols: none, 4x4 or 2x2 [default: 2x2]
    #[arg(long, value_name = "KIND")]
    column_switch: Option<ColumnSwitch>,
    /// Survivors of each stage of qrdm; up to 64 in hardware [default: 16]
    #[arg(long, value_name = "K")]
    keep: Option<u32>,
    /// The block structure that qrdm uses, from `stbc code` [default: that of the natural order]
    #[arg(long, value_name = "GAMMA,K,G")]
    structure: Option<Structure>,
    /// How qrdm orders the symbols: natural or sorted [default: sorted for blast-N, else natural]
    #[arg(long, value_name = "KIND")]
    column_order: Option<ColumnOrder>,
    /// The most search steps for one codeword [default: no limit]
    #[arg(long, value_name = "STEPS")]
    budget: Option<u64>,
    /// For combiner and qrdm: take a codeword every N clocks; more take less area
    #[arg(long, value_name = "N")]
    clocks_per_codeword: Option<u32>,
    /// Bits of s_axis_tuser, 1 to 32 [default: 8]
    #[arg(long, value_name = "BITS")]
    user_bits: Option<u32>,
    /// The top module, and the prefix of every other [default: CODE_DETECTOR]
    #[arg(long, value_name = "TOP")]
    name: Option<String>,
    /// Override an inner number format, such as factor=s6.11; may be repeated
    #[arg(long, value_name = "NAME=FORMAT", value_parser = named_format)]
    format: Vec<(String, String)>,
}

impl CoreArgs {
    pub fn options(self) -> Result<Options> {
        let mut options = Options::default();
        options.code = self.code;
        options.qam = self.qam;
        options.rx = self.rx;
        options.labels = self.labels;
        options.detector = self.detector;
        options.width = self.width;
        options.nc = self.nc;
        options.column_switch = self.column_switch;
        options.keep = self.keep;
        options.structure = self.structure;
        options.column_order = self.column_order;
        options.budget = self.budget;
        options.clocks_per_codeword = self.clocks_per_codeword;
        options.user_bits = self.user_bits;
        options.name = self.name;
        options.format = self.format.into_iter().collect();
        Ok(options.or(self.config.map(Options::from_file).transpose()?.unwrap_or_default()))
    }
}

#[derive(Args)]
pub struct CountArgs {
    /// Codewords [default: 100000 for ber, else a few seconds' worth for the core]
    #[arg(long, value_name = "N")]
    count: Option<u64>,
    /// Two transmit sites, the second this much weaker, at the same total power
    #[arg(long, value_name = "DB", default_value_t = 0.0, allow_negative_numbers = true)]
    imbalance: f64,
    /// Seed of the random codewords
    #[arg(long, value_name = "N", default_value_t = Draws::default().seed)]
    seed: u64,
}

impl CountArgs {
    pub fn draws(&self) -> Draws {
        let mut draws = Draws::default();
        draws.count = self.count;
        draws.imbalance_db = self.imbalance;
        draws.seed = self.seed;
        draws
    }
}

#[derive(Args)]
pub struct DrawArgs {
    #[command(flatten)]
    count: CountArgs,
    /// SNR per receive antenna [default: where the bit error rate is near 1e-3]
    #[arg(long, value_name = "DB", allow_negative_numbers = true)]
    snr: Option<f64>,
    /// Eb/N0 per receive antenna, in place of --snr
    #[arg(long, value_name = "DB", allow_negative_numbers = true, conflicts_with = "snr")]
    ebn0: Option<f64>,
}

impl DrawArgs {
    pub fn draws(&self, detector: &Detector) -> Draws {
        let mut draws = self.count.draws();
        draws.snr_db = self.snr.or(self.ebn0.map(|ebn0| detector.snr_from_ebn0(ebn0)));
        draws
    }
}

#[derive(Args)]
pub struct GenerateArgs {
    /// The folder to write
    #[arg(long, value_name = "DIR", default_value = "stbc-out")]
    out: PathBuf,
    /// Replace files even if they were edited, or are not stbc's
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    draws: DrawArgs,
    /// Leave out the corner cases
    #[arg(long)]
    no_corners: bool,
    /// Leave out codewords with more search steps [default: 1024 for paradec, else no limit]
    #[arg(long, value_name = "STEPS", conflicts_with = "channel")]
    longest_search: Option<u64>,
    /// Make the vectors from this H, a .npy file of shape [n, rx, tx] or [rx, tx]
    #[arg(long, value_name = "FILE", requires = "received", conflicts_with_all = ["snr", "ebn0", "imbalance"])]
    channel: Option<PathBuf>,
    /// ... and this Y, of shape [n, rx, time]
    #[arg(long, value_name = "FILE", requires = "channel")]
    received: Option<PathBuf>,
    /// Multiply H and Y by this [default: what brings H to a mean power of 1]
    #[arg(long, allow_negative_numbers = true)]
    gain: Option<f64>,
    #[command(flatten)]
    core: CoreArgs,
}

impl GenerateArgs {
    pub fn destination(&self) -> Destination {
        let mut destination = Destination::new(&self.out);
        destination.force = self.force;
        destination
    }

    /// `fallback` gives the core options that the command line and the config file leave open.
    pub fn job(self, fallback: Options) -> Result<(Detector, Stimulus)> {
        let detector = Detector::new(&self.core.options()?.or(fallback))?;
        let mut stimulus = Stimulus::default();
        stimulus.draws = self.draws.draws(&detector);
        stimulus.corner_cases = !self.no_corners;
        stimulus.recording = self.channel.zip(self.received).map(|(h, y)| Recording::open(h, y)).transpose()?;
        stimulus.gain = self.gain;
        stimulus.longest_search = self.longest_search;
        Ok((detector, stimulus))
    }
}

#[derive(Args)]
pub struct DetectArgs {
    /// H, a complex .npy file of shape [n, rx, tx], or [rx, tx] for every codeword
    #[arg(long, value_name = "FILE")]
    pub channel: PathBuf,
    /// Y, a complex .npy file of shape [n, rx, time]
    #[arg(long, value_name = "FILE")]
    pub received: PathBuf,
    /// float, fixed or rtl
    #[arg(long, default_value = "float")]
    pub model: Model,
    /// The noise variance of each complex entry of Y, for --detector mmse
    #[arg(long, value_name = "N0", allow_negative_numbers = true)]
    pub noise_var: Option<f64>,
    /// Write the constellation points, [n, K], to this .npy file
    #[arg(long, value_name = "FILE")]
    pub symbols: Option<PathBuf>,
    /// Write the bits, [n, K * bits], to this .npy file
    #[arg(long, value_name = "FILE")]
    pub bits: Option<PathBuf>,
    /// Multiply H and Y by this [default: what brings H to a mean power of 1]
    #[arg(long, allow_negative_numbers = true)]
    pub gain: Option<f64>,
    #[command(flatten)]
    pub core: CoreArgs,
}

#[derive(Args)]
pub struct BerArgs {
    /// SNR per receive antenna: one value, a list such as 10,14,20, or FROM:STEP:TO
    #[arg(long, value_name = "DB", allow_hyphen_values = true, value_parser = sweep)]
    pub snr: Option<Sweep>,
    /// Eb/N0 per receive antenna, in place of --snr
    #[arg(long, value_name = "DB", allow_hyphen_values = true, value_parser = sweep, conflicts_with = "snr")]
    pub ebn0: Option<Sweep>,
    /// float, fixed or rtl
    #[arg(long, default_value = "float")]
    pub model: Model,
    #[command(flatten)]
    pub count: CountArgs,
    #[command(flatten)]
    pub core: CoreArgs,
}

#[derive(Clone)]
pub struct Sweep(pub Vec<f64>);

fn sweep(text: &str) -> std::result::Result<Sweep, String> {
    let mut values = Vec::new();
    for item in text.split(',') {
        let numbers: Option<Vec<f64>> =
            item.split(':').map(|part| part.trim().parse().ok().filter(|x: &f64| x.is_finite())).collect();
        match numbers.as_deref() {
            Some(&[value]) => values.push(value),
            Some(&[from, step, to]) => {
                // The allowance keeps the end of 0:0.1:0.3, which binary fractions just miss.
                let steps = ((to - from) / step + 1e-9).floor();
                if !(0.0..MOST_SNRS).contains(&steps) {
                    return Err(format!("STEP must lead from FROM to TO in fewer than {MOST_SNRS} steps"));
                }
                values.extend((0..=steps as u32).map(|index| ((from + f64::from(index) * step) * 1e9).round() / 1e9));
            }
            _ => return Err("use one value, a list such as 10,14,20, or FROM:STEP:TO such as 10:2:20".into()),
        }
    }
    Ok(Sweep(values))
}

fn named_format(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, format)| (name.into(), format.into())).ok_or("write it like factor=s6.11")
}

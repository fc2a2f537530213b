//! The options of `sim`, `ber`, `merge`, `tune` and `reproduce`.

use super::core::CoreArgs;
use super::draws::{DrawArgs, SweepArgs};
use super::recording::RecordingArgs;
use crate::{BerFiles, CodeRate, Goal, Model, Packets, Paper, Shard};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct SimArgs {
    /// Record every signal in this waveform file
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    /// Plot the latency in this SVG file
    #[arg(long, value_name = "FILE")]
    pub plot: Option<PathBuf>,
    /// Replace the plot even if it was edited, or is not stbc's
    #[arg(long)]
    pub force: bool,
    /// Simulate this H, a .npy, .npz, .mat, .csv or .cfile file of shape [..., rx, tx]; without --received, random symbols and noise go through it
    #[arg(long, value_name = "FILE", conflicts_with_all = ["imbalance", "rician", "tx_correlation", "rx_correlation"])]
    pub channel: Option<PathBuf>,
    /// ... and this Y, of shape [..., rx, time]
    #[arg(long, value_name = "FILE", requires = "channel", conflicts_with_all = ["plot", "snr", "ebn0", "estimation_error", "level", "reuse"])]
    pub received: Option<PathBuf>,
    #[command(flatten)]
    pub recording: RecordingArgs,
    #[command(flatten)]
    pub sweep: SweepArgs,
    #[command(flatten)]
    pub core: CoreArgs,
}

#[derive(Args)]
pub struct BerArgs {
    /// float, quantised, fixed or rtl
    #[arg(long, default_value = "float", value_delimiter = ',')]
    pub model: Vec<Model>,
    /// End an SNR once every curve has this many bit errors, or at --count [default count: 10000000]
    #[arg(long, value_name = "N")]
    pub errors: Option<u64>,
    /// Use these measured H in turn, a .npy, .npz, .mat or .csv file of shape [n, rx, tx], scaled to a mean power of 1
    #[arg(long, value_name = "FILE")]
    pub channel: Option<PathBuf>,
    /// The order of H's axes, such as rx,tx,n [default: n,rx,tx]
    #[arg(long, value_name = "AXES", requires = "channel")]
    pub channel_axes: Option<String>,
    /// Count errors after the K = 7 convolutional code of 802.11, decoded from LLRs if --soft is given
    #[arg(long)]
    pub coded: bool,
    /// Puncture it to this rate: 1/2, 2/3, 3/4 or 5/6
    #[arg(long, default_value = "1/2", requires = "coded")]
    pub rate: CodeRate,
    /// Send 802.11n's packets of so many bytes, each over a multipath channel of its own; --errors then counts packets [default count: 1000 packets]
    #[arg(long, value_name = "BYTES", requires = "coded")]
    packet: Option<u32>,
    /// The time in which the power of its paths falls by e [default: 50]
    #[arg(long, value_name = "NS", requires = "packet", allow_negative_numbers = true)]
    delay_spread: Option<f64>,
    /// 20 or 40, for 52 or 108 carriers [default: 20]
    #[arg(long, value_name = "MHZ", requires = "packet")]
    bandwidth: Option<u32>,
    /// Measure losses at this packet error rate [default: 0.1, unless --at-ber is given]
    #[arg(long, value_name = "RATE", requires = "packet", conflicts_with_all = ["at_ber", "at_ser"])]
    at_per: Option<f64>,
    /// Decode only part I of N, counted from 1, for `stbc merge`
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    #[command(flatten)]
    pub goal: GoalArgs,
    #[command(flatten)]
    pub files: BerFileArgs,
    #[command(flatten)]
    pub sweep: SweepArgs,
    #[command(flatten)]
    pub core: CoreArgs,
}

/// That at which 802.11 states a receiver's sensitivity.
const USUAL_PER: f64 = 0.1;

impl BerArgs {
    pub fn packets_and_goal(&self) -> (Option<Packets>, Goal) {
        let Some(bytes) = self.packet else { return (None, self.goal.goal()) };
        let usual = Packets::default();
        let delay_spread_ns = self.delay_spread.unwrap_or(usual.delay_spread_ns);
        let packets = Packets { bytes, delay_spread_ns, bandwidth_mhz: self.bandwidth.unwrap_or(usual.bandwidth_mhz) };
        (Some(packets), self.goal.given().unwrap_or(Goal::Per(self.at_per.unwrap_or(USUAL_PER))))
    }
}

#[derive(Args)]
pub struct GoalArgs {
    /// Measure losses at this bit error rate [default: 1e-3]
    #[arg(long, value_name = "RATE")]
    at_ber: Option<f64>,
    /// ... or at this symbol error rate
    #[arg(long, value_name = "RATE", conflicts_with = "at_ber")]
    at_ser: Option<f64>,
}

impl GoalArgs {
    pub fn goal(&self) -> Goal {
        self.given().unwrap_or_default()
    }

    fn given(&self) -> Option<Goal> {
        self.at_ber.map(Goal::Ber).or(self.at_ser.map(Goal::Ser))
    }
}

#[derive(Args)]
pub struct BerFileArgs {
    /// Keep the result in this JSON file; an interrupted sweep resumes from it
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Write the result as a table
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Plot the result in this SVG file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Replace these files even if they were edited, are not stbc's, or hold another sweep
    #[arg(long)]
    force: bool,
}

impl BerFileArgs {
    pub fn files(self) -> BerFiles {
        let mut files = BerFiles::default();
        (files.results, files.csv, files.plot, files.force) = (self.out, self.csv, self.plot, self.force);
        files
    }
}

#[derive(Args)]
pub struct MergeArgs {
    /// What `stbc ber --shard` wrote with --out or --json
    #[arg(required = true, value_name = "FILE")]
    pub shards: Vec<PathBuf>,
    #[command(flatten)]
    pub files: BerFileArgs,
}

#[derive(Args)]
pub struct TuneArgs {
    /// The most SNR that the core may need beyond the golden decoder
    #[arg(long, value_name = "DB", default_value_t = 0.1, allow_negative_numbers = true)]
    pub max_loss: f64,
    /// The config file to write, for `stbc build --config`
    #[arg(long, value_name = "FILE", default_value = "stbc-tuned.toml")]
    pub out: PathBuf,
    /// Replace it even if it was edited, or is not stbc's
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub goal: GoalArgs,
    #[command(flatten)]
    pub draws: DrawArgs,
    #[command(flatten)]
    pub core: CoreArgs,
}

#[derive(Args)]
pub struct ReproduceArgs {
    /// 3d, dsttd, orthogonal or block-orthogonal [default: all]
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub paper: Vec<Paper>,
    /// A twentieth of the codewords, for about a minute on two cores
    #[arg(long)]
    pub quick: bool,
    /// The folder for the plots and the report
    #[arg(long, value_name = "DIR", default_value = "stbc-papers")]
    pub out: PathBuf,
    /// Replace files even if they were edited, or are not stbc's
    #[arg(long)]
    pub force: bool,
}

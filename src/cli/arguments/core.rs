//! The options that choose a detector. For `ber`, most take a list.

use super::config::Config;
use clap::Args;
use clap::builder::BoolishValueParser;
use stbc_hdl::{ColumnOrder, ColumnSwitch, Detector, Error, Labels, LlrSign, Model, Options, Qam, Result, Structure};
use std::path::{Path, PathBuf};

const MOST_CURVES: usize = 64;

#[derive(Args)]
#[command(next_help_heading = "Core")]
pub struct CoreArgs {
    /// Read these options from a TOML file, or from a bundle's core.json; those given here win
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// A code from `stbc list`, or a FILE.toml that defines one [default: dsttd]
    #[arg(long, value_name = "NAME")]
    code: Option<String>,
    /// Constellation size: 4, 16, 32, 64 or 256; a list makes one core for all, or for ber a curve each [default: 16]
    #[arg(long, value_name = "M", value_delimiter = ',', value_parser = constellation_size)]
    qam: Vec<u32>,
    /// Receive antennas [default: 2, or the least that the code needs]
    #[arg(long, value_name = "N", value_delimiter = ',')]
    rx: Vec<u32>,
    /// Mapping of bits to points: 3gpp, wifi or dvb [default: 3gpp]
    #[arg(long, value_name = "NAME")]
    labels: Option<Labels>,
    /// A detector from `stbc list` [default: the best core for the code that takes the other options]
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    detector: Vec<String>,
    /// Bits of each I and Q input, 8 to 16 [default: the least that loses at most 0.1 dB, or 0.2 dB for qrdm]
    #[arg(long, value_name = "BITS", value_delimiter = ',')]
    width: Vec<u32>,
    /// Candidates for each searched symbol [default: all, which is exact ML]
    #[arg(long, value_name = "N", value_delimiter = ',')]
    nc: Vec<u32>,
    /// How paradec orders the symbols: none, 4x4 or 2x2 [default: 2x2]
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    column_switch: Vec<ColumnSwitch>,
    /// Survivors of each stage of qrdm; up to 64 in hardware [default: 16]
    #[arg(long, value_name = "K", value_delimiter = ',')]
    keep: Vec<u32>,
    /// The block structure that qrdm uses, from `stbc code` [default: that of the natural order]
    #[arg(long, value_name = "GAMMA,K,G")]
    structure: Option<Structure>,
    /// How qrdm orders the symbols: natural or sorted [default: sorted where the code allows it]
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    column_order: Vec<ColumnOrder>,
    /// Regularise sorted columns with the mean energy over 2^N, 4 to 24; raise it by 1 for each 3 dB more SNR
    #[arg(long, value_name = "N", value_delimiter = ',')]
    ridge: Vec<u32>,
    /// The most search steps for one codeword [default: no limit]
    #[arg(long, value_name = "STEPS", value_delimiter = ',')]
    budget: Vec<u64>,
    /// Give an LLR for each bit; --soft=no ignores the LLRs' options, so that ber can compare --soft=no,yes
    #[arg(long, value_name = "yes|no", num_args = 0..=1, require_equals = true, default_missing_value = "yes", value_delimiter = ',', value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    soft: Vec<bool>,
    /// Bits of a core's LLRs, 2 to 16 [default: 6]
    #[arg(long, value_name = "N", value_delimiter = ',')]
    llr_bits: Vec<u32>,
    /// Clip LLRs to plus or minus X; less shortens the search [default: 8]
    #[arg(long, value_name = "X", value_delimiter = ',', allow_negative_numbers = true)]
    llr_clip: Vec<f64>,
    /// The bit that a positive LLR stands for: zero or one [default: zero]
    #[arg(long, value_name = "BIT")]
    llr_sign: Option<LlrSign>,
    /// Bring each codeword to the nominal level inside the core
    #[arg(long, alias = "normalize", value_name = "yes|no", num_args = 0..=1, require_equals = true, default_missing_value = "yes", value_delimiter = ',', value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    normalise: Vec<bool>,
    /// Take a codeword every N clocks; more take less area
    #[arg(long, value_name = "N")]
    clocks_per_codeword: Option<u32>,
    /// Bits of s_axis_tuser, 1 to 32 [default: 8]
    #[arg(long, value_name = "BITS")]
    user_bits: Option<u32>,
    /// The top module, and the prefix of every other [default: CODE_DETECTOR]
    #[arg(long, value_name = "TOP")]
    name: Option<String>,
    /// The revision of the arithmetic; 1 gives the bits of cores from stbc 0.1.0 [default: 2, or that of a core.json]
    #[arg(long, value_name = "N", value_delimiter = ',')]
    revision: Vec<u32>,
    /// Override an inner number format, such as factor=s6.11; may be repeated
    #[arg(long, value_name = "NAME=FORMAT", value_parser = named_format)]
    format: Vec<(String, String)>,
}

impl CoreArgs {
    /// Here a list of constellations is one core's. `fallback` gives the options that the command line and the
    /// config file leave open.
    pub fn detector(self, fallback: Options) -> Result<Detector> {
        let qam = (!self.qam.is_empty()).then(|| self.qam.iter().copied().collect::<Qam>());
        let config = self.config()?;
        match <[Options; 1]>::try_from(self.combinations(&config.options, qam.as_slice())?) {
            Ok([options]) => config.detector(&options.or(fallback), &self.flags()?),
            Err(_) => Err(Error::Input(
                "only `stbc ber` takes a list for a core option other than --qam: give each one value".into(),
            )),
        }
    }

    /// Every combination of the lists with the models, as far as it means something of its own.
    pub fn curves(self, models: &[Model]) -> Result<Vec<(Detector, Model)>> {
        let config = self.config()?;
        let sizes = config.options.qam.as_ref().filter(|_| self.qam.is_empty()).map_or(&self.qam[..], Qam::sizes);
        let given = self.combinations(&config.options, &sizes.iter().map(|&size| size.into()).collect::<Vec<_>>())?;
        let flags = self.flags()?;
        let detectors: Vec<_> = given.iter().map(|options| config.detector(options, &flags)).collect::<Result<_>>()?;
        let any_core = detectors.iter().any(|detector| !detector.is_software_only());
        let mut curves = Vec::<(Detector, Model)>::new();
        for (given, detector) in given.iter().zip(&detectors) {
            // A software reference may stand beside the models of a core.
            for &model in if detector.is_software_only() && any_core { &[Model::Float] } else { models } {
                let mut options = given.clone();
                if model == Model::Float {
                    (options.width, options.format, options.llr_bits, options.normalise) = Default::default();
                    options.soft = Some(detector.options().soft.is_some());
                }
                let detector = Detector::new(&options)?;
                if !curves.iter().any(|other| other.1 == model && other.0.options() == detector.options()) {
                    curves.push((detector, model));
                }
            }
        }
        Ok(curves)
    }

    fn config(&self) -> Result<Config> {
        Ok(self.config.as_deref().map(Config::read).transpose()?.unwrap_or_default())
    }

    /// The options that the command line sets, each with its first value.
    fn flags(&self) -> Result<Options> {
        let qam = self.qam.first().map(|&size| Qam::from(size));
        Ok(self.combinations(&Options::default(), qam.as_slice())?.swap_remove(0))
    }

    /// `constellations` stands in for `--qam`, whose list may be one value or several.
    fn combinations(&self, config: &Options, constellations: &[Qam]) -> Result<Vec<Options>> {
        let mut base = Options::default();
        (base.labels, base.structure, base.clocks_per_codeword) =
            (self.labels, self.structure, self.clocks_per_codeword);
        (base.name, base.format) = (self.name.clone(), self.format.iter().cloned().collect());
        (base.user_bits, base.llr_sign) = (self.user_bits, self.llr_sign);
        // A file's name may have a comma.
        let codes: Vec<_> =
            self.code.iter().flat_map(|code| code.split(if Path::new(code).is_file() { '\0' } else { ',' })).collect();
        let mut all = vec![base];
        vary(&mut all, &codes, |options, code| options.code = Some(code.to_string()))?;
        vary(&mut all, constellations, |options, qam| options.qam = Some(qam.clone()))?;
        vary(&mut all, &self.rx, |options, &rx| options.rx = Some(rx))?;
        vary(&mut all, &self.nc, |options, &nc| options.nc = Some(nc))?;
        vary(&mut all, &self.column_switch, |options, &switch| options.column_switch = Some(switch))?;
        vary(&mut all, &self.keep, |options, &keep| options.keep = Some(keep))?;
        vary(&mut all, &self.column_order, |options, &order| options.column_order = Some(order))?;
        vary(&mut all, &self.ridge, |options, &ridge| options.ridge = Some(ridge))?;
        vary(&mut all, &self.budget, |options, &budget| options.budget = Some(budget))?;
        vary(&mut all, &self.soft, |options, &soft| options.soft = Some(soft))?;
        vary(&mut all, &self.llr_clip, |options, &clip| options.llr_clip = Some(clip))?;
        vary(&mut all, &self.llr_bits, |options, &bits| options.llr_bits = Some(bits))?;
        vary(&mut all, &self.normalise, |options, &normalise| options.normalise = Some(normalise))?;
        vary(&mut all, &self.width, |options, &width| options.width = Some(width))?;
        vary(&mut all, &self.revision, |options, &revision| options.revision = Some(revision))?;
        let shared: Vec<_> =
            all.into_iter().map(|options| options.or(config.clone()).for_detectors(&self.detector)).collect();
        // Detector by detector, so that the first one named gives the reference curve.
        let each = (0..self.detector.len().max(1))
            .flat_map(|detector| shared.iter().map(move |options| options[detector].clone()));
        Ok(each.collect())
    }
}

fn vary<T>(all: &mut Vec<Options>, values: &[T], set: impl Fn(&mut Options, &T)) -> Result<()> {
    if all.len() * values.len() > MOST_CURVES {
        return Err(Error::Input(format!("the lists make more than {MOST_CURVES} combinations: shorten them")));
    }
    let with = |options: &Options, value| {
        let mut options = options.clone();
        set(&mut options, value);
        options
    };
    if !values.is_empty() {
        *all = all.iter().flat_map(|options| values.iter().map(|value| with(options, value))).collect();
    }
    Ok(())
}

/// Also as stbc prints it: QPSK, or 16-QAM.
fn constellation_size(text: &str) -> std::result::Result<u32, &'static str> {
    let size = text.to_lowercase().replace("qpsk", "4").replace("qam", "");
    size.trim_end_matches('-').parse().map_err(|_| "use 4, 16, 32, 64 or 256")
}

fn named_format(text: &str) -> std::result::Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, format)| (name.into(), format.into())).ok_or("write it like factor=s6.11")
}

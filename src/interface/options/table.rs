//! The one table of options. The flags, the config file, `core.json`, the lists of `ber` and the messages follow from it.
//!
//! An option that is set enters `core-id`, which must not change for a stored core. So a new one stays unset in the
//! cores that existed without it.

use super::declare::{given, options};
use super::setting::{Setting, Value};
use super::spec::{Role, Slot, Spec};
use crate::interface::{ColumnOrder, ColumnSwitch, Pairing, Structure};
use crate::link::{CodeDefinition, Labels, LlrSign, Qam};

const QRDM: [&str; 2] = ["qrdm", "qrdm-traditional"];
/// The column switch of `paradec` looks at Y.
const STORING: [&str; 6] = ["lanes", "block-search", "combiner", "qrdm", "layered", "mmse"];
const CORES: [&str; 7] = ["lanes", "block-search", "paradec", "combiner", "qrdm", "layered", "mmse"];
const SOFT: [&str; 11] = [
    "lanes",
    "layered",
    "block-search",
    "combiner",
    "qrdm",
    "qrdm-traditional",
    "three-iterations",
    "sphere",
    "exhaustive",
    "zf",
    "mmse",
];

options! {
    /// A named set of these options, from `stbc list`; the others win over it.
    #[serde(skip_serializing_if = "Option::is_none")]
    preset: String { value: "NAME", role: Packaging }

    /// A code from `stbc list`, or a FILE.toml that defines one. A list makes one core for all, or for ber a curve each.
    #[serde(deserialize_with = "super::setting::names")]
    code: String { value: "NAME", default: "dsttd", list: 1, role: Leading }

    /// The code that is sent, where a core takes several. It is no part of the core.
    #[serde(alias = "sent_code", skip_serializing_if = "Option::is_none")]
    sent_code: String { value: "NAME", otherwise: "any, in random codewords", list: 16, role: Leading }

    /// The code's own definition, which wins over `code`.
    #[serde(skip_serializing_if = "Option::is_none")]
    definition: CodeDefinition { role: Algorithm }

    /// Constellation size: 2 (BPSK), 4, 16, 32, 64 or 256. A list makes one core for all, or for ber a curve each.
    qam: Qam {
        value: "M", default: 16, detectors: ["lanes", "block-search", "combiner", "layered", "mmse"],
        list: 2, role: Leading
    }

    /// Receive antennas.
    rx: u32 { value: "N", otherwise: "2, or the least that the code needs", list: 3, role: Leading }

    /// Mapping of bits to points: 3gpp, wifi or dvb.
    labels: Labels { value: "NAME", default: "3gpp", role: Algorithm }

    /// A detector from `stbc list`.
    detector: String {
        value: "NAME", otherwise: "the best core for the code that takes the other options", list: 0, role: Leading
    }

    /// Bits of each I and Q input.
    width: u32 {
        value: "BITS", otherwise: "enough for a loss of about 0.1 dB; more for layered and mmse", limits: 8..=16,
        list: 14, role: WordLength
    }

    /// Candidates for each searched symbol.
    nc: u32 {
        value: "N", otherwise: "all, which is exact ML", detectors: ["lanes", "three-iterations"],
        list: 4, role: Algorithm
    }

    /// How paradec orders the symbols: none, 4x4 or 2x2.
    #[serde(alias = "column_switch")]
    column_switch: ColumnSwitch { value: "KIND", default: "2x2", detectors: ["paradec"], list: 5, role: Algorithm }

    /// Survivors of each stage of qrdm, up to 64 in hardware; or the mean length of layered's two lists, up to 256.
    keep: u32 {
        value: "K", otherwise: "16; for layered 68, or 25 for blast-2", limits: 1..=65_536,
        detectors: ["qrdm", "qrdm-traditional", "qrdm-pairs", "layered"], list: 6, role: Algorithm
    }

    /// The block structure that qrdm uses, from `stbc code`.
    structure: Structure {
        value: "GAMMA,K,G", otherwise: "that of the natural order", detectors: QRDM, role: Algorithm
    }

    /// How qrdm orders the symbols: natural or sorted.
    #[serde(alias = "column_order")]
    column_order: ColumnOrder {
        value: "KIND", otherwise: "sorted where the code allows it", detectors: QRDM, list: 7, role: Algorithm
    }

    /// Regularise sorted columns with the mean energy over 2^N; raise it by 1 for each 3 dB more SNR.
    ridge: u32 {
        value: "N", otherwise: "24, which is no ridge", limits: 4..=24, detectors: QRDM, list: 8, role: Algorithm
    }

    /// The most search steps for one codeword.
    budget: u64 {
        value: "STEPS", otherwise: "no limit", limits: 1..=1_000_000_000_000_000,
        detectors: ["lanes", "block-search", "paradec", "three-iterations"], list: 9, role: Algorithm
    }

    /// Give an LLR for each bit. With no, the LLRs' options are ignored, so that ber can compare `--soft=no,yes`.
    soft: bool {
        value: Spec::SWITCH, otherwise: "if one of the LLRs' options is set", detectors: SOFT, list: 10, role: Algorithm
    }

    /// Bits of a core's LLRs.
    #[serde(alias = "llr_bits")]
    llr_bits: u32 { value: "N", default: 6, limits: 2..=16, detectors: SOFT, list: 12, role: WordLength }

    /// Clip LLRs to plus or minus this, up to 1,024 in a core and 128 in layered; less shortens the search.
    #[serde(alias = "llr_clip")]
    llr_clip: f64 { value: "X", default: 8, limits: 0.25..=1e30, detectors: SOFT, list: 11, role: Algorithm }

    /// The bit that a positive LLR stands for: zero or one.
    #[serde(alias = "llr_sign")]
    llr_sign: LlrSign { value: "BIT", default: "zero", detectors: SOFT, role: Packaging }

    /// Also give each symbol's unbiased estimate and its SINR.
    #[serde(alias = "equalized")]
    equalised: bool { value: Spec::SWITCH, alias: "equalized", otherwise: "no", detectors: ["combiner", "mmse"], role: Packaging }

    /// Bring each codeword to the nominal level inside the core.
    #[serde(alias = "normalize")]
    normalise: bool { value: Spec::SWITCH, alias: "normalize", otherwise: "no", list: 13, role: WordLength }

    /// Take a codeword at most every so many clocks; more take less area.
    #[serde(alias = "clocks_per_codeword")]
    clocks_per_codeword: u32 {
        value: "N", otherwise: "the core's own", detectors: CORES, role: Packaging
    }

    /// Hold up to so many codewords at once; more ride out longer searches, and raise the latency bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    queue: u32 { value: "N", otherwise: "32 or 64", limits: 2..=1024, detectors: ["block-search"], role: Packaging }

    /// Store so many prepared channels; a codeword is then Y and the number of a slot.
    #[serde(alias = "channel_slots", skip_serializing_if = "Option::is_none")]
    channel_slots: u32 {
        value: "N", otherwise: "H comes with each codeword", limits: 1..=4096, detectors: STORING, role: Packaging
    }

    /// Prepare a stored channel at most every so many clocks; more take fewer multipliers.
    #[serde(alias = "clocks_per_channel", skip_serializing_if = "Option::is_none")]
    clocks_per_channel: u32 {
        value: "N", otherwise: "those of 16 codewords", limits: 1..=16_384, detectors: STORING, role: Packaging
    }

    /// Take an FFT's output, a subcarrier in each beat, with up to so many in a symbol.
    #[serde(skip_serializing_if = "Option::is_none")]
    ofdm: u32 { value: "CARRIERS", otherwise: "a beat is a codeword", limits: 1..=32_768, detectors: CORES, role: Packaging }

    /// Along which axis an OFDM core makes codewords: time or frequency.
    #[serde(skip_serializing_if = "Option::is_none")]
    pairing: Pairing { value: "AXIS", default: "time", detectors: CORES, role: Packaging }

    /// Place the pipeline's registers for this clock on the ECP5; it changes no bit.
    #[serde(alias = "target_mhz")]
    target_mhz: u32 { value: "F", otherwise: "135; for layered and mmse 120", limits: 10..=400, detectors: CORES, role: Packaging }

    /// Bits of `s_axis_tuser`.
    #[serde(alias = "user_bits")]
    user_bits: u32 { value: "BITS", default: 8, limits: 1..=32, role: Packaging }

    /// The top module, and the prefix of every other.
    name: String { value: "TOP", otherwise: "CODE_DETECTOR", role: Packaging }

    /// The revision of the arithmetic, which a stored core keeps; 1 gives the bits of cores from stbc 0.1.0.
    revision: u32 { value: "N", default: 2, limits: 1..=2, list: 15, role: Algorithm }
}

/// The one option whose field is a map, and whose flag may be repeated.
pub const FORMAT: Spec = Spec {
    field: "format",
    help: "Override an inner number format, such as factor=s6.11; may be repeated.",
    value: Some("NAME=FORMAT"),
    alias: None,
    default: None,
    otherwise: None,
    limits: None,
    detectors: None,
    role: Role::WordLength,
    list: None,
};

/// The option of a field or a flag, which must exist.
pub fn named(name: &str) -> &'static Spec {
    TABLE.iter().find(|spec| spec.field == name || spec.name() == name).expect("an option of the table")
}

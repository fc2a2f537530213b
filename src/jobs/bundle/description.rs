//! `core.json`: what a bundle holds, for programs.

use crate::detector::Detector;
use crate::error::{Error, Result, refuse};
use crate::fixedpoint::Format;
use crate::interface::beat::Part;
use crate::interface::{Options, Revision, Timing};
use crate::io::{self, generated};
use crate::rtl::layout::Layout;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

pub const FILE: &str = "core.json";
const FORMAT_VERSION: u32 = 1;
/// Rises with each release in which a core takes other cycles. The first wrote none.
const PIPELINE: u32 = 2;
/// In a bundle, and among vectors that may be for an earlier pipeline.
pub const TESTBENCH: &str = "testbench.v";
const VECTOR_FOLDER: &str = "testvectors";

#[derive(Serialize)]
pub struct Description {
    format_version: u32,
    generator: &'static str,
    pipeline: u32,
    pub top: String,
    pub summary: String,
    /// Ties test vectors to the options that they were made for.
    pub core_id: String,
    options: Options,
    pub flags: String,
    timing: Timing,
    /// In a core that takes several: the code that each value of a field `code` stands for.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    codes: Vec<String>,
    ports: Vec<Port>,
    formats: Vec<InnerFormat>,
    /// The LLR that one step of an `llr` field stands for.
    llr_step: Option<f64>,
}

#[derive(Serialize)]
struct Port {
    name: &'static str,
    direction: &'static str,
    width: usize,
    fields: Vec<PortField>,
}

#[derive(Serialize)]
struct PortField {
    name: String,
    offset: usize,
    width: u32,
    #[serde(flatten)]
    number: Number,
}

#[derive(Serialize)]
struct InnerFormat {
    name: &'static str,
    holds: &'static str,
    #[serde(flatten)]
    number: Number,
}

#[derive(Serialize)]
struct Number {
    format: String,
    signed: bool,
    integer_bits: u32,
    fraction_bits: u32,
}

impl From<Format> for Number {
    fn from(format: Format) -> Self {
        Self {
            format: format.to_string(),
            signed: format.signed,
            integer_bits: format.integer,
            fraction_bits: format.fraction,
        }
    }
}

impl Description {
    pub fn of(detector: &Detector) -> Result<Self> {
        let top = detector.top_level()?;
        let (core, ports, stream) = (top.core, &top.ports, top.core.stream());
        let options = Options { sent_code: None, ..detector.options().clone() };
        let bit = |name, direction| Port { name, direction, width: 1, fields: Vec::new() };
        // A sample's word is wider than the number that the core takes from it.
        let bus = |name, direction, layout: &Layout, number: Option<Format>| {
            let fields = layout.fields().iter().map(|field| PortField {
                name: field.name.clone(),
                offset: field.offset,
                width: field.format.width(),
                number: number
                    .filter(|_| [Part::Channel, Part::Received].map(Part::group).contains(&&*field.group))
                    .unwrap_or(field.format)
                    .into(),
            });
            Port { name, direction, width: layout.width(), fields: fields.collect() }
        };
        let input =
            InnerFormat { name: "input", holds: "each I and Q of H and Y", number: stream.beat.sample_format.into() };
        let inner = core.formats().iter().map(|named| InnerFormat {
            name: named.name,
            holds: named.holds,
            number: named.format.into(),
        });
        let channel = ports.slots.map(|_| {
            [
                bit("s_axis_channel_tvalid", "input"),
                bit("s_axis_channel_tready", "output"),
                bus("s_axis_channel_tdata", "input", &ports.channel.layout, Some(stream.beat.sample_format)),
            ]
        });
        let others = channel.into_iter().flatten().chain(ports.ofdm.map(|_| bit("overrun", "output")));
        Ok(Self {
            format_version: FORMAT_VERSION,
            generator: concat!("stbc ", env!("CARGO_PKG_VERSION")),
            pipeline: PIPELINE,
            top: detector.top().into(),
            summary: detector.to_string(),
            core_id: Self::core_id(detector.options()),
            flags: options.flags(),
            options,
            timing: top.timing(),
            codes: stream.link.guests.iter().map(|guest| guest.code.name.clone()).collect(),
            ports: [
                bit("aclk", "input"),
                bit("aresetn", "input"),
                bit("s_axis_tvalid", "input"),
                bit("s_axis_tready", "output"),
                bus("s_axis_tdata", "input", &ports.input.layout, Some(stream.beat.sample_format)),
                bus("s_axis_tuser", "input", &ports.sideband(), None),
                bit("s_axis_tlast", "input"),
                bit("m_axis_tvalid", "output"),
                bit("m_axis_tready", "input"),
                bus("m_axis_tdata", "output", &ports.output.decisions(), None),
                bus("m_axis_tuser", "output", &ports.output.sideband(), None),
                bit("m_axis_tlast", "output"),
            ]
            .into_iter()
            .chain(others)
            .collect(),
            formats: [input].into_iter().chain(inner).collect(),
            llr_step: stream.link.soft.map(|soft| soft.value(1)),
        })
    }

    /// The name is left out: it changes no bit and no cycle. So is revision 1, whose release had no such option.
    pub fn core_id(options: &Options) -> String {
        let definition = options
            .definition
            .as_ref()
            .map_or_else(String::new, |definition| serde_json::json!(definition).to_string());
        let revision = options.revision.filter(|_| Revision::of(options) != Revision::First);
        let flags = Options { name: None, sent_code: None, revision, ..options.clone() }.flags();
        format!("{:08x}", generated::checksum(&(flags + &definition)))
    }
}

/// A bundle on disk.
#[derive(Clone, Debug)]
pub struct Bundle {
    folder: PathBuf,
    top: String,
    options: Options,
    /// That of the stored hardware, which a later release may beat.
    pub(crate) timing: Option<Timing>,
    /// Whether its hardware takes other cycles than this release's vectors state.
    pub(crate) has_earlier_pipeline: bool,
}

impl Bundle {
    /// Reads the `core.json` in a folder that [`build`](crate::build) wrote.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        let folder = folder.as_ref();
        if !folder.join(FILE).exists() {
            refuse!("{} is no bundle, as it has no {FILE}: make one with `stbc build --out`", folder.display());
        }
        Self::described_by(&folder.join(FILE))
    }

    /// The same from the file, whatever its name.
    pub(crate) fn described_by(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Stored {
            top: String,
            options: Options,
            timing: Option<Timing>,
            pipeline: Option<u32>,
        }

        let damaged = |problem: &dyn std::fmt::Display| {
            Error::Input(format!("{} is damaged ({problem}): write it again with `stbc build --force`", path.display()))
        };
        let Stored { top, options, timing, pipeline } = io::read_json(path, FORMAT_VERSION, &damaged)?;
        // The name goes into tools' scripts.
        crate::rtl::verilog::top_name::check(&top).map_err(|_| damaged(&"`top` is no module name"))?;
        let (folder, options) = (path.parent().unwrap_or(path).to_owned(), options.as_stored());
        Ok(Self { folder, top, options, timing, has_earlier_pipeline: pipeline != Some(PIPELINE) })
    }

    /// The bundle whose vectors would be replaced by writing to `folder`: it is either the bundle
    /// or the bundle's vector folder.
    #[doc(hidden)]
    pub fn owning_vectors_in(folder: impl AsRef<Path>) -> Result<Option<Self>> {
        let folder = folder.as_ref();
        // As `.` may, a path can hide that it is a vector folder.
        let hidden = folder.canonicalize().ok().filter(|_| !folder.ends_with(VECTOR_FOLDER));
        let spelt_out = hidden.as_deref().unwrap_or(folder);
        let parent = spelt_out.parent().filter(|_| spelt_out.ends_with(VECTOR_FOLDER));
        [folder].into_iter().chain(parent).find(|folder| folder.join(FILE).exists()).map(Self::open).transpose()
    }

    /// The top module.
    pub fn top(&self) -> &str {
        &self.top
    }

    /// The options that the core was built with.
    pub fn options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(crate) fn vector_folder(&self) -> PathBuf {
        self.folder.join(VECTOR_FOLDER)
    }

    pub(crate) fn testbench_folder(&self) -> PathBuf {
        self.folder.join("sim")
    }

    /// The one that suits these vectors.
    pub(crate) fn testbench(&self, vectors: &Path) -> PathBuf {
        let theirs = Some(vectors.join(TESTBENCH)).filter(|theirs| self.has_earlier_pipeline && theirs.is_file());
        theirs.unwrap_or_else(|| self.testbench_folder().join(TESTBENCH))
    }

    pub(crate) fn verilog_files(&self) -> Result<Vec<PathBuf>> {
        verilog_files(&self.folder)
    }
}

pub fn verilog_files(bundle: &Path) -> Result<Vec<PathBuf>> {
    let folder = bundle.join("hdl");
    let entries = folder.read_dir().and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = entries.map_err(Error::at(&folder))?;
    // As a shell's `*.v` does, pass over hidden files, such as the `._` ones that macOS leaves.
    let hidden = |file: &Path| file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    files.retain(|file| file.extension().is_some_and(|extension| extension == "v") && !hidden(file));
    files.sort();
    Ok(files)
}

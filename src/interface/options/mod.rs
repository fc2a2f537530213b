//! The options that choose a detector, and their TOML form.

mod declare;
mod setting;
mod spec;
mod table;

pub use spec::{Role, Spec};
pub use table::{FORMAT, Options, TABLE, named};

use crate::error::{Result, refuse};
use crate::io;
use crate::link::is_code_file;
use std::path::Path;

const CONFIG_VERSION: i64 = 1;

/// The fields that have a flag.
pub fn option_names() -> Vec<&'static str> {
    TABLE.iter().filter(|spec| spec.value.is_some()).map(|spec| spec.field).collect()
}

/// The manual's reference for the options that have a flag.
pub fn options_in_markdown() -> String {
    let mut table = String::from("| Option | Meaning | Default | Detectors |\n|---|---|---|---|\n");
    for spec in TABLE {
        let Some(value) = spec.value else { continue };
        let value = if spec.is_switch() { "[=yes\\|no]".into() } else { format!(" {value}") };
        let limits = spec.limits.map(|limits| format!(" From {limits}.")).unwrap_or_default();
        let default = spec.default.or(spec.otherwise).unwrap_or("none");
        let detectors = spec.detectors.map_or("all".into(), |names| names.join(", "));
        table += &format!("| `--{}{value}` | {}{limits} | {default} | {detectors} |\n", spec.name(), spec.help.trim());
    }
    table
}

impl Options {
    /// Reads a TOML config file. The path of a code file counts from its folder.
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_config(&io::read_text(path)?, path)
    }

    /// From the text of the config file at `path`.
    #[doc(hidden)]
    pub fn from_config(text: &str, path: &Path) -> Result<Self> {
        let invalid = |error| io::invalid_toml(path, &error);
        if text.trim().is_empty() {
            refuse!("{} is empty: write options in it, such as `qam = 16`, or leave --config out", path.display());
        }
        let mut table: toml::Table = text.parse().map_err(invalid)?;
        match table.remove("version") {
            None | Some(toml::Value::Integer(CONFIG_VERSION)) => {
                let mut options: Self = table.try_into().map_err(invalid)?;
                if let Some(code) = options.code.as_mut().filter(|code| is_code_file(code)) {
                    *code = path.with_file_name(&code).display().to_string();
                }
                Ok(options)
            }
            Some(toml::Value::Integer(other)) => refuse!(
                "{}: version is {other}, but this stbc reads version {CONFIG_VERSION}; correct it or upgrade stbc",
                path.display()
            ),
            Some(other) => refuse!(
                "{}: version is the {} {other}, and must be a whole number: write `version = {CONFIG_VERSION}`",
                path.display(),
                other.type_str()
            ),
        }
    }

    /// These options, with `fallback`'s wherever they are silent. If its `nc` is the size of its own constellation,
    /// that stands for all candidates of any.
    pub fn or(self, mut fallback: Self) -> Self {
        if self.qam.is_some() && fallback.nc == fallback.qam.as_ref().and_then(|qam| qam.sizes().last().copied()) {
            fallback.nc = None;
        }
        if self.code.is_some() {
            fallback.definition = None;
        }
        self.over(fallback)
    }

    fn table(&self) -> toml::Table {
        // TOML has no number above this, and no budget may be as large.
        let budget = self.budget.map(|budget| budget.min(i64::MAX as u64));
        toml::Table::try_from(Self { budget, ..self.clone() }).expect("options are plain data")
    }

    /// Each option that is set, with its value as the command line takes it.
    pub(crate) fn settings(&self) -> Vec<(String, String)> {
        let plain = |value: &toml::Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        let settings =
            self.table().into_iter().filter(|(flag, _)| flag != "definition").flat_map(|(flag, value)| match value {
                toml::Value::Table(entries) => {
                    entries.iter().map(|(name, value)| (flag.clone(), format!("{name}={}", plain(value)))).collect()
                }
                toml::Value::Array(items) => vec![(flag, items.iter().map(plain).collect::<Vec<_>>().join(","))],
                _ => vec![(flag, plain(&value))],
            });
        settings.collect()
    }

    /// The command-line flags that set these options.
    pub(crate) fn flags(&self) -> String {
        let written = |(flag, value): &(String, String)| {
            if named(flag).is_switch() { format!("--{flag}") } else { format!("--{flag} {value}") }
        };
        self.settings().iter().map(written).collect::<Vec<_>>().join(" ")
    }

    /// The text of a config file.
    #[doc(hidden)]
    pub fn to_config(&self) -> String {
        format!("version = {CONFIG_VERSION}\n{}", self.table())
    }
}

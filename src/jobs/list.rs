//! What is available.

use crate::link::{Modulation, library};
use crate::presets::PRESETS;
use crate::registry::{FAMILIES, is_own_default};
use serde::Serialize;

/// The built-in codes, detectors, constellations and presets.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Catalogue {
    /// Values of `--code`.
    pub codes: Vec<CodeEntry>,
    /// Values of `--detector`.
    pub detectors: Vec<DetectorEntry>,
    /// Values of `--qam`.
    pub qam: Vec<u32>,
    /// Values of `--preset`.
    pub presets: Vec<PresetEntry>,
}

/// A named set of options.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PresetEntry {
    /// Its name.
    pub name: String,
    /// One line about it.
    pub summary: String,
    /// The options that it sets, as flags.
    pub flags: String,
    /// The folder of the project's `hdl/` that has its Verilog, if one does.
    pub folder: Option<String>,
}

/// A built-in code.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CodeEntry {
    /// Its name.
    pub name: String,
    /// One line about it.
    pub summary: String,
    /// The detectors that decode it, the default first.
    pub detectors: Vec<String>,
}

/// A kind of detector.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DetectorEntry {
    /// Its name.
    pub name: String,
    /// One line about it.
    pub summary: String,
    /// Whether it exists as hardware, or only in software.
    pub core: bool,
}

/// Lists what is available.
pub fn list() -> Catalogue {
    let codes = library::CODES.iter().map(|entry| {
        let mut serving: Vec<_> = FAMILIES.iter().filter(|family| (family.serves)(&entry.code())).collect();
        serving.sort_by_key(|family| !is_own_default(entry.name, family.name));
        CodeEntry {
            name: entry.name.into(),
            summary: entry.summary.into(),
            detectors: serving.iter().map(|family| family.name.into()).collect(),
        }
    });
    let detectors = FAMILIES.iter().map(|family| DetectorEntry {
        name: family.name.into(),
        summary: family.summary.into(),
        core: family.has_core,
    });
    let presets = PRESETS.iter().map(|preset| PresetEntry {
        name: preset.name.clone(),
        summary: preset.summary.clone(),
        flags: preset.options.flags(),
        folder: preset.folder.clone(),
    });
    Catalogue {
        presets: presets.collect(),
        codes: codes.collect(),
        detectors: detectors.collect(),
        qam: Modulation::ALL.map(|modulation| modulation as u32).into(),
    }
}

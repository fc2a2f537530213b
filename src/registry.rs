//! The one list of detectors, and the choice of a default.

use crate::cores::{block_search, combiner, lanes, layered, mmse, paradec, qrdm};
use crate::error::{Result, refuse, suggestion};
use crate::interface::options::{Spec, TABLE};
use crate::interface::{Family, Options};
use crate::link::{LinearCode, Link};
use crate::reference::{exhaustive, linear, osic, ostbc, pairs, sphere};

/// Every detector. The default is the first one that may be so for the code, and takes the options.
pub const FAMILIES: &[Family] = &[
    lanes::FAMILY,
    block_search::FAMILY,
    paradec::FAMILY,
    combiner::FAMILY,
    qrdm::FAMILY,
    layered::FAMILY,
    mmse::FAMILY,
    qrdm::TRADITIONAL,
    sphere::FAMILY,
    osic::FAMILY,
    pairs::CONDITIONAL,
    pairs::IMPROVED_OSIC,
    pairs::BEST_CANDIDATES,
    pairs::SEPARATE_HALVES,
    lanes::THREE_ITERATIONS,
    linear::ZERO_FORCING,
    exhaustive::FAMILY,
    ostbc::TRACE,
    ostbc::COMPLEX,
    ostbc::STACKED,
    ostbc::LATTICE,
    ostbc::METRIC,
];

/// Built-in codes, with a core that is their default although it is not for a user's file with the same matrix.
const OWN_DEFAULTS: [(&str, &str); 2] = [("lte-4port", "combiner"), ("hybrid3-wifi", "layered")];
/// The cores that take BPSK or several codes, which are their defaults.
const FOR_ANY_MODE: [&str; 3] = ["combiner", "layered", "mmse"];

/// Whether a built-in code defaults to this detector, wherever it stands in [`FAMILIES`].
pub fn is_own_default(code: &str, detector: &str) -> bool {
    OWN_DEFAULTS.contains(&(code, detector))
}

/// The detector that the options name, or else the default for them.
pub fn choose(link: &Link, options: &mut Options) -> Result<&'static Family> {
    let serving = || FAMILIES.iter().filter(|family| (family.serves)(&link.code));
    let asked: Vec<&Spec> = TABLE.iter().filter(|spec| options.setting(spec).asks()).collect();
    let unwanted = |family: &Family| asked.iter().find(|spec| !spec.is_taken_by(family.name));
    let can_host = |family: &Family| link.guests.is_empty() || FOR_ANY_MODE.contains(&family.name);
    let usable = || serving().filter(|family| (!family.needs_square || link.is_square()) && can_host(family));
    let is_preferred = |name| {
        options.definition.is_none() && is_own_default(&link.code.name, name)
            || (link.has_bpsk() || !link.guests.is_empty()) && FOR_ANY_MODE.contains(&name)
    };
    let family = match &options.detector {
        Some(name) => FAMILIES.iter().find(|family| family.name == name && (family.serves)(&link.code)),
        None => {
            let defaults = || {
                let own = usable().filter(|family| is_preferred(family.name));
                own.chain(usable().filter(|family| (family.may_be_default)(&link.code)))
            };
            defaults()
                .chain(usable())
                .find(|family| unwanted(family).is_none())
                .or_else(|| defaults().chain(usable()).next())
        }
    };
    let Some(family) = family else {
        let (name, names) = (options.detector.take().unwrap_or_default(), serving().map(|family| family.name));
        refuse!(
            "--detector {name:?} is no detector for {}{}: use one of {}",
            link.code.name,
            suggestion(&name, names.clone()),
            names.collect::<Vec<_>>().join(", ")
        );
    };
    options.detector = Some(family.name.into());
    if let Some(other) = usable().next().filter(|_| !can_host(family)) {
        refuse!(
            "the detector {} would search the symbols that a smaller code lacks, so it takes one code: use --detector {}, or give --code one name",
            family.name,
            other.name
        );
    }
    let Some(spec) = unwanted(family) else { return Ok(family) };
    let (name, other) = (family.name, usable().find(|other| spec.is_taken_by(other.name)));
    let instead = other.map(|other| format!("use --detector {}, or ", other.name)).unwrap_or_default();
    match spec.field {
        "soft" => refuse!("the detector {name} gives hard decisions only: {instead}leave out --soft and --llr"),
        "qam" => refuse!("the detector {name} takes one constellation: {instead}give --qam one size"),
        "channel_slots" if family.has_core => {
            refuse!(
                "the detector {name} orders its columns by Y, so it cannot store a channel: {instead}leave out --channel-slots"
            )
        }
        _ => refuse!("--{} means nothing to the detector {name}: leave it out", spec.name()),
    }
}

/// The options whose golden decoder does for one guest what the core of `options` does.
pub fn for_guest(options: &Options, guest: &LinearCode) -> Options {
    let Options { qam, rx, labels, soft, llr_bits, llr_clip, llr_sign, equalised, detector, keep, .. } =
        options.clone();
    let serves = |name: &String| FAMILIES.iter().any(|family| family.name == name && (family.serves)(guest));
    // With one layer, `layered` is as exact as the combiner.
    let (detector, keep) = detector.filter(serves).map_or(("combiner".into(), None), |detector| (detector, keep));
    let (code, detector) = (Some(guest.name.clone()), Some(detector));
    Options {
        code,
        qam,
        rx,
        labels,
        soft,
        llr_bits,
        llr_clip,
        llr_sign,
        equalised,
        detector,
        keep,
        ..Options::default()
    }
}

impl Options {
    /// These options for each of several detectors, without those that only the others take. With no
    /// name, the list is these options alone.
    #[doc(hidden)]
    pub fn for_detectors(self, names: &[String]) -> Vec<Self> {
        let own = |name: &String| {
            let mut own = Self { detector: Some(name.clone()), ..self.clone() };
            // An option that none of them takes stays, to be refused.
            for spec in TABLE {
                let is_for_another = !spec.is_taken_by(name) && names.iter().any(|other| spec.is_taken_by(other));
                if is_for_another && own.setting(spec).asks() {
                    own.setting(spec).unset();
                }
            }
            own
        };
        if names.len() > 1 {
            names.iter().map(own).collect()
        } else {
            vec![Self { detector: names.first().cloned().or(self.detector), ..self }]
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_names_only_detectors_that_exist_and_defaults_that_parse() {
        for spec in TABLE {
            let known = |name: &&str| FAMILIES.iter().any(|family| family.name == *name);
            assert!(spec.detectors.unwrap_or_default().iter().all(known), "{}", spec.field);
            assert!(spec.default.is_none_or(|text| Options::default().setting(spec).set(text).is_ok()));
        }
    }
}

//! The rules of docs/architecture.md: imports point up the layers, no core imports another, and no two files import each other.

use crate::support::{files, in_project};
use regex::Regex;
use std::collections::{BTreeMap, BTreeSet};

const LAYERS: &str =
    "error simd io link analysis fixedpoint rtl interface reference cores presets registry detector jobs c_api cli";

/// A module or an item, from the root of the crate.
type Path = Vec<String>;

#[derive(Default)]
struct Source {
    /// The paths that each file names.
    named: BTreeMap<Path, Vec<Path>>,
    /// Where each name that a file imports comes from, so that a re-export leads to the file that defines it.
    origins: BTreeMap<Path, Path>,
}

impl Source {
    /// From each file's name below `src`, and its text. Tests may import anything.
    fn of(files: impl IntoIterator<Item = (String, String)>) -> Self {
        let ignored = Regex::new(r"//.*|(?s)#\[cfg\(test\)\]\nmod tests \{.*").unwrap();
        let paths = Regex::new(r"\buse ([^;()]+);|\b((?:crate|super)(?:::\w+)+)").unwrap();
        let is_library = |name: &str| name.ends_with(".rs") && !name.contains("test") && name != "main.rs";
        let mut source = Self::default();
        for (name, text) in files.into_iter().filter(|(name, _)| is_library(name)) {
            let parts = name.trim_end_matches(".rs").split('/').filter(|part| !["mod", "lib"].contains(part));
            let module: Path = parts.map(String::from).collect();
            let mut named = Vec::new();
            for found in paths.captures_iter(&ignored.replace_all(&text, "")) {
                for path in branches(found.get(1).or(found.get(2)).unwrap().as_str()) {
                    let (name, path) = (path.last().unwrap().clone(), absolute(&module, &path));
                    if found.get(1).is_some() {
                        source.origins.insert([&module[..], &[name]].concat(), path.clone());
                    }
                    named.push(path);
                }
            }
            source.named.insert(module, named);
        }
        source
    }

    /// The file that defines what a path names. Another crate's is in none.
    fn file_of(&self, path: &[String]) -> Option<Path> {
        let length = (0..=path.len()).rfind(|&length| self.named.contains_key(&path[..length]))?;
        match path.get(..=length).and_then(|item| self.origins.get(item)) {
            Some(origin) if !origin.starts_with(&path[..=length]) => {
                self.file_of(&[origin, &path[length + 1..]].concat())
            }
            Some(_) => None,
            None => Some(path[..length].to_vec()).filter(|_| path.len() - length <= 2),
        }
    }

    fn imports(&self) -> BTreeSet<(Path, Path)> {
        let of_file = |(file, named): (&Path, &Vec<Path>)| {
            let targets = named.iter().filter_map(|path| self.file_of(path)).filter(|target| target != file);
            targets.map(|target| (file.clone(), target)).collect::<Vec<_>>()
        };
        // The root names every layer, and defines nothing.
        self.named.iter().flat_map(of_file).filter(|(from, to)| !from.is_empty() && !to.is_empty()).collect()
    }

    fn faults(&self) -> Vec<String> {
        let layer = |file: &Path| LAYERS.split(' ').position(|layer| layer == file[0]).expect("a known layer");
        let core = |file: &Path| file.get(1).filter(|core| file[0] == "cores" && *core != "common").cloned();
        let imports = self.imports();
        let fault = |(from, to): &(Path, Path)| {
            let rule = match () {
                () if layer(to) > layer(from) => "a later layer",
                () if from[0] == "cores" && core(to).is_some() && core(to) != core(from) => "another core",
                () if imports.contains(&(to.clone(), from.clone())) => "a file that imports it",
                () => return None,
            };
            Some(format!("{} imports {rule}, {}", from.join("/"), to.join("/")))
        };
        imports.iter().filter_map(fault).collect()
    }
}

/// `a::{b, c::{d, e}}` has three.
fn branches(tree: &str) -> Vec<Path> {
    let (mut paths, mut path, mut opened) = (Vec::new(), Path::new(), vec![0]);
    for token in Regex::new(r" as \w+|\w+|[{},*]").unwrap().find_iter(&format!("{tree},")) {
        match token.as_str() {
            "{" => opened.push(path.len()),
            end @ ("," | "}") => {
                if path.len() > *opened.last().unwrap() {
                    paths.push(path.clone());
                }
                opened.truncate(opened.len() - usize::from(end == "}"));
                path.truncate(*opened.last().unwrap());
            }
            name if name.starts_with(' ') => {}
            name => path.push(name.into()),
        }
    }
    paths
}

fn absolute(module: &[String], path: &[String]) -> Path {
    let mut absolute = module.to_vec();
    for part in path {
        match part.as_str() {
            "crate" => absolute.clear(),
            "super" => drop(absolute.pop()),
            "self" | "*" => {}
            _ => absolute.push(part.clone()),
        }
    }
    absolute
}

#[test]
fn the_source_keeps_its_layers() {
    let texts = files(&in_project("src")).into_iter().map(|(name, bytes)| (name, String::from_utf8(bytes).unwrap()));
    let source = Source::of(texts);
    assert!(source.imports().len() > 1000);
    assert_eq!(source.faults(), [""; 0]);
}

#[test]
fn each_kind_of_fault_is_found() {
    let source = Source::of(
        [
            ("lib.rs", "pub use jobs::Job;"),
            ("jobs/mod.rs", "pub struct Job;"),
            ("link/mod.rs", "pub use a::{A, Other}; pub use b::B;"),
            ("link/a.rs", "use super::{B};"),
            ("link/b.rs", "use crate::link::A; fn f(_: crate::Job) {}"),
            ("cores/lanes/mod.rs", "use super::{common::Shell, qrdm::{Tree}};"),
            ("cores/common/mod.rs", ""),
            ("cores/qrdm/mod.rs", "// use crate::Job;"),
        ]
        .map(|(name, text)| (name.into(), text.into())),
    );
    let expected = [
        "cores/lanes imports another core, cores/qrdm",
        "link/a imports a file that imports it, link/b",
        "link/b imports a later layer, jobs",
        "link/b imports a file that imports it, link/a",
    ];
    assert_eq!(source.faults(), expected);
}

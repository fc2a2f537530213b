//! Running commands in a temporary folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The C library, which Cargo leaves beside this test.
pub fn library() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libstbc_hdl.so")
}

pub struct Sandbox(tempfile::TempDir);

pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        let tool = command.get_program().to_owned();
        let output = command.output().unwrap_or_else(|_| panic!("{tool:?} is missing: tests/run.sh installs it"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
    }

    /// Standard output, which must come from a success.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn fails(self, status: i32, mentions: &[&str]) {
        let all = self.stdout + &self.stderr;
        assert_eq!(self.status, Some(status), "{all}");
        assert!(mentions.iter().all(|text| all.contains(text)) && !all.contains("PASS"), "{mentions:?} in {all}");
    }
}

impl Sandbox {
    /// The folder's name has the characters that break careless scripts.
    pub fn new() -> Self {
        Self(tempfile::Builder::new().prefix("it's a $test ").tempdir().unwrap())
    }

    pub fn plain() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// A command line, split at its spaces.
    pub fn command(&self, line: &str) -> Command {
        let mut words =
            line.split_whitespace().map(|word| if word == "stbc" { env!("CARGO_BIN_EXE_stbc") } else { word });
        let mut command = Command::new(words.next().unwrap());
        command.args(words).current_dir(self.0.path());
        command
    }

    /// The Python that has the packages of tests/requirements.txt.
    pub fn python(&self) -> Command {
        let interpreter = std::env::var_os("STBC_PYTHON").unwrap_or("python3".into());
        let mut command = Command::new(interpreter);
        command.current_dir(self.0.path()).env("PYTHONDONTWRITEBYTECODE", "1");
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.command(line))
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> serde_json::Value {
        serde_json::from_str(&self.run(&format!("{line} --json")).ok()).unwrap()
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    /// Runs `check` while a file is changed, and then restores it.
    pub fn with_edit(&self, name: &str, edit: impl FnOnce(&str) -> String, check: impl FnOnce()) {
        let original = self.read(name);
        let edited = edit(&original);
        assert_ne!(edited, original, "the edit of {name} changes nothing");
        self.write(name, edited);
        check();
        self.write(name, original);
    }

    /// A bundle's Verilog files, as arguments.
    pub fn sources(&self, bundle: &str) -> String {
        files(&self.path(bundle).join("hdl")).keys().map(|name| format!("{bundle}/hdl/{name} ")).collect()
    }
}

/// Every file below a folder, by its relative path.
pub fn files(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut found = BTreeMap::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            found.extend(files(&entry.path()).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)));
        } else {
            found.insert(name, std::fs::read(entry.path()).unwrap());
        }
    }
    found
}

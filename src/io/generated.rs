//! Text files that end in a checksum.
//!
//! The checksum tells an untouched file of ours, which may be replaced, from one that holds a
//! user's work. It covers only visible ASCII, so line endings and a byte order mark do not count.

use super::staged::{Complete, Staged};
use crate::error::{Error, Result, refuse};
use std::io::{BufReader, Read, Write};
use std::path::Path;

pub const MARKER: &str = "stbc-checksum:";

/// What stands before the marker and after the checksum.
#[derive(Clone, Copy)]
pub struct Trailer(&'static str, &'static str);

impl Trailer {
    pub const VERILOG: Self = Self("// ", "\n");
    pub const MAKE: Self = Self("# ", "\n");
    /// Also for SVG.
    pub const MARKDOWN: Self = Self("\n<!-- ", " -->\n");
    /// Follows the members of an object, and closes it.
    pub const JSON: Self = Self(",\n  \"checksum\": \"", "\"\n}\n");
    const ALL: [Self; 4] = [Self::VERILOG, Self::MAKE, Self::MARKDOWN, Self::JSON];
}

/// 32-bit FNV-1a, which the Verilog testbench can compute in one line.
#[derive(Clone, Copy)]
struct Checksum(u32);

impl Checksum {
    const EMPTY: Self = Self(0x811c_9dc5);

    fn with(self, bytes: &[u8]) -> Self {
        let visible = bytes.iter().filter(|byte| byte.is_ascii_graphic());
        Self(visible.fold(self.0, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)))
    }
}

pub fn checksum(text: &str) -> u32 {
    Checksum::EMPTY.with(text.as_bytes()).0
}

pub struct Generated {
    file: Staged,
    checksum: Checksum,
    /// The first failure, kept so that callers can write without checking each line.
    outcome: std::io::Result<()>,
}

impl Generated {
    /// Unless `force` is set, refuses to replace anything but an untouched generated file.
    pub fn new(target: &Path, force: bool) -> Result<Self> {
        let file = Staged::new(target)?;
        if !force && target.symlink_metadata().is_ok() && !is_untouched(target) {
            refuse!(
                "{} was edited, or was not written by stbc: move it, write elsewhere, or pass --force to replace it",
                target.display()
            );
        }
        Ok(Self { file, checksum: Checksum::EMPTY, outcome: Ok(()) })
    }

    pub fn put(&mut self, text: &str) {
        self.checksum = self.checksum.with(text.as_bytes());
        if self.outcome.is_ok() {
            self.outcome = self.file.write_all(text.as_bytes());
        }
    }

    pub fn seal(mut self, Trailer(before, after): Trailer) -> Result<Complete> {
        self.put(&format!("{before}{MARKER}"));
        self.put(&format!("{:08x}{after}", self.checksum.0));
        self.outcome.map_err(Error::at(self.file.target()))?;
        self.file.complete()
    }
}

/// A whole file at once.
pub fn sealed(target: &Path, force: bool, text: &str, trailer: Trailer) -> Result<Complete> {
    let mut file = Generated::new(target, force)?;
    file.put(text);
    file.seal(trailer)
}

/// An object, left open for [`Trailer::JSON`].
pub fn json_members(object: &impl serde::Serialize) -> String {
    let json = serde_json::to_string_pretty(object).expect("plain data");
    json.strip_suffix('}').unwrap_or(&json).trim_end().into()
}

/// Whether the file ends in its own checksum.
pub fn is_untouched(path: &Path) -> bool {
    const TAIL: usize = 32;
    let Ok(file) = super::open(path) else { return false };
    // Everything but the tail, where the trailer must be, is summed as it passes.
    let (mut checksum, mut tail) = (Checksum::EMPTY, std::collections::VecDeque::new());
    for byte in BufReader::new(file).bytes().map_while(|byte| byte.ok()).filter(u8::is_ascii_graphic) {
        tail.push_back(byte);
        if tail.len() > TAIL {
            checksum = checksum.with(tail.pop_front().as_slice());
        }
    }
    let tail = String::from_utf8_lossy(tail.make_contiguous()).into_owned();
    let Some((body, ending)) = tail.rsplit_once(MARKER) else { return false };
    let expected = checksum.with(body.as_bytes()).with(MARKER.as_bytes()).0;
    Trailer::ALL.iter().any(|Trailer(_, after)| ending == format!("{expected:08x}{}", after.replace([' ', '\n'], "")))
}

//! Reading users' files, and writing ours without harming theirs.

pub mod array;
pub mod generated;
pub mod npy;
pub mod staged;

use crate::error::{Error, Result, refuse};
use std::io::Read;
use std::path::Path;

const LONGEST_TEXT: u64 = 4 << 20;

/// A small text file, as UTF-8 or as the UTF-16 that Windows tools write, without a byte order mark.
pub fn read_text(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    open(path)?.take(LONGEST_TEXT + 1).read_to_end(&mut bytes).map_err(Error::at(path))?;
    if bytes.len() as u64 > LONGEST_TEXT {
        refuse!("{} is over {} MiB, too large for a settings file: check the path", path.display(), LONGEST_TEXT >> 20);
    }
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    Ok(match &bytes[..] {
        [0xff, 0xfe, text @ ..] => utf16(text, u16::from_le_bytes),
        [0xfe, 0xff, text @ ..] => utf16(text, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, text @ ..] | text => String::from_utf8_lossy(text).into_owned(),
    })
}

/// Opens a regular file. A pipe or a device could block for ever.
fn open(path: &Path) -> Result<std::fs::File> {
    if !path.metadata().map_err(Error::at(path))?.is_file() {
        refuse!("{} is not a regular file: name a file", path.display());
    }
    std::fs::File::open(path).map_err(Error::at(path))
}

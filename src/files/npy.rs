//! NumPy's `.npy` arrays.

use super::array::{Array, Storage};
use super::staged::{Complete, Staged};
use crate::error::{Error, Result, refuse};
use npyz::WriterBuilder;
use std::io::{BufReader, Read, Seek};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

const MAGIC: &[u8] = b"\x93NUMPY";
/// NumPy's own limit.
const LONGEST_HEADER: usize = 10_000;

/// Reads the header of complex64 or complex128, in either byte order and either axis order.
pub fn open(path: &Path) -> Result<Array> {
    let name = path.display();
    let mut file = BufReader::new(super::open(path)?);
    let (start, data_bytes) = check_header(&mut file, path)?;
    let damaged =
        |error| Error::Input(format!("{name} is a damaged .npy file ({error}): save it again with numpy.save"));
    let npy = npyz::NpyFile::new(file).map_err(damaged)?;

    let descriptor = npy.dtype().descr();
    let entry_bytes = match descriptor.trim_matches('\'').trim_start_matches(['<', '>']) {
        "c8" => 8,
        "c16" => 16,
        _ if npy.uses_pickled_array() => {
            refuse!("{name} holds pickled objects, which are never read: save a complex array")
        }
        _ => refuse!("{name} holds {descriptor}, not complex numbers: save it as complex64 or complex128"),
    };
    if npy.len() * entry_bytes != data_bytes {
        refuse!(
            "{name} has {data_bytes} bytes of data, but its shape {:?} needs {}: save or copy it again, one array to a file",
            npy.shape(),
            npy.len() * entry_bytes
        );
    }
    Ok(Array {
        shape: npy.shape().iter().map(|&length| length as usize).collect(),
        fortran_order: npy.order() == npyz::Order::Fortran,
        storage: Storage::File {
            path: path.into(),
            start,
            double: entry_bytes == 16,
            big_endian: descriptor.contains('>'),
        },
    })
}

/// Refuses a header that could make the parser allocate, recurse or overflow without bound.
/// Returns its length and the bytes that follow it, and rewinds the file.
fn check_header(file: &mut BufReader<std::fs::File>, path: &Path) -> Result<(u64, u64)> {
    let mut start = Vec::new();
    file.by_ref().take(LONGEST_HEADER as u64).read_to_end(&mut start).map_err(Error::at(path))?;
    let header = match start.strip_prefix(MAGIC) {
        Some(&[1, _, a, b, ..]) => 10..10 + usize::from(u16::from_le_bytes([a, b])),
        Some(&[_, _, a, b, c, d, ..]) => 12..12 + u32::from_le_bytes([a, b, c, d]) as usize,
        _ => refuse!("{} is not a .npy file: save the array with numpy.save", path.display()),
    };
    let plausible = start.get(header.clone()).is_some_and(|text| {
        let text = String::from_utf8_lossy(text);
        let mut numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        let product =
            numbers.try_fold(16u64, |product, digits| product.checked_mul(digits.parse::<u64>().ok()?.max(1)));
        product.is_some() && text.matches(['(', '[', '{']).count() <= 6
    });
    if !plausible {
        refuse!(
            "{} has a damaged header, or holds records: save a plain complex array with numpy.save",
            path.display()
        );
    }
    file.rewind().map_err(Error::at(path))?;
    let length = file.get_ref().metadata().map_err(Error::at(path))?.len();
    Ok((header.end as u64, length.saturating_sub(header.end as u64)))
}

/// An output file of known shape, whose rows any thread may write, in any order.
pub struct Table {
    file: Mutex<Staged>,
    start: u64,
    row_bytes: u64,
}

impl Table {
    /// `descriptor` is NumPy's name for the type of an entry.
    pub fn begin(path: &Path, descriptor: &str, rows: u64, columns: usize) -> Result<Self> {
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("npy")) {
            refuse!("{} is not a .npy file, the one output format: end its name in .npy", path.display());
        }
        let dtype = npyz::DType::new_scalar(descriptor.parse().expect("a valid descriptor"));
        let row_bytes = (dtype.num_bytes().unwrap_or(0) * columns) as u64;
        let mut header = Vec::new();
        let options = npyz::WriteOptions::new_header_only().dtype(dtype).shape(&[rows, columns as u64]);
        options.writer(&mut header).write_header_only().map_err(Error::at(path))?;
        let mut file = Staged::replacing(path, ".npy", MAGIC)?;
        file.write_at(0, &header)?;
        Ok(Self { file: Mutex::new(file), start: header.len() as u64, row_bytes })
    }

    pub fn write_rows(&self, first: u64, bytes: &[u8]) -> Result<()> {
        self.file.lock().unwrap_or_else(PoisonError::into_inner).write_at(self.start + first * self.row_bytes, bytes)
    }

    pub fn complete(self) -> Result<Complete> {
        self.file.into_inner().unwrap_or_else(PoisonError::into_inner).complete()
    }
}

//! Complex arrays that are read a part at a time, so that their size does not matter.

use crate::error::{Error, Result};
use num_complex::Complex64;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Array {
    pub shape: Vec<usize>,
    /// Whether the first axis changes fastest in the storage, and not the last.
    pub fortran_order: bool,
    pub storage: Storage,
}

#[derive(Clone, Debug)]
pub enum Storage {
    Memory(Arc<[Complex64]>),
    /// Pairs of floats, from the byte `start` of a file.
    File {
        path: PathBuf,
        start: u64,
        double: bool,
        big_endian: bool,
    },
}

/// Memory that one thread's reads reuse.
#[derive(Default)]
pub struct Buffers {
    bytes: Vec<u8>,
    column: Vec<Complex64>,
}

impl Array {
    pub fn entries(&self) -> usize {
        self.shape.iter().product()
    }

    /// The index along each axis of the entry at a place of the storage.
    pub fn index(&self, mut place: usize) -> Vec<usize> {
        let mut index = self.shape.clone();
        let mut take = |length: &mut usize| (place, *length) = (place / *length, place % *length);
        match self.fortran_order {
            true => index.iter_mut().for_each(&mut take),
            false => index.iter_mut().rev().for_each(&mut take),
        }
        index
    }

    /// Fills `entries` from some places of the storage.
    pub fn read_places(&self, places: Range<usize>, buffers: &mut Buffers, entries: &mut Vec<Complex64>) -> Result<()> {
        entries.clear();
        let (path, start, double, big_endian) = match &self.storage {
            Storage::Memory(all) => {
                entries.extend_from_slice(&all[places]);
                return Ok(());
            }
            Storage::File { path, start, double, big_endian } => (path, *start, *double, *big_endian),
        };
        let (part_bytes, bytes) = (if double { 8 } else { 4 }, &mut buffers.bytes);
        bytes.resize(2 * part_bytes * places.len(), 0);
        // A handle for each read, so that threads do not share a position.
        let mut file = std::fs::File::open(path).map_err(Error::at(path))?;
        let position = SeekFrom::Start(start + (2 * part_bytes * places.start) as u64);
        file.seek(position).and_then(|_| file.read_exact(bytes)).map_err(Error::at(path))?;
        if big_endian {
            bytes.chunks_mut(part_bytes).for_each(<[u8]>::reverse);
        }
        match double {
            true => entries.extend(pairs(bytes, f64::from_le_bytes)),
            false => entries.extend(pairs(bytes, |part| f32::from_le_bytes(part).into())),
        }
        Ok(())
    }

    /// Fills `entries` with some of the matrices that the last two axes form, each row by row.
    pub fn read_matrices(
        &self,
        matrices: Range<usize>,
        buffers: &mut Buffers,
        entries: &mut Vec<Complex64>,
    ) -> Result<()> {
        let &[.., rows, columns] = &self.shape[..] else { unreachable!("the shape was checked") };
        let size = rows * columns;
        if !self.fortran_order {
            return self.read_places(matrices.start * size..matrices.end * size, buffers, entries);
        }
        entries.resize(matrices.len() * size, Complex64::ZERO);
        let mut along = std::mem::take(&mut buffers.column);
        for entry in 0..size {
            let first = (entry % columns * rows + entry / columns) * (self.entries() / size);
            self.read_places(first + matrices.start..first + matrices.end, buffers, &mut along)?;
            entries[entry..].iter_mut().step_by(size).zip(&along).for_each(|(place, &value)| *place = value);
        }
        buffers.column = along;
        Ok(())
    }
}

fn pairs<const N: usize>(bytes: &[u8], number: impl Fn([u8; N]) -> f64) -> impl Iterator<Item = Complex64> {
    bytes.as_chunks::<N>().0.as_chunks().0.iter().map(move |&[re, im]| Complex64::new(number(re), number(im)))
}

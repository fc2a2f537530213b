//! Entries that are bytes in a file, or in what a part of one inflates to.

use super::number::{Number, Part};
use crate::error::{Error, Result};
use num_complex::Complex64;
use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Reading this many entries for nothing is cheaper than another read.
const LONGEST_GAP: usize = 256;
/// The most entries of one read of scattered places.
const LONGEST_READ: usize = 1 << 16;

#[derive(Clone, Debug)]
pub enum Source {
    File(PathBuf),
    Inflated(Arc<Vec<u8>>),
}

/// Consecutive numbers, from the byte `start` of a source.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub start: u64,
    pub number: Number,
    pub big_endian: bool,
    pub part: Part,
}

/// One run of whole entries or of real ones, or a run for each part. They lie within the source.
#[derive(Clone, Debug)]
pub struct Encoded {
    pub source: Source,
    pub runs: Vec<Run>,
}

/// Memory that one thread's reads reuse.
#[derive(Default)]
pub struct Buffers {
    bytes: Vec<u8>,
    stored: Vec<Complex64>,
    /// Places in the source, each with its place among the entries that are wanted.
    wanted: Vec<(usize, usize)>,
}

/// A source with a handle of its own, so that threads do not share a position.
enum Opened<'a> {
    File(File, &'a Path),
    Inflated(&'a [u8]),
}

impl Source {
    /// Fills `bytes`, which must lie within the source.
    pub fn read(&self, start: u64, bytes: &mut [u8]) -> Result<()> {
        self.open()?.read(start, bytes)
    }

    fn open(&self) -> Result<Opened<'_>> {
        Ok(match self {
            Self::File(path) => Opened::File(File::open(path).map_err(Error::at(path))?, path),
            Self::Inflated(bytes) => Opened::Inflated(bytes),
        })
    }
}

impl Opened<'_> {
    fn read(&mut self, start: u64, bytes: &mut [u8]) -> Result<()> {
        match self {
            Self::Inflated(all) => bytes.copy_from_slice(&all[start as usize..][..bytes.len()]),
            Self::File(file, path) => {
                file.seek(SeekFrom::Start(start)).and_then(|_| file.read_exact(bytes)).map_err(Error::at(path))?
            }
        }
        Ok(())
    }
}

impl Encoded {
    /// Fills `entries` from consecutive places.
    pub fn read(&self, places: Range<usize>, buffers: &mut Buffers, entries: &mut Vec<Complex64>) -> Result<()> {
        self.decode(&mut self.source.open()?, places, &mut buffers.bytes, entries)
    }

    /// Fills `entries` from the places `within` each of `starts`, with as few reads as their gaps allow.
    pub fn gather(
        &self,
        starts: &[isize],
        within: &[isize],
        buffers: &mut Buffers,
        entries: &mut Vec<Complex64>,
    ) -> Result<()> {
        let size = within.len();
        let counts_up = |places: &[isize], step: usize| places.is_sorted_by(|a, b| *b == a + step as isize);
        if let Some(&first) = starts.first().filter(|_| counts_up(within, 1) && counts_up(starts, size)) {
            return self.read(first as usize..first as usize + starts.len() * size, buffers, entries);
        }
        let Buffers { bytes, stored, wanted } = buffers;
        wanted.clear();
        for (entry, offset) in within.iter().enumerate() {
            wanted.extend((0..).zip(starts).map(|(matrix, start)| ((start + offset) as usize, matrix * size + entry)));
        }
        // The stable sort is quick on stretches that are in order already.
        wanted.sort_by_key(|&(place, _)| place);
        entries.resize(wanted.len(), Complex64::ZERO);
        let mut opened = self.source.open()?;
        for near in wanted.chunk_by(|a, b| b.0 - a.0 <= LONGEST_GAP && a.0 / LONGEST_READ == b.0 / LONGEST_READ) {
            let (first, last) = (near[0].0, near[near.len() - 1].0);
            self.decode(&mut opened, first..last + 1, bytes, stored)?;
            near.iter().for_each(|&(place, entry)| entries[entry] = stored[place - first]);
        }
        Ok(())
    }

    fn decode(
        &self,
        opened: &mut Opened,
        places: Range<usize>,
        bytes: &mut Vec<u8>,
        entries: &mut Vec<Complex64>,
    ) -> Result<()> {
        if let [Run { start, number: Number::F64, big_endian, part: Part::Both }] = self.runs[..]
            && big_endian == cfg!(target_endian = "big")
        {
            // These bytes are the entries themselves.
            entries.resize(places.len(), Complex64::ZERO);
            return opened
                .read(start + (size_of::<Complex64>() * places.start) as u64, bytemuck::cast_slice_mut(entries));
        }
        entries.clear();
        for &Run { start, number, big_endian, part } in &self.runs {
            let entry_bytes = number.bytes() * if part == Part::Both { 2 } else { 1 };
            bytes.resize(entry_bytes * places.len(), 0);
            opened.read(start + (entry_bytes * places.start) as u64, bytes)?;
            if big_endian {
                bytes.chunks_mut(number.bytes()).for_each(<[u8]>::reverse);
            }
            number.decode(bytes, part, entries);
        }
        Ok(())
    }
}

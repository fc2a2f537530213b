//! A user's own H and Y.

use super::{Link, Observation};
use crate::error::{Result, refuse};
use crate::files::array::{Array, Buffers, Storage};
use crate::files::npy;
use num_complex::Complex64;
use rayon::prelude::*;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// Entries that are checked at a time.
const SCANNED: usize = 1 << 13;

/// Channels `[n, rx, tx]` and received blocks `[n, rx, time]`. One channel `[rx, tx]` serves every
/// codeword.
#[derive(Clone, Debug)]
pub struct Recording {
    channel: Matrices,
    received: Matrices,
}

/// An array that is not empty, and has only finite entries.
#[derive(Clone, Debug)]
pub struct Matrices {
    /// The file, or a word for the array, to name in messages.
    pub origin: PathBuf,
    array: Array,
    /// What brings the entries to a mean power of 1.
    pub nominal_gain: f64,
}

impl Matrices {
    pub fn open(path: &Path) -> Result<Self> {
        Self::new(path, npy::open(path)?)
    }

    fn new(origin: &Path, array: Array) -> Result<Self> {
        let (name, entries) = (origin.display(), array.entries());
        if entries == 0 {
            refuse!("{name} is empty, with the shape {:?}: give at least one codeword", array.shape);
        }
        let scan = |(buffers, part): &mut (Buffers, Vec<_>), first: usize| {
            array.read_places(first..entries.min(first + SCANNED), buffers, part)?;
            root_of_energy(part, entries).or_else(|place| {
                refuse!(
                    "{name} has NaN or infinity at index {:?}: remove that codeword or correct it",
                    array.index(first + place)
                )
            })
        };
        let parts: Vec<_> = (0..entries).into_par_iter().step_by(SCANNED).map_init(Default::default, scan).collect();
        let amplitude = parts.into_iter().try_fold(0f64, |total, part| Ok::<_, crate::Error>(total.hypot(part?)))?;
        // Rounded, so that the order of the entries in the file does not show in it.
        let gain = f64::from_bits(((1.0 / amplitude).to_bits() + (1 << 15)) >> 16 << 16);
        Ok(Self { origin: origin.to_owned(), array, nominal_gain: if gain.is_finite() { gain } else { 1.0 } })
    }

    /// How many matrices of `rx` rows and `columns` columns it holds.
    pub fn count(&self, rx: usize, columns: usize, axis: &str) -> Result<usize> {
        let shape = &self.array.shape;
        let remedy = match shape[..] {
            [count, rows, found] if [rows, found] == [rx, columns] => return Ok(count),
            [rows, found] if [rows, found] == [rx, columns] => return Ok(1),
            [_, rows, found] | [rows, found] if found == columns => {
                format!("pass --rx {rows} if it has that many antennas")
            }
            _ => "check --code, --rx and the order of the axes".into(),
        };
        refuse!(
            "{} has the shape {shape:?}, but [n, rx, {axis}] = [n, {rx}, {columns}] is wanted: {remedy}",
            self.origin.display()
        )
    }

    /// Gives `receive` the matrices at `indices`, once [`Self::count`] has accepted the shape. After the
    /// last comes the first again.
    pub fn read(
        &self,
        indices: Range<u64>,
        scratch: &mut Scratch,
        mut receive: impl FnMut(&[Complex64]),
    ) -> Result<()> {
        let size: usize = self.array.shape.iter().rev().take(2).product();
        let (count, wanted) = (self.array.entries() / size, (indices.end - indices.start) as usize);
        let first = (indices.start % count as u64) as usize;
        let Scratch { buffers, entries } = scratch;
        if count <= wanted {
            self.array.read_matrices(0..count, buffers, entries)?;
            entries.chunks(size).cycle().skip(first).take(wanted).for_each(receive);
            return Ok(());
        }
        let wrapped = (first + wanted).saturating_sub(count);
        for part in [first..first + wanted - wrapped, 0..wrapped].into_iter().filter(|part| !part.is_empty()) {
            self.array.read_matrices(part, buffers, entries)?;
            entries.chunks(size).for_each(&mut receive);
        }
        Ok(())
    }
}

/// Memory that one thread's reads reuse.
#[derive(Default)]
pub struct Scratch {
    buffers: Buffers,
    entries: Vec<Complex64>,
}

/// The root of these entries' share in the mean power of `total` entries, or the first that is not finite.
fn root_of_energy(entries: &[Complex64], total: usize) -> std::result::Result<f64, usize> {
    let mut sums = [0.0; 4];
    for four in entries.chunks(4) {
        sums.iter_mut().zip(four).for_each(|(sum, entry)| *sum += entry.norm_sqr());
    }
    let energy: f64 = sums.iter().sum();
    if (1e-200..1e200).contains(&energy) {
        return Ok((energy / total as f64).sqrt());
    }
    // Slower, but no square overflows or vanishes.
    let share = |entry: &Complex64| (entry / (total as f64).sqrt()).norm();
    entries
        .iter()
        .position(|entry| !entry.is_finite())
        .map_or_else(|| Ok(entries.iter().map(share).fold(0.0, f64::hypot)), Err)
}

impl Recording {
    /// Checks H and Y in `.npy` files. They are read again as they are decoded, and must not change meanwhile.
    pub fn open(channel: impl AsRef<Path>, received: impl AsRef<Path>) -> Result<Self> {
        Ok(Self { channel: Matrices::open(channel.as_ref())?, received: Matrices::open(received.as_ref())? })
    }

    /// Takes H and Y from memory, each as its shape and its entries in C order.
    pub fn new(channel: (&[usize], Vec<Complex64>), received: (&[usize], Vec<Complex64>)) -> Result<Self> {
        let matrices = |name, (shape, entries): (&[usize], Vec<_>)| {
            if shape.iter().try_fold(1usize, |product, &length| product.checked_mul(length)) != Some(entries.len()) {
                refuse!("{name} has {} entries, which do not make the shape {shape:?}", entries.len());
            }
            let storage = Storage::Memory(entries.into());
            Matrices::new(Path::new(name), Array { shape: shape.into(), fortran_order: false, storage })
        };
        Ok(Self { channel: matrices("the channel", channel)?, received: matrices("the received array", received)? })
    }

    pub(crate) fn files(&self) -> [&Path; 2] {
        [&self.channel.origin, &self.received.origin]
    }

    /// Checks the shapes against a link. Without a `gain`, one brings H to a mean power of 1.
    pub(crate) fn fit<'a>(&'a self, link: &Link, gain: Option<f64>) -> Result<Fitted<'a>> {
        let channels = self.channel.count(link.rx, link.code.tx, "tx")?;
        let codewords = self.received.count(link.rx, link.code.time, "time")?;
        if channels != codewords && channels != 1 {
            refuse!(
                "{} has {channels} channels, but {} has {codewords} codewords: give one channel for each, or one for all",
                self.channel.origin.display(),
                self.received.origin.display()
            );
        }
        if let Some(gain) = gain.filter(|gain| !(gain.is_finite() && *gain > 0.0)) {
            refuse!("--gain {gain} is not valid: use a positive number, or leave it out");
        }
        Ok(Fitted { recording: self, codewords: codewords as u64, gain: gain.unwrap_or(self.channel.nominal_gain) })
    }
}

/// A recording whose shapes suit a link.
pub struct Fitted<'a> {
    recording: &'a Recording,
    pub codewords: u64,
    pub gain: f64,
}

impl Fitted<'_> {
    pub fn at_nominal_level(self) -> Self {
        Self { gain: self.recording.channel.nominal_gain, ..self }
    }

    /// Overwrites `observations`, whose memory it reuses.
    pub fn read(
        &self,
        codewords: Range<u64>,
        scratch: &mut Scratch,
        observations: &mut Vec<Observation>,
    ) -> Result<()> {
        observations.resize_with((codewords.end - codewords.start) as usize, Observation::default);
        let mut fill = |matrices: &Matrices, part: fn(&mut Observation) -> &mut Vec<Complex64>| {
            let mut targets = observations.iter_mut().map(part);
            matrices.read(codewords.clone(), scratch, |matrix| {
                let target = targets.next().expect("an observation for each matrix");
                target.clear();
                target.extend(matrix.iter().map(|entry| entry * self.gain));
            })
        };
        fill(&self.recording.channel, |observation| &mut observation.channel)?;
        fill(&self.recording.received, |observation| &mut observation.received)
    }
}

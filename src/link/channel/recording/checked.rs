//! An array of a recording, after one pass over its entries.

use crate::error::{Error, Result, refuse};
use crate::io::array::{Array, Convention, Reals, Scratch};
use crate::io::axes::{Axes, Layout, Size};
use crate::io::input;
use crate::simd::each;
use num_complex::Complex64;
use rayon::prelude::*;
use std::borrow::Cow;
use std::path::PathBuf;

/// Entries that are checked at a time. An array of no more is checked on the caller's thread.
pub const SCANNED: usize = 1 << 13;

/// Where an array is.
#[derive(Debug)]
pub enum Given {
    /// `FILE` or `FILE:NAME`.
    File(PathBuf),
    /// It may be empty.
    Array(Array),
}

/// An array that has only finite entries.
#[derive(Clone, Debug)]
pub struct Checked {
    /// The file and its variable, or a word for the array, to name in messages.
    pub name: Cow<'static, str>,
    pub file: Option<PathBuf>,
    pub array: Array,
    pub axes: Axes,
    /// What brings the entries to a mean power of 1.
    pub nominal_gain: f64,
}

impl Checked {
    /// `name` is for an array in memory.
    pub fn new(given: Given, name: &'static str, axes: Axes, reals: Reals) -> Result<Self> {
        let (array, name, file) = match given {
            Given::Array(array) => (array, name.into(), None),
            Given::File(argument) => {
                let (array, name) = input::open(&argument, reals)?;
                check_not_empty(&name, &array.shape)?;
                (array, Cow::from(name), Some(input::split(&argument).0.into()))
            }
        };
        // Rounded, so that the order of the entries in the file does not show in it.
        let gain = f64::from_bits(((1.0 / amplitude(&name, &array)?).to_bits() + (1 << 15)) >> 16 << 16);
        Ok(Self { name, file, array, axes, nominal_gain: if gain.is_finite() { gain } else { 1.0 } })
    }

    pub fn layout(&self, size: Size) -> Result<Layout> {
        self.axes.layout(&self.name, &self.array, size)
    }

    pub fn doubt(&self, size: Size) -> Option<String> {
        self.axes.doubt(&self.name, &self.array, size)
    }
}

pub fn check_not_empty(name: &str, shape: &[usize]) -> Result<()> {
    if shape.contains(&0) {
        refuse!("{name} is empty, with the shape {shape:?}: give at least one codeword");
    }
    Ok(())
}

/// The root of the entries' mean power.
fn amplitude(name: &str, array: &Array) -> Result<f64> {
    if array.shape.contains(&0) {
        return Ok(0.0);
    }
    let entries = array.stored().steps() as usize;
    let scan = |scratch: &mut Scratch, first: usize| {
        root_of_energy(array.read_stored(first..entries.min(first + SCANNED), scratch)?, entries).or_else(|step| {
            let index = array.index(first + step);
            let base = if array.convention == Convention::Matlab { ", counted from 0" } else { "" };
            refuse!("{name} has NaN or infinity at index {index:?}{base}: remove that codeword or correct it")
        })
    };
    if entries <= SCANNED {
        return scan(&mut Scratch::default(), 0);
    }
    let parts: Vec<_> = (0..entries).into_par_iter().step_by(SCANNED).map_init(Scratch::default, scan).collect();
    parts.into_iter().try_fold(0f64, |total, part| Ok::<_, Error>(total.hypot(part?)))
}

/// The root of these entries' share in the mean power of `total` entries, or the first that is not finite.
pub fn root_of_energy(entries: &[Complex64], total: usize) -> std::result::Result<f64, usize> {
    let (mut sums, (fours, rest)) = ([0.0; 4], entries.as_chunks::<4>());
    for four in fours {
        sums = each(|place| sums[place] + four[place].norm_sqr());
    }
    sums.iter_mut().zip(rest).for_each(|(sum, entry)| *sum += entry.norm_sqr());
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

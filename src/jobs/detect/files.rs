//! The files that `detect` writes.

use crate::error::{Result, refuse};
use crate::interface::Decision;
use crate::io::protected;
use crate::io::staged::Complete;
use crate::io::table::{Entry, Table};
use crate::link::{Link, Recording};
use num_complex::Complex64;
use std::path::PathBuf;

/// Where [`detect`](crate::detect) writes. Each file is `.npy`, `.npz`, `.mat` or `.csv`. It replaces an earlier `.npy` file and
/// its own untouched output, but never one of its inputs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DetectFiles {
    /// For the symbols, as complex128 `[..., K]`.
    pub symbols: Option<PathBuf>,
    /// For the bits, as uint8 `[..., K * bits]`.
    pub bits: Option<PathBuf>,
    /// For the LLRs of a detector with soft output, as float64 in the shape of the bits.
    pub llr: Option<PathBuf>,
    /// For the estimates of a detector with the option `equalised`, as complex128 `[..., K]`.
    pub estimates: Option<PathBuf>,
    /// For their SINRs, as float64 `[..., K]`.
    pub sinr: Option<PathBuf>,
}

/// A file with a row for each codeword.
pub struct Output {
    table: Table,
    content: Content,
}

enum Content {
    /// What stands in it for each label, padded to the size of a point so that copying is one move.
    Labels {
        cells: Vec<[u8; 16]>,
        cell_bytes: usize,
    },
    Llrs,
    Estimates,
    Sinrs,
}

impl Output {
    pub fn write(&self, first: u64, decisions: &[Decision]) -> Result<()> {
        let equalised = decisions.iter().flat_map(|decision| &decision.equalised);
        let bytes = match &self.content {
            Content::Labels { cells, cell_bytes } => {
                let (mut bytes, mut filled) = (vec![0; decisions.len() * self.table.row_bytes() + 16], 0);
                for decision in decisions {
                    for &label in &decision.labels {
                        bytes[filled..][..16].copy_from_slice(&cells[usize::from(label)]);
                        filled += cell_bytes;
                    }
                }
                bytes.truncate(filled);
                bytes
            }
            Content::Llrs => numbers(decisions.iter().flat_map(|decision| &decision.llrs).copied()),
            Content::Estimates => numbers(equalised.flat_map(|one| [one.estimate.re, one.estimate.im])),
            Content::Sinrs => numbers(equalised.map(|one| one.sinr)),
        };
        self.table.write_rows(first, &bytes)
    }

    pub fn complete(self) -> Result<Complete> {
        self.table.complete()
    }
}

/// Adding zero turns a negative zero into the plain one.
fn numbers(values: impl Iterator<Item = f64>) -> Vec<u8> {
    let mut bytes = Vec::new();
    values.for_each(|value| bytes.extend_from_slice(&(value + 0.0).to_le_bytes()));
    bytes
}

impl DetectFiles {
    pub(super) fn begin(&self, link: &Link, recording: &Recording, leading: &[usize]) -> Result<Vec<Output>> {
        if self.llr.is_some() && link.soft.is_none() {
            refuse!("--llr needs soft output: add --soft");
        }
        if (self.estimates.is_some() || self.sinr.is_some()) && !link.equalises {
            refuse!("--estimates and --sinr need equalised output: add --equalised");
        }
        // A lone codeword is a table of one row.
        let leading = if leading.is_empty() { &[1] } else { leading };
        protected::check_distinct(
            &recording.files(),
            &[
                ("--symbols", self.symbols.as_ref()),
                ("--bits", self.bits.as_ref()),
                ("--llr", self.llr.as_ref()),
                ("--estimates", self.estimates.as_ref()),
                ("--sinr", self.sinr.as_ref()),
            ],
        )?;
        let points = link.constellation.points();
        let symbols = self.symbols.iter().map(|path| {
            let cell =
                |point: &Complex64| std::array::from_fn(|byte| [point.re, point.im][byte / 8].to_le_bytes()[byte % 8]);
            let table = Table::begin(path, "symbols", Entry::Complex, leading, link.code.symbols())?;
            Ok(Output { table, content: Content::Labels { cells: points.iter().map(cell).collect(), cell_bytes: 16 } })
        });
        let bits = self.bits.iter().map(|path| {
            let cells = (0..points.len()).map(|label| std::array::from_fn(|bit| (label >> bit & 1) as u8)).collect();
            let table = Table::begin(path, "bits", Entry::Byte, leading, link.bits_per_codeword())?;
            Ok(Output { table, content: Content::Labels { cells, cell_bytes: link.constellation.bits() } })
        });
        let numbers = [
            (&self.llr, "llr", Entry::Real, link.bits_per_codeword(), Content::Llrs),
            (&self.estimates, "estimates", Entry::Complex, link.code.symbols(), Content::Estimates),
            (&self.sinr, "sinr", Entry::Real, link.code.symbols(), Content::Sinrs),
        ];
        let numbers = numbers.into_iter().filter_map(|(path, name, entry, columns, content)| {
            Some(Table::begin(path.as_ref()?, name, entry, leading, columns).map(|table| Output { table, content }))
        });
        symbols.chain(bits).chain(numbers).collect()
    }
}

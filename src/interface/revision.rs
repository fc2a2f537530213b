//! The revisions of the arithmetic. A stored core keeps the bits of its own.

use super::Options;
use crate::error::Result;

/// What `--revision` selects: inner formats, thresholds and search defaults, but never a port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Revision {
    /// Sized for independent Rayleigh gains.
    First = 1,
    /// Sized for correlated channels.
    Second = 2,
}

impl Revision {
    pub const NEWEST: Self = Self::Second;

    pub fn of(options: &Options) -> Self {
        if options.revision == Some(Self::First as u32) { Self::First } else { Self::NEWEST }
    }
}

impl Options {
    /// `--target-mhz`, or else `usual`. Revision 1 had no such option, so there a default must stay out of `core-id`.
    pub(crate) fn settle_target_mhz(&mut self, usual: u32) -> Result<u32> {
        if Revision::of(self) == Revision::First && self.target_mhz.is_none() {
            return Ok(usual);
        }
        self.target_mhz().settle_at(usual)
    }

    /// For options that a file stored with every default filled in. The first release wrote no revision.
    pub(crate) fn as_stored(&self) -> Self {
        Self { revision: self.revision.or(Some(Revision::First as u32)), ..self.clone() }
    }
}

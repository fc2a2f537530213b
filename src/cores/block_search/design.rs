//! The parameters that the model and the hardware have in common.

use super::region::Region;
use crate::cores::common::cholesky::FrontEnd;
use crate::interface::stream_format::StreamFormat;
use crate::interface::{Revision, Timing};
use crate::link::Link;
use std::sync::OnceLock;

pub struct Design {
    pub link: Link,
    pub region: Region,
    pub interval: usize,
    /// The codewords that it holds, if the user chose that.
    pub queue: Option<usize>,
    pub front_end: FrontEnd,
    pub stream: StreamFormat,
    pub timing: OnceLock<Timing>,
}

impl Design {
    /// A singular channel ties almost every leaf, so it is not searched. But QPSK has only 256 of them, and so few
    /// wrong codewords that those of the channels that are just flagged would show as a floor.
    pub fn skips_singular(&self) -> bool {
        self.link.constellation.size() > 4 || self.front_end.formats.revision == Revision::First
    }
}

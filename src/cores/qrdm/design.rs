//! The parameters that the model and the hardware have in common.

use super::tree::Tree;
use crate::cores::common::cholesky::FrontEnd;
use crate::interface::Timing;
use crate::interface::stream_format::StreamFormat;
use crate::link::Link;
use std::sync::OnceLock;

/// With 64-QAM, a path then fits one net.
pub const MOST_REAL_SYMBOLS: usize = 20;

pub struct Design {
    pub link: Link,
    pub tree: Tree,
    pub interval: usize,
    /// Copies of the search, which take the codewords in turn.
    pub searches: usize,
    pub front_end: FrontEnd,
    pub stream: StreamFormat,
    pub timing: OnceLock<Timing>,
}

impl Design {
    /// Cycles between two codewords of one search.
    pub fn search_interval(&self) -> usize {
        self.interval * self.searches
    }
}

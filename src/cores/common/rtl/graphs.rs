//! How the blocks of a core are cut.

use crate::interface::stream_format::StreamFormat;
use crate::rtl::datapath::Graph;

/// The default `--target-mhz` of the cores that search.
pub const USUAL_MHZ: u32 = 135;

impl StreamFormat {
    /// One that places its own registers, and as few as it can.
    pub fn graph(&self, kind: &str, purpose: &str) -> Graph {
        Graph::new(kind, purpose).cut_for(self.target_mhz).sparing_registers()
    }
}

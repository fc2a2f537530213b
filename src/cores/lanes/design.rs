//! The parameters that the model and the hardware have in common.

use super::formats::Formats;
use super::region::Region;
use super::spelling::Spelling;
use crate::analysis::two_layers::TwoLayers;
use crate::interface::Revision;
use crate::interface::stream_format::StreamFormat;
use crate::link::Link;
use crate::rtl::datapath::Graph;

pub struct Design {
    pub link: Link,
    pub spelling: Spelling,
    pub structure: TwoLayers,
    pub region: Region,
    /// Cycles between codewords in the front end.
    pub interval: usize,
    pub formats: Formats,
    pub stream: StreamFormat,
}

/// A core with fewer for a codeword takes most of an FPGA's multipliers.
pub const USUAL_CLOCKS: usize = 4;
/// From this many clocks for a codeword, a core is built to be small.
const SLOW: usize = 16;

impl Design {
    /// A core with soft output searches for nearly every codeword, and one of revision 1 must get no slower.
    fn is_slow(&self) -> bool {
        self.interval >= SLOW && self.link.soft.is_none() && self.formats.revision != Revision::First
    }

    /// The cycles between two steps of a search. In a slow core, each lane slices one axis after another.
    pub fn step_cycles(&self) -> usize {
        if self.is_slow() { 4 } else { 1 }
    }

    /// One that places its own registers.
    pub fn graph(&self, kind: &str, purpose: &str) -> Graph {
        let graph = self.stream.graph(kind, purpose);
        graph.has_spare_multipliers.set(self.is_slow());
        if self.interval < USUAL_CLOCKS { graph.with_far_multipliers() } else { graph }
    }
}

//! The parameters that the model and the hardware have in common.

use super::formats::Formats;
use super::structure::{Structure, SymbolOrder};
use crate::interface::ColumnSwitch;
use crate::interface::stream_format::StreamFormat;
use crate::link::Link;

/// Real symbols in each half, and so levels of the tree.
pub const HALF: usize = 8;

pub struct Design {
    pub link: Link,
    pub structure: Structure,
    pub symbols: SymbolOrder,
    pub switch: ColumnSwitch,
    /// Cycles between codewords in the front end.
    pub interval: usize,
    /// `None` also where no search could reach it.
    pub budget: Option<u64>,
    pub formats: Formats,
    pub stream: StreamFormat,
}

impl Design {
    pub fn side(&self) -> usize {
        self.link.constellation.common_side()
    }

    /// The hardware counts all children of a node as it enters the node. Past this count, no further leaf is within the
    /// budget, however many of those children are still to come.
    pub fn hopeless_count(&self) -> Option<u64> {
        self.budget.map(|budget| budget + (HALF * (self.side() - 1)) as u64)
    }
}

/// The size of a search that prunes nothing.
pub struct FullSearch {
    /// Nodes of the tree that have children.
    pub inner_nodes: u64,
    pub leaves: u64,
    pub steps: u64,
}

impl FullSearch {
    pub fn of(side: usize) -> Self {
        let width = |depth: usize| (side as u64).pow(depth as u32);
        Self { inner_nodes: (1..HALF).map(width).sum(), leaves: width(HALF), steps: width(HALF + 1) }
    }

    pub fn nodes(&self) -> u64 {
        self.inner_nodes + self.leaves + self.steps
    }
}

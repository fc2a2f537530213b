//! The parameters that the model and the hardware have in common.

use super::list::{List, Shape};
use super::metric::Metric;
use crate::analysis::program::Entry;
use crate::cores::common::equaliser::Equaliser;
use crate::interface::Timing;
use crate::interface::stream_format::StreamFormat;
use crate::link::Link;
use std::sync::OnceLock;

pub struct Design {
    pub link: Link,
    pub list: List,
    pub equaliser: Equaliser,
    pub metric: Metric,
    pub interval: usize,
    pub stream: StreamFormat,
    pub timing: OnceLock<Timing>,
}

impl Design {
    /// Whether the lists are folded for any of its codes.
    pub fn folds(&self) -> bool {
        self.list.folds_for_any(&self.link)
    }

    /// The bits of an axis.
    pub fn slots(&self) -> usize {
        self.link.constellation.longest_side().ilog2() as usize
    }

    /// With the largest constellation.
    pub fn shapes(&self) -> impl Iterator<Item = Shape<'_>> {
        self.list.shapes(&self.link)
    }

    /// The entry of the Gram matrix that links an axis of the `outer` layer to one of the other.
    pub fn cross(&self, outer: usize, outer_axis: usize, inner_axis: usize) -> Entry {
        let layers = &self.list.layers;
        self.equaliser.plan.equations.gram[layers[outer][outer_axis]][layers[1 - outer][inner_axis]]
    }

    /// The node of a layer's energy behind the MMSE filter.
    pub fn filtered_energy(&self, layer: usize) -> usize {
        self.equaliser.plan.estimates[self.list.layers[layer][0]].energy
    }

    /// The diagonal entry of a layer.
    pub fn diagonal(&self, layer: usize) -> Entry {
        let real = self.list.layers[layer][0];
        self.equaliser.plan.equations.gram[real][real]
    }
}

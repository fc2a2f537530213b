//! The hardware of the general front end: a correlator, then a factoriser. With slots, those work on H alone, and a
//! substitution takes Y through the same steps.

mod buses;
mod correlator;
mod factoriser;
mod stored;
mod weighted;

use super::FrontEnd;
use crate::cores::common::rtl::inputs::Inputs;
use crate::interface::stream_format::StreamFormat;
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;
use buses::Columns;
use factoriser::Factoriser;

impl FrontEnd {
    /// From a detector's input to a [`Self::system_bus`] with every entry.
    pub fn pipeline(&self, stream: &StreamFormat, interval: usize) -> Pipeline {
        let graph = stream.graph("front_end", "R and z, by a Cholesky factorisation of the Gram matrix.");
        Pipeline::new(graph, interval, &self.system_bus(stream, self.plan.size), |graph| {
            let mut stages = Stages::new(graph);
            let Inputs { samples, tags, .. } = stages.inputs(stream);
            let system = match stream.slots {
                Some(_) => fields! { entry: self.beside_a_slot(stream, &mut stages, &samples, &tags) },
                None => {
                    let purpose = "The Gram matrix of the equivalent channel, and the matched filters.";
                    let gram = graph
                        .stage("correlator", purpose, || self.correlated(stream, &mut stages, &samples, Columns::All));
                    let Factoriser { entries, sources, singular, .. } =
                        self.factorised(&mut stages, &gram, Columns::All);
                    fields! { entry: entries, source: sources, singular, ..gram }
                }
            };
            system.with("saturated", stages.saturated()).or(&tags)
        })
    }
}

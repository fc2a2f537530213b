//! Hardware that knows nothing of MIMO: the datapath layer, stream blocks, the Verilog writer and the simulator.

pub mod best_list;
pub mod bus;
pub mod datapath;
pub mod inverse_root;
pub mod layout;
pub mod optional;
pub mod pipeline;
pub mod register;
pub mod sim;
pub mod sorter;
pub mod stages;
pub mod stream;
pub mod verilog;
pub mod wiring;

/// What a file of `#[hdl_gen]` blocks needs.
pub mod prelude {
    pub use super::bus::Bus;
    pub use super::datapath::{Fields, Graph, Value, called, numbered};
    pub(crate) use super::datapath::{datapath_block, fields};
    pub use super::layout::Layout;
    pub use super::register::{ClockReset, Register};
    pub(crate) use super::verilog::comment;
    pub use crate::fixedpoint::Format;
    pub use rust_hdl_core::prelude::*;
}

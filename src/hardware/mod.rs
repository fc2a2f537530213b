//! What every core shares: the datapath layer, stream blocks, the simulation driver and the
//! Verilog writer.

pub mod admission;
pub mod axis;
pub mod best_list;
pub mod bus;
pub mod datapath;
pub mod driver;
pub mod fifo;
pub mod fixed_latency;
pub mod inputs;
pub mod inverse_root;
pub mod layout;
pub mod orders;
pub mod register;
pub mod schnorr_euchner;
pub mod shell;
pub mod skid_buffer;
pub mod slicer;
pub mod soft;
pub mod sorter;
pub mod stages;
pub mod stream_format;
pub mod verilog;
pub mod waveform;

/// What a file of `#[hdl_gen]` blocks needs.
pub mod prelude {
    pub use super::bus::Bus;
    pub(crate) use super::datapath::datapath_block;
    pub use super::datapath::{Graph, Value};
    pub use super::layout::Layout;
    pub use super::register::{ClockReset, Register};
    pub(crate) use super::verilog::comment;
    pub use crate::fixedpoint::Format;
    pub use rust_hdl_core::prelude::*;
}

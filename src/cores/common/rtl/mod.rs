//! The hardware that cores share: the shell, the input stage, slicers, tables and soft output.

pub mod cancelling;
pub mod engine;
pub mod equalised;
pub mod fixed_latency;
pub mod graphs;
pub mod guests;
pub mod in_turn;
pub mod inputs;
pub mod orders;
pub mod preparation;
pub mod schnorr_euchner;
pub mod shell;
pub mod skid_buffer;
pub mod slicer;
pub mod soft;

//! Signed arithmetic of run-time width inside rust_hdl.
//!
//! A block is described once, by building a [`Graph`] out of [`Value`]s. The finished
//! [`Datapath`] is both the block's simulation (`update`) and its Verilog (`hdl`).

mod accumulator;
mod age;
mod arithmetic;
mod block;
mod body;
mod carried;
mod cuts;
mod emit;
mod estimates;
mod fields;
mod fold;
mod graph;
mod inline;
mod instance;
mod long_delay;
mod names;
mod net;
mod netlist;
mod outline;
mod ports;
mod product;
mod quotient;
mod ram;
mod scope;
mod sections;
mod simulate;
mod structure;
mod sweep;
#[cfg(test)]
mod tests;
mod timing;
mod value;

pub use arithmetic::{least, sum};
pub use block::Datapath;
pub(crate) use block::datapath_block;
pub use carried::Carried;
pub use fields::Fields;
pub(crate) use fields::fields;
pub use graph::Graph;
pub use long_delay::SHALLOW;
pub use product::{WIDEST_OPERAND, dot, first_plus_dot, product_terms};
pub use ram::through_ram;
pub use structure::{called, numbered};
pub use sweep::Sweep;
pub use value::Value;

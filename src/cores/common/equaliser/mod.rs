//! The front end of the cores that regularise with N0: from raw H, Y and N0 to each real symbol's energy and pull.
//!
//! It runs the program of an [`Elimination`](crate::analysis::elimination::Elimination), in two blocks.

mod design;
mod formats;
mod model;
mod rtl;

pub use design::Equaliser;
pub use formats::{Formats, default_width, most_when_saturated};
pub use model::Values;
pub use rtl::Nets;

pub const USUAL_MHZ: u32 = 120;

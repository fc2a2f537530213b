//! Number formats, rounding, saturation and the reciprocal square root of the bit-accurate models.

mod format;
mod inverse_root;
mod quantiser;

pub use format::{Format, NamedFormat, Rounding};
pub use inverse_root::{InverseRoot, Normalised};
pub use quantiser::{Event, Extent, Quantiser};

/// Carries every value of a model. It is wide enough that sums and products of stored values are
/// exact, so precision is lost only where a [`Format`] is applied.
pub type Carrier = fixed::types::I32F32;

//! Number formats, rounding, saturation and the reciprocal square root of the bit-accurate models.

mod format;
mod inverse_root;
mod products;
mod quantiser;

pub use format::{Format, NamedFormat, Rounding};
pub use inverse_root::{InverseRoot, Normalised, Segment};
pub use products::sum_of_products;
pub use quantiser::{Event, Extent, Quantiser};

/// Carries every value of a model. Precision is lost only where a [`Format`] is applied: what a product has
/// below the carrier's step is dropped, which no rounding can see, and several such go through [`sum_of_products`].
pub type Carrier = fixed::types::I32F32;

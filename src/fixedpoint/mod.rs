//! Number formats, rounding, saturation and the reciprocal square root of the bit-accurate models.

mod abreast;
mod carrier;
mod format;
mod inverse_root;
mod quantiser;

pub use abreast::{Abreast, Products, Stores};
pub use carrier::{Carrier, sum_of_products};
pub use format::{Format, NamedFormat, Rounding};
pub use inverse_root::{InverseRoot, Normalised, Segment};
pub use quantiser::{Event, Extent, Quantiser};

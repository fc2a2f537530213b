//! A front end for any code: from raw H and Y to the triangular system R and z.
//!
//! The Gram matrix of the equivalent channel is linear in `H^H H`, and the matched filters are linear
//! in `H^H Y`. The filters stand beside the matrix as one more column, so its Cholesky
//! factorisation gives z along with R.

mod formats;
mod model;
mod pattern;
mod plan;
pub mod rtl;

use crate::fixedpoint::Carrier;
pub use formats::Formats;
pub use plan::Plan;

pub struct FrontEnd {
    pub plan: Plan,
    pub formats: Formats,
}

/// R and z in the formats of the search.
pub struct System {
    /// The distinct entries of R and z; [`Plan::r`] says where each stands.
    pub entries: Vec<Carrier>,
    /// What was added to the diagonal of the Gram matrix.
    pub ridge: Carrier,
    pub singular: bool,
    /// The real symbol of each column.
    pub order: Vec<usize>,
}

//! Discrete Leja points: the rows that pivoted elimination picks from the Vandermonde matrix of a ball of nodes.

mod sequence;
mod thinning;
mod twins;
mod widening;

pub use sequence::Sequence;
pub use thinning::Thinning;
pub use twins::Twins;
pub use widening::{CANDIDATES_PER_TERM, Near, Widening, charted, is_outlying, survey};

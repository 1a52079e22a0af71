//! Polynomials in the one form that the blending kernels evaluate.

mod basis;
mod scalar;

pub use basis::{Basis, MAX_TERMS, factorial, term_count};
pub use scalar::{Jet, Scalar};

//! Polynomials in the one form that the blending kernels evaluate.

mod basis;
mod scalar;
mod two_point;

pub use basis::{Basis, MAX_TERMS, factorial, term_count};
pub use scalar::{Jet, Scalar};
pub use two_point::{bernoulli, horner, lidstone, reflected};

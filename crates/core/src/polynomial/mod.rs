//! Polynomials in the one form that the blending kernels evaluate.

mod basis;
mod bivariate;
mod scalar;
pub mod substitution;
mod two_point;

pub use basis::{Basis, MAX_TERMS, factorial, term_count};
pub use bivariate::{Bivariate, binomial};
pub use scalar::{Jet, Scalar};
pub use two_point::{bernoulli, horner, lidstone, reflected};

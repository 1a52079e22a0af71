//! Surfaces and derivatives from scattered measurements.
//!
//! Nearly every operator is s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x). Data goes one way: `nodes` cleans and sorts it,
//! `neighbors` finds what is near each node, `local` builds the functions Pᵢ, and `blend` evaluates the sum.

#[macro_use]
pub mod error;

pub mod field;
pub mod linalg;
pub mod memory;
pub mod neighbors;
pub mod polynomial;

pub use error::{Code, Error, Result};

/// The most coordinates that a point may have.
pub const MAX_DIMENSION: usize = 10;

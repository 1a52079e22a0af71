//! Surfaces and derivatives from scattered measurements.
//!
//! Nearly every operator is s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x). Data goes one way: `nodes` cleans and sorts it,
//! `neighbors` finds what is near each node, `local` builds the functions Pᵢ, and `blend` evaluates the sum.

#[macro_use]
pub mod error;

pub mod blend;
pub mod differentiate;
pub mod draft;
pub mod field;
pub mod gridded;
pub mod linalg;
pub mod local;
pub mod mask;
pub mod memory;
pub mod methods;
pub mod model;
pub mod neighbors;
pub mod nodes;
pub mod options;
pub mod polynomial;
pub mod pyramid;
pub mod select;
pub mod surface;
pub mod validate;
pub mod weights;

pub use error::{Code, Error, Result};

/// The most coordinates that a point may have.
pub const MAX_DIMENSION: usize = 10;

//! Surfaces and derivatives from scattered measurements.
//!
//! Nearly every operator is s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x). Data goes one way: `nodes` cleans and sorts it,
//! `geometry` finds what is near each node, `local` builds the functions Pᵢ, and `blend` evaluates the sum.

#[macro_use]
pub mod base;

pub mod blend;
pub mod differentiate;
pub mod fitting;
pub mod format;
pub mod function;
pub mod geometry;
pub mod gridded;
pub mod leja;
pub mod linalg;
pub mod local;
pub mod mask;
pub mod methods;
pub mod nodes;
pub mod polynomial;
pub mod radial;
pub mod select;
pub mod shepard;
pub mod surface;
pub mod validate;

pub use base::{Code, Error, MAX_DIMENSION, Result, memory};

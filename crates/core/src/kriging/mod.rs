//! Kriging: one solve for few nodes, and for many a blend of patches that each see the whole of the data.

mod function;
mod gaps;
mod held_out;
mod partition;
mod patch;
mod predictor;
mod spread;
mod stencil;
mod system;

pub use predictor::{Kriging, MAX_STENCIL};

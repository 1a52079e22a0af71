//! Kriging: one solve for few nodes, and for many a blend of patches that each see the whole of the data.

#![allow(dead_code)]

mod calibration;
mod function;
mod held_out;
mod partition;
mod patch;
mod predictor;
mod stencil;
mod system;

pub use predictor::{Kriging, MAX_STENCIL};

//! Operators on rectilinear data.
//!
//! Each is the tensor product of an operator Σ ψᵢ(x) Pᵢ(x) on every axis: `partition` gives the ψᵢ, `pieces` the Pᵢ,
//! and `axis` their sum as weights on the data. `far_field` sums distant nodes once, into extra rows and columns of the
//! table, so that a query costs a short `stencil` on each axis.

mod axis;
mod channels;
mod far_field;
mod number;
mod options;
mod partition;
mod pieces;
mod rows;
mod stencil;
mod surface;
mod table;

pub use options::{Method, Options};
pub use surface::GridSurface;
pub use table::{Derivative, Table};

/// The highest degree on an axis. Polynomials on evenly spaced nodes gain nothing past it in double precision.
pub const MAX_DEGREE: usize = 11;

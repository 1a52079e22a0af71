//! The ways to build a local function: one file, and one [`Builder`], for each.

mod across;
mod assemble;
pub mod bernoulli;
mod birkhoff;
mod builder;
pub mod complementary_lidstone;
mod constant;
mod element;
mod estimate;
mod global_least_squares;
pub mod hermite;
mod lagrange;
mod least_squares;
pub mod leja;
pub mod lidstone;
mod multinode;
mod own_triangle;
mod rbf;
mod simplex;
mod taylor;
mod triangular;

pub use across::thin_directions;
pub use assemble::{Radius, Run, assemble, assemble_sets, assemble_without, reassemble};
pub use birkhoff::{Coman, OnTriangle, OwnData, Regression};
pub use builder::{Builder, Patch, Probes, Sets};
pub use constant::Constant;
pub use estimate::{Estimate, Estimates, affordable_order};
pub use global_least_squares::GlobalLeastSquares;
pub use lagrange::{Ends, Lagrange};
pub use least_squares::{LeastSquares, Lshep};
pub use leja::{Leja, lowered_degrees};
pub use multinode::Multinode;
pub use rbf::Rbf;
pub use simplex::Simplex;
pub use taylor::Taylor;
pub use triangular::{Triangles, Triangular};

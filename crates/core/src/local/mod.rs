//! The ways to build a local function: one file, and one [`Builder`], for each.

mod assemble;
mod bernoulli;
mod birkhoff;
mod builder;
mod complementary_lidstone;
mod constant;
mod element;
mod estimate;
mod global_least_squares;
mod hermite;
mod lagrange;
mod least_squares;
mod leja;
mod lidstone;
mod multinode;
mod own_triangle;
mod rbf;
mod simplex;
mod taylor;
mod triangular;

pub use assemble::{Reach, Run, assemble, assemble_sets, assemble_without, reassemble};
pub use birkhoff::{Regression, birkhoff};
pub use builder::{Builder, Recall, Sets, Site};
pub use constant::Constant;
pub use global_least_squares::{fits_all_nodes, global_least_squares};
pub use lagrange::lagrange;
pub use least_squares::{LeastSquares, default_fit_neighbors, least_squares};
pub use leja::{Leja, leja, lowered_degrees};
pub use multinode::multinode;
pub use rbf::{Rbf, rbf, thin_directions};
pub use simplex::simplex;
pub use taylor::taylor;
pub use triangular::triangular;

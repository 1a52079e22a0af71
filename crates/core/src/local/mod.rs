//! The ways to build a local function: one file, and one [`Builder`], for each.

mod assemble;
mod builder;
mod constant;
mod least_squares;
mod leja;
mod multinode;
mod rbf;

pub use assemble::{Reach, Run, assemble, reassemble};
pub use builder::{Builder, Recall, Sets, Site};
pub use constant::Constant;
pub use least_squares::{LeastSquares, default_fit_neighbors, least_squares};
pub use leja::{Leja, leja, lowered_degrees};
pub use multinode::multinode;
pub use rbf::{Rbf, rbf};

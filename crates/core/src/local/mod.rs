//! The ways to build a local function: one file, and one [`Builder`], for each.

mod assemble;
mod builder;
mod constant;
mod least_squares;
mod rbf;

pub use assemble::{Reach, Run, assemble, reassemble};
pub use builder::{Builder, Recall, Sets, Site};
pub use constant::Constant;
pub use least_squares::{LeastSquares, default_fit_neighbors, least_squares};
pub use rbf::{Rbf, rbf};

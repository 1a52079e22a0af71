//! Dense linear algebra for small matrices, with buffers that are used again.

pub mod lu;
pub mod orthogonal;
pub mod panels;
mod registers;

mod cholesky;
mod damping;
mod qr;
mod rows;
mod vector;

pub use cholesky::Cholesky;
pub use damping::Damping;
pub use qr::Qr;
pub use rows::Rows;
pub use vector::{dot, map, pair_of, present, subtract_multiple};

//! Dense linear algebra for small matrices, with buffers that are used again.

pub mod lu;

//! What every other module rests on.

#[macro_use]
mod error;
#[macro_use]
mod choice;

mod bytes;
mod digits;
mod groups;
pub mod memory;
mod once;
mod quantity;
mod runs;
mod sort;
mod sparse;

pub use bytes::{Reader, Writer, require};
pub use digits::three_digits;
pub use error::{Code, Error, Result};
pub use groups::Groups;
pub use once::once;
pub use quantity::Quantity;
pub use runs::in_runs;
pub use sort::{sort_by, sort_indices};
pub use sparse::{Sparse, Tally, admit_entries};

/// The most coordinates that a point may have.
pub const MAX_DIMENSION: usize = 10;
/// Larger coordinates or values would overflow when they are squared.
pub const MAX_MAGNITUDE: f64 = 1e150;

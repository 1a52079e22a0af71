//! The bodies of saved models and tile jobs, as docs/model-format.md lays them out. The SDK adds the header, the
//! report and the checksum. Errors here are fragments, such as "it has invalid radii", which the SDK completes.
//!
//! Functions that run once for each layer are `#[cold]`, which has them compiled for size.

mod bytes;
mod excerpt;
mod layer;
mod rows;
mod saved;
mod snapshot;
mod tile;

pub use bytes::{Reader, Writer, require};
pub use rows::{read_table, write_table};
pub use saved::{Saved, write_model};
pub use tile::{run_tile, write_tile};

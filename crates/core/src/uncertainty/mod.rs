//! How wrong a function may be, for those that have no variance of their own, and how wrong the map of any may be.
//!
//! Errors at single held-out nodes flatter a map, since every node has close neighbours and most cells do not. So
//! whole balls of nodes are held out too, whose radii follow the distances from the map's cells to the data.

mod empirical;
mod gaps;
mod growth;
mod held_out;
mod opinions;
mod outside;

pub use empirical::Empirical;
pub use gaps::{map_balls, map_places};
pub use held_out::{Refit, held_out};

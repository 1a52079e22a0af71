//! The bodies of saved models and tile jobs, as docs/model-format.md lays them out. The SDK adds the header, the
//! report and the checksum. Errors here are fragments, such as "it has invalid radii", which the SDK completes.
//!
//! Functions that run once for each layer are `#[cold]`, which has them compiled for size.

mod angles;
mod blend;
mod excerpt;
mod exponential;
mod kinds;
mod kriging;
mod layer;
mod mesh;
mod model;
mod multilevel;
mod rows;
mod snapshot;
mod tile;

pub use model::read_model;
pub use rows::read_table;
pub use tile::run_tile;

use crate::Result;
use crate::base::Writer;
use crate::gridded::GridSurface;
use crate::surface::{Field, Surface};
use std::any::Any;

/// The surface, unless it was fitted to a table.
pub fn scattered(field: &dyn Field) -> Option<&Surface> {
    (field as &dyn Any).downcast_ref()
}

/// The earliest version of the format that can hold its model, or its tile jobs.
pub fn version(field: &dyn Field, is_tile: bool) -> usize {
    let is_new = scattered(field).is_some_and(|Surface { samples, fitted, .. }| {
        let has_more = samples.sigma.is_some() || !samples.covariates.is_empty() || !fitted.learned.is_empty();
        !(blend::KIND.holds)(&*fitted.function) || has_more && !is_tile
    });
    1 + usize::from(is_new)
}

/// Writes the body of its model, or given the ticks of a tile, the body of that tile's job.
pub fn write(field: &dyn Field, tile: Option<&[&[f64]]>, out: &mut Writer) -> Result<()> {
    let version = version(field, tile.is_some());
    match (scattered(field), tile) {
        (Some(surface), Some(axes)) => tile::write_tile(surface, axes, version, out),
        (Some(surface), None) => model::write_model(surface, version, out),
        (None, _) => {
            // Every node of a table weighs on every point, so a tile needs the whole of it.
            if let Some(gridded) = (field as &dyn Any).downcast_ref::<GridSurface>() {
                rows::write_table(&gridded.table, out);
            }
            Ok(())
        }
    }
}

//! The one kernel that evaluates, differentiates and grids every weighted mean of local functions.
//!
//! Patches are always added in ascending order, by the same operations, so a result does not depend on which other
//! points were asked for with it.

mod block;
mod grid;
mod layer;
mod patches;
mod points;
mod pointwise;
mod sweep;
mod trend;
mod weight;

pub use grid::grid;
pub use layer::{Layer, Layers};
pub use patches::{Index, Patches, Stencils};
pub use pointwise::Pointwise;
pub use trend::{Axis, Moments, Trend};
pub use weight::{Power, Support, Weight, global_power};

use crate::geometry::{Directions, Tree};
use crate::polynomial::Jet;
use crate::{Result, memory};
use block::BLOCK;
use std::cell::Cell;

#[derive(Default)]
struct Workspace {
    batch: points::Batch,
    sweep: sweep::Sweep,
}

impl Workspace {
    /// Buffers outlive a call, so that asking for one point at a time allocates almost nothing.
    fn lend(task: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        thread_local!(static SPARE: Cell<Option<Box<Workspace>>> = const { Cell::new(None) });
        let mut work = SPARE.take().unwrap_or_default();
        task(&mut work)?;
        SPARE.set(Some(work));
        Ok(())
    }
}

/// Fills `out` with a part of the blend's jet at each point of the frame.
pub fn evaluate<T>(
    layers: &dyn Layers,
    points: &[f64],
    along: Directions,
    part: fn(&Jet) -> T,
    out: &mut [T],
) -> Result<()> {
    Workspace::lend(|Workspace { batch, .. }| {
        if out.len() <= BLOCK {
            let jets = batch.evaluate(layers, points, out.len(), along)?;
            out.iter_mut().zip(jets).for_each(|(slot, jet)| *slot = part(jet));
            return Ok(());
        }
        let ambient = points.len() / out.len();
        let tree = Tree::grouping(memory::copied(points)?, ambient, BLOCK)?;
        for leaf in tree.leaves() {
            // Only a leaf of equal points is larger than a block.
            let run = tree.cells()[leaf].points();
            let blocks = tree.coordinates()[run.start * ambient..run.end * ambient].chunks(BLOCK * ambient);
            for (block, queries) in blocks.zip(tree.order()[run].chunks(BLOCK)) {
                let jets = batch.evaluate(layers, block, queries.len(), along)?;
                queries.iter().zip(jets).for_each(|(&query, jet)| out[query as usize] = part(jet));
            }
        }
        Ok(())
    })
}

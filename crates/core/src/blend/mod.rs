//! The one kernel that evaluates, differentiates and grids every method.
//!
//! Patches are always added in ascending order, by the same operations, so a result does not depend on which other
//! points were asked for with it.

mod block;
pub mod careful;
mod grid;
mod layer;
mod patches;
mod points;
mod spline;
mod sweep;
mod weight;

pub use layer::{Layer, Layers};
pub use patches::{Index, Patches, Stencils};
pub use points::moving_point;
pub use weight::{Power, Weight, global_power};

use crate::Result;
use crate::field::Quantity;
use crate::neighbors::Tree;
use crate::nodes::Frame;
use block::BLOCK;
use std::cell::Cell;

/// Layers as the caller sees them: in the caller's units, and within limits.
pub struct Blend<'a> {
    pub frame: &'a Frame,
    pub layers: &'a dyn Layers,
    /// The caller's bounds. Where the surface would leave them it is flat.
    pub bounds: [f64; 2],
    /// What values are held to: `bounds`, and the data's range where only rounding could leave it.
    pub limits: [f64; 2],
}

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

impl Blend<'_> {
    /// As [`crate::field::Field::evaluate`].
    pub fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let (ambient, width) = (self.frame.space.ambient(), quantity.width(self.frame.space.dimension()));
        let placed = self.frame.place(points)?;
        Workspace::lend(|work| {
            if placed.len() <= BLOCK * ambient {
                return self.at_nearby(work, &placed, quantity, out);
            }
            let tree = Tree::grouping(placed, ambient, BLOCK)?;
            let mut results = vec![0.0; BLOCK * width];
            for leaf in tree.leaves() {
                // Only a leaf of equal points is larger than a block.
                let run = tree.cells()[leaf].points();
                let blocks = tree.coordinates()[run.start * ambient..run.end * ambient].chunks(BLOCK * ambient);
                for (block, queries) in blocks.zip(tree.order()[run].chunks(BLOCK)) {
                    self.at_nearby(work, block, quantity, &mut results[..queries.len() * width])?;
                    for (lane, &query) in queries.iter().enumerate() {
                        (0..width).for_each(|k| out[query as usize * width + k] = results[lane * width + k]);
                    }
                }
            }
            Ok(())
        })
    }

    /// Evaluates at most one block of points of the frame.
    fn at_nearby(&self, work: &mut Workspace, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let (dimension, factors) = (self.frame.space.dimension(), &self.frame.factors);
        let count = out.len() / quantity.width(dimension);
        let slope = |value: f64, slope: f64| if value < self.bounds[0] || value > self.bounds[1] { 0.0 } else { slope };
        if quantity == Quantity::Gradient {
            for a in (0..dimension).step_by(2) {
                let b = (a + 1).min(dimension - 1);
                let jets = work.batch.evaluate(self.layers, points, count, Some((a, b)))?;
                for (gradient, jet) in out.chunks_exact_mut(dimension).zip(jets) {
                    gradient[a] = slope(jet.value, jet.a * factors[a]);
                    gradient[b] = slope(jet.value, jet.b * factors[b]);
                }
            }
            return Ok(());
        }
        let along = match quantity {
            Quantity::First(a) => Some((a, a)),
            Quantity::Second(a, b) => Some((a, b)),
            _ => None,
        };
        for (slot, jet) in out.iter_mut().zip(work.batch.evaluate(self.layers, points, count, along)?) {
            *slot = match quantity {
                Quantity::First(a) => slope(jet.value, jet.a * factors[a]),
                Quantity::Second(a, b) => slope(jet.value, jet.ab * factors[a] * factors[b]),
                _ => self.limit(jet.value),
            };
        }
        Ok(())
    }

    #[inline(always)]
    fn limit(&self, value: f64) -> f64 {
        let raised = if value < self.limits[0] { self.limits[0] } else { value };
        if raised > self.limits[1] { self.limits[1] } else { raised }
    }
}

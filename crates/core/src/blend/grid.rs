//! Grids: tiles for the sweep where it serves, and small bricks of points for everything else.

use super::sweep::Sweep;
use super::{Layers, Workspace};
use crate::Result;
use crate::geometry::Ticks;

/// Columns and rows of a tile, whose sums then stay in the second-level cache.
const TILE: [usize; 2] = [256, 64];

pub fn grid(layers: &dyn Layers, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
    Workspace::lend(|Workspace { batch, sweep }| {
        let mut at_brick = |points: &[f64], out: &mut [f64]| {
            let jets = batch.evaluate(layers, points, out.len(), None)?;
            out.iter_mut().zip(jets).for_each(|(slot, jet)| *slot = jet.value);
            Ok(())
        };
        let Some(layer) = layers.layer(0)?.filter(|layer| Sweep::serves(layer)) else {
            return ticks.fill(out, &mut at_brick);
        };
        let (xs, ys) = (&ticks.places[0], &ticks.places[1]);
        for top in (0..ys.len()).step_by(TILE[1]) {
            for left in (0..xs.len()).step_by(TILE[0]) {
                let tile = [left..xs.len().min(left + TILE[0]), top..ys.len().min(top + TILE[1])];
                let corner = &mut out[top * xs.len() + left..];
                if sweep.fill(layer, &xs[tile[0].clone()], &ys[tile[1].clone()], corner, xs.len())? {
                    ticks.fill_gaps(&tile, out, &mut at_brick)?;
                }
            }
        }
        Ok(())
    })
}

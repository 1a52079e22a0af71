//! A tile of a grid as a job of its own: the patches of every layer that can reach it, and nothing else.

use super::bytes::{Reader, Writer, require};
use super::snapshot::Snapshot;
use crate::blend::Blend;
use crate::field::Quantity;
use crate::neighbors::bounding_box;
use crate::nodes::Space;
use crate::nodes::frame::{meridian, on_sphere, parallel};
use crate::surface::admit_pairs;
use crate::{Result, memory};

/// `axes` are the tile's ticks, ascending.
pub fn write_tile(blend: &Blend, axes: &[&[f64]], out: &mut Writer) -> Result<()> {
    let corners = corners(blend, axes)?;
    let ambient = blend.frame.space.ambient();
    let (low, high) = bounding_box(&corners, ambient);
    Snapshot::write(blend, Some((&low[..ambient], &high[..ambient])), out)
}

/// As [`crate::field::Field::grid`], for the ticks that the job was written for.
pub fn run_tile(from: &mut Reader, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
    let snapshot = Snapshot::read(from)?;
    require(snapshot.frame.space.dimension() == axes.len(), "axes")?;
    from.finish()?;
    admit_pairs(&snapshot.layers[0], out.len())?;
    snapshot.blend().grid(axes, quantity, out)
}

/// Points of the frame whose box holds the whole tile.
fn corners(blend: &Blend, axes: &[&[f64]]) -> Result<Vec<f64>> {
    if blend.frame.space != Space::Sphere {
        let ends = axes.iter().map(|ticks| ticks[0]).chain(axes.iter().map(|ticks| ticks[ticks.len() - 1]));
        return blend.frame.place(&ends.collect::<Vec<_>>());
    }
    // Each coordinate is a product of sines and cosines, so its extremes are products of theirs.
    let mut extremes = [[(0.0, 0.0); 2]; 2];
    for axis in 0..2 {
        let mut pairs = memory::with_capacity(2 * axes[axis].len())?;
        for &tick in axes[axis] {
            let (sine, cosine) = if axis == 0 { meridian(tick) } else { parallel(tick)? };
            pairs.extend([sine, cosine]);
        }
        let (low, high) = bounding_box(&pairs, 2);
        extremes[axis] = [(low[0], low[1]), (high[0], high[1])];
    }
    Ok([0, 1, 2, 3].map(|corner| on_sphere(extremes[0][corner / 2], extremes[1][corner % 2])).as_flattened().to_vec())
}

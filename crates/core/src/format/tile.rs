//! A tile of a grid as a job of its own: the part of the function that can reach it, and nothing else.

use super::snapshot::Snapshot;
use crate::base::{Quantity, Reader, Writer, require};
use crate::geometry::frame::{meridian, on_sphere, parallel};
use crate::geometry::{Frame, Space, bounding_box};
use crate::surface::Surface;
use crate::{Result, memory};

/// `axes` are the tile's ticks, ascending.
#[cold]
pub fn write_tile(surface: &Surface, axes: &[&[f64]], version: usize, out: &mut Writer) -> Result<()> {
    surface.refuse_covariates()?;
    let frame = &surface.setting.domain.frame;
    let corners = corners(frame, axes)?;
    let ambient = frame.space.ambient();
    let (low, high) = bounding_box(&corners, ambient);
    Snapshot::write(&surface.view(), Some((&low[..ambient], &high[..ambient])), version, out)?;
    // A mask can rest on every point of the data, so the job carries its verdict: one bit for each cell.
    let mut hidden = Vec::new();
    if let Some(mask) = &surface.setting.mask {
        let mut cells = memory::filled(0.0, axes.iter().map(|ticks| ticks.len()).product())?;
        mask.clip_grid(axes, &mut cells)?;
        hidden = memory::filled(0_u8, cells.len().div_ceil(8))?;
        for (cell, verdict) in cells.iter().enumerate() {
            hidden[cell / 8] |= u8::from(verdict.is_nan()) << (cell % 8);
        }
    }
    out.array(&hidden);
    Ok(())
}

/// As `Field::grid`, for the ticks that the job was written for.
#[cold]
pub fn run_tile(version: usize, from: &mut Reader, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
    let snapshot = Snapshot::read(version, false, from)?;
    require(snapshot.frame.space.dimension() == axes.len(), "axes")?;
    let hidden = from.array::<u8>("masks")?;
    require(hidden.is_empty() || hidden.len() == out.len().div_ceil(8), "masks")?;
    from.finish()?;
    snapshot.function.admit(out.len())?;
    snapshot.view().grid(axes, quantity, out)?;
    for (cells, byte) in out.chunks_mut(8).zip(hidden) {
        cells.iter_mut().enumerate().filter(|(bit, _)| byte >> bit & 1 == 1).for_each(|(_, cell)| *cell = f64::NAN);
    }
    Ok(())
}

/// Points of the frame whose box holds the whole tile.
#[cold]
fn corners(frame: &Frame, axes: &[&[f64]]) -> Result<Vec<f64>> {
    if frame.space != Space::Sphere {
        let ends = axes.iter().map(|ticks| ticks[0]).chain(axes.iter().map(|ticks| ticks[ticks.len() - 1]));
        return frame.place(&ends.collect::<Vec<_>>());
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

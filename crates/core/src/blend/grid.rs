//! Grids: tiles for the sweep where it serves, and small bricks of points for everything else.

use super::block::BLOCK;
use super::sweep::Sweep;
use super::{Blend, Workspace};
use crate::field::Quantity;
use crate::nodes::Space;
use crate::nodes::frame::{meridian, on_sphere, parallel};
use crate::{MAX_DIMENSION, Result, memory};
use std::ops::Range;

/// Columns and rows of a tile, whose sums then stay in the second-level cache.
const TILE: [usize; 2] = [256, 64];

/// The axes in the frame. On the sphere each tick is a sine, with a cosine beside it.
struct Ticks {
    space: Space,
    places: Vec<Vec<f64>>,
    cosines: Vec<Vec<f64>>,
}

impl Ticks {
    fn new(blend: &Blend, axes: &[&[f64]]) -> Result<Self> {
        let mut ticks = Self { space: blend.frame.space, places: Vec::new(), cosines: Vec::new() };
        for (axis, given) in axes.iter().enumerate() {
            let mut places = memory::collected(given.iter().map(|&tick| blend.frame.place_on_axis(axis, tick)))?;
            if ticks.space == Space::Sphere {
                let mut cosines = memory::filled(0.0, given.len())?;
                for (index, &tick) in given.iter().enumerate() {
                    (places[index], cosines[index]) = if axis == 0 { meridian(tick) } else { parallel(tick)? };
                }
                ticks.cosines.push(cosines);
            }
            ticks.places.push(places);
        }
        Ok(ticks)
    }

    #[inline(always)]
    fn append(&self, index: &[usize], points: &mut Vec<f64>) {
        if self.space == Space::Sphere {
            let angle = |axis: usize| (self.places[axis][index[axis]], self.cosines[axis][index[axis]]);
            points.extend(on_sphere(angle(0), angle(1)));
        } else {
            points.extend(self.places.iter().zip(index).map(|(places, &tick)| places[tick]));
        }
    }
}

impl Blend<'_> {
    /// As [`crate::field::Field::grid`].
    pub fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let ticks = Ticks::new(self, axes)?;
        out.fill(f64::NAN);
        Workspace::lend(|work| {
            let first = self.layers.layer(0)?.filter(|layer| quantity == Quantity::Value && Sweep::serves(layer));
            let Some(layer) = first else {
                let whole: Vec<_> = axes.iter().map(|axis| 0..axis.len()).collect();
                return self.fill_gaps(work, &ticks, &whole, quantity, out);
            };
            let (xs, ys) = (&ticks.places[0], &ticks.places[1]);
            for top in (0..ys.len()).step_by(TILE[1]) {
                for left in (0..xs.len()).step_by(TILE[0]) {
                    let tile = [left..xs.len().min(left + TILE[0]), top..ys.len().min(top + TILE[1])];
                    let corner = &mut out[top * xs.len() + left..];
                    if work.sweep.fill(layer, &xs[tile[0].clone()], &ys[tile[1].clone()], corner, xs.len())? {
                        self.fill_gaps(work, &ticks, &tile, quantity, out)?;
                    }
                }
            }
            out.iter_mut().for_each(|value| *value = self.limit(*value));
            Ok(())
        })
    }

    /// Evaluates the pixels of `part` that are NaN.
    fn fill_gaps(
        &self,
        work: &mut Workspace,
        ticks: &Ticks,
        part: &[Range<usize>],
        quantity: Quantity,
        out: &mut [f64],
    ) -> Result<()> {
        let dimension = part.len();
        let mut sides = [1; MAX_DIMENSION];
        for axis in (0..dimension).cycle().take(dimension * BLOCK.ilog2() as usize) {
            if sides[axis] < part[axis].len() && sides.iter().product::<usize>() < BLOCK {
                sides[axis] *= 2;
            }
        }
        let (mut points, mut pixels, mut results) = (Vec::new(), Vec::new(), [0.0; BLOCK]);
        let mut corner: Vec<usize> = part.iter().map(|range| range.start).collect();
        let (mut brick, mut index) = (part.to_vec(), corner.clone());
        loop {
            for axis in 0..dimension {
                brick[axis] = corner[axis]..part[axis].end.min(corner[axis] + sides[axis]);
                index[axis] = corner[axis];
            }
            points.clear();
            pixels.clear();
            loop {
                let pixel = (0..dimension).rev().fold(0, |sum, axis| sum * ticks.places[axis].len() + index[axis]);
                if out[pixel].is_nan() {
                    ticks.append(&index, &mut points);
                    pixels.push(pixel);
                }
                if !advance(&mut index, &brick, &[1; MAX_DIMENSION]) {
                    break;
                }
            }
            self.at_nearby(work, &points, quantity, &mut results[..pixels.len()])?;
            pixels.iter().zip(results).for_each(|(&pixel, result)| out[pixel] = result);
            if !advance(&mut corner, part, &sides) {
                return Ok(());
            }
        }
    }
}

/// Steps a multi-index through a box, first axis fastest. Returns false after the last.
#[inline(always)]
fn advance(index: &mut [usize], ranges: &[Range<usize>], steps: &[usize]) -> bool {
    for ((tick, range), step) in index.iter_mut().zip(ranges).zip(steps) {
        *tick += step;
        if *tick < range.end {
            return true;
        }
        *tick = range.start;
    }
    false
}

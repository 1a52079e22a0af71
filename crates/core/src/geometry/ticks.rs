//! The points of a grid, whose cells are stored first axis fastest.

use super::frame::{meridian, on_sphere, parallel};
use super::{Frame, Space};
use crate::{MAX_DIMENSION, Result, memory};
use std::ops::Range;

/// The most cells in a brick.
pub const BRICK: usize = 64;

/// Fills in a result for each of some nearby points.
type Task<'a> = dyn FnMut(&[f64], &mut [f64]) -> Result<()> + 'a;

/// The axes of a grid in the frame, each ascending and evenly spaced. On the sphere each tick is a sine, with a cosine beside it.
pub struct Ticks {
    pub space: Space,
    pub places: Vec<Vec<f64>>,
    pub cosines: Vec<Vec<f64>>,
}

impl Ticks {
    pub fn new(frame: &Frame, axes: &[&[f64]]) -> Result<Self> {
        let mut ticks = Self { space: frame.space, places: Vec::new(), cosines: Vec::new() };
        for (axis, given) in axes.iter().enumerate() {
            let mut places = memory::collected(given.iter().map(|&tick| frame.place_on_axis(axis, tick)))?;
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
    pub fn append(&self, index: &[usize], points: &mut Vec<f64>) {
        if self.space == Space::Sphere {
            let angle = |axis: usize| (self.places[axis][index[axis]], self.cosines[axis][index[axis]]);
            points.extend(on_sphere(angle(0), angle(1)));
        } else {
            points.extend(self.places.iter().zip(index).map(|(places, &tick)| places[tick]));
        }
    }

    /// Evaluates every cell, a small brick of them at a time.
    pub fn fill(&self, out: &mut [f64], task: &mut Task) -> Result<()> {
        out.fill(f64::NAN);
        self.fill_gaps(&self.places.iter().map(|axis| 0..axis.len()).collect::<Vec<_>>(), out, task)
    }

    /// Evaluates the cells of `part` that are NaN.
    pub fn fill_gaps(&self, part: &[Range<usize>], out: &mut [f64], task: &mut Task) -> Result<()> {
        let dimension = part.len();
        let mut sides = [1; MAX_DIMENSION];
        for axis in (0..dimension).cycle().take(dimension * BRICK.ilog2() as usize) {
            if sides[axis] < part[axis].len() && sides.iter().product::<usize>() < BRICK {
                sides[axis] *= 2;
            }
        }
        let (mut points, mut pixels, mut results) = (Vec::new(), Vec::new(), [0.0; BRICK]);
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
                let pixel = (0..dimension).rev().fold(0, |sum, axis| sum * self.places[axis].len() + index[axis]);
                if out[pixel].is_nan() {
                    self.append(&index, &mut points);
                    pixels.push(pixel);
                }
                if !advance(&mut index, &brick, &[1; MAX_DIMENSION]) {
                    break;
                }
            }
            if !pixels.is_empty() {
                task(&points, &mut results[..pixels.len()])?;
            }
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

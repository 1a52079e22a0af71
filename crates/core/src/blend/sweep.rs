//! A tile of a plane grid, patch by patch. On each row that a disc crosses, its polynomial becomes one in x alone, and
//! the span is added two pixels at a time. No pixel needs a search.

use super::Support;
use super::block::Sums;
use super::weight::{node_base, taper};
use super::{Layer, Power};
use crate::geometry::{Space, larger};
use crate::polynomial::{Basis, MAX_TERMS, Scalar};
use crate::{Result, memory};
use std::ops::Range;
use wide::f64x2;

/// A disc at most this many pairs wide is swept as a rectangle: finding each row's span would cost more than it saves.
const NARROW: usize = 14;

/// The highest degree whose (degree + 1)(degree + 2)/2 terms are within the limit.
const MAX_PLANE_DEGREE: usize = ((8 * MAX_TERMS + 1).isqrt() - 3) / 2;

#[derive(Default)]
pub struct Sweep {
    columns: Vec<f64x2>,
    /// The numerator and denominator of each pair of pixels.
    sums: Vec<[f64x2; 2]>,
    covers: Vec<f64x2>,
    candidates: Vec<u32>,
}

/// Finds the ticks of an evenly spaced axis that are near a coordinate.
struct Ruler {
    first: f64,
    per_unit: f64,
    /// How far, in steps, rounding has moved a tick from its place.
    slack: f64,
    count: f64,
}

impl Ruler {
    fn new(ticks: &[f64]) -> Self {
        let (first, span) = (ticks[0], ticks[ticks.len() - 1] - ticks[0]);
        let per_unit = if span > 0.0 { (ticks.len() - 1) as f64 / span } else { 0.0 };
        let drift = ticks.iter().enumerate().map(|(index, tick)| ((tick - first) * per_unit - index as f64).abs());
        Self { first, per_unit, slack: drift.fold(0.0, larger) + 1e-6, count: ticks.len() as f64 }
    }

    #[inline(always)]
    fn near(&self, centre: f64, radius: f64) -> Range<usize> {
        let (middle, half) = ((centre - self.first) * self.per_unit, radius * self.per_unit + self.slack);
        let ends = f64x2::from_array([middle - half + 1.0, middle + half + 1.0]);
        let [start, end] = ends.fast_max(f64x2::ZERO).fast_min(f64x2::splat(self.count)).to_array();
        start as i32 as usize..end as i32 as usize
    }
}

impl Sweep {
    pub fn serves(layer: &Layer) -> bool {
        let (space, weight) = (layer.patches.space, layer.patches.weight);
        let is_usual_set =
            matches!((weight.set_size, layer.basis.degree()), (Some(3), 1 | 2) | (Some(6), 2) | (Some(10), 3));
        let is_plain = weight.power == Power::Two && weight.full_cover.is_none();
        space == Space::Flat(2)
            && weight.support == Support::Local
            && (weight.set_size.is_none() || is_usual_set && is_plain)
            && layer.kernel.is_none()
    }

    /// Writes the tile's rows `stride` apart, with NaN at each pixel that this layer does not settle. Returns whether
    /// there is any.
    pub fn fill(&mut self, layer: &Layer, xs: &[f64], ys: &[f64], out: &mut [f64], stride: usize) -> Result<bool> {
        self.columns.clear();
        self.columns.extend(xs.chunks(2).map(|two| f64x2::from_array([two[0], two[two.len() - 1]])));
        let (pairs, weight) = (self.columns.len(), layer.patches.weight);
        memory::refill(&mut self.sums, [f64x2::ZERO; 2], pairs * ys.len())?;
        memory::refill(&mut self.covers, f64x2::ZERO, pairs * ys.len())?;
        let region = ([xs[0], ys[0]], [xs[xs.len() - 1], ys[ys.len() - 1]]);
        layer.patches.reaching((&region.0, &region.1), 0.0, &mut self.candidates)?;
        let rulers = [Ruler::new(xs), Ruler::new(ys)];
        match (layer.basis.degree(), weight.power, weight.full_cover) {
            (1, ..) if weight.set_size.is_some() => self.add_all::<2, 3>(layer, ys, &rulers, 1, Power::Two, false),
            (2, ..) if weight.set_size == Some(6) => self.add_all::<3, 6>(layer, ys, &rulers, 2, Power::Two, false),
            (3, ..) if weight.set_size.is_some() => self.add_all::<4, 10>(layer, ys, &rulers, 3, Power::Two, false),
            (2, ..) if weight.set_size.is_some() => self.add_all::<3, 3>(layer, ys, &rulers, 2, Power::Two, false),
            (0, Power::Two, None) => self.add_all::<1, 0>(layer, ys, &rulers, 0, Power::Two, false),
            (1, Power::Two, None) => self.add_all::<2, 0>(layer, ys, &rulers, 1, Power::Two, false),
            (2, Power::Two, None) => self.add_all::<3, 0>(layer, ys, &rulers, 2, Power::Two, false),
            (3, Power::Two, None) => self.add_all::<4, 0>(layer, ys, &rulers, 3, Power::Two, false),
            (3, Power::Three, None) => self.add_all::<4, 0>(layer, ys, &rulers, 3, Power::Three, false),
            (degree @ ..=3, power, cover) => self.add_all::<4, 0>(layer, ys, &rulers, degree, power, cover.is_some()),
            (degree, power, cover) => {
                self.add_all::<{ MAX_PLANE_DEGREE + 1 }, 0>(layer, ys, &rulers, degree, power, cover.is_some())
            }
        }
        let (full, mut is_unsettled) = (weight.full_cover.unwrap_or(0.0), false);
        for row in 0..ys.len() {
            let lanes = self.sums[row * pairs..].iter().zip(&self.covers[row * pairs..]);
            for (two, ([numerator, denominator], cover)) in out[row * stride..][..xs.len()].chunks_mut(2).zip(lanes) {
                for (lane, slot) in two.iter_mut().enumerate() {
                    let [numerator, denominator, cover] = [numerator, denominator, cover].map(|v| v.as_array()[lane]);
                    let value = Sums { numerator, denominator, cover }.quotient().filter(|_| cover >= full);
                    *slot = value.unwrap_or(f64::NAN);
                    is_unsettled |= value.is_none();
                }
            }
        }
        Ok(is_unsettled)
    }

    /// `degree` is below `ROOM`. Each patch is one node if `SET` is 0, and otherwise has that many, with μ = 2. The callers
    /// pass constants for the common cases, which inlining then specialises.
    #[inline(always)]
    fn add_all<const ROOM: usize, const SET: usize>(
        &mut self,
        layer: &Layer,
        ys: &[f64],
        [across, down]: &[Ruler; 2],
        degree: usize,
        power: Power,
        is_fading: bool,
    ) {
        let (patches, pairs) = (&*layer.patches, self.columns.len());
        let (degree, mut in_x) = (degree.min(ROOM - 1), [f64x2::ZERO; ROOM]);
        let mut on_row = [[f64x2::ZERO; 2]; SET];
        let terms = (degree + 1) * (degree + 2) / 2;
        for &patch in &self.candidates {
            let patch = patch as usize;
            let ([x, y], radius) = (patches.centres.as_chunks::<2>().0[patch], patches.radii[patch]);
            let (inverse, coefficients) = (1.0 / radius, &layer.coefficients[patch * terms..][..terms]);
            let gain = if is_fading { patches.weight.gain(radius) } else { 0.0 };
            let members: [_; SET] =
                std::array::from_fn(|k| patches.sites.as_chunks::<2>().0[patches.set(patch)[k] as usize]);
            let in_pairs = |pixels: Range<usize>| pixels.start / 2..pixels.end.div_ceil(2);
            let widest = in_pairs(across.near(x, radius));
            for row in down.near(y, radius) {
                let dy = ys[row] - y;
                let span = if widest.len() <= NARROW {
                    widest.clone()
                } else {
                    in_pairs(across.near(x, larger(radius * radius * (1.0 + 1e-12) - dy * dy, 0.0).sqrt()))
                };
                for order in 0..=degree {
                    in_x[order] = f64x2::splat(Basis::along_row(degree, coefficients, order, dy * inverse));
                }
                for (slot, [x, y]) in on_row.iter_mut().zip(&members) {
                    *slot = [f64x2::splat(-x), f64x2::splat((ys[row] - y) * (ys[row] - y))];
                }
                let first = row * pairs + span.start;
                let sums = &mut self.sums[first..first + span.len()];
                for (offset, (sum, column)) in sums.iter_mut().zip(&self.columns[span]).enumerate() {
                    let dx = column.plus(-x);
                    let squared = (dx * dx).plus(dy * dy);
                    let mut product = f64x2::ONE;
                    for &[shift, rise] in &on_row {
                        product *= (*column + shift) * (*column + shift) + rise;
                    }
                    let weight = match SET {
                        0 => power.raise(node_base(squared, inverse)),
                        _ => power.raise(taper(squared, inverse)) / product,
                    };
                    let u = dx.times(inverse);
                    let local = in_x[..degree].iter().rev().fold(in_x[degree], |sum, &term| sum * u + term);
                    *sum = [sum[0] + weight * local, sum[1] + weight];
                    if is_fading {
                        self.covers[first + offset] += weight.times(gain);
                    }
                }
            }
        }
    }
}

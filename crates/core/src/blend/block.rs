//! Values at a block of nearby points, two at a time, for every kind of layer.

use super::weight::{node_base, taper};
use super::{Layer, Patches, Power};
use crate::neighbors::by_dimension;
use crate::nodes::{Space, squared_arc};
use crate::options::{Kernel, Support};
use crate::polynomial::{Basis, Scalar};
use crate::{MAX_DIMENSION, Result, memory};
use std::ops::Range;
use wide::f64x2;

/// The most points in a block.
pub const BLOCK: usize = 64;
const PAIRS: usize = BLOCK / 2;
/// Neighbouring splines share most of their sites, so φ is kept for this many, by site number modulo this.
const CACHED_SITES: usize = 256;

type Lanes = [f64x2; PAIRS];

/// Σ wP, Σ w and the cover at one point.
#[derive(Clone, Copy)]
pub struct Sums {
    pub numerator: f64,
    pub denominator: f64,
    pub cover: f64,
}

impl Sums {
    /// The quotient, unless a weight overflowed (as on a node), all but underflowed, or none reached.
    #[inline(always)]
    pub fn quotient(&self) -> Option<f64> {
        let value = self.numerator / self.denominator;
        ((1e-200..f64::INFINITY).contains(&self.denominator) && value.is_finite()).then_some(value)
    }
}

#[derive(Default)]
pub struct Block {
    pairs: usize,
    axes: [Lanes; MAX_DIMENSION],
    weights: Lanes,
    locals: Lanes,
    numerators: Lanes,
    denominators: Lanes,
    covers: Lanes,
    terms: Vec<f64x2>,
    cached_sites: Vec<u32>,
    cached: Vec<f64x2>,
}

impl Block {
    /// Sums over `candidates` at the points numbered `queries`.
    pub fn sum(&mut self, layer: &Layer, points: &[f64], queries: &[u32], candidates: &[u32]) -> Result<()> {
        let patches = &*layer.patches;
        let ambient = patches.space.ambient();
        self.pairs = queries.len().div_ceil(2);
        for (pair, two) in queries.chunks(2).enumerate() {
            let (first, second) = (two[0] as usize * ambient, two[two.len() - 1] as usize * ambient);
            for axis in 0..ambient {
                self.axes[axis][pair] = f64x2::from_array([points[first + axis], points[second + axis]]);
            }
            (self.numerators[pair], self.denominators[pair], self.covers[pair]) = Default::default();
        }
        memory::refill(&mut self.terms, f64x2::ZERO, layer.basis.terms())?;
        if layer.kernel.is_some() {
            memory::refill(&mut self.cached_sites, u32::MAX, CACHED_SITES)?;
            if self.cached.is_empty() {
                self.cached = memory::filled(f64x2::ZERO, CACHED_SITES * PAIRS)?;
            }
        }
        by_dimension!(ambient, |ambient| self.add_all(layer, candidates, ambient));
        Ok(())
    }

    #[inline(always)]
    pub fn sums(&self, query: usize) -> Sums {
        let lane = |lanes: &Lanes| lanes[query / 2].as_array()[query % 2];
        Sums { numerator: lane(&self.numerators), denominator: lane(&self.denominators), cover: lane(&self.covers) }
    }

    #[inline(always)]
    fn add_all(&mut self, layer: &Layer, candidates: &[u32], ambient: usize) {
        let patches = &*layer.patches;
        for &patch in candidates {
            let patch = patch as usize;
            let reached = self.weigh(patches, patch, ambient);
            if reached.is_empty() {
                continue;
            }
            self.evaluate_polynomial(layer, patch, reached.clone(), ambient);
            if let Some(spline) = layer.spline(patch) {
                self.add_spline(patches, spline, reached.clone(), ambient);
            }
            for pair in reached.clone() {
                self.numerators[pair] += self.weights[pair] * self.locals[pair];
                self.denominators[pair] += self.weights[pair];
            }
            if patches.weight.full_cover.is_some() {
                let gain = patches.weight.gain(patches.radii[patch]);
                reached.for_each(|pair| self.covers[pair] += self.weights[pair].times(gain));
            }
        }
    }

    /// Fills `weights`, and returns the pairs outside which they are 0.
    #[inline(always)]
    fn weigh(&mut self, patches: &Patches, patch: usize, ambient: usize) -> Range<usize> {
        let (weight, pairs) = (patches.weight, self.pairs.min(PAIRS));
        let (is_local, inverse) = (weight.support == Support::Local, 1.0 / patches.radii[patch]);
        let weights = &mut self.weights[..pairs];
        let measure = |to: &[f64], out: &mut [f64x2]| {
            squared_chords(&self.axes, &to[..ambient], out);
            if patches.space == Space::Sphere {
                out.iter_mut().for_each(|squared| *squared = squared_arc(*squared));
            }
        };
        measure(patches.centre(patch), weights);
        match (weight.set_size, is_local, weight.power) {
            (None, true, Power::Two) => map(weights, |s| Power::Two.raise(node_base(s, inverse))),
            (None, true, power) => map(weights, |s| power.raise(node_base(s, inverse))),
            (None, false, Power::Two) => map(weights, |s| f64x2::ONE / s),
            (None, false, power) => map(weights, |s| power.raise(f64x2::ONE / s.sqrt())),
            (Some(0), true, power) => map(weights, |s| power.raise(taper(s, inverse))),
            (Some(_), _, power) => {
                let mut products = [f64x2::ONE; PAIRS];
                for &member in patches.set(patch) {
                    measure(patches.site(member), &mut self.locals[..pairs]);
                    (0..pairs).for_each(|pair| products[pair] *= self.locals[pair]);
                }
                for (slot, product) in weights.iter_mut().zip(products) {
                    let top = if is_local { taper(*slot, inverse) } else { f64x2::ONE };
                    *slot = if power == Power::Two { top * top / product } else { power.raise(top / product.sqrt()) };
                }
            }
        }
        if !is_local {
            return 0..pairs;
        }
        let bit = |(pair, weight): (usize, &f64x2)| u32::from(weight.simd_ne(f64x2::ZERO).any()) << pair;
        let reached = weights.iter().enumerate().map(bit).fold(0, |bits, bit| bits | bit);
        reached.trailing_zeros() as usize..PAIRS - reached.leading_zeros() as usize
    }

    #[inline(always)]
    fn evaluate_polynomial(&mut self, layer: &Layer, patch: usize, pairs: Range<usize>, ambient: usize) {
        let (patches, coefficients) = (&*layer.patches, layer.polynomial(patch));
        let (centre, radius) = (patches.centre(patch), patches.radii[patch]);
        match (ambient, layer.basis.degree()) {
            (_, 0) => self.locals[pairs].fill(f64x2::splat(coefficients[0])),
            (2, 1) => self.evaluate_in_plane::<1>(coefficients, centre, radius, pairs),
            (2, 2) => self.evaluate_in_plane::<2>(coefficients, centre, radius, pairs),
            (2, 3) => self.evaluate_in_plane::<3>(coefficients, centre, radius, pairs),
            _ => {
                let chart = patches.space.chart(centre, radius);
                let (mut point, mut local) = ([f64x2::ZERO; MAX_DIMENSION], [f64x2::ZERO; MAX_DIMENSION]);
                for pair in pairs {
                    if self.weights[pair].simd_eq(f64x2::ZERO).all() {
                        self.locals[pair] = f64x2::ZERO;
                        continue;
                    }
                    (0..ambient).for_each(|axis| point[axis] = self.axes[axis][pair]);
                    chart.locate(&point[..ambient], &mut local);
                    self.locals[pair] = layer.basis.evaluate(coefficients, &local, &mut self.terms);
                }
            }
        }
    }

    #[inline(always)]
    fn evaluate_in_plane<const DEGREE: usize>(&mut self, terms: &[f64], centre: &[f64], h: f64, pairs: Range<usize>) {
        let (terms, inverse) = (&terms[..(DEGREE + 1) * (DEGREE + 2) / 2], 1.0 / h);
        for pair in pairs {
            let [x, y] = [0, 1].map(|axis| self.axes[axis][pair].plus(-centre[axis]).times(inverse));
            self.locals[pair] = Basis::in_plane(DEGREE, terms, x, y);
        }
    }

    #[inline(always)]
    fn add_spline(&mut self, patches: &Patches, spline: (Kernel, &[u32], &[f64]), pairs: Range<usize>, ambient: usize) {
        let (kernel, sites, strengths) = spline;
        let locals = &mut self.locals[pairs.clone()];
        for (&site, &strength) in sites.iter().zip(strengths) {
            let slot = site as usize % CACHED_SITES;
            let values = &mut self.cached[slot * self.pairs..][..self.pairs];
            if std::mem::replace(&mut self.cached_sites[slot], site) != site {
                squared_chords(&self.axes, &patches.site(site)[..ambient], values);
                kernel.apply(values);
            }
            locals.iter_mut().zip(&values[pairs.clone()]).for_each(|(sum, value)| *sum += value.times(strength));
        }
    }
}

#[inline(always)]
fn map(lanes: &mut [f64x2], function: impl Fn(f64x2) -> f64x2) {
    lanes.iter_mut().for_each(|pair| *pair = function(*pair));
}

#[inline(always)]
fn squared_chords(axes: &[Lanes; MAX_DIMENSION], to: &[f64], out: &mut [f64x2]) {
    for (pair, slot) in (0..PAIRS).zip(out) {
        let square = |axis: usize| axes[axis][pair].plus(-to[axis]) * axes[axis][pair].plus(-to[axis]);
        *slot = (1..to.len()).fold(square(0), |sum, axis| sum + square(axis));
    }
}

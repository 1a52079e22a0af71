//! Values at a block of nearby points, two at a time, for every kind of layer.

use super::weight::{node_base, taper};
use super::{Layer, Patches, Power, Support};
use crate::geometry::{Space, squared_arc};
use crate::linalg::map;
use crate::polynomial::{Basis, Scalar};
use crate::radial::Kernel;
use crate::{MAX_DIMENSION, Result, memory};
use std::ops::Range;
use wide::{f64x2, f64x8};

/// The most points in a block.
pub const BLOCK: usize = crate::geometry::BRICK;
const PAIRS: usize = BLOCK / 2;
/// Neighbouring splines share most of their sites, so φ is kept for this many, by site number modulo this.
const CACHED_SITES: usize = 1024;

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
    point: [f64x8; MAX_DIMENSION],
    local: [f64x8; MAX_DIMENSION],
    terms: Vec<f64x8>,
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
        self.terms.resize(layer.basis.terms(), f64x8::ZERO);
        if layer.kernel.is_some() {
            memory::refill(&mut self.cached_sites, u32::MAX, CACHED_SITES + 4)?;
            if self.cached.is_empty() {
                self.cached = memory::filled(f64x2::ZERO, (CACHED_SITES + 4) * PAIRS)?;
            }
        }
        let weight = patches.weight;
        let is_plain =
            ambient == 2 && weight.set_size.is_none() && weight.full_cover.is_none() && layer.kernel.is_none();
        match (is_plain, weight.support, layer.basis.degree(), weight.power) {
            (true, Support::Global, 0, Power::Two) => self.add_in_plane::<0, false>(layer, candidates, Power::Two),
            (true, Support::Local, 0, Power::Two) => self.add_in_plane::<0, true>(layer, candidates, Power::Two),
            (true, Support::Local, 1, Power::Two) => self.add_in_plane::<1, true>(layer, candidates, Power::Two),
            (true, Support::Local, 2, Power::Two) => self.add_in_plane::<2, true>(layer, candidates, Power::Two),
            (true, Support::Local, 3, Power::Three) => self.add_in_plane::<3, true>(layer, candidates, Power::Three),
            _ if ambient == 2 => self.add_all(layer, candidates, 2),
            _ => self.add_all(layer, candidates, ambient),
        }
        Ok(())
    }

    #[inline(always)]
    pub fn sums(&self, query: usize) -> Sums {
        let lane = |lanes: &Lanes| lanes[query / 2].as_array()[query % 2];
        Sums { numerator: lane(&self.numerators), denominator: lane(&self.denominators), cover: lane(&self.covers) }
    }

    /// The classical methods, in one pass. The operations are those of `add_all`.
    #[inline(always)]
    fn add_in_plane<const DEGREE: usize, const IS_LOCAL: bool>(
        &mut self,
        layer: &Layer,
        patches: &[u32],
        power: Power,
    ) {
        let (pairs, terms) = (self.pairs.min(PAIRS), (DEGREE + 1) * (DEGREE + 2) / 2);
        let (centres, radii) = (layer.patches.centres.as_chunks::<2>().0, &layer.patches.radii[..]);
        for &patch in patches {
            let ([x, y], coefficients) =
                (centres[patch as usize], &layer.coefficients[patch as usize * terms..][..terms]);
            let inverse = if IS_LOCAL { 1.0 / radii[patch as usize] } else { 0.0 };
            for pair in 0..pairs {
                let (dx, dy) = (self.axes[0][pair].plus(-x), self.axes[1][pair].plus(-y));
                let squared = dx * dx + dy * dy;
                let weight = if IS_LOCAL { power.raise(node_base(squared, inverse)) } else { f64x2::ONE / squared };
                let local = Basis::in_plane(DEGREE, coefficients, dx.times(inverse), dy.times(inverse));
                self.numerators[pair] += weight * local;
                self.denominators[pair] += weight;
            }
        }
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
        if coefficients.len() == 1 {
            return self.locals[pairs].fill(f64x2::splat(coefficients[0]));
        }
        // Eight points at once, since each step of Horner's rule waits for the one before.
        let chart = patches.space.chart(patches.centre(patch), patches.radii[patch]);
        for group in pairs.start / 4..pairs.end.div_ceil(4) {
            for axis in 0..ambient {
                self.point[axis] = bytemuck::cast(self.axes[axis].as_chunks::<4>().0[group]);
            }
            chart.locate(&self.point[..ambient], &mut self.local);
            let values = if ambient == 2 {
                Basis::in_plane(layer.basis.degree(), coefficients, self.local[0], self.local[1])
            } else {
                layer.basis.evaluate(coefficients, &self.local, &mut self.terms)
            };
            self.locals.as_chunks_mut::<4>().0[group] = bytemuck::cast(values);
        }
    }

    #[inline(always)]
    fn add_spline(&mut self, patches: &Patches, spline: (Kernel, &[u32], &[f64]), pairs: Range<usize>, ambient: usize) {
        let (kernel, sites, lambdas) = spline;
        let locals = &mut self.locals[pairs.clone()];
        // Four sites in a pass, which reads and writes the sums a quarter as often. Each of the four has a slot of its
        // own to fall back on, in case another of them holds its usual one.
        for (four, lambdas) in sites.chunks(4).zip(lambdas.chunks(4)) {
            let (mut slots, mut factors) = ([usize::MAX; 4], [f64x2::ZERO; 4]);
            for (k, (&site, &strength)) in four.iter().zip(lambdas).enumerate() {
                let usual = site as usize % CACHED_SITES;
                let slot = if slots.contains(&usual) { CACHED_SITES + k } else { usual };
                if std::mem::replace(&mut self.cached_sites[slot], site) != site {
                    let values = &mut self.cached[slot * self.pairs..][..self.pairs];
                    squared_chords(&self.axes, &patches.site(site)[..ambient], values);
                    kernel.apply(values);
                }
                (slots[k], factors[k]) = (slot, f64x2::splat(strength));
            }
            let values =
                |k: usize| &self.cached[slots[k.min(four.len() - 1)] * self.pairs + pairs.start..][..locals.len()];
            let (a, b, c, d) = (values(0), values(1), values(2), values(3));
            for (k, sum) in locals.iter_mut().enumerate() {
                *sum += (a[k] * factors[0] + b[k] * factors[1]) + (c[k] * factors[2] + d[k] * factors[3]);
            }
        }
    }
}

#[inline(always)]
fn squared_chords(axes: &[Lanes; MAX_DIMENSION], to: &[f64], out: &mut [f64x2]) {
    let square = |axis: usize, pair: usize| axes[axis][pair].plus(-to[axis]) * axes[axis][pair].plus(-to[axis]);
    let first = to.len().min(2);
    for (pair, slot) in (0..PAIRS).zip(out.iter_mut()) {
        *slot = if first == 2 { square(0, pair) + square(1, pair) } else { square(0, pair) };
    }
    for axis in first..to.len() {
        for (pair, slot) in (0..PAIRS).zip(out.iter_mut()) {
            *slot += square(axis, pair);
        }
    }
}

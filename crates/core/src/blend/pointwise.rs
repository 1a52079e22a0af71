//! One point at a time, with derivatives, and without loss at or near a node.
//!
//! The plain quotient rule subtracts terms of size d^−2 there. Here every weight is divided by the largest, wₙ, through
//! the derivatives of their logarithms, and s = Pₙ + Σ rₖ (Pₖ − Pₙ) / Σ rₖ with rₖ = wₖ/wₙ has nothing to cancel.

use super::Support;
use super::weight::share;
use super::{Layer, Patches};
use crate::geometry::{Space, moving_point};
use crate::polynomial::{Jet, Scalar};
use crate::{MAX_DIMENSION, Result, memory};

/// Stands for a squared distance of 0. With μ ≥ 2 the formulas then give their limits at the node.
const ON_NODE: f64 = 1e-200;

/// A patch that reaches the point.
#[derive(Clone, Copy, Default)]
pub struct Term {
    pub patch: usize,
    /// The weight's base, or for a set its logarithm, with the derivatives of the logarithm.
    base: Jet,
    pub is_on_node: bool,
    /// The weight over the largest.
    pub ratio: Jet,
    local: Jet,
}

#[derive(Default)]
pub struct Pointwise {
    pub terms: Vec<Term>,
    locals: Locals,
}

impl Pointwise {
    /// The layer's surface and its share of the result, if any weight reaches the point.
    pub fn blend(&mut self, layer: &Layer, point: &[Jet], candidates: &[u32]) -> Result<Option<(Jet, Jet)>> {
        let Some((largest, portion)) = self.weigh(&layer.patches, point, candidates)? else { return Ok(None) };
        self.locals.start(layer);
        let mut local = [Jet::default(); MAX_DIMENSION];
        for term in &mut self.terms {
            term.local = self.locals.evaluate(layer, term.patch, point, &mut local);
        }
        let main = self.terms[largest];
        let (mut excess, mut total) = (Jet::default(), Jet::default());
        for term in self.terms.iter().filter(|term| term.ratio.value > 0.0) {
            excess = excess + term.ratio * (term.local - main.local);
            total = total + term.ratio;
        }
        let mut surface = main.local + excess * total.reciprocal();
        if main.is_on_node {
            surface.value = main.local.value;
        }
        Ok(Some((surface, portion)))
    }

    /// The same for the value alone, from all the patches of a small layer.
    pub fn value(&mut self, layer: &Layer, point: &[f64]) -> Result<Option<(f64, f64)>> {
        let (space, all) = (layer.patches.space, memory::collected(0..layer.patches.count() as u32)?);
        let blended = self.blend(layer, &moving_point(space, point, None)[..space.ambient()], &all)?;
        Ok(blended.map(|(value, share)| (value.value, share.value)))
    }

    /// Fills `terms` with their ratios. Returns the term of the largest weight, and the layer's share of the result.
    pub fn weigh(&mut self, patches: &Patches, point: &[Jet], candidates: &[u32]) -> Result<Option<(usize, Jet)>> {
        self.terms.clear();
        memory::reserve(&mut self.terms, candidates.len())?;
        self.terms.extend(candidates.iter().filter_map(|&patch| term(patches, patch as usize, point)));
        let terms = &mut self.terms[..];
        let larger = |a: usize, b: usize| if terms[b].base.value > terms[a].base.value { b } else { a };
        let Some(largest) = (0..terms.len()).reduce(larger) else { return Ok(None) };
        let (weight, main) = (patches.weight, terms[largest]);
        let exponent = weight.power.exponent();
        let raise = |value: f64, log: Jet| log.times(exponent).chain(value, value, value);
        let mut cover = Jet::default();
        for term in terms.iter_mut() {
            let (base, radius) = (term.base.value, patches.radii[term.patch]);
            let ratio = match weight.set_size {
                None => weight.power.raise_one(base / main.base.value),
                Some(_) => (exponent * (base - main.base.value)).exp(),
            };
            // Below μ = 2 the higher derivatives do not exist at a node, and the local function's stand for them.
            let is_shut_out = main.is_on_node && exponent < 2.0 && !term.is_on_node;
            term.ratio = if is_shut_out { Jet::default() } else { raise(ratio, term.base - main.base) };
            if weight.full_cover.is_some() {
                let free = weight.set_size.map_or(base * radius, |size| (base + size as f64 * radius.ln()).exp());
                cover = cover + raise(weight.power.raise_one(free), term.base);
            }
        }
        let partial = weight.full_cover.filter(|&full| cover.value < full);
        Ok(Some((largest, partial.map_or(Jet::constant(1.0), |full| share(cover.times(1.0 / full))))))
    }
}

#[inline(always)]
fn term(patches: &Patches, patch: usize, point: &[Jet]) -> Option<Term> {
    let (radius, centre) = (patches.radii[patch], patches.centre(patch));
    let is_local = patches.weight.support == Support::Local;
    let plain: f64 = point.iter().zip(centre).map(|(x, c)| (x.value - c) * (x.value - c)).sum();
    if is_local && plain >= radius * radius {
        return None;
    }
    let distance = log_distance(patches.space, point, centre);
    let ratio = if is_local { distance.value / radius } else { 0.0 };
    if ratio >= 1.0 {
        return None;
    }
    let mut term = Term { patch, ..Term::default() };
    if patches.weight.set_size.is_none() {
        let gap = 1.0 / (1.0 - ratio);
        term.base = distance.chain((1.0 - ratio) / distance.value, -gap, -ratio * gap * gap);
        term.is_on_node = plain == 0.0;
    } else {
        let taper = 1.0 - ratio * ratio;
        let slope = -2.0 * ratio * ratio / taper;
        term.base = distance.chain(taper.ln(), slope, 2.0 * slope / taper);
        for &member in patches.set(patch) {
            let distance = log_distance(patches.space, point, patches.site(member));
            term.base = term.base - Jet { value: distance.value.ln(), ..distance };
            term.is_on_node |= distance.value * distance.value < 2.0 * ON_NODE;
        }
    }
    Some(term)
}

#[inline(always)]
fn squared_chord(point: &[Jet], to: &[f64]) -> Jet {
    let mut sum = Jet::default();
    for (x, to) in point.iter().zip(to) {
        let offset = x.value - to;
        sum = sum + x.chain(offset * offset, 2.0 * offset, 2.0);
    }
    sum
}

/// The distance, with the derivatives of its logarithm.
#[inline(always)]
fn log_distance(space: Space, point: &[Jet], to: &[f64]) -> Jet {
    let squared = squared_chord(point, to);
    let s = crate::geometry::larger(squared.value, ON_NODE);
    let relative = squared.times(1.0 / s);
    let log = Jet { ab: relative.ab - relative.a * relative.b, ..relative };
    let distance = space.distance(s.sqrt());
    if space != Space::Sphere {
        return log.chain(distance, 0.5, 0.0);
    }
    // cos²(d/2), kept from 0 at the antipode, where the distance has a crease.
    let cosine = (1.0 - 0.25 * s).max(f64::EPSILON);
    let slope = 0.5 * (s / cosine).sqrt() / distance;
    log.chain(distance, slope, slope * (0.5 - slope + 0.125 * s / cosine))
}

/// Evaluates the local functions of one layer at one point.
#[derive(Default)]
struct Locals {
    scratch: Vec<Jet>,
    /// The splines that reach a point share most of their sites, so φ is kept, by site number modulo the length.
    cached_sites: Vec<u32>,
    cached: Vec<Jet>,
}

impl Locals {
    const CACHED_SITES: usize = 256;

    fn start(&mut self, layer: &Layer) {
        self.scratch.resize(layer.basis.terms(), Jet::default());
        if layer.kernel.is_some() {
            self.cached_sites.clear();
            self.cached_sites.resize(Self::CACHED_SITES, u32::MAX);
            self.cached.resize(Self::CACHED_SITES, Jet::default());
        }
    }

    #[inline(always)]
    fn evaluate(&mut self, layer: &Layer, patch: usize, point: &[Jet], local: &mut [Jet]) -> Jet {
        let (patches, coefficients) = (&*layer.patches, layer.polynomial(patch));
        patches.space.chart(patches.centre(patch), patches.radii[patch]).locate(point, local);
        let mut sum = if patches.space.dimension() == 2 {
            in_plane(layer.basis.degree(), coefficients, local[0], local[1])
        } else {
            layer.basis.evaluate(coefficients, local, &mut self.scratch)
        };
        if let Some((kernel, sites, lambdas)) = layer.spline(patch) {
            for (&site, &strength) in sites.iter().zip(lambdas) {
                let slot = site as usize % Self::CACHED_SITES;
                if std::mem::replace(&mut self.cached_sites[slot], site) != site {
                    self.cached[slot] = kernel.jet(squared_chord(point, patches.site(site)));
                }
                sum = sum + self.cached[slot].times(strength);
            }
        }
        sum
    }
}

/// As `Basis::in_plane`, but each row takes Horner's rule for a value and two derivatives, at a third of the cost.
#[inline(always)]
fn in_plane(degree: usize, coefficients: &[f64], x: Jet, y: Jet) -> Jet {
    let mut sum = Jet::default();
    for power in (0..=degree).rev() {
        let (mut value, mut slope, mut half_curve) = (0.0, 0.0, 0.0);
        for total in (power..=degree).rev() {
            let coefficient = coefficients[total * (total + 1) / 2 + total - power];
            (value, slope, half_curve) =
                (value * y.value + coefficient, slope * y.value + value, half_curve * y.value + slope);
        }
        sum = sum * x + y.chain(value, slope, 2.0 * half_curve);
    }
    sum
}

//! Any degree, by QR, with damping from the first order that fails Renka's test. Every length is relative, so units do
//! not matter.

use super::{NEAREST, least_pivot};
use crate::linalg::{Damping, Qr, pair_of, present};
use crate::local::Patch;
use crate::polynomial::{Basis, Scalar, term_count};
use crate::{MAX_DIMENSION, Result, memory};
use wide::f64x2;

#[derive(Default)]
pub struct General {
    qr: Qr,
    /// The first term that is fitted: 0 with smoothing, and 1 without.
    first: usize,
    /// The node itself if the constant is fitted, and then the stencil.
    rows: Vec<u32>,
    weights: Vec<f64x2>,
    scratch: Vec<f64x2>,
    damping: Damping,
}

impl General {
    /// Returns the lowest order that the stencil does not determine.
    pub fn factor(&mut self, patch: &Patch, basis: &Basis, smoothing: f64) -> Result<Option<usize>> {
        self.first = usize::from(smoothing == 0.0);
        let unit = self.fill(patch, basis, smoothing)?;
        self.qr.factor();
        let start = |order: usize| term_count(basis.dimension(), order - 1) - self.first;
        let least = |order: usize| least_pivot(order) * unit.powi(order as i32);
        self.damping.prepare(&self.qr, basis.degree(), &start, &least)
    }

    /// Sets up the weighted rows, and returns the neighbours' root mean square distance in local units.
    fn fill(&mut self, patch: &Patch, basis: &Basis, smoothing: f64) -> Result<f64> {
        self.rows.clear();
        memory::reserve(&mut self.rows, patch.stencil.len() + 1)?;
        self.rows.extend([patch.node as u32][self.first..].iter().chain(&patch.stencil));
        self.qr.reset(self.rows.len(), basis.terms() - self.first)?;
        memory::refill(&mut self.weights, f64x2::ZERO, self.rows.len().div_ceil(2))?;
        memory::refill(&mut self.scratch, f64x2::ZERO, basis.terms().max(self.weights.len()))?;
        let (chart, ambient, mut spread) = (patch.chart(), patch.centre.len(), f64x2::ZERO);
        let softness = if self.first == 0 { smoothing.max(NEAREST) } else { 0.0 };
        let edge = (1.0 + softness * softness).sqrt();
        let (mut point, mut local) = ([f64x2::ZERO; MAX_DIMENSION], [f64x2::ZERO; MAX_DIMENSION]);
        for (pair, two) in self.rows.chunks(2).enumerate() {
            let mut squared = f64x2::ZERO;
            for axis in 0..ambient {
                point[axis] = pair_of(two, |node| patch.nodes.point(node as usize)[axis]);
                let offset = point[axis].plus(-patch.centre[axis]).times(1.0 / patch.stencil_radius);
                squared += offset * offset;
            }
            spread += squared * present(two);
            // (1/s − 1/edge)·edge³, in a form that does not cancel for a large σ.
            let soft = squared.plus(softness * softness).sqrt().fast_max(f64x2::splat(NEAREST));
            let weight = (f64x2::ONE - squared).times(edge * edge) / (soft * soft.plus(edge)) * present(two);
            chart.locate(&point[..ambient], &mut local);
            basis.monomials(&local, weight, &mut self.scratch[..basis.terms()]);
            self.qr.set_rows(pair, &self.scratch[self.first..]);
            self.weights[pair] = weight;
        }
        let mean_square = spread.reduce_add() / patch.stencil.len() as f64;
        Ok(if mean_square > 0.0 { mean_square.sqrt() * patch.stencil_radius / patch.radius } else { 1.0 })
    }

    pub fn solve(&mut self, patch: &Patch, values: &[f64], out: &mut [f64]) {
        let own = values[patch.node];
        self.scratch.fill(f64x2::ZERO);
        for ((slot, two), weight) in self.scratch.iter_mut().zip(self.rows.chunks(2)).zip(&self.weights) {
            *slot = *weight * pair_of(two, |node| values[node as usize]).plus(-own);
        }
        out[0] = 0.0;
        let x = &mut out[self.first..];
        self.qr.project(&mut self.scratch, x);
        self.damping.solve(&self.qr, x);
        out[0] += own;
    }
}

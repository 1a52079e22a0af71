//! Any degree, by QR, with damping for the terms that the stencil does not determine.
//!
//! From the first order that fails Renka's test upwards, coefficients are drawn towards those of the next lower degree
//! by iterated Tikhonov regularisation. Directions that the stencil does determine converge, so that data on a line is
//! still fitted along it, and the others stay small. Every length is relative, so units do not matter.

use super::{NEAREST, least_pivot};
use crate::linalg::{Cholesky, Qr, pair_of, present};
use crate::local::Site;
use crate::polynomial::{Basis, Scalar, term_count};
use crate::{MAX_DIMENSION, Result, memory};
use wide::f64x2;

/// The penalty, in least pivots. A weak direction then amplifies noise a fifth as much as an accepted stencil may.
const DAMPING: f64 = 10.0;
/// Each step leaves about a hundredth of the error in a well-determined direction.
const STEPS: usize = 6;

#[derive(Default)]
pub struct General {
    qr: Qr,
    /// The first term that is fitted: 0 with smoothing, and 1 without.
    first: usize,
    /// The node itself if the constant is fitted, and then the stencil.
    rows: Vec<u32>,
    weights: Vec<f64x2>,
    scratch: Vec<f64x2>,
    /// The first damped order and its column.
    damped: Option<(usize, usize)>,
    /// The squared penalty of each damped column, the factors of RᵀR plus those, and Rᵀ Qᵀb.
    penalties: Vec<f64>,
    cholesky: Cholesky,
    side: Vec<f64>,
}

impl General {
    /// Returns the lowest order that the stencil does not determine.
    pub fn factor(&mut self, site: &Site, basis: &Basis, smoothing: f64) -> Result<Option<usize>> {
        self.first = usize::from(smoothing == 0.0);
        let unit = self.fill(site, basis, smoothing)?;
        self.qr.factor();
        let columns = basis.terms() - self.first;
        let start = |order: usize| term_count(basis.dimension(), order - 1) - self.first;
        let least = |order: usize| least_pivot(order) * unit.powi(order as i32);
        let fails = |&order: &usize| (start(order)..start(order + 1)).any(|k| self.qr.r(k, k) <= least(order));
        self.damped = (1..=basis.degree()).find(fails).map(|order| (order, start(order)));
        let Some((failing, from)) = self.damped else { return Ok(None) };
        self.penalties.clear();
        for order in failing..=basis.degree() {
            self.penalties.resize(start(order + 1) - from, (DAMPING * least(order)).powi(2));
        }
        let (qr, penalties) = (&self.qr, &self.penalties);
        let entry = |i: usize, j: usize| {
            let product: f64 = (from..=from + j).map(|k| qr.r(k, from + i) * qr.r(k, from + j)).sum();
            // The relative part keeps the matrix definite at degrees where the penalty is below its rounding error.
            if i == j { product * (1.0 + 1e-13) + penalties[i] } else { product }
        };
        if !self.cholesky.factor(columns - from, 0.0, entry)? {
            self.penalties.clear();
        }
        Ok(Some(failing))
    }

    /// Sets up the weighted rows, and returns the neighbours' root mean square distance in local units.
    fn fill(&mut self, site: &Site, basis: &Basis, smoothing: f64) -> Result<f64> {
        self.rows.clear();
        memory::reserve(&mut self.rows, site.stencil.len() + 1)?;
        self.rows.extend([site.node as u32][self.first..].iter().chain(&site.stencil));
        self.qr.reset(self.rows.len(), basis.terms() - self.first)?;
        memory::refill(&mut self.weights, f64x2::ZERO, self.rows.len().div_ceil(2))?;
        memory::refill(&mut self.scratch, f64x2::ZERO, basis.terms().max(self.weights.len()))?;
        let (chart, ambient, mut spread) = (site.chart(), site.centre.len(), f64x2::ZERO);
        let softness = if self.first == 0 { smoothing.max(NEAREST) } else { 0.0 };
        let edge = (1.0 + softness * softness).sqrt();
        let (mut point, mut local) = ([f64x2::ZERO; MAX_DIMENSION], [f64x2::ZERO; MAX_DIMENSION]);
        for (pair, two) in self.rows.chunks(2).enumerate() {
            let mut squared = f64x2::ZERO;
            for axis in 0..ambient {
                point[axis] = pair_of(two, |node| site.nodes.point(node as usize)[axis]);
                let offset = point[axis].plus(-site.centre[axis]).times(1.0 / site.reach);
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
        let mean_square = spread.reduce_add() / site.stencil.len() as f64;
        Ok(if mean_square > 0.0 { mean_square.sqrt() * site.reach / site.radius } else { 1.0 })
    }

    pub fn solve(&mut self, site: &Site, basis: &Basis, values: &[f64], out: &mut [f64]) {
        let own = values[site.node];
        self.scratch.fill(f64x2::ZERO);
        for ((slot, two), weight) in self.scratch.iter_mut().zip(self.rows.chunks(2)).zip(&self.weights) {
            *slot = *weight * pair_of(two, |node| values[node as usize]).plus(-own);
        }
        out[0] = 0.0;
        let x = &mut out[self.first..];
        self.qr.project(&mut self.scratch, x);
        let mut unknown = x.len();
        if let Some((failing, from)) = self.damped {
            self.side.clear();
            let product = |i: usize| (from..=i).map(|k| self.qr.r(k, i) * x[k]).sum::<f64>();
            self.side.extend((from..x.len()).map(product));
            x[from..].fill(0.0);
            for order in (failing..=basis.degree()).filter(|_| !self.penalties.is_empty()) {
                let part = &mut x[from..term_count(basis.dimension(), order) - self.first];
                for _ in 0..STEPS {
                    (0..part.len()).for_each(|k| part[k] = self.side[k] + self.penalties[k] * part[k]);
                    self.cholesky.solve(part);
                }
            }
            unknown = from;
        }
        self.qr.back_substitute(x, unknown);
        out[0] += own;
    }
}

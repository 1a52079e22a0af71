//! Renka, "Multivariate interpolation of large sets of scattered data", for any degree and dimension: Pᵢ is fᵢ plus a
//! polynomial without a constant, fitted to the neighbours within R with the row weights 1/d − 1/R.
//!
//! With `smoothing` σ the constant is fitted too, and the weights are 1/√(d² + σ²R²) − 1/√(R² + σ²R²).

mod general;
mod normal;
mod presets;

pub use presets::{default_fit_neighbors, least_squares};

use super::{Builder, Recall, Site};
use crate::geometry::Space;
use crate::nodes::Data;
use crate::polynomial::Basis;
use crate::{Result, memory};
use general::General;

/// Renka's test of a stencil: each diagonal entry of the triangular factor is at least this, with lengths in units of
/// the neighbours' root mean square distance and weights in units of 1/R.
const LEAST_PIVOT: f64 = 0.01;
/// Past the cubics, monomials on even the best stencil grow more alike by about this factor for each degree.
const PIVOT_DECAY: f64 = 0.2;
/// A neighbour nearer than this share of R weighs as if it were at that distance.
pub const NEAREST: f64 = 1e-4;
/// Factors are not kept past this many numbers (128 MB).
const MAX_KEPT: usize = 1 << 24;

pub fn least_pivot(order: usize) -> f64 {
    (3..order).fold(LEAST_PIVOT, |pivot, _| pivot * PIVOT_DECAY)
}

pub struct LeastSquares {
    basis: Basis,
    count: usize,
    smoothing: f64,
    general: General,
    /// Whether `general` holds the factors of the last stencil.
    is_factored: bool,
    /// For `normal`, the factors at each node, once new values are asked for.
    factors: Vec<f64>,
}

impl LeastSquares {
    /// Fits to `count` neighbours.
    pub fn new(dimension: usize, degree: usize, count: usize, smoothing: f64) -> Result<Self> {
        let basis = Basis::new(dimension, degree)?;
        Ok(Self { basis, count, smoothing, general: General::default(), is_factored: false, factors: Vec::new() })
    }

    /// The numbers in one node's factors, at the sizes that `normal` can serve.
    #[inline(always)]
    fn room(&self) -> usize {
        let terms = self.basis.terms();
        if terms <= 10 { terms * (terms - 1) / 2 } else { 0 }
    }

    /// Fits on the site's stencil if that determines every term. If not, returns the lowest order that it does not.
    fn attempt(&mut self, site: &Site, values: &[f64], out: &mut [f64]) -> Result<Option<usize>> {
        self.is_factored = false;
        let room = self.room();
        let kept =
            self.factors.get_mut(site.node * room..(site.node + 1) * room).filter(|_| site.recall != Recall::Nothing);
        let kept = kept.unwrap_or_default();
        let verdict = match (site.nodes.space(), self.basis.degree(), self.smoothing) {
            (Space::Flat(2), 1, 0.0) => normal::fit::<2, 2>(site, values, kept, out),
            (Space::Flat(2), 2, 0.0) => normal::fit::<2, 5>(site, values, kept, out),
            (Space::Flat(2), 3, 0.0) => normal::fit::<2, 9>(site, values, kept, out),
            (Space::Flat(3), 2, 0.0) => normal::fit::<3, 9>(site, values, kept, out),
            _ => None,
        };
        if let Some(verdict) = verdict {
            return Ok(verdict);
        }
        let failing = self.general.factor(site, &self.basis, self.smoothing)?;
        self.is_factored = true;
        if failing.is_none() {
            self.general.solve(site, values, out);
        }
        Ok(failing)
    }

    /// Fits on the site's stencil; failing that, on wider ones; and failing those, on the best with damping.
    fn fit(&mut self, site: &mut Site, values: &[f64], out: &mut [f64]) -> Result<()> {
        if !(site.recall == Recall::LastCall && self.is_factored) {
            let Some(first) = self.attempt(site, values, out)? else { return Ok(()) };
            if site.recall == Recall::Nothing {
                let (mut kept, mut reach) = (site.stencil.clone(), site.reach);
                let widest = (5 * self.count / 2).max(40);
                site.near.nearest(widest + 1)?;
                site.take_ball(widest)?;
                // A stencil between the two is worth trying only if the widest does better than the first.
                let outer = self.attempt(site, values, out)?.unwrap_or(usize::MAX);
                if outer > first {
                    kept.clone_from(&site.stencil);
                    reach = site.reach;
                    site.take_ball((3 * self.count).div_ceil(2))?;
                    let Some(middle) = self.attempt(site, values, out)? else { return Ok(()) };
                    if middle >= outer {
                        kept.clone_from(&site.stencil);
                        reach = site.reach;
                    }
                }
                (site.stencil, site.reach, self.is_factored) = (kept, reach, false);
                if outer == usize::MAX {
                    return self.attempt(site, values, out).map(drop);
                }
            }
            if !self.is_factored {
                self.general.factor(site, &self.basis, self.smoothing)?;
                self.is_factored = true;
            }
        }
        self.general.solve(site, values, out);
        Ok(())
    }
}

impl Builder for LeastSquares {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn usual_neighbors(&self) -> usize {
        self.count
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn swap_factors(&mut self, nodes: usize, kept: &mut Vec<f64>) -> Result<()> {
        let length = nodes.saturating_mul(self.room());
        if kept.is_empty() && self.factors.is_empty() && length <= MAX_KEPT {
            *kept = memory::filled(0.0, length)?;
        }
        std::mem::swap(&mut self.factors, kept);
        Ok(())
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        if site.recall == Recall::Nothing {
            site.take_ball(self.count)?;
        }
        self.fit(site, &data.values, out)
    }
}

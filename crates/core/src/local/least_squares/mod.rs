//! Renka, "Multivariate interpolation of large sets of scattered data", for any degree and dimension: Pᵢ is fᵢ plus a
//! polynomial without a constant, fitted to the neighbours within R with the row weights 1/d − 1/R.
//!
//! With `smoothing` σ the constant is fitted too, and the weights are 1/√(d² + σ²R²) − 1/√(R² + σ²R²).

mod general;
mod lshep;
mod normal;

pub use lshep::Lshep;

use super::{Builder, Patch, across};
use crate::geometry::Space;
use crate::nodes::Data;
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};
use general::General;

/// Renka's test of a stencil: each diagonal entry of the triangular factor is at least this, with lengths in units of
/// the neighbours' root mean square distance and weights in units of 1/R.
const LEAST_PIVOT: f64 = 0.01;
/// Past the cubics, monomials on even the best stencil grow more alike by about this factor for each degree.
const PIVOT_DECAY: f64 = 0.2;
/// A neighbour nearer than this share of R weighs as if it were at that distance.
pub const NEAREST: f64 = 1e-4;

pub fn least_pivot(order: usize) -> f64 {
    (3..order).fold(LEAST_PIVOT, |pivot, _| pivot * PIVOT_DECAY)
}

/// The most terms that `normal` serves, and the numbers in its factors then.
const NORMAL_TERMS: usize = 10;
const NORMAL_FACTORS: usize = NORMAL_TERMS * (NORMAL_TERMS - 1) / 2;

/// What a stencil was found to determine: every term, or none from this order on.
type Failing = Option<usize>;

pub struct LeastSquares {
    basis: Basis,
    count: usize,
    smoothing: f64,
    reaches_across: bool,
    general: General,
    /// The factors of the last stencil if `normal` serves it. If the first is 0, they are in `general`.
    normal: [f64; NORMAL_FACTORS],
}

impl LeastSquares {
    /// Fits to `count` neighbours.
    pub fn new(dimension: usize, degree: usize, count: usize, smoothing: f64) -> Result<Self> {
        let basis = Basis::new(dimension, degree)?;
        Ok(Self {
            basis,
            count,
            smoothing,
            reaches_across: false,
            general: General::default(),
            normal: [0.0; NORMAL_FACTORS],
        })
    }

    /// Gives Renka's 13 and 17 at the low degrees, and about 1.75 rows for each unknown at the high ones.
    pub fn default_count(dimension: usize, degree: usize) -> usize {
        let unknowns = term_count(dimension, degree) - 1;
        if dimension == 1 {
            2 * unknowns + 2
        } else {
            unknowns.saturating_add(8).max(unknowns.saturating_mul(7).div_ceil(4))
        }
    }

    /// As `normal::fit`, with the first `kept` numbers of `self.normal`.
    #[inline(always)]
    fn by_normal_equations(&mut self, patch: &Patch, values: &[f64], kept: usize, out: &mut [f64]) -> Option<Failing> {
        let kept = &mut self.normal[..kept];
        match (patch.nodes.space(), self.basis.degree(), self.smoothing) {
            (Space::Flat(2), 1, 0.0) => normal::fit::<2, 2>(patch, values, kept, out),
            (Space::Flat(2), 2, 0.0) => normal::fit::<2, 5>(patch, values, kept, out),
            (Space::Flat(2), 3, 0.0) => normal::fit::<2, 9>(patch, values, kept, out),
            (Space::Flat(3), 2, 0.0) => normal::fit::<3, 9>(patch, values, kept, out),
            _ => None,
        }
    }

    /// Fits on the patch's stencil if that determines every term.
    fn attempt(&mut self, patch: &Patch, values: &[f64], out: &mut [f64]) -> Result<Failing> {
        if let Some(failing) = self.by_normal_equations(patch, values, 0, out) {
            return Ok(failing);
        }
        let failing = self.general.factor(patch, &self.basis, self.smoothing)?;
        if failing.is_none() {
            self.general.solve(patch, values, out);
        }
        Ok(failing)
    }

    /// Fits on the patch's stencil; failing that, on wider ones; and failing those, on the best with damping.
    fn fit(&mut self, patch: &mut Patch, values: &[f64], out: &mut [f64]) -> Result<()> {
        let Some(first) = self.attempt(patch, values, out)? else { return Ok(()) };
        let mut best = (patch.stencil.clone(), patch.stencil_radius);
        let widest = (5 * self.count / 2).max(40);
        patch.near.nearest(widest + 1)?;
        patch.take_ball(widest)?;
        // A stencil between the two is worth trying only if the widest does better than the first.
        let outer = self.attempt(patch, values, out)?.unwrap_or(usize::MAX);
        if outer > first {
            best = (patch.stencil.clone(), patch.stencil_radius);
            patch.take_ball((3 * self.count).div_ceil(2))?;
            let Some(middle) = self.attempt(patch, values, out)? else { return Ok(()) };
            if middle >= outer {
                best = (patch.stencil.clone(), patch.stencil_radius);
            }
        }
        if self.reaches_across && first.max(outer) == 1 && across::reach_across(patch, self.count)? {
            let Some(failing) = self.attempt(patch, values, out)? else { return Ok(()) };
            if failing > 1 {
                best = (patch.stencil.clone(), patch.stencil_radius);
            }
        }
        (patch.stencil, patch.stencil_radius) = best;
        if outer == usize::MAX {
            return self.attempt(patch, values, out).map(drop);
        }
        self.general.factor(patch, &self.basis, self.smoothing)?;
        self.general.solve(patch, values, out);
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

    fn reach_across(&mut self) {
        self.reaches_across = true;
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn factor_size(&self) -> usize {
        let terms = self.basis.terms();
        if terms <= NORMAL_TERMS { terms * (terms - 1) / 2 } else { 0 }
    }

    fn stencil(&mut self, patch: &mut Patch, data: &Data) -> Result<()> {
        self.build(patch, data, &mut memory::filled(0.0, self.basis.terms())?)
    }

    fn factor(&mut self, patch: &Patch, data: &Data, kept: &mut [f64]) -> Result<()> {
        if kept.first().is_some_and(|&first| first > 0.0) {
            self.normal[..kept.len()].copy_from_slice(kept);
            return Ok(());
        }
        self.normal[0] = 0.0;
        if self.by_normal_equations(patch, &data.values, NORMAL_FACTORS, &mut [0.0; NORMAL_TERMS]) == Some(None) {
            kept.copy_from_slice(&self.normal[..kept.len()]);
            return Ok(());
        }
        self.general.factor(patch, &self.basis, self.smoothing).map(drop)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        if self.normal[0] > 0.0 {
            self.by_normal_equations(patch, &data.values, NORMAL_FACTORS, out);
        } else {
            self.general.solve(patch, &data.values, out);
        }
        Ok(())
    }

    fn build(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        patch.take_ball(self.count)?;
        self.fit(patch, &data.values, out)
    }
}

//! Solves a factored polynomial least-squares problem, with damping for the terms that its rows do not determine.
//!
//! From the first order with a pivot that is too small upwards, coefficients are drawn towards those of the next lower
//! degree by iterated Tikhonov regularisation. Directions that the rows do determine converge, so that data on a line is
//! still fitted along it, and the others stay small.

use super::{Cholesky, Qr};
use crate::Result;

/// The penalty, in least pivots. A weak direction then amplifies noise a fifth as much as an accepted stencil may.
const DAMPING: f64 = 10.0;
/// Each step leaves about a hundredth of the error in a well-determined direction.
const STEPS: usize = 6;

#[derive(Default)]
pub struct Damping {
    /// The first damped column, and where each damped order ends. Empty if there is none.
    borders: Vec<usize>,
    /// The squared penalty of each damped column, the factors of RᵀR plus those, and Rᵀ Qᵀb.
    penalties: Vec<f64>,
    cholesky: Cholesky,
    side: Vec<f64>,
}

impl Damping {
    /// The columns of each order from 1 to `degree` run from `start(order)` to `start(order + 1)`, and their pivots should
    /// exceed `least(order)`. Returns the lowest order where one does not.
    pub fn prepare(
        &mut self,
        qr: &Qr,
        degree: usize,
        start: &dyn Fn(usize) -> usize,
        least: &dyn Fn(usize) -> f64,
    ) -> Result<Option<usize>> {
        self.borders.clear();
        let fails = |&order: &usize| {
            let least = least(order);
            (start(order)..start(order + 1)).any(|k| qr.r(k, k) <= least)
        };
        let Some(failing) = (1..=degree).find(fails) else { return Ok(None) };
        self.borders.extend((failing..=degree + 1).map(start));
        let from = self.borders[0];
        self.penalties.clear();
        for (order, end) in (failing..).zip(&self.borders[1..]) {
            self.penalties.resize(end - from, (DAMPING * least(order)).powi(2));
        }
        let penalties = &self.penalties;
        let entry = |i: usize, j: usize| {
            let product: f64 = (from..=from + j).map(|k| qr.r(k, from + i) * qr.r(k, from + j)).sum();
            // The relative part keeps the matrix definite at degrees where the penalty is below its rounding error.
            if i == j { product * (1.0 + 1e-13) + penalties[i] } else { product }
        };
        if !self.cholesky.factor(penalties.len(), 0.0, entry)? {
            self.borders.truncate(1);
        }
        Ok(Some(failing))
    }

    /// Turns Qᵀb into the solution.
    pub fn solve(&mut self, qr: &Qr, x: &mut [f64]) {
        let Some((&from, ends)) = self.borders.split_first() else { return qr.back_substitute(x, x.len()) };
        self.side.clear();
        let product = |i: usize| (from..=i).map(|k| qr.r(k, i) * x[k]).sum::<f64>();
        self.side.extend((from..x.len()).map(product));
        x[from..].fill(0.0);
        for &end in ends {
            let part = &mut x[from..end];
            for _ in 0..STEPS {
                (0..part.len()).for_each(|k| part[k] = self.side[k] + self.penalties[k] * part[k]);
                self.cholesky.solve(part);
            }
        }
        qr.back_substitute(x, from);
    }
}

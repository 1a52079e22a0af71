//! A weighted least-squares problem that arrives one row at a time.

use super::{Damping, Qr};
use crate::{Result, memory};
use wide::f64x2;

#[derive(Default)]
pub struct Rows {
    columns: usize,
    count: usize,
    /// Two rows at a time, and their right sides.
    entries: Vec<f64x2>,
    sides: Vec<f64x2>,
    qr: Qr,
    damping: Damping,
}

impl Rows {
    /// Starts a problem with at most `rows` rows.
    pub fn reset(&mut self, rows: usize, columns: usize) -> Result<()> {
        (self.columns, self.count) = (columns, 0);
        memory::refill(&mut self.sides, f64x2::ZERO, rows.div_ceil(2))?;
        memory::refill(&mut self.entries, f64x2::ZERO, rows.div_ceil(2).saturating_mul(columns))
    }

    #[inline]
    pub fn push(&mut self, row: &[f64], side: f64, weight: f64) {
        let (pair, lane) = (self.count / 2, self.count % 2);
        for (slot, entry) in self.entries[pair * self.columns..][..self.columns].iter_mut().zip(row) {
            slot.as_mut_array()[lane] = weight * entry;
        }
        self.sides[pair].as_mut_array()[lane] = weight * side;
        self.count += 1;
    }

    /// Factors the rows. The arguments and the result are those of [`Damping::prepare`].
    pub fn factor(
        &mut self,
        degree: usize,
        start: &dyn Fn(usize) -> usize,
        least: &dyn Fn(usize) -> f64,
    ) -> Result<Option<usize>> {
        self.qr.reset(self.count, self.columns)?;
        for pair in 0..self.count.div_ceil(2) {
            self.qr.set_rows(pair, &self.entries[pair * self.columns..][..self.columns]);
        }
        self.qr.factor();
        self.damping.prepare(&self.qr, degree, start, least)
    }

    /// Once after `factor`.
    pub fn solve(&mut self, x: &mut [f64]) {
        self.qr.project(&mut self.sides, x);
        self.damping.solve(&self.qr, x);
    }
}

//! A = LLᵀ for small positive definite matrices, with reusable buffers.

use super::dot;
use crate::{Result, memory};
use wide::f64x2;

#[derive(Default)]
pub struct Cholesky {
    size: usize,
    stride: usize,
    /// The strict lower triangle of L by rows, padded with zeros.
    lower: Vec<f64x2>,
    inverse_diagonal: Vec<f64>,
    scratch: Vec<f64x2>,
}

impl Cholesky {
    /// Factors the matrix whose entry (i, j) is asked for with i ≥ j. Returns false at a pivot not above `least`.
    #[inline(always)]
    pub fn factor(&mut self, size: usize, least: f64, entry: impl Fn(usize, usize) -> f64) -> Result<bool> {
        (self.size, self.stride) = (size, size.div_ceil(2).max(1));
        memory::refill(&mut self.lower, f64x2::ZERO, size * self.stride)?;
        memory::refill(&mut self.inverse_diagonal, 0.0, size)?;
        // Column by column, so that the entries being computed do not wait for one another.
        for j in 0..size {
            let (row, below) = self.lower[j * self.stride..].split_at_mut(self.stride);
            let row = &row[..j.div_ceil(2)];
            let pivot = entry(j, j) - dot(row, row);
            if pivot <= least || pivot.is_nan() {
                return Ok(false);
            }
            let inverse = 1.0 / pivot.sqrt();
            self.inverse_diagonal[j] = inverse;
            for (other, i) in below.chunks_exact_mut(self.stride).zip(j + 1..) {
                other[j / 2].as_mut_array()[j % 2] = (entry(i, j) - dot(row, other)) * inverse;
            }
        }
        Ok(true)
    }

    /// Solves in place with the leading block of the size of `x`.
    pub fn solve(&mut self, x: &mut [f64]) {
        self.scratch.clear();
        self.scratch.resize(self.stride, f64x2::ZERO);
        let rows = || self.lower.chunks_exact(self.stride).take(self.size.min(x.len())).enumerate();
        for (i, row) in rows() {
            let known = dot(&row[..i.div_ceil(2)], &self.scratch);
            self.scratch[i / 2].as_mut_array()[i % 2] = (x[i] - known) * self.inverse_diagonal[i];
        }
        for (i, row) in rows().rev() {
            x[i] = self.scratch[i / 2].as_array()[i % 2] * self.inverse_diagonal[i];
            super::subtract_multiple(&mut self.scratch, x[i], &row[..i.div_ceil(2)]);
        }
    }
}

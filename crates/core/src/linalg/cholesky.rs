//! A = LLᵀ for small positive definite matrices, or LSLᵀ with signs S for nearly definite ones, with reusable buffers.

use super::dot;
use crate::{Result, memory};
use wide::f64x2;

#[derive(Default)]
pub struct Cholesky {
    /// Whether negative pivots are taken. Without pivoting, that is sound only if they are few.
    pub is_signed: bool,
    size: usize,
    stride: usize,
    /// The strict lower triangle of L by rows, padded with zeros.
    lower: Vec<f64x2>,
    inverse_diagonal: Vec<f64>,
    signs: Vec<f64x2>,
    scratch: Vec<f64x2>,
}

impl Cholesky {
    /// Factors the matrix whose entry (i, j) is asked for with i ≥ j. Returns false at a pivot not above `least`.
    #[inline(always)]
    pub fn factor(&mut self, size: usize, least: f64, entry: impl Fn(usize, usize) -> f64) -> Result<bool> {
        (self.size, self.stride) = (size, size.div_ceil(2).max(1));
        memory::refill(&mut self.lower, f64x2::ZERO, size * self.stride)?;
        memory::refill(&mut self.inverse_diagonal, 0.0, size)?;
        memory::refill(&mut self.signs, f64x2::ONE, self.stride)?;
        memory::refill(&mut self.scratch, f64x2::ZERO, self.stride)?;
        // Column by column, so that the entries being computed do not wait for one another.
        for j in 0..size {
            let (row, below) = self.lower[j * self.stride..].split_at_mut(self.stride);
            let signed = &mut self.scratch[..j.div_ceil(2)];
            for ((slot, entry), sign) in signed.iter_mut().zip(&*row).zip(&self.signs) {
                *slot = *entry * *sign;
            }
            let pivot = entry(j, j) - dot(signed, row);
            let sign = if self.is_signed { pivot.signum() } else { 1.0 };
            if sign * pivot <= least || pivot.is_nan() {
                return Ok(false);
            }
            let inverse = 1.0 / (sign * pivot).sqrt();
            (self.inverse_diagonal[j], self.signs[j / 2].as_mut_array()[j % 2]) = (inverse, sign);
            for (other, i) in below.chunks_exact_mut(self.stride).zip(j + 1..) {
                other[j / 2].as_mut_array()[j % 2] = (entry(i, j) - dot(signed, other)) * (sign * inverse);
            }
        }
        Ok(true)
    }

    /// Solves in place with the leading block of the size of `x`.
    pub fn solve(&mut self, x: &mut [f64]) {
        for slot in &mut self.scratch {
            *slot = f64x2::ZERO;
        }
        let rows = || self.lower.chunks_exact(self.stride).take(self.size.min(x.len())).enumerate();
        for (i, row) in rows() {
            let known = dot(&row[..i.div_ceil(2)], &self.scratch);
            self.scratch[i / 2].as_mut_array()[i % 2] = (x[i] - known) * self.inverse_diagonal[i];
        }
        for (slot, sign) in self.scratch.iter_mut().zip(&self.signs) {
            *slot *= *sign;
        }
        for (i, row) in rows().rev() {
            x[i] = self.scratch[i / 2].as_array()[i % 2] * self.inverse_diagonal[i];
            super::subtract_multiple(&mut self.scratch, x[i], &row[..i.div_ceil(2)]);
        }
    }
}

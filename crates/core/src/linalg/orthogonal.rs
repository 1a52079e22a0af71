//! Least squares by Gram–Schmidt, which passes over columns that depend on earlier ones.

use crate::{Result, memory};

/// A column is dependent if no more than this share of its length is new.
const DEPENDENT: f64 = 1e-9;

/// A = QR for the columns that were pushed. A dependent column has a zero in Q, and gets a coefficient of zero.
#[derive(Clone, Default)]
pub struct Orthogonal {
    columns: Vec<Vec<f64>>,
    /// The columns of R, each down to the diagonal.
    triangle: Vec<Vec<f64>>,
}

pub fn inner(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Orthogonal {
    /// Adds a column, and returns the length of what is new in it: zero if it is dependent.
    pub fn push(&mut self, column: &[f64]) -> Result<f64> {
        let mut column = memory::copied(column)?;
        let before = inner(&column, &column).sqrt();
        let mut parts = self.remove_from(&mut column);
        let after = inner(&column, &column).sqrt();
        let (length, inverse) = if after > DEPENDENT * before { (after, 1.0 / after) } else { (0.0, 0.0) };
        column.iter_mut().for_each(|entry| *entry *= inverse);
        parts.push(length);
        self.columns.push(column);
        self.triangle.push(parts);
        Ok(length)
    }

    /// The columns of Q.
    pub fn columns(&self) -> &[Vec<f64>] {
        &self.columns
    }

    /// Leaves the residual of `vector`, and returns Qᵀ times it. A second sweep takes out the rounding of the first.
    #[inline(never)]
    pub fn remove_from(&self, vector: &mut [f64]) -> Vec<f64> {
        let mut parts = vec![0.0; self.columns.len()];
        for _ in 0..2 {
            for (column, part) in self.columns.iter().zip(&mut parts) {
                let along = inner(column, vector);
                vector.iter_mut().zip(column).for_each(|(entry, q)| *entry -= along * q);
                *part += along;
            }
        }
        parts
    }

    /// Leaves the residual of `vector`, and returns the coefficient of each column.
    pub fn regress(&self, vector: &mut [f64]) -> Vec<f64> {
        let mut x = self.remove_from(vector);
        for (j, column) in self.triangle.iter().enumerate().rev() {
            x[j] = if column[j] > 0.0 { x[j] / column[j] } else { 0.0 };
            for i in 0..j {
                x[i] -= column[i] * x[j];
            }
        }
        x
    }

    /// Solves Rᵀx = b in place.
    pub fn solve_transposed(&self, x: &mut [f64]) {
        for (j, column) in self.triangle.iter().enumerate() {
            x[j] = if column[j] > 0.0 { (x[j] - inner(&column[..j], x)) / column[j] } else { 0.0 };
        }
    }
}

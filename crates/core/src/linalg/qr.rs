//! Small dense least squares by modified Gram–Schmidt, which is backward stable when the right side is reduced in the
//! same way (Björck, "Solving linear least squares problems by Gram–Schmidt orthogonalization"). It allocates nothing
//! once warm, and the factors of the leading columns are a prefix of those of all.

use super::{dot, subtract_multiple};
use crate::polynomial::Scalar;
use crate::{Result, memory};
use wide::f64x2;

#[derive(Default)]
pub struct Qr {
    pairs: usize,
    columns: usize,
    /// The matrix, and then Q: column after column, two rows at a time.
    q: Vec<f64x2>,
    /// R, row after row.
    r: Vec<f64>,
}

impl Qr {
    /// Starts a matrix of zeros.
    pub fn reset(&mut self, rows: usize, columns: usize) -> Result<()> {
        (self.pairs, self.columns) = (rows.div_ceil(2).max(1), columns);
        memory::refill(&mut self.q, f64x2::ZERO, self.pairs.saturating_mul(columns))?;
        memory::refill(&mut self.r, 0.0, columns * columns)
    }

    /// Sets rows 2·`pair` and 2·`pair` + 1. With an odd number of rows, the last one's partner must be 0.
    #[inline]
    pub fn set_rows(&mut self, pair: usize, entries: &[f64x2]) {
        self.q.chunks_exact_mut(self.pairs).zip(entries).for_each(|(column, &entry)| column[pair] = entry);
    }

    pub fn factor(&mut self) {
        for k in 0..self.columns {
            let (column, rest) = self.q[k * self.pairs..].split_at_mut(self.pairs);
            let row = &mut self.r[k * self.columns..][k..self.columns];
            row[0] = dot(column, column).sqrt();
            let inverse = if row[0] > 1e-150 { 1.0 / row[0] } else { 0.0 };
            column.iter_mut().for_each(|entry| *entry = entry.times(inverse));
            let mut fours = rest.chunks_exact_mut(4 * self.pairs);
            let (grouped, single) = row[1..].as_chunks_mut::<4>();
            for (four, out) in fours.by_ref().zip(grouped) {
                *out = reduce_four(column, four);
            }
            for (other, out) in fours.into_remainder().chunks_exact_mut(self.pairs).zip(single) {
                *out = dot(column, other);
                subtract_multiple(other, *out, column);
            }
        }
    }

    #[inline(always)]
    pub fn r(&self, row: usize, column: usize) -> f64 {
        self.r[row * self.columns + column]
    }

    /// Puts Qᵀb in `out` and leaves the residual in `b`.
    pub fn project(&self, b: &mut [f64x2], out: &mut [f64]) {
        for (column, slot) in self.q.chunks_exact(self.pairs).zip(out) {
            *slot = dot(column, b);
            subtract_multiple(b, *slot, column);
        }
    }

    /// Turns the first `unknown` entries of Qᵀb into the solution. The later entries of `x` are solved already.
    pub fn back_substitute(&self, x: &mut [f64], unknown: usize) {
        for k in (0..unknown).rev() {
            let row = &self.r[k * self.columns..][k..x.len()];
            let known: f64 = row[1..].iter().zip(&x[k + 1..]).map(|(r, x)| r * x).sum();
            x[k] = (x[k] - known) / row[0];
        }
    }
}

/// Takes a unit column out of four others at once, which loads it a quarter as often.
#[inline(always)]
fn reduce_four(unit: &[f64x2], four: &mut [f64x2]) -> [f64; 4] {
    let pairs = unit.len();
    let (a, rest) = four.split_at_mut(pairs);
    let (b, rest) = rest.split_at_mut(pairs);
    let (c, rest) = rest.split_at_mut(pairs);
    let mut columns = [a, b, c, &mut rest[..pairs]];
    let mut sums = [f64x2::ZERO; 4];
    for pair in 0..pairs {
        (0..4).for_each(|k| sums[k] += unit[pair] * columns[k][pair]);
    }
    let sums = sums.map(f64x2::reduce_add);
    for pair in 0..pairs {
        (0..4).for_each(|k| columns[k][pair] -= unit[pair].times(sums[k]));
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use nalgebra::{DMatrix, DVector};

    #[test]
    fn solutions_equal_those_of_a_singular_value_decomposition() {
        let mut random = fastrand::Rng::with_seed(1);
        for (rows, columns) in [(2, 1), (14, 5), (36, 20), (96, 54)] {
            let matrix = DMatrix::from_fn(rows, columns, |_, _| random.f64() - 0.5);
            let side = DVector::from_fn(rows, |_, _| random.f64());
            let mut qr = Qr::default();
            qr.reset(rows, columns).unwrap();
            for pair in 0..rows / 2 {
                let two = |k| f64x2::from_array([matrix[(2 * pair, k)], matrix[(2 * pair + 1, k)]]);
                qr.set_rows(pair, &(0..columns).map(two).collect::<Vec<_>>());
            }
            qr.factor();
            let mut b: Vec<_> = side.as_slice().as_chunks().0.iter().map(|two| f64x2::from_array(*two)).collect();
            let mut x = vec![0.0; columns];
            qr.project(&mut b, &mut x);
            qr.back_substitute(&mut x, columns);
            let expected = matrix.svd(true, true).solve(&side, 0.0).unwrap();
            assert!((DVector::from_vec(x) - expected).amax() < 1e-12);
        }
    }
}

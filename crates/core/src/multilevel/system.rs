//! The normal equations (G + λP) δ = b − Gc of a patch in each lane, where c is what it inherits and δ its correction.

use super::lanes::{Lanes, dot};
use super::moments::Moments;
use super::prior::Prior;
use super::survey::Sums;
use crate::polynomial::Scalar;

/// The share of each diagonal entry of G that is added to it, to outweigh the rounding errors in the moments.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

pub struct System {
    size: usize,
    /// The lower triangle of G, row after row.
    gram: Vec<Lanes>,
    side: Vec<Lanes>,
    /// L in rows of `size`, with reciprocals on the diagonal, then the right side, then rows of padding.
    factor: Vec<Lanes>,
    pub correction: Vec<Lanes>,
    /// The weighted sum of the squared residuals before the correction, and how much of that can be rounding error.
    pub before: Lanes,
    pub resolution: Lanes,
}

/// What a ridge does.
#[derive(Clone, Copy, Default)]
pub struct Effect {
    /// How far the sum of squares and the penalty together fall.
    pub gain: Lanes,
    pub penalty: Lanes,
    /// The effective number of parameters, from the pivots. It is too high where there are fewer nodes than terms.
    pub freedom: Lanes,
}

/// Rows that are eliminated together, so that they share the loads of the pivot's row.
const ROWS: usize = 3;

impl System {
    pub fn new(size: usize) -> Self {
        let zeros = |length: usize| vec![Lanes::ZERO; length];
        let (gram, factor) = (zeros(size * (size + 1) / 2), zeros(size * (size + ROWS)));
        Self {
            size,
            gram,
            side: zeros(size),
            factor,
            correction: zeros(size),
            before: Lanes::ZERO,
            resolution: Lanes::ZERO,
        }
    }

    pub fn load(&mut self, moments: &Moments, sums: &Sums, inherited: &[Lanes]) {
        self.gram.iter_mut().zip(&moments.products).for_each(|(slot, &at)| *slot = sums.moments[usize::from(at)]);
        self.side.iter_mut().zip(&moments.sides).for_each(|(slot, &at)| *slot = sums.moments[usize::from(at)]);
        let squares = sums.moments[moments.length - 1];
        // The values themselves are rounded too, and are about 1 at most.
        (self.before, self.resolution) =
            (squares, squares.times(2.0 * f64::EPSILON) + self.gram[0].times(ROUNDING * f64::EPSILON));
        if !sums.is_residual {
            let (mut offset, mut side) = (std::mem::take(&mut self.correction), std::mem::take(&mut self.side));
            offset.copy_from_slice(inherited);
            offset[0] -= sums.base;
            let overlap = dot(&offset, &side);
            self.subtract_product(&offset, &mut side);
            self.before = (squares - overlap - dot(&offset, &side)).fast_max(Lanes::ZERO);
            let diagonal = (0..self.size).map(|term| self.gram[term * (term + 3) / 2]);
            let parts =
                offset.iter().zip(diagonal).fold(Lanes::ZERO, |sum, (offset, entry)| sum + *offset * *offset * entry);
            self.resolution += parts.times(f64::EPSILON);
            (self.correction, self.side) = (offset, side);
        }
    }

    /// Takes Gx from `out`.
    pub fn subtract_product(&self, x: &[Lanes], out: &mut [Lanes]) {
        let mut rest = &self.gram[..];
        for term in 0..self.size {
            let (row, later) = rest.split_at(term + 1);
            let (own, mut sum) = (x[term], row[term] * x[term]);
            for ((slot, entry), x) in out[..term].iter_mut().zip(row).zip(x) {
                *slot -= *entry * own;
                sum += *entry * *x;
            }
            out[term] -= sum;
            rest = later;
        }
    }

    pub fn weight(&self) -> Lanes {
        self.gram[0]
    }

    /// Replaces the right side.
    pub fn set_side(&mut self, side: &[Lanes]) {
        self.side.copy_from_slice(side);
    }

    /// Fills `correction`.
    pub fn solve(&mut self, prior: &Prior, ridge: Lanes) -> Effect {
        let (size, stride) = (prior.size, self.size);
        let mut rest = &self.gram[..];
        for (term, row) in self.factor.chunks_exact_mut(stride).take(size).enumerate() {
            let (own, later) = rest.split_at(term + 1);
            row[..=term].copy_from_slice(own);
            row[term] += own[term].times(ROUNDING);
            rest = later;
        }
        for &(row, column, value) in &prior.entries {
            self.factor[usize::from(row) * stride + usize::from(column)] += ridge.times(value);
        }
        self.factor[size * stride..][..stride].copy_from_slice(&self.side);
        self.factor[(size + 1) * stride..][..(ROWS - 1) * stride].fill(Lanes::ZERO);
        let mut effect = Effect::default();
        for column in 0..size {
            let (row, below) = self.factor[column * stride..].split_at_mut(stride);
            let (known, own) = row.split_at_mut(column);
            let least = ridge.times(prior.pivots[column]);
            let (pivot, floor) = (own[0] - dot(known, known), least + own[0].times(0.25 * ROUNDING));
            // Where rounding has eaten a pivot, dividing by it would blow up the rest. That term is held at 0.
            let pivot =
                pivot.simd_gt(floor.times(0.5)).select(pivot.fast_max(floor), (own[0] + self.gram[0]).times(1e12));
            let inverse = Lanes::ONE / pivot.sqrt();
            own[0] = inverse;
            effect.freedom += Lanes::ONE - least * inverse * inverse;
            for rows in below.chunks_exact_mut(ROWS * stride).take((size - column).div_ceil(ROWS)) {
                let (first, rows) = rows.split_at_mut(stride);
                let (second, third) = rows.split_at_mut(stride);
                let mut sums = [first[column], second[column], third[column]];
                for (((known, a), b), c) in known.iter().zip(&*first).zip(&*second).zip(&*third) {
                    sums = [sums[0] - *known * *a, sums[1] - *known * *b, sums[2] - *known * *c];
                }
                (first[column], second[column], third[column]) =
                    (sums[0] * inverse, sums[1] * inverse, sums[2] * inverse);
            }
        }
        let forward = &self.factor[size * stride..][..size];
        effect.gain = dot(forward, forward);
        self.correction[..size].copy_from_slice(forward);
        self.correction[size..].fill(Lanes::ZERO);
        for (term, row) in self.factor.chunks_exact(stride).take(size).enumerate().rev() {
            let own = self.correction[term] * row[term];
            self.correction[term] = own;
            self.correction[..term].iter_mut().zip(row).for_each(|(slot, entry)| *slot -= *entry * own);
        }
        for &(row, column, value) in &prior.entries {
            let both = self.correction[usize::from(row)] * self.correction[usize::from(column)];
            effect.penalty += both.times(if row == column { value } else { 2.0 * value });
        }
        effect.penalty = (effect.penalty * ridge).fast_max(Lanes::ZERO);
        effect
    }

    /// ln det(I + G/λP), after `solve` with the same prior and ridge.
    pub fn log_determinant(&self, prior: &Prior, ridge: Lanes) -> Lanes {
        let (mut sum, mut product) = (Lanes::ZERO, Lanes::ONE);
        for (term, &pivot) in prior.pivots.iter().enumerate() {
            let inverse = self.factor[term * (self.size + 1)];
            product *= ridge.times(pivot) * inverse * inverse;
            if term % 8 == 7 || term + 1 == prior.size {
                (sum, product) = (sum - product.ln(), Lanes::ONE);
            }
        }
        sum
    }
}

//! Monomials in graded lexicographic order: 1, x, y, x², xy, y², … A lower degree's terms are a prefix of a higher's.

use super::Scalar;
use crate::Result;

/// The most terms that a polynomial may have: degree 43 in 2-D, 16 in 3-D, 4 in 10-D. Fitting costs their cube.
pub const MAX_TERMS: usize = 1001;

/// The number of monomials of at most this degree, saturating.
pub fn term_count(dimension: usize, degree: usize) -> usize {
    (1..=dimension).fold(1.0, |count, k| count * (degree as f64 + k as f64) / k as f64).round() as usize
}

pub fn factorial(n: usize) -> f64 {
    (2..=n).map(|k| k as f64).product()
}

#[derive(Clone, Debug)]
pub struct Basis {
    dimension: usize,
    degree: usize,
    exponents: Vec<u8>,
    /// Term t > 0 is the earlier term `steps[t].0` times the coordinate `steps[t].1`.
    steps: Vec<(usize, usize)>,
}

impl Basis {
    pub fn new(dimension: usize, degree: usize) -> Result<Self> {
        if term_count(dimension, degree) > MAX_TERMS || degree > u8::MAX.into() {
            fail!(
                LimitExceeded("degree"),
                "A polynomial of degree {degree} in {dimension}-D is past the limit of {MAX_TERMS} terms and degree \
                 255. Lower the degree."
            );
        }
        let mut exponents = vec![0; dimension];
        let mut steps = vec![(0, dimension)];
        let mut previous = 0..1;
        for _ in 0..degree {
            let start = steps.len();
            for axis in 0..dimension {
                // Each term arises once: from the term that lacks one power of its first variable.
                for parent in previous.clone() {
                    if steps[parent].1 >= axis {
                        exponents.extend_from_within(parent * dimension..(parent + 1) * dimension);
                        exponents[steps.len() * dimension + axis] += 1;
                        steps.push((parent, axis));
                    }
                }
            }
            previous = start..steps.len();
        }
        Ok(Self { dimension, degree, exponents, steps })
    }

    #[inline]
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    #[inline]
    pub fn degree(&self) -> usize {
        self.degree
    }

    #[inline]
    pub fn terms(&self) -> usize {
        self.steps.len()
    }

    /// The multi-index α of a term.
    #[inline]
    pub fn exponents(&self, term: usize) -> &[u8] {
        &self.exponents[term * self.dimension..][..self.dimension]
    }

    /// |α|.
    pub fn order(&self, term: usize) -> usize {
        self.exponents(term).iter().map(|&power| usize::from(power)).sum()
    }

    /// α!.
    pub fn factorial(&self, term: usize) -> f64 {
        self.exponents(term).iter().map(|&power| factorial(power.into())).product()
    }

    /// The term with this multi-index, if the basis has it.
    pub fn position(&self, exponents: &[u8]) -> Option<usize> {
        self.exponents.chunks_exact(self.dimension).position(|term| term == exponents)
    }

    /// `(parent, axis)` such that a term other than the constant is term `parent` times that coordinate.
    #[inline]
    pub fn step(&self, term: usize) -> (usize, usize) {
        self.steps[term]
    }

    /// Fills `out` with the first `out.len()` monomials at `x`, each times `factor`.
    #[inline]
    pub fn monomials<T: Scalar>(&self, x: &[T], factor: T, out: &mut [T]) {
        out[0] = factor;
        for term in 1..out.len() {
            let (parent, axis) = self.steps[term];
            out[term] = out[parent] * x[axis];
        }
    }

    /// The polynomial with these coefficients at `x`, by Horner's rule. `scratch` has room for every term.
    #[inline(always)]
    pub fn evaluate<T: Scalar>(&self, coefficients: &[f64], x: &[T], scratch: &mut [T]) -> T {
        if self.dimension == 2 {
            return Self::in_plane(self.degree, coefficients, x[0], x[1]);
        }
        for (slot, &coefficient) in scratch.iter_mut().zip(coefficients) {
            *slot = T::constant(coefficient);
        }
        for term in (1..self.steps.len()).rev() {
            let (parent, axis) = self.steps[term];
            scratch[parent] = scratch[parent] + scratch[term] * x[axis];
        }
        scratch[0]
    }

    #[inline(always)]
    pub fn in_plane<T: Scalar>(degree: usize, coefficients: &[f64], x: T, y: T) -> T {
        let mut sum = Self::along_row(degree, coefficients, degree, y);
        for power in (0..degree).rev() {
            sum = sum * x + Self::along_row(degree, coefficients, power, y);
        }
        sum
    }

    /// In 2-D, the coefficient of x^`power` once y is fixed.
    #[inline(always)]
    pub fn along_row<T: Scalar>(degree: usize, coefficients: &[f64], power: usize, y: T) -> T {
        let mut term = degree * (degree + 1) / 2 + degree - power;
        let mut sum = T::constant(coefficients[term]);
        for total in (power..degree).rev() {
            term -= total + 2;
            sum = (sum * y).plus(coefficients[term]);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_come_in_graded_lexicographic_order() {
        let basis = Basis::new(3, 2).unwrap();
        let expected = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [2, 0, 0], [1, 1, 0], [1, 0, 1], [0, 2, 0]];
        for (term, exponents) in expected.iter().enumerate() {
            assert_eq!(basis.exponents(term), exponents);
        }
        assert_eq!(Basis::new(10, 4).unwrap().terms(), 1001);
    }

    #[test]
    fn horner_equals_the_sum_of_powers() {
        for dimension in 1..=4 {
            let basis = Basis::new(dimension, 4).unwrap();
            let x = &[2.0, -3.0, 5.0, 7.0][..dimension];
            let coefficients: Vec<f64> = (0..basis.terms()).map(|term| term as f64 - 4.0).collect();
            let monomial = |term| -> f64 {
                x.iter().zip(basis.exponents(term)).map(|(x, &power)| f64::powi(*x, power.into())).product()
            };
            let expected: f64 = (0..basis.terms()).map(|term| coefficients[term] * monomial(term)).sum();
            assert_eq!(basis.evaluate(&coefficients, x, &mut vec![0.0; basis.terms()]), expected);
        }
    }
}

//! Algebra on polynomials in two variables u and v, for expanding an operator's formula once before a fit.

use super::term_count;

/// n!/(k!(n − k)!).
pub fn binomial(n: usize, k: usize) -> f64 {
    (0..k).fold(1.0, |product, i| product * (n - i) as f64 / (i + 1) as f64)
}

/// Coefficients in graded order.
#[derive(Clone, Debug)]
pub struct Bivariate {
    degree: usize,
    coefficients: Vec<f64>,
}

impl Bivariate {
    /// The place of uᵃvᵇ in graded order.
    #[inline]
    pub fn position(a: usize, b: usize) -> usize {
        (a + b) * (a + b + 1) / 2 + b
    }

    pub fn monomial(a: usize, b: usize, coefficient: f64) -> Self {
        let mut coefficients = vec![0.0; term_count(2, a + b)];
        coefficients[Self::position(a, b)] = coefficient;
        Self { degree: a + b, coefficients }
    }

    pub fn constant(value: f64) -> Self {
        Self::monomial(0, 0, value)
    }

    pub fn linear(constant: f64, u: f64, v: f64) -> Self {
        Self { degree: 1, coefficients: vec![constant, u, v] }
    }

    /// Σ pᵢ xⁱ yⁿ⁻ⁱ for the n + 1 coefficients pᵢ. That is yⁿ p(x/y), and p(x) where y is 1.
    pub fn homogenized(polynomial: &[f64], x: &Self, y: &Self) -> Self {
        let term = |(i, &p): (usize, &f64)| x.power(i).times(&y.power(polynomial.len() - 1 - i)).scaled(p);
        polynomial.iter().enumerate().map(term).fold(Self::constant(0.0), Self::plus)
    }

    /// p(`self`) for a polynomial p in one variable.
    pub fn substituted_in(&self, polynomial: &[f64]) -> Self {
        Self::homogenized(polynomial, self, &Self::constant(1.0))
    }

    /// Each term c·uᵃvᵇ other than zero, as (a, b, c).
    pub fn terms(&self) -> Vec<(usize, usize, f64)> {
        let exponents = (0..=self.degree).flat_map(|total| (0..=total).map(move |b| (total - b, b)));
        exponents.zip(&self.coefficients).filter(|term| *term.1 != 0.0).map(|((a, b), &c)| (a, b, c)).collect()
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        self.coefficients.iter_mut().for_each(|coefficient| *coefficient *= factor);
        self
    }

    pub fn plus(self, other: Self) -> Self {
        let (mut sum, lower) = if self.degree >= other.degree { (self, other) } else { (other, self) };
        sum.coefficients.iter_mut().zip(lower.coefficients).for_each(|(slot, term)| *slot += term);
        sum
    }

    #[inline(never)]
    pub fn times(&self, other: &Self) -> Self {
        let (mut product, others) = (Self::monomial(self.degree + other.degree, 0, 0.0), other.terms());
        for (a, b, c) in self.terms() {
            for &(p, q, d) in &others {
                product.coefficients[Self::position(a + p, b + q)] += c * d;
            }
        }
        product
    }

    #[inline(never)]
    pub fn power(&self, exponent: usize) -> Self {
        (0..exponent).fold(Self::constant(1.0), |product, _| product.times(self))
    }
}

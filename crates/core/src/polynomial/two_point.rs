//! The polynomials of two-point expansions on [0, 1], as coefficients of 1, t, t², …

use super::Scalar;

/// Sₖ(t)/k!, of degree k, where Sₖ = Bₖ − Bₖ(0) and Bₖ is the Bernoulli polynomial. A polynomial f of degree m is
/// f(0) + Σ (f⁽ᵏ⁻¹⁾(1) − f⁽ᵏ⁻¹⁾(0)) Sₖ(t)/k! over k = 1 … m.
pub fn bernoulli(k: usize) -> Vec<f64> {
    // Bₖ/k! is the antiderivative of Bₖ₋₁/(k − 1)! whose mean on [0, 1] is zero.
    let mut polynomial = vec![1.0];
    for degree in 1..=k {
        integrate(&mut polynomial);
        // The odd Bernoulli numbers after the first are zero, and are kept exactly so.
        if degree == 1 || degree % 2 == 0 {
            polynomial[0] = -polynomial.iter().enumerate().map(|(power, c)| c / (power + 1) as f64).sum::<f64>();
        }
    }
    polynomial[0] = 0.0;
    polynomial
}

/// The Lidstone polynomial Λₖ, of degree 2k + 1: Λ₀ = t, Λₖ″ = Λₖ₋₁ and Λₖ(0) = Λₖ(1) = 0. A polynomial f of degree
/// 2p − 1 is Σ f⁽²ᵏ⁾(0) Λₖ(1 − t) + f⁽²ᵏ⁾(1) Λₖ(t) over k < p.
pub fn lidstone(k: usize) -> Vec<f64> {
    let mut polynomial = vec![0.0, 1.0];
    for _ in 0..k {
        integrate(&mut polynomial);
        integrate(&mut polynomial);
        polynomial[1] = -polynomial.iter().sum::<f64>();
    }
    polynomial
}

/// The coefficients of p(1 − t).
pub fn reflected(polynomial: &[f64]) -> Vec<f64> {
    let mut result = vec![0.0; polynomial.len()];
    for &coefficient in polynomial.iter().rev() {
        for power in (1..result.len()).rev() {
            result[power] -= result[power - 1];
        }
        result[0] += coefficient;
    }
    result
}

/// A polynomial in one variable at `t`.
#[inline]
pub fn horner<T: Scalar>(polynomial: &[f64], t: T) -> T {
    polynomial.iter().rev().fold(T::constant(0.0), |sum, &coefficient| (sum * t).plus(coefficient))
}

/// Replaces a polynomial by its antiderivative that is zero at 0.
fn integrate(polynomial: &mut Vec<f64>) {
    polynomial.insert(0, 0.0);
    for power in 1..polynomial.len() {
        polynomial[power] /= power as f64;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_close(actual: &[f64], numerators: &[f64], denominator: f64) {
        assert_eq!(actual.len(), numerators.len());
        for (a, n) in actual.iter().zip(numerators) {
            assert!((a * denominator - n).abs() < 1e-13, "{actual:?} is not {numerators:?} / {denominator}");
        }
    }

    #[test]
    fn bernoulli_polynomials_match_their_closed_forms() {
        assert_close(&bernoulli(1), &[0.0, 1.0], 1.0);
        assert_close(&bernoulli(3), &[0.0, 0.5, -1.5, 1.0], 6.0);
        assert_close(&bernoulli(6), &[0.0, 0.0, -0.5, 0.0, 2.5, -3.0, 1.0], 720.0);
    }

    #[test]
    fn lidstone_polynomials_match_their_closed_forms() {
        assert_close(&lidstone(1), &[0.0, -1.0, 0.0, 1.0], 6.0);
        assert_close(&lidstone(2), &[0.0, 7.0, 0.0, -10.0, 0.0, 3.0], 360.0);
    }

    #[test]
    fn a_reflected_polynomial_is_the_original_at_one_minus_t() {
        let polynomial = [2.0, -3.0, 5.0, 7.0];
        assert_eq!(horner(&reflected(&polynomial), 3.0), horner(&polynomial, -2.0));
    }
}

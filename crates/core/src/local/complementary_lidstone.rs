//! The complementary Lidstone polynomial of degree 2p (Dell'Accio and Di Tommaso, "Scattered data interpolation by
//! Shepard's like methods", section 3.4.6). It takes the value and every odd derivative up to order 2p − 1 at V₁.
//!
//! Each remaining term uᵃvᵇ is fixed by one odd derivative: ∂ᵤᵃ⁻¹∂ᵥᵇ at V₂, whose pivot is a, or ∂ᵤᵃ∂ᵥᵇ⁻¹ at V₃, whose
//! pivot is b. The larger pivot is taken. From the highest degree down, the system is then triangular.

use super::element::Element;
use crate::polynomial::{Bivariate, binomial, factorial};

/// `degree` is even.
pub fn element(degree: usize) -> Element {
    let mut element = Element::new(degree);
    let taylor = |a: usize, b: usize| Bivariate::monomial(a, b, 1.0 / (factorial(a) * factorial(b)));
    let terms = || (0..=degree).rev().flat_map(|total| (0..=total).map(move |b| (total - b, b)));
    let is_own = |&(a, b): &(usize, usize)| (a + b) % 2 == 1 || a + b == 0;
    for (a, b) in terms().filter(is_own) {
        element.add(0, &taylor(a, b), &Bivariate::monomial(a, b, 1.0));
    }
    for (a, b) in terms().filter(|term| !is_own(term)) {
        let (vertex, pivot) = if a >= b { (1, a) } else { (2, b) };
        let with_power = |power: usize| if vertex == 1 { (power, b) } else { (a, power) };
        let (p, q) = with_power(pivot - 1);
        element.add(vertex, &taylor(p, q), &Bivariate::monomial(a, b, 1.0 / pivot as f64));
        for power in (pivot - 1..=pivot + degree - a - b).filter(|&power| power != pivot) {
            let (p, q) = with_power(power);
            let factor = -binomial(power, pivot - 1) / pivot as f64;
            element.add_term(Bivariate::position(a, b), Bivariate::position(p, q), factor);
        }
    }
    element
}

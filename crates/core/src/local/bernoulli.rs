//! The generalized Taylor polynomial: equation 2.9 of Dell'Accio and Di Tommaso, "Bivariate Shepard-Bernoulli
//! operators", and on a side their 2.3. It has degree m from derivatives up to order m − 1.

use super::element::{Element, along_sides, barycentric, progress};
use crate::polynomial::{Bivariate, bernoulli};

pub fn element(degree: usize) -> Element {
    let mut element = Element::new(degree);
    let (s, one) = (progress(), Bivariate::constant(1.0));
    element.add(0, &one, &one);
    let mut add_difference = |vertex: usize, derivative: Bivariate, polynomial: &Bivariate| {
        element.add(vertex, &derivative, polynomial);
        element.add(0, &derivative.scaled(-1.0), polynomial);
    };
    let sign = |exponent: usize| if exponent.is_multiple_of(2) { 1.0 } else { -1.0 };
    for j in 1..=degree {
        add_difference(2, along_sides(0, 0, j - 1), &s.substituted_in(&bernoulli(j)));
        // sⁱ⁻¹ Sᵢ(λ₂/s) Sⱼ(s) is a polynomial, because Sⱼ(s) has the factor s.
        let outward = s.substituted_in(&bernoulli(j)[1..]);
        for i in 1..=degree + 1 - j {
            let polynomial = Bivariate::homogenized(&bernoulli(i), &barycentric(1), &s).times(&outward);
            add_difference(1, along_sides(1, j - 1, i - 1).scaled(sign(i + j)), &polynomial);
            add_difference(2, along_sides(2, j - 1, i - 1).scaled(sign(j)), &polynomial);
        }
    }
    element
}

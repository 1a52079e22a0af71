//! Chui and Lai's Hermite polynomial in Bézier form: equation 17 of Dell'Accio and Di Tommaso, "Scattered data
//! interpolation by Shepard's like methods". It takes every derivative up to order r at V₁, and shares the remaining
//! Bézier coefficients between V₂ and V₃.

use super::element::{Element, along_sides, barycentric, others};
use crate::polynomial::{Bivariate, binomial, factorial};

/// The least order r of the derivatives that determine this degree: p ≤ 2r + 1 on a segment, (3r + 2)/2 on a triangle.
pub fn order(dimension: usize, degree: usize) -> usize {
    if dimension == 1 { degree / 2 } else { (2 * degree - 2).div_ceil(3) }
}

/// The highest degree that the derivatives up to this order determine.
pub fn degree(dimension: usize, order: usize) -> usize {
    if dimension == 1 { 2 * order + 1 } else { (3 * order + 2) / 2 }
}

pub fn element(degree: usize, order: usize) -> Element {
    let mut element = Element::new(degree);
    for index in (0..=degree).flat_map(|a| (0..=degree - a).map(move |b| [degree - a - b, a, b])) {
        let vertex = if index[0] + order >= degree { 0 } else { 1 + usize::from(index[1] < index[2]) };
        let [a, b] = others(vertex).map(|other| index[other]);
        // The Bézier coefficient times p!, and the Bernstein polynomial over p!.
        let term = |(i, j): (usize, usize)| {
            along_sides(vertex, i, j).scaled(binomial(a, i) * binomial(b, j) * factorial(degree - i - j))
        };
        let lower_set = (0..=a).flat_map(|i| (0..=b).map(move |j| (i, j)));
        let coefficient = lower_set.map(term).fold(Bivariate::constant(0.0), Bivariate::plus);
        let factor = |vertex: usize| barycentric(vertex).power(index[vertex]).scaled(1.0 / factorial(index[vertex]));
        element.add(vertex, &coefficient, &factor(0).times(&factor(1)).times(&factor(2)));
    }
    element
}

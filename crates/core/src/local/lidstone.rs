//! The Lidstone polynomial of degree 2p − 1, from the even derivatives up to order 2p − 2: equation 18 of Dell'Accio and
//! Di Tommaso, "Scattered data interpolation by Shepard's like methods", with its misplaced bracket moved:
//!
//! Σ_{k<p} Σ_{j<p−k} Σ_{v=2,3} [D_v^(2j,2k)f(V₁) Λⱼ(1 − s) + D_v^(2j,2k)f(V_v) Λⱼ(s)] Λₖ(λ_v/s) s²ᵏ.

use super::element::{Element, along_sides, barycentric, progress};
use crate::polynomial::{Bivariate, lidstone, reflected};

/// `degree` is odd.
pub fn element(degree: usize) -> Element {
    let mut element = Element::new(degree);
    let (p, s) = (degree.div_ceil(2), progress());
    // Λₖ(λ_v/s) s²ᵏ is a polynomial over s, which the factor s of Λⱼ(s) and Λⱼ(1 − s) cancels.
    let over_s = |polynomial: &[f64]| s.substituted_in(&polynomial[1..]);
    for k in 0..p {
        let across = lidstone(k);
        for vertex in 1..=2 {
            let across = Bivariate::homogenized(&across, &barycentric(vertex), &s);
            for j in 0..p - k {
                let derivative = along_sides(vertex, 2 * j, 2 * k);
                element.add(0, &derivative, &across.times(&over_s(&reflected(&lidstone(j)))));
                element.add(vertex, &derivative, &across.times(&over_s(&lidstone(j))));
            }
        }
        // That left out the 1 of Λ₀(1 − s) = 1 − s. Its two terms share a derivative, and Λₖ(t) + Λₖ(1 − t) has degree 2k.
        let sum: Vec<f64> = reflected(&across).iter().zip(&across).take(2 * k + 1).map(|(a, b)| a + b).collect();
        element.add(0, &along_sides(1, 0, 2 * k), &Bivariate::homogenized(&sum, &barycentric(1), &s));
    }
    element
}

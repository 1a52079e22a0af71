//! An operator on the reference triangle V₁ = (0, 0), V₂ = (1, 0), V₃ = (0, 1), whose coordinates (u, v) are the
//! barycentric λ₂ and λ₃.
//!
//! Derivatives along a triangle's sides do not change under an affine map. So each operator that is written in them is
//! one matrix, from the Taylor coefficients at the three vertices to the coefficients of a polynomial in u and v. Its
//! restriction to the side V₁V₂ is the two-point operator of the same name.

use crate::polynomial::{Bivariate, factorial, term_count};

const VERTICES: [[f64; 2]; 3] = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];

/// D_v^(a,b), as a polynomial in ∂/∂u and ∂/∂v: a derivatives along the side from `vertex` to the lower numbered other
/// vertex, and b along the side to the higher. Vertices count from 0 here.
pub fn along_sides(vertex: usize, a: usize, b: usize) -> Bivariate {
    let side = |to: usize| {
        Bivariate::linear(0.0, VERTICES[to][0] - VERTICES[vertex][0], VERTICES[to][1] - VERTICES[vertex][1])
    };
    let [lower, higher] = others(vertex);
    side(lower).power(a).times(&side(higher).power(b))
}

pub fn others(vertex: usize) -> [usize; 2] {
    [[1, 2], [0, 2], [0, 1]][vertex]
}

/// The barycentric coordinate that is 1 at `vertex`.
pub fn barycentric(vertex: usize) -> Bivariate {
    if vertex == 0 {
        return Bivariate::linear(1.0, -1.0, -1.0);
    }
    Bivariate::linear(0.0, VERTICES[vertex][0], VERTICES[vertex][1])
}

/// s = λ₂ + λ₃.
pub fn progress() -> Bivariate {
    Bivariate::linear(0.0, 1.0, 1.0)
}

pub struct Element {
    degree: usize,
    terms: usize,
    /// For each term of the result, its weights on `terms` Taylor coefficients at each vertex in turn.
    matrix: Vec<f64>,
}

/// One weight of an element, between terms of the graded basis.
#[derive(Clone, Copy)]
pub struct Entry {
    pub term: usize,
    pub vertex: usize,
    pub datum: usize,
    pub weight: f64,
}

impl Element {
    pub fn new(degree: usize) -> Self {
        let terms = term_count(2, degree);
        Self { degree, terms, matrix: vec![0.0; 3 * terms * terms] }
    }

    /// Adds (`derivative` of f at `vertex`) · `polynomial`.
    pub fn add(&mut self, vertex: usize, derivative: &Bivariate, polynomial: &Bivariate) {
        let derivative = derivative.terms();
        for (a, b, coefficient) in polynomial.terms() {
            let row = &mut self.matrix[(3 * Bivariate::position(a, b) + vertex) * self.terms..];
            for &(p, q, weight) in &derivative {
                row[Bivariate::position(p, q)] += coefficient * weight * factorial(p) * factorial(q);
            }
        }
    }

    /// Adds `factor` times the result's term `source` to its term `target`.
    pub fn add_term(&mut self, target: usize, source: usize, factor: f64) {
        let width = 3 * self.terms;
        for column in 0..width {
            self.matrix[target * width + column] += factor * self.matrix[source * width + column];
        }
    }

    /// The weights other than zero, by term: of the whole element in 2-D, and of its side V₁V₂ in 1-D.
    pub fn entries(&self, dimension: usize) -> Vec<Entry> {
        let count = term_count(dimension, self.degree);
        let place = |term: usize| if dimension == 1 { Bivariate::position(term, 0) } else { term };
        let mut entries = Vec::new();
        for term in 0..count {
            for (vertex, datum) in (0..=dimension).flat_map(|vertex| (0..count).map(move |datum| (vertex, datum))) {
                let weight = self.matrix[(3 * place(term) + vertex) * self.terms + place(datum)];
                if weight != 0.0 {
                    entries.push(Entry { term, vertex, datum, weight });
                }
            }
        }
        entries
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::local::{bernoulli, complementary_lidstone, hermite, lidstone};
    use crate::polynomial::Basis;

    /// The largest error in a coefficient, over every monomial up to this degree.
    fn error_on_monomials(element: &Element, dimension: usize) -> f64 {
        let basis = Basis::new(dimension, element.degree).unwrap();
        let exponents = |term: usize| [0, 1].map(|axis| basis.exponents(term).get(axis).map_or(0, |&n| n as usize));
        let mut worst: f64 = 0.0;
        for monomial in 0..basis.terms() {
            let [a, b] = exponents(monomial);
            let about = VERTICES.map(|[u, v]| {
                Bivariate::linear(u, 1.0, 0.0).power(a).times(&Bivariate::linear(v, 0.0, 1.0).power(b)).terms()
            });
            let mut result = vec![0.0; basis.terms()];
            for entry in element.entries(dimension) {
                let found = about[entry.vertex].iter().find(|term| [term.0, term.1] == exponents(entry.datum));
                result[entry.term] += entry.weight * found.map_or(0.0, |term| term.2);
            }
            result[monomial] -= 1.0;
            worst = result.iter().fold(worst, |worst, error| worst.max(error.abs()));
        }
        worst
    }

    #[test]
    fn every_element_reproduces_the_polynomials_of_its_degree() {
        for dimension in 1..=2 {
            for degree in 1..=12 {
                let parity = if degree % 2 == 1 { lidstone::element } else { complementary_lidstone::element };
                let hermite = hermite::element(degree, hermite::order(dimension, degree));
                for (kind, element) in [bernoulli::element(degree), parity(degree), hermite].iter().enumerate() {
                    let error = error_on_monomials(element, dimension);
                    assert!(error < 1e-14 * 5f64.powi(degree as i32), "{kind}, {dimension}-D, {degree}: {error}");
                }
            }
        }
    }
}

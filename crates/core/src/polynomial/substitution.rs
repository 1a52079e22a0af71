//! A linear change of variables in polynomials of one or two variables.

/// Row i gives the old variable i in terms of the new ones. In 1-D only the first entry counts.
pub type Matrix = [[f64; 2]; 2];

pub fn transpose(m: &Matrix) -> Matrix {
    [[m[0][0], m[1][0]], [m[0][1], m[1][1]]]
}

#[inline]
pub fn product(a: &Matrix, b: &Matrix) -> Matrix {
    a.map(|row| [row[0] * b[0][0] + row[1] * b[1][0], row[0] * b[0][1] + row[1] * b[1][1]])
}

#[inline]
pub fn inverse(m: &Matrix) -> Matrix {
    let factor = 1.0 / (m[0][0] * m[1][1] - m[0][1] * m[1][0]);
    [[factor * m[1][1], -factor * m[0][1]], [-factor * m[1][0], factor * m[0][0]]]
}

/// The terms of one total degree mix only with each other, so the map is one square block for each degree.
pub struct Substitution {
    /// 1 in the plane and 0 on a line: the terms of degree n number 1 + n times this.
    growth: usize,
    degree: usize,
    /// Row r of block n is the old monomial xⁿ⁻ʳyʳ in the new variables.
    blocks: Vec<f64>,
}

impl Substitution {
    pub fn new(dimension: usize, degree: usize) -> Self {
        let growth = dimension - 1;
        Self { growth, degree, blocks: vec![1.0; (0..=degree).map(|n| (1 + n * growth).pow(2)).sum()] }
    }

    pub fn set(&mut self, matrix: &Matrix) {
        let mut start = 0;
        for n in 0..self.degree {
            let size = 1 + n * self.growth;
            let (lower, block) = self.blocks[start..].split_at_mut(size * size);
            start += size * size;
            if self.growth == 0 {
                block[0] = lower[0] * matrix[0][0];
                continue;
            }
            for (r, row) in block.chunks_exact_mut(size + 1).take(size + 1).enumerate() {
                let (parent, [a, b]) = if r < size { (r, matrix[0]) } else { (r - 1, matrix[1]) };
                let mut carried = 0.0;
                for (slot, &term) in row.iter_mut().zip(&lower[parent * size..][..size]) {
                    (*slot, carried) = (carried + a * term, b * term);
                }
                row[size] = carried;
            }
        }
    }

    /// In 2-D, the coefficient of the `new`th monomial of this degree in the `old`th.
    pub fn entry(&self, degree: usize, old: usize, new: usize) -> f64 {
        self.blocks[degree * (degree + 1) * (2 * degree + 1) / 6 + old * (degree + 1) + new]
    }

    /// Rewrites the polynomial `old` in the new variables. It may be of a lower degree.
    pub fn apply(&self, old: &[f64], new: &mut [f64]) {
        let (mut start, mut first, mut size) = (0, 0, 1);
        while first < old.len() {
            let (block, old) = (&self.blocks[start..][..size * size], &old[first..][..size]);
            for (column, slot) in new[first..][..size].iter_mut().enumerate() {
                *slot = old.iter().enumerate().fold(0.0, |sum, (row, term)| sum + term * block[row * size + column]);
            }
            (start, first, size) = (start + size * size, first + size, size + self.growth);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polynomial::Basis;

    #[test]
    fn the_new_polynomial_at_a_point_is_the_old_one_at_its_image() {
        let matrix = [[2.0, -1.0], [3.0, 5.0]];
        for (point, image) in [(&[3.0][..], &[6.0][..]), (&[3.0, -2.0], &[8.0, -1.0])] {
            let basis = Basis::new(point.len(), 4).unwrap();
            let old: Vec<f64> = (0..basis.terms()).map(|term| term as f64 - 3.0).collect();
            let (mut new, mut scratch) = (old.clone(), old.clone());
            let mut substitution = Substitution::new(point.len(), 4);
            substitution.set(&matrix);
            substitution.apply(&old, &mut new);
            assert_eq!(basis.evaluate(&new, point, &mut scratch), basis.evaluate(&old, image, &mut scratch));
        }
    }
}

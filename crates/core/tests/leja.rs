//! The Leja sequence never forms the Vandermonde matrix. These tests do, and factor it with nalgebra.

use nalgebra::DMatrix;
use scatterfit_core::Options;
use scatterfit_core::internal::{Basis, Request, leja_points};

#[test]
fn leja_points_are_the_pivot_rows_of_the_monomial_vandermonde_matrix() {
    for (dimension, degree, count) in [(1, 12, 40), (2, 4, 30), (2, 12, 200), (2, 25, 800), (3, 6, 200), (6, 3, 150)] {
        let mut generator = fastrand::Rng::with_seed(count as u64);
        let mut points: Vec<f64> = (0..count * dimension).map(|_| 2.0 * generator.f64() - 1.0).collect();
        // Both take the first row as the first pivot.
        points[..dimension].fill(0.0);
        let basis = Basis::new(dimension, degree).unwrap();
        let mut transposed = DMatrix::zeros(basis.terms(), count);
        for (point, row) in points.chunks(dimension).zip(transposed.as_mut_slice().chunks_mut(basis.terms())) {
            basis.monomials(point, 1.0, row);
        }
        let mut expected = DMatrix::from_fn(count, 1, |row, _| row as u32);
        transposed.transpose().lu().p().permute_rows(&mut expected);

        let request = Request { options: Options { degree: Some(degree), ..Options::default() }, ..Request::default() };
        let found = leja_points(points, &vec![0.0; dimension], request).unwrap();
        assert_eq!(found, expected.as_slice()[..basis.terms()], "degree {degree} in {dimension}-D");
    }
}

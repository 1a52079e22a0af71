//! Whether points fill their space, or lie on a line or plane in it.

use super::{Tree, larger};
use crate::MAX_DIMENSION;

/// A thickness below this share of a length is none: half the digits of a slope across it would be lost.
pub(super) const FLAT: f64 = 1e-8;
/// A thickness of fewer units in the last place of the coordinates is their rounding error.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// The thickness that counts as none, for a figure of this length at this point.
#[inline]
pub fn negligible_thickness(length: f64, point: &[f64]) -> f64 {
    point.iter().fold(FLAT * length, |most, x| larger(most, ROUNDING * x.abs()))
}

/// The dimension of the points' affine hull, by Gram–Schmidt on the farthest point at each step.
pub fn spanned_dimension(tree: &Tree) -> usize {
    let (dimension, origin) = (tree.dimension(), tree.point(0));
    let (mut directions, mut least) = ([[0.0; MAX_DIMENSION]; MAX_DIMENSION], 0.0);
    let dot = |a: &[f64], b: &[f64]| (0..dimension).map(|k| a[k] * b[k]).sum::<f64>();
    for rank in 0..dimension {
        let mut longest = 0.0;
        for point in tree.coordinates().chunks_exact(dimension) {
            let mut rest = [0.0; MAX_DIMENSION];
            (0..dimension).for_each(|k| rest[k] = point[k] - origin[k]);
            for direction in &directions[..rank] {
                let along = dot(&rest, direction);
                (0..dimension).for_each(|k| rest[k] -= along * direction[k]);
            }
            if dot(&rest, &rest) > longest {
                (longest, directions[rank]) = (dot(&rest, &rest), rest);
            }
        }
        if longest.sqrt() <= least {
            return rank;
        }
        least = larger(least, negligible_thickness(longest.sqrt(), origin));
        directions[rank].iter_mut().for_each(|part| *part /= longest.sqrt());
    }
    dimension
}

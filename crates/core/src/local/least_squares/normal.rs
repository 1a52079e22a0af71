//! The common low degrees by normal equations of fixed size, on the stack.

use super::{LEAST_PIVOT, NEAREST};
use crate::local::Site;
use crate::polynomial::Scalar;
use wide::f64x2;

/// Normal equations lose about the reciprocal of the smallest squared sine between a column and those before it.
const LEAST_SQUARED_SINE: f64 = 1e-3;

/// A loop of at most nine steps, written out. The compiler leaves triangular loops rolled, and their arrays in memory.
macro_rules! unrolled {
    ($count:expr, |$index:ident| $body:expr) => {
        unrolled!($count, $index, $body, 0 1 2 3 4 5 6 7 8)
    };
    ($count:expr, $index:ident, $body:expr, $($step:literal)*) => {{
        $(if const { $step < $count } {
            let $index: usize = const { if $step < $count { $step } else { 0 } };
            $body;
        })*
    }};
}

/// The monomials of `Basis` without the constant, times `weight`: up to cubics in 2-D and quadratics in 3-D.
#[inline(always)]
fn row<const D: usize>(u: [f64x2; D], weight: f64x2) -> [f64x2; 9] {
    let [x, y, z] = [u[0], u[1], u[D - 1]];
    let [wx, wy, wz] = [weight * x, weight * y, weight * z];
    if D == 2 {
        let [xx, xy, yy] = [wx * x, wx * y, wy * y];
        [wx, wy, xx, xy, yy, xx * x, xx * y, xy * y, yy * y]
    } else {
        [wx, wy, wz, wx * x, wx * y, wx * z, wy * y, wy * z, wz * z]
    }
}

/// Fits `N` terms in `D` dimensions, with the result of `LeastSquares::attempt`, unless that would be inaccurate.
#[inline(never)]
pub fn fit<const D: usize, const N: usize>(site: &Site, values: &[f64], out: &mut [f64]) -> Option<Option<usize>> {
    let points = site.nodes.tree.coordinates().as_chunks::<D>().0;
    let (centre, own, inverse) = (points[site.node], values[site.node], 1.0 / site.radius);
    let (reach, mut spread) = (site.reach * inverse, f64x2::ZERO);
    let (mut gram, mut side) = ([[f64x2::ZERO; N]; N], [f64x2::ZERO; N]);
    let (values, stencil) = (&values[..points.len()], &site.stencil[..]);
    let (edge, nearest) = (f64x2::splat(reach), f64x2::splat(NEAREST * reach));
    for pair in (0..stencil.len()).step_by(2) {
        // The node itself, whose row is 0, makes up an odd count.
        let (a, b) = (stencil[pair] as usize, stencil.get(pair + 1).map_or(site.node, |&node| node as usize));
        let mut u = [f64x2::ZERO; D];
        unrolled!(D, |k| u[k] = f64x2::from_array([points[a][k], points[b][k]]).plus(-centre[k]).times(inverse));
        let squared = u[0] * u[0] + u[1] * u[1];
        let squared = if D == 3 { squared + u[D - 1] * u[D - 1] } else { squared };
        let weight = edge / squared.sqrt().fast_max(nearest) - f64x2::ONE;
        let (row, rise) = (row(u, weight), weight * f64x2::from_array([values[a], values[b]]).plus(-own));
        spread += squared;
        unrolled!(N, |i| {
            side[i] += row[i] * rise;
            unrolled!(N, |j| {
                if j <= i {
                    gram[i][j] += row[i] * row[j];
                }
            });
        });
    }
    let mean_square = spread.reduce_add() / site.stencil.len().max(1) as f64;
    // A = LDLᵀ by elimination, which needs no square roots. `lower` ends as L times D.
    let (mut lower, mut x, mut inverses) = ([[0.0; N]; N], [0.0; N], [0.0; N]);
    unrolled!(N, |i| {
        x[i] = side[i].reduce_add();
        unrolled!(N, |j| lower[i][j] = if j <= i { gram[i][j].reduce_add() } else { 0.0 });
    });
    let linear = LEAST_PIVOT * LEAST_PIVOT * mean_square;
    let limits = [linear, linear * mean_square, linear * mean_square * mean_square];
    let (mut failing, mut is_accurate) = (None, true);
    unrolled!(N, |k| {
        let order = 1 + usize::from(k >= D) + usize::from(k >= D * (D + 3) / 2);
        let least = limits[order - 1];
        let pivot = lower[k][k];
        failing = failing.or((pivot <= least || pivot.is_nan()).then_some(order));
        is_accurate &= pivot >= LEAST_SQUARED_SINE * gram[k][k].reduce_add();
        inverses[k] = 1.0 / pivot;
        unrolled!(N, |i| {
            if i > k {
                let factor = lower[i][k] * inverses[k];
                x[i] -= factor * x[k];
                unrolled!(N, |j| {
                    if j > k && j <= i {
                        lower[i][j] -= factor * lower[j][k];
                    }
                });
            }
        });
    });
    if failing.is_some() || !is_accurate {
        return failing.map(Some);
    }
    unrolled!(N, |step| {
        let k = N - 1 - step;
        unrolled!(N, |i| {
            if i > k {
                x[k] -= lower[i][k] * x[i];
            }
        });
        x[k] *= inverses[k];
    });
    out[0] = own;
    unrolled!(N, |k| out[k + 1] = x[k]);
    Some(None)
}

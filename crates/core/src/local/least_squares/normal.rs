//! The common low degrees by normal equations of fixed size, on the stack.

use super::{LEAST_PIVOT, NEAREST};
use crate::local::Patch;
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
/// `kept` is empty, or room for the factors, whose first is 0 until a call has filled it.
#[inline(never)]
pub fn fit<const D: usize, const N: usize>(
    patch: &Patch,
    values: &[f64],
    kept: &mut [f64],
    out: &mut [f64],
) -> Option<Option<usize>> {
    // A = LDLᵀ, which needs no square roots. Below its diagonal `lower` is L times D, and on it 1/D.
    let (mut lower, mut x) = ([[0.0; N]; N], [0.0; N]);
    if kept.first().is_some_and(|&first| first > 0.0) {
        let kept = &kept[..N * (N + 1) / 2];
        unrolled!(N, |i| unrolled!(N, |j| lower[i][j] = if j <= i { kept[i * (i + 1) / 2 + j] } else { 0.0 }));
        accumulate::<D, N, false>(patch, values, &mut lower, &mut x);
    } else {
        let mean_square = accumulate::<D, N, true>(patch, values, &mut lower, &mut x);
        let (failing, is_accurate) = eliminate::<D, N>(&mut lower, mean_square);
        if failing.is_some() || !is_accurate {
            return failing.map(Some);
        }
        if let Some(kept) = kept.get_mut(..N * (N + 1) / 2) {
            unrolled!(N, |i| unrolled!(N, |j| if j <= i {
                kept[i * (i + 1) / 2 + j] = lower[i][j];
            }));
        }
    }
    unrolled!(N, |k| unrolled!(N, |i| if i > k {
        x[i] -= lower[i][k] * lower[k][k] * x[k];
    }));
    unrolled!(N, |step| {
        let k = N - 1 - step;
        unrolled!(N, |i| if i > k {
            x[k] -= lower[i][k] * x[i];
        });
        x[k] *= lower[k][k];
    });
    out[0] = values[patch.node];
    unrolled!(N, |k| out[k + 1] = x[k]);
    Some(None)
}

/// Fills the right side, and if `GRAM` the matrix's lower triangle. Returns the neighbours' mean squared distance.
#[inline(always)]
fn accumulate<const D: usize, const N: usize, const GRAM: bool>(
    patch: &Patch,
    values: &[f64],
    lower: &mut [[f64; N]; N],
    x: &mut [f64; N],
) -> f64 {
    let points = patch.nodes.tree.coordinates().as_chunks::<D>().0;
    let (centre, own, inverse) = (points[patch.node], values[patch.node], 1.0 / patch.radius);
    let (stencil_radius, mut spread) = (patch.stencil_radius * inverse, f64x2::ZERO);
    let (mut gram, mut side) = ([[f64x2::ZERO; N]; N], [f64x2::ZERO; N]);
    let (values, stencil) = (&values[..points.len()], &patch.stencil[..]);
    let (edge, nearest) = (f64x2::splat(stencil_radius), f64x2::splat(NEAREST * stencil_radius));
    for pair in 0..stencil.len().div_ceil(2) {
        // The node itself, whose row is 0, makes up an odd count.
        let (a, b) = (stencil[2 * pair] as usize, stencil.get(2 * pair + 1).map_or(patch.node, |&node| node as usize));
        let mut u = [f64x2::ZERO; D];
        unrolled!(D, |k| u[k] = f64x2::from_array([points[a][k], points[b][k]]).plus(-centre[k]).times(inverse));
        let squared = u[0] * u[0] + u[1] * u[1];
        let squared = if D == 3 { squared + u[D - 1] * u[D - 1] } else { squared };
        let weight = edge / squared.sqrt().fast_max(nearest) - f64x2::ONE;
        let (row, rise) = (row(u, weight), weight * f64x2::from_array([values[a], values[b]]).plus(-own));
        spread += squared;
        unrolled!(N, |i| side[i] += row[i] * rise);
        unrolled!(N, |i| unrolled!(N, |j| if GRAM && j <= i {
            gram[i][j] += row[i] * row[j];
        }));
    }
    unrolled!(N, |i| x[i] = side[i].reduce_add());
    unrolled!(N, |i| unrolled!(N, |j| if GRAM && j <= i {
        lower[i][j] = gram[i][j].reduce_add();
    }));
    spread.reduce_add() / stencil.len().max(1) as f64
}

/// Factors in place. Returns the lowest order that fails Renka's test, and whether the factors are accurate.
#[inline(always)]
fn eliminate<const D: usize, const N: usize>(lower: &mut [[f64; N]; N], mean_square: f64) -> (Option<usize>, bool) {
    let linear = LEAST_PIVOT * LEAST_PIVOT * mean_square;
    let limits = [linear, linear * mean_square, linear * mean_square * mean_square];
    let (mut failing, mut is_accurate, mut diagonal) = (None, true, [0.0; N]);
    unrolled!(N, |k| diagonal[k] = lower[k][k]);
    unrolled!(N, |k| {
        let order = 1 + usize::from(k >= D) + usize::from(k >= D * (D + 3) / 2);
        let pivot = lower[k][k];
        failing = failing.or((pivot <= limits[order - 1] || pivot.is_nan()).then_some(order));
        is_accurate &= pivot >= LEAST_SQUARED_SINE * diagonal[k];
        lower[k][k] = 1.0 / pivot;
        unrolled!(N, |i| if i > k {
            let factor = lower[i][k] * lower[k][k];
            unrolled!(N, |j| if j > k && j <= i {
                lower[i][j] -= factor * lower[j][k];
            });
        });
    });
    (failing, is_accurate)
}

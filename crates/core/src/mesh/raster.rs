//! Linear interpolation on a flat grid, triangle by triangle. It fills only the cells that are surely inside one, by the
//! arithmetic of `Probe`, and leaves the others as they are.

use super::Mesh;
use crate::geometry::predicates::{ORIENTATION_ERROR, Point};
use crate::geometry::{larger, smaller};
use crate::polynomial::Scalar;
use std::ops::Range;
use wide::f64x2;

/// In a triangle that is more columns wide than this, it pays to find where each row enters and leaves.
const NARROW: usize = 8;

/// Ascending, evenly spaced ticks.
struct Axis<'a> {
    ticks: &'a [f64],
    density: f64,
}

impl<'a> Axis<'a> {
    fn new(ticks: &'a [f64]) -> Self {
        Self { ticks, density: (ticks.len() - 1) as f64 / (ticks[ticks.len() - 1] - ticks[0]) }
    }

    /// The ticks between two places, unless rounding decides otherwise.
    #[inline(always)]
    fn between(&self, low: f64, high: f64) -> Range<usize> {
        let before = |place: f64| (((place - self.ticks[0]) * self.density + 1.0) as usize).min(self.ticks.len());
        before(low)..before(high)
    }
}

#[inline(never)]
pub fn fill(mesh: &Mesh, values: &[f64], xs: &[f64], ys: &[f64], out: &mut [f64]) {
    let (columns, rows, points) = (Axis::new(xs), Axis::new(ys), mesh.vertices.pairs());
    for (index, _) in mesh.triangles() {
        let [i, j, k] = mesh.corners(index).map(|corner| corner as usize);
        let (a, b, c) = (points[i], points[j], points[k]);
        let (u, v, w) = (f64x2::from_array(a), f64x2::from_array(b), f64x2::from_array(c));
        let (low, high) = (u.fast_min(v).fast_min(w).to_array(), u.fast_max(v).fast_max(w).to_array());
        let (across, down) = (columns.between(low[0], high[0]), rows.between(low[1], high[1]));
        if across.is_empty() || down.is_empty() {
            continue;
        }
        let sure = f64x2::splat(4.0 * ORIENTATION_ERROR * (high[0] - low[0]) * (high[1] - low[1]));
        let (base, rise_b, rise_c) = (values[i], values[j] - values[i], values[k] - values[i]);
        for row in down {
            let (y, out) = (ys[row], &mut out[row * xs.len()..][..xs.len()]);
            let (ay, by, cy) = (a[1] - y, b[1] - y, c[1] - y);
            let span = if across.len() > NARROW {
                let [left, right] = crossing([a, b, c], y);
                columns.between(left, right)
            } else {
                across.clone()
            };
            for column in span.step_by(2) {
                // The last pair of a row overlaps the one before it.
                let pair = column.min(xs.len() - 2)..column.min(xs.len() - 2) + 2;
                let (x, cells) = (&xs[pair.clone()], &mut out[pair]);
                let x = f64x2::from_array([x[0], x[1]]);
                let (ax, bx, cx) = (f64x2::splat(a[0]) - x, f64x2::splat(b[0]) - x, f64x2::splat(c[0]) - x);
                let (wa, wb, wc) =
                    (bx.times(cy) - cx.times(by), cx.times(ay) - ax.times(cy), ax.times(by) - bx.times(ay));
                let value = ((wb.times(rise_b) + wc.times(rise_c)) / (wa + wb + wc)).plus(base);
                let is_inside = wa.fast_min(wb).fast_min(wc).simd_gt(sure);
                cells.copy_from_slice(&is_inside.select(value, f64x2::from_array([cells[0], cells[1]])).to_array());
            }
        }
    }
}

/// Where a row enters and leaves a triangle.
#[inline]
fn crossing(corners: [Point; 3], y: f64) -> [f64; 2] {
    let mut ends = [f64::INFINITY, f64::NEG_INFINITY];
    for edge in 0..3 {
        let (a, b) = (corners[edge], corners[(edge + 1) % 3]);
        if (a[1] < y) != (b[1] < y) {
            let x = a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]);
            ends = [smaller(ends[0], x), larger(ends[1], x)];
        }
    }
    ends
}

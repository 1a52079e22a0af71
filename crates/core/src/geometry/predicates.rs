//! Exact signs in the plane (Shewchuk, "Adaptive precision floating-point arithmetic and fast robust geometric
//! predicates"). The usual case is decided inline, and the rest by the crate `robust`.
//!
//! Coordinates must be 0 or at least 1e-60 in size, as those of a frame are, so that no product underflows.

use robust::Coord;

pub type Point = [f64; 2];

/// Shewchuk's bounds on the rounding error of each determinant, over the sum of the sizes of its terms, rounded up.
pub const ORIENTATION_ERROR: f64 = 2.0 * f64::EPSILON;
const CIRCLE_ERROR: f64 = 6.0 * f64::EPSILON;

fn coord([x, y]: Point) -> Coord<f64> {
    Coord { x, y }
}

/// Twice the area of the triangle, with its exact sign: positive if `point` is to the left of the line from a to b.
#[inline(always)]
pub fn orientation(a: Point, b: Point, point: Point) -> f64 {
    let (left, right) = ((a[0] - point[0]) * (b[1] - point[1]), (a[1] - point[1]) * (b[0] - point[0]));
    let area = left - right;
    if area.abs() > ORIENTATION_ERROR * (left.abs() + right.abs()) { area } else { exact_orientation(a, b, point) }
}

#[cold]
#[inline(never)]
fn exact_orientation(a: Point, b: Point, point: Point) -> f64 {
    robust::orient2d(coord(a), coord(b), coord(point))
}

/// Whether `point` is inside the circle through an anticlockwise triangle. Of four points on one circle, the last in
/// lexicographic order counts as just outside that of the others, so every set of points has one Delaunay triangulation.
#[inline(always)]
pub fn is_in_circle(a: Point, b: Point, c: Point, point: Point) -> bool {
    let (ax, ay, bx, by) = (a[0] - point[0], a[1] - point[1], b[0] - point[0], b[1] - point[1]);
    let (cx, cy) = (c[0] - point[0], c[1] - point[1]);
    let (aa, bb, cc) = (ax * ax + ay * ay, bx * bx + by * by, cx * cx + cy * cy);
    let determinant = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    // |bx cy| + |by cx| is at most (bb + cc) / 2.
    if determinant.abs() > CIRCLE_ERROR * (aa * (bb + cc) + bb * cc) {
        return determinant > 0.0;
    }
    is_exactly_in_circle([a, b, c], point)
}

#[inline(never)]
fn is_exactly_in_circle(corners: [Point; 3], point: Point) -> bool {
    let determinant = robust::incircle(coord(corners[0]), coord(corners[1]), coord(corners[2]), coord(point));
    if determinant != 0.0 {
        return determinant > 0.0;
    }
    let last = (1..3).fold(0, |last, k| if corners[k] > corners[last] { k } else { last });
    corners[last] > point
        && !corners.contains(&point)
        && exact_orientation(corners[(last + 1) % 3], corners[(last + 2) % 3], point) > 0.0
}

//! The convex hull in the plane, by quickhull, which needs no sort and drops most points in its first two passes.

use crate::{Result, memory};

type Point = [f64; 2];

/// The hull's vertices in order. Points on one line give its two ends.
pub fn vertices(points: &[Point]) -> Result<Vec<Point>> {
    let Some(&any) = points.first() else { return Ok(Vec::new()) };
    // The point farthest from any point is a vertex.
    let farthest =
        |from: Point| greatest(points, |p| (p[0] - from[0]).powi(2) + (p[1] - from[1]).powi(2)).unwrap_or(from);
    let first = farthest(any);
    let second = farthest(first);
    let mut hull = Vec::new();
    let mut pending =
        vec![(second, first, left_of(second, first, points)?), (first, second, left_of(first, second, points)?)];
    while let Some((from, to, beyond)) = pending.pop() {
        match greatest(&beyond, |point| height(from, to, point)) {
            Some(apex) => {
                pending.extend([(apex, to, left_of(apex, to, &beyond)?), (from, apex, left_of(from, apex, &beyond)?)])
            }
            None => {
                memory::reserve(&mut hull, 1)?;
                hull.push(from);
            }
        }
    }
    Ok(hull)
}

/// The distance of `point` to the left of a line, times the line's length. It is exactly 0 at both ends.
#[inline(always)]
fn height(from: Point, to: Point, point: Point) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

#[inline(never)]
fn left_of(from: Point, to: Point, points: &[Point]) -> Result<Vec<Point>> {
    let mut left = Vec::new();
    for &point in points.iter().filter(|&&point| height(from, to, point) > 0.0) {
        memory::reserve(&mut left, 1)?;
        left.push(point);
    }
    Ok(left)
}

fn greatest(points: &[Point], measure: impl Fn(Point) -> f64) -> Option<Point> {
    let measured = points.iter().map(|&point| (measure(point), point));
    measured.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, point)| point)
}

//! How far the data supports a surface: the usual distance from a point to its neighbours on every side.
//!
//! The nearest neighbour would not do, since on a survey line it says nothing of the distance to the next line.

use crate::geometry::{Search, Space, Tree, larger, squared_distance};
use crate::{MAX_DIMENSION, Result, memory};
use std::f64::consts::SQRT_2;

/// The points that are asked, and the share of them whose neighbours must be within the distance. The others are on the
/// edges of holes, or stand alone.
const SURVEYED: usize = 256;
const SHARE: f64 = 0.75;

/// The distance as a chord, or `None` if all the points are at one place.
#[cold]
pub fn supported_distance(points: Vec<f64>, space: Space) -> Result<Option<f64>> {
    let (tree, dimension, mut search) = (Tree::new(points, space.ambient())?, space.dimension(), Search::default());
    let (low, high) = tree.corners(0);
    let diameter = squared_distance(low, high).sqrt();
    if diameter == 0.0 {
        return Ok(None);
    }
    let mut distances = memory::with_capacity(SURVEYED)?;
    for index in (0..tree.count()).step_by(tree.count().div_ceil(SURVEYED)) {
        let (point, mut widest) = (tree.point(index), 0.0);
        // In the plane these are the axes and the diagonals.
        for (axis, lean) in (0..dimension).flat_map(|axis| [(axis, 0.0), (axis, 1.0)]) {
            let mut direction = [0.0; MAX_DIMENSION];
            direction[(axis + 1) % dimension] = if axis == 0 { -lean } else { lean };
            direction[axis] = 1.0;
            let direction = space.embedded(point, direction.map(|x| x / f64::sqrt(1.0 + lean)));
            for sign in [-1.0, 1.0] {
                let steps =
                    std::iter::successors(Some(0.25 * diameter / tree.count() as f64), |step| Some(SQRT_2 * step));
                let found = steps.take_while(|&step| step <= 2.0 * diameter).find_map(|step| {
                    let (centre, squared_radius) = space.ball_toward(point, &direction, sign * step);
                    search.closest(&tree, &centre[..point.len()], squared_radius, None)
                });
                widest = found
                    .map_or(widest, |other| larger(widest, squared_distance(tree.point(other.index as usize), point)));
            }
        }
        distances.push(if widest > 0.0 { widest.sqrt() } else { diameter });
    }
    distances.sort_unstable_by(f64::total_cmp);
    // The middle of a lattice's cell is √dimension / 2 steps from its corners.
    let factor = larger(1.0, 0.55 * (dimension as f64).sqrt());
    Ok(Some(factor * distances[(SHARE * distances.len() as f64) as usize]))
}

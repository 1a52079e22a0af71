//! Whether a point is in the convex hull of the data. Points are in the frame of the fit.

use super::corners;
use super::polygon::{Outline, Polygon};
use super::quickhull;
use super::wolfe::{Vector, Wolfe, dot};
use crate::geometry::{Space, Tree, east_and_north, larger};
use crate::{Result, memory};

/// A point this near to the hull, as a share of the data's range, is on it: far more than rounding moves a face.
const MARGIN: f64 = 1e-12;

/// On the sphere, a direction is in the hull if this much of its unit vector is in that of the data and the centre.
/// That holds wherever the data's own hull stays this far from the centre, and resolves angles to `MARGIN` over it.
const SHORT: f64 = 1e-4;

pub enum Hull {
    Plane(Polygon),
    /// Data within a hemisphere. The gnomonic projection about its pole, the last of `axes`, makes great circles straight.
    Cap {
        axes: [[f64; 3]; 3],
        polygon: Polygon,
    },
    Polytope(Polytope),
    /// Other data on the sphere.
    Cone(Tree),
}

/// A hull in any dimension, mapped to the unit cube so that one tolerance suits all axes.
pub struct Polytope {
    tree: Tree,
    low: Vector,
    ranges: Vector,
    tolerance: f64,
}

impl Hull {
    pub fn new(points: &[f64], space: Space) -> Result<Self> {
        match space {
            Space::Flat(2) => Ok(Self::Plane(convex_polygon(points.as_chunks().0)?)),
            Space::Flat(dimension) => Ok(Self::Polytope(Polytope::new(points, dimension)?)),
            Space::Sphere => Self::on_sphere(points),
        }
    }

    fn on_sphere(points: &[f64]) -> Result<Self> {
        // The point of the hull that is nearest to the centre lies under the pole of the smallest cap round the data.
        let mut wolfe = Wolfe::default();
        wolfe.search(&Tree::new(memory::copied(points)?, 3)?, &[0.0; 3], MARGIN, true);
        let height = dot(&wolfe.gap, &wolfe.gap).sqrt();
        if height < SHORT {
            let mut with_centre = memory::filled(0.0, points.len() + 3)?;
            with_centre[3..].copy_from_slice(points);
            return Ok(Self::Cone(Tree::new(with_centre, 3)?));
        }
        let pole = [0, 1, 2].map(|axis| wolfe.gap[axis] / height);
        let [east, north] = east_and_north(&pole);
        let axes = [east, north, pole];
        let projected = memory::collected(points.chunks_exact(3).map(|point| gnomonic(&axes, point)))?;
        Ok(Self::Cap { axes, polygon: convex_polygon(&projected)? })
    }

    pub fn contains(&self, point: &[f64], wolfe: &mut Wolfe) -> bool {
        match self {
            Self::Plane(polygon) => polygon.contains([point[0], point[1]]),
            Self::Cap { axes, polygon } => dot(&axes[2], point) > 0.0 && polygon.contains(gnomonic(axes, point)),
            Self::Polytope(polytope) => polytope.contains(point, wolfe),
            Self::Cone(tree) => wolfe.reaches(tree, &[0, 1, 2].map(|axis| SHORT * point[axis]), MARGIN),
        }
    }

    /// Clears the flags of the points of a grid's row that `contains` would refuse.
    pub fn clip_row(&self, points: &[f64], inside: &mut [bool], wolfe: &mut Wolfe) {
        let ambient = points.len() / inside.len();
        let mut contains = |k: usize| self.contains(&points[k * ambient..][..ambient], wolfe);
        if let Self::Polytope(_) = self {
            // A straight row meets a convex set in one run.
            let first = (0..inside.len()).find(|&k| contains(k)).unwrap_or(inside.len());
            let past = (first..inside.len()).rfind(|&k| contains(k)).map_or(first, |last| last + 1);
            inside[..first].fill(false);
            inside[past..].fill(false);
        } else {
            inside.iter_mut().enumerate().for_each(|(k, inside)| *inside = *inside && contains(k));
        }
    }

    pub fn memory(&self) -> usize {
        match self {
            Self::Plane(polygon) | Self::Cap { polygon, .. } => polygon.memory(),
            Self::Polytope(Polytope { tree, .. }) | Self::Cone(tree) => tree.memory(),
        }
    }
}

/// The frame gives flat data a size near 1, as the sphere has, so the margin needs no scaling.
fn convex_polygon(points: &[[f64; 2]]) -> Result<Polygon> {
    let mut outline = Outline::default();
    outline.add(&quickhull::vertices(points)?, false, usize::MAX)?;
    Polygon::new(outline, MARGIN)
}

fn gnomonic(axes: &[[f64; 3]; 3], point: &[f64]) -> [f64; 2] {
    [0, 1].map(|axis| dot(&axes[axis], point) / dot(&axes[2], point))
}

impl Polytope {
    fn new(points: &[f64], dimension: usize) -> Result<Self> {
        let (low, high) = corners(points, dimension);
        let (mut ranges, mut tolerance) = (Vector::default(), MARGIN);
        for axis in 0..dimension {
            // An axis that varies by little more than its rounding is flat, and takes the frame's length.
            let rounding = 4.0 * f64::EPSILON * larger(low[axis].abs(), high[axis].abs());
            let range = high[axis] - low[axis];
            ranges[axis] = if range > rounding / f64::EPSILON.sqrt() { range } else { larger(range, 1.0) };
            tolerance += rounding / ranges[axis];
        }
        let mapped = points.iter().enumerate().map(|(k, x)| (x - low[k % dimension]) / ranges[k % dimension]);
        Ok(Self { tree: Tree::new(memory::collected(mapped)?, dimension)?, low, ranges, tolerance })
    }

    fn contains(&self, point: &[f64], wolfe: &mut Wolfe) -> bool {
        let mut mapped = Vector::default();
        (0..point.len()).for_each(|axis| mapped[axis] = (point[axis] - self.low[axis]) / self.ranges[axis]);
        let mapped = &mapped[..point.len()];
        mapped.iter().all(|x| (x - 0.5).abs() <= 0.5 + self.tolerance)
            && wolfe.reaches(&self.tree, mapped, self.tolerance)
    }
}

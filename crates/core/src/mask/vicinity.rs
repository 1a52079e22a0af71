//! Whether a point is within a distance of the data. Points are in the frame of the fit.

use super::corners;
use crate::geometry::{Tree, larger, squared_distance};
use crate::{Result, memory};

/// Points of a grid's row that are first tried together, since most of a sparse map is far from all data.
const RUN: usize = 32;

pub struct Vicinity {
    tree: Tree,
    squared_radius: f64,
}

impl Vicinity {
    /// A point at exactly `radius` is inside, whichever way its coordinates were rounded.
    pub fn new(points: &[f64], ambient: usize, radius: f64) -> Result<Self> {
        let size = points.iter().fold(radius, |size, x| larger(size, x.abs()));
        let radius = radius + 4.0 * f64::EPSILON * size;
        Ok(Self { tree: Tree::new(memory::copied(points)?, ambient)?, squared_radius: radius * radius })
    }

    /// `witness` is the node that was near the last point, and is tried first.
    pub fn contains(&self, point: &[f64], witness: &mut usize) -> bool {
        let is_near = |node: &usize| squared_distance(self.tree.point(*node), point) <= self.squared_radius;
        is_near(witness)
            || !self.tree.leaves_near(0, (point, point), self.squared_radius, |mut leaf| {
                leaf.find(is_near).map(|node| *witness = node).is_none()
            })
    }

    /// Clears the flags of the points of a grid's row that `contains` would refuse.
    pub fn clip_row(&self, points: &[f64], inside: &mut [bool], witness: &mut usize) {
        let ambient = self.tree.dimension();
        for (points, inside) in points.chunks(RUN * ambient).zip(inside.chunks_mut(RUN)) {
            let (low, high) = corners(points, ambient);
            let is_clear =
                self.tree.leaves_near(0, (&low[..ambient], &high[..ambient]), self.squared_radius, |_| false);
            for (point, inside) in points.chunks_exact(ambient).zip(inside) {
                *inside = *inside && !is_clear && self.contains(point, witness);
            }
        }
    }

    pub fn memory(&self) -> usize {
        self.tree.memory()
    }
}

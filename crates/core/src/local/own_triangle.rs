//! The triangle of the patch's node.

use super::Patch;
use crate::Result;
use crate::geometry::triangle::{Plane, Triangle, TriangleSearch};
use crate::nodes::Nodes;

impl Nodes {
    /// The plane of a node's local coordinates, in 2-D.
    #[inline]
    pub fn plane(&self, node: usize) -> Plane<'_> {
        Plane { tree: &self.tree, node, axes: self.space().axes(self.point(node)) }
    }
}

impl Patch<'_> {
    /// The best triangle with about `count` neighbours.
    pub fn own_triangle(&mut self, search: &mut TriangleSearch, count: usize) -> Result<Triangle> {
        let nodes = self.nodes;
        let (plane, row) = (nodes.plane(self.node), |node| nodes.row(node));
        if nodes.count() < 3 {
            fail!(
                InsufficientData,
                "Point {} needs a triangle, but there are fewer than 3 distinct points. Add points, or use 'shepard'.",
                row(self.node)
            );
        }
        search.offer(&plane, self.near.ball(count.max(2))?.0, &row)?;
        let Some(triangle) = search.best(&plane, &row)? else {
            fail!(
                DegenerateGeometry,
                "Point {} has no triangle, because the points are collinear, all on one line. Fit in 1-D along the \
                 line, or use 'least-squares' or 'rbf'.",
                row(self.node)
            );
        };
        Ok(triangle)
    }
}

//! The points of a mesh, and what differs between flat space and the sphere, where edges are great circles.

use super::vector::{Real, Vector, cross, dot, minus, padded, scaled, squared, toward};
use crate::geometry::frame::flushed;
use crate::geometry::predicates::{Point, orientation};
use crate::geometry::{Space, east_and_north, larger};
use std::sync::Arc;

/// In a frame, whose size is near 1, a point this near to an edge is on it. So is one within the coordinates' rounding.
const MARGIN: f64 = 1e-12;

pub struct Vertices {
    pub space: Space,
    /// At least one, in an order that keeps neighbours together.
    pub coordinates: Arc<Vec<f64>>,
}

impl Vertices {
    #[inline(always)]
    pub fn is_sphere(&self) -> bool {
        self.space == Space::Sphere
    }

    pub fn count(&self) -> usize {
        self.coordinates.len() / self.space.ambient()
    }

    #[inline(always)]
    pub fn at(&self, vertex: u32) -> Vector {
        let ambient = self.space.ambient();
        padded(&self.coordinates[vertex as usize * ambient..][..ambient])
    }

    /// Only in the plane.
    #[inline(always)]
    pub fn pairs(&self) -> &[Point] {
        self.coordinates.as_chunks().0
    }

    /// The distance from an edge, near this point, that counts as none.
    pub fn margin(&self, point: Vector) -> f64 {
        MARGIN + 8.0 * f64::EPSILON * larger(point[0].abs(), point[1].abs())
    }

    /// For each edge of a triangle, twice the area that it makes with `point`, which is negative beyond the edge. The
    /// two faces of an edge never agree on the sign.
    #[inline(always)]
    pub fn sides(&self, [a, b, c]: [u32; 3], point: Vector) -> [f64; 3] {
        if self.is_sphere() {
            return self.areas([a, b, c], point);
        }
        let (pairs, point) = (self.pairs(), [point[0], point[1]]);
        let (a, b, c) = (pairs[a as usize], pairs[b as usize], pairs[c as usize]);
        [orientation(a, b, point), orientation(b, c, point), orientation(c, a, point)]
    }

    /// The same without exact signs. On the sphere they are areas in the gnomonic projection, up to a factor.
    #[inline(never)]
    pub fn areas<T: Real>(&self, corners: [u32; 3], point: [T; 3]) -> [T; 3] {
        let (offsets, normal) = (corners.map(|corner| toward(point, self.at(corner))), self.normal(point));
        let mut areas = [T::constant(0.0); 3];
        for edge in 0..3 {
            areas[edge] = dot(normal, cross(offsets[edge], offsets[(edge + 1) % 3]));
        }
        areas
    }

    #[inline(always)]
    pub fn normal<T: Real>(&self, point: [T; 3]) -> [T; 3] {
        if self.is_sphere() { point } else { [T::constant(0.0), T::constant(0.0), T::constant(1.0)] }
    }

    /// The plane in which the mesh is a Delaunay triangulation. The sphere is projected from its first vertex.
    #[inline]
    pub fn projected(&self, point: Vector) -> Point {
        if !self.is_sphere() {
            return [point[0], point[1]];
        }
        let pole = self.at(0);
        let (offset, [east, north]) = (minus(point, pole), east_and_north(&pole));
        let offset = scaled(offset, 1.0 / larger(squared(offset), 1e-100));
        [flushed(dot(offset, north)), flushed(dot(offset, east))]
    }
}

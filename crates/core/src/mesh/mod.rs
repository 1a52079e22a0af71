//! Functions on the Delaunay triangulation of the nodes: linear on each triangle, or by natural neighbours.
//!
//! The triangulation is unique, and all arithmetic is in an order that the triangles decide. So the mesh of any subset of
//! the vertices gives the same bits wherever it has the same triangles, which tiles and leave-one-out rely on.

mod boxes;
mod interpolant;
mod locate;
mod probe;
mod raster;
mod rim;
mod sibson;
mod subset;
mod trim;
mod vector;
mod vertices;

pub use interpolant::Interpolant;

use crate::geometry::predicates::Point;
use crate::geometry::{Face, NONE, Space, delaunay, following};
use crate::{Result, memory};
use locate::Starts;
use rim::Rim;
use std::sync::{Arc, OnceLock};
use vertices::Vertices;

/// How a mesh's values are spread.
#[derive(Clone, Copy)]
pub struct Rule {
    /// By natural neighbours, or else linearly.
    pub is_sibson: bool,
    /// Whether there are values outside the hull.
    pub extends: bool,
}

pub struct Mesh {
    vertices: Vertices,
    /// On the sphere, the vertices as they were triangulated.
    projected: Vec<Point>,
    /// Those that were trimmed have no corners. Empty in 1-D, and if the vertices are on one line.
    faces: Vec<Face>,
    /// With no faces, the line through the vertices.
    rim: Rim,
    starts: OnceLock<Starts>,
}

impl Mesh {
    /// Takes at least one point of a frame in 1-D, in 2-D or on the sphere. It is quickest in a tree's order.
    #[inline(never)]
    pub fn new(space: Space, coordinates: Arc<Vec<f64>>) -> Result<Self> {
        let vertices = Vertices { space, coordinates };
        let (axis, width) = rim::axis(&vertices);
        let (mut projected, mut faces) = (Vec::new(), Vec::new());
        if width > 1.0 && vertices.is_sphere() {
            let all = 0..vertices.count() as u32;
            projected = memory::collected(all.map(|vertex| vertices.projected(vertices.at(vertex))))?;
            faces = delaunay(&projected, 0)?;
        } else if width > 1.0 {
            faces = delaunay(vertices.pairs(), NONE)?;
        }
        let mut segments = trim::trim(&vertices, &mut faces)?;
        if faces.iter().all(|face| face.corners[0] == NONE) {
            (faces, segments) = (Vec::new(), rim::chain(&vertices, axis)?);
        }
        Ok(Self { rim: Rim::new(&vertices, segments)?, vertices, projected, faces, starts: OnceLock::new() })
    }

    /// The number and the corners, anticlockwise, of each face.
    #[inline]
    pub fn triangles(&self) -> impl Iterator<Item = (usize, [u32; 3])> {
        self.faces.iter().map(|face| face.corners).enumerate().filter(|(_, corners)| corners[0] != NONE)
    }

    /// A face's corners, from the least.
    #[inline(always)]
    pub fn corners(&self, index: usize) -> [u32; 3] {
        let face = &self.faces[index];
        let first = face.place_of(face.corners[0].min(face.corners[1]).min(face.corners[2])).min(2);
        let (next, last) = following(first);
        [face.corners[first], face.corners[next], face.corners[last]]
    }

    /// The points that were triangulated, and the one at infinity.
    #[inline(always)]
    fn plane(&self) -> (&[Point], u32) {
        if self.vertices.is_sphere() { (&self.projected, 0) } else { (self.vertices.pairs(), NONE) }
    }

    fn memory(&self) -> usize {
        let arrays = size_of_val(&self.faces[..]) + size_of_val(&self.projected[..]);
        arrays + self.rim.memory() + self.starts.get().map_or(0, Starts::memory)
    }
}

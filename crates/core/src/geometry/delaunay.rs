//! The Delaunay triangulation, by spade's exact predicates.

use crate::{Result, memory};
use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation, mitigate_underflow};

/// An upper bound on what spade holds for each vertex, with its edges, faces and the buffers of a bulk load.
const BYTES_PER_VERTEX: usize = 320;

/// Bulk loading reorders the vertices, so each carries its own index.
struct Vertex(Point2<f64>, u32);

impl HasPosition for Vertex {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.0
    }
}

/// The triangles of these points, which are flat pairs. There are none if the points are on one line.
pub fn delaunay(points: &[f64]) -> Result<Vec<[u32; 3]>> {
    // spade cannot report a failed allocation, so find out first whether there is room.
    drop(std::hint::black_box(memory::with_capacity::<u8>((points.len() / 2).saturating_mul(BYTES_PER_VERTEX))?));
    let vertex = |(index, p): (usize, &[f64])| Vertex(mitigate_underflow(Point2::new(p[0], p[1])), index as u32);
    let vertices = memory::collected(points.chunks_exact(2).enumerate().map(vertex))?;
    let Ok(triangulation) = DelaunayTriangulation::<Vertex>::bulk_load(vertices) else {
        fail!(
            DegenerateGeometry,
            "The points are out of range for a Delaunay triangulation. Use triangles: 'compact'."
        );
    };
    memory::collected(triangulation.inner_faces().map(|face| face.vertices().map(|vertex| vertex.data().1)))
}

//! The vertices that decide the values in a box, or at a vertex that is left out.

use super::Mesh;
use super::boxes::union;
use super::vector::{Vector, cross, minus, padded, scaled, squared};
use crate::geometry::squared_gap;
use crate::{Result, memory};

/// Covers the rounding of a thin triangle's circle.
const SLACK: f64 = 1.01;

impl Mesh {
    /// Ascending vertices whose own mesh has the same rim, and the same triangles wherever they matter in a box.
    #[cold]
    pub(super) fn deciding(&self, (low, high): (&[f64], &[f64]), is_sibson: bool) -> Result<Vec<u32>> {
        let (low, high, count) = (padded(low), padded(high), self.vertices.count());
        let mut is_kept = memory::filled(self.faces.is_empty(), count)?;
        // The sphere is projected from the first.
        is_kept[0] = true;
        let mut keep = |corners: [u32; 3]| corners.iter().for_each(|&corner| is_kept[corner as usize] = true);
        for (_, corners) in self.triangles() {
            let [a, b, c] = corners.map(|corner| self.vertices.at(corner));
            let (own, squared_reach) = if is_sibson || self.vertices.is_sphere() {
                let (centre, squared_radius) = circle(a, b, c);
                ([centre; 2], SLACK * squared_radius)
            } else {
                (union(union([a, a], [b, b]), [c, c]), 0.0)
            };
            if squared_gap((&own[0], &own[1]), (&low, &high)) <= squared_reach || !squared_reach.is_finite() {
                keep(corners);
            }
        }
        let along_rim = self.rim.segments.iter().filter_map(|segment| self.faces.get(segment.face as usize));
        along_rim.for_each(|face| keep(face.corners));
        let mut kept = memory::with_capacity(is_kept.iter().filter(|&&is_kept| is_kept).count())?;
        kept.extend((0..count as u32).filter(|&vertex| is_kept[vertex as usize]));
        Ok(kept)
    }

    /// Visits each vertex that its neighbours surround, with them. In a line they are the two beside it.
    #[cold]
    pub(super) fn rings(&self, visit: &mut dyn FnMut(usize, &[u32]) -> Result<()>) -> Result<()> {
        if self.faces.is_empty() {
            for pair in self.rim.segments.windows(2).filter(|pair| pair[0].ends[1] == pair[1].ends[0]) {
                visit(pair[0].ends[1] as usize, &[pair[0].ends[0], pair[1].ends[1]])?;
            }
            return Ok(());
        }
        let mut ring = memory::with_capacity(self.vertices.count())?;
        for vertex in 0..self.vertices.count() {
            let start = self.face_at(vertex)?;
            ring.clear();
            if self.faces[start].corners.contains(&(vertex as u32))
                && self.around(vertex as u32, start, &mut |_, neighbor| ring.push(neighbor))
            {
                ring.sort_unstable();
                visit(vertex, &ring)?;
            }
        }
        Ok(())
    }
}

/// The centre and squared radius of the circle through three points. On the sphere, that ball holds their cap.
fn circle(a: Vector, b: Vector, c: Vector) -> (Vector, f64) {
    let (u, v) = (minus(b, a), minus(c, a));
    let normal = cross(u, v);
    let offset = scaled(cross(minus(scaled(u, squared(v)), scaled(v, squared(u))), normal), 0.5 / squared(normal));
    (minus(a, offset), squared(offset))
}

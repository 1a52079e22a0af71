//! Natural neighbour weights: the areas that a point's Voronoi cell would take from those of the vertices (Sibson, "A
//! brief description of natural neighbour interpolation").
//!
//! The cavity is the triangles whose circles hold the point. With the point as origin, each edge (a, b) of one adds
//! κ b·(b − a) to the area of a, and κ a·(a − b) to that of b. κ is the cotangent of the opposite angle, less that of the
//! angle at the point if the edge borders the cavity. No circle through the point and an inner edge is needed, so nothing
//! is lost on such an edge.
//!
//! The sphere is projected stereographically about the point, which keeps circles. Each area is then divided by
//! 1 + cos(distance), so that on an edge of the hull the weights are the linear ones.

use super::Mesh;
use super::vector::{Real, Vector, cross, dot, minus, toward};
use crate::geometry::{NONE, following, split_edge};
use crate::{Result, memory};

/// A point is at a vertex if the others have less than this share: the direction to it is then rounding.
const AT_VERTEX: f64 = 1e-12;

/// The triangles of a cavity, as a polygon and the way that it is cut.
#[derive(Default)]
pub struct Cavity {
    /// The natural neighbours.
    vertices: Vec<u32>,
    /// Anticlockwise, as places in `vertices`.
    triangles: Vec<[u32; 3]>,
    border: Vec<[u32; 2]>,
    pending: Vec<(u32, [u32; 2])>,
}

impl Cavity {
    /// `start` is the face that holds the point. The order of all that is found depends only on the triangles.
    #[inline(never)]
    pub fn find(&mut self, mesh: &Mesh, start: usize, point: Vector) -> Result<bool> {
        let Self { vertices, triangles, border, pending } = self;
        let ((points, infinite), point) = (mesh.plane(), mesh.vertices.projected(point));
        let face = &mesh.faces[start];
        if infinite != NONE && !face.encircles(points, infinite, point) {
            return Ok(false);
        }
        vertices.clear();
        triangles.clear();
        border.clear();
        pending.clear();
        triangles.push([0, 1, 2]);
        for (own, corner) in (0..).zip(mesh.corners(start)) {
            vertices.push(corner);
            pending.push((face.twins[face.place_of(corner)], [own, (own + 1) % 3]));
        }
        while let Some((twin, [from, to])) = pending.pop() {
            let (index, place) = split_edge(twin);
            if twin == NONE || !mesh.faces[index].encircles(points, infinite, point) {
                memory::push(border, [from, to])?;
                continue;
            }
            let (face, (next, last), new) = (&mesh.faces[index], following(place), vertices.len() as u32);
            memory::push(vertices, face.corners[last])?;
            memory::push(triangles, [to, from, new])?;
            memory::push(pending, (face.twins[next], [from, new]))?;
            memory::push(pending, (face.twins[last], [new, to]))?;
        }
        Ok(true)
    }

    pub fn size(&self) -> usize {
        self.vertices.len()
    }

    /// Fills `weights`, up to a common factor, unless the point is too near a vertex to tell them. With `FLAT` it takes
    /// a shorter way, for the plane alone.
    #[inline(never)]
    pub fn weigh<T: Real, const FLAT: bool>(
        &self,
        mesh: &Mesh,
        point: [T; 3],
        offsets: &mut Vec<[T; 3]>,
        weights: &mut Vec<(u32, T)>,
    ) -> Result<bool> {
        let (zero, normal, is_sphere) =
            (T::constant(0.0), mesh.vertices.normal(point), !FLAT && mesh.vertices.is_sphere());
        let inner = |a: [T; 3], b: [T; 3]| if FLAT { a[0] * b[0] + a[1] * b[1] } else { dot(a, b) };
        let outer = |a: [T; 3], b: [T; 3]| if FLAT { a[0] * b[1] - a[1] * b[0] } else { dot(normal, cross(a, b)) };
        offsets.clear();
        weights.clear();
        for &vertex in &self.vertices {
            let mut offset = toward(point, mesh.vertices.at(vertex));
            if is_sphere {
                let drop = dot(offset, offset).times(0.5);
                (0..3).for_each(|k| offset[k] = (offset[k] + point[k] * drop).over(T::constant(2.0) - drop));
            }
            memory::push(offsets, offset)?;
            memory::push(weights, (vertex, zero))?;
        }
        // Only as an argument can a closure be marked for inlining.
        let add = std::convert::identity(
            #[inline(always)]
            |weights: &mut [(u32, T)], [from, to]: [u32; 2], cotangent: T| {
                let (a, b) = (offsets[from as usize], offsets[to as usize]);
                let step = minus(b, a);
                weights[from as usize].1 = weights[from as usize].1 + cotangent * inner(b, step);
                weights[to as usize].1 = weights[to as usize].1 - cotangent * inner(a, step);
            },
        );
        for triangle in &self.triangles {
            let [a, b, c] = triangle.map(|own| offsets[own as usize]);
            let sides = [minus(b, a), minus(c, b), minus(a, c)];
            let inverse = T::constant(-1.0).over(outer(sides[0], sides[1]));
            for edge in 0..3 {
                let (next, last) = following(edge);
                add(weights, [triangle[edge], triangle[next]], inner(sides[next], sides[last]) * inverse);
            }
        }
        // On an edge of the hull one cotangent is infinite, so all is multiplied by the denominator of the largest.
        let mut widest: Option<([u32; 2], T, T)> = None;
        for &edge in &self.border {
            let (a, b) = (offsets[edge[0] as usize], offsets[edge[1] as usize]);
            let mut own = Some((edge, inner(a, b).times(-1.0), outer(a, b)));
            let is_wider = |(_, cosine, sine): ([u32; 2], T, T), (_, most, least): ([u32; 2], T, T)| {
                (cosine.value() * least.value()).abs() > (most.value() * sine.value()).abs()
            };
            if widest.zip(own).is_none_or(|(widest, own)| is_wider(own, widest)) {
                std::mem::swap(&mut own, &mut widest);
            }
            if let Some((edge, cosine, sine)) = own {
                add(weights, edge, cosine.over(sine));
            }
        }
        if let Some((edge, cosine, sine)) = widest {
            let unit = T::constant(cosine.value().abs() + sine.value().abs());
            let factor = sine.over(unit);
            weights.iter_mut().for_each(|(_, weight)| *weight = *weight * factor);
            add(weights, edge, cosine.over(unit));
        }
        if is_sphere {
            // 1 + |offset|² = 2 / (1 + cos(distance)).
            weights.iter_mut().zip(&*offsets).for_each(|(own, &offset)| own.1 = own.1 * dot(offset, offset).plus(1.0));
        }
        let total: f64 = weights.iter().map(|(_, weight)| weight.value()).sum();
        if T::HAS_DERIVATIVES {
            // Near a vertex its weight has huge derivatives, which cancel unless the sum starts from its value.
            let share = |own: usize| weights[own].1.value() / total;
            let heaviest = (1..weights.len()).fold(0, |most, own| if share(own) > share(most) { own } else { most });
            if share(heaviest) > 1.0 - AT_VERTEX {
                return Ok(false);
            }
            weights.swap(0, heaviest);
        }
        Ok(total.is_normal())
    }
}

//! The Delaunay triangulation, by inserting one point after another (Bowyer, "Computing Dirichlet tessellations") in
//! rounds of rising density. `examples/delaunay.rs` times it beside spade.
//!
//! One vertex is at infinity, and each edge of the hull has a face with it. So the faces close up as a sphere's do, and
//! a sphere's are those of its stereographic projection from one vertex.

use super::predicates::{Point, is_in_circle, orientation};
use crate::base::sort_indices;
use crate::{Result, memory};

/// No vertex or edge. In the plane it stands for the vertex at infinity.
pub const NONE: u32 = u32::MAX;
/// Each round inserts this many times the points of the last.
const GROWTH: usize = 8;

/// Edge k runs anticlockwise from corner k to the next, and has the number 4 × face + k.
#[derive(Clone, Copy)]
pub struct Face {
    pub corners: [u32; 3],
    /// The same edges, as the faces beyond them number them.
    pub twins: [u32; 3],
}

/// The face of an edge, and its place there.
#[inline(always)]
pub fn split_edge(edge: u32) -> (usize, usize) {
    (edge as usize / 4, (edge as usize % 4).min(2))
}

/// The places after one of a face's three.
#[inline(always)]
pub fn following(place: usize) -> (usize, usize) {
    ((0b00_10_01 >> (2 * place) & 3).min(2), (0b01_00_10 >> (2 * place) & 3).min(2))
}

impl Face {
    /// Whether `point` is inside its circle, which through the vertex at infinity is a half plane.
    #[inline(always)]
    pub fn encircles(&self, points: &[Point], infinite: u32, point: Point) -> bool {
        let [a, b, c] = self.corners;
        if (a == infinite) | (b == infinite) | (c == infinite) {
            return self.faces_toward(points, infinite, point);
        }
        is_in_circle(points[a as usize], points[b as usize], points[c as usize], point)
    }

    #[inline(never)]
    fn faces_toward(&self, points: &[Point], infinite: u32, point: Point) -> bool {
        let (from, to) = following(self.place_of(infinite));
        let (a, b) = (points[self.corners[from] as usize], points[self.corners[to] as usize]);
        let side = orientation(a, b, point);
        side > 0.0 || side == 0.0 && (a < point && point < b || b < point && point < a)
    }

    /// The place of one of its corners.
    #[inline(always)]
    pub fn place_of(&self, vertex: u32) -> usize {
        usize::from(self.corners[1] == vertex) + 2 * usize::from(self.corners[2] == vertex)
    }
}

/// The faces on these points, which are quickest in a tree's order. `infinite` is `NONE`, or the one of them that is at
/// infinity. A repeated point is left out. Points on one line have only faces with the vertex at infinity.
pub fn delaunay(points: &[Point], infinite: u32) -> Result<Vec<Face>> {
    let finite = || (0..points.len() as u32).filter(|&vertex| vertex != infinite);
    let at = |vertex: u32| points[vertex as usize];
    let Some(first) = finite().next() else { return Ok(Vec::new()) };
    let Some(second) = finite().rfind(|&vertex| at(vertex) != at(first)) else { return Ok(Vec::new()) };
    let mut faces = memory::with_capacity(2 * points.len() + 2)?;
    let Some(third) = finite().find(|&vertex| orientation(at(first), at(second), at(vertex)) != 0.0) else {
        let mut line = memory::with_capacity(points.len())?;
        line.extend(finite());
        sort_indices(&mut line, &|a, b| at(a).partial_cmp(&at(b)).unwrap_or(std::cmp::Ordering::Equal));
        line.dedup_by_key(|vertex| at(*vertex));
        along_line(&line, infinite, &mut faces);
        return Ok(faces);
    };
    along_line(&[first, second], infinite, &mut faces);
    let (pending, cavity, border) = (Vec::new(), Vec::new(), Vec::new());
    let mut builder = Builder { points, infinite, faces, last: 0, pending, cavity, border };
    builder.insert(third)?;
    let mut stride = GROWTH.pow(points.len().ilog(GROWTH));
    while stride > 0 {
        for vertex in (stride..points.len()).step_by(stride).filter(|vertex| vertex & (GROWTH * stride - 1) != 0) {
            if vertex as u32 != infinite {
                builder.insert(vertex as u32)?;
            }
        }
        stride /= GROWTH;
    }
    Ok(builder.faces)
}

/// A face to the left and one to the right of each step along a line of vertices.
fn along_line(line: &[u32], infinite: u32, faces: &mut Vec<Face>) {
    for (step, pair) in line.windows(2).enumerate() {
        let (left, right) = (8 * step as u32, 8 * step as u32 + 4);
        let (is_first, is_last) = (step == 0, step + 2 == line.len());
        let twins = [right, if is_last { right + 2 } else { left + 10 }, if is_first { right + 1 } else { left - 7 }];
        faces.push(Face { corners: [pair[0], pair[1], infinite], twins });
        let twins = [left, if is_first { left + 2 } else { right - 6 }, if is_last { left + 1 } else { right + 9 }];
        faces.push(Face { corners: [pair[1], pair[0], infinite], twins });
    }
}

struct Builder<'a> {
    points: &'a [Point],
    infinite: u32,
    /// With room for all that there will be.
    faces: Vec<Face>,
    /// A face at the last vertex.
    last: usize,
    pending: Vec<u32>,
    /// The faces whose circles hold the new vertex, and in order the edges of the others that border them.
    cavity: Vec<u32>,
    border: Vec<u32>,
}

impl Builder<'_> {
    #[inline(never)]
    fn insert(&mut self, vertex: u32) -> Result<()> {
        let point = self.points[vertex as usize];
        let Some(start) = self.locate(point) else { return Ok(()) };
        let Self { points, infinite, faces, pending, cavity, border, .. } = self;
        cavity.clear();
        border.clear();
        memory::push(cavity, start as u32)?;
        let [mut edge, second, third] = faces[start].twins;
        memory::push(pending, third)?;
        memory::push(pending, second)?;
        // No vertex is inside the cavity, so its faces are a tree, and none is met twice.
        loop {
            let (index, place) = split_edge(edge);
            let face = &faces[index];
            if face.encircles(points, *infinite, point) {
                let (next, last) = following(place);
                memory::push(cavity, index as u32)?;
                memory::push(pending, face.twins[last])?;
                edge = face.twins[next];
            } else {
                memory::push(border, edge)?;
                let Some(next) = pending.pop() else { break };
                edge = next;
            }
        }
        for _ in 0..2 {
            memory::push(cavity, faces.len() as u32)?;
            faces.push(Face { corners: [NONE; 3], twins: [NONE; 3] });
        }
        let mut before = cavity[cavity.len() - 1];
        memory::push(cavity, start as u32)?;
        for (&edge, slots) in border.iter().zip(cavity.windows(2)) {
            let ((index, place), own) = (split_edge(edge), slots[0]);
            let outer = &mut faces[index];
            outer.twins[place] = 4 * own;
            let corners = [outer.corners[following(place).0], outer.corners[place], vertex];
            faces[own as usize] = Face { corners, twins: [edge, 4 * slots[1] + 2, 4 * before + 1] };
            before = own;
        }
        self.last = start;
        Ok(())
    }

    /// Walks to a face whose circle holds the point, unless the point is a vertex.
    #[inline(always)]
    fn locate(&self, point: Point) -> Option<usize> {
        let (mut index, at) = (self.last, |vertex: u32| self.points[vertex as usize]);
        loop {
            let face = &self.faces[index];
            let [a, b, c] = face.corners;
            if (a == self.infinite) | (b == self.infinite) | (c == self.infinite) {
                if face.faces_toward(self.points, self.infinite, point) {
                    return Some(index);
                }
                index = face.twins[following(face.place_of(self.infinite)).0] as usize / 4;
                continue;
            }
            let (a, b, c) = (at(a), at(b), at(c));
            let beyond = |from: Point, to: Point| usize::from(orientation(from, to, point) < 0.0);
            let crossed = beyond(a, b) | beyond(b, c) << 1 | beyond(c, a) << 2;
            if crossed == 0 {
                return (a != point && b != point && c != point).then_some(index);
            }
            index = face.twins[(crossed.trailing_zeros() as usize).min(2)] as usize / 4;
        }
    }
}

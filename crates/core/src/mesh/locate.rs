//! Where in a mesh a point is. The answer does not depend on where the search starts.

use super::Mesh;
use super::rim::Segment;
use super::vector::Vector;
use crate::geometry::{NONE, Search, Tree, following, split_edge};
use crate::{Result, memory};

/// A walk from the last point's face gives up after this many steps, and starts again at the nearest vertex.
const SHORT_WALK: usize = 16;
/// Points in a leaf of a tree of vertices, or of queries.
pub const LEAF: usize = 8;

pub enum Place {
    Face(usize),
    /// A vertex, and one of its faces.
    Vertex(u32, usize),
    /// On a segment, to within rounding.
    Rim(Segment),
    Beyond(Segment),
}

enum Walk {
    /// A face that holds the point, and as bits the edges that do.
    Arrived(usize, u32),
    Left,
    Unfinished(usize),
}

/// What finds a face near any point.
pub struct Starts {
    tree: Tree,
    /// One at each vertex.
    faces: Vec<u32>,
}

impl Starts {
    pub fn memory(&self) -> usize {
        self.tree.memory() + 4 * self.faces.len()
    }
}

impl Mesh {
    /// `hint` is `NONE` at first, and then a face near the last point.
    #[inline]
    pub(super) fn locate(&self, point: Vector, hint: &mut u32) -> Result<Place> {
        if !self.faces.is_empty() {
            let mut walk = self.walk(*hint as usize, point, if *hint == NONE { 0 } else { SHORT_WALK });
            if let Walk::Unfinished(_) = walk {
                walk = self.walk(self.start_near(point)?, point, self.faces.len());
            }
            if let Some(place) = self.arrival(walk, hint) {
                return Ok(place);
            }
        }
        let (segment, is_on_it) = self.rim.nearest(&self.vertices, point);
        // The rim is convex only to within rounding, so a walk from afar can cross it on its way to a point inside.
        if segment.face != NONE {
            *hint = segment.face;
            if let Some(place) = self.arrival(self.walk(segment.face as usize, point, self.faces.len()), hint) {
                return Ok(place);
            }
        }
        Ok(if is_on_it { Place::Rim(segment) } else { Place::Beyond(segment) })
    }

    #[inline(never)]
    fn walk(&self, mut index: usize, point: Vector, steps: usize) -> Walk {
        for _ in 0..steps {
            let face = &self.faces[index];
            let [a, b, c] = self.vertices.sides(face.corners, point);
            let crossed = u32::from(a < 0.0) | u32::from(b < 0.0) << 1 | u32::from(c < 0.0) << 2;
            if crossed == 0 {
                return Walk::Arrived(index, u32::from(a == 0.0) | u32::from(b == 0.0) << 1 | u32::from(c == 0.0) << 2);
            }
            let twin = face.twins[crossed.trailing_zeros() as usize];
            let twin = if twin == NONE { face.twins[crossed.ilog2() as usize] } else { twin };
            if twin == NONE {
                return Walk::Left;
            }
            index = split_edge(twin).0;
        }
        Walk::Unfinished(index)
    }

    /// Of the faces that share the point, it takes one by the numbers of their corners.
    #[inline]
    fn arrival(&self, walk: Walk, hint: &mut u32) -> Option<Place> {
        let (index, edges) = match walk {
            Walk::Left => return None,
            Walk::Arrived(index, edges) => (index, edges),
            // Only rounding on the sphere can make a walk circle, and then round the point.
            Walk::Unfinished(index) => (index, 0),
        };
        *hint = index as u32;
        let face = &self.faces[index];
        Some(match edges {
            0 | 7 => Place::Face(index),
            1 | 2 | 4 => {
                let place = edges.ilog2() as usize;
                let is_own = face.twins[place] == NONE || face.corners[place] < face.corners[following(place).0];
                Place::Face(if is_own { index } else { split_edge(face.twins[place]).0 })
            }
            _ => {
                let vertex = face.corners[following((7 - edges).ilog2() as usize).1];
                let mut least = (NONE, index);
                self.around(vertex, index, &mut |face, neighbor| least = least.min((neighbor, face)));
                Place::Vertex(vertex, least.1)
            }
        })
    }

    /// From one face at a vertex, visits each of them with its next corner. Returns false if the vertex is on the rim.
    #[inline(never)]
    pub(super) fn around(&self, vertex: u32, start: usize, visit: &mut dyn FnMut(usize, u32)) -> bool {
        for is_forward in [true, false] {
            let mut index = start;
            loop {
                let face = &self.faces[index];
                let place = face.place_of(vertex);
                let (next, last) = following(place);
                if is_forward || index != start {
                    visit(index, face.corners[next]);
                }
                let twin = face.twins[if is_forward { last } else { place }];
                if twin == NONE {
                    break;
                }
                index = split_edge(twin).0;
                if index == start {
                    return true;
                }
            }
        }
        false
    }

    fn start_near(&self, point: Vector) -> Result<usize> {
        let starts = self.starts()?;
        let (tree, mut search) = (&starts.tree, Search::default());
        let nearest = search.closest(tree, &point[..tree.dimension()], f64::INFINITY, None);
        Ok(starts.faces[nearest.map_or(0, |nearest| tree.order()[nearest.index as usize] as usize)] as usize)
    }

    /// A face at a vertex, or any face if the vertex was left out as a repeat.
    pub(super) fn face_at(&self, vertex: usize) -> Result<usize> {
        Ok(self.starts()?.faces[vertex] as usize)
    }

    fn starts(&self) -> Result<&Starts> {
        if let Some(starts) = self.starts.get() {
            return Ok(starts);
        }
        let any = self.triangles().next().map_or(0, |(index, _)| index as u32);
        let mut faces = memory::filled(any, self.vertices.count())?;
        for (index, corners) in self.triangles() {
            corners.iter().for_each(|&corner| faces[corner as usize] = index as u32);
        }
        let tree = Tree::grouping(memory::copied(&self.vertices.coordinates)?, self.vertices.space.ambient(), LEAF)?;
        Ok(self.starts.get_or_init(|| Starts { tree, faces }))
    }
}

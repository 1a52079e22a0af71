//! From the faces of a closed triangulation to those that cover the hull.
//!
//! Along a straight side of the data, such as that of a turned lattice, rounding leaves triangles with no thickness that
//! join far vertices past those between. They go too, or the values on that side would skip those vertices.

use super::rim::Segment;
use super::vector::{cross, dot, minus, squared};
use super::vertices::Vertices;
use crate::base::sort_by;
use crate::geometry::{Face, NONE, following, smaller, split_edge};
use crate::{Result, memory};

/// A flat triangle goes only if that turns the rim by less than this angle.
const MAX_TURN: f64 = 1e-3;
/// On the sphere, a face whose plane passes this near to the centre covers nothing.
const LEAST_HEIGHT: f64 = 1e-12;
/// The direction of a shorter edge is mostly rounding.
const LEAST_EDGE: f64 = 1e-13;

/// Makes `NONE` of the corners of the faces that go, and of the twins across the rim. Returns the rim.
#[cold]
pub fn trim(vertices: &Vertices, faces: &mut [Face]) -> Result<Vec<Segment>> {
    let mut degrees = memory::filled(0_u32, vertices.count())?;
    let mut edges = Vec::new();
    for face in faces.iter_mut() {
        if face.corners.contains(&NONE) || is_underside(vertices, face) && !has_tiny_edge(vertices, face) {
            remove(face, &mut edges)?;
        } else {
            face.corners.iter().for_each(|&corner| degrees[corner as usize] += 1);
        }
    }
    let mut rim = Vec::new();
    while let Some(edge) = edges.pop() {
        let (index, place) = split_edge(edge);
        let face = &mut faces[index];
        if face.corners[0] == NONE {
            continue;
        }
        let is_spare = face.corners.iter().all(|&corner| degrees[corner as usize] > 1);
        if is_spare && (is_underside(vertices, face) || is_flat(vertices, face, place)) {
            face.corners.iter().for_each(|&corner| degrees[corner as usize] -= 1);
            remove(face, &mut edges)?;
        } else {
            face.twins[place] = NONE;
            let ends = [face.corners[place], face.corners[following(place).0]];
            memory::push(&mut rim, Segment { ends, face: index as u32 })?;
        }
    }
    rim.retain(|segment| faces[segment.face as usize].corners[0] != NONE);
    sort_by(&mut rim, |a, b| a.ends.cmp(&b.ends))?;
    in_turn(&rim)
}

/// Sorted segments, each followed by the one that starts where it ends.
fn in_turn(sorted: &[Segment]) -> Result<Vec<Segment>> {
    let (mut rim, mut is_taken) = (memory::with_capacity(sorted.len())?, memory::filled(false, sorted.len())?);
    for mut index in 0..sorted.len() {
        while is_taken.get(index) == Some(&false) {
            is_taken[index] = true;
            rim.push(sorted[index]);
            index = sorted.partition_point(|next| next.ends[0] < sorted[index].ends[1]);
        }
    }
    Ok(rim)
}

fn remove(face: &mut Face, exposed: &mut Vec<u32>) -> Result<()> {
    face.corners = [NONE; 3];
    face.twins.iter().filter(|&&twin| twin != NONE).try_for_each(|&twin| memory::push(exposed, twin))
}

/// Whether it is one of the faces that close a triangulation of less than the whole sphere.
#[inline]
fn is_underside(vertices: &Vertices, face: &Face) -> bool {
    vertices.is_sphere() && {
        let [a, b, c] = face.corners.map(|corner| vertices.at(corner));
        let normal = cross(minus(b, a), minus(c, a));
        dot(normal, a) <= LEAST_HEIGHT * squared(normal).sqrt()
    }
}

fn has_tiny_edge(vertices: &Vertices, face: &Face) -> bool {
    let at = |place: usize| vertices.at(face.corners[place % 3]);
    (0..3).any(|place| squared(minus(at(place), at(place + 1))) < LEAST_EDGE * LEAST_EDGE)
}

/// Whether the corner opposite an edge lies on that edge.
fn is_flat(vertices: &Vertices, face: &Face, place: usize) -> bool {
    let (next, last) = following(place);
    let [a, b, c] = [place, next, last].map(|place| vertices.at(face.corners[place]));
    let (to_a, to_b) = (minus(a, c), minus(b, c));
    let height = dot(vertices.normal(c), cross(to_a, to_b)) / squared(minus(a, b)).sqrt();
    let shortest = smaller(squared(to_a), squared(to_b)).sqrt();
    dot(to_a, to_b) < 0.0 && height <= smaller(vertices.margin(c), MAX_TURN * shortest)
}

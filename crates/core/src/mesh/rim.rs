//! The edges at which a mesh ends. Beyond them, a point has the value of the nearest point on them.

use super::boxes::{Boxes, union};
use super::vector::{Real, Vector, cross, dot, minus, scaled, squared, toward};
use super::vertices::Vertices;
use crate::base::sort_by;
use crate::geometry::{NONE, Space, larger, negligible_thickness};
use crate::{Result, memory};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy)]
pub struct Segment {
    pub ends: [u32; 2],
    /// `NONE` where there are no triangles.
    pub face: u32,
}

pub struct Rim {
    pub segments: Vec<Segment>,
    boxes: Boxes,
}

impl Rim {
    /// The segments are in an order that depends only on their ends.
    pub fn new(vertices: &Vertices, segments: Vec<Segment>) -> Result<Self> {
        let boxes = Boxes::new(if vertices.space == Space::Flat(1) { 0 } else { segments.len() }, &|index| {
            let [a, b] = segments[index].ends.map(|end| vertices.at(end));
            let bulge = if vertices.is_sphere() { 0.25 * squared(minus(a, b)) } else { 0.0 };
            let [low, high] = union([a, a], [b, b]);
            [minus(low, [bulge; 3]), minus(high, [-bulge; 3])]
        })?;
        Ok(Self { segments, boxes })
    }

    /// The segment that is nearest to a point, and whether the point is on it. There must be one.
    pub fn nearest(&self, vertices: &Vertices, point: Vector) -> (Segment, bool) {
        let distance = |index: usize| self.segments[index].squared_distance(vertices, point);
        let (index, squared) = if vertices.space == Space::Flat(1) {
            let passed = self.segments[1..].partition_point(|segment| vertices.at(segment.ends[0])[0] <= point[0]);
            (passed, distance(passed))
        } else {
            self.boxes.nearest(point, &distance)
        };
        let segment = self.segments[index];
        (segment, squared.sqrt() <= vertices.margin(vertices.at(segment.ends[0])))
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.segments[..]) + self.boxes.memory()
    }
}

impl Segment {
    /// Its ends, the nearer first, with their weights at its nearest point.
    #[inline(never)]
    pub fn weights<T: Real>(&self, vertices: &Vertices, point: [T; 3]) -> [(u32, T); 2] {
        let [first, second] = self.ends;
        let (a, b) = (vertices.at(first), vertices.at(second));
        let (step, sum) = (minus(b, a), minus(a, scaled(b, -1.0)));
        let along = |vector: [T; 3], axis: Vector| {
            (vector[0].times(axis[0]) + vector[1].times(axis[1]) + vector[2].times(axis[2]))
                .over(T::constant(squared(axis)))
        };
        let past_middle = (along(toward(point, a), step) + along(toward(point, b), step)).times(-0.5);
        let half = if vertices.is_sphere() { along(point, sum) } else { T::constant(0.5) };
        let (near, far, lead) = if past_middle.value() > 0.0 {
            (second, first, past_middle)
        } else {
            (first, second, past_middle.times(-1.0))
        };
        if half.value() > 0.0 && lead.value() <= half.value() {
            return [(near, half + lead), (far, half - lead)];
        }
        [(near, T::constant(1.0)), (far, T::constant(0.0))]
    }

    fn squared_distance(&self, vertices: &Vertices, point: Vector) -> f64 {
        let [(near, near_weight), (far, far_weight)] = self.weights(vertices, point);
        let (near, far) = (vertices.at(near), vertices.at(far));
        let step = scaled(minus(far, near), far_weight / (near_weight + far_weight));
        if !vertices.is_sphere() {
            return squared(minus(minus(point, near), step));
        }
        let foot = minus(near, scaled(step, -1.0));
        squared(minus(point, scaled(foot, 1.0 / squared(foot).sqrt())))
    }
}

/// The direction of the line, or great circle, from the first vertex through all the others, and how far the farthest
/// is from it in units of a negligible thickness.
pub fn axis(vertices: &Vertices) -> (Vector, f64) {
    let (origin, all) = (vertices.at(0), 0..vertices.count() as u32);
    let normal = vertices.normal(origin);
    let mut across = [0.0; 3];
    for vertex in all.clone() {
        let own = cross(normal, minus(vertices.at(vertex), origin));
        across = if squared(own) > squared(across) { own } else { across };
    }
    let length = squared(across).sqrt();
    if length == 0.0 {
        return (across, 0.0);
    }
    let across = scaled(across, 1.0 / length);
    let width = all.fold(0.0, |most, vertex| larger(most, dot(across, minus(vertices.at(vertex), origin)).abs()));
    (cross(across, normal), width / negligible_thickness(length, &origin))
}

/// The segments from each vertex to the next along an axis. Round the sphere they close, unless a step is half a turn.
#[cold]
pub fn chain(vertices: &Vertices, axis: Vector) -> Result<Vec<Segment>> {
    let (origin, count) = (vertices.at(0), vertices.count());
    let mut places = memory::collected((0..count as u32).map(|vertex| {
        let point = vertices.at(vertex);
        let along = dot(axis, minus(point, origin));
        let place = match vertices.space {
            Space::Sphere => along.atan2(dot(origin, point)),
            Space::Flat(1) => point[0],
            Space::Flat(_) => along,
        };
        (place, vertex)
    }))?;
    sort_by(&mut places, |a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)))?;
    let mut segments = memory::with_capacity(count)?;
    for (index, &(place, vertex)) in places.iter().enumerate() {
        let (next_place, next) = places.get(index + 1).copied().unwrap_or((places[0].0 + TAU, places[0].1));
        if !vertices.is_sphere() && index + 1 == count && count > 1 {
            break;
        }
        let is_joined = !vertices.is_sphere() || next_place - place < PI * (1.0 - 1e-9);
        if is_joined || count <= 2 {
            segments.push(Segment { ends: [vertex, if is_joined { next } else { vertex }], face: NONE });
        }
    }
    Ok(segments)
}

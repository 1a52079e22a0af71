//! The weights of a mesh's vertices at one point after another.

use super::locate::Place;
use super::sibson::Cavity;
use super::vector::Real;
use super::{Mesh, Rule};
use crate::Result;
use crate::geometry::NONE;

pub struct Probe<'a, T> {
    mesh: &'a Mesh,
    rule: Rule,
    hint: u32,
    cavity: Cavity,
    offsets: Vec<[T; 3]>,
    weights: Vec<(u32, T)>,
}

impl<'a, T: Real> Probe<'a, T> {
    pub fn new(mesh: &'a Mesh, rule: Rule) -> Self {
        Self { mesh, rule, hint: NONE, cavity: Cavity::default(), offsets: Vec::new(), weights: Vec::new() }
    }

    /// Vertices with their weights, up to a common factor. There are none where the surface is NaN.
    #[inline(never)]
    pub fn weights(&mut self, point: [T; 3]) -> Result<&[(u32, T)]> {
        let (mesh, plain) = (self.mesh, point.map(T::value));
        self.weights.clear();
        // At a vertex and on the rim, derivatives are those of one face there.
        let (face, is_smooth) = match mesh.locate(plain, &mut self.hint)? {
            Place::Face(face) => (face, true),
            Place::Vertex(_, face) if T::HAS_DERIVATIVES => (face, false),
            Place::Rim(segment) if T::HAS_DERIVATIVES && segment.face != NONE => (segment.face as usize, true),
            Place::Vertex(vertex, _) => {
                self.weights.push((vertex, T::constant(1.0)));
                return Ok(&self.weights);
            }
            Place::Beyond(_) if !self.rule.extends => return Ok(&[]),
            Place::Rim(segment) | Place::Beyond(segment) => {
                self.weights.extend(segment.weights(&mesh.vertices, point));
                return Ok(&self.weights);
            }
        };
        if self.rule.is_sibson && is_smooth && self.cavity.find(mesh, face, plain)? {
            let is_done = if !T::HAS_DERIVATIVES && !mesh.vertices.is_sphere() {
                self.cavity.weigh::<T, true>(mesh, point, &mut self.offsets, &mut self.weights)?
            } else {
                self.cavity.weigh::<T, false>(mesh, point, &mut self.offsets, &mut self.weights)?
            };
            if is_done {
                return Ok(&self.weights);
            }
            self.weights.clear();
        }
        let corners = mesh.corners(face);
        let mut sides = mesh.vertices.sides(corners, plain);
        if sides[0] + sides[1] + sides[2] <= 0.0 {
            sides = [1.0; 3];
        }
        let areas = if T::HAS_DERIVATIVES { mesh.vertices.areas(corners, point) } else { [T::constant(0.0); 3] };
        let opposite = |corner: usize, edge: usize| (corners[corner], areas[edge].with_value(sides[edge]));
        self.weights.extend([opposite(0, 1), opposite(1, 2), opposite(2, 0)]);
        Ok(&self.weights)
    }

    /// `values` are by vertex.
    #[inline(always)]
    pub fn evaluate(&mut self, values: &[f64], point: [T; 3]) -> Result<T> {
        let Some((&(first, mut total), others)) = self.weights(point)?.split_first() else {
            return Ok(T::constant(1.0).times(f64::NAN));
        };
        let (base, mut excess) = (values[first as usize], T::constant(0.0));
        for &(vertex, weight) in others {
            (excess, total) = (excess + weight.times(values[vertex as usize] - base), total + weight);
        }
        Ok(excess.over(total).plus(base))
    }
}

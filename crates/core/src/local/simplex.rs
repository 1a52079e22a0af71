//! Pᵢ is an [`Element`] mapped to node i's triangle, or in 1-D to the segment from it to the next node. The last node
//! takes the one before it.

use super::element::{Element, Entry};
use super::estimate::Estimates;
use super::{Builder, Patch};
use crate::Result;
use crate::geometry::Space;
use crate::geometry::triangle::TriangleSearch;
use crate::nodes::Data;
use crate::polynomial::substitution::{Matrix, Substitution, inverse, product};
use crate::polynomial::{Basis, term_count};

/// Carries Taylor coefficients to the reference triangle, through an element, and back.
struct Mapped {
    basis: Basis,
    entries: Vec<Entry>,
    inward: Substitution,
    outward: Substitution,
    /// Taylor coefficients: at one vertex as they are, and at each in reference coordinates.
    taylor: Vec<f64>,
    reference: [Vec<f64>; 3],
    result: Vec<f64>,
}

impl Mapped {
    fn new(element: &Element, dimension: usize, degree: usize, order: usize) -> Result<Self> {
        let (basis, taylor) = (Basis::new(dimension, degree)?, vec![0.0; term_count(dimension, order)]);
        let (inward, outward) = (Substitution::new(dimension, order), Substitution::new(dimension, degree));
        let (reference, result) = ([taylor.clone(), taylor.clone(), taylor.clone()], vec![0.0; basis.terms()]);
        Ok(Self { basis, entries: element.entries(dimension), inward, outward, taylor, reference, result })
    }

    /// The columns of `sides` lead from the patch's node to the nodes of its stencil.
    fn apply(&mut self, patch: &Patch, sides: &Matrix, estimates: &Estimates, data: &Data, out: &mut [f64]) {
        let (space, own) = (patch.nodes.space(), data.values[patch.node]);
        self.inward.set(sides);
        for (vertex, &node) in [patch.node as u32].iter().chain(&patch.stencil).enumerate() {
            if space == Space::Sphere {
                self.inward.set(&product(&space.transition(patch.centre, patch.nodes.point(node as usize)), sides));
            }
            estimates.taylor(data, node as usize, 1.0, &mut self.taylor);
            self.taylor[0] -= own;
            self.inward.apply(&self.taylor, &mut self.reference[vertex]);
        }
        self.result.fill(0.0);
        for entry in &self.entries {
            self.result[entry.term] += entry.weight * self.reference[entry.vertex][entry.datum];
        }
        self.outward.set(&inverse(sides).map(|row| row.map(|entry| entry * patch.radius)));
        self.outward.apply(&self.result, out);
        out[0] = own;
    }
}

pub struct Simplex {
    mapped: Mapped,
    estimates: Estimates,
    neighbors: usize,
    search: TriangleSearch,
    /// The columns lead from the node to those of the last stencil.
    sides: Matrix,
}

impl Simplex {
    /// N_w in the experiments of Dell'Accio and Di Tommaso's survey.
    pub const NEIGHBORS: usize = 13;

    /// The element has this degree, and reads derivatives up to this order.
    pub fn new(
        element: &Element,
        dimension: usize,
        [degree, order]: [usize; 2],
        estimates: Estimates,
        neighbors: usize,
    ) -> Result<Self> {
        let mapped = Mapped::new(element, dimension, degree, order)?;
        Ok(Self { mapped, estimates, neighbors, search: TriangleSearch::default(), sides: Matrix::default() })
    }
}

impl Builder for Simplex {
    fn basis(&self) -> &Basis {
        &self.mapped.basis
    }

    fn usual_neighbors(&self) -> usize {
        self.neighbors
    }

    fn estimates(&mut self) -> Option<&mut Estimates> {
        Some(&mut self.estimates)
    }

    fn stencil(&mut self, patch: &mut Patch, _data: &Data) -> Result<()> {
        self.sides = if patch.nodes.dimension() == 1 {
            let partner = if patch.node + 1 < patch.nodes.count() { patch.node + 1 } else { patch.node - 1 };
            patch.stencil.push(partner as u32);
            [[patch.nodes.point(partner)[0] - patch.centre[0], 0.0], [0.0, 1.0]]
        } else {
            let triangle = patch.own_triangle(&mut self.search, self.neighbors)?;
            patch.stencil.extend(triangle.0.map(|corner| corner.node));
            triangle.sides()
        };
        Ok(())
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.mapped.apply(patch, &self.sides, &self.estimates, data, out);
        Ok(())
    }
}

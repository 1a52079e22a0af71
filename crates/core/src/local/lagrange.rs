//! Coman and Trîmbiţaş's Shepard–Lagrange operator: Pᵢ interpolates the values at node i and the next `degree` nodes.

use super::{Builder, Patch};
use crate::Result;
use crate::nodes::Data;
use crate::polynomial::Basis;

choice!(
/// Whether the last nodes take the nodes before them, or the first nodes.
Ends { Shift, Cyclic });

pub struct Lagrange {
    basis: Basis,
    ends: Ends,
    /// The window's local coordinates, with the node itself first.
    abscissae: Vec<f64>,
}

impl Lagrange {
    pub fn new(degree: usize, ends: Ends) -> Result<Self> {
        Ok(Self { basis: Basis::new(1, degree)?, ends, abscissae: vec![0.0; degree + 1] })
    }
}

impl Builder for Lagrange {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn stencil(&mut self, patch: &mut Patch, _data: &Data) -> Result<()> {
        let (node, count) = (patch.node, patch.nodes.count());
        patch.stencil.extend((1..=self.basis.degree()).map(|k| match self.ends {
            _ if node + k < count => (node + k) as u32,
            Ends::Shift => (count - 1 - k) as u32,
            Ends::Cyclic => (node + k - count) as u32,
        }));
        Ok(())
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        let (degree, x) = (self.basis.degree(), &mut self.abscissae);
        out[0] = data.values[patch.node];
        for (k, &node) in (1..).zip(&patch.stencil) {
            (x[k], out[k]) = (patch.offset(node as usize)[0], data.values[node as usize]);
        }
        // Divided differences, then Newton's form to monomials (Björck and Pereyra). x₀ = 0 keeps the value exact.
        for step in 1..=degree {
            (step..=degree).rev().for_each(|k| out[k] = (out[k] - out[k - 1]) / (x[k] - x[k - step]));
        }
        for step in (1..degree).rev() {
            (step..degree).for_each(|k| out[k] -= x[step] * out[k + 1]);
        }
        Ok(())
    }
}

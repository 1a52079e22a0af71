//! Coman and Trîmbiţaş's Shepard–Lagrange operator: Pᵢ interpolates the values at node i and the next `degree` nodes.

use super::{Builder, Site};
use crate::Result;
use crate::methods::{Ends, Options};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;

struct Lagrange {
    basis: Basis,
    ends: Ends,
    /// The window's local coordinates, with the node itself first.
    abscissae: Vec<f64>,
}

pub fn lagrange(options: &mut Options, nodes: &Nodes) -> Result<Box<dyn Builder>> {
    let count = nodes.count();
    let degree = *options.degree.get_or_insert(3.min(count - 1));
    if degree >= count {
        fail!(
            InsufficientData,
            "A Lagrange polynomial of degree {degree} takes {} distinct points, but there are {count}. Lower the degree.",
            degree + 1
        );
    }
    let ends = *options.ends.get_or_insert_default();
    Ok(Box::new(Lagrange { basis: Basis::new(1, degree)?, ends, abscissae: vec![0.0; degree + 1] }))
}

impl Builder for Lagrange {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        let (degree, count, x) = (self.basis.degree(), site.nodes.count(), &mut self.abscissae);
        out[0] = data.values[site.node];
        for k in 1..=degree {
            let node = match self.ends {
                _ if site.node + k < count => site.node + k,
                Ends::Shift => count - 1 - k,
                Ends::Cyclic => site.node + k - count,
            };
            site.stencil.push(node as u32);
            (x[k], out[k]) = (site.offset(node)[0], data.values[node]);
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

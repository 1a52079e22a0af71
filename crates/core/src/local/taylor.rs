//! Farwig, "Rate of convergence of Shepard's global interpolation formula": Pᵢ is the Taylor polynomial at node i.

use super::estimate::{Estimates, affordable_order};
use super::{Builder, Site};
use crate::Result;
use crate::methods::Options;
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;

struct Taylor {
    basis: Basis,
    estimates: Estimates,
}

pub fn taylor(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let degree =
        *options.degree.get_or_insert_with(|| data.highest_order().unwrap_or(affordable_order(nodes, data, 2)));
    let basis = Basis::new(nodes.dimension(), degree)?;
    options.settle_power_above(degree);
    let estimates = Estimates::new(options, nodes, data, degree, &Vec::from_iter(1..=degree))?;
    Ok(Box::new(Taylor { basis, estimates }))
}

impl Builder for Taylor {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn estimates(&mut self) -> Option<&mut Estimates> {
        Some(&mut self.estimates)
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        self.estimates.taylor(data, site.node, site.radius, out);
        Ok(())
    }
}

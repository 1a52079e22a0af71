//! Farwig, "Rate of convergence of Shepard's global interpolation formula": Pᵢ is the Taylor polynomial at node i.

use super::estimate::Estimates;
use super::{Builder, Patch};
use crate::Result;
use crate::nodes::Data;
use crate::polynomial::Basis;

pub struct Taylor {
    pub basis: Basis,
    pub estimates: Estimates,
}

impl Builder for Taylor {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn estimates(&mut self) -> Option<&mut Estimates> {
        Some(&mut self.estimates)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.estimates.taylor(data, patch.node, patch.radius, out);
        Ok(())
    }
}

//! Shepard, "A two-dimensional interpolation function for irregularly-spaced data": Pᵢ is the value at node i.

use super::{Builder, Patch};
use crate::Result;
use crate::nodes::Data;
use crate::polynomial::Basis;

pub struct Constant(Basis);

impl Constant {
    pub fn new(dimension: usize) -> Result<Self> {
        Ok(Self(Basis::new(dimension, 0)?))
    }
}

impl Builder for Constant {
    fn basis(&self) -> &Basis {
        &self.0
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        out[0] = data.values[patch.node];
        Ok(())
    }
}

//! Hermite–Birkhoff data, where any derivative or the value may be missing at any node (Dell'Accio and Di Tommaso,
//! "Scattered data interpolation by Shepard's like methods", section 3.4). A node's own data are coefficients of its
//! polynomial. The schemes differ in how they find the others.

mod coman;
mod conditions;
mod echelon;
mod regression;
mod triangle;

pub use coman::Coman;
pub use regression::Regression;
pub use triangle::OnTriangle;

use super::{Builder, Patch};
use crate::Result;
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use conditions::Conditions;

/// Allasia and Bracco's Taylor–Birkhoff polynomial, the survey's equation 12: missing terms are zero.
pub struct OwnData {
    conditions: Conditions,
    degree: usize,
}

impl OwnData {
    pub fn new(nodes: &Nodes, data: &Data, degree: usize) -> Result<Self> {
        Ok(Self { conditions: Conditions::new(nodes, data, degree)?, degree })
    }
}

impl Builder for OwnData {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.conditions.start(patch, data, patch.radius, 0, out);
        out[term_count(patch.nodes.dimension(), self.degree)..].fill(0.0);
        Ok(())
    }
}

//! Pᵢ is the polyharmonic spline through node i and its neighbours (Duchon, "Splines minimizing rotation-invariant
//! semi-norms in Sobolev spaces").

mod system;

use super::{Builder, Patch, across};
use crate::Result;
use crate::geometry::Search;
use crate::nodes::Data;
use crate::polynomial::{Basis, term_count};
use crate::radial::Kernel;
use system::System;

/// The kernel at a far site may be this many times its value at the stencil's radius before it drowns the near ones.
const MAX_GROWTH: f64 = 1e6;

pub struct Rbf {
    kernel: Kernel,
    basis: Basis,
    count: usize,
    smoothing: f64,
    system: System,
    search: Search,
}

impl Rbf {
    pub fn new(dimension: usize, kernel: Kernel, degree: usize, count: usize, smoothing: f64) -> Result<Self> {
        let basis = Basis::new(dimension, degree)?;
        Ok(Self { kernel, basis, count, smoothing, system: System::default(), search: Search::default() })
    }

    pub fn default_count(dimension: usize, degree: usize) -> usize {
        (12 * dimension).min(56).max(term_count(dimension, degree).saturating_mul(2))
    }
}

impl Builder for Rbf {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn usual_neighbors(&self) -> usize {
        self.count
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn kernel(&self) -> Option<Kernel> {
        Some(self.kernel)
    }

    fn stencil(&mut self, patch: &mut Patch, _data: &Data) -> Result<()> {
        patch.take_ball(self.count)?;
        // Ties can put any number of nodes on the ball's edge, as at the centre of a circle of them.
        patch.stencil.truncate(4 * self.count);
        patch.stencil.push(patch.node as u32);
        across::add_far_sides(patch, &mut self.search, MAX_GROWTH.powf(1.0 / f64::from(self.kernel.order())))
    }

    fn factor(&mut self, patch: &Patch, _data: &Data, _kept: &mut [f64]) -> Result<()> {
        self.system.factor(patch, &self.basis, self.kernel, self.smoothing)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.system.solve(patch, &self.basis, &data.values, out)
    }
}

//! Pᵢ is the polyharmonic spline through node i and its neighbours (Duchon, "Splines minimizing rotation-invariant
//! semi-norms in Sobolev spaces").

mod across;
mod system;

pub use across::thin_directions;

use super::{Builder, Recall, Site};
use crate::Result;
use crate::geometry::Search;
use crate::methods::{Options, Outside, settle_count};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use crate::radial::Kernel;
use system::System;

/// A spline's cost is the cube of its sites.
const MAX_SITES: usize = 2000;

pub struct Rbf {
    kernel: Kernel,
    basis: Basis,
    count: usize,
    smoothing: f64,
    system: System,
    search: Search,
}

pub fn rbf(options: &mut Options, nodes: &Nodes) -> Result<Box<dyn Builder>> {
    let kernel = *options.kernel.get_or_insert_default();
    let degree = *options.degree.get_or_insert(kernel.least_degree());
    if degree < kernel.least_degree() {
        fail!(
            InvalidOption,
            "This kernel needs a degree of at least {}, but degree is {degree}.",
            kernel.least_degree()
        );
    }
    let dimension = nodes.dimension();
    let default = Rbf::default_count(dimension, degree);
    let count = settle_count(&mut options.fit_neighbors, default, nodes.count());
    if count > MAX_SITES {
        fail!(LimitExceeded, "'rbf' fits at most {MAX_SITES} neighbours, not {count}. Lower fitNeighbors or degree.");
    }
    options.outside.get_or_insert(Outside::Blend);
    if options.is_local() {
        settle_count(&mut options.neighbors, (6 * dimension).min(24), nodes.count());
    }
    Ok(Box::new(Rbf::new(dimension, kernel, degree, count, *options.smoothing.get_or_insert(0.0))?))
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

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        if site.recall == Recall::Nothing {
            site.take_ball(self.count)?;
            // Ties can put any number of nodes on the ball's edge, as at the centre of a circle of them.
            site.stencil.truncate(4 * self.count);
            site.stencil.push(site.node as u32);
            across::add_far_sides(site, &mut self.search, self.kernel)?;
        }
        if site.recall != Recall::LastCall {
            self.system.factor(site, &self.basis, self.kernel, self.smoothing)?;
        }
        self.system.solve(site, &self.basis, &data.values, out)
    }
}

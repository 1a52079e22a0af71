//! Builds the patches that reach a box, from a part of the nodes, and lists the places whose nodes they depend on.

use crate::geometry::{squared_distance, squared_gap};
use crate::local::{Builder, Patch, Probes};
use crate::nodes::Data;
use crate::polynomial::Basis;
use crate::radial::Kernel;
use crate::{Result, memory};

/// The box that results are wanted in, and what they rest on beyond the part that is known to be complete.
pub struct Needs {
    pub low: Vec<f64>,
    pub high: Vec<f64>,
    /// The part holds every row within this distance of the box.
    pub margin: f64,
    /// Each is the corners of a box and a distance: the part should hold every row within that of the box.
    pub list: Vec<f64>,
}

impl Needs {
    fn gap(&self, point: &[f64]) -> f64 {
        squared_gap((point, point), (&self.low, &self.high)).sqrt()
    }

    pub fn around(&mut self, centre: &[f64], distance: f64) -> Result<()> {
        if self.gap(centre) + distance > self.margin {
            memory::reserve(&mut self.list, 2 * centre.len() + 1)?;
            self.list.extend(centre.iter().chain(centre).chain([&distance]));
        }
        Ok(())
    }

    pub fn around_box(&mut self, distance: f64) {
        if distance > self.margin {
            self.list.extend(self.low.iter().chain(&self.high).chain([&distance]));
        }
    }
}

/// Patches that miss the box are left as zeros.
pub struct Watched<'a> {
    pub builder: &'a mut dyn Builder,
    pub needs: &'a mut Needs,
    /// The corners of the box of all the data, or none if these nodes are all that there are.
    pub whole: Option<(&'a [f64], &'a [f64])>,
    /// How far from a node the rows that make it can lie.
    pub spread: f64,
}

impl Builder for Watched<'_> {
    fn basis(&self) -> &Basis {
        self.builder.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.builder.usual_neighbors()
    }

    fn kernel(&self) -> Option<Kernel> {
        self.builder.kernel()
    }

    fn radius(&mut self, patch: &mut Patch, neighbors: usize) -> Result<f64> {
        self.builder.radius(patch, neighbors)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.builder.solve(patch, data, out)
    }

    fn build(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        if patch.nodes.count() > 1 && self.needs.gap(patch.centre) > patch.radius {
            patch.lambdas.clear();
            return Ok(());
        }
        let Some((low, high)) = self.whole else { return self.builder.build(patch, data, out) };
        patch.probes = Some(Probes { diagonal: squared_distance(low, high).sqrt(), balls: Vec::new() });
        self.builder.build(patch, data, out)?;
        self.needs.around(patch.centre, patch.near.searched() + self.spread)?;
        for (centre, radius) in patch.probes.take().into_iter().flat_map(|probes| probes.balls) {
            self.needs.around(&centre[..low.len()], radius + self.spread)?;
        }
        Ok(())
    }
}

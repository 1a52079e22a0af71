//! Predictions of nodes from the others, without fitting again.

use super::partition::Region;
use super::patch::Scratch;
use super::predictor::{Kriging, Solved};
use super::system::solve;
use crate::{Result, memory};

/// Up to this many nodes are taken out of the one system of few nodes. For more, a new system costs less.
const FEW_ABSENT: usize = 24;

impl Kriging {
    /// For each of some nodes, its value less its prediction from the others, and the model's variance of that, in its
    /// own units. Both are NaN where the others cannot predict it.
    pub fn left_out(&self, nodes: &[u32]) -> Result<Vec<[f64; 2]>> {
        let mut points = memory::with_capacity(nodes.len() * self.axes.dimension)?;
        points.extend(nodes.iter().flat_map(|&node| self.data.nodes.point(node as usize)));
        let (queries, mut results) = (self.queries(&points)?, memory::filled([f64::NAN; 2], nodes.len())?);
        self.visit(&queries, true, &mut |solved, region, reached| {
            for &index in reached.iter().filter(|&&index| region.holds(queries.in_layout(index))) {
                let node = nodes[index as usize];
                results[index as usize] = match self.residuals(solved)?.of(node) {
                    Some(found) => found,
                    None => self.without(node as usize, &self.layout.within(queries.in_layout(index), 0.0)?)?,
                };
            }
            Ok(())
        })?;
        Ok(results)
    }

    /// As [`Self::left_out`] for one node, with every node within `radius` of it in the frame left out too.
    pub fn held_out(&self, node: usize, radius: f64) -> Result<[f64; 2]> {
        let (nodes, places) = (&self.data.nodes, self.layout.places()?);
        let mut absent = super::stencil::within(&nodes.tree, nodes.point(node), radius)?;
        absent.iter_mut().for_each(|member| *member = places[*member as usize]);
        absent.sort_unstable();
        self.without(node, &absent)
    }

    /// `absent` are places in the layout's tree, ascending, and the node's own is one of them.
    pub(super) fn without(&self, node: usize, absent: &[u32]) -> Result<[f64; 2]> {
        let mut result = [f64::NAN; 2];
        if absent.len() >= self.data.count() {
            return Ok(result);
        }
        let queries = self.queries(self.data.nodes.point(node))?;
        if self.is_dense() && absent.len() <= FEW_ABSENT {
            let others = absent.iter().map(|&place| self.layout.tree.order()[place as usize]);
            let groups: Vec<u32> = others.filter(|&other| other as usize != node).chain([node as u32]).collect();
            self.visit(&queries, true, &mut |Solved { system, .. }, _, _| {
                result = system.as_ref().map_or(Ok(result), |system| system.held_out(&groups))?;
                Ok(())
            })?;
            return Ok(result);
        }
        let centre = queries.in_layout(0);
        let region = Region::around(centre, 0.5 * self.layout.clearance(centre, absent));
        let size = if self.is_dense() { self.size.min(256) } else { self.size_for(&region) };
        let stencil = self.layout.stencil(&self.model, &region, size, absent)?;
        let (patch, system) = solve(&self.data, &self.axes, &self.model, stencil)?;
        let covariates: Vec<f64> = self.data.covariates.iter().map(|column| column[node]).collect();
        let mut scratch = Scratch::default();
        queries.covariances(&[0], &patch, &mut scratch)?;
        let prediction = patch.trend_at(&self.axes, queries.on_axes(0), &covariates) + patch.departures(&scratch)[0];
        let variance = self.variances(&queries, &[0], &covariates, (&patch, &system), &mut scratch)?[0];
        let error = self.data.variances.as_ref().map_or(0.0, |variances| variances[node] / self.model.variance);
        Ok([self.data.values[node] - patch.base - prediction, variance + self.model.nugget + error])
    }
}

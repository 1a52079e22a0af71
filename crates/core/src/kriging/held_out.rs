//! Predictions of nodes from the others, without fitting again.

use super::partition::Region;
use super::patch::{Patch, Scratch};
use super::predictor::{Kriging, Need, Queries, Solved};
use super::system::{System, solve};
use crate::{Result, memory};

/// Where there is one system for all nodes, a new one of this size is solved if that costs less than taking them out.
const NEW_SYSTEM: usize = 256;

impl Kriging {
    /// For each of some nodes, its value less its prediction from the others, and the model's variance of that, in its
    /// own units. Both are NaN where the others cannot predict it.
    #[cold]
    pub fn left_out(&self, nodes: &[u32]) -> Result<Vec<[f64; 2]>> {
        let mut points = memory::with_capacity(nodes.len() * self.axes.dimension)?;
        points.extend(nodes.iter().flat_map(|&node| self.data.nodes.point(node as usize)));
        let (queries, mut results) = (self.queries(&points)?, memory::filled([f64::NAN; 2], nodes.len())?);
        self.visit_holders(&queries, Need::System, &mut |solved, _, held| {
            for &index in held {
                let node = nodes[index as usize];
                results[index as usize] = match self.errors_in(solved)?.of(node) {
                    Some(found) => [found.error * self.model.variance.sqrt(), found.variance],
                    None => self.left_out_of_mean(node as usize, solved)?,
                };
            }
            Ok(())
        })?;
        Ok(results)
    }

    /// For a node that a stencil has only in a mean, because it is mostly noise. Its error grows by its leverage.
    #[cold]
    fn left_out_of_mean(&self, node: usize, solved: &Solved) -> Result<[f64; 2]> {
        let Solved { patch, system: Some(system), .. } = solved else { return self.held_out(node, 0.0) };
        let [error, variance, noise] = self.error_at(node, (patch, system))?;
        let kept = 1.0 - variance / noise;
        if kept > 0.5 { Ok([error / kept, noise / kept]) } else { self.held_out(node, 0.0) }
    }

    /// A node's value less a patch's, the patch's variance there, and the node's own.
    #[cold]
    fn error_at(&self, node: usize, (patch, system): (&Patch, &System)) -> Result<[f64; 3]> {
        let queries = self.queries(self.data.nodes.point(node))?;
        let [prediction, variance] = self.predict_by(&queries, &self.covariates_at(node), (patch, system))?;
        let known = self.data.variances.as_ref().map_or(0.0, |variances| variances[node] / self.model.variance);
        Ok([self.data.values[node] - patch.base - prediction, variance, self.model.nugget + known])
    }

    #[inline(never)]
    pub(super) fn covariates_at(&self, node: usize) -> Vec<f64> {
        self.data.covariates.iter().map(|column| column[node]).collect()
    }

    /// At one query, a patch's value less its base, and its variance.
    #[cold]
    pub(super) fn predict_by(
        &self,
        queries: &Queries,
        covariates: &[f64],
        (patch, system): (&Patch, &System),
    ) -> Result<[f64; 2]> {
        let mut scratch = Scratch::default();
        queries.covariances(&[0], patch, &mut scratch)?;
        let value =
            patch.departures(&scratch)[0] + patch.trend_at(&self.axes, queries.on_axes(0), covariates, &mut scratch);
        Ok([value, self.variances(queries, &[0], covariates, (patch, system), &mut scratch)?[0]])
    }

    /// As [`Self::left_out`] for one node, with every node within `radius` of it in the frame left out too.
    #[cold]
    pub fn held_out(&self, node: usize, radius: f64) -> Result<[f64; 2]> {
        let (nodes, places) = (&self.data.nodes, self.layout.places()?);
        let mut absent = nodes.tree.within(nodes.point(node), radius)?;
        absent.iter_mut().for_each(|member| *member = places[*member as usize]);
        absent.sort_unstable();
        self.without(node, &absent)
    }

    /// `absent` are places in the layout's tree, ascending, and the node's own is one of them.
    #[cold]
    pub(super) fn without(&self, node: usize, absent: &[u32]) -> Result<[f64; 2]> {
        let mut result = [f64::NAN; 2];
        if absent.len() >= self.data.count() {
            return Ok(result);
        }
        let queries = self.queries(self.data.nodes.point(node))?;
        if self.is_dense() && absent.len() as f64 * (self.size * self.size) as f64 <= 0.5 * (NEW_SYSTEM as f64).powi(3)
        {
            let others = absent.iter().map(|&place| self.layout.tree.order()[place as usize]);
            let groups: Vec<u32> = others.filter(|&other| other as usize != node).chain([node as u32]).collect();
            self.visit(&queries, Need::System, &mut |Solved { system, .. }, _, _| {
                result = system.as_ref().map_or(Ok(result), |system| system.held_out(&groups))?;
                Ok(())
            })?;
            return Ok(result);
        }
        let (patch, system) = self.solve_without(&queries, absent)?;
        let [error, variance, noise] = self.error_at(node, (&patch, &system))?;
        Ok([error, variance + noise])
    }

    /// A patch for one query alone, from the nodes that are not absent.
    #[cold]
    pub(super) fn solve_without(&self, queries: &Queries, absent: &[u32]) -> Result<(Patch, System)> {
        let centre = queries.in_layout(0);
        let region = Region::around(centre, 0.5 * self.layout.tree.clearance(centre, absent));
        let size = if self.is_dense() { self.size.min(NEW_SYSTEM) } else { self.size_for(&region) };
        let stencil = self.layout.stencil(&self.model, &region, size, absent)?;
        solve(&self.data, &self.axes, &self.model, stencil)
    }
}

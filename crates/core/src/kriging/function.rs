//! Kriging as a surface's function, and as a matrix.

use super::patch::Scratch;
use super::predictor::{Kriging, Need, Solved};
use crate::base::{Sparse, Tally, admit_entries};
use crate::function::{Ball, Fitted, Function, Problem, Spread};
use crate::geometry::Search;
use crate::nodes::Nodes;
use crate::polynomial::Jet;
use crate::{Result, memory};

/// The points whose weights are gathered at once.
const BATCH: usize = 256;
/// In the frame. A surface changes less over this distance than the equations miss a node by.
const SAME_PLACE: f64 = 1e-11;

/// A total, and nodes with their weights, which are yet to be summed and divided by it.
type Terms = (f64, Vec<(u32, f64)>);

impl Kriging {
    fn interpolates(&self) -> bool {
        self.model.nugget == 0.0 && self.data.variances.is_none()
    }

    /// Visits each point that is at a node whose value the surface takes, with that node. The equations give that value
    /// too, but under the smoothest covariances only to eight digits.
    fn at_nodes(&self, points: &[f64], visitor: &mut dyn FnMut(usize, u32)) {
        let (tree, mut search) = (&self.data.nodes.tree, Search::default());
        for (index, point) in points.chunks_exact(tree.dimension()).enumerate().filter(|_| self.interpolates()) {
            if let Some(found) = search.closest(tree, point, SAME_PLACE * SAME_PLACE, None) {
                visitor(index, found.index);
            }
        }
    }

    /// `learned` is what gives its covariance again, or empty if that was given.
    pub fn fitted(self, learned: Vec<f64>) -> Fitted {
        let (count, range) = (self.data.count(), self.data.range());
        let interpolates = self.interpolates();
        Fitted { function: Box::new(self), count, range, interpolates, learned, warnings: Vec::new() }
    }

    #[cold]
    fn terms_of_weights(&self, points: &[f64]) -> Result<Vec<Terms>> {
        let (queries, mut scratch) = (self.queries(points)?, Scratch::default());
        let (mut rows, mut entries) = (vec![(0.0, Vec::new()); points.len() / self.axes.dimension], 0);
        self.visit(&queries, Need::System, &mut |solved, region, reached| {
            let Solved { patch, system: Some(system), .. } = solved else { return Ok(()) };
            entries += reached.len() * system.stencil.members.len();
            admit_entries(entries)?;
            for four in reached.chunks(4) {
                self.variances(&queries, four, &[], (patch, system), &mut scratch)?;
                system.weights(&mut scratch);
                for (lane, &index) in four.iter().enumerate() {
                    let (weight, (total, row)) = (region.weight(queries.in_layout(index)), &mut rows[index as usize]);
                    *total += weight;
                    memory::reserve(row, system.stencil.members.len())?;
                    for group in 0..system.stencil.count() {
                        let members = system.stencil.get(group);
                        let share = weight * scratch.covariances[group].as_array()[lane] / members.len() as f64;
                        row.extend(members.iter().map(|&node| (node, share)));
                    }
                }
            }
            Ok(())
        })?;
        self.at_nodes(points, &mut |index, node| rows[index] = (1.0, vec![(node, 1.0)]));
        Ok(rows)
    }
}

impl Function for Kriging {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        self.predict(points, &[], out)?;
        self.at_nodes(points, &mut |index, node| out[index] = self.data.values[node as usize]);
        Ok(())
    }

    fn values_given(&self, points: &[f64], covariates: &[f64], out: &mut [f64]) -> Result<()> {
        if covariates.is_empty() { self.values(points, out) } else { self.predict(points, covariates, out) }
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        self.predict_moving(points, along, out)
    }

    fn memory(&self) -> usize {
        self.bytes()
    }

    #[cold]
    fn weights(&self, problem: Problem, points: &[f64]) -> Result<Sparse> {
        let mut matrix = Sparse::with_capacity(points.len() / self.axes.dimension, 0)?;
        let mut tally = Tally::new(problem.samples.count())?;
        for batch in points.chunks(BATCH * self.axes.dimension) {
            for (total, terms) in self.terms_of_weights(batch)? {
                for (node, weight) in terms {
                    for (row, share) in self.data.nodes.shares(problem.samples, node as usize) {
                        tally.add(row as u32, share * weight / total);
                    }
                }
                matrix.reserve(tally.count())?;
                tally.sort();
                tally.drain(|row, weight| matrix.push(row, weight));
                matrix.end_row();
            }
        }
        Ok(matrix)
    }

    fn spread(&self) -> Option<&dyn Spread> {
        Some(self)
    }

    #[cold]
    fn held_out(&self, _: Problem, nodes: &Nodes, balls: &[Ball]) -> Result<Option<Vec<f64>>> {
        let (mut predictions, mut search) = (memory::with_capacity(balls.len())?, Search::default());
        for ball in balls {
            let own = search.closest(&self.data.nodes.tree, nodes.point(ball.node), f64::INFINITY, None);
            let node = own.map_or(0, |own| own.index as usize);
            predictions.push(self.data.values[node] - self.held_out(node, ball.radius)?[0]);
        }
        Ok(Some(predictions))
    }

    #[cold]
    fn leave_one_out(&self, problem: Problem, predictions: &mut [f64]) -> Result<()> {
        let (nodes, values) = (&self.data.nodes, &problem.samples.data.values);
        let errors = self.left_out(&memory::collected(0..nodes.count() as u32)?)?;
        for (node, [error, _]) in errors.into_iter().enumerate() {
            // Rows that `duplicates: 'first'` passed over are in no node, and would take the place of one left out.
            if let [row] = nodes.rows.get(node)
                && nodes.rows.members.len() == nodes.count() + nodes.merged
            {
                predictions[*row as usize] = values[*row as usize] - error;
            }
        }
        Ok(())
    }
}

//! Finds nodes by place, in the cells of a survey. So a fit of millions of nodes needs no k-d tree to be validated.

use super::root::{MAX_DEPTH, cells_across};
use super::survey::Survey;
use crate::Result;

/// Cells with more nodes are split.
const LEAF: usize = 16;

impl Survey<'_> {
    /// A node, by its place along the curve, in the root cell.
    pub fn place(&self, node: usize) -> [f64; 3] {
        let places = self.sample.places;
        std::array::from_fn(
            |axis| if axis < places.root.dimension { places.at(self.sample.order[node], axis) } else { 0.0 },
        )
    }

    /// In the units of the chart.
    pub fn distance(&self, a: [f64; 3], b: [f64; 3]) -> f64 {
        let root = self.sample.places.root;
        (0..root.dimension).map(|axis| ((a[axis] - b[axis]) / root.inverse[axis]).powi(2)).sum::<f64>().sqrt()
    }

    /// The nearest node that is more than `beyond` away, with its distance. That is infinite if there is none.
    pub fn nearest(&mut self, at: [f64; 3], beyond: f64) -> Result<(usize, f64)> {
        let mut best = (0, f64::INFINITY);
        self.search(at, f64::INFINITY, &mut |node, distance| {
            if distance > beyond && distance < best.1 {
                best = (node, distance);
            }
            best.1
        })?;
        Ok(best)
    }

    /// Visits the nodes within `reach`, near ones first. Each visit returns the reach from then on.
    #[cold]
    pub fn search(&mut self, at: [f64; 3], mut reach: f64, visit: &mut dyn FnMut(usize, f64) -> f64) -> Result<()> {
        let mut pending = vec![(1, [0.0; 3], 0)];
        while let Some((bin, low, depth)) = pending.pop() {
            let cells = cells_across(depth);
            let closest = std::array::from_fn(|axis| at[axis].max(low[axis] / cells).min((low[axis] + 1.0) / cells));
            if bin == 0 || self.distance(at, closest) > reach {
                continue;
            }
            if self.span(bin).len() <= LEAF || depth == MAX_DEPTH {
                for node in self.span(bin) {
                    let distance = self.distance(at, self.place(node));
                    reach = if distance <= reach { visit(node, distance) } else { reach };
                }
                continue;
            }
            let is_high = |axis: usize| usize::from(at[axis] * cells >= low[axis] + 0.5) << axis;
            let own: usize = (0..self.terms.dimension).map(is_high).sum();
            for side in (0..self.terms.corners()).rev().map(|turn| turn ^ own) {
                let low = std::array::from_fn(|axis| 2.0 * low[axis] + (side >> axis & 1) as f64);
                pending.push((self.child(bin, depth, side)?, low, depth + 1));
            }
        }
        Ok(())
    }
}

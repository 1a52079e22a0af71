//! Thacker et al., "Algorithm 905: SHEPPACK". With dₙ the distance to the nth neighbour, the fit reaches to 1.1 dₙ, and
//! the weight to dₙ or half the data's diameter.

use super::LeastSquares;
use crate::geometry::Tree;
use crate::local::{Builder, Patch};
use crate::nodes::Data;
use crate::polynomial::Basis;
use crate::{Result, memory};

pub struct Lshep {
    fit: LeastSquares,
    diameter: Option<f64>,
}

impl Lshep {
    pub fn new(fit: LeastSquares) -> Self {
        Self { fit, diameter: None }
    }
}

impl Builder for Lshep {
    fn basis(&self) -> &Basis {
        self.fit.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.fit.count
    }

    fn reach_across(&mut self) {
        self.fit.reach_across();
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn radius(&mut self, patch: &mut Patch, neighbors: usize) -> Result<f64> {
        let Some(last) = patch.near.nearest(neighbors)?.last() else { return Ok(1.0) };
        let (tree, distance) = (&patch.nodes.tree, last.squared.sqrt());
        let (low, high) = tree.corners(0);
        if low.iter().zip(high).any(|(low, high)| high - low >= 2.0 * distance) {
            return Ok(distance);
        }
        Ok(distance.min(0.5 * *self.diameter.get_or_insert_with(|| diameter(tree))))
    }

    fn stencil(&mut self, patch: &mut Patch, data: &Data) -> Result<()> {
        self.build(patch, data, &mut memory::filled(0.0, self.basis().terms())?)
    }

    fn factor(&mut self, patch: &Patch, data: &Data, kept: &mut [f64]) -> Result<()> {
        self.fit.factor(patch, data, kept)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.fit.solve(patch, data, out)
    }

    fn build(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        patch.take_ball(self.fit.count)?;
        patch.stencil_radius = patch.near.nearest(self.fit.count)?.last().map_or(1.0, |last| 1.1 * last.squared.sqrt());
        self.fit.fit(patch, &data.values, out)
    }
}

/// The largest distance between two points. Cells whose far corner is too near to matter are skipped.
fn diameter(tree: &Tree) -> f64 {
    let mut best = 0.0;
    for point in tree.coordinates().chunks_exact(tree.dimension()) {
        let farthest = |(low, high): (&[f64], &[f64])| -> f64 {
            (0..point.len()).map(|k| (point[k] - low[k]).max(high[k] - point[k]).powi(2)).sum()
        };
        let mut cell = 0;
        while cell < tree.cells().len() {
            if farthest(tree.corners(cell)) <= best {
                cell = tree.cells()[cell].skip as usize;
                continue;
            }
            if tree.is_leaf(cell) {
                best =
                    tree.cells()[cell].points().map(|k| farthest((tree.point(k), tree.point(k)))).fold(best, f64::max);
            }
            cell += 1;
        }
    }
    best.sqrt()
}

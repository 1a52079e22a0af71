//! The defaults of `'least-squares'`, and those of Renka's QSHEP and CSHEP and of SHEPPACK's LSHEP.

use super::LeastSquares;
use crate::Result;
use crate::geometry::Tree;
use crate::local::{Builder, Recall, Site};
use crate::methods::{Method, Options, settle_count};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};

/// Gives Renka's 13 and 17 at the low degrees, and about 1.75 rows for each unknown at the high ones.
pub fn default_fit_neighbors(dimension: usize, degree: usize) -> usize {
    let unknowns = term_count(dimension, degree) - 1;
    if dimension == 1 {
        2 * unknowns + 2
    } else {
        unknowns.saturating_add(8).max(unknowns.saturating_mul(7).div_ceil(4))
    }
}

pub fn least_squares(options: &mut Options, nodes: &Nodes) -> Result<Box<dyn Builder>> {
    let dimension = nodes.dimension();
    let (degree, default) = match options.method {
        Method::Lshep => (1, Some((3 * dimension).div_ceil(2))),
        Method::Qshep => (2, None),
        Method::Cshep => (3, None),
        _ => (*options.degree.get_or_insert(2), None),
    };
    let smoothing = if options.method == Method::LeastSquares { *options.smoothing.get_or_insert(0.0) } else { 0.0 };
    let default = default.unwrap_or_else(|| default_fit_neighbors(dimension, degree));
    let count = settle_count(&mut options.fit_neighbors, default, nodes.count());
    if options.method == Method::Cshep && options.is_local() {
        options.power.get_or_insert(3.0);
    }
    // Past the first degree with a term for each node, the terms would only be damped, at the cost of their cube.
    Basis::new(dimension, degree)?;
    let useful = (3..degree).find(|&lower| term_count(dimension, lower) >= nodes.count()).unwrap_or(degree);
    let fit = LeastSquares::new(dimension, useful, count, smoothing)?;
    if options.method != Method::Lshep {
        return Ok(Box::new(fit));
    }
    settle_count(&mut options.neighbors, count, nodes.count());
    Ok(Box::new(Linear { fit, diameter: None }))
}

/// Thacker et al., "Algorithm 905: SHEPPACK". With dₙ the distance to the nth neighbour, the fit reaches to 1.1 dₙ, and
/// the weight to dₙ or half the data's diameter.
struct Linear {
    fit: LeastSquares,
    diameter: Option<f64>,
}

impl Builder for Linear {
    fn basis(&self) -> &Basis {
        self.fit.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.fit.count
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn radius(&mut self, site: &mut Site, neighbors: usize) -> Result<f64> {
        let Some(last) = site.near.nearest(neighbors)?.last() else { return Ok(1.0) };
        let (tree, distance) = (&site.nodes.tree, last.squared.sqrt());
        let (low, high) = tree.corners(0);
        if low.iter().zip(high).any(|(low, high)| high - low >= 2.0 * distance) {
            return Ok(distance);
        }
        Ok(distance.min(0.5 * *self.diameter.get_or_insert_with(|| diameter(tree))))
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        if site.recall == Recall::Nothing {
            site.take_ball(self.fit.count)?;
            site.reach = site.near.nearest(self.fit.count)?.last().map_or(1.0, |last| 1.1 * last.squared.sqrt());
        }
        self.fit.fit(site, &data.values, out)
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

//! What a patch is fitted to: every node in it, and then ever larger groups of nodes farther away.
//!
//! The groups are cells of a k-d tree. The cell that looks largest from the patch is split until there are enough, so the
//! stencil has the whole rim of a gap, the next survey line, and the far field, in any dimension.

use super::partition::Region;
use crate::base::Groups;
use crate::base::once;
use crate::covariance::{Axes, Component, JITTER, Kernel, Model, Observations, Stretch};
use crate::geometry::{Tree, squared_distance, squared_gap};
use crate::polynomial::Scalar;
use crate::{MAX_DIMENSION, Result, memory};
use std::collections::BinaryHeap;
use std::sync::OnceLock;

/// Keeps the apparent size of a cell that touches the patch finite.
const SOFTENING: f64 = 0.01;
/// A cell stands for this many times the nodes at which averaging gains as much as it loses.
const AVERAGING: f64 = 2.0;
/// In a wide gap the far cells carry much of the weight, and their solve costs more than their means.
const GAP_AVERAGING: f64 = 16.0;
/// The most nodes whose mean stands for a cell.
const MAX_GROUP: usize = 512;

/// The nodes in coordinates in which the covariance is nearly isotropic.
pub struct Layout {
    pub tree: Tree,
    stretch: Stretch,
    /// For each component, its squared distance for a squared distance of 1 here.
    rates: Vec<f64>,
    /// The nugget, the usual variance of a measurement's error, and the jitter.
    pub noise: f64,
    places: OnceLock<Vec<u32>>,
}

impl Layout {
    #[cold]
    pub fn new(data: &Observations, axes: &Axes, model: &Model, usual_error: f64) -> Result<Self> {
        let metric = model.search_metric(&axes.sides, 2.0 * data.spacing());
        let stretch = metric.stretch();
        // A cap of the sphere is seen from above.
        let is_cap = axes.is_sphere() && (0..data.count()).all(|node| axes.locate(data.nodes.point(node))[2] > -0.5);
        let dimension = if is_cap { 2 } else { axes.dimension };
        let mut points = memory::filled(0.0, data.count() * dimension)?;
        for (node, out) in points.chunks_exact_mut(dimension).enumerate() {
            stretch.apply(&axes.locate(data.nodes.point(node))[..dimension], out);
        }
        let rate =
            |own: &[f64]| (0..dimension).map(|axis| own[axis] / metric.diagonal[axis]).sum::<f64>() / dimension as f64;
        let rates = model.components.iter().map(|component| rate(&component.metric.diagonal)).collect();
        Ok(Self {
            tree: Tree::grouping(points, dimension, 3)?,
            stretch,
            rates,
            noise: model.nugget + usual_error + 0.01 * JITTER,
            places: OnceLock::new(),
        })
    }

    /// Where each node stands in the tree.
    pub fn places(&self) -> Result<&Vec<u32>> {
        once(&self.places, || {
            let mut places = memory::filled(0, self.tree.count())?;
            self.tree.order().iter().enumerate().for_each(|(place, &node)| places[node as usize] = place as u32);
            Ok(places)
        })
    }

    /// From a point on the axes.
    pub fn place<T: Scalar>(&self, point: &[T]) -> [T; MAX_DIMENSION] {
        let mut out = [T::constant(0.0); MAX_DIMENSION];
        self.stretch.apply(&point[..self.tree.dimension()], &mut out);
        out
    }

    /// For nodes that fill a box with this squared diagonal: the variance that their mean would average away, and the
    /// variance of the error in taking it for a value at their centre.
    fn averaging(&self, model: &Model, diagonal: f64) -> (f64, f64) {
        let (mut gained, mut lost) = (self.noise, 0.0);
        for (component, rate) in model.components.iter().zip(&self.rates) {
            let (correlation, bend) = bend(component.kernel, rate * diagonal / 6.0);
            lost += component.sill * bend;
            match component.kernel {
                Kernel::Spherical => lost = f64::INFINITY,
                // Only what varies like noise at this scale is worth averaging, and such a variogram bends.
                _ => {
                    gained +=
                        component.sill * (bend * bend / (1.0 - correlation + 1e-300) * 40.0).min(1.0 - correlation)
                }
            }
        }
        (gained, lost)
    }

    /// The variance of the detail that means would lose in a box with this squared diagonal. It grows with the box.
    pub fn detail(&self, model: &Model, diagonal: f64) -> f64 {
        let part = |(component, rate): (&Component, &f64)| {
            let (correlation, bend) = bend(component.kernel, rate * diagonal / 6.0);
            let is_bounded = component.kernel != Kernel::Spherical;
            if is_bounded {
                component.sill * bend.max(0.25 * (1.0 - correlation) * (1.0 - correlation))
            } else {
                f64::INFINITY
            }
        };
        model.components.iter().zip(&self.rates).map(part).sum()
    }

    /// In the plane, the count of nodes around a region, or any number above `most`.
    pub fn rim(&self, region: &Region, most: usize) -> usize {
        let (dimension, (low, high)) = (self.tree.dimension(), region.corners(self.tree.dimension()));
        let radius = 0.5 * squared_distance(low, high).sqrt();
        let centre: Vec<f64> = low.iter().zip(high).map(|(low, high)| 0.5 * (low + high)).collect();
        let wide = Region::around(&centre, 4.0 * radius);
        if dimension == 2 { super::partition::count_within(&self.tree, wide.corners(dimension), most) } else { 0 }
    }

    /// At least `size` groups of nodes, if there are so many. `absent` are places in the tree, ascending.
    pub fn stencil(&self, model: &Model, region: &Region, size: usize, absent: &[u32]) -> Result<Groups> {
        let (tree, dimension) = (&self.tree, self.tree.dimension());
        let (core, support) = (region.corners(dimension), region.support());
        let support = (&support[0][..dimension], &support[1][..dimension]);
        let near = (0.25 * squared_distance(core.0, core.1)).max(1e-300);
        let present = |cell: usize| tree.present(cell, absent);
        let soft = SOFTENING;
        let priority = |cell: usize| {
            let (low, high) = tree.corners(cell);
            if region.is_exact && squared_gap((low, high), support) == 0.0 {
                return u64::MAX;
            }
            let distance = squared_gap((low, high), core) / near + soft;
            (squared_distance(low, high) / near / (distance * distance.sqrt())).to_bits()
        };
        let (mut cells, mut singles) = (BinaryHeap::from([(u64::MAX, 0)]), Vec::new());
        while let Some(&(urgency, cell)) = cells.peek() {
            if cells.len() + singles.len() >= if urgency == u64::MAX { 4 * size } else { size } {
                break;
            }
            cells.pop();
            let mut take = |cell: usize| {
                singles.extend(tree.cells()[cell].points().filter(|&at| absent.binary_search(&(at as u32)).is_err()))
            };
            if tree.is_leaf(cell) {
                take(cell);
                continue;
            }
            for child in [cell + 1, tree.cells()[cell + 1].skip as usize] {
                if present(child) > 1 {
                    cells.push((priority(child), child))
                } else if present(child) == 1 {
                    take(child)
                }
            }
        }
        let mut groups = Groups::with_capacity(cells.len() + singles.len(), 8 * size)?;
        for place in singles {
            groups.push(&[tree.order()[place]])?;
        }
        let mut members = Vec::new();
        for (_, cell) in cells {
            let (span, (low, high)) = (tree.cells()[cell].points(), tree.corners(cell));
            let (gained, lost) = self.averaging(model, squared_distance(low, high));
            let wanted = (if dimension == 2 && size >= 200 { GAP_AVERAGING } else { AVERAGING } * gained
                / lost.max(1e-300))
            .min(MAX_GROUP as f64) as usize;
            let count = if wanted < 4 { 1 } else { wanted.min(span.len()) };
            let places =
                (0..count as u64).map(|k| span.start + ((2 * k + 1) * span.len() as u64 / (2 * count as u64)) as usize);
            let is_present = |place: &usize| absent.binary_search(&(*place as u32)).is_err();
            members.clear();
            members.extend(places.filter(is_present).map(|place| tree.order()[place]));
            if members.is_empty() {
                members.extend(span.clone().find(is_present).map(|place| tree.order()[place]));
            }
            groups.push(&members)?;
        }
        Ok(groups)
    }
}

/// The correlation at t, and how much greater its mean is over pairs of points whose mean squared distance is t.
pub fn bend(kernel: Kernel, t: f64) -> (f64, f64) {
    let [middle, near, far, _] = kernel.at([t, 0.1 * t, 1.9 * t, 0.0]);
    (middle, (0.5 * (near + far) - middle).max(0.0))
}

//! The node's own data are constraints, and every datum at its neighbours is a weighted row of a least-squares problem.
//! With values alone it is Renka's fit.

use super::conditions::Conditions;
use crate::geometry::{larger, squared_distance};
use crate::linalg::Rows;
use crate::local::least_squares::{NEAREST, least_pivot};
use crate::local::{Builder, LeastSquares, Patch, across};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, binomial, term_count};
use crate::{Result, memory};

/// The default degree is at most 5, and has no more terms than that has in 3-D.
const USUAL_DEGREE: usize = 5;
const USUAL_TERMS: usize = 56;
/// A node without a value looks for one among at most this many neighbours.
const FARTHEST_VALUE: usize = 1024;
/// A neighbour nearer than this share of R weighs as if it were at that distance. Where the node's own slope is fixed,
/// a heavier row would turn the noise between two close values into curvature.
const NEAREST_WITH_DERIVATIVES: f64 = 0.3;

pub struct Regression {
    conditions: Conditions,
    degree: usize,
    count: usize,
    /// By Taylor's theorem, the best polynomial of degree p misses a coefficient of order k at distance d by
    /// C(p + 1, k)/dᵏ times as much as it misses the value. These are the 1/C(p + 1, k) of the weights that undo that.
    discounts: Vec<f64>,
    reaches_across: bool,
    rows: Rows,
    solution: Vec<f64>,
}

impl Regression {
    /// Settles `count`, the neighbours to fit to.
    pub fn new(nodes: &Nodes, data: &Data, degree: usize, count: &mut Option<usize>) -> Result<Self> {
        let conditions = Conditions::new(nodes, data, degree)?;
        // The data at one node tell less than as many values at different nodes would.
        let worth = (data.known_count() as f64 / nodes.count() as f64).powf(2.0 / 3.0);
        let default = (LeastSquares::default_count(nodes.dimension(), degree) as f64 / worth).ceil() as usize;
        let count = nodes.resolve_count(count, default.max(3 * nodes.dimension()));
        let discount = |order: usize| 1.0 / binomial(degree + 1, order.min(degree));
        let discounts = (0..=conditions.basis().degree()).map(discount).collect();
        let solution = vec![0.0; conditions.basis().terms()];
        Ok(Self { conditions, degree, count, discounts, reaches_across: false, rows: Rows::default(), solution })
    }

    pub fn default_degree(nodes: &Nodes, data: &Data) -> usize {
        let most = USUAL_TERMS.min(data.known_count());
        (1..=USUAL_DEGREE).rfind(|&degree| term_count(nodes.dimension(), degree) <= most).unwrap_or(0)
    }

    /// Factors the rows of the patch's stencil, and returns the lowest order that they do not determine.
    fn eliminate(&mut self, patch: &Patch, data: &Data, own: &[f64]) -> Result<Option<usize>> {
        let conditions = &mut self.conditions;
        self.rows.reset(patch.stencil.len().saturating_mul(conditions.kinds.len()), conditions.unknown.len())?;
        let (mut stencil_radius, mut spread, has_derivatives) =
            (patch.stencil_radius / patch.radius, 0.0, conditions.kinds.len() > 1);
        if has_derivatives && patch.stencil.len() + 1 == patch.nodes.count() {
            // A small data set may need its farthest node, whose weight would otherwise be almost 0.
            stencil_radius *= 2.0;
        }
        for &node in &patch.stencil {
            let node = node as usize;
            let distance = squared_distance(patch.nodes.point(node), patch.centre).sqrt() / patch.radius;
            spread += distance * distance;
            let distance =
                larger(distance, stencil_radius * if has_derivatives { NEAREST_WITH_DERIVATIVES } else { NEAREST });
            // With several data at each node the nearest few nearly suffice, so the weights may fall faster.
            let steepness = if has_derivatives { 0.5 * stencil_radius / distance } else { 1.0 };
            let (mut order, mut weight) = (0, steepness * (stencil_radius / distance - 1.0));
            conditions.visit(patch, node);
            for index in 0..conditions.kinds.len() {
                let (kind, datum) = (conditions.kinds[index], conditions.kinds[index].at(data, node));
                while order < kind.order {
                    (order, weight) = (order + 1, weight * distance);
                }
                if !datum.is_nan() && order <= self.degree {
                    let side = conditions.condition(kind, datum, own);
                    self.rows.push(&conditions.row, side, weight * self.discounts[order]);
                }
            }
        }
        let unit = if spread > 0.0 { (spread / patch.stencil.len() as f64).sqrt() } else { 1.0 };
        let start = |order: usize| {
            let first = term_count(patch.nodes.dimension(), order - 1);
            conditions.unknown.partition_point(|&term| term < first)
        };
        self.rows.factor(self.degree, &start, &|order| least_pivot(order) * unit.powi(order as i32))
    }

    /// Chooses the stencil, and leaves it factored: the first of three sizes that determines every term, or the best.
    fn choose(&mut self, patch: &mut Patch, data: &Data, own: &[f64]) -> Result<()> {
        let count = self.count.max(self.count_to_a_value(patch, data)?);
        let mut best = (0, count);
        for count in [count, (3 * count).div_ceil(2), (5 * count / 2).max(40)] {
            patch.take_ball(count)?;
            let Some(failing) = self.eliminate(patch, data, own)? else { return Ok(()) };
            if failing > best.0 {
                best = (failing, count);
            }
        }
        let is_flat = self.reaches_across && best.0 == 1;
        if is_flat && across::reach_across(patch, count)? && self.eliminate(patch, data, own)? != Some(1) {
            return Ok(());
        }
        patch.take_ball(best.1)?;
        self.eliminate(patch, data, own).map(drop)
    }

    /// Fixes the terms that the node's own data give, and solves for any others from the rows that `eliminate` leaves.
    fn fit(
        &mut self,
        patch: &mut Patch,
        data: &Data,
        out: &mut [f64],
        eliminate: impl Fn(&mut Self, &mut Patch, &[f64]) -> Result<()>,
    ) -> Result<()> {
        self.conditions.start(patch, data, patch.radius, self.degree, out);
        let unknowns = self.conditions.unknown.len();
        if unknowns > 0 {
            eliminate(self, patch, out)?;
            self.rows.solve(&mut self.solution[..unknowns]);
            self.conditions.finish(patch, &self.solution, out);
        }
        Ok(())
    }

    /// Derivatives say nothing of the constant, so the stencil must hold a value well inside its edge.
    fn count_to_a_value(&self, patch: &mut Patch, data: &Data) -> Result<usize> {
        if !data.values[patch.node].is_nan() {
            return Ok(0);
        }
        for count in [self.count, 8 * self.count, FARTHEST_VALUE] {
            let near = patch.near.nearest(count)?;
            if let Some(place) = near.iter().position(|near| !data.values[near.index as usize].is_nan()) {
                return Ok((3 * place).div_ceil(2) + 1);
            }
        }
        fail!(
            InsufficientData,
            "Point {} has derivatives alone, and so have the {FARTHEST_VALUE} points nearest to it, which leaves the \
             surface's height there unknown. Give a value near it.",
            patch.nodes.row(patch.node)
        );
    }
}

impl Builder for Regression {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.count
    }

    fn reach_across(&mut self) {
        self.reaches_across = true;
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn stencil(&mut self, patch: &mut Patch, data: &Data) -> Result<()> {
        self.build(patch, data, &mut memory::filled(0.0, self.solution.len())?)
    }

    /// The right side is eliminated with the matrix, so there is no factor to keep.
    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.fit(patch, data, out, |this, patch, own| this.eliminate(patch, data, own).map(drop))
    }

    fn build(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.fit(patch, data, out, |this, patch, own| this.choose(patch, data, own))
    }
}

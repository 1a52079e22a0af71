//! Malina, "Univariate Shepard operators combined with least squares fitting polynomials", in any dimension: Pⱼ is fⱼ plus
//! a polynomial without a constant that minimises Σᵢ λᵢⱼ (Pⱼ(xᵢ) − fᵢ)² over every other node, with
//! λᵢⱼ = dᵢⱼ^−μ / Σₖ dᵢₖ^−μ. The sum runs over the neighbours of the fitted point i.

use super::least_squares::least_pivot;
use super::{Builder, Patch};
use crate::blend::Power;
use crate::geometry::{smaller, squared_distance};
use crate::linalg::Rows;
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

/// The fit costs N²(terms² + 50) operations, and this many take about half a minute.
const MAX_WORK: f64 = 4e10;
/// The operator has no damping of its own, so only pivots this far below Renka's least count as missing.
const LENIENCE: f64 = 1e-4;

pub struct GlobalLeastSquares {
    basis: Basis,
    power: Power,
    /// For each node, the distance d to its nearest neighbour and Σₖ (d/dᵢₖ)^μ, which cannot overflow.
    sums: Vec<(f64, f64)>,
    rows: Rows,
    monomials: Vec<f64>,
}

fn distance(nodes: &Nodes, a: usize, b: usize) -> f64 {
    nodes.space().distance(squared_distance(nodes.point(a), nodes.point(b)).sqrt())
}

impl GlobalLeastSquares {
    pub fn new(nodes: &Nodes, basis: Basis, power: Power) -> Result<Self> {
        let most = (MAX_WORK / (basis.terms().pow(2) + 50) as f64).sqrt() as usize;
        if nodes.count() > most {
            fail!(
                LimitExceeded("support"),
                "Global least squares fits each of the {} points to all the others, and at degree {} its limit is {most} \
             points. Fit with support: 'local', or set fitNeighbors.",
                nodes.count(),
                basis.degree()
            );
        }
        let monomials = vec![0.0; basis.terms()];
        Ok(Self { basis, power, sums: Vec::new(), rows: Rows::default(), monomials })
    }

    fn sum_rows(&mut self, nodes: &Nodes) -> Result<()> {
        let mut distances = memory::with_capacity(nodes.count())?;
        memory::reserve(&mut self.sums, nodes.count())?;
        for i in 0..nodes.count() {
            distances.clear();
            distances.extend((0..nodes.count()).filter(|&k| k != i).map(|k| distance(nodes, i, k)));
            let nearest = distances.iter().copied().fold(f64::INFINITY, smaller);
            self.sums.push((nearest, distances.iter().map(|d| self.power.raise_one(nearest / d)).sum()));
        }
        Ok(())
    }

    /// √λᵢⱼ.
    fn weight(&self, nodes: &Nodes, i: usize, j: usize) -> f64 {
        let (nearest, sum) = self.sums[i];
        (self.power.raise_one(nearest / distance(nodes, i, j)) / sum).sqrt()
    }
}

impl Builder for GlobalLeastSquares {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        let (nodes, own, terms) = (patch.nodes, data.values[patch.node], self.basis.terms());
        out[0] = own;
        // The farthest of the nearest nodes that could determine the polynomial sets the scale of the pivots.
        let Some(&marker) = patch.near.nearest(terms - 1)?.last() else { return Ok(()) };
        if self.sums.is_empty() {
            self.sum_rows(nodes)?;
        }
        patch.stencil.clear();
        memory::reserve(&mut patch.stencil, nodes.count())?;
        self.rows.reset(nodes.count() - 1, terms - 1)?;
        let j = patch.node;
        for i in (0..nodes.count()).filter(|&i| i != j) {
            patch.stencil.push(i as u32);
            self.basis.monomials(&patch.offset(i), 1.0, &mut self.monomials);
            self.rows.push(&self.monomials[1..], data.values[i] - own, self.weight(nodes, i, j));
        }
        let (unit, scale) = (marker.squared.sqrt() / patch.radius, self.weight(nodes, marker.index as usize, j));
        let least = |order: usize| LENIENCE * least_pivot(order) * scale * unit.powi(order as i32);
        self.rows.factor(self.basis.degree(), &|order| term_count(nodes.dimension(), order - 1) - 1, &least)?;
        self.rows.solve(&mut out[1..]);
        Ok(())
    }
}

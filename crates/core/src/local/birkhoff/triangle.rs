//! The survey's equation 16: Pᵢ interpolates data at the vertices of a triangle at node i. It has the highest degree that
//! some triangle's data determine, on the best shaped such triangle. The other vertices' data go by ascending order.

use super::conditions::Conditions;
use super::echelon::Echelon;
use crate::geometry::triangle::{Corner, SLIVER, Triangle, TriangleSearch};
use crate::local::{Builder, Patch, Simplex};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};
use std::ops::Range;

/// With the longest side as the unit, the rows of each order are taken if their pivots pass these in turn, so that the
/// better ones go first. No pivot on a lattice is near them. A row that passes neither waits for all the others.
const GOOD_PIVOTS: [f64; 2] = [0.43, 0.043];
/// Then it is dependent if its pivot is below this times the triangle's height to the power of the degree, or below
/// what rounding leaves of a dependent row.
const LEAST_PIVOT: f64 = 1e-3;
const ROUNDING: f64 = 1e-11;
/// The most neighbours whose pairs are tried. Only a node with no value near it looks so far.
const WIDEST: usize = 128;
/// A degree is given up after this many triangles, which is all those with 13 neighbours.
const MAX_FAILURES: usize = 78;

pub struct OnTriangle {
    conditions: Conditions,
    degree: usize,
    neighbors: usize,
    search: TriangleSearch,
    system: Echelon,
    /// For the node and then each candidate vertex, how many data it has up to each order.
    tallies: Vec<usize>,
    /// The pairs of candidates whose data did not determine the present degree.
    failed: Vec<[usize; 2]>,
}

impl OnTriangle {
    /// Resolves `degree` and `neighbors`.
    pub fn new(degree: &mut Option<usize>, neighbors: &mut Option<usize>, nodes: &Nodes, data: &Data) -> Result<Self> {
        let kinds = 1 + data.derivatives.iter().filter(|given| given.is_known_anywhere()).count();
        let richest = (1..).take_while(|&degree| term_count(2, degree) <= 3 * kinds).count();
        let degree = *degree.insert(degree.unwrap_or(richest).min(richest));
        let neighbors = nodes.resolve_count(neighbors, Simplex::NEIGHBORS).min(WIDEST);
        let conditions = Conditions::new(nodes, data, degree)?;
        let (search, system) = Default::default();
        Ok(Self { conditions, degree, neighbors, search, system, tallies: Vec::new(), failed: Vec::new() })
    }

    /// Fits on the best triangle with the search's candidates, if any has a value.
    fn fit(&mut self, patch: &mut Patch, data: &Data, aspect: f64, out: &mut [f64]) -> Result<bool> {
        let (count, width) = (self.search.corners().len(), self.degree + 1);
        memory::refill(&mut self.tallies, 0, (count + 1) * width)?;
        let vertices = [patch.node].into_iter().chain(self.search.corners().iter().map(|corner| corner.node as usize));
        for (tally, node) in self.tallies.chunks_exact_mut(width).zip(vertices) {
            for kind in self.conditions.kinds.iter().filter(|kind| !kind.at(data, node).is_nan()) {
                tally.iter_mut().skip(kind.order).for_each(|count| *count += 1);
            }
        }
        for degree in (0..=self.degree).rev() {
            self.failed.clear();
            while self.failed.len() < MAX_FAILURES
                && let Some(pair) = self.next_pair(degree, aspect)
            {
                if self.interpolate(patch, data, &self.search.triangle(pair), degree, out)? {
                    return Ok(true);
                }
                self.failed.push(pair);
            }
        }
        Ok(false)
    }

    /// The best triangle not yet tried that meets Pólya's condition: as many data as terms, up to each order.
    fn next_pair(&self, degree: usize, aspect: f64) -> Option<[usize; 2]> {
        let tally = |vertex: usize, order: usize| self.tallies[vertex * (self.degree + 1) + order];
        self.search.best_where(|pair @ [near, far], triangle| {
            let has_enough = |k| tally(0, k) + tally(near + 1, k) + tally(far + 1, k) >= (k + 1) * (k + 2) / 2;
            (0..=degree).rev().all(has_enough) && triangle.aspect() <= aspect && !self.failed.contains(&pair)
        })
    }

    /// Returns false if the triangle's data do not determine this degree.
    fn interpolate(
        &mut self,
        patch: &mut Patch,
        data: &Data,
        triangle: &Triangle,
        degree: usize,
        out: &mut [f64],
    ) -> Result<bool> {
        self.conditions.start(patch, data, triangle.squared_size().sqrt(), degree, out);
        self.system.reset(self.conditions.unknown.len())?;
        let least = (LEAST_PIVOT / triangle.aspect().powi(degree as i32)).max(ROUNDING);
        for tolerances in [&GOOD_PIVOTS[..], &[least]] {
            for order in 0..=degree {
                let first = self.conditions.kinds.partition_point(|kind| kind.order < order);
                let kinds = first..self.conditions.kinds.partition_point(|kind| kind.order <= order);
                let rank = self.system.rank();
                let mut offered = usize::MAX;
                for &tolerance in tolerances {
                    if self.system.rank() - rank < offered {
                        offered = triangle
                            .0
                            .iter()
                            .map(|to| self.offer(patch, data, to, kinds.clone(), tolerance, out))
                            .sum();
                    }
                }
            }
            if self.system.is_complete() {
                self.conditions.finish(patch, self.system.solve(), out);
                patch.stencil.clear();
                patch.stencil.extend(triangle.0.map(|corner| corner.node));
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Offers the system the data of these kinds at a vertex, and counts them.
    fn offer(
        &mut self,
        patch: &Patch,
        data: &Data,
        to: &Corner,
        kinds: Range<usize>,
        least: f64,
        own: &[f64],
    ) -> usize {
        let (conditions, node, mut offered) = (&mut self.conditions, to.node as usize, 0);
        for index in kinds {
            let (kind, datum) = (conditions.kinds[index], conditions.kinds[index].at(data, node));
            if !datum.is_nan() && !self.system.is_complete() {
                if offered == 0 {
                    conditions.visit(patch, node);
                }
                let side = conditions.condition(kind, datum, own);
                self.system.offer(&conditions.row, side, least);
                offered += 1;
            }
        }
        offered
    }
}

impl Builder for OnTriangle {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.neighbors
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        for count in [self.neighbors, WIDEST] {
            // This leaves the candidates in the search, with any that it found beyond a line of neighbours.
            let best = patch.own_triangle(&mut self.search, count)?;
            if self.fit(patch, data, SLIVER.max(best.aspect()), out)? {
                return Ok(());
            }
        }
        fail!(
            InsufficientData,
            "Point {} has derivatives alone, and so has every triangle with its {WIDEST} nearest points, which leaves \
             the surface's height there unknown. Give a value near it.",
            patch.nodes.row(patch.node)
        );
    }
}

//! The survey's equation 16: Pᵢ interpolates data at the vertices of a triangle at node i. It has the highest degree that
//! some triangle's data determine, on the best shaped such triangle. The other vertices' data go by ascending order.

use super::conditions::Conditions;
use super::echelon::Echelon;
use crate::local::simplex::NEIGHBORS;
use crate::local::{Builder, Site};
use crate::neighbors::triangle::{SLIVER, TIE, Triangle, TriangleSearch};
use crate::nodes::{Data, Nodes};
use crate::options::{Options, settle_count};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

/// With the longest side as the unit, a row whose pivot is below this waits until the others have been offered.
const GOOD_PIVOT: f64 = 0.043;
/// Then it is dependent if its pivot is below this times the triangle's height to the power of the degree, or below
/// what rounding leaves of a dependent row.
const LEAST_PIVOT: f64 = 1e-3;
const ROUNDING: f64 = 1e-11;
/// The most neighbours whose pairs are tried. Only a node with no value near it looks so far.
const WIDEST: usize = 128;

pub struct OnTriangle {
    conditions: Conditions,
    degree: usize,
    neighbors: usize,
    search: TriangleSearch,
    system: Echelon,
    /// For the node and then each candidate vertex, how many data it has up to each order.
    tallies: Vec<usize>,
    /// The squared cost and the candidates' numbers of each triangle that is still to be tried.
    untried: Vec<(f64, usize, usize)>,
}

impl OnTriangle {
    pub fn new(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Self> {
        let kinds = 1 + data.derivatives.iter().filter(|given| given.is_known_anywhere()).count();
        let richest = (1..).take_while(|&degree| term_count(2, degree) <= 3 * kinds).count();
        let degree = *options.degree.insert(options.degree.unwrap_or(richest).min(richest));
        let neighbors = settle_count(&mut options.neighbors, NEIGHBORS, nodes.count()).min(WIDEST);
        let conditions = Conditions::new(nodes, data, degree)?;
        let (search, system) = Default::default();
        Ok(Self { conditions, degree, neighbors, search, system, tallies: Vec::new(), untried: Vec::new() })
    }

    /// Fits on the best triangle with the search's candidates, if any has a value.
    fn fit(&mut self, site: &mut Site, data: &Data, aspect: f64, out: &mut [f64]) -> Result<bool> {
        let (count, width) = (self.search.corners().len(), self.degree + 1);
        memory::refill(&mut self.tallies, 0, (count + 1) * width)?;
        let vertices = [site.node].into_iter().chain(self.search.corners().iter().map(|corner| corner.node as usize));
        for (tally, node) in self.tallies.chunks_exact_mut(width).zip(vertices) {
            for kind in self.conditions.kinds.iter().filter(|kind| !kind.at(data, node).is_nan()) {
                tally.iter_mut().skip(kind.order).for_each(|count| *count += 1);
            }
        }
        for degree in (0..=self.degree).rev() {
            self.list(degree, aspect)?;
            while let Some(triangle) = self.take_best() {
                if self.interpolate(site, data, &triangle, degree, out)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Lists the triangles that meet Pólya's condition: as many data as terms, up to each order.
    fn list(&mut self, degree: usize, aspect: f64) -> Result<()> {
        let (corners, width) = (self.search.corners(), self.degree + 1);
        let tally = |vertex: usize, order: usize| self.tallies[vertex * width + order];
        self.untried.clear();
        memory::reserve(&mut self.untried, corners.len() * corners.len() / 2)?;
        for far in 1..corners.len() {
            for near in 0..far {
                let has_enough = |k| tally(0, k) + tally(near + 1, k) + tally(far + 1, k) >= (k + 1) * (k + 2) / 2;
                let triangle = Triangle([corners[near], corners[far]]);
                if (0..=degree).rev().all(has_enough) && triangle.aspect() <= aspect {
                    self.untried.push((triangle.squared_cost(), near, far));
                }
            }
        }
        Ok(())
    }

    fn take_best(&mut self) -> Option<Triangle> {
        let is_better = |a: usize, b: usize| self.untried[a].0 < (1.0 - TIE) * self.untried[b].0;
        let best = (0..self.untried.len()).reduce(|best, other| if is_better(other, best) { other } else { best })?;
        let (_, near, far) = self.untried.remove(best);
        Some(Triangle([self.search.corners()[near], self.search.corners()[far]]))
    }

    /// Returns false if the triangle's data do not determine this degree.
    fn interpolate(
        &mut self,
        site: &mut Site,
        data: &Data,
        triangle: &Triangle,
        degree: usize,
        out: &mut [f64],
    ) -> Result<bool> {
        let conditions = &mut self.conditions;
        conditions.start(site, data, triangle.squared_size().sqrt(), degree, out);
        self.system.reset(conditions.unknown.len())?;
        let least = (LEAST_PIVOT / triangle.aspect().powi(degree as i32)).max(ROUNDING);
        for tolerance in [GOOD_PIVOT, least] {
            for (order, vertex) in (0..2 * degree + 2).map(|step| (step / 2, step % 2)) {
                let (node, mut is_visited) = (triangle.0[vertex].node as usize, false);
                for index in 0..conditions.kinds.len() {
                    let (kind, datum) = (conditions.kinds[index], conditions.kinds[index].at(data, node));
                    if kind.order != order || datum.is_nan() || self.system.is_complete() {
                        continue;
                    }
                    if !std::mem::replace(&mut is_visited, true) {
                        conditions.visit(site, node);
                    }
                    let side = conditions.condition(kind, datum, out);
                    self.system.offer(&conditions.row, side, tolerance);
                }
            }
            if self.system.is_complete() {
                conditions.finish(site, self.system.solve(), out);
                site.stencil.clear();
                site.stencil.extend(triangle.0.map(|corner| corner.node));
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Builder for OnTriangle {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn usual_neighbors(&self) -> usize {
        self.neighbors
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        for count in [self.neighbors, WIDEST] {
            // This leaves the candidates in the search, with any that it found beyond a line of neighbours.
            let best = site.own_triangle(&mut self.search, count)?;
            if self.fit(site, data, SLIVER.max(best.aspect()), out)? {
                return Ok(());
            }
        }
        fail!(
            InsufficientData,
            "Point {} has derivatives alone, and so has every triangle with its {WIDEST} nearest points, which leaves \
             the surface's height there unknown. Give a value near it.",
            site.nodes.row(site.node)
        );
    }
}

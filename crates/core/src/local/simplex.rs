//! Pᵢ is an [`Element`] mapped to node i's triangle, or in 1-D to the segment from it to the next node. The last node
//! takes the one before it.

use super::element::{Element, Entry};
use super::estimate::{Estimates, affordable_order};
use super::{Builder, Site, bernoulli, complementary_lidstone, hermite, lidstone};
use crate::Result;
use crate::geometry::Space;
use crate::geometry::triangle::TriangleSearch;
use crate::methods::{Method, Options, settle_count};
use crate::nodes::{Data, Nodes};
use crate::polynomial::substitution::{Matrix, Substitution, inverse, product};
use crate::polynomial::{Basis, term_count};

/// An element's weights grow about threefold with each degree, and rounding error with them.
const MAX_DEGREE: usize = 12;
/// N_w in the experiments of Dell'Accio and Di Tommaso's survey.
pub const NEIGHBORS: usize = 13;

pub fn simplex(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let (method, dimension) = (options.method, nodes.dimension());
    let degree = *options.degree.get_or_insert_with(|| default_degree(method, nodes, data));
    let (least, step, kind) = match method {
        Method::Lidstone => (1, 2, "an odd "),
        Method::ComplementaryLidstone => (2, 2, "an even "),
        _ => (1, 1, "a "),
    };
    if !(least..=MAX_DEGREE).step_by(step).any(|valid| valid == degree) {
        let most = MAX_DEGREE - (MAX_DEGREE - least) % step;
        fail!(
            InvalidOption,
            "The method '{method}' takes {kind}degree from {least} to {most}, but degree is {degree}."
        );
    }
    let order = if method == Method::Hermite { hermite::order(dimension, degree) } else { degree - 1 };
    let element = match method {
        Method::Bernoulli => bernoulli::element(degree),
        Method::Hermite => hermite::element(degree, order),
        Method::Lidstone => lidstone::element(degree),
        _ => complementary_lidstone::element(degree),
    };
    // Bernoulli's polynomial matches only differences of derivatives.
    options.settle_power_above(if method == Method::Bernoulli { 0 } else { order });
    if nodes.count() == 1 {
        fail!(InsufficientData, "Point {} needs a partner, but is the only one. Use 'taylor'.", nodes.row(0));
    }
    let orders: Vec<usize> = (1..=order).filter(|lower| (order - lower) % step == 0).collect();
    let estimates = Estimates::new(options, nodes, data, degree, &orders)?;
    let neighbors = if dimension == 2 { settle_count(&mut options.neighbors, NEIGHBORS, nodes.count()) } else { 0 };
    let mapped = Mapped::new(&element, dimension, degree, order)?;
    Ok(Box::new(Simplex { mapped, estimates, neighbors, search: TriangleSearch::default() }))
}

/// The highest degree that the given derivatives support. Without any, one whose derivatives can be estimated.
fn default_degree(method: Method, nodes: &Nodes, data: &Data) -> usize {
    let usual = if method == Method::Hermite { 1 } else { 2 };
    let order = data.highest_order().unwrap_or(affordable_order(nodes, data, usual)).min(MAX_DEGREE - 1);
    match method {
        Method::Bernoulli => order + 1,
        Method::Hermite => hermite::degree(nodes.dimension(), order).min(MAX_DEGREE),
        Method::Lidstone => order.max(affordable_order(nodes, data, 2)) / 2 * 2 + 1,
        _ => order.max(1).div_ceil(2) * 2,
    }
}

/// Carries Taylor coefficients to the reference triangle, through an element, and back.
struct Mapped {
    basis: Basis,
    entries: Vec<Entry>,
    inward: Substitution,
    outward: Substitution,
    /// Taylor coefficients: at one vertex as they are, and at each in reference coordinates.
    taylor: Vec<f64>,
    reference: [Vec<f64>; 3],
    result: Vec<f64>,
}

impl Mapped {
    fn new(element: &Element, dimension: usize, degree: usize, order: usize) -> Result<Self> {
        let (basis, taylor) = (Basis::new(dimension, degree)?, vec![0.0; term_count(dimension, order)]);
        let (inward, outward) = (Substitution::new(dimension, order), Substitution::new(dimension, degree));
        let (reference, result) = ([taylor.clone(), taylor.clone(), taylor.clone()], vec![0.0; basis.terms()]);
        Ok(Self { basis, entries: element.entries(dimension), inward, outward, taylor, reference, result })
    }

    /// The columns of `sides` lead from the site's node to the nodes of its stencil.
    fn apply(&mut self, site: &Site, sides: &Matrix, estimates: &Estimates, data: &Data, out: &mut [f64]) {
        let (space, own) = (site.nodes.space(), data.values[site.node]);
        self.inward.set(sides);
        for (vertex, &node) in [site.node as u32].iter().chain(&site.stencil).enumerate() {
            if space == Space::Sphere {
                self.inward.set(&product(&space.transition(site.centre, site.nodes.point(node as usize)), sides));
            }
            estimates.taylor(data, node as usize, 1.0, &mut self.taylor);
            self.taylor[0] -= own;
            self.inward.apply(&self.taylor, &mut self.reference[vertex]);
        }
        self.result.fill(0.0);
        for entry in &self.entries {
            self.result[entry.term] += entry.weight * self.reference[entry.vertex][entry.datum];
        }
        self.outward.set(&inverse(sides).map(|row| row.map(|entry| entry * site.radius)));
        self.outward.apply(&self.result, out);
        out[0] = own;
    }
}

struct Simplex {
    mapped: Mapped,
    estimates: Estimates,
    neighbors: usize,
    search: TriangleSearch,
}

impl Builder for Simplex {
    fn basis(&self) -> &Basis {
        &self.mapped.basis
    }

    fn usual_neighbors(&self) -> usize {
        self.neighbors
    }

    fn estimates(&mut self) -> Option<&mut Estimates> {
        Some(&mut self.estimates)
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        site.stencil.clear();
        let sides = if site.nodes.dimension() == 1 {
            let partner = if site.node + 1 < site.nodes.count() { site.node + 1 } else { site.node - 1 };
            site.stencil.push(partner as u32);
            [[site.nodes.point(partner)[0] - site.centre[0], 0.0], [0.0, 1.0]]
        } else {
            let triangle = site.own_triangle(&mut self.search, self.neighbors)?;
            site.stencil.extend(triangle.0.map(|corner| corner.node));
            triangle.sides()
        };
        self.mapped.apply(site, &sides, &self.estimates, data, out);
        Ok(())
    }
}

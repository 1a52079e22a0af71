//! Derivatives of scattered data by interpolation at discrete Leja points (Dell'Accio, Di Tommaso, Siar and Vianello,
//! "Numerical differentiation on scattered data through multivariate polynomial interpolation").
//!
//! A first pass finds the derivatives and notes each point's degree and ball. Stencils and constants are large or
//! slow, so they come from a second pass that repeats those choices when they are asked for.

mod automatic;
mod constants;
mod fixed;
mod ripple;
mod rounding;
mod stencil;
mod trial;

pub use fixed::leja_points;

use crate::geometry::{Batch, Space, Tree, larger, squared_distance};
use crate::methods::Options;
use crate::nodes::{Nodes, Samples};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};
use automatic::Automatic;
use rounding::Rounding;
use serde::Deserialize;

/// Queries that share one pool of candidate neighbours.
const GROUP: usize = 24;
/// Lets a radius that was reported select the same points again, whatever the rounding.
const RADIUS_SLACK: f64 = 1.0 + 1e-14;

/// What is asked for. The SDK has checked each number, and that `order` is at most `degree`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Request {
    /// The highest total order.
    pub order: usize,
    pub radius: Option<f64>,
    /// A bound on the error of each value.
    pub noise: f64,
    /// `degree`, `neighbors`, `duplicates`, `coordinates` and `scale` apply.
    pub options: Options,
}

/// What one point used. With no neighbours, nothing is known there.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    pub degree: usize,
    /// The ball holds this many of the nearest nodes.
    pub neighbors: usize,
    /// The distance to the farthest Leja point.
    pub radius: f64,
}

/// Each point has an entry of `choices`, and one of the other lists for each multi-index in graded order.
pub struct Derivatives {
    pub values: Vec<f64>,
    /// Empty with a fixed degree.
    pub estimates: Vec<f64>,
    pub choices: Vec<Choice>,
}

pub struct Differentiator {
    request: Request,
    nodes: Nodes,
    /// By node, in units of `magnitude`, a power of two that keeps their squares in range.
    values: Vec<f64>,
    magnitude: f64,
    /// Only with an automatic degree.
    rounding: Option<Rounding>,
    /// Frame units in a unit of radius.
    unit: f64,
    /// The multi-indices up to the order.
    wanted: Basis,
}

impl Differentiator {
    pub fn new(samples: &Samples, mut request: Request) -> Result<Self> {
        let wanted = Basis::new(samples.dimension, request.order)?;
        let domain = request.options.domain(samples, false)?;
        let nodes = request.options.nodes(samples, &domain)?;
        let mut values = nodes.rows.means(&samples.data.values)?;
        let largest = values.iter().fold(0.0, |most, value| larger(most, value.abs()));
        let magnitude = if largest > 0.0 { f64::from_bits(larger(largest, 1e-300).to_bits() >> 52 << 52) } else { 1.0 };
        values.iter_mut().for_each(|value| *value /= magnitude);
        let unit = nodes.frame.factors[0] * request.options.scale.as_ref().map_or(1.0, |lengths| lengths[0]);
        let is_automatic = request.options.degree.is_none();
        let rounding =
            is_automatic.then(|| Rounding::new(&samples.data.values, &nodes, &values, magnitude)).transpose()?;
        Ok(Self { request, nodes, values, magnitude, rounding, unit, wanted })
    }

    /// The number of multi-indices up to the order.
    pub fn terms(&self) -> usize {
        self.wanted.terms()
    }

    /// Differentiates at flat points. Messages call the first of them number `first`.
    pub fn differentiate(&self, at: &[f64], first: usize) -> Result<Derivatives> {
        let (count, terms) = (at.len() / self.nodes.dimension(), self.terms());
        let mut result = Derivatives {
            values: memory::filled(f64::NAN, count.saturating_mul(terms))?,
            estimates: Vec::new(),
            choices: memory::filled(Choice::default(), count)?,
        };
        if let Some(degree) = self.request.options.degree {
            self.with_degree(degree, at, first, &mut result)?;
        } else if let Some(rounding) = &self.rounding {
            self.automatically(rounding, at, &mut result)?;
        }
        let mut factors = vec![0.0; terms];
        self.factors(1.0, &mut factors);
        for row in result.values.chunks_exact_mut(terms).chain(result.estimates.chunks_exact_mut(terms)) {
            row.iter_mut().zip(&factors).for_each(|(entry, factor)| *entry = *entry * factor * self.magnitude);
        }
        for choice in &mut result.choices {
            choice.radius = self.nodes.space().distance(choice.radius) / self.unit;
        }
        Ok(result)
    }

    fn automatically(&self, rounding: &Rounding, at: &[f64], result: &mut Derivatives) -> Result<()> {
        let (dimension, terms, request) = (self.nodes.dimension(), self.terms(), &self.request);
        result.estimates = memory::filled(f64::INFINITY, result.values.len())?;
        let basis = Basis::new(dimension, trial::highest_degree(dimension, request.order))?;
        let noise = request.noise / self.magnitude;
        let mut automatic = Automatic::new(&self.nodes, &self.values, rounding, &basis, request.order, noise)?;
        let usual = 7 * term_count(dimension, request.order + 1);
        self.visit(at, usual, &mut |point, centre, near| {
            let limit = match request.radius {
                Some(_) => self.given_ball(near)?.unwrap_or(0),
                None if self.is_remote(near)? => 1,
                None => request.options.neighbors.unwrap_or(usize::MAX).min(self.nodes.count()),
            };
            let span = point * terms..(point + 1) * terms;
            let (values, estimates) = (&mut result.values[span.clone()], &mut result.estimates[span]);
            result.choices[point] = automatic.solve(centre, near, limit, values, estimates)?;
            Ok(())
        })
    }

    /// The number of nodes in the ball that `radius` or `neighbors` gives, if either does.
    fn given_ball(&self, near: &mut Batch) -> Result<Option<usize>> {
        let Some(radius) = self.request.radius else { return Ok(self.request.options.neighbors) };
        let mut reach = radius * self.unit;
        if self.nodes.space() == Space::Sphere {
            reach = 2.0 * wide::f64x2::splat(0.5 * reach.min(std::f64::consts::PI)).sin().to_array()[0];
        }
        Ok(Some(near.within(RADIUS_SLACK * reach * reach)?.len()))
    }

    /// Whether the query is farther from the data than the data is wide, where nothing can be said of it.
    fn is_remote(&self, near: &mut Batch) -> Result<bool> {
        let (low, high) = self.nodes.tree.corners(0);
        Ok(near.nearest(1)?[0].squared > squared_distance(low, high))
    }

    /// For each multi-index, the caller's units in those of a derivative with respect to (frame coordinates) / `length`.
    fn factors(&self, length: f64, out: &mut [f64]) {
        self.wanted.monomials(&self.nodes.frame.factors.map(|factor| factor / length), 1.0, out);
    }

    /// Calls `task` with each point's number, its place in the frame and its neighbours, nearby points together.
    fn visit(&self, at: &[f64], usual: usize, task: &mut Task) -> Result<()> {
        if at.is_empty() {
            return Ok(());
        }
        let queries = Tree::grouping(self.nodes.frame.place(at)?, self.nodes.space().ambient(), GROUP)?;
        let mut near = Batch::new(&self.nodes.tree, usual);
        for leaf in queries.leaves() {
            near.enter(queries.corners(leaf));
            for query in queries.cells()[leaf].points() {
                near.move_to(queries.point(query));
                task(queries.order()[query] as usize, queries.point(query), &mut near)?;
            }
        }
        Ok(())
    }
}

type Task<'a> = dyn FnMut(usize, &[f64], &mut Batch) -> Result<()> + 'a;

//! A mesh with values, as a `Function`.

use super::locate::{LEAF, Place};
use super::probe::Probe;
use super::sibson::Cavity;
use super::vector::{minus, padded, scaled};
use super::{Mesh, Rule, raster};
use crate::base::{Sparse, Tally};
use crate::function::{Fitted, Function, Problem};
use crate::geometry::{BRICK, NONE, Space, Ticks, Tree, moving_point};
use crate::nodes::{Data, Nodes, Remainder};
use crate::polynomial::Jet;
use crate::{Result, memory};
use std::sync::Arc;

/// A grid with fewer cells than this for each face is quicker to walk through than to draw into.
const LEAST_CELLS_TO_DRAW: f64 = 0.25;
/// The natural neighbours of all the points of one call: a few minutes of work.
const MAX_NEIGHBORS: f64 = 5e9;
/// The places at which they are counted, to estimate that.
const SURVEYED: u32 = 32;

pub struct Interpolant {
    mesh: Arc<Mesh>,
    /// By vertex.
    values: Vec<f64>,
    pub rule: Rule,
    /// The vertices as nodes, unless it was read from a file.
    nodes: Option<Arc<Nodes>>,
}

impl Interpolant {
    pub fn new(space: Space, points: Vec<f64>, values: Vec<f64>, rule: Rule) -> Result<Self> {
        Ok(Self { mesh: Arc::new(Mesh::new(space, Arc::new(points))?), values, rule, nodes: None })
    }

    /// `data` is by node.
    pub fn fit(nodes: Nodes, data: Data, rule: Rule) -> Result<Fitted> {
        let mesh = Mesh::new(nodes.space(), nodes.tree.coordinates().clone())?;
        Ok(Self::fitted(Arc::new(mesh), Arc::new(nodes), data, rule))
    }

    fn fitted(mesh: Arc<Mesh>, nodes: Arc<Nodes>, data: Data, rule: Rule) -> Fitted {
        let (count, range, mut warnings) = (nodes.count(), data.range(), Vec::new());
        if mesh.faces.is_empty() && nodes.dimension() == 2 && count > 1 {
            warnings.push("The points lie on one line, so they make no triangle. Values vary only along it.".into());
        }
        let function = Box::new(Self { mesh, values: data.values, rule, nodes: Some(nodes) });
        Fitted { function, count, range, interpolates: true, learned: Vec::new(), warnings }
    }

    /// Passes on the points and values that make it again: all of them, or those that matter in a box.
    #[cold]
    pub fn parts(&self, region: Option<(&[f64], &[f64])>, take: &mut dyn FnMut(&[f64], &[f64])) -> Result<()> {
        match region {
            None => take(&self.mesh.vertices.coordinates, &self.values),
            Some(region) => {
                let (points, values) = self.subset(&self.mesh.deciding(region, self.rule.is_sibson)?)?;
                take(&points, &values);
            }
        }
        Ok(())
    }

    fn subset(&self, vertices: &[u32]) -> Result<(Vec<f64>, Vec<f64>)> {
        let (ambient, mut points) = (self.ambient(), memory::with_capacity(vertices.len() * self.ambient())?);
        vertices.iter().for_each(|&vertex| points.extend_from_slice(&self.mesh.vertices.at(vertex)[..ambient]));
        Ok((points, memory::collected(vertices.iter().map(|&vertex| self.values[vertex as usize]))?))
    }

    fn ambient(&self) -> usize {
        self.mesh.vertices.space.ambient()
    }

    /// Visits each point with its number, in an order that makes the walks short.
    #[inline(never)]
    fn visit(&self, points: &[f64], task: &mut dyn FnMut(usize, &[f64]) -> Result<()>) -> Result<()> {
        let ambient = self.ambient();
        if points.len() <= BRICK * ambient || self.mesh.faces.is_empty() {
            return points.chunks_exact(ambient).enumerate().try_for_each(|(query, point)| task(query, point));
        }
        let tree = Tree::grouping(memory::copied(points)?, ambient, LEAF)?;
        tree.order().iter().enumerate().try_for_each(|(index, &query)| task(query as usize, tree.point(index)))
    }

    /// The mean number of natural neighbours, half way between random vertices. It is 6 for scattered ones.
    #[cold]
    fn usual_neighbors(&self) -> Result<f64> {
        let (mesh, mut random, mut total) = (&*self.mesh, fastrand::Rng::with_seed(1), 0);
        let (mut cavity, mut hint) = (Cavity::default(), NONE);
        for _ in 0..SURVEYED {
            let [a, b] = [(); 2].map(|()| scaled(mesh.vertices.at(random.u32(..self.values.len() as u32)), 0.5));
            let mut point = minus(a, scaled(b, -1.0));
            if mesh.vertices.space.project(&mut point)
                && let Place::Face(face) = mesh.locate(point, &mut hint)?
                && cavity.find(mesh, face, point)?
            {
                total += cavity.size();
            }
        }
        Ok(total as f64 / f64::from(SURVEYED))
    }
}

impl Function for Interpolant {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        let mut probe = Probe::new(&self.mesh, self.rule);
        self.visit(points, &mut |query, point| {
            out[query] = probe.evaluate(&self.values, padded(point))?;
            Ok(())
        })
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        let (space, mut probe) = (self.mesh.vertices.space, Probe::new(&self.mesh, self.rule));
        self.visit(points, &mut |query, point| {
            let (slot, [x, y, z, ..]) = (&mut out[query], moving_point(space, point, Some(along)));
            *slot = probe.evaluate(&self.values, [x, y, z])?;
            if !self.rule.is_sibson && space != Space::Sphere && !slot.value.is_nan() {
                slot.ab = 0.0;
            }
            Ok(())
        })
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        out.fill(f64::NAN);
        if let ([xs @ [_, _, ..], ys], Space::Flat(2)) =
            (&Vec::from_iter(ticks.places.iter().map(Vec::as_slice))[..], ticks.space)
            && !self.rule.is_sibson
            && out.len() as f64 >= LEAST_CELLS_TO_DRAW * self.mesh.faces.len() as f64
        {
            raster::fill(&self.mesh, &self.values, xs, ys, out);
        }
        // To and fro, so that each walk is short.
        let (mut probe, mut point, width) = (Probe::new(&self.mesh, self.rule), Vec::new(), ticks.places[0].len());
        for (row, cells) in out.chunks_exact_mut(width).enumerate() {
            for step in 0..width {
                let column = if row % 2 == 0 { step } else { width - 1 - step };
                if cells[column].is_nan() {
                    point.clear();
                    ticks.append(&[column, row], &mut point);
                    cells[column] = probe.evaluate(&self.values, padded(&point))?;
                }
            }
        }
        Ok(())
    }

    fn memory(&self) -> usize {
        let vertices = self.nodes.as_ref().map_or(8 * self.mesh.vertices.coordinates.len(), |nodes| nodes.memory());
        vertices + 8 * self.values.len() + self.mesh.memory()
    }

    fn admit(&self, count: usize) -> Result<()> {
        if self.rule.is_sibson && count as f64 * self.values.len() as f64 > MAX_NEIGHBORS {
            let usual = self.usual_neighbors()?;
            if count as f64 * usual > MAX_NEIGHBORS {
                fail!(
                    LimitExceeded("method"),
                    "Between these lines or rings of data, each of {count} points has about {} natural neighbours, which \
                     is past the limit of 5 billion in one call. Use method: 'linear', or ask for fewer points.",
                    usual as u64
                );
            }
        }
        Ok(())
    }

    #[cold]
    fn weights(&self, problem: Problem, points: &[f64]) -> Result<Sparse> {
        let mut matrix = Sparse::with_capacity(points.len() / self.ambient(), 0)?;
        let (mut probe, mut rows) = (Probe::<f64>::new(&self.mesh, self.rule), Tally::new(problem.samples.count())?);
        for point in points.chunks_exact(self.ambient()) {
            let weights = probe.weights(padded(point))?;
            let total: f64 = weights.iter().map(|(_, weight)| weight).sum();
            // Only rounding makes one negative.
            for &(vertex, weight) in weights.iter().filter(|(_, weight)| weight / total > 0.0) {
                let own = self.nodes.as_ref().map_or(&[][..], |nodes| nodes.rows.get(vertex as usize));
                own.iter().for_each(|&row| rows.add(row, weight / total / own.len() as f64));
            }
            matrix.reserve(rows.count())?;
            rows.sort();
            rows.drain(|row, weight| matrix.push(row, weight));
            matrix.end_row();
        }
        Ok(matrix)
    }

    fn refit(&self, problem: Problem) -> Result<Option<Fitted>> {
        let Some(nodes) = &self.nodes else { return Ok(None) };
        Ok(Some(Self::fitted(self.mesh.clone(), nodes.clone(), nodes.gather(problem.samples)?, self.rule)))
    }

    /// Without a vertex, the triangles that fill its place are those of its neighbours alone.
    #[cold]
    fn leave_one_out(&self, problem: Problem, predictions: &mut [f64]) -> Result<()> {
        let Some(nodes) = &self.nodes else { return Ok(()) };
        nodes.without_each_repeat(problem.samples, &mut |Remainder { node, row, value, point }| {
            predictions[row] = if point[..self.ambient()] == *nodes.point(node) { value } else { f64::NAN };
            Ok(())
        })?;
        self.mesh.rings(&mut |vertex, ring| {
            if nodes.station(vertex).len() > 1 {
                return Ok(());
            }
            let (points, values) = self.subset(ring)?;
            let ring = Self::new(nodes.space(), points, values, self.rule)?;
            ring.values(nodes.point(vertex), std::slice::from_mut(&mut predictions[nodes.row(vertex)]))
        })
    }
}

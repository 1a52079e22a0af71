//! Pᵢ interpolates at the discrete Leja points around node i, of which node i is the first.

use super::{Builder, Patch};
use crate::blend::Layer;
use crate::geometry::{Neighbor, Neighborhood, squared_distance};
use crate::leja::{CANDIDATES_PER_TERM, Near, Sequence, Thinning, Widening, charted};
use crate::linalg::lu::Block;
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, MAX_TERMS, term_count};
use crate::{Result, memory};

/// The default degree is the highest up to this that has at most so many terms.
const DEFAULT_DEGREE: usize = 5;
const DEFAULT_TERMS: usize = 70;

pub fn default_degree(nodes: &Nodes) -> usize {
    (0..=DEFAULT_DEGREE).rfind(|&degree| term_count(nodes.dimension(), degree) <= DEFAULT_TERMS).unwrap_or(0)
}

/// The highest degree up to `most` that the data determines; above `least`, only with points to spare.
fn supported_degree(nodes: &Nodes, least: usize, most: usize) -> Result<usize> {
    let terms = |degree: usize| term_count(nodes.dimension(), degree);
    let has_room = |&degree: &usize| CANDIDATES_PER_TERM * terms(degree) <= nodes.count() && terms(degree) <= MAX_TERMS;
    let basis = Basis::new(nodes.dimension(), (least..=most).rfind(has_room).unwrap_or(least))?;
    let found = Widening::new(basis.terms()).whole(nodes, &basis)?.0;
    Ok((0..=basis.degree()).rfind(|&degree| terms(degree) <= found).unwrap_or(0))
}

/// The degree that estimates derivatives up to `order` for a method of this degree, without adding to its error.
pub(super) fn estimator_degree(nodes: &Nodes, degree: usize, order: usize) -> Result<usize> {
    supported_degree(nodes, order, default_degree(nodes).max(degree + 1))
}

/// The caller's degree, which the data must determine, or else the default, lowered to what it supports.
pub fn resolve_degree(option: &mut Option<usize>, nodes: &Nodes, default: usize) -> Result<usize> {
    let Some(degree) = *option else {
        return Ok(*option.insert(supported_degree(nodes, 1, default)?));
    };
    let highest = supported_degree(nodes, degree, degree)?;
    let (dimension, count, needed) = (nodes.dimension(), nodes.count(), term_count(nodes.dimension(), degree));
    if count < needed {
        fail!(
            InsufficientData,
            "Found {count} distinct points, and degree {degree} in {dimension}-D needs {needed}. Add points, or lower \
             the degree to {highest}."
        );
    }
    if highest < degree {
        fail!(
            DegenerateGeometry,
            "Found {count} distinct points, and degree {degree} in {dimension}-D needs {needed} in general position. \
             These lie on a line, a curve or too few rows of a lattice. Lower the degree to {highest}, or use 'rbf'."
        );
    }
    Ok(degree)
}

/// A warning if some of a layer's polynomials have less than its degree.
pub fn lowered_degrees(layer: &Layer) -> Option<String> {
    let (stencils, degree) = (&layer.patches.stencils.as_ref()?.sites, layer.basis.degree());
    let count = (0..stencils.count()).filter(|&node| stencils.get(node).len() + 1 < layer.basis.terms()).count();
    (count > 0).then(|| {
        format!("At {count} points the degree is below {degree}: their neighbours lie on too few lines or curves.")
    })
}

/// A node and its neighbours.
struct Around<'a, 'b> {
    node: usize,
    near: &'a mut Neighborhood<'b>,
    ball: &'a mut Vec<Neighbor>,
}

impl Near for Around<'_, '_> {
    fn nearest(&mut self, count: usize) -> Result<&[Neighbor]> {
        let others = self.near.nearest(count - 1)?;
        memory::refill(self.ball, Neighbor { squared: 0.0, index: self.node as u32 }, others.len() + 1)?;
        self.ball[1..].copy_from_slice(others);
        Ok(self.ball)
    }
}

/// Where a node's neighbours cannot support the degree, even in a wider ball, its polynomial has a lower one.
pub struct Leja {
    /// Picks the Leja points among the neighbours.
    selection: Sequence,
    widening: Widening,
    thinning: Thinning,
    /// Factors the Vandermonde matrix of those points alone.
    interpolation: Sequence,
    ball: Vec<Neighbor>,
    column: Vec<Block>,
}

impl Leja {
    pub fn new(nodes: &Nodes, degree: usize) -> Result<Self> {
        let basis = Basis::new(nodes.dimension(), degree)?;
        Ok(Self {
            selection: Sequence::new(nodes, &basis, 0),
            widening: Widening::new(basis.terms()),
            thinning: Thinning::default(),
            interpolation: Sequence::new(nodes, &basis, basis.terms()),
            ball: Vec::new(),
            column: Vec::new(),
        })
    }

    /// Factors the Vandermonde matrix of the patch's node and `others`.
    pub(super) fn factor_on(&mut self, patch: &Patch, others: &[u32]) -> Result<()> {
        let squared = |index: u32| squared_distance(patch.nodes.point(index as usize), patch.centre);
        self.ball.clear();
        self.ball
            .extend([patch.node as u32].iter().chain(others).map(|&index| Neighbor { squared: squared(index), index }));
        self.interpolation.start(patch.centre, &self.ball, self.ball.len())?;
        self.interpolation.extend(self.ball.len());
        Ok(())
    }

    /// Makes the patch's stencil the Leja points after its node, for the highest degree that they determine.
    pub(super) fn select(&mut self, patch: &mut Patch) -> Result<()> {
        let (nodes, size) = (patch.nodes, self.widening.free_size());
        let is_large = nodes.count() > 2 * size;
        self.widen(patch, is_large)?;
        let Self { selection, widening, thinning, ball, .. } = self;
        if is_large && widening.would_help(nodes, selection, charted(nodes.space(), ball))? {
            let had_rank = selection.count() == selection.basis().terms();
            let radius = patch.near.nearest(size - 1)?[size - 2].squared.sqrt();
            match thinning.settle((nodes, patch.node), radius, widening, selection, ball)? {
                Some(is_sound) if is_sound || !had_rank => {}
                _ => self.widen(patch, had_rank)?,
            }
        }
        let terms = term_count(patch.nodes.dimension(), self.selection.degree());
        patch.stencil.clear();
        patch.stencil.extend((1..terms).map(|k| self.ball[self.selection.pick(k)].index));
        Ok(())
    }

    fn widen(&mut self, patch: &mut Patch, is_limited: bool) -> Result<()> {
        let mut around = Around { node: patch.node, near: &mut patch.near, ball: &mut self.ball };
        self.widening.is_limited = is_limited;
        self.widening.settle(patch.nodes, &mut self.selection, patch.centre, &mut around).map(drop)
    }

    fn interpolate(&mut self, patch: &Patch, values: &[f64], out: &mut [f64]) -> Result<()> {
        let sequence = &mut self.interpolation;
        sequence.load(values, &self.ball, &mut self.column)?;
        sequence.interpolate(&self.column, sequence.count());
        sequence.coefficients(sequence.count(), out);
        let ratio = patch.radius / sequence.scale();
        let (mut start, mut power) = (1, ratio);
        for degree in 1..=sequence.basis().degree() {
            let end = term_count(patch.nodes.dimension(), degree);
            out[start..end].iter_mut().for_each(|coefficient| *coefficient *= power);
            (start, power) = (end, power * ratio);
        }
        Ok(())
    }
}

impl Builder for Leja {
    fn basis(&self) -> &Basis {
        self.selection.basis()
    }

    fn usual_neighbors(&self) -> usize {
        CANDIDATES_PER_TERM * self.basis().terms() - 1
    }

    fn reuses_stencils(&self) -> bool {
        true
    }

    fn stencil(&mut self, patch: &mut Patch, _data: &Data) -> Result<()> {
        self.select(patch)
    }

    fn factor(&mut self, patch: &Patch, _data: &Data, _kept: &mut [f64]) -> Result<()> {
        self.factor_on(patch, &patch.stencil)
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.interpolate(patch, &data.values, out)
    }
}

//! Discrete Leja points: the pivot rows of the tall Vandermonde matrix of a ball's points, in the graded basis.
//!
//! Elimination turns column α into the Newton polynomial N_α, which has the leading term u^α and vanishes at the
//! earlier pivots. Any column with that leading term gives the same N_α up to a factor, and so the same pivots.
//! In place of the monomial we take (u_k − a_k)·N_β, where u^α = u_k·u^β and a is β's pivot. It already vanishes up
//! to β's pivot, so only about one degree's columns need subtracting: a seventh of the work at degree 25 in 2-D.
//! And its pivot is near 1 at any degree unless the points lie near an algebraic surface, so rank is plain to see.

use crate::geometry::{Neighbor, Space, larger, smaller};
use crate::linalg::lu::{BLOCK, Block, Lu, Registers};
use crate::nodes::Nodes;
use crate::polynomial::{Basis, term_count};
use crate::{MAX_DIMENSION, Result, memory};
use std::ops::Range;
use std::sync::Arc;

/// Pivots below this share of the ball's radius count as zero.
const RANK_TOLERANCE: f64 = 1e-9;
/// Nor does a pivot count unless it is this many times the rounding of the coordinates themselves, which is what
/// takes points off a line when they are far from the origin.
const COORDINATE_MARGIN: f64 = 256.0;
/// On a tilted lattice, what rounding leaves of a zero pivot grows by up to this factor with each degree. The tolerance
/// follows it, as a share of the points' width, up to a hundredth of the least pivot that scattered points give.
const ROUNDING_GROWTH: f64 = 8.0;
const MAX_TOLERANCE: f64 = 1e-4;

/// The Leja sequence of one ball after another, in the coordinates u = (x − centre) / scale.
pub struct Sequence {
    basis: Basis,
    space: Space,
    /// The nodes, to which a ball's indices refer.
    points: Arc<Vec<f64>>,
    /// The number of leading Taylor coefficients of each N_α at the centre, which ride in the last rows.
    carried: usize,
    shifts: Vec<Vec<(usize, usize)>>,
    /// The rounding error to allow for in each term's pivot.
    rounding: Vec<f64>,
    /// Points, in u, at which each N_α is evaluated too: equally many blocks for each axis.
    pub probes: Vec<Block>,
    lu: Lu,
    candidates: usize,
    /// The blocks of candidates and probes.
    blocks: usize,
    scale: f64,
    /// The sides of the candidates' bounding box, in u.
    widths: [f64; MAX_DIMENSION],
    tolerance: f64,
    /// `blocks` blocks for each axis.
    coordinates: Vec<Block>,
    column: Vec<Block>,
}

impl Sequence {
    /// Serves degrees up to that of `basis`, and the first `carried` coefficients of interpolants.
    pub fn new(nodes: &Nodes, basis: &Basis, carried: usize) -> Self {
        let mut rounding = vec![f64::EPSILON];
        for term in 1..basis.terms() {
            rounding.push(smaller(ROUNDING_GROWTH * rounding[basis.step(term).0], MAX_TOLERANCE));
        }
        Self {
            basis: basis.clone(),
            space: nodes.space(),
            points: nodes.tree.coordinates().clone(),
            carried,
            shifts: shifts(basis, carried),
            rounding,
            probes: Vec::new(),
            lu: Lu::default(),
            candidates: 0,
            blocks: 0,
            scale: 1.0,
            widths: [0.0; MAX_DIMENSION],
            tolerance: 0.0,
            coordinates: Vec::new(),
            column: Vec::new(),
        }
    }

    /// Starts on a ball of at least one point, with room for `terms` Leja points.
    /// The first pivot is a tie, which the ball's first point wins: the nearest, in a ball that a search gave.
    pub fn start(&mut self, centre: &[f64], ball: &[Neighbor], terms: usize) -> Result<()> {
        let dimension = self.basis.dimension();
        let farthest = ball.iter().fold(0.0, |most, neighbor| larger(most, neighbor.squared));
        self.scale = if farthest > 0.0 { farthest.sqrt() } else { 1.0 };
        let (searched, probes) = (ball.len().div_ceil(BLOCK), self.probes.len() / dimension);
        let carried = probes + self.carried.div_ceil(BLOCK);
        (self.candidates, self.blocks) = (ball.len(), searched + probes);
        self.lu.reset(ball.len(), carried, terms.min(ball.len()))?;
        memory::refill(&mut self.coordinates, [0.0; BLOCK], self.blocks.saturating_mul(dimension))?;
        memory::refill(&mut self.column, [0.0; BLOCK], searched + carried)?;
        self.locate(centre, ball);
        self.column.as_flattened_mut()[..ball.len()].fill(1.0);
        self.column[searched..self.blocks].fill([1.0; BLOCK]);
        if let Some(taylor) = self.column.get_mut(self.blocks) {
            taylor[0] = 1.0;
        }
        self.lu.push(&self.column, 0, 0.0);
        Ok(())
    }

    fn locate(&mut self, centre: &[f64], ball: &[Neighbor]) {
        let (ambient, inverse, stride) = (centre.len(), 1.0 / self.scale, self.blocks * BLOCK);
        let (points, coordinates) = (&self.points[..], self.coordinates.as_flattened_mut());
        if self.space == Space::Sphere {
            let (chart, mut u) = (self.space.chart(centre, self.scale), [0.0; 2]);
            for (row, neighbor) in ball.iter().enumerate() {
                chart.locate(&points[neighbor.index as usize * ambient..][..ambient], &mut u);
                [coordinates[row], coordinates[stride + row]] = u;
            }
        }
        let probes = self.probes.as_flattened();
        let probed = probes.len() / self.basis.dimension();
        for (axis, coordinates) in coordinates.chunks_exact_mut(stride).enumerate() {
            let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
            for (u, neighbor) in coordinates.iter_mut().zip(ball) {
                if self.space != Space::Sphere {
                    *u = (points[neighbor.index as usize * ambient + axis] - centre[axis]) * inverse;
                }
                (low, high) = (smaller(low, *u), larger(high, *u));
            }
            self.widths[axis] = high - low;
            if probed > 0 {
                coordinates[stride - probed..].copy_from_slice(&probes[axis * probed..][..probed]);
            }
        }
        self.tolerance = larger(RANK_TOLERANCE, coordinate_tolerance(centre, inverse));
    }

    /// Extends the sequence to `terms` points. False if the ball has no more that are unisolvent.
    pub fn extend(&mut self, terms: usize) -> bool {
        for term in self.lu.rank()..terms.min(self.candidates) {
            let (parent, axis) = self.basis.step(term);
            let coordinates = &self.coordinates[axis * self.blocks..][..self.blocks];
            let origin = coordinates.as_flattened()[self.lu.pivot_row(parent)];
            let factor = self.lu.reciprocal_pivot(parent);
            let (rows, taylor) = self.column.split_at_mut(self.blocks);
            let newton = |block: usize| Registers::load(self.lu.block(block, parent));
            for block in 0..rows.len() {
                let offsets = Registers::load(&coordinates[block]) - Registers::splat(origin);
                rows[block] = (offsets * Registers::splat(factor) * newton(block)).store();
            }
            for block in 0..taylor.len() {
                taylor[block] = (Registers::splat(-origin * factor) * newton(self.blocks + block)).store();
            }
            let taylor = taylor.as_flattened_mut();
            for &(from, to) in &self.shifts[axis] {
                taylor[to] += factor * self.lu.block(self.blocks + from / BLOCK, parent)[from % BLOCK];
            }
            self.lu.push(&self.column, parent + 1, larger(self.tolerance, self.rounding[term] * self.widths[axis]));
            if self.lu.rank() == term {
                break;
            }
        }
        self.lu.rank() >= terms
    }

    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    /// The Leja points found so far.
    pub fn count(&self) -> usize {
        self.lu.rank()
    }

    /// The highest degree that they determine.
    pub fn degree(&self) -> usize {
        (1..).take_while(|&degree| term_count(self.basis.dimension(), degree) <= self.count()).count()
    }

    /// The place in the ball of Leja point `k`.
    #[inline]
    pub fn pick(&self, k: usize) -> usize {
        self.lu.pivot_row(k)
    }

    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The diagonal of the candidates' bounding box.
    pub fn spread(&self) -> f64 {
        self.scale * self.widths.iter().map(|width| width * width).sum::<f64>().sqrt()
    }

    /// The smallest pivot among the first `terms`, over the spread of the ball's points. It is about their relative
    /// distance from an algebraic surface: 0.03 or more for scattered points at any degree.
    pub fn poise(&self, terms: usize) -> f64 {
        let inverse = (1..terms).fold(0.0, |most, term| larger(most, self.lu.reciprocal_pivot(term).abs()));
        if terms > 1 { self.scale / (self.spread() * inverse) } else { 1.0 }
    }

    /// h of the paper: the distance to the farthest of the first `terms` Leja points.
    pub fn radius(&self, ball: &[Neighbor], terms: usize) -> f64 {
        ball[(0..terms).map(|k| self.pick(k)).fold(0, usize::max)].squared.sqrt()
    }

    /// Lays out the values at the ball's points as a column.
    pub fn load(&self, values: &[f64], ball: &[Neighbor], column: &mut Vec<Block>) -> Result<()> {
        memory::refill(column, [0.0; BLOCK], ball.len().div_ceil(BLOCK))?;
        for (slot, neighbor) in column.as_flattened_mut().iter_mut().zip(ball) {
            *slot = values[neighbor.index as usize];
        }
        Ok(())
    }

    /// Interpolates a column at the first `terms` Leja points.
    pub fn interpolate(&mut self, column: &[Block], terms: usize) {
        self.lu.find_multipliers(column.as_flattened(), 0..terms);
    }

    /// Interpolates at these further Leja points, and leaves in `column` the residual at every point of the ball.
    pub fn refine(&mut self, column: &mut [Block], terms: Range<usize>) {
        self.lu.eliminate(column, terms);
    }

    /// The leading monomial coefficients, in u, of the interpolant at the first `terms` Leja points.
    pub fn coefficients(&self, terms: usize, out: &mut [f64]) {
        for (block, out) in out.chunks_mut(BLOCK).enumerate() {
            out.copy_from_slice(&self.lu.combine(self.blocks + block, terms)[..out.len()]);
        }
    }

    /// What the interpolant's Newton term `k` adds to each of one block of its coefficients.
    pub fn contribution(&self, k: usize, block: usize) -> Registers {
        Registers::load(self.lu.block(self.blocks + block, k)) * Registers::splat(self.lu.multipliers()[k])
    }

    /// One block of rows of the inverse Vandermonde matrix of the first `weights.len()` Leja points:
    /// `weights[i][r]` is coefficient `BLOCK`·`block` + r of Lagrange polynomial i.
    pub fn lagrange(&self, block: usize, weights: &mut [Block]) {
        self.lu.express(self.blocks + block, weights);
    }

    /// As [`Self::lagrange`], but the Lagrange polynomials' values at one block of the probes.
    pub fn lagrange_at_probes(&self, block: usize, values: &mut [Block]) {
        self.lu.express(self.candidates.div_ceil(BLOCK) + block, values);
    }
}

/// For each axis, the pairs of carried terms (γ, γ + e_axis).
pub fn shifts(basis: &Basis, carried: usize) -> Vec<Vec<(usize, usize)>> {
    let mut shifts = vec![Vec::new(); basis.dimension()];
    for term in 1..carried {
        for (axis, pairs) in shifts.iter_mut().enumerate() {
            let mut lower = basis.exponents(term).to_vec();
            if let Some(power) = lower[axis].checked_sub(1) {
                lower[axis] = power;
                pairs.extend(basis.position(&lower).map(|from| (from, term)));
            }
        }
    }
    shifts
}

/// The largest pivot that the rounding of the coordinates could make, in a ball whose scale has this inverse.
#[inline(always)]
pub fn coordinate_tolerance(centre: &[f64], inverse: f64) -> f64 {
    COORDINATE_MARGIN * f64::EPSILON * centre.iter().fold(0.0, |most, x| larger(most, x.abs())) * inverse
}

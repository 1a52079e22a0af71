//! The spline's equations (A + σI)λ + Pc = f and Pᵀλ = 0, in units of the stencil's radius.
//!
//! With P = QR and Π = I − QQᵀ, the matrix Π(A + σI)Π + QQᵀ is positive definite, and λ solves it against Πf. Monomials
//! that the stencil cannot tell from earlier ones, as on a line, are left out of P.

use crate::geometry::{Space, by_dimension};
use crate::linalg::{Cholesky, dot, pair_of, present, subtract_multiple};
use crate::local::Patch;
use crate::polynomial::{Basis, Scalar, term_count};
use crate::radial::Kernel;
use crate::{MAX_DIMENSION, Result, memory};
use wide::f64x2;

/// A linear monomial is kept if this much of it, in root mean square, is new; for each higher degree, `DECAY` as much.
const LEAST_NEW: f64 = 0.01;
const DECAY: f64 = 0.3;
/// With a pivot below this share of the largest entry, the λ would be so large that their sum kept fewer than
/// five digits. Such a system gets the least smoothing that helps.
const NOISE: f64 = 1e-11;

#[derive(Default)]
pub struct System {
    pairs: usize,
    /// Each of these is column after column, two sites at a time.
    points: Vec<f64x2>,
    a: Vec<f64x2>,
    /// The column of A for the patch's own node, if the spline is to pass through it.
    own: Vec<f64x2>,
    /// P, whose kept columns become Q.
    q: Vec<f64x2>,
    /// AQ for each kept column, and the columns C with Π A Π + QQᵀ = A − CQᵀ − QCᵀ.
    aq: Vec<f64x2>,
    c: Vec<f64x2>,
    /// The kept terms in the order of their choice, and for each a row of R by term.
    kept: Vec<usize>,
    r: Vec<f64>,
    cholesky: Cholesky,
    side: Vec<f64x2>,
    projection: Vec<f64>,
    /// The kernel in these units over the kernel in the frame.
    gain: f64,
}

#[inline(always)]
fn entry(column: &[f64x2], row: usize) -> f64 {
    column[row / 2].as_array()[row % 2]
}

impl System {
    pub fn factor(&mut self, patch: &Patch, basis: &Basis, kernel: Kernel, smoothing: f64) -> Result<()> {
        let (size, pairs) = (patch.stencil.len(), patch.stencil.len().div_ceil(2));
        (self.pairs, self.gain) = (pairs, patch.stencil_radius.powi(-kernel.order()));
        self.fill(patch, basis, kernel)?;
        self.own.clear();
        if let Some(own) =
            patch.stencil.iter().position(|&node| node as usize == patch.node).filter(|_| smoothing == 0.0)
        {
            self.own.extend_from_slice(&self.a[own * pairs..][..pairs]);
        }
        self.orthogonalise(basis, size)?;
        let largest = self.a.iter().fold(f64x2::ONE, |most, entry| most.fast_max(entry.abs())).reduce_add();
        let q = |k: usize| &self.q[self.kept[k] * pairs..][..pairs];
        memory::refill(&mut self.aq, f64x2::ZERO, self.kept.len() * pairs)?;
        for (k, product) in self.aq.chunks_exact_mut(pairs).enumerate() {
            for (row, column) in self.a.chunks_exact(pairs).enumerate() {
                subtract_multiple(product, -entry(q(k), row), column);
            }
        }
        self.c.clone_from(&self.aq);
        for (k, column) in self.c.chunks_exact_mut(pairs).enumerate() {
            for l in 0..self.kept.len() {
                let half = 0.5 * (dot(q(l), &self.aq[k * pairs..][..pairs]) + f64::from(k == l));
                subtract_multiple(column, half, q(l));
            }
        }
        for (k, c) in self.c.chunks_exact(pairs).enumerate() {
            for (j, column) in self.a.chunks_exact_mut(pairs).enumerate() {
                let (q_j, c_j) = (entry(q(k), j), entry(c, j));
                let lower = column.iter_mut().zip(c.iter().zip(q(k))).skip(j / 2);
                lower.for_each(|(slot, (c, q))| *slot -= c.times(q_j) + q.times(c_j));
            }
        }
        // On the sphere P lacks the direction out of the tangent plane. Over wide stencils, that costs the smoother
        // kernels their definiteness in a direction or two.
        self.cholesky.is_signed = patch.nodes.space() == Space::Sphere && kernel.order() > 2;
        let mut diagonal = smoothing;
        loop {
            let at = |i: usize, j: usize| entry(&self.a[j * pairs..], i) + if i == j { diagonal } else { 0.0 };
            if self.cholesky.factor(size, NOISE * largest, at)? {
                return Ok(());
            }
            diagonal = 10.0 * diagonal.max(NOISE * largest);
            if !diagonal.is_finite() {
                let row = patch.nodes.row(patch.node);
                fail!(DegenerateGeometry, "The distances around point {row} differ too much. Use kernel: 'linear'.");
            }
        }
    }

    fn fill(&mut self, patch: &Patch, basis: &Basis, kernel: Kernel) -> Result<()> {
        let (pairs, ambient, terms) = (self.pairs, patch.centre.len(), basis.terms());
        memory::refill(&mut self.points, f64x2::ZERO, pairs * ambient)?;
        memory::refill(&mut self.q, f64x2::ZERO, pairs * terms)?;
        memory::refill(&mut self.a, f64x2::ZERO, pairs * patch.stencil.len())?;
        memory::refill(&mut self.side, f64x2::ZERO, terms)?;
        let (chart, mut local) =
            (patch.nodes.space().chart(patch.centre, patch.stencil_radius), [f64x2::ZERO; MAX_DIMENSION]);
        for (pair, (two, point)) in patch.stencil.chunks(2).zip(self.points.chunks_exact_mut(ambient)).enumerate() {
            (0..ambient).for_each(|axis| point[axis] = pair_of(two, |node| patch.nodes.point(node as usize)[axis]));
            chart.locate(point, &mut local);
            basis.monomials(&local, present(two), &mut self.side);
            self.q.chunks_exact_mut(pairs).zip(&self.side).for_each(|(column, &monomial)| column[pair] = monomial);
        }
        let last = present(&patch.stencil[2 * (pairs - 1)..]);
        for (column, &node) in self.a.chunks_exact_mut(pairs).zip(&patch.stencil) {
            let to = patch.nodes.point(node as usize);
            by_dimension!(ambient, |ambient| {
                for (slot, point) in column.iter_mut().zip(self.points.chunks_exact(ambient)) {
                    let offsets = point.iter().zip(&to[..ambient]).map(|(x, to)| x.plus(-to));
                    *slot = offsets.fold(f64x2::ZERO, |sum, offset| sum + offset * offset);
                }
            });
            kernel.apply(column);
            column.iter_mut().for_each(|slot| *slot = slot.times(self.gain));
            column[pairs - 1] *= last;
        }
        Ok(())
    }

    /// Gram–Schmidt, taking the largest remaining column of each degree first.
    fn orthogonalise(&mut self, basis: &Basis, size: usize) -> Result<()> {
        let (pairs, terms) = (self.pairs, basis.terms());
        memory::refill(&mut self.r, 0.0, terms.min(size) * terms)?;
        self.kept.clear();
        let (mut start, mut least) = (0, LEAST_NEW / DECAY * (size as f64).sqrt());
        for order in 0..=basis.degree() {
            let end = term_count(basis.dimension(), order);
            while self.kept.len() < size {
                let norm = |term: usize| dot(&self.q[term * pairs..][..pairs], &self.q[term * pairs..]).sqrt();
                let open = (start..end).filter(|term| !self.kept.contains(term)).map(|term| (term, norm(term)));
                // Near ties go to the earlier term, so that rounding does not choose.
                let best = open.reduce(|a, b| if b.1 > 1.001 * a.1 { b } else { a });
                let Some((term, norm)) = best.filter(|best| best.1 > least) else { break };
                self.side.clear();
                self.side.extend(self.q[term * pairs..][..pairs].iter().map(|entry| entry.times(1.0 / norm)));
                let row = &mut self.r[self.kept.len() * terms..][..terms];
                self.kept.push(term);
                for (other, column) in self.q.chunks_exact_mut(pairs).enumerate().skip(start) {
                    if other == term {
                        column.copy_from_slice(&self.side);
                        row[term] = norm;
                    } else if !self.kept.contains(&other) {
                        // Twice, because Π is a projection only if Q is orthogonal to rounding error.
                        for _ in 0..2 {
                            let overlap = dot(&self.side, column);
                            subtract_multiple(column, overlap, &self.side);
                            row[other] += overlap;
                        }
                    }
                }
            }
            (start, least) = (end, least * DECAY);
        }
        Ok(())
    }

    /// Fills the patch's λ and the polynomial's coefficients.
    pub fn solve(&mut self, patch: &mut Patch, basis: &Basis, values: &[f64], out: &mut [f64]) -> Result<()> {
        let (pairs, size, own) = (self.pairs, patch.stencil.len(), values[patch.node]);
        let rise = |two: &[u32]| pair_of(two, |node| values[node as usize]).plus(-own) * present(two);
        self.side.clear();
        self.side.extend(patch.stencil.chunks(2).map(rise));
        self.projection.clear();
        let columns = || self.kept.iter().map(|term| &self.q[term * pairs..][..pairs]);
        for column in columns() {
            self.projection.push(dot(column, &self.side));
            subtract_multiple(&mut self.side, self.projection[self.projection.len() - 1], column);
        }
        patch.lambdas.clear();
        patch.lambdas.extend((0..size).map(|row| entry(&self.side, row)));
        self.cholesky.solve(&mut patch.lambdas);
        for (slot, two) in self.side.iter_mut().zip(patch.lambdas.chunks(2)) {
            *slot = pair_of(two, |strength| strength) * present(two);
        }
        for column in columns() {
            let overlap = dot(column, &self.side);
            subtract_multiple(&mut self.side, overlap, column);
        }
        (0..size).for_each(|row| patch.lambdas[row] = self.gain * entry(&self.side, row));
        for (k, &term) in self.kept.iter().enumerate().rev() {
            let row = &self.r[k * out.len()..][..out.len()];
            let known: f64 = self.kept[k + 1..].iter().map(|&later| row[later] * out[later]).sum();
            out[term] = (self.projection[k] - dot(&self.aq[k * pairs..][..pairs], &self.side) - known) / row[term];
        }
        for &term in &self.kept {
            out[term] *= (0..basis.order(term)).fold(1.0, |factor, _| factor * patch.radius / patch.stencil_radius);
        }
        if !self.own.is_empty() {
            // The same constant, but in a form that gives the node its value even if the system had to be smoothed.
            out[0] = -dot(&self.own, &self.side);
        }
        out[0] += own;
        Ok(())
    }
}

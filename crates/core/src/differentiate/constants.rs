//! The condition number and the Lebesgue constant of each point's Leja points, and the looser bounds made from them.

use super::{Choice, Differentiator};
use crate::geometry::larger;
use crate::leja::Sequence;
use crate::linalg::lu::{BLOCK, Block};
use crate::polynomial::Basis;
use crate::{Result, memory};

/// The Lebesgue function is sampled at this many blocks of points for each term, and this many more.
const PROBE_BLOCKS_PER_TERM: usize = 2;
const MORE_PROBE_BLOCKS: usize = 32;

impl Differentiator {
    /// For each point: what stands for the stability constant of each multi-index in the bound (47), ν!·cond / h^|ν|,
    /// and then cond itself, the 1-norm condition number of the Vandermonde matrix (18).
    pub fn condition(&self, at: &[f64], choices: &[Choice]) -> Result<Vec<f64>> {
        let basis = self.basis_for(choices)?;
        let mut sequence = Sequence::new(&self.nodes, &basis, basis.terms());
        let (mut weights, mut norms) = (vec![[0.0; BLOCK]; basis.terms()], vec![0.0; basis.terms()]);
        let (width, mut factors) = (self.terms() + 1, vec![0.0; self.terms()]);
        let mut out = memory::filled(f64::INFINITY, choices.len().saturating_mul(width))?;
        self.repeat(at, choices, &mut sequence, &mut |point, ball, sequence| {
            let count = sequence.count();
            let radius = sequence.radius(ball, count);
            norms.fill(0.0);
            for term in 0..count {
                if term % BLOCK == 0 {
                    sequence.lagrange(term / BLOCK, &mut weights[..count]);
                }
                let rescale = (radius / sequence.scale()).powi(basis.order(term) as i32);
                (0..count).for_each(|k| norms[k] += rescale * weights[k][term % BLOCK].abs());
            }
            // The matrix's own norm is that of its column of ones.
            let condition = count as f64 * norms.iter().copied().fold(0.0, larger);
            out[point * width + self.terms()] = condition;
            self.factors(radius, &mut factors);
            for term in 0..self.terms().min(count) {
                out[point * width + term] = basis.factorial(term) * factors[term] * condition;
            }
            Ok(())
        })?;
        Ok(out)
    }

    /// For each point: what stands for the stability constant of each multi-index in the bound (27), M·Λ / h^|ν| with
    /// Markov's M of (26), and then Λ itself, the Lebesgue constant on the ball of radius h.
    pub fn lebesgue(&self, at: &[f64], choices: &[Choice]) -> Result<Vec<f64>> {
        let basis = self.basis_for(choices)?;
        let (width, mut factors) = (self.terms() + 1, vec![0.0; self.terms()]);
        let mut out = memory::filled(f64::INFINITY, choices.len().saturating_mul(width))?;
        // Cutting each ball at its farthest Leja point keeps the same Leja points, and makes h its scale.
        let mut tight = memory::copied(choices)?;
        let mut sequence = Sequence::new(&self.nodes, &basis, 0);
        self.repeat(at, choices, &mut sequence, &mut |point, _, sequence| {
            tight[point].neighbors = (0..sequence.count()).map(|k| sequence.pick(k)).fold(0, usize::max) + 1;
            Ok(())
        })?;
        sequence.probes = probes(&basis)?;
        let mut values = vec![[0.0; BLOCK]; basis.terms()];
        self.repeat(at, &tight, &mut sequence, &mut |point, _, sequence| {
            let (values, mut constant) = (&mut values[..sequence.count()], 1.0);
            for block in 0..probe_blocks(values.len()) {
                sequence.lagrange_at_probes(block, values);
                let function = |probe: usize| values.iter().map(|lagrange| lagrange[probe].abs()).sum();
                constant = (0..BLOCK).map(function).fold(constant, larger);
            }
            out[point * width + self.terms()] = constant;
            self.factors(sequence.scale(), &mut factors);
            for term in 0..self.terms().min(values.len()) {
                let markov: f64 = (0..basis.order(term)).map(|j| (choices[point].degree - j).pow(2) as f64).product();
                out[point * width + term] = markov * factors[term] * constant;
            }
            Ok(())
        })?;
        Ok(out)
    }
}

fn probe_blocks(terms: usize) -> usize {
    PROBE_BLOCKS_PER_TERM * terms + MORE_PROBE_BLOCKS
}

/// Points of the unit ball, by axis. They crowd towards its surface, where polynomials are largest, and half are on it.
/// Directions and depths come from a Kronecker sequence, so every prefix is well spread.
fn probes(basis: &Basis) -> Result<Vec<Block>> {
    const PRIMES: [f64; crate::MAX_DIMENSION + 1] = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0];
    let (dimension, blocks) = (basis.dimension(), probe_blocks(basis.terms()));
    let mut probes = memory::filled([0.0; BLOCK], dimension * blocks)?;
    for probe in 0..blocks * BLOCK {
        let uniform = |axis: usize| ((probe / 2) as f64 * PRIMES[axis].sqrt()).fract();
        let length = (0..dimension).map(|axis| (uniform(axis) - 0.5).powi(2)).sum::<f64>().sqrt();
        let radius = if probe % 2 == 0 { 1.0 - uniform(dimension).powi(2) } else { 1.0 };
        for axis in 0..dimension {
            probes[axis * blocks + probe / BLOCK][probe % BLOCK] = radius * (uniform(axis) - 0.5) / length;
        }
    }
    Ok(probes)
}

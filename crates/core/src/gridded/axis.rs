//! The operator Σ ψᵢ(x) Pᵢ(x) along one axis, as weights on its slots: each channel of each node in turn.

use super::number::{Place, Smooth};
use super::partition::Partition;
use super::pieces::Pieces;
use crate::{Result, memory};
use std::ops::Range;

pub struct Axis {
    /// Ascending, in units of `unit`.
    pub nodes: Vec<f64>,
    /// A power of two near the spacing, so that scaling is exact and no power of a length overflows.
    pub unit: f64,
    pub partition: Partition,
    pub pieces: Pieces,
}

/// Buffers for `Axis::weights`.
#[derive(Default)]
pub struct Scratch<S> {
    psi: Vec<S>,
    sums: Vec<S>,
}

impl Axis {
    pub fn slots(&self, nodes: Range<usize>) -> Range<usize> {
        nodes.start * self.pieces.channels()..nodes.end * self.pieces.channels()
    }

    pub fn slot_count(&self) -> usize {
        self.nodes.len() * self.pieces.channels()
    }

    /// The nodes that the polynomials in `pieces` read, once that range is cut to the axis.
    pub fn read_by(&self, pieces: Range<usize>) -> Range<usize> {
        let count = self.nodes.len();
        self.pieces.window(pieces.start.min(count - 1), count).start
            ..self.pieces.window(pieces.end.min(count) - 1, count).end
    }

    /// The polynomials that read any of `nodes`.
    fn readers(&self, nodes: &Range<usize>) -> Range<usize> {
        let count = self.nodes.len();
        let mut pieces = nodes.clone();
        while pieces.start > 0 && self.pieces.window(pieces.start - 1, count).end > nodes.start {
            pieces.start -= 1;
        }
        while pieces.end < count && self.pieces.window(pieces.end, count).start < nodes.end {
            pieces.end += 1;
        }
        pieces
    }

    /// The whole weight at `x` of every slot of `nodes`, a range that is not empty, and the sum of the magnitudes of
    /// the terms, which bounds their rounding error.
    ///
    /// At a node the second derivatives of the ψᵢ reach 1/(ch), and cancel in that node's weight alone. So the weight
    /// of the `nearest` node, if it is given, comes from the others and the fact that constants are reproduced.
    pub fn weights<'a, S: Smooth>(
        &self,
        x: Place,
        nodes: Range<usize>,
        nearest: Option<usize>,
        Scratch { psi, sums }: &'a mut Scratch<S>,
    ) -> Result<(&'a [S], f64)> {
        let (zero, channels) = (S::constant(0.0), self.pieces.channels());
        let pieces = self.readers(&nodes);
        let touched = self.slots(self.read_by(pieces.clone()));
        memory::refill(psi, zero, pieces.len())?;
        memory::refill(sums, zero, touched.len())?;
        let total = self.partition.weights(&self.nodes, x, pieces.clone(), psi);
        let magnitude = self.pieces.add(&self.nodes, pieces.start, x, psi, sums);
        if let Some(node) = nearest {
            let slot = node * channels - touched.start;
            sums[slot] = zero;
            sums[slot] = total - sums.iter().step_by(channels).fold(zero, |sum, &weight| sum + weight);
        }
        let wanted = self.slots(nodes);
        Ok((&sums[wanted.start - touched.start..][..wanted.len()], magnitude))
    }
}

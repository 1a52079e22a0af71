//! When a ball is too narrow for its points to determine a polynomial, and whether a wider one would do better.

use super::Sequence;
use crate::geometry::{Batch, Neighbor, Space, smaller, squared_distance};
use crate::nodes::Nodes;
use crate::polynomial::Basis;
use crate::{Result, memory};

/// A ball starts with this many candidates for each Leja point.
pub const CANDIDATES_PER_TERM: usize = 2;
/// Points with a lower [`Sequence::poise`] lie close to a line or another algebraic surface, as on survey tracks.
pub const WELL_POISED: f64 = 0.01;
/// A ball that lacks rank may always grow to this many times its first size, which frees it on any lattice.
const FREE_GROWTH: usize = 8;
/// It grows further only if the data as a whole is better placed, and then up to this many points.
const MAX_BALL: usize = 1 << 14;
/// The data as a whole is judged by at most about this many nodes, evenly spaced in tree order.
const SURVEYED: usize = 4096;
/// On the sphere a ball ends at this squared chord, 60° away, well before its chart folds over at 90°.
const MAX_SQUARED_CHORD: f64 = 1.0;

/// The part of a ball that local coordinates can describe.
pub fn charted(space: Space, ball: &[Neighbor]) -> &[Neighbor] {
    if space != Space::Sphere {
        return ball;
    }
    &ball[..ball.partition_point(|neighbor| neighbor.squared <= MAX_SQUARED_CHORD)]
}

/// Whether the centre is farther from the ball's points than they are from each other.
pub fn is_outlying(sequence: &Sequence, ball: &[Neighbor]) -> bool {
    ball[0].squared.sqrt() > sequence.spread()
}

/// A centre, and nodes from all over the data as a ball about it, in no order.
pub fn survey(nodes: &Nodes) -> Result<(&[f64], Vec<Neighbor>)> {
    let centre = nodes.point(nodes.count() / 2);
    let neighbor = |node: usize| Neighbor { squared: squared_distance(nodes.point(node), centre), index: node as u32 };
    Ok((centre, memory::collected((0..nodes.count()).step_by(nodes.count().div_ceil(SURVEYED)).map(neighbor))?))
}

/// The nodes about one centre.
pub trait Near {
    /// The nearest `count`, nearest first, or all of them if there are fewer.
    fn nearest(&mut self, count: usize) -> Result<&[Neighbor]>;
}

impl Near for Batch<'_> {
    fn nearest(&mut self, count: usize) -> Result<&[Neighbor]> {
        Batch::nearest(self, count)
    }
}

pub struct Widening {
    /// The Leja points that a ball has to give.
    terms: usize,
    whole: Option<(usize, f64)>,
    /// Whether `settle` stops at a ball of `free_size` points.
    pub is_limited: bool,
}

impl Widening {
    pub fn new(terms: usize) -> Self {
        Self { terms, whole: None, is_limited: false }
    }

    pub fn free_size(&self) -> usize {
        FREE_GROWTH * CANDIDATES_PER_TERM * self.terms
    }

    /// Whether to try a wider ball than this one, whose sequence has been extended as far as it goes.
    pub fn would_help(&mut self, nodes: &Nodes, sequence: &Sequence, ball: &[Neighbor]) -> Result<bool> {
        let free = self.free_size();
        let terms = sequence.count().min(self.terms);
        let is_outlying = self.terms > 1 && is_outlying(sequence, ball);
        let is_sound = terms == self.terms && !is_outlying && sequence.poise(terms) >= WELL_POISED;
        if is_sound || ball.len() >= MAX_BALL.max(free) {
            return Ok(false);
        }
        if is_outlying || terms < self.terms && ball.len() < free {
            return Ok(true);
        }
        let (most, poise) = self.whole(nodes, sequence.basis())?;
        // Data that is all one thin strip has no better ball. Nor has data on one curve, where more rank is rounding.
        Ok(terms < most || terms.min(most) == self.terms && sequence.poise(terms) < smaller(WELL_POISED, 0.1 * poise))
    }

    /// Starts `sequence` on the first sound ball as its count of points doubles, or failing that on the first of full
    /// rank, or else on the widest. Returns the size of that ball.
    pub fn settle(
        &mut self,
        nodes: &Nodes,
        sequence: &mut Sequence,
        centre: &[f64],
        near: &mut dyn Near,
    ) -> Result<usize> {
        let (mut count, mut fallback) = (CANDIDATES_PER_TERM * self.terms, None);
        loop {
            let ball = charted(nodes.space(), near.nearest(count)?);
            if ball.is_empty() {
                return Ok(0);
            }
            sequence.start(centre, ball, self.terms)?;
            let has_rank = sequence.extend(self.terms);
            if has_rank && fallback == Some(count) {
                return Ok(ball.len());
            }
            let would_help = self.would_help(nodes, sequence, ball)?;
            if has_rank && !would_help && ball.len() < MAX_BALL {
                return Ok(ball.len());
            }
            if has_rank {
                fallback.get_or_insert(count);
            }
            count = match fallback {
                _ if would_help && ball.len() == count && (!self.is_limited || count < self.free_size()) => 2 * count,
                Some(first) if first != count => first,
                _ => return Ok(ball.len()),
            };
        }
    }

    /// How many of the Leja points the data as a whole gives, and their poise.
    pub fn whole(&mut self, nodes: &Nodes, basis: &Basis) -> Result<(usize, f64)> {
        if let Some(whole) = self.whole {
            return Ok(whole);
        }
        let (centre, sample) = survey(nodes)?;
        let mut sequence = Sequence::new(nodes, basis, 0);
        sequence.start(centre, &sample, self.terms)?;
        sequence.extend(self.terms);
        Ok(*self.whole.insert((sequence.count(), sequence.poise(sequence.count()))))
    }
}

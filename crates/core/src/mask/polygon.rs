//! Regions of the plane bounded by rings, tested along scan lines.
//!
//! A point's depth is the number of outer rings around it less the number of holes. It is inside if that is positive,
//! which makes overlapping polygons a union, or if it is on a ring. Rings may run either way round.

use crate::geometry::{larger, smaller};
use crate::{Result, memory};

/// The index holds each edge at most this many times, on average.
const MAX_COPIES: usize = 8;

/// The depth of a point on a ring, which no number of holes outweighs.
const ON_RING: i64 = 1 << 32;

#[derive(Clone, Copy)]
struct Edge {
    /// `low[1] <= high[1]`.
    low: [f64; 2],
    high: [f64; 2],
    ring: u32,
    is_hole: bool,
    /// False for an edge that only closes a ring round a pole, and is no part of the outline.
    is_outline: bool,
}

impl Edge {
    #[inline(always)]
    fn x_at(&self, y: f64) -> f64 {
        self.low[0] + (y - self.low[1]) / (self.high[1] - self.low[1]) * (self.high[0] - self.low[0])
    }
}

/// Rings, before they are indexed.
#[derive(Default)]
pub struct Outline {
    edges: Vec<Edge>,
}

impl Outline {
    /// Adds the ring through `vertices` and back to the first. Edges from `closing` on are no part of the outline.
    #[inline(never)]
    pub fn add(&mut self, vertices: &[[f64; 2]], is_hole: bool, closing: usize) -> Result<()> {
        let ring = self.edges.len() as u32;
        memory::reserve(&mut self.edges, vertices.len())?;
        for (k, &from) in vertices.iter().enumerate() {
            let to = vertices[(k + 1) % vertices.len()];
            let (low, high) = if from[1] <= to[1] { (from, to) } else { (to, from) };
            self.edges.push(Edge { low, high, ring, is_hole, is_outline: k < closing });
        }
        Ok(())
    }
}

pub struct Polygon {
    edges: Vec<Edge>,
    /// How far from a ring, along each axis, a point is still on it.
    tolerance: [f64; 2],
    /// Heights that cut the plane into slabs, each with about as many vertices.
    cuts: Vec<f64>,
    /// The edges that reach each slab, in ring order: those of slab k are at `starts[k]..starts[k + 1]` in `members`.
    starts: Vec<usize>,
    members: Vec<u32>,
}

/// Buffers for scan lines.
#[derive(Default)]
pub struct Scan {
    crossings: Vec<f64>,
    /// The change in depth at each tick.
    steps: Vec<i64>,
}

impl Polygon {
    /// Points within `margin` of a ring are on it, as are those that only rounding of their coordinates puts off it.
    pub fn new(Outline { edges }: Outline, margin: f64) -> Result<Self> {
        let tolerance = [0, 1].map(|axis| {
            let size =
                edges.iter().fold(0.0, |most, edge| larger(most, edge.low[axis].abs().max(edge.high[axis].abs())));
            margin + 4.0 * f64::EPSILON * size
        });
        let mut cuts = memory::collected(edges.iter().step_by(2).map(|edge| edge.low[1]))?;
        cuts.sort_unstable_by(f64::total_cmp);
        let slabs = |cuts: &[f64], edge: &Edge| {
            slab(cuts, edge.low[1] - tolerance[1])..slab(cuts, edge.high[1] + tolerance[1]) + 1
        };
        let copies = loop {
            let copies = edges.iter().fold(0, |sum, edge| slabs(&cuts, edge).len().saturating_add(sum));
            let excess = copies / (MAX_COPIES * edges.len() + 1);
            if excess == 0 {
                break copies;
            }
            cuts = memory::collected(cuts.iter().copied().step_by(excess + 1))?;
        };

        // A counting sort, in which `starts[k + 1]` moves from the start of slab k to its end.
        let mut starts = memory::filled(0, cuts.len() + 3)?;
        edges.iter().flat_map(|edge| slabs(&cuts, edge)).for_each(|slab| starts[slab + 2] += 1);
        (1..starts.len()).for_each(|slab| starts[slab] += starts[slab - 1]);
        let mut members = memory::filled(0, copies)?;
        for (index, edge) in edges.iter().enumerate() {
            for slab in slabs(&cuts, edge) {
                members[starts[slab + 1]] = index as u32;
                starts[slab + 1] += 1;
            }
        }
        Ok(Self { edges, tolerance, cuts, starts, members })
    }

    #[inline(never)]
    pub fn contains(&self, [x, y]: [f64; 2]) -> bool {
        let (mut depth, mut ring, mut is_within) = (0, u32::MAX, false);
        for edge in self.edges_near(y) {
            if smaller(edge.low[0], edge.high[0]) - 2.0 * self.tolerance[0] > x {
                continue;
            }
            if self.touched(edge, y).is_some_and(|[low, high]| low <= x && x <= high) {
                return true;
            }
            if edge.low[1] <= y && y < edge.high[1] && edge.x_at(y) < x {
                is_within = edge.ring != ring || !is_within;
                ring = edge.ring;
                depth += if is_within == edge.is_hole { -1 } else { 1 };
            }
        }
        depth > 0
    }

    /// Clears the flags of the points at height `y` that `contains` would refuse. `ticks` are ascending.
    pub fn clip_row(
        &self,
        y: f64,
        ticks: &[f64],
        inside: &mut [bool],
        Scan { crossings, steps }: &mut Scan,
    ) -> Result<()> {
        memory::refill(steps, 0, ticks.len() + 1)?;
        let past = |x: f64| ticks.partition_point(|&tick| tick <= x);
        let mut edges = self.edges_near(y).peekable();
        while let Some(edge) = edges.next() {
            if let Some([low, high]) = self.touched(edge, y) {
                steps[past(low.next_down())] += ON_RING;
                steps[past(high)] -= ON_RING;
            }
            if edge.low[1] <= y && y < edge.high[1] {
                memory::reserve(crossings, 1)?;
                crossings.push(edge.x_at(y));
            }
            if edges.peek().is_none_or(|next| next.ring != edge.ring) {
                crossings.sort_unstable_by(f64::total_cmp);
                for (k, x) in crossings.drain(..).enumerate() {
                    steps[past(x)] += if (k % 2 == 0) == edge.is_hole { -1 } else { 1 };
                }
            }
        }
        let mut depth = 0;
        for (inside, step) in inside.iter_mut().zip(steps) {
            depth += *step;
            *inside &= depth > 0;
        }
        Ok(())
    }

    #[inline(always)]
    fn edges_near(&self, y: f64) -> impl Iterator<Item = &Edge> {
        let slab = slab(&self.cuts, y);
        self.members[self.starts[slab]..self.starts[slab + 1]].iter().map(|&edge| &self.edges[edge as usize])
    }

    /// The stretch of the line at height `y` that is on an edge.
    #[inline(always)]
    fn touched(&self, edge: &Edge, y: f64) -> Option<[f64; 2]> {
        let [across, up] = self.tolerance;
        if !edge.is_outline || y < edge.low[1] - up || y > edge.high[1] + up {
            return None;
        }
        let from = if y - up <= edge.low[1] || edge.low[1] == edge.high[1] { edge.low[0] } else { edge.x_at(y - up) };
        let to = if y + up >= edge.high[1] || edge.low[1] == edge.high[1] { edge.high[0] } else { edge.x_at(y + up) };
        Some([smaller(from, to) - across, larger(from, to) + across])
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.edges[..]) + size_of_val(&self.members[..]) + 2 * size_of_val(&self.cuts[..])
    }
}

#[inline(never)]
fn slab(cuts: &[f64], y: f64) -> usize {
    cuts.partition_point(|&cut| cut <= y)
}

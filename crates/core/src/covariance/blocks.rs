//! The terms of the likelihood: groups of nodes, each to be predicted from a few others (Vecchia's approximation,
//! grouped as by Guinness). Their number is bounded, and every scale of the data has its share of them.

use super::{Axes, Metric};
use crate::geometry::squared_distance;
use crate::nodes::Nodes;

pub struct Block {
    /// First the nodes that are given, then those that are predicted, each from all before it.
    pub nodes: Vec<u32>,
    pub given: usize,
}

#[derive(Clone, Copy)]
pub struct Design {
    pub given: usize,
    pub predicted: usize,
    /// The most nodes in the sample that covers the whole of the data.
    pub overview: usize,
    /// About how many more are predicted at the scales that are finer than that sample.
    pub details: usize,
    /// Whether to leave out the nodes that are nearer to others than the gaps between the data are wide.
    pub is_coarse: bool,
    /// The degrees of freedom of the blocks' variances, or 0 if they have one.
    pub freedom: f64,
}

/// A node is a copy of one with the same value that is this much nearer than is usual.
const COPY: f64 = 0.03;
const LEAST_THINNED: usize = 100;

/// Candidates, with their coordinates after the stretch.
struct Pool {
    nodes: Vec<u32>,
    points: Vec<f64>,
    dimension: usize,
}

impl Pool {
    /// One node from each of `size` equal runs of `span`, which the tree's order spreads evenly over the data.
    fn new(nodes: &Nodes, axes: &Axes, metric: &Metric, span: std::ops::Range<usize>, size: usize) -> Self {
        let (size, dimension, stretch) = (size.min(span.len()), axes.dimension, metric.stretch());
        let mut random = fastrand::Rng::with_seed(span.start as u64);
        let edge = |run: usize| (span.start as u64 + run as u64 * span.len() as u64 / size as u64) as u32;
        let chosen: Vec<u32> = (0..size).map(|run| random.u32(edge(run)..edge(run + 1))).collect();
        let mut points = vec![0.0; size * dimension];
        for (&node, out) in chosen.iter().zip(points.chunks_exact_mut(dimension)) {
            stretch.apply(&axes.locate(nodes.point(node as usize))[..dimension], out);
        }
        Self { nodes: chosen, points, dimension }
    }

    /// Lowers each of `squares` to the squared distance from one member, if that is less.
    #[inline(never)]
    fn approach(&self, member: usize, squares: &mut [f64]) {
        crate::geometry::by_dimension!(self.dimension, |dimension| {
            let from = &self.points[member * dimension..][..dimension];
            for (square, point) in squares.iter_mut().zip(self.points.chunks_exact(dimension)) {
                *square = crate::geometry::smaller(*square, squared_distance(point, from));
            }
        })
    }

    fn squares_from(&self, members: &[usize]) -> Vec<f64> {
        let mut squares = vec![f64::INFINITY; self.nodes.len()];
        members.iter().for_each(|&member| self.approach(member, &mut squares));
        squares
    }

    /// Each member is the farthest from those before it. Copies, which say nothing about the noise, are left out.
    fn coarse_to_fine(&self, values: &[f64], least_square: f64) -> Vec<usize> {
        let count = self.nodes.len();
        let (mut order, mut squares) = (Vec::new(), vec![f64::INFINITY; count]);
        let (mut next, mut usual) = (count / 2, 0.0);
        for rank in 0..count {
            if rank == count / 3 && rank > 0 {
                usual = squares[next];
            }
            if squares[next] < least_square && rank >= LEAST_THINNED {
                break;
            }
            let is_copy = squares[next] < COPY * COPY * usual && {
                let twin = nearest(&self.squares_from(&[next]), order.iter().copied(), 1)[0];
                values[self.nodes[twin] as usize] == values[self.nodes[next] as usize]
            };
            if !is_copy {
                order.push(next);
            }
            self.approach(next, &mut squares);
            squares[next] = -1.0;
            let mut farthest = -1.0;
            for (member, &square) in squares.iter().enumerate() {
                if square > farthest {
                    (next, farthest) = (member, square * (1.0 + 1e-7));
                }
            }
        }
        order
    }

    /// The squared distance to the nearest member from places between two others, which a fifth of those exceed.
    fn squared_gap(&self) -> f64 {
        let (mut random, mut squares) = (fastrand::Rng::with_seed(1), [0.0; 100]);
        let points = || self.points.chunks_exact(self.dimension);
        for square in &mut squares {
            let [a, b] =
                [0, 1].map(|_| &self.points[random.u32(..self.nodes.len() as u32) as usize * self.dimension..]);
            let share = random.f64();
            let place: Vec<f64> = (0..self.dimension).map(|k| a[k] + share * (b[k] - a[k])).collect();
            *square =
                points().map(|point| squared_distance(point, &place)).fold(f64::INFINITY, crate::geometry::smaller);
        }
        crate::statistics::sort(&mut squares);
        squares[80]
    }

    fn block(&self, given: &[usize], predicted: &[usize]) -> Block {
        Block { nodes: given.iter().chain(predicted).map(|&member| self.nodes[member]).collect(), given: given.len() }
    }
}

/// The `count` nearest of some members. Single precision lets the index, not rounding, settle the ties of a lattice.
fn nearest(squares: &[f64], members: impl Iterator<Item = usize>, count: usize) -> Vec<usize> {
    let mut keys: Vec<u64> = members.map(|member| squares[member].to_bits() >> 32 << 32 | member as u64).collect();
    if count < keys.len() {
        keys.select_nth_unstable(count);
        keys.truncate(count);
    }
    keys.sort_unstable();
    keys.into_iter().map(|key| key as u32 as usize).collect()
}

pub fn blocks(nodes: &Nodes, values: &[f64], axes: &Axes, metric: &Metric, design: Design) -> Vec<Block> {
    let size = design.given + design.predicted;
    let pool = Pool::new(nodes, axes, metric, 0..nodes.count(), design.overview);
    let mut waiting = pool.coarse_to_fine(values, if design.is_coarse { pool.squared_gap() } else { 0.0 });
    let mut done: Vec<usize> = waiting.drain(..size.min(waiting.len())).collect();
    let mut blocks = vec![pool.block(&done[..1], &done[1..])];
    while !waiting.is_empty() {
        let peers = waiting.iter().copied().take(done.len());
        let predicted = nearest(&pool.squares_from(&waiting[..1]), peers, design.predicted);
        let mut squares = pool.squares_from(&predicted);
        // A few come from the coarsest nodes, so that a block on a survey line sees the next line.
        let mut given = nearest(&squares, done.iter().copied(), design.given - design.given / 5);
        given.iter().for_each(|&member| squares[member] = f64::INFINITY);
        let coarse = done.iter().copied().take(size.max(done.len() / 8)).filter(|&member| squares[member].is_finite());
        given.extend(nearest(&squares, coarse, design.given / 5));
        blocks.push(pool.block(&given, &predicted));
        waiting.retain(|member| !predicted.contains(member));
        done.extend(predicted);
    }
    // Finer scales, each of at most four times the density, in windows that are cells of the tree.
    let thinning = nodes.count() as f64 / pool.nodes.len() as f64;
    let levels = (0.5 * thinning.log2()).ceil() as usize;
    let details = design.details.min(nodes.count() - pool.nodes.len());
    let windows = details.div_ceil(design.predicted);
    let mut random = fastrand::Rng::with_seed(1);
    for window in 0..windows {
        let stride = thinning.powf((window % levels) as f64 / levels as f64);
        let seed = ((window as f64 + 0.5) / windows as f64 * nodes.count() as f64) as usize;
        let span = cell_around(nodes, seed, (6.0 * size as f64 * stride) as usize);
        let pool = Pool::new(nodes, axes, metric, span.clone(), ((span.len() as f64 / stride) as usize).min(64 * size));
        let centre = pool.nodes.partition_point(|&node| (node as usize) < seed).min(pool.nodes.len() - 1);
        let mut near = nearest(&pool.squares_from(&[centre]), 0..pool.nodes.len(), size);
        let inner = near.len() * 3 / 4;
        for slot in 0..inner {
            near.swap(slot, random.u32(slot as u32..inner as u32) as usize);
        }
        let (predicted, given) = near.split_at(design.predicted.min(inner));
        blocks.push(pool.block(given, predicted));
    }
    blocks
}

/// The nodes of the smallest cell that holds `node` and at least `least` nodes, or of the whole tree.
fn cell_around(nodes: &Nodes, node: usize, least: usize) -> std::ops::Range<usize> {
    let (cells, mut cell) = (nodes.tree.cells(), 0);
    while !nodes.tree.is_leaf(cell) {
        let child = if node < cells[cell + 1].end as usize { cell + 1 } else { cells[cell + 1].skip as usize };
        if cells[child].points().len() < least {
            break;
        }
        cell = child;
    }
    cells[cell].points()
}

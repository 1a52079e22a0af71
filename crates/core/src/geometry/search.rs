//! Nearest-neighbour and ball queries at any point.

use super::{Tree, by_dimension, squared_distance, squared_gap};
use crate::{Result, memory};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Neighbor {
    /// The squared Euclidean distance.
    pub squared: f64,
    /// The point, in tree order.
    pub index: u32,
}

impl Neighbor {
    /// Orders by distance, then index. Non-negative floats sort as their bits do.
    #[inline(always)]
    pub(crate) fn key(&self) -> (u64, u32) {
        (self.squared.to_bits(), self.index)
    }
}

/// Buffers for queries, so that a batch of them allocates nothing. Results are nearest first, ties by index.
#[derive(Default)]
pub struct Search {
    found: Vec<Neighbor>,
    pending: Vec<(usize, f64)>,
}

impl Search {
    /// The `count` points nearest to `query`, or all of them if there are fewer.
    pub fn nearest(&mut self, tree: &Tree, query: &[f64], count: usize) -> Result<&[Neighbor]> {
        let count = count.min(tree.count());
        self.found.clear();
        if count > 0 {
            by_dimension!(tree.dimension(), |dimension| self.descend(tree, &query[..dimension], count))?;
            self.found.sort_unstable_by_key(Neighbor::key);
            self.found.truncate(count);
        }
        Ok(&self.found)
    }

    #[inline(always)]
    fn descend(&mut self, tree: &Tree, query: &[f64], count: usize) -> Result<()> {
        let (mut bound, mut prune_at) = (f64::INFINITY, count);
        self.start();
        while let Some(leaf) = self.next_leaf(tree, query, bound) {
            self.scan(tree, query, leaf, bound)?;
            if self.found.len() >= prune_at {
                bound = self.found.select_nth_unstable_by_key(count - 1, Neighbor::key).1.squared;
                self.found.truncate(count);
                prune_at = count + count.div_ceil(2);
            }
        }
        Ok(())
    }

    /// Appends the points of a leaf that are within √`bound`.
    #[inline(always)]
    fn scan(&mut self, tree: &Tree, query: &[f64], leaf: std::ops::Range<usize>, bound: f64) -> Result<()> {
        let dimension = query.len();
        let mut length = self.found.len();
        memory::reserve(&mut self.found, leaf.len())?;
        self.found.resize(length + leaf.len(), Neighbor::default());
        let points = tree.coordinates()[leaf.start * dimension..leaf.end * dimension].chunks_exact(dimension);
        for (point, index) in points.zip(leaf) {
            let squared = squared_distance(point, query);
            self.found[length] = Neighbor { squared, index: index as u32 };
            length += usize::from(squared <= bound);
        }
        self.found.truncate(length);
        Ok(())
    }

    /// The nearest point within √`bound` of `query`, other than `absent`.
    pub fn closest(&mut self, tree: &Tree, query: &[f64], mut bound: f64, absent: Option<u32>) -> Option<Neighbor> {
        let mut best: Option<Neighbor> = None;
        self.start();
        while let Some(leaf) = by_dimension!(query.len(), |d| self.next_leaf(tree, &query[..d], bound)) {
            for index in leaf.filter(|&index| Some(index as u32) != absent) {
                let found = Neighbor { squared: squared_distance(tree.point(index), query), index: index as u32 };
                if found.squared <= bound && best.is_none_or(|best| found.key() < best.key()) {
                    (best, bound) = (Some(found), found.squared);
                }
            }
        }
        best
    }

    fn start(&mut self) {
        self.pending.clear();
        self.pending.push((0, 0.0));
    }

    /// The points of the next leaf within √`bound`, taking the nearer child of each cell first.
    #[inline(always)]
    fn next_leaf(&mut self, tree: &Tree, query: &[f64], bound: f64) -> Option<std::ops::Range<usize>> {
        let gap = |cell: usize| (cell, squared_gap(tree.corners_in(cell, query.len()), (query, query)));
        loop {
            let (mut cell, mut distance) = self.pending.pop()?;
            while distance <= bound {
                if tree.is_leaf(cell) {
                    return Some(tree.cells()[cell].points());
                }
                let (first, second) = (gap(cell + 1), gap(tree.cells()[cell + 1].skip as usize));
                let (nearer, farther) = if first.1 <= second.1 { (first, second) } else { (second, first) };
                self.pending.push(farther);
                (cell, distance) = nearer;
            }
        }
    }

    /// Every point whose squared distance from `query` is at most `squared_radius`.
    pub fn within(&mut self, tree: &Tree, query: &[f64], squared_radius: f64) -> Result<&[Neighbor]> {
        self.found.clear();
        let mut status = Ok(());
        tree.leaves_near(0, (query, query), squared_radius, |leaf| {
            status = self.scan(tree, query, leaf, squared_radius);
            status.is_ok()
        });
        status?;
        self.found.sort_unstable_by_key(Neighbor::key);
        Ok(&self.found)
    }
}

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
    pub(super) fn key(&self) -> (u64, u32) {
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
        let dimension = query.len();
        let gap = |cell: usize| squared_gap(tree.corners_in(cell, dimension), (query, query));
        let mut bound = f64::INFINITY;
        let mut prune_at = count;
        self.pending.clear();
        self.pending.push((0, 0.0));
        while let Some((cell, distance)) = self.pending.pop() {
            if distance > bound {
                continue;
            }
            if !tree.is_leaf(cell) {
                let sibling = tree.cells()[cell + 1].skip as usize;
                let (first, second) = ((cell + 1, gap(cell + 1)), (sibling, gap(sibling)));
                self.pending.extend(if first.1 <= second.1 { [second, first] } else { [first, second] });
                continue;
            }
            self.scan(tree, query, tree.cells()[cell].points(), bound)?;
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

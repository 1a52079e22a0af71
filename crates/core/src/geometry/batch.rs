//! The neighbours of many queries that need not be nodes. Fastest when the queries come in compact groups.

use super::pool::{MAX_COUNT, Pool};
use super::{Neighbor, Search, Tree, by_dimension};
use crate::{Result, memory};

pub struct Batch<'a> {
    tree: &'a Tree,
    region: (&'a [f64], &'a [f64]),
    /// If the region is a leaf of the tree, the cells from the root down to it.
    path: Vec<usize>,
    query: &'a [f64],
    /// A complete prefix of the query's neighbours.
    pub(super) found: Vec<Neighbor>,
    search: Search,
    pool: Pool,
    is_gathered: bool,
    /// Neighbours to find at the first request.
    usual: usize,
    /// A running mean of the squared distance that holds `usual` neighbours.
    typical: f64,
}

impl<'a> Batch<'a> {
    /// `usual` is the count that most queries will be asked for.
    pub fn new(tree: &'a Tree, usual: usize) -> Self {
        let (found, search, pool, usual) = (Vec::new(), Search::default(), Pool::new(), usual.clamp(1, tree.count()));
        Self {
            tree,
            region: (&[], &[]),
            path: Vec::new(),
            query: &[],
            found,
            search,
            pool,
            is_gathered: false,
            usual,
            typical: 0.0,
        }
    }

    /// Announces the box, by its low and high corner, that holds the next queries.
    pub fn enter(&mut self, region: (&'a [f64], &'a [f64])) {
        (self.region, self.is_gathered) = (region, false);
    }

    /// Moves to one of the tree's own points, whose leaf is then the region.
    #[inline]
    pub(super) fn move_to_point(&mut self, index: usize) {
        let tree = self.tree;
        self.move_to(tree.point(index));
        let holds = |cell: &usize| tree.cells()[*cell].points().contains(&index);
        if !self.path.last().is_some_and(holds) {
            while self.path.pop_if(|cell| !holds(cell)).is_some() {}
            let mut cell = self.path.pop().unwrap_or(0);
            self.path.push(cell);
            while !tree.is_leaf(cell) {
                cell = if holds(&(cell + 1)) { cell + 1 } else { tree.cells()[cell + 1].skip as usize };
                self.path.push(cell);
            }
            self.enter(tree.corners(cell));
        }
    }

    #[inline]
    pub fn move_to(&mut self, query: &'a [f64]) {
        self.query = query;
        self.found.clear();
    }

    /// The nearest `count` points, nearest first, or all of them if there are fewer.
    pub fn nearest(&mut self, count: usize) -> Result<&[Neighbor]> {
        let count = count.min(self.tree.count());
        if self.found.is_empty() && count <= self.usual {
            let is_pooled = self.usual <= MAX_COUNT && self.typical > 0.0 && self.tree.dimension() <= 3;
            if is_pooled && by_dimension!(self.tree.dimension(), |dimension| self.find_in_pool(dimension)) {
                self.typical += 0.25 * (self.found[self.usual - 1].squared - self.typical);
            } else {
                self.find(self.usual)?;
                self.typical = self.found[self.usual - 1].squared;
            }
        } else if self.found.len() < count {
            // A query that wants more will often want more again.
            self.find(count.max(2 * self.found.len()))?;
        }
        Ok(&self.found[..count])
    }

    /// Every point whose squared distance is at most `squared_radius`, nearest first.
    pub fn within(&mut self, squared_radius: f64) -> Result<&[Neighbor]> {
        keep(self.search.within(self.tree, self.query, squared_radius)?, &mut self.found)?;
        Ok(&self.found)
    }

    pub(super) fn find(&mut self, count: usize) -> Result<()> {
        keep(self.search.nearest(self.tree, self.query, count)?, &mut self.found)
    }

    /// The smallest cell on the path that surrounds a pool with this radius. No point outside a cell lies in its box.
    #[inline(never)]
    fn surrounding_cell(&self, squared_radius: f64) -> usize {
        let (margin, region) = (squared_radius.sqrt() * (1.0 + 1e-9), self.region);
        let surrounds = |cell: &usize| {
            let (low, high) = self.tree.corners(*cell);
            (0..low.len()).all(|k| region.0[k] - low[k] > margin && high[k] - region.1[k] > margin)
        };
        self.path.iter().copied().rfind(surrounds).unwrap_or(0)
    }

    #[inline(always)]
    fn find_in_pool(&mut self, dimension: usize) -> bool {
        let (guess, squared_radius) = Pool::margins(self.usual.max(2) - 1, self.typical);
        if !self.is_gathered || self.pool.squared_radius > 0.0 && self.pool.squared_radius < self.typical {
            let region = (&self.region.0[..dimension], &self.region.1[..dimension]);
            self.pool.gather(self.tree, self.surrounding_cell(squared_radius), region, squared_radius);
            self.is_gathered = true;
        }
        self.pool.nearest(self.tree, &self.query[..dimension], self.usual, guess, &mut self.found)
    }
}

fn keep(neighbors: &[Neighbor], found: &mut Vec<Neighbor>) -> Result<()> {
    found.clear();
    memory::reserve(found, neighbors.len())?;
    found.extend_from_slice(neighbors);
    Ok(())
}

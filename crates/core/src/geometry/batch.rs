//! The neighbours of many queries that need not be nodes. Fastest when the queries come in compact groups.

use super::pool::{MAX_COUNT, Pool};
use super::{Neighbor, Search, Tree, by_dimension};
use crate::{Result, memory};

pub struct Batch<'a> {
    tree: &'a Tree,
    region: (&'a [f64], &'a [f64]),
    query: &'a [f64],
    /// A complete prefix of the query's neighbours.
    found: Vec<Neighbor>,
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
        Self { tree, region: (&[], &[]), query: &[], found, search, pool, is_gathered: false, usual, typical: 0.0 }
    }

    /// Announces the box, by its low and high corner, that holds the next queries.
    pub fn enter(&mut self, region: (&'a [f64], &'a [f64])) {
        (self.region, self.is_gathered) = (region, false);
    }

    pub fn move_to(&mut self, query: &'a [f64]) {
        self.query = query;
        self.found.clear();
    }

    /// The nearest `count` points, nearest first, or all of them if there are fewer.
    pub fn nearest(&mut self, count: usize) -> Result<&[Neighbor]> {
        let count = count.min(self.tree.count());
        if self.found.is_empty() && count <= self.usual {
            let is_pooled = self.usual < MAX_COUNT && self.typical > 0.0 && self.tree.dimension() <= 3;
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

    fn find(&mut self, count: usize) -> Result<()> {
        keep(self.search.nearest(self.tree, self.query, count)?, &mut self.found)
    }

    #[inline(always)]
    fn find_in_pool(&mut self, dimension: usize) -> bool {
        let (guess, reach) = Pool::margins(self.usual, self.typical);
        if !self.is_gathered || self.pool.reach > 0.0 && self.pool.reach < self.typical {
            self.pool.gather(self.tree, 0, (&self.region.0[..dimension], &self.region.1[..dimension]), reach);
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

//! The neighbours of one node after another, found when first asked for. Fastest in tree order.

use super::pool::{MAX_COUNT, Pool};
use super::{Neighbor, Search, Tree, by_dimension};
use crate::{Result, memory};

/// Squared distances that differ by less than this share are tied (Renka, "Multivariate interpolation of large sets
/// of scattered data").
const TIE: f64 = 1e-5;
/// When the nodes run out, the squared radius is this times the last squared distance.
const BEYOND_LAST: f64 = 1.1;

/// The tree's points must be distinct.
pub struct Neighborhood<'a> {
    tree: &'a Tree,
    node: usize,
    /// A node that is held out, and so is no neighbour.
    absent: Option<u32>,
    /// The node itself, then a complete prefix of its neighbours; or nothing yet.
    found: Vec<Neighbor>,
    search: Search,
    pool: Pool,
    /// The cells from the root down to the leaf that the pool serves.
    path: Vec<usize>,
    /// Neighbours to find at the first request, so that one search serves all the usual ones.
    usual: usize,
    /// A running mean of the squared distance that holds `usual` neighbours.
    typical: f64,
    /// Serves the first larger count that was asked for, and a little more: on a survey line, one node after another asks for it.
    wider: Option<Box<Self>>,
}

impl<'a> Neighborhood<'a> {
    /// `usual` is the largest count that most nodes will be asked for.
    pub fn new(tree: &'a Tree, usual: usize) -> Self {
        let usual = usual.saturating_add(1).min(tree.count() - 1);
        let (found, search, pool) = (Vec::new(), Search::default(), Pool::new());
        Self { tree, node: 0, absent: None, found, search, pool, path: Vec::new(), usual, typical: 0.0, wider: None }
    }

    #[inline]
    pub fn move_to(&mut self, node: usize) {
        (self.node, self.absent) = (node, None);
        self.found.clear();
    }

    /// Until the next move, searches pass over this other node.
    pub fn hold_out(&mut self, node: u32) {
        self.absent = Some(node);
        self.found.clear();
    }

    pub fn absent(&self) -> Option<u32> {
        self.absent
    }

    #[inline(always)]
    fn others(&self) -> usize {
        self.tree.count() - 1 - usize::from(self.absent.is_some())
    }

    /// The nearest `count` other nodes, nearest first, or all of them if there are fewer.
    #[inline]
    pub fn nearest(&mut self, count: usize) -> Result<&[Neighbor]> {
        let count = count.min(self.others());
        if self.found.len() <= count {
            self.find(count)?;
        }
        Ok(&self.found[1..=count])
    }

    /// Renka's radius for a count: the distance to the first later neighbour that is not tied with the one before it,
    /// so that tied neighbours are all inside or all outside. Returns the neighbours inside and the radius.
    #[inline]
    pub fn ball(&mut self, count: usize) -> Result<(&[Neighbor], f64)> {
        let others = self.others();
        let mut inside = count.max(1).min(others);
        while inside < others {
            if self.found.len() <= inside + 1 {
                self.find(if inside > count { (2 * inside).min(others) } else { inside + 1 })?;
            }
            let (last, next) = (self.found[inside].squared, self.found[inside + 1].squared);
            if next - last >= TIE * next {
                return Ok((&self.found[1..=inside], next.sqrt()));
            }
            inside += 1;
        }
        let all = self.nearest(others)?;
        Ok((all, all.last().map_or(1.0, |last| (BEYOND_LAST * last.squared).sqrt())))
    }

    fn find(&mut self, count: usize) -> Result<()> {
        let is_first = self.found.is_empty() && count <= self.usual && self.absent.is_none();
        let count = count.max(self.usual);
        let is_pooled = is_first && count < MAX_COUNT && self.typical > 0.0 && self.tree.dimension() <= 3;
        if is_pooled && by_dimension!(self.tree.dimension(), |dimension| self.find_in_pool(dimension)) {
            self.typical += 0.25 * (self.found[count].squared - self.typical);
            return Ok(());
        }
        if count > self.usual && count < MAX_COUNT && self.absent.is_none() {
            let wider = self.wider.get_or_insert_with(|| Box::new(Self::new(self.tree, count + 1)));
            if count <= wider.usual {
                wider.move_to(self.node);
                wider.find(count)?;
                std::mem::swap(&mut self.found, &mut wider.found);
                return Ok(());
            }
        }
        let asked = count + 1 + usize::from(self.absent.is_some());
        let nearest = self.search.nearest(self.tree, self.tree.point(self.node), asked)?;
        self.found.clear();
        memory::reserve(&mut self.found, nearest.len())?;
        self.found.extend(nearest.iter().filter(|near| Some(near.index) != self.absent));
        if is_first {
            self.typical = self.found[count].squared;
        }
        Ok(())
    }

    #[inline(always)]
    fn find_in_pool(&mut self, dimension: usize) -> bool {
        let (guess, reach) = Pool::margins(self.usual, self.typical);
        let tree = self.tree;
        let holds_node = |cell: &usize| tree.cells()[*cell].points().contains(&self.node);
        let mut is_fresh = !self.path.last().is_some_and(holds_node);
        if is_fresh {
            while self.path.pop_if(|cell| !holds_node(cell)).is_some() {}
            let mut cell = self.path.pop().unwrap_or(0);
            self.path.push(cell);
            while !tree.is_leaf(cell) {
                cell = if holds_node(&(cell + 1)) { cell + 1 } else { tree.cells()[cell + 1].skip as usize };
                self.path.push(cell);
            }
        }
        is_fresh |= self.pool.reach > 0.0 && self.pool.reach < self.typical;
        if is_fresh {
            let region = tree.corners_in(self.path[self.path.len() - 1], dimension);
            // No point outside a cell lies in its box, so start from the smallest cell that surrounds the reach.
            let margin = reach.sqrt() * (1.0 + 1e-9);
            let surrounds = |cell: &usize| {
                let (low, high) = tree.corners_in(*cell, dimension);
                (0..dimension).all(|k| region.0[k] - low[k] > margin && high[k] - region.1[k] > margin)
            };
            self.pool.gather(tree, self.path.iter().copied().rfind(surrounds).unwrap_or(0), region, reach);
        }
        self.pool.nearest(tree, &tree.point(self.node)[..dimension], self.usual + 1, guess, &mut self.found)
    }
}

//! The neighbours of one node after another, found when first asked for. Fastest in tree order.

use super::pool::MAX_COUNT;
use super::{Batch, Neighbor, Tree};
use crate::Result;

/// Squared distances that differ by less than this share are tied (Renka, "Multivariate interpolation of large sets
/// of scattered data").
const TIE: f64 = 1e-5;
/// Ties carry on from one neighbour to the next only so many times. From far enough away, a whole survey is one such chain.
const LONGEST_CHAIN: usize = 64;
/// When the nodes run out, the squared radius is this times the last squared distance.
const BEYOND_LAST: f64 = 1.1;

/// The tree's points must be distinct.
pub struct Neighborhood<'a> {
    tree: &'a Tree,
    node: usize,
    /// A node that is held out, and so is no neighbour.
    absent: Option<u32>,
    /// It finds the node itself, and then its neighbours.
    batch: Batch<'a>,
    /// Neighbours to find at the first request, so that one search serves all the usual ones.
    usual: usize,
    /// Serves the first larger count that was asked for, and a little more: on a survey line, one node after another asks for it.
    wider: Option<Box<Self>>,
}

impl<'a> Neighborhood<'a> {
    /// `usual` is the largest count that most nodes will be asked for.
    pub fn new(tree: &'a Tree, usual: usize) -> Self {
        let usual = usual.saturating_add(1).min(tree.count() - 1);
        Self { tree, node: 0, absent: None, batch: Batch::new(tree, usual + 1), usual, wider: None }
    }

    #[inline]
    pub fn move_to(&mut self, node: usize) {
        (self.node, self.absent) = (node, None);
        self.batch.move_to_point(node);
    }

    /// Until the next move, searches pass over this other node.
    pub fn hold_out(&mut self, node: u32) {
        self.absent = Some(node);
        self.batch.found.clear();
    }

    /// How far the searches since the last move have looked: without end, if they ran out of nodes.
    pub fn searched(&self) -> f64 {
        let found = &self.batch.found;
        if found.len() > self.others() { f64::INFINITY } else { found.last().map_or(0.0, |last| last.squared.sqrt()) }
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
        if self.batch.found.len() <= count {
            self.find(count)?;
        }
        Ok(&self.batch.found[1..=count])
    }

    /// Renka's radius for a count: the distance to the first later neighbour that is not tied with the one before it,
    /// so that tied neighbours are all inside or all outside. Returns the neighbours inside and the radius.
    #[inline]
    pub fn ball(&mut self, count: usize) -> Result<(&[Neighbor], f64)> {
        let others = self.others();
        let mut inside = count.max(1).min(others);
        while inside < others {
            if self.batch.found.len() <= inside + 1 {
                self.find(if inside > count { (2 * inside).min(others) } else { inside + 1 })?;
            }
            let last = self.batch.found[inside.min(count + LONGEST_CHAIN)].squared;
            let next = self.batch.found[inside + 1].squared;
            if next - last >= TIE * next {
                return Ok((&self.batch.found[1..=inside], next.sqrt()));
            }
            inside += 1;
        }
        let all = self.nearest(others)?;
        Ok((all, all.last().map_or(1.0, |last| (BEYOND_LAST * last.squared).sqrt())))
    }

    fn find(&mut self, count: usize) -> Result<()> {
        if let Some(absent) = self.absent {
            self.batch.find(count.max(self.usual) + 2)?;
            self.batch.found.retain(|near| near.index != absent);
            return Ok(());
        }
        if count <= self.usual {
            return self.batch.nearest(count + 1).map(drop);
        }
        if count < MAX_COUNT {
            let wider = self.wider.get_or_insert_with(|| Box::new(Self::new(self.tree, count + 1)));
            if count <= wider.usual {
                wider.move_to(self.node);
                wider.find(count)?;
                std::mem::swap(&mut self.batch.found, &mut wider.batch.found);
                return Ok(());
            }
        }
        self.batch.find(count + 1)
    }
}

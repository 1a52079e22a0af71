//! The moments of all the nodes in the cells of a coarse tree, which stand in for rows that are not in memory.
//!
//! A tree lists each cell's first child, or 0, in the order in which a survey makes its bins. A record is a cell's
//! number, its count of nodes, and then its sums and their base as a survey keeps them.

use super::descent::batches;
use super::lanes::Lanes;
use super::root::MAX_DEPTH;
use super::survey::{Block, Survey};
use crate::base::require;
use crate::{Result, memory};

const MOST_WHOLE_LEVELS: usize = 6;

#[derive(Clone, Copy)]
pub struct Cell {
    pub depth: usize,
    /// In its own side as the unit.
    pub low: [f64; 3],
    pub is_leaf: bool,
}

/// By number, from the empty cell 0 on.
pub fn cells(tree: &[f64]) -> Result<Vec<Cell>> {
    let mut cells = memory::with_capacity(tree.len())?;
    cells.extend([Cell { depth: 0, low: [0.0; 3], is_leaf: true }; 2]);
    for (at, &eldest) in tree.iter().enumerate().skip(1).filter(|(_, eldest)| **eldest != 0.0) {
        require(at < cells.len() && eldest as usize == cells.len() && cells[at].depth + 1 < MAX_DEPTH, "cells")?;
        cells[at].is_leaf = false;
        let Cell { depth, low: [x, y, _], .. } = cells[at];
        let child = |side: u8| [2.0 * x + f64::from(side & 1), 2.0 * y + f64::from(side >> 1), 0.0];
        cells.extend((0..4).map(|side| Cell { depth: depth + 1, low: child(side), is_leaf: true }));
    }
    require(cells.len() == tree.len(), "cells")?;
    Ok(cells)
}

impl Survey<'_> {
    /// The tree whose leaves hold at most `most` of these nodes. Its first levels are whole, since those shape the gaps.
    pub fn tree(&mut self, most: usize) -> Result<Vec<f64>> {
        let (mut tree, mut depths) = (vec![0.0], vec![0, 0]);
        let whole = ((self.span(1).len() / most.max(1)).max(1).ilog2() as usize / 2 + 2).min(MOST_WHOLE_LEVELS);
        while let Some(&depth) = depths.get(tree.len()) {
            let bin = tree.len() as u32;
            let is_split = depth < whole || self.span(bin).len() > most && depth + 2 < MAX_DEPTH;
            memory::push(&mut tree, if is_split { depths.len() as f64 } else { 0.0 })?;
            if is_split {
                self.split(bin as usize, depth)?;
                memory::reserve(&mut depths, 4)?;
                depths.extend([depth + 1; 4]);
            }
        }
        Ok(tree)
    }

    /// Makes the first bins those of the tree, which has `records` for any of its cells.
    pub fn adopt(&mut self, tree: &[f64], records: &[f64]) -> Result<Vec<Cell>> {
        let (cells, stride) = (cells(tree)?, self.moments.length + 1);
        for (bin, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_leaf) {
            self.split(bin, cell.depth)?;
        }
        self.totals = memory::filled(0.0, if records.is_empty() { 0 } else { tree.len() })?;
        memory::reserve(&mut self.kept, records.len())?;
        let mut lanes = self.sums().moments;
        for record in records.chunks_exact(stride + 2) {
            let (bin, sums) = (record[0] as usize, &record[2..]);
            require(bin > 0 && bin < tree.len(), "cells")?;
            self.totals[bin] += record[1];
            if self.bins[bin].kept == 0 {
                self.bins[bin].kept = (self.kept.len() / stride) as u32;
                self.kept.extend_from_slice(sums);
                continue;
            }
            let kept = &mut self.kept[self.bins[bin].kept as usize * stride..][..stride];
            lanes.iter_mut().zip(sums).for_each(|(slot, &sum)| *slot = Lanes::splat(sum));
            self.moments.raise(&mut lanes, Lanes::splat(sums[stride - 1] - kept[stride - 1]));
            kept.iter_mut().zip(&lanes).for_each(|(slot, sum)| *slot += sum.as_array()[0]);
        }
        Ok(cells)
    }

    /// The way from the root to the leaf that holds the node of this rank among all, and its rank within that leaf.
    pub fn path_to(&self, tree: &[f64], mut rank: u64) -> (Vec<u32>, u64) {
        let (mut path, mut bin) = (vec![1], 1);
        while tree[bin as usize] != 0.0 {
            bin = tree[bin as usize] as u32;
            for _ in 0..3 {
                if rank >= self.size(bin) {
                    (rank, bin) = (rank - self.size(bin), bin + 1);
                }
            }
            path.push(bin);
        }
        (path, rank)
    }

    /// Appends a record for each of these cells that has nodes.
    fn record(&mut self, cells: &[Cell], bins: &[u32], out: &mut Vec<f64>) -> Result<()> {
        let (mut blocks, mut sums): (Vec<(u32, Block)>, _) = (memory::with_capacity(bins.len())?, self.sums());
        for &bin in bins {
            let block = self.halves(bin, cells[bin as usize].low, cells[bin as usize].depth)?;
            blocks.extend((self.count(&block) > 0).then_some((bin, block)));
        }
        memory::reserve(out, blocks.len().saturating_mul(self.moments.length + 3))?;
        for batch in batches(blocks.len()) {
            self.gather(batch.map(|at| &blocks[at].1), None, &mut sums)?;
            for lane in 0..=batch[batch.len() - 1] - batch[0] {
                out.extend([f64::from(blocks[batch[lane]].0), sums.count.as_array()[lane]]);
                out.extend(sums.moments.iter().chain([&sums.base]).map(|sum| sum.as_array()[lane]));
            }
        }
        Ok(())
    }

    /// The records of the tree's leaves, from these nodes alone.
    pub fn leaves(&mut self, tree: &[f64]) -> Result<Vec<f64>> {
        let (cells, mut records) = (self.adopt(tree, &[])?, Vec::new());
        let is_wanted = |&bin: &u32| cells[bin as usize].is_leaf && !self.span(bin).is_empty();
        self.record(&cells, &Vec::from_iter((1..tree.len() as u32).filter(is_wanted)), &mut records)?;
        Ok(records)
    }

    /// The records of the cells above the leaves, from those of the leaves.
    pub fn branches(&mut self, tree: &[f64], leaves: &[f64]) -> Result<Vec<f64>> {
        let (cells, mut records, stride) = (self.adopt(tree, leaves)?, Vec::new(), self.moments.length + 1);
        let inner = Vec::from_iter((1..tree.len() as u32).filter(|&bin| !cells[bin as usize].is_leaf));
        for level in inner.chunk_by(|&a, &b| cells[a as usize].depth == cells[b as usize].depth).rev() {
            let first = records.len();
            self.record(&cells, level, &mut records)?;
            memory::reserve(&mut self.kept, records.len() - first)?;
            for record in records[first..].chunks_exact(stride + 2) {
                self.totals[record[0] as usize] = record[1];
                self.bins[record[0] as usize].kept = (self.kept.len() / stride) as u32;
                self.kept.extend_from_slice(&record[2..]);
            }
        }
        Ok(records)
    }
}

//! Which cells keep their moments, and the pass over the nodes that sums them.

use super::lanes::LANES;
use super::root::MAX_DEPTH;
use super::survey::{MANY, Survey};
use crate::{Result, memory};

/// Below this many nodes, reading them again costs less than moving moments.
const LEAST_TO_KEEP: usize = 32;
/// About this many cells keep their moments at most.
const MOST_KEPT: usize = 16_384;
/// Sums no longer than this are of the low degrees that rough or noisy values get. Their fits go down to small cells, so
/// among many nodes it pays to keep the sums of those too.
const SHORT_SUMS: usize = 128;
/// For rough values and the lowest degrees it pays down to cells of this many nodes, while about this many cells at most keep them.
const SHORTEST_SUMS: usize = 64;
const LEAST_FOR_SHORTEST: usize = 4;
const MOST_SHORTEST: usize = 300_000;
/// From this many nodes a fit leaves a memo, so that its local fits need not read them all again.
const VERY_MANY: usize = 1_000_000;

impl Survey<'_> {
    /// Reads every node once, and adds the moments up the tree. A fit at a few places reads few of the small cells again.
    pub fn keep_moments(&mut self, is_local: bool) -> Result<()> {
        let least = LEAST_TO_KEEP.max(self.terms.count());
        let (mut memo, stride, nodes) = (self.sample.memo.take(), self.moments.length + 1, self.sample.order.len());
        let (large, recalls) = ((4 * least).max(nodes / MOST_KEPT), is_local && memo.stride == stride);
        // A batch reads for as long as any of its patches does, so a cell goes with its siblings where it can.
        let (least, least_in_all) = match nodes {
            _ if recalls => (memo.least, 0),
            count if self.sample.is_packed && count > MANY && self.moments.length <= SHORTEST_SUMS => {
                let least = (count / MOST_SHORTEST).clamp(LEAST_FOR_SHORTEST, least / 2);
                self.most_read = 4 * least as u64;
                (least, 4 * least)
            }
            count if !is_local && count > MANY && self.moments.length <= SHORT_SUMS => (least / 2, 4 * least),
            count => (least.max(count / MOST_KEPT), 0),
        };
        for bin in 1..self.totals.len() {
            if self.totals[bin] < least as f64 && self.totals[bin] == self.span(bin as u32).len() as f64 {
                self.bins[bin].kept = 0;
            }
        }
        let mut heavy = vec![(1, self.halves(1, [0.0; 3], 0)?)];
        let mut next = 0;
        while let Some(&(bin, block)) = heavy.get(next) {
            let goes_on = block.depth < MAX_DEPTH && self.rows(bin).len() >= least_in_all;
            for side in (0..self.terms.corners()).filter(|_| goes_on) {
                let (child, count) = (block.bins[side], self.rows(block.bins[side]).len());
                if count >= least {
                    let low = std::array::from_fn(|axis| block.corner[axis] - 1.0 + (side >> axis & 1) as f64);
                    // Rows are summed alike whichever child has them, so the smallest cells need not be split.
                    let is_split = count >= least_in_all;
                    let mut own = self.halves(if is_split { child } else { 0 }, low, block.depth)?;
                    own.bins[0] = if is_split { own.bins[0] } else { child };
                    memory::reserve(&mut heavy, 1)?;
                    heavy.push((child, own));
                }
            }
            next += 1;
        }
        if recalls {
            self.recall(&heavy, &memo)?;
        }
        heavy.retain(|&(bin, _)| self.bins[bin as usize].kept == 0);
        memory::reserve(&mut self.kept, heavy.len().saturating_mul(stride))?;
        let mut sums = self.sums();
        for batch in heavy.chunk_by(|a, b| a.1.depth == b.1.depth).rev().flat_map(|level| level.chunks(LANES)) {
            self.gather(std::array::from_fn(|lane| &batch[lane % batch.len()].1), None, &mut sums)?;
            for (lane, (bin, _)) in batch.iter().enumerate() {
                self.bins[*bin as usize].kept = (self.kept.len() / stride) as u32;
                self.kept.extend(sums.moments.iter().map(|sum| sum.as_array()[lane]));
                self.kept.push(sums.base.as_array()[lane]);
            }
        }
        if !is_local && self.totals.is_empty() && nodes > VERY_MANY {
            memo = self.memo(&heavy, large)?;
        }
        self.sample.memo.set(memo);
        Ok(())
    }
}

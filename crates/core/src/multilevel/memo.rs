//! The sums of the large cells in the last whole fit to very many nodes. A local fit to the same values, less some
//! nodes, takes those of the cells that have lost none, and so need not read every node again.

use super::survey::{Block, Survey};
use crate::{Result, memory};

/// A cell's depth and corner, and its count of nodes.
const HEAD: usize = 5;

#[derive(Default)]
pub struct Memo {
    /// It has every cell with this many nodes, in the order in which a survey finds them.
    pub least: usize,
    /// The length of a cell's sums with their base, or 0.
    pub stride: usize,
    /// Each is a head, and then those.
    records: Vec<f64>,
}

impl Survey<'_> {
    fn head(&self, (bin, Block { depth, corner: [x, y, z], .. }): &(u32, Block)) -> [f64; HEAD] {
        [*depth as f64, *x, *y, *z, self.span(*bin).len() as f64]
    }

    /// `cells` keep their moments, and each has the block of its children.
    #[cold]
    pub(super) fn memo(&self, cells: &[(u32, Block)], least: usize) -> Result<Memo> {
        let (stride, mut records) = (self.moments.length + 1, Vec::new());
        for cell in cells.iter().filter(|cell| self.span(cell.0).len() >= least) {
            memory::reserve(&mut records, HEAD + stride)?;
            records.extend_from_slice(&self.head(cell));
            records.extend_from_slice(&self.kept[self.bins[cell.0 as usize].kept as usize * stride..][..stride]);
        }
        Ok(Memo { least, stride, records })
    }

    #[cold]
    pub(super) fn recall(&mut self, cells: &[(u32, Block)], memo: &Memo) -> Result<()> {
        memory::reserve(&mut self.kept, memo.records.len())?;
        let mut records = memo.records.chunks_exact(HEAD + memo.stride);
        for cell in cells {
            let head = self.head(cell);
            let found = records.find(|record| record[..HEAD - 1] == head[..HEAD - 1]);
            if let Some(record) = found.filter(|record| record[HEAD - 1] == head[HEAD - 1]) {
                self.bins[cell.0 as usize].kept = (self.kept.len() / memo.stride) as u32;
                self.kept.extend_from_slice(&record[HEAD..]);
            }
        }
        Ok(())
    }
}

//! The matrix that `weights` returns, and the sums that make its rows.

use crate::{Result, memory};

/// Entries in one matrix: 800 MB.
const MAX_ENTRIES: usize = 1 << 26;

/// Compressed sparse rows, with ascending columns in each.
#[derive(Clone, Debug)]
pub struct Sparse {
    /// Where each row starts, and at last where they end.
    pub indptr: Vec<u32>,
    /// The column of each entry.
    pub indices: Vec<u32>,
    /// The value of each entry.
    pub data: Vec<f64>,
}

#[doc(hidden)]
impl Sparse {
    pub fn with_capacity(rows: usize, entries: usize) -> Result<Self> {
        let mut indptr = memory::with_capacity(rows + 1)?;
        indptr.push(0);
        Ok(Self { indptr, indices: memory::with_capacity(entries)?, data: memory::with_capacity(entries)? })
    }

    /// Makes room for more entries, unless that is past the limit.
    pub fn reserve(&mut self, entries: usize) -> Result<()> {
        admit_entries(self.data.len().saturating_add(entries))?;
        memory::reserve(&mut self.indices, entries)?;
        memory::reserve(&mut self.data, entries)
    }

    #[inline(always)]
    pub fn push(&mut self, column: usize, weight: f64) {
        self.indices.push(column as u32);
        self.data.push(weight);
    }

    pub fn end_row(&mut self) {
        self.indptr.push(self.data.len() as u32);
    }

    /// Adds a row for each NaN in `marks`, whose other entries stand for this matrix's rows. Those, and any that were
    /// empty, get NaN in one column, since an empty row would make a product 0.
    pub fn with_gaps(self, marks: &[f64], column: usize) -> Result<Self> {
        if self.indptr.len() == marks.len() + 1 && self.indptr.windows(2).all(|ends| ends[0] < ends[1]) {
            return Ok(self);
        }
        let mut result = Self::with_capacity(marks.len(), self.data.len().saturating_add(marks.len()))?;
        let mut spans = self.indptr.windows(2).map(|ends| ends[0] as usize..ends[1] as usize);
        for mark in marks {
            let span = if mark.is_nan() { 0..0 } else { spans.next().unwrap_or_default() };
            if span.is_empty() {
                result.push(column, f64::NAN);
            }
            span.for_each(|entry| result.push(self.indices[entry] as usize, self.data[entry]));
            result.end_row();
        }
        Ok(result)
    }

    /// The matrix whose row `order[k]` is this one's row k.
    pub fn scattered(&self, order: &[u32]) -> Result<Self> {
        let mut sources = memory::filled(0, order.len())?;
        order.iter().enumerate().for_each(|(source, &row)| sources[row as usize] = source);
        let mut result = Self::with_capacity(order.len(), self.data.len())?;
        for source in sources {
            let span = self.indptr[source] as usize..self.indptr[source + 1] as usize;
            result.indices.extend_from_slice(&self.indices[span.clone()]);
            result.data.extend_from_slice(&self.data[span]);
            result.end_row();
        }
        Ok(result)
    }
}

pub fn admit_entries(entries: usize) -> Result<()> {
    if entries > MAX_ENTRIES {
        fail!(
            LimitExceeded,
            "These weights take more than {MAX_ENTRIES} entries, which is the limit in one call. Ask for fewer points at \
             a time, or use withValues. A point far outside the data, or under global weights, depends on every row."
        );
    }
    Ok(())
}

/// A sparse vector being summed, which is emptied in a time that depends only on its entries.
pub struct Tally {
    sums: Vec<Option<f64>>,
    touched: Vec<u32>,
}

impl Tally {
    pub fn new(length: usize) -> Result<Self> {
        Ok(Self { sums: memory::filled(None, length)?, touched: memory::with_capacity(length)? })
    }

    #[inline(always)]
    pub fn add(&mut self, index: u32, weight: f64) {
        match &mut self.sums[index as usize] {
            Some(sum) => *sum += weight,
            slot => {
                *slot = Some(weight);
                self.touched.push(index);
            }
        }
    }

    pub fn count(&self) -> usize {
        self.touched.len()
    }

    pub fn sort(&mut self) {
        self.touched.sort_unstable();
    }

    /// Takes out every entry, and passes on those that are not zero.
    #[inline(always)]
    pub fn drain(&mut self, mut each: impl FnMut(usize, f64)) {
        for index in self.touched.drain(..) {
            if let Some(sum) = self.sums[index as usize].take().filter(|&sum| sum != 0.0) {
                each(index as usize, sum);
            }
        }
    }
}

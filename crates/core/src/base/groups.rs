//! Lists of indices, one after another: the rows of each node, or the stencil of each patch.

use crate::{Result, memory};

#[derive(Clone, Debug)]
pub struct Groups {
    /// Where each list starts, and at last where they end. Empty if every list has one member.
    pub starts: Vec<u32>,
    pub members: Vec<u32>,
}

impl Groups {
    pub fn with_capacity(lists: usize, members: usize) -> Result<Self> {
        let mut starts = memory::with_capacity(lists + 1)?;
        starts.push(0);
        Ok(Self { starts, members: memory::with_capacity(members)? })
    }

    pub fn singletons(members: Vec<u32>) -> Self {
        Self { starts: Vec::new(), members }
    }

    #[inline]
    pub fn push(&mut self, list: &[u32]) -> Result<()> {
        memory::reserve(&mut self.members, list.len())?;
        memory::reserve(&mut self.starts, 1)?;
        self.members.extend_from_slice(list);
        self.starts.push(self.members.len() as u32);
        Ok(())
    }

    pub fn count(&self) -> usize {
        if self.starts.is_empty() { self.members.len() } else { self.starts.len() - 1 }
    }

    #[inline(always)]
    pub fn span(&self, list: usize) -> std::ops::Range<usize> {
        if self.starts.is_empty() { list..list + 1 } else { self.starts[list] as usize..self.starts[list + 1] as usize }
    }

    #[inline(always)]
    pub fn get(&self, list: usize) -> &[u32] {
        &self.members[self.span(list)]
    }

    /// The mean of the known values of each list, or NaN. They are added in ascending order, so that the order of the
    /// members does not matter.
    pub fn means(&self, values: &[f64]) -> Result<Vec<f64>> {
        if self.starts.is_empty() {
            return memory::collected(self.members.iter().map(|&member| values[member as usize]));
        }
        let mut means = memory::with_capacity(self.count())?;
        let mut known = Vec::new();
        for list in 0..self.count() {
            known.clear();
            memory::reserve(&mut known, self.get(list).len())?;
            known.extend(self.get(list).iter().map(|&member| values[member as usize]).filter(|value| !value.is_nan()));
            known.sort_unstable_by(f64::total_cmp);
            let excess = |least: f64| known.iter().map(|value| value - least).sum::<f64>() / known.len() as f64;
            means.push(known.first().map_or(f64::NAN, |&least| least + excess(least)));
        }
        Ok(means)
    }

    pub fn memory(&self) -> usize {
        4 * (self.starts.len() + self.members.len())
    }
}

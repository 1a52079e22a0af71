//! Numbers and counted arrays as little-endian bytes. Both ends stream, so the core never holds a whole file.

use crate::{Result, memory};
use bytemuck::{Pod, cast_slice, cast_slice_mut};

const _: () = assert!(cfg!(target_endian = "little"), "arrays are written as they lie in memory");

pub struct Writer<'a>(pub &'a mut dyn FnMut(&[u8]));

impl Writer<'_> {
    #[inline(never)]
    pub fn count(&mut self, count: usize) {
        self.0(&(count as u32).to_le_bytes());
    }

    #[inline(never)]
    pub fn number(&mut self, number: f64) {
        self.0(&number.to_le_bytes());
    }

    pub fn array<T: Pod>(&mut self, items: &[T]) {
        self.counted(items.len(), cast_slice(items));
    }

    #[inline(never)]
    fn counted(&mut self, count: usize, bytes: &[u8]) {
        self.count(count);
        self.0(bytes);
    }
}

pub struct Reader<'a> {
    /// Fills a buffer from this offset. It is never asked for bytes past `end`.
    source: &'a dyn Fn(usize, &mut [u8]),
    at: usize,
    end: usize,
}

/// Refuses the model unless `holds`. `part` names what was being read.
#[inline(never)]
pub fn require(holds: bool, part: &str) -> Result<()> {
    if !holds {
        fail!(InvalidModel, "it has invalid {part}");
    }
    Ok(())
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a dyn Fn(usize, &mut [u8]), length: usize) -> Self {
        Self { source, at: 0, end: length }
    }

    #[inline(never)]
    fn fill(&mut self, buffer: &mut [u8], part: &str) -> Result<()> {
        require(buffer.len() <= self.end - self.at, part)?;
        (self.source)(self.at, buffer);
        self.at += buffer.len();
        Ok(())
    }

    /// A whole number up to `most`.
    #[inline(never)]
    pub fn count(&mut self, most: usize, part: &str) -> Result<usize> {
        let mut bytes = [0; 4];
        self.fill(&mut bytes, part)?;
        let count = u32::from_le_bytes(bytes) as usize;
        require(count <= most, part)?;
        Ok(count)
    }

    #[inline(never)]
    pub fn number(&mut self, part: &str) -> Result<f64> {
        let mut bytes = [0; 8];
        self.fill(&mut bytes, part)?;
        Ok(f64::from_le_bytes(bytes))
    }

    /// Appends an array. Nothing is allocated for bytes that are not there.
    #[inline(never)]
    pub fn append<T: Pod>(&mut self, items: &mut Vec<T>, part: &str) -> Result<()> {
        let count = self.count((self.end - self.at) / size_of::<T>(), part)?;
        let start = items.len();
        memory::reserve(items, count)?;
        items.resize(start + count, T::zeroed());
        self.fill(cast_slice_mut(&mut items[start..]), part)
    }

    #[inline(never)]
    pub fn array<T: Pod>(&mut self, part: &str) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.append(&mut items, part)?;
        Ok(items)
    }

    /// An array of numbers no larger in size than `most`.
    #[inline(never)]
    pub fn finite(&mut self, most: f64, part: &str) -> Result<Vec<f64>> {
        let numbers = self.array::<f64>(part)?;
        require(numbers.iter().all(|number| number.abs() <= most), part)?;
        Ok(numbers)
    }

    /// As [`Self::finite`], but NaN is allowed.
    #[inline(never)]
    pub fn with_gaps(&mut self, most: f64, part: &str) -> Result<Vec<f64>> {
        let numbers = self.array::<f64>(part)?;
        require(!numbers.iter().any(|number| number.abs() > most), part)?;
        Ok(numbers)
    }

    /// An array of indices into a list of this length.
    #[inline(never)]
    pub fn indices(&mut self, length: usize, part: &str) -> Result<Vec<u32>> {
        let indices = self.array::<u32>(part)?;
        require(indices.iter().all(|&index| (index as usize) < length), part)?;
        Ok(indices)
    }

    pub fn finish(&self) -> Result<()> {
        require(self.at == self.end, "bytes after its end")
    }
}

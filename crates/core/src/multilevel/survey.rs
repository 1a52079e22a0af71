//! The nodes by cell. Cells with many nodes keep their moments, so that coarse patches never read a node.

use super::lanes::{LANES, Lanes, each_lane, interleave};
use super::memo::Memo;
use super::moments::{CHUNK, Moments, Points};
use super::order::Places;
use super::root::{MAX_DEPTH, cells_across};
use super::terms::Terms;
use crate::{Result, memory};
use std::cell::Cell;

/// A patch with no more nodes than this for each term reads them all.
pub const FEW_PER_TERM: u64 = 3;
/// From this many nodes, their rows no longer fit in the cache.
pub const MANY: usize = 100_000;
/// Among so many, this number of a lane's rows are brought into the cache at a time.
const FETCHED: usize = 16 * CHUNK;

/// Distinct places with their values.
#[derive(Clone, Copy)]
pub struct Sample<'a> {
    pub places: Places<'a>,
    /// One row for each node, along the curve.
    pub order: &'a [u32],
    /// By row. They are read as (value − `middle`) × `gain`.
    pub values: &'a [f64],
    pub middle: f64,
    pub gain: f64,
    /// By row: the variance of a typical row's noise over this one's.
    pub weights: Option<&'a [f64]>,
    pub memo: &'a Cell<Memo>,
    /// Whether the rows are in the order of the curve, as those of rough values are put.
    pub is_packed: bool,
}

impl Sample<'_> {
    /// Runs a task on a copy whose rows are in the order of the curve. That pays where each is read many times.
    pub fn packed<T>(self, task: impl FnOnce(Sample) -> Result<T>) -> Result<T> {
        let (mut points, count) =
            (memory::with_capacity(self.order.len() * self.places.root.dimension)?, self.order.len());
        self.order.iter().for_each(|&row| self.places.point(row).iter().for_each(|&x| points.push(x)));
        let column = |all: &[f64]| memory::collected(self.order.iter().map(|&row| all[row as usize]));
        let (values, weights, order) =
            (column(self.values)?, self.weights.map(column).transpose()?, memory::collected(0..count as u32)?);
        let places = Places { points: &points, ..self.places };
        task(Sample { places, order: &order, values: &values, weights: weights.as_deref(), is_packed: true, ..self })
    }

    /// Rows lie in any order. A loop that does nothing else waits for many of them at once.
    fn fetch<'r>(&self, rows: impl Iterator<Item = &'r u32>) {
        let (points, dimension) = (self.places.points, self.places.root.dimension);
        let touch = |row: usize| points[row * dimension].to_bits() ^ self.values[row].to_bits();
        std::hint::black_box(rows.fold(0, |bits, &row| bits ^ touch(row as usize)));
    }

    #[inline(always)]
    pub fn value(&self, row: u32) -> f64 {
        (self.values[row as usize] - self.middle) * self.gain
    }

    #[inline(always)]
    pub fn weight(&self, row: u32) -> f64 {
        self.weights.map_or(1.0, |weights| weights[row as usize])
    }
}

/// A run of the nodes. Cell 0 is empty and stands for every empty one, and cell 1 is the root.
#[derive(Clone, Copy, Default)]
pub struct Bin {
    pub start: u32,
    pub end: u32,
    /// The first of its children, or 0 before it is split.
    children: u32,
    /// Its place in `Survey::kept`, where 0 is all zeros.
    pub(super) kept: u32,
}

/// The cells around a corner of the lattice: the domain of a patch, or the children of a cell.
#[derive(Clone, Copy, Default)]
pub struct Block {
    pub bins: [u32; 8],
    /// In the cells' own side as the unit.
    pub corner: [f64; 3],
    /// How often the root was halved to make the cells.
    pub depth: usize,
}

pub struct Survey<'a> {
    pub sample: Sample<'a>,
    pub terms: &'a Terms,
    pub moments: Moments,
    pub(super) bins: Vec<Bin>,
    /// The nodes of the first cells, if those have a summary and the sample is only a part.
    pub(super) totals: Vec<f64>,
    /// For each cell that keeps them, its sums and then their base.
    pub(super) kept: Vec<f64>,
    /// A patch with no more nodes reads them all.
    pub(super) most_read: u64,
    /// Room for the sums of one cell on each axis.
    spare: Vec<Lanes>,
    rows: [Vec<u32>; LANES],
}

/// The sums of a block in each lane.
pub struct Sums {
    pub moments: Vec<Lanes>,
    pub base: Lanes,
    pub count: Lanes,
    /// Whether they are sums of residuals from a polynomial, in place of values.
    pub is_residual: bool,
}

impl<'a> Survey<'a> {
    /// No cell keeps its moments yet.
    pub fn new(sample: Sample<'a>, terms: &'a Terms) -> Self {
        let moments = Moments::new(terms);
        let bins = vec![Bin::default(), Bin { end: sample.order.len() as u32, ..Bin::default() }];
        let (kept, spare) = (vec![0.0; moments.length + 1], vec![Lanes::ZERO; terms.dimension * moments.length]);
        let most_read = FEW_PER_TERM * terms.count() as u64;
        Self { sample, terms, moments, bins, totals: Vec::new(), most_read, kept, spare, rows: Default::default() }
    }

    /// The same cells, for polynomials of another degree. None may keep its moments.
    pub fn with_terms(self, terms: &'a Terms) -> Self {
        Self { bins: self.bins, ..Self::new(self.sample, terms) }
    }

    pub fn sums(&self) -> Sums {
        Sums {
            moments: vec![Lanes::ZERO; self.moments.length],
            base: Lanes::ZERO,
            count: Lanes::ZERO,
            is_residual: false,
        }
    }

    /// The children of the cell at this depth whose low corner is `low`.
    pub fn halves(&mut self, bin: u32, low: [f64; 3], depth: usize) -> Result<Block> {
        let mut block = Block { bins: [0; 8], corner: low.map(|low| 2.0 * low + 1.0), depth: depth + 1 };
        for side in 0..self.terms.corners() {
            block.bins[side] = self.child(bin, depth, side)?;
        }
        Ok(block)
    }

    /// A child of a cell at this depth, or 0 if it is empty.
    #[inline(always)]
    pub fn child(&mut self, bin: u32, depth: usize, side: usize) -> Result<u32> {
        if bin == 0 {
            return Ok(0);
        }
        if self.bins[bin as usize].children == 0 {
            self.split(bin as usize, depth)?;
        }
        let child = self.bins[bin as usize].children + side as u32;
        Ok(if self.size(child) == 0 { 0 } else { child })
    }

    pub(super) fn split(&mut self, bin: usize, depth: usize) -> Result<()> {
        let (Sample { places, order, .. }, corners) = (self.sample, self.terms.corners());
        let mut edges = [self.bins[bin].start; 9];
        edges[corners] = self.bins[bin].end;
        for axis in (0..self.terms.dimension).rev() {
            for first in (0..corners).step_by(2 << axis) {
                // The standard library's search would call out for each row.
                let (mut low, mut high) = (edges[first], edges[first + (2 << axis)]);
                while low < high {
                    let middle = low + (high - low) / 2;
                    let is_low = places.digits(order[middle as usize], axis) >> (MAX_DEPTH - 1 - depth) & 1 == 0;
                    (low, high) = if is_low { (middle + 1, high) } else { (low, middle) };
                }
                edges[first + (1 << axis)] = low;
            }
        }
        self.bins[bin].children = self.bins.len() as u32;
        memory::reserve(&mut self.bins, corners)?;
        self.bins.extend(edges[..=corners].windows(2).map(|run| Bin { start: run[0], end: run[1], ..Bin::default() }));
        Ok(())
    }

    #[inline(always)]
    pub fn span(&self, bin: u32) -> std::ops::Range<usize> {
        self.bins[bin as usize].start as usize..self.bins[bin as usize].end as usize
    }

    #[inline(always)]
    pub fn rows(&self, bin: u32) -> &'a [u32] {
        &self.sample.order[self.span(bin)]
    }

    /// Its nodes, in the sample or not.
    #[inline(always)]
    pub fn size(&self, bin: u32) -> u64 {
        self.totals.get(bin as usize).map_or(self.span(bin).len() as u64, |&total| total as u64)
    }

    /// Whether it is empty, or the summary has its children.
    pub fn is_summarised(&self, bin: u32) -> bool {
        bin == 0 || (1..self.totals.len()).contains(&(self.bins[bin as usize].children as usize))
    }

    pub fn count(&self, block: &Block) -> u64 {
        block.bins[..self.terms.corners()].iter().map(|&bin| self.size(bin)).sum()
    }

    /// The sums of each block, in coordinates that run from −1 to 1 across it. Sums of values resolve a residual only to
    /// eight digits of them. So where the nodes are few enough to read, the sums are of their residuals from `start`.
    pub fn gather(&mut self, blocks: [&Block; LANES], start: Option<&[Lanes]>, sums: &mut Sums) -> Result<()> {
        let (sample, corners) = (self.sample, self.terms.corners());
        let reads_all = start.is_some() && blocks.iter().all(|block| self.count(block) <= self.most_read);
        let mut has_kept = false;
        for (lane, block) in blocks.iter().enumerate() {
            let (mut count, mut base) = (0, 0.0);
            self.rows[lane].clear();
            for &bin in block.bins[..corners].iter().filter(|&&bin| bin != 0) {
                let (rows, size, kept) = (self.rows(bin), self.size(bin), self.bins[bin as usize].kept as usize);
                let is_whole = rows.len() as u64 == size;
                let own = match is_whole {
                    true => sample.value(rows[rows.len() / 2]),
                    false => self.kept[(kept + 1) * (self.moments.length + 1) - 1],
                };
                (count, base) = (count + size, base + size as f64 * own);
                if reads_all && is_whole || kept == 0 {
                    memory::reserve(&mut self.rows[lane], rows.len())?;
                    self.rows[lane].extend_from_slice(rows);
                } else {
                    has_kept = true;
                }
            }
            sums.count.as_mut_array()[lane] = count as f64;
            sums.base.as_mut_array()[lane] = base / count.max(1) as f64;
        }
        if has_kept {
            let mut spare = std::mem::take(&mut self.spare);
            self.join_kept(blocks, 0, self.terms.dimension, sums.base, &mut sums.moments, &mut spare);
            self.spare = spare;
        } else {
            sums.moments.fill(Lanes::ZERO);
        }
        sums.is_residual = start.is_some() && !has_kept;
        self.add_rows(blocks, start.filter(|_| !has_kept), sums);
        Ok(())
    }

    /// The kept sums of the cells from `first` on that differ in their side on the lowest `axes`.
    fn join_kept(
        &self,
        blocks: [&Block; LANES],
        first: usize,
        axes: usize,
        base: Lanes,
        out: &mut [Lanes],
        spare: &mut [Lanes],
    ) {
        let length = self.moments.length;
        if let Some(axis) = axes.checked_sub(1) {
            let (high, spare) = spare.split_at_mut(length);
            self.join_kept(blocks, first, axis, base, out, spare);
            self.join_kept(blocks, first | 1 << axis, axis, base, high, spare);
            self.moments.join(self.terms, axis, out, high);
        } else {
            let start = |block: &Block| self.bins[block.bins[first] as usize].kept as usize * (length + 1);
            let kept = blocks.map(|block| &self.kept[start(block)..][..=length]);
            interleave(kept, out);
            self.moments.raise(out, each_lane(|lane| kept[lane][length]) - base);
        }
    }

    fn add_rows(&mut self, blocks: [&Block; LANES], start: Option<&[Lanes]>, sums: &mut Sums) {
        let (sample, mut points) = (self.sample, Points::default());
        let Places { factors, root, .. } = sample.places;
        let longest = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let cells = each_lane(|lane| cells_across(blocks[lane].depth));
        let corner: [Lanes; 3] = std::array::from_fn(|axis| each_lane(|lane| blocks[lane].corner[axis]));
        let counts = each_lane(|lane| self.rows[lane].len() as f64);
        let base = if start.is_some() { Lanes::ZERO } else { sums.base };
        for first in (0..longest).step_by(CHUNK) {
            if first % FETCHED == 0 && sample.order.len() > MANY && !sample.is_packed {
                self.rows.iter().for_each(|rows| sample.fetch(rows.iter().skip(first).take(FETCHED)));
            }
            for slot in 0..CHUNK {
                let rows: [u32; LANES] =
                    std::array::from_fn(|lane| self.rows[lane].get(first + slot).copied().unwrap_or(sample.order[0]));
                let is_there = Lanes::splat((first + slot) as f64).simd_lt(counts);
                for axis in 0..root.dimension {
                    let given = each_lane(|lane| sample.places.points[rows[lane] as usize * root.dimension + axis]);
                    let at = (given * factors[axis] - root.origin[axis]) * root.inverse[axis];
                    points.coordinates[axis][slot] = is_there & (at * cells - corner[axis]);
                }
                let values = each_lane(|lane| sample.values[rows[lane] as usize]);
                points.values[slot] = (values - sample.middle) * sample.gain - base;
                let weights = sample.weights.map_or(Lanes::ONE, |all| each_lane(|lane| all[rows[lane] as usize]));
                points.weights[slot] = is_there & weights;
            }
            self.moments.add(self.terms, &points, start, &mut sums.moments);
        }
    }
}

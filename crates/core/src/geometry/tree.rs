//! A k-d tree that halves each cell's tight box across its widest side.
//!
//! It sorts the points, so that neighbours are adjacent in memory, into an order that depends only on the set of
//! points. That is what makes every result independent of row order. `examples/neighbors.rs` times it beside kiddo.

use super::{by_dimension, squared_gap};
use crate::{MAX_DIMENSION, Result, memory};
use std::cmp::Ordering;
use std::ops::Range;
use std::sync::Arc;
use wide::f64x2;

/// Points in a leaf. The points of a leaf share one walk of the tree, so leaves are larger than single queries want.
const LEAF_SIZE: usize = 24;
/// Cuts miss the middle, and near ties for the widest side go to the earlier axis, by this share. Lattices and square
/// boxes would otherwise leave the order to rounding, and so to the units.
const BIAS: f64 = 1e-3 * std::f64::consts::SQRT_2;

/// Cells are stored depth first: a cell's first child follows it, and `skip` is the cell after all its descendants.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub start: u32,
    pub end: u32,
    pub skip: u32,
}

impl Cell {
    #[inline(always)]
    pub fn points(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

pub struct Tree {
    dimension: usize,
    coordinates: Arc<Vec<f64>>,
    order: Vec<u32>,
    cells: Vec<Cell>,
    /// The low then the high corner of each cell.
    boxes: Vec<f64>,
}

impl Tree {
    /// Takes flat, finite coordinates of at least one point.
    pub fn new(coordinates: Vec<f64>, dimension: usize) -> Result<Self> {
        Self::build(coordinates, dimension, LEAF_SIZE, true)
    }

    /// A tree that only gathers points into compact leaves, in no fixed order within them.
    pub fn grouping(coordinates: Vec<f64>, dimension: usize, leaf_size: usize) -> Result<Self> {
        Self::build(coordinates, dimension, leaf_size, false)
    }

    /// A tree for searching alone, from any hierarchy over the points as they stand, and the boxes of its cells.
    pub fn of_sorted(coordinates: Arc<Vec<f64>>, dimension: usize, cells: Vec<Cell>, boxes: Vec<f64>) -> Result<Self> {
        let order = memory::collected(0..(coordinates.len() / dimension) as u32)?;
        Ok(Self { dimension, coordinates, order, cells, boxes })
    }

    fn build(mut coordinates: Vec<f64>, dimension: usize, leaf_size: usize, canonical: bool) -> Result<Self> {
        let count = coordinates.len() / dimension;
        let mut order = memory::collected(0..count as u32)?;
        let mut cells: Vec<Cell> = memory::with_capacity(4 * count / leaf_size)?;
        let mut boxes = memory::with_capacity(cells.capacity() * 2 * dimension)?;
        let mut pending = Vec::new();
        pending.push(0..count);
        while let Some(range) = pending.pop() {
            let points = &mut coordinates[range.start * dimension..range.end * dimension];
            let rows = &mut order[range.clone()];
            let (low, high) = by_dimension!(dimension, |dimension| bounding_box(points, dimension));
            memory::reserve(&mut cells, 1)?;
            memory::reserve(&mut boxes, 2 * dimension)?;
            boxes.extend(low[..dimension].iter().chain(&high[..dimension]));
            let side = |axis: usize| high[axis] - low[axis];
            let axis = (1..dimension).fold(0, |a, b| if side(b) > (1.0 + BIAS) * side(a) { b } else { a });
            let mut skip = 0;
            if rows.len() > leaf_size && low[axis] < high[axis] {
                let middle = low[axis] + (0.5 + BIAS) * side(axis);
                let cut = if middle > low[axis] { middle } else { high[axis] };
                let split = range.start + by_dimension!(dimension, |d| partition(points, rows, d, axis, cut));
                pending.extend([split..range.end, range.start..split]);
            } else {
                skip = cells.len() as u32 + 1;
                if canonical && low[axis] < high[axis] {
                    by_dimension!(dimension, |dimension| sort_leaf(points, rows, dimension));
                }
            }
            cells.push(Cell { start: range.start as u32, end: range.end as u32, skip });
        }
        for cell in (0..cells.len()).rev() {
            if cells[cell].skip == 0 {
                cells[cell].skip = cells[cells[cell + 1].skip as usize].skip;
            }
        }
        Ok(Self { dimension, coordinates: Arc::new(coordinates), order, cells, boxes })
    }

    #[inline(always)]
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.order.len()
    }

    /// The points in tree order, to which every index that a search returns refers. Equal points are adjacent.
    #[inline(always)]
    pub fn coordinates(&self) -> &Arc<Vec<f64>> {
        &self.coordinates
    }

    #[inline(always)]
    pub fn point(&self, index: usize) -> &[f64] {
        &self.coordinates[index * self.dimension..][..self.dimension]
    }

    /// Where each point stood in the input.
    #[inline(always)]
    pub fn order(&self) -> &[u32] {
        &self.order
    }

    #[inline(always)]
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    #[inline(always)]
    pub fn is_leaf(&self, cell: usize) -> bool {
        self.cells[cell].skip as usize == cell + 1
    }

    pub fn leaves(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&cell| self.is_leaf(cell))
    }

    /// A cell's low and high corner. Cell 0 holds every point.
    #[inline(always)]
    pub fn corners(&self, cell: usize) -> (&[f64], &[f64]) {
        self.corners_in(cell, self.dimension)
    }

    #[inline(always)]
    pub(super) fn corners_in(&self, cell: usize, dimension: usize) -> (&[f64], &[f64]) {
        self.boxes[2 * cell * dimension..][..2 * dimension].split_at(dimension)
    }

    /// Visits, in order, the points of each leaf under `root` that is within a radius of a box, while `visit` is true.
    #[inline(always)]
    pub(crate) fn leaves_near(
        &self,
        root: usize,
        region: (&[f64], &[f64]),
        squared_radius: f64,
        mut visit: impl FnMut(Range<usize>) -> bool,
    ) -> bool {
        let (mut cell, end) = (root, self.cells[root].skip as usize);
        while cell < end {
            if squared_gap(self.corners_in(cell, region.0.len()), region) > squared_radius {
                cell = self.cells[cell].skip as usize;
                continue;
            }
            if self.is_leaf(cell) && !visit(self.cells[cell].points()) {
                return false;
            }
            cell += 1;
        }
        true
    }

    pub fn memory(&self) -> usize {
        8 * (self.coordinates.len() + self.boxes.len()) + 4 * self.order.len() + size_of_val(&self.cells[..])
    }
}

/// The low and high corner of flat points, in the first `dimension` entries.
#[inline(always)]
pub fn bounding_box(points: &[f64], dimension: usize) -> ([f64; MAX_DIMENSION], [f64; MAX_DIMENSION]) {
    let (mut low, mut high) = ([0.0; MAX_DIMENSION], [0.0; MAX_DIMENSION]);
    for first in (0..dimension).step_by(2) {
        let second = (first + 1).min(dimension - 1);
        let (mut least, mut most) = (f64x2::splat(f64::INFINITY), f64x2::splat(f64::NEG_INFINITY));
        for point in points.chunks_exact(dimension) {
            let pair = f64x2::from_array([point[first], point[second]]);
            (least, most) = (least.fast_min(pair), most.fast_max(pair));
        }
        [low[first], low[second]] = least.to_array();
        [high[first], high[second]] = most.to_array();
    }
    (low, high)
}

#[inline(always)]
fn swap(points: &mut [f64], rows: &mut [u32], dimension: usize, a: usize, b: usize) {
    if dimension == 2 {
        points.as_chunks_mut::<2>().0.swap(a, b);
    } else {
        for axis in 0..dimension {
            points.swap(a * dimension + axis, b * dimension + axis);
        }
    }
    rows.swap(a, b);
}

/// Moves the points below `cut` to the front and counts them. It always swaps, since a branch would be unpredictable.
#[inline(always)]
fn partition(points: &mut [f64], rows: &mut [u32], dimension: usize, axis: usize, cut: f64) -> usize {
    let mut below = 0;
    for index in 0..rows.len() {
        let is_below = points[index * dimension + axis] < cut;
        swap(points, rows, dimension, below, index);
        below += usize::from(is_below);
    }
    below
}

/// Sorts lexicographically. Counting the smaller first coordinates places all but ties without a branch.
#[inline(always)]
fn sort_leaf(points: &mut [f64], rows: &mut [u32], dimension: usize) {
    let count = rows.len();
    let mut keys = [f64::INFINITY; LEAF_SIZE];
    let (mut old_points, mut old_rows) = ([0.0; LEAF_SIZE * MAX_DIMENSION], [0; LEAF_SIZE]);
    old_points[..points.len()].copy_from_slice(points);
    old_rows[..count].copy_from_slice(rows);
    for index in 0..count {
        keys[index] = points[index * dimension];
    }
    let mut taken = [0; LEAF_SIZE];
    for index in 0..count {
        let key = f64x2::splat(keys[index]);
        let below = |pair: &[f64; 2]| f64x2::from_array(*pair).simd_lt(key).to_bits();
        let lanes = keys.as_chunks::<2>().0.iter().fold(wide::u64x2::ZERO, |sum, pair| sum - below(pair)).to_array();
        let rank = (lanes[0] + lanes[1]) as usize;
        let mut place = rank + taken[rank];
        taken[rank] += 1;
        points[place * dimension..][..dimension].copy_from_slice(&old_points[index * dimension..][..dimension]);
        rows[place] = old_rows[index];
        while place > rank {
            let (earlier, later) = points[(place - 1) * dimension..][..2 * dimension].split_at(dimension);
            if earlier.partial_cmp(later) != Some(Ordering::Greater) {
                break;
            }
            swap(points, rows, dimension, place - 1, place);
            place -= 1;
        }
    }
}

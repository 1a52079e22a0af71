//! Gaussian elimination with row pivoting on a tall matrix that arrives one column at a time.
//!
//! Rows are stored in blocks of eight, and a block stays in SIMD registers while all the earlier columns are
//! subtracted from it. Rows are never swapped: a column of the factor is zero in the rows of the earlier pivots.
//! So column k is column k of PᵀL times the pivot Uₖₖ, and the loops have the same length at every step.

pub use super::registers::{BLOCK, Block, Registers};
use crate::{Result, memory};
use std::ops::Range;
use wide::{f64x2, u64x2};

/// The search for a pivot keeps each row's number in these low bits of its magnitude. So it has no branch.
/// Magnitudes with the same leading 28 bits are tied, and the first row wins.
pub const ROW_MASK: u64 = (1 << 24) - 1;

#[derive(Clone, Copy)]
struct Pivot {
    row: usize,
    /// Where the row starts in the flattened entries. Its columns are `BLOCK` apart.
    offset: usize,
    reciprocal: f64,
}

/// The factorisation and its buffers, which serve one matrix after another.
#[derive(Default)]
pub struct Lu {
    /// The blocks in which pivots are sought.
    searched: usize,
    capacity: usize,
    /// For each block of rows, `capacity` columns.
    entries: Vec<Block>,
    pivots: Vec<Pivot>,
    multipliers: Vec<f64>,
}

impl Lu {
    /// Starts a matrix of at most `columns` columns. Each has `rows` entries, padded with zeros to whole blocks, and
    /// then `carried` more blocks, which undergo the same column operations but never hold a pivot.
    pub fn reset(&mut self, rows: usize, carried: usize, columns: usize) -> Result<()> {
        if rows as u64 > ROW_MASK {
            fail!(LimitExceeded, "{rows} candidate points are past the limit of {ROW_MASK}. Use a smaller ball.");
        }
        (self.searched, self.capacity) = (rows.div_ceil(BLOCK), columns);
        let length = (self.searched + carried).saturating_mul(columns);
        if self.entries.len() < length {
            memory::refill(&mut self.entries, [0.0; BLOCK], length)?;
        }
        if self.multipliers.len() < columns {
            memory::refill(&mut self.multipliers, 0.0, columns)?;
        }
        self.pivots.clear();
        memory::reserve(&mut self.pivots, columns)
    }

    /// The columns taken so far.
    #[inline]
    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    #[inline]
    pub fn pivot_row(&self, column: usize) -> usize {
        self.pivots[column].row
    }

    /// 1 / Uₖₖ.
    #[inline]
    pub fn reciprocal_pivot(&self, column: usize) -> f64 {
        self.pivots[column].reciprocal
    }

    #[inline(always)]
    pub fn block(&self, block: usize, column: usize) -> &Block {
        &self.entries[block * self.capacity + column]
    }

    /// Takes the next column, which is already zero in the rows of the pivots before `first`. Returns the magnitude
    /// of its pivot. The column is left out, as dependent on the others, unless that exceeds `tolerance`.
    pub fn push(&mut self, column: &[Block], first: usize, tolerance: f64) -> f64 {
        let rank = self.rank();
        self.find_multipliers(column.as_flattened(), first..rank);
        let multipliers = &self.multipliers[first..rank];
        let (mut largest, mut numbers) = (f64x2::ZERO, u64x2::from_array([ROW_MASK, ROW_MASK - 1]));
        for block in 0..column.len() {
            let strip = &mut self.entries[block * self.capacity + first..][..=multipliers.len()];
            let sums = subtract(Registers::load(&column[block]), &strip[..multipliers.len()], multipliers);
            strip[multipliers.len()] = sums.store();
            if block < self.searched {
                let [a, b, c, d] = sums.0;
                let low = key(a, numbers).fast_max(key(b, numbers - u64x2::splat(2)));
                let high = key(c, numbers - u64x2::splat(4)).fast_max(key(d, numbers - u64x2::splat(6)));
                largest = largest.fast_max(low.fast_max(high));
                numbers -= u64x2::splat(BLOCK as u64);
            }
        }
        let [even, odd] = largest.to_bits().to_array();
        let row = (!even.max(odd) & ROW_MASK) as usize;
        if row >= self.searched * BLOCK {
            return 0.0;
        }
        let entries = self.entries.as_flattened_mut();
        // What is left in the earlier pivots' rows is rounding error.
        for pivot in &self.pivots[first..] {
            entries[pivot.offset + rank * BLOCK] = 0.0;
        }
        let offset = row / BLOCK * self.capacity * BLOCK + row % BLOCK;
        let pivot = entries[offset + rank * BLOCK];
        if pivot.abs() > tolerance {
            self.pivots.push(Pivot { row, offset, reciprocal: 1.0 / pivot });
        }
        pivot.abs()
    }

    /// Subtracts from `column` the combination of these columns that makes it zero in their pivots' rows.
    pub fn eliminate(&mut self, column: &mut [Block], columns: Range<usize>) {
        self.find_multipliers(column.as_flattened(), columns.clone());
        let multipliers = &self.multipliers[columns.clone()];
        for (block, strip) in column.iter_mut().zip(self.entries.chunks(self.capacity)) {
            *block = subtract(Registers::load(block), &strip[columns.clone()], multipliers).store();
        }
        for pivot in &self.pivots[columns] {
            column.as_flattened_mut()[pivot.row] = 0.0;
        }
    }

    /// The multiple of each column in the combination that was last found.
    #[inline]
    pub fn multipliers(&self) -> &[f64] {
        &self.multipliers
    }

    /// Forward substitution: finds the combination of these columns that equals `column` in their pivots' rows.
    #[inline(always)]
    pub fn find_multipliers(&mut self, column: &[f64], columns: Range<usize>) {
        let multipliers = &mut self.multipliers[columns.clone()];
        let (pivots, entries) = (&self.pivots[columns.clone()], &self.entries[columns.start..]);
        for done in 0..pivots.len() {
            let Pivot { row, offset, reciprocal } = pivots[done];
            let (strip, mut rest) = (&entries[offset / BLOCK..][..done], column[row]);
            for k in 0..done {
                rest -= multipliers[k] * strip[k][offset % BLOCK];
            }
            multipliers[done] = rest * reciprocal;
        }
    }

    /// One block of the first `columns` columns, combined by the multipliers.
    #[inline]
    pub fn combine(&self, block: usize, columns: usize) -> Block {
        let strip = &self.entries[block * self.capacity..][..columns];
        (Registers::splat(0.0) - subtract(Registers::splat(0.0), strip, &self.multipliers)).store()
    }

    /// The transposed solve: writes each row of one block as a combination of the pivots' rows, in the first
    /// `weights.len()` columns. `weights[k][r]` is the weight of pivot k in row r of the block.
    pub fn express(&self, block: usize, weights: &mut [Block]) {
        let entries = self.entries.as_flattened();
        let pivots = &self.pivots[..weights.len()];
        for column in (0..weights.len()).rev() {
            let (mut sums, entries) = (Registers::load(self.block(block, column)), &entries[column * BLOCK..]);
            // The weight that was found last is needed last.
            for k in (column + 1..weights.len()).rev() {
                sums = sums - Registers::splat(entries[pivots[k].offset]) * Registers::load(&weights[k]);
            }
            weights[column] = (sums * Registers::splat(pivots[column].reciprocal)).store();
        }
    }
}

/// Magnitudes that carry their rows, as `ROW_MASK` less the row.
#[inline(always)]
pub fn key(entries: f64x2, numbers: u64x2) -> f64x2 {
    f64x2::from_bits(entries.to_bits() & u64x2::splat(!ROW_MASK & (u64::MAX >> 1)) | numbers)
}

#[inline(always)]
fn subtract(mut sums: Registers, blocks: &[Block], multipliers: &[f64]) -> Registers {
    let multipliers = &multipliers[..blocks.len()];
    for k in 0..blocks.len() {
        sums = sums - Registers::splat(multipliers[k]) * Registers::load(&blocks[k]);
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use nalgebra::DMatrix;

    fn random(rows: usize, columns: usize) -> DMatrix<f64> {
        let mut generator = fastrand::Rng::with_seed(rows as u64);
        DMatrix::from_fn(rows, columns, |_, _| generator.f64() - 0.5)
    }

    fn blocks(numbers: &[f64]) -> Vec<Block> {
        numbers.chunks(BLOCK).map(|rows| std::array::from_fn(|row| rows.get(row).copied().unwrap_or(0.0))).collect()
    }

    /// Factors the first `rows` rows, and carries the others.
    fn factor(matrix: &DMatrix<f64>, rows: usize) -> Lu {
        let mut lu = Lu::default();
        lu.reset(rows, (matrix.nrows() - rows).div_ceil(BLOCK), matrix.ncols()).unwrap();
        for column in matrix.as_slice().chunks(matrix.nrows()) {
            lu.push(&[blocks(&column[..rows]), blocks(&column[rows..])].concat(), 0, 1e-12);
        }
        lu
    }

    #[test]
    fn pivots_and_factors_equal_those_of_nalgebra() {
        for (rows, columns) in [(1, 1), (7, 7), (30, 15), (65, 33), (800, 351)] {
            let matrix = random(rows, columns);
            let lu = factor(&matrix, rows);
            let (permutation, l, u) = matrix.lu().unpack();
            let mut order = DMatrix::from_fn(rows, 1, |row, _| row);
            permutation.permute_rows(&mut order);
            for column in 0..columns {
                assert_eq!(lu.pivot_row(column), order[column]);
                assert!((lu.reciprocal_pivot(column) * u[(column, column)] - 1.0).abs() < 1e-10);
                for (place, row) in order.iter().enumerate() {
                    let entry = lu.block(row / BLOCK, column)[row % BLOCK] * lu.reciprocal_pivot(column);
                    assert!((entry - l[(place, column)]).abs() < 1e-10);
                }
            }
        }
    }

    #[test]
    fn a_dependent_column_is_left_out() {
        let mut matrix = random(20, 5);
        matrix.set_column(3, &(matrix.column(0) * 0.3 - matrix.column(2) * 1.7));
        assert_eq!(factor(&matrix, 20).rank(), 4);
        assert_eq!(factor(&random(3, 5), 3).rank(), 3);
    }

    #[test]
    fn the_first_of_tied_rows_is_the_pivot() {
        let column = [0.5, 0.1, 0.2, -1.0, 0.3, 0.1, 1.0 + 1e-15, 0.1, 1.0, -1.0];
        assert_eq!(factor(&DMatrix::from_column_slice(10, 1, &column), 10).pivot_row(0), 3);
    }

    #[test]
    fn the_transposed_solve_rebuilds_carried_rows_from_the_pivot_rows() {
        let matrix = random(24 + BLOCK, 11);
        let lu = factor(&matrix, 24);
        let mut weights = [[0.0; BLOCK]; 11];
        lu.express(3, &mut weights);
        for row in 0..BLOCK {
            let parts = (0..11).map(|k| matrix.row(lu.pivot_row(k)) * weights[k][row]);
            assert!(parts.fold(matrix.row(24 + row).into_owned(), |rest, part| rest - part).amax() < 1e-13);
        }
    }

    #[test]
    fn elimination_leaves_nothing_of_a_combination_of_the_columns() {
        let matrix = random(21, 9);
        let mut lu = factor(&matrix, 21);
        let mut column = blocks((&matrix * random(9, 1)).as_slice());
        lu.eliminate(&mut column, 0..4);
        assert!(column.as_flattened().iter().any(|entry| entry.abs() > 0.01));
        lu.eliminate(&mut column, 4..9);
        assert!(column.as_flattened().iter().all(|entry| entry.abs() < 1e-14));
    }
}

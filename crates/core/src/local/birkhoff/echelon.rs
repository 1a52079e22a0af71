//! A square system built from those of the offered rows that are independent.

use crate::linalg::lu::{BLOCK, Block, Lu};
use crate::{Result, memory};

/// Each row is a column of the factorisation, which carries the right side in one more block.
#[derive(Default)]
pub struct Echelon {
    lu: Lu,
    size: usize,
    column: Vec<Block>,
    solution: Vec<f64>,
}

impl Echelon {
    pub fn reset(&mut self, size: usize) -> Result<()> {
        self.size = size;
        memory::refill(&mut self.column, [0.0; BLOCK], size.div_ceil(BLOCK) + 1)?;
        memory::refill(&mut self.solution, 0.0, size)?;
        self.lu.reset(size, 1, size)
    }

    pub fn rank(&self) -> usize {
        self.lu.rank()
    }

    pub fn is_complete(&self) -> bool {
        self.rank() == self.size
    }

    /// Takes the row into an incomplete system if its pivot exceeds `tolerance`, and says whether it did.
    pub fn offer(&mut self, row: &[f64], side: f64, tolerance: f64) -> bool {
        self.column.as_flattened_mut()[..self.size].copy_from_slice(&row[..self.size]);
        self.column[self.size.div_ceil(BLOCK)][0] = side;
        self.lu.push(&self.column, 0, tolerance) > tolerance
    }

    /// The solution of a complete system.
    pub fn solve(&mut self) -> &[f64] {
        for k in (0..self.size).rev() {
            let term = |place: usize| self.lu.block(place / BLOCK, k)[place % BLOCK] * self.solution[place];
            let known: f64 = (k + 1..self.size).map(|later| term(self.lu.pivot_row(later))).sum();
            let side = self.lu.block(self.size.div_ceil(BLOCK), k)[0];
            self.solution[self.lu.pivot_row(k)] = (side - known) * self.lu.reciprocal_pivot(k);
        }
        &self.solution
    }
}

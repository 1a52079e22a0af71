//! Sums of whole rows of a table: the loops that a fit and a grid spend their time in.

/// A row of a table, or a place in a row, and what multiplies it.
#[derive(Clone, Copy)]
pub struct Term {
    pub slot: usize,
    pub weight: f64,
}

/// A table whose rows lie in two buffers, so that adding rows moves none.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub width: usize,
    pub first: &'a [f64],
    pub rest: &'a [f64],
}

impl<'a> Rows<'a> {
    #[inline(always)]
    pub fn row(&self, slot: usize) -> &'a [f64] {
        let start = slot * self.width;
        let buffer =
            start.checked_sub(self.first.len()).map_or_else(|| &self.first[start..], |past| &self.rest[past..]);
        &buffer[..self.width]
    }

    /// Adds Σ weight · row to `sum`, four rows at a time so that `sum` is loaded and stored a quarter as often.
    pub fn add_to(&self, terms: &[Term], sum: &mut [f64]) {
        let sum = &mut sum[..self.width];
        let (fours, others) = terms.as_chunks::<4>();
        for &[a, b, c, d] in fours {
            let (p, q, r, s) = (self.row(a.slot), self.row(b.slot), self.row(c.slot), self.row(d.slot));
            for k in 0..self.width {
                sum[k] += (a.weight * p[k] + b.weight * q[k]) + (c.weight * r[k] + d.weight * s[k]);
            }
        }
        for term in others {
            for (sum, value) in sum.iter_mut().zip(self.row(term.slot)) {
                *sum += term.weight * value;
            }
        }
    }

    /// Writes the transpose into `out`, a few rows at a time so that each cache line is filled in one visit.
    pub fn transpose_to(&self, out: &mut [f64]) {
        const BLOCK: usize = 16;
        let count = out.len() / self.width;
        for start in (0..count).step_by(BLOCK) {
            let rows: [&[f64]; BLOCK] = std::array::from_fn(|k| self.row((start + k).min(count - 1)));
            for (column, out) in out.chunks_exact_mut(count).enumerate() {
                for (out, row) in out[start..].iter_mut().zip(&rows) {
                    *out = row[column];
                }
            }
        }
    }
}

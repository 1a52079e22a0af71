//! Sums of whole rows of a table: the loops that a fit and a grid spend their time in.

use wide::f64x2;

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
        let (pairs, odd) = sum[..self.width].as_chunks_mut::<2>();
        for four in terms.chunks(4) {
            // A short group is filled up with its first row at weight 0.
            let row = |k: usize| self.row(four.get(k).unwrap_or(&four[0]).slot).as_chunks::<2>().0;
            let weight = |k: usize| f64x2::splat(four.get(k).map_or(0.0, |term| term.weight));
            let (a, b, c, d) = (weight(0), weight(1), weight(2), weight(3));
            let count = pairs.len();
            let (p, q, r, s) = (&row(0)[..count], &row(1)[..count], &row(2)[..count], &row(3)[..count]);
            for k in 0..count {
                let load = f64x2::from_array;
                let added = (a * load(p[k]) + b * load(q[k])) + (c * load(r[k]) + d * load(s[k]));
                pairs[k] = (load(pairs[k]) + added).to_array();
            }
        }
        if let [last] = odd {
            *last += terms.iter().map(|term| term.weight * self.row(term.slot)[self.width - 1]).sum::<f64>();
        }
    }

    /// Writes the transpose into `out`, a few rows at a time so that each cache line is filled in one visit.
    #[inline(never)]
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

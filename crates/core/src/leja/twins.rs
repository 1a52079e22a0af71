//! Interpolation in two small balls at once, one in each SIMD lane.
//!
//! At a low degree a [`Sequence`](super::Sequence) spends more time between its columns than in them, and here two balls
//! share that time. The arithmetic is the same, step for step, so the results agree to the bit. Only balls that are
//! plainly sound are served: all judgement of rank is left to a `Sequence`.

use super::sequence::{coordinate_tolerance, shifts};
use super::widening::WELL_POISED;
use crate::geometry::{Neighbor, Space, larger};
use crate::linalg::lu::{ROW_MASK, key};
use crate::nodes::Nodes;
use crate::polynomial::Basis;
use wide::{f64x2, u64x2};

const MAX_POINTS: usize = u64::BITS as usize;
const MAX_TERMS: usize = MAX_POINTS / 2;

/// Each Newton polynomial's value at one point, or one of its Taylor coefficients. The spare entry keeps the rows from
/// crowding into a few sets of the cache.
type Row = [f64x2; MAX_TERMS + 1];

pub struct Twins<'a> {
    nodes: &'a Nodes,
    values: &'a [f64],
    basis: &'a Basis,
    shifts: Vec<Vec<(usize, usize)>>,
    /// The balls' values, and then their coordinates u along each axis.
    data: Vec<[[f64; 2]; MAX_POINTS]>,
    rows: Vec<Row>,
    /// The rows of the Leja points, up to the diagonal, where they hold 1 over the pivot.
    lower: Vec<Row>,
    picks: [[usize; 2]; MAX_TERMS],
    taylor: Vec<Row>,
    /// A ball is sound if its pivots exceed this.
    least_pivots: [f64; 2],
    /// The leading monomial coefficients of each interpolant, in u.
    pub coefficients: [Vec<f64>; 2],
}

impl<'a> Twins<'a> {
    /// For balls of `count` nodes and the first `carried` coefficients, if those are small enough.
    pub fn new(nodes: &'a Nodes, values: &'a [f64], basis: &'a Basis, count: usize, carried: usize) -> Option<Self> {
        let is_small = basis.terms() <= MAX_TERMS && (basis.terms()..=MAX_POINTS.min(nodes.count())).contains(&count);
        let rows = |count: usize| vec![[f64x2::ONE; MAX_TERMS + 1]; count];
        (is_small && nodes.space() != Space::Sphere).then(|| {
            let mut taylor = rows(carried);
            taylor.iter_mut().skip(1).for_each(|row| row[0] = f64x2::ZERO);
            Self {
                nodes,
                values,
                basis,
                shifts: shifts(basis, carried),
                data: vec![[[0.0; 2]; MAX_POINTS]; basis.dimension() + 1],
                rows: rows(count),
                lower: rows(MAX_TERMS),
                picks: [[0; 2]; MAX_TERMS],
                taylor,
                least_pivots: [0.0; 2],
                coefficients: [vec![0.0; carried], vec![0.0; carried]],
            }
        })
    }

    /// Puts a ball, nearest first, in lane 0 or 1. Its scale is the distance to its last point.
    pub fn place(&mut self, lane: usize, centre: &[f64], ball: &[Neighbor]) {
        let (lane, dimension, farthest) = (lane % 2, centre.len(), ball[ball.len() - 1].squared);
        let inverse = 1.0 / farthest.sqrt();
        gather(&mut self.data[0], lane, self.values, 1, ball, [0.0, 1.0]);
        for (axis, (column, &centre)) in self.data[1..].iter_mut().zip(centre).enumerate() {
            gather(column, lane, &self.nodes.tree.coordinates()[axis..], dimension, ball, [centre, inverse]);
        }
        // The ball's box has sides of at most 2, and a centre this near to its points is not outlying.
        let poised = larger(2.0 * (dimension as f64).sqrt() * WELL_POISED, coordinate_tolerance(centre, inverse));
        self.least_pivots[lane] = if 4.0 * ball[0].squared < farthest { poised } else { f64::INFINITY };
    }

    /// Fills `coefficients`. For each ball that is sound, gives the place in it of the farthest Leja point.
    #[inline(never)]
    pub fn interpolate(&mut self) -> [Option<usize>; 2] {
        let terms = self.basis.terms();
        let (mut least, mut taken) = (f64x2::ONE, [1u64; 2]);
        for term in 1..terms {
            // The loops over few columns are best written out.
            let keys = match term - self.basis.step(term).0 - 1 {
                0 => self.add_column(term, &mut [f64x2::ZERO; 0]),
                1 => self.add_column(term, &mut [f64x2::ZERO; 1]),
                2 => self.add_column(term, &mut [f64x2::ZERO; 2]),
                3 => self.add_column(term, &mut [f64x2::ZERO; 3]),
                4 => self.add_column(term, &mut [f64x2::ZERO; 4]),
                count => self.add_column(term, &mut [f64x2::ZERO; MAX_TERMS][..count]),
            };
            // After a pivot of 0 the keys are NaN, and can name any row.
            let picks = keys.to_bits().to_array().map(|key| ((!key & ROW_MASK) as usize).min(self.rows.len() - 1));
            let (first, second, lower) = (&self.rows[picks[0]], &self.rows[picks[1]], &mut self.lower[term]);
            let merged = |k: usize| f64x2::from_array([first[k].as_array()[0], second[k].as_array()[1]]);
            (1..term).for_each(|k| lower[k] = merged(k));
            lower[term] = f64x2::ONE / merged(term);
            least = least.fast_min(merged(term).abs());
            taken = [taken[0] | 1 << picks[0], taken[1] | 1 << picks[1]];
            self.picks[term] = picks;
        }
        let mut newton = [f64x2::ZERO; MAX_TERMS];
        for term in 0..terms {
            newton[term] = subtract(self.at_pick(0, term), &self.lower[term][..term], &newton) * self.lower[term][term];
        }
        let [first, second] = &mut self.coefficients;
        for ((first, second), row) in first.iter_mut().zip(second).zip(&self.taylor) {
            [*first, *second] = (f64x2::ZERO - subtract(f64x2::ZERO, &row[..terms], &newton)).to_array();
        }
        // Rounding error is left in the pivots' rows, where a ball that lacks rank would pick it again.
        [0, 1].map(|lane| {
            let is_sound = least.as_array()[lane] > self.least_pivots[lane];
            (is_sound && taken[lane].count_ones() as usize == terms).then(|| taken[lane].ilog2() as usize)
        })
    }

    /// An entry of `data` at each ball's Leja point number `term`.
    #[inline(always)]
    fn at_pick(&self, column: usize, term: usize) -> f64x2 {
        let (column, [first, second]) = (&self.data[column], self.picks[term % MAX_TERMS]);
        f64x2::from_array([column[first % MAX_POINTS][0], column[second % MAX_POINTS][1]])
    }

    /// Makes a term's Newton polynomial. `multipliers` has room for the terms since its parent. Gives the pivots' keys.
    #[inline(always)]
    fn add_column(&mut self, term: usize, multipliers: &mut [f64x2]) -> f64x2 {
        let ((parent, axis), count) = (self.basis.step(term), multipliers.len());
        let (origin, factor) = (self.at_pick(axis + 1, parent), self.lower[parent][parent]);
        for k in 0..count {
            let strip = &self.lower[parent + 1 + k][parent..][..k + 2];
            let given = (self.at_pick(axis + 1, parent + 1 + k) - origin) * factor * strip[0];
            multipliers[k] = subtract(given, &strip[1..k + 1], multipliers) * strip[k + 1];
        }
        let (mut largest, mut numbers) = (f64x2::ZERO, u64x2::splat(ROW_MASK));
        for (row, &u) in self.rows.iter_mut().zip(&self.data[axis + 1]) {
            let strip = &mut row[parent..][..count + 2];
            let entry =
                subtract((f64x2::from_array(u) - origin) * factor * strip[0], &strip[1..count + 1], multipliers);
            strip[count + 1] = entry;
            largest = largest.fast_max(key(entry, numbers));
            numbers -= u64x2::splat(1);
        }
        for row in &mut self.taylor {
            row[term] = -origin * factor * row[parent];
        }
        for &(from, to) in &self.shifts[axis] {
            self.taylor[to][term] = self.taylor[to][term] + factor * self.taylor[from][parent];
        }
        for row in &mut self.taylor {
            let strip = &mut row[parent + 1..][..count + 1];
            strip[count] = subtract(strip[count], &strip[..count], multipliers);
        }
        largest
    }
}

/// Fills a lane with the ball's numbers, which are `stride` apart, less an origin and times a factor.
/// Inlined, it would have V8 work out the factor anew for each.
#[inline(never)]
fn gather(
    column: &mut [[f64; 2]],
    lane: usize,
    numbers: &[f64],
    stride: usize,
    ball: &[Neighbor],
    [origin, factor]: [f64; 2],
) {
    for (slots, neighbor) in column.iter_mut().zip(ball) {
        slots[lane % 2] = (numbers[neighbor.index as usize * stride] - origin) * factor;
    }
}

#[inline(always)]
fn subtract(mut sum: f64x2, entries: &[f64x2], multipliers: &[f64x2]) -> f64x2 {
    let multipliers = &multipliers[..entries.len()];
    for k in 0..entries.len() {
        sum -= multipliers[k] * entries[k];
    }
    sum
}

//! The sums from which the normal equations are made: Σ w xᵅ up to twice the degree, Σ w f xᵅ up to the degree, and
//! Σ w f², in a cell's coordinates from −1 to 1, with f counted from a base value near the cell's own.
//!
//! They add over any sets of points, and those of a cell follow from those of its halves. A patch covers the cells
//! around a corner just as a cell covers its children, so one routine serves both.

use super::lanes::{LANES, Lanes};
use super::terms::{Index, MAX_DEGREE, Runs, Terms};
use crate::polynomial::Scalar;

/// Points are added this many at a time in each lane.
pub const CHUNK: usize = 4;
type Chunk = [Lanes; CHUNK];

/// Points to add. A slot with a weight of 0 is empty.
#[derive(Clone, Copy, Default)]
pub struct Points {
    pub coordinates: [Chunk; 3],
    pub weights: Chunk,
    pub values: Chunk,
}

/// The layout of the sums: the moments of the points, then those of the values, then the sum of squares.
pub struct Moments {
    pub of_values: usize,
    pub length: usize,
    /// For each moment of the values, the moment of the points with the same powers.
    twins: Vec<u16>,
    /// For each moment of the values its term of the polynomial, and the reverse.
    graded: Vec<u16>,
    pub sides: Vec<u16>,
    /// For the lower triangle of the normal matrix, row after row, each entry's moment.
    pub products: Vec<u16>,
    runs: [Runs; 3],
    powers: Vec<Chunk>,
    across: Vec<Chunk>,
}

#[inline(always)]
fn product(a: &Chunk, b: &Chunk) -> Chunk {
    [a[0] * b[0], a[1] * b[1], a[2] * b[2], a[3] * b[3]]
}

#[inline(always)]
fn total(a: &Chunk, b: &Chunk) -> Lanes {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}

impl Moments {
    #[cold]
    pub fn new(terms: &Terms) -> Self {
        let (wide, narrow) = (terms.by_lines(2 * terms.degree), terms.by_lines(terms.degree));
        let (in_wide, in_narrow, in_graded) = (Index::new(&wide), Index::new(&narrow), Index::new(&terms.exponents));
        let place = |index: &Index, powers| index.find(powers).unwrap_or(0) as u16;
        let mut products = Vec::new();
        for (row, a) in terms.exponents.iter().enumerate() {
            let both = |b: &[usize; 3]| place(&in_wide, [a[0] + b[0], a[1] + b[1], a[2] + b[2]]);
            products.extend(terms.exponents[..=row].iter().map(both));
        }
        let mut runs: [Runs; 3] = Default::default();
        for axis in 0..terms.dimension {
            runs[axis].add(&wide, axis, 0);
            runs[axis].add(&narrow, axis, wide.len());
        }
        Self {
            of_values: wide.len(),
            length: wide.len() + narrow.len() + 1,
            twins: narrow.iter().map(|&powers| place(&in_wide, powers)).collect(),
            graded: narrow.iter().map(|&powers| place(&in_graded, powers)).collect(),
            sides: terms.exponents.iter().map(|&powers| wide.len() as u16 + place(&in_narrow, powers)).collect(),
            products,
            runs,
            powers: vec![[Lanes::ONE; CHUNK]; 2 * terms.degree + 1],
            across: vec![[Lanes::ONE; CHUNK]; terms.lines.len()],
        }
    }

    /// With `start`, a polynomial in graded order, it adds the residuals from that in place of the values.
    pub fn add(&mut self, terms: &Terms, points: &Points, start: Option<&[Lanes]>, sums: &mut [Lanes]) {
        let mut power = [Lanes::ONE; CHUNK];
        for slot in &mut self.powers[1..] {
            power = product(&power, &points.coordinates[0]);
            *slot = power;
        }
        for (at, line) in terms.lines.iter().enumerate().skip(1) {
            self.across[at] = product(&self.across[line.step.0], &points.coordinates[1 + line.step.1]);
        }
        let lines = |degree: usize| {
            let all = terms.lines.iter().zip(&self.across);
            all.map_while(move |(line, across)| Some((degree.checked_sub(line.order())? + 1, across)))
        };
        let mut values = points.values;
        if let Some(start) = start {
            let mut rest = &self.graded[..];
            for (length, across) in lines(terms.degree) {
                let (own, later) = rest.split_at(length);
                let mut sum = [Lanes::ZERO; CHUNK];
                for (&term, power) in own.iter().zip(&self.powers) {
                    let part = product(&[start[usize::from(term)]; CHUNK], power);
                    sum = [sum[0] + part[0], sum[1] + part[1], sum[2] + part[2], sum[3] + part[3]];
                }
                let part = product(&sum, across);
                (values, rest) =
                    ([values[0] - part[0], values[1] - part[1], values[2] - part[2], values[3] - part[3]], later);
            }
        }
        let (weighted, mut rest) = (product(&points.weights, &values), &mut *sums);
        for (degree, factor) in [(2 * terms.degree, &points.weights), (terms.degree, &weighted)] {
            for (length, across) in lines(degree) {
                let (across, (own, later)) = (product(across, factor), rest.split_at_mut(length));
                own.iter_mut().zip(&self.powers).for_each(|(sum, power)| *sum += total(&across, power));
                rest = later;
            }
        }
        rest[0] += total(&weighted, &values);
    }

    /// Adds `rise` to every value in the sums.
    pub fn raise(&self, sums: &mut [Lanes], rise: Lanes) {
        let (points, values) = sums.split_at_mut(self.of_values);
        values[self.twins.len()] += rise * (values[0] + values[0] + rise * points[0]);
        values.iter_mut().zip(&self.twins).for_each(|(sum, &twin)| *sum += rise * points[usize::from(twin)]);
    }

    /// Makes `low` the sums over it and `high`, its neighbour along an axis, in coordinates that span both.
    pub fn join(&self, terms: &Terms, axis: usize, low: &mut [Lanes], high: &[Lanes]) {
        // With x = (u ± 1)/2, the powers of u with the parity of x's take the halves' sum, and the others their difference.
        let mut mixed = [[Lanes::ZERO; 2 * MAX_DEGREE + 1]; 2];
        for run in self.runs[axis].iter() {
            let mut rows = &terms.halving[..];
            for (power, &place) in run.iter().enumerate() {
                let (below, above) = (low[usize::from(place)], high[usize::from(place)]);
                (mixed[power % 2][power], mixed[1 - power % 2][power]) = (above + below, above - below);
                let (row, later) = rows.split_at(power + 1);
                let parts = mixed[power % 2].iter().zip(row);
                low[usize::from(place)] = parts.fold(Lanes::ZERO, |sum, (part, &factor)| sum + part.times(factor));
                rows = later;
            }
        }
        low[self.length - 1] += high[self.length - 1];
    }
}

const _: () = assert!(LANES == 4 && CHUNK == 4);

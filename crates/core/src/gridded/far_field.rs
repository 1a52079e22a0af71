//! The sum over distant nodes, held as Chebyshev series.
//!
//! A multiquadric weight decays as distance⁻³ while a cubic grows as distance³, so no node can be left out. But the
//! weight of a node is analytic in x away from it. The axis is halved again and again; each interval inherits its
//! parent's series, and adds the nodes that have now become distant. The series are cut where their terms fall below
//! rounding error, which with the defaults on a long axis is after two or three. The coefficients on the leaves become
//! extra rows of the table, so that a query reads a short stencil, as it would of a spline's coefficients.

use super::axis::{Axis, Scratch};
use super::number::{Place, Smooth};
use super::partition::Partition;
use super::rows::{Rows, Term};
use crate::{Result, memory};
use std::f64::consts::PI;
use std::ops::Range;

/// Cells in a leaf. Fewer make stencils shorter, and the table longer.
const LEAF_CELLS: usize = 8;

/// Distant nodes are an interval's width away from it, so terms shrink by 3 + √8 each. After 21 they are below
/// rounding error; the rest are for the growth of the polynomials.
const MAX_TERMS: usize = 32;

/// A coefficient's rounding error, in units of ε times the magnitude of its terms: about this many operations make each.
const ROUNDINGS: f64 = 16.0;

/// An interval of the axis, with the nodes that its series leaves out.
#[derive(Clone)]
pub struct Interval {
    low: f64,
    high: f64,
    pub near: Range<usize>,
    /// The rows of the table that hold its coefficients.
    pub slots: Range<usize>,
}

impl Interval {
    /// Calls `each` with T₀, T₁, … at `x`, one for each of the interval's slots.
    pub fn chebyshev<S: Smooth>(&self, x: Place, mut each: impl FnMut(usize, S)) {
        let t = x.past::<S>(self.low).times(2.0 / (self.high - self.low)).plus(-1.0);
        let (mut current, mut next) = (S::constant(1.0), t);
        for slot in self.slots.clone() {
            each(slot, current);
            (current, next) = (next, (t * next).times(2.0) - current);
        }
    }
}

#[derive(Default)]
pub struct FarField {
    leaves: Vec<Interval>,
}

/// An interval on the way down. Its slots count on from the table's own, into `coefficients`.
struct Series {
    interval: Interval,
    coefficients: Vec<f64>,
    /// For each term, a bound on its coefficient when no datum exceeds 1.
    bounds: Vec<f64>,
    /// The sum of the magnitudes of all that was added up, to which rounding error is proportional.
    magnitude: f64,
}

impl FarField {
    /// Takes a `table` with one row of `width` numbers for each slot of `axis`. Returns the rows that follow those.
    pub fn new(axis: &Axis, table: &[f64], width: usize) -> Result<(Self, Vec<f64>)> {
        let mut builder =
            Builder { axis, table, width, leaves: Vec::new(), rows: Vec::new(), scratch: Scratch::default() };
        if let Partition::Multiquadric { .. } = axis.partition {
            let cells = 0..axis.nodes.len() - 1;
            let interval = builder.interval(&cells);
            builder
                .descend(cells, &Series { interval, coefficients: Vec::new(), bounds: Vec::new(), magnitude: 0.0 })?;
        }
        builder.rows.shrink_to_fit();
        Ok((Self { leaves: builder.leaves }, builder.rows))
    }

    /// The leaf that holds `x`. The leaves reach one cell past each end of the axis.
    pub fn leaf(&self, x: f64) -> Option<&Interval> {
        let leaf = self.leaves.get(self.leaves.partition_point(|leaf| leaf.high < x))?;
        (leaf.low <= x).then_some(leaf)
    }
}

struct Builder<'a> {
    axis: &'a Axis,
    table: &'a [f64],
    width: usize,
    leaves: Vec<Interval>,
    rows: Vec<f64>,
    scratch: Scratch<f64>,
}

impl Builder<'_> {
    /// The interval over `cells`, with no terms yet. ψᵢ is singular near the nodes i − 1, i and i + 1.
    fn interval(&self, cells: &Range<usize>) -> Interval {
        let (nodes, end) = (&self.axis.nodes, cells.end);
        let low = if cells.start == 0 { nodes[0] - (nodes[1] - nodes[0]) } else { nodes[cells.start] };
        let high = if end + 1 == nodes.len() { nodes[end] + (nodes[end] - nodes[end - 1]) } else { nodes[end] };
        let first = nodes.partition_point(|&node| low - node >= high - low);
        let past = nodes.partition_point(|&node| node - high < high - low);
        let slots = self.axis.slot_count();
        Interval { low, high, near: self.axis.read_by(first.saturating_sub(1)..past + 1), slots: slots..slots }
    }

    fn descend(&mut self, cells: Range<usize>, series: &Series) -> Result<()> {
        if cells.len() <= LEAF_CELLS {
            let start = self.axis.slot_count() + self.rows.len() / self.width;
            memory::reserve(&mut self.leaves, 1)?;
            memory::reserve(&mut self.rows, series.coefficients.len())?;
            self.leaves.push(Interval { slots: start..start + series.bounds.len(), ..series.interval.clone() });
            self.rows.extend_from_slice(&series.coefficients);
            return Ok(());
        }
        let middle = cells.start + cells.len().div_ceil(2 * LEAF_CELLS) * LEAF_CELLS;
        for half in [cells.start..middle, middle..cells.end] {
            let child = self.refine(series, self.interval(&half))?;
            self.descend(half, &child)?;
        }
        Ok(())
    }

    /// The series on `interval`, a part of `parent`'s.
    fn refine(&mut self, parent: &Series, mut interval: Interval) -> Result<Series> {
        let outer = &parent.interval;
        let sides = [outer.near.start..interval.near.start, interval.near.end..outer.near.end];
        let [left, right] = sides.clone().map(|side| self.axis.slots(side));
        let mut sources = memory::with_capacity(left.len() + right.len() + outer.slots.len())?;
        sources.extend(left.chain(right).map(|slot| (slot, 1.0)).chain(outer.slots.clone().zip(parent.bounds.clone())));
        if sources.is_empty() {
            return Ok(Series { interval, coefficients: Vec::new(), bounds: Vec::new(), magnitude: parent.magnitude });
        }

        let mut count = (parent.bounds.len() + 2).clamp(4, MAX_TERMS);
        let (matrix, bounds, magnitude) = loop {
            let (matrix, added) = self.expand(outer, &interval, &sides, sources.len(), count)?;
            let bound = |row: &[f64]| row.iter().zip(&sources).map(|(weight, (_, bound))| weight.abs() * bound).sum();
            let mut bounds: Vec<f64> = matrix.chunks_exact(sources.len()).map(bound).collect();
            let magnitude = parent.magnitude + added;
            while bounds.last().is_some_and(|&bound| bound <= f64::EPSILON * (2.0 + ROUNDINGS * magnitude)) {
                bounds.pop();
            }
            // Two negligible terms, because symmetry can make every other one vanish.
            if bounds.len() + 2 <= count || count == MAX_TERMS {
                break (matrix, bounds, magnitude);
            }
            count = MAX_TERMS.min(count + count / 2);
        };

        let rows = Rows { width: self.width, first: self.table, rest: &parent.coefficients };
        let mut coefficients = memory::filled(0.0, bounds.len().saturating_mul(self.width))?;
        let mut terms = memory::with_capacity(sources.len())?;
        let negligible = f64::EPSILON / sources.len() as f64;
        for (weights, sum) in matrix.chunks_exact(sources.len()).zip(coefficients.chunks_exact_mut(self.width)) {
            terms.clear();
            for (&weight, &(slot, bound)) in weights.iter().zip(&sources) {
                if weight.abs() * bound > negligible {
                    terms.push(Term { slot, weight });
                }
            }
            rows.add_to(&terms, sum);
        }
        interval.slots.end += bounds.len();
        Ok(Series { interval, coefficients, bounds, magnitude })
    }

    /// The first `count` Chebyshev coefficients on `interval` of the weight of each source: the slots of the nodes on
    /// both `sides`, then `outer`'s terms. Also the mean magnitude of what was summed.
    fn expand(
        &mut self,
        outer: &Interval,
        interval: &Interval,
        sides: &[Range<usize>; 2],
        sources: usize,
        count: usize,
    ) -> Result<(Vec<f64>, f64)> {
        let mut matrix = memory::filled(0.0, count.saturating_mul(sources))?;
        let mut sample = memory::with_capacity(sources)?;
        let mut magnitude = 0.0;
        for point in 0..count {
            let t = (PI * (point as f64 + 0.5) / count as f64).cos();
            let x = Place { anchor: interval.low, offset: 0.5 * (t + 1.0) * (interval.high - interval.low) };
            sample.clear();
            for side in sides.iter().filter(|side| !side.is_empty()) {
                let (weights, added) = self.axis.weights(x, side.clone(), None, &mut self.scratch)?;
                sample.extend_from_slice(weights);
                magnitude += added / count as f64;
            }
            outer.chebyshev(x, |_, value| sample.push(value));
            // The discrete cosine transform: cₖ = (2/n) Σ Tₖ(t) f(t), and half of that for k = 0.
            let (mut current, mut next) = (1.0, t);
            for (k, row) in matrix.chunks_exact_mut(sources).enumerate() {
                let factor = if k == 0 { 1.0 } else { 2.0 * current } / count as f64;
                row.iter_mut().zip(&sample).for_each(|(sum, value)| *sum += factor * value);
                (current, next) = (next, 2.0 * t * next - current);
            }
        }
        Ok((matrix, magnitude))
    }
}

//! The kriging predictor of one stencil, as a sum of covariances and a trend. It works on four points at a time.

use crate::covariance::{Axes, Component, Point, Stretch, add_multiple};
use crate::linalg::panels::Quad;
use crate::polynomial::{Jet, Scalar};
use crate::{MAX_DIMENSION, Result, memory};

/// Four points, axis by axis.
pub type Four = [Quad; MAX_DIMENSION];

/// The last point is repeated if there are fewer than four.
pub fn four(dimension: usize, count: usize, coordinate: impl Fn(usize, usize) -> f64) -> Four {
    let mut points = [Quad::ZERO; MAX_DIMENSION];
    for axis in 0..dimension {
        points[axis] = Quad::from([0, 1, 2, 3].map(|lane: usize| coordinate(lane.min(count - 1), axis)));
    }
    points
}

/// The stencil as one component sees it.
pub struct Sources {
    pub component: Component,
    pub stretch: Stretch,
    /// For each group, its centre in ranges, and then the mean squared distance of its nodes from that. The mean squared
    /// distance between two groups is the sum of theirs and their centres', and a covariance of that is still valid.
    pub rows: Vec<f64>,
}

impl Sources {
    /// The squared distances from four points, already in ranges and each with a spread, to the first groups.
    #[inline(never)]
    pub fn squares(&self, points: &[Quad], spreads: Quad, out: &mut [Quad]) {
        crate::geometry::by_dimension!(points.len(), |dimension| {
            for (square, row) in out.iter_mut().zip(self.rows.chunks_exact(dimension + 1)) {
                let pairs = points[..dimension].iter().zip(row);
                *square = pairs.fold(spreads + row[dimension], |sum, (x, &y)| sum + (*x - y) * (*x - y));
            }
        })
    }
}

pub struct Patch {
    pub dimension: usize,
    /// Places, values and covariates are taken relative to those of the stencil's first node, to keep their digits.
    pub origin: Point,
    pub base: f64,
    pub covariate_bases: Vec<f64>,
    pub sources: Vec<Sources>,
    /// One for each group, and one for each term of the trend: the constant, the covariates, and then any slopes.
    pub coefficients: Vec<f64>,
    pub trend: Vec<f64>,
}

/// Buffers with a row for each group.
#[derive(Default)]
pub struct Scratch {
    pub covariances: Vec<Quad>,
    pub part: Vec<Quad>,
    /// The terms of the trend at each of four points.
    pub terms: [Vec<f64>; 4],
}

impl Patch {
    /// Leaves the covariances between four points and the groups in the scratch, padded to whole tiles with zeros.
    pub fn covariances(&self, points: &Four, scratch: &mut Scratch) -> Result<()> {
        let (dimension, size) = (self.dimension, self.coefficients.len());
        memory::refill(&mut scratch.covariances, Quad::ZERO, size.next_multiple_of(4))?;
        scratch.part.resize(size, Quad::ZERO);
        let (mut offsets, mut placed) = (*points, *points);
        (0..dimension).for_each(|axis| offsets[axis] = points[axis] - self.origin[axis]);
        for sources in &self.sources {
            sources.stretch.apply(&offsets[..dimension], &mut placed);
            sources.squares(&placed[..dimension], Quad::ZERO, &mut scratch.part);
            sources.component.kernel.apply(&mut scratch.part);
            add_multiple(&mut scratch.covariances, sources.component.sill, &scratch.part);
        }
        Ok(())
    }

    /// The terms of the trend at a point. Covariates that are not given are those of the first node.
    #[inline(never)]
    pub fn terms(&self, axes: &Axes, point: &[f64], covariates: &[f64], out: &mut Vec<f64>) {
        out.clear();
        out.push(1.0);
        for (index, base) in self.covariate_bases.iter().enumerate() {
            out.push(covariates.get(index).unwrap_or(base) - base);
        }
        for slope in &axes.slopes[..self.trend.len() - out.len()] {
            out.push((0..self.dimension).map(|k| (point[k] - self.origin[k]) * slope[k]).sum());
        }
    }

    /// The trend at a point, less the base.
    pub fn trend_at(&self, axes: &Axes, point: &[f64], covariates: &[f64], scratch: &mut Scratch) -> f64 {
        self.terms(axes, point, covariates, &mut scratch.terms[0]);
        crate::linalg::orthogonal::inner(&scratch.terms[0], &self.trend)
    }

    pub fn moving_trend(&self, axes: &Axes, point: &[Jet]) -> Jet {
        let mut sum = Jet::constant(self.trend[0]);
        for (slope, beta) in axes.slopes.iter().zip(&self.trend[1 + self.covariate_bases.len()..]) {
            (0..self.dimension).for_each(|k| sum = sum + point[k].plus(-self.origin[k]).times(beta * slope[k]));
        }
        sum
    }

    /// What the covariances in the scratch add to the trend.
    pub fn departures(&self, scratch: &Scratch) -> [f64; 4] {
        let terms = scratch.covariances.iter().zip(&self.coefficients);
        terms.fold(Quad::ZERO, |sum, (covariance, &coefficient)| sum + *covariance * coefficient).to_array()
    }

    /// The same for up to four moving points, with derivatives.
    pub fn moving_departures(&self, points: &[[Jet; MAX_DIMENSION]]) -> [Jet; 4] {
        let dimension = self.dimension;
        let mut sums = [Quad::ZERO; 4];
        for sources in &self.sources {
            let parts: [fn(&Jet) -> f64; 4] = [|jet| jet.value, |jet| jet.a, |jet| jet.b, |jet| jet.ab];
            let mut placed = [[Quad::ZERO; MAX_DIMENSION]; 4];
            for (index, part) in parts.iter().enumerate() {
                let shift = |axis: usize| if index == 0 { self.origin[axis] } else { 0.0 };
                let offsets = four(dimension, points.len(), |lane, axis| part(&points[lane][axis]) - shift(axis));
                sources.stretch.apply(&offsets[..dimension], &mut placed[index]);
            }
            let [x, a, b, ab] = &placed;
            let crossing = (0..dimension).fold(Quad::ZERO, |sum, k| sum + a[k] * b[k]);
            for (row, coefficient) in sources.rows.chunks_exact(dimension + 1).zip(&self.coefficients) {
                // The squared distance, and halves of its derivatives.
                let (mut t, mut ta, mut tb, mut tab) = (Quad::splat(row[dimension]), Quad::ZERO, Quad::ZERO, crossing);
                for k in 0..dimension {
                    let offset = x[k] - row[k];
                    (t, ta, tb, tab) =
                        (t + offset * offset, ta + offset * a[k], tb + offset * b[k], tab + offset * ab[k]);
                }
                let [value, first, second] = sources.component.kernel.derivatives(t);
                let weight = coefficient * sources.component.sill;
                let slope = first * (2.0 * weight);
                sums[0] += value * weight;
                sums[1] += slope * ta;
                sums[2] += slope * tb;
                sums[3] += slope * tab + second * (4.0 * weight) * ta * tb;
            }
        }
        let [value, a, b, ab] = sums.map(Quad::to_array);
        [0, 1, 2, 3].map(|k| Jet { value: value[k], a: a[k], b: b[k], ab: ab[k] })
    }

    pub fn memory(&self) -> usize {
        size_of::<Self>()
            + self.sources.len() * size_of::<Sources>()
            + 8 * self.coefficients.len() * (1 + self.sources.len() * (self.dimension + 1))
    }
}

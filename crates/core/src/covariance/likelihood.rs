//! The restricted likelihood of a covariance over some blocks, and its gradient.
//!
//! Each block works on differences from its first node, which removes the unknown mean. The other terms of the trend
//! have one coefficient for all blocks, found by generalised least squares.

use super::blocks::Block;
use super::{Axes, JITTER, Kernel, Model, Observations};
use crate::linalg::orthogonal::{Orthogonal, inner};
use crate::linalg::panels::{self, Quad, entry, lane, start};
use crate::{Result, memory};

/// Where a block's numbers start in the arrays that hold all blocks'.
struct Place {
    size: usize,
    given: usize,
    matrix: usize,
    row: usize,
}

impl Place {
    fn rows(&self) -> usize {
        self.size.next_multiple_of(4)
    }

    fn entries(&self) -> std::ops::Range<usize> {
        self.matrix..self.matrix + start(self.rows() / 4)
    }
}

#[derive(Default)]
pub struct Likelihood {
    places: Vec<Place>,
    dimension: usize,
    /// For every pair of every block: the squared difference on each axis, then the product of the first two.
    lags: Vec<Vec<Quad>>,
    /// Four at a time: the values, the covariates, and the terms of a linear trend. Then the same, whitened.
    columns: Vec<Vec<Quad>>,
    whitened: Vec<Vec<Quad>>,
    covariates: usize,
    slopes: usize,
    /// The known variance of each row's error, if any is known.
    errors: Vec<f64>,
    /// Of the last model: each component's correlations and their derivatives, the factors, and what was fitted.
    correlations: Vec<[Vec<Quad>; 2]>,
    factors: Vec<Quad>,
    coefficients: Vec<f64>,
    precisions: Vec<f64>,
    /// The degrees of freedom of the blocks' variances, or 0 if they have one.
    pub freedom: f64,
    /// The variance that suits the last model best, in units of the values' spread.
    pub variance: f64,
    pub terms: usize,
}

impl Likelihood {
    /// The values are divided by `spread`.
    pub fn new(data: &Observations, axes: &Axes, blocks: &[Block], spread: f64) -> Result<Self> {
        let (dimension, covariates, slopes) = (axes.dimension, data.covariates.len(), axes.slopes.len());
        let mut this = Self { dimension, covariates, slopes, ..Self::default() };
        let (mut matrix, mut row) = (0, 0);
        for block in blocks {
            let place = Place { size: block.nodes.len(), given: block.given, matrix, row };
            (matrix, row) = (place.entries().end, row + place.rows());
            this.terms += place.size - place.given;
            this.places.push(place);
        }
        for _ in 0..dimension + usize::from(dimension > 1) {
            this.lags.push(memory::filled(Quad::ZERO, matrix)?);
        }
        for _ in 0..(1 + covariates + slopes).div_ceil(4) {
            this.columns.push(memory::filled(Quad::ZERO, row)?);
        }
        this.whitened = this.columns.clone();
        this.factors = memory::filled(Quad::ZERO, matrix)?;
        this.errors = memory::filled(0.0, if data.variances.is_some() { row } else { 0 })?;
        for (block, place) in blocks.iter().zip(&this.places) {
            let node = |k: usize| block.nodes[k.min(place.size - 1)] as usize;
            let points: Vec<_> = (0..place.rows()).map(|k| axes.locate(data.nodes.point(node(k)))).collect();
            for (axis, lags) in this.lags.iter_mut().enumerate() {
                let (a, b) = if axis < dimension { (axis, axis) } else { (0, 1) };
                for (index, four) in points.as_chunks::<4>().0.iter().enumerate() {
                    let [xs, ys] = [a, b].map(|axis| Quad::from([0, 1, 2, 3].map(|k| four[k][axis])));
                    for (lag, point) in lags[place.matrix + start(index)..].iter_mut().zip(&points[..4 * index + 4]) {
                        *lag = (xs - point[a]) * (ys - point[b]);
                    }
                }
            }
            for k in 0..place.size {
                let value = (data.values[node(k)] - data.values[node(0)]) / spread;
                let covariates = data.covariates.iter().map(|column| column[node(k)] - column[node(0)]);
                let slopes = axes.slopes.iter().map(|slope| inner(slope, &points[k]) - inner(slope, &points[0]));
                for (column, number) in [value].into_iter().chain(covariates).chain(slopes).enumerate() {
                    this.columns[column / 4][place.row + k].as_mut_array()[column % 4] = number;
                }
                if let Some(variances) = &data.variances {
                    this.errors[place.row + k] = variances[node(k)] / spread / spread;
                }
            }
        }
        Ok(this)
    }

    pub fn knows_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Minus the logarithm of the likelihood, or infinity. Unless errors are known, the model's variance is ignored and
    /// the best is taken.
    pub fn cost(&mut self, model: &Model) -> Result<f64> {
        while self.correlations.len() < model.components.len() {
            self.correlations.push([memory::copied(&self.factors)?, memory::copied(&self.factors)?]);
        }
        let mut half_log_determinant = 0.0;
        for index in 0..self.places.len() {
            let Some(part) = self.factor(index, model) else { return Ok(f64::INFINITY) };
            half_log_determinant += part;
        }
        let residuals = self.regress(model.has_linear_trend)?;
        let (squares, terms) = (inner(&residuals, &residuals).max(1e-200), self.terms as f64);
        self.variance = if self.errors.is_empty() { squares / terms } else { model.variance };
        memory::refill(&mut self.precisions, 1.0 / self.variance, self.places.len())?;
        if self.errors.is_empty() && self.freedom > 0.0 {
            return Ok(half_log_determinant + self.mix_variances(&residuals));
        }
        Ok(half_log_determinant + 0.5 * (terms * self.variance.ln() + squares / self.variance))
    }

    /// Lets each block have a variance of its own, so that its errors are Student's, and the wildest part of the data
    /// does not decide for the rest. Returns their cost, at the best variance for the whole.
    #[cold]
    fn mix_variances(&mut self, mut residuals: &[f64]) -> f64 {
        let (mut parts, freedom, mut variance) = (Vec::new(), self.freedom, self.variance);
        for place in &self.places {
            let own = residuals.split_off(..place.size - place.given).unwrap_or_default();
            parts.push([inner(own, own).max(1e-200), freedom + own.len() as f64]);
        }
        // Newton's method on the logarithm, in which the cost is convex.
        for _ in 0..40 {
            let (mut slope, mut bend) = (-(self.terms as f64), 1e-9);
            for [squares, weight] in &parts {
                let share = squares / (freedom * variance + squares);
                (slope, bend) = (slope + weight * share, bend + weight * share * (1.0 - share));
            }
            variance *= (slope / bend).clamp(-1.5, 1.5).exp();
            if slope.abs() < 1e-6 * bend {
                break;
            }
        }
        let mut cost = self.terms as f64 * variance.ln();
        for ([squares, weight], precision) in parts.iter().zip(&mut self.precisions) {
            *precision = weight / (freedom * variance + squares);
            cost += weight * (1.0 + squares / (freedom * variance)).ln();
        }
        0.5 * cost
    }

    /// Factors a block and whitens its columns. Returns the sum of the logarithms of its predictions' deviations.
    fn factor(&mut self, index: usize, model: &Model) -> Option<f64> {
        let place = &self.places[index];
        let matrix = &mut self.factors[place.entries()];
        matrix.fill(Quad::ZERO);
        for (component, [values, slopes]) in model.components.iter().zip(&mut self.correlations) {
            let values = &mut values[place.entries()];
            values.fill(Quad::ZERO);
            let weights = component.metric.diagonal[..self.dimension].iter().chain([&component.metric.cross]);
            for (lags, &weight) in self.lags.iter().zip(weights).filter(|pair| *pair.1 != 0.0) {
                add_multiple(values, weight, &lags[place.entries()]);
            }
            component.kernel.apply_with_slopes(values, &mut slopes[place.entries()]);
            add_multiple(matrix, component.sill, values);
        }
        let jitter = JITTER * model.sill();
        for k in 0..place.size {
            let error = self.errors.get(place.row + k).map_or(0.0, |error| error / model.variance);
            *entry(matrix, k, k) += model.nugget + jitter + error;
        }
        for index in (0..place.rows() / 4).rev() {
            let top = matrix[start(index)] - lane(&matrix[0], 0);
            for k in 1..4 * index + 4 {
                let side = lane(&matrix[start(k / 4)], k % 4);
                matrix[start(index) + k] = (matrix[start(index) + k] - side) - top;
            }
            matrix[start(index)] = Quad::ZERO;
        }
        *entry(matrix, 0, 0) = 1.0;
        panels::pad(matrix, place.size);
        if !panels::factor(matrix, 0.0) {
            return None;
        }
        let rows = place.row..place.row + place.rows();
        for (columns, whitened) in self.columns.iter().zip(&mut self.whitened) {
            whitened[rows.clone()].copy_from_slice(&columns[rows.clone()]);
            panels::forward(matrix, &mut whitened[rows.clone()], 0);
        }
        let (mut sum, mut product) = (0.0, 1.0);
        for k in place.given..place.size {
            product *= *entry(matrix, k, k);
            if k % 8 == 7 || k + 1 == place.size {
                (sum, product) = (sum - product.ln(), 1.0);
            }
        }
        Some(sum)
    }

    /// Fits the trend to the whitened predictions. Returns the residuals.
    fn regress(&mut self, has_linear_trend: bool) -> Result<Vec<f64>> {
        let column = |column: usize| {
            let rows = self.places.iter().flat_map(|place| place.row + place.given..place.row + place.size);
            rows.map(|row| self.whitened[column / 4][row].as_array()[column % 4]).collect::<Vec<f64>>()
        };
        let mut trend = Orthogonal::default();
        for term in 0..self.covariates + if has_linear_trend { self.slopes } else { 0 } {
            trend.push(&column(1 + term))?;
        }
        let mut residuals = column(0);
        self.coefficients = trend.regress(&mut residuals);
        Ok(residuals)
    }

    /// The derivative of the last cost with respect to each number of its model, laid out as that model. The rounding
    /// of each kernel stands for the derivative with respect to it.
    pub fn gradient(&self, model: &Model) -> Model {
        let mut gradient = Model { nugget: 0.0, variance: 0.0, ..model.clone() };
        let mut sums = vec![[0.0; crate::MAX_DIMENSION + 3]; model.components.len()];
        let (mut adjoint, mut weighted, mut scratch) = (Vec::new(), Vec::new(), Default::default());
        for (place, &precision) in self.places.iter().zip(&self.precisions) {
            let squares = self.adjoint(place, precision, &mut adjoint, &mut scratch);
            gradient.variance += 0.5 * ((place.size - place.given) as f64 - squares * precision) / model.variance;
            for k in 0..place.size {
                let diagonal = *entry(&mut adjoint, k, k);
                gradient.nugget += diagonal;
                let error = self.errors.get(place.row + k).unwrap_or(&0.0);
                gradient.variance -= diagonal * error / (model.variance * model.variance);
            }
            for ([values, slopes], sums) in self.correlations.iter().zip(&mut sums) {
                weighted.clear();
                weighted.extend(adjoint.iter().zip(&slopes[place.entries()]).map(|(a, b)| *a * *b));
                sums[0] += contract(&adjoint, &values[place.entries()]);
                sums[1] += contract(&adjoint, &slopes[place.entries()]);
                for (sum, lags) in sums[2..].iter_mut().zip(&self.lags) {
                    *sum += contract(&weighted, &lags[place.entries()]);
                }
            }
        }
        for (component, sums) in gradient.components.iter_mut().zip(sums) {
            let sill = std::mem::replace(&mut component.sill, sums[0] + JITTER * gradient.nugget);
            if let Kernel::Exponential { rounding } = &mut component.kernel {
                *rounding = sill * (sums[0] + 2.0 * *rounding * sums[1]);
            }
            component.metric.diagonal =
                std::array::from_fn(|k| if k < self.dimension { sill * sums[2 + k] } else { 0.0 });
            component.metric.cross = sill * sums[2 + self.dimension];
        }
        gradient
    }

    /// The derivative of a block's cost with respect to each stored entry of its covariance. With lᵣ the weights that
    /// whiten prediction r, and α and α + δ the solutions for the given rows and for all, the whole matrix is half of
    /// Σ lᵣlᵣᵀ − precision (δδᵀ + δαᵀ + αδᵀ). Returns the sum of the squared residuals.
    fn adjoint(&self, place: &Place, precision: f64, out: &mut Vec<Quad>, scratch: &mut [Vec<Quad>; 3]) -> f64 {
        let (factor, rows, predicted) = (&self.factors[place.entries()], place.rows(), place.size - place.given);
        let ([solved, left, right], depth) = (scratch, predicted + 2);
        left.clear();
        left.resize(depth * rows / 4, Quad::ZERO);
        let mut squares = 0.0;
        // The right sides are a unit vector for each prediction, then δ's and α + δ/2's.
        for first in (0..depth).step_by(4) {
            solved.clear();
            solved.resize((place.given + first + 4).next_multiple_of(4).min(rows), Quad::ZERO);
            for side in first..depth.min(first + 4) {
                if side < predicted {
                    solved[place.given + side].as_mut_array()[side % 4] = 1.0;
                    continue;
                }
                for k in 0..place.size {
                    let column = |column: usize| self.whitened[column / 4][place.row + k].as_array()[column % 4];
                    let trend: f64 = self.coefficients.iter().enumerate().map(|(j, beta)| beta * column(j + 1)).sum();
                    let (residual, is_predicted) = (column(0) - trend, f64::from(u8::from(k >= place.given)));
                    let share = if side == predicted { is_predicted } else { 1.0 - 0.5 * is_predicted };
                    solved[k].as_mut_array()[side % 4] = share * residual;
                    squares += 0.5 * is_predicted * residual * residual;
                }
            }
            panels::backward(factor, solved);
            solved[0] = -solved[1..].iter().fold(Quad::ZERO, |sum, row| sum + *row);
            for (index, four) in solved.as_chunks::<4>().0.iter().enumerate() {
                let sides = &mut left[index * depth + first..(index + 1) * depth];
                sides.iter_mut().zip(Quad::transpose(*four)).for_each(|(side, row)| *side = row);
            }
        }
        right.clone_from(left);
        for sides in right.chunks_exact_mut(depth) {
            (sides[predicted], sides[predicted + 1]) =
                (sides[predicted + 1] * -precision, sides[predicted] * -precision);
        }
        out.clear();
        for (index, right) in right.chunks_exact(depth).enumerate() {
            let zeros = (4 * index).saturating_sub(place.given).min(predicted);
            for left in left.chunks_exact(depth).take(index + 1) {
                out.extend(panels::tile(&left[zeros..], &right[zeros..]));
            }
            // An entry above the diagonal stands for its mirror image too.
            for (row, shares) in out[start(index) + 4 * index..].iter_mut().zip(CORNER) {
                *row *= Quad::from(shares);
            }
        }
        squares
    }
}

const CORNER: [[f64; 4]; 4] = [[0.5, 1.0, 1.0, 1.0], [0.0, 0.5, 1.0, 1.0], [0.0, 0.0, 0.5, 1.0], [0.0, 0.0, 0.0, 0.5]];

#[inline(never)]
pub fn add_multiple(target: &mut [Quad], factor: f64, source: &[Quad]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target += *source * factor);
}

#[inline(never)]
fn contract(a: &[Quad], b: &[Quad]) -> f64 {
    let pairs = a.as_chunks::<2>().0.iter().zip(b.as_chunks::<2>().0);
    let [p, q] = pairs.fold([Quad::ZERO; 2], |[p, q], (a, b)| [p + a[0] * b[0], q + a[1] * b[1]]);
    (p + q).reduce_add()
}

//! The calls for Rust programs. They check their input, and allocate their results.

use super::{Field, Prediction, Surface};
use crate::base::{Quantity, Sparse};
use crate::methods::Options;
use crate::nodes::{Samples, check_column, check_points};
use crate::{Result, memory};

impl Surface {
    /// Fits a surface. Rows with no value are left out, and rows at one place are merged.
    pub fn fit(samples: Samples, options: Options) -> Result<Self> {
        options.check()?;
        samples.check()?;
        Self::fit_unchecked(samples, options)
    }

    /// The value at each point.
    pub fn values(&self, points: &[f64]) -> Result<Vec<f64>> {
        self.compute(points, Quantity::Value)
    }

    /// The values of a surface with covariates, given those of each point in turn, in the order of the samples'.
    pub fn values_given(&self, points: &[f64], covariates: &[f64]) -> Result<Vec<f64>> {
        self.compute_given(points, covariates, Prediction::Value)
    }

    /// The standard deviation of a new measurement at each point, less the surface. `covariates` are as for
    /// [`Self::values_given`], or empty if the surface has none.
    pub fn uncertainty(&self, points: &[f64], covariates: &[f64]) -> Result<Vec<f64>> {
        self.compute_given(points, covariates, Prediction::Uncertainty)
    }

    /// For each point in turn, the low and the high end of where a new measurement falls with the probability `level`.
    pub fn interval(&self, points: &[f64], covariates: &[f64], level: f64) -> Result<Vec<f64>> {
        if !(level > 0.0 && level < 1.0) {
            fail!(InvalidOption("level"), "level must be between 0 and 1, but is {level}.");
        }
        self.compute_given(points, covariates, Prediction::Interval(level))
    }

    fn compute_given(&self, points: &[f64], covariates: &[f64], what: Prediction) -> Result<Vec<f64>> {
        let count = check_points(points, self.samples.dimension)?;
        check_column(covariates, covariates.len(), "A covariate")?;
        self.admit(count)?;
        let mut results = memory::filled(0.0, count * what.width())?;
        self.predict(points, covariates, what, &mut results)?;
        Ok(results)
    }

    /// Every first derivative at each point in turn.
    pub fn gradient(&self, points: &[f64]) -> Result<Vec<f64>> {
        self.compute(points, Quantity::Gradient)
    }

    /// A derivative of total order at most 2 at each point. In 2-D, the order `[1, 0]` is ∂f/∂x.
    pub fn derivative(&self, points: &[f64], order: &[u8]) -> Result<Vec<f64>> {
        self.check_axes(order.len(), "order")?;
        self.compute(points, Quantity::of_order(order)?)
    }

    /// The values on a grid, first axis fastest. Each axis has `size` evenly spaced samples, from the low end of its
    /// `extent` to the high. It is much faster than [`Self::values`] at the same points.
    pub fn values_on_grid(&self, extent: &[[f64; 2]], size: &[usize]) -> Result<Vec<f64>> {
        self.check_axes(extent.len(), "extent")?;
        self.check_axes(size.len(), "size")?;
        check_points(extent.as_flattened(), 2)?;
        if extent.iter().any(|[low, high]| low > high) || size.contains(&0) {
            fail!(InvalidOption, "Each axis of a grid needs an ascending extent, and a size of at least 1.");
        }
        let cells = size.iter().fold(1, |cells: usize, &count| cells.saturating_mul(count));
        self.admit(cells)?;
        let (mut values, mut axes) = (memory::filled(0.0, cells)?, Vec::new());
        for (&[low, high], &count) in extent.iter().zip(size) {
            let steps = (count - 1).max(1);
            let tick =
                |step: usize| if step == steps { high } else { low + (high - low) * (step as f64 / steps as f64) };
            axes.push(memory::collected((0..count).map(tick))?);
        }
        self.grid(&Vec::from_iter(axes.iter().map(Vec::as_slice)), Quantity::Value, &mut values)?;
        Ok(values)
    }

    /// The matrix from the values of the input rows to those at `points`. Where the surface is NaN, so is the row.
    pub fn weights(&self, points: &[f64]) -> Result<Sparse> {
        check_points(points, self.samples.dimension)?;
        self.matrix(points)
    }

    /// The same method, with what it has learned, on the same points with one new value for each input row.
    pub fn with_values(&self, values: Vec<f64>) -> Result<Self> {
        check_column(&values, self.samples.count(), "values")?;
        self.refit(values)
    }

    fn compute(&self, points: &[f64], quantity: Quantity) -> Result<Vec<f64>> {
        let count = check_points(points, self.samples.dimension)?;
        self.admit(count)?;
        let mut results = memory::filled(0.0, count * quantity.width(self.samples.dimension))?;
        Field::evaluate(self, points, quantity, &mut results)?;
        Ok(results)
    }

    fn check_axes(&self, length: usize, name: &'static str) -> Result<()> {
        if length != self.samples.dimension {
            fail!(
                InvalidOption(name),
                "{name} has {length} entries for {} axes. Give one for each.",
                self.samples.dimension
            );
        }
        Ok(())
    }
}

//! The caller's rows.

use super::Data;
use std::sync::Arc;

/// A quantity, such as elevation, in which the trend of the values is linear.
#[derive(Clone, Debug)]
pub struct Covariate {
    /// What messages and queries call it.
    pub name: String,
    /// One for each row. A row where it is NaN is left out.
    pub values: Arc<Vec<f64>>,
}

/// Measurements, a row for each. Coordinates are finite, and every array has an entry for each row.
#[derive(Clone, Debug)]
pub struct Samples {
    /// The coordinates of each point, from 1 to 10.
    pub dimension: usize,
    /// Flat, as x₀, y₀, x₁, y₁, ….
    pub points: Arc<Vec<f64>>,
    /// The values, and any derivatives.
    pub data: Data,
    /// Each row's measurement error, as a standard deviation. NaN where it is not known.
    pub sigma: Option<Arc<Vec<f64>>>,
    /// For the methods that can use them.
    pub covariates: Vec<Covariate>,
}

impl Samples {
    /// Flat points with a value for each, or NaN where it is not known.
    pub fn new(dimension: usize, points: Vec<f64>, values: Vec<f64>) -> Self {
        Self { dimension, points: Arc::new(points), data: Data::of_values(values), sigma: None, covariates: Vec::new() }
    }

    /// Other data at the same rows, which are not copied.
    pub(crate) fn with_data(&self, data: Data) -> Self {
        let Self { dimension, points, sigma, covariates, .. } = self;
        Self {
            dimension: *dimension,
            points: points.clone(),
            data,
            sigma: sigma.clone(),
            covariates: covariates.clone(),
        }
    }

    /// The number of rows.
    pub fn count(&self) -> usize {
        self.data.values.len()
    }

    #[inline]
    pub(crate) fn point(&self, row: usize) -> &[f64] {
        &self.points[row * self.dimension..][..self.dimension]
    }

    /// Whether a row takes part in a fit: it has a value, or a derivative where that suffices, and every covariate.
    #[inline]
    pub(crate) fn is_usable(&self, row: usize, derivatives_suffice: bool) -> bool {
        let has_derivative = || self.data.derivatives.iter().any(|given| !given.values[row].is_nan());
        (!self.data.values[row].is_nan() || derivatives_suffice && has_derivative())
            && self.covariates.iter().all(|covariate| !covariate.values[row].is_nan())
    }

    pub(crate) fn memory(&self) -> usize {
        let columns = self.dimension + usize::from(self.sigma.is_some()) + self.covariates.len();
        8 * columns * self.count() + self.data.memory()
    }
}

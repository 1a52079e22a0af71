//! What a covariance is learned from, and kriging predicts from.

use crate::Result;
use crate::nodes::{Nodes, Samples};
use crate::statistics::median;
use std::sync::Arc;

/// Every array has an entry for each node.
#[derive(Clone)]
pub struct Observations {
    pub nodes: Arc<Nodes>,
    pub values: Vec<f64>,
    /// Of the errors of measurement, where they were given.
    pub variances: Option<Vec<f64>>,
    pub covariates: Vec<Vec<f64>>,
    /// Of repeated measurements about their means.
    pub scatter: f64,
}

impl Observations {
    pub const MAX_COVARIATES: usize = 32;

    /// A node with no `sigma` gets the median of the others'.
    #[cold]
    pub fn new(nodes: Arc<Nodes>, samples: &Samples) -> Result<Self> {
        if samples.covariates.len() > Self::MAX_COVARIATES {
            let (count, most) = (samples.covariates.len(), Self::MAX_COVARIATES);
            fail!(LimitExceeded, "{count} covariates are past the limit of {most}. Keep those that matter most.");
        }
        let mut variances = None;
        if samples.sigma.is_some() {
            let mut squares = nodes.sigma(samples)?;
            squares.iter_mut().for_each(|sigma| *sigma *= *sigma);
            let usual = median(
                &mut squares.iter().copied().filter(|square| !square.is_nan()).step_by(1 + squares.len() / 65_536),
            );
            squares.iter_mut().filter(|square| square.is_nan()).for_each(|square| *square = usual);
            variances = squares.iter().any(|&square| square > 0.0).then_some(squares);
        }
        let mut covariates = Vec::new();
        for covariate in &samples.covariates {
            covariates.push(nodes.means(samples, &covariate.values)?);
        }
        let values = nodes.means(samples, &samples.data.values)?;
        Ok(Self { scatter: nodes.scatter(samples, &values), values, nodes, variances, covariates })
    }

    pub fn count(&self) -> usize {
        self.values.len()
    }

    pub fn range(&self) -> [f64; 2] {
        let (low, high) = crate::geometry::bounding_box(&self.values, 1);
        [low[0], high[0]]
    }

    /// The distance between nodes if they filled their box evenly, as a share of its sides.
    pub fn spacing(&self) -> f64 {
        (self.count() as f64).powf(-1.0 / self.nodes.dimension() as f64).min(0.5)
    }

    /// At most `most` nodes, spread evenly.
    pub fn sample(&self, most: usize) -> impl ExactSizeIterator<Item = usize> + Clone + use<> {
        (0..self.count()).step_by(self.count().div_ceil(most))
    }

    pub fn memory(&self) -> usize {
        self.nodes.memory() + 8 * self.count() * (1 + usize::from(self.variances.is_some()) + self.covariates.len())
    }
}

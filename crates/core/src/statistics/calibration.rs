//! Variances that follow the local roughness.
//!
//! One model describes the whole of the data, but real fields are calm in some places and wild in others. So its
//! variance is corrected twice: by all the held-out errors that had a like variance, and then by the nearest ones.

use super::Quantiles;
use super::curve::Curve;

/// The errors that count as near a point. Their weights fall to zero at the next one, and add up to a third of this.
pub const NEAR: usize = 40;
/// The weight of the errors everywhere, against those that are near.
const VOTES: f64 = 1.0;
/// No squared error counts as more than this many variances in the last correction.
const GREATEST_SQUARE: f64 = 25.0;
/// An error counts in full if its variance is at least this share of the point's.
const ALIKE: f64 = 0.5;

/// The error at a held-out node, and the variance that a model gave it.
#[derive(Clone, Copy)]
pub struct Residual {
    pub error: f64,
    pub variance: f64,
}

pub struct Calibration {
    curve: Curve,
    /// Makes the mean square of the errors over their local deviations 1.
    factor: f64,
    pub quantiles: Quantiles,
}

impl Calibration {
    /// It is not complete before [`Self::conclude`].
    pub fn new(residuals: &[Residual]) -> Self {
        Self { curve: Curve::new(residuals), factor: 1.0, quantiles: Quantiles::default() }
    }

    /// Takes held-out errors over the deviations that this gave them, each without itself. `optimism` is how many times
    /// greater new errors are than those to which the model was fitted, in square.
    #[cold]
    pub fn conclude(&mut self, mut errors: Vec<f64>, optimism: f64) {
        let squares: f64 = errors.iter().map(|error| (error * error).min(GREATEST_SQUARE)).sum();
        let factor = (squares + 10.0) / (errors.len() as f64 + 10.0);
        errors.iter_mut().for_each(|error| *error /= factor.sqrt());
        (self.factor, self.quantiles) = (factor * optimism, Quantiles::new(errors));
    }

    /// The square of an error over what is usual for its variance.
    pub fn surprise(&self, residual: Residual) -> f64 {
        residual.error * residual.error / (residual.variance * self.curve.factor(residual.variance))
    }

    /// Corrects a model's variance at a point, continuously. `near` gives errors within a reach of it, each as its
    /// squared distance in reaches, its variance and its surprise. One with far less variance says less, as those among
    /// dense nodes do about the middle of a gap.
    #[inline]
    pub fn correct(&self, variance: f64, near: impl Iterator<Item = [f64; 3]>) -> f64 {
        let (mut squares, mut weights) = (VOTES, VOTES);
        for [distance, own, surprise] in near {
            let weight = (1.0 - distance)
                * (1.0 - distance)
                * if own < ALIKE * variance { own / (ALIKE * variance) } else { 1.0 };
            (squares, weights) = (squares + weight * surprise, weights + weight);
        }
        variance * self.curve.factor(variance) * self.factor * squares / weights
    }
}

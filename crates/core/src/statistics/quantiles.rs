//! Intervals from the errors that were seen.

use super::normal::normal_quantile;
use super::{quantile, sort};

/// The normal distribution counts as this many errors.
const PRIOR: f64 = 30.0;

/// The distribution of errors in units of their predicted deviation: that of a sample, pulled towards the normal.
#[derive(Default)]
pub struct Quantiles {
    sorted: Vec<f64>,
}

impl Quantiles {
    pub fn new(mut errors: Vec<f64>) -> Self {
        errors.retain(|error| error.is_finite());
        sort(&mut errors);
        Self { sorted: errors }
    }

    /// The ends of the central interval with this probability. It always holds 0.
    #[cold]
    pub fn interval(&self, level: f64) -> [f64; 2] {
        let (count, tail) = (self.sorted.len() as f64, 0.5 * (1.0 - level));
        let normal = -normal_quantile(tail);
        if count < 4.0 {
            return [-normal, normal];
        }
        // Past the last error but one, the tail is exponential.
        let seen = tail.max(2.0 / (count + 1.0));
        let beyond = if seen > tail { (2.0 * tail).ln() / (2.0 * seen).ln() } else { 1.0 };
        let trust = count / (count + PRIOR);
        let end = |p: f64, normal: f64| trust * beyond * quantile(&self.sorted, p) + (1.0 - trust) * normal;
        let (low, high) = (end(seen, -normal), end(1.0 - seen, normal));
        // Errors away from the nodes are less skewed than those at them, so the short side is not trusted.
        let least = 0.5 * (high - low);
        [low.min(-least), high.max(least)]
    }
}

//! Medians, robust spreads and quantiles.

use crate::{Result, memory};

/// Puts the number of this rank, counted from 0, in its place, and returns it. NaN comes last.
#[inline(never)]
pub fn select(numbers: &mut [f64], rank: usize) -> f64 {
    *numbers.select_nth_unstable_by(rank, f64::total_cmp).1
}

/// Of the numbers that are not NaN, or NaN if there are none. It reorders them.
pub fn median(numbers: &mut [f64]) -> f64 {
    let mut known = 0;
    for index in 0..numbers.len() {
        if !numbers[index].is_nan() {
            numbers.swap(known, index);
            known += 1;
        }
    }
    if known == 0 {
        return f64::NAN;
    }
    let upper = select(&mut numbers[..known], known / 2);
    0.5 * (upper + numbers[..known.div_ceil(2)].iter().copied().fold(f64::NEG_INFINITY, f64::max))
}

/// The x with Φ(x) = p, for 0 < p < 1, by Newton's method on the logarithm of the tail.
pub fn normal_quantile(p: f64) -> f64 {
    let (tail, mut x) = (p.min(1.0 - p), 0.0);
    for _ in 0..12 {
        let ratio = mills_ratio(x);
        x += ratio * ((ratio / (std::f64::consts::TAU.sqrt() * tail)).ln() - 0.5 * x * x);
    }
    if p < 0.5 { -x } else { x }
}

/// The normal distribution's tail beyond x, over its density at x: by a series near 0, else Laplace's continued fraction.
fn mills_ratio(x: f64) -> f64 {
    if x > 2.5 {
        return 1.0 / (1..100).rev().fold(x, |rest, k| x + f64::from(k) / rest);
    }
    let series = (1..40).rev().fold(1.0, |rest, k| 1.0 + rest * x * x / f64::from(2 * k + 1));
    std::f64::consts::FRAC_PI_2.sqrt() * (0.5 * x * x).exp() - x * series
}

/// The distribution of errors in units of their predicted deviation: that of a sample, pulled towards the normal.
#[derive(Clone, Debug, Default)]
pub struct Quantiles {
    sorted: Vec<f64>,
}

impl Quantiles {
    /// The normal distribution counts as this many errors.
    const PRIOR: f64 = 30.0;

    pub fn new(errors: &[f64]) -> Result<Self> {
        let mut sorted = memory::copied(errors)?;
        sorted.retain(|error| error.is_finite());
        sorted.sort_unstable_by(f64::total_cmp);
        Ok(Self { sorted })
    }

    /// The ends of the central interval with this probability, about the median.
    pub fn interval(&self, level: f64) -> [f64; 2] {
        let count = self.sorted.len() as f64;
        let normal = -normal_quantile(0.5 * (1.0 - level));
        if count < 4.0 {
            return [-normal, normal];
        }
        // A new error is as likely to fall in any of the count + 1 gaps. Past the last but one, the tail is exponential.
        let tail = 0.5 * (1.0 - level);
        let seen = tail.max(2.0 / (count + 1.0));
        let at = |p: f64| {
            let place = p * (count + 1.0) - 1.0;
            let below = (place as usize).min(self.sorted.len() - 2);
            self.sorted[below] + (place - below as f64) * (self.sorted[below + 1] - self.sorted[below])
        };
        let (beyond, trust) = ((2.0 * tail).ln() / (2.0 * seen).ln(), count / (count + Self::PRIOR));
        let beyond = if seen > tail { beyond } else { 1.0 };
        [(seen, -normal), (1.0 - seen, normal)]
            .map(|(p, normal)| trust * beyond * (at(p) - at(0.5)) + (1.0 - trust) * normal)
    }
}

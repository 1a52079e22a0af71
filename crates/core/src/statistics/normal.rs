//! The normal distribution.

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

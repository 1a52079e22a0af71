//! Medians, quantiles, and variances that are corrected by the errors that were seen.

mod calibration;
mod curve;
mod normal;
mod quantiles;

pub use calibration::{Calibration, NEAR, Residual};
pub use quantiles::Quantiles;

/// A normal distribution's deviation, in median absolute deviations.
pub const MAD: f64 = 1.4826;

/// One copy of the sort for all that follows. NaN comes last, or first if its sign is set.
#[inline(never)]
pub fn sort(numbers: &mut [f64]) {
    numbers.sort_unstable_by(f64::total_cmp);
}

/// Of at least one ascending number. A new number is as likely to fall in any of the gaps that they leave.
pub fn quantile(sorted: &[f64], p: f64) -> f64 {
    let place = (p * (sorted.len() + 1) as f64 - 1.0).clamp(0.0, (sorted.len() - 1) as f64);
    let (below, above) = (sorted[place as usize], sorted[place.ceil() as usize]);
    below + place.fract() * (above - below)
}

/// Of the numbers that are not NaN, or NaN if there are none.
#[inline(never)]
pub fn median(numbers: &mut dyn Iterator<Item = f64>) -> f64 {
    let mut known: Vec<f64> = numbers.filter(|number| !number.is_nan()).collect();
    sort(&mut known);
    if known.is_empty() { f64::NAN } else { quantile(&known, 0.5) }
}

/// Of the numbers that are not NaN.
#[inline(never)]
pub fn root_mean_square(numbers: &mut dyn Iterator<Item = f64>) -> f64 {
    let add = |(sum, count): (f64, f64), number: f64| (sum.hypot(number), count + 1.0);
    let (sum, count) = numbers.filter(|number| !number.is_nan()).fold((0.0, 0.0), add);
    sum / count.sqrt()
}

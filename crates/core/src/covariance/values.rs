//! What learning needs to know of the values before it starts.

use super::{Axes, Observations};
use crate::Result;
use crate::linalg::orthogonal::{Orthogonal, inner};
use crate::statistics::{MAD, median};

/// Values count for less and less beyond this many robust deviations.
const WILD: f64 = 3.0;

/// The values with their tails drawn in, if those are heavy. A few hot spots would otherwise pass for noise everywhere.
#[cold]
pub fn tamed(data: &Observations) -> Option<Observations> {
    let sample = || data.sample(2048).map(|node| data.values[node]);
    let middle = median(&mut sample());
    let reach = WILD * MAD * median(&mut sample().map(|value| (value - middle).abs()));
    let is_wild = reach > 0.0 && sample().any(|value| (value - middle).abs() > 2.0 * reach);
    (is_wild && data.covariates.is_empty() && data.variances.is_none()).then(|| {
        let mut tamed = data.clone();
        for value in &mut tamed.values {
            let excess = (*value - middle).abs() / reach;
            if excess > 1.0 {
                *value = middle + (reach * (1.0 + excess.ln())).copysign(*value - middle);
            }
        }
        tamed
    })
}

/// The root mean square of the values about their mean, then about their regression on the covariates, and then on the
/// coordinates too.
#[cold]
pub fn spreads(data: &Observations, axes: &Axes) -> Result<[f64; 3]> {
    let column =
        |entry: &dyn Fn(usize) -> f64| data.sample(4096).map(|node| entry(node) - entry(0)).collect::<Vec<f64>>();
    let largest = data.values.iter().fold(0.0, |most, value| (value - data.values[0]).abs().max(most));
    if largest < 1e-300 {
        return Ok([0.0; 3]);
    }
    let mut residuals = column(&|node| (data.values[node] - data.values[0]) / largest);
    let mut trend = Orthogonal::default();
    trend.push(&vec![1.0; residuals.len()])?;
    let mut left = |trend: &Orthogonal| {
        trend.remove_from(&mut residuals);
        largest * (inner(&residuals, &residuals) / residuals.len() as f64).sqrt()
    };
    let spread = left(&trend).max(1e-3 * largest);
    for covariate in &data.covariates {
        trend.push(&column(&|node| covariate[node]))?;
    }
    let left_by_covariates = left(&trend);
    for slope in &axes.slopes {
        trend.push(&column(&|node| inner(slope, &axes.locate(data.nodes.point(node)))))?;
    }
    Ok([spread, left_by_covariates, left(&trend)])
}

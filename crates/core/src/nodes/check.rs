//! The checks on data that comes from Rust. The SDK makes the same ones itself.

use super::Samples;
use crate::base::MAX_MAGNITUDE;
use crate::{MAX_DIMENSION, Result};

/// The highest total order of a derivative that is given as data.
pub const MAX_ORDER: usize = 40;
/// Rows, and the entries of their stencils, are numbered in 32 bits.
const MAX_ROWS: usize = 30_000_000;

/// Returns the number of points.
pub fn check_points(points: &[f64], dimension: usize) -> Result<usize> {
    if !points.len().is_multiple_of(dimension) {
        fail!(LengthMismatch, "{} coordinates are not a whole number of {dimension}-D points.", points.len());
    }
    if let Some(at) = points.iter().position(|x| x.is_nan() || x.abs() > MAX_MAGNITUDE) {
        fail!(
            InvalidData,
            "Point {} has the coordinate {:e}. Give finite ones below 1e150 in size.",
            at / dimension,
            points[at]
        );
    }
    Ok(points.len() / dimension)
}

pub fn check_column(column: &[f64], rows: usize, name: &str) -> Result<()> {
    if column.len() != rows {
        fail!(LengthMismatch, "{name} has {} entries for {rows} points. Give one for each, or NaN.", column.len());
    }
    if let Some(row) = column.iter().position(|x| x.abs() > MAX_MAGNITUDE) {
        fail!(InvalidData, "{name} is {:e} at point {row}. Give a number below 1e150 in size, or NaN.", column[row]);
    }
    Ok(())
}

impl Samples {
    pub(crate) fn check(&self) -> Result<()> {
        let dimension = self.dimension;
        if !(1..=MAX_DIMENSION).contains(&dimension) {
            fail!(InvalidDimension, "The points have {dimension} coordinates each. Give 1 to {MAX_DIMENSION}.");
        }
        let rows = check_points(&self.points, dimension)?;
        if rows > MAX_ROWS {
            fail!(LimitExceeded, "{rows} points are past the limit of {MAX_ROWS} in one fit. Fit regions apart.");
        }
        check_column(&self.data.values, rows, "values")?;
        for (index, given) in self.data.derivatives.iter().enumerate() {
            let total = given.order.iter().map(|&times| usize::from(times)).sum();
            let is_new = self.data.derivatives[..index].iter().all(|earlier| earlier.order != given.order);
            if given.order.len() != dimension || !(1..=MAX_ORDER).contains(&total) || !is_new {
                fail!(
                    InvalidData,
                    "Derivative {index} has the order {:?}. Give each order once, with an entry for each axis and a total \
                     from 1 to {MAX_ORDER}.",
                    given.order
                );
            }
            check_column(&given.values, rows, "A derivative")?;
        }
        if let Some(sigma) = &self.sigma {
            check_column(sigma, rows, "sigma")?;
            if let Some(row) = sigma.iter().position(|&x| x < 0.0) {
                fail!(InvalidData, "sigma is {} at point {row}. Give a standard deviation of at least 0.", sigma[row]);
            }
        }
        self.covariates.iter().try_for_each(|covariate| check_column(&covariate.values, rows, &covariate.name))
    }
}

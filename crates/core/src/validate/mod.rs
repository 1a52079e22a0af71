//! Cross-validation: each row is predicted by a surface that was fitted without its fold.

mod folds;

pub use folds::deal;

use crate::angles::shortest;
use crate::base::sort_indices;
use crate::methods::Options;
use crate::nodes::Samples;
use crate::surface::{Field, Prediction, Surface};
use crate::{Result, memory};

/// The most points that all the fits of one validation may add up to: some minutes of work.
const MAX_FITTED_POINTS: f64 = 2e8;
/// Up to this many rows, leave-one-out simply fits again for each.
const FEW_ROWS: usize = 64;

/// Each row's value minus its prediction; NaN where it has either not. Rows with equal `folds` are left out together,
/// and with no `folds` each row is alone. The folds that need a fit are cut into `parts` runs, and only run `part` is done.
pub fn residuals(
    samples: &Samples,
    options: Options,
    folds: Option<&[f64]>,
    [part, parts]: [usize; 2],
) -> Result<Vec<f64>> {
    let values = &samples.data.values;
    let mut residuals = memory::filled(f64::NAN, values.len())?;
    let mut rows: Vec<u32> = memory::with_capacity(values.len())?;
    rows.extend((0..values.len() as u32).filter(|&row| samples.is_usable(row as usize, false)));
    let fold = |row: u32| folds.map_or(f64::from(row), |folds| folds[row as usize]);
    sort_indices(&mut rows, &|a, b| fold(a).total_cmp(&fold(b)));
    if rows.is_empty() {
        fail!(NoData, "None of the {} points has a value. Give at least two numbers.", values.len());
    }
    if fold(rows[0]) == fold(rows[rows.len() - 1]) {
        fail!(
            InsufficientData,
            "All {} points with a value are in one fold, which leaves none to fit. Give more points, more folds or a \
             smaller blockSize.",
            rows.len()
        );
    }
    // The rows stay, so that messages number them as the caller does.
    let without = |rows: &[u32]| Ok(samples.with_data(samples.data.without(rows)?));
    let whole = (folds.is_none() && rows.len() > FEW_ROWS)
        .then(|| Surface::fit_unreviewed(without(&[])?, options.clone()))
        .transpose()?;
    // A mask moves with the rows.
    if let Some(whole) = whole.as_ref().filter(|whole| whole.setting.mask.is_none()) {
        whole.fitted.function.leave_one_out(whole.problem(), &mut residuals)?;
        let [low, high] = whole.limits.bounds;
        residuals.iter_mut().zip(values).for_each(|(slot, value)| *slot = value - slot.clamp(low, high));
        rows.retain(|&row| residuals[row as usize].is_nan());
    }
    let groups = || rows.chunk_by(|&a, &b| fold(a) == fold(b));
    let count = groups().count();
    if count as f64 * values.len() as f64 > MAX_FITTED_POINTS {
        fail!(
            LimitExceeded("folds"),
            "This takes {} fits of {} points, past the limit of 200 million points in all. Use fewer folds.",
            count,
            values.len()
        );
    }
    for held in groups().take(count * (part + 1) / parts).skip(count * part / parts) {
        let surface = match &whole {
            Some(whole) => whole.fit_again(without(held)?)?,
            None => Surface::fit_unreviewed(without(held)?, options.clone())?,
        };
        let mut points = memory::with_capacity(held.len() * samples.dimension)?;
        points.extend(held.iter().flat_map(|&row| samples.point(row as usize)));
        let mut predictions = memory::filled(0.0, held.len())?;
        surface.admit(held.len())?;
        let mut covariates = memory::with_capacity(held.len() * samples.covariates.len())?;
        covariates
            .extend(held.iter().flat_map(|&row| samples.covariates.iter().map(move |one| one.values[row as usize])));
        surface.predict(&points, &covariates, Prediction::Value, &mut predictions)?;
        for (&row, prediction) in held.iter().zip(predictions) {
            residuals[row as usize] = values[row as usize] - prediction;
        }
    }
    if let Some(period) = options.period {
        residuals.iter_mut().for_each(|residual| *residual = shortest(*residual, period));
    }
    Ok(residuals)
}

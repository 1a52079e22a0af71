//! `'auto'` for angles: it chooses for the component that varies most, and the other follows.

use super::Selection;
use crate::fitting::Stage;
use crate::function::Problem;
use crate::methods::{Method, Options};
use crate::{Result, angles};
use std::f64::consts::TAU;

#[cold]
pub fn select_for_angles(
    common: &Options,
    problem: Problem,
    period: f64,
    select: &dyn Fn(&Options, Problem) -> Result<Selection>,
) -> Result<Selection> {
    let mut resolved = common.clone();
    let (tolerance, mut requested, mut trials) = (common.tolerance, Options::default(), Vec::new());
    let fitted = angles::fit(&mut resolved, problem, period, &mut |options, problem| {
        if options.method != Method::Auto {
            return Stage::start(options, problem)?.finish();
        }
        let selection = select(options, problem)?;
        (requested, *options, trials) = (selection.requested, selection.resolved, selection.trials);
        selection.stage.finish()
    })?;
    angles::restore(&mut requested, period, tolerance);
    let unit = period / TAU / angles::leverage(&problem.samples.data.values, period);
    for trial in &mut trials {
        angles::restore(&mut trial.options, period, tolerance);
        (trial.rmse, trial.mae, trial.map_error) =
            (unit * trial.rmse, unit * trial.mae, trial.map_error.map(|error| unit * error));
    }
    Ok(Selection { requested, resolved, stage: Stage::Done(fitted), trials, map_error: None, outliers: None })
}

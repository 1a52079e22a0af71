//! `'auto'` for angles: it chooses for the component that varies most, and the other follows.

use super::{Selection, select};
use crate::fitting::Stage;
use crate::function::Problem;
use crate::methods::{Method, Options};
use crate::{Result, angles};
use std::f64::consts::TAU;

#[cold]
pub fn select_for_angles(options: &mut Options, problem: Problem, period: f64) -> Result<Selection> {
    let (tolerance, mut requested, mut trials) = (options.tolerance, Options::default(), Vec::new());
    let fitted = angles::fit(options, problem, period, &mut |options, problem| {
        if options.method != Method::Auto {
            return Stage::start(options, problem)?.finish();
        }
        let selection = select(options, problem)?;
        (requested, trials) = (selection.requested, selection.trials);
        selection.stage.finish()
    })?;
    angles::restore(&mut requested, period, tolerance);
    let unit = period / TAU / angles::leverage(&problem.samples.data.values, period);
    for trial in &mut trials {
        angles::restore(&mut trial.options, period, tolerance);
        (trial.rmse, trial.mae) = (unit * trial.rmse, unit * trial.mae);
    }
    Ok(Selection { requested, stage: Stage::Done(fitted), trials })
}

//! `'kriging'`: the best linear prediction under a covariance, which is learned unless it is given.

use super::{Fit, Options, Record};
use crate::Result;
use crate::covariance::{Covariance, Effort, Observations};
use crate::function::{Fitted, Problem};
use crate::kriging::{Kriging, MAX_STENCIL};
use std::sync::Arc;

pub const RECORD: Record = Record {
    takes_sigma: true,
    takes_covariates: true,
    merges_close: true,
    ..Record::new(Fit::Whole(fit), &["covariance", "fitNeighbors"])
};

fn fit(options: &mut Options, problem: Problem) -> Result<Fitted> {
    let (kriging, learned) = krige(options, problem)?;
    Ok(kriging.fitted(learned))
}

/// Resolves the options, and returns what was learned too: whether twins are merged, and then any covariance. It solves
/// nothing yet.
#[cold]
pub fn krige(options: &mut Options, problem: Problem) -> Result<(Kriging, Vec<f64>)> {
    let Problem { samples, domain, mut learned } = problem;
    let mut merges_twins = learned.split_off_first().map(|&flag| flag == 1.0);
    let data = Observations::new(Arc::new(options.stations(samples, domain, &mut merges_twins)?), samples)?;
    if let Some(size) = options.fit_neighbors.filter(|&size| size.min(data.count()) > MAX_STENCIL) {
        fail!(
            LimitExceeded("fitNeighbors"),
            "'kriging' fits at most {MAX_STENCIL} neighbours, not {size}. Lower fitNeighbors."
        );
    }
    let (covariance, mut learned) = match options.covariance.take() {
        Some(given) => (given, learned.to_vec()),
        None if learned.is_empty() => {
            let covariance = Covariance::learn(&data, Effort::FULL)?;
            let numbers = covariance.to_numbers();
            (covariance, numbers)
        }
        None => (Covariance::from_numbers(learned)?, learned.to_vec()),
    };
    let kriging = Kriging::with(data, options.covariance.insert(covariance), options.fit_neighbors)?;
    options.fit_neighbors = Some(kriging.size);
    learned.insert(0, f64::from(u8::from(merges_twins == Some(true))));
    Ok((kriging, learned))
}

//! `'multilevel'`: polynomials on ever smaller cells.

use super::{Fit, Options, Outside, Record};
use crate::Result;
use crate::function::{Fitted, Problem};
use crate::multilevel::{MAX_DEGREES, Merging, Prospect, Settings};

pub const RECORD: Record = Record {
    takes_sigma: true,
    dimensions: 1..=3,
    ..Record::new(Fit::Whole(fit), &["degree", "tolerance", "smoothing"])
};

fn fit(options: &mut Options, problem: Problem) -> Result<Fitted> {
    settings(options, problem.samples.dimension)?;
    Ok(fit_from(&Prospect::new(problem, merging(options))?, options)?.0)
}

pub fn merging(options: &Options) -> Merging {
    Merging { duplicates: options.duplicates, merges_close: options.merge_close == Some(true) }
}

/// Resolves `outside`.
#[cold]
pub fn settings(options: &mut Options, dimension: usize) -> Result<Settings> {
    if let Some(degree) = options.degree.filter(|&degree| degree > MAX_DEGREES[dimension - 1]) {
        let most = MAX_DEGREES[dimension - 1];
        fail!(InvalidOption("degree"), "In {dimension}-D 'multilevel' takes a degree of at most {most}, not {degree}.");
    }
    Ok(unchecked(options))
}

fn unchecked(options: &mut Options) -> Settings {
    let Options { degree, tolerance, smoothing, .. } = *options;
    let is_clipped = *options.outside.get_or_insert(Outside::Blend) == Outside::Nan;
    Settings { degree, tolerance, smoothing, merging: merging(options), is_clipped }
}

/// Resolves the options, and returns them as the fit's own settings too.
pub fn fit_from(prospect: &Prospect, options: &mut Options) -> Result<(Fitted, Settings)> {
    let mut settings = unchecked(options);
    let fitted = prospect.fit(&mut settings)?;
    (options.degree, options.smoothing) = (settings.degree, settings.smoothing);
    Ok((fitted, settings))
}

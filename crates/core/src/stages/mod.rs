//! What may be done to the rows before any method sees them: taking logarithms, and leaving out gross errors.

mod logarithm;
mod outliers;

pub use logarithm::Exponential;
pub use outliers::find_outliers;

use crate::Result;
use crate::covariance::Observations;
use crate::function::{Fitted, Problem};
use crate::kriging::Kriging;
use crate::methods::{Options, Transform};
use crate::nodes::{Domain, Samples};
use std::any::Any;
use std::sync::Arc;

#[derive(Default)]
pub struct Stages {
    /// The rows as the method sees them, unless those are the caller's.
    prepared: Option<(Samples, Domain)>,
    is_logarithmic: bool,
    /// The rows that look like gross errors, ascending, if they were looked for.
    pub outliers: Option<Vec<u32>>,
    /// The error to expect on the map, if `'auto'` has found it.
    pub map_error: Option<f64>,
}

impl Stages {
    /// Resolves `transform`.
    #[cold]
    pub fn new(samples: &Samples, domain: &Domain, options: &mut Options) -> Result<Self> {
        let observe = |options: &Options, samples: &Samples| {
            Observations::new(Arc::new(options.stations(samples, domain, &mut None)?), samples)
        };
        let is_transformed = options.transform.is_some_and(|transform| transform != Transform::None);
        if options.period.is_some()
            && (is_transformed || options.robust == Some(true) || !samples.covariates.is_empty())
        {
            fail!(
                Unsupported("period"),
                "period cannot be used with transform, robust or covariates. Remove one of them."
            );
        }
        if options.transform == Some(Transform::Auto) {
            if options.covariance.is_some() {
                fail!(
                    InvalidOption("transform"),
                    "A covariance belongs either to the values or to their logarithms. Give transform: 'log' or 'none'."
                );
            }
            let helps = logarithm::is_possible(samples) && logarithm::helps(observe(options, samples)?)?;
            options.transform = Some(if helps { Transform::Log } else { Transform::None });
        }
        let mut stages = Self { is_logarithmic: options.transform == Some(Transform::Log), ..Self::default() };
        if stages.is_logarithmic {
            stages.prepared = Some((logarithm::of(samples)?, domain.clone()));
        }
        if options.robust == Some(true) {
            let samples = stages.prepared.as_ref().map_or(samples, |prepared| &prepared.0);
            let rows = find_outliers(&observe(options, samples)?, samples)?;
            let domain = Domain { dropped: domain.dropped + rows.len(), ..domain.clone() };
            stages.prepared = Some((samples.with_data(samples.data.without(&rows)?), domain));
            stages.outliers = Some(rows);
        }
        Ok(stages)
    }

    /// What `'auto'` found in the problem that was set. An error in logarithms is not the map's.
    pub fn take_findings(&mut self, outliers: Option<Vec<u32>>, map_error: Option<f64>) {
        self.outliers = self.outliers.take().or(outliers);
        self.map_error = map_error.filter(|_| !self.is_logarithmic);
    }

    pub fn are_asked_for(resolved: &Options) -> bool {
        resolved.transform == Some(Transform::Log) || resolved.robust == Some(true)
    }

    /// What the method is to fit, for the caller's problem.
    pub fn problem<'a>(&'a self, given: Problem<'a>) -> Problem<'a> {
        self.prepared.as_ref().map_or(given, |(samples, domain)| Problem { samples, domain, ..given })
    }

    /// Turns the method's fit into one of the caller's values.
    #[cold]
    pub fn finish(&mut self, given: &Samples, mut fitted: Fitted) -> Result<Fitted> {
        let samples = self.prepared.as_ref().map_or(given, |prepared| &prepared.0);
        if let (None, Some(kriging)) = (&self.outliers, (&*fitted.function as &dyn Any).downcast_ref::<Kriging>()) {
            self.outliers = Some(find_outliers(&kriging.data, samples)?);
        }
        if self.is_logarithmic {
            // Held to the values themselves, which the round trip may miss in the last place.
            let [low, high] = given.data.range();
            fitted.range = fitted.range.map(|end| end.exp().max(low).min(high));
            fitted.function = Box::new(Exponential(fitted.function));
        }
        Ok(fitted)
    }
}

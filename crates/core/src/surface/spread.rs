//! How wrong a surface may be, and its values where they depend on covariates.

use super::Surface;
use crate::base::once;
use crate::fitting::Stage;
use crate::function::{Function, Problem, Spread};
use crate::multilevel::{MAX_DEGREES, Merging, Prospect, Settings};
use crate::nodes::{Domain, Duplicates, Nodes, Samples};
use crate::stages::Exponential;
use crate::statistics::root_mean_square;
use crate::uncertainty::{Empirical, map_places};
use crate::{Result, memory};
use std::any::Any;

/// The places over which the error of the map is averaged.
const PLACES: usize = 256;

/// What to compute at each point.
#[derive(Clone, Copy)]
pub enum Prediction {
    Value,
    /// The standard deviation of a new measurement less the surface.
    Uncertainty,
    /// The two ends of the interval with this probability.
    Interval(f64),
}

impl Prediction {
    /// Results for each point.
    pub fn width(self) -> usize {
        if let Self::Interval(_) = self { 2 } else { 1 }
    }
}

impl Surface {
    /// The method's own function, and whether that is of logarithms.
    fn inner(&self) -> (&dyn Function, bool) {
        let function = &*self.fitted.function;
        (function as &dyn Any).downcast_ref().map_or((function, false), |Exponential(inner)| (&**inner, true))
    }

    /// Of a surface that was fitted, not loaded.
    #[cold]
    fn spread(&self) -> Result<&dyn Spread> {
        match self.inner().0.spread() {
            Some(own) => Ok(own),
            None => Ok(once(&self.empirical, || self.held_out_errors(false))?),
        }
    }

    #[cold]
    fn held_out_errors(&self, is_quick: bool) -> Result<Empirical> {
        let (function, problem) = (self.inner().0, self.problem());
        let refit = |samples: Samples| {
            let mut options = self.setting.requested.clone();
            let kept = options.domain(&samples, problem.domain.derivatives_suffice)?;
            let domain = Domain { frame: problem.domain.frame.clone(), ..kept };
            Ok(Stage::start(&mut options, Problem { samples: &samples, domain: &domain, ..problem })?
                .finish()?
                .function)
        };
        let nodes = || {
            Nodes::new(
                problem.samples,
                problem.domain,
                Duplicates::Mean,
                self.setting.resolved.merge_close == Some(true),
            )
        };
        Empirical::new(
            (function, &refit),
            &|| self.opinions(),
            problem,
            nodes()?,
            self.setting.mask.as_ref(),
            self.setting.resolved.period,
            is_quick,
        )
    }

    #[cold]
    fn opinions(&self) -> Result<Option<[Box<dyn Function>; 2]>> {
        let (problem, own) = (Problem { learned: &[], ..self.problem() }, &self.setting.resolved);
        if own.period.is_some()
            || problem.samples.data.has_derivatives()
            || problem.samples.dimension > MAX_DEGREES.len()
        {
            return Ok(None);
        }
        let prospect = Prospect::new(problem, Merging { duplicates: own.duplicates, merges_close: false })?;
        if !prospect.is_resolved() || prospect.texture.is_rough || prospect.texture.depth == 0 {
            return Ok(None);
        }
        let mut settings = Settings::default();
        let good = prospect.fit(&mut settings)?.function;
        settings.degree = settings.degree.map(|degree| degree.abs_diff(2));
        Ok(Some([good, prospect.fit(&mut settings)?.function]))
    }

    /// `covariates` has those of each point in turn, in the order of the samples'. `out` has room for the results.
    #[doc(hidden)]
    #[cold]
    pub fn predict(&self, points: &[f64], covariates: &[f64], what: Prediction, out: &mut [f64]) -> Result<()> {
        if covariates.len() != points.len() / self.samples.dimension * self.samples.covariates.len() {
            self.refuse_covariates()?;
            fail!(InvalidData, "This surface was fitted without covariates, so it cannot use them. Remove them.");
        }
        self.predict_with(points, covariates, what, None, out)
    }

    /// Given a spread for the map, it uses that, and leaves out the noise.
    #[cold]
    fn predict_with(
        &self,
        points: &[f64],
        covariates: &[f64],
        what: Prediction,
        for_map: Option<&dyn Spread>,
        out: &mut [f64],
    ) -> Result<()> {
        let (placed, count) = (self.setting.domain.frame.place(points)?, points.len() / self.samples.dimension);
        let mut values = memory::filled(0.0, count)?;
        self.fitted.function.values_given(&placed, covariates, &mut values)?;
        if let Some(mask) = &self.setting.mask {
            mask.clip_points(points, &mut values)?;
        }
        let clamp = |value: f64, [low, high]: [f64; 2]| {
            if value < low {
                low
            } else if value > high {
                high
            } else {
                value
            }
        };
        if let Prediction::Value = what {
            out.iter_mut().zip(values).for_each(|(out, value)| *out = clamp(value, self.limits.values));
            return Ok(());
        }
        let (spread, is_logarithmic) = (for_map.map_or_else(|| self.refitted()?.spread(), Ok)?, self.inner().1);
        let mut deviations = memory::filled(0.0, count)?;
        spread.deviations(&placed, covariates, for_map.is_none(), &mut deviations)?;
        let ends = if let Prediction::Interval(level) = what { Some(spread.interval(level)?) } else { None };
        for (index, (value, deviation)) in values.into_iter().zip(deviations).enumerate() {
            let Some(ends) = ends else {
                let lognormal = || {
                    let square = (deviation * deviation).min(300.0);
                    (value * (square.exp() * square.exp_m1()).sqrt()).min(f64::MAX)
                };
                out[index] = if value.is_nan() {
                    value
                } else if is_logarithmic {
                    lognormal()
                } else {
                    deviation
                };
                continue;
            };
            for (out, end) in out[2 * index..].iter_mut().zip(ends) {
                let end = if is_logarithmic {
                    value * Exponential::restore(end * deviation)
                } else {
                    value + end * deviation
                };
                *out = clamp(end, self.limits.bounds);
            }
        }
        Ok(())
    }

    /// The root mean square error to expect at a random place inside the data's hull and the mask. It is that of a new
    /// measurement, less any noise that is plainly no part of the surface.
    #[cold]
    pub fn map_error(&self) -> Result<f64> {
        self.stages.map_error.map_or_else(|| self.refitted().and_then(|own| own.map_error_by(own.spread()?)), Ok)
    }

    /// The same for little more than the cost of a fit.
    #[cold]
    pub(super) fn quick_map_error(&self) -> Result<f64> {
        if self.stages.map_error.is_some() || self.inner().0.spread().is_some() {
            return self.map_error();
        }
        self.map_error_by(&self.held_out_errors(true)?)
    }

    #[cold]
    fn map_error_by(&self, spread: &dyn Spread) -> Result<f64> {
        let places = map_places(self.problem(), self.setting.mask.as_ref(), PLACES)?;
        let mut errors = vec![0.0; places.len() / self.samples.dimension];
        self.predict_with(&places, &[], Prediction::Uncertainty, Some(spread), &mut errors)?;
        Ok(root_mean_square(&mut errors.into_iter()))
    }

    /// For the calls that have no covariates to give.
    pub(crate) fn refuse_covariates(&self) -> Result<()> {
        if let Some(first) = self.samples.covariates.first() {
            fail!(
                Unsupported,
                "This surface depends on covariates such as {}, so it has values only where all of them are given, and \
                 no derivatives or weights. Give them to evaluate or grid, or fit without them.",
                first.name
            );
        }
        Ok(())
    }
}

//! A surface fitted to scattered data: one shell around a function of any kind.

mod checked;
mod draft;
mod field;
mod linear;
mod report;
mod review;
mod spread;
mod view;

pub use draft::SharedFit;
pub use field::{DEPENDS_ON_DERIVATIVES, Field};
pub use report::Report;
pub use spread::Prediction;
pub use view::{Limits, View};

use crate::Result;
use crate::base::{Quantity, Sparse};
use crate::function::{Fitted, Problem};
use crate::mask::Mask;
use crate::methods::Options;
use crate::nodes::{Domain, Samples};
use crate::select::Trial;
use crate::stages::Stages;
use crate::uncertainty::Empirical;
use draft::Draft;
use std::sync::{Arc, OnceLock};

/// What surfaces with other values at the same rows share.
pub(crate) struct Setting {
    pub domain: Domain,
    pub mask: Option<Mask>,
    /// The options with only the method and `scale` resolved, and with every default resolved.
    pub requested: Options,
    pub resolved: Options,
    pub validation: Option<Vec<Trial>>,
}

/// A function fitted to scattered data. Points are flat, as x₀, y₀, x₁, y₁, …, in the units of the samples.
pub struct Surface {
    /// As they were given.
    pub(crate) samples: Samples,
    pub(crate) setting: Arc<Setting>,
    pub(crate) fitted: Fitted,
    pub(crate) limits: Limits,
    pub(crate) stages: Stages,
    /// For a function with no variance of its own.
    pub(crate) empirical: OnceLock<Empirical>,
    /// Only a loaded surface has this place, for the fit that its rows give.
    pub(crate) refitted: Option<OnceLock<Box<Self>>>,
}

impl Surface {
    /// As [`Self::fit`], for input that is known to pass its checks.
    #[doc(hidden)]
    pub fn fit_unchecked(samples: Samples, options: Options) -> Result<Self> {
        Self::fit_unreviewed(samples, options)?.reviewed()
    }

    /// For a surface whose report nobody reads.
    pub(crate) fn fit_unreviewed(samples: Samples, options: Options) -> Result<Self> {
        Draft::new(samples, options, None)?.finish()
    }

    /// `fitted` is what the method made of the problem that the stages set it.
    fn new(samples: Samples, setting: Arc<Setting>, mut stages: Stages, fitted: Fitted) -> Result<Self> {
        let fitted = stages.finish(&samples, fitted)?;
        let limits = Limits::new(&setting.resolved, fitted.range, samples.data.has_derivatives());
        Ok(Self { samples, setting, fitted, limits, stages, empirical: OnceLock::new(), refitted: None })
    }

    /// The options that were asked for, with the method that `'auto'` chose.
    pub fn requested(&self) -> &Options {
        &self.setting.requested
    }

    /// Adds to the warnings of the report.
    #[doc(hidden)]
    pub fn warned(mut self, warnings: Vec<String>) -> Self {
        self.fitted.warnings.extend(warnings);
        self
    }

    pub(crate) fn view(&self) -> View<'_> {
        View { frame: &self.setting.domain.frame, limits: self.limits, function: &*self.fitted.function }
    }

    pub(crate) fn problem(&self) -> Problem<'_> {
        self.stages.problem(Problem {
            samples: &self.samples,
            domain: &self.setting.domain,
            learned: &self.fitted.learned,
        })
    }
}

impl Field for Surface {
    fn report(&self) -> Report {
        self.report()
    }

    fn dimension(&self) -> usize {
        self.samples.dimension
    }

    fn memory(&self) -> usize {
        self.samples.memory() + self.setting.mask.as_ref().map_or(0, Mask::memory) + self.fitted.function.memory()
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.fitted.function.admit(count)
    }

    fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.refuse_covariates()?;
        self.view().evaluate(points, quantity, out)?;
        self.setting.mask.as_ref().map_or(Ok(()), |mask| mask.clip_points(points, out))
    }

    fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.refuse_covariates()?;
        self.view().grid(axes, quantity, out)?;
        self.setting.mask.as_ref().map_or(Ok(()), |mask| mask.clip_grid(axes, out))
    }

    fn weights(&self, points: &[f64]) -> Result<Sparse> {
        self.matrix(points)
    }

    fn with_values(&self, values: Vec<f64>) -> Result<Box<dyn Field>> {
        Ok(Box::new(self.refit(values)?))
    }
}

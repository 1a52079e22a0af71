//! A surface as a linear operator on the values: its matrix, and its results for other values.

use super::draft::Draft;
use super::{DEPENDS_ON_DERIVATIVES, Surface};
use crate::base::Sparse;
use crate::function::Problem;
use crate::methods::{Derivatives, Options};
use crate::nodes::{Data, Samples};
use crate::stages::Stages;
use crate::{Result, memory};

impl Surface {
    pub(super) fn matrix(&self, points: &[f64]) -> Result<Sparse> {
        self.refuse_covariates()?;
        if self.limits.bounds != [f64::NEG_INFINITY, f64::INFINITY] {
            fail!(
                Unsupported,
                "bounds makes the surface non-linear in the values, so it has no weights. Fit without bounds."
            );
        }
        if self.chooses_rows() {
            fail!(
                Unsupported("duplicates"),
                "duplicates: '{}' chooses among rows by their values, so the surface has no weights. Use withValues, or \
                 duplicates: 'mean'.",
                self.setting.resolved.duplicates
            );
        }
        if self.reads_derivatives() {
            fail!(Unsupported, "{DEPENDS_ON_DERIVATIVES}");
        }
        let (surface, dimension) = (self.refitted()?, self.samples.dimension);
        let (domain, function) = (&surface.setting.domain, &surface.fitted.function);
        let mut masked = memory::filled(0.0, points.len() / dimension)?;
        self.setting.mask.as_ref().map_or(Ok(()), |mask| mask.clip_points(points, &mut masked))?;
        let mut shown = memory::with_capacity(points.len())?;
        shown.extend(
            points.chunks_exact(dimension).zip(&masked).filter(|pair| !pair.1.is_nan()).flat_map(|pair| pair.0),
        );
        let matrix = if shown.is_empty() {
            Sparse::with_capacity(0, 0)?
        } else {
            function.weights(surface.problem(), &domain.frame.place(&shown)?)?
        };
        let first_kept = || (0..self.samples.count()).find(|&row| domain.keeps(&self.samples, row));
        matrix.with_gaps(&masked, function.row_for_gaps().or_else(first_kept).unwrap_or(0))
    }

    pub(super) fn refit(&self, values: Vec<f64>) -> Result<Self> {
        if self.reads_derivatives() {
            fail!(
                Unsupported,
                "This surface was fitted to derivatives too, which belong to the old values. Call fit with the new \
                 values and derivatives."
            );
        }
        if values.len() != self.samples.count() {
            let (new, old) = (values.len(), self.samples.count());
            fail!(
                LengthMismatch,
                "There are {new} values for the {old} points of the fit. Give one for each, or null."
            );
        }
        let has_other_gaps =
            values.iter().zip(&self.samples.data.values).any(|(new, old)| new.is_nan() != old.is_nan());
        let samples = self.samples.with_data(Data::of_values(values));
        if has_other_gaps || self.chooses_rows() || Stages::are_asked_for(&self.setting.resolved) {
            return self.fit_again(samples);
        }
        let surface = self.refitted()?;
        let fitted = match surface.fitted.function.refit(Problem { samples: &samples, ..surface.problem() })? {
            Some(fitted) => fitted,
            None => return self.fit_again(samples),
        };
        Self::new(samples, surface.setting.clone(), Stages::default(), fitted)
    }

    /// The same method, with what it has learned, on rows with other gaps.
    pub(crate) fn fit_again(&self, samples: Samples) -> Result<Self> {
        self.draft_again(samples, &self.setting.requested)?.finish()
    }

    fn draft_again(&self, samples: Samples, options: &Options) -> Result<Draft> {
        let learned = &self.fitted.learned[..];
        Draft::new(samples, options.clone(), (!learned.is_empty()).then_some((learned, &self.setting.domain.frame)))
    }

    /// Itself, unless it was loaded and so can only evaluate. Then its rows are fitted again, once.
    pub(super) fn refitted(&self) -> Result<&Self> {
        let Some(slot) = &self.refitted else { return Ok(self) };
        if let Some(surface) = slot.get() {
            return Ok(surface);
        }
        let mut draft =
            self.draft_again(self.samples.with_data(self.samples.data.without(&[])?), &self.setting.resolved)?;
        draft.setting.requested = self.setting.requested.clone();
        let surface = Box::new(draft.finish()?);
        Ok(slot.get_or_init(|| surface))
    }

    fn chooses_rows(&self) -> bool {
        let has_repeats = |surface: &Self| surface.fitted.count + surface.setting.domain.dropped < self.samples.count();
        self.setting.resolved.duplicates.reads_values() && self.refitted().ok().is_none_or(has_repeats)
    }

    fn reads_derivatives(&self) -> bool {
        self.samples.data.has_derivatives() && self.setting.resolved.method.record().derivatives != Derivatives::Ignored
    }
}

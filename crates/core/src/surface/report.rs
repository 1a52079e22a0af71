//! What a fit says of itself.

use super::Surface;
use crate::geometry::Space;
use crate::methods::Derivatives;
use crate::select::Trial;
use serde::Serialize;

/// Axes whose ranges differ by more than this are probably in different units.
const SUSPECT_RANGE_RATIO: f64 = 100.0;

/// What a fit did.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Report {
    /// Every option with its default filled in, `method` among them.
    pub options: serde_json::Value,
    /// The coordinates of each point.
    pub dimension: usize,
    /// Distinct nodes.
    pub count: usize,
    /// Rows left out because they had no value, or by `robust`.
    pub dropped: usize,
    /// Rows folded into another at the same place.
    pub merged: usize,
    /// Whether the surface passes through the values at the nodes.
    pub interpolates: bool,
    /// The data's box: low and high on each axis.
    pub extent: Vec<[f64; 2]>,
    /// Whatever may make the surface other than was meant.
    pub warnings: Vec<String>,
    /// The candidates that `'auto'` tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub validation: Option<Vec<Trial>>,
    /// From `'auto'`: the root mean square error to expect at a random place of the map.
    #[serde(rename = "mapError", skip_serializing_if = "Option::is_none")]
    pub map_error: Option<f64>,
    /// The rows that look like gross errors, if they were looked for. Only `robust` leaves them out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outliers: Option<Vec<u32>>,
    /// The names of those that must be given with each point.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub covariates: Vec<String>,
}

impl Surface {
    /// What the fit did.
    pub fn report(&self) -> Report {
        let (setting, fitted) = (&*self.setting, &self.fitted);
        let dropped = self.problem().domain.dropped;
        let (map_error, mut validation) =
            (self.stages.map_error.filter(|error| error.is_finite()), setting.validation.clone());
        validation.iter_mut().flatten().filter(|trial| trial.chosen).for_each(|trial| trial.map_error = map_error);
        Report {
            options: setting.resolved.to_json(),
            dimension: self.samples.dimension,
            count: fitted.count,
            dropped,
            merged: self.samples.count() - dropped - fitted.count,
            interpolates: fitted.interpolates && !self.is_clipped(),
            extent: setting.domain.extent.clone(),
            warnings: self.warnings(),
            validation,
            map_error,
            outliers: self.stages.outliers.clone(),
            covariates: self.samples.covariates.iter().map(|covariate| covariate.name.clone()).collect(),
        }
    }

    fn warnings(&self) -> Vec<String> {
        let (domain, options, samples) = (&self.setting.domain, &self.setting.resolved, &self.samples);
        let mut warnings = Vec::new();
        let ranges = || domain.extent.iter().map(|[low, high]| high - low).filter(|&range| range > 0.0);
        let ratio = ranges().fold(0.0, f64::max) / ranges().fold(f64::INFINITY, f64::min);
        if options.scale.is_none() && domain.frame.space != Space::Sphere && ratio > SUSPECT_RANGE_RATIO {
            warnings.push(format!(
                "The ranges of the axes differ {} times. If their units differ, set scale: 'auto'.",
                ratio.round()
            ));
        }
        if samples.data.has_derivatives() && options.method.record().derivatives == Derivatives::Ignored {
            warnings.push("This method does not use the derivatives that were given. 'birkhoff' does.".into());
        }
        for covariate in &samples.covariates {
            let pairs = covariate.values.iter().zip(&samples.data.values);
            let count = pairs.filter(|(own, value)| own.is_nan() && !value.is_nan()).count();
            if count > 0 {
                warnings.push(format!("{count} points were left out because they have no {}.", covariate.name));
            }
        }
        warnings.extend(self.fitted.warnings.iter().cloned());
        if self.is_clipped() {
            warnings.push("Some values lie outside bounds, so the surface does not pass through them.".into());
        }
        warnings
    }

    fn is_clipped(&self) -> bool {
        self.fitted.range[0] < self.limits.bounds[0] || self.fitted.range[1] > self.limits.bounds[1]
    }
}

//! What the default says of the surface that it chose: how wrong its map may be, and what may surprise its user.

use super::Surface;
use crate::Result;
use crate::base::{Quantity, three_digits};
use crate::function::Problem;
use crate::geometry::bounding_box;
use crate::nodes::{Domain, Samples};
use crate::statistics::median;
use crate::surface::Field;
use crate::uncertainty::map_places;

/// The places of the map that are looked at, and about as many rows.
const PLACES: usize = 256;
/// The rows whose hull stands for that of all.
const HULL_ROWS: usize = 4096;
/// As shares of the values' range: how far the map may go past it, and past 0 if no value does, unremarked.
const PAST_RANGE: f64 = 0.3;
const PAST_ZERO: f64 = 0.005;
/// A point that smoothing moves by this share of the range, and this many times as far as is usual, is moved far.
const MOVED: f64 = 0.25;
const UNUSUAL: f64 = 8.0;
/// The rows that a warning names.
const NAMED: usize = 5;

impl Surface {
    /// Only for a surface that `'auto'` has just chosen, and any other stays as it is.
    #[cold]
    pub(super) fn reviewed(mut self) -> Result<Self> {
        if self.setting.validation.is_none() {
            return Ok(self);
        }
        self.stages.map_error = Some(self.quick_map_error()?);
        let mut warnings = Vec::from_iter(self.gross_errors());
        let is_plain = self.samples.covariates.is_empty() && self.setting.resolved.period.is_none();
        if is_plain && self.fitted.range[0] < self.fitted.range[1] {
            if self.setting.resolved.bounds.is_none() {
                warnings.extend(self.leaves_range()?);
            }
            warnings.extend(self.moves_far()?);
        }
        Ok(self.warned(warnings))
    }

    /// About this many of the rows that were fitted. Which they are depends on their places alone.
    fn some_rows(&self, wanted: usize) -> impl Iterator<Item = usize> {
        let Problem { samples, domain, .. } = self.problem();
        let most = (u64::MAX as f64 * wanted as f64 / (samples.count() - domain.dropped) as f64) as u64;
        let hash = |hash: u64, x: &f64| {
            (hash.rotate_left(31) ^ x.to_bits() ^ x.to_bits() >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        (0..samples.count())
            .filter(move |&row| samples.point(row).iter().fold(0, hash) <= most && domain.keeps(samples, row))
    }

    fn points_of(&self, rows: &[usize]) -> Vec<f64> {
        rows.iter().flat_map(|&row| self.samples.point(row)).copied().collect()
    }

    fn values_at(&self, points: &[f64]) -> Result<Vec<f64>> {
        let mut values = vec![0.0; points.len() / self.samples.dimension];
        self.evaluate(points, Quantity::Value, &mut values)?;
        Ok(values)
    }

    #[cold]
    fn leaves_range(&self) -> Result<Option<String>> {
        let rows = Vec::from_iter(self.some_rows(HULL_ROWS));
        if rows.is_empty() {
            return Ok(None);
        }
        let samples = Samples::new(self.samples.dimension, self.points_of(&rows), vec![0.0; rows.len()]);
        let domain = Domain { dropped: 0, ..self.setting.domain.clone() };
        let places = map_places(
            Problem { samples: &samples, domain: &domain, learned: &[] },
            self.setting.mask.as_ref(),
            PLACES,
        )?;
        let mut values = self.values_at(&places)?;
        values.retain(|value| !value.is_nan());
        let (([least, ..], [most, ..]), [low, high]) = (bounding_box(&values, 1), self.fitted.range);
        let (is_negative, is_positive) =
            (low >= 0.0 && -least > PAST_ZERO * (high - low), high <= 0.0 && most > PAST_ZERO * (high - low));
        let bounds = match (is_negative, is_positive) {
            (true, _) => "[0, Infinity]".into(),
            (_, true) => "[-Infinity, 0]".into(),
            _ if (low - least).max(most - high) > PAST_RANGE * (high - low) => {
                format!("[{}, {}]", three_digits(low), three_digits(high))
            }
            _ => return Ok(None),
        };
        let [least, most, low, high] = [least, most, low, high].map(three_digits);
        Ok(Some(format!(
            "The map leaves the data's range of {low} to {high}{}: between the points it runs from about {least} to {most}. \
             Set bounds: {bounds} to keep it within limits.",
            if is_negative || is_positive { ", and changes sign" } else { "" }
        )))
    }

    #[cold]
    fn moves_far(&self) -> Result<Option<String>> {
        if self.fitted.interpolates {
            return Ok(None);
        }
        let (Problem { samples, domain, .. }, values, [low, high]) =
            (self.problem(), &self.samples.data.values, self.fitted.range);
        let mut rows = Vec::from_iter(self.some_rows(if values.len() < 8 * PLACES { values.len() } else { PLACES }));
        let usual = rows.len();
        rows.extend((0..values.len()).filter(|&row| values[row] <= low || values[row] >= high).take(PLACES));
        rows.extend(self.stages.outliers.iter().flatten().map(|&row| row as usize).take(PLACES));
        rows.retain(|&row| domain.keeps(samples, row));
        let fitted = self.values_at(&self.points_of(&rows))?;
        let moved = |at: usize| {
            (fitted[at] - values[rows[at]].clamp(self.limits.bounds[0], self.limits.bounds[1])).abs().max(0.0)
        };
        let Some(worst) = (0..rows.len()).max_by(|&a, &b| moved(a).total_cmp(&moved(b))) else { return Ok(None) };
        if moved(worst) <= (MOVED * (high - low)).max(UNUSUAL * median(&mut (0..usual).map(moved))) {
            return Ok(None);
        }
        let remedy = if low > 0.0 && self.setting.resolved.transform.is_none() {
            "If the values span orders of magnitude, set transform: 'log'. Otherwise"
        } else {
            "If it is right,"
        };
        Ok(Some(format!(
            "Smoothing moves point {} from {} to {}. {remedy} choose method: 'rbf', which passes through every point.",
            rows[worst],
            three_digits(values[rows[worst]]),
            three_digits(fitted[worst])
        )))
    }

    #[cold]
    fn gross_errors(&self) -> Option<String> {
        let rows = self
            .stages
            .outliers
            .as_ref()
            .filter(|rows| !rows.is_empty() && self.setting.resolved.robust != Some(true))?;
        let named = Vec::from_iter(rows.iter().take(NAMED).map(|row| format!("point {row}"))).join(", ");
        let more = if rows.len() > NAMED { format!(" and {} more", rows.len() - NAMED) } else { String::new() };
        Some(format!(
            "Some values look like gross errors: {named}{more}. They were kept. Check them, or set robust: true to leave them out."
        ))
    }
}

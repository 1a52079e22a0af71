//! Which rows take part in a fit, and where they lie. It takes a few passes over them, and no sorting.

use super::Samples;
use crate::base::in_runs;
use crate::geometry::{Coordinates, Frame};
use crate::{Result, memory};
use std::borrow::Cow;

#[derive(Clone)]
pub struct Domain {
    pub frame: Frame,
    /// The box of the rows that are kept, in the caller's units.
    pub extent: Vec<[f64; 2]>,
    /// The number of rows that are not.
    pub dropped: usize,
    /// Whether a row with a derivative and no value is kept.
    pub derivatives_suffice: bool,
}

impl Domain {
    /// An empty `scale` is filled with the ranges of the axes.
    pub fn new(
        samples: &Samples,
        coordinates: Coordinates,
        scale: Option<&mut Vec<f64>>,
        derivatives_suffice: bool,
    ) -> Result<Self> {
        if !(0..samples.count()).any(|row| samples.is_usable(row, false)) {
            let also = if samples.covariates.is_empty() { "" } else { " and every covariate" };
            fail!(NoData, "None of the {} points has a value{also}. Give at least one number.", samples.count());
        }
        let mut dropped = 0;
        in_runs(samples.count(), &mut |rows| {
            if !samples.covariates.is_empty() || samples.data.values[rows.clone()].iter().any(|value| value.is_nan()) {
                dropped += rows.filter(|&row| !samples.is_usable(row, derivatives_suffice)).count();
            }
        });
        let points = usable_points(samples, dropped, derivatives_suffice)?;
        let frame = Frame::new(&points, samples.dimension, coordinates, scale)?;
        Ok(Self { extent: frame.extent(&points)?, frame, dropped, derivatives_suffice })
    }

    /// For some of the rows of a larger fit, which all have values.
    pub fn of_part(frame: &Frame) -> Self {
        Self { frame: frame.clone(), extent: Vec::new(), dropped: 0, derivatives_suffice: false }
    }

    #[inline]
    pub fn keeps(&self, samples: &Samples, row: usize) -> bool {
        self.dropped == 0 || samples.is_usable(row, self.derivatives_suffice)
    }

    /// The points of the rows that are kept, in the caller's units.
    pub fn points<'a>(&self, samples: &'a Samples) -> Result<Cow<'a, [f64]>> {
        usable_points(samples, self.dropped, self.derivatives_suffice)
    }
}

fn usable_points(samples: &Samples, dropped: usize, derivatives_suffice: bool) -> Result<Cow<'_, [f64]>> {
    if dropped == 0 {
        return Ok(Cow::Borrowed(&samples.points));
    }
    let mut points = memory::with_capacity((samples.count() - dropped) * samples.dimension)?;
    let rows = (0..samples.count()).filter(|&row| samples.is_usable(row, derivatives_suffice));
    points.extend(rows.flat_map(|row| samples.point(row)));
    Ok(Cow::Owned(points))
}

//! A scattered surface as a model: its snapshot, to evaluate from, and all that is needed to fit it again.

use super::rows::{read_samples, write_samples};
use super::snapshot::Snapshot;
use crate::Result;
use crate::base::{Reader, Writer, require};
use crate::function::Fitted;
use crate::methods::{Derivatives, Options};
use crate::nodes::Domain;
use crate::stages::Stages;
use crate::surface::{Setting, Surface};
use std::sync::{Arc, OnceLock};

pub fn write_model(surface: &Surface, version: usize, out: &mut Writer) -> Result<()> {
    Snapshot::write(&surface.view(), None, version, out)?;
    write_samples(&surface.samples, version, out);
    if version > 1 {
        out.array(&surface.fitted.learned);
    }
    Ok(())
}

/// The SDK has checked the options as it does for a fit. It holds the report as it was saved, so of this surface's
/// report only the dimension and the number of rows count.
#[cold]
pub fn read_model(version: usize, requested: Options, mut resolved: Options, from: &mut Reader) -> Result<Surface> {
    let Snapshot { frame, limits, function } = Snapshot::read(version, true, from)?;
    let samples = read_samples(frame.space.dimension(), version, from)?;
    let learned = if version > 1 { from.finite(f64::MAX, "parameters")? } else { Vec::new() };
    from.finish()?;
    require(resolved.scale.as_ref().is_none_or(|lengths| lengths.len() == samples.dimension), "scales")?;
    let derivatives_suffice = resolved.method.record().derivatives == Derivatives::Suffice;
    let count = (0..samples.count()).filter(|&row| samples.is_usable(row, derivatives_suffice)).count();
    require(count > 0, "values")?;
    let domain = Domain { frame, extent: Vec::new(), dropped: samples.count() - count, derivatives_suffice };
    let mask = resolved.mask(&samples, &domain)?;
    let range = samples.data.range();
    let fitted = Fitted { function, count, range, interpolates: false, learned, warnings: Vec::new() };
    let setting = Arc::new(Setting { domain, mask, requested, resolved, validation: None });
    Ok(Surface {
        samples,
        setting,
        fitted,
        limits,
        stages: Stages::default(),
        empirical: OnceLock::new(),
        refitted: Some(OnceLock::new()),
    })
}

//! The caller's data as bytes. Reading checks all that the SDK checks before a fit.

use crate::base::{MAX_MAGNITUDE, Reader, Writer, require};
use crate::gridded::{self, Table};
use crate::nodes::{Covariate, Data, Derivative, MAX_ORDER, Samples};
use crate::{Result, memory};
use std::sync::Arc;

pub fn write_samples(samples: &Samples, version: usize, out: &mut Writer) {
    let Samples { points, data, sigma, covariates, .. } = samples;
    out.array(points);
    out.array(&data.values);
    out.count(data.derivatives.len());
    for derivative in &data.derivatives {
        out.array(&derivative.order);
        out.array(&derivative.values);
    }
    if version > 1 {
        out.array(sigma.as_deref().map_or(&[], Vec::as_slice));
        out.count(covariates.len());
        for covariate in covariates {
            out.array(covariate.name.as_bytes());
            out.array(&covariate.values);
        }
    }
}

pub fn read_samples(dimension: usize, version: usize, from: &mut Reader) -> Result<Samples> {
    let points = from.finite(MAX_MAGNITUDE, "points")?;
    let data = read_data(dimension, from)?;
    require(data.values.len().checked_mul(dimension) == Some(points.len()), "points")?;
    let mut samples = Samples { data, ..Samples::new(dimension, points, Vec::new()) };
    if version > 1 {
        let sigma = from.with_gaps(MAX_MAGNITUDE, "sigma")?;
        require(sigma.is_empty() || sigma.len() == samples.count() && !sigma.iter().any(|&x| x < 0.0), "sigma")?;
        samples.sigma = (!sigma.is_empty()).then(|| Arc::new(sigma));
        for _ in 0..from.count(usize::MAX, "covariates")? {
            let name = String::from_utf8(from.array("covariates")?).unwrap_or_default();
            let values = from.with_gaps(MAX_MAGNITUDE, "covariates")?;
            require(!name.is_empty() && values.len() == samples.count(), "covariates")?;
            memory::reserve(&mut samples.covariates, 1)?;
            samples.covariates.push(Covariate { name, values: Arc::new(values) });
        }
    }
    Ok(samples)
}

pub fn write_table(table: &Table, out: &mut Writer) {
    out.count(table.axes.len());
    table.axes.iter().for_each(|nodes| out.array(nodes));
    out.array(&table.values);
    out.count(table.derivatives.len());
    for derivative in &table.derivatives {
        out.array(&derivative.order.map(|times| times as u8)[..table.axes.len()]);
        out.array(&derivative.values);
    }
}

/// [`Table::check`] does the rest of the checks.
#[cold]
pub fn read_table(from: &mut Reader) -> Result<Table> {
    let mut axes = Vec::new();
    for _ in 0..from.count(2, "axes")? {
        axes.push(from.finite(MAX_MAGNITUDE, "axes")?);
    }
    let data = read_data(axes.len(), from)?;
    let mut derivatives = memory::with_capacity(data.derivatives.len())?;
    for Derivative { order, values } in data.derivatives {
        let order = [0, 1].map(|axis| order.get(axis).map_or(0, |&times| times.into()));
        derivatives.push(gridded::Derivative { order, values });
    }
    from.finish()?;
    Ok(Table { axes, values: data.values, derivatives })
}

#[cold]
fn read_data(dimension: usize, from: &mut Reader) -> Result<Data> {
    let mut data = Data::of_values(from.with_gaps(MAX_MAGNITUDE, "values")?);
    require(data.values.iter().any(|value| !value.is_nan()), "values")?;
    for _ in 0..from.count(usize::MAX, "derivatives")? {
        let order = from.array::<u8>("derivatives")?;
        let values = from.with_gaps(MAX_MAGNITUDE, "derivatives")?;
        require(order.len() == dimension && values.len() == data.values.len(), "derivatives")?;
        require((1..=MAX_ORDER).contains(&order.iter().map(|&times| usize::from(times)).sum()), "derivatives")?;
        memory::reserve(&mut data.derivatives, 1)?;
        data.derivatives.push(Derivative { order, values });
    }
    Ok(data)
}

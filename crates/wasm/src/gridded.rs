//! `fitGrid` as JavaScript sees it.

use crate::marshal::{Outcome, from_json, read};
use crate::surface::CoreSurface;
use js_sys::Float64Array;
use scatterfit_core::Result;
use scatterfit_core::internal::{GridDerivative, GridSurface, Table};
use wasm_bindgen::prelude::*;

/// `orders` holds two numbers for each of `derivatives`: how often along x, and how often along y.
#[wasm_bindgen(js_name = fitGrid)]
pub fn fit_grid(
    axes: Vec<Float64Array>,
    values: &Float64Array,
    orders: &[usize],
    derivatives: Vec<Float64Array>,
    options: &str,
) -> Outcome<CoreSurface> {
    let derivative = |(&order, values)| Ok(GridDerivative { order, values: read(values)? });
    let table = Table {
        axes: axes.iter().map(read).collect::<Result<_>>()?,
        values: read(values)?,
        derivatives: orders.as_chunks().0.iter().zip(&derivatives).map(derivative).collect::<Result<_>>()?,
    };
    Ok(CoreSurface { field: Box::new(GridSurface::fit(table, from_json(options)?)?) })
}

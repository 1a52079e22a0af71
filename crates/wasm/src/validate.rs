//! Cross-validation.

use crate::fit::CheckedSamples;
use crate::marshal::{Outcome, from_json, read, write};
use js_sys::Float64Array;
use scatterfit_core::internal;
use wasm_bindgen::prelude::*;

/// Writes the fold of each row to `out`.
#[wasm_bindgen(js_name = dealFolds)]
pub fn deal_folds(
    samples: &CheckedSamples,
    options: &str,
    count: usize,
    block_size: Option<f64>,
    seed: u32,
    out: &Float64Array,
) -> Outcome<()> {
    write(&internal::deal(&samples.read()?, &from_json(options)?, count, block_size, seed)?, out, 0);
    Ok(())
}

/// With no `folds`, each row is left out alone.
#[wasm_bindgen]
pub fn residuals(
    samples: &CheckedSamples,
    options: &str,
    folds: Option<Float64Array>,
    part: usize,
    parts: usize,
    out: &Float64Array,
) -> Outcome<()> {
    let folds = folds.as_ref().map(read).transpose()?;
    write(&internal::residuals(&samples.read()?, from_json(options)?, folds.as_deref(), [part, parts])?, out, 0);
    Ok(())
}

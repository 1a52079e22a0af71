//! Scattered samples in, a surface out.

use crate::marshal::{Outcome, from_json, read};
use crate::surface::CoreSurface;
use js_sys::Float64Array;
use scatterfit_core::Result;
use scatterfit_core::nodes::{Data, Derivative, Samples};
use scatterfit_core::surface::Surface;
use wasm_bindgen::prelude::*;

/// Samples that the SDK has checked: finite coordinates, and in every array an entry for each row.
#[wasm_bindgen]
extern "C" {
    pub type CheckedSamples;

    #[wasm_bindgen(method, getter)]
    fn dimension(this: &CheckedSamples) -> usize;
    #[wasm_bindgen(method, getter)]
    fn points(this: &CheckedSamples) -> Float64Array;
    #[wasm_bindgen(method, getter)]
    fn values(this: &CheckedSamples) -> Float64Array;
    #[wasm_bindgen(method, getter)]
    fn derivatives(this: &CheckedSamples) -> Vec<CheckedDerivative>;

    type CheckedDerivative;

    #[wasm_bindgen(method, getter)]
    fn order(this: &CheckedDerivative) -> Vec<u8>;
    #[wasm_bindgen(method, getter, js_name = values)]
    fn numbers(this: &CheckedDerivative) -> Float64Array;
}

impl CheckedSamples {
    pub fn read(&self) -> Result<Samples> {
        let mut data = Data::of_values(read(&self.values())?);
        for derivative in self.derivatives() {
            data.derivatives.push(Derivative { order: derivative.order(), values: read(&derivative.numbers())? });
        }
        Ok(Samples { dimension: self.dimension(), points: read(&self.points())?, data })
    }
}

#[wasm_bindgen]
pub fn fit(samples: &CheckedSamples, options: &str) -> Outcome<CoreSurface> {
    Ok(CoreSurface { field: Box::new(Surface::fit(samples.read()?, from_json(options)?)?) })
}

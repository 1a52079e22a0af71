//! Scattered samples in, a surface out.

use crate::marshal::{Outcome, from_json, read, to_json};
use crate::surface::CoreSurface;
use js_sys::Float64Array;
use scatterfit_core::{Covariate, Derivative, Method, Result, Samples, Surface};
use std::sync::Arc;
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
    fn derivatives(this: &CheckedSamples) -> Vec<CheckedColumn>;
    #[wasm_bindgen(method, getter)]
    fn sigma(this: &CheckedSamples) -> Option<Float64Array>;
    #[wasm_bindgen(method, getter)]
    fn covariates(this: &CheckedSamples) -> Vec<CheckedColumn>;
    #[wasm_bindgen(method, getter)]
    pub fn warnings(this: &CheckedSamples) -> Vec<String>;

    /// A derivative, which has an order, or a covariate, which has a name.
    type CheckedColumn;

    #[wasm_bindgen(method, getter)]
    fn name(this: &CheckedColumn) -> String;
    #[wasm_bindgen(method, getter)]
    fn order(this: &CheckedColumn) -> Vec<u8>;
    #[wasm_bindgen(method, getter, js_name = values)]
    fn numbers(this: &CheckedColumn) -> Float64Array;
}

impl CheckedSamples {
    pub fn read(&self) -> Result<Samples> {
        let mut samples = Samples::new(self.dimension(), read(&self.points())?, read(&self.values())?);
        for derivative in self.derivatives() {
            samples
                .data
                .derivatives
                .push(Derivative { order: derivative.order(), values: read(&derivative.numbers())? });
        }
        samples.sigma = self.sigma().as_ref().map(read).transpose()?.map(Arc::new);
        for covariate in self.covariates() {
            samples
                .covariates
                .push(Covariate { name: covariate.name(), values: Arc::new(read(&covariate.numbers())?) });
        }
        Ok(samples)
    }
}

#[wasm_bindgen]
pub fn fit(samples: &CheckedSamples, options: &str) -> Outcome<CoreSurface> {
    Ok(CoreSurface {
        field: Box::new(Surface::fit_unchecked(samples.read()?, from_json(options)?)?.warned(samples.warnings())),
    })
}

/// Each method's own options as JSON, against which the SDK's rules are tested.
#[wasm_bindgen(js_name = methodOptions)]
pub fn method_options() -> String {
    to_json(&Vec::from_iter(Method::ALL.iter().map(|method| (method, Vec::from_iter(method.options())))))
}

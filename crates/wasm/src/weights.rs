//! `Surface.weights` as JavaScript sees it.

use crate::marshal::{Outcome, read};
use crate::surface::CoreSurface;
use js_sys::{Float64Array, Uint32Array};
use scatterfit_core::Sparse;
use wasm_bindgen::prelude::*;

/// A matrix that waits here while the SDK allocates arrays of its size.
#[wasm_bindgen]
pub struct CoreMatrix(pub(crate) Sparse);

#[wasm_bindgen]
impl CoreMatrix {
    pub fn rows(&self) -> usize {
        self.0.indptr.len() - 1
    }

    pub fn entries(&self) -> usize {
        self.0.data.len()
    }

    pub fn copy(&self, indptr: &Uint32Array, indices: &Uint32Array, data: &Float64Array) {
        indptr.copy_from(&self.0.indptr);
        indices.copy_from(&self.0.indices);
        data.copy_from(&self.0.data);
    }
}

#[wasm_bindgen]
impl CoreSurface {
    pub fn weights(&self, points: &Float64Array) -> Outcome<CoreMatrix> {
        Ok(CoreMatrix(self.field.weights(&read(points)?)?))
    }
}

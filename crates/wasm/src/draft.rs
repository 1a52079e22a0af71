//! One worker's side of a fit that several share.

use crate::fit::CheckedSamples;
use crate::marshal::{Outcome, from_json};
use crate::model::{emit, source};
use crate::surface::CoreSurface;
use js_sys::Uint8Array;
use scatterfit_core::internal::{Reader, Run, SharedFit, write_run};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct CoreDraft {
    fit: SharedFit,
    built: Option<Run>,
    warnings: Vec<String>,
}

#[wasm_bindgen]
impl CoreDraft {
    #[wasm_bindgen(constructor)]
    pub fn new(samples: &CheckedSamples, options: &str) -> Outcome<Self> {
        Ok(Self {
            fit: SharedFit::new(samples.read()?, from_json(options)?)?,
            built: None,
            warnings: samples.warnings(),
        })
    }

    /// Builds a run, and returns the bytes that `write` needs for it.
    pub fn build(&mut self, part: usize, parts: usize) -> Outcome<f64> {
        self.built = None;
        self.built = self.fit.build(part, parts)?;
        self.write(None)
    }

    pub fn write(&self, out: Option<Uint8Array>) -> Outcome<f64> {
        Ok(emit(out, &|writer| {
            self.built.iter().for_each(|run| write_run(run, writer));
            Ok(())
        })?)
    }

    pub fn append(&mut self, run: &Uint8Array) -> Outcome<()> {
        Ok(self.fit.append(&mut Reader::new(&source(run), run.length() as usize))?)
    }

    pub fn finish(self) -> Outcome<CoreSurface> {
        Ok(CoreSurface { field: Box::new(self.fit.finish()?.warned(self.warnings)) })
    }
}

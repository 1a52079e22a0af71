//! The steps of a multilevel fit that is made in parts, as `Outline` has them.

use crate::fit::CheckedSamples;
use crate::marshal::{Outcome, read};
use crate::parts::CoreParts;
use js_sys::Float64Array;
use scatterfit_core::Result;
use scatterfit_core::internal::{Outline, Problem};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct CoreOutline(Outline);

impl CoreParts {
    fn with<T>(&self, rows: &CheckedSamples, task: impl FnOnce(Problem) -> Result<T>) -> Outcome<T> {
        Ok(task(Problem { samples: &rows.read()?, domain: &self.parts.domain(), learned: &[] })?)
    }
}

#[wasm_bindgen]
impl CoreParts {
    #[wasm_bindgen(js_name = chartBox)]
    pub fn chart_box(&self, rows: &CheckedSamples, x: f64, y: f64, z: f64) -> Outcome<Vec<f64>> {
        self.with(rows, |rows| {
            Ok(Outline::chart_box([x, y, z], &rows.domain.frame.place(&rows.samples.points)?).to_vec())
        })
    }

    /// `head` is as `Parts::outline` takes it.
    pub fn outline(
        &self,
        head: &[f64],
        tree: &Float64Array,
        aim: &Float64Array,
        records: &Float64Array,
    ) -> Outcome<CoreOutline> {
        let (tree, aim, records) = (read(tree)?, read(aim)?, read(records)?);
        Ok(CoreOutline(Outline { tree, aim, records, ..self.parts.outline(head)? }))
    }

    pub fn tree(&self, outline: &CoreOutline, sample: &CheckedSamples, most: usize) -> Outcome<Vec<f64>> {
        self.with(sample, |sample| outline.0.tree(sample, most))
    }

    pub fn aim(&self, outline: &CoreOutline, clumps: &CheckedSamples, sample: &CheckedSamples) -> Outcome<Vec<f64>> {
        let samples = &sample.read()?;
        self.with(clumps, |clumps| outline.0.aim(clumps, Problem { samples, ..clumps }))
    }

    pub fn sites(&self, outline: &CoreOutline, any: &CheckedSamples) -> Outcome<Vec<f64>> {
        self.with(any, |any| outline.0.sites(any))
    }

    pub fn leaves(&self, outline: &CoreOutline, block: &CheckedSamples) -> Outcome<Vec<f64>> {
        self.with(block, |block| outline.0.leaves(block))
    }

    pub fn branches(&self, outline: &CoreOutline, any: &CheckedSamples) -> Outcome<Vec<f64>> {
        self.with(any, |any| outline.0.branches(any))
    }

    /// With no `places`, the rows are all that there are.
    pub fn customs(&self, outline: &CoreOutline, rows: &CheckedSamples, places: &[f64]) -> Outcome<Vec<f64>> {
        let window = outline.0.window(places, true)?;
        self.with(rows, |rows| outline.0.customs(rows, (!places.is_empty()).then_some(&window)))
    }

    /// Makes the function that `grid` then evaluates.
    pub fn levels(
        &mut self,
        outline: &CoreOutline,
        rows: &CheckedSamples,
        region: &[f64],
        customs: &[f64],
    ) -> Outcome<()> {
        let window = outline.0.window(region, false)?;
        self.levels = Some(self.with(rows, |rows| outline.0.function(rows, &window, customs))?);
        Ok(())
    }
}

#[wasm_bindgen]
impl CoreOutline {
    /// The numbers that fix the cells.
    pub fn lattice(&self) -> Vec<f64> {
        [self.0.root.origin, self.0.root.inverse].concat()
    }

    pub fn needs(&self, boxes: &[f64], learns: bool) -> Outcome<Vec<f64>> {
        Ok(self.0.needs(&self.0.window(boxes, learns)?)?)
    }
}

//! A fitted surface as JavaScript sees it. The SDK has checked every length and made every coordinate finite.

use crate::marshal::{Outcome, read, to_json, write};
use js_sys::Float64Array;
use scatterfit_core::internal::{Field, Prediction, Quantity, memory, scattered};
use scatterfit_core::{Result, Surface, fail};
use wasm_bindgen::prelude::*;

/// Results cross the boundary in parts of about this many, so that memory here does not grow with the job.
const PART: usize = 1 << 20;

#[wasm_bindgen]
pub struct CoreSurface {
    pub(crate) field: Box<dyn Field>,
}

#[inline(never)]
pub fn split_axes<'a>(mut ticks: &'a [f64], size: &[usize]) -> Vec<&'a [f64]> {
    size.iter().filter_map(|&count| ticks.split_off(..count)).collect()
}

impl CoreSurface {
    fn scattered(&self) -> Result<&Surface> {
        let Some(surface) = scattered(&*self.field) else {
            fail!(Unsupported, "A surface from fitGrid has no uncertainty and takes no covariates. Use fit.");
        };
        Ok(surface)
    }
}

#[wasm_bindgen]
impl CoreSurface {
    pub fn report(&self) -> String {
        to_json(&self.field.report())
    }

    pub fn memory(&self) -> usize {
        self.field.memory()
    }

    /// Refuses `count` points if that is past the limit on work, before anything is allocated for them.
    pub fn admit(&self, count: usize) -> Outcome<()> {
        Ok(self.field.admit(count)?)
    }

    pub fn at(&self, point: &[f64]) -> Outcome<f64> {
        let mut value = [0.0];
        self.field.evaluate(point, Quantity::Value, &mut value)?;
        Ok(value[0])
    }

    /// The derivative with the multi-index `order`, or with none the gradient.
    pub fn evaluate(&self, points: &Float64Array, order: Option<Vec<u8>>, out: &Float64Array) -> Outcome<()> {
        let quantity = order.map_or(Ok(Quantity::Gradient), |order| Quantity::of_order(&order))?;
        let dimension = self.field.dimension();
        let (count, width) = (points.length() as usize / dimension, quantity.width(dimension));
        let mut results = memory::filled(0.0, count.min(PART) * width)?;
        for start in (0..count).step_by(PART) {
            let end = count.min(start + PART);
            let part = read(&points.subarray((start * dimension) as u32, (end * dimension) as u32))?;
            let results = &mut results[..(end - start) * width];
            self.field.evaluate(&part, quantity, results)?;
            write(results, out, start * width);
        }
        Ok(())
    }

    /// Values given covariates, or else uncertainties, or with a `level` the two ends of each interval.
    pub fn predict(
        &self,
        points: &Float64Array,
        covariates: &Float64Array,
        is_value: bool,
        level: Option<f64>,
        out: &Float64Array,
    ) -> Outcome<()> {
        let what =
            level.map_or(if is_value { Prediction::Value } else { Prediction::Uncertainty }, Prediction::Interval);
        let mut results = memory::filled(0.0, out.length() as usize)?;
        self.scattered()?.predict(&read(points)?, &read(covariates)?, what, &mut results)?;
        write(&results, out, 0);
        Ok(())
    }

    /// `ticks` holds the coordinates along each axis in turn, and `size` their counts.
    pub fn grid(&self, ticks: &Float64Array, size: &[usize], order: &[u8], out: &Float64Array) -> Outcome<()> {
        let quantity = Quantity::of_order(order)?;
        let ticks = read(ticks)?;
        let mut axes = split_axes(&ticks, size);
        let last = axes.len() - 1;
        let slice: usize = size[..last].iter().product();
        let step = (PART / slice).clamp(1, size[last]);
        let mut results = memory::filled(0.0, slice * step)?;
        for (part, band) in axes[last].chunks(step).enumerate() {
            axes[last] = band;
            let results = &mut results[..slice * band.len()];
            self.field.grid(&axes, quantity, results)?;
            write(results, out, part * step * slice);
        }
        Ok(())
    }

    #[wasm_bindgen(js_name = mapError)]
    pub fn map_error(&self) -> Outcome<f64> {
        Ok(self.scattered()?.map_error()?)
    }

    #[wasm_bindgen(js_name = withValues)]
    pub fn with_values(&self, values: &Float64Array) -> Outcome<CoreSurface> {
        Ok(Self { field: self.field.with_values(read(values)?)? })
    }
}

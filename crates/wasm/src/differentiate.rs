//! Differentiation as JavaScript sees it. The SDK has checked every length and made every coordinate finite.
//! A point's `Choice` crosses as three numbers: degree, neighbours, radius.

use crate::marshal::{Outcome, from_json, read, write};
use crate::weights::CoreMatrix;
use js_sys::Float64Array;
use scatterfit_core::internal::{self, Choice, Differentiator, memory};
use scatterfit_core::{Result, Samples};
use wasm_bindgen::prelude::*;

/// Results cross the boundary in parts of about this many numbers, so that memory here does not grow with the job.
const PART: usize = 1 << 22;

#[wasm_bindgen]
pub struct CoreDifferentiator {
    differentiator: Differentiator,
    dimension: usize,
}

#[wasm_bindgen]
impl CoreDifferentiator {
    #[wasm_bindgen(constructor)]
    pub fn new(points: &Float64Array, values: &Float64Array, dimension: usize, request: &str) -> Outcome<Self> {
        let samples = Samples::new(dimension, read(points)?, read(values)?);
        let differentiator = Differentiator::new(&samples, from_json(request)?)?;
        Ok(Self { differentiator, dimension })
    }

    /// `estimates` is filled only if the degree is automatic. Messages call the first point number `first`.
    pub fn differentiate(
        &self,
        at: &Float64Array,
        first: usize,
        values: &Float64Array,
        estimates: &Float64Array,
        choices: &Float64Array,
    ) -> Outcome<()> {
        let terms = self.differentiator.terms();
        for (start, end) in self.parts(at) {
            let part = self.differentiator.differentiate(&rows(at, self.dimension, start, end)?, first + start)?;
            write(&part.values, values, start * terms);
            if !part.estimates.is_empty() {
                write(&part.estimates, estimates, start * terms);
            }
            let numbers = part.choices.iter().map(|own| [own.degree as f64, own.neighbors as f64, own.radius]);
            write(memory::collected(numbers)?.as_flattened(), choices, 3 * start);
        }
        Ok(())
    }

    /// Fills `out` with the rows of the constant 'stability', 'condition' or 'lebesgue'.
    pub fn constant(&self, name: &str, at: &Float64Array, choices: &Float64Array, out: &Float64Array) -> Outcome<()> {
        let compute = match name {
            "condition" => Differentiator::condition,
            "lebesgue" => Differentiator::lebesgue,
            _ => Differentiator::stability,
        };
        for (start, end) in self.parts(at) {
            let choices = read_choices(&rows(choices, 3, start, end)?)?;
            let part = compute(&self.differentiator, &rows(at, self.dimension, start, end)?, &choices)?;
            write(&part, out, part.len() / (end - start) * start);
        }
        Ok(())
    }

    /// The stencil of the sum of these terms' derivatives.
    pub fn stencil(&self, at: &Float64Array, choices: &Float64Array, terms: &[usize]) -> Outcome<CoreMatrix> {
        Ok(CoreMatrix(self.differentiator.stencil(&read(at)?, &read_choices(&read(choices)?)?, terms)?))
    }

    fn parts(&self, at: &Float64Array) -> impl Iterator<Item = (usize, usize)> {
        let (count, step) = (at.length() as usize / self.dimension, PART / (self.differentiator.terms() + 3));
        (0..count).step_by(step).map(move |start| (start, count.min(start + step)))
    }
}

#[wasm_bindgen(js_name = lejaPoints)]
pub fn leja_points(points: &Float64Array, centre: &[f64], request: &str) -> Outcome<Vec<u32>> {
    Ok(internal::leja_points(read(points)?, centre, from_json(request)?)?)
}

fn rows(array: &Float64Array, width: usize, start: usize, end: usize) -> Result<Vec<f64>> {
    read(&array.subarray((start * width) as u32, (end * width) as u32))
}

fn read_choices(numbers: &[f64]) -> Result<Vec<Choice>> {
    let choice = |&[degree, neighbors, radius]: &[f64; 3]| Choice {
        degree: degree as usize,
        neighbors: neighbors as usize,
        radius,
    };
    memory::collected(numbers.as_chunks().0.iter().map(choice))
}

//! The steps of a grid that is made in parts. The SDK finds the rows that each step asks for.

use crate::fit::CheckedSamples;
use crate::marshal::{Outcome, from_json, read, write};
use crate::surface::split_axes;
use js_sys::Float64Array;
use scatterfit_core::internal::{Function, Multilevel, Needs, Part, Parts, Quantity, Whole, hull_vertices, memory};
use scatterfit_core::{Result, fail};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct CoreParts {
    pub(crate) parts: Parts,
    pub(crate) levels: Option<Multilevel>,
    /// The last blend, or else the list of the last call's needs.
    blend: Option<Part>,
    needs: Vec<f64>,
}

/// The corners of a box, and a margin.
fn needs(numbers: &[f64]) -> Result<Needs> {
    let (low, rest) = numbers.split_at(numbers.len() / 2);
    let Some((&margin, high)) = rest.split_last() else { fail!(InvalidData, "A part needs a box.") };
    Ok(Needs { low: low.to_vec(), high: high.to_vec(), margin, list: Vec::new() })
}

/// `summary` is the corners of the nodes' box, and the median radius.
fn whole(summary: &[f64], level: usize, cells: Vec<f64>) -> Result<Whole> {
    let Needs { low, high, margin: median, .. } = needs(summary)?;
    Ok(Whole { low, high, median, level, cells })
}

#[wasm_bindgen]
impl CoreParts {
    #[wasm_bindgen(constructor)]
    pub fn new(options: &str, corners: &[f64]) -> Outcome<CoreParts> {
        Ok(Self { parts: Parts::new(from_json(options)?, corners)?, levels: None, blend: None, needs: Vec::new() })
    }

    pub fn factors(&self) -> Vec<f64> {
        self.parts.factors().to_vec()
    }

    pub fn needs(&mut self) -> Vec<f64> {
        match &self.blend {
            Some(blend) => std::mem::take(&mut blend.needs().list),
            None => std::mem::take(&mut self.needs),
        }
    }

    pub fn radii(&mut self, samples: &CheckedSamples, first: usize, end: usize, region: &[f64]) -> Outcome<Vec<f64>> {
        let mut needs = needs(region)?;
        let radii = self.parts.radii(&samples.read()?, first..end, &mut needs)?;
        self.needs = needs.list;
        Ok(radii)
    }

    pub fn cells(
        &mut self,
        samples: &CheckedSamples,
        first: usize,
        end: usize,
        region: &[f64],
        summary: &[f64],
        level: usize,
    ) -> Outcome<Vec<f64>> {
        let mut needs = needs(region)?;
        let cells = self.parts.cells(&samples.read()?, &whole(summary, level, Vec::new())?, first..end, &mut needs)?;
        self.needs = needs.list;
        Ok(cells)
    }

    pub fn blend(
        &mut self,
        samples: &CheckedSamples,
        region: &[f64],
        summary: &[f64],
        level: usize,
        cells: &Float64Array,
    ) -> Outcome<()> {
        self.blend = None;
        self.blend = Some(self.parts.blend(&samples.read()?, whole(summary, level, read(cells)?)?, needs(region)?)?);
        Ok(())
    }

    /// Of the last function, whose values lie from `low` to `high`.
    pub fn grid(
        &self,
        low: f64,
        high: f64,
        ticks: &Float64Array,
        size: &[usize],
        order: &[u8],
        out: &Float64Array,
    ) -> Outcome<()> {
        let (ticks, mut cells) = (read(ticks)?, memory::filled(f64::NAN, out.length() as usize)?);
        let blend = self.blend.as_ref().map(|blend| blend as &dyn Function);
        if let Some(function) = blend.or(self.levels.as_ref().map(|levels| levels as &dyn Function)) {
            self.parts.grid(
                function,
                [low, high],
                &split_axes(&ticks, size),
                Quantity::of_order(order)?,
                &mut cells,
            )?;
        }
        write(&cells, out, 0);
        Ok(())
    }

    pub fn clip(
        &self,
        samples: &CheckedSamples,
        ticks: &Float64Array,
        size: &[usize],
        out: &Float64Array,
    ) -> Outcome<()> {
        let mut cells = read(out)?;
        self.parts.clip(&samples.read()?, &split_axes(&read(ticks)?, size), &mut cells)?;
        write(&cells, out, 0);
        Ok(())
    }
}

/// Those of some points in the plane that are corners of their convex hull.
#[wasm_bindgen(js_name = hullVertices)]
pub fn hull(points: &Float64Array) -> Outcome<Vec<f64>> {
    Ok(hull_vertices(read(points)?.as_chunks().0)?.into_flattened())
}

//! The bodies of models and tile jobs, copied straight between JavaScript's bytes and the core's arrays.

use crate::marshal::{Outcome, from_json, read, to_json, write};
use crate::surface::{CoreSurface, split_axes};
use js_sys::{Float64Array, Uint8Array};
use scatterfit_core::Result;
use scatterfit_core::internal::{self, GridSurface, Quantity, Reader, Writer, memory};
use wasm_bindgen::prelude::*;

/// Runs a task that writes, and returns the length. With no `out` it only measures, so that the SDK can allocate.
pub fn emit(out: Option<Uint8Array>, task: &dyn Fn(&mut Writer) -> Result<()>) -> Result<f64> {
    let mut length = 0_u64;
    task(&mut Writer(&mut |bytes| {
        let start = length;
        length += bytes.len() as u64;
        if let Some(out) = &out {
            out.subarray(start as u32, length as u32).copy_from(bytes);
        }
    }))?;
    Ok(length as f64)
}

pub fn source(bytes: &Uint8Array) -> impl Fn(usize, &mut [u8]) {
    |start, out| bytes.subarray(start as u32, (start + out.len()) as u32).copy_to(out)
}

#[wasm_bindgen]
impl CoreSurface {
    /// The options of a scattered fit before their defaults were resolved.
    pub fn requested(&self) -> Option<String> {
        internal::scattered(&*self.field).map(|surface| to_json(&surface.requested().to_json()))
    }

    /// The version of the format that its model, or its tile jobs, are written in.
    pub fn version(&self, is_tile: bool) -> usize {
        internal::version(&*self.field, is_tile)
    }

    #[wasm_bindgen(js_name = writeModel)]
    pub fn write_model(&self, out: Option<Uint8Array>) -> Outcome<f64> {
        Ok(emit(out, &|writer| internal::write(&*self.field, None, writer))?)
    }

    /// `ticks` and `size` are the tile's, as for `grid`.
    #[wasm_bindgen(js_name = writeTile)]
    pub fn write_tile(&self, ticks: &Float64Array, size: &[usize], out: Option<Uint8Array>) -> Outcome<f64> {
        let ticks = read(ticks)?;
        Ok(emit(out, &|writer| internal::write(&*self.field, Some(&split_axes(&ticks, size)), writer))?)
    }
}

/// A model with no `requested` options is a table.
#[wasm_bindgen]
pub fn load(body: &Uint8Array, version: usize, resolved: &str, requested: Option<String>) -> Outcome<CoreSurface> {
    let source = source(body);
    let mut from = Reader::new(&source, body.length() as usize);
    Ok(CoreSurface {
        field: match requested {
            Some(requested) => {
                Box::new(internal::read_model(version, from_json(&requested)?, from_json(resolved)?, &mut from)?)
            }
            None => Box::new(GridSurface::fit(internal::read_table(&mut from)?, from_json(resolved)?)?),
        },
    })
}

#[wasm_bindgen(js_name = runTile)]
pub fn run_tile(
    body: &Uint8Array,
    version: usize,
    ticks: &Float64Array,
    size: &[usize],
    order: &[u8],
    out: &Float64Array,
) -> Outcome<()> {
    let (source, ticks) = (source(body), read(ticks)?);
    let mut from = Reader::new(&source, body.length() as usize);
    let mut values = memory::filled(0.0, out.length() as usize)?;
    internal::run_tile(version, &mut from, &split_axes(&ticks, size), Quantity::of_order(order)?, &mut values)?;
    write(&values, out, 0);
    Ok(())
}

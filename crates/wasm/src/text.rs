//! Lines of plain numbers in, columns out.

use crate::marshal::Outcome;
use js_sys::{Float64Array, Uint8Array};
use scatterfit_core::internal::{PlainLines, memory};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct CoreLines(PlainLines);

#[wasm_bindgen]
impl CoreLines {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn open(&mut self, text: &Uint8Array) -> Outcome<()> {
        let length = text.length() as usize;
        memory::refill(&mut self.0.bytes, 0, length + PlainLines::PADDING)?;
        text.copy_to(&mut self.0.bytes[..length]);
        Ok(())
    }

    /// As `PlainLines::read`, from this offset.
    pub fn read(&mut self, offset: usize, delimiter: u8, known: &[u8]) -> Outcome<usize> {
        self.0.offset = offset;
        Ok(self.0.read(delimiter, known)?)
    }

    pub fn offset(&self) -> usize {
        self.0.offset
    }

    /// Each array has room for just the rows that were read.
    pub fn column(&self, index: usize, values: &Float64Array, spellings: Option<Uint8Array>) {
        let rows = index * self.0.stride..index * self.0.stride + values.length() as usize;
        values.copy_from(&self.0.values[rows.clone()]);
        if let Some(spellings) = spellings {
            spellings.copy_from(&self.0.spellings[rows]);
        }
    }
}

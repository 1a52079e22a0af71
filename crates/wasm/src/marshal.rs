//! Copies across the boundary. The SDK allocates the arrays that results go into, so that no JavaScript exception
//! ever unwinds through Rust.

use js_sys::Float64Array;
use scatterfit_core::internal::memory;
use scatterfit_core::{Error, Result, fail};
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

/// An [`Error`] on its way out. It is thrown as JSON text, from which the SDK makes a `ScatterfitError`.
pub struct Thrown(Error);

pub type Outcome<T> = std::result::Result<T, Thrown>;

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        to_json(&thrown.0).into()
    }
}

#[inline(never)]
pub fn read(array: &Float64Array) -> Result<Vec<f64>> {
    let mut numbers = memory::filled(0.0, array.length() as usize)?;
    array.copy_to(&mut numbers);
    Ok(numbers)
}

pub fn write(numbers: &[f64], array: &Float64Array, start: usize) {
    array.subarray(start as u32, (start + numbers.len()) as u32).copy_from(numbers);
}

pub fn from_json<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).or_else(|cause| fail!(InvalidOption, "The options cannot be read: {cause}."))
}

pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}

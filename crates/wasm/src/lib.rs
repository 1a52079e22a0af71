//! The WebAssembly boundary: typed arrays and JSON in, typed arrays and JSON out. No numerics live here.

mod differentiate;
mod draft;
mod fit;
mod gridded;
mod levels;
mod marshal;
mod model;
mod parts;
mod surface;
mod text;
mod validate;
mod weights;

//! What every fitted surface can do, whether its data was scattered or gridded.

use super::Report;
use crate::Result;
use crate::base::{Quantity, Sparse};
use std::any::Any;

pub const DEPENDS_ON_DERIVATIVES: &str =
    "This surface depends on the derivatives that were given, so the values alone have no weights. Fit without them.";

/// A fitted surface. Points are flat, finite and in the caller's units.
pub trait Field: Any + Send + Sync {
    fn report(&self) -> Report;

    fn dimension(&self) -> usize;

    /// Roughly the bytes that it holds.
    fn memory(&self) -> usize;

    /// Refuses to evaluate `count` points if that is past a limit on work.
    fn admit(&self, _count: usize) -> Result<()> {
        Ok(())
    }

    /// Fills `out` with `quantity.width(dimension)` results a point.
    fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()>;

    /// Fills `out`, first axis fastest, on the product of `axes`, each ascending and evenly spaced. A result depends
    /// only on its own coordinates, so a grid computed in parts is bit-identical to the whole.
    fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()>;

    /// The matrix from the values of the input rows to those at `points`. Where the surface is NaN, so is the row.
    fn weights(&self, points: &[f64]) -> Result<Sparse>;

    /// The same operator on the same points, with one new value for each input row.
    fn with_values(&self, values: Vec<f64>) -> Result<Box<dyn Field>>;
}

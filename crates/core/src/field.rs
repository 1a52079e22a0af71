//! What every fitted surface can do, whether its data was scattered or gridded.

use crate::Result;
use crate::model::Writer;
use crate::options::Options;
use crate::weights::Sparse;
use serde::Serialize;

/// What to compute at each point. The numbers are axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Value,
    First(usize),
    Second(usize, usize),
    /// Every first derivative: `dimension` results a point.
    Gradient,
}

impl Quantity {
    /// The derivative with this multi-index.
    pub fn of_order(order: &[u8]) -> Result<Self> {
        let mut axes = order.iter().enumerate().flat_map(|(axis, &times)| std::iter::repeat_n(axis, times.into()));
        Ok(match (axes.next(), axes.next(), axes.next()) {
            (None, ..) => Self::Value,
            (Some(a), None, _) => Self::First(a),
            (Some(a), Some(b), None) => Self::Second(a, b),
            _ => fail!(InvalidOption, "A surface has derivatives up to total order 2. Use differentiate for more."),
        })
    }

    /// Results for each point.
    pub fn width(self, dimension: usize) -> usize {
        if self == Self::Gradient { dimension } else { 1 }
    }
}

/// What a fit did.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Report {
    /// Every option with its default filled in, `method` among them.
    pub options: serde_json::Value,
    pub dimension: usize,
    /// Distinct nodes.
    pub count: usize,
    /// Rows left out because they had no value.
    pub dropped: usize,
    /// Rows folded into another at the same place.
    pub merged: usize,
    /// Whether the surface passes through the values at the nodes.
    pub interpolates: bool,
    /// The data's box: low and high on each axis.
    pub extent: Vec<[f64; 2]>,
    pub warnings: Vec<String>,
    /// The candidates that `'auto'` tried.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub validation: Option<Vec<Trial>>,
}

/// A candidate of `'auto'`, with its errors at the nodes that were held out.
#[derive(Clone, Debug, Serialize, serde::Deserialize)]
pub struct Trial {
    pub options: crate::options::Options,
    pub rmse: f64,
    pub mae: f64,
    pub chosen: bool,
}

/// A fitted surface. Points are flat, finite and in the caller's units.
pub trait Field {
    fn report(&self) -> Report;

    fn dimension(&self) -> usize;

    /// The options of a scattered fit before their defaults were settled.
    fn asked(&self) -> Option<&Options> {
        None
    }

    /// Writes the body of its model, or given the ticks of a tile, the body of that tile's job.
    fn write(&self, tile: Option<&[&[f64]]>, out: &mut Writer) -> Result<()>;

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

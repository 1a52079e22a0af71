//! A value or a derivative.

use crate::Result;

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

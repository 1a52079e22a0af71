//! What is known at each row or node. NaN is a gap.

use crate::{Result, memory};

/// One partial derivative at every row or node.
#[derive(Clone, Debug)]
pub struct Derivative {
    /// How often it differentiates along each axis.
    pub order: Vec<u8>,
    /// NaN where it is not known.
    pub values: Vec<f64>,
}

#[doc(hidden)]
impl Derivative {
    pub fn is_known_anywhere(&self) -> bool {
        self.values.iter().any(|value| !value.is_nan())
    }
}

/// What was measured.
#[derive(Clone, Debug, Default)]
pub struct Data {
    /// NaN where it is not known.
    pub values: Vec<f64>,
    /// Each order at most once.
    pub derivatives: Vec<Derivative>,
}

#[doc(hidden)]
impl Data {
    pub fn of_values(values: Vec<f64>) -> Self {
        Self { values, derivatives: Vec::new() }
    }

    /// The least and greatest known value.
    pub fn range(&self) -> [f64; 2] {
        let widen = |[low, high]: [f64; 2], &value: &f64| {
            [if value < low { value } else { low }, if value > high { value } else { high }]
        };
        self.values.iter().fold([f64::INFINITY, f64::NEG_INFINITY], widen)
    }

    pub fn has_derivatives(&self) -> bool {
        self.derivatives.iter().any(Derivative::is_known_anywhere)
    }

    /// The highest total order of a derivative that is known anywhere.
    pub fn highest_order(&self) -> Option<usize> {
        let known = self.derivatives.iter().filter(|derivative| derivative.is_known_anywhere());
        known.map(|derivative| derivative.order.iter().map(|&times| usize::from(times)).sum()).max()
    }

    /// The values and derivatives that are not gaps.
    pub fn known_count(&self) -> usize {
        let columns = self.derivatives.iter().map(|derivative| &derivative.values).chain([&self.values]);
        columns.map(|column| column.iter().filter(|value| !value.is_nan()).count()).sum()
    }

    /// A copy with nothing known at some rows.
    pub fn without(&self, rows: &[u32]) -> Result<Self> {
        let blanked = |values: &[f64]| -> Result<Vec<f64>> {
            let mut values = memory::copied(values)?;
            rows.iter().for_each(|&row| values[row as usize] = f64::NAN);
            Ok(values)
        };
        let mut data = Self::of_values(blanked(&self.values)?);
        for given in &self.derivatives {
            data.derivatives.push(Derivative { order: given.order.clone(), values: blanked(&given.values)? });
        }
        Ok(data)
    }

    pub fn memory(&self) -> usize {
        8 * self.values.len() * (1 + self.derivatives.len())
    }
}

//! The options of `fitGrid`, their defaults, and the operator on each axis that they describe.

use super::MAX_DEGREE;
use super::axis::Axis;
use super::partition::Partition;
use super::pieces::{Pieces, Windows};
use super::table::{AXIS_NAMES, Table};
use crate::Result;
use crate::geometry::smaller;
use serde::{Deserialize, Serialize};

const DEFAULT_DEGREE: usize = 3;

/// The shape is kept within this factor of the spacing, where its powers are finite. Rounding hides any more.
const SHAPE_RANGE: f64 = 1e40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    Multiquadric,
    MultiquadricLidstone,
    Bernoulli,
}

/// Each list has one entry for each axis, or is empty for the default.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Options {
    pub method: Method,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub degree: Vec<usize>,
    /// The multiquadric's c, in the units of the axis.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub shape: Vec<f64>,
}

impl Options {
    /// Fills in the defaults, and checks the rest against the table.
    pub fn resolve(mut self, table: &Table) -> Result<Self> {
        let dimension = table.axes.len();
        for (name, length) in [("degree", self.degree.len()), ("shape", self.shape.len())] {
            if length != 0 && length != dimension {
                fail!(
                    InvalidOption(name),
                    "The {name} has {length} entries for {dimension} axes. Give one for each axis."
                );
            }
        }
        let lidstone = self.method == Method::MultiquadricLidstone;
        if self.degree.is_empty() && self.method != Method::Multiquadric {
            self.degree = vec![DEFAULT_DEGREE; dimension];
            for axis in 0..dimension {
                while self.degree[axis] >= table.axes[axis].len() && !self.reads_derivatives(table, axis) {
                    self.degree[axis] -= if lidstone { 2 } else { 1 };
                }
            }
        }
        for (axis, &degree) in self.degree.iter().enumerate() {
            let (name, count) = (AXIS_NAMES[axis], table.axes[axis].len());
            if !(1..=MAX_DEGREE).contains(&degree) || (lidstone && degree % 2 == 0) {
                let kind = if lidstone { "an odd" } else { "a whole" };
                fail!(
                    InvalidOption("degree"),
                    "The degree along {name} is {degree}. Give {kind} number from 1 to {MAX_DEGREE}."
                );
            }
            if degree >= count && !self.reads_derivatives(table, axis) {
                fail!(
                    InsufficientData,
                    "Degree {degree} takes {} nodes on the {name} axis, which has {count}. Lower the degree, or give \
                     derivatives.",
                    degree + 1
                );
            }
        }
        if self.shape.is_empty() && self.method != Method::Bernoulli {
            self.shape = (0..dimension).map(|axis| default_shape(&table.axes[axis], self.degree_on(axis))).collect();
        }
        if let Some(shape) = self.shape.iter().find(|shape| !(shape.is_finite() && **shape > 0.0)) {
            fail!(InvalidOption("shape"), "The shape is {shape}. Give a positive length, in the units of the axis.");
        }
        Ok(self)
    }

    fn degree_on(&self, axis: usize) -> usize {
        self.degree.get(axis).copied().unwrap_or(0)
    }

    /// Whether the polynomials are made from the derivative of this order, where it is given.
    pub fn reads(&self, order: [usize; 2]) -> bool {
        let step = if self.method == Method::MultiquadricLidstone { 2 } else { 1 };
        (0..2).all(|axis| order[axis] == 0 || (order[axis] < self.degree_on(axis) && order[axis].is_multiple_of(step)))
    }

    fn reads_derivatives(&self, table: &Table, axis: usize) -> bool {
        let mut along = table.derivatives.iter().filter(|given| given.order[axis] > 0 && self.reads(given.order));
        along.any(|given| given.values.iter().any(|value| !value.is_nan()))
    }

    /// The operator along one axis, once the options are resolved.
    pub(super) fn axis(&self, table: &Table, axis: usize) -> Result<Axis> {
        let (nodes, unit) = table.scaled_axis(axis)?;
        let degree = self.degree_on(axis);
        let pieces = match (self.reads_derivatives(table, axis), self.method) {
            (false, _) => Pieces::Lagrange(Windows::new(&nodes, degree + 1)?),
            (true, Method::Bernoulli) => Pieces::bernoulli(degree),
            (true, _) => Pieces::lidstone(degree),
        };
        let partition = self.shape.get(axis).map_or(Partition::Shepard, |shape| Partition::Multiquadric {
            shape: (shape / unit).clamp(1.0 / SHAPE_RANGE, SHAPE_RANGE),
        });
        Ok(Axis { nodes, unit, partition, pieces })
    }
}

/// Distant nodes add an error of order c² Lᵈ⁻¹ on an axis of length L, so only c ∝ h (h/L)^((d − 1)/2) keeps the
/// polynomials' own order hᵈ⁺¹. The same bound keeps their extrapolation from amplifying noise. Below degree 3 it is the
/// error of order c at the ends that asks for c ∝ h²/L. With the factor ¼, the local error is the larger one.
fn default_shape(nodes: &[f64], degree: usize) -> f64 {
    let length = (nodes[nodes.len() - 1] - nodes[0]).abs();
    let spacing = nodes.windows(2).fold(length, |least, pair| smaller(least, (pair[1] - pair[0]).abs()));
    (0..(degree / 2).max(1)).fold(0.25 * spacing, |shape, _| shape * (spacing / length)).max(f64::MIN_POSITIVE)
}

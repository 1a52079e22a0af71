//! The few rows of the table that give a value or a derivative at one coordinate.

use super::axis::{Axis, Scratch};
use super::far_field::FarField;
use super::number::{Place, Smooth};
use super::partition::Partition;
use super::rows::Term;
use crate::geometry::larger;
use crate::polynomial::Jet;
use crate::{Result, memory};

/// Coordinates are cut to this many spacings from the origin, so that their squares are finite.
const FARTHEST: f64 = 1e100;

/// Makes stencils on one axis, with no allocation for each. With no axis, the stencil is the table's only row.
pub struct Stencils<'a> {
    axis: Option<(&'a Axis, &'a FarField)>,
    values: Scratch<f64>,
    jets: Scratch<Jet>,
}

impl<'a> Stencils<'a> {
    pub fn new(axis: Option<(&'a Axis, &'a FarField)>) -> Self {
        Self { axis, values: Scratch::default(), jets: Scratch::default() }
    }

    /// Appends to `terms` the stencil of the derivative of this `order` at `x`, in the caller's units.
    pub fn append(&mut self, x: f64, order: usize, terms: &mut Vec<Term>) -> Result<()> {
        let Some((axis, far_field)) = self.axis else {
            terms.push(Term { slot: 0, weight: 1.0 });
            return Ok(());
        };
        let x = (x / axis.unit).clamp(-FARTHEST, FARTHEST);
        if order == 0 {
            append(axis, far_field, x, order, &mut self.values, terms)
        } else {
            append(axis, far_field, x, order, &mut self.jets, terms)
        }
    }
}

fn append<S: Smooth>(
    axis: &Axis,
    far_field: &FarField,
    x: f64,
    order: usize,
    scratch: &mut Scratch<S>,
    terms: &mut Vec<Term>,
) -> Result<()> {
    let nodes = &axis.nodes;
    let cell = nodes[1..nodes.len() - 1].partition_point(|&node| node <= x);
    let nearest = cell + usize::from(x - nodes[cell] > nodes[cell + 1] - x);
    let leaf = far_field.leaf(x);
    let near = match (leaf, axis.partition) {
        (Some(leaf), _) => leaf.near.clone(),
        (None, Partition::Shepard) => axis.read_by(cell..cell + 2),
        (None, Partition::Multiquadric { .. }) => 0..nodes.len(),
    };
    let (weights, _) = axis.weights(Place::at(x), near.clone(), Some(nearest), scratch)?;
    memory::reserve(terms, weights.len() + leaf.map_or(0, |leaf| leaf.slots.len()))?;

    // What is left out sums to less than the rounding error of the largest term.
    let largest = weights.iter().fold(0.0, |largest, weight| larger(largest, weight.part(order).abs()));
    let negligible = 0.5 * f64::EPSILON * largest / weights.len() as f64;
    let scale = (0..order).fold(1.0, |scale, _| scale / axis.unit);
    for (slot, weight) in axis.slots(near).zip(weights) {
        let weight = weight.part(order);
        if weight.abs() > negligible || !weight.is_finite() {
            terms.push(Term { slot, weight: weight * scale });
        }
    }
    if let Some(leaf) = leaf {
        leaf.chebyshev(Place::at(x), |slot, value: S| terms.push(Term { slot, weight: value.part(order) * scale }));
    }
    Ok(())
}

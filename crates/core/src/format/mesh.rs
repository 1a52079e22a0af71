//! A function on a triangulation as its vertices and their values. They have only one, so it is made again.

use super::kinds::{Kind, Region};
use crate::Result;
use crate::base::{Reader, Writer, require};
use crate::function::Function;
use crate::geometry::frame::flushed;
use crate::geometry::{Space, squared_distance};
use crate::mesh::{Interpolant, Rule};
use std::any::Any;

/// A frame's size is near 1, and no less than the rounding of its coordinates.
const MAX_COORDINATE: f64 = 1e20;

pub const KIND: Kind = Kind { number: 3, holds: |function| function.is::<Interpolant>(), write, read };

#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(interpolant) = function.downcast_ref::<Interpolant>() else { return Ok(()) };
    out.count(interpolant.rule.is_sibson.into());
    out.count(interpolant.rule.extends.into());
    interpolant.parts(region, &mut |points, values| {
        out.array(points);
        out.array(values);
    })
}

#[cold]
fn read(space: Space, _is_whole: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let rule = Rule { is_sibson: from.count(1, "weights")? == 1, extends: from.count(1, "weights")? == 1 };
    let (points, values) = (from.finite(MAX_COORDINATE, "vertices")?, from.finite(f64::MAX, "values")?);
    let is_placed = |point: &[f64]| match space {
        Space::Sphere => (squared_distance(point, &[0.0; 3]) - 1.0).abs() < 1e-12,
        Space::Flat(dimension) => dimension <= 2 && point.iter().all(|&x| flushed(x) == x),
    };
    require(!values.is_empty() && values.len().checked_mul(space.ambient()) == Some(points.len()), "vertices")?;
    require(points.chunks_exact(space.ambient()).all(is_placed), "vertices")?;
    Ok(Box::new(Interpolant::new(space, points, values, rule)?))
}

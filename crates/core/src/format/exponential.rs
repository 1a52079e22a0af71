//! The exponential of a function of another kind.

use super::kinds::{Kind, Region};
use crate::Result;
use crate::base::{Reader, Writer, require};
use crate::function::Function;
use crate::geometry::Space;
use crate::stages::Exponential;
use std::any::Any;

pub const KIND: Kind = Kind { number: 5, holds: |function| function.is::<Exponential>(), write, read };

#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(Exponential(inner)) = function.downcast_ref() else { return Ok(()) };
    let kind = Kind::of(&**inner)?;
    out.count(kind.number);
    (kind.write)(&**inner, region, out)
}

#[cold]
fn read(space: Space, is_whole: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let kind = Kind::read_number(from)?;
    // A file could otherwise nest them until the stack ran out.
    require(kind.number != KIND.number, "kinds")?;
    Ok(Box::new(Exponential((kind.read)(space, is_whole, from)?)))
}

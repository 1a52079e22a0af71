//! A function of angles as its two components, each of any other kind.

use super::kinds::{Kind, Region};
use crate::Result;
use crate::angles::{Angles, Dial};
use crate::base::{Reader, Writer, require};
use crate::function::Function;
use crate::geometry::Space;
use std::any::Any;

pub const KIND: Kind = Kind { number: 4, holds: |function| function.is::<Angles>(), write, read };

#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(Angles { dial, components }) = function.downcast_ref() else { return Ok(()) };
    out.number(dial.period);
    out.number(dial.origin);
    for component in components {
        let kind = Kind::of(&**component)?;
        out.count(kind.number);
        (kind.write)(&**component, region, out)?;
    }
    Ok(())
}

#[cold]
fn read(space: Space, is_whole: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let dial = Dial { period: from.number("angles")?, origin: from.number("angles")? };
    require(dial.period > 0.0 && dial.period.is_finite() && dial.origin.abs() <= dial.period, "angles")?;
    let mut component = || {
        let kind = Kind::read_number(from)?;
        require(kind.number != KIND.number, "angles")?;
        (kind.read)(space, is_whole, from)
    };
    Ok(Box::new(Angles { dial, components: [component()?, component()?] }))
}

//! Just what evaluation reads: the frame, the limits and the function.

use super::blend;
use super::kinds::{Kind, Region};
use crate::base::{Reader, Writer, require};
use crate::function::Function;
use crate::geometry::{Frame, Space};
use crate::surface::{Limits, View};
use crate::{MAX_DIMENSION, Result};

pub struct Snapshot {
    pub frame: Frame,
    pub limits: Limits,
    pub function: Box<dyn Function>,
}

impl Snapshot {
    #[cold]
    pub fn write(view: &View, region: Option<Region>, version: usize, out: &mut Writer) -> Result<()> {
        let (space, kind) = (view.frame.space, Kind::of(view.function)?);
        out.count(usize::from(space == Space::Sphere));
        out.array(&view.frame.factors[..space.dimension()]);
        for end in [view.limits.bounds, view.limits.values].as_flattened() {
            out.number(*end);
        }
        if version > 1 {
            out.count(kind.number);
        }
        (kind.write)(view.function, region, out)
    }

    #[cold]
    pub fn read(version: usize, is_whole: bool, from: &mut Reader) -> Result<Self> {
        let is_sphere = from.count(1, "axes")? == 1;
        let given = from.finite(f64::MAX, "axes")?;
        let dimensions = if is_sphere { 2..=2 } else { 1..=MAX_DIMENSION };
        require(dimensions.contains(&given.len()) && given.iter().all(|&factor| factor > 0.0), "axes")?;
        let space = if is_sphere { Space::Sphere } else { Space::Flat(given.len()) };
        let mut frame = Frame { space, factors: [given[0]; MAX_DIMENSION] };
        frame.factors[..given.len()].copy_from_slice(&given);
        let mut ends = [[0.0; 2]; 2];
        for pair in &mut ends {
            *pair = [from.number("bounds")?, from.number("bounds")?];
            require(pair[0] <= pair[1], "bounds")?;
        }
        let kind = if version > 1 { Kind::read_number(from)? } else { &blend::KIND };
        let function = (kind.read)(space, is_whole, from)?;
        Ok(Self { frame, limits: Limits { bounds: ends[0], values: ends[1] }, function })
    }

    pub fn view(&self) -> View<'_> {
        View { frame: &self.frame, limits: self.limits, function: &*self.function }
    }
}

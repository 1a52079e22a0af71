//! Grids of data that is too large for memory, made a part at a time.

use crate::Result;
use crate::base::Quantity;
use crate::function::Function;
use crate::geometry::{Frame, Space};
use crate::methods::{Options, multilevel};
use crate::multilevel::{Atlas, Outline, Root};
use crate::nodes::{Domain, Samples};
use crate::shepard::{Needs, Part, Whole};
use crate::surface::{Limits, View};
use std::ops::Range;

/// What all the parts of one fit in two dimensions share. Every row of a part has a value.
pub struct Parts {
    options: Options,
    frame: Frame,
}

impl Parts {
    /// `options` are resolved, and `corners` are two opposite ones of the box of all the rows.
    pub fn new(mut options: Options, corners: &[f64]) -> Result<Self> {
        let frame = Frame::new(corners, 2, options.coordinates, options.scale.as_mut())?;
        Ok(Self { options, frame })
    }

    /// Frame units in one of the caller's, on each axis.
    pub fn factors(&self) -> &[f64] {
        &self.frame.factors[..2]
    }

    /// As `Part::radii`.
    pub fn radii(&self, samples: &Samples, own: Range<usize>, needs: &mut Needs) -> Result<Vec<f64>> {
        Part::radii(samples, &self.frame, &self.options, own, needs)
    }

    /// As `Part::cells`.
    pub fn cells(&self, samples: &Samples, whole: &Whole, own: Range<usize>, needs: &mut Needs) -> Result<Vec<f64>> {
        Part::cells(samples, &self.frame, &self.options, whole, own, needs)
    }

    /// A blend within the box of `needs`.
    pub fn blend(&self, samples: &Samples, whole: Whole, needs: Needs) -> Result<Part> {
        Part::new(samples, &self.frame, &self.options, whole, needs)
    }

    pub fn domain(&self) -> Domain {
        Domain { extent: vec![[0.0, 1.0]; 2], ..Domain::of_part(&self.frame) }
    }

    /// `head` is the count of nodes, the corners of their box in the frame or the chart, their values' range, and the
    /// chart's centre.
    pub fn outline(&self, head: &[f64]) -> Result<Outline> {
        let [count, west, south, east, north, low, high, x, y, z] = head[..] else {
            fail!(InvalidData, "A fit needs its box.")
        };
        Ok(Outline {
            atlas: (self.frame.space == Space::Sphere).then(|| Atlas::new([x, y, z], 1)),
            root: Root::new(&[west, south], &[east, north], (count as usize).max(1)),
            range: [low, high],
            settings: multilevel::settings(&mut self.options.clone(), 2)?,
            tree: Vec::new(),
            aim: Vec::new(),
            records: Vec::new(),
        })
    }

    /// As `Field::grid`, without the mask. `range` is that of all the values.
    pub fn grid(
        &self,
        part: &dyn Function,
        range: [f64; 2],
        axes: &[&[f64]],
        quantity: Quantity,
        out: &mut [f64],
    ) -> Result<()> {
        let limits = Limits::new(&self.options, range, false);
        View { frame: &self.frame, limits, function: part }.grid(axes, quantity, out)
    }

    /// Sets to NaN the cells that the mask hides, if the data were only these rows.
    pub fn clip(&self, samples: &Samples, axes: &[&[f64]], cells: &mut [f64]) -> Result<()> {
        let domain = self.domain();
        self.options.clone().mask(samples, &domain)?.map_or(Ok(()), |mask| mask.clip_grid(axes, cells))
    }
}

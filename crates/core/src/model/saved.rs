//! A scattered surface that was saved. It evaluates from its snapshot. What needs the method itself, such as new
//! values, comes from fitting the saved rows again with the saved options, once, when that is first asked for.

use super::bytes::{Reader, Writer, require};
use super::rows::{read_samples, write_samples};
use super::snapshot::Snapshot;
use super::write_tile;
use crate::blend::{Blend, Layer};
use crate::field::{Field, Quantity, Report};
use crate::mask::Mask;
use crate::nodes::{Data, Derivative, Samples};
use crate::options::Options;
use crate::surface::{Surface, admit_pairs};
use crate::weights::Sparse;
use crate::{Result, memory};
use std::cell::OnceCell;
use std::rc::Rc;

pub struct Saved {
    snapshot: Snapshot,
    mask: Option<Mask>,
    samples: Samples,
    asked: Options,
    settled: Options,
    refitted: OnceCell<Surface>,
}

pub fn write_model(blend: &Blend, points: &[f64], given: &Data, out: &mut Writer) -> Result<()> {
    Snapshot::write(blend, None, out)?;
    write_samples(points, given, out);
    Ok(())
}

impl Saved {
    /// The SDK has checked the options as it does for a fit.
    #[cold]
    pub fn read(from: &mut Reader, asked: Options, settled: Options) -> Result<Self> {
        let snapshot = Snapshot::read(from)?;
        require(snapshot.layers[0].patches.count() > 0, "layers")?;
        let samples = read_samples(snapshot.frame.space.dimension(), from)?;
        from.finish()?;
        require(settled.scale.as_ref().is_none_or(|lengths| lengths.len() == samples.dimension), "scales")?;
        let mask = Mask::new(&settled, &samples, &snapshot.frame)?;
        Ok(Self { snapshot, mask, samples, asked, settled, refitted: OnceCell::new() })
    }

    #[cold]
    fn refitted(&self) -> Result<&Surface> {
        if let Some(surface) = self.refitted.get() {
            return Ok(surface);
        }
        let Samples { dimension, points, data } = &self.samples;
        let mut copy = Data::of_values(memory::copied(&data.values)?);
        for given in &data.derivatives {
            let values = memory::copied(&given.values)?;
            copy.derivatives.push(Derivative { order: given.order.clone(), values });
        }
        let samples = Samples { dimension: *dimension, points: memory::copied(points)?, data: copy };
        let mut surface = Surface::fit(samples, self.settled.clone())?;
        if let Some(geometry) = Rc::get_mut(&mut surface.geometry) {
            geometry.asked = self.asked.clone();
        }
        Ok(self.refitted.get_or_init(|| surface))
    }
}

impl Field for Saved {
    /// The SDK has the report as it was saved, and checks it against this much.
    fn report(&self) -> Report {
        Report { dimension: self.dimension(), count: self.samples.data.values.len(), ..Report::default() }
    }

    fn dimension(&self) -> usize {
        self.samples.dimension
    }

    fn memory(&self) -> usize {
        let layers: usize = self.snapshot.layers.iter().map(Layer::memory).sum();
        layers
            + 16 * self.samples.points.len()
            + self.samples.data.memory()
            + self.mask.as_ref().map_or(0, Mask::memory)
    }

    fn admit(&self, count: usize) -> Result<()> {
        admit_pairs(&self.snapshot.layers[0], count)
    }

    fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.snapshot.blend().evaluate(points, quantity, out)?;
        self.mask.as_ref().map_or(Ok(()), |mask| mask.clip_points(points, out))
    }

    fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.snapshot.blend().grid(axes, quantity, out)?;
        self.mask.as_ref().map_or(Ok(()), |mask| mask.clip_grid(axes, out))
    }

    fn weights(&self, points: &[f64]) -> Result<Sparse> {
        self.refitted()?.weights(points)
    }

    fn with_values(&self, values: Vec<f64>) -> Result<Box<dyn Field>> {
        self.refitted()?.with_values(values)
    }

    fn asked(&self) -> Option<&Options> {
        Some(&self.asked)
    }

    fn write(&self, tile: Option<&[&[f64]]>, out: &mut Writer) -> Result<()> {
        match tile {
            Some(axes) => write_tile(&self.snapshot.blend(), self.mask.as_ref(), axes, out),
            None => write_model(&self.snapshot.blend(), &self.samples.points, &self.samples.data, out),
        }
    }
}

//! A blend as its layers, with those of the pyramid. No later change to how they are made can alter its results.

use super::excerpt::excerpt;
use super::kinds::{Kind, Region};
use super::layer::{read_layer, write_layer};
use crate::Result;
use crate::base::{Reader, Writer, require};
use crate::blend::{self, Layer, Layers, Support};
use crate::function::Function;
use crate::geometry::{Space, Ticks};
use crate::polynomial::Jet;
use crate::shepard::Shepard;
use std::any::Any;

/// Each layer outside the data has cells twice as wide as the last, so the lengths that a frame can hold allow fewer.
const MAX_LAYERS: usize = 1024;

pub const KIND: Kind = Kind { number: 0, holds: |function| layers_of(function).is_some(), write, read };

struct Saved(Vec<Layer>);

fn layers_of(function: &dyn Any) -> Option<&dyn Layers> {
    let fitted = function.downcast_ref::<Shepard>().map(|fitted| fitted as &dyn Layers);
    fitted.or_else(|| function.downcast_ref::<Saved>().map(|saved| saved as &dyn Layers))
}

/// Builds any layer that no point has needed yet.
#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let (Some(source), mut layers) = (layers_of(function), Vec::new()) else { return Ok(()) };
    while let Some(layer) = source.layer(layers.len())? {
        layers.push(layer);
        if layer.patches.weight.support != Support::Local {
            break;
        }
    }
    out.count(layers.len());
    for layer in layers {
        match region.filter(|_| layer.patches.weight.support != Support::Global) {
            Some(region) => write_layer(&excerpt(layer, region)?, out)?,
            None => write_layer(layer, out)?,
        }
    }
    Ok(())
}

#[cold]
fn read(space: Space, is_whole: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let mut layers = Vec::new();
    for _ in 0..from.count(MAX_LAYERS, "layers")? {
        layers.push(read_layer(space, from)?);
    }
    require(layers.first().is_some_and(|first| !is_whole || first.patches.count() > 0), "layers")?;
    Ok(Box::new(Saved(layers)))
}

impl Layers for Saved {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(self.0.get(depth))
    }
}

impl Function for Saved {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        blend::evaluate(self, points, None, |jet| jet.value, out)
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        blend::evaluate(self, points, Some(along), |jet| *jet, out)
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        blend::grid(self, ticks, out)
    }

    fn memory(&self) -> usize {
        self.0.iter().map(|layer| layer.memory() + 8 * layer.patches.centres.len()).sum()
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.0[0].admit(count)
    }
}

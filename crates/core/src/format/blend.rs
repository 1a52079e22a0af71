//! A blend as its layers, with those of the pyramid. No later change to how they are made can alter its results.

use super::excerpt::excerpt;
use super::kinds::{Kind, Region};
use super::layer::{read_layer, write_layer};
use crate::Result;
use crate::base::{Reader, Writer, require};
use crate::blend::{self, Axis, Layer, Layers, Support, Trend};
use crate::function::Function;
use crate::geometry::{Space, Ticks};
use crate::polynomial::Jet;
use crate::shepard::Shepard;
use std::any::Any;

/// Each layer outside the data has cells twice as wide as the last, so the lengths that a frame can hold allow fewer.
const MAX_LAYERS: usize = 1024;

pub const KIND: Kind = Kind {
    number: 0,
    holds: |function| has_trend(function) == Some(false),
    write,
    read: |space, is_whole, from| Ok(Box::new(read(space, is_whole, from)?)),
};
pub const WITH_TREND: Kind =
    Kind { number: 7, holds: |function| has_trend(function) == Some(true), write, read: read_with_trend };

struct Saved {
    layers: Vec<Layer>,
    trend: Option<Trend>,
    detrended: Vec<Layer>,
}

/// `None` unless it is a blend.
fn has_trend(function: &dyn Any) -> Option<bool> {
    let fitted = function.downcast_ref::<Shepard>().map(Shepard::has_trend);
    fitted.or_else(|| function.downcast_ref::<Saved>().map(|saved| saved.trend.is_some()))
}

fn layers_of(function: &dyn Any) -> Option<&dyn Layers> {
    let fitted = function.downcast_ref::<Shepard>().map(|fitted| fitted as &dyn Layers);
    fitted.or_else(|| function.downcast_ref::<Saved>().map(|saved| saved as &dyn Layers))
}

/// Builds any layer that no point has needed yet.
#[cold]
fn write(function: &dyn Any, region: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(source) = layers_of(function) else { return Ok(()) };
    write_layers(&|index| source.layer(index), region, out)?;
    let Some(trend) = source.trend()? else { return Ok(()) };
    out.array(&trend.origin);
    out.count(trend.axes.len());
    for axis in &trend.axes {
        out.array(&axis.direction[..trend.origin.len()]);
        out.array(&[axis.mean, axis.low, axis.high, axis.slope]);
    }
    write_layers(&|index| source.detrended(index + 1), region, out)
}

#[cold]
fn write_layers<'a>(
    source: &dyn Fn(usize) -> Result<Option<&'a Layer>>,
    region: Option<Region>,
    out: &mut Writer,
) -> Result<()> {
    let mut layers = Vec::new();
    while let Some(layer) = source(layers.len())? {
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
fn read(space: Space, is_whole: bool, from: &mut Reader) -> Result<Saved> {
    Ok(Saved { layers: read_layers(space, is_whole, from)?, trend: None, detrended: Vec::new() })
}

#[cold]
fn read_with_trend(space: Space, is_whole: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let saved = read(space, is_whole, from)?;
    let mut trend = Trend { origin: from.finite(f64::MAX, "trends")?, axes: Vec::new() };
    require(space == Space::Flat(trend.origin.len()), "trends")?;
    for _ in 0..from.count(space.dimension(), "trends")? {
        let (direction, numbers) = (from.finite(2.0, "trends")?, from.finite(f64::MAX, "trends")?);
        require(direction.len() == space.dimension() && numbers.len() == 4, "trends")?;
        let mut axis =
            Axis { mean: numbers[0], low: numbers[1], high: numbers[2], slope: numbers[3], ..Axis::default() };
        axis.direction[..direction.len()].copy_from_slice(&direction);
        trend.axes.push(axis);
    }
    let detrended = read_layers(space, is_whole, from)?;
    require(detrended.iter().all(|layer| layer.patches.weight.support != Support::Nearest), "layers")?;
    Ok(Box::new(Saved { trend: Some(trend), detrended, ..saved }))
}

#[cold]
fn read_layers(space: Space, is_whole: bool, from: &mut Reader) -> Result<Vec<Layer>> {
    let mut layers = Vec::new();
    for _ in 0..from.count(MAX_LAYERS, "layers")? {
        layers.push(read_layer(space, from)?);
    }
    require(layers.first().is_some_and(|first| !is_whole || first.patches.count() > 0), "layers")?;
    Ok(layers)
}

impl Layers for Saved {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(self.layers.get(depth))
    }

    fn trend(&self) -> Result<Option<&Trend>> {
        Ok(self.trend.as_ref())
    }

    fn detrended(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(self.detrended.get(depth - 1))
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
        self.layers.iter().chain(&self.detrended).map(|layer| layer.memory() + 8 * layer.patches.centres.len()).sum()
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.layers[0].admit(count)
    }
}

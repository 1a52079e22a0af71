//! Just what evaluation reads: the frame, the limits and the layers. No later change to how surfaces are fitted, to
//! the order of the nodes or to the layers outside the data can alter its results.

use super::bytes::{Reader, Writer, require};
use super::excerpt::excerpt;
use super::layer::{read_layer, write_layer};
use crate::blend::{Blend, Layer, Layers};
use crate::nodes::{Frame, Space};
use crate::options::Support;
use crate::{MAX_DIMENSION, Result};

/// Each layer outside the data has cells twice as wide as the last, so the lengths that a frame can hold allow fewer.
const MAX_LAYERS: usize = 1024;

pub struct Snapshot {
    pub frame: Frame,
    bounds: [f64; 2],
    limits: [f64; 2],
    pub layers: Vec<Layer>,
}

impl Snapshot {
    /// Builds any layer that no point has needed yet. With a box in the frame, writes only what can reach it.
    #[cold]
    pub fn write(blend: &Blend, region: Option<(&[f64], &[f64])>, out: &mut Writer) -> Result<()> {
        let space = blend.frame.space;
        out.count(usize::from(space == Space::Sphere));
        out.array(&blend.frame.factors[..space.dimension()]);
        for end in [blend.bounds, blend.limits].as_flattened() {
            out.number(*end);
        }
        let mut layers = Vec::new();
        while let Some(layer) = blend.layers.layer(layers.len())? {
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
    pub fn read(from: &mut Reader) -> Result<Self> {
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
        let mut layers = Vec::new();
        for _ in 0..from.count(MAX_LAYERS, "layers")? {
            layers.push(read_layer(space, from)?);
        }
        require(!layers.is_empty(), "layers")?;
        Ok(Self { frame, bounds: ends[0], limits: ends[1], layers })
    }

    pub fn blend(&self) -> Blend<'_> {
        Blend { frame: &self.frame, layers: self, bounds: self.bounds, limits: self.limits }
    }
}

impl Layers for Snapshot {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(self.layers.get(depth))
    }
}

//! A surface fitted to scattered data.

use crate::blend::{Blend, Layer, Layers};
use crate::draft::Draft;
use crate::field::{Field, Quantity, Report, Trial};
use crate::local::reassemble;
use crate::mask::Mask;
use crate::methods::plan;
use crate::model::{Writer, write_model, write_tile};
use crate::nodes::{Data, Nodes, Samples, Space};
use crate::options::{Kernel, Method, Options, Outside, Support};
use crate::pyramid::{Base, Filling, Pyramid};
use crate::select::select;
use crate::weights::{Sparse, weights};
use crate::{Result, memory};
use std::cell::RefCell;
use std::rc::Rc;

/// With global weights every point meets every patch. This many pairs take about half a minute.
pub const MAX_GLOBAL_PAIRS: f64 = 2e10;
/// Axes whose ranges differ by more than this are probably in different units.
const SUSPECT_RANGE_RATIO: f64 = 100.0;

/// What surfaces on the same points share.
pub struct Geometry {
    /// The caller's rows.
    pub points: Vec<f64>,
    pub nodes: Nodes,
    /// The options with only the method and `scale` settled, and with every default settled.
    pub asked: Options,
    pub settled: Options,
    pub mask: Option<Mask>,
    pub validation: Option<Vec<Trial>>,
    /// What the builder keeps from one set of new values to the next.
    factors: RefCell<Vec<f64>>,
}

pub struct Surface {
    pub geometry: Rc<Geometry>,
    /// By row as it was given, and by node as the builder read it.
    pub given: Data,
    pub data: Data,
    pub layer: Layer,
    pub pyramid: Pyramid,
    range: [f64; 2],
}

impl Surface {
    pub fn fit(samples: Samples, options: Options) -> Result<Self> {
        Self::draft(samples, options)?.finish()
    }

    pub fn draft(samples: Samples, mut options: Options) -> Result<Draft> {
        if matches!(options.method, Method::Auto | Method::Rbf) {
            options.merge_close.get_or_insert(true);
        }
        let derivatives_suffice = options.method.takes_rows_without_values();
        let nodes = Nodes::new(&samples, &mut options, derivatives_suffice)?;
        let mask = Mask::new(&options, &samples, &nodes.frame)?;
        let mut data = nodes.gather(&samples.data)?;
        let validation = (options.method == Method::Auto).then(|| select(&mut options, &nodes, &data)).transpose()?;
        let asked = options.clone();
        let mut plan = plan(&mut options, &nodes, &data)?;
        plan.builder.complete(&nodes, &mut data)?;
        let factors = RefCell::default();
        let geometry = Geometry { points: samples.points, nodes, asked, settled: options, mask, validation, factors };
        Ok(Draft { geometry, given: samples.data, data, plan })
    }

    pub fn new(geometry: Rc<Geometry>, given: Data, data: Data, layer: Layer) -> Self {
        let filling = match (geometry.settled.outside, layer.kernel, layer.basis.degree()) {
            (Some(Outside::Blend), Some(Kernel::Linear), _) => Filling::Cones,
            (Some(Outside::Blend), Some(Kernel::Cubic | Kernel::Quintic), _) | (Some(Outside::Blend), None, 3..)
                if geometry.settled.smoothing.unwrap_or(0.0) == 0.0 =>
            {
                Filling::Cubics
            }
            (Some(Outside::Blend), _, 1..) => Filling::ThinPlates,
            _ => Filling::Constants,
        };
        Self { geometry, given, range: data.range(), data, layer, pyramid: Pyramid::new(filling) }
    }

    pub fn base(&self) -> Base<'_> {
        Base { nodes: &self.geometry.nodes, data: &self.data, layer: &self.layer }
    }

    pub fn blend(&self) -> Blend<'_> {
        let bounds = self.geometry.settled.limits();
        let is_mean = self.geometry.settled.method == Method::Shepard;
        let is_flat = self.range[0] == self.range[1] && !self.given.has_derivatives();
        let limits = if is_mean || is_flat { self.range.map(|end| end.max(bounds[0]).min(bounds[1])) } else { bounds };
        Blend { frame: &self.geometry.nodes.frame, layers: self, bounds, limits }
    }

    fn warnings(&self) -> Vec<String> {
        let Geometry { nodes, settled, .. } = &*self.geometry;
        let mut warnings = Vec::new();
        let ranges = || nodes.extent.iter().map(|[low, high]| high - low).filter(|&range| range > 0.0);
        let ratio = ranges().fold(0.0, f64::max) / ranges().fold(f64::INFINITY, f64::min);
        if settled.scale.is_none() && nodes.space() != Space::Sphere && ratio > SUSPECT_RANGE_RATIO {
            warnings.push(format!(
                "The ranges of the axes differ {} times. If their units differ, set scale: 'auto'.",
                ratio.round()
            ));
        }
        if self.given.has_derivatives() && !settled.method.takes_derivatives() {
            warnings.push("This method does not use the derivatives that were given. 'birkhoff' does.".into());
        }
        if settled.method == Method::Leja {
            warnings.extend(crate::local::lowered_degrees(&self.layer));
        }
        if self.is_clipped() {
            warnings.push("Some values lie outside bounds, so the surface does not pass through them.".into());
        }
        warnings
    }

    fn is_clipped(&self) -> bool {
        let bounds = self.geometry.settled.limits();
        self.range[0] < bounds[0] || self.range[1] > bounds[1]
    }
}

/// Refuses to evaluate a layer at `count` points if that is past [`MAX_GLOBAL_PAIRS`].
pub fn admit_pairs(layer: &Layer, count: usize) -> Result<()> {
    let patches = &layer.patches;
    if patches.weight.support == Support::Global && count as f64 * patches.count() as f64 > MAX_GLOBAL_PAIRS {
        fail!(
            LimitExceeded,
            "Global weights join each of {count} points to each of {} local functions, which is past the limit of \
             20 billion pairs in one call. Fit with support: 'local', or ask for fewer points.",
            patches.count()
        );
    }
    Ok(())
}

impl Layers for Surface {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(match depth.checked_sub(1) {
            None => Some(&self.layer),
            Some(_) if self.geometry.settled.outside == Some(Outside::Nan) => None,
            Some(index) => self.pyramid.level(self.base(), index)?.map(|level| &level.layer),
        })
    }
}

impl Field for Surface {
    fn report(&self) -> Report {
        let Geometry { nodes, settled, .. } = &*self.geometry;
        Report {
            options: settled.to_json(),
            dimension: nodes.dimension(),
            count: nodes.count(),
            dropped: nodes.dropped,
            merged: nodes.merged,
            interpolates: settled.smoothing.unwrap_or(0.0) == 0.0 && !self.is_clipped(),
            extent: nodes.extent.clone(),
            warnings: self.warnings(),
            validation: self.geometry.validation.clone(),
        }
    }

    fn dimension(&self) -> usize {
        self.geometry.nodes.dimension()
    }

    fn asked(&self) -> Option<&Options> {
        Some(&self.geometry.asked)
    }

    fn write(&self, tile: Option<&[&[f64]]>, out: &mut Writer) -> Result<()> {
        match tile {
            Some(axes) => write_tile(&self.blend(), self.geometry.mask.as_ref(), axes, out),
            None => write_model(&self.blend(), &self.geometry.points, &self.given, out),
        }
    }

    fn memory(&self) -> usize {
        let data = 8 * self.geometry.points.len() + self.given.memory() + self.data.memory();
        let mask = self.geometry.mask.as_ref().map_or(0, Mask::memory);
        data + mask + self.geometry.nodes.memory() + self.layer.memory() + self.pyramid.memory()
    }

    fn admit(&self, count: usize) -> Result<()> {
        admit_pairs(&self.layer, count)
    }

    fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.blend().evaluate(points, quantity, out)?;
        self.geometry.mask.as_ref().map_or(Ok(()), |mask| mask.clip_points(points, out))
    }

    fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        self.blend().grid(axes, quantity, out)?;
        self.geometry.mask.as_ref().map_or(Ok(()), |mask| mask.clip_grid(axes, out))
    }

    fn weights(&self, points: &[f64]) -> Result<Sparse> {
        weights(self, points)
    }

    fn with_values(&self, values: Vec<f64>) -> Result<Box<dyn Field>> {
        let Geometry { points, nodes, asked, settled, .. } = &*self.geometry;
        if self.given.has_derivatives() && settled.method.takes_derivatives() {
            fail!(
                Unsupported,
                "This surface was fitted to derivatives too, which belong to the old values. Call fit with the new \
                 values and derivatives."
            );
        }
        if values.len() != self.given.values.len() {
            let (new, old) = (values.len(), self.given.values.len());
            fail!(
                LengthMismatch,
                "There are {new} values for the {old} points of the fit. Give one for each, or null."
            );
        }
        let given = Data::of_values(values);
        if given.values.iter().zip(&self.given.values).any(|(new, old)| new.is_nan() != old.is_nan()) {
            // Other gaps mean other nodes.
            let samples = Samples { dimension: nodes.dimension(), points: memory::copied(points)?, data: given };
            return Ok(Box::new(Self::fit(samples, asked.clone())?));
        }
        let mut data = nodes.gather(&given)?;
        let mut builder = plan(&mut settled.clone(), nodes, &data)?.builder;
        builder.complete(nodes, &mut data)?;
        let mut factors = self.geometry.factors.borrow_mut();
        builder.swap_factors(nodes.count(), &mut factors)?;
        let layer = reassemble(self.layer.patches.clone(), nodes, &data, &mut *builder)?;
        builder.swap_factors(nodes.count(), &mut factors)?;
        Ok(Box::new(Self::new(self.geometry.clone(), given, data, layer)))
    }
}

//! The kind of function that most methods give: a weighted mean of local functions, s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x),
//! over a pyramid of coarser ones.

mod draft;
mod matrix;
mod one_out;
mod part;
mod probe;
mod pyramid;
mod summary;
mod watch;

pub use draft::{Draft, SharedDraft, write_run};
pub use part::{Part, Whole};
pub use watch::Needs;

use crate::Result;
use crate::base::Sparse;
use crate::blend::{self, Layer, Layers, Moments, Support, Trend};
use crate::function::{Fitted, Function, Problem};
use crate::geometry::{Space, Ticks};
use crate::local::{lowered_degrees, reassemble};
use crate::methods::{Method, Options, Outside, plan};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Jet;
use crate::radial::Kernel;
use pyramid::{Base, Filling, Pyramid, known_values};
use std::sync::{Arc, Mutex, OnceLock};

/// What fits to other values at the same nodes share.
struct Shared {
    nodes: Nodes,
    /// Resolved, so that they plan the same builder again.
    options: Options,
    /// What the builder keeps from one set of new values to the next.
    factors: Mutex<Vec<f64>>,
}

pub struct Shepard {
    shared: Arc<Shared>,
    /// By node, as the builder read it.
    data: Data,
    layer: Layer,
    pyramid: Pyramid,
    /// Made when a point first needs them: the plane through all the nodes, and the pyramid of what it leaves.
    trend: OnceLock<Trend>,
    detrended: Pyramid,
}

/// Whether a blend is to stay exact on planes in the gaps of its data.
fn has_trend(options: &Options, Layer { patches, basis, .. }: &Layer) -> bool {
    let blends = options.outside == Some(Outside::Blend) && patches.weight.support == Support::Local;
    blends && basis.degree() > 0 && patches.space != Space::Sphere
}

fn filling(options: &Options, kernel: Option<Kernel>, degree: usize) -> Filling {
    let interpolates = options.smoothing.unwrap_or(0.0) == 0.0;
    match (options.outside, kernel, degree) {
        (Some(Outside::Blend), Some(Kernel::Linear), _) => Filling::LinearSplines,
        (Some(Outside::Blend), Some(Kernel::Cubic | Kernel::Quintic), _) | (Some(Outside::Blend), None, 3..)
            if interpolates =>
        {
            Filling::Cubics
        }
        (Some(Outside::Blend), _, 1..) => Filling::ThinPlates,
        _ => Filling::Constants,
    }
}

impl Shepard {
    fn fitted(shared: Arc<Shared>, data: Data, layer: Layer) -> Fitted {
        let options = &shared.options;
        let interpolates = options.smoothing.unwrap_or(0.0) == 0.0;
        let filling = filling(options, layer.kernel, layer.basis.degree());
        let warnings = Vec::from_iter((options.method == Method::Leja).then(|| lowered_degrees(&layer)).flatten());
        let (count, range) = (shared.nodes.count(), data.range());
        let (pyramid, detrended) = (Pyramid::new(filling), Pyramid::new(filling));
        let function = Box::new(Self { shared, data, layer, pyramid, trend: OnceLock::new(), detrended });
        Fitted { function, count, range, interpolates, learned: Vec::new(), warnings }
    }

    fn base(&self) -> Base<'_> {
        Base { nodes: &self.shared.nodes, data: &self.data, layer: &self.layer, trend: None }
    }

    pub fn has_trend(&self) -> bool {
        has_trend(&self.shared.options, &self.layer)
    }
}

impl Layers for Shepard {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(match depth.checked_sub(1) {
            None => Some(&self.layer),
            Some(_) if self.shared.options.outside == Some(Outside::Nan) => None,
            Some(index) => self.pyramid.level(self.base(), index)?.map(|level| &level.layer),
        })
    }

    fn trend(&self) -> Result<Option<&Trend>> {
        if !self.has_trend() || self.trend.get().is_some() {
            return Ok(self.trend.get());
        }
        let tree = &self.shared.nodes.tree;
        let (origin, mut moments) = (tree.corners(0).0, Moments::new(tree.dimension()));
        for (node, value) in known_values(self.base())?.into_iter().enumerate() {
            moments.add(origin, tree.point(node), value);
        }
        let trend = Trend::new(origin, &moments, tree.coordinates());
        Ok(Some(self.trend.get_or_init(|| trend)))
    }

    fn detrended(&self, depth: usize) -> Result<Option<&Layer>> {
        let base = Base { trend: self.trend()?, ..self.base() };
        Ok(self.detrended.level(base, depth - 1)?.map(|level| &level.layer))
    }
}

impl Function for Shepard {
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
        let factors = self.shared.factors.try_lock().map_or(0, |factors| 8 * factors.len());
        let pyramids = self.pyramid.memory() + self.detrended.memory();
        self.data.memory() + self.shared.nodes.memory() + self.layer.memory() + pyramids + factors
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.layer.admit(count)
    }

    fn weights(&self, problem: Problem, points: &[f64]) -> Result<Sparse> {
        matrix::weights(self, problem.samples.count(), points)
    }

    fn row_for_gaps(&self) -> Option<usize> {
        Some(self.shared.nodes.row(0))
    }

    fn refit(&self, problem: Problem) -> Result<Option<Fitted>> {
        let Shared { nodes, options, factors } = &*self.shared;
        let mut data = nodes.gather(problem.samples)?;
        let mut builder = plan(&mut options.clone(), nodes, &data)?.builder;
        builder.complete(nodes, &mut data)?;
        // While another thread has the factors, this one makes its own.
        let (mut held, mut spare) = (factors.try_lock(), Vec::new());
        let factors = held.as_deref_mut().unwrap_or(&mut spare);
        let layer = reassemble(self.layer.patches.clone(), nodes, &data, &mut *builder, factors)?;
        Ok(Some(Self::fitted(self.shared.clone(), data, layer)))
    }

    fn leave_one_out(&self, problem: Problem, predictions: &mut [f64]) -> Result<()> {
        one_out::predict(self, problem.samples, predictions)
    }
}

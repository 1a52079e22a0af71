//! Kriging with a known covariance. A patch is solved when it is first needed, and kept while there is room.

use super::calibration::{Calibration, Residuals};
use super::partition::{Partition, Region};
use super::patch::{Patch, Scratch, four};
use super::stencil::Layout;
use super::system::{System, solve};
use crate::base::{Groups, once};
use crate::covariance::{Axes, Covariance, Model, Observations, Point};
use crate::geometry::moving_point;
use crate::polynomial::{Jet, Scalar};
use crate::statistics::median;
use crate::{MAX_DIMENSION, Result, memory};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Up to this many nodes in the plane, one solve costs no more than the patches would.
const DENSE_IN_PLANE: usize = 400;
const STENCIL_IN_PLANE: usize = 96;
/// The share of a stencil that may be in reach of its patch.
const OWN_SHARE: f64 = 0.34;
/// How many times larger the stencil of a patch in a gap is.
const GAP_GROWTH: f64 = 2.0;
/// A solve costs the cube of its stencil: some ten seconds at this size.
pub const MAX_STENCIL: usize = 6000;
/// The bytes of solved patches that are kept. Past that, the older half is dropped.
const KEPT_BYTES: usize = 96 << 20;

pub(super) struct Solved {
    pub patch: Patch,
    /// Only kept for variances and weights.
    pub system: Option<System>,
    pub residuals: OnceLock<Residuals>,
}

type Visitor<'a> = dyn FnMut(&Solved, &Region, &[u32]) -> Result<()> + 'a;

#[derive(Default)]
struct Kept {
    patches: Vec<Option<Arc<Solved>>>,
    /// The numbers of those that are kept, oldest first.
    order: Vec<u32>,
    bytes: usize,
}

pub struct Kriging {
    pub data: Observations,
    pub model: Model,
    /// How many groups a stencil has. If that is all the nodes, there is one patch.
    pub size: usize,
    /// Whether variances are rescaled by the errors of cross-validation nearby.
    pub is_calibrated: bool,
    pub(super) axes: Axes,
    pub(super) layout: Layout,
    /// The variance of a new measurement about the true surface, in the model's units.
    pub(super) noise: f64,
    pub(super) calibration: OnceLock<Calibration>,
    partition: OnceLock<Partition>,
    kept: Mutex<Kept>,
}

/// Points on the axes and in the layout.
pub(super) struct Queries {
    on_axes: Vec<f64>,
    ambient: usize,
    pub in_layout: Vec<f64>,
    dimension: usize,
}

impl Queries {
    pub fn on_axes(&self, index: u32) -> &[f64] {
        &self.on_axes[index as usize * self.ambient..][..self.ambient]
    }

    pub fn in_layout(&self, index: u32) -> &[f64] {
        &self.in_layout[index as usize * self.dimension..][..self.dimension]
    }

    /// Leaves the covariances of up to four of them in the scratch.
    pub fn covariances(&self, indices: &[u32], patch: &Patch, scratch: &mut Scratch) -> Result<()> {
        patch.covariances(&four(self.ambient, indices.len(), |lane, axis| self.on_axes(indices[lane])[axis]), scratch)
    }
}

impl Kriging {
    /// The size of stencil that loses next to nothing against solving for all the nodes at once.
    pub fn usual_size(count: usize, dimension: usize) -> usize {
        let (dense, size) = match dimension {
            1 => (128, 48),
            2 => (DENSE_IN_PLANE, STENCIL_IN_PLANE),
            3 => (800, 224),
            _ => (2000, 512),
        };
        if count <= dense { count } else { size }
    }

    /// It sorts the nodes, and solves nothing yet.
    pub fn with(data: Observations, covariance: &Covariance, size: usize) -> Result<Self> {
        let model = covariance.model(&data.nodes.frame, &Axes::new(&data.nodes))?;
        Self::new(data, model, size, covariance.calibrate)
    }

    pub fn new(data: Observations, model: Model, size: usize, is_calibrated: bool) -> Result<Self> {
        let axes = Axes::new(&data.nodes);
        let errors = data.variances.as_ref().map(|all| data.sample(2048).map(|node| all[node]).collect::<Vec<_>>());
        let usual_error = errors.map_or(0.0, |mut errors| (median(&mut errors) / model.variance).min(1e100));
        let is_exact = data
            .variances
            .as_ref()
            .is_some_and(|all| all.iter().any(|&variance| variance < 0.01 * usual_error * model.variance));
        Ok(Self {
            layout: Layout::new(&data, &axes, &model, if is_exact { 0.0 } else { usual_error })?,
            noise: model.nugget + usual_error,
            size: size.min(data.count()),
            data,
            model,
            is_calibrated,
            axes,
            calibration: OnceLock::new(),
            partition: OnceLock::new(),
            kept: Mutex::default(),
        })
    }

    pub fn is_dense(&self) -> bool {
        self.size == self.data.count()
    }

    pub(super) fn queries(&self, points: &[f64]) -> Result<Queries> {
        let (ambient, dimension) = (self.axes.dimension, self.layout.tree.dimension());
        let mut on_axes = memory::with_capacity(points.len())?;
        let mut in_layout = memory::with_capacity(points.len() / ambient * dimension)?;
        for point in points.chunks_exact(ambient) {
            let point: Point = self.axes.locate(point);
            on_axes.extend_from_slice(&point[..ambient]);
            in_layout.extend_from_slice(&self.layout.place(&point)[..dimension]);
        }
        Ok(Queries { on_axes, ambient, in_layout, dimension })
    }

    /// Visits each patch that reaches any of the queries, with those that it reaches.
    pub(super) fn visit(&self, queries: &Queries, needs_system: bool, visitor: &mut Visitor) -> Result<()> {
        let capacity = if self.is_dense() {
            self.size
        } else {
            ((self.size as f64 * OWN_SHARE) as usize).max(1 << self.layout.tree.dimension().min(3))
        };
        let partition = once(&self.partition, || Partition::new(&self.layout, &self.model, capacity))?;
        partition.visit(&queries.in_layout, queries.dimension, &mut |number, region, reached| {
            let solved = self.solved(number, partition.count(), region, needs_system)?;
            visitor(&solved, region, reached)
        })
    }

    fn solved(&self, number: usize, count: usize, region: &Region, needs_system: bool) -> Result<Arc<Solved>> {
        let lock = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(Some(solved)) = lock().patches.get(number)
            && (solved.system.is_some() || !needs_system)
        {
            return Ok(solved.clone());
        }
        let stencil = if self.is_dense() {
            Groups::singletons(memory::collected(0..self.size as u32)?)
        } else {
            self.layout.stencil(
                &self.model,
                region,
                if region.is_exact { self.size_for(region) } else { self.size },
                &[],
            )?
        };
        let (patch, system) = solve(&self.data, &self.axes, &self.model, stencil)?;
        let system = (needs_system || self.is_dense()).then_some(system);
        let solved = Arc::new(Solved { patch, system, residuals: OnceLock::new() });
        let bytes = |solved: Option<Arc<Solved>>| {
            solved.map_or(0, |one| one.patch.memory() + one.system.as_ref().map_or(0, System::memory))
        };
        let kept = &mut *lock();
        if kept.patches.is_empty() {
            kept.patches = memory::filled(None, count)?;
        }
        if kept.bytes > KEPT_BYTES {
            for old in kept.order.drain(..kept.order.len().div_ceil(2)) {
                kept.bytes -= bytes(kept.patches[old as usize].take());
            }
        }
        kept.bytes += bytes(Some(solved.clone()));
        kept.bytes -= bytes(kept.patches[number].replace(solved.clone()));
        kept.order.push(number as u32);
        Ok(solved)
    }

    /// A patch in a gap gets a larger stencil, since it rests on the whole rim.
    pub(super) fn size_for(&self, region: &Region) -> usize {
        let wide = GAP_GROWTH;
        if self.layout.is_gap(region) { (self.size as f64 * wide) as usize } else { self.size }
    }

    /// `covariates` has those of each point in turn, or is empty to take them as zero.
    pub fn predict(&self, points: &[f64], covariates: &[f64], out: &mut [f64]) -> Result<()> {
        let (queries, mut scratch) = (self.queries(points)?, Scratch::default());
        let mut totals = memory::filled(0.0, out.len())?;
        let base = self.data.values[0];
        out.fill(0.0);
        self.visit(&queries, false, &mut |Solved { patch, .. }, region, reached| {
            for four in reached.chunks(4) {
                queries.covariances(four, patch, &mut scratch)?;
                for (&index, departure) in four.iter().zip(patch.departures(&scratch)) {
                    let trend =
                        patch.trend_at(&self.axes, queries.on_axes(index), self.covariates_of(covariates, index));
                    let weight = region.weight(queries.in_layout(index));
                    out[index as usize] += weight * (patch.base - base + trend + departure);
                    totals[index as usize] += weight;
                }
            }
            Ok(())
        })?;
        out.iter_mut().zip(totals).for_each(|(sum, total)| *sum = base + *sum / total);
        Ok(())
    }

    /// The variances of the errors at up to four queries, without the nugget, as [`System::variances`] gives them.
    pub(super) fn variances(
        &self,
        queries: &Queries,
        four: &[u32],
        covariates: &[f64],
        (patch, system): (&Patch, &System),
        scratch: &mut Scratch,
    ) -> Result<[f64; 4]> {
        queries.covariances(four, patch, scratch)?;
        for (&index, terms) in four.iter().zip(&mut scratch.terms) {
            terms.clear();
            terms.extend(patch.terms(&self.axes, queries.on_axes(index), self.covariates_of(covariates, index)));
        }
        Ok(system.variances(four.len(), scratch))
    }

    pub(super) fn covariates_of<'a>(&self, covariates: &'a [f64], index: u32) -> &'a [f64] {
        let count = self.data.covariates.len();
        covariates.get(index as usize * count..(index as usize + 1) * count).unwrap_or_default()
    }

    pub fn predict_moving(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        let (queries, space) = (self.queries(points)?, self.data.nodes.space());
        let mut totals = memory::filled(Jet::default(), out.len())?;
        let base = self.data.values[0];
        out.fill(Jet::default());
        self.visit(&queries, false, &mut |Solved { patch, .. }, region, reached| {
            let mut moving = [[Jet::default(); MAX_DIMENSION]; 4];
            for four in reached.chunks(4) {
                for (&index, point) in four.iter().zip(&mut moving) {
                    let given = &points[index as usize * queries.ambient..][..queries.ambient];
                    *point = self.axes.locate(&moving_point(space, given, Some(along)));
                }
                for ((&index, point), departure) in
                    four.iter().zip(&moving).zip(patch.moving_departures(&moving[..four.len()]))
                {
                    let value = patch.moving_trend(&self.axes, point).plus(patch.base - base) + departure;
                    let weight = region.moving_weight(&self.layout.place(point)[..queries.dimension]);
                    out[index as usize] = out[index as usize] + weight * value;
                    totals[index as usize] = totals[index as usize] + weight;
                }
            }
            Ok(())
        })?;
        out.iter_mut().zip(totals).for_each(|(sum, total)| *sum = (*sum * total.reciprocal()).plus(base));
        Ok(())
    }

    pub fn bytes(&self) -> usize {
        let kept = self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        self.data.memory() + self.layout.tree.memory() + kept.bytes + 16 * kept.patches.len()
    }
}

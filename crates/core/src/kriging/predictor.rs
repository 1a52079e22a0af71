//! Kriging with a known covariance. A patch is solved when it is first needed, and kept while there is room.

use super::partition::{Partition, Region};
use super::patch::{Patch, Scratch, four};
use super::spread::LeftOut;
use super::stencil::Layout;
use super::system::{System, solve};
use crate::base::{Groups, once};
use crate::covariance::{Axes, Covariance, Effort, Model, Observations, Point};
use crate::geometry::moving_point;
use crate::polynomial::{Jet, Scalar};
use crate::statistics::{Calibration, median};
use crate::{MAX_DIMENSION, Result, memory};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Up to this many nodes in the plane, one solve costs no more than the patches would.
const DENSE_IN_PLANE: usize = 400;
const STENCIL_IN_PLANE: usize = 96;
/// The share of a stencil that may be in reach of its patch.
const OWN_SHARE: f64 = 0.34;
/// A region with this many nodes around it is in a gap. The stencil is then twice as large, and more in wider gaps.
const RIM: usize = 600;
const GAP_GROWTH: usize = 5;
const WIDE_GAP_GROWTH: usize = 8;
const LARGEST_IN_GAP: usize = 512;
/// From this many nodes under a rough covariance, speed counts for more than the last part in a thousand.
const CROWD: usize = 20_000;
const CROWDED_STENCIL: usize = 60;
const SMOOTH_STENCIL_IN_PLANE: usize = 128;
/// A smooth covariance carries on like a polynomial, and a trend for ever. If they were learned, they hold only this far
/// outside the data's box, in its sides.
const SMOOTH_MARGIN: f64 = 0.25;
const TREND_MARGIN: f64 = 1.0;
/// For a plane that no further node bears out.
const UNTESTED_MARGIN: f64 = 0.08;
/// Past this many nodes, variances may come from stencils of half the size.
const MANY: usize = 5000;
/// Among many nodes, a nugget is noise if it is this many times the variogram between neighbours.
const DWARFS: f64 = 10.0;
/// A solve costs the cube of its stencil: some ten seconds at this size.
pub const MAX_STENCIL: usize = 6000;
/// The bytes of solved patches that are kept. Past that, the older half is dropped.
const KEPT_BYTES: usize = 96 << 20;

/// What a patch is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Need {
    Values,
    System,
    Variances,
}

pub(super) struct Solved {
    pub patch: Patch,
    /// Only kept for variances and weights.
    pub system: Option<System>,
    pub left_out: OnceLock<LeftOut>,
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
    pub(super) is_smooth: bool,
    pub(super) axes: Axes,
    pub(super) layout: Layout,
    /// In the model's units: the usual variance that `sigma` gives, and the part of the nugget that is plainly an error of
    /// measurement too, since all else is smooth.
    pub(super) errors: [f64; 2],
    /// How far outside the data's box, in its sides, the surface starts to level off.
    margin: f64,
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
    /// The size of stencil that loses next to nothing against solving for all the nodes at once. Under a smooth
    /// covariance, near nodes hide far ones less.
    fn usual_size(count: usize, dimension: usize, is_smooth: bool) -> usize {
        let (dense, sizes) = match dimension {
            1 => (128, [48, 48]),
            2 if count > CROWD && !is_smooth => (0, [CROWDED_STENCIL; 2]),
            2 => (DENSE_IN_PLANE, [STENCIL_IN_PLANE, SMOOTH_STENCIL_IN_PLANE]),
            3 => (if is_smooth { 2000 } else { 800 }, [192, 384]),
            _ => (2000, [512, 512]),
        };
        if count <= dense { count } else { sizes[usize::from(is_smooth)] }
    }

    #[cold]
    pub fn learn(data: Observations, effort: Effort) -> Result<Self> {
        let covariance = Covariance::learn(&data, effort)?;
        Self::with(data, &covariance, None)
    }

    /// It sorts the nodes, and solves nothing yet.
    #[cold]
    pub fn with(data: Observations, covariance: &Covariance, size: Option<usize>) -> Result<Self> {
        let axes = Axes::new(&data.nodes);
        let model = covariance.model(&data.nodes.frame, &axes)?;
        let usual =
            Self::usual_size(data.count(), data.nodes.dimension(), model.is_smooth(&axes.sides, data.spacing()));
        Self::new(data, model, size.unwrap_or(usual), covariance.calibrate)
    }

    #[cold]
    pub fn new(data: Observations, model: Model, size: usize, is_calibrated: bool) -> Result<Self> {
        let (axes, errors) = (Axes::new(&data.nodes), data.variances.as_deref().unwrap_or_default());
        let usual_error = median(&mut errors.iter().copied().step_by(1 + errors.len() / 2048)).max(0.0);
        let is_exact = errors.iter().any(|&variance| variance < 0.01 * usual_error);
        let usual_error = (usual_error / model.variance).min(1e100);
        let is_smooth = model.is_smooth(&axes.sides, data.spacing());
        let is_noise = is_smooth && model.components.len() == 1
            || data.count() > MANY && model.nugget > DWARFS * model.variogram(&axes.sides, data.spacing());
        let margin = match is_calibrated {
            true if model.has_linear_trend && data.count() <= data.nodes.dimension() + 1 => UNTESTED_MARGIN,
            true if is_smooth => SMOOTH_MARGIN,
            true if model.has_linear_trend => TREND_MARGIN,
            _ => f64::INFINITY,
        };
        Ok(Self {
            layout: Layout::new(&data, &axes, &model, if is_exact { 0.0 } else { usual_error })?,
            errors: [usual_error, if is_noise { model.nugget } else { 0.0 }],
            size: size.min(data.count()),
            data,
            model,
            is_calibrated,
            axes,
            is_smooth,
            margin,
            calibration: OnceLock::new(),
            partition: OnceLock::new(),
            kept: Mutex::default(),
        })
    }

    /// The same, with no trust in some nodes.
    #[cold]
    pub fn ignoring(mut self, nodes: &[usize]) -> Result<Self> {
        let mut variances = self.data.variances.take().map_or_else(|| memory::filled(0.0, self.data.count()), Ok)?;
        nodes.iter().for_each(|&node| variances[node] = (1e8 * self.model.variance).min(1e300));
        (self.data.variances, self.kept) = (Some(variances), Mutex::default());
        Ok(self)
    }

    pub fn is_dense(&self) -> bool {
        self.size == self.data.count()
    }

    pub(super) fn queries(&self, points: &[f64]) -> Result<Queries> {
        self.queries_within(points, self.margin)
    }

    #[inline(never)]
    pub(super) fn queries_within(&self, points: &[f64], margin: f64) -> Result<Queries> {
        let (ambient, dimension) = (self.axes.dimension, self.layout.tree.dimension());
        let mut on_axes = memory::with_capacity(points.len())?;
        let mut in_layout = memory::with_capacity(points.len() / ambient * dimension)?;
        for point in points.chunks_exact(ambient) {
            let mut point: Point = self.axes.locate(point);
            (0..ambient).for_each(|axis| point[axis] = self.axes.confine(axis, point[axis], margin)[0]);
            on_axes.extend_from_slice(&point[..ambient]);
            in_layout.extend_from_slice(&self.layout.place(&point)[..dimension]);
        }
        Ok(Queries { on_axes, ambient, in_layout, dimension })
    }

    /// Visits each patch that reaches any of the queries, with those that it reaches.
    pub(super) fn visit(&self, queries: &Queries, need: Need, visitor: &mut Visitor) -> Result<()> {
        let partition = self.partition()?;
        partition.visit(&queries.in_layout, queries.dimension, &mut |number, region, reached| {
            let solved = self.solved(number, partition.count(), region, need)?;
            visitor(&solved, region, reached)
        })
    }

    /// Visits each patch that holds any of the queries, with those that it holds. Each is held by one.
    #[cold]
    pub(super) fn visit_holders(&self, queries: &Queries, need: Need, visitor: &mut Visitor) -> Result<()> {
        let (partition, mut held) = (self.partition()?, Vec::new());
        partition.visit(&queries.in_layout, queries.dimension, &mut |number, region, reached| {
            held.clear();
            memory::reserve(&mut held, reached.len())?;
            held.extend(reached.iter().filter(|&&index| region.holds(queries.in_layout(index))));
            if held.is_empty() {
                Ok(())
            } else {
                visitor(&*self.solved(number, partition.count(), region, need)?, region, &held)
            }
        })
    }

    #[cold]
    fn partition(&self) -> Result<&Partition> {
        once(&self.partition, || {
            let share = ((self.size as f64 * OWN_SHARE) as usize)
                .max((self.size / 2).min(32))
                .max(1 << self.layout.tree.dimension().min(3));
            let room_in_gap = |region: &Region| share * (13 + 5 * self.size_for(region).div_ceil(self.size)) / 10;
            Partition::new(&self.layout, &self.model, if self.is_dense() { self.size } else { share }, &room_in_gap)
        })
    }

    #[inline(never)]
    fn solved(&self, number: usize, count: usize, region: &Region, need: Need) -> Result<Arc<Solved>> {
        // Under a rough covariance the variance hardly depends on the far nodes, and calibration mends the rest.
        let is_light = need == Need::Variances
            && self.is_calibrated
            && !self.is_smooth
            && self.data.count() > MANY
            && !self.is_dense();
        let (number, needs_system) = (2 * number + usize::from(is_light), need != Need::Values);
        let lock = || self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(Some(solved)) = lock().patches.get(number)
            && (solved.system.is_some() || !needs_system)
        {
            return Ok(solved.clone());
        }
        let stencil = if self.is_dense() {
            Groups::singletons(memory::collected(0..self.size as u32)?)
        } else {
            let size = if region.is_exact { self.size_for(region) } else { self.size };
            self.layout.stencil(
                &self.model,
                region,
                if is_light { (size / 2).clamp(size.min(48), 128) } else { size },
                &[],
            )?
        };
        let (patch, system) = solve(&self.data, &self.axes, &self.model, stencil)?;
        let system = (needs_system || self.is_dense()).then_some(system);
        let solved = Arc::new(Solved { patch, system, left_out: OnceLock::new() });
        let bytes = |solved: Option<Arc<Solved>>| {
            solved.map_or(0, |one| one.patch.memory() + one.system.as_ref().map_or(0, System::memory))
        };
        let kept = &mut *lock();
        if kept.patches.is_empty() {
            kept.patches = memory::filled(None, 2 * count)?;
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

    /// A patch in a gap gets a larger stencil, since it rests on the whole rim. The wider the gap, the fewer such patches.
    pub(super) fn size_for(&self, region: &Region) -> usize {
        let rim = self.layout.rim(region, 6 * RIM);
        let growth = if rim > 6 * RIM {
            WIDE_GAP_GROWTH
        } else if rim > 2 * RIM {
            GAP_GROWTH
        } else if rim > RIM {
            2
        } else {
            1
        };
        (self.size * growth).min(self.size.max(LARGEST_IN_GAP))
    }

    /// `covariates` has those of each point in turn.
    pub fn predict(&self, points: &[f64], covariates: &[f64], out: &mut [f64]) -> Result<()> {
        let (queries, mut scratch) = (self.queries(points)?, Scratch::default());
        let mut totals = memory::filled(0.0, out.len())?;
        let base = self.data.values[0];
        out.fill(0.0);
        self.visit(&queries, Need::Values, &mut |Solved { patch, .. }, region, reached| {
            for four in reached.chunks(4) {
                queries.covariances(four, patch, &mut scratch)?;
                for (&index, departure) in four.iter().zip(patch.departures(&scratch)) {
                    let trend = patch.trend_at(
                        &self.axes,
                        queries.on_axes(index),
                        self.covariates_of(covariates, index),
                        &mut scratch,
                    );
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
            patch.terms(&self.axes, queries.on_axes(index), self.covariates_of(covariates, index), terms);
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
        self.visit(&queries, Need::Values, &mut |Solved { patch, .. }, region, reached| {
            let mut moving = [[Jet::default(); MAX_DIMENSION]; 4];
            for four in reached.chunks(4) {
                for (&index, point) in four.iter().zip(&mut moving) {
                    let given = &points[index as usize * queries.ambient..][..queries.ambient];
                    *point = self.axes.locate(&moving_point(space, given, Some(along)));
                    for (axis, jet) in point[..queries.ambient].iter_mut().enumerate() {
                        let [x, first, second] = self.axes.confine(axis, jet.value, self.margin);
                        *jet = jet.chain(x, first, second);
                    }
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

    /// With the patches that are yet to be solved.
    pub fn bytes(&self) -> usize {
        let solved = if self.is_dense() {
            4 * self.size * self.size
        } else {
            KEPT_BYTES.min(self.data.count().saturating_mul(1000))
        };
        self.data.memory() + self.layout.tree.memory() + solved
    }
}

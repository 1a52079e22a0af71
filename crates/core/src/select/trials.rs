//! Hold-out errors of candidate methods on one sample of nodes.
//!
//! Each node of the sample is predicted by the local functions of its nearest neighbours, built without it. That is
//! nearly its leave-one-out error, at the cost of a few patches.

use super::race::{Trial, is_surely_smaller};
use crate::base::Groups;
use crate::blend::{Pointwise, Support, Weight};
use crate::geometry::squared_distance;
use crate::local::{Patch, Radius, assemble_without, thin_directions};
use crate::methods::{Method, Options, plan};
use crate::nodes::{Data, Nodes};
use crate::{MAX_DIMENSION, Result, memory};

/// The sample is a twentieth of the nodes, within these limits.
const SAMPLE: [usize; 2] = [1000, 4000];
/// The neighbours whose weights predict a node for inverse distance weighting.
const BALL: usize = 19;
/// A node is on the edge of the data if the mean of that ball is this share of its radius away. Its probe is then
/// `PROBE` radii to the other side, about where a weight starts to give way.
const ONE_SIDED: f64 = 0.25;
const PROBE: f64 = 0.9;
/// What counts as far at a probe, in ranges of the values. Blending leaves about half of one local function's swing.
const SWING: f64 = 1.0;

pub struct Tried {
    pub options: Options,
    /// In units of the values' range.
    pub errors: Vec<f64>,
    pub rmse: f64,
    /// The surface at the probes.
    outside: Vec<f64>,
    /// Whether at some probe it is both far beyond the values' range and far from the candidate before it. Data that
    /// really rises so steeply makes successive candidates agree.
    pub overshoots: bool,
}

pub struct Trials<'a> {
    nodes: &'a Nodes,
    data: &'a Data,
    /// The least and greatest value, and the unit of errors.
    ends: [f64; 2],
    range: f64,
    sample: Vec<u32>,
    /// For each node of the sample, its neighbours from the nearest, and a radius around them.
    balls: Groups,
    radii: Vec<f64>,
    /// For each node of the sample that is on the edge of the data, a point outside that its weight would reach.
    probes: Vec<Option<[f64; MAX_DIMENSION]>>,
    /// The share of the sample whose neighbours lie on a line or plane.
    pub flat_share: f64,
    pub tried: Vec<Tried>,
}

impl<'a> Trials<'a> {
    pub fn new(nodes: &'a Nodes, data: &'a Data, ends: [f64; 2], range: f64) -> Result<Self> {
        let mut known = memory::with_capacity(nodes.count())?;
        known.extend((0..nodes.count() as u32).filter(|&node| !data.values[node as usize].is_nan()));
        let size = (known.len() / 20).clamp(SAMPLE[0], SAMPLE[1]).min(known.len());
        // One node from each run of the tree's order spreads the sample as the data is spread.
        let mut random = fastrand::Rng::with_seed(1);
        let start = |run: usize| (run as u64 * known.len() as u64 / size as u64) as u32;
        let sample: Vec<u32> = (0..size).map(|run| known[random.u32(start(run)..start(run + 1)) as usize]).collect();
        let (mut balls, mut radii) = (Groups::with_capacity(size, size * BALL)?, Vec::new());
        let (mut patch, mut flat, mut probes) = (Patch::new(nodes, BALL), 0, Vec::new());
        for &node in &sample {
            patch.move_to(node as usize);
            patch.take_ball(BALL)?;
            balls.push(&patch.stencil)?;
            radii.push(nodes.space().distance(patch.stencil_radius));
            flat += usize::from(!thin_directions(&patch).is_empty());
            probes.push(outward_probe(&patch));
        }
        let flat_share = flat as f64 / size as f64;
        Ok(Self { nodes, data, ends, range, sample, balls, radii, probes, flat_share, tried: Vec::new() })
    }

    /// Tries a candidate, and returns its place in `tried`.
    pub fn run(&mut self, options: Options) -> Result<usize> {
        let nodes = self.nodes;
        let mut plan = plan(&mut options.clone(), nodes, self.data)?;
        let weight = Weight { support: Support::Local, full_cover: None, ..plan.weight };
        let (mut pointwise, mut errors, mut outside) = (Pointwise::default(), Vec::new(), Vec::new());
        let [low, high] = options.limits();
        for (index, &node) in self.sample.iter().enumerate() {
            let (ball, radius) = (self.balls.get(index), self.radii[index]);
            let (chosen, radius) =
                if options.method == Method::Shepard { (ball, radius) } else { (&ball[..1], 2.0 * radius) };
            let weighting = (weight, Radius::Fixed(radius));
            let layer = assemble_without(nodes, self.data, &mut *plan.builder, weighting, chosen, node)?;
            let mut predict = |point: &[f64]| -> Result<f64> {
                Ok(pointwise.value(&layer, point)?.map_or(f64::NAN, |(value, _)| value.clamp(low, high)))
            };
            let error = (self.data.values[node as usize] - predict(nodes.point(node as usize))?) / self.range;
            errors.push(if error.abs() < 1e50 { error } else { 1e50 });
            if let Some(probe) = &self.probes[index] {
                outside.push(predict(probe)?);
            }
        }
        let rmse = (errors.iter().map(|error| error * error).sum::<f64>() / errors.len() as f64).sqrt();
        let ([least, most], swing) = (self.ends, SWING * self.range);
        let strays =
            |(now, before): (&f64, &f64)| (least - now).max(now - most) > swing && (now - before).abs() > swing;
        let overshoots = self.tried.last().is_some_and(|before| outside.iter().zip(&before.outside).any(strays));
        self.tried.push(Tried { options, errors, rmse, outside, overshoots });
        Ok(self.tried.len() - 1)
    }

    /// Whether `challenger` is better than `holder` by more than chance.
    pub fn beats(&self, challenger: usize, holder: usize, margin: f64) -> bool {
        let (challenger, holder) = (&self.tried[challenger], &self.tried[holder]);
        challenger.rmse < holder.rmse && is_surely_smaller(&challenger.errors, &holder.errors, margin)
    }

    pub fn rmse(&self, trial: usize) -> f64 {
        self.tried[trial].rmse
    }

    /// The trials for the report, in the values' units.
    pub fn table(self, chosen: Option<usize>) -> Vec<Trial> {
        let row = |(index, Tried { options, mut errors, .. }): (usize, Tried)| {
            errors.iter_mut().for_each(|error| *error *= self.range);
            Trial::new(options, &errors, Some(index) == chosen)
        };
        self.tried.into_iter().enumerate().map(row).collect()
    }
}

fn outward_probe(patch: &Patch) -> Option<[f64; MAX_DIMENSION]> {
    let mut probe = [0.0; MAX_DIMENSION];
    let point = &mut probe[..patch.centre.len()];
    patch.stencil.first()?;
    patch.nodes.centroid(&patch.stencil, point);
    let lean = squared_distance(point, patch.centre).sqrt() / patch.stencil_radius;
    point.iter_mut().zip(patch.centre).for_each(|(x, centre)| *x = centre + (centre - *x) * PROBE / lean);
    (lean > ONE_SIDED && patch.nodes.space().project(point)).then_some(probe)
}

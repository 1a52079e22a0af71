//! Hold-out errors of candidate methods on one sample of nodes.
//!
//! Each node of the sample is predicted by the local functions of its nearest neighbours, built without it. That is
//! nearly its leave-one-out error, at the cost of a few patches.

use crate::blend::careful::Careful;
use crate::blend::{Weight, moving_point};
use crate::field::Trial;
use crate::local::{Reach, assemble_without};
use crate::methods::plan;
use crate::neighbors::Neighborhood;
use crate::nodes::{Data, Groups, Nodes};
use crate::options::{Method, Options, Support};
use crate::{Result, memory};

/// The sample is a twentieth of the nodes, within these limits.
const SAMPLE: [usize; 2] = [1000, 4000];
/// The neighbours whose weights predict a node for inverse distance weighting.
const BALL: usize = 19;

pub struct Tried {
    pub options: Options,
    /// In units of the values' range.
    pub errors: Vec<f64>,
    pub rmse: f64,
}

pub struct Trials<'a> {
    nodes: &'a Nodes,
    data: &'a Data,
    range: f64,
    sample: Vec<u32>,
    /// For each node of the sample, its neighbours from the nearest, and a radius around them.
    balls: Groups,
    radii: Vec<f64>,
    pub tried: Vec<Tried>,
}

impl<'a> Trials<'a> {
    pub fn new(nodes: &'a Nodes, data: &'a Data, range: f64) -> Result<Self> {
        let mut known = memory::with_capacity(nodes.count())?;
        known.extend((0..nodes.count() as u32).filter(|&node| !data.values[node as usize].is_nan()));
        let size = (known.len() / 20).clamp(SAMPLE[0], SAMPLE[1]).min(known.len());
        // One node from each run of the tree's order spreads the sample as the data is spread.
        let mut random = fastrand::Rng::with_seed(1);
        let start = |run: usize| (run as u64 * known.len() as u64 / size as u64) as u32;
        let sample: Vec<u32> = (0..size).map(|run| known[random.u32(start(run)..start(run + 1)) as usize]).collect();
        let (mut balls, mut radii) = (Groups::with_capacity(size, size * BALL)?, Vec::new());
        let mut near = Neighborhood::new(&nodes.tree, BALL);
        for &node in &sample {
            near.move_to(node as usize);
            let (inside, radius) = near.ball(BALL)?;
            balls.push(&inside.iter().map(|near| near.index).collect::<Vec<_>>())?;
            radii.push(nodes.space().distance(radius));
        }
        Ok(Self { nodes, data, range, sample, balls, radii, tried: Vec::new() })
    }

    /// Tries a candidate, and returns its place in `tried`.
    pub fn run(&mut self, options: Options) -> Result<usize> {
        let nodes = self.nodes;
        let mut plan = plan(&mut options.clone(), nodes, self.data)?;
        let weight = Weight { support: Support::Local, full_cover: None, ..plan.weight };
        let (mut careful, mut errors) = (Careful::default(), Vec::new());
        for (index, &node) in self.sample.iter().enumerate() {
            let ball = self.balls.get(index);
            let chosen = if options.method == Method::Shepard { ball } else { &ball[..1] };
            let weighting = (weight, Reach::Fixed(self.radii[index]));
            let layer = assemble_without(nodes, self.data, &mut *plan.builder, weighting, chosen, node)?;
            let point = moving_point(nodes.space(), nodes.point(node as usize), None);
            let all = memory::collected(0..chosen.len() as u32)?;
            let blended = careful.blend(&layer, &point[..nodes.space().ambient()], &all)?;
            let [low, high] = options.limits();
            let prediction = blended.map_or(f64::NAN, |(prediction, _)| prediction.value.clamp(low, high));
            let error = (self.data.values[node as usize] - prediction) / self.range;
            errors.push(if error.abs() < 1e50 { error } else { 1e50 });
        }
        let rmse = (errors.iter().map(|error| error * error).sum::<f64>() / errors.len() as f64).sqrt();
        self.tried.push(Tried { options, errors, rmse });
        Ok(self.tried.len() - 1)
    }

    /// Whether `challenger` is better than `holder` by more than chance: by `margin` standard errors in the squared
    /// errors or, since a few large ones can leave that in doubt, by twice as many in the absolute errors.
    pub fn beats(&self, challenger: usize, holder: usize, margin: f64) -> bool {
        let (challenger, holder, count) = (&self.tried[challenger], &self.tried[holder], self.sample.len() as f64);
        let advantage = |loss: fn(f64) -> f64| {
            let gains = || holder.errors.iter().zip(&challenger.errors).map(|(&a, &b)| loss(a) - loss(b));
            let mean = gains().sum::<f64>() / count;
            mean / (gains().map(|gain| (gain - mean) * (gain - mean)).sum::<f64>() / (count - 1.0) / count).sqrt()
        };
        challenger.rmse < holder.rmse && (advantage(|e| e * e) > margin || advantage(f64::abs) > 2.0 * margin)
    }

    pub fn rmse(&self, trial: usize) -> f64 {
        self.tried[trial].rmse
    }

    /// The trials for the report, in the values' units.
    pub fn table(self, chosen: usize) -> Vec<Trial> {
        let row = |(index, tried): (usize, Tried)| {
            let mae = tried.errors.iter().map(|error| error.abs()).sum::<f64>() / tried.errors.len() as f64;
            let (rmse, mae) = (tried.rmse * self.range, mae * self.range);
            Trial { options: Options { mask: None, ..tried.options }, rmse, mae, chosen: index == chosen }
        };
        self.tried.into_iter().enumerate().map(row).collect()
    }
}

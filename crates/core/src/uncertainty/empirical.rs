//! Uncertainty from held-out errors alone: how they grow with the distance from the data, and where they are large.

use super::growth::Growth;
use super::opinions::{Opinions, differences};
use super::outside::Outside;
use super::{Refit, held_out, map_balls, map_places};
use crate::angles::shortest;
use crate::function::{Ball, Function, Problem, Spread};
use crate::geometry::{Search, Tree};
use crate::mask::Mask;
use crate::nodes::{Nodes, Samples};
use crate::statistics::{Calibration, NEAR, Residual, root_mean_square};
use crate::{Result, memory};

/// The nodes in all the fits for single nodes, and again in those for balls, unless one fit is more.
const WORK: usize = 60_000;
const QUICK_WORK: usize = 1500;
const MOST_FITS: usize = 20;
/// The most nodes that are left out alone, and the places whose balls are.
const SINGLES: usize = 20_000;
const PLACES: usize = 192;
/// The places at which other fits are compared.
const COMPARED: usize = 1024;
/// Their differences take the place of the balls if they are this many times what those led it to expect.
const FLATTERED: f64 = 2.0;

pub struct Empirical {
    nodes: Nodes,
    /// Errors are in units of the values' range.
    unit: f64,
    /// Of repeated measurements about their means.
    scatter: f64,
    outside: Outside,
    /// None if nothing could be held out.
    seen: Option<Seen>,
}

struct Seen {
    growth: Growth,
    calibration: Calibration,
    /// The middles of the balls, and for each the variance and the surprise of its error.
    middles: Tree,
    errors: Vec<[f64; 2]>,
}

impl Empirical {
    /// If `is_quick` it leaves out only balls, in few fits: enough for a mean over the map.
    #[cold]
    pub fn new(
        method: (&dyn Function, &Refit),
        opinions: &Opinions,
        problem: Problem,
        nodes: Nodes,
        mask: Option<&Mask>,
        period: Option<f64>,
        is_quick: bool,
    ) -> Result<Self> {
        let unwound = period.map(|period| unwound(problem.samples, &nodes, period)).transpose()?;
        let samples = unwound.as_ref().unwrap_or(problem.samples);
        let (values, count) = (nodes.means(samples, &samples.data.values)?, nodes.count());
        let [low, high] = problem.samples.data.range();
        let (unit, fits) = (high - low, (if is_quick { QUICK_WORK } else { WORK } / count).clamp(1, MOST_FITS));
        // Nodes near each other in the tree's order come far apart in the list, and so in different fits.
        let sample = || (0..count).step_by(count.div_ceil(SINGLES.min(fits * count / 9).max(1)));
        let singles = (0..9).flat_map(|fold| sample().skip(fold).step_by(9)).map(|node| Ball { node, radius: 0.0 });
        let (places, ambient) = (nodes.frame.place(&map_places(problem, mask, COMPARED)?)?, nodes.tree.dimension());
        let gaps = map_balls(&nodes, &places);
        let mut balls = gaps[..gaps.len().min(PLACES)].to_vec();
        // Some are wider, to show the growth where the gaps are all small, as on a lattice.
        balls.iter_mut().step_by(3).for_each(|ball| ball.radius *= 3.0);
        let (mut middles, mut trials, mut alone) = (Vec::new(), Vec::new(), 0);
        for balls in [singles.filter(|_| !is_quick).collect(), balls] {
            alone = trials.len();
            for (ball, [prediction, distance]) in balls.iter().zip(held_out(method, problem, &nodes, &balls, fits)?) {
                let error = values[ball.node] - prediction;
                let error = period.map_or(error, |period| shortest(error, period)) / unit;
                if error.abs() < 1e100 && distance > 0.0 && distance.is_finite() {
                    middles.extend(nodes.point(ball.node));
                    trials.push([error, distance]);
                }
            }
        }
        let (scatter, outside) = (nodes.scatter(samples, &values), Outside::new(&values, &gaps));
        let mut own = Self { nodes, unit, scatter, outside, seen: None };
        own.see(&middles, &trials)?;
        let compared = differences(method.0, opinions, &own.nodes, (&places, &gaps))?;
        let mut stated = vec![0.0; compared.len()];
        own.deviations(&places, &[], false, &mut stated)?;
        let shown = root_mean_square(&mut compared.iter().map(|trial| trial[0]));
        if shown > FLATTERED * root_mean_square(&mut stated.into_iter()) {
            trials.truncate(alone);
            middles.truncate(alone * ambient);
            for ([error, distance], place) in compared.into_iter().zip(places.chunks_exact(ambient)) {
                if error / unit < 1e100 && distance > 0.0 {
                    middles.extend(place);
                    trials.push([error / unit, distance]);
                }
            }
            own.see(&middles, &trials)?;
        }
        Ok(own)
    }

    #[cold]
    #[inline(never)]
    fn see(&mut self, middles: &[f64], trials: &[[f64; 2]]) -> Result<()> {
        if !trials.is_empty() {
            self.seen = Some(Seen::new(Tree::new(memory::copied(middles)?, self.nodes.tree.dimension())?, trials)?);
        }
        Ok(())
    }
}

/// Angles with those of each node turned to lie near its least, so that their mean is among them.
#[cold]
fn unwound(samples: &Samples, nodes: &Nodes, period: f64) -> Result<Samples> {
    let mut data = samples.data.without(&[])?;
    for node in 0..nodes.count() {
        let rows = nodes.rows.get(node).iter().map(|&row| row as usize);
        let least = rows.clone().map(|row| data.values[row]).fold(f64::NAN, f64::min);
        rows.for_each(|row| data.values[row] = least + shortest(data.values[row] - least, period));
    }
    Ok(samples.with_data(data))
}

impl Seen {
    #[cold]
    fn new(middles: Tree, trials: &[[f64; 2]]) -> Result<Self> {
        let growth = Growth::new(trials);
        let residual =
            |&at: &u32| Residual { error: trials[at as usize][0], variance: growth.variance(trials[at as usize][1]) };
        let residuals = memory::collected(middles.order().iter().map(residual))?;
        let calibration = Calibration::new(&residuals);
        let errors = memory::collected(residuals.iter().map(|&one| [one.variance, calibration.surprise(one)]))?;
        let (mut seen, mut search, mut standardised) =
            (Self { growth, calibration, middles, errors }, Search::default(), Vec::new());
        for (index, Residual { error, variance }) in
            residuals.iter().enumerate().step_by(residuals.len().div_ceil(4000))
        {
            standardised.push(error / seen.correct(seen.middles.point(index), *variance, true, &mut search)?.sqrt());
        }
        seen.calibration.conclude(standardised, 1.0);
        Ok(seen)
    }

    /// A point that was itself held out does not count its own errors.
    fn correct(&self, point: &[f64], variance: f64, is_middle: bool, search: &mut Search) -> Result<f64> {
        let found = search.nearest(&self.middles, point, NEAR + 1)?;
        let reach = found.get(NEAR).map_or(f64::INFINITY, |last| last.squared.max(1e-300));
        let near = found.iter().filter(|near| !is_middle || near.squared > 0.0).map(|near| {
            let [variance, surprise] = self.errors[near.index as usize];
            [near.squared / reach, variance, surprise]
        });
        Ok(self.calibration.correct(variance, near))
    }
}

impl Spread for Empirical {
    #[inline(never)]
    fn deviations(&self, points: &[f64], _: &[f64], with_noise: bool, out: &mut [f64]) -> Result<()> {
        let (tree, mut search) = (&self.nodes.tree, Search::default());
        // Knowing no better, half the range.
        out.fill(0.5 * self.unit);
        let Some(seen) = &self.seen else { return Ok(()) };
        for (point, out) in points.chunks_exact(tree.dimension()).zip(out) {
            let distance = search.closest(tree, point, f64::INFINITY, None).map_or(0.0, |near| near.squared.sqrt());
            let variance = seen.correct(point, seen.growth.variance(distance), false, &mut search)?;
            let error = (self.unit * variance.sqrt()).max(self.outside.error(tree, point, distance));
            *out = error.hypot(if with_noise { self.scatter } else { 0.0 });
        }
        Ok(())
    }

    fn interval(&self, level: f64) -> Result<[f64; 2]> {
        Ok(self.seen.as_ref().map_or(&Default::default(), |seen| &seen.calibration.quantiles).interval(level))
    }
}

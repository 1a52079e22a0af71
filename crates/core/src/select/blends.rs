//! `'auto'` among the blends: candidates challenge the safest method in order of rising risk, and one takes its place only if its
//! hold-out errors are smaller by more than chance. Rough data ends the search early, and so does reaching `tolerance`.

use super::entrants::LEAST_TO_VALIDATE;
use super::race::MARGIN;
use super::trials::Trials;
use super::{Selection, Trial};
use crate::fitting::Stage;
use crate::function::Problem;
use crate::local::LeastSquares;
use crate::methods::{Method, Options, Outside};
use crate::nodes::{Data, Nodes};
use crate::polynomial::term_count;
use crate::radial::Kernel;
use crate::{Result, shepard};

/// The default of `tolerance`, as a share of the values' range.
const TOLERANCE: f64 = 1e-9;
/// Polynomials challenge kriging if its error is below this share of the range, and must leave this share of that error.
const PRECISE: f64 = 1e-2;
const FAR_BETTER: f64 = 0.3;
/// With fewer nodes, errors at held-out ones cannot tell noise from signal.
const LEAST_TO_SMOOTH: usize = 20;
/// Standard errors by which a challenger must win if it only calms the surface.
const SMOOTHER_MARGIN: f64 = 0.5;
/// A higher degree costs more, and swings wider at the edge of the data, so it must also leave at most this much error.
const WORTHWHILE: f64 = 0.9;
/// On survey lines, held-out nodes test only the direction along the line. Least squares does not look across, and the
/// quintic spline needs more than the nodes found there. So neither is tried if more than this share of nodes are on lines.
const MAX_FLAT_SHARE: f64 = 0.02;
/// Past 5, the degrees between these gain little for what trying them costs.
const DEGREES: [usize; 7] = [1, 2, 3, 4, 5, 7, 9];
/// A polynomial has at most this many terms, and nodes × terms³ is at most the work: about half a minute. Degree 5 in
/// the plane is always allowed.
const MAX_TERMS: usize = 130;
const MAX_WORK: f64 = 6e10;
const CHEAP_TERMS: usize = 21;

/// The best blend of any kind.
#[cold]
pub fn select(common: &Options, problem: Problem) -> Result<Selection> {
    if problem.samples.sigma.is_some() || !problem.samples.covariates.is_empty() {
        fail!(
            Unsupported,
            "sigma and covariates cannot be used with derivatives, power, support, neighbors or outside: 'nan'. Remove \
             one or the other."
        );
    }
    let (mut options, nodes) = (common.clone(), common.nodes(problem.samples, problem.domain)?);
    let data = nodes.gather(problem.samples)?;
    let trials = choose(&mut options, &nodes, &data)?;
    begin(options, nodes, data, trials)
}

/// Above three dimensions, local polynomials can take the place of kriging on the values of a formula.
#[cold]
pub fn or_polynomials(mut kriging: Selection, common: &Options, problem: Problem) -> Result<Selection> {
    let [low, high] = problem.samples.data.range();
    let is_plain = problem.samples.sigma.is_none() && problem.samples.covariates.is_empty();
    let Some(own) = kriging.trials.first().filter(|own| is_plain && own.rmse < PRECISE * (high - low)) else {
        return Ok(kriging);
    };
    let nodes = common.nodes(problem.samples, problem.domain)?;
    let data = nodes.gather(problem.samples)?;
    let mut contest = Contest::new(common, &nodes, &data)?;
    let Some(first) = contest.least_squares(2, 0.0) else { return Ok(kriging) };
    contest.trials.run(first)?;
    contest.raise_degree(3, &|contest, degree| contest.least_squares(degree, 0.0))?;
    let wins = contest.trials.rmse(contest.holder) * (high - low) < FAR_BETTER * own.rmse;
    let options = contest.trials.tried[contest.holder].options.clone();
    kriging.trials[0].chosen = !wins;
    kriging.trials.extend(contest.trials.table(wins.then_some(contest.holder)));
    if wins { begin(options, nodes, data, kriging.trials) } else { Ok(kriging) }
}

fn begin(requested: Options, nodes: Nodes, data: Data, trials: Vec<Trial>) -> Result<Selection> {
    let mut resolved = requested.clone();
    let stage = Stage::Blend(Box::new(shepard::Draft::new(&mut resolved, nodes, data)?));
    Ok(Selection { requested, resolved, stage, trials, map_error: None, outliers: None })
}

fn choose(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Vec<Trial>> {
    let [low, high] = data.range();
    let known = data.values.iter().filter(|value| !value.is_nan()).count();
    let mut contest = Contest::new(options, nodes, data)?;
    if known < LEAST_TO_VALIDATE || low == high && !data.has_derivatives() {
        let birkhoff = Options { method: Method::Birkhoff, ..contest.common.clone() };
        *options = if data.has_derivatives() { birkhoff } else { contest.spline(Kernel::Linear, 0.0) };
        return Ok(Vec::new());
    }
    if data.has_derivatives() {
        contest.with_derivatives(data)?
    } else {
        contest.on_values()?
    }
    options.clone_from(&contest.trials.tried[contest.holder].options);
    Ok(contest.trials.table(Some(contest.holder)))
}

struct Contest<'a> {
    /// The caller's options, which every candidate has.
    common: Options,
    nodes: &'a Nodes,
    tolerance: f64,
    trials: Trials<'a>,
    /// The trial that stands to be chosen.
    holder: usize,
}

impl<'a> Contest<'a> {
    fn new(options: &Options, nodes: &'a Nodes, data: &'a Data) -> Result<Self> {
        let [low, high] = data.range();
        let range = if high > low { high - low } else { 1.0 };
        let tolerance = options.tolerance.map_or(TOLERANCE, |tolerance| tolerance / range);
        let outside = Some(if options.outside == Some(Outside::Nan) { Outside::Nan } else { Outside::Blend });
        let common = Options { tolerance: None, outside, ..options.clone() };
        Ok(Self { common, nodes, tolerance, trials: Trials::new(nodes, data, [low, high], range)?, holder: 0 })
    }

    fn on_values(&mut self) -> Result<()> {
        let may_smooth = self.nodes.count() >= LEAST_TO_SMOOTH;
        let linear = self.trials.run(self.spline(Kernel::Linear, 0.0))?;
        let plates = self.trials.run(self.spline(Kernel::ThinPlate, 0.0))?;
        let is_smooth = self.trials.rmse(plates) < self.trials.rmse(linear);
        if may_smooth && !is_smooth {
            let best = self.descend(linear, Kernel::Linear, &[0.05, 0.2, 0.7, 2.5])?;
            self.challenge(best, SMOOTHER_MARGIN);
        }
        let shepard = self.trials.run(Options { method: Method::Shepard, ..self.common.clone() })?;
        self.challenge(shepard, MARGIN);
        self.challenge(plates, MARGIN);
        if may_smooth && !self.is_done() {
            let best =
                self.descend(plates, Kernel::ThinPlate, if is_smooth { &[0.02, 0.1] } else { &[0.02, 0.1, 0.5] })?;
            self.challenge(best, MARGIN);
        }
        if is_smooth {
            self.raise_kernel()?;
            self.raise_degree(2, &|contest, degree| contest.least_squares(degree, 0.0))?;
        }
        if may_smooth {
            let holder = &self.trials.tried[self.holder].options;
            let from = if holder.method == Method::LeastSquares { holder.degree.unwrap_or(2) } else { 2 };
            self.raise_degree(from, &|contest, degree| contest.least_squares(degree, 1.0))?;
        }
        Ok(())
    }

    fn with_derivatives(&mut self, data: &Data) -> Result<()> {
        let birkhoff = |contest: &Self, degree: usize| {
            let options = Options { method: Method::Birkhoff, degree: Some(degree), ..contest.common.clone() };
            contest.affords(degree, 0).then_some(options)
        };
        let lowest = data.highest_order().unwrap_or(1);
        self.trials.run(Options { method: Method::Birkhoff, degree: Some(lowest), ..self.common.clone() })?;
        self.raise_degree(lowest + 1, &birkhoff)
    }

    /// Smooths more for as long as that helps, and returns the best trial.
    fn descend(&mut self, mut best: usize, kernel: Kernel, smoothings: &[f64]) -> Result<usize> {
        for &smoothing in smoothings {
            let trial = self.trials.run(self.spline(kernel, smoothing))?;
            if self.trials.rmse(trial) >= self.trials.rmse(best) {
                break;
            }
            best = trial;
        }
        Ok(best)
    }

    fn raise_kernel(&mut self) -> Result<()> {
        let kernels = if self.trials.flat_share > MAX_FLAT_SHARE { 1 } else { 2 };
        for kernel in [Kernel::Cubic, Kernel::Quintic].into_iter().take(kernels) {
            if self.is_done() || 2 * term_count(self.nodes.dimension(), kernel.least_degree()) > self.nodes.count() {
                break;
            }
            // Wider weights, so that no gap between random nodes falls to the less accurate coarse levels.
            let neighbors = self.common.neighbors.or(Some(10 * self.nodes.dimension().min(3)));
            let trial = self.trials.run(Options { neighbors, ..self.spline(kernel, 0.0) })?;
            self.challenge(trial, MARGIN);
        }
        Ok(())
    }

    /// Tries rising degrees until two in a row bring no gain: odd and even degrees often gain in turn.
    fn raise_degree(&mut self, from: usize, candidate: &dyn Fn(&Self, usize) -> Option<Options>) -> Result<()> {
        let (mut best, mut misses) = (f64::INFINITY, 0);
        for degree in DEGREES.into_iter().filter(|&degree| degree >= from) {
            let Some(options) = candidate(self, degree).filter(|_| misses < 2 && !self.is_done()) else { break };
            let trial = self.trials.run(options)?;
            let rmse = self.trials.rmse(trial);
            if self.trials.tried[trial].options.smoothing > Some(0.0)
                && degree > 4
                && rmse > 2.0 * self.trials.rmse(self.holder)
            {
                // What limits the holder is not noise.
                break;
            }
            misses = if rmse < WORTHWHILE * best { 0 } else { misses + 1 };
            best = best.min(rmse);
            if rmse < WORTHWHILE * self.trials.rmse(self.holder) {
                self.challenge(trial, MARGIN);
            }
        }
        Ok(())
    }

    fn challenge(&mut self, trial: usize, margin: f64) {
        // An error below the tolerance is no matter of chance, however few the nodes.
        let is_exact = self.trials.rmse(trial) <= self.tolerance.min(TOLERANCE);
        let is_better = !self.trials.tried[trial].overshoots && self.trials.beats(trial, self.holder, margin);
        if !self.is_done() && (is_exact || is_better) {
            self.holder = trial;
        }
    }

    fn is_done(&self) -> bool {
        self.trials.rmse(self.holder) <= self.tolerance
    }

    fn affords(&self, degree: usize, neighbors: usize) -> bool {
        let (terms, count) = (term_count(self.nodes.dimension(), degree), self.nodes.count());
        let is_quick = terms <= CHEAP_TERMS || terms <= MAX_TERMS && count as f64 * (terms as f64).powi(3) <= MAX_WORK;
        is_quick && neighbors + 2 <= count
    }

    fn spline(&self, kernel: Kernel, smoothing: f64) -> Options {
        Options { method: Method::Rbf, kernel: Some(kernel), smoothing: Some(smoothing), ..self.common.clone() }
    }

    /// A smoothing fit takes more neighbours, to average their noise.
    fn least_squares(&self, degree: usize, smoothing: f64) -> Option<Options> {
        let count = LeastSquares::default_count(self.nodes.dimension(), degree) * if smoothing > 0.0 { 3 } else { 1 };
        let (degree_option, fit_neighbors, smoothing) = (Some(degree), Some(count), Some(smoothing));
        // Cubed weights give a continuous Hessian, and let go of a polynomial sooner outside the data.
        let power = self.common.power.or(Some(3.0));
        let options = Options { method: Method::LeastSquares, power, fit_neighbors, smoothing, ..self.common.clone() };
        (self.common.is_local() && self.trials.flat_share <= MAX_FLAT_SHARE && self.affords(degree, count))
            .then_some(Options { degree: degree_option, ..options })
    }
}

//! The search for the covariance that makes the values most likely.

use super::blocks::{Design, blocks};
use super::descent::{Objective, descend};
use super::family::{Family, Guess, Term};
use super::likelihood::Likelihood;
use super::{Axes, Kernel, Metric, Model, Observations};
use crate::Result;
use crate::linalg::orthogonal::{Orthogonal, inner};

/// How many values the likelihood predicts, at most. The time is about proportional to it.
#[derive(Clone, Copy)]
pub struct Effort(pub usize);

impl Default for Effort {
    fn default() -> Self {
        Self(2400)
    }
}

const EXPONENTIAL: Kernel = Kernel::Exponential { rounding: 0.0 };

struct Search<'a> {
    data: &'a Observations,
    family: Family<'a>,
    design: Design,
    spread: f64,
    likelihood: Likelihood,
    /// What is being improved, and which of its numbers are.
    guess: Guess,
    free: Vec<usize>,
}

/// It takes a bounded time, and depends on nothing but the set of nodes and their data.
pub fn learn(data: &Observations, axes: &Axes, effort: Effort) -> Result<Model> {
    let dimension = data.nodes.dimension();
    let (given, predicted) = match dimension {
        1 | 2 => (20, 12),
        3 => (32, 16),
        _ => (56, 24),
    };
    let overview = if data.count() <= effort.0 / 2 { data.count() } else { effort.0 / 3 };
    let design = Design { given, predicted, overview, details: effort.0 - overview };
    let family = Family { axes, spacing: (data.count() as f64).powf(-1.0 / dimension as f64).min(0.5) };
    let term = Term {
        kernel: EXPONENTIAL,
        amplitude: 0.0,
        range: -1.5,
        rounding: -8.0,
        shape: vec![0.0; family.shape_count()],
    };
    let guess = Guess { terms: vec![term], nugget: -1.0, variance: 0.0, has_linear_trend: false };
    let [spread, left_by_covariates, left_by_plane] = spreads(data, axes)?;
    if left_by_plane <= 1e-13 * spread {
        // The trend is all there is, and any covariance gives it.
        let has_linear_trend = left_by_covariates > 1e-13 * spread;
        let model = family.model(&Guess { has_linear_trend, ..guess });
        let is_shown = data.count() > 1 + axes.slopes.len() + data.covariates.len();
        let deviation = if is_shown { 1e-15 * spread } else { spread };
        return Ok(Model { nugget: 0.0, variance: (deviation * deviation / model.sill()).max(1e-290), ..model });
    }
    let mut search = Search {
        data,
        family,
        design,
        spread,
        likelihood: Likelihood::default(),
        guess: guess.clone(),
        free: Vec::new(),
    };
    let best = search.run(guess, left_by_plane / left_by_covariates)?;
    let mut model = search.family.model(&best);
    let cost = search.likelihood.cost(&model)?;
    if search.likelihood.cost(&Model { nugget: 0.0, ..model.clone() })? < cost + 0.05 {
        model.nugget = 0.0;
    }
    search.likelihood.cost(&model)?;
    model.variance = (search.likelihood.variance * spread * spread * model.sill()).clamp(1e-290, 1e305) / model.sill();
    Ok(model)
}

/// The root mean square of the values about their mean, then about their regression on the covariates, and then on the
/// coordinates too.
fn spreads(data: &Observations, axes: &Axes) -> Result<[f64; 3]> {
    let column =
        |entry: &dyn Fn(usize) -> f64| data.sample(4096).map(|node| entry(node) - entry(0)).collect::<Vec<f64>>();
    let largest = data.values.iter().fold(0.0, |most, value| (value - data.values[0]).abs().max(most));
    if largest < 1e-300 {
        return Ok([0.0; 3]);
    }
    let mut residuals = column(&|node| (data.values[node] - data.values[0]) / largest);
    let mut trend = Orthogonal::default();
    trend.push(&vec![1.0; residuals.len()])?;
    let mut left = |trend: &Orthogonal| {
        trend.remove_from(&mut residuals);
        largest * (inner(&residuals, &residuals) / residuals.len() as f64).sqrt()
    };
    let spread = left(&trend).max(1e-3 * largest);
    for covariate in &data.covariates {
        trend.push(&column(&|node| covariate[node]))?;
    }
    let left_by_covariates = left(&trend);
    for slope in &axes.slopes {
        trend.push(&column(&|node| inner(slope, &axes.locate(data.nodes.point(node)))))?;
    }
    Ok([spread, left_by_covariates, left(&trend)])
}

impl Search<'_> {
    fn run(&mut self, start: Guess, left_by_plane: f64) -> Result<Guess> {
        let mut metric = self.family.metric(&start.terms[0].shape);
        let mut start = start;
        let [x, y, ..] = self.family.axes.sides;
        let mut shapes = vec![start.terms[0].shape.clone()];
        if self.family.axes.dimension == 2 && x.min(y) > 0.0 && x.max(y) > 5.0 * x.min(y) {
            shapes.push(vec![0.5 * (y / x).ln(), 0.0]);
        }
        start.has_linear_trend = left_by_plane < 0.1;
        self.arrange(&metric)?;
        let mut best = (f64::INFINITY, start.clone());
        let middle = 0.5 * self.family.spacing.ln();
        for shape in shapes {
            for (kernel, range, nugget) in [
                (EXPONENTIAL, -1.5, -1.0),
                (EXPONENTIAL, middle - 1.0, 1.0),
                (Kernel::Matern52, -1.5, -3.0),
                (Kernel::Matern52, -1.0, -9.0),
            ] {
                let mut guess = Guess { nugget, ..start.clone() };
                guess.terms[0] = Term { kernel, range, shape: shape.clone(), ..start.terms[0].clone() };
                let cost = self.cost_of(&guess)?;
                if cost < best.0 {
                    best = (cost, guess);
                }
            }
        }
        let mut single = best.1;
        single.terms[0].kernel = if single.terms[0].kernel == EXPONENTIAL { EXPONENTIAL } else { Kernel::Matern52 };
        let mut cost = 0.0;
        for round in 0..4 {
            cost = self.improve(&mut single, false, 12, 0.3)?;
            let next = self.family.metric(&single.terms[0].shape);
            if round == 3 || !differs(&metric, &next) {
                break;
            }
            metric = next;
            self.arrange(&metric)?;
        }
        let is_rough = single.terms[0].kernel == EXPONENTIAL;
        // A rough part and a smooth part.
        let mut nested = single.clone();
        let first = single.terms[0].clone();
        if is_rough {
            nested.terms[0].range -= 0.5;
            nested.terms.push(Term {
                kernel: Kernel::Matern52,
                amplitude: -2.0,
                range: first.range.min(-1.0) - 0.5,
                ..first.clone()
            });
        } else {
            nested.terms.push(Term {
                kernel: EXPONENTIAL,
                amplitude: (single.nugget - 1.0).min(-2.0),
                range: -1.5,
                ..first.clone()
            });
        }
        let nested_cost = self.improve(&mut nested, false, 30, 0.05)?;
        let mut best = if nested_cost < cost + if is_rough { 100.0 } else { 0.0 } {
            (nested_cost, nested)
        } else {
            (cost, single.clone())
        };
        if best.0 > cost - 10.0 && !is_rough {
            let mut smooth = single.clone();
            let width = first.range.min(0.0) + 0.7;
            smooth.terms[0] =
                Term { kernel: EXPONENTIAL, range: width, rounding: width - self.family.spacing.ln(), ..first.clone() };
            let smooth_cost = self.improve(&mut smooth, true, 30, 0.1)?;
            if smooth_cost < best.0 - 2.0 {
                best = (smooth_cost, smooth);
            }
        }
        let mut other = Guess { has_linear_trend: true, ..best.1.clone() };
        if !best.1.has_linear_trend && self.cost_of(&other)? < best.0 - 2.0 * self.family.axes.slopes.len() as f64 {
            self.improve(&mut other, false, 12, 0.1)?;
            return Ok(other);
        }
        Ok(best.1)
    }

    /// Chooses the terms of the likelihood, with neighbours that are near in this metric.
    fn arrange(&mut self, metric: &Metric) -> Result<()> {
        let blocks = blocks(&self.data.nodes, &self.data.values, self.family.axes, metric, self.design);
        self.likelihood = Likelihood::new(self.data, self.family.axes, &blocks, self.spread)?;
        Ok(())
    }

    fn cost_of(&mut self, guess: &Guess) -> Result<f64> {
        let cost = self.likelihood.cost(&self.family.model(guess))? + self.family.penalty(guess);
        Ok(if cost.is_nan() { f64::INFINITY } else { cost })
    }

    fn improve(&mut self, guess: &mut Guess, frees_rounding: bool, steps: usize, tolerance: f64) -> Result<f64> {
        // How sharply the cost is expected to bend with each number, for each term of the likelihood. Zero fixes it.
        let mut bends =
            Guess { nugget: 0.03, variance: if self.data.variances.is_some() { 0.3 } else { 0.0 }, ..guess.clone() };
        for (index, term) in bends.terms.iter_mut().enumerate() {
            term.amplitude = if index == 0 { 0.0 } else { 0.02 };
            term.range = if term.kernel == EXPONENTIAL && !frees_rounding { 0.005 } else { 0.05 };
            term.rounding = if frees_rounding && term.kernel == EXPONENTIAL { 0.1 } else { 0.0 };
            term.shape.fill(0.1);
        }
        let bends: Vec<f64> = bends.numbers().into_iter().map(|bend| *bend).collect();
        self.free = (0..bends.len()).filter(|&index| bends[index] > 0.0).collect();
        let curvatures: Vec<f64> =
            self.free.iter().map(|&index| bends[index] * (self.likelihood.terms as f64 + 50.0)).collect();
        self.guess = guess.clone();
        let numbers = guess.numbers();
        let mut x = self.free.iter().map(|&index| *numbers[index]).collect();
        let cost = descend(self, &mut x, &curvatures, steps, tolerance)?;
        *guess = self.at(&x);
        Ok(cost)
    }

    fn at(&self, x: &[f64]) -> Guess {
        let mut guess = self.guess.clone();
        let mut numbers = guess.numbers();
        self.free.iter().zip(x).for_each(|(&index, &x)| *numbers[index] = x);
        guess
    }
}

/// Whether neighbours in one metric would serve badly in the other: some direction is stretched twice as much as another.
fn differs(old: &Metric, new: &Metric) -> bool {
    let ratios = || old.diagonal.iter().zip(new.diagonal).filter(|pair| *pair.0 > 0.0).map(|(old, new)| new / old);
    let slant = |metric: &Metric| {
        if metric.cross == 0.0 { 0.0 } else { metric.cross / (metric.diagonal[0] * metric.diagonal[1]).sqrt() }
    };
    ratios().fold(0.0, f64::max) > 4.0 * ratios().fold(f64::INFINITY, f64::min) || (slant(old) - slant(new)).abs() > 1.2
}

impl Objective for Search<'_> {
    fn cost(&mut self, x: &[f64]) -> Result<f64> {
        self.cost_of(&self.at(x))
    }

    /// The likelihood's gradient is exact. The cheap map from parameters to a model is differenced.
    fn gradient(&mut self, x: &[f64]) -> Vec<f64> {
        const STEP: f64 = 1e-3;
        let slopes = self.likelihood.gradient(&self.family.model(&self.at(x))).numbers();
        let moved = |index: usize, step: f64| {
            let mut x = x.to_vec();
            x[index] += step;
            let guess = self.at(&x);
            inner(&slopes, &self.family.model(&guess).numbers()) + self.family.penalty(&guess)
        };
        (0..x.len()).map(|index| (moved(index, STEP) - moved(index, -STEP)) / (2.0 * STEP)).collect()
    }
}

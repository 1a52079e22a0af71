//! The cost of a guess at a covariance, and the way downhill from it.

use super::blocks::{Design, blocks};
use super::descent::{Objective, descend};
use super::family::{EXPONENTIAL, Family, Guess};
use super::likelihood::Likelihood;
use super::{Metric, Observations};
use crate::Result;
use crate::linalg::orthogonal::inner;

pub struct Search<'a> {
    pub family: Family<'a>,
    /// The unit of the values.
    pub spread: f64,
    pub likelihood: Likelihood,
    /// What is being improved, and which of its numbers are.
    guess: Guess,
    free: Vec<usize>,
}

impl<'a> Search<'a> {
    pub fn new(family: Family<'a>, spread: f64) -> Self {
        Self { family, spread, likelihood: Likelihood::default(), guess: Guess::default(), free: Vec::new() }
    }

    /// Chooses the terms of the likelihood, with neighbours that are near in this metric.
    #[cold]
    pub fn arrange(&mut self, data: &Observations, metric: &Metric, design: Design) -> Result<()> {
        let blocks = blocks(&data.nodes, &data.values, self.family.axes, metric, design);
        self.likelihood = Likelihood::new(data, self.family.axes, &blocks, self.spread)?;
        self.likelihood.freedom = design.freedom;
        Ok(())
    }

    #[inline(never)]
    pub fn cost_of(&mut self, guess: &Guess) -> Result<f64> {
        let cost = self.likelihood.cost(&self.family.model(guess))? + self.family.penalty(guess);
        Ok(if cost.is_nan() { f64::INFINITY } else { cost })
    }

    #[cold]
    pub fn improve(&mut self, guess: &mut Guess, frees_rounding: bool, steps: usize, tolerance: f64) -> Result<f64> {
        // How sharply the cost is expected to bend with each number, for each term of the likelihood. Zero fixes it.
        let mut bends =
            Guess { nugget: 0.03, variance: if self.likelihood.knows_errors() { 0.3 } else { 0.0 }, ..guess.clone() };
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

    #[inline(never)]
    fn at(&self, x: &[f64]) -> Guess {
        let mut guess = self.guess.clone();
        let mut numbers = guess.numbers();
        self.free.iter().zip(x).for_each(|(&index, &x)| *numbers[index] = x);
        guess
    }
}

impl Objective for Search<'_> {
    fn cost(&mut self, x: &[f64]) -> Result<f64> {
        self.cost_of(&self.at(x))
    }

    /// The likelihood's gradient is exact. The cheap map from parameters to a model is differenced.
    #[cold]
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

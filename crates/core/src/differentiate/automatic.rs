//! Chooses the ball and the degree at a point, and estimates the error of the result.
//!
//! Balls grow by half until their best scores stop improving. The winner's error is estimated from the evidence of its
//! own ball and from its distance to the two next best balls' results. The constants were fitted on Renka and Brown's
//! test functions, powers of x and single waves; test/differentiate/estimate.test.ts holds them to other functions too.

use super::Choice;
use super::ripple::Ripple;
use super::rounding::Rounding;
use super::trial::{Trial, Trials, length};
use crate::geometry::{Batch, Neighbor, larger, smaller, squared_distance};
use crate::leja::{CANDIDATES_PER_TERM, Widening, charted};
use crate::nodes::Nodes;
use crate::polynomial::Basis;
use crate::{MAX_DIMENSION, Result};

/// The search ends after this many balls in a row that fail to cut the score to `PROGRESS` times the best.
const PATIENCE: usize = 2;
const PROGRESS: f64 = 0.9;
/// Smaller balls get one more chance: they cost little, and their scores are erratic.
const SMALL_BALL: usize = 100;
/// Only a ball that is badly placed grows past this many points.
const MAX_POINTS: usize = 4096;

/// The misfit counts this over the degree, but at least once, and the next step this over the ball's points; both grow
/// with the order. A low degree in a small ball wins where the data is too sparse for the function, and its own
/// evidence then understates the error most.
const MISFIT_WEIGHT: f64 = 3.0;
const STEP_WEIGHT: f64 = 15.0;
const RIVAL_WEIGHT: f64 = 2.0;
/// Noise that is uniform in ±ε gives an error with the deviation ε‖w‖₂/√3, so this is three deviations.
const NOISE_WEIGHT: f64 = 1.75;

/// A ball with this many points for each term was chosen to subdue noise, and cannot see detail between its Leja points.
const WIDE_BALL: usize = 4;
/// At the data's edge the estimate grows by this many times itself, in a narrow ball and in a wide one. The error there
/// can be a long series of terms with one sign, as beside a singularity, of which a ball shows only the first.
const EDGE_WEIGHTS: [f64; 2] = [5.0, 1.0];

/// The winner and its rivals.
const KEPT: usize = 3;

pub struct Automatic<'a> {
    nodes: &'a Nodes,
    rounding: &'a Rounding,
    /// The noise that was declared.
    noise: f64,
    trials: Trials<'a>,
    widening: Widening,
    pairs: Vec<Neighbor>,
    /// The best so far, best first, and then the newest.
    ranked: [Trial; KEPT + 1],
}

impl<'a> Automatic<'a> {
    pub fn new(
        nodes: &'a Nodes,
        values: &'a [f64],
        rounding: &'a Rounding,
        basis: &'a Basis,
        order: usize,
        noise: f64,
    ) -> Result<Self> {
        let trials = Trials::new(nodes, values, basis, order)?;
        let widening = Widening::new(trials.terms[trials.least]);
        let ranked = std::array::from_fn(|_| Trial::new(trials.terms[order]));
        Ok(Self { nodes, rounding, noise, trials, widening, pairs: Vec::new(), ranked })
    }

    /// Differentiates at `centre`, where `near` stands, with at most `limit` neighbours.
    pub fn solve(
        &mut self,
        centre: &[f64],
        near: &mut Batch,
        limit: usize,
        values: &mut [f64],
        estimates: &mut [f64],
    ) -> Result<Choice> {
        let (mut count, mut last_degree) =
            (CANDIDATES_PER_TERM * self.trials.terms[self.trials.least], self.trials.least);
        let (mut made, mut stalled, mut last_room) = (0, 0, 0);
        self.trials.noise = self.noise;
        loop {
            // A last ball that is barely larger than the one before would be no second opinion.
            let is_last = count + count / 5 >= limit;
            let asked = if is_last { limit } else { count };
            let ball = charted(self.nodes.space(), near.nearest(asked)?);
            if ball.is_empty() {
                break;
            }
            self.try_ball(centre, ball, last_degree, made == 0)?;
            let (trial, best) = (&self.ranked[KEPT], &self.ranked[0]);
            last_degree = trial.choice.degree.max(self.trials.least);
            // Scores compare only where as many orders were checked.
            let is_lower = trial.checked == best.checked && trial.score < PROGRESS * best.score;
            let is_progress = made == 0 || trial.checked > best.checked || is_lower;
            // Once the degree can rise no further, a wider ball that is clearly worse will not be followed by a better.
            let is_past =
                trial.score > 2.0 * best.score && ball.len() >= self.trials.terms[self.trials.terms.len() - 1] * 2;
            let place = (0..made.min(KEPT)).find(|&k| trial.beats(&self.ranked[k])).unwrap_or(made.min(KEPT));
            self.ranked[place..=KEPT].rotate_right(1);
            made += 1;
            if is_last || ball.len() < asked {
                break;
            }
            if self.widening.would_help(self.nodes, &self.trials.sequence, ball)? {
                count *= 2;
                continue;
            }
            // In many dimensions it takes several balls to make room for one more degree, and only that one counts.
            let room = self.trials.room(ball.len());
            let counts = room > last_room || room + 2 >= self.trials.terms.len();
            (stalled, last_room) = (if is_progress { 0 } else { stalled + usize::from(counts) }, room);
            let patience = if ball.len() < SMALL_BALL { PATIENCE + 1 } else { PATIENCE };
            let is_settled = stalled >= patience || made > 1 && (is_past || self.ranked[0].is_at_rounding_level);
            if is_settled || made > 1 && count >= MAX_POINTS {
                break;
            }
            count += count / 2;
        }
        values.fill(f64::NAN);
        estimates.fill(f64::INFINITY);
        if made == 0 {
            return Ok(Choice::default());
        }
        let choice = self.ranked[0].choice;
        let ball = near.nearest(choice.neighbors)?;
        let is_wide = ball.len() >= WIDE_BALL * self.trials.terms[choice.degree];
        let mut ripple = Ripple::default();
        if is_wide {
            let noise = self.trials.noise;
            let residuals = self.trials.residuals(centre, ball, choice.degree)?;
            ripple = Ripple::find(self.nodes, ball, residuals, noise, &mut self.pairs)?;
        }
        let caution = 1.0 + EDGE_WEIGHTS[usize::from(is_wide)] * self.lopsidedness(centre, ball).powi(4);
        self.conclude(made.min(KEPT), caution, ripple, values, estimates);
        Ok(choice)
    }

    /// Makes the newest trial, with the values' rounding counted as noise.
    fn try_ball(&mut self, centre: &[f64], ball: &[Neighbor], last_degree: usize, is_first: bool) -> Result<()> {
        let all = self.trials.values;
        let mut values = ball.iter().map(|neighbor| all[neighbor.index as usize]);
        if is_first {
            let largest = values.clone().fold(0.0, |most, value| larger(most, value.abs()));
            self.trials.noise = larger(self.noise, self.rounding.near(largest));
        }
        self.trials.run(centre, ball, last_degree, &mut self.ranked[KEPT])?;
        // Equal values along one track are no plateau.
        let nearest = all[ball[0].index as usize];
        if self.ranked[KEPT].checked > self.trials.order && values.all(|value| value == nearest) {
            let hidden = self.rounding.of_plateau(nearest);
            if hidden > self.trials.noise {
                self.trials.noise = hidden;
                self.trials.run(centre, ball, last_degree, &mut self.ranked[KEPT])?;
            }
        }
        Ok(())
    }

    /// 0 if the ball's points surround its centre, and about 1 if they are all on one side.
    fn lopsidedness(&self, centre: &[f64], ball: &[Neighbor]) -> f64 {
        let mut mean = [0.0; MAX_DIMENSION];
        for neighbor in ball {
            let point = self.nodes.point(neighbor.index as usize);
            mean.iter_mut().zip(point).for_each(|(mean, x)| *mean += x / ball.len() as f64);
        }
        let (offset, radius) = (squared_distance(centre, &mean), ball[ball.len() - 1].squared);
        if offset < radius { smaller(2.0 * (offset / radius).sqrt(), 1.0) } else { 1.0 }
    }

    fn conclude(&self, made: usize, caution: f64, ripple: Ripple, values: &mut [f64], estimates: &mut [f64]) {
        let best = &self.ranked[0];
        let known = self.trials.terms[best.choice.degree.min(self.trials.order)];
        values[..known].iter_mut().zip(&best.derivatives).for_each(|(slot, own)| *slot = own.value);
        let rivals = || self.ranked[1..made].iter().filter(|rival| rival.checked == best.checked);
        for term in 0..best.checked.checked_sub(1).map_or(0, |order| self.trials.terms[order]) {
            let own = best.derivatives[term];
            // A worse rival is expected to be farther off, so less of its distance is held against the winner.
            let distance = |rival: &Trial| {
                let share = if rival.score > 0.0 { best.score / rival.score } else { 1.0 };
                share * (rival.derivatives[term].value - own.value).abs()
            };
            let dissent = rivals().map(distance).reduce(larger).unwrap_or(own.step);
            let order = self.trials.terms.partition_point(|&terms| terms <= term);
            let growth = (order.max(1) + 1) as f64;
            let systematic = larger(growth * MISFIT_WEIGHT / best.choice.degree as f64, 1.0) * own.misfit
                + growth * STEP_WEIGHT / best.choice.neighbors as f64 * own.next_step
                + RIVAL_WEIGHT * dissent;
            let estimate = length(&[larger(caution * systematic, ripple.derivative(order)), NOISE_WEIGHT * own.noise]);
            if estimate.is_finite() && own.value.is_finite() {
                estimates[term] = estimate;
            }
        }
    }
}

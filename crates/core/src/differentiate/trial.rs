//! Tries the degrees in one ball. Leja points are nested, so one factorisation gives, for every degree d:
//!
//! - the *gain* ‖w‖₂ of each derivative's stencil;
//! - the *misfit*, the interpolant's residual at the ball's other points, which holds truncation error and noise alike;
//! - the *step*, the root of the sum of squares of what the Newton terms of degree d add to the derivative.
//!
//! The degree with the lowest score, gain × (misfit + noise) + a share of the step, is the ball's best.

use super::Choice;
use crate::geometry::{Neighbor, larger, smaller};
use crate::leja::{Sequence, is_outlying};
use crate::linalg::lu::{BLOCK, Block, Registers};
use crate::nodes::Nodes;
use crate::polynomial::{Basis, MAX_TERMS, term_count};
use crate::{Result, memory};

/// The highest degree that is chosen, and the most terms, unless the order needs more. Cost grows as their cube.
const MAX_DEGREE: usize = 18;
const MAX_CHOSEN_TERMS: usize = 300;
/// A ball has at least this many points for each Leja point, so that enough are left to show the misfit.
const POINTS_PER_TERM: f64 = 1.45;
/// A ball is tried up to this many degrees above the last ball's best.
const CLIMB: usize = 4;
/// A lower degree whose misfit is this many times the best's is not worth its stencil's cost.
const HOPELESS: f64 = 4.0;

/// In the score: the share of the misfit that is taken from the nearest third of the points, and the step's weight.
const NEAR_SHARE: f64 = 0.7;
const STEP_WEIGHT: f64 = 0.4;
/// A step this many times the next one marks the end of a polynomial, and says nothing more about the error.
const ABRUPT: f64 = 30.0;
/// A score within this factor of what the rounding of the values alone would give cannot be bettered by much.
const ROUNDING_LEVEL: f64 = 16.0;

/// One degree in one ball.
#[derive(Clone, Default)]
pub struct Trial {
    pub choice: Choice,
    /// Derivatives of a lower order than this can be checked against a higher degree.
    pub checked: usize,
    pub score: f64,
    pub is_at_rounding_level: bool,
    pub derivatives: Vec<Evidence>,
}

/// What a trial says of one derivative, in the frame's units.
#[derive(Clone, Copy, Default)]
pub struct Evidence {
    pub value: f64,
    /// Gain × the misfit near the centre.
    pub misfit: f64,
    /// Gain × noise.
    pub noise: f64,
    pub step: f64,
    pub next_step: f64,
}

impl Trial {
    pub fn new(derivatives: usize) -> Self {
        Self { derivatives: vec![Evidence::default(); derivatives], ..Self::default() }
    }

    pub fn beats(&self, other: &Self) -> bool {
        self.checked > other.checked || self.checked == other.checked && self.score < other.score
    }
}

/// The highest degree that the search needs a basis for: one more than it chooses, where that is affordable.
pub fn highest_degree(dimension: usize, order: usize) -> usize {
    let is_affordable = |degree: usize| {
        let is_usual = degree <= MAX_DEGREE + 1 && term_count(dimension, degree - 1) <= MAX_CHOSEN_TERMS;
        let limit = if degree > order + 1 { 2 * MAX_CHOSEN_TERMS } else { MAX_TERMS };
        (is_usual || degree <= order + CLIMB) && term_count(dimension, degree) <= limit && degree <= u8::MAX.into()
    };
    order + (order + 1..).take_while(|&degree| is_affordable(degree)).count()
}

pub struct Trials<'a> {
    pub values: &'a [f64],
    basis: &'a Basis,
    pub order: usize,
    /// A bound on the error of each value in the ball.
    pub noise: f64,
    /// The number of terms up to each degree.
    pub terms: Vec<usize>,
    /// The least degree at which every derivative can be checked.
    pub least: usize,
    pub sequence: Sequence,
    candidate: Trial,
    residuals: Vec<Block>,
    weights: Vec<Block>,
    /// For each degree, each derivative's value and step in u.
    sums: Vec<f64>,
    steps: Vec<f64>,
    /// For each degree, the misfit near the centre and in the whole ball.
    misfits: Vec<(f64, f64)>,
}

impl<'a> Trials<'a> {
    /// `basis` has the degree that [`highest_degree`] gives.
    pub fn new(nodes: &Nodes, values: &'a [f64], basis: &'a Basis, order: usize) -> Result<Self> {
        let terms: Vec<usize> = (0..=basis.degree()).map(|degree| term_count(basis.dimension(), degree)).collect();
        let wanted = terms[order];
        Ok(Self {
            values,
            basis,
            order,
            noise: 0.0,
            least: basis.degree().min(order + 1),
            sequence: Sequence::new(nodes, basis, wanted),
            candidate: Trial::new(wanted),
            residuals: Vec::new(),
            weights: vec![[0.0; BLOCK]; basis.terms()],
            sums: memory::filled(0.0, terms.len() * wanted)?,
            steps: memory::filled(0.0, terms.len() * wanted)?,
            misfits: vec![(0.0, 0.0); terms.len()],
            terms,
        })
    }

    /// The highest degree that may be chosen in a ball of so many points.
    pub fn room(&self, count: usize) -> usize {
        let has_room = |degree: &usize| POINTS_PER_TERM * self.terms[*degree] as f64 <= count as f64;
        (self.least..self.basis.degree()).rfind(has_room).unwrap_or(self.least)
    }

    /// Leaves in `best` the ball's best degree near `last_degree`, the best of the ball before.
    pub fn run(&mut self, centre: &[f64], ball: &[Neighbor], last_degree: usize, best: &mut Trial) -> Result<()> {
        let top = self.room(ball.len()).min(last_degree + CLIMB);
        let is_ahead = top < self.basis.degree() && self.terms[top + 1] < ball.len();
        let sought = self.terms[top + usize::from(is_ahead)];
        self.sequence.start(centre, ball, sought)?;
        let lacks_rank = !self.sequence.extend(sought);
        let reached = self.sequence.degree();
        let rounding = self.record(ball, reached)?;
        let highest = top.min(reached);
        for degree in (highest.min(self.least.max(last_degree - 1))..=highest).rev() {
            if degree < highest && self.misfits[degree].0 > HOPELESS * self.misfits[best.choice.degree].0 && !lacks_rank
            {
                break;
            }
            self.assess(ball, degree, reached, lacks_rank, rounding);
            if degree == highest || self.candidate.beats(best) {
                std::mem::swap(&mut self.candidate, best);
            }
        }
        Ok(())
    }

    /// The residuals of one degree's interpolant at the ball's points.
    pub fn residuals(&mut self, centre: &[f64], ball: &[Neighbor], degree: usize) -> Result<&[f64]> {
        self.sequence.start(centre, ball, self.terms[degree])?;
        self.sequence.extend(self.terms[degree]);
        self.sequence.load(self.values, ball, &mut self.residuals)?;
        self.sequence.refine(&mut self.residuals, 0..self.sequence.count());
        Ok(self.residuals.as_flattened())
    }

    /// Interpolates at each degree in turn. Returns the rounding error of the ball's values.
    fn record(&mut self, ball: &[Neighbor], reached: usize) -> Result<f64> {
        let wanted = self.terms[self.order];
        self.sequence.load(self.values, ball, &mut self.residuals)?;
        let largest = self.residuals.as_flattened().iter().fold(0.0, |most, value| larger(most, value.abs()));
        let mut done = 0;
        for degree in 0..=reached {
            let terms = self.terms[degree];
            self.sequence.refine(&mut self.residuals, done..terms);
            self.sequence.coefficients(terms, &mut self.sums[degree * wanted..][..wanted]);
            for (block, steps) in self.steps[degree * wanted..][..wanted].chunks_mut(BLOCK).enumerate() {
                let squares = sum_of_squares((done..terms).map(|k| self.sequence.contribution(k, block)));
                steps.iter_mut().zip(squares).for_each(|(step, square)| *step = square.sqrt());
            }
            // The residuals at the Leja points themselves are zero, and do not count.
            let inner = (ball.len() / 3).max(6 * ball.len() / (ball.len() - terms).max(6)).min(ball.len());
            let spare = inner - (0..terms).filter(|&k| self.sequence.pick(k) < inner).count();
            let residuals = self.residuals.as_flattened();
            let whole = length(residuals) / ((ball.len() - terms).max(1) as f64).sqrt();
            let near = if spare >= 3 { length(&residuals[..inner]) / (spare as f64).sqrt() } else { whole };
            self.misfits[degree] = (near, whole);
            done = terms;
        }
        Ok(f64::EPSILON * largest)
    }

    /// Leaves one degree's trial in `candidate`.
    fn assess(&mut self, ball: &[Neighbor], degree: usize, reached: usize, lacks_rank: bool, rounding: f64) {
        let (wanted, terms) = (self.terms[self.order], self.terms[degree]);
        let trial = &mut self.candidate;
        trial.choice = Choice { degree, neighbors: ball.len(), radius: self.sequence.radius(ball, terms) };
        trial.checked = if is_outlying(&self.sequence, ball) { 0 } else { degree.min(self.order + 1) };
        let (near, whole) = self.misfits[degree];
        let misfit = NEAR_SHARE * near + (1.0 - NEAR_SHARE) * whole;
        let (mut gains, mut unit, mut term) = ([0.0; BLOCK], 1.0, 0);
        let (mut score, mut level) = (1.0, f64::INFINITY);
        let scored = trial.checked.saturating_sub(1).max(1) as f64;
        for order in 0..=self.order.min(degree) {
            let (mut squared_score, mut squared_gain) = (0.0, 0.0);
            while term < self.terms[order] {
                if term % BLOCK == 0 {
                    self.sequence.lagrange(term / BLOCK, &mut self.weights[..terms]);
                    gains = sum_of_squares(self.weights[..terms].iter().map(Registers::load));
                }
                let factor = unit * self.basis.factorial(term);
                let step_at = |degree: usize| factor * self.steps[degree * wanted + term];
                let (step, next_step) = match degree {
                    _ if degree < reached => {
                        (smaller(step_at(degree), ABRUPT * step_at(degree + 1)), step_at(degree + 1))
                    }
                    // The points lie on a surface of the next degree, so the misfit is blind to a part of the error.
                    1.. if lacks_rank => [larger(step_at(degree), step_at(degree - 1)); 2].into(),
                    _ => [step_at(degree); 2].into(),
                };
                let gain = factor * gains[term % BLOCK].sqrt();
                let (value, noise) = (factor * self.sums[degree * wanted + term], gain * (self.noise + rounding));
                trial.derivatives[term] = Evidence { value, misfit: gain * near, noise, step, next_step };
                let own = gain * misfit + noise + STEP_WEIGHT * step;
                squared_score += own * own;
                squared_gain += gain * gain;
                term += 1;
            }
            // Orders differ in their units, so their scores meet in a geometric mean. The value counts only alone.
            if order < trial.checked.max(1) && (order > 0 || trial.checked <= 1) {
                score *= squared_score.powf(0.5 / scored);
                level = smaller(level, squared_gain.sqrt() * rounding * ROUNDING_LEVEL - squared_score.sqrt());
            }
            unit /= self.sequence.scale();
        }
        trial.score = if score.is_nan() { f64::INFINITY } else { score };
        trial.is_at_rounding_level = level >= 0.0 && trial.checked > self.order;
    }
}

pub fn length(numbers: &[f64]) -> f64 {
    numbers.iter().map(|number| number * number).sum::<f64>().sqrt()
}

fn sum_of_squares(blocks: impl Iterator<Item = Registers>) -> Block {
    blocks.fold(Registers::splat(0.0), |sums, block| sums + block * block).store()
}

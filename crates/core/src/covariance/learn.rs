//! The choice of the covariance that makes the values most likely.
//!
//! One term is fitted first, and tells a rough field from a smooth one. Then two kinds of model compete: a rough term
//! with a smooth one, each with its own grain, which suits measurements; and one term whose smoothness is free, which
//! suits the values of a formula.

use super::blocks::Design;
use super::family::{EXPONENTIAL, Family, Guess, Term, USUAL_RANGE};
use super::search::Search;
use super::tips::{SLIGHT, blunt, round_tips};
use super::values::{spreads, tamed};
use super::{Axes, Component, Kernel, Metric, Model, Observations};
use crate::Result;

/// How many values the likelihood predicts, at most. The time is about proportional to it.
#[derive(Clone, Copy, PartialEq)]
pub struct Effort(pub usize);

impl Effort {
    pub const FULL: Self = Self(2400);
    /// One term only: enough to tell a gross error.
    pub const QUICK: Self = Self(500);
}

/// The degrees of freedom of the variances of the likelihood's blocks.
const FREEDOM: f64 = 4.0;
/// In the logarithm of the likelihood: what free smoothness must gain, as must each slope of a trend, and a gain that
/// leaves no doubt.
const MARGIN: f64 = 2.0;
const DECISIVE: f64 = 10.0;
/// The logarithm of a nugget or an amplitude that counts as none, beside the variogram between neighbours.
const NEGLIGIBLE: f64 = -8.0;
/// A learned covariance of measurements is mixed with the plain one, by a share that falls from 1 to 0 as its gain over
/// that rises from the first of these to the second. Its ten or so parameters gain that much by chance and by misfit.
const CHANCE: f64 = 6.0;
const PROOF: f64 = 18.0;
/// The logarithm of the plain covariance's range, in extents: long enough for its variogram to be straight.
const PLAIN_RANGE: f64 = 1.5;
/// From this many nodes, a third term is tried.
const THREE_SCALES: usize = 5000;
/// Data has gaps if no more than this share of its nodes are as far apart as those are wide.
const THINNED: f64 = 0.48;
/// Across gaps, a covariance that is too smooth costs far more than one that is too rough. So the logarithm of its
/// rounding is lowered by this, at the same width.
const HEDGE: f64 = 0.7;

struct Learning<'a> {
    data: &'a Observations,
    search: Search<'a>,
    design: Design,
    /// The one in which the likelihood's neighbours are near.
    metric: Metric,
    /// The design at the scale of the gaps, if that is what decided.
    coarse: Option<Design>,
}

/// It takes a bounded time, and depends on nothing but the set of nodes and their data.
#[cold]
pub fn learn(data: &Observations, axes: &Axes, effort: Effort) -> Result<Model> {
    let family = Family { axes, spacing: data.spacing() };
    let shape = vec![0.0; family.shape_count()];
    let metric = family.metric(&shape);
    let term = Term { kernel: EXPONENTIAL, amplitude: 0.0, range: USUAL_RANGE, rounding: -8.0, shape };
    let mut start = Guess { terms: vec![term], ..Guess::default() };
    let [spread, left_by_covariates, left_by_plane] = spreads(data, axes)?;
    let [low, high] = data.range();
    let rounding_error = 1e-13 * spread + 4.0 * f64::EPSILON * high.max(-low);
    if left_by_plane <= rounding_error {
        // The trend is all there is, and any covariance gives it.
        start.has_linear_trend = left_by_covariates > rounding_error;
        let model = family.model(&start);
        let is_shown = data.count() > 1 + axes.slopes.len() + data.covariates.len();
        let deviation = if is_shown { 1e-15 * spread } else { spread };
        return Ok(Model { nugget: 0.0, variance: (deviation * deviation / model.sill()).max(1e-290), ..model });
    }
    start.has_linear_trend = left_by_plane < 0.1 * left_by_covariates;
    let (given, predicted) = match data.nodes.dimension() {
        1 | 2 => (20, 12),
        3 => (32, 16),
        _ => (56, 24),
    };
    let overview = if data.count() <= effort.0 / 2 { data.count() } else { effort.0 / 3 };
    // All blocks share a covariate's coefficient, so there they weigh more nearly alike.
    let freedom = if data.covariates.is_empty() { FREEDOM } else { 2.0 * FREEDOM };
    let design = Design { given, predicted, overview, details: effort.0 - overview, is_coarse: false, freedom };
    let mut learning = Learning { data, search: Search::new(family, spread), design, metric, coarse: None };
    let single = learning.one_term(start)?;
    let best =
        if effort == Effort::QUICK { learning.without_hot_spots(single.1)? } else { learning.best_kind(single)? };
    learning.finish(&best)
}

impl Learning<'_> {
    fn arrange(&mut self) -> Result<()> {
        self.search.arrange(self.data, &self.metric, self.design)
    }

    /// From the best of a few starts. Neighbours are chosen again whenever the metric has moved.
    #[cold]
    fn one_term(&mut self, start: Guess) -> Result<(f64, Guess)> {
        self.arrange()?;
        let Family { axes, spacing } = self.search.family;
        let ([x, y, ..], mut best) = (axes.sides, (f64::INFINITY, start.clone()));
        let is_oblong = axes.dimension == 2 && x.min(y) > 0.0 && x.max(y) > 5.0 * x.min(y);
        for is_stretched in [false, true].into_iter().take(1 + usize::from(is_oblong)) {
            for (kernel, range, nugget) in [
                (EXPONENTIAL, USUAL_RANGE, -1.0),
                (EXPONENTIAL, 0.5 * spacing.ln() - 1.0, 1.0),
                (Kernel::Matern52, USUAL_RANGE, -3.0),
                (Kernel::Matern52, -1.0, -9.0),
            ] {
                let mut guess = Guess { nugget, ..start.clone() };
                (guess.terms[0].kernel, guess.terms[0].range) = (kernel, range);
                if is_stretched {
                    guess.terms[0].shape[0] = 0.5 * (y / x).ln();
                }
                let cost = self.search.cost_of(&guess)?;
                if cost < best.0 {
                    best = (cost, guess);
                }
            }
        }
        for round in 0..4 {
            best.0 = self.search.improve(&mut best.1, false, 12, 0.3)?;
            let next = self.search.family.metric(&best.1.terms[0].shape);
            if round == 3 || !differs(&self.metric, &next) {
                break;
            }
            self.metric = next;
            self.arrange()?;
        }
        Ok(best)
    }

    #[cold]
    fn best_kind(&mut self, (cost, single): (f64, Guess)) -> Result<Guess> {
        let (first, mut nested) = (&single.terms[0], single.clone());
        let (is_rough, mut second) = (first.kernel == EXPONENTIAL, first.clone());
        (second.kernel, second.amplitude, second.range) = if is_rough {
            nested.terms[0].range -= 0.5;
            (Kernel::Matern52, -2.0, first.range.min(-1.0) - 0.5)
        } else {
            (EXPONENTIAL, (single.nugget - 1.0).min(-2.0), USUAL_RANGE)
        };
        nested.terms.push(second);
        let nested_cost = self.search.improve(&mut nested, false, 30, 0.05)?;
        let is_decisive = nested_cost < cost - DECISIVE;
        let may_be_smooth = if is_rough {
            is_decisive && single.nugget > 0.0
        } else {
            !is_decisive || nested.terms[1].amplitude < NEGLIGIBLE
        };
        let mut smooth = single.clone();
        let range = first.range.min(0.0) + 0.7;
        let term = &mut smooth.terms[0];
        (term.kernel, term.range, term.rounding) = (EXPONENTIAL, range, range - self.search.family.spacing.ln());
        let best = if is_rough || nested_cost < cost { (nested_cost, nested) } else { (cost, single) };
        if may_be_smooth && self.prefers(&mut smooth, &best)? {
            return self.across_gaps(smooth);
        }
        let best = if self.data.count() >= THREE_SCALES && best.1.terms.len() > 1 {
            self.with_third_term(best)?
        } else {
            best
        };
        let mut best = if best.1.terms.len() > 1 { self.without_hot_spots(best.1)? } else { best.1 };
        let (cost, mut tilted) = (self.search.cost_of(&best)?, Guess { has_linear_trend: true, ..best.clone() });
        if self.search.cost_of(&tilted)? < cost - MARGIN * self.search.family.axes.slopes.len() as f64 {
            self.search.improve(&mut tilted, false, 12, 0.1)?;
            best = tilted;
        }
        Ok(best)
    }

    /// Improves a very smooth guess, and tells whether it beats another. It must do so with one variance for all blocks
    /// too, or else it has passed over a spike or a crease, around which it would ring.
    #[cold]
    fn prefers(&mut self, smooth: &mut Guess, (cost, other): &(f64, Guess)) -> Result<bool> {
        let gain = cost - self.search.improve(smooth, true, 30, 0.1)?;
        self.search.likelihood.freedom = 0.0;
        let holds_everywhere = self.search.cost_of(smooth)? < self.search.cost_of(other)?;
        self.search.likelihood.freedom = self.design.freedom;
        Ok(holds_everywhere && gain > MARGIN)
    }

    /// Many nodes span more scales than two terms can follow, and those between decide what fills a gap.
    #[cold]
    fn with_third_term(&mut self, (cost, guess): (f64, Guess)) -> Result<(f64, Guess)> {
        let (mut more, mut third) = (guess.clone(), guess.terms[0].clone());
        let ranges = [0, 1].map(|index| guess.terms[index].range);
        (third.kernel, third.range) = (Kernel::Matern32, 0.5 * (ranges[0] + ranges[1]));
        third.amplitude = 0.5 * guess.terms[1].amplitude - 1.0;
        more.terms.push(third);
        let more_cost = self.search.improve(&mut more, false, 25, 0.05)?;
        Ok(if more_cost < cost - 0.5 * DECISIVE { (more_cost, more) } else { (cost, guess) })
    }

    #[cold]
    fn without_hot_spots(&mut self, mut guess: Guess) -> Result<Guess> {
        if let Some(tamed) = tamed(self.data) {
            self.search.arrange(&tamed, &self.metric, self.design)?;
            self.search.improve(&mut guess, false, 30, 0.05)?;
            self.arrange()?;
        }
        Ok(guess)
    }

    /// A very smooth covariance must hold for the wildest part of exact values, and at the scale of their gaps: along a
    /// survey line, many fit to ten digits that would be far out between the lines.
    #[cold]
    fn across_gaps(&mut self, mut guess: Guess) -> Result<Guess> {
        let (terms, nugget) = (self.search.likelihood.terms.min(self.design.overview), guess.nugget);
        (self.design.freedom, self.metric) = (0.0, self.search.family.metric(&guess.terms[0].shape));
        if nugget < NEGLIGIBLE {
            let coarse = Design { is_coarse: true, details: 0, ..self.design };
            self.search.arrange(self.data, &self.metric, coarse)?;
            if (self.search.likelihood.terms as f64) < THINNED * terms as f64 {
                self.search.improve(&mut guess, true, 30, 0.1)?;
                let term = &mut guess.terms[0];
                (term.rounding, term.range) = (term.rounding - 0.5 * HEDGE, term.range + 0.5 * HEDGE);
                // Only the nearest nodes show how exact the values are.
                self.arrange()?;
                let mut best = (f64::INFINITY, nugget);
                for step in -4..=3 {
                    guess.nugget = nugget + 2.0 * f64::from(step);
                    let cost = self.search.cost_of(&guess)?;
                    best = if cost < best.0 { (cost, guess.nugget) } else { best };
                }
                self.coarse = Some(coarse);
                return Ok(Guess { nugget: best.1, ..guess });
            }
        }
        self.arrange()?;
        self.search.improve(&mut guess, true, 20, 0.1)?;
        Ok(guess)
    }

    /// Drops a nugget for which there is no evidence, and takes the variance that suits the model best.
    #[cold]
    fn finish(&mut self, guess: &Guess) -> Result<Model> {
        let (mut model, likelihood) = (self.search.family.model(guess), &mut self.search.likelihood);
        let cost = likelihood.cost(&model)?;
        if likelihood.cost(&Model { nugget: 0.0, ..model.clone() })? < cost + 0.05 {
            model.nugget = 0.0;
        }
        round_tips(&mut model, self.data, self.search.family.axes, SLIGHT)?;
        if let Some(coarse) = self.coarse {
            self.search.arrange(self.data, &self.metric, coarse)?;
        }
        let likelihood = &mut self.search.likelihood;
        // Where the likelihood cannot be computed, the values' spread stands for the sill.
        let variance = if likelihood.cost(&model)?.is_finite() { likelihood.variance * model.sill() } else { 1.0 };
        model.variance = variance / model.sill();
        let is_sure = !self.temper(&mut model, guess)?;
        blunt(&mut model, self.data, self.search.family.axes, &mut self.search.likelihood, is_sure)?;
        let sill = model.variance * model.sill() * self.search.spread * self.search.spread;
        Ok(Model { variance: sill.clamp(1e-290, 1e305) / model.sill(), ..model })
    }

    /// Few measurements fit many covariances about equally well, and the likeliest is often a freak. The plain one, a
    /// straight variogram with no nugget and no grain, has nothing to learn and is seldom far from the best. Returns
    /// whether it was mixed in.
    #[cold]
    fn temper(&mut self, model: &mut Model, guess: &Guess) -> Result<bool> {
        let is_exact = guess.terms.len() == 1 && guess.nugget < NEGLIGIBLE;
        if is_exact || self.data.nodes.dimension() > 2 || self.search.likelihood.knows_errors() {
            return Ok(false);
        }
        let cost = self.search.cost_of(guess)?;
        let shape = vec![0.0; self.search.family.shape_count()];
        let term = Term { kernel: EXPONENTIAL, amplitude: 0.0, range: PLAIN_RANGE, rounding: -8.0, shape };
        let mut plain = self.search.family.model(&Guess { terms: vec![term], ..guess.clone() });
        plain.nugget = 0.0;
        round_tips(&mut plain, self.data, self.search.family.axes, SLIGHT)?;
        let share = ((PROOF - (self.search.likelihood.cost(&plain)? - cost)) / (PROOF - CHANCE)).min(1.0);
        if share > 0.0 {
            let kept = 1.0 - share;
            model.nugget *= kept;
            model.components.retain_mut(|component| {
                component.sill *= kept;
                kept > 0.0
            });
            let sill = share * plain.sill() * self.search.likelihood.variance / model.variance;
            model.components.push(Component { sill, ..plain.components[0] });
        }
        Ok(share > 0.0)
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

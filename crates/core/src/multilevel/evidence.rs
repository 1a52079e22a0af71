//! The prior and the ridge that suit a level, by the marginal likelihood of a sample of its patches.

use super::aim::{Aim, EXACT};
use super::descent::{Descent, batches};
use super::lanes::{LANES, Lanes};
use super::plan::{DECAYS, Priors};
use super::prior::Prior;
use super::survey::MANY;
use super::system::System;
use crate::Result;
use crate::polynomial::Scalar;

pub const RIDGES: [f64; 2] = [1e-15, SILENT];
/// One patch in this many is in the sample, within limits. The evidence of noisy values is weak, so they take more.
const THINNING: usize = 64;
const MOST_SAMPLED: usize = 512;
const LEAST_SAMPLED: usize = 12;
/// Among more than a few smooth values the patches of a level are much alike, and fewer tell as much.
const LEAST_SMOOTH: usize = 8;
const LEAST_NOISY: usize = 48;
/// A smaller fall in deviance is not worth a step.
const NOTICEABLE: f64 = 0.05;

/// A level is silent, but for patches with strong evidence of their own, unless it lowers the deviance by this much.
const SIGNIFICANT: f64 = 4.0;
/// Among many nodes, a sample speaks for a hundred times as many patches, and one chance in twenty that they all follow the
/// noise is too much. So it takes this to break a silence.
const SIGNIFICANT_AFTER_SILENCE: f64 = 25.0;
const SILENT: f64 = 1e10;

/// What a level's patches have in common.
#[derive(Clone, Copy)]
pub struct Custom {
    /// A place in `DECAYS`.
    pub decay: usize,
    pub ridge: f64,
}

/// The equations of the sample, each batch with its counts of nodes.
pub struct Evidence {
    batches: Vec<(System, Lanes)>,
    /// What the variance of the residuals is known to be at least.
    floor: f64,
    least: usize,
}

impl Evidence {
    pub fn new(aim: &Aim) -> Self {
        let least = if aim.noise > 0.0 {
            LEAST_NOISY
        } else if aim.tolerance > EXACT && aim.decay.is_none() {
            LEAST_SMOOTH
        } else {
            LEAST_SAMPLED
        };
        Self { batches: Vec::new(), floor: aim.floor, least }
    }

    /// Takes the sample from the last level.
    pub fn collect(&mut self, descent: &mut Descent) -> Result<()> {
        let count = descent.level().count();
        let size =
            (if descent.is_partial { count } else { count / THINNING }).clamp(self.least, MOST_SAMPLED).min(count);
        self.batches.resize_with(size.div_ceil(LANES), || (System::new(descent.terms.count()), Lanes::ZERO));
        for (batch, (system, nodes)) in batches(size).zip(&mut self.batches) {
            // The golden section keeps the sample out of step with the lattice.
            let jittered = |at: usize| at as f64 + (at as f64 * 0.618_034).fract();
            descent.load(batch.map(|at| (jittered(at) * count as f64 / size as f64) as usize), system)?;
            *nodes = descent.sums.count;
        }
        Ok(())
    }

    /// −2 ln of the likelihood, up to a constant, with each patch's own variance at its best.
    fn deviance(&mut self, prior: &Prior, ridge: f64) -> f64 {
        let (ridge, mut sum) = (Lanes::splat(ridge), Lanes::ZERO);
        for (system, count) in &mut self.batches {
            // Residuals near the rounding error must not sway the choice.
            let (effect, least) =
                (system.solve(prior, ridge), system.resolution.times(1e3) + system.weight().times(EXACT * EXACT));
            let left = (system.before - effect.gain).fast_max(Lanes::ZERO) + least;
            let held = left.fast_max(*count * self.floor);
            sum +=
                *count * ((held / (system.before + least)).ln() + left / held) + system.log_determinant(prior, ridge);
        }
        sum.reduce_add()
    }

    /// The ridge of least deviance, and that deviance, found by steps of each of these factors in turn.
    #[cold]
    pub fn best_ridge(&mut self, prior: &Prior, start: f64, steps: &[f64]) -> (f64, f64) {
        let mut best = (start, self.deviance(prior, start));
        for &step in steps {
            let from = best.0;
            for factor in [step, 1.0 / step] {
                while (RIDGES[0]..=RIDGES[1]).contains(&(best.0 * factor)) {
                    let deviance = self.deviance(prior, best.0 * factor);
                    if deviance.is_nan() || deviance >= best.1 - NOTICEABLE {
                        break;
                    }
                    best = (best.0 * factor, deviance);
                }
                if best.0 != from {
                    break;
                }
            }
        }
        best
    }

    /// Starts from the custom of the level before. The decay stays as it is unless `may_change`.
    #[cold]
    pub fn best_custom(&mut self, descent: &Descent, priors: &mut Priors, start: Custom, may_change: bool) -> Custom {
        let mut decay = start.decay;
        // Past about the weight of a patch's nodes, the likelihood is too flat to show the way back.
        let weight: f64 = self.batches.iter().map(|(system, _)| system.weight().reduce_add()).sum();
        let ridge = start.ridge.min(0.03 * weight / (LANES * self.batches.len()) as f64);
        let mut best = self.best_ridge(priors.get(descent.terms, decay), ridge, &[10.0, 3.0]);
        for step in [1, -1] {
            while let Some(next) = decay.checked_add_signed(step).filter(|&next| may_change && next < DECAYS.len()) {
                let other = self.best_ridge(priors.get(descent.terms, next), best.0, &[3.0]);
                if other.1 >= best.1 - NOTICEABLE {
                    break;
                }
                (best, decay) = (other, next);
            }
            if decay != start.decay {
                break;
            }
        }
        // Each node is in several patches, which repeat its evidence if they are all in the sample.
        let sampled = (LANES * self.batches.len()) as f64 / descent.level().count() as f64;
        let repeats = 1.0 + sampled.min(1.0) * (descent.terms.corners().min(descent.level().count()) - 1) as f64;
        let silence = self.deviance(priors.get(descent.terms, decay), SILENT);
        let is_doubted = start.ridge >= SILENT && descent.survey.size(1) > MANY as u64;
        let significant = if is_doubted { SIGNIFICANT_AFTER_SILENCE } else { SIGNIFICANT };
        if silence - best.1 < significant * repeats && may_change {
            return Custom { decay: 1, ridge: SILENT };
        }
        Custom { decay, ridge: best.0 }
    }
}

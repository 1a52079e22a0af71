//! Each patch's own ridge, and whether to refine below it. Both rest on that patch's nodes alone.

use super::aim::Aim;
use super::evidence::RIDGES;
use super::lanes::{LANES, Lanes};
use super::plan::{Verdict, ridges};
use super::prior::Prior;
use super::survey::Sums;
use super::system::{Effect, System};
use crate::polynomial::Scalar;

/// The search stops when the next ridge is within this factor, or after this many solves.
const SLACK: f64 = 5.0;
const NOISY_SLACK: f64 = 2.0;
const MOST_PASSES: usize = 4;
/// Ridges above this for each unit of weight all leave a patch as it was.
const IDLE: f64 = 1e3;
/// A patch with this many nodes for each term is refined even if it shows nothing, since a small feature can hide in it.
const CROWDED: f64 = 20.0;

/// A patch passes through its nodes only if the correction's squared size is within this many times their mean square.
const SWING: f64 = 100.0;
/// The variance of a correction across a line of nodes is at most this many times the residuals' on it.
const ACROSS: f64 = 20.0;
/// Misfit counts as this many independent errors for each coefficient.
const INDEPENDENT: f64 = 8.0;
/// A patch that uses this share of its terms may have left something for smaller ones.
const SIGNAL: f64 = 0.25;
/// The least ridge of a patch with too few nodes, for each unit of weight and of its residuals' size.
const STEADY: f64 = 1e-4;

/// What is left of the values in some patches once they are solved.
struct Residuals {
    effect: Effect,
    squares: Lanes,
    /// Their degrees of freedom.
    spare: Lanes,
    variance: Lanes,
    /// The share of the variance that is surely more than noise.
    misfit: Lanes,
}

impl Residuals {
    #[inline(always)]
    fn new(system: &System, effect: Effect, count: Lanes, aim: &Aim) -> Self {
        let squares = (system.before - effect.gain - effect.penalty).fast_max(Lanes::ZERO) + system.resolution + TINY;
        let spare = (count - effect.freedom).fast_max(Lanes::splat(1e-3));
        let variance = squares / spare;
        // Three standard errors of the variance, and something for the error of the pilot's.
        let doubt = (Lanes::splat(2.0) / spare).sqrt().times(3.0).plus(1.3);
        let misfit = (Lanes::ONE - doubt.times(aim.noise) / variance).fast_max(Lanes::ZERO);
        Self { effect, squares, spare, variance: variance.fast_max(Lanes::splat(aim.floor)), misfit }
    }
}

const TINY: Lanes = Lanes::from_array([1e-300; LANES]);

/// Leaves `system` solved with the ridges of the verdicts, which come with the sums of the squared residuals and the
/// effective numbers of parameters. The
/// level's `usual` ridge counts as much as `votes` coefficients of the patch's own.
pub fn settle(
    system: &mut System,
    prior: &Prior,
    sums: &Sums,
    (usual, votes): (f64, f64),
    aim: &Aim,
) -> ([Verdict; LANES], [Lanes; 2]) {
    let (count, weight) = (sums.count, sums.moments[0]);
    // With too few nodes for its terms, a patch divides the rounding errors of its residuals by the ridge.
    let steady = count.simd_lt(Lanes::splat(0.7 * prior.size as f64)) & (system.before * weight).sqrt().times(STEADY);
    let least = weight.times(RIDGES[0]).fast_max(steady);
    let mut usual = Lanes::splat(usual).fast_max(least);
    let mut is_exact = count.simd_le(Lanes::splat(if aim.insists { (0.5 * prior.size as f64).max(1.0) } else { 0.0 }));
    let (mut ridge, mut pass) = (is_exact.select(least, usual), 1);
    let slack = if aim.most_ridge == f64::MAX { NOISY_SLACK } else { SLACK };
    loop {
        let verdicts = ridge.to_array().map(Verdict::new);
        ridge = ridges(verdicts);
        let effect = system.solve(prior, ridge);
        let left = Residuals::new(system, effect, count, aim);
        if pass == 1 {
            usual = is_exact.select(usual, usual.fast_min(ridge_for_surprise(prior, &left, ridge, aim)));
        }
        let next = next_ridge(system, prior, sums, &left, [ridge, usual], votes, aim).fast_max(least);
        let is_idle = next.fast_min(ridge).simd_gt(weight.times(IDLE));
        let is_near = is_idle | next.simd_lt(ridge.times(slack)) & next.times(slack).simd_gt(ridge);
        let swings = is_exact & (effect.penalty * weight).simd_gt((ridge * system.before).times(SWING));
        let is_done = (is_exact | is_near) & !swings;
        if is_done.all() || pass == MOST_PASSES {
            let open = are_open(system, prior, sums, &left, aim).to_bitmask();
            return (
                std::array::from_fn(|lane| verdicts[lane].opened(open >> lane & 1 == 1)),
                [left.squares, effect.freedom],
            );
        }
        (ridge, is_exact, pass) = (is_done.select(ridge, swings.select(usual, next)), is_exact & !swings, pass + 1);
    }
}

/// A ridge that suits the level can hide a feature that one patch has. Where the correction is larger than chance allows
/// (Laurent and Massart's bound on χ²), this is a ridge that expects it. Elsewhere it is infinite.
#[inline(always)]
fn ridge_for_surprise(prior: &Prior, left: &Residuals, ridge: Lanes, aim: &Aim) -> Lanes {
    let excess = left.effect.penalty / (left.variance * left.effect.freedom + TINY) - Lanes::ONE;
    let rarity = aim.rarity / prior.breadth;
    let is_surprise = excess.simd_gt(Lanes::splat(2.0 * (rarity.sqrt() + rarity)));
    is_surprise.select(left.effect.freedom * ridge / excess.times(prior.breadth), Lanes::splat(f64::INFINITY))
}

#[inline(always)]
fn next_ridge(
    system: &System,
    prior: &Prior,
    sums: &Sums,
    left: &Residuals,
    [ridge, usual]: [Lanes; 2],
    votes: f64,
    aim: &Aim,
) -> Lanes {
    let (freedom, penalty) = (left.effect.freedom.fast_max(Lanes::splat(1e-13)), left.effect.penalty);
    // MacKay's step towards the ridge of greatest likelihood, trusted as far as the patch has seen coefficients.
    let own = ridge * freedom * left.variance / (penalty + TINY);
    let own = own.fast_max(Lanes::splat(RIDGES[0])).fast_min(Lanes::splat(RIDGES[1]));
    let seen = freedom.fast_max((penalty / left.variance).fast_min(Lanes::splat(prior.size as f64)));
    let information = seen * left.spare / (seen + left.spare);
    let likely = usual * ((own / usual).ln() * information / information.plus(votes)).exp();
    // Likelihood cannot see across a line of nodes. The correction there is held to about the size that it has on them.
    let held = left.variance * sums.moments[0] / (system.before + system.resolution + TINY).times(ACROSS);
    // Misfit is smooth, so many nodes only repeat what a few say of it.
    let repeats = (sums.count / seen.times(INDEPENDENT) - Lanes::ONE).fast_max(Lanes::ZERO);
    likely.fast_max(held).fast_min(Lanes::splat(aim.most_ridge)) * (left.misfit * repeats).plus(1.0)
}

#[inline(always)]
fn are_open(system: &System, prior: &Prior, sums: &Sums, left: &Residuals, aim: &Aim) -> Lanes {
    let (count, size) = (sums.count, prior.size as f64);
    // Moments hide a residual that is far smaller than the correction. It is then taken as a share of that.
    let shown =
        (left.squares - system.resolution.times(3.0)).fast_max(Lanes::ZERO) + left.effect.gain.times(1.0 / 4096.0);
    let allowed = sums.moments[0].times(aim.tolerance * aim.tolerance) * left.spare.fast_max(count.times(0.25)) / count;
    let is_rough = shown.fast_min(left.squares).simd_gt(allowed);
    let seen = count.fast_min(Lanes::splat(size));
    let has_signal = left.effect.freedom.simd_gt(seen.times(SIGNAL));
    let may_gain = has_signal | left.misfit.simd_gt(Lanes::ZERO) | count.simd_gt(Lanes::splat(CROWDED * size));
    // A few nodes that the patch cannot tell apart may be a whole survey, seen from a stray point.
    let is_blurred = left.effect.freedom.simd_lt(seen.times(0.4))
        & left.spare.simd_gt(Lanes::splat(2.5))
        & left.misfit.simd_gt(Lanes::splat(0.9));
    if aim.insists {
        is_rough
    } else {
        is_rough & may_gain & (count.simd_gt(Lanes::splat(aim.least_nodes)) | is_blurred)
    }
}

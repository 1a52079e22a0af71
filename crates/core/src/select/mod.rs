//! `'auto'`. Two methods adapt to nearly any data: kriging, which is the most accurate from few nodes and across gaps,
//! and the multilevel fit, which is far faster. The data's size, texture and gaps say which to try, and where both are
//! plausible they race on held-out balls. Derivatives, and the options of weights, call for a blend.

mod angles;
mod blends;
mod entrants;
mod race;
mod trials;

pub use race::Trial;

use crate::Result;
use crate::fitting::Stage;
use crate::function::Problem;
use crate::mask::Mask;
use crate::methods::{Options, Outside, multilevel};
use crate::multilevel::{MAX_DEGREES, Prospect};
use entrants::{Levels, krige};

/// Up to this many nodes, kriging solves for all or most at once, and only an exact fit is preferred to that.
const FEW: usize = 500;
/// Up to this many, measurements are kriged with no race.
const SOME: usize = 5000;
/// From this many on, kriging must win the race.
const MANY: usize = 20_000;
/// It takes some twenty times as long, so it must then leave at most this much of the error.
const WORTH_KRIGING: f64 = 0.87;
/// Past this many it is not tried.
const MOST_KRIGED: usize = 250_000;
/// The error on the map of a smooth function, as a share of the values' range, at which the search ends: for few nodes,
/// with gaps, where that error is less sure, and without.
const EXACT: f64 = 1e-10;
const ENOUGH_WITH_GAPS: f64 = 1e-5;
const ENOUGH: f64 = 5e-5;
/// Among `MANY` nodes with gaps, kriging takes up to a hundred times as long. So from there that share grows as the fourth
/// power of the count, up to less than a step of a map's 256 colours.
const ENOUGH_FOR_MANY: f64 = 3e-3;

pub struct Selection {
    /// The options that ask for the method chosen, before and after its defaults were resolved.
    pub requested: Options,
    pub resolved: Options,
    /// Its fit, begun or done.
    pub stage: Stage,
    pub trials: Vec<Trial>,
    /// If the choice has found them on its way.
    pub map_error: Option<f64>,
    pub outliers: Option<Vec<u32>>,
}

/// `merge_close` is that option as the caller gave it, since looking for close points would slow the fastest method.
#[cold]
pub fn select(
    options: &Options,
    merge_close: Option<bool>,
    problem: Problem,
    mask: Option<&Mask>,
) -> Result<Selection> {
    if let Some(period) = options.period {
        return angles::select_for_angles(options, problem, period, &|options, problem| {
            select(options, merge_close, problem, mask)
        });
    }
    let (samples, weights) = (problem.samples, (options.power, options.support, options.neighbors));
    if samples.data.has_derivatives() || weights != (None, None, None) || options.outside == Some(Outside::Nan) {
        return blends::select(options, problem);
    }
    if samples.dimension > MAX_DEGREES.len() || !samples.covariates.is_empty() {
        return blends::or_polynomials(krige(options, problem, None)?.chosen(), options, problem);
    }
    let plain = Options { merge_close, ..options.clone() };
    let prospect = Prospect::new(problem, multilevel::merging(&plain))?;
    let (count, texture) = (prospect.count(), prospect.texture);
    let is_smooth = !texture.is_rough && texture.depth > 0 && samples.sigma.is_none();
    let mut rival = None;
    if prospect.is_resolved() && (is_smooth || count > SOME) {
        let levels = Levels::new(&prospect, problem, mask)?;
        let has_gaps = levels.has_gaps();
        if is_smooth || !has_gaps || count > MOST_KRIGED {
            let entrant = levels.fit(plain)?;
            let share = if count <= FEW {
                EXACT
            } else if has_gaps {
                (ENOUGH_WITH_GAPS * (count as f64 / MANY as f64).max(1.0).powi(4)).min(ENOUGH_FOR_MANY)
            } else {
                ENOUGH
            };
            let [low, high] = entrant.fitted.range;
            let is_enough = entrant.map_error <= Some(options.tolerance.unwrap_or(share * (high - low)));
            if count > MOST_KRIGED || is_smooth && is_enough {
                return levels.conclude(entrant.chosen());
            }
            rival = Some((levels, entrant));
        }
    }
    let Some((levels, rival)) = rival else { return Ok(krige(options, problem, None)?.chosen()) };
    // Balls do not see across survey lines, where kriging is the safer.
    let is_open = count > FEW && !levels.has_gaps();
    let kriging = krige(options, problem, is_open.then(|| levels.balls(&rival)).as_deref())?;
    let is_favourite = count >= MANY || texture.is_noisy();
    if is_open && if is_favourite { !kriging.beats(&rival, WORTH_KRIGING) } else { rival.beats(&kriging, 1.0) } {
        levels.conclude(rival.chosen_over(kriging))
    } else {
        Ok(kriging.chosen_over(rival))
    }
}

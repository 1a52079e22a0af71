//! Candidates with their errors at the same held-out nodes, and when one is better than another.

use super::Selection;
use crate::fitting::Stage;
use crate::function::Fitted;
use crate::methods::Options;
use crate::multilevel::Absence;
use crate::statistics::root_mean_square;

/// Standard errors by which a challenger must win. It then wins by chance one time in twenty.
pub const MARGIN: f64 = 1.65;
/// One that leaves only this much of the error needs no test.
const DECISIVE: f64 = 0.5;

/// A candidate of `'auto'`, with its errors at the nodes that were held out.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Trial {
    /// The options that ask for it.
    pub options: Options,
    /// The root mean square error at single nodes.
    pub rmse: f64,
    /// The mean absolute error there.
    pub mae: f64,
    /// The root mean square error to expect on its map, if that was estimated.
    #[serde(rename = "mapError", skip_serializing_if = "Option::is_none")]
    pub map_error: Option<f64>,
    /// Whether it is the one that was fitted.
    pub chosen: bool,
}

impl Trial {
    /// Errors that are NaN do not count.
    pub fn new(options: Options, errors: &[f64], chosen: bool) -> Self {
        let known = || errors.iter().filter(|error| !error.is_nan());
        let count = known().count() as f64;
        Self {
            options: Options { mask: None, ..options },
            rmse: root_mean_square(&mut errors.iter().copied()),
            mae: known().map(|error| error.abs()).sum::<f64>() / count,
            map_error: None,
            chosen,
        }
    }
}

/// Whether errors are smaller than those at the same nodes by more than chance: by `margin` standard errors in their
/// squares or, since a few large ones can leave that in doubt, by twice as many in their sizes.
pub fn is_surely_smaller(own: &[f64], others: &[f64], margin: f64) -> bool {
    let count = own.len() as f64;
    let advantage = |loss: fn(f64) -> f64| {
        let gains = || others.iter().zip(own).map(|(&a, &b)| loss(a) - loss(b));
        let mean = gains().sum::<f64>() / count;
        mean / (gains().map(|gain| (gain - mean) * (gain - mean)).sum::<f64>() / (count - 1.0) / count).sqrt()
    };
    advantage(|e| e * e) > margin || advantage(f64::abs) > 2.0 * margin
}

pub struct Entrant {
    pub requested: Options,
    pub resolved: Options,
    pub fitted: Fitted,
    /// Its errors at the nodes that were left out alone, and at those and the middles of the balls.
    pub singles: Vec<f64>,
    pub errors: Vec<f64>,
    /// What a multilevel fit has left out, in the order of `errors`.
    pub absences: Vec<Absence>,
    pub map_error: Option<f64>,
}

impl Entrant {
    /// Whether it surely does better, and leaves at most this share of the error.
    pub fn beats(&self, holder: &Self, share: f64) -> bool {
        let unit = self.fitted.range[1] - self.fitted.range[0];
        let pairs = self.errors.iter().zip(&holder.errors).map(|(own, other)| (own / unit, other / unit));
        let (own, others): (Vec<_>, Vec<_>) = pairs.filter(|(own, other)| !(own + other).is_nan()).unzip();
        let [own_trial, other_trial] = [&own, &others].map(|errors| Trial::new(Options::default(), errors, false));
        let (by_squares, by_sizes) = (own_trial.rmse / other_trial.rmse, own_trial.mae / other_trial.mae);
        by_squares.max(by_sizes) < DECISIVE || by_squares < share && is_surely_smaller(&own, &others, MARGIN)
    }

    pub fn chosen(self) -> Selection {
        let Self { requested, resolved, fitted, singles, map_error, .. } = self;
        let trials = Vec::from_iter(
            (!singles.is_empty()).then(|| Trial { map_error, ..Trial::new(requested.clone(), &singles, true) }),
        );
        Selection { requested, resolved, stage: Stage::Done(fitted), trials, map_error, outliers: None }
    }

    pub fn chosen_over(self, loser: Self) -> Selection {
        let mut selection = self.chosen();
        selection.trials.extend(loser.chosen().trials.into_iter().map(|trial| Trial { chosen: false, ..trial }));
        selection
    }
}

//! From a problem to its hierarchies: by learning a plan for each chart, or by one that was learned before.

use super::Multilevel;
use super::aim::{Aim, EXACT, FEW, TOLERANCE, Wishes};
use super::descent::Descent;
use super::hierarchy::Hierarchy;
use super::layout::{Layout, Merging};
use super::learn::learn;
use super::pilot::{Texture, texture};
use super::plan::Plan;
use super::survey::{Sample, Survey};
use super::terms::{MAX_DEGREES, Terms};
use crate::function::{Fitted, Problem};
use crate::{Result, memory};

/// The coordinates in the root cell have 52 bits. Past these depths, few are left to tell the nodes of a cell apart.
const DOUBTFUL_DEPTH: usize = 34;
const HOPELESS_DEPTH: usize = 43;
/// New values are too rough for a plan if it misses them by this many times as much as it could be expected to, and
/// by this share of half their range.
const ROUGHER: f64 = 3.0;
const NEGLIGIBLE: f64 = 1e-4;

/// The options, in the caller's units.
#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub degree: Option<usize>,
    pub tolerance: Option<f64>,
    /// The standard deviation of the noise over that of the values.
    pub smoothing: Option<f64>,
    pub merging: Merging,
    /// Whether the surface ends at the data's box.
    pub is_clipped: bool,
}

pub struct Learned {
    pub degree: usize,
    smoothing: Option<f64>,
    /// The root mean square residual, over half the values' range.
    pub misfit: f64,
    /// The effective number of parameters.
    pub freedom: f64,
    /// For each chart.
    pub plans: Vec<Plan>,
}

impl Learned {
    #[cold]
    pub fn read(numbers: &[f64], layout: &Layout) -> Option<Self> {
        let ([degree, smoothing, misfit, freedom], mut rest) =
            numbers.split_first_chunk().map(|(head, rest)| (*head, rest))?;
        let plans = layout.charts.iter().map(|_| Plan::read(&mut rest)).collect::<Option<_>>()?;
        let is_whole = rest.is_empty() && degree as usize <= MAX_DEGREES[layout.charts[0].root.dimension - 1];
        is_whole.then_some(Self {
            degree: degree as usize,
            smoothing: (smoothing >= 0.0).then_some(smoothing),
            misfit,
            freedom,
            plans,
        })
    }

    #[cold]
    fn write(&self) -> Result<Vec<f64>> {
        let mut numbers = vec![self.degree as f64, self.smoothing.unwrap_or(-1.0), self.misfit, self.freedom];
        self.plans.iter().try_for_each(|plan| plan.write(&mut numbers))?;
        Ok(numbers)
    }
}

/// Nodes that are sorted and looked at, from which it is a short way to a fit.
pub struct Prospect<'a> {
    problem: Problem<'a>,
    pub(super) layout: Layout<'a>,
    pub texture: Texture,
}

impl<'a> Prospect<'a> {
    pub fn new(problem: Problem<'a>, merging: Merging) -> Result<Self> {
        Self::of(problem, Layout::new(problem, merging)?)
    }

    pub(super) fn of(problem: Problem<'a>, layout: Layout<'a>) -> Result<Self> {
        Ok(Self { texture: texture(layout.sample(layout.main()))?, problem, layout })
    }

    /// Whether most nodes can be told apart well.
    pub fn is_resolved(&self) -> bool {
        self.texture.depth <= DOUBTFUL_DEPTH
    }

    pub fn count(&self) -> usize {
        self.layout.count
    }

    /// Returns warnings.
    #[cold]
    pub(super) fn check_depth(&self) -> Result<Vec<String>> {
        let mut warnings = Vec::new();
        if !self.is_resolved() {
            let message = "Some points are so far from the rest that 'multilevel' cannot place those exactly. Remove \
                           the stray points, or choose 'kriging' or 'rbf'.";
            if self.texture.depth > HOPELESS_DEPTH {
                fail!(DegenerateGeometry, "{message}");
            }
            warnings.push(message.into());
        }
        Ok(warnings)
    }

    /// Resolves the degree, and the smoothing if there is noise.
    pub fn fit(&self, settings: &mut Settings) -> Result<Fitted> {
        let (layout, mut warnings) = (&self.layout, self.check_depth()?);
        let mut earlier = Learned::read(self.problem.learned, layout);
        if earlier.is_none() && layout.range[0] == layout.range[1] {
            earlier = Some(self.learn_for_any_values(settings)?);
        }
        let replayed = earlier.map(|learned| Ok(replay(layout, &learned)?.map(|fit| (learned, fit))));
        let (misfit, learned, charts) = match replayed.transpose()?.flatten() {
            Some((learned, (charts, misfit))) => {
                let noise = (self.texture.nugget * self.texture.variance).sqrt();
                if misfit > NEGLIGIBLE.max(ROUGHER * learned.misfit.max(noise)) {
                    warnings.push(format!(
                        "The cells and the smoothing were learned from values with less detail, and miss these by about \
                         {:.0e}. Call fit to learn them again.",
                        misfit * charts[0].spread
                    ));
                }
                (misfit, learned, charts)
            }
            None => self.learn(settings).map(|(learned, charts)| (learned.misfit, learned, charts))?,
        };
        (settings.degree, settings.smoothing) = (Some(learned.degree), learned.smoothing);
        let function =
            Multilevel { atlas: layout.atlas, charts, merging: settings.merging, is_clipped: settings.is_clipped };
        let interpolates = misfit <= if layout.count < FEW { 10.0 * EXACT } else { TOLERANCE };
        let (count, range) = (layout.count, layout.range);
        Ok(Fitted { function: Box::new(function), count, range, interpolates, learned: learned.write()?, warnings })
    }

    #[cold]
    pub(super) fn aim(&self, settings: &Settings, texture: Texture) -> (Aim, Option<f64>) {
        let (layout, sample) = (&self.layout, self.layout.sample(0));
        let deviation = layout.deviation();
        // Three digits, so that the report's figure gives the same fit.
        let shown = |noise: f64| Some(crate::base::three_digits(noise / deviation)).filter(|share| share.is_finite());
        let smoothing = settings.smoothing.or_else(|| shown(texture.noise()?));
        let wishes = Wishes {
            degree: settings.degree,
            tolerance: settings.tolerance.map(|tolerance| tolerance * sample.gain),
            noise: smoothing.map(|share| share * deviation),
            sigma: (layout.sigma * sample.gain).min(1e12),
        };
        (Aim::new(wishes, texture, sample.places.root.dimension, layout.count), smoothing)
    }

    fn learn(&self, settings: &Settings) -> Result<(Learned, Vec<Hierarchy>)> {
        let ((aim, smoothing), mut charts) = (self.aim(settings, self.texture), Vec::new());
        let mut learned = Learned { degree: aim.degree, smoothing, misfit: 0.0, freedom: 0.0, plans: Vec::new() };
        let fit = |sample: Sample| descend(sample, aim.degree, None, |descent| learn(descent, &aim));
        for chart in 0..self.layout.charts.len() {
            let (hierarchy, (plan, misfit)) = if aim.decay.is_some() {
                self.layout.sample(chart).packed(fit)?
            } else {
                fit(self.layout.sample(chart))?
            };
            learned.misfit = learned.misfit.max(misfit.root_mean_square());
            learned.freedom += misfit.freedom;
            learned.plans.push(plan);
            charts.push(hierarchy);
        }
        Ok((learned, charts))
    }

    /// Equal values say nothing, and are mostly fitted for the weights. So the plan is one for the roughest values.
    #[cold]
    fn learn_for_any_values(&self, settings: &Settings) -> Result<Learned> {
        let texture = Texture { variance: 1.0, ratio: 0.05, is_rough: true, ..Texture::default() };
        let (aim, smoothing) = self.aim(&Settings { tolerance: None, ..*settings }, texture);
        let (mut values, mut plans) = (memory::filled(0.0, self.layout.values.len())?, Vec::new());
        for sample in (0..self.layout.charts.len()).map(|chart| self.layout.sample(chart)) {
            let mut random = fastrand::Rng::with_seed(1);
            sample.order.iter().for_each(|&row| values[row as usize] = random.f64());
            let sample = Sample { values: &values, middle: 0.0, gain: 1.0, ..sample };
            plans.push(descend(sample, aim.degree, None, |descent| learn(descent, &aim))?.1.0);
        }
        Ok(Learned { degree: aim.degree, smoothing, misfit: 1.0, freedom: 0.0, plans })
    }
}

/// The hierarchies and their misfit, unless the plans are for other nodes.
fn replay(layout: &Layout, learned: &Learned) -> Result<Option<(Vec<Hierarchy>, f64)>> {
    let (mut charts, mut worst) = (Vec::new(), 0.0_f64);
    for (chart, plan) in learned.plans.iter().enumerate() {
        let (hierarchy, misfit) = descend(layout.sample(chart), learned.degree, None, |descent| plan.replay(descent))?;
        let Some(misfit) = misfit else { return Ok(None) };
        worst = worst.max(misfit.root_mean_square());
        charts.push(hierarchy);
    }
    Ok(Some((charts, worst)))
}

pub(super) fn descend<T>(
    sample: Sample,
    degree: usize,
    focus: Option<&[[f64; 3]]>,
    fit: impl FnOnce(&mut Descent) -> Result<T>,
) -> Result<(Hierarchy, T)> {
    let (root, terms) = (sample.places.root.clone(), Terms::new(sample.places.root.dimension, degree)?);
    let mut descent = Descent::new(Survey::new(sample, &terms), focus)?;
    let result = fit(&mut descent)?;
    let Descent { cells, polynomials, .. } = descent;
    Ok((Hierarchy { root, terms, cells, polynomials, middle: sample.middle, spread: 1.0 / sample.gain }, result))
}

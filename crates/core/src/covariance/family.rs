//! The covariances among which learning searches, their parameters, and what is believed of those beforehand.
//!
//! Every parameter is a logarithm. A component's amplitude is its variogram at the usual distance between nodes, not its
//! sill: data decides that well, and nearly apart from the range.

use super::{Axes, Component, Kernel, Metric, Model};
use crate::geometry::squared_distance;

pub const EXPONENTIAL: Kernel = Kernel::Exponential { rounding: 0.0 };

/// The likeliest range beforehand, and the cost of the square of a departure from it.
pub const USUAL_RANGE: f64 = -1.5;
const RANGE_COST: f64 = 0.1;
/// The cost of the square of mild anisotropy in a plane, and of the logarithm of strong.
const GRAIN_COST: f64 = 8.0;
const GRAIN_TAIL: f64 = 4.0;
/// The same for the stretch of each further axis, and for the difference between two terms' shapes.
const AXIS_COST: f64 = 0.15;
const UNLIKE_COST: f64 = 2.0;

#[derive(Clone)]
pub struct Term {
    /// An exponential's rounding is a parameter, and is ignored here.
    pub kernel: Kernel,
    pub amplitude: f64,
    /// In extents of the data.
    pub range: f64,
    /// In spacings of the nodes.
    pub rounding: f64,
    /// For a plane, a and b of the map exp([[a, b], [b, −a]]). From 3-D up, how much each further axis is stretched.
    pub shape: Vec<f64>,
}

#[derive(Clone, Default)]
pub struct Guess {
    pub terms: Vec<Term>,
    pub nugget: f64,
    /// Searched for only if errors are known. Otherwise the likelihood takes the best.
    pub variance: f64,
    pub has_linear_trend: bool,
}

impl Guess {
    pub fn numbers(&mut self) -> Vec<&mut f64> {
        let mut numbers = vec![&mut self.nugget, &mut self.variance];
        for term in &mut self.terms {
            numbers.extend([&mut term.amplitude, &mut term.range, &mut term.rounding]);
            numbers.extend(&mut term.shape);
        }
        numbers
    }
}

pub struct Family<'a> {
    pub axes: &'a Axes,
    /// The usual distance between nodes, in extents.
    pub spacing: f64,
}

/// The square of how far x lies outside an interval.
fn beyond(x: f64, low: f64, high: f64) -> f64 {
    (x - x.clamp(low, high)).powi(2)
}

impl Family<'_> {
    /// Whether the first two axes are a map, in which any direction may be the grain.
    fn has_plane(&self) -> bool {
        let [x, y, ..] = self.axes.sides;
        self.axes.dimension == 2 || self.axes.is_sphere() || self.axes.dimension == 3 && x < 10.0 * y && y < 10.0 * x
    }

    pub fn shape_count(&self) -> usize {
        match self.axes.dimension {
            _ if self.axes.is_global => 0,
            _ if self.axes.is_sphere() => 2,
            1 => 0,
            dimension => dimension,
        }
    }

    pub fn metric(&self, shape: &[f64]) -> Metric {
        let (extent, mut metric) = (self.axes.extent(), Metric::default());
        metric.diagonal[..self.axes.dimension].fill(1.0 / (extent * extent));
        let mut first = 0;
        if self.has_plane() && !shape.is_empty() {
            let [x, y, ..] = self.axes.sides;
            let side = if self.axes.dimension == 3 && !self.axes.is_sphere() { x.max(y) } else { extent };
            let size = (shape[0] * shape[0] + shape[1] * shape[1]).sqrt().max(1e-6);
            let grown = (2.0 * size).exp();
            let (cosh, sinh) =
                (0.5 * (grown + 1.0 / grown) / (side * side), 0.5 * (grown - 1.0 / grown) / (size * side * side));
            (metric.diagonal[0], metric.diagonal[1]) = (cosh + sinh * shape[0], cosh - sinh * shape[0]);
            (metric.cross, first) = (2.0 * sinh * shape[1], 2);
        }
        for axis in first..shape.len() {
            let side = if self.axes.sides[axis] > 0.0 { self.axes.sides[axis] } else { extent };
            metric.diagonal[axis] = (2.0 * shape[axis]).exp() / (side * side);
        }
        metric
    }

    pub fn model(&self, guess: &Guess) -> Model {
        let component = |term: &Term| {
            let lag = self.spacing * (-term.range).exp();
            let kernel = match term.kernel {
                Kernel::Exponential { .. } => {
                    Kernel::Exponential { rounding: (lag * term.rounding.exp()).min(Model::MAX_ROUNDING) }
                }
                other => other,
            };
            let sill = term.amplitude.exp() / (1.0 - kernel.at([lag * lag; 4])[0]).max(1e-12);
            Component { kernel, sill, metric: self.metric(&term.shape).scaled((-2.0 * term.range).exp()) }
        };
        Model {
            components: guess.terms.iter().map(component).collect(),
            nugget: guess.nugget.exp(),
            variance: guess.variance.exp(),
            has_linear_trend: guess.has_linear_trend,
        }
    }

    /// Minus the logarithm of the prior. It matters only where the data says little.
    pub fn penalty(&self, guess: &Guess) -> f64 {
        let mut sum = beyond(guess.nugget, -40.0, 5.0);
        for term in &guess.terms {
            sum += beyond(term.amplitude, -30.0, 10.0) + beyond(term.rounding, -8.0, 6.0);
            sum += RANGE_COST * (term.range - USUAL_RANGE).powi(2) + beyond(term.range, self.spacing.ln() - 0.5, 4.0);
            let plane = if self.has_plane() { term.shape.len().min(2) } else { 0 };
            // Mild grain is common, and extreme grain is not much rarer than strong: the axes may have different units.
            let square: f64 = term.shape[..plane].iter().map(|x| x * x).sum();
            sum += GRAIN_TAIL * (1.0 + GRAIN_COST / GRAIN_TAIL * square).ln();
            sum += term.shape[plane..].iter().map(|x| AXIS_COST * x * x).sum::<f64>();
            sum += term.shape.iter().map(|&x| beyond(x, -10.0, 10.0)).sum::<f64>();
            sum += UNLIKE_COST * squared_distance(&term.shape[..plane], &guess.terms[0].shape).ln_1p();
        }
        sum
    }
}

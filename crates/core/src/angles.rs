//! Values that are angles. Their cosines and sines are fitted by one linear operator, and the surface is the direction
//! of that mean vector. So it does not depend on where the angles start.

use crate::base::Sparse;
use crate::function::{Fitted, Function, Problem};
use crate::geometry::Ticks;
use crate::methods::{Derivatives, Options};
use crate::nodes::{Data, Derivative, Samples};
use crate::polynomial::{Jet, Scalar};
use crate::{Result, memory};
use std::f64::consts::TAU;
use std::sync::Arc;

/// The components start from one of this many directions, so that rounding does not choose it.
const DIRECTIONS: f64 = 64.0;
/// A result this near to a whole turn is 0. Otherwise rounding would show north as 359.99999999999994.
const WHOLE: f64 = 1.0 - 1e-13;

/// Angles as unit vectors, whose first component points along `origin`.
#[derive(Clone, Copy)]
pub struct Dial {
    pub period: f64,
    pub origin: f64,
}

pub struct Angles {
    pub dial: Dial,
    pub components: [Box<dyn Function>; 2],
}

/// An angle in [0, period).
pub fn wrapped(angle: f64, period: f64) -> f64 {
    let rest = angle.rem_euclid(period);
    if rest >= WHOLE * period { 0.0 } else { rest + 0.0 }
}

/// A difference of angles, the short way round.
pub fn shortest(difference: f64, period: f64) -> f64 {
    difference - period * (difference / period).round()
}

impl Dial {
    /// The first component is that in which the vectors vary most, since a method learns from it for both.
    fn of(values: &[f64], period: f64) -> Self {
        let (unturned, mut sums) = (Self { period, origin: 0.0 }, [0.0; 5]);
        for [x, y] in values.iter().filter(|value| !value.is_nan()).map(|&value| unturned.vector(value)) {
            sums.iter_mut().zip([1.0, x, y, x * x - y * y, x * y]).for_each(|(sum, term)| *sum += term);
        }
        let [_, x, y, difference, product] = sums.map(|sum| sum / sums[0]);
        // The bias decides for vectors that vary alike in every direction.
        let twice = (2.0 * (product - x * y) + 1e-13).atan2(difference - x * x + y * y + 1e-12);
        Self { period, origin: (0.5 * twice / TAU * DIRECTIONS).round() / DIRECTIONS * period }
    }

    /// Radians in a unit of the values.
    pub fn radians(self) -> f64 {
        TAU / self.period
    }

    fn vector(self, angle: f64) -> [f64; 2] {
        let (sine, cosine) = ((angle % self.period - self.origin) * self.radians()).sin_cos();
        [cosine, sine]
    }

    #[inline(never)]
    fn angle(self, x: f64, y: f64) -> f64 {
        wrapped(y.atan2(x) / self.radians() + self.origin, self.period)
    }

    /// Makes angles of the first components, given the second.
    fn combine(self, firsts: &mut [f64], seconds: &[f64]) {
        firsts.iter_mut().zip(seconds).for_each(|(x, &y)| *x = self.angle(*x, y));
    }

    /// One component of the vectors, with its first derivatives and its `sigma`.
    fn component(self, samples: &Samples, index: usize) -> Result<Samples> {
        let angles = &samples.data.values;
        let mut data = Data::of_values(memory::collected(angles.iter().map(|&angle| self.vector(angle)[index]))?);
        let slope =
            |(&angle, rate): (&f64, &f64)| self.vector(angle + 0.25 * self.period)[index] * rate * self.radians();
        for Derivative { order, values } in &samples.data.derivatives {
            let values = memory::collected(angles.iter().zip(values).map(slope))?;
            data.derivatives.push(Derivative { order: order.clone(), values });
        }
        let mut component = samples.with_data(data);
        if let Some(sigma) = &samples.sigma {
            component.sigma = Some(Arc::new(memory::collected(sigma.iter().map(|sigma| sigma * self.radians()))?));
        }
        Ok(component)
    }

    fn fitted(self, first: Fitted, second: Fitted, samples: &Samples) -> Fitted {
        let widen = |[low, high]: [f64; 2], angle: f64| [low.min(angle), high.max(angle)];
        let angles = samples.data.values.iter().map(|&angle| wrapped(angle, self.period));
        let function = Box::new(Angles { dial: self, components: [first.function, second.function] });
        Fitted { function, range: angles.fold([f64::INFINITY, f64::NEG_INFINITY], widen), ..first }
    }
}

/// Fits a problem by the method of some options, which it resolves.
pub type Fitter<'a> = dyn FnMut(&mut Options, Problem) -> Result<Fitted> + 'a;

/// Fits angles with this period. `fitter` is called for each component, the second time with the options resolved. It
/// sees no `period`.
#[cold]
pub fn fit(options: &mut Options, problem: Problem, period: f64, fitter: &mut Fitter) -> Result<Fitted> {
    admit(options, &problem.samples.data)?;
    let (dial, tolerance) = (Dial::of(&problem.samples.data.values, period), options.tolerance);
    (options.period, options.tolerance) = (None, tolerance.map(|tolerance| tolerance * dial.radians()));
    let first = fitter(options, Problem { samples: &dial.component(problem.samples, 0)?, ..problem })?;
    let samples = &dial.component(problem.samples, 1)?;
    let second = fitter(&mut options.clone(), Problem { samples, learned: &first.learned, ..problem })?;
    restore(options, period, tolerance);
    Ok(dial.fitted(first, second, problem.samples))
}

/// The root mean square of what a turn of one radian does to the first component, and at least a half: angles that are all
/// along it are far from each other.
pub fn leverage(values: &[f64], period: f64) -> f64 {
    let (dial, known) = (Dial::of(values, period), values.iter().filter(|value| !value.is_nan()));
    (known.clone().map(|&angle| dial.vector(angle)[1].powi(2)).sum::<f64>() / known.count() as f64).sqrt().max(0.5)
}

/// Makes the options of a component those of the angles. `tolerance` is the caller's.
pub fn restore(options: &mut Options, period: f64, tolerance: Option<f64>) {
    options.period = Some(period);
    options.tolerance = options.tolerance.map(|own| tolerance.unwrap_or(own * period / TAU));
}

fn admit(options: &Options, data: &Data) -> Result<()> {
    if options.bounds.is_some() {
        fail!(InvalidOption("bounds"), "bounds does not apply to angles, which have no order. Remove it, or period.");
    }
    if options.duplicates.reads_values() {
        fail!(
            InvalidOption("duplicates"),
            "duplicates: '{}' does not apply to angles, which have no order. Use 'mean' or 'first'.",
            options.duplicates
        );
    }
    let is_stranded =
        |given: &Derivative| given.values.iter().zip(&data.values).any(|(d, v)| !d.is_nan() && v.is_nan());
    if options.method.record().derivatives != Derivatives::Ignored
        && (data.highest_order() > Some(1) || data.derivatives.iter().any(is_stranded))
    {
        fail!(
            Unsupported("period"),
            "With period, only first derivatives can be given, at points that have a value. Remove the others."
        );
    }
    Ok(())
}

impl Angles {
    /// Runs a task on each component, and makes angles of its results.
    fn of_both(&self, out: &mut [f64], task: &dyn Fn(usize, &mut [f64]) -> Result<()>) -> Result<()> {
        let mut seconds = memory::filled(f64::NAN, out.len())?;
        task(0, out)?;
        task(1, &mut seconds)?;
        self.dial.combine(out, &seconds);
        Ok(())
    }
}

impl Function for Angles {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        self.of_both(out, &|index, out| self.components[index].values(points, out))
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        let mut seconds = memory::filled(Jet::default(), out.len())?;
        self.components[0].jets(points, along, out)?;
        self.components[1].jets(points, along, &mut seconds)?;
        for (x, y) in out.iter_mut().zip(seconds) {
            // Turned to point along the first axis, the vector's angle is y/x to second order.
            let (ahead, aside) = (x.times(x.value) + y.times(y.value), y.times(x.value) - x.times(y.value));
            let turn = (aside * ahead.reciprocal()).times(1.0 / self.dial.radians());
            *x = Jet { value: self.dial.angle(x.value, y.value), ..turn };
        }
        Ok(())
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        self.of_both(out, &|index, out| self.components[index].grid(ticks, out))
    }

    fn memory(&self) -> usize {
        self.components.iter().map(|component| component.memory()).sum()
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.components[0].admit(count.saturating_mul(2))
    }

    fn weights(&self, _problem: Problem, _points: &[f64]) -> Result<Sparse> {
        fail!(
            Unsupported("period"),
            "period makes the surface non-linear in the values, so it has no weights. Use withValues, or apply the \
             weights of a fit without period to the sines and the cosines."
        )
    }

    #[cold]
    fn refit(&self, problem: Problem) -> Result<Option<Fitted>> {
        let refit = |index: usize| {
            self.components[index].refit(Problem { samples: &self.dial.component(problem.samples, index)?, ..problem })
        };
        Ok(refit(0)?.zip(refit(1)?).map(|(first, second)| self.dial.fitted(first, second, problem.samples)))
    }

    #[cold]
    fn leave_one_out(&self, problem: Problem, predictions: &mut [f64]) -> Result<()> {
        self.of_both(predictions, &|index, out| {
            let samples = &self.dial.component(problem.samples, index)?;
            self.components[index].leave_one_out(Problem { samples, ..problem }, out)
        })
    }
}

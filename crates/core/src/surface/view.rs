//! A function as the caller sees it: in the caller's units, and within limits.

use crate::base::Quantity;
use crate::function::Function;
use crate::geometry::{BRICK, Frame, Ticks};
use crate::methods::Options;
use crate::polynomial::Jet;
use crate::{Result, memory};

#[derive(Clone, Copy)]
pub struct Limits {
    /// The caller's. Where the function leaves them, the surface is flat.
    pub bounds: [f64; 2],
    /// What values are held to: `bounds`, and the data's range where only rounding could leave it.
    pub values: [f64; 2],
}

impl Limits {
    /// For data whose values have this range.
    pub fn new(options: &Options, range: [f64; 2], has_derivatives: bool) -> Self {
        let bounds = options.limits();
        let is_held =
            (range[0] == range[1] && !has_derivatives) || options.method.record().is_mean && options.period.is_none();
        Self { bounds, values: if is_held { range.map(|end| end.max(bounds[0]).min(bounds[1])) } else { bounds } }
    }
}

pub struct View<'a> {
    pub frame: &'a Frame,
    pub limits: Limits,
    pub function: &'a dyn Function,
}

impl View<'_> {
    pub fn evaluate(&self, points: &[f64], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let (placed, dimension) = (self.frame.place(points)?, self.frame.space.dimension());
        if quantity == Quantity::Value {
            self.function.values(&placed, out)?;
            self.limit(out);
            return Ok(());
        }
        self.derive(&placed, quantity, &mut memory::filled(Jet::default(), points.len() / dimension)?, out)
    }

    pub fn grid(&self, axes: &[&[f64]], quantity: Quantity, out: &mut [f64]) -> Result<()> {
        let ticks = Ticks::new(self.frame, axes)?;
        if quantity == Quantity::Value {
            self.function.grid(&ticks, out)?;
            self.limit(out);
            return Ok(());
        }
        if let Quantity::First(axis) = quantity
            && self.limits.bounds == [f64::NEG_INFINITY, f64::INFINITY]
            && let Some(outcome) = self.function.slope_grid(&ticks, axis, out)
        {
            out.iter_mut().for_each(|slope| *slope *= self.frame.factors[axis]);
            return outcome;
        }
        let mut jets = [Jet::default(); BRICK];
        ticks.fill(out, &mut |points, out| self.derive(points, quantity, &mut jets[..out.len()], out))
    }

    /// A derivative at points of the frame, with room for a jet at each.
    fn derive(&self, points: &[f64], quantity: Quantity, jets: &mut [Jet], out: &mut [f64]) -> Result<()> {
        let (dimension, factors, [low, high]) = (self.frame.space.dimension(), &self.frame.factors, self.limits.bounds);
        let slope = |jet: &Jet, slope: f64| if jet.value < low || jet.value > high { 0.0 } else { slope };
        match quantity {
            Quantity::First(a) => {
                self.function.jets(points, (a, a), jets)?;
                out.iter_mut().zip(&*jets).for_each(|(slot, jet)| *slot = slope(jet, jet.a * factors[a]));
            }
            Quantity::Second(a, b) => {
                self.function.jets(points, (a, b), jets)?;
                out.iter_mut().zip(&*jets).for_each(|(slot, jet)| *slot = slope(jet, jet.ab * factors[a] * factors[b]));
            }
            _ => {
                for a in (0..dimension).step_by(2) {
                    let b = (a + 1).min(dimension - 1);
                    self.function.jets(points, (a, b), jets)?;
                    for (gradient, jet) in out.chunks_exact_mut(dimension).zip(&*jets) {
                        (gradient[a], gradient[b]) = (slope(jet, jet.a * factors[a]), slope(jet, jet.b * factors[b]));
                    }
                }
            }
        }
        Ok(())
    }

    fn limit(&self, values: &mut [f64]) {
        let [low, high] = self.limits.values;
        if low > f64::NEG_INFINITY || high < f64::INFINITY {
            for value in values {
                let raised = if *value < low { low } else { *value };
                *value = if raised > high { high } else { raised };
            }
        }
    }
}

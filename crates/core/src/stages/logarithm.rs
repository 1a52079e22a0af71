//! Fitting the logarithms of the values, which suits those that are positive and spread over orders of magnitude.

use crate::covariance::{Effort, Observations};
use crate::function::{Function, Problem};
use crate::geometry::Ticks;
use crate::kriging::Kriging;
use crate::nodes::{Data, Samples};
use crate::polynomial::Jet;
use crate::{Result, memory};
use std::sync::Arc;

/// The most nodes whose errors decide.
const JUDGES: usize = 1500;
/// Logarithms of values that vary less than this many times are as good as linear in them.
const LEAST_RATIO: f64 = 2.0;
/// Logarithms may leave at most this share of the mean error, and no more of the squared.
const WORTHWHILE: f64 = 0.97;

pub fn is_possible(samples: &Samples) -> bool {
    let [low, high] = samples.data.range();
    low > 0.0 && high > LEAST_RATIO * low && !samples.data.has_derivatives()
}

/// The rows with logarithms for values. An error of measurement becomes a relative one.
#[cold]
pub fn of(samples: &Samples) -> Result<Samples> {
    let values = &samples.data.values;
    if let Some(row) = values.iter().position(|&value| value <= 0.0) {
        fail!(
            InvalidData("transform"),
            "transform: 'log' needs values above 0, but point {row} has {}. Replace such values, as by half the limit of \
             detection, or use transform: 'auto'.",
            values[row]
        );
    }
    if samples.data.has_derivatives() {
        fail!(Unsupported("transform"), "transform: 'log' cannot use derivatives. Remove them, or the transform.");
    }
    let mut logarithms = samples.with_data(Data::of_values(memory::collected(values.iter().map(|value| value.ln()))?));
    if let Some(sigma) = &samples.sigma {
        let relative = sigma.iter().zip(values).map(|(sigma, value)| (sigma / value).clamp(0.0, 1e100));
        logarithms.sigma = Some(Arc::new(memory::collected(relative)?));
    }
    Ok(logarithms)
}

/// Whether kriging the logarithms predicts the values themselves better, by leave-one-out.
#[cold]
pub fn helps(data: Observations) -> Result<bool> {
    let mut logarithms = data.clone();
    logarithms.values.iter_mut().for_each(|value| *value = value.ln());
    for (variance, value) in logarithms.variances.iter_mut().flatten().zip(&data.values) {
        *variance = (*variance / value / value).min(1e200);
    }
    let judges: Vec<u32> =
        data.sample(if data.count() > JUDGES { JUDGES / 4 } else { JUDGES }).map(|node| node as u32).collect();
    let (values, unit) = (Vec::from_iter(judges.iter().map(|&node| data.values[node as usize])), data.range()[1]);
    let plain = Kriging::learn(data, Effort::FULL)?.left_out(&judges)?;
    let logged = Kriging::learn(logarithms, Effort::FULL)?.left_out(&judges)?;
    let (mut sizes, mut squares) = ([0.0; 2], [0.0; 2]);
    for ((value, [plain, _]), [logged, _]) in values.into_iter().zip(plain).zip(logged) {
        let errors = [plain / unit, value / unit * (1.0 - (-logged).exp())];
        if !(errors[0] + errors[1]).is_nan() {
            sizes = [0, 1].map(|k| sizes[k] + errors[k].abs());
            squares = [0, 1].map(|k| squares[k] + errors[k] * errors[k]);
        }
    }
    Ok(sizes[1] < WORTHWHILE * sizes[0] && squares[1] < squares[0])
}

/// The exponential of a fit to logarithms: the median of what a new measurement would give.
pub struct Exponential(pub Box<dyn Function>);

impl Exponential {
    /// It stays finite and above zero.
    pub fn restore(logarithm: f64) -> f64 {
        logarithm.clamp(-740.0, 700.0).exp()
    }

    #[inline(never)]
    fn restore_all(logarithms: &mut [f64]) {
        logarithms.iter_mut().for_each(|value| *value = Self::restore(*value));
    }
}

impl Function for Exponential {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        self.0.values(points, out).map(|()| Self::restore_all(out))
    }

    fn values_given(&self, points: &[f64], covariates: &[f64], out: &mut [f64]) -> Result<()> {
        self.0.values_given(points, covariates, out).map(|()| Self::restore_all(out))
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        self.0.jets(points, along, out)?;
        for jet in out {
            let value = Self::restore(jet.value);
            *jet = jet.chain(value, value, value);
        }
        Ok(())
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        self.0.grid(ticks, out).map(|()| Self::restore_all(out))
    }

    fn memory(&self) -> usize {
        self.0.memory()
    }

    fn admit(&self, count: usize) -> Result<()> {
        self.0.admit(count)
    }

    fn leave_one_out(&self, problem: Problem, predictions: &mut [f64]) -> Result<()> {
        self.0.leave_one_out(problem, predictions).map(|()| Self::restore_all(predictions))
    }
}

//! A covariance in a geostatistician's terms and the caller's units: the `covariance` option.

use super::learn::learn;
use super::{Axes, Component, Effort, Kernel, Metric, Model, Observations};
use crate::Result;
use crate::base::require;
use crate::geometry::Frame;
use serde::{Deserialize, Serialize};

choice!(
    /// How a correlation falls with distance, as gstat defines each.
    Shape { Exponential, Spherical, Gaussian, Matern }
);
choice!(
    /// The mean of the values as a function of the coordinates.
    Trend { Constant, Linear }
);

/// One term of a nested covariance.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Structure {
    /// Its formula.
    pub model: Shape,
    /// Matérn's ν: 0.5, 1.5 or 2.5.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub smoothness: Option<f64>,
    /// Its variance, in the values' units squared.
    pub sill: f64,
    /// One range, or one for each axis. With an azimuth, the first two are along it and across it.
    pub range: Vec<f64>,
    /// Degrees clockwise from north, the second axis.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub azimuth: Option<f64>,
    /// Of the exponential, in ranges.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounding: Option<f64>,
}

/// How alike the values at two places are.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Covariance {
    /// One to eight, which are summed.
    pub structures: Vec<Structure>,
    /// The variance that no two points share, beyond that of `sigma`.
    pub nugget: f64,
    /// What the structures vary about.
    pub trend: Trend,
    /// Whether the variance is rescaled by the errors of cross-validation nearby.
    pub calibrate: bool,
}

impl Structure {
    fn kernel(&self) -> Result<Kernel> {
        let rounding = self.rounding.unwrap_or(0.0);
        if !(0.0..=Model::MAX_ROUNDING).contains(&rounding) {
            fail!(
                InvalidOption("covariance"),
                "The rounding of a covariance must be from 0 to 100, but it is {rounding}."
            );
        }
        Ok(match (self.model, self.smoothness) {
            (Shape::Exponential, _) | (Shape::Matern, Some(0.5)) => Kernel::Exponential { rounding },
            (Shape::Matern, Some(1.5)) => Kernel::Matern32,
            (Shape::Matern, Some(2.5)) => Kernel::Matern52,
            (Shape::Matern, _) => {
                fail!(InvalidOption("covariance"), "A 'matern' covariance needs a smoothness of 0.5, 1.5 or 2.5.")
            }
            (Shape::Gaussian, _) => Kernel::Gaussian,
            (Shape::Spherical, _) => Kernel::Spherical,
        })
    }

    fn metric(&self, frame: &Frame, axes: &Axes) -> Result<Metric> {
        let (dimension, given) = (frame.space.dimension(), self.range.len());
        if given != 1 && given != dimension {
            fail!(
                InvalidOption("covariance"),
                "The covariance has {given} ranges for {dimension} axes. Give one, or one for each."
            );
        }
        if self.model == Shape::Spherical && dimension > 3 {
            fail!(InvalidOption("covariance"), "The 'spherical' covariance is not valid above 3-D. Use 'exponential'.");
        }
        // In units of the first axis of the frame, so that the squares stay in range.
        let inverse = |axis: usize| (self.range[axis % given] * frame.factors[0]).powi(-2);
        let mut metric = Metric::default();
        (0..dimension).for_each(|axis| metric.diagonal[axis] = inverse(axis));
        if let Some(azimuth) = self.azimuth.filter(|_| given > 1) {
            let ((sin, cos), along, across) = (azimuth.to_radians().sin_cos(), inverse(0), inverse(1));
            metric.diagonal[0] = along * sin * sin + across * cos * cos;
            metric.diagonal[1] = along * cos * cos + across * sin * sin;
            metric.cross = 2.0 * (along - across) * sin * cos * frame.factors[0] / frame.factors[1];
        }
        (0..dimension).for_each(|axis| metric.diagonal[axis] *= (frame.factors[0] / frame.factors[axis]).powi(2));
        if axes.is_sphere() {
            metric.diagonal[2] = (inverse(0) * inverse(1)).sqrt();
        }
        if self.range.iter().any(|&range| range <= 0.0) || !metric.is_sound(axes.dimension) {
            fail!(
                InvalidOption("covariance"),
                "The covariance's range must be positive, and in the units of the coordinates."
            );
        }
        Ok(metric)
    }

    fn describing(component: &Component, variance: f64, frame: &Frame) -> Self {
        let (model, smoothness, rounding) = match component.kernel {
            Kernel::Exponential { rounding } => (Shape::Exponential, None, Some(rounding).filter(|&r| r > 0.0)),
            Kernel::Matern32 => (Shape::Matern, Some(1.5), None),
            Kernel::Matern52 => (Shape::Matern, Some(2.5), None),
            Kernel::Gaussian => (Shape::Gaussian, None, None),
            Kernel::Spherical => (Shape::Spherical, None, None),
        };
        let (Metric { diagonal, cross }, factors) = (component.metric, frame.factors);
        let axes = 0..frame.space.dimension();
        let mut range: Vec<f64> = axes.map(|axis| 1.0 / (diagonal[axis].sqrt() * factors[axis])).collect();
        let mut azimuth = None;
        if cross != 0.0 {
            let ratio = factors[1] / factors[0];
            let (xx, yy, xy) = (diagonal[0], diagonal[1] * ratio * ratio, 0.5 * cross * ratio);
            let across = 0.5 * (xx + yy) + (0.25 * (xx - yy) * (xx - yy) + xy * xy).sqrt();
            let along = (xx * yy - xy * xy).max(1e-15 * xx * yy) / across;
            (range[0], range[1]) = (1.0 / (along.sqrt() * factors[0]), 1.0 / (across.sqrt() * factors[0]));
            azimuth = Some((0.5 * (-2.0 * xy).atan2(xx - yy).to_degrees() + 180.0) % 180.0);
        } else if range.iter().all(|&other| other == range[0]) {
            range.truncate(1);
        }
        Self { model, smoothness, sill: component.sill * variance, range, azimuth, rounding }
    }
}

impl Covariance {
    /// It takes a bounded time, and depends on nothing but the set of nodes and their data.
    pub(crate) fn learn(data: &Observations, effort: Effort) -> Result<Self> {
        let (model, frame) = (learn(data, &Axes::new(&data.nodes), effort)?, &data.nodes.frame);
        Ok(Self {
            structures: model.components.iter().map(|one| Structure::describing(one, model.variance, frame)).collect(),
            nugget: model.nugget * model.variance,
            trend: if model.has_linear_trend { Trend::Linear } else { Trend::Constant },
            calibrate: true,
        })
    }

    /// A learned covariance as a surface keeps it: the nugget and the trend, and then each structure's smoothness,
    /// rounding, azimuth, sill and count of ranges, before its ranges. −1 stands for none.
    pub(crate) fn to_numbers(&self) -> Vec<f64> {
        let mut numbers = vec![self.nugget, f64::from(u8::from(self.trend == Trend::Linear))];
        for one in &self.structures {
            numbers.extend([one.smoothness, one.rounding, one.azimuth].map(|number| number.unwrap_or(-1.0)));
            numbers.extend([one.sill, one.range.len() as f64].iter().chain(&one.range));
        }
        numbers
    }

    pub(crate) fn from_numbers(numbers: &[f64]) -> Result<Self> {
        require(numbers.len() > 2, "parameters")?;
        let (mut structures, mut rest) = (Vec::new(), &numbers[2..]);
        while !rest.is_empty() {
            require(rest.len() > 5 && rest[4] as usize <= rest.len() - 5, "parameters")?;
            let [smoothness, rounding, azimuth] = [0, 1, 2].map(|at| Some(rest[at]).filter(|&number| number >= 0.0));
            let model = if smoothness.is_some() { Shape::Matern } else { Shape::Exponential };
            let (range, others) = rest[5..].split_at(rest[4] as usize);
            structures.push(Structure { model, smoothness, sill: rest[3], range: range.to_vec(), azimuth, rounding });
            rest = others;
        }
        let trend = if numbers[1] == 0.0 { Trend::Constant } else { Trend::Linear };
        Ok(Self { structures, nugget: numbers[0], trend, calibrate: true })
    }

    pub(crate) fn model(&self, frame: &Frame, axes: &Axes) -> Result<Model> {
        let variance = self.nugget + self.structures.iter().map(|structure| structure.sill).sum::<f64>();
        let is_negative = self.nugget < 0.0 || self.structures.iter().any(|structure| structure.sill < 0.0);
        if is_negative || !variance.is_normal() || !(1..=Model::MAX_COMPONENTS).contains(&self.structures.len()) {
            fail!(
                InvalidOption("covariance"),
                "A covariance needs 1 to 8 structures, and sills and a nugget that are not negative and not all zero."
            );
        }
        let mut components = Vec::new();
        for structure in &self.structures {
            let (kernel, metric) = (structure.kernel()?, structure.metric(frame, axes)?);
            components.push(Component { kernel, sill: structure.sill / variance, metric });
        }
        let has_linear_trend = self.trend == Trend::Linear;
        Ok(Model { components, nugget: self.nugget / variance, variance, has_linear_trend })
    }
}

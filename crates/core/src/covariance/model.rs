//! A covariance in the form that the arithmetic uses.

use super::Kernel;
use crate::base::{Reader, Writer, require};
use crate::polynomial::Scalar;
use crate::{MAX_DIMENSION, Result};

pub type Point = [f64; MAX_DIMENSION];

/// This share of the sill is added to every diagonal. It is what rounding needs to leave the smoothest kernels positive
/// definite, and moves an interpolant by less than a millionth of the values' spread.
pub const JITTER: f64 = 2e-14;

/// A squared distance: Σ diagonalᵢ xᵢ² + cross x₀x₁.
#[derive(Clone, Copy, Debug, Default)]
pub struct Metric {
    pub diagonal: Point,
    pub cross: f64,
}

impl Metric {
    /// Whether it is a distance, and one whose squares stay in range.
    pub fn is_sound(&self, dimension: usize) -> bool {
        self.diagonal[..dimension].iter().all(|entry| (1e-80..1e80).contains(entry))
            && self.cross * self.cross <= 4.000_001 * self.diagonal[0] * self.diagonal[1]
    }

    /// About the square of the diagonal of a box with these sides, or 1 if that is a point.
    #[inline(never)]
    fn across(&self, sides: &[f64]) -> f64 {
        let square: f64 = sides.iter().zip(self.diagonal).map(|(side, entry)| side * side * entry).sum();
        if square > 0.0 { square } else { 1.0 }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { diagonal: self.diagonal.map(|entry| entry * factor), cross: self.cross * factor }
    }

    /// The linear map after which this distance is Euclidean.
    pub fn stretch(&self) -> Stretch {
        let mut scales = self.diagonal.map(f64::sqrt);
        let shear = if self.cross == 0.0 { 0.0 } else { 0.5 * self.cross / scales[0] };
        scales[1] = (self.diagonal[1] - shear * shear).max(1e-15 * self.diagonal[1]).sqrt();
        Stretch { scales, shear }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    scales: Point,
    shear: f64,
}

impl Stretch {
    #[inline(always)]
    pub fn apply<T: Scalar>(&self, point: &[T], out: &mut [T]) {
        for axis in 0..point.len() {
            out[axis] = point[axis].times(self.scales[axis]);
        }
        if point.len() > 1 {
            out[0] = out[0] + point[1].times(self.shear);
        }
    }
}

/// One term of a nested covariance.
#[derive(Clone, Copy, Debug)]
pub struct Component {
    pub kernel: Kernel,
    pub sill: f64,
    pub metric: Metric,
}

/// The sills and the nugget are in units of `variance`.
#[derive(Clone, Debug)]
pub struct Model {
    pub components: Vec<Component>,
    pub nugget: f64,
    pub variance: f64,
    pub has_linear_trend: bool,
}

impl Model {
    pub const MAX_COMPONENTS: usize = 8;
    /// Past this, a rounded exponential is a Gaussian but for rounding errors.
    pub const MAX_ROUNDING: f64 = 100.0;

    #[cold]
    pub fn write(&self, dimension: usize, out: &mut Writer) {
        out.array(&[self.nugget, self.variance]);
        out.count(usize::from(self.has_linear_trend));
        out.count(self.components.len());
        for Component { kernel, sill, metric } in &self.components {
            out.count(Kernel::all(kernel.rounding()).iter().position(|other| other == kernel).unwrap_or(0));
            out.array(&[&[kernel.rounding(), *sill, metric.cross], &metric.diagonal[..dimension]].concat());
        }
    }

    #[cold]
    pub fn read(dimension: usize, from: &mut Reader) -> Result<Self> {
        const PART: &str = "covariances";
        let scales = from.finite(f64::MAX, PART)?;
        require(scales.len() == 2 && (0.0..=1.0).contains(&scales[0]) && scales[1] > 0.0, PART)?;
        let (has_linear_trend, mut components) = (from.count(1, PART)? == 1, Vec::new());
        for _ in 0..from.count(Self::MAX_COMPONENTS, PART)? {
            let (kernel, numbers) = (from.count(4, PART)?, from.finite(f64::MAX, PART)?);
            require(numbers.len() == 3 + dimension, PART)?;
            let mut metric = Metric { cross: numbers[2], ..Metric::default() };
            metric.diagonal[..dimension].copy_from_slice(&numbers[3..]);
            let is_sound = (0.0..=Self::MAX_ROUNDING).contains(&numbers[0]) && (0.0..=1.0).contains(&numbers[1]);
            require(is_sound && metric.is_sound(dimension), PART)?;
            components.push(Component { kernel: Kernel::all(numbers[0])[kernel], sill: numbers[1], metric });
        }
        require(!components.is_empty(), PART)?;
        Ok(Self { components, nugget: scales[0], variance: scales[1], has_linear_trend })
    }

    pub fn sill(&self) -> f64 {
        self.components.iter().map(|component| component.sill).sum()
    }

    /// Without the nugget, at this share of the diagonal of a box with these sides.
    #[cold]
    pub fn variogram(&self, sides: &[f64], share: f64) -> f64 {
        let part = |one: &Component| one.sill * (1.0 - one.kernel.at([one.metric.across(sides) * share * share; 4])[0]);
        self.components.iter().map(part).sum()
    }

    /// Whether the field has slopes, as far as nodes can tell that are this share of a box apart.
    pub fn is_smooth(&self, sides: &[f64], share: f64) -> bool {
        self.variogram(sides, 0.25 * share) >= 3.6 * self.variogram(sides, 0.125 * share)
    }

    /// Every number that varies continuously.
    #[cold]
    pub fn numbers(&self) -> Vec<f64> {
        let mut numbers = vec![self.nugget, self.variance];
        for Component { kernel, sill, metric } in &self.components {
            numbers.extend([kernel.rounding(), *sill, metric.cross]);
            numbers.extend(metric.diagonal);
        }
        numbers
    }

    /// The one metric in which to look for neighbours: the mean of the components', each weighted by how much it varies
    /// over `share` of a box with these sides.
    #[cold]
    pub fn search_metric(&self, sides: &[f64], share: f64) -> Metric {
        let mut sum = Metric::default();
        for Component { kernel, sill, metric } in &self.components {
            let across = metric.across(sides);
            let variation = sill * (1.0 - kernel.at([across * share * share; 4])[0]);
            let part = metric.scaled(variation.max(1e-30) / across);
            sum.diagonal.iter_mut().zip(part.diagonal).for_each(|(sum, part)| *sum += part);
            sum.cross += part.cross;
        }
        sum
    }
}

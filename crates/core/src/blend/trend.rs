//! The plane that fits all the nodes, which carries a blend across the gaps in its data.
//!
//! Coarse layers lose the slopes that their cells are too few or too large to see. So within the data's box they are fitted
//! to what the plane leaves, and the plane is added back. Outside the box that gives way to the layers of the values
//! themselves, which stay near the nearest data.

use super::weight::share;
use crate::MAX_DIMENSION;
use crate::geometry::{larger, smaller};
use crate::polynomial::{Jet, Scalar};

/// The plane is exact this share of the box's width beyond it, and then levels off or fades over `FADE` of a width.
const MARGIN: f64 = 0.02;
const FADE: f64 = 0.25;
/// Across a thinner direction, as a share of the widest, a slope would be mostly rounding.
const THIN: f64 = 1e-6;

/// A coordinate that, over the nodes, has a mean of 0 and is uncorrelated with the others.
#[derive(Clone, Copy, Default)]
pub struct Axis {
    /// A unit vector, and the nodes' mean along it from the trend's origin.
    pub direction: [f64; MAX_DIMENSION],
    pub mean: f64,
    pub low: f64,
    pub high: f64,
    /// The sum of its squares over the nodes.
    pub squares: f64,
    pub slope: f64,
}

pub struct Trend {
    pub origin: Vec<f64>,
    pub axes: Vec<Axis>,
}

/// A table whose columns are for the value, the count, and each offset from an origin. Its first row has their means over
/// some nodes, and a row for each offset has its sums of products about the means. Sums about the origin would lose the
/// digits of a compact survey to one stray node.
pub struct Moments(pub Vec<f64>);

impl Moments {
    pub fn new(dimension: usize) -> Self {
        Self(vec![0.0; (dimension + 1) * (dimension + 2)])
    }

    #[inline(never)]
    pub fn add(&mut self, origin: &[f64], point: &[f64], value: f64) {
        let mut terms = [1.0; MAX_DIMENSION + 2];
        terms[0] = value;
        (0..point.len()).for_each(|k| terms[k + 2] = point[k] - origin[k]);
        self.merge(&mut terms[..point.len() + 2], &[]);
    }

    /// Takes in the first row and the others of another table, which has some nodes.
    #[inline(never)]
    pub fn merge(&mut self, head: &mut [f64], products: &[f64]) {
        let (means, sums) = self.0.split_at_mut(head.len());
        let (count, total) = (means[1], means[1] + head[1]);
        let share = head[1] / total;
        for (mean, step) in means.iter_mut().zip(&mut *head) {
            *step -= *mean;
            *mean += share * *step;
        }
        means[1] = total;
        for (at, sum) in sums.iter_mut().enumerate() {
            let between = count * share * head[2 + at / head.len()] * head[at % head.len()];
            *sum += between + products.get(at).unwrap_or(&0.0);
        }
    }
}

impl Trend {
    /// By least squares. `extremes` are flat points with the same hull as the nodes.
    #[cold]
    pub fn new(origin: &[f64], Moments(sums): &Moments, extremes: &[f64]) -> Self {
        let dimension = origin.len();
        // Of coordinate k with the value, at 0, or with coordinate l, at l + 2.
        let covariance = |k: usize, column: usize| sums[(k + 1) * (dimension + 2) + column];
        let along =
            |axis: &Axis, term: &dyn Fn(usize) -> f64| (0..dimension).map(|k| axis.direction[k] * term(k)).sum::<f64>();
        let product = |a: &Axis, b: &Axis| along(a, &|k| along(b, &|l| covariance(k, l + 2)));
        let mut trend = Self { origin: origin.to_vec(), axes: Vec::new() };
        // Gram–Schmidt from the widest axis. Near ties go to the earlier, so that rounding does not choose.
        let is_wider = |k: usize, other: usize| covariance(k, k + 2) > 1.001 * covariance(other, other + 2);
        let widest = (1..dimension).fold(0, |widest, k| if is_wider(k, widest) { k } else { widest });
        for step in 0..dimension {
            let mut axis = Axis { low: f64::INFINITY, high: f64::NEG_INFINITY, ..Axis::default() };
            axis.direction[(widest + step) % dimension] = 1.0;
            for earlier in &trend.axes {
                let overlap = product(&axis, earlier) / earlier.squares;
                (0..dimension).for_each(|k| axis.direction[k] -= overlap * earlier.direction[k]);
            }
            let length = along(&axis, &|k| axis.direction[k]).sqrt();
            axis.direction = axis.direction.map(|x| x / length);
            (axis.mean, axis.squares) = (along(&axis, &|k| sums[k + 2]), product(&axis, &axis));
            axis.slope = along(&axis, &|k| covariance(k, 0)) / axis.squares;
            for point in extremes.chunks_exact(dimension) {
                let place = trend.place(&axis, point);
                (axis.low, axis.high) = (smaller(axis.low, place), larger(axis.high, place));
            }
            if axis.squares > THIN * THIN * covariance(widest, widest + 2) && axis.high > axis.low {
                trend.axes.push(axis);
            }
        }
        trend
    }

    fn width(&self) -> f64 {
        self.axes.iter().fold(0.0, |most, axis| larger(most, axis.high - axis.low))
    }

    /// A point's coordinate on an axis.
    #[inline(never)]
    pub fn place<T: Scalar>(&self, axis: &Axis, point: &[T]) -> T {
        let terms = point.iter().zip(&self.origin).zip(axis.direction);
        terms.fold(T::constant(-axis.mean), |sum, ((x, origin), part)| sum + x.plus(-origin).times(part))
    }

    /// Takes the plane, less its mean over the nodes, from the values at flat points in their hull.
    pub fn subtract(&self, points: &[f64], values: &mut [f64]) {
        for (point, value) in points.chunks_exact(self.origin.len()).zip(values) {
            *value -= self.axes.iter().map(|axis| axis.slope * self.place(axis, point)).sum::<f64>();
        }
    }

    /// The plane anywhere, levelled off outside the box, and the share that it has there.
    #[inline(never)]
    pub fn at(&self, point: &[Jet]) -> (Jet, Jet) {
        let (mut plane, mut portion, fade) = (Jet::default(), Jet::constant(1.0), FADE * self.width());
        for axis in &self.axes {
            let (place, beyond) = axis.levelled(self.place(axis, point));
            plane = plane + place.times(axis.slope);
            let left = beyond.times(-1.0 / fade).plus(1.0);
            portion = match left.value {
                1.0.. => portion,
                0.0.. => portion * share(left * left * left),
                _ => Jet::default(),
            };
        }
        (plane, portion)
    }
}

impl Axis {
    /// A coordinate that levels off beyond the box and its margin, and how far it is beyond them.
    pub fn levelled(&self, place: Jet) -> (Jet, Jet) {
        let width = self.high - self.low;
        let (edge, sign) =
            if place.value > 0.0 { (self.high + MARGIN * width, 1.0) } else { (self.low - MARGIN * width, -1.0) };
        let beyond = place.plus(-edge).times(sign);
        let t = if beyond.value < FADE * width { beyond.times(1.0 / (FADE * width)) } else { Jet::constant(1.0) };
        let rise = t + t * t * t * t.times(0.5).plus(-1.0);
        (if beyond.value > 0.0 { rise.times(sign * FADE * width).plus(edge) } else { place }, beyond)
    }
}

//! The sphere in two stereographic charts, which keep angles: one about the data's centre and one about its antipode.
//! Where the data leave the far side empty, the second chart is the centre of the first, so the surface levels off.

use super::factors::step;
use crate::geometry::east_and_north;
use crate::polynomial::{Jet, Scalar};

/// Data whose mean is shorter than this have no centre to speak of, and take the poles.
const LEAST_MEAN: f64 = 0.1;
/// As cosines of the angle from the centre: one chart serves for data that end before `ONE_CHART`, and hands over across
/// `FAR_BAND`. Two hand over across `MIDDLE_BAND`.
const ONE_CHART: f64 = -0.2;
const FAR_BAND: [f64; 2] = [-0.9, -0.4];
const MIDDLE_BAND: [f64; 2] = [-0.15, 0.15];

/// Covers the rounding of a coordinate.
const SLACK: f64 = 1e-14;

#[derive(Clone, Copy)]
pub struct Atlas {
    pub centre: [f64; 3],
    pub charts: usize,
    tangents: [[f64; 3]; 2],
}

impl Atlas {
    pub fn new(centre: [f64; 3], charts: usize) -> Self {
        Self { centre, charts, tangents: east_and_north(&centre) }
    }

    pub fn around(points: impl Iterator<Item = [f64; 3]> + Clone) -> Self {
        // Whole numbers add up alike in any order.
        let (mut sums, mut count) = ([0_i64; 3], 0.0);
        for point in points.clone() {
            (0..3).for_each(|axis| sums[axis] += (point[axis] * f64::from(1 << 30)).round() as i64);
            count += f64::from(1 << 30);
        }
        let mean = sums.map(|sum| sum as f64 / count);
        let length = dot(&mean, &mean).sqrt();
        // Either way the first chart holds a point, since one is at least as near to the centre as their mean is.
        let centre = if length < LEAST_MEAN { [0.0, 0.0, 1.0] } else { mean.map(|part| part / length) };
        Self::new(centre, 1 + usize::from({ points }.any(|point| dot(&point, &centre) < ONE_CHART)))
    }

    pub fn is_beyond_one_chart(&self, point: &[f64]) -> bool {
        dot(point, &self.centre) < ONE_CHART
    }

    /// The point at a place in the first chart.
    pub fn point(&self, [u, v]: [f64; 2]) -> [f64; 3] {
        let (square, [east, north]) = (u * u + v * v, self.tangents);
        [0, 1, 2].map(|k| ((4.0 - square) * self.centre[k] + 4.0 * (u * east[k] + v * north[k])) / (4.0 + square))
    }

    /// Whether a chart is fitted to a point. It takes some rings of nodes beyond its band, of `count` nodes in all.
    pub fn holds(&self, chart: usize, point: &[f64], count: usize) -> bool {
        let overlap = (0.25 + 8.0 / (count as f64).sqrt()).min(0.9);
        self.charts == 1 || side(chart) * dot(point, &self.centre) > -overlap
    }

    pub fn place(&self, chart: usize, point: &[f64]) -> [f64; 2] {
        self.locate(chart, &[0, 1, 2].map(|axis| Jet::constant(point[axis]))).map(|place| place.value)
    }

    fn locate(&self, chart: usize, point: &[Jet]) -> [Jet; 2] {
        // The offset from the centre keeps the digits of nearby points.
        let offset: [Jet; 3] = std::array::from_fn(|axis| point[axis].plus(-side(chart) * self.centre[axis]));
        let stretch = dot(&offset, &self.centre).times(0.5 * side(chart)).plus(1.0).reciprocal();
        self.tangents.map(|tangent| dot(&offset, &tangent) * stretch)
    }

    /// The corners of a box in a chart that holds every place that `parts` gives for the box from `low` to `high`.
    #[cold]
    pub fn image(&self, chart: usize, low: &[f64], high: &[f64]) -> [Vec<f64>; 2] {
        let ends = |direction: &[f64; 3]| {
            let products = [0, 1, 2].map(|axis| [low[axis] * direction[axis], high[axis] * direction[axis]]);
            let sum = |choose: fn(f64, f64) -> f64| products.iter().map(|&[a, b]| choose(a, b)).sum::<f64>();
            [sum(f64::min) - SLACK, sum(f64::max) + SLACK]
        };
        let cosines = ends(&self.centre).map(|cosine| side(chart) * cosine);
        let heights = cosines.map(|cosine| 0.5 + 0.5 * cosine.max(FAR_BAND[0]));
        let spans = self.tangents.map(|tangent| ends(&tangent));
        let start = |end: f64| if self.charts == 1 && cosines[0] < FAR_BAND[1] { 0.0 } else { end / heights[0] };
        let corner = |end: usize, choose: fn(f64, f64) -> f64| {
            Vec::from(spans.map(|span| heights.iter().map(|height| span[end] / height).fold(start(span[end]), choose)))
        };
        [corner(0, f64::min), corner(1, f64::max)]
    }

    /// The charts that count at a point, each with its weight and the place in it.
    pub fn parts(&self, point: &[Jet]) -> impl Iterator<Item = (usize, Jet, [Jet; 2])> {
        let [low, high] = if self.charts == 1 { FAR_BAND } else { MIDDLE_BAND };
        let t = dot(point, &self.centre).plus(-low).times(1.0 / (high - low));
        let [value, slope, curve] = step(t.value.clamp(0.0, 1.0));
        let near = t.chain(value, slope, curve);
        let weights = [near, near.times(-1.0).plus(1.0)].into_iter().enumerate();
        weights.filter(|(_, weight)| weight.value > 0.0).map(move |(chart, weight)| match chart < self.charts {
            true => (chart, weight, self.locate(chart, point)),
            false => (0, weight, [Jet::default(); 2]),
        })
    }
}

fn side(chart: usize) -> f64 {
    if chart == 0 { 1.0 } else { -1.0 }
}

#[inline(always)]
fn dot<T: Scalar>(point: &[T], direction: &[f64; 3]) -> T {
    point[0].times(direction[0]) + point[1].times(direction[1]) + point[2].times(direction[2])
}

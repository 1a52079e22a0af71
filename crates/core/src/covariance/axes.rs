//! The coordinates in which covariances and trends are written.
//!
//! Flat data is centred. The sphere is turned so that the axes are east, north and up at the middle of the data, and
//! distances are chords: a covariance that is valid in space is then valid on the sphere, with any anisotropy.

use super::Point;
use crate::MAX_DIMENSION;
use crate::geometry::{Space, east_and_north};
use crate::linalg::orthogonal::inner;
use crate::nodes::Nodes;
use crate::polynomial::Scalar;

/// Data whose mean is nearer than this to the centre of the globe has no one north.
const REGIONAL: f64 = 0.75;
/// A trend has no slope in a direction in which the data is thinner than this share of its length.
const THIN: f64 = 1e-6;

#[derive(Clone, Debug)]
pub struct Axes {
    pub dimension: usize,
    origin: Point,
    turn: Option<[[f64; 3]; 3]>,
    /// Whether the data covers so much of the sphere that directions mean nothing.
    pub is_global: bool,
    /// The sides of the data's box.
    pub sides: Point,
    /// The directions that the data spans, each divided by its reach: the terms of a linear trend.
    pub slopes: Vec<Point>,
}

impl Axes {
    #[cold]
    pub fn new(nodes: &Nodes) -> Self {
        let dimension = nodes.space().ambient();
        let (low, high) = nodes.tree.corners(0);
        let zero = [0.0; MAX_DIMENSION];
        let mut axes = Self { dimension, origin: zero, turn: None, is_global: false, sides: zero, slopes: Vec::new() };
        for axis in 0..dimension {
            (axes.origin[axis], axes.sides[axis]) = (0.5 * (low[axis] + high[axis]), high[axis] - low[axis]);
        }
        let sample = || (0..nodes.count()).step_by(nodes.count().div_ceil(2048)).map(|node| nodes.point(node));
        if nodes.space() == Space::Sphere {
            let mut up = [0, 1, 2].map(|axis| sample().map(|point| point[axis]).sum::<f64>() / sample().len() as f64);
            axes.is_global = inner(&up, &up) < REGIONAL * REGIONAL;
            if !Space::Sphere.project(&mut up) {
                up = [1.0, 0.0, 0.0];
            }
            let [east, north] = east_and_north(&up);
            axes.origin[..3].copy_from_slice(&up);
            axes.turn = Some([east, north, up]);
        }
        let mut points: Vec<Point> = sample().map(|point| axes.locate(point)).collect();
        if axes.turn.is_some() {
            for axis in 0..3 {
                let most = |sign: f64| points.iter().map(|point| sign * point[axis]).fold(f64::MIN, f64::max);
                // About the origin, which is not the middle of the box.
                axes.sides[axis] = 2.0 * most(1.0).max(most(-1.0));
            }
            if !axes.is_global {
                points.iter_mut().for_each(|point| point[2] = 0.0);
            }
        }
        axes.slopes = spanned(points, &axes.sides);
        axes
    }

    pub fn is_sphere(&self) -> bool {
        self.turn.is_some()
    }

    /// The longest side of the data's box, or 1 if that is a point.
    pub fn extent(&self) -> f64 {
        Some(self.sides.into_iter().fold(0.0, f64::max)).filter(|&side| side > 0.0).unwrap_or(1.0)
    }

    /// Brings a coordinate back towards the data, and gives the first two derivatives of that. It is unchanged up to
    /// `margin` sides outside the data's box, and levels off at twice that.
    pub fn confine(&self, axis: usize, x: f64, margin: f64) -> [f64; 3] {
        let side = self.sides[axis].max(0.1 * self.extent());
        let (start, width) = ((0.5 + margin) * side, margin * side);
        if x.abs() <= start || self.is_global || self.is_sphere() && axis == 2 {
            return [x, 1.0, 0.0];
        }
        let (t, sign) = ((0.5 * (x.abs() - start) / width).min(1.0), x.signum());
        let place = start + width * t * (2.0 + t * t * (t - 2.0));
        [sign * place, 1.0 + t * t * (2.0 * t - 3.0), 3.0 * sign * t * (t - 1.0) / width]
    }

    /// A point of the frame on these axes.
    pub fn locate<T: Scalar>(&self, point: &[T]) -> [T; MAX_DIMENSION] {
        let mut out = [T::constant(0.0); MAX_DIMENSION];
        for axis in 0..self.dimension {
            out[axis] = point[axis].plus(-self.origin[axis]);
        }
        if let Some(turn) = &self.turn {
            let turned = turn.map(|row| out[0].times(row[0]) + out[1].times(row[1]) + out[2].times(row[2]));
            out[..3].copy_from_slice(&turned);
        }
        out
    }
}

/// Takes the direction of the farthest point out of all the points, until what is left is thin. Axes are first divided
/// by their sides if the data fills its box, since they may be in any units.
#[cold]
fn spanned(mut points: Vec<Point>, sides: &Point) -> Vec<Point> {
    let first = points[0];
    let longest = sides.iter().copied().fold(0.0, f64::max);
    let units = sides.map(|side| if side < 1e-3 * longest && side > 1e-13 * longest { side } else { longest });
    for point in &mut points {
        *point = std::array::from_fn(|axis| (point[axis] - first[axis]) / units[axis]);
    }
    let mut slopes = Vec::new();
    while slopes.len() < MAX_DIMENSION {
        let farther = |a: Point, b: &Point| if inner(b, b) > 1.000_001 * inner(&a, &a) { *b } else { a };
        let farthest = points.iter().fold([0.0; MAX_DIMENSION], farther);
        let square = inner(&farthest, &farthest);
        if square <= THIN * THIN {
            break;
        }
        for point in &mut points {
            let along = inner(point, &farthest) / square;
            point.iter_mut().zip(farthest).for_each(|(x, direction)| *x -= along * direction);
        }
        slopes.push(std::array::from_fn(|axis| farthest[axis] / (square * units[axis])));
    }
    slopes
}

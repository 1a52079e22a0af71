//! Distances and local coordinates, in flat space or on the unit sphere.

use crate::MAX_DIMENSION;
use crate::polynomial::{Jet, Scalar};
use wide::f64x2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Flat(usize),
    /// Points are unit vectors. Searches use chords, weights use great circles, and polynomials use the orthographic
    /// projection about their own centre, so there is no seam or pole.
    Sphere,
}

impl Space {
    /// The coordinates of a stored point.
    #[inline(always)]
    pub fn ambient(self) -> usize {
        if let Self::Flat(dimension) = self { dimension } else { 3 }
    }

    /// The variables of a polynomial.
    #[inline(always)]
    pub fn dimension(self) -> usize {
        if let Self::Flat(dimension) = self { dimension } else { 2 }
    }

    /// Local coordinates about `centre`, in units of `length`.
    #[inline(always)]
    pub fn chart(self, centre: &[f64], length: f64) -> Chart<'_> {
        Chart { centre, inverse: 1.0 / length, tangents: (self == Self::Sphere).then(|| east_and_north(centre)) }
    }

    /// In 2-D, the directions of the local coordinates at a point.
    #[inline]
    pub fn axes(self, point: &[f64]) -> [[f64; 3]; 2] {
        if self == Self::Sphere { east_and_north(point) } else { [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]] }
    }

    /// In 2-D, the matrix that takes a tangent at `from` to the local coordinates at `to`.
    #[inline]
    pub fn transition(self, from: &[f64], to: &[f64]) -> [[f64; 2]; 2] {
        let from = self.axes(from);
        self.axes(to).map(|to| from.map(|from| to[0] * from[0] + to[1] * from[1] + to[2] * from[2]))
    }

    /// The distance between two points that are `chord` apart in a straight line. It keeps rising past a diameter.
    #[inline(always)]
    pub fn distance(self, chord: f64) -> f64 {
        match self {
            Self::Flat(_) => chord,
            Self::Sphere if chord > 2.0 => chord * std::f64::consts::FRAC_PI_2,
            Self::Sphere => 2.0 * (0.5 * chord).asin(),
        }
    }

    /// A vector in local coordinates at a point as one in the frame.
    pub fn embedded(self, point: &[f64], mut vector: [f64; MAX_DIMENSION]) -> [f64; MAX_DIMENSION] {
        if self == Self::Sphere {
            let ([east, north], [u, v, ..]) = (east_and_north(point), vector);
            (0..3).for_each(|axis| vector[axis] = u * east[axis] + v * north[axis]);
        }
        vector
    }

    /// The centre and squared radius of a ball that lies `step` along a unit vector from a point, and within 53° of it.
    pub fn ball_toward(self, point: &[f64], direction: &[f64], step: f64) -> ([f64; MAX_DIMENSION], f64) {
        let mut centre = [0.0; MAX_DIMENSION];
        (0..point.len()).for_each(|axis| centre[axis] = point[axis] + step * direction[axis]);
        self.project(&mut centre[..point.len()]);
        (centre, 0.64 * super::squared_distance(&centre, point))
    }

    /// Moves a mean of points back into the space. Returns false if it has no direction on the sphere.
    pub fn project(self, point: &mut [f64]) -> bool {
        if self == Self::Sphere {
            let norm = point.iter().map(|x| x * x).sum::<f64>().sqrt();
            if norm < 1e-8 {
                return false;
            }
            point.iter_mut().for_each(|x| *x /= norm);
        }
        true
    }
}

/// The squared great-circle distance for a squared chord.
#[inline(always)]
pub fn squared_arc(squared: f64x2) -> f64x2 {
    // (2 asin(√s / 2))² = s + s²/12 + s³/90 + …, which these terms give to rounding error for s < 0.01.
    const SERIES: [f64; 6] = [1.0 / 16632.0, 1.0 / 3150.0, 1.0 / 560.0, 1.0 / 90.0, 1.0 / 12.0, 1.0];
    let short = SERIES.iter().fold(f64x2::ZERO, |sum, &term| (sum * squared).plus(term)) * squared;
    let is_short = squared.simd_lt(f64x2::splat(0.01));
    if is_short.all() { short } else { is_short.select(short, squared_long_arc(squared)) }
}

#[inline(never)]
fn squared_long_arc(squared: f64x2) -> f64x2 {
    let half = squared.sqrt().times(0.5).fast_min(f64x2::ONE).asin();
    (half * half).times(4.0)
}

/// Unit tangents at a point of the sphere. A pole takes those of the prime meridian.
pub fn east_and_north(point: &[f64]) -> [[f64; 3]; 2] {
    let across = (point[0] * point[0] + point[1] * point[1]).sqrt();
    let (cos, sin) = if across > 0.0 { (point[0] / across, point[1] / across) } else { (1.0, 0.0) };
    [[-sin, cos, 0.0], [-point[2] * cos, -point[2] * sin, across]]
}

/// The coordinates (x − centre)/h in which a local polynomial is written.
pub struct Chart<'a> {
    centre: &'a [f64],
    inverse: f64,
    tangents: Option<[[f64; 3]; 2]>,
}

impl Chart<'_> {
    /// Writes the local coordinates of `point` to the start of `out`.
    #[inline(always)]
    pub fn locate<T: Scalar>(&self, point: &[T], out: &mut [T]) {
        let Some(tangents) = &self.tangents else {
            for axis in 0..point.len() {
                out[axis] = point[axis].plus(-self.centre[axis]).times(self.inverse);
            }
            return;
        };
        (out[0], out[1]) = (T::constant(0.0), T::constant(0.0));
        for axis in 0..3 {
            let offset = point[axis].plus(-self.centre[axis]).times(self.inverse);
            (out[0], out[1]) = (out[0] + offset.times(tangents[0][axis]), out[1] + offset.times(tangents[1][axis]));
        }
    }
}

/// The two axes along which to differentiate.
pub type Directions = Option<(usize, usize)>;

/// A point that moves along two axes: on the sphere, along great circles to the east or north.
pub fn moving_point(space: Space, point: &[f64], along: Directions) -> [Jet; MAX_DIMENSION] {
    let mut moving = [Jet::default(); MAX_DIMENSION];
    moving.iter_mut().zip(point).for_each(|(jet, &value)| jet.value = value);
    match along {
        Some((a, b)) if space == Space::Sphere => {
            let tangents = east_and_north(point);
            for (axis, jet) in moving[..3].iter_mut().enumerate() {
                (jet.a, jet.b, jet.ab) = (tangents[a][axis], tangents[b][axis], if a == b { -jet.value } else { 0.0 });
            }
        }
        Some((a, b)) => (moving[a].a, moving[b].b) = (1.0, 1.0),
        None => {}
    }
    moving
}

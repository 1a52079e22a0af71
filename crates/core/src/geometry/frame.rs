//! The map from the caller's coordinates to those in which all work is done.
//!
//! Flat data is scaled by a power of two to a size near 1, which is exact and keeps powers of distances in range. It is
//! not shifted: every formula subtracts nearby points first, which is exact too.

use super::{Space, bounding_box, larger, smaller};
use crate::{MAX_DIMENSION, Result, memory};

/// The mean radius of the Earth in metres (IUGG).
pub const EARTH_RADIUS: f64 = 6_371_008.8;
/// Coordinates nearer to 0 than this become 0, and ones beyond `FARTHEST` are held there, so that the squared distance
/// between distinct points neither underflows nor overflows.
const NEGLIGIBLE: f64 = 1e-60;
const FARTHEST: f64 = 1e100;

choice!(
    /// Whether points are in flat space, or are longitude and latitude in degrees.
    Coordinates { Cartesian, Lonlat }
);

#[derive(Clone, Debug)]
pub struct Frame {
    pub space: Space,
    /// Frame units in one of the caller's (a metre on the sphere), for each axis.
    pub factors: [f64; MAX_DIMENSION],
}

impl Frame {
    /// The frame for these points, of which there is at least one. An empty `scale` is filled with their ranges.
    pub fn new(
        points: &[f64],
        dimension: usize,
        coordinates: Coordinates,
        scale: Option<&mut Vec<f64>>,
    ) -> Result<Self> {
        if coordinates == Coordinates::Lonlat {
            if dimension != 2 {
                fail!(
                    InvalidDimension,
                    "coordinates: 'lonlat' takes [longitude, latitude], but the points have {dimension} coordinates."
                );
            }
            if scale.is_some() {
                fail!(InvalidOption("scale"), "scale does not apply to coordinates: 'lonlat'. Remove one of them.");
            }
            return Ok(Self { space: Space::Sphere, factors: [1.0 / EARTH_RADIUS; MAX_DIMENSION] });
        }
        let (low, high) = bounding_box(points, dimension);
        let mut lengths = [1.0; MAX_DIMENSION];
        if let Some(scale) = scale {
            if scale.is_empty() {
                scale.extend((0..dimension).map(|axis| high[axis] - low[axis]).map(|r| if r > 0.0 { r } else { 1.0 }));
            }
            if scale.len() != dimension {
                fail!(
                    InvalidOption("scale"),
                    "scale has {} lengths for {dimension} axes. Give one for each.",
                    scale.len()
                );
            }
            lengths[..dimension].copy_from_slice(scale);
        }
        let size = |axis: usize| (high[axis] - low[axis]).max(f64::EPSILON * high[axis].abs()) / lengths[axis];
        let size = (0..dimension).map(size).fold(0.0, f64::max);
        let unit = if size > 0.0 { f64::from_bits(size.max(1e-300).to_bits() >> 52 << 52) } else { 1.0 };
        let factors = lengths.map(|length| 1.0 / (length * unit));
        if !factors[..dimension].iter().all(|factor| factor.is_normal()) {
            fail!(
                InvalidOption("scale"),
                "scale is out of all proportion to the coordinates. Give lengths near their ranges."
            );
        }
        Ok(Self { space: Space::Flat(dimension), factors })
    }

    /// One coordinate of a flat space.
    #[inline(always)]
    pub fn place_on_axis(&self, axis: usize, coordinate: f64) -> f64 {
        flushed(smaller(larger(coordinate * self.factors[axis], -FARTHEST), FARTHEST))
    }

    /// Flat points in the frame, `space.ambient()` numbers each.
    pub fn place(&self, points: &[f64]) -> Result<Vec<f64>> {
        let dimension = self.space.dimension();
        let mut placed = memory::filled(0.0, points.len() / dimension * self.space.ambient())?;
        for (point, out) in points.chunks_exact(dimension).zip(placed.chunks_exact_mut(self.space.ambient())) {
            if self.space == Space::Sphere {
                out.copy_from_slice(&on_sphere(meridian(point[0]), parallel(point[1])?));
            } else {
                for axis in 0..dimension {
                    out[axis] = self.place_on_axis(axis, point[axis]);
                }
            }
        }
        Ok(placed)
    }

    /// Frame units in one of the caller's for the derivative with this multi-index.
    pub fn derivative_factor(&self, order: &[u8]) -> f64 {
        order.iter().zip(self.factors).map(|(&times, factor)| factor.powi(-i32::from(times))).product()
    }

    /// The box of the caller's points. Longitudes take the shorter way round, so that data which straddles the seam
    /// has the same box whether it is written in 0 to 360 or in −180 to 180.
    pub fn extent(&self, points: &[f64]) -> Result<Vec<[f64; 2]>> {
        let (low, high) = bounding_box(points, self.space.dimension());
        let mut extent: Vec<_> = (0..self.space.dimension()).map(|axis| [low[axis], high[axis]]).collect();
        if self.space == Space::Sphere && high[0] - low[0] > 180.0 {
            let mut turns = memory::collected(points.iter().step_by(2).map(|longitude| longitude.rem_euclid(360.0)))?;
            turns.sort_unstable_by(f64::total_cmp);
            let around = [turns[turns.len() - 1] - 360.0, turns[0]];
            let gaps = turns.windows(2).map(|pair| [pair[0], pair[1]]);
            let [before, west] = gaps.fold(around, |a, b| if b[1] - b[0] > a[1] - a[0] { b } else { a });
            let span = 360.0 - (west - before);
            // Data with no gap of a quarter turn is a world map, and keeps the caller's seam.
            if span < 270.0 && span < high[0] - low[0] - 1e-9 {
                let west = if west >= 180.0 { west - 360.0 } else { west };
                extent[0] = [west, west + span];
            }
        }
        Ok(extent)
    }
}

/// A coordinate, or 0 if it is negligible.
#[inline(always)]
pub fn flushed(coordinate: f64) -> f64 {
    if coordinate.abs() < NEGLIGIBLE { 0.0 } else { coordinate }
}

/// The sine and cosine of a longitude in degrees.
pub fn meridian(longitude: f64) -> (f64, f64) {
    (longitude - 360.0 * (longitude / 360.0 + 0.5).floor()).to_radians().sin_cos()
}

/// The sine and cosine of a latitude in degrees.
pub fn parallel(latitude: f64) -> Result<(f64, f64)> {
    if latitude.abs() > 90.0 * (1.0 + 1e-12) {
        fail!(
            InvalidData,
            "The latitude {latitude} is outside −90 to 90. With coordinates: 'lonlat', points are [longitude, latitude] \
             in degrees."
        );
    }
    Ok(latitude.clamp(-90.0, 90.0).to_radians().sin_cos())
}

#[inline(always)]
pub fn on_sphere(meridian: (f64, f64), parallel: (f64, f64)) -> [f64; 3] {
    [parallel.1 * meridian.1, parallel.1 * meridian.0, parallel.0]
}

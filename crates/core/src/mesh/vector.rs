//! Short vectors of numbers that may carry derivatives.

use crate::polynomial::{Jet, Scalar};

pub trait Real: Scalar {
    const HAS_DERIVATIVES: bool;

    fn value(self) -> f64;

    /// The same derivatives with another value.
    fn with_value(self, value: f64) -> Self;

    fn over(self, divisor: Self) -> Self;
}

impl Real for f64 {
    const HAS_DERIVATIVES: bool = false;

    #[inline(always)]
    fn value(self) -> f64 {
        self
    }

    #[inline(always)]
    fn with_value(self, value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn over(self, divisor: Self) -> Self {
        self / divisor
    }
}

impl Real for Jet {
    const HAS_DERIVATIVES: bool = true;

    #[inline(always)]
    fn value(self) -> f64 {
        self.value
    }

    #[inline(always)]
    fn with_value(self, value: f64) -> Self {
        Self { value, ..self }
    }

    /// It takes no power of the divisor, which could underflow.
    #[inline(never)]
    fn over(self, divisor: Self) -> Self {
        let value = self.value / divisor.value;
        let (a, b) = ((self.a - value * divisor.a) / divisor.value, (self.b - value * divisor.b) / divisor.value);
        Self { value, a, b, ab: (self.ab - value * divisor.ab - a * divisor.b - b * divisor.a) / divisor.value }
    }
}

/// A point of the frame, with zeros for the axes that it lacks.
pub type Vector = [f64; 3];

#[inline(always)]
pub fn padded(point: &[f64]) -> Vector {
    [point[0], point.get(1).copied().unwrap_or(0.0), point.get(2).copied().unwrap_or(0.0)]
}

#[inline(always)]
pub fn minus<T: Real>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}

/// From a point that may move to one that does not.
#[inline(always)]
pub fn toward<T: Real>(from: [T; 3], to: Vector) -> [T; 3] {
    minus([T::constant(to[0]), T::constant(to[1]), T::constant(to[2])], from)
}

#[inline]
pub fn dot<T: Real>(a: [T; 3], b: [T; 3]) -> T {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
pub fn cross<T: Real>(a: [T; 3], b: [T; 3]) -> [T; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

#[inline]
pub fn squared(a: Vector) -> f64 {
    dot(a, a)
}

#[inline(always)]
pub fn scaled(a: Vector, factor: f64) -> Vector {
    [a[0] * factor, a[1] * factor, a[2] * factor]
}

//! The kinds of number on which one formula gives a value, several values at once, or a value with its derivatives.

use std::ops::{Add, Mul, Sub};
use wide::{f64x2, f64x4, f64x8};

pub trait Scalar: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn constant(value: f64) -> Self;

    #[inline(always)]
    fn times(self, factor: f64) -> Self {
        self * Self::constant(factor)
    }

    #[inline(always)]
    fn plus(self, term: f64) -> Self {
        self + Self::constant(term)
    }
}

impl Scalar for f64 {
    #[inline(always)]
    fn constant(value: f64) -> Self {
        value
    }
}

macro_rules! vectors {
    ($($vector:ty),+) => {
        $(impl Scalar for $vector {
            #[inline(always)]
            fn constant(value: f64) -> Self {
                Self::splat(value)
            }
        })+
    };
}

vectors!(f64x2, f64x4, f64x8);

/// A hyper-dual number: a value, its derivatives along two directions a and b, and the mixed second derivative.
#[derive(Clone, Copy, Debug, Default)]
pub struct Jet {
    pub value: f64,
    pub a: f64,
    pub b: f64,
    pub ab: f64,
}

impl Jet {
    /// g(self), given g, g′ and g″ at `self.value`.
    #[inline(always)]
    pub fn chain(self, value: f64, first: f64, second: f64) -> Self {
        Self { value, a: first * self.a, b: first * self.b, ab: first * self.ab + second * self.a * self.b }
    }

    #[inline(always)]
    pub fn reciprocal(self) -> Self {
        let inverse = 1.0 / self.value;
        self.chain(inverse, -inverse * inverse, 2.0 * inverse * inverse * inverse)
    }
}

impl Add for Jet {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { value: self.value + other.value, a: self.a + other.a, b: self.b + other.b, ab: self.ab + other.ab }
    }
}

impl Sub for Jet {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { value: self.value - other.value, a: self.a - other.a, b: self.b - other.b, ab: self.ab - other.ab }
    }
}

impl Mul for Jet {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            a: self.a * other.value + self.value * other.a,
            b: self.b * other.value + self.value * other.b,
            ab: self.ab * other.value + self.a * other.b + self.b * other.a + self.value * other.ab,
        }
    }
}

impl Scalar for Jet {
    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self { value, ..Self::default() }
    }

    #[inline(always)]
    fn times(self, factor: f64) -> Self {
        Self { value: self.value * factor, a: self.a * factor, b: self.b * factor, ab: self.ab * factor }
    }

    #[inline(always)]
    fn plus(self, term: f64) -> Self {
        Self { value: self.value + term, ..self }
    }
}

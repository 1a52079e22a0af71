//! One formula along an axis gives a value on `f64`, and a value with two derivatives on `Jet`.

use crate::polynomial::{Jet, Scalar};

pub trait Smooth: Scalar {
    /// The coordinate itself, whose derivative is 1.
    fn variable(value: f64) -> Self;

    /// The derivative of order 0, 1 or 2.
    fn part(self, order: usize) -> f64;

    fn root(self) -> Self;

    fn inverse(self) -> Self;
}

impl Smooth for f64 {
    #[inline(always)]
    fn variable(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn part(self, _order: usize) -> f64 {
        self
    }

    #[inline(always)]
    fn root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn inverse(self) -> Self {
        1.0 / self
    }
}

impl Smooth for Jet {
    #[inline(always)]
    fn variable(value: f64) -> Self {
        Self { value, a: 1.0, b: 1.0, ab: 0.0 }
    }

    #[inline(always)]
    fn part(self, order: usize) -> f64 {
        [self.value, self.a, self.ab][order]
    }

    #[inline(never)]
    fn root(self) -> Self {
        let root = self.value.sqrt();
        self.chain(root, 0.5 / root, -0.25 / (root * self.value))
    }

    #[inline(never)]
    fn inverse(self) -> Self {
        self.reciprocal()
    }
}

/// The coordinate `anchor + offset`, kept in two parts so that an axis far from the origin costs the offset no digits.
#[derive(Clone, Copy)]
pub struct Place {
    pub anchor: f64,
    pub offset: f64,
}

impl Place {
    pub fn at(anchor: f64) -> Self {
        Self { anchor, offset: 0.0 }
    }

    /// x − `node`.
    #[inline(always)]
    pub fn past<S: Smooth>(self, node: f64) -> S {
        S::variable((self.anchor - node) + self.offset)
    }
}

//! The weight families. Each weight is a base to the power μ.
//!
//! | Patch | Global base | Local base |
//! |---|---|---|
//! | a node | 1/d | (1/d − 1/R)₊ |
//! | a set of nodes | 1/Π dₘ | (1 − d²/R²)₊ / Π dₘ |
//!
//! d is the distance to the patch's centre, and dₘ to a member. The empty set gives a smooth bump.

use crate::polynomial::{Basis, Scalar};
use wide::f64x2;

choice!(
    /// Whether a weight ends at a radius, reaches everywhere, or belongs to the nearest node alone.
    Support { Local, Global, Nearest }
);

/// The exponent μ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Power {
    Two,
    Three,
    Whole(u32),
    Real(f64),
}

impl Power {
    pub fn new(exponent: f64) -> Self {
        match exponent {
            2.0 => Self::Two,
            3.0 => Self::Three,
            _ if exponent.fract() == 0.0 && exponent >= 1.0 => Self::Whole(exponent as u32),
            _ => Self::Real(exponent),
        }
    }

    pub fn exponent(self) -> f64 {
        match self {
            Self::Two => 2.0,
            Self::Three => 3.0,
            Self::Whole(exponent) => exponent.into(),
            Self::Real(exponent) => exponent,
        }
    }

    /// `base`^μ for a base that is not negative.
    #[inline(always)]
    pub fn raise(self, base: f64x2) -> f64x2 {
        match self {
            Self::Two => base * base,
            Self::Three => base * base * base,
            Self::Whole(exponent) => (0..exponent.ilog2()).rev().fold(base, |result, bit| {
                if exponent >> bit & 1 == 1 { result * result * base } else { result * result }
            }),
            Self::Real(exponent) => raise_to_real(base, exponent),
        }
    }

    #[inline(always)]
    pub fn raise_one(self, base: f64) -> f64 {
        self.raise(f64x2::splat(base)).to_array()[0]
    }
}

/// The default μ for global weights on these polynomials. A lower one lets the many far polynomials outweigh the few
/// near ones (Farwig, "Rate of convergence of Shepard's global interpolation formula").
pub fn global_power(basis: &Basis) -> f64 {
    (basis.dimension() + basis.degree() + 2) as f64
}

#[inline(never)]
fn raise_to_real(base: f64x2, exponent: f64) -> f64x2 {
    f64x2::from_array(base.to_array().map(|base| if base > 0.0 { base.powf(exponent) } else { base }))
}

/// The local base of a node, from d² and 1/R.
#[inline(always)]
pub fn node_base(squared: f64x2, inverse_radius: f64) -> f64x2 {
    (f64x2::ONE / squared.sqrt()).plus(-inverse_radius).fast_max(f64x2::ZERO)
}

/// The factor that brings a set's base to 0 at its radius, from d² and 1/R.
#[inline(always)]
pub fn taper(squared: f64x2, inverse_radius: f64) -> f64x2 {
    (f64x2::ONE - squared.times(inverse_radius * inverse_radius)).fast_max(f64x2::ZERO)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Weight {
    pub support: Support,
    pub power: Power,
    /// The nodes in each patch's set, or `None` if each patch is one node.
    pub set_size: Option<usize>,
    /// If set, the layer gives way smoothly to the next where its cover, the sum of its weights made free of units, is
    /// below this. If not, it gives way only where no weight reaches.
    pub full_cover: Option<f64>,
}

impl Weight {
    /// The share of a disc's volume within which one patch alone is full cover.
    const CORE: f64 = 0.34;

    /// Local functions that cannot overshoot lose little by giving way early, so they ask for this many times the cover.
    /// That spreads the fade too wide to show as a terrace.
    pub const BROAD: f64 = 8.0;

    pub fn fading(mut self, dimension: usize, breadth: f64) -> Self {
        let radius = Self::CORE.powf(1.0 / dimension as f64);
        let base = self.set_size.map_or(1.0 / radius - 1.0, |size| (1.0 - radius * radius) / radius.powi(size as i32));
        self.full_cover = (self.support == Support::Local).then(|| breadth * self.power.raise_one(base));
        self
    }

    /// What makes the weight of a patch with this radius free of units.
    #[inline(always)]
    pub fn gain(&self, radius: f64) -> f64 {
        self.power.raise_one((0..self.set_size.unwrap_or(1)).fold(1.0, |product, _| product * radius))
    }
}

/// The layer's share of the result at this fraction of full cover, below 1. It is flat to second order at 1, and at 0
/// as smooth as the weights.
#[inline(always)]
pub fn share<T: Scalar>(fraction: T) -> T {
    fraction * (fraction * fraction.plus(-3.0)).plus(3.0)
}

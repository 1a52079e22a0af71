//! The polyharmonic kernels φ, as functions of the squared distance s.

use crate::linalg::map;
use crate::options::Kernel;
use crate::polynomial::{Jet, Scalar};
use std::f64::consts::{FRAC_1_SQRT_2, LN_2};
use wide::{f64x2, u64x2};

impl Kernel {
    /// The power of the distance with which φ scales.
    pub fn order(self) -> i32 {
        match self {
            Self::Linear => 1,
            Self::ThinPlate => 2,
            Self::Cubic => 3,
            Self::Quintic => 5,
        }
    }

    /// The lowest degree of polynomial that makes the spline unique.
    pub fn least_degree(self) -> usize {
        self.order() as usize / 2
    }

    /// Replaces each squared distance by φ.
    pub fn apply(self, squared: &mut [f64x2]) {
        let tiny = f64x2::splat(f64::MIN_POSITIVE);
        match self {
            Self::Linear => map(squared, |s| -s.sqrt()),
            Self::ThinPlate => {
                for s in squared {
                    *s = s.times(0.5) * logarithm(s.fast_max(tiny));
                }
            }
            Self::Cubic => map(squared, |s| s * s.sqrt()),
            Self::Quintic => map(squared, |s| -(s * s * s.sqrt())),
        }
    }

    /// φ with its derivatives. At a site, where those of the rougher kernels do not exist, they count as 0.
    #[inline(always)]
    pub fn jet(self, squared: Jet) -> Jet {
        let s = squared.value;
        if s < 1e-200 {
            return Jet::default();
        }
        let r = s.sqrt();
        match self {
            Self::Linear => squared.chain(-r, -0.5 / r, 0.25 / (r * s)),
            Self::ThinPlate => {
                let log = logarithm(f64x2::splat(s)).to_array()[0];
                squared.chain(0.5 * s * log, 0.5 * (log + 1.0), 0.5 / s)
            }
            Self::Cubic => squared.chain(s * r, 1.5 * r, 0.75 / r),
            Self::Quintic => squared.chain(-s * s * r, -2.5 * s * r, -3.75 * r),
        }
    }
}

/// ln x for a normal, positive x. Thin plates spend most of their time here, and `wide`'s spends most of its own on
/// the other cases. With x = 2ᵉm and m within a factor √2 of 1, ln m = 2 artanh((m − 1)/(m + 1)).
#[inline(always)]
fn logarithm(x: f64x2) -> f64x2 {
    const TWO_TO_52: f64 = (1u64 << 52) as f64;
    let one = u64x2::splat(1f64.to_bits());
    let biased = (x.to_bits() + (one - u64x2::splat(FRAC_1_SQRT_2.to_bits()))) >> 52u32;
    let m = f64x2::from_bits(x.to_bits() + one - (biased << 52u32));
    let exponent = f64x2::from_bits(biased | u64x2::splat(TWO_TO_52.to_bits())).plus(-TWO_TO_52 - 1023.0);
    let t = m.plus(-1.0) / m.plus(1.0);
    let (t2, t4) = (t * t, (t * t) * (t * t));
    // Ten terms of the series reach rounding error. Two chains of five halve the wait.
    let chain = |k: f64| {
        let high = t4.times(2.0 / (k + 16.0)).plus(2.0 / (k + 12.0));
        (((high * t4).plus(2.0 / (k + 8.0)) * t4).plus(2.0 / (k + 4.0)) * t4).plus(2.0 / k)
    };
    exponent.times(LN_2) + t * (chain(1.0) + t2 * chain(3.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_logarithm_is_accurate_to_rounding_error() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let two = [0.5 + 1.5 * random.f64(), (1400.0 * (random.f64() - 0.5)).exp()];
            for (x, found) in two.iter().zip(logarithm(f64x2::from_array(two)).to_array()) {
                assert!((found - x.ln()).abs() <= 3.0 * f64::EPSILON * x.ln().abs(), "ln {x}");
            }
        }
    }
}

//! The polyharmonic kernels φ, as functions of the squared distance s.

use crate::options::Kernel;
use crate::polynomial::{Jet, Scalar};
use wide::f64x2;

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
            Self::Linear => squared.iter_mut().for_each(|s| *s = -s.sqrt()),
            Self::ThinPlate => squared.iter_mut().for_each(|s| *s = s.times(0.5) * logarithm(s.fast_max(tiny))),
            Self::Cubic => squared.iter_mut().for_each(|s| *s *= s.sqrt()),
            Self::Quintic => squared.iter_mut().for_each(|s| *s = -(*s * *s * s.sqrt())),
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

#[inline(always)]
fn logarithm(x: f64x2) -> f64x2 {
    x.ln()
}

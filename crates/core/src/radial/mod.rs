//! The polyharmonic kernels φ, as functions of the squared distance s.

use crate::linalg::map;
use crate::polynomial::{Jet, Scalar};
use std::f64::consts::{FRAC_1_SQRT_2, LN_2};
use wide::{f64x2, u64x2};

/// The thin plate is ½ s ln(s/8). The 8 changes no spline in flat space. On the unit sphere it makes the kernel's linear
/// harmonic positive, and so the equations definite however wide the stencil.
const THIN_PLATE_UNIT: f64 = 0.125;

choice!(
    /// The polyharmonic splines r² log r, −r, r³ and −r⁵.
    Kernel { ThinPlate, Linear, Cubic, Quintic }
);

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
        match self {
            Self::Linear => map(squared, |s| -s.sqrt()),
            Self::ThinPlate => {
                let logarithm = Logarithm::get();
                for s in squared {
                    *s = s.times(0.5) * logarithm.of(s.times(THIN_PLATE_UNIT));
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
                let log = Logarithm::get().of(f64x2::splat(s * THIN_PLATE_UNIT)).to_array()[0];
                squared.chain(0.5 * s * log, 0.5 * (log + 1.0), 0.5 / s)
            }
            Self::Cubic => squared.chain(s * r, 1.5 * r, 0.75 / r),
            Self::Quintic => squared.chain(-s * s * r, -2.5 * s * r, -3.75 * r),
        }
    }
}

/// The numbers in the logarithm. WebAssembly engines rebuild a vector constant at each use, and that costs more than
/// the arithmetic, so they are read from memory that the compiler cannot see through.
struct Logarithm {
    one: f64x2,
    /// Carries into the exponent exactly when the significand is at least √2.
    carry: u64x2,
    /// Added to a small whole number's bits, it makes them a float; and that float's excess, with the exponent's bias.
    magic: f64x2,
    excess: f64x2,
    ln_two: f64x2,
    /// 2/1, 2/3, 2/5, …: ten terms of 2 artanh t reach rounding error.
    series: [f64x2; 10],
}

const TWO_TO_52: f64 = (1u64 << 52) as f64;

static LOGARITHM: Logarithm = Logarithm {
    one: f64x2::ONE,
    carry: u64x2::splat(1f64.to_bits() - FRAC_1_SQRT_2.to_bits()),
    magic: f64x2::splat(TWO_TO_52),
    excess: f64x2::splat(TWO_TO_52 + 1023.0),
    ln_two: f64x2::splat(LN_2),
    series: {
        let (mut series, mut k) = ([f64x2::ZERO; 10], 0);
        while k < 10 {
            series[k] = f64x2::splat(2.0 / (2 * k + 1) as f64);
            k += 1;
        }
        series
    },
};

impl Logarithm {
    #[inline(always)]
    fn get() -> &'static Self {
        std::hint::black_box(&LOGARITHM)
    }

    /// ln x for a normal, positive x, and a finite number for 0. Thin plates spend most of their time here, and `wide`'s
    /// spends most of its own on the other cases. With x = 2ᵉm and m within a factor √2 of 1,
    /// ln m = 2 artanh((m − 1)/(m + 1)).
    #[inline(always)]
    fn of(&self, x: f64x2) -> f64x2 {
        let biased = (x.to_bits() + self.carry) >> 52u32;
        let m = f64x2::from_bits(x.to_bits() + self.one.to_bits() - (biased << 52u32));
        let exponent = f64x2::from_bits(biased | self.magic.to_bits()) - self.excess;
        let t = (m - self.one) / (m + self.one);
        let (t2, t4, c) = (t * t, (t * t) * (t * t), &self.series);
        // Two chains of five terms halve the wait.
        let even = (((c[8] * t4 + c[6]) * t4 + c[4]) * t4 + c[2]) * t4 + c[0];
        let odd = (((c[9] * t4 + c[7]) * t4 + c[5]) * t4 + c[3]) * t4 + c[1];
        exponent * self.ln_two + t * (even + t2 * odd)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_logarithm_is_accurate_to_rounding_error() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let two = [0.5 + 1.5 * random.f64(), (1400.0 * (random.f64() - 0.5)).exp()];
            for (x, found) in two.iter().zip(Logarithm::get().of(f64x2::from_array(two)).to_array()) {
                assert!((found - x.ln()).abs() <= 3.0 * f64::EPSILON * x.ln().abs(), "ln {x}");
            }
        }
    }
}

//! Correlations as functions of t, the squared distance in ranges. The ranges are gstat's.

use crate::linalg::panels::Quad;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kernel {
    /// exp(ε − √(t + ε²)). The rounding ε takes the tip off the cone at t = 0. As it grows the kernel passes through
    /// Hardy's multiquadric to the Gaussian.
    Exponential {
        rounding: f64,
    },
    Matern32,
    Matern52,
    Gaussian,
    Spherical,
}

/// Keeps the derivatives of a cone finite at its tip, where they are multiplied by zero.
const TIP: f64 = 1e-60;

/// exp(−x) for x ≥ 0, to two units in the last place. It has no branch, and stays at 1e-130 from x = 300, so that
/// products of results are never subnormal.
#[inline(always)]
pub fn decay(x: Quad) -> Quad {
    let [rest, scale] = reduced(x);
    exponential(rest) * scale
}

/// exp(−x) is the exponential of the first, which is small, times the second.
#[inline(always)]
fn reduced(x: Quad) -> [Quad; 2] {
    const SHIFT: f64 = 6_755_399_441_055_744.0 + 1023.0;
    const LN_2: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];
    let x = x.fast_min(Quad::splat(300.0));
    let shifted = Quad::splat(SHIFT) - x * std::f64::consts::LOG2_E;
    let halvings = Quad::splat(SHIFT) - shifted;
    [(halvings * LN_2[0] - x) + halvings * LN_2[1], Quad::from_bits(shifted.to_bits() << 52)]
}

/// The (6, 6) Padé approximant: 1 + 2 odd / (even − odd).
#[inline(always)]
fn exponential(r: Quad) -> Quad {
    let square = r * r;
    let even = ((square + 840.0) * square + 75_600.0) * square + 665_280.0;
    let odd = ((square * 42.0 + 10_080.0) * square + 332_640.0) * r;
    (odd + odd) / (even - odd) + 1.0
}

impl Kernel {
    pub fn rounding(self) -> f64 {
        if let Self::Exponential { rounding } = self { rounding } else { 0.0 }
    }

    /// Every kernel, in the order of their numbers in a file.
    pub fn all(rounding: f64) -> [Self; 5] {
        [Self::Exponential { rounding }, Self::Matern32, Self::Matern52, Self::Gaussian, Self::Spherical]
    }

    /// Replaces each t with its correlation. In one loop, a root and a division would make a chain too long to overlap
    /// with the next, and take half as long again.
    #[inline(never)]
    pub fn apply(self, squares: &mut [Quad]) {
        let mut scales = [Quad::ZERO; 16];
        for squares in squares.chunks_mut(scales.len()) {
            let pairs = squares.iter_mut().zip(&mut scales);
            match self {
                Self::Exponential { rounding } if rounding > 1.0 => {
                    pairs.for_each(|(t, scale)| {
                        [*t, *scale] = reduced(*t / ((*t + rounding * rounding).sqrt() + rounding))
                    });
                }
                Self::Exponential { rounding } => {
                    pairs.for_each(|(t, scale)| [*t, *scale] = reduced((*t + rounding * rounding).sqrt() - rounding));
                }
                Self::Matern32 | Self::Matern52 => {
                    let third = if self == Self::Matern52 { 1.0 / 3.0 } else { 0.0 };
                    for (t, scale) in pairs {
                        let s = t.sqrt().fast_min(Quad::splat(300.0));
                        [*t, *scale] = reduced(s);
                        *scale *= (s * third + 1.0) * s + 1.0;
                    }
                }
                Self::Gaussian => pairs.for_each(|(t, scale)| [*t, *scale] = reduced(*t)),
                Self::Spherical => {
                    self.apply_with_slopes(squares, &mut scales);
                    continue;
                }
            }
            squares.iter_mut().zip(&scales).for_each(|(t, scale)| *t = exponential(*t) * *scale);
        }
    }

    /// Replaces each t with its correlation, and gives the derivative in t.
    #[inline(never)]
    pub fn apply_with_slopes(self, squares: &mut [Quad], slopes: &mut [Quad]) {
        for (t, slope) in squares.iter_mut().zip(slopes) {
            [*t, *slope, _] = self.derivatives(*t);
        }
    }

    /// The correlation, and its first and second derivative in t.
    #[inline(always)]
    pub fn derivatives(self, t: Quad) -> [Quad; 3] {
        let rounding = self.rounding();
        let s = if self == Self::Gaussian { t } else { (t + (rounding * rounding + TIP)).sqrt() };
        let s = s.fast_min(Quad::splat(300.0 + rounding));
        // The difference would cancel.
        let e = decay(if rounding > 1.0 { t / (s + rounding) } else { s - rounding });
        match self {
            Self::Exponential { .. } => {
                let half = Quad::HALF / s;
                [e, -e * half, e * half * half * (half + half + 1.0)]
            }
            Self::Matern32 => [(s + 1.0) * e, e * -0.5, e * 0.25 / s],
            Self::Matern52 => [((s * (1.0 / 3.0) + 1.0) * s + 1.0) * e, (s + 1.0) * e * (-1.0 / 6.0), e * (1.0 / 12.0)],
            Self::Gaussian => [e, -e, e],
            Self::Spherical => {
                let within = s.simd_lt(Quad::ONE);
                let slope = (s - Quad::ONE / s) * 0.75;
                [((t * 0.5 - 1.5) * s + 1.0) & within, slope & within, ((t + 1.0) * 0.375 / (s * s * s)) & within]
            }
        }
    }

    /// The correlations at four values of t.
    pub fn at(self, squares: [f64; 4]) -> [f64; 4] {
        let mut quad = [Quad::from(squares)];
        self.apply(&mut quad);
        quad[0].to_array()
    }
}

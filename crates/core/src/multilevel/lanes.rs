//! Patches are fitted four at a time, one in each lane of a vector. So the kernels are plain scalar algorithms, and
//! nothing is lost to short rows or to sums across a vector.

pub const LANES: usize = 4;
pub type Lanes = wide::f64x4;

#[inline(always)]
pub fn each_lane(function: impl FnMut(usize) -> f64) -> Lanes {
    Lanes::from_array(std::array::from_fn(function))
}

/// Interleaves one list for each lane.
#[inline(always)]
pub fn interleave([a, b, c, d]: [&[f64]; LANES], out: &mut [Lanes]) {
    for ((((slot, a), b), c), d) in out.iter_mut().zip(a).zip(b).zip(c).zip(d) {
        *slot = Lanes::from_array([*a, *b, *c, *d]);
    }
}

#[inline(always)]
pub fn dot(a: &[Lanes], b: &[Lanes]) -> Lanes {
    a.iter().zip(b).fold(Lanes::ZERO, |sum, (a, b)| sum + *a * *b)
}

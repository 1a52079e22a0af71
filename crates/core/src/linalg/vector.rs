//! Vectors stored two entries at a time.

use crate::polynomial::Scalar;
use wide::f64x2;

/// Over the length of the shorter.
#[inline(always)]
pub fn dot(a: &[f64x2], b: &[f64x2]) -> f64 {
    a.iter().zip(b).fold(f64x2::ZERO, |sum, (a, b)| sum + *a * *b).reduce_add()
}

#[inline(always)]
pub fn subtract_multiple(target: &mut [f64x2], factor: f64, source: &[f64x2]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target -= source.times(factor));
}

/// A function of each of one or two items, with the last repeated if there is one.
#[inline(always)]
pub fn pair_of<T: Copy>(two: &[T], function: impl Fn(T) -> f64) -> f64x2 {
    f64x2::from_array([function(two[0]), function(two[two.len() - 1])])
}

/// 1 in each lane that `two` has an item for.
#[inline(always)]
pub fn present<T>(two: &[T]) -> f64x2 {
    f64x2::from_array([1.0, (two.len() - 1) as f64])
}

#[inline(always)]
pub fn map(pairs: &mut [f64x2], function: impl Fn(f64x2) -> f64x2) {
    for pair in pairs {
        *pair = function(*pair);
    }
}

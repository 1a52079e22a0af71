//! Eight numbers in SIMD registers. The operations are spelled out, so that they compile well in a quick build too.

use std::ops::{Add, Mul, Sub};
use wide::f64x2;

pub const BLOCK: usize = 8;
/// Eight consecutive rows of a column.
pub type Block = [f64; BLOCK];

#[derive(Clone, Copy)]
pub struct Registers(pub [f64x2; BLOCK / 2]);

impl Registers {
    #[inline(always)]
    pub fn load(block: &Block) -> Self {
        // Built from single numbers, each register would take two loads in WebAssembly.
        let pairs = block.as_chunks().0;
        let pair = f64x2::from_array;
        Self([pair(pairs[0]), pair(pairs[1]), pair(pairs[2]), pair(pairs[3])])
    }

    #[inline(always)]
    pub fn splat(number: f64) -> Self {
        Self([f64x2::splat(number); BLOCK / 2])
    }

    #[inline(always)]
    pub fn store(self) -> Block {
        let [p, q, r, s] = self.0;
        let ([a, b], [c, d], [e, f], [g, h]) = (p.to_array(), q.to_array(), r.to_array(), s.to_array());
        [a, b, c, d, e, f, g, h]
    }
}

macro_rules! elementwise {
    ($name:ident, $method:ident) => {
        impl $name for Registers {
            type Output = Self;

            #[inline(always)]
            fn $method(self, Self([p, q, r, s]): Self) -> Self {
                let [a, b, c, d] = self.0;
                Self([a.$method(p), b.$method(q), c.$method(r), d.$method(s)])
            }
        }
    };
}
elementwise!(Add, add);
elementwise!(Sub, sub);
elementwise!(Mul, mul);

//! Where points are, and which are near which.

mod absent;
mod batch;
mod delaunay;
pub mod frame;
mod neighborhood;
mod pool;
pub mod predicates;
mod search;
mod space;
mod span;
mod ticks;
mod tree;
pub mod triangle;

pub use batch::Batch;
pub use delaunay::{Face, NONE, delaunay, following, split_edge};
pub use frame::{Coordinates, Frame};
pub use neighborhood::Neighborhood;
pub use search::{Neighbor, Search};
pub use space::{Chart, Directions, Space, east_and_north, moving_point, squared_arc};
pub use span::{negligible_thickness, spanned_dimension};
pub use ticks::{BRICK, Ticks};
pub use tree::{Cell, Tree, bounding_box};

/// Runs `$body` with `$dimension` as a constant where it is 2 or 3, so that loops over the axes unroll.
macro_rules! by_dimension {
    ($value:expr, |$dimension:ident| $body:expr) => {
        match $value {
            2 => {
                let $dimension = 2;
                $body
            }
            3 => {
                let $dimension = 3;
                $body
            }
            $dimension => $body,
        }
    };
}
pub(crate) use by_dimension;

#[inline(always)]
pub fn squared_distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).fold(0.0, |sum, (a, b)| sum + (a - b) * (a - b))
}

/// The squared distance between two boxes, each given by its low and high corner. A point is both its corners.
#[inline(always)]
pub fn squared_gap((low, high): (&[f64], &[f64]), (other_low, other_high): (&[f64], &[f64])) -> f64 {
    if low.len() == 2 {
        let pair = |corner: &[f64]| wide::f64x2::from_array(corner.as_chunks().0[0]);
        let gaps = (pair(low) - pair(other_high)).fast_max(pair(other_low) - pair(high)).fast_max(wide::f64x2::ZERO);
        let [x, y] = (gaps * gaps).to_array();
        return x + y;
    }
    let mut sum = 0.0;
    for axis in 0..low.len() {
        let gap = larger(larger(low[axis] - other_high[axis], other_low[axis] - high[axis]), 0.0);
        sum += gap * gap;
    }
    sum
}

/// The maximum without a branch or the NaN handling of `f64::max`, which WebAssembly does in a library call.
#[inline(always)]
pub fn larger(a: f64, b: f64) -> f64 {
    wide::f64x2::splat(a).fast_max(wide::f64x2::splat(b)).to_array()[0]
}

#[inline(always)]
pub fn smaller(a: f64, b: f64) -> f64 {
    wide::f64x2::splat(a).fast_min(wide::f64x2::splat(b)).to_array()[0]
}

//! The root cell, whose coordinates run from 0 to 1. The data's box starts at 0 and ends on a border between cells.
//!
//! Corners on the edge of that box have no patch: one with half its domain empty would be the worst of its level. The
//! cells along the edge belong wholly to the corners inside.

/// Cells are halved at most this often. Their coordinates then still have four bits.
pub const MAX_DEPTH: usize = 48;
/// The box is wider than the data by these multiples of its size over the number of nodes, which is how far random nodes
/// stay from the edge of their region. They are irrational, so that no lattice has points on the borders of cells.
const MARGINS: [f64; 2] = [std::f64::consts::SQRT_2, 1.618_033_988_749_895];
const WIDEST_MARGIN: f64 = 0.05;
/// A side of the box is no shorter than this share of the longest.
const THINNEST: f64 = 1.0 / (1 << 20) as f64;

/// By dimension. A patch then has about twice as many nodes as the usual degrees have terms, which gives the least
/// error for the work.
const PER_CELL: [f64; 3] = [12.0, 30.0, 21.0];

#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    pub dimension: usize,
    pub origin: [f64; 3],
    /// The reciprocals of the root's sides. They differ by an eighth at most.
    pub inverse: [f64; 3],
    /// Where the box ends: 5, 6, 7 or 8 over a power of two.
    pub extent: [f64; 3],
}

impl Root {
    /// The root is sized so that, if `count` nodes fill their box evenly, cells at some depth hold about `PER_CELL`.
    #[cold]
    pub fn new(low: &[f64], high: &[f64], count: usize) -> Self {
        let (dimension, per_cell) = (low.len(), PER_CELL[low.len() - 1]);
        let longest = (0..dimension).map(|axis| high[axis] - low[axis]).fold(0.0, f64::max);
        let longest = if longest > 0.0 { longest } else { 1.0 };
        let sides: [f64; 3] =
            std::array::from_fn(|axis| low.get(axis).map_or(longest, |low| (high[axis] - low).max(THINNEST * longest)));
        let filled: f64 = sides.iter().map(|side| (side / longest).max(0.01)).product();
        let across = (count as f64 / (filled * per_cell)).powf(1.0 / dimension as f64).max(1.0);
        let share = on_border(across) / on_border(across).log2().ceil().exp2();
        let share = if across < 5.0 { 1.0 } else { share };
        let [before, after] =
            MARGINS.map(|margin| margin * (1.0 / f64::from(1 << count.ilog2().min(30))).min(WIDEST_MARGIN));
        let mut root = Self { dimension, origin: [0.0; 3], inverse: [0.0; 3], extent: [1.0; 3] };
        for axis in 0..dimension {
            let start = low[axis] - 0.5 * (sides[axis] - (high[axis] - low[axis]));
            root.origin[axis] = start - before * sides[axis];
            root.extent[axis] = on_border(share * sides[axis] / longest);
            // Rounding the origin must not push the far side out.
            let length = (high[axis].max(start + sides[axis]) - root.origin[axis]) + after * sides[axis];
            root.inverse[axis] = root.extent[axis] / length;
        }
        root
    }

    #[inline(always)]
    pub fn scale(&self, axis: usize, coordinate: f64) -> f64 {
        (coordinate - self.origin[axis]) * self.inverse[axis]
    }

    /// Whether a point is in the box.
    pub fn holds(&self, point: &[f64]) -> bool {
        point.iter().enumerate().all(|(axis, &at)| (0.0..=self.extent[axis]).contains(&self.scale(axis, at)))
    }

    /// From the highest, each bit says which half of a cell holds a coordinate, or is nearest to it.
    #[inline(always)]
    pub fn digits(&self, axis: usize, at: f64) -> u64 {
        let end = (self.extent[axis] * WHOLE) as i64;
        ((at * WHOLE) as i64).clamp(0, end - 1) as u64
    }

    /// The last corner along an axis that has a patch, where the root is `cells` wide. The first is 1.
    #[inline(always)]
    pub fn last_corner(&self, axis: usize, cells: f64) -> f64 {
        let last = (self.extent[axis] * cells).ceil() - 1.0;
        if last > 1.0 { last } else { 1.0 }
    }
}

const WHOLE: f64 = (1_u64 << MAX_DEPTH) as f64;

/// The cells across the root at a depth.
#[inline(always)]
pub fn cells_across(depth: usize) -> f64 {
    f64::from_bits((1023 + depth as u64) << 52)
}

/// The nearest number with three significant bits. Near ties go down, so that rounding does not choose.
fn on_border(number: f64) -> f64 {
    let unit = (number.log2().floor() - 2.0).exp2();
    (number / unit + 0.499).floor() * unit
}

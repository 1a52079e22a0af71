//! A hierarchy at points in any order.

use super::factors::{Collapse, Factors, Order, Row, Station, cover};
use super::hierarchy::{Hierarchy, ROOT};
use super::root::{MAX_DEPTH, cells_across};
use super::terms::MAX_DEGREE;
use crate::polynomial::{Jet, Scalar};
use wide::f64x2;

/// The orders of the parts of a jet along two axes.
pub fn orders((a, b): (usize, usize)) -> [Order; 4] {
    [(0, 0), (1, 0), (0, 1), (1, 1)]
        .map(|(i, j)| std::array::from_fn(|axis| i * u8::from(axis == a) + j * u8::from(axis == b)))
}

pub struct Probe<'a> {
    hierarchy: &'a Hierarchy,
    places: [f64; 3],
    digits: [u64; 3],
    /// The cells that hold the point, by depth.
    pub path: [u32; MAX_DEPTH + 1],
    /// For each axis and order of derivative.
    pub factors: [[Factors; 3]; 3],
    collapse: Collapse,
    row: Row,
}

impl<'a> Probe<'a> {
    pub fn new(hierarchy: &'a Hierarchy) -> Self {
        let zeros = [f64x2::ZERO; MAX_DEGREE + 2];
        let (places, path) = (Default::default(), [ROOT; MAX_DEPTH + 1]);
        Self {
            hierarchy,
            places,
            digits: [0; 3],
            path,
            factors: [[zeros; 3]; 3],
            collapse: Collapse::new(),
            row: zeros,
        }
    }

    /// Returns the depth of the smallest cell that holds the point.
    #[inline(always)]
    fn move_to(&mut self, point: &[f64]) -> usize {
        for (axis, &coordinate) in point.iter().enumerate() {
            self.places[axis] = self.hierarchy.root.scale(axis, coordinate);
            self.digits[axis] = self.hierarchy.root.digits(axis, self.places[axis]);
        }
        let (children, mut cell) = (&self.hierarchy.cells.children[..], ROOT);
        for depth in 0..MAX_DEPTH {
            let first = children[cell as usize];
            if first == 0 {
                return depth;
            }
            let half = |axis: usize| (self.digits[axis] >> (MAX_DEPTH - 1 - depth) & 1) << axis;
            cell = first + (0..point.len()).map(half).sum::<u64>() as u32;
            self.path[depth + 1] = cell;
        }
        MAX_DEPTH
    }

    /// Fills the factors of one axis up to an order, in the cell at this depth.
    #[inline(always)]
    pub fn prepare(&mut self, depth: usize, axis: usize, highest: u8) {
        let (hierarchy, low) = (self.hierarchy, (self.digits[axis] >> (MAX_DEPTH - depth)) as i64 as f64);
        let station = Station::new(hierarchy, axis, self.places[axis], depth, low);
        let pace = hierarchy.root.inverse[axis] * cells_across(depth);
        for (out, order) in self.factors[axis].iter_mut().zip(0..=highest) {
            station.fill(order, pace, &mut out[..=hierarchy.terms.degree]);
        }
    }

    /// A derivative of the cell's blend, and unless `is_full` of the sum of its weights.
    #[inline(always)]
    fn blend(&mut self, corners: &[u32], order: Order, is_full: bool) -> (f64, f64) {
        let [along, y, z] = [0, 1, 2].map(|axis| &self.factors[axis][usize::from(order[axis])]);
        self.collapse.row(self.hierarchy, corners, [y, z], false, &mut self.row);
        let parts = self.row.iter().zip(&along[..=self.hierarchy.terms.degree]);
        let sum = parts.fold(f64x2::ZERO, |sum, (coefficient, factor)| sum + *coefficient * *factor).reduce_add();
        (sum, if is_full { 0.0 } else { (cover(corners, [y, z]) * along[0]).reduce_add() })
    }

    /// The depths whose cells count at the point, as a bit for each. The coarsest of them has all the weight left.
    #[inline(always)]
    pub fn levels(&mut self, point: &[f64]) -> u64 {
        let (hierarchy, mut levels) = (self.hierarchy, 0);
        let deepest = self.move_to(point);
        let is_inside = (0..point.len()).all(|axis| (0.0..=hierarchy.root.extent[axis]).contains(&self.places[axis]));
        for depth in (1..=deepest).rev() {
            let corners = &hierarchy.cells.corners[(self.path[depth] as usize) << point.len()..][..1 << point.len()];
            let vacant = corners.iter().filter(|&&patch| patch == 0).count();
            levels |= u64::from(vacant < corners.len()) << depth;
            if vacant == 0 && is_inside {
                break;
            }
        }
        levels
    }

    #[inline(never)]
    pub fn values(&mut self, points: &[f64], out: &mut [f64]) {
        match self.hierarchy.root.dimension {
            2 => out.iter_mut().zip(points.as_chunks::<2>().0).for_each(|(slot, point)| *slot = self.value(point)),
            other => out.iter_mut().zip(points.chunks_exact(other)).for_each(|(slot, point)| *slot = self.value(point)),
        }
    }

    #[inline(always)]
    pub fn value(&mut self, point: &[f64]) -> f64 {
        let (hierarchy, levels, mut sum) = (self.hierarchy, self.levels(point), 0.0);
        for (turn, depth) in rising(levels).enumerate() {
            let corners = &hierarchy.cells.corners[(self.path[depth] as usize) << point.len()..][..1 << point.len()];
            (0..point.len()).for_each(|axis| self.prepare(depth, axis, 0));
            let (own, cover) = self.blend(corners, [0; 3], turn == 0);
            sum = own + (1.0 - cover) * sum;
        }
        hierarchy.middle + hierarchy.spread * sum
    }

    pub fn jet(&mut self, point: &[f64], orders: &[Order; 4]) -> Jet {
        let (hierarchy, levels, mut sum) = (self.hierarchy, self.levels(point), Jet::default());
        for (turn, depth) in rising(levels).enumerate() {
            let (corners, mut parts) = (hierarchy.cells.corners(self.path[depth]), [(0.0, 0.0); 4]);
            (0..point.len()).for_each(|axis| self.prepare(depth, axis, orders[3][axis]));
            parts.iter_mut().zip(orders).for_each(|(part, &order)| *part = self.blend(corners, order, turn == 0));
            let [value, a, b, ab] = parts;
            let open = Jet { value: 1.0 - value.1, a: -a.1, b: -b.1, ab: -ab.1 };
            sum = Jet { value: value.0, a: a.0, b: b.0, ab: ab.0 } + open * sum;
        }
        sum.times(hierarchy.spread).plus(hierarchy.middle)
    }
}

/// The places of the bits that are set.
#[inline(always)]
pub fn rising(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}

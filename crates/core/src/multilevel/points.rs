//! A hierarchy at points in any order.

use super::factors::{Collapse, Factors, Order, Row, Station, cover};
use super::hierarchy::{Hierarchy, ROOT};
use super::root::{MAX_DEPTH, cells_across};
use super::terms::MAX_DEGREE;
use crate::polynomial::{Jet, Scalar};
use wide::f64x2;

/// The orders of the parts of a jet along two axes.
pub fn orders((a, b): (usize, usize)) -> [Order; 4] {
    [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(i, j)| std::array::from_fn(|axis| i * u8::from(axis == a) + j * u8::from(axis == b)))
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
        Self { hierarchy, places, digits: [0; 3], path, factors: [[zeros; 3]; 3], collapse: Collapse::new(), row: zeros }
    }

    /// Returns the depth of the smallest cell that holds the point.
    #[inline(always)]
    pub fn move_to(&mut self, point: &[f64]) -> usize {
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

    /// Fills the factors of one axis up to an order, in the cell at this depth. Returns whether its steps add up to 1.
    #[inline(always)]
    pub fn prepare(&mut self, depth: usize, axis: usize, highest: u8) -> bool {
        let (hierarchy, low) = (self.hierarchy, (self.digits[axis] >> (MAX_DEPTH - depth)) as i64 as f64);
        let station = Station::new(hierarchy, axis, self.places[axis], depth, low);
        let pace = hierarchy.root.inverse[axis] * cells_across(depth);
        for (out, order) in self.factors[axis].iter_mut().zip(0..=highest) {
            station.fill(order, pace, &mut out[..=hierarchy.terms.degree]);
        }
        station.is_whole
    }

    /// A derivative of the cell's blend, and unless `is_full` of the sum of its weights.
    #[inline(always)]
    fn blend(&mut self, corners: &[u32], order: Order, is_full: bool) -> (f64, f64) {
        let [along, y, z] = [0, 1, 2].map(|axis| &self.factors[axis][usize::from(order[axis])]);
        self.collapse.row(self.hierarchy, corners, [y, z], &mut self.row);
        let parts = self.row.iter().zip(&along[..=self.hierarchy.terms.degree]);
        let sum = parts.fold(f64x2::ZERO, |sum, (coefficient, factor)| sum + *coefficient * *factor).reduce_add();
        (sum, if is_full { 0.0 } else { (cover(corners, [y, z]) * along[0]).reduce_add() })
    }

    #[inline(always)]
    pub fn value(&mut self, point: &[f64]) -> f64 {
        let (hierarchy, mut sum, mut open) = (self.hierarchy, 0.0, 1.0);
        for depth in (1..=self.move_to(point)).rev() {
            let corners = &hierarchy.cells.corners[(self.path[depth] as usize) << point.len()..][..1 << point.len()];
            let vacant = corners.iter().filter(|&&patch| patch == 0).count();
            if vacant < corners.len() {
                let is_full = (0..point.len()).fold(vacant == 0, |is_full, axis| self.prepare(depth, axis, 0) & is_full);
                let (own, cover) = self.blend(corners, [0; 3], is_full);
                (sum, open) = (sum + open * own, open * (1.0 - cover));
                if is_full {
                    break;
                }
            }
        }
        hierarchy.middle + hierarchy.spread * sum
    }

    pub fn jet(&mut self, point: &[f64], orders: &[Order; 4]) -> Jet {
        let (hierarchy, mut sum, mut open) = (self.hierarchy, Jet::default(), Jet::constant(1.0));
        for depth in (1..=self.move_to(point)).rev() {
            let corners = hierarchy.cells.corners(self.path[depth]);
            let vacant = corners.iter().filter(|&&patch| patch == 0).count();
            if vacant < corners.len() {
                let prepare = |is_full, axis: usize| self.prepare(depth, axis, orders[3][axis]) & is_full;
                let (is_full, mut parts) = ((0..point.len()).fold(vacant == 0, prepare), [(0.0, 0.0); 4]);
                parts.iter_mut().zip(orders).for_each(|(part, &order)| *part = self.blend(corners, order, is_full));
                let [value, a, b, ab] = parts;
                sum = sum + open * Jet { value: value.0, a: a.0, b: b.0, ab: ab.0 };
                open = open - open * Jet { value: value.1, a: a.1, b: b.1, ab: ab.1 };
                if is_full {
                    break;
                }
            }
        }
        sum.times(hierarchy.spread).plus(hierarchy.middle)
    }
}

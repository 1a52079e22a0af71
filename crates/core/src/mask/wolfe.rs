//! The nearest point of a convex hull in any dimension, without listing its faces, whose number grows as N^(d/2).
//!
//! Wolfe's algorithm ("Finding the nearest point in a polytope") keeps a simplex of nodes, the corral, and the point of
//! it that is nearest to the query. It adds the node that lies farthest toward the query, and drops those that the
//! nearest point no longer needs. Data that is flat, or on a lattice, is no special case.

use crate::MAX_DIMENSION;
use crate::geometry::{Tree, larger, smaller};

pub type Vector = [f64; MAX_DIMENSION];

/// A search takes a few steps for each dimension. More than this many means that rounding has made it cycle.
const MAX_STEPS: usize = 300;

/// The state of a search, which is also the start of the next: nearby queries often need no step at all.
#[derive(Default)]
pub struct Wolfe {
    /// Nodes, and their barycentric coordinates.
    corral: Vec<(usize, f64)>,
    /// A unit normal, and the node that is lowest along it: the last plane found to have the whole hull above it.
    plane: Option<(Vector, usize)>,
    /// From the query to the nearest point of the corral.
    pub gap: Vector,
}

impl Wolfe {
    /// Whether `query` is within `tolerance` of the hull of the tree's points.
    pub fn reaches(&mut self, tree: &Tree, query: &[f64], tolerance: f64) -> bool {
        let is_below = |(normal, node): (Vector, usize)| dot(&normal, &offset(tree.point(node), query)) > tolerance;
        !self.plane.is_some_and(is_below) && self.search(tree, query, tolerance, false)
    }

    /// As `reaches`. With `to_the_end` it does not stop at the first separating plane, and leaves `gap` the shortest.
    pub fn search(&mut self, tree: &Tree, query: &[f64], tolerance: f64, to_the_end: bool) -> bool {
        if self.corral.is_empty() {
            self.corral.push((0, 1.0));
        }
        for _ in 0..MAX_STEPS {
            self.settle(tree, query);
            let distance = dot(&self.gap, &self.gap).sqrt();
            if distance <= tolerance {
                return true;
            }
            let normal = self.gap.map(|x| x / distance);
            let (node, clearance) = lowest(tree, &normal, query);
            // Otherwise the node is at least half the tolerance off the corral's plane, and makes it a simplex again.
            if clearance > distance - 0.5 * tolerance || (clearance > tolerance && !to_the_end) {
                self.plane = Some((normal, node));
                return false;
            }
            self.corral.push((node, 0.0));
        }
        dot(&self.gap, &self.gap) <= tolerance
    }

    /// Moves toward the nearest point of the corral's affine hull, dropping each node whose coordinate falls to 0.
    fn settle(&mut self, tree: &Tree, query: &[f64]) {
        loop {
            let target = self.project(tree, query);
            let (mut step, mut blocker) = (f64::INFINITY, None);
            for (k, &(_, now)) in self.corral.iter().enumerate().filter(|&(k, _)| target[k] < 0.0) {
                if now / (now - target[k]) < step {
                    (step, blocker) = (now / (now - target[k]), Some(k));
                }
            }
            for (k, (_, now)) in self.corral.iter_mut().enumerate() {
                *now = larger(*now + smaller(step, 1.0) * (target[k] - *now), 0.0);
            }
            let Some(blocker) = blocker else { return };
            self.corral.remove(blocker);
        }
    }

    /// Sets `gap` to the way to the corral's affine hull, and returns the barycentric coordinates of its end.
    fn project(&mut self, tree: &Tree, query: &[f64]) -> [f64; MAX_DIMENSION + 1] {
        let (origin, edges) = (tree.point(self.corral[0].0), self.corral.len() - 1);
        // Gram–Schmidt, with the edges in turn and then the way from the query; column k of R is `parts[k]`.
        let mut basis = [Vector::default(); MAX_DIMENSION];
        let mut parts = [Vector::default(); MAX_DIMENSION + 1];
        for k in 0..=edges {
            let mut rest = match self.corral.get(k + 1) {
                Some(&(node, _)) => offset(tree.point(node), origin),
                None => offset(origin, query),
            };
            // The second pass keeps the direction of a very short remainder true.
            for j in (0..k).chain(0..k) {
                let part = dot(&basis[j], &rest);
                parts[k][j] += part;
                (0..query.len()).for_each(|axis| rest[axis] -= part * basis[j][axis]);
            }
            if k < edges {
                parts[k][k] = dot(&rest, &rest).sqrt();
                basis[k] = rest.map(|x| x / parts[k][k]);
            } else {
                self.gap = if edges == query.len() { Vector::default() } else { rest };
            }
        }
        let mut coordinates = [0.0; MAX_DIMENSION + 1];
        for j in (0..edges).rev() {
            let known: f64 = (j + 1..edges).map(|k| parts[k][j] * coordinates[k + 1]).sum();
            coordinates[j + 1] = -(parts[edges][j] + known) / parts[j][j];
        }
        coordinates[0] = 1.0 - coordinates[1..].iter().sum::<f64>();
        coordinates
    }
}

/// The point that is lowest along `normal`, and its height above `query`, by branch and bound on the cells' boxes.
fn lowest(tree: &Tree, normal: &Vector, query: &[f64]) -> (usize, f64) {
    let floor = |cell: usize| {
        let (low, high) = tree.corners(cell);
        (0..query.len()).map(|k| normal[k] * (if normal[k] > 0.0 { low[k] } else { high[k] } - query[k])).sum::<f64>()
    };
    let mut best = (0, f64::INFINITY);
    let mut pending = Vec::with_capacity(32);
    pending.push((0, floor(0)));
    while let Some((cell, least)) = pending.pop() {
        if least >= best.1 {
            continue;
        }
        if tree.is_leaf(cell) {
            for node in tree.cells()[cell].points() {
                let height = tree.point(node).iter().zip(query).zip(normal).map(|((p, q), n)| n * (p - q)).sum();
                if height < best.1 {
                    best = (node, height);
                }
            }
        } else {
            let [a, b] = [cell + 1, tree.cells()[cell + 1].skip as usize].map(|child| (child, floor(child)));
            pending.extend(if a.1 <= b.1 { [b, a] } else { [a, b] });
        }
    }
    best
}

#[inline(never)]
fn offset(to: &[f64], from: &[f64]) -> Vector {
    let mut offset = Vector::default();
    offset.iter_mut().zip(to.iter().zip(from)).for_each(|(out, (to, from))| *out = to - from);
    offset
}

#[inline(never)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

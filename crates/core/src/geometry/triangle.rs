//! One triangle for each node: the one that minimises r³/(2·area), r its longest side, because that bounds the error of
//! a polynomial built on it (Dell'Accio and Di Tommaso, "Bivariate Shepard-Bernoulli operators", section 3).

use super::span::FLAT;
use super::{Neighbor, Search, Tree, larger, negligible_thickness, squared_distance};
use crate::{Result, memory};

/// Distances or costs whose squares differ by less than this share are tied, so that rounding never decides on a
/// lattice.
const TIE: f64 = 1e-5;
/// A triangle whose longest side is more than this many times its height is a sliver: it magnifies errors by as much.
pub const SLIVER: f64 = 25.0;

/// A node as seen from the first vertex.
#[derive(Clone, Copy, Debug)]
pub struct Corner {
    pub node: u32,
    pub offset: [f64; 2],
    squared: f64,
}

/// The second and third vertex.
#[derive(Clone, Copy, Debug)]
pub struct Triangle(pub [Corner; 2]);

impl Triangle {
    /// The matrix whose columns lead to the second and third vertex.
    #[inline]
    pub fn sides(&self) -> [[f64; 2]; 2] {
        [0, 1].map(|axis| self.0.map(|corner| corner.offset[axis]))
    }

    /// The square of the longest side.
    #[inline]
    pub fn squared_size(&self) -> f64 {
        let [a, b] = &self.0;
        larger(larger(a.squared, b.squared), squared_distance(&a.offset, &b.offset))
    }

    #[inline]
    fn double_area(&self) -> f64 {
        let [a, b] = self.0.map(|corner| corner.offset);
        (a[0] * b[1] - a[1] * b[0]).abs()
    }

    /// The longest side over the height on it, at least 2/√3.
    #[inline]
    pub fn aspect(&self) -> f64 {
        self.squared_size() / self.double_area()
    }

    /// (r³/(2·area))².
    #[inline]
    pub fn squared_cost(&self) -> f64 {
        self.squared_size() * self.aspect() * self.aspect()
    }
}

/// The plane in which a node's triangles are measured.
pub struct Plane<'a> {
    pub tree: &'a Tree,
    pub node: usize,
    /// Two orthonormal directions in the tree's coordinates.
    pub axes: [[f64; 3]; 2],
}

impl Plane<'_> {
    #[inline]
    pub fn corner(&self, node: u32) -> Corner {
        let (centre, point) = (self.tree.point(self.node), self.tree.point(node as usize));
        let offset = if let [x, y] = *point {
            [x - centre[0], y - centre[1]]
        } else {
            self.axes.map(|axis| (0..3).fold(0.0, |sum, k| sum + axis[k] * (point[k] - centre[k])))
        };
        Corner { node, offset, squared: offset[0] * offset[0] + offset[1] * offset[1] }
    }

    /// Whether the vertices are on one line, as far as their coordinates can tell.
    #[inline]
    pub fn is_flat(&self, triangle: &Triangle) -> bool {
        let size = triangle.squared_size().sqrt();
        triangle.double_area() <= size * negligible_thickness(size, self.tree.point(self.node))
    }
}

/// Buffers for choosing triangles, so that a fit allocates nothing for each node.
#[derive(Default)]
pub struct TriangleSearch {
    corners: Vec<Corner>,
    search: Search,
}

impl TriangleSearch {
    /// Makes these neighbours the candidates: nearest first, and tied ones by `row`.
    pub fn offer(&mut self, plane: &Plane, neighbors: &[Neighbor], row: &dyn Fn(usize) -> usize) -> Result<()> {
        self.corners.clear();
        memory::reserve(&mut self.corners, neighbors.len())?;
        for neighbor in neighbors {
            let corner = plane.corner(neighbor.index);
            match self.corners.last() {
                Some(last) if last.squared > (1.0 - TIE) * corner.squared => self.insert(corner, row),
                _ => self.corners.push(corner),
            }
        }
        Ok(())
    }

    #[inline]
    pub fn corners(&self) -> &[Corner] {
        &self.corners
    }

    fn insert(&mut self, corner: Corner, row: &dyn Fn(usize) -> usize) {
        let is_before = |other: &Corner| {
            let lead = corner.squared - other.squared;
            let is_tied = lead.abs() < TIE * corner.squared;
            if is_tied { row(other.node as usize) < row(corner.node as usize) } else { lead > 0.0 }
        };
        self.corners.insert(self.corners.iter().rposition(is_before).map_or(0, |at| at + 1), corner);
    }

    /// The best triangle with the candidates, or with any nodes if that is a sliver. `None` if every triangle is flat.
    pub fn best(&mut self, plane: &Plane, row: &dyn Fn(usize) -> usize) -> Result<Option<Triangle>> {
        let best = self.best_offered(plane);
        if best.is_some_and(|triangle| triangle.aspect() <= SLIVER) { Ok(best) } else { self.widen(plane, best, row) }
    }

    fn best_offered(&self, plane: &Plane) -> Option<Triangle> {
        self.best_where(|_, triangle| !plane.is_flat(triangle)).map(|pair| self.triangle(pair))
    }

    /// The triangle with two of the candidates.
    #[inline]
    pub fn triangle(&self, pair: [usize; 2]) -> Triangle {
        Triangle(pair.map(|place| self.corners[place]))
    }

    /// The two candidates of the best triangle that passes a test. Ties go to the nearer vertices.
    #[inline]
    pub fn best_where(&self, test: impl Fn([usize; 2], &Triangle) -> bool) -> Option<[usize; 2]> {
        let (mut best, mut bar) = (None, f64::MAX);
        for (far, &third) in self.corners.iter().enumerate() {
            if third.squared * (4.0 / 3.0) >= bar {
                break;
            }
            for (near, &second) in self.corners[..far].iter().enumerate() {
                let triangle = Triangle([second, third]);
                let cost = triangle.squared_cost();
                if cost < bar && test([near, far], &triangle) {
                    (best, bar) = (Some([near, far]), (1.0 - TIE) * cost);
                }
            }
        }
        best
    }

    /// The candidates lie along a line, as on a survey track, and the next track may be a million neighbours away. So
    /// this asks for the nodes nearest to probes along and across the line, at doubling distances ρ. The probe across
    /// finds a node at distance d and height y once 2ρ > d²/y, which is about the cost of a triangle with that node.
    #[cold]
    fn widen(
        &mut self,
        plane: &Plane,
        mut best: Option<Triangle>,
        row: &dyn Fn(usize) -> usize,
    ) -> Result<Option<Triangle>> {
        let Some(last) = self.corners.last().filter(|last| last.squared > 0.0) else { return Ok(best) };
        let (centre, mut step) = (plane.tree.point(plane.node), last.squared.sqrt());
        let [x, y] = last.offset.map(|part| part / step);
        let (low, high) = plane.tree.corners(0);
        let diameter = squared_distance(low, high).sqrt();
        while FLAT * step < diameter && best.is_none_or(|triangle| step * step < triangle.squared_cost()) {
            step *= 2.0;
            let (probes, count) = ([[-y, x], [y, -x], [x, y], [-x, -y]], self.corners.len());
            for [a, b] in &probes[..if step < 2.0 * diameter { 4 } else { 2 }] {
                let mut probe = [0.0; 3];
                for k in 0..centre.len() {
                    probe[k] = centre[k] + step * (a * plane.axes[0][k] + b * plane.axes[1][k]);
                }
                let found = self.search.nearest(plane.tree, &probe[..centre.len()], 1)?[0].index;
                if found as usize != plane.node && self.corners.iter().all(|corner| corner.node != found) {
                    self.insert(plane.corner(found), row);
                }
            }
            if self.corners.len() > count {
                best = self.best_offered(plane);
            }
        }
        Ok(best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Neighborhood;

    fn plane(tree: &Tree, node: usize) -> Plane<'_> {
        Plane { tree, node, axes: crate::geometry::Space::Flat(2).axes(&[]) }
    }

    fn chosen(tree: &Tree, node: usize, count: usize) -> Option<Triangle> {
        let (mut near, mut search) = (Neighborhood::new(tree, count), TriangleSearch::default());
        near.move_to(node);
        search.offer(&plane(tree, node), near.nearest(count).unwrap(), &|node| node).unwrap();
        search.best(&plane(tree, node), &|node| node).unwrap()
    }

    fn least_cost(tree: &Tree, node: usize) -> f64 {
        let corners: Vec<_> = (0..tree.count() as u32).map(|other| plane(tree, node).corner(other)).collect();
        let pairs = corners.iter().flat_map(|&a| corners.iter().map(move |&b| Triangle([a, b]).squared_cost()));
        pairs.fold(f64::INFINITY, f64::min).sqrt()
    }

    #[test]
    fn the_choice_equals_a_search_of_every_pair() {
        let mut random = fastrand::Rng::with_seed(1);
        let tree = Tree::new((0..120).map(|_| random.f64()).collect(), 2).unwrap();
        for node in 0..60 {
            assert_eq!(chosen(&tree, node, 59).unwrap().squared_cost().sqrt(), least_cost(&tree, node));
        }
    }

    #[test]
    fn a_node_on_a_dense_track_gets_a_triangle_near_the_best_with_the_next_track() {
        let on_track = |k: usize| [(k % 200) as f64, (k % 200) as f64 + 150.0 * (k / 200) as f64];
        let tree = Tree::new((0..400).flat_map(on_track).collect(), 2).unwrap();
        for node in (0..400).step_by(23) {
            assert!(chosen(&tree, node, 9).unwrap().squared_cost().sqrt() < 3.0 * least_cost(&tree, node));
        }
    }

    #[test]
    fn nodes_on_one_line_have_no_triangle_even_when_rounding_moves_them_off_it() {
        let tree = Tree::new((0..50).flat_map(|k| [5e6 + 0.001 * k as f64, 4e5 + 0.0003 * k as f64]).collect(), 2);
        assert!(chosen(&tree.unwrap(), 20, 9).is_none());
    }
}

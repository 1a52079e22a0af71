//! Little's triangular Shepard method (Dell'Accio and Di Tommaso, "Scattered data interpolation by Shepard's like
//! methods", sections 3.3 and 4). Each triangle has a patch: the linear interpolant L, plus at degree 2 a multiple of
//! λₐλᵦ for each side. Those come from the gradients at the vertices, or else from the nearby values by least squares.

mod choice;

pub use choice::Triangles;

use super::least_squares::least_pivot;
use super::{Builder, Patch, Sets};
use crate::base::Groups;
use crate::geometry::Neighborhood;
use crate::linalg::Rows;
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;
use crate::polynomial::substitution::inverse;
use crate::{Result, memory};
use std::f64::consts::SQRT_2;

/// The least-squares fit takes this many neighbours of each vertex, which is about 12 nodes for 3 unknowns.
const FIT_NEIGHBORS: usize = 8;

pub struct Triangular {
    basis: Basis,
    triangles: Triangles,
    neighbors: usize,
    /// The places of ∂f/∂x and ∂f/∂y in `Data::derivatives`.
    gradient: Option<[usize; 2]>,
    /// Each node's neighbours, found when a fit first needs them.
    balls: Option<Groups>,
    rows: Rows,
}

impl Triangular {
    pub fn new(data: &Data, degree: usize, triangles: Triangles, neighbors: usize) -> Result<Self> {
        let (basis, gradient) = (Basis::new(2, degree)?, Self::gradient(data));
        Ok(Self { basis, triangles, neighbors, gradient, balls: None, rows: Rows::default() })
    }

    /// The places of ∂f/∂x and ∂f/∂y among the derivatives, if both are known anywhere.
    pub fn gradient(data: &Data) -> Option<[usize; 2]> {
        let column = |order: [u8; 2]| data.derivatives.iter().position(|d| d.order == order && d.is_known_anywhere());
        column([1, 0]).zip(column([0, 1])).map(<[usize; 2]>::from)
    }
}

type Point = [f64; 2];

/// The coefficients of 1, x and y.
type Affine = [f64; 3];

fn at([c, x, y]: Affine, point: Point) -> f64 {
    c + x * point[0] + y * point[1]
}

/// A triangle in the local coordinates of its patch.
struct Shape {
    vertices: [Point; 3],
    barycentric: [Affine; 3],
}

impl Shape {
    fn new(vertices: [Point; 3]) -> Self {
        let [a, b, c] = vertices;
        let slopes = inverse(&[[b[0] - a[0], c[0] - a[0]], [b[1] - a[1], c[1] - a[1]]]);
        let [u, v] = slopes.map(|[x, y]| [-x * a[0] - y * a[1], x, y]);
        Self { vertices, barycentric: [[1.0 - u[0] - v[0], -u[1] - v[1], -u[2] - v[2]], u, v] }
    }

    /// The linear interpolant of values at the vertices.
    fn interpolant(&self, values: [f64; 3]) -> Affine {
        let [_, u, v] = self.barycentric;
        let rise = |k: usize| (values[1] - values[0]) * u[k] + (values[2] - values[0]) * v[k];
        [values[0] + rise(0), rise(1), rise(2)]
    }
}

fn local(patch: &Patch, node: u32) -> Point {
    let offset = patch.offset(node as usize);
    [offset[0], offset[1]]
}

/// A basis of the quadratic forms that a rotation keeps orthonormal.
fn forms([x, y]: Point) -> [f64; 3] {
    [x * x, SQRT_2 * x * y, y * y]
}

impl Triangular {
    /// The coefficients of x², xy and y² in Σ ½ λₐλᵦ (∇f(a) − ∇f(b))·(b − a), if all three gradients are given
    /// ("Bivariate Shepard-Bernoulli operators", remark 2.10).
    fn curvature_of_gradients(&self, patch: &Patch, data: &Data, shape: &Shape) -> Option<[f64; 3]> {
        let columns = self.gradient?;
        let gradients = [0, 1, 2].map(|vertex| {
            let node = patch.members[vertex] as usize;
            let [east, north] = columns.map(|column| data.derivatives[column].values[node] * patch.radius);
            let turn = patch.nodes.space().transition(patch.centre, patch.nodes.point(node));
            [0, 1].map(|axis| east * turn[0][axis] + north * turn[1][axis])
        });
        let mut sum = [0.0; 3];
        for (a, b) in [(0, 1), (0, 2), (1, 2)] {
            let along = |k: usize| (gradients[a][k] - gradients[b][k]) * (shape.vertices[b][k] - shape.vertices[a][k]);
            let (bulge, [_, p, q], [_, r, s]) =
                (0.5 * (along(0) + along(1)), shape.barycentric[a], shape.barycentric[b]);
            sum = [sum[0] + bulge * p * r, sum[1] + bulge * (p * s + q * r), sum[2] + bulge * q * s];
        }
        (!sum[0].is_nan()).then_some(sum)
    }

    /// The same coefficients, of the quadratic through the vertices that best fits the values at their neighbours.
    fn curvature_of_values(
        &mut self,
        patch: &mut Patch,
        data: &Data,
        shape: &Shape,
        plane: Affine,
    ) -> Result<[f64; 3]> {
        let balls = match &self.balls {
            Some(balls) => balls,
            None => self.balls.insert(balls(patch.nodes)?),
        };
        patch.stencil.clear();
        for &node in patch.members.iter().flat_map(|&vertex| balls.get(vertex as usize)) {
            if !patch.members.contains(&node) && !patch.stencil.contains(&node) {
                patch.stencil.push(node);
            }
        }
        let at_vertices = shape.vertices.map(forms);
        let chords = [0, 1, 2].map(|k| shape.interpolant(at_vertices.map(|values| values[k])));
        let spread = at_vertices.iter().map(|form| form[0] + form[2]).sum::<f64>() / 3.0;
        self.rows.reset(patch.stencil.len(), 3)?;
        let mut total = 0.0;
        for &node in &patch.stencil {
            let point = local(patch, node);
            let form = forms(point);
            // A quadratic through the vertices errs by the cube of the distance, and the rows grow by its square.
            let squared = form[0] + form[2] + spread;
            let weight = 1.0 / (squared * squared.sqrt());
            total += 1.0 / squared;
            let row = [0, 1, 2].map(|k| form[k] - at(chords[k], point));
            self.rows.push(&row, data.values[node as usize] - at(plane, point), weight);
        }
        let (mut x, least) = ([0.0; 3], least_pivot(2) * total.sqrt());
        self.rows.factor(1, &|order| 3 * (order - 1), &|_| least)?;
        self.rows.solve(&mut x);
        Ok([x[0], SQRT_2 * x[1], x[2]])
    }
}

fn balls(nodes: &Nodes) -> Result<Groups> {
    let mut balls = Groups::with_capacity(nodes.count(), nodes.count().saturating_mul(FIT_NEIGHBORS))?;
    let (mut near, mut ball) = (Neighborhood::new(&nodes.tree, FIT_NEIGHBORS), Vec::new());
    for node in 0..nodes.count() {
        near.move_to(node);
        let inside = near.ball(FIT_NEIGHBORS)?.0;
        ball.clear();
        memory::reserve(&mut ball, inside.len())?;
        ball.extend(inside.iter().map(|neighbor| neighbor.index));
        balls.push(&ball)?;
    }
    Ok(balls)
}

impl Builder for Triangular {
    fn basis(&self) -> &Basis {
        &self.basis
    }

    fn sets(&mut self, nodes: &Nodes) -> Result<Option<Sets>> {
        Ok(Some(Sets { size: 3, members: choice::triangles(nodes, &self.triangles, self.neighbors)?.into_flattened() }))
    }

    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        let shape = Shape::new([0, 1, 2].map(|vertex| local(patch, patch.members[vertex])));
        let mut values = [0, 1, 2].map(|vertex| data.values[patch.members[vertex] as usize]);
        if self.basis.degree() == 2 {
            let [xx, xy, yy] = match self.curvature_of_gradients(patch, data, &shape) {
                Some(curvature) => curvature,
                None => self.curvature_of_values(patch, data, &shape, shape.interpolant(values))?,
            };
            out[3..].copy_from_slice(&[xx, xy, yy]);
            values
                .iter_mut()
                .zip(shape.vertices)
                .for_each(|(value, [x, y])| *value -= (xx * x + xy * y) * x + yy * y * y);
        }
        out[..3].copy_from_slice(&shape.interpolant(values));
        Ok(())
    }
}

//! Times the triangulation beside spade's bulk load, on random points and on a line with one point beside it.

use scatterfit_core::internal::{Mesh, Space, Tree};
use spade::{DelaunayTriangulation, Point2, Triangulation};
use std::time::Instant;

/// The least time of three runs in milliseconds, and the number of triangles.
fn measure(task: impl Fn() -> usize) -> (u128, usize) {
    let run = |_| {
        let start = Instant::now();
        let triangles = task();
        (start.elapsed().as_millis(), triangles)
    };
    (0..3).map(run).min().unwrap()
}

fn main() {
    let mut random = fastrand::Rng::with_seed(1);
    let scattered = Vec::from_iter((0..100_000).map(|_| [random.f64(), random.f64()]));
    let line = Vec::from_iter((0..10_000).map(|step| [f64::from(step) / 1e4, 0.0]).chain([[0.0, 1.0]]));
    for (name, points) in [("random", scattered), ("line", line)] {
        let ours = measure(|| {
            let tree = Tree::new(points.as_flattened().to_vec(), 2).unwrap();
            Mesh::new(Space::Flat(2), tree.coordinates().clone()).unwrap().triangles().count()
        });
        let theirs = measure(|| {
            let vertices = points.iter().map(|&[x, y]| Point2::new(x, y)).collect();
            DelaunayTriangulation::<Point2<f64>>::bulk_load(vertices).unwrap().num_inner_faces()
        });
        assert_eq!(ours.1, theirs.1);
        println!("{name}, {} points: {} ms, and spade {} ms", points.len(), ours.0, theirs.0);
    }
}

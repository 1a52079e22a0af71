//! Times building a tree and finding the 20 nearest neighbours of every point, beside kiddo. Prints JSON.

use kiddo::{ImmutableKdTree, SquaredEuclidean};
use scatterfit_core::geometry::{Neighborhood, Tree};
use std::num::NonZero;
use std::time::Instant;

const NEIGHBORS: usize = 20;

/// The median time of five runs, and the sum of the squared distances to the last neighbours.
fn measure(task: impl Fn() -> f64) -> (f64, f64) {
    let mut runs = [(); 5].map(|()| {
        let start = Instant::now();
        let sum = task();
        (start.elapsed().as_secs_f64(), sum)
    });
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    runs[2]
}

fn main() {
    let mut random = fastrand::Rng::with_seed(1);
    let points: Vec<[f64; 2]> = (0..100_000).map(|_| [random.f64(), random.f64()]).collect();
    let ours = measure(|| {
        let tree = Tree::new(points.as_flattened().to_vec(), 2).unwrap();
        let mut near = Neighborhood::new(&tree, NEIGHBORS - 1);
        let last = |node| {
            near.move_to(node);
            near.nearest(NEIGHBORS).unwrap()[NEIGHBORS - 1].squared
        };
        (0..tree.count()).map(last).sum()
    });
    // kiddo gets its queries in tree order too, which is its best case.
    let sorted = Tree::new(points.as_flattened().to_vec(), 2).unwrap();
    let theirs = measure(|| {
        let tree: ImmutableKdTree<f64, 2> = ImmutableKdTree::new_from_slice(&points).unwrap();
        let count = NonZero::new(NEIGHBORS + 1).unwrap();
        let last = |point| tree.query(point).nearest_n::<SquaredEuclidean<f64>>(count).execute()[NEIGHBORS].distance;
        sorted.coordinates().as_chunks().0.iter().map(last).sum()
    });
    assert!((ours.1 - theirs.1).abs() <= 1e-12 * theirs.1, "The neighbours differ.");
    let group = "100,000 random points, 20 nearest to each";
    let row = |name: &str, time: f64| serde_json::json!({ "name": name, "group": group, "time": time });
    println!("{}", serde_json::json!([row("scatterfit's tree", ours.0), row("kiddo", theirs.0)]));
}

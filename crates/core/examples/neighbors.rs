//! Times the k-d tree beside kiddo: building it and finding the 20 nearest neighbours of every point, and then single
//! queries at random places. Prints JSON.

use kiddo::{ImmutableKdTree, SquaredEuclidean};
use scatterfit_core::internal::{Neighborhood, Search, Tree};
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
    let mut rows = compared("100,000 random points, 20 nearest to each", "", ours, theirs);

    let tree: ImmutableKdTree<f64, 2> = ImmutableKdTree::new_from_slice(&points).unwrap();
    let queries: Vec<[f64; 2]> = (0..100_000).map(|_| [random.f64(), random.f64()]).collect();
    let ours = measure(|| {
        let mut search = Search::default();
        queries.iter().map(|query| search.closest(&sorted, query, f64::INFINITY, None).unwrap().squared).sum()
    });
    let nearest = |query| tree.query(query).nearest_one::<SquaredEuclidean<f64>>().execute().distance;
    rows.extend(compared("100,000 single queries", ", nearest", ours, measure(|| queries.iter().map(nearest).sum())));
    let ours = measure(|| {
        let mut search = Search::default();
        queries.iter().map(|query| search.nearest(&sorted, query, NEIGHBORS).unwrap()[NEIGHBORS - 1].squared).sum()
    });
    let count = NonZero::new(NEIGHBORS).unwrap();
    let last = |query| tree.query(query).nearest_n::<SquaredEuclidean<f64>>(count).execute()[NEIGHBORS - 1].distance;
    rows.extend(compared("100,000 single queries", ", 20 nearest", ours, measure(|| queries.iter().map(last).sum())));
    println!("{}", serde_json::Value::from(rows));
}

fn compared(group: &str, suffix: &str, ours: (f64, f64), theirs: (f64, f64)) -> Vec<serde_json::Value> {
    assert!((ours.1 - theirs.1).abs() <= 1e-12 * theirs.1, "The neighbours differ.");
    let row =
        |name: &str, time: f64| serde_json::json!({ "name": format!("{name}{suffix}"), "group": group, "time": time });
    vec![row("scatterfit's tree", ours.0), row("kiddo", theirs.0)]
}

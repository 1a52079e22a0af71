use scatterfit_core::internal::{Neighbor, Neighborhood, Search, Tree, squared_distance};

/// Even, clustered, track-like, lattice and geometrically graded points, all distinct.
fn clouds(dimension: usize) -> Vec<Vec<f64>> {
    let mut random = fastrand::Rng::with_seed(dimension as u64);
    let mut cloud = |place: &dyn Fn(usize, usize, f64) -> f64| -> Vec<f64> {
        (0..700 * dimension).map(|k| place(k / dimension, k % dimension, random.f64())).collect()
    };
    let side = 700f64.powf(1.0 / dimension as f64).ceil() as usize;
    vec![
        cloud(&|_, _, u| u),
        cloud(&|_, _, u| 1e6 + u),
        cloud(&|i, axis, u| ((i % 7) * (axis + 1) % 7) as f64 + u * 10f64.powi(-((i % 7) as i32))),
        cloud(&|i, axis, u| if axis == 0 { u } else { (i % 5) as f64 * 0.3 }),
        cloud(&|i, axis, _| (i / side.pow(axis as u32) % side) as f64 * 0.1),
        cloud(&|i, _, u| 0.9f64.powi(i as i32) * (1.0 + u)),
    ]
}

fn brute_force(tree: &Tree, query: &[f64]) -> Vec<Neighbor> {
    let neighbor = |index| Neighbor { squared: squared_distance(tree.point(index), query), index: index as u32 };
    let mut all: Vec<Neighbor> = (0..tree.count()).map(neighbor).collect();
    all.sort_by(|a, b| a.squared.total_cmp(&b.squared));
    all
}

#[test]
fn every_search_equals_brute_force() {
    for dimension in [1, 2, 3, 6] {
        for cloud in clouds(dimension) {
            let tree = Tree::new(cloud, dimension).unwrap();
            let mut search = Search::default();
            let mut walkers = [3, 19, 90].map(|count| (count, Neighborhood::new(&tree, count)));
            for node in 0..tree.count() {
                let expected = brute_force(&tree, tree.point(node));
                for (count, near) in &mut walkers {
                    near.move_to(node);
                    assert_eq!(near.nearest(*count).unwrap(), &expected[1..=*count]);
                    let gap = |j: &usize| expected[*j].squared - expected[j - 1].squared >= 1e-5 * expected[*j].squared;
                    if let Some(outside) = (*count + 1..700).find(gap) {
                        let ball = (&expected[1..outside], expected[outside].squared.sqrt());
                        assert_eq!(near.ball(*count).unwrap(), ball);
                    }
                }
                if node % 10 == 0 {
                    let query: Vec<f64> = tree.point(node).iter().map(|x| x + 0.05).collect();
                    let expected = brute_force(&tree, &query);
                    assert_eq!(search.nearest(&tree, &query, 12).unwrap(), &expected[..12]);
                    let inside = expected.partition_point(|near| near.squared <= expected[30].squared);
                    assert_eq!(search.within(&tree, &query, expected[30].squared).unwrap(), &expected[..inside]);
                }
            }
        }
    }
}

#[test]
fn the_order_depends_only_on_the_set_of_points() {
    for dimension in [1, 2, 3, 6] {
        for cloud in clouds(dimension) {
            let mut rows: Vec<&[f64]> = cloud.chunks(dimension).collect();
            fastrand::Rng::with_seed(1).shuffle(&mut rows);
            let shuffled = Tree::new(rows.concat(), dimension).unwrap();
            assert_eq!(shuffled.coordinates(), Tree::new(cloud.clone(), dimension).unwrap().coordinates());
            assert!((0..700).all(|node| shuffled.point(node) == rows[shuffled.order()[node] as usize]));
        }
    }
}

//! Where a map is drawn, and how far that is from the data.

use crate::function::{Ball, Problem};
use crate::geometry::{Search, Space};
use crate::mask::{Mask, MaskOptions};
use crate::nodes::Nodes;
use crate::{MAX_DIMENSION, Result};

/// The most candidates for each place that is wanted.
const TRIES: usize = 64;
/// Steps with no rational relation, whose multiples fill a cube evenly: the square roots of primes.
const PRIMES: [f64; MAX_DIMENSION] = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0];

/// About `count` points, in the caller's units, spread evenly inside the data's hull and the mask. Above 3-D a hull holds
/// next to nothing, and the box stands for it. If there is no room, as on a line, they lie on a diagonal of the box or
/// at the rows.
#[cold]
pub fn map_places(problem: Problem, mask: Option<&Mask>, count: usize) -> Result<Vec<f64>> {
    let Problem { samples, domain, .. } = problem;
    let (dimension, mut places) = (samples.dimension, Vec::new());
    let hull =
        Mask::new(&MaskOptions { hull: (2..=3).contains(&dimension), ..MaskOptions::default() }, samples, domain, 1.0)?;
    for batch in 0..TRIES + 4 {
        let coordinate = |at: usize| {
            let (axis, index) = (at % dimension, batch * count + at / dimension);
            let share = (0.5 + index as f64 * PRIMES[if batch < TRIES { axis } else { 0 }].sqrt()).fract();
            let share = if batch >= TRIES && axis > 0 && batch >> (axis - 1) & 1 == 1 { 1.0 - share } else { share };
            let [low, high] = domain.extent[axis];
            if domain.frame.space == Space::Sphere && axis == 1 {
                let (low, high) = (low.to_radians().sin(), high.to_radians().sin());
                return (low + share * (high - low)).asin().to_degrees();
            }
            low + share * (high - low)
        };
        let (candidates, mut marks) = (Vec::from_iter((0..count * dimension).map(coordinate)), vec![0.0; count]);
        for mask in [Some(&hull), mask].into_iter().flatten() {
            mask.clip_points(&candidates, &mut marks)?;
        }
        places
            .extend(candidates.chunks_exact(dimension).zip(marks).filter(|pair| pair.1 == 0.0).flat_map(|pair| pair.0));
        if places.len() >= count * dimension || batch == TRIES - 1 && !places.is_empty() {
            break;
        }
    }
    if places.is_empty() {
        let points = domain.points(samples)?;
        let rows = points.chunks_exact(dimension);
        places.extend(rows.clone().step_by(rows.len().div_ceil(count)).flatten());
    }
    places.truncate(count * dimension);
    Ok(places)
}

/// For each place in the frame, a ball as wide as its distance from the data, around the nearest node. The errors at
/// their middles are like those of the map.
#[cold]
pub fn map_balls(nodes: &Nodes, places: &[f64]) -> Vec<Ball> {
    let mut search = Search::default();
    let nearest = |place| search.closest(&nodes.tree, place, f64::INFINITY, None);
    let found = places.chunks_exact(nodes.space().ambient()).filter_map(nearest);
    found.map(|near| Ball { node: near.index as usize, radius: near.squared.sqrt() }).collect()
}

//! On a survey line all the nearest neighbours are on that line, and say nothing about the slope across it. So a flat
//! stencil also takes the first nodes found on either side.

use crate::geometry::{Search, squared_distance};
use crate::local::Patch;
use crate::{MAX_DIMENSION, Result};

/// A stencil is flat when its variance in some direction is below this share of that in its widest.
const FLAT: f64 = 0.02;

type Vector = [f64; MAX_DIMENSION];

/// Looks as far as `radii` times the stencil's radius.
pub fn add_far_sides(patch: &mut Patch, search: &mut Search, radii: f64) -> Result<()> {
    let nodes = patch.nodes;
    if patch.stencil.len() + 1 >= nodes.count() && patch.probes.is_none() {
        return Ok(());
    }
    for direction in thin_directions(patch) {
        let (direction, (low, high)) = (nodes.space().embedded(patch.centre, direction), nodes.tree.corners(0));
        let diagonal = patch.probes.as_ref().map_or(squared_distance(low, high).sqrt(), |probes| probes.diagonal);
        let farthest = (patch.stencil_radius * radii).min(2.0 * diagonal);
        for sign in [-1.0, 1.0] {
            // Balls that grow from the node to that side, leaving a margin for a line that bends, until one is not empty.
            let mut step = patch.stencil_radius;
            while step <= farthest {
                let (probe, clear) = nodes.space().ball_toward(patch.centre, &direction, sign * step);
                if let Some(probes) = &mut patch.probes {
                    probes.balls.push((probe, clear.sqrt()));
                }
                if let Some(found) = search.closest(&nodes.tree, &probe[..low.len()], clear, patch.near.absent()) {
                    if !patch.stencil.contains(&found.index) {
                        patch.stencil.push(found.index);
                    }
                    break;
                }
                step *= 2.0;
            }
        }
    }
    Ok(())
}

/// Makes the stencil of a weighted fit the ball for `count` and its far sides, with a radius well beyond them. Returns
/// whether it found any.
pub fn reach_across(patch: &mut Patch, count: usize) -> Result<bool> {
    patch.take_ball(count)?;
    let near = patch.stencil.len();
    add_far_sides(patch, &mut Search::default(), f64::INFINITY)?;
    for &far in &patch.stencil[near..] {
        let distance = squared_distance(patch.nodes.point(far as usize), patch.centre).sqrt();
        patch.stencil_radius = patch.stencil_radius.max(2.0 * distance);
    }
    Ok(patch.stencil.len() > near)
}

/// Unit vectors, in local coordinates, that span the directions in which the stencil is flat.
pub fn thin_directions(patch: &Patch) -> Vec<Vector> {
    let (dimension, count) = (patch.nodes.dimension(), patch.stencil.len() as f64);
    let (mut mean, mut covariance) = ([0.0; MAX_DIMENSION], [[0.0; MAX_DIMENSION]; MAX_DIMENSION]);
    let (chart, mut offset) = (patch.chart(), [0.0; MAX_DIMENSION]);
    for &member in &patch.stencil {
        chart.locate(patch.nodes.point(member as usize), &mut offset);
        for i in 0..dimension {
            mean[i] += offset[i] / count;
            (0..dimension).for_each(|j| covariance[i][j] += offset[i] * offset[j] / count);
        }
    }
    (0..dimension).for_each(|i| (0..dimension).for_each(|j| covariance[i][j] -= mean[i] * mean[j]));
    // Elimination with pivoting: each axis loses its regression on the wider ones, and what remains of it is its
    // direction, with the variance on the diagonal.
    let mut directions: [Vector; MAX_DIMENSION] = std::array::from_fn(|i| std::array::from_fn(|j| f64::from(i == j)));
    let widest = (0..dimension).map(|i| covariance[i][i]).fold(0.0, f64::max);
    let mut is_open = [true; MAX_DIMENSION];
    let open = |is_open: [bool; MAX_DIMENSION]| (0..dimension).filter(move |&axis| is_open[axis]);
    while let Some(pivot) = open(is_open).max_by(|&a, &b| covariance[a][a].total_cmp(&covariance[b][b])) {
        if covariance[pivot][pivot] <= FLAT * widest {
            break;
        }
        is_open[pivot] = false;
        for i in open(is_open) {
            let factor = covariance[i][pivot] / covariance[pivot][pivot];
            for j in 0..dimension {
                covariance[i][j] -= factor * covariance[pivot][j];
                directions[i][j] -= factor * directions[pivot][j];
            }
        }
    }
    let unit = |vector: Vector| {
        let norm = vector.iter().map(|x| x * x).sum::<f64>().sqrt();
        vector.map(|x| x / norm)
    };
    open(is_open).map(|axis| unit(directions[axis])).collect()
}

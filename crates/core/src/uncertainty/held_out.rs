//! Predictions at the middles of balls that are left out, for any function.

use crate::function::{Ball, Function, Problem};
use crate::geometry::squared_distance;
use crate::nodes::{Nodes, Samples};
use crate::{Code, Result, memory};

/// Fits the same method, with what it has learned and in the same frame, to rows with more gaps.
pub type Refit<'a> = dyn Fn(Samples) -> Result<Box<dyn Function>> + 'a;

/// One fit leaves out at most this share of the nodes, unless it is for a single ball.
const LEFT_OUT: f64 = 0.12;
/// Balls in one fit have no node within this many radii of each other's middles.
const APART: f64 = 1.7;

/// For each ball, the prediction at its middle without the nodes in it, and the distance to the nearest that are left.
/// Unless the function has a way of its own, balls that are far apart share a fit, and those for which `fits` leave no
/// room get NaN.
#[cold]
pub fn held_out(
    (function, refit): (&dyn Function, &Refit),
    problem: Problem,
    nodes: &Nodes,
    balls: &[Ball],
    fits: usize,
) -> Result<Vec<[f64; 2]>> {
    let mut results = memory::filled([f64::NAN; 2], balls.len())?;
    let members = |ball: &Ball, radii: f64| nodes.tree.within(nodes.point(ball.node), radii * ball.radius);
    if let Some(predictions) = function.held_out(problem, nodes, balls)? {
        for ((ball, result), prediction) in balls.iter().zip(&mut results).zip(predictions) {
            *result = [prediction, nodes.tree.clearance(nodes.point(ball.node), &members(ball, 1.0)?)];
        }
        return Ok(results);
    }
    let (mut waiting, mut is_taken) = (memory::collected(0..balls.len())?, Vec::new());
    for _ in 0..fits {
        memory::refill(&mut is_taken, false, nodes.count())?;
        let (mut chosen, mut absent, mut later) = (Vec::new(), Vec::<u32>::new(), Vec::new());
        for index in waiting {
            let has_room = (absent.len() as f64) < LEFT_OUT * nodes.count() as f64 && !is_taken[balls[index].node];
            let around = if has_room { members(&balls[index], APART)? } else { Vec::new() };
            if !has_room || around.iter().any(|&node| is_taken[node as usize]) {
                later.push(index);
                continue;
            }
            let Ball { node: middle, radius } = balls[index];
            memory::reserve(&mut absent, around.len())?;
            for node in around {
                is_taken[node as usize] = true;
                if squared_distance(nodes.point(node as usize), nodes.point(middle)) <= radius * radius {
                    absent.push(node);
                }
            }
            chosen.push(index);
        }
        waiting = later;
        if chosen.is_empty() {
            break;
        }
        absent.sort_unstable();
        let rows: Vec<u32> = absent.iter().flat_map(|&node| nodes.rows.get(node as usize)).copied().collect();
        let function = match refit(problem.samples.with_data(problem.samples.data.without(&rows)?)) {
            Ok(function) => function,
            Err(error) if error.code == Code::OutOfMemory => return Err(error),
            // What is left is too little for the method.
            Err(_) => continue,
        };
        let points: Vec<f64> = chosen.iter().flat_map(|&index| nodes.point(balls[index].node)).copied().collect();
        let mut predictions = memory::filled(0.0, chosen.len())?;
        function.values(&points, &mut predictions)?;
        for (index, prediction) in chosen.into_iter().zip(predictions) {
            results[index] = [prediction, nodes.tree.clearance(nodes.point(balls[index].node), &absent)];
        }
    }
    Ok(results)
}

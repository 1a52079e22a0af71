//! Errors in gaps from the differences between fits. Along a survey line even a wide ball is bridged with ease, so only
//! these show how wrong a map of smooth values is between the lines.

use crate::Result;
use crate::function::{Ball, Function};
use crate::multilevel::GAPS;
use crate::nodes::Nodes;
use crate::statistics::{median, root_mean_square};

/// A fit to the same rows that is good across gaps and one of a lower degree, if there can be any.
pub type Opinions<'a> = dyn Fn() -> Result<Option<[Box<dyn Function>; 2]>> + 'a;

/// For each place in the frame with its ball, the function's likely error and the distance from the nodes. It is empty if the map has no
/// gaps.
#[cold]
pub fn differences(
    function: &dyn Function,
    opinions: &Opinions,
    nodes: &Nodes,
    (places, balls): (&[f64], &[Ball]),
) -> Result<Vec<[f64; 2]>> {
    let some = (0..nodes.count()).step_by(nodes.count().div_ceil(256));
    let spacing = median(&mut some.map(|node| nodes.tree.clearance(nodes.point(node), &[node as u32])));
    let has_gaps = root_mean_square(&mut balls.iter().map(|ball| ball.radius)) > GAPS * spacing;
    let Some([good, lower]) = has_gaps.then(opinions).transpose()?.flatten() else { return Ok(Vec::new()) };
    let [mut own, mut middle, mut low] = [0; 3].map(|_| vec![0.0; balls.len()]);
    function.values(places, &mut own)?;
    good.values(places, &mut middle)?;
    lower.values(places, &mut low)?;
    // The good fit's own error is like its difference from the lower one.
    let error = |at: usize| (own[at] - middle[at]).hypot((low[at] - middle[at]) * std::f64::consts::FRAC_1_SQRT_2);
    Ok(balls.iter().enumerate().map(|(at, ball)| [error(at), ball.radius]).collect())
}

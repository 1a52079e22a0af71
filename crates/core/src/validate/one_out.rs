//! Leave-one-out in linear time. Without a node, only the patches that reach it need to be built again to predict it.

use crate::blend::careful::Careful;
use crate::blend::moving_point;
use crate::local::{Constant, Reach, assemble, assemble_without};
use crate::methods::plan;
use crate::options::Method::{Cshep, LeastSquares, Lshep, Qshep, Rbf, Shepard};
use crate::options::{Duplicates, Support};
use crate::surface::Surface;
use crate::{Result, memory};

/// Fills in the residuals that it can, equal to those of a new fit, and returns the rows that need one.
pub fn predict(surface: &Surface, rows: Vec<u32>, residuals: &mut [f64]) -> Result<Vec<u32>> {
    let (nodes, options, values) = (&surface.geometry.nodes, &surface.geometry.settled, &surface.given.values);
    let mut plan = plan(&mut options.clone(), nodes, &surface.data)?;
    // Other builders see a node through estimates, sets or its place in the order, and a mask moves with the nodes.
    let is_direct =
        options.mask.is_none() && matches!(options.method, Shepard | LeastSquares | Lshep | Qshep | Cshep | Rbf);
    let Reach::Neighbors(neighbors) = plan.reach else { return Ok(rows) };
    if !is_direct || plan.weight.support != Support::Local {
        return Ok(rows);
    }
    // A radius grows by at most one neighbour.
    let mut constant = Constant::new(nodes.dimension())?;
    let wider = assemble(nodes, &surface.data, &mut constant, plan.weight, Reach::Neighbors(neighbors + 1))?.patches;
    let [low, high] = options.limits();
    let interpolates = options.smoothing.unwrap_or(0.0) == 0.0;
    let (mut careful, mut chosen) = (Careful::default(), Vec::new());
    for node in 0..nodes.count() {
        let (point, own) = (nodes.point(node), nodes.rows.get(node));
        if own.len() > 1 || options.duplicates == Duplicates::First && nodes.merged > 0 {
            // The node stays, with the mean of its other rows.
            if own.len() > 1 && interpolates && options.merge_close != Some(true) {
                let (mean, others) = (surface.data.values[node], (own.len() - 1) as f64);
                for value_row in own.iter().map(|&row| row as usize) {
                    let rest = mean + (mean - values[value_row]) / others;
                    residuals[value_row] = values[value_row] - rest.clamp(low, high);
                }
            }
            continue;
        }
        wider.reaching((point, point), 0.0, &mut chosen)?;
        chosen.retain(|&other| other as usize != node);
        let weighting = (plan.weight, plan.reach);
        let layer = assemble_without(nodes, &surface.data, &mut *plan.builder, weighting, &chosen, node as u32)?;
        let all = memory::collected(0..chosen.len() as u32)?;
        let blended = careful.blend(&layer, &moving_point(nodes.space(), point, None)[..point.len()], &all)?;
        if let Some((prediction, _)) = blended.filter(|(_, share)| share.value == 1.0) {
            residuals[own[0] as usize] = values[own[0] as usize] - prediction.value.clamp(low, high);
        }
    }
    Ok(rows.into_iter().filter(|&row| residuals[row as usize].is_nan()).collect())
}

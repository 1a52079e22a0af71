//! Leave-one-out in linear time. Without a node, only the patches that reach it need to be built again to predict it.

use super::{Shared, Shepard};
use crate::Result;
use crate::blend::{Pointwise, Support};
use crate::local::{Constant, Radius, assemble, assemble_without};
use crate::methods::plan;
use crate::nodes::Duplicates;

/// Fills in the predictions that it can, equal to those of a new fit. `values` are by row.
pub fn predict(surface: &Shepard, values: &[f64], predictions: &mut [f64]) -> Result<()> {
    let Shared { nodes, options, .. } = &*surface.shared;
    let mut plan = plan(&mut options.clone(), nodes, &surface.data)?;
    let Radius::Neighbors(neighbors) = plan.radius else { return Ok(()) };
    if !options.method.record().is_direct || plan.weight.support != Support::Local {
        return Ok(());
    }
    // A radius grows by at most one neighbour.
    let mut constant = Constant::new(nodes.dimension())?;
    let wider = assemble(nodes, &surface.data, &mut constant, plan.weight, Radius::Neighbors(neighbors + 1))?.patches;
    let interpolates = options.smoothing.unwrap_or(0.0) == 0.0;
    let (mut pointwise, mut chosen) = (Pointwise::default(), Vec::new());
    for node in 0..nodes.count() {
        let (point, own) = (nodes.point(node), nodes.rows.get(node));
        if own.len() > 1 || options.duplicates == Duplicates::First && nodes.merged > 0 {
            // The node stays, with the mean of its other rows.
            if own.len() > 1 && interpolates && options.merge_close != Some(true) {
                let (mean, others) = (surface.data.values[node], (own.len() - 1) as f64);
                for value_row in own.iter().map(|&row| row as usize) {
                    predictions[value_row] = mean + (mean - values[value_row]) / others;
                }
            }
            continue;
        }
        wider.reaching((point, point), 0.0, &mut chosen)?;
        chosen.retain(|&other| other as usize != node);
        let weighting = (plan.weight, plan.radius);
        let layer = assemble_without(nodes, &surface.data, &mut *plan.builder, weighting, &chosen, node as u32)?;
        if let Some((prediction, 1.0)) = pointwise.value(&layer, point)? {
            predictions[own[0] as usize] = prediction;
        }
    }
    Ok(())
}

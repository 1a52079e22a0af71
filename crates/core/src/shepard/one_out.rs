//! Leave-one-out in linear time. Without a node, only the patches that reach it need to be built again to predict it.

use super::{Shared, Shepard};
use crate::Result;
use crate::blend::{Pointwise, Support};
use crate::local::{Constant, Radius, assemble, assemble_without};
use crate::methods::plan;
use crate::nodes::{Data, Remainder, Samples};

/// Fills in the predictions that it can, equal to those of a new fit. Where a row's node has others that are only near
/// it, they differ by the effect of moving the node that little.
pub fn predict(surface: &Shepard, samples: &Samples, predictions: &mut [f64]) -> Result<()> {
    let Shared { nodes, options, .. } = &*surface.shared;
    let mut plan = plan(&mut options.clone(), nodes, &surface.data)?;
    let wider = match plan.radius {
        Radius::Neighbors(count) if options.method.record().is_direct && plan.weight.support == Support::Local => {
            // A radius grows by at most one neighbour.
            let mut constant = Constant::new(nodes.dimension())?;
            Some(assemble(nodes, &surface.data, &mut constant, plan.weight, Radius::Neighbors(count + 1))?.patches)
        }
        _ => None,
    };
    let (mut pointwise, mut chosen) = (Pointwise::default(), Vec::new());
    let mut rebuilt = |data: &Data, point: &[f64], absent: Option<u32>| -> Result<f64> {
        let Some(wider) = &wider else { return Ok(f64::NAN) };
        wider.reaching((point, point), 0.0, &mut chosen)?;
        chosen.retain(|&other| Some(other) != absent);
        let layer = assemble_without(nodes, data, &mut *plan.builder, (plan.weight, plan.radius), &chosen, absent)?;
        Ok(if let Some((prediction, 1.0)) = pointwise.value(&layer, point)? { prediction } else { f64::NAN })
    };
    for node in (0..nodes.count()).filter(|&node| nodes.station(node).len() == 1) {
        predictions[nodes.row(node)] = rebuilt(&surface.data, nodes.point(node), Some(node as u32))?;
    }
    let (interpolates, mut data) = (options.smoothing.unwrap_or(0.0) == 0.0, surface.data.without(&[])?);
    nodes.without_each_repeat(samples, &mut |Remainder { node, row, value, point }| {
        let point = &point[..nodes.space().ambient()];
        data.values[node] = value;
        predictions[row] =
            if interpolates && point == nodes.point(node) { value } else { rebuilt(&data, point, None)? };
        data.values[node] = surface.data.values[node];
        Ok(())
    })
}

//! From options to a builder and a weight. Each method resolves its own defaults, and the common ones are resolved here.

use super::{Fit, Options, Outside};
use crate::Result;
use crate::blend::{Power, Support, Weight, global_power};
use crate::local::{Builder, Radius};
use crate::nodes::{Data, Nodes};
use crate::radial::Kernel;

pub struct Plan {
    pub builder: Box<dyn Builder>,
    pub weight: Weight,
    pub radius: Radius,
}

/// Resolves every option. Planning again from the resolved options gives the same plan.
pub fn plan(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Plan> {
    let dimension = nodes.dimension();
    let Fit::Blend(builder) = options.method.record().fit else {
        fail!(InvalidOption("method"), "The method '{}' has no local functions.", options.method);
    };
    let mut builder = builder(options, nodes, data)?;
    let degree = builder.basis().degree();
    let support = *options.support.get_or_insert_default();
    let is_combined = support == Support::Global && (degree > 0 || builder.kernel().is_some());
    let power = Power::new(*options.power.get_or_insert(if is_combined { global_power(builder.basis()) } else { 2.0 }));
    let mut weight = Weight { support, power, set_size: None, full_cover: None };
    if *options.outside.get_or_insert_default() == Outside::Blend {
        let breadth = match builder.kernel() {
            None | Some(Kernel::Linear) if degree == 0 => Weight::BROAD,
            Some(Kernel::Linear | Kernel::ThinPlate) => Weight::BROAD.sqrt(),
            _ => 1.0,
        };
        weight = weight.fading(dimension, breadth);
        builder.reach_across();
    }
    // Renka's counts in 2-D and 3-D. With global weights the radius only sets the unit of the local coordinates.
    let neighbors = match dimension {
        1 => 8,
        2 if degree < 3 => 19,
        2 => 30,
        _ => 8 * dimension + 8,
    };
    let radius = if support == Support::Local || is_combined {
        Radius::Neighbors(nodes.resolve_count(&mut options.neighbors, neighbors))
    } else {
        Radius::Fixed(1.0)
    };
    Ok(Plan { builder, weight, radius })
}

//! From options to a builder and a weight. Each method settles its own defaults, and the common ones are settled here.

use crate::Result;
use crate::blend::{Power, Weight};
use crate::local::{self, Builder, Reach};
use crate::nodes::Nodes;
use crate::options::{Method, Options, Outside, Support, settle_count};

pub struct Plan {
    pub builder: Box<dyn Builder>,
    pub weight: Weight,
    pub reach: Reach,
}

impl Method {
    /// Whether a row with a derivative and no value is a node.
    pub fn takes_rows_without_values(self) -> bool {
        false
    }

    /// Whether it uses the derivatives that it is given.
    pub fn takes_derivatives(self) -> bool {
        !matches!(
            self,
            Self::Shepard
                | Self::LeastSquares
                | Self::Lshep
                | Self::Qshep
                | Self::Cshep
                | Self::Rbf
                | Self::Leja
                | Self::Multinode
        )
    }
}

/// Settles every option. Planning again from the settled options gives the same plan.
pub fn plan(options: &mut Options, nodes: &Nodes) -> Result<Plan> {
    let dimension = nodes.dimension();
    let builder: Box<dyn Builder> = match options.method {
        Method::Auto => fail!(InvalidOption, "'auto' must first choose a method."),
        Method::Shepard => Box::new(local::Constant::new(dimension)?),
        Method::LeastSquares | Method::Lshep | Method::Qshep | Method::Cshep => local::least_squares(options, nodes)?,
        Method::Leja => local::leja(options, nodes)?,
        Method::Multinode => local::multinode(options, nodes)?,
        Method::Rbf => local::rbf(options, nodes)?,
    };
    let degree = builder.basis().degree();
    let support = *options.support.get_or_insert_default();
    // With global weights, a lower power lets the many far polynomials outweigh the few near ones (Farwig, "Rate of
    // convergence of Shepard's global interpolation formula").
    let is_combined = support == Support::Global && (degree > 0 || builder.kernel().is_some());
    let power =
        Power::new(*options.power.get_or_insert(if is_combined { (dimension + degree + 2) as f64 } else { 2.0 }));
    let mut weight = Weight { support, power, set_size: None, full_cover: None };
    if *options.outside.get_or_insert_default() == Outside::Blend {
        weight = weight.fading(dimension);
    }
    // Renka's counts in 2-D and 3-D. With global weights the radius only sets the unit of the local coordinates.
    let neighbors = match dimension {
        1 => 8,
        2 if degree < 3 => 19,
        2 => 30,
        _ => 8 * dimension + 8,
    };
    let reach = if support == Support::Local || is_combined {
        Reach::Neighbors(settle_count(&mut options.neighbors, neighbors, nodes.count()))
    } else {
        Reach::Fixed(1.0)
    };
    Ok(Plan { builder, weight, reach })
}

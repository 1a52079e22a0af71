//! The records of the methods that blend local functions.

use super::{Derivatives, Fit, Record};
use crate::local;

pub const SHEPARD: Record = Record {
    is_mean: true,
    is_direct: true,
    ..Record::new(Fit::Blend(|_, nodes, _| Ok(Box::new(local::Constant::new(nodes.dimension())?))), &[])
};
pub const LEAST_SQUARES: Record = Record {
    is_direct: true,
    ..Record::new(
        Fit::Blend(|options, nodes, _| {
            if local::fits_all_nodes(options) {
                local::global_least_squares(options, nodes)
            } else {
                local::least_squares(options, nodes)
            }
        }),
        &["degree", "fitNeighbors", "smoothing"],
    )
};
pub const PRESET: Record = Record {
    is_direct: true,
    ..Record::new(Fit::Blend(|options, nodes, _| local::least_squares(options, nodes)), &["fitNeighbors"])
};
pub const RBF: Record = Record {
    is_direct: true,
    merges_close: true,
    ..Record::new(
        Fit::Blend(|options, nodes, _| local::rbf(options, nodes)),
        &["kernel", "degree", "fitNeighbors", "smoothing"],
    )
};
pub const LEJA: Record = Record::new(Fit::Blend(|options, nodes, _| local::leja(options, nodes)), &["degree"]);
pub const MULTINODE: Record =
    Record::new(Fit::Blend(|options, nodes, _| local::multinode(options, nodes)), &["degree"]);
pub const TAYLOR: Record =
    Record { derivatives: Derivatives::Used, ..Record::new(Fit::Blend(local::taylor), &["degree", "estimate"]) };
pub const LAGRANGE: Record = Record {
    dimensions: 1..=1,
    ..Record::new(Fit::Blend(|options, nodes, _| local::lagrange(options, nodes)), &["degree", "ends"])
};
pub const SIMPLEX: Record = Record {
    dimensions: 1..=2,
    derivatives: Derivatives::Used,
    ..Record::new(Fit::Blend(local::simplex), &["degree", "estimate"])
};
pub const BIRKHOFF: Record = Record {
    derivatives: Derivatives::Suffice,
    ..Record::new(Fit::Blend(local::birkhoff), &["scheme", "degree", "fitNeighbors"])
};
pub const TRIANGULAR: Record = Record {
    dimensions: 2..=2,
    derivatives: Derivatives::Used,
    ..Record::new(Fit::Blend(local::triangular), &["degree", "triangles"])
};

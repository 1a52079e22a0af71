//! `'rbf'`: local polyharmonic splines.

use super::{Fit, Options, Outside, Record};
use crate::Result;
use crate::local::{Builder, Rbf};
use crate::nodes::{Data, Nodes};

/// A spline's cost is the cube of its sites.
const MAX_SITES: usize = 2000;

pub const RECORD: Record = Record {
    is_direct: true,
    merges_close: true,
    ..Record::new(Fit::Blend(builder), &["kernel", "degree", "fitNeighbors", "smoothing"])
};

fn builder(options: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    let kernel = *options.kernel.get_or_insert_default();
    let degree = *options.degree.get_or_insert(kernel.least_degree());
    if degree < kernel.least_degree() {
        fail!(
            InvalidOption("degree"),
            "This kernel needs a degree of at least {}, but degree is {degree}.",
            kernel.least_degree()
        );
    }
    let dimension = nodes.dimension();
    let default = Rbf::default_count(dimension, degree);
    let count = nodes.resolve_count(&mut options.fit_neighbors, default);
    if count > MAX_SITES {
        fail!(
            LimitExceeded("fitNeighbors"),
            "'rbf' fits at most {MAX_SITES} neighbours, not {count}. Lower fitNeighbors or degree."
        );
    }
    options.outside.get_or_insert(Outside::Blend);
    if options.is_local() {
        nodes.resolve_count(&mut options.neighbors, (6 * dimension).min(24));
    }
    Ok(Box::new(Rbf::new(dimension, kernel, degree, count, *options.smoothing.get_or_insert(0.0))?))
}

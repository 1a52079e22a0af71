//! `'linear'` and `'natural-neighbor'`: means of the values at the corners of nearby Delaunay triangles.

use super::{Fit, Method, Options, Outside, Record};
use crate::Result;
use crate::function::{Fitted, Problem};
use crate::mesh::{Interpolant, Rule};

pub const LINEAR: Record = Record { dimensions: 1..=2, is_mean: true, ..Record::new(Fit::Whole(fit), &[]) };
pub const NATURAL_NEIGHBOR: Record = Record { dimensions: 2..=2, ..LINEAR };

fn fit(options: &mut Options, problem: Problem) -> Result<Fitted> {
    let nodes = options.nodes(problem.samples, problem.domain)?;
    let data = nodes.gather(problem.samples)?;
    let extends = *options.outside.get_or_insert_default() != Outside::Nan;
    Interpolant::fit(nodes, data, Rule { is_sibson: options.method == Method::NaturalNeighbor, extends })
}

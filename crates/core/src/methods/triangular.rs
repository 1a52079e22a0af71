//! `'triangular'`.

use super::{Derivatives, Fit, Options, Record};
use crate::Result;
use crate::blend::Support;
use crate::local::{Builder, Triangles, Triangular};
use crate::nodes::{Data, Nodes};

/// The default `neighbors`. A local patch reaches as far as any of its vertices' weights would, and Delaunay triangles
/// need less reach because they cover the data by themselves.
const NEIGHBORS: usize = 9;
const DELAUNAY_NEIGHBORS: usize = 4;

pub const RECORD: Record = Record {
    dimensions: 2..=2,
    derivatives: Derivatives::Used,
    ..Record::new(Fit::Blend(builder), &["degree", "triangles"])
};

fn builder(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let degree = *options.degree.get_or_insert(if Triangular::gradient(data).is_some() { 2 } else { 1 });
    if !(1..=2).contains(&degree) {
        fail!(InvalidOption("degree"), "The method 'triangular' takes the degree 1 or 2, but degree is {degree}.");
    }
    options.support.get_or_insert(Support::Global);
    // A triangle's weight falls as d^−3μ, so the full order needs only μ > (degree + 3)/3.
    options.power.get_or_insert(2.0);
    let triangles = options.triangles.get_or_insert_default().clone();
    let default = if matches!(triangles, Triangles::Delaunay) { DELAUNAY_NEIGHBORS } else { NEIGHBORS };
    let neighbors = nodes.resolve_count(&mut options.neighbors, default);
    Ok(Box::new(Triangular::new(data, degree, triangles, neighbors)?))
}

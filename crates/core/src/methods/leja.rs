//! `'leja'` and `'multinode'`: interpolation at discrete Leja points.

use super::{Fit, Options, Record};
use crate::Result;
use crate::blend::Support;
use crate::local::leja::{default_degree, resolve_degree};
use crate::local::{Builder, Leja, Multinode};
use crate::nodes::{Data, Nodes};

pub const RECORD: Record = Record::new(Fit::Blend(builder), &["degree"]);
pub const MULTINODE: Record = Record::new(Fit::Blend(multinode), &["degree"]);

fn builder(options: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    Ok(Box::new(Leja::new(nodes, resolve_degree(&mut options.degree, nodes, default_degree(nodes))?)?))
}

fn multinode(options: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    let dimension = nodes.dimension();
    let degree = resolve_degree(&mut options.degree, nodes, if dimension <= 3 { 2 } else { 1 })?;
    let leja = Leja::new(nodes, degree)?;
    options.support.get_or_insert(Support::Global);
    // The order of the polynomials carries over to the blend if μ > (dimension + degree + 1) / (set size).
    options.power.get_or_insert(((dimension + degree + 1) / leja.basis().terms() + 1).max(2) as f64);
    Ok(Box::new(Multinode(leja)))
}

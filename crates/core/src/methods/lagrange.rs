//! `'lagrange'`.

use super::{Fit, Options, Record};
use crate::Result;
use crate::local::{Builder, Lagrange};
use crate::nodes::{Data, Nodes};

pub const RECORD: Record = Record { dimensions: 1..=1, ..Record::new(Fit::Blend(builder), &["degree", "ends"]) };

fn builder(options: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    let count = nodes.count();
    let degree = *options.degree.get_or_insert(3.min(count - 1));
    if degree >= count {
        fail!(
            InsufficientData,
            "A Lagrange polynomial of degree {degree} takes {} distinct points, but there are {count}. Lower the degree.",
            degree + 1
        );
    }
    let ends = *options.ends.get_or_insert_default();
    Ok(Box::new(Lagrange::new(degree, ends)?))
}

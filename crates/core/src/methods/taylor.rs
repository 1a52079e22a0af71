//! `'taylor'`.

use super::{Derivatives, Fit, Options, Record};
use crate::Result;
use crate::local::{Builder, Estimates, Taylor, affordable_order};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;

pub const RECORD: Record =
    Record { derivatives: Derivatives::Used, ..Record::new(Fit::Blend(builder), &["degree", "estimate"]) };

fn builder(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let degree =
        *options.degree.get_or_insert_with(|| data.highest_order().unwrap_or(affordable_order(nodes, data, 2)));
    let basis = Basis::new(nodes.dimension(), degree)?;
    options.resolve_power_above(degree);
    let estimates = Estimates::new(&mut options.estimate, nodes, data, degree, &Vec::from_iter(1..=degree))?;
    Ok(Box::new(Taylor { basis, estimates }))
}

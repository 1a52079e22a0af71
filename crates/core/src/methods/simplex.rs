//! `'bernoulli'`, `'hermite'`, `'lidstone'` and `'complementary-lidstone'`: an element on a simplex at each node.

use super::{Derivatives, Fit, Method, Options, Record};
use crate::Result;
use crate::local::{
    Builder, Estimates, Simplex, affordable_order, bernoulli, complementary_lidstone, hermite, lidstone,
};
use crate::nodes::{Data, Nodes};

/// An element's weights grow about threefold with each degree, and rounding error with them.
const MAX_DEGREE: usize = 12;

pub const RECORD: Record = Record {
    dimensions: 1..=2,
    derivatives: Derivatives::Used,
    ..Record::new(Fit::Blend(builder), &["degree", "estimate"])
};

fn builder(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let (method, dimension) = (options.method, nodes.dimension());
    let degree = *options.degree.get_or_insert_with(|| default_degree(method, nodes, data));
    let (least, step, kind) = match method {
        Method::Lidstone => (1, 2, "an odd "),
        Method::ComplementaryLidstone => (2, 2, "an even "),
        _ => (1, 1, "a "),
    };
    if !(least..=MAX_DEGREE).step_by(step).any(|valid| valid == degree) {
        let most = MAX_DEGREE - (MAX_DEGREE - least) % step;
        fail!(
            InvalidOption("degree"),
            "The method '{method}' takes {kind}degree from {least} to {most}, but degree is {degree}."
        );
    }
    let order = if method == Method::Hermite { hermite::order(dimension, degree) } else { degree - 1 };
    let element = match method {
        Method::Bernoulli => bernoulli::element(degree),
        Method::Hermite => hermite::element(degree, order),
        Method::Lidstone => lidstone::element(degree),
        _ => complementary_lidstone::element(degree),
    };
    // Bernoulli's polynomial matches only differences of derivatives.
    options.resolve_power_above(if method == Method::Bernoulli { 0 } else { order });
    if nodes.count() == 1 {
        fail!(InsufficientData, "Point {} needs a partner, but is the only one. Use 'taylor'.", nodes.row(0));
    }
    let orders: Vec<usize> = (1..=order).filter(|lower| (order - lower) % step == 0).collect();
    let estimates = Estimates::new(&mut options.estimate, nodes, data, degree, &orders)?;
    let neighbors = if dimension == 2 { nodes.resolve_count(&mut options.neighbors, Simplex::NEIGHBORS) } else { 0 };
    Ok(Box::new(Simplex::new(&element, dimension, [degree, order], estimates, neighbors)?))
}

/// The highest degree that the given derivatives support. Without any, one whose derivatives can be estimated.
fn default_degree(method: Method, nodes: &Nodes, data: &Data) -> usize {
    let usual = if method == Method::Hermite { 1 } else { 2 };
    let order = data.highest_order().unwrap_or(affordable_order(nodes, data, usual)).min(MAX_DEGREE - 1);
    match method {
        Method::Bernoulli => order + 1,
        Method::Hermite => hermite::degree(nodes.dimension(), order).min(MAX_DEGREE),
        Method::Lidstone => order.max(affordable_order(nodes, data, 2)) / 2 * 2 + 1,
        _ => order.max(1).div_ceil(2) * 2,
    }
}

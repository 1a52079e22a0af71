//! `'birkhoff'` and its schemes.

use super::{Derivatives, Fit, Options, Record, Scheme};
use crate::Result;
use crate::local::{Builder, Coman, OnTriangle, OwnData, Regression};
use crate::nodes::{Data, Nodes};

pub const RECORD: Record = Record {
    derivatives: Derivatives::Suffice,
    ..Record::new(Fit::Blend(builder), &["scheme", "degree", "fitNeighbors"])
};

fn builder(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let (scheme, highest) = (*options.scheme.get_or_insert_default(), data.highest_order().unwrap_or(0));
    if matches!(scheme, Scheme::Triangle | Scheme::Coman) && nodes.dimension() != 2 {
        fail!(
            InvalidDimension,
            "The scheme '{scheme}' takes points in 2-D, but these are in {}-D. Use scheme: 'least-squares'.",
            nodes.dimension()
        );
    }
    if scheme != Scheme::LeastSquares && options.fit_neighbors.is_some() {
        fail!(InvalidOption("fitNeighbors"), "fitNeighbors does not apply to the scheme '{scheme}'. Remove it.");
    }
    options.resolve_power_above(highest);
    Ok(match scheme {
        Scheme::LeastSquares => {
            let degree = *options.degree.get_or_insert_with(|| Regression::default_degree(nodes, data));
            Box::new(Regression::new(nodes, data, degree, &mut options.fit_neighbors)?)
        }
        Scheme::Taylor => {
            let degree = *options.degree.get_or_insert(highest);
            Box::new(OwnData::new(nodes, data, degree)?)
        }
        Scheme::Triangle => Box::new(OnTriangle::new(&mut options.degree, &mut options.neighbors, nodes, data)?),
        Scheme::Coman => {
            let degree = *options.degree.get_or_insert(highest.max(2));
            Box::new(Coman::new(nodes, data, degree)?)
        }
    })
}

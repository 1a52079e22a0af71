//! Hermite–Birkhoff data, where any derivative or the value may be missing at any node (Dell'Accio and Di Tommaso,
//! "Scattered data interpolation by Shepard's like methods", section 3.4). A node's own data are coefficients of its
//! polynomial. The schemes differ in how they find the others.

mod coman;
mod conditions;
mod echelon;
mod regression;
mod triangle;

pub use regression::Regression;

use super::{Builder, Site};
use crate::Result;
use crate::methods::{Options, Scheme};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};
use conditions::Conditions;

pub fn birkhoff(options: &mut Options, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let (scheme, highest) = (*options.scheme.get_or_insert_default(), data.highest_order().unwrap_or(0));
    if matches!(scheme, Scheme::Triangle | Scheme::Coman) && nodes.dimension() != 2 {
        fail!(
            InvalidDimension,
            "The scheme '{scheme}' takes points in 2-D, but these are in {}-D. Use scheme: 'least-squares'.",
            nodes.dimension()
        );
    }
    if scheme != Scheme::LeastSquares && options.fit_neighbors.is_some() {
        fail!(InvalidOption, "fitNeighbors does not apply to the scheme '{scheme}'. Remove it.");
    }
    options.settle_power_above(highest);
    Ok(match scheme {
        Scheme::LeastSquares => {
            let degree = *options.degree.get_or_insert_with(|| Regression::default_degree(nodes, data));
            Box::new(Regression::new(nodes, data, degree, &mut options.fit_neighbors)?)
        }
        Scheme::Taylor => {
            let degree = *options.degree.get_or_insert(highest);
            Box::new(OwnData { conditions: Conditions::new(nodes, data, degree)?, degree })
        }
        Scheme::Triangle => Box::new(triangle::OnTriangle::new(options, nodes, data)?),
        Scheme::Coman => {
            let degree = *options.degree.get_or_insert(highest.max(2));
            Box::new(coman::Coman::new(nodes, data, degree)?)
        }
    })
}

/// Allasia and Bracco's Taylor–Birkhoff polynomial, the survey's equation 12: missing terms are zero.
struct OwnData {
    conditions: Conditions,
    degree: usize,
}

impl Builder for OwnData {
    fn basis(&self) -> &Basis {
        self.conditions.basis()
    }

    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()> {
        self.conditions.start(site, data, site.radius, 0, out);
        out[term_count(site.nodes.dimension(), self.degree)..].fill(0.0);
        Ok(())
    }
}

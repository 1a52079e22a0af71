//! `'least-squares'`, and its presets: Renka's QSHEP and CSHEP, and SHEPPACK's LSHEP.

use super::{Fit, Method, Options, Record};
use crate::Result;
use crate::blend::{Power, global_power};
use crate::local::{Builder, GlobalLeastSquares, LeastSquares, Lshep};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Basis, term_count};

pub const RECORD: Record =
    Record { is_direct: true, ..Record::new(Fit::Blend(builder), &["degree", "fitNeighbors", "smoothing"]) };
pub const PRESET: Record = Record { options: &["fitNeighbors"], ..RECORD };

fn builder(options: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    if options.method == Method::LeastSquares && fits_all_nodes(options) {
        return global(options, nodes);
    }
    let dimension = nodes.dimension();
    let (degree, default) = match options.method {
        Method::Lshep => (1, Some((3 * dimension).div_ceil(2))),
        Method::Qshep => (2, None),
        Method::Cshep => (3, None),
        _ => (*options.degree.get_or_insert(2), None),
    };
    let smoothing = if options.method == Method::LeastSquares { *options.smoothing.get_or_insert(0.0) } else { 0.0 };
    let default = default.unwrap_or_else(|| LeastSquares::default_count(dimension, degree));
    let count = nodes.resolve_count(&mut options.fit_neighbors, default);
    if options.method == Method::Cshep && options.is_local() {
        options.power.get_or_insert(3.0);
    }
    // Past the first degree with a term for each node, the terms would only be damped, at the cost of their cube.
    Basis::new(dimension, degree)?;
    let useful = (3..degree).find(|&lower| term_count(dimension, lower) >= nodes.count()).unwrap_or(degree);
    let fit = LeastSquares::new(dimension, useful, count, smoothing)?;
    if options.method != Method::Lshep {
        return Ok(Box::new(fit));
    }
    nodes.resolve_count(&mut options.neighbors, count);
    Ok(Box::new(Lshep::new(fit)))
}

/// Whether `'least-squares'` means this operator: its weights are global, and nothing asks for a fit to a ball.
fn fits_all_nodes(options: &Options) -> bool {
    !options.is_local() && options.fit_neighbors.is_none() && options.smoothing.unwrap_or(0.0) == 0.0
}

fn global(options: &mut Options, nodes: &Nodes) -> Result<Box<dyn Builder>> {
    let basis = Basis::new(nodes.dimension(), *options.degree.get_or_insert(2))?;
    // μ weighs the fit too, where the far nodes' share of the normal equations is Σ d^(2·degree + 1 − μ). Unless that
    // converges they decide the top coefficients, and an order is lost.
    let power = Power::new(*options.power.get_or_insert(global_power(&basis) + basis.degree() as f64));
    Ok(Box::new(GlobalLeastSquares::new(nodes, basis, power)?))
}

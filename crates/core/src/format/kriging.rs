//! Kriging as its nodes and its covariance. Every node can weigh on every point, so a tile needs them all too.
//!
//! The patches are solved again after reading, so a change to how they are chosen needs a kind of its own.

use super::kinds::{Kind, Region};
use crate::base::{Groups, Reader, Writer, require};
use crate::covariance::{Model, Observations};
use crate::function::Function;
use crate::geometry::{Frame, Space, Tree};
use crate::kriging::{Kriging, MAX_STENCIL};
use crate::nodes::Nodes;
use crate::{MAX_DIMENSION, Result, memory};
use std::any::Any;
use std::sync::Arc;

pub const KIND: Kind = Kind { number: 2, holds: |function| function.is::<Kriging>(), write, read };

#[cold]
fn write(function: &dyn Any, _: Option<Region>, out: &mut Writer) -> Result<()> {
    let Some(Kriging { data, model, size, is_calibrated, .. }) = function.downcast_ref() else { return Ok(()) };
    out.array(data.nodes.tree.coordinates());
    out.array(&data.values);
    out.array(data.variances.as_deref().unwrap_or_default());
    out.count(data.covariates.len());
    data.covariates.iter().for_each(|column| out.array(column));
    out.count(*size);
    out.count(usize::from(*is_calibrated));
    model.write(data.nodes.space().ambient(), out);
    Ok(())
}

#[cold]
fn read(space: Space, _: bool, from: &mut Reader) -> Result<Box<dyn Function>> {
    let points = from.finite(1e100, "nodes")?;
    let count = points.len() / space.ambient();
    require(count > 0 && points.len() == count * space.ambient(), "nodes")?;
    let tree = Tree::new(points, space.ambient())?;
    let column = |from: &mut Reader, may_be_empty: bool| {
        let numbers = from.finite(1e300, "values")?;
        require(numbers.len() == count || may_be_empty && numbers.is_empty(), "values")?;
        memory::collected(tree.order()[..numbers.len()].iter().map(|&node| numbers[node as usize]))
    };
    let (values, variances, mut covariates) = (column(from, false)?, column(from, true)?, Vec::new());
    require(variances.iter().all(|&variance| variance >= 0.0), "sigma")?;
    for _ in 0..from.count(Observations::MAX_COVARIATES, "covariates")? {
        covariates.push(column(from, false)?);
    }
    let size = from.count(MAX_STENCIL, "neighbours")?;
    require(size > 0, "neighbours")?;
    let is_calibrated = from.count(1, "covariances")? == 1;
    let model = Model::read(space.ambient(), from)?;
    let frame = Frame { space, factors: [1.0; MAX_DIMENSION] };
    let nodes = Arc::new(Nodes::of_tree(&frame, tree, Groups::singletons(Vec::new())));
    let data = Observations {
        nodes,
        values,
        variances: (!variances.is_empty()).then_some(variances),
        covariates,
        scatter: 0.0,
    };
    Ok(Box::new(Kriging::new(data, model, size, is_calibrated)?))
}

//! `'shepard'`: inverse distance weighting.

use super::{Fit, Options, Record};
use crate::Result;
use crate::local::{Builder, Constant};
use crate::nodes::{Data, Nodes};

pub const RECORD: Record = Record { is_mean: true, is_direct: true, ..Record::new(Fit::Blend(builder), &[]) };

fn builder(_: &mut Options, nodes: &Nodes, _: &Data) -> Result<Box<dyn Builder>> {
    Ok(Box::new(Constant::new(nodes.dimension())?))
}

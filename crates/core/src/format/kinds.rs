//! How each kind of function is saved.

use super::{angles, blend, exponential, kriging, mesh, multilevel};
use crate::Result;
use crate::base::{Reader, Writer};
use crate::function::Function;
use crate::geometry::Space;
use std::any::Any;

/// The low and high corner of a box in the frame.
pub type Region<'a> = (&'a [f64], &'a [f64]);

pub struct Kind {
    /// Stands for it in a file, and so never changes.
    pub number: usize,
    /// Whether a function, fitted or read, is of this kind.
    pub holds: fn(&dyn Any) -> bool,
    /// Writes a function that it holds. Given a region, it may leave out what cannot matter there.
    pub write: fn(&dyn Any, Option<Region>, &mut Writer) -> Result<()>,
    /// Reads one that was written whole, or else for a region. It checks all that evaluation indexes with or relies on.
    pub read: fn(Space, bool, &mut Reader) -> Result<Box<dyn Function>>,
}

const KINDS: &[Kind] =
    &[blend::KIND, multilevel::KIND, kriging::KIND, mesh::KIND, angles::KIND, blend::WITH_TREND, exponential::KIND];

impl Kind {
    pub fn of(function: &dyn Function) -> Result<&'static Self> {
        let Some(kind) = KINDS.iter().find(|kind| (kind.holds)(function)) else {
            fail!(Unsupported, "This kind of surface cannot be saved.");
        };
        Ok(kind)
    }

    /// Reads the number of a kind.
    pub fn read_number(from: &mut Reader) -> Result<&'static Self> {
        let number = from.count(usize::MAX, "kinds")?;
        let Some(kind) = KINDS.iter().find(|kind| kind.number == number) else {
            fail!(InvalidModel, "it has a kind of surface that this release does not know");
        };
        Ok(kind)
    }
}

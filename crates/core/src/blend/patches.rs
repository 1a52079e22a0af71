//! Where the local functions sit and how far they reach, with an index that finds those which reach a box.

use super::Support;
use super::Weight;
use crate::base::Groups;
use crate::geometry::{Cell, Space, Tree, bounding_box, by_dimension, larger, smaller, squared_gap};
use crate::{Result, memory};
use std::sync::Arc;
use std::sync::OnceLock;

/// Everything about a layer that does not depend on the values.
pub struct Patches {
    pub space: Space,
    pub weight: Weight,
    pub centres: Arc<Vec<f64>>,
    /// The unit of each patch's local coordinates, and with local support the radius of its weight.
    pub radii: Vec<f64>,
    /// The points to which `members` and `stencils` refer.
    pub sites: Arc<Vec<f64>>,
    /// `weight.set_size` sites for each patch.
    pub members: Vec<u32>,
    /// The sites that each local function was made from, where they are worth keeping. A spline needs them.
    pub stencils: Option<Stencils>,
    pub index: Index,
}

#[derive(Clone)]
pub struct Stencils {
    pub sites: Groups,
    /// The radius of each, if the builder has a use for one.
    pub radii: Vec<f64>,
}

/// A hierarchy over runs of consecutive patches, so that a query meets patches in ascending order.
pub struct Index {
    cells: Vec<Cell>,
    /// For each cell, the low and high corner of its centres and its largest squared radius.
    boxes: Vec<f64>,
    /// Serves `Support::Nearest`.
    tree: OnceLock<Tree>,
}

/// Covers the rounding between a squared distance below R² and a weight above 0.
const SLACK: f64 = 1.0 + 1e-12;

impl Index {
    /// `cells` are those of the tree in whose order the centres are. Without them, runs are halved.
    pub fn new(centres: &[f64], radii: &[f64], ambient: usize, cells: Option<&[Cell]>) -> Result<Self> {
        let cells = match cells {
            Some(cells) => memory::copied(cells)?,
            None => {
                let mut cells = memory::with_capacity(radii.len() / 4 + 1)?;
                halve(0, radii.len() as u32, &mut cells);
                cells
            }
        };
        let stride = 2 * ambient + 1;
        let mut boxes = memory::filled(0.0, cells.len() * stride)?;
        for (at, cell) in cells.iter().enumerate().rev() {
            let (own, later) = boxes[at * stride..].split_at_mut(stride);
            if cell.skip as usize == at + 1 {
                let run = cell.points();
                let points = &centres[run.start * ambient..run.end * ambient];
                let (low, high) = by_dimension!(ambient, |ambient| bounding_box(points, ambient));
                own[..ambient].copy_from_slice(&low[..ambient]);
                own[ambient..2 * ambient].copy_from_slice(&high[..ambient]);
                own[2 * ambient] = SLACK * radii[run].iter().fold(0.0, |most, radius| larger(most, radius * radius));
            } else {
                let second = &later[(cells[at + 1].skip as usize - at - 1) * stride..];
                for k in 0..stride {
                    own[k] = if k < ambient { smaller(later[k], second[k]) } else { larger(later[k], second[k]) };
                }
            }
        }
        Ok(Self { cells, boxes, tree: OnceLock::new() })
    }

    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }
}

fn halve(start: u32, end: u32, cells: &mut Vec<Cell>) {
    let at = cells.len();
    cells.push(Cell { start, end, skip: 0 });
    if end - start > 16 {
        halve(start, start.midpoint(end), cells);
        halve(start.midpoint(end), end, cells);
    }
    cells[at].skip = cells.len() as u32;
}

impl Patches {
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.radii.len()
    }

    #[inline(always)]
    pub fn centre(&self, patch: usize) -> &[f64] {
        &self.centres[patch * self.space.ambient()..][..self.space.ambient()]
    }

    #[inline(always)]
    pub fn site(&self, site: u32) -> &[f64] {
        &self.sites[site as usize * self.space.ambient()..][..self.space.ambient()]
    }

    #[inline(always)]
    pub fn set(&self, patch: usize) -> &[u32] {
        let size = self.weight.set_size.unwrap_or(0);
        &self.members[patch * size..][..size]
    }

    /// Lists, ascending, the patches that may reach a box. Gives up, with false, at one whose radius is below `least`.
    pub fn reaching(&self, region: (&[f64], &[f64]), least: f64, out: &mut Vec<u32>) -> Result<bool> {
        if self.weight.support != Support::Local {
            // Every list of all the patches is the same, so the last one serves again.
            if out.len() != self.count() || out.last().is_some_and(|&last| last as usize + 1 != self.count()) {
                *out = memory::collected(0..self.count() as u32)?;
            }
            return Ok(true);
        }
        out.clear();
        by_dimension!(self.space.ambient(), |d| self.walk((&region.0[..d], &region.1[..d]), least, out))
    }

    #[inline(always)]
    fn walk(&self, region: (&[f64], &[f64]), least: f64, out: &mut Vec<u32>) -> Result<bool> {
        let ambient = region.0.len();
        let mut at = 0;
        while let Some(cell) = self.index.cells.get(at) {
            let own = &self.index.boxes[at * (2 * ambient + 1)..][..2 * ambient + 1];
            if squared_gap((&own[..ambient], &own[ambient..2 * ambient]), region) >= own[2 * ambient] {
                at = cell.skip as usize;
                continue;
            }
            at += 1;
            if cell.skip as usize == at {
                let (run, before) = (cell.points(), out.len());
                memory::reserve(out, run.len())?;
                out.resize(before + run.len(), 0);
                let centres = self.centres[run.start * ambient..run.end * ambient].chunks_exact(ambient);
                let mut length = before;
                for ((centre, radius), patch) in centres.zip(&self.radii[run.clone()]).zip(run) {
                    out[length] = patch as u32;
                    length += usize::from(squared_gap((centre, centre), region) < SLACK * radius * radius);
                }
                out.truncate(length);
                if out[before..].iter().any(|&patch| self.radii[patch as usize] < least) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// A tree of the centres in their own order, so that the earlier patch wins a tie in a saved model or a tile too.
    pub fn tree(&self) -> Result<&Tree> {
        if let Some(tree) = self.index.tree.get() {
            return Ok(tree);
        }
        let ambient = self.space.ambient();
        let mut boxes = memory::with_capacity(self.index.boxes.len())?;
        self.index.boxes.chunks_exact(2 * ambient + 1).for_each(|own| boxes.extend_from_slice(&own[..2 * ambient]));
        let tree = Tree::of_sorted(self.centres.clone(), ambient, memory::copied(&self.index.cells)?, boxes)?;
        Ok(self.index.tree.get_or_init(|| tree))
    }

    pub fn memory(&self) -> usize {
        let stencils = self.stencils.as_ref().map_or(0, |kept| kept.sites.memory() + 8 * kept.radii.len());
        8 * (self.radii.len() + self.index.boxes.len()) + 4 * self.members.len() + stencils
    }
}

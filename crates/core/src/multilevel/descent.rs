//! The way from coarse to fine: which patches a level can have, and the steps of fitting them. Who takes these steps
//! decides on the patches and their ridges, by learning them or from what was learned before.

use super::hierarchy::{Cells, ROOT};
use super::inherit::{Inheritance, Parents};
use super::lanes::{LANES, Lanes};
use super::parts::Window;
use super::root::{Root, cells_across};
use super::survey::{Block, Sums, Survey};
use super::system::System;
use super::terms::Terms;
use crate::{Result, memory};

/// The patches of one depth, which have consecutive numbers.
#[derive(Default)]
pub struct Level {
    pub first: usize,
    /// For each patch its corner, and the cells around that.
    corners: Vec<f64>,
    around: Vec<u32>,
    origins: Vec<Origin>,
}

/// A patch that the next level could have. Along each axis, its owner at corner c has one at 2c, and one
/// midway to the corner after or, `backwards`, before.
#[derive(Clone, Copy)]
pub struct Seed {
    pub owner: u32,
    /// A bit for each axis.
    midway: u8,
    backwards: u8,
}

/// Where a patch's parents are: on the corners of `cell` that differ from its first in bits of `midway`.
#[derive(Clone, Copy, Default)]
struct Origin {
    cell: u32,
    midway: u8,
    backwards: u8,
}

pub struct Descent<'a> {
    pub survey: Survey<'a>,
    pub terms: &'a Terms,
    root: &'a Root,
    pub cells: Cells,
    /// The nodes of each cell, and how many each patch has.
    bins: Vec<u32>,
    counts: Vec<u32>,
    pub polynomials: Vec<f64>,
    /// From depth 1 on. Only the last is filled in, unless `keeps_levels`.
    pub levels: Vec<Level>,
    pub keeps_levels: bool,
    /// Places in the root cell, if the surface is wanted only there. At each level those need the corners of one cell.
    focus: Option<&'a [[f64; 3]]>,
    /// The same for boxes, and whether the last level lacks patches because of it.
    pub window: Option<&'a Window>,
    pub is_partial: bool,
    pub inheritance: Inheritance,
    pub sums: Sums,
    /// What the patches at hand start from.
    pub inherited: Vec<Lanes>,
}

impl Level {
    pub fn count(&self) -> usize {
        self.origins.len()
    }
}

impl<'a> Descent<'a> {
    /// Starts at the first level, whose one patch, the trunk, covers the root.
    pub fn new(mut survey: Survey<'a>, focus: Option<&'a [[f64; 3]]>) -> Result<Self> {
        survey.keep_moments(focus.is_some())?;
        let (terms, sums, sample) = (survey.terms, survey.sums(), survey.sample);
        let mut descent = Self {
            survey,
            terms,
            root: sample.places.root,
            cells: Cells::new(terms.dimension),
            bins: vec![0, 1],
            counts: vec![0, sample.order.len() as u32],
            polynomials: vec![0.0; 4 * terms.pairs],
            levels: Vec::new(),
            keeps_levels: false,
            focus,
            window: None,
            is_partial: false,
            inheritance: Inheritance::new(terms),
            sums,
            inherited: vec![Lanes::ZERO; terms.count()],
        };
        let first = descent.split(ROOT, 0)?;
        descent.cells.corners[first as usize * terms.corners()..].fill(1);
        let (corners, around) = (vec![1.0; terms.dimension], (first..first + terms.corners() as u32).collect());
        descent.levels.push(Level { first: 1, corners, around, origins: vec![Origin::default()] });
        Ok(descent)
    }

    pub fn depth(&self) -> usize {
        self.levels.len()
    }

    pub fn level(&self) -> &Level {
        &self.levels[self.levels.len() - 1]
    }

    fn split(&mut self, cell: u32, depth: usize) -> Result<u32> {
        memory::reserve(&mut self.bins, self.terms.corners())?;
        for side in 0..self.terms.corners() {
            let bin = self.survey.child(self.bins[cell as usize], depth, side)?;
            self.bins.push(bin);
        }
        self.cells.split(cell)
    }

    #[inline(always)]
    fn corner_of(&self, seed: Seed) -> [f64; 3] {
        let (dimension, mut corner) = (self.terms.dimension, [0.0; 3]);
        for (axis, coarse) in self.level().corners[seed.owner as usize * dimension..][..dimension].iter().enumerate() {
            corner[axis] =
                2.0 * coarse + f64::from(seed.midway >> axis & 1) - f64::from(2 * (seed.backwards >> axis & 1));
        }
        corner
    }

    /// The cell of the last level that holds the seed's cell on this side, and which child of it that is.
    #[inline(always)]
    fn beside(&self, seed: Seed, side: usize) -> (u32, usize) {
        let (corners, midway) = (self.terms.corners(), usize::from(seed.midway));
        let coarse = (side | midway) & !usize::from(seed.backwards);
        (self.level().around[seed.owner as usize * corners + coarse], side ^ (corners - 1 - midway))
    }

    #[inline(always)]
    fn origin(&self, seed: Seed) -> Origin {
        let Seed { midway, backwards, .. } = seed;
        Origin { cell: self.beside(seed, self.terms.corners() - 1).0, midway, backwards }
    }

    /// A parent with few nodes is good only near them, so shares go by the fourth power of the counts.
    #[inline(always)]
    fn parents_from(&self, origin: Origin) -> Parents {
        let (midway, corners) = (usize::from(origin.midway), self.cells.corners(origin.cell));
        let mut parents = Parents { midway, ..Parents::default() };
        // An edge's corners repeat the patches inside.
        let is_repeat = |axis: usize| {
            (0..corners.len()).any(|side| corners[side] != 0 && corners[side] == corners[side ^ 1 << axis])
        };
        let repeats =
            (0..self.terms.dimension).map(|axis| usize::from(is_repeat(axis)) << axis).sum::<usize>() & midway;
        let mut total = 0.0;
        for side in 0..corners.len() {
            parents.patches[side] = corners[side & midway];
            if (side ^ usize::from(origin.backwards)) & repeats == 0 {
                let count = f64::from(self.counts[parents.patches[side] as usize]);
                parents.shares[side] = (count * count) * (count * count);
                total += if side & !midway == 0 { parents.shares[side] } else { 0.0 };
            }
        }
        parents.shares = parents.shares.map(|share| share / total);
        parents
    }

    /// The patches of the last level that share a cell with this one.
    pub fn neighbors(&self, at: usize) -> impl Iterator<Item = usize> {
        let cells = &self.level().around[at * self.terms.corners()..][..self.terms.corners()];
        let patches = cells.iter().flat_map(|&cell| self.cells.corners(cell));
        patches.filter_map(|&patch| (patch as usize).checked_sub(self.level().first))
    }

    /// The seeds of which this patch of the last level is the first parent that `is_open`, in an order that saved
    /// models rely on.
    #[inline(always)]
    pub fn seeds(&self, owner: usize, is_open: impl Fn(usize) -> bool, out: &mut Vec<Seed>) {
        let (first, cells) = (self.level().first, cells_across(self.depth() + 1));
        let own = &self.level().corners[owner * self.terms.dimension..][..self.terms.dimension];
        let bits = |holds: &dyn Fn(f64, f64) -> bool| {
            (0..own.len())
                .map(|axis| usize::from(holds(2.0 * own[axis], self.root.last_corner(axis, cells))) << axis)
                .sum::<usize>()
        };
        let (is_past, is_last) = (bits(&|corner, last| corner > last), bits(&|corner, last| corner >= last));
        out.clear();
        for backwards in (0..self.terms.corners()).filter(|backwards| is_past & !backwards == 0) {
            let corners = self.cells.corners(self.level().around[(owner + 1) * self.terms.corners() - 1 - backwards]);
            for forwards in (0..corners.len()).filter(|forwards| forwards & (backwards | is_last) == 0) {
                let midway = forwards | backwards;
                let mut parents = (0..corners.len()).map(|side| corners[side & midway] as usize);
                if parents.find(|&patch| patch != 0 && is_open(patch - first)) == Some(first + owner) {
                    out.push(Seed { owner: owner as u32, midway: midway as u8, backwards: backwards as u8 });
                }
            }
        }
    }

    #[inline(always)]
    pub fn is_in_focus(&self, seed: Seed) -> bool {
        self.focus.is_none_or(|places| {
            let (corner, cells) = (self.corner_of(seed), cells_across(self.depth() + 1));
            places.iter().any(|at| (0..3).all(|axis| (at[axis] * cells - corner[axis]).abs() <= 1.0))
        })
    }

    #[inline(always)]
    pub fn is_in_window(&mut self, seed: Seed) -> bool {
        let Some(window) = self.window else { return true };
        let is_summarised = |side: usize| self.survey.is_summarised(self.bins[self.beside(seed, side).0 as usize]);
        let is_in = window.takes_summary && (0..self.terms.corners()).all(is_summarised)
            || window.holds(self.root, cells_across(self.depth() + 1), self.corner_of(seed));
        self.is_partial |= !is_in;
        is_in
    }

    #[inline(always)]
    pub fn has_nodes(&mut self, seed: Seed) -> Result<bool> {
        for side in 0..self.terms.corners() {
            let (cell, child) = self.beside(seed, side);
            if self.survey.child(self.bins[cell as usize], self.levels.len(), child)? != 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Makes a level of these seeds, which have nodes. Their polynomials are 0 until they are stored.
    pub fn descend(&mut self, seeds: &[Seed]) -> Result<()> {
        let (terms, depth, first) = (self.terms, self.depth(), self.level().first + self.level().count());
        let (corners, cells) = (terms.corners(), cells_across(depth + 1));
        let mut level = Level {
            first,
            corners: memory::with_capacity(seeds.len().saturating_mul(terms.dimension))?,
            around: memory::with_capacity(seeds.len().saturating_mul(corners))?,
            origins: memory::with_capacity(seeds.len())?,
        };
        memory::extend_exactly(&mut self.polynomials, 0.0, seeds.len().saturating_mul(2 * terms.pairs))?;
        memory::reserve(&mut self.counts, seeds.len())?;
        for (at, &seed) in seeds.iter().enumerate() {
            let corner = &self.corner_of(seed)[..terms.dimension];
            let bits = |holds: &dyn Fn(usize) -> bool| {
                (0..corner.len()).map(|axis| usize::from(holds(axis)) << axis).sum::<usize>()
            };
            let is_first = bits(&|axis| corner[axis] == 1.0);
            let is_last = bits(&|axis| corner[axis] == self.root.last_corner(axis, cells));
            let mut count = 0;
            for side in 0..corners {
                let (coarse, child) = self.beside(seed, side);
                let eldest = self.cells.children[coarse as usize];
                let cell = if eldest == 0 { self.split(coarse, depth)? } else { eldest } + child as u32;
                let (own, at_edge) = (corners - 1 - side, is_first & !side | is_last & side);
                let slots = &mut self.cells.corners[cell as usize * corners..][..corners];
                (0..corners)
                    .filter(|slot| (slot ^ own) & !at_edge == 0)
                    .for_each(|slot| slots[slot] = (first + at) as u32);
                level.around.push(cell);
                count += self.survey.size(self.bins[cell as usize]);
            }
            level.corners.extend_from_slice(corner);
            level.origins.push(self.origin(seed));
            self.counts.push(count.min(u32::MAX.into()) as u32);
        }
        if !self.keeps_levels {
            self.levels[depth - 1] = Level::default();
        }
        self.levels.push(level);
        Ok(())
    }

    /// The domain of the patch at this place in its level.
    #[inline(always)]
    pub fn block(&self, depth: usize, at: usize) -> Block {
        let (level, dimension, corners) = (&self.levels[depth - 1], self.terms.dimension, self.terms.corners());
        let mut block = Block { depth, ..Block::default() };
        (0..dimension).for_each(|axis| block.corner[axis] = level.corners[at * dimension + axis]);
        (0..corners).for_each(|side| block.bins[side] = self.bins[level.around[at * corners + side] as usize]);
        block
    }

    /// For a depth of at least 2.
    #[inline(always)]
    pub fn parents(&self, depth: usize, at: usize) -> Parents {
        self.parents_from(self.levels[depth - 1].origins[at])
    }

    /// Loads the equations of some patches of the last level. The trunk starts from what was last stored for it.
    pub fn load(&mut self, batch: [usize; LANES], system: &mut System) -> Result<()> {
        let depth = self.depth();
        if depth == 1 {
            let stored = &self.polynomials[2 * self.terms.pairs..];
            let slots = self.terms.slots.iter().map(|&slot| Lanes::splat(stored[usize::from(slot)]));
            self.inherited.iter_mut().zip(slots).for_each(|(coefficient, stored)| *coefficient = stored);
        } else {
            let parents = batch.map(|at| self.parents(depth, at));
            self.inheritance.inherit(self.terms, &self.polynomials, parents.each_ref(), &mut self.inherited);
        }
        let blocks = batch.map(|at| self.block(depth, at));
        self.survey.gather(blocks.each_ref(), Some(&self.inherited), &mut self.sums)?;
        system.load(&self.survey.moments, &self.sums, &self.inherited);
        Ok(())
    }

    /// Stores the loaded patches with their corrections.
    pub fn store(&mut self, batch: [usize; LANES], system: &System) {
        let (first, length) = (self.level().first, 2 * self.terms.pairs);
        for (lane, at) in batch.into_iter().enumerate() {
            let stored = &mut self.polynomials[(first + at) * length..][..length];
            for ((&slot, inherited), correction) in self.terms.slots.iter().zip(&self.inherited).zip(&system.correction)
            {
                stored[usize::from(slot)] = inherited.as_array()[lane] + correction.as_array()[lane];
            }
        }
    }
}

/// The numbers below `count`, a batch at a time. The last number fills up the last batch.
pub fn batches(count: usize) -> impl Iterator<Item = [usize; LANES]> {
    (0..count).step_by(LANES).map(move |start| std::array::from_fn(|lane| (start + lane).min(count - 1)))
}

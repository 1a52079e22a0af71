//! A fitted surface in the root cell: a tree of cells, with patches on their corners.
//!
//! A cell blends the polynomials of its corners with weights that are products of smooth steps and add up to 1. The
//! share of a corner that has no patch goes to the cell's parent. The root's children have all their corners.

use super::root::Root;
use super::terms::Terms;
use crate::{Result, memory};

/// Cell 0 stands for those outside the root, and patch 0, whose polynomial is 0, for a corner without a patch.
pub const ROOT: u32 = 1;

#[derive(Clone)]
pub struct Cells {
    pub dimension: usize,
    /// For each cell the first of its children, which come after it, or 0.
    pub children: Vec<u32>,
    /// For each cell the patch on each corner.
    pub corners: Vec<u32>,
}

impl Cells {
    pub fn new(dimension: usize) -> Self {
        Self { dimension, children: vec![0; 2], corners: vec![0; 2 << dimension] }
    }

    #[inline(always)]
    pub fn corners(&self, cell: u32) -> &[u32] {
        &self.corners[(cell as usize) << self.dimension..][..1 << self.dimension]
    }

    /// Gives a cell children without patches, and returns the first.
    pub fn split(&mut self, cell: u32) -> Result<u32> {
        let (first, count) = (self.children.len(), 1 << self.dimension);
        memory::reserve(&mut self.children, count)?;
        memory::reserve(&mut self.corners, count * count)?;
        self.children.resize(first + count, 0);
        self.corners.resize((first + count) * count, 0);
        self.children[cell as usize] = first as u32;
        Ok(first as u32)
    }
}

pub struct Hierarchy {
    pub root: Root,
    pub terms: Terms,
    pub cells: Cells,
    /// The patches' polynomials as `Terms::slots` lays them out, about their corners and in units of their cells' side.
    pub polynomials: Vec<f64>,
    /// A value is `middle` plus `spread` times the blend.
    pub middle: f64,
    pub spread: f64,
}

impl Hierarchy {
    #[inline(always)]
    pub fn polynomial(&self, patch: u32) -> &[[f64; 2]] {
        &self.polynomials.as_chunks().0[patch as usize * self.terms.pairs..][..self.terms.pairs]
    }

    pub fn memory(&self) -> usize {
        8 * self.polynomials.len() + 4 * (self.cells.children.len() + self.cells.corners.len())
    }
}

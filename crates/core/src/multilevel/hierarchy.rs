//! A fitted surface in the root cell: a tree of cells, with patches on their corners.
//!
//! A cell blends the polynomials of its corners with weights that are products of smooth steps and add up to 1. The
//! share of a corner that has no patch goes to the cell's parent. The root's children have all their corners.

use super::root::{MAX_DEPTH, Root};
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

    /// The cells that meet a box, with their patches. They give the same values there, to the bit.
    #[cold]
    pub fn excerpt(&self, low: &[f64], high: &[f64]) -> Result<(Cells, Vec<f64>)> {
        let (root, length, count) = (&self.root, 2 * self.terms.pairs, self.terms.corners());
        let (mut cells, mut polynomials) = (Cells::new(root.dimension), vec![0.0; length]);
        let mut numbers = memory::filled(0, self.polynomials.len() / length)?;
        let mut pending = vec![(ROOT, ROOT, 0, [0_u64; 3])];
        while let Some((old, new, depth, place)) = pending.pop() {
            let cell_of = |axis: usize, at: f64| root.digits(axis, root.scale(axis, at)) >> (MAX_DEPTH - depth);
            if !(0..root.dimension)
                .all(|axis| (cell_of(axis, low[axis])..=cell_of(axis, high[axis])).contains(&place[axis]))
            {
                continue;
            }
            for (corner, &patch) in self.cells.corners(old).iter().enumerate().filter(|(_, patch)| **patch != 0) {
                if numbers[patch as usize] == 0 {
                    numbers[patch as usize] = (polynomials.len() / length) as u32;
                    memory::reserve(&mut polynomials, length)?;
                    polynomials.extend_from_slice(self.polynomial(patch).as_flattened());
                }
                cells.corners[new as usize * count + corner] = numbers[patch as usize];
            }
            let eldest = self.cells.children[old as usize];
            if eldest != 0 && depth < MAX_DEPTH {
                let first = cells.split(new)?;
                let child = |side: u32| std::array::from_fn(|axis| 2 * place[axis] + u64::from(side >> axis & 1));
                pending.extend((0..count as u32).map(|side| (eldest + side, first + side, depth + 1, child(side))));
            }
        }
        Ok((cells, polynomials))
    }

    pub fn memory(&self) -> usize {
        8 * self.polynomials.len() + 4 * (self.cells.children.len() + self.cells.corners.len())
    }
}

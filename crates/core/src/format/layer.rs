//! A layer as bytes. Reading checks everything that the kernels in `blend` index with or rely on to finish.

use crate::base::{Groups, Reader, Writer, require};
use crate::blend::{Index, Layer, Patches, Power, Stencils, Support, Weight};
use crate::geometry::{Cell, Space};
use crate::polynomial::Basis;
use crate::radial::Kernel;
use crate::{Result, memory};
use std::sync::Arc;

/// A choice is stored as its place in one of these lists, so they only ever grow at the end.
const SUPPORTS: [Support; 3] = [Support::Local, Support::Global, Support::Nearest];
const KERNELS: [Option<Kernel>; 5] =
    [None, Some(Kernel::Linear), Some(Kernel::ThinPlate), Some(Kernel::Cubic), Some(Kernel::Quintic)];

/// Past any length in a frame, and still far from overflow when it is squared.
const MAX_LENGTH: f64 = 1e110;
/// Far past the terms of the largest polynomial, which is what a set determines.
const MAX_SET_SIZE: usize = 1 << 16;
const MAX_EXPONENT: f64 = 1e4;

fn place<T: PartialEq>(list: &[T], choice: T) -> usize {
    list.iter().take_while(|&entry| *entry != choice).count()
}

#[cold]
pub fn write_layer(layer: &Layer, out: &mut Writer) -> Result<()> {
    let (patches, weight) = (&*layer.patches, layer.patches.weight);
    out.count(place(&SUPPORTS, weight.support));
    out.number(weight.power.exponent());
    out.count(weight.set_size.map_or(0, |size| size + 1));
    out.number(weight.full_cover.unwrap_or(-1.0));
    out.count(layer.basis.degree());
    out.count(place(&KERNELS, layer.kernel));
    out.array(&patches.radii);
    out.array(&patches.centres);
    out.array(&layer.coefficients);
    out.array(&splits(patches.index.cells())?);
    out.array(if Arc::ptr_eq(&patches.sites, &patches.centres) { &[] } else { &patches.sites[..] });
    out.array(&patches.members);
    if let (Some(_), Some(stencils)) = (layer.kernel, &patches.stencils) {
        out.array(&stencils.sites.starts);
        out.array(&stencils.sites.members);
        out.array(&layer.lambdas);
    }
    Ok(())
}

#[cold]
pub fn read_layer(space: Space, from: &mut Reader) -> Result<Layer> {
    let weight = read_weight(from)?;
    let basis = Basis::new(space.dimension(), from.count(u8::MAX.into(), "degrees")?)?;
    let kernel = KERNELS[from.count(KERNELS.len() - 1, "kernels")?];
    let radii = from.finite(MAX_LENGTH, "radii")?;
    require(radii.iter().all(|&radius| radius > 0.0), "radii")?;
    let (count, ambient) = (radii.len(), space.ambient());
    let has_each = |length: usize, each: usize, part| require(count.checked_mul(each) == Some(length), part);
    let centres = Arc::new(from.finite(MAX_LENGTH, "centres")?);
    has_each(centres.len(), ambient, "centres")?;
    let coefficients = from.array("coefficients")?;
    has_each(coefficients.len(), basis.terms(), "coefficients")?;
    let cells = cells(&from.array("splits")?, count)?;
    let sites = from.finite(MAX_LENGTH, "sites")?;
    let sites = if sites.is_empty() { centres.clone() } else { Arc::new(sites) };
    let members = from.indices(sites.len() / ambient, "sets")?;
    has_each(members.len(), weight.set_size.unwrap_or(0), "sets")?;
    let (mut stencils, mut lambdas) = (None, Vec::new());
    if kernel.is_some() {
        let starts = from.array::<u32>("splines")?;
        let members = from.indices(sites.len() / ambient, "splines")?;
        lambdas = from.array("splines")?;
        let is_partition = starts.len() == count + 1 && starts.is_sorted() && starts[count] as usize == members.len();
        require(is_partition && lambdas.len() == members.len(), "splines")?;
        stencils = Some(Stencils { sites: Groups { starts, members }, radii: Vec::new() });
    }
    let index = Index::new(&centres, &radii, ambient, Some(&cells))?;
    let patches = Arc::new(Patches { space, weight, centres, radii, sites, members, stencils, index });
    Ok(Layer { patches, basis, coefficients, kernel, lambdas })
}

fn read_weight(from: &mut Reader) -> Result<Weight> {
    let support = SUPPORTS[from.count(SUPPORTS.len() - 1, "weights")?];
    let exponent = from.number("weights")?;
    let set_size = from.count(MAX_SET_SIZE, "weights")?.checked_sub(1);
    let cover = from.number("weights")?;
    require(exponent > 0.0 && exponent <= MAX_EXPONENT && (cover >= 0.0 || cover == -1.0), "weights")?;
    Ok(Weight { support, power: Power::new(exponent), set_size, full_cover: (cover >= 0.0).then_some(cover) })
}

/// For each cell, the patches in its first child, or 0 for a leaf.
#[cold]
fn splits(cells: &[Cell]) -> Result<Vec<u32>> {
    let split =
        |(at, cell): (usize, &Cell)| if cell.skip as usize == at + 1 { 0 } else { cells[at + 1].end - cell.start };
    memory::collected(cells.iter().enumerate().map(split))
}

/// The reverse of [`splits`]. Whatever they are, the cells that it returns are a hierarchy over `count` patches.
#[cold]
fn cells(splits: &[u32], count: usize) -> Result<Vec<Cell>> {
    let mut cells = memory::with_capacity(splits.len())?;
    let mut pending = memory::with_capacity(splits.len() + 2)?;
    pending.push([0, count as u32]);
    for &split in splits {
        let [start, end] = pending.pop().unwrap_or([1, 0]);
        require(start <= end && (split == 0 || split < end - start), "splits")?;
        cells.push(Cell { start, end, skip: cells.len() as u32 + 1 });
        if split > 0 {
            pending.push([start + split, end]);
            pending.push([start, start + split]);
        }
    }
    require(pending.is_empty(), "splits")?;
    for at in (0..cells.len()).rev().filter(|&at| splits[at] > 0) {
        cells[at].skip = cells[cells[at + 1].skip as usize].skip;
    }
    Ok(cells)
}

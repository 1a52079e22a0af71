//! The part of a layer that can reach a box. Patches keep their order, so every sum in the box keeps its bits.

use crate::base::Groups;
use crate::blend::{Index, Layer, Patches, Stencils, Support};
use crate::geometry::{larger, smaller, squared_gap};
use crate::{Result, memory};
use std::sync::Arc;

/// Covers the rounding of a squared distance.
const SLACK: f64 = 1.0 + 1e-12;

#[cold]
pub fn excerpt(layer: &Layer, region: (&[f64], &[f64])) -> Result<Layer> {
    let (whole, mut kept) = (&*layer.patches, Vec::new());
    whole.reaching(region, 0.0, &mut kept)?;
    if whole.weight.support == Support::Nearest {
        keep_nearest(whole, region, &mut kept);
    }
    let [mut centres, mut radii, mut coefficients, mut lambdas, mut sites] = [const { Vec::new() }; 5];
    let (mut members, mut splines) = (Vec::new(), Groups::with_capacity(0, 0)?);
    for patch in kept {
        let patch = patch as usize;
        append(&mut centres, whole.centre(patch))?;
        append(&mut radii, &[whole.radii[patch]])?;
        append(&mut coefficients, layer.polynomial(patch))?;
        append(&mut members, whole.set(patch))?;
        if let Some((_, own_sites, own_lambdas)) = layer.spline(patch) {
            splines.push(own_sites)?;
            append(&mut lambdas, own_lambdas)?;
        }
    }
    // Sites are numbered again in the order of their first use.
    let ambient = whole.space.ambient();
    let is_unused = members.is_empty() && splines.members.is_empty();
    let mut numbers = memory::filled(0, if is_unused { 0 } else { whole.sites.len() / ambient })?;
    for list in [&mut members, &mut splines.members] {
        for site in list {
            let number = &mut numbers[*site as usize];
            if *number == 0 {
                append(&mut sites, whole.site(*site))?;
                *number = (sites.len() / ambient) as u32;
            }
            *site = *number - 1;
        }
    }
    let index = Index::new(&centres, &radii, ambient, None)?;
    let (centres, sites) = (Arc::new(centres), Arc::new(sites));
    let stencils = Some(Stencils { sites: splines, radii: Vec::new() });
    let patches = Patches { space: whole.space, weight: whole.weight, centres, radii, sites, members, stencils, index };
    Ok(Layer { patches: Arc::new(patches), basis: layer.basis.clone(), coefficients, kernel: layer.kernel, lambdas })
}

#[inline(never)]
fn append<T: Copy>(all: &mut Vec<T>, more: &[T]) -> Result<()> {
    memory::reserve(all, more.len())?;
    all.extend_from_slice(more);
    Ok(())
}

/// Drops each centre that is farther from the box than some other is from the box's farthest corner.
fn keep_nearest(patches: &Patches, (low, high): (&[f64], &[f64]), kept: &mut Vec<u32>) {
    let to_farthest = |&patch: &u32| {
        let sides = patches.centre(patch as usize).iter().zip(low).zip(high);
        sides.map(|((x, low), high)| larger(x - low, high - x)).fold(0.0, |sum, side| sum + side * side)
    };
    let bound = SLACK * kept.iter().map(to_farthest).fold(f64::INFINITY, smaller);
    kept.retain(|&patch| {
        let centre = patches.centre(patch as usize);
        squared_gap((centre, centre), (low, high)) <= bound
    });
}

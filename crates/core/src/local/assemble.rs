//! Runs a builder over the patches of a layer.

use super::{Builder, Patch, Sets};
use crate::base::Groups;
use crate::blend::{Index, Layer, Patches, Stencils, Support, Weight};
use crate::geometry::{Cell, Neighborhood, Tree, squared_distance};
use crate::nodes::{Data, Nodes};
use crate::{Result, memory};
use std::ops::Range;
use std::sync::Arc;

/// Stencils that only speed up `withValues` are not kept past this many entries (128 MB).
const MAX_REMEMBERED: usize = 1 << 25;
/// Nor are factors past this many numbers (128 MB).
const MAX_FACTORS: usize = 1 << 24;

/// How far each node's weight reaches.
#[derive(Clone, Copy)]
pub enum Radius {
    Neighbors(usize),
    Fixed(f64),
}

/// The patches of a run of nodes. Runs built apart and joined are bit-identical to one.
pub struct Run {
    pub radii: Vec<f64>,
    pub coefficients: Vec<f64>,
    pub lambdas: Vec<f64>,
    pub stencils: Option<Stencils>,
}

pub fn assemble(
    nodes: &Nodes,
    data: &Data,
    builder: &mut dyn Builder,
    weight: Weight,
    radius: Radius,
) -> Result<Layer> {
    if let Some(sets) = builder.sets(nodes)? {
        return assemble_sets(nodes, data, builder, &sets, weight, radius);
    }
    let run = Run::new(nodes, data, builder, radius, 0..nodes.count())?;
    run.into_layer(nodes, builder, weight)
}

impl Run {
    pub fn new(
        nodes: &Nodes,
        data: &Data,
        builder: &mut dyn Builder,
        radius: Radius,
        run: Range<usize>,
    ) -> Result<Self> {
        Self::of(nodes, data, builder, radius, &mut { run }, None)
    }

    fn of(
        nodes: &Nodes,
        data: &Data,
        builder: &mut dyn Builder,
        radius: Radius,
        run: &mut dyn ExactSizeIterator<Item = usize>,
        absent: Option<u32>,
    ) -> Result<Self> {
        let (terms, usual) = (builder.basis().terms(), builder.usual_neighbors());
        let mut coefficients = memory::filled(0.0, run.len().saturating_mul(terms))?;
        let (mut radii, mut lambdas, mut stencils) = (memory::with_capacity(run.len())?, Vec::new(), None);
        let is_cheap = builder.reuses_stencils() && nodes.count().saturating_mul(usual) <= MAX_REMEMBERED;
        if is_cheap || builder.kernel().is_some() {
            let sites = Groups::with_capacity(run.len(), run.len().saturating_mul(usual + 1))?;
            stencils = Some(Stencils { sites, radii: memory::with_capacity(run.len())? });
        }
        let mut patch = Patch::new(nodes, if let Radius::Neighbors(count) = radius { count.max(usual) } else { usual });
        for (node, out) in run.zip(coefficients.chunks_exact_mut(terms)) {
            patch.move_to(node);
            if let Some(absent) = absent {
                patch.near.hold_out(absent);
            }
            patch.radius = match radius {
                Radius::Neighbors(count) => nodes.space().distance(builder.radius(&mut patch, count)?),
                Radius::Fixed(radius) => radius,
            };
            builder.build(&mut patch, data, out)?;
            radii.push(patch.radius);
            append(&mut lambdas, &patch.lambdas)?;
            if let Some(stencils) = &mut stencils {
                stencils.sites.push(&patch.stencil)?;
                stencils.radii.push(patch.stencil_radius);
            }
        }
        Ok(Self { radii, coefficients, lambdas, stencils })
    }

    /// For the run of all the nodes.
    pub fn into_layer(self, nodes: &Nodes, builder: &dyn Builder, weight: Weight) -> Result<Layer> {
        self.centred_on(nodes.tree.coordinates().clone(), Some(nodes.tree.cells()), nodes, builder, weight)
    }

    fn centred_on(
        self,
        centres: Arc<Vec<f64>>,
        cells: Option<&[Cell]>,
        nodes: &Nodes,
        builder: &dyn Builder,
        weight: Weight,
    ) -> Result<Layer> {
        let Self { radii, coefficients, lambdas, stencils } = self;
        let (space, sites, members) = (nodes.space(), nodes.tree.coordinates().clone(), Vec::new());
        let index = Index::new(&centres, &radii, space.ambient(), cells)?;
        let patches = Arc::new(Patches { space, weight, centres, radii, sites, members, stencils, index });
        Ok(Layer { patches, basis: builder.basis().clone(), coefficients, kernel: builder.kernel(), lambdas })
    }
}

/// The patches of the `chosen` nodes as they would be if the node `absent`, if any, were not there.
pub fn assemble_without(
    nodes: &Nodes,
    data: &Data,
    builder: &mut dyn Builder,
    (weight, radius): (Weight, Radius),
    chosen: &[u32],
    absent: impl Into<Option<u32>>,
) -> Result<Layer> {
    let run = Run::of(nodes, data, builder, radius, &mut chosen.iter().map(|&node| node as usize), absent.into())?;
    let mut centres = memory::with_capacity(chosen.len() * nodes.space().ambient())?;
    centres.extend(chosen.iter().flat_map(|&node| nodes.point(node as usize)));
    run.centred_on(Arc::new(centres), None, nodes, builder, weight)
}

/// The same patches with local functions for other data. `factors` is empty at first, and then passed on unchanged.
pub fn reassemble(
    patches: Arc<Patches>,
    nodes: &Nodes,
    data: &Data,
    builder: &mut dyn Builder,
    factors: &mut Vec<f64>,
) -> Result<Layer> {
    let (basis, size) = (builder.basis().clone(), builder.factor_size());
    if factors.is_empty() && patches.stencils.is_some() && patches.count().saturating_mul(size) <= MAX_FACTORS {
        *factors = memory::filled(0.0, patches.count() * size)?;
    }
    let mut coefficients = memory::filled(0.0, patches.count().saturating_mul(basis.terms()))?;
    let mut lambdas = Vec::new();
    let mut patch = Patch::new(nodes, builder.usual_neighbors());
    for (index, out) in coefficients.chunks_exact_mut(basis.terms()).enumerate() {
        if patch.revisit(&patches, index) {
            builder.factor(&patch, data, factors.get_mut(index * size..(index + 1) * size).unwrap_or_default())?;
            builder.solve(&mut patch, data, out)?;
        } else {
            builder.build(&mut patch, data, out)?;
        }
        append(&mut lambdas, &patch.lambdas)?;
    }
    Ok(Layer { patches, basis, coefficients, kernel: builder.kernel(), lambdas })
}

impl<'a> Patch<'a> {
    /// Starts a patch of a layer that exists. Returns whether its stencil was kept, and so is filled in.
    #[inline]
    pub fn revisit(&mut self, patches: &'a Patches, index: usize) -> bool {
        let members = patches.set(index);
        self.move_to(members.first().map_or(index, |&first| first as usize));
        (self.members, self.centre, self.radius) = (members, patches.centre(index), patches.radii[index]);
        let Some(stencils) = &patches.stencils else { return false };
        self.stencil.extend_from_slice(stencils.sites.get(index));
        self.stencil_radius = stencils.radii[index];
        true
    }
}

#[inline(always)]
fn append(all: &mut Vec<f64>, more: &[f64]) -> Result<()> {
    if !more.is_empty() {
        memory::reserve(all, more.len())?;
        all.extend_from_slice(more);
    }
    Ok(())
}

pub fn assemble_sets(
    nodes: &Nodes,
    data: &Data,
    builder: &mut dyn Builder,
    sets: &Sets,
    weight: Weight,
    radius: Radius,
) -> Result<Layer> {
    reassemble(Arc::new(patches_of_sets(nodes, sets, weight, radius)?), nodes, data, builder, &mut Vec::new())
}

/// A set's patch is centred on its centroid. A local one reaches as far as the weight of any of its members would.
fn patches_of_sets(nodes: &Nodes, sets: &Sets, weight: Weight, radius: Radius) -> Result<Patches> {
    let (space, ambient, count) = (nodes.space(), nodes.space().ambient(), sets.members.len() / sets.size);
    let mut node_radii = memory::filled(0.0, nodes.count())?;
    if let (Support::Local, Radius::Neighbors(neighbors)) = (weight.support, radius) {
        let mut near = Neighborhood::new(&nodes.tree, neighbors);
        for (node, slot) in node_radii.iter_mut().enumerate() {
            near.move_to(node);
            *slot = near.ball(neighbors)?.1;
        }
    }
    let mut centres = memory::filled(0.0, count.saturating_mul(ambient))?;
    for (set, centre) in sets.members.chunks_exact(sets.size).zip(centres.chunks_exact_mut(ambient)) {
        nodes.centroid(set, centre);
    }
    let tree = Tree::new(centres, ambient)?;
    let (mut members, mut radii) = (memory::with_capacity(sets.members.len())?, memory::with_capacity(count)?);
    for (patch, &set) in tree.order().iter().enumerate() {
        let set = &sets.members[set as usize * sets.size..][..sets.size];
        let far =
            |&m: &u32| squared_distance(nodes.point(m as usize), tree.point(patch)).sqrt() + node_radii[m as usize];
        let radius = space.distance(set.iter().map(far).fold(0.0, f64::max));
        radii.push(if radius > 0.0 { radius } else { 1.0 });
        members.extend_from_slice(set);
    }
    let (centres, sites) = (tree.coordinates().clone(), nodes.tree.coordinates().clone());
    let index = Index::new(&centres, &radii, ambient, Some(tree.cells()))?;
    let weight = Weight { set_size: Some(sets.size), ..weight };
    let weight = if weight.full_cover.is_some() { weight.fading(space.dimension(), 1.0) } else { weight };
    Ok(Patches { space, weight, centres, radii, sites, members, stencils: None, index })
}

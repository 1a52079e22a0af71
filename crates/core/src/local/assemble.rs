//! Runs a builder over the patches of a layer.

use super::{Builder, Recall, Sets, Site};
use crate::base::Groups;
use crate::blend::{Index, Layer, Patches, Stencils, Support, Weight};
use crate::geometry::{Cell, Neighborhood, Tree, squared_distance};
use crate::nodes::{Data, Nodes};
use crate::{Result, memory};
use std::ops::Range;
use std::sync::Arc;

/// Stencils that only speed up `withValues` are not kept past this many entries (128 MB).
const MAX_REMEMBERED: usize = 1 << 25;

/// How far each node's weight reaches.
#[derive(Clone, Copy)]
pub enum Reach {
    Neighbors(usize),
    Fixed(f64),
}

/// The patches of a run of nodes. Runs built apart and joined are bit-identical to one.
pub struct Run {
    pub radii: Vec<f64>,
    pub coefficients: Vec<f64>,
    pub strengths: Vec<f64>,
    pub stencils: Option<Stencils>,
}

pub fn assemble(nodes: &Nodes, data: &Data, builder: &mut dyn Builder, weight: Weight, reach: Reach) -> Result<Layer> {
    if let Some(sets) = builder.sets(nodes)? {
        return assemble_sets(nodes, data, builder, &sets, weight, reach);
    }
    let run = Run::new(nodes, data, builder, reach, 0..nodes.count())?;
    run.into_layer(nodes, builder, weight)
}

impl Run {
    pub fn new(nodes: &Nodes, data: &Data, builder: &mut dyn Builder, reach: Reach, run: Range<usize>) -> Result<Self> {
        Self::of(nodes, data, builder, reach, &mut { run }, None)
    }

    fn of(
        nodes: &Nodes,
        data: &Data,
        builder: &mut dyn Builder,
        reach: Reach,
        run: &mut dyn ExactSizeIterator<Item = usize>,
        absent: Option<u32>,
    ) -> Result<Self> {
        let (terms, usual) = (builder.basis().terms(), builder.usual_neighbors());
        let mut coefficients = memory::filled(0.0, run.len().saturating_mul(terms))?;
        let (mut radii, mut strengths, mut stencils) = (memory::with_capacity(run.len())?, Vec::new(), None);
        let is_cheap = builder.reuses_stencils() && nodes.count().saturating_mul(usual) <= MAX_REMEMBERED;
        if is_cheap || builder.kernel().is_some() {
            let sites = Groups::with_capacity(run.len(), run.len().saturating_mul(usual + 1))?;
            stencils = Some(Stencils { sites, reaches: memory::with_capacity(run.len())? });
        }
        let mut site = Site::new(nodes, if let Reach::Neighbors(count) = reach { count.max(usual) } else { usual });
        for (node, out) in run.zip(coefficients.chunks_exact_mut(terms)) {
            site.move_to(node);
            if let Some(absent) = absent {
                site.near.hold_out(absent);
            }
            site.radius = match reach {
                Reach::Neighbors(count) => nodes.space().distance(builder.radius(&mut site, count)?),
                Reach::Fixed(radius) => radius,
            };
            builder.build(&mut site, data, out)?;
            radii.push(site.radius);
            append(&mut strengths, &site.strengths)?;
            if let Some(stencils) = &mut stencils {
                stencils.sites.push(&site.stencil)?;
                stencils.reaches.push(site.reach);
            }
        }
        Ok(Self { radii, coefficients, strengths, stencils })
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
        let Self { radii, coefficients, strengths, stencils } = self;
        let (space, sites, members) = (nodes.space(), nodes.tree.coordinates().clone(), Vec::new());
        let index = Index::new(&centres, &radii, space.ambient(), cells)?;
        let patches = Arc::new(Patches { space, weight, centres, radii, sites, members, stencils, index });
        Ok(Layer { patches, basis: builder.basis().clone(), coefficients, kernel: builder.kernel(), strengths })
    }
}

/// The patches of the `chosen` nodes as they would be if the node `absent` were not there.
pub fn assemble_without(
    nodes: &Nodes,
    data: &Data,
    builder: &mut dyn Builder,
    (weight, reach): (Weight, Reach),
    chosen: &[u32],
    absent: u32,
) -> Result<Layer> {
    let run = Run::of(nodes, data, builder, reach, &mut chosen.iter().map(|&node| node as usize), Some(absent))?;
    let mut centres = memory::with_capacity(chosen.len() * nodes.space().ambient())?;
    centres.extend(chosen.iter().flat_map(|&node| nodes.point(node as usize)));
    run.centred_on(Arc::new(centres), None, nodes, builder, weight)
}

/// The same patches with local functions for other data.
pub fn reassemble(patches: Arc<Patches>, nodes: &Nodes, data: &Data, builder: &mut dyn Builder) -> Result<Layer> {
    let basis = builder.basis().clone();
    let mut coefficients = memory::filled(0.0, patches.count().saturating_mul(basis.terms()))?;
    let mut strengths = Vec::new();
    let mut site = Site::new(nodes, builder.usual_neighbors());
    for (patch, out) in coefficients.chunks_exact_mut(basis.terms()).enumerate() {
        site.revisit(&patches, patch);
        builder.build(&mut site, data, out)?;
        append(&mut strengths, &site.strengths)?;
    }
    Ok(Layer { patches, basis, coefficients, kernel: builder.kernel(), strengths })
}

impl<'a> Site<'a> {
    /// Starts a patch of a layer that exists, with its stencil if that was kept.
    #[inline]
    pub fn revisit(&mut self, patches: &'a Patches, patch: usize) {
        let members = patches.set(patch);
        self.move_to(members.first().map_or(patch, |&first| first as usize));
        (self.members, self.centre, self.radius) = (members, patches.centre(patch), patches.radii[patch]);
        if let Some(stencils) = &patches.stencils {
            self.stencil.extend_from_slice(stencils.sites.get(patch));
            (self.reach, self.recall) = (stencils.reaches[patch], Recall::Stencil);
        }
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
    reach: Reach,
) -> Result<Layer> {
    reassemble(Arc::new(patches_of_sets(nodes, sets, weight, reach)?), nodes, data, builder)
}

/// A set's patch is centred on its centroid. A local one reaches as far as the weight of any of its members would.
fn patches_of_sets(nodes: &Nodes, sets: &Sets, weight: Weight, reach: Reach) -> Result<Patches> {
    let (space, ambient, count) = (nodes.space(), nodes.space().ambient(), sets.members.len() / sets.size);
    let mut reaches = memory::filled(0.0, nodes.count())?;
    if let (Support::Local, Reach::Neighbors(neighbors)) = (weight.support, reach) {
        let mut near = Neighborhood::new(&nodes.tree, neighbors);
        for (node, slot) in reaches.iter_mut().enumerate() {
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
        let far = |&m: &u32| squared_distance(nodes.point(m as usize), tree.point(patch)).sqrt() + reaches[m as usize];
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

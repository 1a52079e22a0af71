//! A fit that several threads share. Each makes the same draft, builds the patches of some runs of its nodes, and
//! then appends the runs of all, in order. The surface is bit-identical to one that was fitted whole.

use super::{Shared, Shepard};
use crate::base::{Groups, Reader, Writer};
use crate::blend::{Layer, Stencils};
use crate::function::Fitted;
use crate::local::{Run, Sets, assemble, assemble_sets};
use crate::methods::{Options, Plan, plan};
use crate::nodes::{Data, Nodes};
use crate::{Result, memory};
use std::sync::{Arc, Mutex};

/// A blend with everything resolved but its patches.
pub struct Draft {
    shared: Shared,
    data: Data,
    plan: Plan,
}

impl Draft {
    /// Resolves `options`. `data` is by node.
    pub fn new(options: &mut Options, nodes: Nodes, mut data: Data) -> Result<Self> {
        let mut plan = plan(options, &nodes, &data)?;
        plan.builder.complete(&nodes, &mut data)?;
        Ok(Self { shared: Shared { nodes, options: options.clone(), factors: Mutex::default() }, data, plan })
    }

    pub fn finish(mut self) -> Result<Fitted> {
        let Plan { builder, weight, radius } = &mut self.plan;
        let layer = assemble(&self.shared.nodes, &self.data, &mut **builder, *weight, *radius)?;
        Ok(self.with_layer(layer))
    }

    fn with_layer(self, layer: Layer) -> Fitted {
        Shepard::fitted(Arc::new(self.shared), self.data, layer)
    }
}

pub struct SharedDraft {
    draft: Draft,
    /// Choosing sets is most of the work of the methods that have them, so their runs are empty.
    sets: Option<Sets>,
    joined: Run,
}

impl SharedDraft {
    /// Reserves room for all the runs, so that a fit that is too large fails before any is built.
    #[cold]
    pub fn new(mut draft: Draft) -> Result<Self> {
        let builder = &mut draft.plan.builder;
        let sets = builder.sets(&draft.shared.nodes)?;
        let count = if sets.is_some() { 0 } else { draft.shared.nodes.count() };
        let coefficients = memory::with_capacity(count.saturating_mul(builder.basis().terms()))?;
        let mut joined =
            Run { radii: memory::with_capacity(count)?, coefficients, lambdas: Vec::new(), stencils: None };
        if builder.kernel().is_some() {
            let entries = count.saturating_mul(builder.usual_neighbors() + 1);
            joined.lambdas = memory::with_capacity(entries)?;
            joined.stencils = Some(Stencils { sites: Groups::with_capacity(count, entries)?, radii: Vec::new() });
        }
        Ok(Self { draft, sets, joined })
    }

    /// Builds run number `part` of `parts`.
    pub fn build(&mut self, part: usize, parts: usize) -> Result<Run> {
        let Draft { shared, data, plan, .. } = &mut self.draft;
        let count = if self.sets.is_some() { 0 } else { shared.nodes.count() as u64 };
        let edge = |part: usize| (count * part as u64 / parts as u64) as usize;
        let mut run = Run::new(&shared.nodes, data, &mut *plan.builder, plan.radius, edge(part)..edge(part + 1))?;
        // Stencils that only speed up new values would double what is copied.
        run.stencils.take_if(|_| self.joined.stencils.is_none());
        Ok(run)
    }

    /// Takes the next run, from [`write_run`] in this same release.
    #[cold]
    pub fn append(&mut self, from: &mut Reader) -> Result<()> {
        let Run { radii, coefficients, lambdas, stencils } = &mut self.joined;
        from.append(radii, "runs")?;
        from.append(coefficients, "runs")?;
        if let Some(Stencils { sites, radii: stencil_radii }) = stencils {
            let (lists, before) = (sites.starts.len(), sites.members.len() as u32);
            from.append(&mut sites.starts, "runs")?;
            sites.starts[lists..].iter_mut().for_each(|end| *end += before);
            from.append(&mut sites.members, "runs")?;
            from.append(stencil_radii, "runs")?;
            from.append(lambdas, "runs")?;
        }
        from.finish()
    }

    pub fn finish(mut self) -> Result<Fitted> {
        let Draft { shared, data, plan: Plan { builder, weight, radius } } = &mut self.draft;
        let layer = match self.sets {
            Some(sets) => assemble_sets(&shared.nodes, data, &mut **builder, &sets, *weight, *radius)?,
            None => self.joined.into_layer(&shared.nodes, &**builder, *weight)?,
        };
        Ok(self.draft.with_layer(layer))
    }
}

pub fn write_run(run: &Run, out: &mut Writer) {
    out.array(&run.radii);
    out.array(&run.coefficients);
    if let Some(Stencils { sites, radii: stencil_radii }) = &run.stencils {
        out.array(&sites.starts[1..]);
        out.array(&sites.members);
        out.array(stencil_radii);
        out.array(&run.lambdas);
    }
}

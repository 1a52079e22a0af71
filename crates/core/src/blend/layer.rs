//! Patches with their local functions: one complete s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x).

use super::{Patches, Support, Trend};
use crate::Result;
use crate::polynomial::Basis;
use crate::radial::Kernel;
use std::sync::Arc;

/// With global weights every point meets every patch. This many pairs take about half a minute.
const MAX_GLOBAL_PAIRS: f64 = 2e10;

pub struct Layer {
    pub patches: Arc<Patches>,
    pub basis: Basis,
    /// For each patch, the coefficients of the monomials ((x − centre)/radius)^α.
    pub coefficients: Vec<f64>,
    /// If set, each local function adds Σ λⱼ φ(|x − xⱼ|) over its stencil.
    pub kernel: Option<Kernel>,
    /// λ, in step with the members of the stencils.
    pub lambdas: Vec<f64>,
}

impl Layer {
    #[inline(always)]
    pub fn polynomial(&self, patch: usize) -> &[f64] {
        &self.coefficients[patch * self.basis.terms()..][..self.basis.terms()]
    }

    /// The kernel, sites and λ of a patch's spline.
    #[inline(always)]
    pub fn spline(&self, patch: usize) -> Option<(Kernel, &[u32], &[f64])> {
        let (kernel, sites) = (self.kernel?, &self.patches.stencils.as_ref()?.sites);
        Some((kernel, sites.get(patch), &self.lambdas[sites.span(patch)]))
    }

    /// Refuses to evaluate it at `count` points if that is past the limit on work.
    pub fn admit(&self, count: usize) -> Result<()> {
        let patches = &self.patches;
        if patches.weight.support == Support::Global && count as f64 * patches.count() as f64 > MAX_GLOBAL_PAIRS {
            fail!(
                LimitExceeded("support"),
                "Global weights join each of {count} points to each of {} local functions, which is past the limit of \
             20 billion pairs in one call. Fit with support: 'local', or ask for fewer points.",
                patches.count()
            );
        }
        Ok(())
    }

    pub fn memory(&self) -> usize {
        self.patches.memory() + 8 * (self.coefficients.len() + self.lambdas.len())
    }
}

/// A surface's layers. Each takes over where those before it give way.
pub trait Layers {
    /// The layer at this depth, if there is one. There is always one at depth 0.
    fn layer(&self, depth: usize) -> Result<Option<&Layer>>;

    /// The plane that takes over from the first layer within the data's box, if there is one.
    fn trend(&self) -> Result<Option<&Trend>>;

    /// The layers, from depth 1, of what that plane leaves.
    fn detrended(&self, depth: usize) -> Result<Option<&Layer>>;
}

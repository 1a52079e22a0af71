//! Patches with their local functions: one complete s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x).

use super::Patches;
use crate::Result;
use crate::options::Kernel;
use crate::polynomial::Basis;
use std::rc::Rc;

pub struct Layer {
    pub patches: Rc<Patches>,
    pub basis: Basis,
    /// For each patch, the coefficients of the monomials ((x − centre)/radius)^α.
    pub coefficients: Vec<f64>,
    /// If set, each local function adds Σ λⱼ φ(|x − xⱼ|) over its stencil.
    pub kernel: Option<Kernel>,
    /// λ, in step with the members of the stencils.
    pub strengths: Vec<f64>,
}

impl Layer {
    #[inline(always)]
    pub fn polynomial(&self, patch: usize) -> &[f64] {
        &self.coefficients[patch * self.basis.terms()..][..self.basis.terms()]
    }

    /// The kernel, sites and strengths of a patch's spline.
    #[inline(always)]
    pub fn spline(&self, patch: usize) -> Option<(Kernel, &[u32], &[f64])> {
        let (kernel, sites) = (self.kernel?, &self.patches.stencils.as_ref()?.sites);
        Some((kernel, sites.get(patch), &self.strengths[sites.span(patch)]))
    }

    pub fn memory(&self) -> usize {
        self.patches.memory() + 8 * (self.coefficients.len() + self.strengths.len())
    }
}

/// A surface's layers. Each takes over where those before it give way.
pub trait Layers {
    /// The layer at this depth, if there is one. There is always one at depth 0.
    fn layer(&self, depth: usize) -> Result<Option<&Layer>>;
}

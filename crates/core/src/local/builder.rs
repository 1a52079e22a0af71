//! What a method must supply: a way to make the local function of one patch.

use super::estimate::Estimates;
use crate::geometry::{Chart, Neighborhood};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;
use crate::radial::Kernel;
use crate::{MAX_DIMENSION, Result, memory};

/// The patch being built.
pub struct Patch<'a> {
    pub nodes: &'a Nodes,
    /// The patch's node, or the first member of its set.
    pub node: usize,
    /// The neighbours of `node`, found on demand.
    pub near: Neighborhood<'a>,
    /// The patch's set, if the builder gave sets.
    pub members: &'a [u32],
    /// The node, or the set's centroid.
    pub centre: &'a [f64],
    /// h in the monomials ((x − centre)/h)^α.
    pub radius: f64,
    /// The builder lists here every node whose data it reads, apart from `node` and `members`.
    pub stencil: Vec<u32>,
    /// The radius of the stencil, as a chord, if the builder has a use for one.
    pub stencil_radius: f64,
    /// A spline's λ, one for each entry of `stencil`.
    pub lambdas: Vec<f64>,
    /// Set where the nodes are only a part of the data.
    pub probes: Option<Probes>,
}

/// The searches that a builder makes apart from those through `Patch::near`.
pub struct Probes {
    /// Of the box of all the data.
    pub diagonal: f64,
    /// The centre and the radius of each.
    pub balls: Vec<([f64; MAX_DIMENSION], f64)>,
}

impl<'a> Patch<'a> {
    /// `usual` is the largest number of neighbours that most patches ask for.
    pub fn new(nodes: &'a Nodes, usual: usize) -> Self {
        let (near, centre) = (Neighborhood::new(&nodes.tree, usual), nodes.point(0));
        let (stencil, lambdas) = (Vec::new(), Vec::new());
        Self {
            nodes,
            node: 0,
            near,
            members: &[],
            centre,
            radius: 1.0,
            stencil,
            stencil_radius: 0.0,
            lambdas,
            probes: None,
        }
    }

    /// Starts the patch of one node. The caller sets `radius`.
    #[inline]
    pub fn move_to(&mut self, node: usize) {
        (self.node, self.centre, self.members) = (node, self.nodes.point(node), &[]);
        self.near.move_to(node);
        self.stencil.clear();
    }

    /// Makes Renka's ball for this count the stencil.
    #[inline]
    pub fn take_ball(&mut self, count: usize) -> Result<()> {
        let (inside, radius) = self.near.ball(count)?;
        self.stencil.clear();
        memory::reserve(&mut self.stencil, inside.len())?;
        self.stencil.extend(inside.iter().map(|near| near.index));
        self.stencil_radius = radius;
        Ok(())
    }

    #[inline(always)]
    pub fn chart(&self) -> Chart<'a> {
        self.nodes.space().chart(self.centre, self.radius)
    }

    /// A node's local coordinates (x − centre)/h.
    #[inline(always)]
    pub fn offset(&self, node: usize) -> [f64; MAX_DIMENSION] {
        let mut offset = [0.0; MAX_DIMENSION];
        self.chart().locate(self.nodes.point(node), &mut offset);
        offset
    }
}

/// Sets of nodes, each with a patch of its own.
pub struct Sets {
    pub size: usize,
    pub members: Vec<u32>,
}

/// Makes a local function in three steps: stencil, factor, solve. Only the last reads the values, so it alone is
/// repeated for others.
///
/// Which nodes a builder reads must not depend on the values, only on where they are known. `weights` relies on that,
/// and on the result being linear in the data.
pub trait Builder {
    /// The monomials whose coefficients `solve` fills.
    fn basis(&self) -> &Basis;

    /// The largest number of neighbours that most patches ask for.
    fn usual_neighbors(&self) -> usize {
        0
    }

    /// Fills the patch's stencil, which starts empty.
    fn stencil(&mut self, _site: &mut Patch, _data: &Data) -> Result<()> {
        Ok(())
    }

    /// Factors the equations on the stencil. `kept` is empty, or `factor_size` numbers that stay with this patch from
    /// one set of values to the next, and start as zeros.
    fn factor(&mut self, _site: &Patch, _data: &Data, _kept: &mut [f64]) -> Result<()> {
        Ok(())
    }

    /// Fills `out`, which starts as zeros, for the patch that was factored last. A builder that finds its nodes only as
    /// it solves lists them here, afresh each time.
    fn solve(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()>;

    /// All three steps. A builder that tries stencils by factoring them can save work here.
    fn build(&mut self, patch: &mut Patch, data: &Data, out: &mut [f64]) -> Result<()> {
        self.stencil(patch, data)?;
        self.factor(patch, data, &mut [])?;
        self.solve(patch, data, out)
    }

    /// Adds to the nodes' data what `solve` needs and the caller did not give.
    fn complete(&mut self, nodes: &Nodes, data: &mut Data) -> Result<()> {
        self.estimates().map_or(Ok(()), |estimates| estimates.complete(nodes, data))
    }

    /// Asks it to find the slope across a line of nodes from the nodes on either side, where the published method would not.
    fn reach_across(&mut self) {
        self.estimates().into_iter().for_each(Estimates::reach_across);
    }

    /// What fills the gaps in the derivatives that `solve` reads.
    fn estimates(&mut self) -> Option<&mut Estimates> {
        None
    }

    /// The sets to put patches on, in place of one patch for each node.
    fn sets(&mut self, _nodes: &Nodes) -> Result<Option<Sets>> {
        Ok(None)
    }

    /// The radius of a node's weight, as a chord.
    fn radius(&mut self, patch: &mut Patch, neighbors: usize) -> Result<f64> {
        Ok(patch.near.ball(neighbors)?.1)
    }

    /// Whether a stencil that was kept can stand in for the first step, and is worth keeping.
    fn reuses_stencils(&self) -> bool {
        false
    }

    /// The numbers that `factor` can keep for a patch.
    fn factor_size(&self) -> usize {
        0
    }

    /// The kernel of the spline that it adds to each polynomial.
    fn kernel(&self) -> Option<Kernel> {
        None
    }
}

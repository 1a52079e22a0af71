//! What a method must supply: a way to make the local function of one patch.

use super::estimate::Estimates;
use crate::geometry::{Chart, Neighborhood};
use crate::nodes::{Data, Nodes};
use crate::polynomial::Basis;
use crate::radial::Kernel;
use crate::{MAX_DIMENSION, Result, memory};

/// The patch being built.
pub struct Site<'a> {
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
    /// The builder lists here every node whose data it reads, apart from `node` and `members`. It starts empty unless
    /// `recall` says otherwise.
    pub stencil: Vec<u32>,
    /// A length that the builder wants remembered with the stencil.
    pub reach: f64,
    pub recall: Recall,
    /// A spline's λ, one for each entry of `stencil`.
    pub strengths: Vec<f64>,
}

/// What a builder that `reuses_stencils` may take as done. Only the data differs from that earlier time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recall {
    Nothing,
    /// `stencil` and `reach` are as it left them for this patch.
    Stencil,
    /// Besides, its last call was for this same patch.
    LastCall,
}

impl<'a> Site<'a> {
    /// `usual` is the largest number of neighbours that most patches ask for.
    pub fn new(nodes: &'a Nodes, usual: usize) -> Self {
        let (near, centre) = (Neighborhood::new(&nodes.tree, usual), nodes.point(0));
        let (stencil, strengths, recall) = (Vec::new(), Vec::new(), Recall::Nothing);
        Self { nodes, node: 0, near, members: &[], centre, radius: 1.0, stencil, reach: 0.0, recall, strengths }
    }

    /// Starts the patch of one node. The caller sets `radius`.
    #[inline]
    pub fn move_to(&mut self, node: usize) {
        (self.node, self.centre, self.members, self.recall) = (node, self.nodes.point(node), &[], Recall::Nothing);
        self.near.move_to(node);
        self.stencil.clear();
    }

    /// Makes Renka's ball for this count the stencil, and its radius the reach.
    #[inline]
    pub fn take_ball(&mut self, count: usize) -> Result<()> {
        let (inside, reach) = self.near.ball(count)?;
        self.stencil.clear();
        memory::reserve(&mut self.stencil, inside.len())?;
        self.stencil.extend(inside.iter().map(|near| near.index));
        self.reach = reach;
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

/// Which nodes a builder reads must not depend on the values, only on where they are known. `weights` relies on that,
/// and on the result being linear in the data.
pub trait Builder {
    /// The monomials whose coefficients `build` fills.
    fn basis(&self) -> &Basis;

    /// The largest number of neighbours that most patches ask for.
    fn usual_neighbors(&self) -> usize {
        0
    }

    /// Fills `out`, which starts as zeros.
    fn build(&mut self, site: &mut Site, data: &Data, out: &mut [f64]) -> Result<()>;

    /// Adds to the nodes' data what `build` needs and the caller did not give.
    fn complete(&mut self, nodes: &Nodes, data: &mut Data) -> Result<()> {
        self.estimates().map_or(Ok(()), |estimates| estimates.complete(nodes, data))
    }

    /// What fills the gaps in the derivatives that `build` reads.
    fn estimates(&mut self) -> Option<&mut Estimates> {
        None
    }

    /// The sets to put patches on, in place of one patch for each node.
    fn sets(&mut self, _nodes: &Nodes) -> Result<Option<Sets>> {
        Ok(None)
    }

    /// The reach of a node's weight, as a chord.
    fn radius(&mut self, site: &mut Site, neighbors: usize) -> Result<f64> {
        Ok(site.near.ball(neighbors)?.1)
    }

    /// Whether it honours [`Recall`].
    fn reuses_stencils(&self) -> bool {
        false
    }

    /// Called before and after a pass over new values, with what it gave back after the last such pass on these nodes.
    /// A builder that can keep its factorisations takes them from `kept`, and then puts them back.
    fn swap_factors(&mut self, _nodes: usize, _kept: &mut Vec<f64>) -> Result<()> {
        Ok(())
    }

    /// The kernel of the spline that it adds to each polynomial.
    fn kernel(&self) -> Option<Kernel> {
        None
    }
}

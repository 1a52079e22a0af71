//! From the caller's rows to distinct nodes in tree order.

mod check;
mod choice;
mod data;
mod domain;
mod merge;
mod repeats;
mod samples;

pub use check::{MAX_ORDER, check_column, check_points};
pub use choice::{Duplicates, Remainder};
pub use data::{Data, Derivative};
pub use domain::Domain;
pub use merge::runs_of_equal_points;
pub use samples::{Covariate, Samples};

use crate::base::Groups;
use crate::geometry::{Frame, Space, Tree};
use crate::{Result, memory};

pub struct Nodes {
    pub frame: Frame,
    pub tree: Tree,
    /// The rows, ascending, that make each node's data.
    pub rows: Groups,
    /// All the rows at each node, if some of them do not count, and what chose.
    stations: Option<(Groups, Duplicates)>,
    pub dropped: usize,
    pub merged: usize,
}

impl Nodes {
    /// Merges the rows at one place, and if `merges_close` those that are nearly so.
    pub fn new(samples: &Samples, domain: &Domain, duplicates: Duplicates, merges_close: bool) -> Result<Self> {
        Self::merging(samples, domain, duplicates, merges_close, &mut Some(false))
    }

    /// If `merges_twins`, it also merges stations that were listed again at rounded places. If that is open, the
    /// values decide it.
    pub fn merging(
        samples: &Samples,
        domain: &Domain,
        duplicates: Duplicates,
        merges_close: bool,
        merges_twins: &mut Option<bool>,
    ) -> Result<Self> {
        let mut kept: Vec<u32> = memory::with_capacity(samples.count() - domain.dropped)?;
        kept.extend((0..samples.count()).filter(|&row| domain.keeps(samples, row)).map(|row| row as u32));
        let (frame, dropped, points) = (domain.frame.clone(), domain.dropped, domain.points(samples)?);
        let mut placed = frame.place(&points)?;
        if frame.space == Space::Sphere {
            // Every longitude of a pole is one place.
            let poles = placed.chunks_exact_mut(3).zip(points.chunks_exact(2)).filter(|pair| pair.1[1].abs() >= 90.0);
            poles.for_each(|(point, _)| point[..2].fill(0.0));
        }
        let tree = Tree::new(placed, frame.space.ambient())?;
        let rows = Groups::singletons(memory::collected(tree.order().iter().map(|&index| kept[index as usize]))?);
        let mut nodes = Self { frame, tree, rows, stations: None, dropped, merged: 0 };
        if let Some(runs) = runs_of_equal_points(&nodes.tree)? {
            nodes.merge(&runs, duplicates == Duplicates::Error)?;
        }
        if merges_close && let Some(knots) = merge::knots(&nodes.tree)? {
            nodes.merge(&knots, false)?;
        }
        if merges_twins.is_none() {
            *merges_twins = Some(merge::are_listed_twice(&nodes, &samples.data.values)?);
        }
        if *merges_twins == Some(true) {
            nodes.merge(&merge::twins(&nodes.tree)?, false)?;
        }
        nodes.merged = kept.len() - nodes.count();
        nodes.choose(&samples.data.values, duplicates)?;
        Ok(nodes)
    }

    /// Nodes that are not made from the caller's rows.
    pub fn of_tree(frame: &Frame, tree: Tree, rows: Groups) -> Self {
        Self { frame: frame.clone(), tree, rows, stations: None, dropped: 0, merged: 0 }
    }

    /// One node at the mean of each group of these nodes. Its `rows` are the group.
    pub fn coarsened(&self, groups: &Groups) -> Result<Self> {
        let (space, ambient) = (self.space(), self.space().ambient());
        let mut centres = memory::filled(0.0, groups.count() * ambient)?;
        for (group, centre) in centres.chunks_exact_mut(ambient).enumerate() {
            self.centroid(groups.get(group), centre);
        }
        let tree = Tree::new(centres, space.ambient())?;
        let mut rows = Groups::with_capacity(groups.count(), groups.members.len())?;
        for &group in tree.order() {
            rows.push(groups.get(group as usize))?;
        }
        let coarse =
            Self { frame: self.frame.clone(), tree, rows, stations: None, dropped: self.dropped, merged: self.merged };
        // Rounding can put the means of two groups at one place.
        let Some(runs) = runs_of_equal_points(&coarse.tree)? else { return Ok(coarse) };
        self.coarsened(&merge::joined(&runs, &coarse.rows)?)
    }

    /// The nodes grouped by the cube that holds them. The first cube starts `shift` before `corner`.
    pub fn in_cubes(&self, corner: &[f64], shift: f64, side: f64) -> Result<Groups> {
        let coordinates = self.tree.coordinates().iter().enumerate();
        // Means on the sphere can lie just outside the box of their points.
        let index = |(k, x): (usize, &f64)| ((x - corner[k % corner.len()] + shift) / side).floor().clamp(0.0, 1e100);
        let tree = Tree::new(memory::collected(coordinates.map(index))?, corner.len())?;
        let starts = runs_of_equal_points(&tree)?.map(|runs| runs.starts).unwrap_or_default();
        Ok(Groups { starts, members: memory::copied(tree.order())? })
    }

    /// The mean of some nodes. Of equal ones, it is exactly that point.
    pub fn centroid(&self, members: &[u32], out: &mut [f64]) {
        let first = self.point(members[0] as usize);
        for axis in 0..out.len() {
            let excess: f64 = members.iter().map(|&member| self.point(member as usize)[axis] - first[axis]).sum();
            out[axis] = first[axis] + excess / members.len() as f64;
        }
        if out != first && !self.space().project(out) {
            out.copy_from_slice(first);
        }
    }

    #[inline(always)]
    pub fn space(&self) -> Space {
        self.frame.space
    }

    /// The variables of a polynomial.
    #[inline(always)]
    pub fn dimension(&self) -> usize {
        self.frame.space.dimension()
    }

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.tree.count()
    }

    /// A node in the frame. In 1-D the nodes are ascending.
    #[inline(always)]
    pub fn point(&self, node: usize) -> &[f64] {
        self.tree.point(node)
    }

    /// Resolves a count of neighbours: the caller's or the default, lowered to what these nodes can give.
    pub fn resolve_count(&self, option: &mut Option<usize>, default: usize) -> usize {
        *option.insert(option.unwrap_or(default).min(self.count() - 1).max(1))
    }

    /// The caller's index of a node, for messages.
    pub fn row(&self, node: usize) -> usize {
        self.rows.get(node)[0] as usize
    }

    pub fn memory(&self) -> usize {
        self.tree.memory() + self.rows.memory() + self.stations.as_ref().map_or(0, |(all, _)| all.memory())
    }
}

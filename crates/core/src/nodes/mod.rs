//! From the caller's rows to distinct nodes in tree order.

mod data;
pub mod frame;
mod groups;
mod merge;
mod space;

pub use data::{Data, Derivative, Samples};
pub use frame::Frame;
pub use groups::Groups;
pub use merge::runs_of_equal_points;
pub use space::{Chart, Space, east_and_north, squared_arc};

use crate::neighbors::Tree;
use crate::options::{Duplicates, Options};
use crate::{Result, memory};

pub struct Nodes {
    pub frame: Frame,
    pub tree: Tree,
    /// The rows, ascending, whose mean is each node's data.
    pub rows: Groups,
    /// The box of the rows that were kept, in the caller's units.
    pub extent: Vec<[f64; 2]>,
    pub dropped: usize,
    pub merged: usize,
}

impl Nodes {
    /// Drops the rows that have no value (unless `derivatives_suffice` and they have a derivative), and merges those at
    /// one place. Settles `scale`.
    pub fn new(samples: &Samples, options: &mut Options, derivatives_suffice: bool) -> Result<Self> {
        let (dimension, data) = (samples.dimension, &samples.data);
        let has_derivative = |row: usize| data.derivatives.iter().any(|given| !given.values[row].is_nan());
        let is_kept = |row: &usize| !data.values[*row].is_nan() || derivatives_suffice && has_derivative(*row);
        if data.values.iter().all(|value| value.is_nan()) {
            fail!(NoData, "None of the {} points has a value. Give at least one number.", data.values.len());
        }
        let mut kept: Vec<u32> = memory::with_capacity(data.values.len())?;
        kept.extend((0..data.values.len()).filter(is_kept).map(|row| row as u32));
        let dropped = data.values.len() - kept.len();
        let mut remaining = Vec::new();
        if dropped > 0 {
            memory::reserve(&mut remaining, kept.len() * dimension)?;
            remaining.extend(kept.iter().flat_map(|&row| samples.point(row as usize)));
        }
        let points = if dropped > 0 { &remaining } else { &samples.points };
        let frame = Frame::new(points, dimension, options)?;
        let mut placed = frame.place(points)?;
        if frame.space == Space::Sphere {
            // Every longitude of a pole is one place.
            let poles = placed.chunks_exact_mut(3).zip(points.chunks_exact(2)).filter(|pair| pair.1[1].abs() >= 90.0);
            poles.for_each(|(point, _)| point[..2].fill(0.0));
        }
        let extent = frame.extent(points)?;
        let tree = Tree::new(placed, frame.space.ambient())?;
        let rows = Groups::singletons(memory::collected(tree.order().iter().map(|&index| kept[index as usize]))?);
        let mut nodes = Self { frame, tree, rows, extent, dropped, merged: 0 };
        if let Some(runs) = runs_of_equal_points(&nodes.tree)? {
            nodes.merge(&runs, options.duplicates)?;
        }
        if options.merge_close == Some(true)
            && let Some(knots) = merge::knots(&nodes.tree)?
        {
            let policy = if options.duplicates == Duplicates::First { Duplicates::First } else { Duplicates::Mean };
            nodes.merge(&knots, policy)?;
        }
        nodes.merged = kept.len() - nodes.count();
        Ok(nodes)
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
        let (frame, extent) = (self.frame.clone(), self.extent.clone());
        let coarse = Self { frame, tree, rows, extent, dropped: self.dropped, merged: self.merged };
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

    /// The caller's index of a node, for messages.
    pub fn row(&self, node: usize) -> usize {
        self.rows.get(node)[0] as usize
    }

    /// Data by row as data by node, with derivatives in frame units.
    pub fn gather(&self, by_row: &Data) -> Result<Data> {
        let mut data = Data::of_values(self.rows.means(&by_row.values)?);
        for given in &by_row.derivatives {
            let factor = self.frame.derivative_factor(&given.order);
            let mut values = self.rows.means(&given.values)?;
            values.iter_mut().for_each(|value| *value *= factor);
            data.derivatives.push(Derivative { order: given.order.clone(), values });
        }
        Ok(data)
    }

    pub fn memory(&self) -> usize {
        self.tree.memory() + self.rows.memory()
    }
}

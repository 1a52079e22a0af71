//! What every part of a blend needs of all the others. The numbers of several summaries, end to end, stand for their sum.

use crate::blend::Moments;
use crate::geometry::Space;
use crate::mask::hull_vertices;
use crate::nodes::{Data, Nodes};
use crate::{Result, memory};

pub struct Summary {
    /// The nodes of the shared level, each followed by its value.
    pub cells: Vec<f64>,
    /// In the plane, for the trend: the nodes' moments, and flat points with their hull.
    pub moments: Moments,
    pub hull: Vec<f64>,
}

impl Summary {
    fn empty() -> Self {
        Self { cells: Vec::new(), moments: Moments::new(2), hull: Vec::new() }
    }

    /// It has no cells yet.
    #[cold]
    pub fn of_nodes(nodes: &Nodes, data: &Data, origin: &[f64], is_own: &dyn Fn(usize) -> bool) -> Result<Self> {
        let mut summary = Self::empty();
        if nodes.space() != Space::Sphere {
            for node in (0..nodes.count()).filter(|&node| is_own(node)) {
                summary.moments.add(origin, nodes.point(node), data.values[node]);
            }
            summary.hull = hull_vertices(nodes.tree.coordinates().as_chunks().0)?.into_flattened();
        }
        Ok(summary)
    }

    #[cold]
    pub fn to_numbers(&self) -> Result<Vec<f64>> {
        let mut numbers = Vec::new();
        for list in [&self.cells, &self.moments.0, &self.hull] {
            memory::reserve(&mut numbers, 1 + list.len())?;
            numbers.push(list.len() as f64);
            numbers.extend_from_slice(list);
        }
        Ok(numbers)
    }

    #[cold]
    pub fn of_parts(mut numbers: &[f64]) -> Result<Self> {
        let mut sum = Self::empty();
        while !numbers.is_empty() {
            let [cells, moments, hull] =
                [(); 3].map(|()| numbers.split_off_first().and_then(|&length| numbers.split_off(..length as usize)));
            let (Some(cells), Some(moments), Some(hull)) = (cells, moments, hull) else {
                fail!(InvalidData, "The shared level is cut short.");
            };
            if let Some((&(mut head), products)) = moments.split_first_chunk::<4>().filter(|(head, _)| head[1] > 0.0) {
                sum.moments.merge(&mut head, products);
            }
            for (all, own) in [(&mut sum.cells, cells), (&mut sum.hull, hull)] {
                memory::reserve(all, own.len())?;
                all.extend_from_slice(own);
            }
        }
        Ok(sum)
    }
}

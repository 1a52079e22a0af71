//! Queries of a tree with some of its points left out. Lists of points are in its order, ascending.

use super::{Tree, squared_distance, squared_gap};
use crate::{Result, memory};

impl Tree {
    /// The points within a radius.
    #[cold]
    #[inline(never)]
    pub fn within(&self, centre: &[f64], radius: f64) -> Result<Vec<u32>> {
        let (mut found, mut status) = (Vec::new(), Ok(()));
        self.leaves_near(0, (centre, centre), radius * radius, |leaf| {
            status = memory::reserve(&mut found, leaf.len());
            let is_within = |&at: &usize| status.is_ok() && squared_distance(self.point(at), centre) <= radius * radius;
            leaf.filter(is_within).for_each(|at| found.push(at as u32));
            status.is_ok()
        });
        status.map(|()| found)
    }

    /// The distance to the nearest point that is not absent.
    #[cold]
    #[inline(never)]
    pub fn clearance(&self, centre: &[f64], absent: &[u32]) -> f64 {
        let (mut least, mut pending) = (f64::INFINITY, vec![0]);
        let gap = |cell: usize| squared_gap(self.corners(cell), (centre, centre));
        while let Some(cell) = pending.pop() {
            if gap(cell) >= least || self.present(cell, absent) == 0 {
                continue;
            }
            if self.is_leaf(cell) {
                let places = self.cells()[cell].points().filter(|&at| absent.binary_search(&(at as u32)).is_err());
                least = places.map(|at| squared_distance(self.point(at), centre)).fold(least, f64::min);
            } else {
                let (first, second) = (cell + 1, self.cells()[cell + 1].skip as usize);
                pending.extend(if gap(first) < gap(second) { [second, first] } else { [first, second] });
            }
        }
        least.sqrt()
    }

    /// How many points of a cell are not absent.
    #[inline(never)]
    pub fn present(&self, cell: usize, absent: &[u32]) -> usize {
        let span = self.cells()[cell];
        let before = |end: u32| absent.partition_point(|&place| place < end);
        span.points().len() - (before(span.end) - before(span.start))
    }
}

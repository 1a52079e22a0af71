//! Random folds that do not depend on row order, and that keep each place or spatial block whole.

use crate::base::Groups;
use crate::geometry::Space;
use crate::methods::Options;
use crate::nodes::{Domain, Duplicates, Nodes, Samples};
use crate::{Result, memory};

/// The fold of each row, or −1. `block_size` is in the units of the coordinates, or metres on the sphere.
pub fn deal(
    samples: &Samples,
    options: &Options,
    count: usize,
    block_size: Option<f64>,
    seed: u32,
) -> Result<Vec<f64>> {
    let nodes = Nodes::new(samples, &Domain::new(samples, options.coordinates, None, false)?, Duplicates::Mean, false)?;
    let groups = match block_size.map(|size| size * nodes.frame.factors[0]) {
        // On the sphere, the cubes are fixed to the globe.
        Some(side) if nodes.space() == Space::Sphere => nodes.in_cubes(&[-1.0; 3], 0.0, side)?,
        Some(side) => nodes.in_cubes(nodes.tree.corners(0).0, 0.0, side)?,
        None => Groups::singletons(memory::collected(0..nodes.count() as u32)?),
    };
    let mut order = memory::collected(0..groups.count())?;
    fastrand::Rng::with_seed(seed.into()).shuffle(&mut order);
    let mut folds = memory::filled(-1.0, samples.data.values.len())?;
    for (turn, &group) in order.iter().enumerate() {
        let rows = groups.get(group).iter().flat_map(|&node| nodes.rows.get(node as usize));
        rows.for_each(|&row| folds[row as usize] = (turn % count) as f64);
    }
    Ok(folds)
}

//! The surface where the nodes' own weights do not reach: layers on the means of ever larger cells, ending in a
//! constant. Each fades into the next, so the result is smooth, follows the nearest data, and stays bounded.
//!
//! A level is built when a point first needs it.

use crate::base::Groups;
use crate::blend::{Layer, Power, Support, Trend, Weight};
use crate::geometry::squared_distance;
use crate::local::{Builder, Constant, Radius, Rbf, assemble};
use crate::nodes::{Data, Nodes};
use crate::radial::Kernel;
use crate::{Result, memory};
use std::sync::OnceLock;

/// The finest cells are no smaller than the data's box over 2 to this power.
pub const MAX_HALVINGS: usize = 40;
/// Cells start this share of the finest before the data's box, so that no lattice has points on their borders.
const SHIFT: f64 = 0.381_966_011_250_105;
/// Levels with fewer cells reach so far beyond the data that they must not carry slopes, or curvature, there.
const LEAST_FOR_SLOPES: usize = 32;
pub const LEAST_FOR_CUBICS: usize = 256;
/// The means of two cells can be close together, which a spline through both would turn into a steep slope.
const SMOOTHING: f64 = 1e-3;

/// The local functions on the cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Filling {
    /// These never leave the range of the values.
    Constants,
    LinearSplines,
    ThinPlates,
    /// For smooth, precise data. A mean would flatten its curvature, so the middle node of each cell stands for it.
    Cubics,
}

pub struct Level {
    /// Its `rows` are the nodes of the level before.
    pub nodes: Nodes,
    pub data: Data,
    pub layer: Layer,
}

pub struct Pyramid {
    pub filling: Filling,
    /// The side of the finest cells.
    side: OnceLock<f64>,
    levels: [OnceLock<Box<Level>>; MAX_HALVINGS + 2],
}

/// The surface that a pyramid stands on.
#[derive(Clone, Copy)]
pub struct Base<'a> {
    pub nodes: &'a Nodes,
    pub data: &'a Data,
    pub layer: &'a Layer,
    /// What to take from the values first.
    pub trend: Option<&'a Trend>,
}

impl Pyramid {
    pub fn new(filling: Filling) -> Self {
        Self { filling, side: OnceLock::new(), levels: std::array::from_fn(|_| OnceLock::new()) }
    }

    pub fn builder(&self, nodes: &Nodes) -> Result<Box<dyn Builder>> {
        self.builder_for(nodes.dimension(), nodes.count())
    }

    /// For a level with so many cells.
    pub fn builder_for(&self, dimension: usize, cells: usize) -> Result<Box<dyn Builder>> {
        let count = Rbf::default_count(dimension, 1);
        Ok(match self.filling {
            _ if cells == 1 => Box::new(Constant::new(dimension)?),
            Filling::Constants => Box::new(Constant::new(dimension)?),
            Filling::ThinPlates if cells >= LEAST_FOR_SLOPES => {
                Box::new(Rbf::new(dimension, Kernel::ThinPlate, 1, count, SMOOTHING)?)
            }
            Filling::Cubics if cells >= LEAST_FOR_SLOPES => {
                let kernel = if cells >= LEAST_FOR_CUBICS { Kernel::Cubic } else { Kernel::ThinPlate };
                Box::new(Rbf::new(dimension, kernel, 1, count, SMOOTHING * SMOOTHING)?)
            }
            _ => Box::new(Rbf::new(dimension, Kernel::Linear, 0, count, SMOOTHING)?),
        })
    }

    /// The level with this index, or `None` after the one that covers everything.
    pub fn level(&self, base: Base, index: usize) -> Result<Option<&Level>> {
        let Some(slot) = self.levels.get(index) else { return Ok(None) };
        if let Some(level) = slot.get() {
            return Ok(Some(level));
        }
        let (finer, values) = match index.checked_sub(1) {
            None => (base.nodes, known_values(base)?),
            Some(before) => match self.level(base, before)? {
                Some(level) if level.nodes.count() > 1 => (&level.nodes, memory::copied(&level.data.values)?),
                _ => return Ok(None),
            },
        };
        let finest = match self.side.get() {
            Some(&side) => side,
            None => *self.side.get_or_init({
                let side = finest_side(base)?;
                move || side
            }),
        };
        let side = finest * 2f64.powi(index as i32);
        let cells = cubes(finer, base.nodes.tree.corners(0).0, finest, index)?;
        let (nodes, mut data) = self.coarsen(finer, &values, cells, 0)?;
        if let (0, Some(trend)) = (index, base.trend) {
            trend.subtract(nodes.tree.coordinates(), &mut data.values);
        }
        let layer = self.cover(&nodes, &data, side, nodes.count(), &mut *self.builder(&nodes)?)?;
        Ok(Some(slot.get_or_init(|| Box::new(Level { nodes, data, layer }))))
    }

    /// A node for each of `cells`. The level has at least `least` cells, if these are only some of them.
    pub fn coarsen(&self, finer: &Nodes, values: &[f64], mut cells: Groups, least: usize) -> Result<(Nodes, Data)> {
        if self.filling == Filling::Cubics && cells.count().max(least) >= LEAST_FOR_SLOPES {
            cells = middle_nodes(finer, &cells)?;
        }
        let nodes = finer.coarsened(&cells)?;
        let data = Data::of_values(nodes.rows.means(values)?);
        Ok((nodes, data))
    }

    /// The patches on some or all of a level's `count` cells, which have this side.
    pub fn cover(
        &self,
        nodes: &Nodes,
        data: &Data,
        side: f64,
        count: usize,
        builder: &mut dyn Builder,
    ) -> Result<Layer> {
        let support = if count == 1 { Support::Global } else { Support::Local };
        let weight = Weight { support, power: Power::Three, set_size: Some(0), full_cover: None };
        let breadth = match builder.kernel() {
            Some(Kernel::Cubic) => 1.0,
            Some(Kernel::ThinPlate) => Weight::BROAD.sqrt(),
            _ => Weight::BROAD,
        };
        let weight = weight.fading(nodes.dimension(), breadth);
        assemble(nodes, data, builder, weight, Radius::Fixed(radius(side, nodes.dimension())))
    }

    pub fn memory(&self) -> usize {
        let built = self.levels.iter().filter_map(OnceLock::get);
        built.map(|level| level.nodes.memory() + level.data.memory() + level.layer.memory()).sum()
    }
}

/// Wide enough that the bump on any point of a cell covers all of that cell.
pub fn radius(side: f64, dimension: usize) -> f64 {
    side * (1.5 * (dimension as f64).sqrt()).max(2.5)
}

/// The nodes grouped by the cells of the level with this index. `corner` is the lowest of the data's box.
pub fn cubes(finer: &Nodes, corner: &[f64], finest: f64, index: usize) -> Result<Groups> {
    finer.in_cubes(corner, SHIFT * finest, finest * 2f64.powi(index as i32))
}

/// A node with derivatives alone takes the value of its own local function.
pub fn known_values(base: Base) -> Result<Vec<f64>> {
    let known = |(node, &value): (usize, &f64)| if value.is_nan() { base.layer.polynomial(node)[0] } else { value };
    memory::collected(base.data.values.iter().enumerate().map(known))
}

/// The node of each cell that is nearest to its mean. Near ties go to the first, so that rounding does not choose.
fn middle_nodes(nodes: &Nodes, cells: &Groups) -> Result<Groups> {
    let mut mean = vec![0.0; nodes.space().ambient()];
    let middle = |cell: usize| {
        let members = cells.get(cell);
        nodes.centroid(members, &mut mean);
        let distance = |node: u32| squared_distance(nodes.point(node as usize), &mean);
        members.iter().fold(members[0], |best, &node| if distance(node) < 0.999 * distance(best) { node } else { best })
    };
    Ok(Groups::singletons(memory::collected((0..cells.count()).map(middle))?))
}

/// The median radius of the patches.
fn finest_side(base: Base) -> Result<f64> {
    let mut radii = memory::copied(&base.layer.patches.radii)?;
    let middle = radii.len() / 2;
    let median = *radii.select_nth_unstable_by(middle, f64::total_cmp).1;
    let (low, high) = base.nodes.tree.corners(0);
    let widest = low.iter().zip(high).map(|(low, high)| high - low).fold(0.0, f64::max);
    Ok(side_within(median, widest))
}

/// The side of the finest cells, for data whose box has this longest side.
pub fn side_within(median: f64, widest: f64) -> f64 {
    median.clamp(widest / 2f64.powi(MAX_HALVINGS as i32), if widest > 0.0 { widest } else { 1.0 })
}

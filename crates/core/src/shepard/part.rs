//! A blend within a box, from only the rows near it, that equals the blend of all the rows but for rounding.
//!
//! Each call lists what it needed beyond the rows that it is known to have. Its result stands once the caller has
//! given every row that the list names. The pyramid's fine levels are made from the part's own rows, and the coarse
//! ones from the cells of one level that all parts share.

use super::pyramid::{Filling, LEAST_FOR_CUBICS, MAX_HALVINGS, Pyramid, cubes, radius, side_within};
use super::summary::Summary;
use super::watch::{Needs, Watched};
use super::{filling, has_trend};
use crate::base::{Groups, sort_indices};
use crate::blend::{self, Layer, Layers, Trend};
use crate::function::Function;
use crate::geometry::{Frame, Ticks, Tree};
use crate::local::{Builder, Patch, Radius, assemble};
use crate::methods::{Options, Outside, Plan, plan};
use crate::nodes::{Data, Domain, Nodes, Samples};
use crate::polynomial::Jet;
use crate::{Result, memory};
use std::cmp::Ordering;
use std::ops::Range;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};

/// What a part must know of all the data, in the frame.
pub struct Whole {
    /// The box of the nodes.
    pub low: Vec<f64>,
    pub high: Vec<f64>,
    /// The median radius of the patches.
    pub median: f64,
    /// The index of the level that is shared. The finer ones have many cells.
    pub level: usize,
    /// What `Part::cells` gave for each part in turn.
    pub cells: Vec<f64>,
}

struct Level {
    nodes: Nodes,
    data: Data,
    layer: Layer,
}

pub struct Part {
    whole: Whole,
    has_pyramid: bool,
    needs: Mutex<Needs>,
    base: Level,
    pyramid: Pyramid,
    summary: Summary,
    trend: Option<Trend>,
    /// Of the values, and of what the trend leaves.
    levels: [[OnceLock<Box<Level>>; MAX_HALVINGS + 2]; 2],
}

/// `options` are resolved, as for all the data.
fn prepare(samples: &Samples, frame: &Frame, options: &Options, needs: &mut Needs) -> Result<(Nodes, Data, Plan)> {
    let nodes = options.nodes(samples, &Domain::of_part(frame))?;
    if nodes.count() <= options.neighbors.max(options.fit_neighbors).unwrap_or(0) {
        needs.around_box(f64::INFINITY);
    }
    let data = nodes.gather(samples)?;
    let plan = plan(&mut options.clone(), &nodes, &data)?;
    Ok((nodes, data, plan))
}

impl Part {
    /// The radius of each node whose first row is among `own`, at that row's place among them, and NaN at the others.
    /// The corners of the box of those nodes follow.
    pub fn radii(
        samples: &Samples,
        frame: &Frame,
        options: &Options,
        own: Range<usize>,
        needs: &mut Needs,
    ) -> Result<Vec<f64>> {
        let (nodes, _, mut plan) = prepare(samples, frame, options, needs)?;
        let Radius::Neighbors(count) = plan.radius else { fail!(Unsupported, "Only local weights can work in parts.") };
        let (ambient, mut patch) = (nodes.space().ambient(), Patch::new(&nodes, count));
        let mut out = memory::filled(f64::NAN, own.len() + 2 * ambient)?;
        for node in (0..nodes.count()).filter(|&node| own.contains(&nodes.row(node))) {
            patch.move_to(node);
            out[nodes.row(node) - own.start] = nodes.space().distance(plan.builder.radius(&mut patch, count)?);
            needs.around(patch.centre, patch.near.searched())?;
            for (axis, &x) in patch.centre.iter().enumerate() {
                let (low, high) = (own.len() + axis, own.len() + ambient + axis);
                (out[low], out[high]) = (x.min(out[low]), x.max(out[high]));
            }
        }
        Ok(out)
    }

    /// The cells of the shared level whose first row is among `own`, and such nodes, as a `Summary`'s numbers.
    pub fn cells(
        samples: &Samples,
        frame: &Frame,
        options: &Options,
        whole: &Whole,
        own: Range<usize>,
        needs: &mut Needs,
    ) -> Result<Vec<f64>> {
        let (mut nodes, mut data, plan) = prepare(samples, frame, options, needs)?;
        let pyramid = Pyramid::new(filling(options, plan.builder.kernel(), plan.builder.basis().degree()));
        needs.around_box(whole.spread(whole.level));
        let mut firsts = memory::collected((0..nodes.count()).map(|node| nodes.row(node)))?;
        let mut summary = Summary::of_nodes(&nodes, &data, &whole.low, &|node| own.contains(&nodes.row(node)))?;
        for index in 0..=whole.level {
            (nodes, data) = whole.coarsen(&pyramid, &nodes, &data, index)?;
            let first = |node| nodes.rows.get(node).iter().map(|&member| firsts[member as usize]).min().unwrap_or(0);
            firsts = memory::collected((0..nodes.count()).map(first))?;
        }
        memory::reserve(&mut summary.cells, nodes.count() * (nodes.space().ambient() + 1))?;
        for node in (0..nodes.count()).filter(|&node| own.contains(&firsts[node])) {
            summary.cells.extend(nodes.point(node).iter().chain([&data.values[node]]));
        }
        summary.to_numbers()
    }

    /// `samples` hold every node whose own patch reaches the box of `needs`.
    pub fn new(samples: &Samples, frame: &Frame, options: &Options, whole: Whole, mut needs: Needs) -> Result<Self> {
        let (nodes, data, mut plan) = prepare(samples, frame, options, &mut needs)?;
        let corners = Some((&whole.low[..], &whole.high[..]));
        let mut builder = Watched { builder: &mut *plan.builder, needs: &mut needs, whole: corners, spread: 0.0 };
        let layer = assemble(&nodes, &data, &mut builder, plan.weight, plan.radius)?;
        let summary = Summary::of_parts(&whole.cells)?;
        Ok(Self {
            trend: has_trend(options, &layer).then(|| Trend::new(&whole.low, &summary.moments, &summary.hull)),
            summary,
            whole,
            has_pyramid: options.outside != Some(Outside::Nan),
            needs: Mutex::new(needs),
            pyramid: Pyramid::new(filling(options, layer.kernel, layer.basis.degree())),
            base: Level { nodes, data, layer },
            levels: [(); 2].map(|()| std::array::from_fn(|_| OnceLock::new())),
        })
    }

    /// What the results so far have needed.
    pub fn needs(&self) -> MutexGuard<'_, Needs> {
        self.needs.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn level(&self, index: usize, trend: Option<&Trend>) -> Result<Option<&Level>> {
        let (Some(slot), whole) = (self.levels[usize::from(trend.is_some())].get(index), &self.whole) else {
            return Ok(None);
        };
        if let Some(level) = slot.get() {
            return Ok(Some(level));
        }
        let (nodes, mut data) = if index == whole.level {
            self.shared()?
        } else {
            match index.checked_sub(1).map_or(Ok(Some(&self.base)), |before| self.level(before, trend))? {
                Some(finer) if index < whole.level || finer.nodes.count() > 1 => {
                    whole.coarsen(&self.pyramid, &finer.nodes, &finer.data, index)?
                }
                _ => return Ok(None),
            }
        };
        if let Some(trend) = trend.filter(|_| index == 0 || index == whole.level) {
            trend.subtract(nodes.tree.coordinates(), &mut data.values);
        }
        let (is_own, side, mut needs) = (index < whole.level, whole.side(index), self.needs());
        if is_own {
            needs.around_box(radius(side, 2) + whole.spread(index));
        }
        let count = nodes.count().max(if is_own { LEAST_FOR_CUBICS } else { 0 });
        let (mut builder, corners) =
            (self.pyramid.builder_for(2, count)?, is_own.then_some((&whole.low[..], &whole.high[..])));
        let builder: &mut dyn Builder =
            &mut Watched { builder: &mut *builder, needs: &mut needs, whole: corners, spread: whole.spread(index) };
        let layer = self.pyramid.cover(&nodes, &data, side, count, builder)?;
        Ok(Some(slot.get_or_init(|| Box::new(Level { nodes, data, layer }))))
    }

    fn shared(&self) -> Result<(Nodes, Data)> {
        let (ambient, frame, cells) = (self.whole.low.len(), &self.base.nodes.frame, &self.summary.cells);
        let mut points = memory::with_capacity(cells.len())?;
        points.extend(cells.chunks_exact(ambient + 1).flat_map(|cell| &cell[..ambient]));
        if points.is_empty() {
            fail!(InvalidData, "The shared level has no cells.");
        }
        let tree = Tree::new(points, ambient)?;
        let values =
            memory::collected(tree.order().iter().map(|&cell| cells[cell as usize * (ambient + 1) + ambient]))?;
        let rows = Groups::singletons(memory::copied(tree.order())?);
        Ok((Nodes::of_tree(frame, tree, rows), Data::of_values(values)))
    }
}

impl Whole {
    fn side(&self, index: usize) -> f64 {
        let widest = self.low.iter().zip(&self.high).map(|(low, high)| high - low).fold(0.0, f64::max);
        side_within(self.median, widest) * 2f64.powi(index as i32)
    }

    /// The diagonal of a cell, and more on the sphere, where a mean can leave its cell.
    fn spread(&self, index: usize) -> f64 {
        self.side(index) * if self.low.len() == 2 { 1.5 } else { 3.0 }
    }

    fn coarsen(&self, pyramid: &Pyramid, finer: &Nodes, data: &Data, index: usize) -> Result<(Nodes, Data)> {
        let mut cells = cubes(finer, &self.low, self.side(0), index)?;
        // Each part has a tree of its own, whose order must not settle a tie for the middle of a cell.
        for cell in (0..cells.count()).filter(|_| pyramid.filling == Filling::Cubics) {
            let (span, point) = (cells.span(cell), |node: u32| finer.point(node as usize));
            sort_indices(&mut cells.members[span], &|a, b| point(a).partial_cmp(point(b)).unwrap_or(Ordering::Equal));
        }
        pyramid.coarsen(
            finer,
            &data.values,
            cells,
            if index <= self.level && self.level > 0 { LEAST_FOR_CUBICS } else { 0 },
        )
    }
}

impl Layers for Part {
    fn layer(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(match depth.checked_sub(1) {
            None => Some(&self.base.layer),
            Some(index) if self.has_pyramid => self.level(index, None)?.map(|level| &level.layer),
            Some(_) => None,
        })
    }

    fn trend(&self) -> Result<Option<&Trend>> {
        Ok(self.trend.as_ref())
    }

    fn detrended(&self, depth: usize) -> Result<Option<&Layer>> {
        Ok(self.level(depth - 1, self.trend.as_ref())?.map(|level| &level.layer))
    }
}

impl Function for Part {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()> {
        blend::evaluate(self, points, None, |jet| jet.value, out)
    }

    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()> {
        blend::evaluate(self, points, Some(along), |jet| *jet, out)
    }

    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        blend::grid(self, ticks, out)
    }

    fn memory(&self) -> usize {
        self.base.layer.memory()
    }
}

//! A surface as a sparse matrix, from the values of the input rows to those at given points.
//!
//! A point's result is a mix of local functions, from the nodes' own layer and the pyramid's. Each is linear in the
//! values of its layer, which are means of those of the layer before, and in the end of the caller's rows.

use super::Shepard;
use super::probe::Probe;
use crate::base::{Sparse, Tally, admit_entries};
use crate::blend::{Layers, Pointwise, Support};
use crate::geometry::{Search, Tree, moving_point};
use crate::methods::plan;
use crate::nodes::Data;
use crate::polynomial::{Jet, Scalar};
use crate::{MAX_DIMENSION, Result, memory};

/// Points are taken in runs of this many that are near each other, and so share their local functions.
const RUN: usize = 64;
/// A smaller part of the trend is left out, since it would put every node in the row.
const ROUNDING: f64 = 1e-12;

pub fn weights(surface: &Shepard, columns: usize, points: &[f64]) -> Result<Sparse> {
    let nodes = &surface.shared.nodes;
    let count = points.len() / nodes.space().ambient();
    if surface.layer.patches.weight.support == Support::Global {
        admit_entries(count.saturating_mul(nodes.count()))?;
    }
    let mut matrix = Sparse::with_capacity(count, 0)?;
    let tree = Tree::grouping(memory::copied(points)?, nodes.space().ambient(), RUN)?;
    let mut mixer = Mixer::new(surface)?;
    let mut rows = Tally::new(columns)?;
    for query in 0..count {
        mixer.weigh(tree.point(query), &mut rows)?;
        matrix.reserve(rows.count())?;
        rows.sort();
        rows.drain(|row, weight| matrix.push(row, weight));
        matrix.end_row();
    }
    drop(mixer);
    matrix.scattered(tree.order())
}

struct Mixer<'a> {
    surface: &'a Shepard,
    /// One for each layer that a point has reached so far.
    probes: Vec<Probe<'a>>,
    pointwise: Pointwise,
    search: Search,
    candidates: Vec<u32>,
}

impl<'a> Mixer<'a> {
    fn new(surface: &'a Shepard) -> Result<Self> {
        let nodes = &surface.shared.nodes;
        // Without the estimated derivatives, which the plan would take for given ones.
        let values = Data::of_values(memory::copied(&surface.data.values)?);
        let builder = plan(&mut surface.shared.options.clone(), nodes, &values)?.builder;
        let probes = vec![Probe::new(&surface.layer, nodes, builder)?];
        Ok(Self { surface, probes, pointwise: Pointwise::default(), search: Search::default(), candidates: Vec::new() })
    }

    /// Adds to `rows` their weights at a point of the frame. Nothing is added where the surface is NaN.
    fn weigh(&mut self, point: &[f64], rows: &mut Tally) -> Result<()> {
        let (surface, mut open, mut coarse, mut depth) = (self.surface, 1.0, 0.0, 0);
        while open != 0.0 && surface.layer(depth)?.is_some() {
            if depth == self.probes.len()
                && let Some(level) = surface.pyramid.level(surface.base(), depth - 1)?
            {
                self.probes.push(Probe::new(&level.layer, &level.nodes, surface.pyramid.builder(&level.nodes)?)?);
            }
            open -= self.take(depth, point, open)?;
            coarse = if depth == 0 { open } else { coarse };
            depth += 1;
        }
        // The pyramid's weights on the nodes, times their offsets from the point.
        let (own, mut moment) = (&surface.shared.nodes, [0.0; MAX_DIMENSION]);
        for depth in (0..depth).rev() {
            if depth == 0 && coarse != 0.0 {
                self.add_trend(point, coarse, &moment)?;
            }
            let (finer, [Probe { tally, nodes, .. }, ..]) = self.probes.split_at_mut(depth) else { break };
            let below = finer.last_mut().map_or(&mut *rows, |probe| &mut probe.tally);
            tally.drain(|node, weight| {
                let members = if open == 0.0 { nodes.rows.get(node) } else { &[] };
                for &member in members {
                    let weight = weight / members.len() as f64;
                    below.add(member, weight);
                    if depth == 1 {
                        (0..point.len()).for_each(|k| moment[k] += weight * (own.point(member as usize)[k] - point[k]));
                    }
                }
            });
        }
        Ok(())
    }

    /// Where the pyramid, with this share of the result, is not exact on planes, the trend makes up the difference.
    fn add_trend(&mut self, point: &[f64], share: f64, moment: &[f64]) -> Result<()> {
        let Some(trend) = self.surface.trend()? else { return Ok(()) };
        let nodes = &self.surface.shared.nodes;
        let portion = trend.at(&moving_point(nodes.space(), point, None)[..point.len()]).1.value;
        for axis in trend.axes.iter().filter(|_| portion > 0.0) {
            let place = trend.place(axis, point);
            let offset: f64 = axis.direction.iter().zip(moment).map(|(part, moment)| part * moment).sum();
            let missing = portion * (share * (axis.levelled(Jet::constant(place)).0.value - place) - offset);
            if missing.abs() > ROUNDING * (axis.high - axis.low) {
                for node in 0..nodes.count() {
                    self.probes[0]
                        .tally
                        .add(node as u32, missing * trend.place(axis, nodes.point(node)) / axis.squares);
                }
            }
        }
        Ok(())
    }

    /// Tallies one layer's part of the share of the result that is still `open`, and returns that part.
    fn take(&mut self, depth: usize, point: &[f64], open: f64) -> Result<f64> {
        let probe = &mut self.probes[depth];
        let patches = &*probe.layer.patches;
        probe.start_point();
        if patches.weight.support == Support::Nearest {
            let tree = patches.tree()?;
            probe.add(tree.order()[self.search.nearest(tree, point, 1)?[0].index as usize] as usize, point, open)?;
            return Ok(open);
        }
        patches.reaching((point, point), 0.0, &mut self.candidates)?;
        let moving = moving_point(patches.space, point, None);
        let Some((largest, portion)) = self.pointwise.weigh(patches, &moving[..point.len()], &self.candidates)? else {
            return Ok(0.0);
        };
        let terms = &self.pointwise.terms;
        let terms = if terms[largest].is_on_node { &terms[largest..=largest] } else { terms };
        let (taken, total) = (open * portion.value, terms.iter().map(|term| term.ratio.value).sum::<f64>());
        for term in terms.iter().filter(|term| term.ratio.value > 0.0) {
            probe.add(term.patch, point, taken * term.ratio.value / total)?;
        }
        Ok(taken)
    }
}

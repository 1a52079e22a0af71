//! A surface as a sparse matrix, from the values of the input rows to those at given points.
//!
//! A point's result is a mix of local functions, from the nodes' own layer and the pyramid's. Each is linear in the
//! values of its layer, which are means of those of the layer before, and in the end of the caller's rows.

mod probe;
mod sparse;

pub use sparse::Sparse;

use crate::blend::careful::Careful;
use crate::blend::{Layers, moving_point};
use crate::methods::plan;
use crate::neighbors::{Search, Tree};
use crate::nodes::Data;
use crate::options::Support;
use crate::surface::Surface;
use crate::{Result, memory};
use probe::Probe;
use sparse::{Tally, admit_entries};

/// Points are taken in runs of this many that are near each other, and so share their local functions.
const RUN: usize = 64;

pub fn weights(surface: &Surface, points: &[f64]) -> Result<Sparse> {
    let (nodes, options) = (&surface.geometry.nodes, &surface.geometry.settled);
    if options.bounds.is_some_and(|ends| ends.iter().any(Option::is_some)) {
        fail!(
            Unsupported,
            "bounds makes the surface non-linear in the values, so it has no weights. Fit without bounds."
        );
    }
    if surface.given.has_derivatives() && options.method.takes_derivatives() {
        fail!(Unsupported, "{DEPENDS_ON_DERIVATIVES}");
    }
    let count = points.len() / nodes.dimension();
    if surface.layer.patches.weight.support == Support::Global {
        admit_entries(count.saturating_mul(nodes.count()))?;
    }
    let mut matrix = Sparse::with_capacity(count, 0)?;
    if count == 0 {
        return Ok(matrix);
    }
    let mut masked = memory::filled(0.0, count)?;
    if let Some(mask) = &surface.geometry.mask {
        mask.clip_points(points, &mut masked)?;
    }

    let tree = Tree::grouping(nodes.frame.place(points)?, nodes.space().ambient(), RUN)?;
    let mut mixer = Mixer::new(surface)?;
    let mut rows = Tally::new(surface.given.values.len())?;
    for (k, &query) in tree.order().iter().enumerate() {
        if masked[query as usize].is_nan() || !mixer.weigh(tree.point(k), &mut rows)? {
            // An empty row would make the product 0 where the surface is NaN.
            rows.add(nodes.row(0) as u32, f64::NAN);
        }
        matrix.reserve(rows.count())?;
        rows.sort();
        rows.drain(|row, weight| matrix.push(row, weight));
        matrix.end_row();
    }
    drop(mixer);
    matrix.scattered(tree.order())
}

pub const DEPENDS_ON_DERIVATIVES: &str =
    "This surface depends on the derivatives that were given, so the values alone have no weights. Fit without them.";

struct Mixer<'a> {
    surface: &'a Surface,
    /// One for each layer that a point has reached so far.
    probes: Vec<Probe<'a>>,
    careful: Careful,
    search: Search,
    candidates: Vec<u32>,
}

impl<'a> Mixer<'a> {
    fn new(surface: &'a Surface) -> Result<Self> {
        let nodes = &surface.geometry.nodes;
        // Without the estimated derivatives, which the plan would take for given ones.
        let values = Data::of_values(memory::copied(&surface.data.values)?);
        let builder = plan(&mut surface.geometry.settled.clone(), nodes, &values)?.builder;
        let probes = vec![Probe::new(&surface.layer, nodes, builder)?];
        Ok(Self { surface, probes, careful: Careful::default(), search: Search::default(), candidates: Vec::new() })
    }

    /// Adds to `rows` their weights at a point of the frame. False, with nothing added, where the surface is NaN.
    fn weigh(&mut self, point: &[f64], rows: &mut Tally) -> Result<bool> {
        let (surface, mut open, mut depth) = (self.surface, 1.0, 0);
        while open != 0.0 && surface.layer(depth)?.is_some() {
            if depth == self.probes.len()
                && let Some(level) = surface.pyramid.level(surface.base(), depth - 1)?
            {
                self.probes.push(Probe::new(&level.layer, &level.nodes, surface.pyramid.builder(&level.nodes)?)?);
            }
            open -= self.take(depth, point, open)?;
            depth += 1;
        }
        for depth in (0..depth).rev() {
            let (finer, [Probe { tally, nodes, .. }, ..]) = self.probes.split_at_mut(depth) else { break };
            let below = finer.last_mut().map_or(&mut *rows, |probe| &mut probe.tally);
            tally.drain(|node, weight| {
                let members = if open == 0.0 { nodes.rows.get(node) } else { &[] };
                members.iter().for_each(|&member| below.add(member, weight / members.len() as f64));
            });
        }
        Ok(open == 0.0)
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
        let Some((largest, portion)) = self.careful.weigh(patches, &moving[..point.len()], &self.candidates)? else {
            return Ok(0.0);
        };
        let terms = &self.careful.terms;
        let terms = if terms[largest].is_on_node { &terms[largest..=largest] } else { terms };
        let (taken, total) = (open * portion.value, terms.iter().map(|term| term.ratio.value).sum::<f64>());
        for term in terms.iter().filter(|term| term.ratio.value > 0.0) {
            probe.add(term.patch, point, taken * term.ratio.value / total)?;
        }
        Ok(taken)
    }
}

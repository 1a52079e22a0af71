//! Takes a batch of points through the layers: each is cut into blocks that suit its patches, and what it leaves
//! unsettled goes on to the next.

use super::Support;
use super::block::{BLOCK, Block};
use super::pointwise::Pointwise;
use super::weight::share;
use super::{Layer, Layers, Trend};
use crate::geometry::{Directions, Search, Space, larger, moving_point, smaller};
use crate::polynomial::{Jet, Scalar};
use crate::{MAX_DIMENSION, Result};

/// A block is halved while it is this many times wider than a patch that reaches it, since most of its points would be
/// out of that patch's reach.
const WIDEST: f64 = 1.5;

#[derive(Default)]
pub struct Batch {
    block: Block,
    pointwise: Pointwise,
    search: Search,
    candidates: Vec<u32>,
    on_node: Vec<u32>,
    /// For each point, the result so far, and the share of it that is still open.
    results: Vec<Jet>,
    open: Vec<Jet>,
}

impl Batch {
    /// The surface at up to `BLOCK` nearby points of the frame; NaN where no layer reaches.
    pub fn evaluate(&mut self, layers: &dyn Layers, points: &[f64], count: usize, along: Directions) -> Result<&[Jet]> {
        self.results.clear();
        self.results.resize(count, Jet::default());
        self.open.clear();
        self.open.resize(count, Jet::constant(1.0));
        let mut queries: [u32; BLOCK] = std::array::from_fn(|query| query as u32);
        let (mut remaining, mut depth) = (count, 0);
        while remaining > 0 {
            let Some(layer) = layers.layer(depth)? else { break };
            if layer.patches.weight.support == Support::Nearest {
                self.take_nearest(layer, points)?;
            } else {
                self.divide(layer, points, &mut queries[..remaining], along)?;
            }
            remaining = partition(&mut queries[..remaining], |query| self.open[query].value != 0.0);
            depth += 1;
            if depth == 1
                && remaining > 0
                && let Some(trend) = layers.trend()?
            {
                self.take_trend(layers, trend, points, &mut queries[..remaining], along)?;
                remaining = partition(&mut queries[..remaining], |query| self.open[query].value != 0.0);
            }
        }
        for &query in &queries[..remaining] {
            self.results[query as usize] = Jet { value: f64::NAN, a: f64::NAN, b: f64::NAN, ab: f64::NAN };
        }
        Ok(&self.results)
    }

    /// Settles the trend's share of what is open, by the plane and the layers of what it leaves.
    #[inline(never)]
    fn take_trend(
        &mut self,
        layers: &dyn Layers,
        trend: &Trend,
        points: &[f64],
        queries: &mut [u32],
        along: Directions,
    ) -> Result<()> {
        let (dimension, mut later) = (trend.origin.len(), [[Jet::default(); 2]; BLOCK]);
        for &query in &*queries {
            let (query, point) = (query as usize, &points[query as usize * dimension..][..dimension]);
            let (plane, portion) = trend.at(&moving_point(Space::Flat(dimension), point, along)[..dimension]);
            let taken = self.open[query] * portion;
            later[query] = [self.results[query] + taken * plane, self.open[query] - taken];
            (self.results[query], self.open[query]) = (Jet::default(), taken);
        }
        for depth in 1.. {
            let remaining = partition(queries, |query| self.open[query].value != 0.0);
            let Some(layer) = (if remaining > 0 { layers.detrended(depth)? } else { None }) else { break };
            self.divide(layer, points, &mut queries[..remaining], along)?;
        }
        for query in queries.iter().map(|&query| query as usize) {
            (self.results[query], self.open[query]) = (self.results[query] + later[query][0], later[query][1]);
        }
        Ok(())
    }

    fn take_nearest(&mut self, layer: &Layer, points: &[f64]) -> Result<()> {
        let tree = layer.patches.tree()?;
        for (query, point) in points.chunks_exact(tree.dimension()).take(self.results.len()).enumerate() {
            let Some(nearest) = self.search.closest(tree, point, f64::INFINITY, None) else { continue };
            let patch = tree.order()[nearest.index as usize];
            self.settle(query, Jet::constant(layer.polynomial(patch as usize)[0]), Jet::constant(1.0));
        }
        Ok(())
    }

    fn divide(&mut self, layer: &Layer, points: &[f64], queries: &mut [u32], along: Directions) -> Result<()> {
        let ambient = layer.patches.space.ambient();
        let (mut low, mut high) = ([f64::INFINITY; MAX_DIMENSION], [f64::NEG_INFINITY; MAX_DIMENSION]);
        let mut axis = 0;
        for k in 0..ambient {
            let coordinates = queries.iter().map(|&query| points[query as usize * ambient + k]);
            (low[k], high[k]) = coordinates.fold((low[k], high[k]), |(a, b), x| (smaller(a, x), larger(b, x)));
            axis = if high[k] - low[k] > high[axis] - low[axis] { k } else { axis };
        }
        let middle = 0.5 * (low[axis] + high[axis]);
        let least = if middle > low[axis] { (high[axis] - low[axis]) / WIDEST } else { 0.0 };
        if layer.patches.reaching((&low[..ambient], &high[..ambient]), least, &mut self.candidates)? {
            return if self.candidates.is_empty() { Ok(()) } else { self.blend(layer, points, queries, along) };
        }
        let below = partition(queries, |query| points[query * ambient + axis] < middle);
        let (first, second) = queries.split_at_mut(below);
        self.divide(layer, points, first, along)?;
        self.divide(layer, points, second, along)
    }

    fn blend(&mut self, layer: &Layer, points: &[f64], queries: &[u32], along: Directions) -> Result<()> {
        let (space, weight) = (layer.patches.space, layer.patches.weight);
        if along.is_none() {
            self.block.sum(layer, points, queries, &self.candidates)?;
        }
        // Only these weights are sure not to underflow to 0 within their reach.
        let is_zero_exact = weight.support == Support::Local
            && weight.set_size.is_none_or(|size| size == 0)
            && weight.power.exponent() <= 8.0;
        for (lane, &query) in queries.iter().enumerate() {
            let query = query as usize;
            if along.is_none() {
                let sums = self.block.sums(lane);
                if let Some(value) = sums.quotient() {
                    let partial = weight.full_cover.filter(|&full| sums.cover < full);
                    let portion = partial.map_or(1.0, |full| share(sums.cover / full));
                    self.settle(query, Jet::constant(value), Jet::constant(portion));
                    continue;
                }
                if sums.denominator == 0.0 && is_zero_exact {
                    continue;
                }
            }
            let place = &points[query * space.ambient()..][..space.ambient()];
            self.on_node.clear();
            if along.is_none() && weight.support == Support::Global {
                // The value at a node is that of the sets which hold it, and weighing all the others is slow.
                let holds =
                    |patch: &&u32| layer.patches.set(**patch as usize).iter().any(|&m| layer.patches.site(m) == place);
                self.on_node.extend(self.candidates.iter().filter(holds));
            }
            let candidates = if self.on_node.is_empty() { &self.candidates } else { &self.on_node };
            let point = moving_point(space, place, along);
            if let Some((value, portion)) = self.pointwise.blend(layer, &point[..space.ambient()], candidates)? {
                self.settle(query, value, portion);
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn settle(&mut self, query: usize, value: Jet, portion: Jet) {
        let open = self.open[query];
        if open.value == 1.0 && portion.value == 1.0 {
            (self.results[query], self.open[query]) = (value, Jet::default());
        } else {
            let taken = open * portion;
            (self.results[query], self.open[query]) = (self.results[query] + taken * value, open - taken);
        }
    }
}

/// Moves the queries that pass to the front, in their order, and counts them.
#[inline(always)]
fn partition(queries: &mut [u32], passes: impl Fn(usize) -> bool) -> usize {
    let mut count = 0;
    for index in 0..queries.len() {
        let has_passed = passes(queries[index] as usize);
        queries.swap(count, index);
        count += usize::from(has_passed);
    }
    count
}

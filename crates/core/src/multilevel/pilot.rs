//! A first look at the values: how the residuals of quadratics shrink as their cells are halved, down to the smallest
//! cells that can show one. Noise does not shrink, rough ground shrinks slowly and a smooth function very fast.

use super::descent::batches;
use super::lanes::Lanes;
use super::prior::Prior;
use super::root::MAX_DEPTH;
use super::survey::{Block, Sample, Survey};
use super::system::System;
use super::terms::Terms;
use crate::Result;
use crate::polynomial::{Scalar, term_count};
use crate::statistics::median;

const DEGREE: usize = 2;
/// By dimension, a degree that has about as many terms in a cell as the quadratics have in its children.
const HIGH_DEGREES: [usize; 3] = [6, 6, 5];
/// The values are those of a smooth function if that degree leaves less than this share of what the quadratics do.
const SMOOTH: f64 = 0.25;
/// The places that are looked at, and how many of them at the high degree.
const MOST_SITES: usize = 128;
const MOST_HIGH_SITES: usize = 24;
/// A cell has at least this many more nodes than the quadratic has terms.
const SPARE_NODES: usize = 3;
/// The nugget that exact values can show by chance, from one site.
const NUGGET_ERROR: f64 = 1.5;
/// A residual whose square is below this share of the values' own is lost in the rounding of the moments.
const RESOLVED: f64 = 1e-12;

#[derive(Clone, Copy, Debug, Default)]
pub struct Texture {
    /// The variance of the residuals in the smallest cells, for a weight of 1 and in the units of `Sample::value`.
    pub variance: f64,
    /// The share of that which no halving would remove.
    pub nugget: f64,
    /// The typical ratio of that variance to the one in cells four times as wide. It is 4⁻²ᴴ for a Hurst exponent H
    /// and 1 for noise, and is left at 0 for a smooth function.
    pub ratio: f64,
    /// Whether a higher degree fails to remove most of the residuals.
    pub is_rough: bool,
    /// The typical depth of the smallest cells.
    pub depth: usize,
}

/// The residuals of one polynomial in one cell.
#[derive(Clone, Copy)]
struct Scatter {
    squares: f64,
    freedom: f64,
}

impl Scatter {
    /// Scaled by Wilson and Hilferty's median of χ², so that ratios of these have a median of 1 on noise.
    fn variance(&self) -> f64 {
        self.squares / (self.freedom * (1.0 - 2.0 / (9.0 * self.freedom)).powi(3))
    }
}

/// Too few nodes are taken as smooth and exact.
pub fn texture(sample: Sample) -> Result<Texture> {
    texture_at(sample, &mut sites(sample.order.len() as u64, sample.places.root.dimension).map(|rank| rank as usize))
}

/// The ranks along the curve of the nodes that are looked at.
pub fn sites(count: u64, dimension: usize) -> impl Iterator<Item = u64> {
    let tries = (count / (2 * (term_count(dimension, DEGREE) + SPARE_NODES)) as u64).min(MOST_SITES as u64);
    (0..tries).map(move |turn| (2 * turn + 1) * count / (2 * tries))
}

#[cold]
pub fn texture_at(sample: Sample, ranks: &mut dyn Iterator<Item = usize>) -> Result<Texture> {
    let dimension = sample.places.root.dimension;
    let (low, high) = (Terms::new(dimension, DEGREE)?, Terms::new(dimension, HIGH_DEGREES[dimension - 1])?);
    let (count, least) = (sample.order.len(), low.count() + SPARE_NODES);
    if count < 4 * least {
        return Ok(Texture::default());
    }
    let (mut survey, mut sites) = (Survey::new(sample, &low), Vec::new());
    for rank in ranks {
        sites.push(nested_blocks(&mut survey, rank, least)?);
    }
    let depth = median(&mut sites.iter().map(|site| site[0].depth as f64)) as usize;
    let at_scale = |scale: usize, step: usize| Vec::from_iter(sites.iter().step_by(step).map(|site| site[scale]));
    let (finest, step) = (scatters(&mut survey, &at_scale(0, 1))?, sites.len().div_ceil(MOST_HIGH_SITES));
    let total = |part: fn(&Scatter) -> f64| finest.iter().map(part).sum::<f64>();
    let variance = total(|scatter| scatter.squares) / total(|scatter| scatter.freedom);
    let mut survey = survey.with_terms(&high);
    let steep = scatters(&mut survey, &at_scale(1, step))?;
    if median_ratio(&steep, &Vec::from_iter(finest.iter().copied().step_by(step))) < SMOOTH {
        return Ok(Texture { depth, variance, ..Texture::default() });
    }
    let mut survey = survey.with_terms(&low);
    let (wider, mut widest) = (scatters(&mut survey, &at_scale(1, 1))?, scatters(&mut survey, &at_scale(2, 1))?);
    // Where the values are flat, as on a lake, they say nothing of the rest.
    widest.iter_mut().zip(&finest).filter(|pair| pair.1.squares == 0.0).for_each(|pair| pair.0.squares = 0.0);
    let (ratio, middle) = (median_ratio(&finest, &widest), median_ratio(&wider, &widest));
    // The three variances are a nugget plus a part that grows by the same factor at each doubling.
    let growth = ((1.0 - middle) / (middle - ratio).max(1e-9)).max(2.0);
    let nugget = if ratio > 0.0 { (1.0 - (middle - ratio) / (growth - 1.0) / ratio).min(1.0) } else { 0.0 };
    let nugget = if nugget < NUGGET_ERROR / (sites.len() as f64).sqrt() { 0.0 } else { nugget };
    Ok(Texture { depth, variance, nugget, ratio, is_rough: true })
}

fn scatters(survey: &mut Survey, blocks: &[Block]) -> Result<Vec<Scatter>> {
    let terms = survey.terms;
    let (mut sums, mut system, prior) =
        (survey.sums(), System::new(terms.count()), Prior::new(terms, terms.degree, 1.0));
    let (mut start, mut all) = (vec![Lanes::ZERO; terms.count()], Vec::new());
    for batch in batches(blocks.len()) {
        survey.gather(batch.map(|at| &blocks[at]), None, &mut sums)?;
        start[0] = sums.base;
        system.load(&survey.moments, &sums, &start);
        let effect = system.solve(&prior, sums.moments[0].times(1e-11));
        let left = system.before - effect.gain - effect.penalty;
        let left = left & left.simd_gt(system.before.times(RESOLVED) + system.resolution.times(100.0));
        let pairs = left.to_array().into_iter().zip((sums.count - effect.freedom).to_array());
        all.extend(pairs.map(|(squares, freedom)| Scatter { squares, freedom }));
    }
    all.truncate(blocks.len());
    Ok(all)
}

/// Over the pairs that have a ratio, or 0.
fn median_ratio(above: &[Scatter], below: &[Scatter]) -> f64 {
    let pairs = above.iter().zip(below).filter(|(above, below)| above.freedom > 2.0 && below.squares > 0.0);
    median(&mut pairs.map(|(above, below)| above.variance() / below.variance())).max(0.0)
}

/// The smallest cell around a node that has `least` nodes, its parent and its grandparent.
fn nested_blocks(survey: &mut Survey, node: usize, least: usize) -> Result<[Block; 3]> {
    let mut blocks = [survey.halves(1, [0.0; 3], 0)?; 3];
    loop {
        let block = blocks[0];
        let side = (0..survey.terms.corners()).find(|&side| survey.span(block.bins[side]).contains(&node)).unwrap_or(0);
        if block.depth >= MAX_DEPTH || survey.rows(block.bins[side]).len() < least {
            return Ok(blocks);
        }
        let low = std::array::from_fn(|axis| block.corner[axis] - 1.0 + (side >> axis & 1) as f64);
        blocks = [survey.halves(block.bins[side], low, block.depth)?, block, blocks[1]];
    }
}

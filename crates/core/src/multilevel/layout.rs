//! The caller's rows as the levels need them: merged into nodes, and sorted in each chart. Flat space has one chart.

use super::atlas::Atlas;
use super::memo::Memo;
use super::order::{Places, sorted_rows};
use super::root::Root;
use super::survey::Sample;
use crate::base::in_runs;
use crate::function::Problem;
use crate::geometry::Space;
use crate::nodes::{Data, Domain, Duplicates, Nodes, Samples};
use crate::statistics::median;
use crate::{Result, memory};
use std::borrow::Cow;
use std::cell::Cell;

/// A `sigma` counts as at most this many times smaller or larger than the median.
const SIGMA_RATIO: f64 = 1e3;
/// The nodes from which a typical figure is taken.
const TYPICAL: usize = 4096;

#[derive(Clone, Copy, Default)]
pub struct Merging {
    pub duplicates: Duplicates,
    pub merges_close: bool,
}

pub struct Chart<'a> {
    /// By row. NaN for a row that is not in the chart.
    points: Cow<'a, [f64]>,
    factors: [f64; 3],
    /// None where the root is that of a larger fit.
    corners: Option<[Vec<f64>; 2]>,
    pub root: Root,
    pub order: Vec<u32>,
    memo: Cell<Memo>,
}

pub struct Layout<'a> {
    pub atlas: Option<Atlas>,
    pub charts: Vec<Chart<'a>>,
    /// By row. One row of each node has its value, and the others NaN.
    pub values: Cow<'a, [f64]>,
    weights: Option<Vec<f64>>,
    /// The `sigma` that has a weight of 1, or 0.
    pub sigma: f64,
    pub count: usize,
    pub range: [f64; 2],
    /// The nodes that may have several rows, and for each the row that stands for it.
    pub stations: Option<(Nodes, Vec<u32>)>,
}

impl<'a> Chart<'a> {
    fn new(points: Cow<'a, [f64]>, factors: [f64; 3], corners: [Vec<f64>; 2]) -> Self {
        Self {
            root: Root::new(&corners[0], &corners[1], 1),
            points,
            factors,
            corners: Some(corners),
            order: Vec::new(),
            memo: Cell::default(),
        }
    }

    fn places(&self) -> Places<'_> {
        Places { points: &self.points, factors: self.factors, root: &self.root }
    }

    /// Sorts the rows that have a value, and returns whether any are at one place.
    fn sort(&mut self, values: &[f64]) -> Result<bool> {
        let count = self.places().count_known(values);
        let root = self.corners.as_ref().map_or(self.root.clone(), |[low, high]| Root::new(low, high, count));
        if root == self.root && !self.order.is_empty() {
            self.order.retain(|&row| !values[row as usize].is_nan());
            return Ok(false);
        }
        (self.root, self.order) = (root, Vec::new());
        let has_repeats;
        (self.order, has_repeats) = sorted_rows(self.places(), values, count)?;
        Ok(has_repeats)
    }
}

impl<'a> Layout<'a> {
    pub fn new(problem: Problem<'a>, merging: Merging) -> Result<Self> {
        Self::of(problem, merging, charts(problem.samples, problem.domain, None)?)
    }

    /// For some of the rows of a fit that has one chart.
    pub fn of_part(problem: Problem<'a>, merging: Merging, atlas: Option<Atlas>, root: &Root) -> Result<Self> {
        let (atlas, mut charts) = charts(problem.samples, problem.domain, atlas)?;
        (charts[0].corners, charts[0].root) = (None, root.clone());
        Self::of(problem, merging, (atlas, charts))
    }

    fn of(problem: Problem<'a>, merging: Merging, (atlas, charts): (Option<Atlas>, Vec<Chart<'a>>)) -> Result<Self> {
        let (samples, domain) = (problem.samples, problem.domain);
        let (values, count) = (Cow::Borrowed(&samples.data.values[..]), samples.count() - domain.dropped);
        let range = [f64::INFINITY, f64::NEG_INFINITY];
        let mut layout = Self { atlas, charts, values, weights: None, sigma: 0.0, count, range, stations: None };
        let mut sigma = samples.sigma.as_deref().map(|sigma| memory::copied(sigma)).transpose()?;
        if merging.merges_close || layout.sort()? {
            layout.merge(problem, merging, sigma.as_deref_mut())?;
            layout.sort()?;
        }
        let ends = |[low, high]: [f64; 2], &value: &f64| {
            [if value < low { value } else { low }, if value > high { value } else { high }]
        };
        in_runs(layout.values.len(), &mut |rows| layout.range = layout.values[rows].iter().fold(layout.range, ends));
        if let Some(mut all) = sigma {
            let median = median(&mut layout.typical().map(|row| all[row]).filter(|&sigma| sigma > 0.0));
            if median > 0.0 {
                let ratio = |sigma: f64| {
                    if sigma.is_nan() { 1.0 } else { (median / sigma).clamp(1.0 / SIGMA_RATIO, SIGMA_RATIO) }
                };
                all.iter_mut().for_each(|slot| *slot = ratio(*slot).powi(2));
                (layout.sigma, layout.weights) = (median, Some(all));
            }
        }
        Ok(layout)
    }

    fn sort(&mut self) -> Result<bool> {
        self.charts.iter_mut().try_fold(false, |has_repeats, chart| Ok(chart.sort(&self.values)? | has_repeats))
    }

    /// Only the rows that may be merged are made into `Nodes`, since those need a k-d tree.
    #[cold]
    fn merge(&mut self, problem: Problem, merging: Merging, mut sigma: Option<&mut [f64]>) -> Result<()> {
        let (samples, mut values) = (problem.samples, memory::copied(&self.values)?);
        if !merging.merges_close {
            values.fill(f64::NAN);
            for (places, order) in self.charts.iter().map(|chart| (chart.places(), &chart.order)) {
                let pairs = order.windows(2).filter(|pair| places.point(pair[0]) == places.point(pair[1]));
                pairs.flatten().for_each(|&row| values[row as usize] = self.values[row as usize]);
            }
        }
        let dropped = values.iter().filter(|value| value.is_nan()).count();
        let repeated = samples.with_data(Data::of_values(values));
        let domain = Domain { dropped, ..problem.domain.clone() };
        let nodes = Nodes::new(&repeated, &domain, merging.duplicates, merging.merges_close)?;
        let (means, deviations) = (nodes.gather(&repeated)?.values, nodes.sigma(&repeated)?);
        let (mut values, mut leaders) = (repeated.data.values, memory::with_capacity(nodes.count())?);
        values
            .iter_mut()
            .zip(&*self.values)
            .for_each(|(slot, &own)| *slot = if slot.is_nan() { own } else { f64::NAN });
        for node in 0..nodes.count() {
            let is_lower = |a: &u32, b: &u32| samples.point(*b as usize) < samples.point(*a as usize);
            let rows = nodes.rows.get(node);
            let leader = rows.iter().fold(rows[0], |least, row| if is_lower(&least, row) { *row } else { least });
            values[leader as usize] = means[node];
            sigma.iter_mut().for_each(|sigma| sigma[leader as usize] = deviations[node]);
            leaders.push(leader);
        }
        self.count -= nodes.merged;
        (self.values, self.stations) = (Cow::Owned(values), Some((nodes, leaders)));
        Ok(())
    }

    /// The chart with the most nodes.
    pub fn main(&self) -> usize {
        usize::from(self.charts[self.charts.len() - 1].order.len() > self.charts[0].order.len())
    }

    /// Rows that are spread as the nodes are.
    pub fn typical(&self) -> impl Iterator<Item = usize> {
        let step = self.count.div_ceil(TYPICAL);
        self.charts.iter().flat_map(move |chart| chart.order.iter().step_by(step).map(|&row| row as usize))
    }

    /// The standard deviation of the values, in the units of `Sample::value`.
    #[cold]
    pub fn deviation(&self) -> f64 {
        let sample = self.sample(0);
        let values = Vec::from_iter(self.typical().map(|row| sample.value(row as u32)));
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / values.len() as f64).sqrt()
    }

    pub fn sample(&self, chart: usize) -> Sample<'_> {
        let (chart, [low, high]) = (&self.charts[chart], self.range);
        let gain = if high - low > 1e-300 { 2.0 / (high - low) } else { 1.0 };
        let (places, weights, memo) = (chart.places(), self.weights.as_deref(), &chart.memo);
        Sample {
            places,
            order: &chart.order,
            values: &self.values,
            middle: 0.5 * (low + high),
            gain,
            weights,
            memo,
            is_packed: false,
        }
    }
}

#[cold]
fn charts<'a>(samples: &'a Samples, domain: &Domain, atlas: Option<Atlas>) -> Result<(Option<Atlas>, Vec<Chart<'a>>)> {
    let (frame, count) = (&domain.frame, samples.count() - domain.dropped);
    if frame.space != Space::Sphere {
        let corner =
            |end: usize| Vec::from_iter(domain.extent.iter().zip(frame.factors).map(|(ends, by)| ends[end] * by));
        let factors = [0, 1, 2].map(|axis| frame.factors[axis]);
        return Ok((None, vec![Chart::new(Cow::Borrowed(&samples.points), factors, [corner(0), corner(1)])]));
    }
    let mut placed = frame.place(&domain.points(samples)?)?;
    let placed = placed.as_chunks_mut::<3>().0;
    // Every longitude of a pole is one place.
    placed.iter_mut().filter(|point| point[0].abs() + point[1].abs() < 2e-16).for_each(|point| point[..2].fill(0.0));
    let (atlas, mut charts) = (atlas.unwrap_or_else(|| Atlas::around(placed.iter().copied())), Vec::new());
    for chart in 0..atlas.charts {
        let mut points = memory::filled(f64::NAN, 2 * samples.count())?;
        let mut corners = [vec![f64::INFINITY; 2], vec![f64::NEG_INFINITY; 2]];
        let rows = (0..samples.count()).filter(|&row| domain.keeps(samples, row));
        for (row, point) in rows.zip(&*placed).filter(|(_, point)| atlas.holds(chart, *point, count)) {
            for (axis, place) in atlas.place(chart, point).into_iter().enumerate() {
                points[2 * row + axis] = place;
                (corners[0][axis], corners[1][axis]) = (corners[0][axis].min(place), corners[1][axis].max(place));
            }
        }
        charts.push(Chart::new(Cow::Owned(points), [1.0; 3], corners));
    }
    Ok((Some(atlas), charts))
}

//! The equations of universal kriging on one stencil.
//!
//! With K = UᵀU, everything is multiplied by U⁻ᵀ, after which the trend is a least-squares problem, U⁻ᵀF = QR. A term
//! of the trend that the stencil cannot tell from the others is left out.

use super::patch::{Patch, Scratch, Sources, four};
use super::stencil::bend;
use crate::base::Groups;
use crate::covariance::{Axes, JITTER, Model, Observations, add_multiple};
use crate::geometry::squared_distance;
use crate::linalg::orthogonal::{Orthogonal, inner};
use crate::linalg::panels::{self, Quad, entry, start};
use crate::{MAX_DIMENSION, Result, memory};

pub struct System {
    pub stencil: Groups,
    factor: Vec<Quad>,
    trend: Orthogonal,
    /// What the trend leaves of the whitened values.
    residuals: Vec<f64>,
    /// The covariance at distance zero.
    sill: f64,
}

/// Solves for the predictor.
pub fn solve(data: &Observations, axes: &Axes, model: &Model, stencil: Groups) -> Result<(Patch, System)> {
    let (size, dimension, first) = (stencil.count(), axes.dimension, stencil.members[0] as usize);
    let slopes = if model.has_linear_trend { axes.slopes.len() } else { 0 };
    let mut patch = Patch {
        dimension,
        origin: axes.locate(data.nodes.point(first)),
        base: data.values[first],
        covariate_bases: data.covariates.iter().map(|column| column[first]).collect(),
        sources: Vec::new(),
        coefficients: Vec::new(),
        trend: Vec::new(),
    };
    for &component in &model.components {
        let rows = memory::filled(0.0, size * (dimension + 1))?;
        patch.sources.push(Sources { component, stretch: component.metric.stretch(), rows });
    }
    let rows = size.next_multiple_of(4);
    // The values, and then the terms of the trend.
    let mut columns = vec![memory::filled(0.0, rows)?; 2 + data.covariates.len() + slopes];
    let mut noises = memory::filled(0.0, size)?;
    let mut offsets = Vec::new();
    for group in 0..size {
        let members = stencil.get(group);
        let share = 1.0 / members.len() as f64;
        let mean =
            |column: &[f64], base: f64| members.iter().map(|&node| column[node as usize] - base).sum::<f64>() * share;
        let mut centre = [0.0; MAX_DIMENSION];
        offsets.clear();
        for &node in members {
            let point = axes.locate(data.nodes.point(node as usize));
            offsets.extend((0..dimension).map(|axis| point[axis] - patch.origin[axis]));
            centre.iter_mut().zip(&offsets[offsets.len() - dimension..]).for_each(|(sum, x)| *sum += share * x);
        }
        let covariates = data.covariates.iter().zip(&patch.covariate_bases).map(|(column, &base)| mean(column, base));
        let numbers = [mean(&data.values, patch.base), 1.0].into_iter().chain(covariates);
        let numbers = numbers.chain(axes.slopes.iter().map(|slope| inner(slope, &centre)));
        columns.iter_mut().zip(numbers).for_each(|(column, number)| column[group] = number);
        let error = data.variances.as_ref().map_or(0.0, |variances| (mean(variances, 0.0) / model.variance).min(1e100));
        noises[group] = (model.nugget + error) * share;
        for sources in &mut patch.sources {
            let (row, spread) = sources.rows[group * (dimension + 1)..][..dimension + 1].split_at_mut(dimension);
            sources.stretch.apply(&centre[..dimension], row);
            if members.len() > 1 {
                let mut placed = [0.0; MAX_DIMENSION];
                for offset in offsets.chunks_exact(dimension) {
                    sources.stretch.apply(offset, &mut placed);
                    spread[0] += share * squared_distance(row, &placed);
                }
                let (correlation, bend) = bend(sources.component.kernel, 2.0 * spread[0]);
                let own = (1.0 - correlation).min(6.0 * bend);
                noises[group] += sources.component.sill * (bend + 0.5 * share * own);
            }
        }
    }
    let factor = factored(&patch, &noises, model.sill())?;
    for four in columns.chunks_mut(4) {
        transform(four, &mut |panel| panels::forward(&factor, panel, 0))?;
    }
    let mut trend = Orthogonal::default();
    for column in &columns[1..] {
        trend.push(column)?;
    }
    patch.trend = trend.regress(&mut columns[0]);
    let residuals = memory::copied(&columns[0])?;
    transform(&mut columns[..1], &mut |panel| panels::backward(&factor, panel))?;
    patch.coefficients = memory::copied(&columns[0][..size])?;
    Ok((patch, System { stencil, factor, trend, residuals, sill: model.sill() }))
}

/// Works on up to four columns as one panel.
fn transform(columns: &mut [Vec<f64>], work: &mut dyn FnMut(&mut [Quad])) -> Result<()> {
    let mut panel = memory::filled(Quad::ZERO, columns[0].len())?;
    for (lane, column) in columns.iter().enumerate() {
        panel.iter_mut().zip(column).for_each(|(row, number)| row.as_mut_array()[lane] = *number);
    }
    work(&mut panel);
    for (lane, column) in columns.iter_mut().enumerate() {
        panel.iter().zip(column).for_each(|(row, number)| *number = row.as_array()[lane]);
    }
    Ok(())
}

/// The factor of the groups' covariance. If rounding defeats it, the jitter is raised.
fn factored(patch: &Patch, noises: &[f64], sill: f64) -> Result<Vec<Quad>> {
    let (size, dimension) = (noises.len(), patch.dimension);
    let (mut matrix, mut part) = (Vec::new(), memory::filled(Quad::ZERO, size)?);
    let mut jitter = JITTER;
    while jitter < 1.0 {
        memory::refill(&mut matrix, Quad::ZERO, start(size.div_ceil(4)))?;
        for sources in &patch.sources {
            for (index, rows) in sources.rows.chunks(4 * (dimension + 1)).enumerate() {
                let count = rows.len() / (dimension + 1);
                let points = four(dimension, count, |lane, axis| rows[lane * (dimension + 1) + axis]);
                let spreads = four(1, count, |lane, _| rows[lane * (dimension + 1) + dimension])[0];
                let part = &mut part[..4 * index + count];
                sources.squares(&points[..dimension], spreads, part);
                sources.component.kernel.apply(part);
                add_multiple(&mut matrix[start(index)..], sources.component.sill, part);
            }
        }
        noises.iter().enumerate().for_each(|(k, noise)| *entry(&mut matrix, k, k) += noise + jitter * sill);
        panels::pad(&mut matrix, size);
        if panels::factor(&mut matrix, (0.25 * jitter * sill).min(0.5)) {
            return Ok(matrix);
        }
        jitter *= 8.0;
    }
    fail!(InvalidOption, "The covariance is not positive definite at these points. Check its ranges, or add a nugget.")
}

impl System {
    /// From the covariances and the terms of the trend of up to four points in the scratch, the variances of the errors of
    /// prediction, without the nugget. It leaves the whitened weights in the scratch.
    pub fn variances(&self, count: usize, scratch: &mut Scratch) -> [f64; 4] {
        let (whitened, terms) = (&mut scratch.covariances, &mut scratch.terms[..count]);
        panels::forward(&self.factor, whitened, 0);
        let mut variances = whitened.iter().fold(Quad::splat(self.sill), |rest, w| rest - *w * *w);
        terms.iter_mut().for_each(|terms| self.trend.solve_transposed(terms));
        for (j, q) in self.trend.columns().iter().enumerate() {
            let wanted = four(1, terms.len(), |lane, _| terms[lane][j])[0];
            let lacking = whitened.iter().zip(q).fold(wanted, |rest, (w, &q)| rest - *w * q);
            variances += lacking * lacking;
            whitened.iter_mut().zip(q).for_each(|(w, &q)| *w += lacking * q);
        }
        variances.to_array().map(|variance| variance.max(JITTER * self.sill))
    }

    /// Turns what `variances` left in the scratch into the weight of each group.
    pub fn weights(&self, scratch: &mut Scratch) {
        panels::backward(&self.factor, &mut scratch.covariances);
    }

    /// For each group, its value less its prediction from the others, and the variance of that. Both are NaN if the
    /// trend rests on it alone.
    pub fn left_out(&self, patch: &Patch) -> Result<Vec<[f64; 2]>> {
        let (mut results, mut panel) = (memory::with_capacity(self.residuals.len())?, Vec::new());
        for (index, coefficients) in patch.coefficients.chunks(4).enumerate() {
            memory::refill(&mut panel, Quad::ZERO, self.residuals.len())?;
            (0..4).for_each(|lane| panel[4 * index + lane].as_mut_array()[lane] = 1.0);
            panels::forward(&self.factor, &mut panel, index);
            let whole = panel.iter().fold(Quad::ZERO, |sum, w| sum + *w * *w);
            let along = |q: &Vec<f64>| panel.iter().zip(q).fold(Quad::ZERO, |sum, (w, &q)| sum + *w * q);
            let precisions = self.trend.columns().iter().map(along).fold(whole, |rest, along| rest - along * along);
            for ((coefficient, precision), whole) in
                coefficients.iter().zip(precisions.to_array()).zip(whole.to_array())
            {
                results.push(if precision > 1e-9 * whole {
                    [coefficient / precision, 1.0 / precision]
                } else {
                    [f64::NAN; 2]
                });
            }
        }
        Ok(results)
    }

    /// The last of some groups' value less its prediction without any of them, and the variance of that. Leaving a group
    /// out is the same as giving it a term of its own in the trend.
    pub fn held_out(&self, groups: &[u32]) -> Result<[f64; 2]> {
        let (mut trend, mut length) = (self.trend.clone(), 0.0);
        for four in groups.chunks(4) {
            let mut columns = vec![memory::filled(0.0, self.residuals.len())?; four.len()];
            columns.iter_mut().zip(four).for_each(|(column, &group)| column[group as usize] = 1.0);
            let zeros = four.iter().min().map_or(0, |&group| group as usize / 4);
            transform(&mut columns, &mut |panel| panels::forward(&self.factor, panel, zeros))?;
            for column in &columns {
                length = trend.push(column)?;
            }
        }
        let along = trend.columns().last().map_or(0.0, |q| inner(q, &self.residuals));
        Ok(if length > 0.0 { [along / length, 1.0 / (length * length)] } else { [f64::NAN; 2] })
    }

    pub fn memory(&self) -> usize {
        32 * self.factor.len() + self.stencil.memory() + 8 * self.residuals.len() * (1 + self.trend.columns().len())
    }
}

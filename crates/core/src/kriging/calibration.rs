//! Variances that follow the local roughness.
//!
//! One covariance describes the whole of the data, but real fields are calm in some places and wild in others. So the
//! variance at a point is multiplied by the mean square of the nearest standardised errors of leave-one-out.

use super::patch::Scratch;
use super::predictor::{Kriging, Solved};
use crate::base::once;
use crate::geometry::squared_distance;
use crate::statistics::{Quantiles, select};
use crate::{Result, memory};

/// The errors of leave-one-out in one stencil.
pub(super) struct Residuals {
    /// For each group that has one: its centre in the layout, its node if it is just one, its error, and its variance.
    centres: Vec<f64>,
    nodes: Vec<u32>,
    errors: Vec<f64>,
    variances: Vec<f64>,
    unit: f64,
}

pub(super) struct Calibration {
    /// The mean square of the standardised errors everywhere.
    usual: f64,
    /// Makes the mean square of the errors over their local deviations 1.
    factor: f64,
    pub quantiles: Quantiles,
}

impl Residuals {
    /// A node's error and its variance, if it stands by itself in the stencil.
    pub fn of(&self, node: u32) -> Option<[f64; 2]> {
        let index = self.nodes.iter().position(|&other| other == node)?;
        Some([self.errors[index] * self.variances[index].sqrt() * self.unit, self.variances[index]])
    }

    /// A weighted sum of squared errors near a point whose variance is this, and the sum of the weights. Both vary
    /// continuously. Errors with far less variance say less, as those among dense nodes do about the middle of a gap.
    fn near(&self, point: &[f64], variance: f64, absent: Option<usize>, squares: &mut Vec<f64>) -> [f64; 2] {
        let distances = || self.centres.chunks_exact(point.len()).map(|centre| squared_distance(centre, point));
        let count = 40;
        squares.clear();
        squares.extend(distances());
        let reach = if squares.len() > count { select(squares, count) } else { 2.0 * squares.iter().sum::<f64>() };
        let mut sums = [0.0; 2];
        for (index, square) in
            distances().enumerate().filter(|&(index, square)| square < reach && Some(index) != absent)
        {
            let ratio = self.variances[index] / variance;
            let weight = (1.0 - square / reach).powi(2) * (2.0 * ratio).min(1.0);
            sums = [sums[0] + weight * self.errors[index] * self.errors[index], sums[1] + weight];
        }
        sums
    }
}

fn shrunk([squares, weights]: [f64; 2], usual: f64) -> f64 {
    let votes = 1.0;
    (squares + votes * usual) / (weights + votes)
}

impl Kriging {
    pub(super) fn residuals<'a>(&self, solved: &'a Solved) -> Result<&'a Residuals> {
        once(&solved.residuals, || {
            let mut residuals = Residuals {
                centres: Vec::new(),
                nodes: Vec::new(),
                errors: Vec::new(),
                variances: Vec::new(),
                unit: self.model.variance.sqrt(),
            };
            let Some(system) = &solved.system else { return Ok(residuals) };
            for (group, [error, variance]) in system.left_out(&solved.patch)?.into_iter().enumerate() {
                let members = system.stencil.get(group);
                if !error.is_nan() {
                    let point = self
                        .layout
                        .place(&self.axes.locate(self.data.nodes.point(members[members.len() / 2] as usize)));
                    residuals.centres.extend(&point[..self.layout.tree.dimension()]);
                    residuals.nodes.push(if members.len() == 1 { members[0] } else { u32::MAX });
                    residuals.errors.push(error / variance.sqrt() / self.model.variance.sqrt());
                    residuals.variances.push(variance);
                }
            }
            Ok(residuals)
        })
    }

    /// From the patches at a bounded sample of the nodes.
    pub(super) fn calibration(&self) -> Result<&Calibration> {
        once(&self.calibration, || {
            let patches = if self.data.count() <= 2000 { 2000 } else { (160 * 96 / self.size).max(8) };
            let points: Vec<f64> =
                self.data.sample(patches).flat_map(|node| self.data.nodes.point(node)).copied().collect();
            let (queries, dimension) = (self.queries(&points)?, self.layout.tree.dimension());
            let (mut found, mut squares) = (Vec::new(), Vec::new());
            self.visit(&queries, true, &mut |solved, region, reached| {
                if reached.iter().any(|&index| region.holds(queries.in_layout(index))) {
                    let residuals = self.residuals(solved)?;
                    for (index, centre) in
                        residuals.centres.chunks_exact(dimension).enumerate().filter(|pair| region.holds(pair.1))
                    {
                        found.push((
                            residuals.errors[index],
                            residuals.near(centre, residuals.variances[index], Some(index), &mut squares),
                        ));
                    }
                }
                Ok(())
            })?;
            let count = found.len() as f64;
            let total: f64 = found.iter().map(|(error, _)| error * error).sum();
            // The model counts as one error, of the size that the others have if they are many.
            let usual = ((total + if count < 8.0 { 1.0 } else { 0.0 }) / count.max(1.0)).max(1e-200);
            let others = |error: f64| ((total - error * error + usual) / count).max(1e-200);
            let mut errors: Vec<f64> =
                found.iter().map(|&(error, near)| error / shrunk(near, others(error)).sqrt()).collect();
            // Learning has fitted these same errors a little.
            let optimism = 1.0 + 6.0 / (self.data.count() as f64 + 2.0);
            let cap = 16.0;
            let factor = (errors.iter().map(|error| (error * error).min(cap)).sum::<f64>() + 10.0) / (count + 10.0);
            errors.iter_mut().for_each(|error| *error /= factor.sqrt());
            Ok(Calibration { usual, factor: factor * optimism, quantiles: Quantiles::new(&errors)? })
        })
    }

    /// The interval with this probability, in deviations about the prediction.
    pub fn interval(&self, level: f64) -> Result<[f64; 2]> {
        Ok(if self.is_calibrated {
            self.calibration()?.quantiles.interval(level)
        } else {
            Quantiles::default().interval(level)
        })
    }

    /// The standard deviation of a new measurement at each point, less the prediction.
    pub fn deviations(&self, points: &[f64], covariates: &[f64], out: &mut [f64]) -> Result<()> {
        let calibration = if self.is_calibrated { Some(self.calibration()?) } else { None };
        let (queries, mut scratch, mut squares) = (self.queries(points)?, Scratch::default(), Vec::new());
        let mut totals = memory::filled(0.0, out.len())?;
        out.fill(0.0);
        self.visit(&queries, true, &mut |solved, region, reached| {
            let Solved { patch, system: Some(system), .. } = solved else { return Ok(()) };
            for four in reached.chunks(4) {
                for (&index, variance) in
                    four.iter().zip(self.variances(&queries, four, covariates, (patch, system), &mut scratch)?)
                {
                    let (point, mut variance) = (queries.in_layout(index), variance + self.noise);
                    if let Some(Calibration { usual, factor, .. }) = calibration {
                        variance *=
                            factor * shrunk(self.residuals(solved)?.near(point, variance, None, &mut squares), *usual);
                    }
                    let weight = region.weight(point);
                    out[index as usize] += weight * variance;
                    totals[index as usize] += weight;
                }
            }
            Ok(())
        })?;
        out.iter_mut().zip(totals).for_each(|(sum, total)| *sum = (*sum / total).sqrt() * self.model.variance.sqrt());
        Ok(())
    }
}

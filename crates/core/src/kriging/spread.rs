//! The variance of kriging, and its calibration by the errors at nodes that are held out and in the gaps.

use super::patch::Scratch;
use super::predictor::{Kriging, Need, Solved};
use crate::base::once;
use crate::function::Spread;
use crate::geometry::squared_distance;
use crate::statistics::{Calibration, NEAR, Quantiles, Residual};
use crate::{Result, memory};
use std::sync::OnceLock;

/// Up to this many nodes are all left out in turn. Of more, those in a sample of the patches are.
const ALL_NODES: usize = 1500;
const SAMPLED_PATCHES: usize = 100;
/// Learning, once tempered, fits about this many numbers to the errors that calibrate it.
const FITTED: f64 = 2.0;

/// The errors of leave-one-out in one stencil, for each group that has one, in the model's units.
#[derive(Default)]
pub(super) struct LeftOut {
    /// In the layout.
    centres: Vec<f64>,
    /// Its node, if it is just one.
    nodes: Vec<u32>,
    residuals: Vec<Residual>,
    surprises: OnceLock<Vec<f64>>,
}

impl LeftOut {
    pub fn of(&self, node: u32) -> Option<Residual> {
        Some(self.residuals[self.nodes.iter().position(|&other| other == node)?])
    }

    /// A variance as the errors near a point correct it, but for one of them.
    #[inline(never)]
    fn correct(&self, by: &Calibration, point: &[f64], variance: f64, absent: usize, keys: &mut Vec<u64>) -> f64 {
        let surprises = self.surprises.get_or_init(|| self.residuals.iter().map(|&one| by.surprise(one)).collect());
        let square = |index: usize| squared_distance(&self.centres[index * point.len()..][..point.len()], point);
        keys.clear();
        keys.extend((0..self.nodes.len()).map(|index| square(index).to_bits() >> 16 << 16 | index as u64));
        let mut reach = f64::INFINITY;
        if keys.len() > NEAR {
            reach = f64::from_bits(*keys.select_nth_unstable(NEAR).1).max(1e-300);
            keys.truncate(NEAR);
        }
        let near = keys.iter().map(|&key| (f64::from_bits(key), usize::from(key as u16))).filter(|one| one.1 != absent);
        by.correct(variance, near.map(|(square, at)| [square / reach, self.residuals[at].variance, surprises[at]]))
    }
}

impl Kriging {
    pub(super) fn errors_in<'a>(&self, solved: &'a Solved) -> Result<&'a LeftOut> {
        once(&solved.left_out, || {
            let (mut found, unit) = (LeftOut::default(), self.model.variance.sqrt());
            let Some(system) = &solved.system else { return Ok(found) };
            for (group, [error, variance]) in system.left_out(&solved.patch)?.into_iter().enumerate() {
                let members = system.stencil.get(group);
                if !error.is_nan() {
                    let point = self.axes.locate(self.data.nodes.point(members[members.len() / 2] as usize));
                    found.centres.extend(&self.layout.place(&point)[..self.layout.tree.dimension()]);
                    found.nodes.push(if members.len() == 1 { members[0] } else { u32::MAX });
                    found.residuals.push(Residual { error: error / unit, variance });
                }
            }
            Ok(found)
        })
    }

    #[cold]
    fn calibrate(&self) -> Result<Calibration> {
        let most = if self.data.count() <= ALL_NODES { ALL_NODES } else { (SAMPLED_PATCHES * 96 / self.size).max(8) };
        let points: Vec<f64> = self.data.sample(most).flat_map(|node| self.data.nodes.point(node)).copied().collect();
        let (queries, dimension) = (self.queries(&points)?, self.layout.tree.dimension());
        let each_error = |task: &mut dyn FnMut(&LeftOut, usize, &[f64])| {
            self.visit_holders(&queries, Need::Variances, &mut |solved, region, _| {
                let errors = self.errors_in(solved)?;
                let centres = errors.centres.chunks_exact(dimension).enumerate();
                let own = centres.filter(|&(index, centre)| errors.nodes[index] != u32::MAX && region.holds(centre));
                own.for_each(|(index, centre)| task(errors, index, centre));
                Ok(())
            })
        };
        let (mut residuals, mut standardised, mut keys) = (self.errors_in_gaps()?, Vec::new(), Vec::new());
        each_error(&mut |errors, index, _| residuals.push(errors.residuals[index]))?;
        let mut calibration = Calibration::new(&residuals);
        each_error(&mut |errors, index, centre| {
            let Residual { error, variance } = errors.residuals[index];
            standardised.push(error / errors.correct(&calibration, centre, variance, index, &mut keys).sqrt());
        })?;
        calibration.conclude(standardised, 1.0 + FITTED / (self.data.count() as f64 + 2.0));
        Ok(calibration)
    }

    fn calibration(&self) -> Result<Option<&Calibration>> {
        self.is_calibrated.then(|| once(&self.calibration, || self.calibrate())).transpose()
    }

    pub(super) fn deviations_by(
        &self,
        calibration: Option<&Calibration>,
        points: &[f64],
        covariates: &[f64],
        with_noise: bool,
        out: &mut [f64],
    ) -> Result<()> {
        let queries = self.queries_within(points, f64::INFINITY)?;
        let [known, plain] = self.errors;
        let noise = if with_noise { known + self.model.nugget } else { self.model.nugget - plain };
        let (mut totals, mut scratch, mut keys) = (memory::filled(0.0, out.len())?, Scratch::default(), Vec::new());
        out.fill(0.0);
        self.visit(&queries, Need::Variances, &mut |solved, region, reached| {
            let Solved { patch, system: Some(system), .. } = solved else { return Ok(()) };
            for four in reached.chunks(4) {
                let variances = self.variances(&queries, four, covariates, (patch, system), &mut scratch)?;
                for (&index, variance) in four.iter().zip(variances) {
                    let (point, mut factor) = (queries.in_layout(index), 1.0);
                    if let Some(calibration) = calibration {
                        let whole = variance + known + self.model.nugget;
                        factor =
                            self.errors_in(solved)?.correct(calibration, point, whole, usize::MAX, &mut keys) / whole;
                    }
                    let weight = region.weight(point);
                    out[index as usize] += weight * factor * (variance + noise);
                    totals[index as usize] += weight;
                }
            }
            Ok(())
        })?;
        let scatter = if with_noise && self.is_calibrated { self.data.scatter } else { 0.0 };
        out.iter_mut()
            .zip(totals)
            .for_each(|(sum, total)| *sum = scatter.hypot((*sum / total).sqrt() * self.model.variance.sqrt()));
        Ok(())
    }
}

impl Spread for Kriging {
    fn interval(&self, level: f64) -> Result<[f64; 2]> {
        Ok(self.calibration()?.map_or(&Quantiles::default(), |own| &own.quantiles).interval(level))
    }

    fn deviations(&self, points: &[f64], covariates: &[f64], with_noise: bool, out: &mut [f64]) -> Result<()> {
        self.deviations_by(self.calibration()?, points, covariates, with_noise, out)
    }
}

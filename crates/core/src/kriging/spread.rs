//! The variance of kriging, and its calibration by the errors at nodes that are held out alone and in balls.

use super::patch::Scratch;
use super::predictor::{Kriging, Need, Solved};
use crate::base::once;
use crate::function::Spread;
use crate::geometry::{Search, squared_distance};
use crate::statistics::{Calibration, NEAR, Quantiles, Residual, quantile, sort};
use crate::{Result, memory};
use std::sync::OnceLock;

/// Up to this many nodes are all left out in turn. Of more, those in a sample of the patches are.
const ALL_NODES: usize = 1500;
const SAMPLED_PATCHES: usize = 100;
/// The most balls that are held out.
const BALLS: usize = 96;
/// A ball is up to this many times as wide as a gap.
const WIDEST: f64 = 2.5;
/// Along a survey line, a smooth covariance bridges a ball with ease, which says nothing of the gaps between lines. So
/// its balls are at least this many times as wide as a wide gap.
const PAST_LINES: f64 = 2.5;
/// Even those flatter it, so their errors count as no less than this many of the model's deviations. Where the model's
/// variance is below `UNSURE`, the gaps are narrow for the function, which then does better than the model expects.
const FLATTERY: f64 = 0.66;
const UNSURE: f64 = 1e-4;
/// A gap in measurements has a cause, such as a cloud or a river, and is harder to fill than a ball: by about this many times.
const NOT_RANDOM: f64 = 1.2;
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

    /// Errors at the middles of balls about as wide as the gaps in the data's box.
    #[cold]
    fn errors_in_balls(&self) -> Result<Vec<Residual>> {
        let (tree, mut search, mut found) = (&self.layout.tree, Search::default(), Vec::new());
        let (mut random, mut gaps, mut tried) = (fastrand::Rng::with_seed(1), Vec::new(), 0);
        for _ in 0..4 * BALLS {
            // Between two nodes, and so inside their hull.
            let [a, b] = [0, 1].map(|_| self.data.nodes.point(random.u32(..tree.count() as u32) as usize));
            let share = random.f64();
            let place: Vec<f64> = a.iter().zip(b).map(|(a, b)| a + share * (b - a)).collect();
            let gap = search.closest(tree, &self.queries(&place)?.in_layout, f64::INFINITY, None);
            gaps.extend(gap.map(|gap| (gap.squared.sqrt(), tree.order()[gap.index as usize] as usize)));
        }
        let mut sorted = Vec::from_iter(gaps.iter().map(|gap| gap.0));
        sort(&mut sorted);
        let is_analytic = self.is_smooth && self.model.components.len() == 1;
        let least = if is_analytic { PAST_LINES * quantile(&sorted, 0.8) } else { 0.0 };
        for (gap, nearest) in gaps {
            // Half are on the rims of the gaps. Those alone would try the same few places again and again.
            let node = if random.bool() { nearest } else { random.u32(..tree.count() as u32) as usize };
            let mut radius = gap.max(least) * WIDEST.powf(random.f64());
            let centre = self.queries(self.data.nodes.point(node))?.in_layout;
            let mut absent = tree.within(&centre, radius)?;
            while absent.len() > 1 + tree.count() / 4 && radius > 1e-100 {
                radius *= 0.7;
                absent = tree.within(&centre, radius)?;
            }
            if absent.len() > 2 && tried < BALLS {
                tried += 1;
                let [error, variance] = self.without(node, &absent)?;
                let (error, least) = (error.abs() / self.model.variance.sqrt(), FLATTERY * variance.sqrt());
                let counted = match is_analytic {
                    true => error.max(least * (variance / UNSURE).min(1.0).powf(0.1)),
                    false => NOT_RANDOM * error,
                };
                found.extend((!error.is_nan()).then_some(Residual { error: counted, variance }));
            }
        }
        Ok(found)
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
        let (mut residuals, mut standardised, mut keys) = (self.errors_in_balls()?, Vec::new(), Vec::new());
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
}

impl Spread for Kriging {
    fn interval(&self, level: f64) -> Result<[f64; 2]> {
        Ok(self.calibration()?.map_or(&Quantiles::default(), |own| &own.quantiles).interval(level))
    }

    fn deviations(&self, points: &[f64], covariates: &[f64], with_noise: bool, out: &mut [f64]) -> Result<()> {
        let (calibration, queries) = (self.calibration()?, self.queries_within(points, f64::INFINITY)?);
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

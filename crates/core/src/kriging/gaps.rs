//! The errors of kriging in the gaps of the data, where no node can be left out to show them.

use super::predictor::Kriging;
use crate::Result;
use crate::base::sort_by;
use crate::geometry::Search;
use crate::statistics::Residual;

/// The places between the nodes that are looked at.
const PLACES: usize = 384;
/// The most balls that are held out.
const BALLS: usize = 96;
/// A ball is up to this many times as wide as a gap.
const WIDEST: f64 = 2.5;
/// A gap in measurements has a cause, such as a cloud or a river, and is harder to fill than a ball: by about this many times.
const NOT_RANDOM: f64 = 1.2;
/// The gaps that are widened, and by how many times.
const WIDENED: usize = 28;
const WIDER: f64 = 1.35;
/// The shift has the errors of both surfaces in it. On test functions about this much of it is the first one's.
const OWN_ERROR: f64 = 0.8;
/// Between survey lines a wider gap is bridged along them, and shows nothing. Its error then counts as this many of the
/// model's deviations. Where the model's variance is below `UNSURE`, the gaps are narrow for the function, which does
/// better than the model expects.
const UNSHOWN: f64 = 0.85;
const UNSURE: f64 = 1e-4;

/// A place in the frame, with its distance in the layout from the nearest node.
struct Gap {
    place: Vec<f64>,
    width: f64,
    nearest: usize,
}

impl Kriging {
    #[cold]
    pub(super) fn errors_in_gaps(&self) -> Result<Vec<Residual>> {
        let (tree, mut search) = (&self.layout.tree, Search::default());
        let (mut random, mut gaps) = (fastrand::Rng::with_seed(1), Vec::new());
        for _ in 0..PLACES {
            // Between two nodes, and so inside their hull.
            let [a, b] = [0, 1].map(|_| self.data.nodes.point(random.u32(..tree.count() as u32) as usize));
            let share = random.f64();
            let mut place: Vec<f64> = a.iter().zip(b).map(|(a, b)| a + share * (b - a)).collect();
            self.data.nodes.space().project(&mut place);
            if let Some(near) = search.closest(tree, &self.queries(&place)?.in_layout, f64::INFINITY, None) {
                gaps.push(Gap {
                    place,
                    width: near.squared.sqrt(),
                    nearest: tree.order()[near.index as usize] as usize,
                });
            }
        }
        if self.is_smooth && self.model.components.len() == 1 {
            self.errors_by_widening(&gaps)
        } else {
            self.errors_in_balls(&gaps, random)
        }
    }

    /// At the middles of balls of nodes that are left out, about as wide as the gaps.
    #[cold]
    fn errors_in_balls(&self, gaps: &[Gap], mut random: fastrand::Rng) -> Result<Vec<Residual>> {
        let (tree, mut found, mut tried) = (&self.layout.tree, Vec::new(), 0);
        for gap in gaps {
            // Half are on the rims of the gaps. Those alone would try the same few places again and again.
            let node = if random.bool() { gap.nearest } else { random.u32(..tree.count() as u32) as usize };
            let centre = self.queries(self.data.nodes.point(node))?.in_layout;
            let absent = self.ball(&centre, gap.width * WIDEST.powf(random.f64()))?;
            if absent.len() > 2 && tried < BALLS {
                tried += 1;
                let [error, variance] = self.without(node, &absent)?;
                let error = NOT_RANDOM * error / self.model.variance.sqrt();
                found.extend((!error.is_nan()).then_some(Residual { error, variance }));
            }
        }
        Ok(found)
    }

    /// A smooth function is far easier to bridge in some parts than in others, so a ball elsewhere says little of a gap.
    /// How far the surface moves in the gap itself when its rim is left out says more.
    #[cold]
    fn errors_by_widening(&self, gaps: &[Gap]) -> Result<Vec<Residual>> {
        let (mut gaps, mut found) = (Vec::from_iter(gaps), Vec::new());
        sort_by(&mut gaps, |a, b| b.width.total_cmp(&a.width))?;
        let (unit, mut lesser, mut greater) = (self.model.variance.sqrt(), 0.0, 1e-300);
        // Most are among the widest, where the errors are largest.
        for gap in (0..WIDENED).filter_map(|turn| gaps.get(turn + turn.pow(3) / 100)) {
            let (queries, covariates) = (self.queries(&gap.place)?, self.covariates_at(gap.nearest));
            let absent = self.ball(&queries.in_layout, WIDER * gap.width)?;
            if absent.len() < self.data.count() {
                let (mut value, mut deviation) = ([0.0], [0.0]);
                self.predict(&gap.place, &covariates, &mut value)?;
                self.deviations_by(None, &gap.place, &covariates, false, &mut deviation)?;
                let (patch, system) = self.solve_without(&queries, &absent)?;
                let [other, widened] = self.predict_by(&queries, &covariates, (&patch, &system))?;
                let variance = (deviation[0] / unit).powi(2);
                let error =
                    OWN_ERROR * (other + patch.base - value[0]) / unit * (variance / variance.max(widened)).sqrt();
                if !error.is_nan() && variance > 0.0 {
                    (lesser, greater) = (lesser + variance.min(widened), greater + variance.max(widened));
                    found.push(Residual { error, variance });
                }
            }
        }
        // The less the variances differ, the less has been shown.
        let (unshown, noise) = (UNSHOWN * UNSHOWN * (lesser / greater).powi(4), self.model.nugget + self.errors[0]);
        for Residual { error, variance } in &mut found {
            *error = (*error * *error + noise + unshown * *variance * (*variance / UNSURE).min(1.0).sqrt()).sqrt();
            *variance += noise;
        }
        Ok(found)
    }

    /// The places in the layout's tree within a radius, or a smaller one that has no more than a quarter of the nodes.
    #[cold]
    fn ball(&self, centre: &[f64], mut radius: f64) -> Result<Vec<u32>> {
        loop {
            let members = self.layout.tree.within(centre, radius)?;
            if members.len() <= 1 + self.data.count() / 4 || radius <= 1e-100 {
                return Ok(members);
            }
            radius *= 0.7;
        }
    }
}

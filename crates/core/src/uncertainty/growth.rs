//! How the squared error grows with the distance d from the data: as a + b dᵖ, where a is noise.

use crate::statistics::median;

/// From a rough field to a smooth one under a method of high order.
const POWERS: [f64; 7] = [0.5, 1.0, 2.0, 3.0, 4.0, 6.0, 8.0];
/// The distances, over the usual one, at which the growth is as large as the noise.
const KNEES: [f64; 8] = [0.0, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 1e3];
const MOST_FITTED: usize = 1500;

pub struct Growth {
    power: f64,
    knee: f64,
    usual: f64,
    /// Beyond the farthest distance that was tried, it grows no faster than the distance squared.
    farthest: f64,
    scale: f64,
}

impl Growth {
    /// By least squares on logarithms, which the few largest errors cannot decide. Each trial is an error and its
    /// distance, which is above 0.
    #[cold]
    pub fn new(trials: &[[f64; 2]]) -> Self {
        let sample = || trials.iter().step_by(trials.len().div_ceil(MOST_FITTED).max(1));
        let usual = median(&mut sample().map(|trial| trial[1]));
        let farthest = trials.iter().fold(0.0, |most, trial| trial[1].max(most));
        let floor = 1e-3 * median(&mut sample().map(|trial| trial[0] * trial[0]).filter(|&square| square > 0.0));
        let logs: Vec<f64> = sample().map(|trial| (trial[0] * trial[0]).max(floor).max(1e-200).ln()).collect();
        let (count, mut best) = (logs.len() as f64, (f64::INFINITY, [2.0, 1.0, 1.0]));
        for power in POWERS {
            let grown: Vec<f64> = sample().map(|trial| (trial[1] / usual).powf(power)).collect();
            for knee in KNEES.map(|knee| knee.powf(power)) {
                let (mut sum, mut squares) = (0.0, 0.0);
                for (log, grown) in logs.iter().zip(&grown) {
                    let misfit = log - (knee + grown + 1e-100).ln();
                    (sum, squares) = (sum + misfit, squares + misfit * misfit);
                }
                // Where the errors cannot tell, as among a few, the power stays near 2.
                let cost = squares - sum * sum / count + 10.0 * (0.5 * power).ln().powi(2);
                if cost < best.0 {
                    best = (cost, [power, knee, (sum / count).exp()]);
                }
            }
        }
        let [power, knee, scale] = best.1;
        // The mean of a squared normal number is 3.56 times its geometric mean.
        Self { power, knee, usual, farthest, scale: 3.56 * scale }
    }

    pub fn variance(&self, distance: f64) -> f64 {
        let beyond = (distance / self.farthest).clamp(1.0, 1e30).powf(self.power.min(2.0));
        let grown = (distance.min(self.farthest) / self.usual).powf(self.power) * beyond;
        (self.scale * (self.knee + grown)).clamp(1e-250, 1e250)
    }
}

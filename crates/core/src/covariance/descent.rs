//! Minimisation by BFGS, in a bounded number of steps.

use crate::Result;
use crate::linalg::orthogonal::inner;

pub trait Objective {
    /// Infinity where it cannot be computed.
    fn cost(&mut self, x: &[f64]) -> Result<f64>;
    /// At the point of the last cost.
    fn gradient(&mut self, x: &[f64]) -> Vec<f64>;
}

/// The parameters are logarithms, and no step changes one by more than this.
const LONGEST_STEP: f64 = 2.0;

/// Moves `x` downhill until two steps in a row gain less than `tolerance`, and returns the cost there. `curvatures` are
/// guesses of the second derivatives.
pub fn descend(
    objective: &mut dyn Objective,
    x: &mut Vec<f64>,
    curvatures: &[f64],
    steps: usize,
    tolerance: f64,
) -> Result<f64> {
    let size = x.len();
    let mut cost = objective.cost(x)?;
    if !cost.is_finite() {
        return Ok(f64::INFINITY);
    }
    let mut gradient = objective.gradient(x);
    let mut inverse = vec![0.0; size * size];
    (0..size).for_each(|i| inverse[i * size + i] = 1.0 / curvatures[i]);
    let times = |matrix: &[f64], v: &[f64]| matrix.chunks_exact(size).map(|row| inner(row, v)).collect::<Vec<f64>>();
    let mut idle = 0;
    for _ in 0..steps {
        let direction = times(&inverse, &gradient);
        let slope = inner(&direction, &gradient);
        let mut length = (LONGEST_STEP / direction.iter().fold(0.0, |most, d| d.abs().max(most))).min(1.0);
        let mut found = None;
        for _ in 0..if slope > 0.0 { 5 } else { 0 } {
            let trial: Vec<f64> = x.iter().zip(&direction).map(|(x, d)| x - length * d).collect();
            let gain = cost - objective.cost(&trial)?;
            if gain > 1e-3 * length * slope {
                found = Some((trial, gain));
                break;
            }
            // The lowest point of the parabola that has this slope and gain.
            let share = 0.5 * length * slope / (length * slope - gain);
            length *= if share > 0.1 { share.min(0.5) } else { 0.1 };
        }
        let Some((next, gain)) = found else { break };
        let step: Vec<f64> = next.iter().zip(&*x).map(|(next, x)| next - x).collect();
        (*x, cost) = (next, cost - gain);
        idle = if gain < tolerance { idle + 1 } else { 0 };
        if idle == 2 {
            break;
        }
        let next = objective.gradient(x);
        let change: Vec<f64> = next.iter().zip(&gradient).map(|(next, last)| next - last).collect();
        gradient = next;
        let (along, image) = (inner(&step, &change), times(&inverse, &change));
        if along > 1e-3 * length * slope {
            let weight = (1.0 + inner(&change, &image) / along) / along;
            for (at, entry) in inverse.iter_mut().enumerate() {
                let (i, j) = (at / size, at % size);
                *entry += weight * step[i] * step[j] - (image[i] * step[j] + step[i] * image[j]) / along;
            }
        } else {
            // The slope has not eased, so the steps are too timid.
            inverse.iter_mut().for_each(|entry| *entry *= 3.0);
        }
    }
    Ok(cost)
}

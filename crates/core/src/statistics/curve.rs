//! How many times too small a model's variance is, as a function of that variance. A model that is right among the
//! nodes may be far out in the middle of a gap.

use super::Residual;

const MOST_KNOTS: usize = 16;
/// The least distance between knots, in the logarithm of the variance.
const LEAST_STEP: f64 = 0.5;
/// The variance of the logarithm of a mean square, times the errors in it. Normal and independent ones would give 2.
const SCATTER: f64 = 5.0;
/// The variance of the curve's logarithm grows by this for each unit that it runs.
const DRIFT: f64 = 0.1;

/// Linear between its knots, and level beyond them.
pub struct Curve {
    first: f64,
    step: f64,
    factors: Vec<f64>,
}

impl Curve {
    /// It is a random walk, filtered outwards from the knot that has the most errors.
    #[cold]
    pub fn new(residuals: &[Residual]) -> Self {
        let levels = || residuals.iter().map(|residual| residual.variance.ln());
        let (first, last) = (levels().fold(700.0, f64::min), levels().fold(-700.0, f64::max));
        let step = ((last - first) / (MOST_KNOTS - 1) as f64).max(LEAST_STEP);
        let mut curve = Self { first, step, factors: vec![1.0; MOST_KNOTS + 1] };
        let (mut squares, mut counts) = ([0.0; MOST_KNOTS + 1], [0.0; MOST_KNOTS + 1]);
        for residual in residuals {
            let (knot, share) = curve.locate(residual.variance);
            for (knot, share) in [(knot, 1.0 - share), (knot + 1, share)] {
                squares[knot] += share * residual.error * residual.error / residual.variance;
                counts[knot] += share;
            }
        }
        let fullest = (0..counts.len()).fold(0, |a, b| if counts[b] > counts[a] { b } else { a });
        // The model itself counts for a little where errors are few.
        let votes = (4.0_f64 - counts[fullest]).max(0.0);
        let start = ((squares[fullest] + votes) / (counts[fullest] + votes)).max(1e-100);
        curve.factors[fullest] = start;
        for direction in [-1, 1] {
            let (mut knot, mut factor, mut doubt) = (fullest, start, SCATTER / (counts[fullest] + votes));
            while let Some(next) = knot.checked_add_signed(direction).filter(|&next| next < counts.len()) {
                (knot, doubt) = (next, doubt + DRIFT * step);
                if squares[knot] > 0.0 {
                    // A few small errors prove less than a few large ones.
                    let ratio = (squares[knot] / factor + 1.0) / (counts[knot] + 1.0);
                    // A jump that chance cannot explain shows that the walk is wilder here.
                    doubt = doubt.max(ratio.ln().powi(2) - 2.0 * SCATTER / (counts[knot] + 1.0));
                    let gain = doubt * counts[knot] / (doubt * counts[knot] + SCATTER);
                    (factor, doubt) = (factor * ratio.powf(gain), doubt * (1.0 - gain));
                }
                curve.factors[knot] = factor;
            }
        }
        // Between the errors at single nodes and those in wide balls, the balls are more like a map.
        let widest = counts.iter().rposition(|&count| count > 0.0).unwrap_or(0);
        for knot in (fullest + 1..widest).rev() {
            let own = counts[knot] / (counts[knot] + SCATTER);
            curve.factors[knot] = curve.factors[knot].max(curve.factors[knot + 1] * (1.0 - own));
        }
        curve
    }

    fn locate(&self, variance: f64) -> (usize, f64) {
        let place = ((variance.ln() - self.first) / self.step).clamp(0.0, MOST_KNOTS as f64 - 1.0);
        (place as usize, place.fract())
    }

    #[inline(never)]
    pub fn factor(&self, variance: f64) -> f64 {
        let (knot, share) = self.locate(variance);
        self.factors[knot] + share * (self.factors[knot + 1] - self.factors[knot])
    }
}

//! How coarsely the values were rounded, judged from the values themselves.
//!
//! Fine rounding is noise like any other, and shows in a ball's misfit. Coarse rounding hides from it: neighbours become
//! equal, or on a lattice fall exactly on a plane.

use crate::geometry::{larger, smaller};
use crate::leja::{CANDIDATES_PER_TERM, Sequence, survey};
use crate::nodes::Nodes;
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

const SINGLE: f64 = f32::EPSILON as f64;
/// A rounded value may be off by this many times the precision of the number that holds it.
const FUZZ: f64 = 4.0;
/// A step counts only if it is this many times its own uncertainty. Else some step would suit any values.
const CERTAINTY: f64 = 8.0;
/// Rounded data may have one value in this many that is not.
const VALUES_PER_STRAY: usize = 20;
/// The data is compared with polynomials of up to this degree and this many terms.
const MAX_DEGREE: usize = 10;
const MAX_TERMS: usize = 130;
/// A polynomial fits if it is this near, as a share of the largest value.
const EXACT: f64 = 1e-12;

pub struct Rounding {
    /// The distinct values, ascending.
    levels: Vec<f64>,
    /// What the gaps between them are multiples of, or 0.
    step: f64,
    /// The step between numbers from 1 to 10 with as many significant digits as they have, or 0.
    last_digit: f64,
    /// That of single precision, if it holds them all, or 0.
    precision: f64,
    /// Values that come and go are in this unit.
    magnitude: f64,
}

impl Rounding {
    /// `given` has the rows' values, and `values` the nodes', in units of `magnitude`.
    pub fn new(given: &[f64], nodes: &Nodes, values: &[f64], magnitude: f64) -> Result<Self> {
        let levels = levels(memory::collected(nodes.rows.members.iter().map(|&row| given[row as usize]))?)?;
        let is_single = levels.iter().all(|&level| f64::from(level as f32) == level);
        // Single precision blurs an earlier and coarser rounding.
        let fuzz = FUZZ * if is_single { SINGLE } else { f64::EPSILON };
        let step = common_step(&levels, fuzz).or_else(|| common_step(&levels, FUZZ * f64::EPSILON));
        let last_digit = last_digit(&levels, fuzz);
        // A polynomial's values on a lattice are round numbers without being rounded.
        let is_rounded = (is_single || step.or(last_digit).is_some()) && !is_polynomial(nodes, values)?;
        let found = |size: Option<f64>| size.filter(|_| is_rounded).unwrap_or(0.0);
        let precision = found(is_single.then_some(SINGLE));
        Ok(Self { levels, step: found(step), last_digit: found(last_digit), precision, magnitude })
    }

    /// The most by which a value of this size was rounded, or 0 if the values show no rounding.
    pub fn near(&self, value: f64) -> f64 {
        let size = value.abs() * self.magnitude;
        let relative = larger(self.last_digit * decade(size), self.precision * size);
        0.5 * larger(self.step, relative) / self.magnitude
    }

    /// What rounding of any kind may hide where a whole ball has this value: half the way to the next level.
    pub fn of_plateau(&self, value: f64) -> f64 {
        let place = self.levels.partition_point(|&level| level < value * self.magnitude);
        let around = &self.levels[place.saturating_sub(1)..self.levels.len().min(place + 2)];
        // Data that is all zeros is taken for whole numbers.
        let alone = if value == 0.0 { 1.0 } else { 0.0 };
        0.5 * least_gap(around).unwrap_or(alone) / self.magnitude
    }
}

/// The distinct values, ascending. Where nearly all repeat, the few that do not are left out: they may be filled gaps.
fn levels(mut values: Vec<f64>) -> Result<Vec<f64>> {
    values.sort_unstable_by(f64::total_cmp);
    let runs = || values.chunk_by(|last, next| next - last <= FUZZ * f64::EPSILON * last.abs());
    let (count, lone) = (runs().count(), runs().filter(|run| run.len() == 1).count());
    let are_strays = count - lone > 2 && lone <= values.len() / VALUES_PER_STRAY;
    let mut levels = memory::with_capacity(count)?;
    levels.extend(runs().filter(|run| run.len() > 1 || !are_strays).map(|run| run[0]));
    Ok(levels)
}

fn least_gap(levels: &[f64]) -> Option<f64> {
    levels.windows(2).map(|pair| pair[1] - pair[0]).reduce(smaller)
}

/// The greatest common divisor of the gaps, by Euclid's algorithm on numbers that each carry an uncertainty.
fn common_step(levels: &[f64], fuzz: f64) -> Option<f64> {
    let (low, high) = (levels[0], levels[levels.len() - 1]);
    let fuzz = fuzz * larger(low.abs(), high.abs());
    let gaps = || levels.windows(2).map(|pair| pair[1] - pair[0]);
    let (mut step, mut doubt) = (least_gap(levels)?, fuzz);
    for gap in gaps() {
        let (mut rest, mut rest_doubt) = (gap, fuzz);
        while rest > rest_doubt {
            let times = (step / rest).round_ties_even();
            (step, rest) = (rest, (step - times * rest).abs());
            (doubt, rest_doubt) = (rest_doubt, doubt + times * rest_doubt);
        }
        if step <= CERTAINTY * doubt {
            return None;
        }
    }
    // The gaps of a smooth function on a fine lattice are nearly equal too, but they drift.
    let step = (high - low) / gaps().map(|gap| (gap / step).round_ties_even()).sum::<f64>();
    levels.iter().all(|level| is_multiple(level - low, step, 2.0 * fuzz)).then_some(step)
}

fn last_digit(levels: &[f64], fuzz: f64) -> Option<f64> {
    let suits = |unit: &f64| {
        levels.iter().all(|&level| level == 0.0 || is_multiple(level / decade(level.abs()), *unit, 10.0 * fuzz))
    };
    (0..).map(|places| 0.1f64.powi(places)).take_while(|&unit| unit > CERTAINTY * 10.0 * fuzz).find(suits)
}

fn is_multiple(number: f64, unit: f64, tolerance: f64) -> bool {
    (number - (number / unit).round_ties_even() * unit).abs() <= tolerance
}

/// The power of ten of a number's first digit.
fn decade(size: f64) -> f64 {
    10f64.powi((size.log10() + f64::from(f32::EPSILON)).floor() as i32)
}

/// Whether one polynomial, other than a constant, passes through nodes from all over the data.
fn is_polynomial(nodes: &Nodes, values: &[f64]) -> Result<bool> {
    let (centre, sample) = survey(nodes)?;
    let terms = |degree: usize| term_count(nodes.dimension(), degree);
    let room = MAX_TERMS.min(sample.len() / CANDIDATES_PER_TERM);
    let basis = Basis::new(nodes.dimension(), (0..=MAX_DEGREE).rfind(|&degree| terms(degree) <= room).unwrap_or(0))?;
    let (mut sequence, mut residuals) = (Sequence::new(nodes, &basis, 0), Vec::new());
    sequence.start(centre, &sample, basis.terms())?;
    sequence.load(values, &sample, &mut residuals)?;
    let mut done = 0;
    for degree in 0..=basis.degree() {
        sequence.extend(terms(degree));
        sequence.refine(&mut residuals, done..sequence.count());
        done = sequence.count();
        if residuals.as_flattened().iter().all(|residual| residual.abs() <= EXACT) {
            return Ok(degree > 0);
        }
    }
    Ok(false)
}

//! Differentiation at one degree for all points, where a ball that cannot support it is an error.

use super::{Choice, Derivatives, Differentiator, Request};
use crate::geometry::{Batch, Neighbor};
use crate::leja::{CANDIDATES_PER_TERM, Sequence, Twins, Widening, charted};
use crate::nodes::Samples;
use crate::polynomial::Basis;
use crate::{Result, memory};

/// The rows of `points` that are the discrete Leja points of the request's degree and ball about `centre`, in order.
pub fn leja_points(points: Vec<f64>, centre: &[f64], mut request: Request) -> Result<Vec<u32>> {
    let dimension = centre.len();
    let values = memory::filled(0.0, points.len() / dimension)?;
    let basis = Basis::new(dimension, request.options.degree.unwrap_or(0))?;
    request.options.neighbors.get_or_insert(usize::MAX);
    let data = Differentiator::new(&Samples::new(dimension, points, values), request)?;
    let (nodes, mut rows) = (&data.nodes, Vec::new());
    let mut sequence = Sequence::new(nodes, &basis, 0);
    data.visit(centre, 1, &mut |_, placed, near| {
        let ball = data.select(&basis, &mut sequence, None, placed, near)?;
        check(&basis, &sequence, ball.len(), &|| format!("the center {}", tuple(centre)), "")?;
        rows.extend((0..basis.terms()).map(|k| nodes.row(ball[sequence.pick(k)].index as usize) as u32));
        Ok(())
    })?;
    Ok(rows)
}

/// Turns the coefficients of interpolants into results.
struct Ledger<'a> {
    basis: &'a Basis,
    /// For each multi-index ν, ν! and whether it is the first of a higher order.
    terms: Vec<(f64, bool)>,
    result: &'a mut Derivatives,
}

impl Ledger<'_> {
    /// Equation (57): D^ν f ≈ ν! c_ν / h^|ν|.
    #[inline(never)]
    fn enter(&mut self, point: usize, choice: Choice, inverse_scale: f64, coefficients: &[f64]) {
        let (values, mut power) = (&mut self.result.values[point * self.terms.len()..], 1.0);
        for ((value, coefficient), &(factorial, is_higher)) in values.iter_mut().zip(coefficients).zip(&self.terms) {
            power *= if is_higher { inverse_scale } else { 1.0 };
            *value = coefficient * (factorial * power);
        }
        self.result.choices[point] = choice;
    }
}

impl Differentiator {
    pub(super) fn with_degree(&self, degree: usize, at: &[f64], first: usize, result: &mut Derivatives) -> Result<()> {
        let (dimension, wanted) = (self.nodes.dimension(), self.terms());
        let basis = Basis::new(dimension, degree)?;
        let describe = |term: usize| (basis.factorial(term), term > 0 && basis.order(term) > basis.order(term - 1));
        let mut ledger = Ledger { basis: &basis, terms: (0..wanted).map(describe).collect(), result };
        let usual = self.request.options.neighbors.unwrap_or(CANDIDATES_PER_TERM * basis.terms());
        self.in_pairs(at, usual, &mut ledger)?;
        let (mut left, mut places) = (Vec::new(), Vec::new());
        for (point, place) in at.chunks_exact(dimension).enumerate() {
            if ledger.result.choices[point].neighbors == 0 {
                memory::reserve(&mut left, 1)?;
                memory::reserve(&mut places, dimension)?;
                left.push(point);
                places.extend_from_slice(place);
            }
        }
        self.one_by_one(&places, &left, first, usual, &mut ledger)
    }

    /// Serves the points whose nearest `count` nodes make a small and sound ball, but for an odd one out.
    fn in_pairs(&self, at: &[f64], count: usize, ledger: &mut Ledger) -> Result<()> {
        let twins = Twins::new(&self.nodes, &self.values, ledger.basis, count, self.terms());
        let Some(mut twins) = twins.filter(|_| self.request.radius.is_none()) else { return Ok(()) };
        let (mut lane, mut points, mut balls) = (0, [0; 2], vec![Neighbor::default(); 2 * count]);
        self.visit(at, count, &mut |point, centre, near| {
            let ball = near.nearest(count)?;
            twins.place(lane, centre, ball);
            balls[lane * count..][..count].copy_from_slice(ball);
            (points[lane], lane) = (point, 1 - lane);
            if lane == 1 {
                return Ok(());
            }
            for (lane, farthest) in twins.interpolate().into_iter().enumerate() {
                let Some(farthest) = farthest else { continue };
                let distance = |place: usize| balls[lane * count + place].squared.sqrt();
                let choice = Choice { degree: ledger.basis.degree(), neighbors: count, radius: distance(farthest) };
                ledger.enter(points[lane], choice, 1.0 / distance(count - 1), &twins.coefficients[lane]);
            }
            Ok(())
        })
    }

    /// Serves any points. Those of `at` have these `numbers` in the results, and `first` more in messages.
    fn one_by_one(&self, at: &[f64], numbers: &[usize], first: usize, usual: usize, ledger: &mut Ledger) -> Result<()> {
        let (nodes, basis) = (&self.nodes, ledger.basis);
        let (degree, terms) = (basis.degree(), basis.terms());
        let mut sequence = Sequence::new(nodes, basis, self.terms());
        let mut widening = Widening::new(terms);
        let (mut column, mut coefficients) = (Vec::new(), vec![0.0; self.terms()]);
        // Points are visited out of order, and the error names the first that fails.
        let mut failure = None;
        self.visit(at, usual, &mut |point, centre, near| {
            if failure.as_ref().is_some_and(|(earlier, _)| *earlier < point) {
                return Ok(());
            }
            let place = || {
                format!(
                    "point {} of at, {}",
                    first + numbers[point],
                    tuple(&at[point * basis.dimension()..][..basis.dimension()])
                )
            };
            if degree > 0 && self.request.radius.is_none() && nodes.count() >= terms && self.is_remote(near)? {
                failure = Some((point, remote(basis, &place())));
                return Ok(());
            }
            let ball = self.select(basis, &mut sequence, Some(&mut widening), centre, near)?;
            if let Err(error) =
                check(basis, &sequence, ball.len(), &place, ", or leave the degree out to have it chosen")
            {
                failure = Some((point, Err(error)));
                return Ok(());
            }
            sequence.load(&self.values, ball, &mut column)?;
            sequence.interpolate(&column, terms);
            sequence.coefficients(terms, &mut coefficients);
            let choice = Choice { degree, neighbors: ball.len(), radius: sequence.radius(ball, terms) };
            ledger.enter(numbers[point], choice, 1.0 / sequence.scale(), &coefficients);
            Ok(())
        })?;
        failure.map_or(Ok(()), |(_, error)| error)
    }

    /// Finds the ball about `centre`, and as many of its Leja points as the basis has terms, if it can.
    fn select<'a>(
        &self,
        basis: &Basis,
        sequence: &mut Sequence,
        widening: Option<&mut Widening>,
        centre: &[f64],
        near: &'a mut Batch,
    ) -> Result<&'a [Neighbor]> {
        match (self.given_ball(near)?, widening) {
            (None, Some(widening)) => {
                let count = widening.settle(&self.nodes, sequence, centre, near)?;
                near.nearest(count)
            }
            (count, _) => {
                let ball = charted(self.nodes.space(), near.nearest(count.unwrap_or(0))?);
                if ball.len() >= basis.terms() {
                    sequence.start(centre, ball, basis.terms())?;
                    sequence.extend(basis.terms());
                }
                Ok(ball)
            }
        }
    }
}

/// Fails unless a ball of `found` points gave the whole sequence.
fn check(basis: &Basis, sequence: &Sequence, found: usize, place: &dyn Fn() -> String, or_else: &str) -> Result<()> {
    let (degree, dimension, needed) = (basis.degree(), basis.dimension(), basis.terms());
    if found < needed {
        fail!(
            InsufficientData,
            "Found {found} distinct points in the ball about {}, and degree {degree} in {dimension}-D needs {needed}. \
             Widen the ball, add points or lower the degree{or_else}.",
            place()
        );
    }
    if sequence.count() < needed {
        fail!(
            DegenerateGeometry,
            "Found {found} distinct points in the ball about {}, and degree {degree} in {dimension}-D needs {needed} \
             in general position. These lie on a line, a curve or too few rows of a lattice, and determine only \
             degree {}. Widen the ball or lower the degree{or_else}.",
            place(),
            sequence.degree()
        );
    }
    Ok(())
}

fn remote(basis: &Basis, place: &str) -> Result<()> {
    fail!(
        InsufficientData,
        "Found 0 points near {place}, and degree {} in {}-D needs {}: it is farther from the data than the data is \
         wide. Check its coordinates, or give a radius that reaches the data to extrapolate.",
        basis.degree(),
        basis.dimension(),
        basis.terms()
    )
}

fn tuple(point: &[f64]) -> String {
    serde_json::to_string(point).unwrap_or_default().replace(".0,", ",").replace(".0]", "]").replace(',', ", ")
}

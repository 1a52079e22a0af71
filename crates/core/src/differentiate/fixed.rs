//! Differentiation at one degree for all points, where a ball that cannot support it is an error.

use super::{Choice, Derivatives, Differentiator, Request};
use crate::geometry::{Batch, Neighbor};
use crate::leja::{CANDIDATES_PER_TERM, Sequence, Widening, charted};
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

impl Differentiator {
    pub(super) fn with_degree(&self, degree: usize, at: &[f64], first: usize, result: &mut Derivatives) -> Result<()> {
        let (nodes, wanted) = (&self.nodes, self.terms());
        let basis = Basis::new(nodes.dimension(), degree)?;
        let terms = basis.terms();
        let mut sequence = Sequence::new(nodes, &basis, wanted);
        let mut widening = Widening::new(terms);
        let factorials: Vec<f64> = (0..wanted).map(|term| basis.factorial(term)).collect();
        let (mut column, mut powers) = (Vec::new(), vec![1.0; wanted]);
        let usual = self.request.options.neighbors.unwrap_or(CANDIDATES_PER_TERM * terms);
        // Points are visited out of order, and the error names the first that fails.
        let mut failure = None;
        self.visit(at, usual, &mut |point, centre, near| {
            if failure.as_ref().is_some_and(|(earlier, _)| *earlier < point) {
                return Ok(());
            }
            let place = || {
                format!(
                    "point {} of at, {}",
                    first + point,
                    tuple(&at[point * basis.dimension()..][..basis.dimension()])
                )
            };
            if degree > 0 && self.request.radius.is_none() && nodes.count() >= terms && self.is_remote(near)? {
                failure = Some((point, remote(&basis, &place())));
                return Ok(());
            }
            let ball = self.select(&basis, &mut sequence, Some(&mut widening), centre, near)?;
            if let Err(error) =
                check(&basis, &sequence, ball.len(), &place, ", or leave the degree out to have it chosen")
            {
                failure = Some((point, Err(error)));
                return Ok(());
            }
            sequence.load(&self.values, ball, &mut column)?;
            sequence.interpolate(&column, terms);
            let values = &mut result.values[point * wanted..][..wanted];
            sequence.coefficients(terms, values);
            // Equation (57): D^ν f ≈ ν! c_ν / h^|ν|.
            let inverse = 1.0 / sequence.scale();
            for term in 1..wanted {
                powers[term] = powers[basis.step(term).0] * inverse;
                values[term] *= factorials[term] * powers[term];
            }
            result.choices[point] = Choice { degree, neighbors: ball.len(), radius: sequence.radius(ball, terms) };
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

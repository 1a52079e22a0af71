//! The derivatives that a method needs at every node: those given, and for each gap that of a polynomial fitted around
//! the node (Dell'Accio and Di Tommaso, "Bivariate Shepard-Bernoulli operators", section 4.2).

use super::birkhoff::Regression;
use super::leja::estimator_degree;
use super::{Builder, LeastSquares, Leja, Patch};
use crate::geometry::{Space, spanned_dimension};
use crate::nodes::{Data, Derivative, Nodes};
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

choice!(
/// The polynomial whose derivatives stand in for those that are not given.
Estimate { Quadratic, Cubic, Leja });

/// A builder whose polynomial's derivatives at its own node are the estimates.
fn estimator(estimate: Estimate, degree: usize, nodes: &Nodes, data: &Data) -> Result<Box<dyn Builder>> {
    let dimension = nodes.dimension();
    Ok(if estimate == Estimate::Leja {
        Box::new(Leja::new(nodes, degree)?)
    } else if data.has_derivatives() {
        Box::new(Regression::new(nodes, data, degree, &mut None)?)
    } else {
        Box::new(LeastSquares::new(dimension, degree, LeastSquares::default_count(dimension, degree), 0.0)?)
    })
}

/// The highest order, up to `order`, whose polynomials have no more coefficients than there are data.
pub fn affordable_order(nodes: &Nodes, data: &Data, order: usize) -> usize {
    let known = data.known_count();
    (1..=order).rfind(|&order| term_count(nodes.dimension(), order) <= known).unwrap_or(0)
}

/// One derivative that the method needs.
struct Need {
    term: usize,
    order: usize,
    factorial: f64,
    /// Its place in `Data::derivatives` once that is complete.
    column: usize,
}

pub struct Estimates {
    basis: Basis,
    needs: Vec<Need>,
    /// `None` if nothing is missing.
    estimator: Option<Box<dyn Builder>>,
    coefficients: Vec<f64>,
}

impl Estimates {
    /// For a method of this degree that needs every derivative of these orders, which ascend. Settles `estimate`.
    pub fn new(
        estimate: &mut Option<Estimate>,
        nodes: &Nodes,
        data: &Data,
        degree: usize,
        orders: &[usize],
    ) -> Result<Self> {
        let basis = Basis::new(nodes.dimension(), orders.last().copied().unwrap_or(0))?;
        let (mut needs, mut columns, mut highest_gap) = (Vec::new(), data.derivatives.len(), None);
        for term in (1..basis.terms()).filter(|&term| orders.contains(&basis.order(term))) {
            let given = data.derivatives.iter().position(|given| given.order == basis.exponents(term));
            let gap = given.map_or(Some(0), |column| data.derivatives[column].values.iter().position(|x| x.is_nan()));
            highest_gap = gap.map(|node| (term, node)).or(highest_gap);
            let (order, factorial) = (basis.order(term), basis.factorial(term));
            needs.push(Need { term, order, factorial, column: given.unwrap_or(columns) });
            columns += usize::from(given.is_none());
        }
        let default = match highest_gap.map_or(0, |(term, _)| basis.order(term)) {
            4.. => Estimate::Leja,
            _ if degree > 2 => Estimate::Cubic,
            _ => Estimate::Quadratic,
        };
        let estimate = *estimate.get_or_insert(default);
        let mut estimates = Self { basis, needs, estimator: None, coefficients: Vec::new() };
        if let Some((term, node)) = highest_gap {
            let highest = match estimate {
                Estimate::Quadratic => 2,
                Estimate::Cubic => 3,
                Estimate::Leja => estimator_degree(nodes, degree, estimates.basis.order(term))?,
            };
            estimates.check(term, nodes, node, data, estimate, highest)?;
            let estimator = estimator(estimate, highest, nodes, data)?;
            estimates.coefficients = vec![0.0; estimator.basis().terms()];
            estimates.estimator = Some(estimator);
        }
        Ok(estimates)
    }

    /// Refuses a gap that an estimator of degree `highest` cannot fill.
    fn check(
        &self,
        term: usize,
        nodes: &Nodes,
        node: usize,
        data: &Data,
        estimate: Estimate,
        highest: usize,
    ) -> Result<()> {
        let (dimension, order) = (nodes.dimension(), self.basis.order(term));
        let gap = format!("The derivative {:?} is missing at point {}", self.basis.exponents(term), nodes.row(node));
        if order > highest && estimate != Estimate::Leja {
            let other = if order == 3 { Estimate::Cubic } else { Estimate::Leja };
            fail!(
                InsufficientData,
                "{gap}, and estimates of degree {highest} do not reach order {order}. Give it, set estimate: \
                 '{other}', or lower the degree."
            );
        }
        if affordable_order(nodes, data, order) < order {
            fail!(
                InsufficientData,
                "{gap}, and estimating it takes at least {} data where there are {}. Give it, add points, or lower the \
                 degree.",
                term_count(dimension, order),
                data.known_count()
            );
        }
        if nodes.space() != Space::Sphere && spanned_dimension(&nodes.tree) < dimension {
            let flat = if dimension == 2 { "are collinear, all on one line" } else { "all lie in one plane" };
            fail!(
                DegenerateGeometry,
                "{gap}, and cannot be estimated because the points {flat}. Give it, or fit in fewer dimensions."
            );
        }
        if order > highest {
            fail!(
                InsufficientData,
                "{gap}, and interpolation at these {} points determines only degree {highest}. Give it, add points off \
                 their lines, or lower the degree.",
                nodes.count()
            );
        }
        Ok(())
    }

    pub fn reach_across(&mut self) {
        self.estimator.iter_mut().for_each(|estimator| estimator.reach_across());
    }

    /// Fills the gaps of `data`.
    pub fn complete(&mut self, nodes: &Nodes, data: &mut Data) -> Result<()> {
        let Some(estimator) = &self.estimator else { return Ok(()) };
        let mut patch = Patch::new(nodes, estimator.usual_neighbors());
        // Estimates rest on the given data alone, so they join it only at the end.
        let mut columns = Vec::new();
        for need in &self.needs {
            let given = data.derivatives.get(need.column);
            columns.push(given.map_or_else(|| memory::filled(f64::NAN, nodes.count()), |g| memory::copied(&g.values))?);
        }
        let mut derivatives = vec![0.0; self.needs.len()];
        for node in 0..nodes.count() {
            if columns.iter().any(|column| column[node].is_nan()) {
                patch.move_to(node);
                self.estimate(&mut patch, data, false, &mut derivatives)?;
                let gaps = columns.iter_mut().zip(&derivatives).filter(|(column, _)| column[node].is_nan());
                gaps.for_each(|(column, &derivative)| column[node] = derivative);
            }
        }
        for (need, values) in self.needs.iter().zip(columns) {
            match data.derivatives.get_mut(need.column) {
                Some(given) => given.values = values,
                None => data.derivatives.push(Derivative { order: self.basis.exponents(need.term).to_vec(), values }),
            }
        }
        Ok(())
    }

    /// The first two steps of an estimate at the patch's node, which leave in its stencil the nodes that are read.
    pub fn factor(&mut self, patch: &mut Patch, data: &Data) -> Result<()> {
        let Some(estimator) = &mut self.estimator else { return Ok(()) };
        patch.radius = patch.near.ball(estimator.usual_neighbors())?.1;
        estimator.stencil(patch, data)?;
        estimator.factor(patch, data, &mut [])
    }

    /// Estimates each needed derivative at the patch's node.
    pub fn estimate(&mut self, patch: &mut Patch, data: &Data, is_factored: bool, out: &mut [f64]) -> Result<()> {
        let Some(estimator) = &mut self.estimator else { return Ok(()) };
        self.coefficients.fill(0.0);
        if is_factored {
            estimator.solve(patch, data, &mut self.coefficients)?;
        } else {
            patch.radius = patch.near.ball(estimator.usual_neighbors())?.1;
            estimator.build(patch, data, &mut self.coefficients)?;
        }
        for (slot, need) in out.iter_mut().zip(&self.needs) {
            *slot = self.coefficients[need.term] * need.factorial / patch.radius.powi(need.order as i32);
        }
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.needs.len()
    }

    /// Makes the needed derivatives of `data` zero at every node.
    pub fn clear(&self, data: &mut Data) -> Result<()> {
        for need in &self.needs {
            let values = memory::filled(0.0, data.values.len())?;
            match data.derivatives.get_mut(need.column) {
                Some(given) => given.values = values,
                None => data.derivatives.push(Derivative { order: self.basis.exponents(need.term).to_vec(), values }),
            }
        }
        Ok(())
    }

    /// Sets the needed derivatives at one node of complete data.
    pub fn assign(&self, data: &mut Data, node: usize, derivatives: &[f64]) {
        self.needs
            .iter()
            .zip(derivatives)
            .for_each(|(need, &value)| data.derivatives[need.column].values[node] = value);
    }

    /// Writes f and each needed h^|α| D^α f/α! at a node of complete data to its term of `out`.
    #[inline]
    pub fn taylor(&self, data: &Data, node: usize, length: f64, out: &mut [f64]) {
        out[0] = data.values[node];
        let (mut order, mut power) = (0, 1.0);
        for need in &self.needs {
            while order < need.order {
                (order, power) = (order + 1, power * length);
            }
            out[need.term] = data.derivatives[need.column].values[node] * power / need.factorial;
        }
    }
}

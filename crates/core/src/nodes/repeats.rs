//! What the rows of one station make together: their mean, by inverse variance if they have a `sigma`.

use super::{Data, Derivative, Nodes, Samples};
use crate::{Result, memory};

impl Nodes {
    /// Data by row as data by node, with derivatives in frame units.
    pub fn gather(&self, samples: &Samples) -> Result<Data> {
        let mut data = Data::of_values(self.means(samples, &samples.data.values)?);
        for given in &samples.data.derivatives {
            let factor = self.frame.derivative_factor(&given.order);
            let mut values = self.rows.means(&given.values)?;
            values.iter_mut().for_each(|value| *value *= factor);
            data.derivatives.push(Derivative { order: given.order.clone(), values });
        }
        Ok(data)
    }

    /// A column of the samples, such as a covariate, by node. Its rows have the shares that their values have.
    pub fn means(&self, samples: &Samples, column: &[f64]) -> Result<Vec<f64>> {
        let mut means = self.rows.means(column)?;
        if samples.sigma.is_some() {
            let mut terms = Vec::new();
            for (node, mean) in means.iter_mut().enumerate().filter(|(node, _)| self.rows.get(*node).len() > 1) {
                memory::refill(&mut terms, 0.0, self.rows.get(node).len())?;
                terms
                    .iter_mut()
                    .zip(self.shares(samples, node))
                    .for_each(|(term, (row, share))| *term = share * (column[row] - *mean));
                *mean += ordered_sum(&mut terms);
            }
        }
        Ok(means)
    }

    /// The root mean square of the rows' values about those of their nodes, unless `sigma` says what it is.
    #[cold]
    pub fn scatter(&self, samples: &Samples, values: &[f64]) -> f64 {
        let (mut norm, mut squares) = (0.0_f64, Vec::new());
        for node in (0..self.count()).filter(|&node| self.rows.get(node).len() > 1 && samples.sigma.is_none()) {
            let rows =
                self.rows.get(node).iter().map(|&row| (samples.data.values[row as usize] - values[node]).powi(2));
            squares.clear();
            squares.extend(rows.filter(|square| !square.is_nan()));
            norm = norm.hypot(ordered_sum(&mut squares).sqrt());
        }
        norm / (self.rows.members.len() as f64).sqrt()
    }

    /// The rows of a node, each with its share of the node's value. Rows with a `sigma` of 0 take all of it, and a row
    /// with none counts as the least precise of the others.
    pub fn shares<'a>(&'a self, samples: &'a Samples, node: usize) -> impl Iterator<Item = (usize, f64)> + 'a {
        let (precisions, _) = self.precisions(samples, node);
        let total: f64 = precisions.clone().map(|(_, precision)| precision).sum();
        precisions.map(move |(row, precision)| (row, precision / total))
    }

    /// The standard deviation of each node's value, or NaN where no row has a `sigma`.
    pub fn sigma(&self, samples: &Samples) -> Result<Vec<f64>> {
        memory::collected((0..self.count()).map(|node| {
            let (precisions, least) = self.precisions(samples, node);
            least / precisions.map(|(_, precision)| precision).sum::<f64>().sqrt()
        }))
    }

    /// The rows of a node with their inverse variances over the largest, and the least `sigma`.
    fn precisions<'a>(
        &'a self,
        samples: &'a Samples,
        node: usize,
    ) -> (impl Iterator<Item = (usize, f64)> + Clone + 'a, f64) {
        let rows = self.rows.get(node).iter().map(|&row| row as usize);
        let sigma = move |row: usize| samples.sigma.as_ref().map_or(f64::NAN, |sigma| sigma[row]);
        let [least, most] = [f64::min, f64::max].map(|choose| rows.clone().map(sigma).fold(f64::NAN, choose));
        let precision = move |row: usize| {
            let ratio = least / sigma(row).min(most);
            (row, if ratio.is_nan() { 1.0 } else { (ratio * ratio / GRAIN).round() * GRAIN })
        };
        (rows.map(precision), least)
    }
}

/// Precisions are rounded to multiples of this, so that their sum is exact, whatever the order of up to 8192 rows.
const GRAIN: f64 = 1.0 / (1u64 << 40) as f64;

/// A sum that does not depend on the order of its terms.
fn ordered_sum(terms: &mut [f64]) -> f64 {
    terms.sort_unstable_by(f64::total_cmp);
    terms.iter().sum()
}

#[cfg(test)]
mod tests {
    use crate::geometry::Coordinates;
    use crate::nodes::{Domain, Duplicates, Nodes, Samples};
    use std::sync::Arc;

    #[test]
    fn repeated_stations_merge_by_inverse_variance() {
        let places = vec![0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0];
        let mut samples = Samples::new(1, places, vec![10.0, 20.0, 1.0, 5.0, 2.0, 4.0, 6.0, 8.0, 7.0]);
        samples.sigma = Some(Arc::new(vec![1.0, 2.0, 0.0, 1.0, 3.0, f64::NAN, f64::NAN, f64::NAN, 0.5]));
        let domain = Domain::new(&samples, Coordinates::Cartesian, None, false).unwrap();
        let nodes = Nodes::new(&samples, &domain, Duplicates::Mean, false).unwrap();
        assert_eq!(nodes.gather(&samples).unwrap().values, [12.0, 1.0, 3.0, 7.0, 7.0]);
        let sigma = nodes.sigma(&samples).unwrap();
        assert_eq!(sigma[..3], [1.0 / 1.25f64.sqrt(), 0.0, 3.0 / 2f64.sqrt()]);
        assert!(sigma[3].is_nan() && sigma[4] == 0.5);
    }
}

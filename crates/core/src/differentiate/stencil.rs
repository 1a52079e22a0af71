//! The second pass, which repeats each point's choice to get rows of its inverse Vandermonde matrix.

use super::{Choice, Differentiator};
use crate::base::Sparse;
use crate::geometry::Neighbor;
use crate::leja::Sequence;
use crate::linalg::lu::BLOCK;
use crate::polynomial::{Basis, term_count};
use crate::{Result, memory};

type Repeat<'a> = dyn FnMut(usize, &[Neighbor], &Sequence) -> Result<()> + 'a;

impl Differentiator {
    /// The basis of the highest degree that was chosen, or that the order needs.
    pub(super) fn basis_for(&self, choices: &[Choice]) -> Result<Basis> {
        Basis::new(
            self.nodes.dimension(),
            choices.iter().map(|choice| choice.degree).fold(self.request.order, usize::max),
        )
    }

    /// Calls `task` for each point that had neighbours, with its number, ball and Leja sequence.
    pub(super) fn repeat(
        &self,
        at: &[f64],
        choices: &[Choice],
        sequence: &mut Sequence,
        task: &mut Repeat,
    ) -> Result<()> {
        let usual = choices.iter().map(|choice| choice.neighbors).filter(|&count| count > 0).min();
        self.visit(at, usual.unwrap_or(1), &mut |point, centre, near| {
            let Choice { degree, neighbors, .. } = choices[point];
            let (ball, terms) = (near.nearest(neighbors)?, term_count(self.nodes.dimension(), degree));
            if ball.is_empty() {
                return Ok(());
            }
            sequence.start(centre, ball, terms)?;
            if !sequence.extend(terms) {
                fail!(InvalidData, "These results were not computed from these samples. Call differentiate again.");
            }
            task(point, ball, sequence)
        })
    }

    /// The matrix from input rows to the sum of the derivatives with these terms. A row that is not determined is NaN.
    pub fn stencil(&self, at: &[f64], choices: &[Choice], terms: &[usize]) -> Result<Sparse> {
        let (nodes, basis) = (&self.nodes, self.basis_for(choices)?);
        let mut sequence = Sequence::new(nodes, &basis, self.terms());
        let (mut weights, mut sums) = (vec![[0.0; BLOCK]; basis.terms()], vec![0.0; basis.terms()]);
        let mut factors = vec![0.0; self.terms()];
        // Rows are made out of order. Entry 0 stands for every row that is not determined.
        let mut entries = vec![(nodes.row(0) as u32, f64::NAN)];
        let mut spans = memory::filled(0..1, choices.len())?;
        self.repeat(at, choices, &mut sequence, &mut |point, ball, sequence| {
            let count = sequence.count();
            if terms.iter().any(|&term| term >= count) {
                return Ok(());
            }
            self.factors(sequence.scale(), &mut factors);
            sums.fill(0.0);
            for (place, &term) in terms.iter().enumerate() {
                if place == 0 || term / BLOCK != terms[place - 1] / BLOCK {
                    sequence.lagrange(term / BLOCK, &mut weights[..count]);
                }
                let factor = basis.factorial(term) * factors[term];
                (0..count).for_each(|k| sums[k] += factor * weights[k][term % BLOCK]);
            }
            let start = entries.len();
            for k in 0..count {
                let rows = nodes.rows.get(ball[sequence.pick(k)].index as usize);
                memory::reserve(&mut entries, rows.len())?;
                entries.extend(rows.iter().map(|&row| (row, sums[k] / rows.len() as f64)));
            }
            spans[point] = start..entries.len();
            Ok(())
        })?;
        let mut stencil = Sparse::with_capacity(spans.len(), spans.iter().map(|span| span.len()).sum())?;
        for span in spans {
            entries[span.clone()].sort_unstable_by_key(|entry| entry.0);
            entries[span].iter().for_each(|&(row, weight)| stencil.push(row as usize, weight));
            stencil.end_row();
        }
        Ok(stencil)
    }

    /// The stability constant (51), Σ |D^ν ℓᵢ| at the centre, for each point and multi-index.
    pub fn stability(&self, at: &[f64], choices: &[Choice]) -> Result<Vec<f64>> {
        let (nodes, basis, wanted) = (&self.nodes, self.basis_for(choices)?, self.terms());
        let mut sequence = Sequence::new(nodes, &basis, wanted);
        let (mut weights, mut factors) = (vec![[0.0; BLOCK]; basis.terms()], vec![0.0; wanted]);
        let factorials: Vec<f64> = (0..wanted).map(|term| basis.factorial(term)).collect();
        let mut constants = memory::filled(f64::INFINITY, choices.len().saturating_mul(wanted))?;
        self.repeat(at, choices, &mut sequence, &mut |point, _, sequence| {
            let weights = &mut weights[..sequence.count()];
            self.factors(sequence.scale(), &mut factors);
            for term in 0..wanted.min(weights.len()) {
                if term % BLOCK == 0 {
                    sequence.lagrange(term / BLOCK, weights);
                }
                let sum: f64 = weights.iter().map(|weight| weight[term % BLOCK].abs()).sum();
                constants[point * wanted + term] = factorials[term] * factors[term] * sum;
            }
            Ok(())
        })?;
        Ok(constants)
    }
}
